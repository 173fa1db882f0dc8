//! The state of evaluators and hints, which the pipeline never sees.

use crate::context::evaluators::MAP_KINDS;
use crate::gl::*;

#[derive(Clone, Default, PartialEq)]
pub struct Evaluation {
    /// Curves, then patches; in the order of GL's constants.
    pub enabled: [[bool; MAP_KINDS]; 2],
    pub auto_normal: bool,
    pub line_grid: Grid,
    pub surface_grid: [Grid; 2],
}

#[derive(Clone, Copy, PartialEq)]
pub struct Grid {
    pub segments: GLint,
    pub domain: [f32; 2],
}

impl Default for Grid {
    fn default() -> Self {
        Self { segments: 1, domain: [0.0, 1.0] }
    }
}

pub const HINTS: [GLenum; 8] = [
    GL_PERSPECTIVE_CORRECTION_HINT,
    GL_POINT_SMOOTH_HINT,
    GL_LINE_SMOOTH_HINT,
    GL_POLYGON_SMOOTH_HINT,
    GL_FOG_HINT,
    GL_GENERATE_MIPMAP_HINT,
    GL_TEXTURE_COMPRESSION_HINT,
    GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
];

/// In the order of [`HINTS`].
#[derive(Clone, PartialEq)]
pub struct Hints(pub [GLenum; HINTS.len()]);

impl Default for Hints {
    fn default() -> Self {
        Self([GL_DONT_CARE; _])
    }
}
