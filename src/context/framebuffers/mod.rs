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
use crate::texture::{Shape, Target};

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
    /// All the layers or faces are attached.
    is_layered: bool,
}

impl Attached {
    fn shape(&self) -> Option<Shape> {
        self.object.texture.lock().shape(self.face, self.level)
    }

    fn is_same_image(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.object, &other.object) && (self.face, self.level) == (other.face, other.level)
    }

    /// The face and the layer of its texture that each layer of the framebuffer has.
    fn layers(&self) -> Vec<[usize; 2]> {
        match self.object.target {
            _ if !self.is_layered => vec![[self.face, self.layer]],
            Target::Cube => (0..6).map(|face| [face, 0]).collect(),
            _ => (0..self.shape().map_or(0, |shape| shape.size[2])).map(|layer| [0, layer]).collect(),
        }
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
