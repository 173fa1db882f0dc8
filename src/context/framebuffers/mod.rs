//! Framebuffers: the window's and the program's own, and which of their buffers are drawn and read.

mod access;
mod blit;
mod buffer;
mod objects;
mod queries;
mod renderbuffers;
mod selection;

use std::sync::Arc;

pub(super) use access::View;
pub(super) use buffer::{Buffer, Pixels, image_of_rows, spare_row};
use parking_lot::Mutex;
pub(super) use selection::Selection;

use super::textures::TextureObject;
use crate::framebuffer::MAX_DRAW_BUFFERS;
use crate::gl::*;
use crate::texture::Shape;

const DEPTH: usize = MAX_DRAW_BUFFERS;
const STENCIL: usize = DEPTH + 1;

/// A renderbuffer is stored as a texture with one image.
#[derive(Clone)]
pub(super) struct Attached {
    object: Arc<TextureObject>,
    is_renderbuffer: bool,
    face: usize,
    level: usize,
    layer: usize,
}

impl Attached {
    fn shape(&self) -> Option<Shape> {
        self.object.texture.lock().shape(self.face, self.level)
    }

    fn is_same_image(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.object, &other.object) && (self.face, self.level) == (other.face, other.level)
    }

    fn is_multisampled(&self, shape: &Shape) -> bool {
        self.is_renderbuffer && shape.size[2] > 1
    }
}

#[derive(Default)]
pub(super) struct Framebuffer {
    name: GLuint,
    /// The colour attachments, then depth, then stencil.
    attachments: [Option<Attached>; STENCIL + 1],
    selection: Selection,
}

pub(super) type SharedFramebuffer = Arc<Mutex<Framebuffer>>;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Draw,
    Read,
}

#[derive(Default)]
pub(super) struct Bindings {
    /// By `Role`; `None` is the window's.
    bound: [Option<SharedFramebuffer>; 2],
    renderbuffer: Option<Arc<TextureObject>>,
    window: Selection,
}

const INCOMPLETE: GlError =
    GlError { code: GL_INVALID_FRAMEBUFFER_OPERATION, reason: "the framebuffer is not complete" };
