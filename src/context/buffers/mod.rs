//! Buffer objects' names and bindings (OpenGL 2.1 §2.9).

mod indexed;
mod mapping;
mod object;
mod store;

use std::ops::Range;
use std::sync::Arc;

pub(super) use indexed::{Indexed, UNIFORM_OFFSET_ALIGNMENT};
use object::BufferObject;

use super::Context;
use crate::gl::*;
use crate::host::ClientOut;
use crate::pass::{Access, ByteAllocation};
use crate::shader::limits;

pub(super) type Buffer = Arc<BufferObject>;

/// The element array's binding belongs to the vertex array object.
pub(super) struct BufferBindings {
    pub array: Option<Buffer>,
    pub pixel_pack: Option<Buffer>,
    pub pixel_unpack: Option<Buffer>,
    /// By `PLAIN_TARGETS`.
    pub plain: [Option<Buffer>; PLAIN_TARGETS.len()],
    pub uniform: [Indexed; limits::UNIFORM_BUFFERS],
}

/// Those that only commands on buffers look at, each with the name that it is queried by.
pub(super) const PLAIN_TARGETS: [[GLenum; 2]; 5] = [
    [GL_COPY_READ_BUFFER; 2],
    [GL_COPY_WRITE_BUFFER; 2],
    [GL_TEXTURE_BUFFER; 2],
    [GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING],
    [GL_TRANSFORM_FEEDBACK_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER_BINDING],
];

impl Default for BufferBindings {
    fn default() -> Self {
        let (array, pixel_pack, pixel_unpack, plain) = Default::default();
        Self { array, pixel_pack, pixel_unpack, plain, uniform: std::array::from_fn(|_| Indexed::default()) }
    }
}

pub(super) fn name_of(binding: &Option<Buffer>) -> GLuint {
    binding.as_ref().map_or(0, |buffer| buffer.name)
}

impl Context {
    fn buffer_binding(&mut self, target: GLenum) -> GlResult<&mut Option<Buffer>> {
        match target {
            GL_ARRAY_BUFFER => Ok(&mut self.buffers.array),
            GL_ELEMENT_ARRAY_BUFFER => Ok(&mut self.arrays.bound.elements),
            GL_PIXEL_PACK_BUFFER => Ok(&mut self.buffers.pixel_pack),
            GL_PIXEL_UNPACK_BUFFER => Ok(&mut self.buffers.pixel_unpack),
            _ => {
                let place = PLAIN_TARGETS.iter().position(|[own, _]| *own == target);
                Ok(&mut self.buffers.plain[place.ok_or(invalid_enum("target is not a buffer target"))?])
            }
        }
    }

    pub fn bound_buffer(&mut self, target: GLenum) -> GlResult<Buffer> {
        self.buffer_binding(target)?.clone().ok_or(invalid_operation("no buffer is bound to the target"))
    }

    pub fn gen_buffers(&mut self, count: GLsizei, names: ClientOut<GLuint>) -> GlResult {
        names.write(self.shared.buffers.lock().reserve(count)?);
        Ok(())
    }

    pub fn is_buffer(&self, name: GLuint) -> bool {
        self.shared.buffers.lock().get(name).is_some()
    }

    pub fn named_buffer(&self, name: GLuint) -> GlResult<Buffer> {
        self.shared.buffers.lock().get(name).cloned().ok_or(invalid_value("buffer is not a buffer"))
    }

    /// Creates the object if the name has none.
    pub(super) fn buffer_named(&self, name: GLuint) -> Option<Buffer> {
        let create = || Arc::new(BufferObject::new(name));
        (name != 0).then(|| self.shared.buffers.lock().get_or_create(name, create).clone())
    }

    pub fn bind_buffer(&mut self, target: GLenum, name: GLuint) -> GlResult {
        self.buffer_binding(target)?;
        self.check_name(name, || self.shared.buffers.lock().is_reserved(name))?;
        *self.buffer_binding(target)? = self.buffer_named(name);
        Ok(())
    }

    pub fn delete_buffers(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("n is negative"))?;
        for name in names {
            let Some(buffer) = self.shared.buffers.lock().remove(*name) else { continue };
            self.unbind_buffer(&buffer);
            buffer.delete(&mut self.caller());
        }
        Ok(())
    }

    fn unbind_buffer(&mut self, buffer: &Buffer) {
        let BufferBindings { array, pixel_pack, pixel_unpack, plain, uniform } = &mut self.buffers;
        let numbered = uniform.iter_mut().chain(self.feedback.bindings());
        numbered.filter(|indexed| indexed.holds(buffer)).for_each(|indexed| *indexed = Indexed::default());
        for binding in [array, pixel_pack, pixel_unpack].into_iter().chain(plain) {
            binding.take_if(|bound| Arc::ptr_eq(bound, buffer));
        }
        self.arrays.bound.unbind(buffer);
    }

    /// Before this thread reads a buffer. It may end the current job, unless that is between `glBegin` and `glEnd`.
    #[inline]
    pub(super) fn wait_to_read(&mut self, allocation: &ByteAllocation, range: Range<usize>) {
        if !allocation.has_been_written_by_a_pass() {
            return;
        }
        match self.outside_begin() {
            Ok(()) => self.drawing.passes.wait_to_read(allocation, range),
            // `glBegin` has submitted every write.
            Err(_) => allocation.ledger().wait(&Access::reading(range)),
        }
    }
}
