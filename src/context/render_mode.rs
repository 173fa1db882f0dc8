//! Selection and feedback (OpenGL 2.1 §5.2, §5.3).

use super::Context;
use crate::geometry::state::Captured;
use crate::gl::*;

impl Context {
    /// `GL_RENDER`, `GL_SELECT` or `GL_FEEDBACK`.
    #[inline]
    pub(super) fn render_mode(&self) -> GLenum {
        GL_RENDER
    }

    /// Takes a primitive drawn while selecting or feeding back, before its draw call returns.
    pub(super) fn capture(&mut self, _primitive: &Captured) {}
}
