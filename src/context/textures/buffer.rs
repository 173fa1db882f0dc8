//! Buffer textures (OpenGL 3.3 §3.8.7). Each keeps an image of its buffer, which follows it when it is sampled.

use std::sync::Arc;

use super::TextureObject;
use super::formats::{buffer_format, offered_format};
use crate::context::buffers::{Buffer, name_of};
use crate::context::{Context, Dirty};
use crate::format::{Conversion, Encoding, Number};
use crate::gl::*;
use crate::texture::{Image, InternalFormat, Shape, Target};

pub(super) const MAX_TEXELS: usize = 1 << 27;

#[derive(Default)]
pub(super) struct Source {
    buffer: Option<Buffer>,
    format: Option<InternalFormat>,
    /// That of the buffer when the image was made.
    generation: Option<u64>,
}

impl TextureObject {
    /// The buffer's name, and the format's if it has been given one.
    pub(super) fn source_names(&self) -> (GLuint, Option<GLenum>) {
        let source = self.source.lock();
        (name_of(&source.buffer), source.format.map(|format| format.name))
    }

    pub(super) fn follow_buffer(&self) {
        let Source { buffer: Some(buffer), format: Some(format), generation } = &mut *self.source.lock()
        else {
            return;
        };
        let store = buffer.store.lock();
        if generation.replace(store.generation) == Some(store.generation) {
            return;
        }
        let (stored, width) =
            (format.texel.encoding(), (store.bytes.len() / format.texel.bytes()).min(MAX_TEXELS));
        let given = if format.texel.is_argb() {
            Encoding::of(Number::Unorm, 4, &[0, 1, 2, 3], [8; 4])
        } else {
            stored
        };
        let image = Image::new(Shape::new(*format, [width, 1, 1])).ok().map(|mut image| {
            image
                .texels
                .rows_mut(0, image.texels.bounds(), true)
                .into_iter()
                .for_each(|row| Conversion::new(given, stored).run(&store.bytes, row));
            Arc::new(image)
        });
        let mut texture = self.texture.lock();
        let texture = Arc::make_mut(&mut texture);
        texture.images[0][0] = image;
        texture.update_completeness();
    }
}

impl Context {
    pub fn tex_buffer(&mut self, target: GLenum, format: GLenum, name: GLuint) -> GlResult {
        require(target == GL_TEXTURE_BUFFER, invalid_enum("target is not GL_TEXTURE_BUFFER"))?;
        let format = offered_format(&self.features, format)
            .and(buffer_format(format))
            .ok_or(invalid_enum("internalformat is not one of a buffer texture"))?;
        require(name == 0 || self.is_buffer(name), invalid_operation("buffer is not a buffer"))?;
        let (object, buffer) = (self.active_object(Target::Buffer), self.buffer_named(name));
        buffer.iter().for_each(|buffer| buffer.store.lock().feeds |= Dirty::TEXTURES);
        *object.source.lock() = Source { buffer, format: Some(format), generation: None };
        self.edit_texture(&object, |texture| {
            texture.images[0][0] = None;
            Ok(())
        })
    }
}
