//! Transform feedback (OpenGL 3.3 §2.16). Jobs record on any thread, and their words reach the buffers in order.

use std::sync::Arc;

use super::buffers::Indexed;
use super::names::Names;
use super::{Context, Dirty};
use crate::geometry::Kind;
use crate::geometry::Run;
use crate::geometry::state::Mode;
use crate::gl::*;
use crate::host::ClientOut;
use crate::render::{FeedbackStream, Recorder};
use crate::shader::limits;

struct Active {
    kind: Kind,
    program: GLuint,
    recorder: Arc<Recorder>,
    is_paused: bool,
    /// How many more primitives may be asked for, in OpenGL ES.
    unpromised: usize,
}

#[derive(Default)]
pub(super) struct Object {
    name: GLuint,
    bindings: [Indexed; limits::FEEDBACK_BUFFERS],
    active: Option<Active>,
}

#[derive(Default)]
pub(super) struct Feedback {
    bound: Object,
    /// The others, which only OpenGL ES has.
    pub unbound: Names<Object>,
}

impl Feedback {
    pub fn bindings(&mut self) -> &mut [Indexed] {
        &mut self.bound.bindings
    }

    pub fn is_active(&self) -> bool {
        self.bound.active.is_some()
    }

    pub fn name(&self) -> GLuint {
        self.bound.name
    }

    pub fn is_recording(&self) -> bool {
        self.bound.active.as_ref().is_some_and(|active| !active.is_paused)
    }

    pub fn uses_program(&self, name: GLuint) -> bool {
        self.bound.active.as_ref().is_some_and(|active| active.program == name)
    }

    #[inline]
    pub fn check_kind(&self, kind: Kind) -> GlResult {
        let suits = self.bound.active.as_ref().is_none_or(|active| active.is_paused || active.kind == kind);
        require(suits, invalid_operation("transform feedback records other primitives"))
    }
}

impl Context {
    pub fn begin_feedback(&mut self, mode: GLenum) -> GlResult {
        let kind = match mode {
            GL_POINTS => Kind::Point,
            GL_LINES => Kind::Line,
            GL_TRIANGLES => Kind::Triangle,
            _ => return Err(invalid_enum("primitiveMode is not GL_POINTS, GL_LINES or GL_TRIANGLES")),
        };
        require(!self.feedback.is_active(), invalid_operation("transform feedback is active"))?;
        let recorder = Arc::new(Recorder::new(self.feedback_streams()?, kind.corners()));
        let unpromised = recorder.capacity();
        self.feedback.bound.active =
            Some(Active { kind, program: self.current_program(), recorder, is_paused: false, unpromised });
        self.follow_feedback();
        Ok(())
    }

    fn feedback_streams(&mut self) -> GlResult<Vec<FeedbackStream>> {
        const UNBOUND: GlError = invalid_operation("a binding that the program records to has no buffer");
        let sizes = self.feedback_sizes();
        require(!sizes.is_empty(), invalid_operation("no program that records varyings is in use"))?;
        let mut streams = Vec::<FeedbackStream>::new();
        for (size, binding) in sizes.into_iter().zip(self.feedback.bound.bindings.clone()) {
            binding.buffer.as_ref().ok_or(UNBOUND)?.pin(&mut self.caller());
            let first = streams.last().map_or(0, |stream| stream.words.end);
            streams
                .push(FeedbackStream { words: first..first + size, room: binding.bytes().ok_or(UNBOUND)? });
        }
        Ok(streams)
    }

    /// After recording has started or stopped.
    fn follow_feedback(&mut self) {
        let recording = self.feedback.bound.active.as_ref().filter(|active| !active.is_paused);
        self.drawing.passes.set_recorder(recording.map(|active| active.recorder.clone()));
        // The buffers may be bound as uniform blocks too.
        self.touch(Dirty::PIPELINE | Dirty::UNIFORMS);
    }

    pub fn end_feedback(&mut self) -> GlResult {
        self.feedback.bound.active.take().ok_or(invalid_operation("transform feedback is not active"))?;
        self.follow_feedback();
        Ok(())
    }

    pub fn pause_feedback(&mut self, pauses: bool) -> GlResult {
        const UNSUITED: GlError = invalid_operation(
            "transform feedback is not active with this program, or is in that state already",
        );
        let program = self.current_program();
        let active = self.feedback.bound.active.as_mut().ok_or(UNSUITED)?;
        require(active.is_paused != pauses && active.program == program, UNSUITED)?;
        active.is_paused = pauses;
        self.follow_feedback();
        Ok(())
    }

    /// OpenGL ES records only separate primitives from `glDrawArrays*`, and only if all of them fit.
    pub(super) fn check_es_feedback(
        &mut self,
        runs: &[Run],
        has_indices: bool,
        instances: usize,
    ) -> GlResult {
        let Some(active) = self.feedback.bound.active.as_mut().filter(|active| !active.is_paused) else {
            return Ok(());
        };
        let is_plain = !has_indices
            && runs.iter().all(|run| matches!(run.mode, Mode::Points | Mode::Lines | Mode::Triangles));
        require(is_plain, invalid_operation("transform feedback cannot record this draw"))?;
        let primitives =
            runs.iter().map(|run| run.primitive_count() as usize).sum::<usize>().saturating_mul(instances);
        active.unpromised = active
            .unpromised
            .checked_sub(primitives)
            .ok_or(invalid_operation("transform feedback has too little room"))?;
        Ok(())
    }

    pub fn gen_feedbacks(&mut self, count: GLsizei, names: ClientOut<GLuint>) -> GlResult {
        names.write(self.feedback.unbound.reserve(count)?);
        Ok(())
    }

    pub fn is_feedback(&self, name: GLuint) -> bool {
        name != 0 && (name == self.feedback.bound.name || self.feedback.unbound.get(name).is_some())
    }

    pub fn bind_feedback(&mut self, target: GLenum, name: GLuint) -> GlResult {
        require(target == GL_TRANSFORM_FEEDBACK, invalid_enum("target is not GL_TRANSFORM_FEEDBACK"))?;
        require(!self.feedback.is_recording(), invalid_operation("transform feedback is active"))?;
        let Feedback { bound, unbound, .. } = &mut self.feedback;
        if name != bound.name {
            require(
                unbound.is_reserved(name),
                invalid_operation("the name did not come from glGenTransformFeedbacks"),
            )?;
            let old =
                std::mem::replace(bound, unbound.take(name).unwrap_or(Object { name, ..Object::default() }));
            unbound.insert(old.name, old);
        }
        Ok(())
    }

    pub fn delete_feedbacks(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("n is negative"))?;
        let Feedback { bound, unbound, .. } = &self.feedback;
        let names = names.iter().filter(|name| **name != 0);
        let mut objects = names
            .clone()
            .filter_map(|name| if *name == bound.name { Some(bound) } else { unbound.get(*name) });
        require(objects.all(|object| object.active.is_none()), invalid_operation("one of them is active"))?;
        for &name in names {
            if name == self.feedback.bound.name {
                self.bind_feedback(GL_TRANSFORM_FEEDBACK, 0)?;
            }
            self.feedback.unbound.remove(name);
        }
        Ok(())
    }
}
