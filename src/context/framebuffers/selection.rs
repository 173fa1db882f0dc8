//! `glDrawBuffer`, `glDrawBuffers` and `glReadBuffer` (OpenGL 2.1 §4.2.1, §4.3.2).

use super::Role;
use crate::context::{Context, Dirty};
use crate::feature::{Feature, Parameter};
use crate::framebuffer::MAX_DRAW_BUFFERS;
use crate::gl::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::context) struct Selection {
    pub draw: [GLenum; MAX_DRAW_BUFFERS],
    pub read: GLenum,
}

fn only(buffer: GLenum) -> [GLenum; MAX_DRAW_BUFFERS] {
    std::array::from_fn(|index| if index == 0 { buffer } else { GL_NONE })
}

impl Selection {
    pub fn of(buffer: GLenum) -> Self {
        Self { draw: only(buffer), read: buffer }
    }

    pub(super) fn for_role(&self, role: Role) -> [GLenum; MAX_DRAW_BUFFERS] {
        if role == Role::Draw { self.draw } else { only(self.read) }
    }
}

impl Context {
    pub(in crate::context) fn select_window_buffers(&mut self, double_buffered: bool) {
        self.framebuffers.window =
            Selection::of(if double_buffered || !self.has(Feature::NamedWindowBuffers) {
                GL_BACK
            } else {
                GL_FRONT
            });
    }

    /// The draw framebuffer's draw buffers, and the read framebuffer's read buffer.
    pub(in crate::context) fn selection(&self) -> Selection {
        let [draw, read] = self
            .framebuffers
            .bound
            .each_ref()
            .map(|bound| bound.as_ref().map_or(self.framebuffers.window, |it| it.lock().selection));
        Selection { draw: draw.draw, read: read.read }
    }

    fn check_buffer(&self, role: Role, buffer: GLenum) -> GlResult {
        let is_window = self.framebuffers.bound[role as usize].is_none();
        self.features.check_constant(Parameter::WindowBuffer, buffer)?;
        let exists = match buffer {
            GL_NONE => true,
            GL_FRONT | GL_FRONT_LEFT | GL_LEFT | GL_FRONT_AND_BACK => is_window,
            // OpenGL ES calls its only buffer so.
            GL_BACK if !self.has(Feature::NamedWindowBuffers) => is_window,
            GL_BACK | GL_BACK_LEFT => {
                is_window && self.surface(role).is_none_or(|surface| surface.lock().format.double_buffered)
            }
            GL_RIGHT | GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => false,
            GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31 => {
                !is_window && ((buffer - GL_COLOR_ATTACHMENT0) as usize) < MAX_DRAW_BUFFERS
            }
            _ => return Err(invalid_enum("it is not the name of a buffer")),
        };
        require(exists, invalid_operation("the framebuffer has no such buffer"))
    }

    fn change_selection(&mut self, role: Role, change: impl FnOnce(&mut Selection)) -> GlResult {
        match &self.framebuffers.bound[role as usize] {
            Some(framebuffer) => change(&mut framebuffer.lock().selection),
            None => change(&mut self.framebuffers.window),
        }
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    pub(in crate::context) fn select_draw_buffers(
        &mut self,
        buffers: [GLenum; MAX_DRAW_BUFFERS],
    ) -> GlResult {
        if buffers == self.selection().draw {
            return Ok(());
        }
        buffers.iter().try_for_each(|buffer| self.check_buffer(Role::Draw, *buffer))?;
        self.change_selection(Role::Draw, |selection| selection.draw = buffers)
    }

    pub fn draw_buffer(&mut self, buffer: GLenum) -> GlResult {
        self.select_draw_buffers(only(buffer))
    }

    /// OpenGL ES keeps each buffer in its own place.
    fn check_order(&self, buffers: &[GLenum]) -> GlResult {
        let is_in_order = match self.draws_to_window() {
            true => matches!(buffers, [GL_NONE | GL_BACK]),
            false => (GL_COLOR_ATTACHMENT0..).zip(buffers).all(|(own, given)| [GL_NONE, own].contains(given)),
        };
        require(is_in_order, invalid_operation("OpenGL ES keeps each buffer in its own place"))
    }

    pub fn draw_buffers(&mut self, count: GLsizei, buffers: &[GLenum]) -> GlResult {
        require((0..=MAX_DRAW_BUFFERS as GLsizei).contains(&count), invalid_value("n is out of range"))?;
        for (index, buffer) in buffers.iter().enumerate() {
            let names_several =
                matches!(*buffer, GL_FRONT | GL_BACK | GL_LEFT | GL_RIGHT | GL_FRONT_AND_BACK);
            require(
                !names_several || !self.has(Feature::NamedWindowBuffers),
                invalid_enum("a name stands for several buffers"),
            )?;
            self.check_buffer(Role::Draw, *buffer)?;
            require(
                *buffer == GL_NONE || !buffers[..index].contains(buffer),
                invalid_operation("a buffer is named twice"),
            )?;
        }
        if !self.has(Feature::DrawBuffersInAnyOrder) {
            self.check_order(buffers)?;
        }
        self.select_draw_buffers(std::array::from_fn(|index| *buffers.get(index).unwrap_or(&GL_NONE)))
    }

    pub fn read_buffer(&mut self, buffer: GLenum) -> GlResult {
        self.check_buffer(Role::Read, buffer)?;
        self.change_selection(Role::Read, |selection| selection.read = buffer)
    }
}
