//! Framebuffers: the window's and the program's own, and which of their buffers are drawn and read.

mod access;
mod blit;
mod buffer;
mod object;
mod objects;
mod queries;
mod renderbuffers;
mod selection;

use std::ops::Range;
use std::sync::Arc;

pub(super) use access::View;
pub(super) use buffer::Buffer;
use parking_lot::Mutex;
pub(super) use selection::Selection;

use super::textures::TextureObject;
use crate::framebuffer::{DEPTH, PLANES, STENCIL};
use crate::gl::*;
use crate::texture::{Shape, Target};

/// A renderbuffer is stored as a texture with one image.
#[derive(Clone)]
pub struct Attached {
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

    /// The faces of its texture that it has.
    fn faces(&self) -> Range<usize> {
        if self.is_layered && self.object.target == Target::Cube { 0..6 } else { self.face..self.face + 1 }
    }

    /// Those of each face.
    fn layers(&self) -> Range<usize> {
        if self.is_layered {
            0..self.shape().map_or(0, |shape| shape.size[2])
        } else {
            self.layer..self.layer + 1
        }
    }
}

#[derive(Default)]
pub struct Framebuffer {
    name: GLuint,
    /// The colour attachments, then depth, then stencil.
    attachments: [Option<Attached>; PLANES],
    selection: Selection,
}

pub(super) type SharedFramebuffer = Arc<Mutex<Framebuffer>>;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Draw,
    Read,
}

#[derive(Default)]
pub(super) struct FramebufferBindings {
    /// By `Role`; `None` is the window's.
    bound: [Option<SharedFramebuffer>; 2],
    renderbuffer: Option<Arc<TextureObject>>,
    window: Selection,
}

const INCOMPLETE: GlError =
    GlError { code: GL_INVALID_FRAMEBUFFER_OPERATION, reason: "the framebuffer is not complete" };
