//! The numbered bindings of uniform buffers and of transform feedback's (OpenGL 3.3 §2.9.1).

use std::sync::Arc;

use super::{Buffer, name_of};
use crate::context::{Context, Dirty};
use crate::gl::*;
use crate::pass::ByteRange;

pub(in crate::context) const UNIFORM_OFFSET_ALIGNMENT: usize = 16;

#[derive(Clone, Default)]
pub(in crate::context) struct Indexed {
    pub buffer: Option<Buffer>,
    offset: usize,
    /// `None` reaches to the buffer's end, wherever that is.
    size: Option<usize>,
}

impl Indexed {
    pub fn holds(&self, buffer: &Buffer) -> bool {
        self.buffer.as_ref().is_some_and(|own| Arc::ptr_eq(own, buffer))
    }

    /// As much as the buffer has of it.
    pub fn bytes(&self) -> Option<ByteRange> {
        let allocation = self.buffer.as_ref()?.allocation();
        let len = allocation.len();
        let end = self.size.map_or(len, |size| len.min(self.offset + size));
        Some(ByteRange { range: self.offset.min(len)..end, allocation })
    }

    /// The buffer's name, the offset and the size, as queries give them.
    pub fn properties(&self) -> [usize; 3] {
        [name_of(&self.buffer) as usize, self.offset, self.size.unwrap_or(0)]
    }
}

impl Context {
    pub(in crate::context) fn indexed_binding(
        &mut self,
        target: GLenum,
        index: GLuint,
    ) -> GlResult<&mut Indexed> {
        let is_uniform = is_second(
            target,
            [GL_TRANSFORM_FEEDBACK_BUFFER, GL_UNIFORM_BUFFER],
            "target has no numbered bindings",
        )?;
        let bindings = if is_uniform { &mut self.buffers.uniform[..] } else { self.feedback.bindings() };
        bindings.get_mut(index as usize).ok_or(invalid_value("index is not one of the target's bindings"))
    }

    pub fn bind_buffer_range(
        &mut self,
        target: GLenum,
        index: GLuint,
        name: GLuint,
        offset: GLintptr,
        size: Option<GLsizeiptr>,
    ) -> GlResult {
        let is_uniform = self.indexed_binding(target, index).map(|_| target == GL_UNIFORM_BUFFER)?;
        require(is_uniform || !self.feedback.is_active(), invalid_operation("transform feedback is active"))?;
        let (offset, size) = if name == 0 { (0, None) } else { (offset, size) };
        require(
            offset >= 0 && size.is_none_or(|size| size > 0),
            invalid_value("the offset is negative, or the size is not positive"),
        )?;
        let offset = offset as usize;
        let size = size.map(|size| size as usize);
        let is_aligned = if is_uniform {
            offset.is_multiple_of(UNIFORM_OFFSET_ALIGNMENT)
        } else {
            (offset | size.unwrap_or(0)).is_multiple_of(4)
        };
        require(is_aligned, invalid_value("the range is not aligned"))?;
        self.bind_buffer(target, name)?;
        let buffer = self.buffer_named(name);
        if is_uniform {
            buffer.iter().for_each(|buffer| buffer.feed(&mut self.caller(), Dirty::UNIFORMS));
            self.touch(Dirty::UNIFORMS);
        }
        self.indexed_binding(target, index).map(|binding| *binding = Indexed { buffer, offset, size })
    }
}
