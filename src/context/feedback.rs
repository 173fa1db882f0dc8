//! Transform feedback (OpenGL 3.3 §2.16). Jobs record on any thread, and their words reach the buffers in order.

use std::ops::Range;

use super::buffer_bindings::Indexed;
use super::buffers::Buffer;
use super::{Context, Dirty};
use crate::geometry::Kind;
use crate::gl::*;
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
}

#[derive(Default)]
pub(super) struct Feedback {
    bindings: [Indexed; limits::FEEDBACK_BUFFERS],
    active: Option<Active>,
    /// The primitives that have been stored since the context was made.
    written: u64,
}

impl Feedback {
    pub fn bindings(&mut self) -> &mut [Indexed] {
        &mut self.bindings
    }

    pub fn is_active(&self) -> bool {
        self.active.is_some()
    }

    pub fn is_recording(&self) -> bool {
        self.is_active()
    }

    pub fn uses_program(&self, name: GLuint) -> bool {
        self.active.as_ref().is_some_and(|active| active.program == name)
    }

    #[inline]
    pub fn check_kind(&self, kind: Kind) -> GlResult {
        let suits = self.active.as_ref().is_none_or(|active| active.kind == kind);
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
        for (size, binding) in sizes.into_iter().zip(&self.feedback.bindings) {
            let buffer = binding
                .buffer
                .clone()
                .ok_or(invalid_operation("a binding that the program records to has no buffer"))?;
            let room = binding.range(buffer.store.lock().bytes.len());
            streams.push(Stream { words: vertex_words..vertex_words + size, buffer, room });
            vertex_words += size;
        }
        let active = Active { kind, program: self.current_program(), streams, vertex_words };
        self.drawing.renderer.recording.room = active.room();
        self.feedback.active = Some(active);
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    pub fn end_feedback(&mut self) -> GlResult {
        require(self.feedback.is_active(), invalid_operation("transform feedback is not active"))?;
        let stored = self.store_feedback();
        self.feedback.active = None;
        self.touch(Dirty::PIPELINE);
        stored.map(drop)
    }

    /// Brings the buffers up to date. Gives how many primitives they have taken so far.
    pub(super) fn store_feedback(&mut self) -> GlResult<u64> {
        let Some(mut active) = self.feedback.active.take() else { return Ok(self.feedback.written) };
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
        (self.feedback.active, self.drawing.renderer.recording.words) = (Some(active), words);
        stored.map(|()| self.feedback.written)
    }
}
