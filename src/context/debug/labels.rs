//! The labels that programs give to objects (KHR_debug).

use super::limited_text;
use crate::context::{Context, ObjectKind};
use crate::gl::*;
use crate::host::{ClientOut, ClientPtr};

pub const MAX_LABEL_LENGTH: usize = 256;

/// An object that can have a label.
#[derive(Clone, Copy)]
pub enum Labelled {
    /// Its kind and its name.
    Named(GLenum, GLuint),
    Sync(ClientPtr),
}

impl Context {
    fn with_label(&mut self, object: Labelled, visit: impl FnOnce(&mut Vec<u8>)) -> GlResult {
        let (identifier, name) = match object {
            Labelled::Named(identifier, name) => (identifier, name),
            Labelled::Sync(handle) => return self.syncs().label(handle.address()).map(visit),
        };
        let found = match identifier {
            GL_BUFFER => self.shared.buffers.lock().label(name).map(visit),
            GL_DISPLAY_LIST => self.shared.lists.lock().label(name).map(visit),
            GL_TEXTURE => self.shared.textures.lock().label(name).map(visit),
            GL_RENDERBUFFER => self.shared.renderbuffers.lock().label(name).map(visit),
            GL_FRAMEBUFFER => self.shared.framebuffers.lock().label(name).map(visit),
            GL_QUERY => self.queries.objects.label(name).map(visit),
            GL_TRANSFORM_FEEDBACK => self.feedback.unbound.label(name).map(visit),
            GL_SAMPLER => self.shared.samplers.lock().label(name).map(visit),
            GL_VERTEX_ARRAY => self.arrays.unbound.label(name).map(visit),
            GL_SHADER => self.with_glsl_label(name, ObjectKind::Shader, visit),
            GL_PROGRAM => self.with_glsl_label(name, ObjectKind::Program, visit),
            _ => return Err(invalid_enum("identifier is not a kind of object")),
        };
        found.ok_or(invalid_value("name is not an object of that kind"))
    }

    pub fn set_label(&mut self, object: Labelled, length: GLsizei, text: ClientPtr<GLchar>) -> GlResult {
        let text = if text.is_null() { Vec::new() } else { limited_text(length, text, MAX_LABEL_LENGTH)? };
        self.with_label(object, |label| *label = text)
    }

    pub fn get_label(
        &mut self,
        object: Labelled,
        capacity: GLsizei,
        length: ClientOut<GLsizei>,
        text: ClientOut<GLchar>,
    ) -> GlResult {
        let capacity = usize::try_from(capacity).map_err(|_| invalid_value("bufSize is negative"))?;
        self.with_label(object, |label| {
            let only_measures = text.is_null() || capacity == 0;
            length.set(
                0,
                if only_measures { label.len() } else { text.write_text(capacity, label) } as GLsizei,
            );
        })
    }
}
