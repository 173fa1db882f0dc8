//! Buffer textures (OpenGL 3.3 §3.8.7), which are read where they lie.

use std::sync::Arc;

use super::TextureObject;
use super::formats::{buffer_format, offered_format};
use crate::context::buffers::{Buffer, name_of};
use crate::context::{Caller, Context, Dirty};
use crate::gl::*;
use crate::pass::ByteRange;
use crate::texture::{BufferView, InternalFormat, Target};

#[derive(Default)]
pub(super) struct BufferSource {
    buffer: Option<Buffer>,
    format: Option<InternalFormat>,
}

impl TextureObject {
    /// The buffer's name, and the format's if it has been given one.
    pub(super) fn source_names(&self) -> (GLuint, Option<GLenum>) {
        let source = self.source.lock();
        (name_of(&source.buffer), source.format.map(|format| format.name))
    }

    /// Takes the allocation that the buffer has now.
    pub(super) fn follow_buffer(&self) {
        let source = self.source.lock();
        let bytes = source.buffer.as_ref().map(|buffer| ByteRange::whole(buffer.allocation()));
        let view = bytes.zip(source.format).map(|(bytes, format)| BufferView::new(bytes, format));
        let mut texture = self.texture.lock();
        if texture.buffer != view {
            let texture = Arc::make_mut(&mut texture);
            texture.buffer = view;
            texture.update_completeness();
        }
    }

    fn set_buffer(&self, caller: &mut Caller, format: InternalFormat, buffer: Option<Buffer>) {
        buffer.iter().for_each(|buffer| buffer.feed(caller, Dirty::TEXTURES));
        *self.source.lock() = BufferSource { buffer, format: Some(format) };
        caller.touch(Dirty::TEXTURES);
    }
}

impl Context {
    pub fn tex_buffer(&mut self, target: GLenum, format: GLenum, name: GLuint) -> GlResult {
        require(target == GL_TEXTURE_BUFFER, invalid_enum("target is not GL_TEXTURE_BUFFER"))?;
        let format = offered_format(&self.features, format)
            .and(buffer_format(format))
            .ok_or(invalid_enum("internalformat is not one of a buffer texture"))?;
        require(name == 0 || self.is_buffer(name), invalid_operation("buffer is not a buffer"))?;
        let buffer = self.buffer_named(name);
        self.active_object(Target::Buffer).set_buffer(&mut self.caller(), format, buffer);
        Ok(())
    }
}
