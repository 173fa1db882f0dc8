//! One buffer of a framebuffer, and the planes behind it.

use std::sync::Arc;

use super::Attached;
use crate::format::{BaseFormat, TexelFormat};
use crate::framebuffer::{Attachment, Canvas, SharedPlane, SharedSurface, WindowPart};
use crate::gl::*;
use crate::render::{Passes, Start};
use crate::texture::InternalFormat;

const GONE: GlError = invalid_operation("the buffer has no storage");

#[derive(Clone)]
pub(super) enum Storage {
    Window(SharedSurface, WindowPart),
    Image(Attached),
}

/// One colour, depth or stencil buffer.
#[derive(Clone)]
pub(in crate::context) struct Buffer {
    pub(super) storage: Storage,
    /// Depth and stencil buffers have those for their base.
    pub format: TexelFormat,
    /// What the program calls the format.
    pub format_name: GLenum,
    pub multisampled: bool,
}

impl Buffer {
    pub fn internal_format(&self) -> InternalFormat {
        InternalFormat { name: self.format_name, texel: self.format, compression: None }
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        match (&self.storage, &other.storage) {
            (Storage::Window(a, part_a), Storage::Window(b, part_b)) => Arc::ptr_eq(a, b) && part_a == part_b,
            (Storage::Image(a), Storage::Image(b)) => a.is_same_image(b) && a.layer == b.layer,
            _ => false,
        }
    }

    pub(super) fn window_part(&self) -> Option<WindowPart> {
        if let Storage::Window(_, part) = self.storage { Some(part) } else { None }
    }

    fn plane_of(&self, attached: &Attached, face: usize) -> Option<SharedPlane> {
        let texture = attached.object.texture.lock();
        let image = texture.images[face][attached.level].as_ref()?;
        let stencil = image.stencil.as_ref().filter(|_| self.format.base == BaseFormat::Stencil);
        Some(stencil.unwrap_or(&image.texels).clone())
    }

    /// `None` for a window's.
    pub(super) fn attachment(&self) -> Option<Attachment> {
        let Storage::Image(attached) = &self.storage else { return None };
        let faces = attached.faces().map(|face| self.plane_of(attached, face)).collect::<Option<_>>()?;
        Some(Attachment { faces, layers: attached.layers() })
    }

    /// For a pass that is about to be queued, or with `Start::Caller` to be done on this thread.
    pub fn canvas(&self, passes: &mut Passes, writing: bool, start: Start) -> GlResult<Canvas> {
        let (plane, layer) = match &self.storage {
            Storage::Window(surface, part) => {
                passes.leave_window(surface, start);
                (surface.lock().plane(*part, writing)?, 0)
            }
            Storage::Image(attached) => (self.plane_of(attached, attached.face).ok_or(GONE)?, attached.layer),
        };
        let layer = layer * plane.sampled().samples();
        Ok(Canvas { plane, layer, format: self.format, multisampled: self.multisampled })
    }

    /// Lends its pixels to this thread, once the passes that stand in the way are done.
    pub fn with_canvas<R>(
        &self,
        passes: &mut Passes,
        writing: bool,
        work: impl FnOnce(&Canvas) -> R,
    ) -> GlResult<R> {
        let canvas = self.canvas(passes, writing, Start::Caller)?;
        Ok(passes.run_here(&canvas.claims(writing), || work(&canvas)))
    }
}
