//! The matrix stacks (OpenGL 2.1 §2.11.2).

use glam::Mat4;

use crate::texture::MAX_UNITS;

pub const MAX_PROGRAM_MATRICES: usize = 8;

#[derive(Clone, Default)]
pub(super) struct Stack {
    pub top: Mat4,
    pub below: Vec<Mat4>,
}

#[derive(Clone, Default)]
pub(super) struct Matrices {
    pub modelview: Stack,
    pub projection: Stack,
    pub texture: [Stack; MAX_UNITS],
    pub program: [Stack; MAX_PROGRAM_MATRICES],
}
