//! What the window system may see of textures and renderbuffers.

use std::sync::Arc;

use super::Context;
use crate::gl::GLuint;
use crate::texture::Texture;

impl Context {
    pub fn texture_named(&self, name: GLuint) -> Option<Arc<Texture>> {
        let object = self.shared.textures.lock().get(name)?.clone();
        Some(object.texture.lock().clone())
    }

    /// A renderbuffer is kept as a texture of one level.
    pub fn renderbuffer_named(&self, name: GLuint) -> Option<Arc<Texture>> {
        let object = self.shared.renderbuffers.lock().get(name)?.clone();
        Some(object.texture.lock().clone())
    }
}
