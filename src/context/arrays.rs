//! Vertex arrays and vertex array objects (OpenGL 2.1 §2.8).

use super::buffers::Buffer;
use crate::gl::*;
use crate::host::ClientPtr;
use crate::shader::attribute;

#[derive(Clone)]
pub(super) struct Array {
    pub enabled: bool,
    pub size: GLint,
    pub kind: GLenum,
    pub normalized: bool,
    /// As given: zero means tightly packed.
    pub stride: GLsizei,
    /// An offset, if there is a buffer.
    pub pointer: ClientPtr,
    pub buffer: Option<Buffer>,
}

#[derive(Clone)]
pub(super) struct VertexArray {
    pub name: GLuint,
    /// By attribute slot.
    pub arrays: [Array; attribute::COUNT],
    pub elements: Option<Buffer>,
}

#[derive(Default)]
pub(super) struct Arrays {
    pub bound: VertexArray,
    pub client_active_texture: usize,
}

impl Default for VertexArray {
    fn default() -> Self {
        let arrays = std::array::from_fn(|slot| Array {
            enabled: false,
            size: match slot {
                attribute::NORMAL | attribute::SECONDARY => 3,
                attribute::FOG | attribute::EDGE_FLAG | attribute::COLOR_INDEX => 1,
                _ => 4,
            },
            kind: if slot == attribute::EDGE_FLAG { GL_UNSIGNED_BYTE } else { GL_FLOAT },
            normalized: false,
            stride: 0,
            pointer: ClientPtr::NULL,
            buffer: None,
        });
        Self { name: 0, arrays, elements: None }
    }
}
