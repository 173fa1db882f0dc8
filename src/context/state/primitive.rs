//! The state of rasterisation.

use crate::geometry::state::{Faces, MAX_POINT_SIZE, PolygonMode};

#[derive(Clone, PartialEq)]
pub struct Point {
    pub size: f32,
    pub smooth: bool,
    pub min_size: f32,
    pub max_size: f32,
    pub fade_threshold: f32,
    pub attenuation: [f32; 3],
    pub sprite: bool,
    pub sprite_origin_is_top: bool,
    /// `GL_VERTEX_PROGRAM_POINT_SIZE`.
    pub size_from_program: bool,
}

impl Default for Point {
    fn default() -> Self {
        Self {
            size: 1.0,
            smooth: false,
            min_size: 0.0,
            max_size: MAX_POINT_SIZE,
            fade_threshold: 1.0,
            attenuation: [1.0, 0.0, 0.0],
            sprite: false,
            sprite_origin_is_top: true,
            size_from_program: false,
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Line {
    pub width: f32,
    pub smooth: bool,
    pub stipple_enabled: bool,
    pub stipple_pattern: u16,
    /// From 1 to 256.
    pub stipple_repeat: i32,
}

impl Default for Line {
    fn default() -> Self {
        Self {
            width: 1.0,
            smooth: false,
            stipple_enabled: false,
            stipple_pattern: u16::MAX,
            stipple_repeat: 1,
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Polygon {
    pub cull_enabled: bool,
    pub cull_faces: Faces,
    pub front_is_clockwise: bool,
    pub smooth: bool,
    /// Front, then back.
    pub modes: [PolygonMode; 2],
    pub offset_factor: f32,
    pub offset_units: f32,
    /// By `PolygonMode`.
    pub offset_enabled: [bool; 3],
    pub stipple_enabled: bool,
    /// `GL_VERTEX_PROGRAM_TWO_SIDE`.
    pub two_sided_program: bool,
}

impl Default for Polygon {
    fn default() -> Self {
        Self {
            cull_enabled: false,
            cull_faces: Faces::Back,
            front_is_clockwise: false,
            smooth: false,
            modes: [PolygonMode::Fill; 2],
            offset_factor: 0.0,
            offset_units: 0.0,
            offset_enabled: [false; 3],
            stipple_enabled: false,
            two_sided_program: false,
        }
    }
}

/// Bit x of row y, bottom row first.
#[derive(Clone, PartialEq)]
pub struct PolygonStipple(pub [u32; 32]);

impl Default for PolygonStipple {
    fn default() -> Self {
        Self([u32::MAX; 32])
    }
}

#[derive(Clone, PartialEq)]
pub struct Multisample {
    pub enabled: bool,
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    pub coverage_enabled: bool,
    pub coverage: f32,
    pub coverage_inverted: bool,
    pub mask_enabled: bool,
    pub mask: u32,
}

impl Default for Multisample {
    fn default() -> Self {
        Self {
            enabled: true,
            alpha_to_coverage: false,
            alpha_to_one: false,
            coverage_enabled: false,
            coverage: 1.0,
            coverage_inverted: false,
            mask_enabled: false,
            mask: u32::MAX,
        }
    }
}
