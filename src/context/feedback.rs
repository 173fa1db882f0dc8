//! Transform feedback (OpenGL 3.3 §2.16). Jobs record on any thread, and their words reach the buffers in order.

use std::ops::Range;

use super::buffer_bindings::Indexed;
use super::buffers::Buffer;
use super::names::Names;
use super::{Context, Dirty};
use crate::geometry::Kind;
use crate::geometry::Run;
use crate::geometry::state::Mode;
use crate::gl::*;
use crate::host::ClientOut;
use crate::shader::limits;

/// Where some words of each vertex go.
struct Stream {
    words: Range<usize>,
    buffer: Buffer,
    /// The bytes that are still free.
    room: Range<usize>,
}

struct Active {
    kind: Kind,
    program: GLuint,
    streams: Vec<Stream>,
    vertex_words: usize,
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
    /// The primitives that have been stored since the context was made.
    written: u64,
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

impl Active {
    /// In words of whole primitives.
    fn room(&self) -> usize {
        let primitives = self
            .streams
            .iter()
            .map(|stream| stream.room.len() / (4 * stream.words.len() * self.kind.corners()))
            .min();
        primitives.unwrap_or(0) * self.kind.corners() * self.vertex_words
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
        let (sizes, mut vertex_words, mut streams) = (self.feedback_sizes(), 0, Vec::new());
        require(!sizes.is_empty(), invalid_operation("no program that records varyings is in use"))?;
        for (size, binding) in sizes.into_iter().zip(&self.feedback.bound.bindings) {
            let buffer = binding
                .buffer
                .clone()
                .ok_or(invalid_operation("a binding that the program records to has no buffer"))?;
            let room = binding.range(buffer.store.lock().bytes.len());
            streams.push(Stream { words: vertex_words..vertex_words + size, buffer, room });
            vertex_words += size;
        }
        let mut active = Active {
            kind,
            program: self.current_program(),
            streams,
            vertex_words,
            is_paused: false,
            unpromised: 0,
        };
        active.unpromised = active.room() / (kind.corners() * vertex_words);
        self.drawing.renderer.recording.room = active.room();
        self.feedback.bound.active = Some(active);
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    pub fn end_feedback(&mut self) -> GlResult {
        require(self.feedback.is_active(), invalid_operation("transform feedback is not active"))?;
        let stored = self.store_feedback();
        self.feedback.bound.active = None;
        self.touch(Dirty::PIPELINE);
        stored.map(drop)
    }

    pub fn pause_feedback(&mut self, pauses: bool) -> GlResult {
        let program = self.current_program();
        self.store_feedback()?;
        let active = self
            .feedback
            .bound
            .active
            .as_mut()
            .filter(|active| active.is_paused != pauses && active.program == program);
        let active = active.ok_or(invalid_operation(
            "transform feedback is not active with this program, or is in that state already",
        ))?;
        (active.is_paused, self.drawing.renderer.recording.room) = (pauses, active.room());
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    /// OpenGL ES records only separate primitives from `glDrawArrays*`, and only if all of them fit.
    pub(super) fn check_es_feedback(
        &mut self,
        runs: &[Run],
        has_indices: bool,
        instances: GLsizei,
    ) -> GlResult {
        let Some(active) = self.feedback.bound.active.as_mut().filter(|active| !active.is_paused) else {
            return Ok(());
        };
        let is_plain = !has_indices
            && runs.iter().all(|run| matches!(run.mode, Mode::Points | Mode::Lines | Mode::Triangles));
        require(is_plain, invalid_operation("transform feedback cannot record this draw"))?;
        let primitives = runs
            .iter()
            .map(|run| run.primitive_count() as usize)
            .sum::<usize>()
            .saturating_mul(instances as usize);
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
        let (Feedback { bound, unbound, .. }, names) =
            (&self.feedback, names.iter().filter(|name| **name != 0));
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

    /// Brings the buffers up to date. Gives how many primitives they have taken so far.
    pub(super) fn store_feedback(&mut self) -> GlResult<u64> {
        let Some(mut active) = self.feedback.bound.active.take() else { return Ok(self.feedback.written) };
        self.finish_geometry();
        let mut words = std::mem::take(&mut self.drawing.renderer.recording.words);
        let vertices = words.chunks_exact(active.vertex_words);
        let stored = active.streams.iter_mut().filter(|_| vertices.len() > 0).try_for_each(
            |Stream { words, buffer, room }| {
                let written = room.start..room.start + 4 * words.len() * vertices.len();
                room.start = written.end;
                let mut store = self.writable_store(buffer, 0..0)?;
                // The program may have made the buffer smaller meanwhile.
                let targets =
                    store.bytes_mut().get_mut(written).unwrap_or_default().chunks_exact_mut(4 * words.len());
                targets.zip(vertices.clone()).for_each(|(target, vertex)| {
                    target.copy_from_slice(bytemuck::cast_slice(&vertex[words.clone()]))
                });
                Ok(())
            },
        );
        self.feedback.written += (vertices.len() / active.kind.corners()) as u64;
        words.clear();
        (self.feedback.bound.active, self.drawing.renderer.recording.words) = (Some(active), words);
        stored.map(|()| self.feedback.written)
    }
}
