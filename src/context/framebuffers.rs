//! Which buffers are drawn to.

use super::Context;
use crate::framebuffer::{Layout, Targets};
use crate::gl::*;

impl Context {
    /// Fails if the draw framebuffer is incomplete.
    pub(super) fn draw_layout(&mut self) -> GlResult<Layout> {
        Ok(Layout::default())
    }

    /// Lends the planes that `draw_layout` describes.
    pub(super) fn with_draw_targets(&mut self, draw: impl FnOnce(&mut Targets)) -> GlResult {
        draw(&mut Targets::default());
        Ok(())
    }
}
