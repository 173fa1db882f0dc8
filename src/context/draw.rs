//! The drawing core's interface to the rest of the context.

use std::sync::Arc;

use super::Context;
use crate::framebuffer::Rect;
use crate::geometry::state::{Faces, MaterialColor, Mode};
use crate::gl::*;
use crate::raster::{Bitmap, PixelImage};
use crate::simd::Vec4;

impl Context {
    #[inline]
    pub fn outside_begin(&self) -> GlResult {
        Ok(())
    }

    /// Whether a display list is open, so that listable commands must go to `record`.
    #[inline]
    pub fn is_recording(&self) -> bool {
        false
    }

    /// Adds a command to the open list, and runs it too under `GL_COMPILE_AND_EXECUTE`. While it runs,
    /// `is_recording` is false. It reports its own errors.
    pub fn record(&mut self, _command: impl Fn(&mut Context) + Send + Sync + 'static) {}

    /// The open list's name and mode, or zeros.
    pub(super) fn open_list(&self) -> (GLuint, GLenum) {
        (0, 0)
    }

    pub(super) fn is_list(&self, _name: GLuint) -> bool {
        false
    }

    pub fn begin(&mut self, _mode: Mode) -> GlResult {
        Ok(())
    }

    pub fn end(&mut self) -> GlResult {
        Ok(())
    }

    /// Emits a vertex with the current attributes. Never recorded.
    pub(super) fn emit_vertex(&mut self, _position: Vec4) {}

    /// Never recorded; allowed between `begin` and `end`.
    pub(super) fn set_material_color(&mut self, _faces: Faces, _which: MaterialColor, _color: Vec4) {}

    /// Draws all that is queued. Call it before reading or writing a buffer that may be a draw target,
    /// and before changing which buffers those are. It is cheap when nothing is queued.
    pub fn finish_drawing(&mut self) -> GlResult {
        Ok(())
    }

    /// Makes queued draws let go of buffer objects, more cheaply than `finish_drawing`.
    pub(super) fn finish_geometry(&mut self) {}

    /// `glFlush` and `glFinish`: draws all that is queued and shows the front buffer.
    pub fn flush(&mut self) -> GlResult {
        Ok(())
    }

    pub fn recover_from_panic(&mut self) {}

    /// Queues a bitmap with its lower left corner at `x`, `y`, in the raster position's colour.
    pub(super) fn draw_bitmap(&mut self, _bitmap: &Arc<Bitmap>, _x: i32, _y: i32) -> GlResult {
        Ok(())
    }

    /// Queues an image at the raster position, through every per-fragment stage.
    pub(super) fn draw_image(&mut self, _image: PixelImage, _zoom: [f32; 2]) -> GlResult {
        Ok(())
    }

    /// If the state lets an image's colours reach the colour buffers unchanged, with no other effect:
    /// the area that may be written, which is the framebuffer within the scissor.
    pub(super) fn direct_write_area(&mut self) -> GlResult<Option<Rect>> {
        Ok(None)
    }
}
