//! The state of texturing and the per-fragment operations.

use std::array::from_fn;

use crate::context::clamping::Clamping;
use crate::fragment::state::*;
use crate::framebuffer::MAX_DRAW_BUFFERS;
use crate::geometry::state::FogDistance;
use crate::geometry::state::{TexGen, TexGenMode};
use crate::simd::Vec4;
use crate::texture::{Compare, MAX_IMAGE_UNITS, Target};

#[derive(Clone, PartialEq)]
pub struct TextureUnits {
    pub is_seamless: bool,
    pub active: usize,
    /// Beyond `MAX_UNITS`, only the bias has an effect.
    pub units: [TextureUnit; MAX_IMAGE_UNITS],
}

impl Default for TextureUnits {
    fn default() -> Self {
        Self { is_seamless: false, active: 0, units: from_fn(|_| TextureUnit::default()) }
    }
}

#[derive(Clone, PartialEq)]
pub struct TextureUnit {
    /// By `Target`.
    pub enabled: [bool; Target::FIXED.len()],
    pub environment: TexEnv,
    /// The RGB combiner is one of `EXT_texture_env_dot3`'s.
    pub dot3_ignores_scale: bool,
    pub lod_bias: f32,
    pub replaces_sprite_coords: bool,
    pub tex_gen: [TexGen; 4],
}

impl TextureUnit {
    pub fn effective_environment(&self) -> TexEnv {
        let mut environment = self.environment;
        if self.dot3_ignores_scale {
            environment.rgb.shift = 0;
            if environment.rgb.function == CombineFunction::Dot3Rgba {
                environment.alpha.shift = 0;
            }
        }
        environment
    }
}

impl Default for TextureUnit {
    fn default() -> Self {
        let tex_gen = from_fn(|axis| {
            let plane = from_fn(|component| f32::from(axis < 2 && component == axis));
            TexGen { enabled: false, mode: TexGenMode::EyeLinear, object_plane: plane, eye_plane: plane }
        });
        let environment = TexEnv::default();
        Self {
            enabled: Default::default(),
            environment,
            dot3_ignores_scale: false,
            lod_bias: 0.0,
            replaces_sprite_coords: false,
            tex_gen,
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct FogState {
    pub enabled: bool,
    pub fog: Fog,
    pub index: f32,
    /// The distance is the fog coordinate, not the eye depth.
    pub uses_coordinate: bool,
    pub distance: FogDistance,
    pub color_sum: bool,
}

impl Default for FogState {
    fn default() -> Self {
        let fog = Fog { mode: FogMode::Exp, color: [0.0; 4], density: 1.0, start: 0.0, end: 1.0 };
        Self {
            enabled: false,
            fog,
            index: 0.0,
            uses_coordinate: false,
            distance: FogDistance::AbsolutePlane,
            color_sum: false,
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Scissor {
    pub enabled: bool,
    /// X, y, width and height.
    pub rect: [i32; 4],
}

#[derive(Clone, Default, PartialEq)]
pub struct Stencil {
    pub enabled: bool,
    /// Front, OpenGL 2.0's back, and `EXT_stencil_two_side`'s back.
    pub faces: [StencilFace; 3],
    /// `GL_STENCIL_TEST_TWO_SIDE_EXT`, which picks between the two backs.
    pub two_side_enabled: bool,
    pub active_face_is_back: bool,
    pub clear: i32,
}

impl Stencil {
    pub fn active_face(&self) -> &StencilFace {
        &self.faces[if self.active_face_is_back { 2 } else { 0 }]
    }
}

#[derive(Clone, PartialEq)]
pub struct Depth {
    pub enabled: bool,
    pub compare: Compare,
    pub write: bool,
    /// Clamped to 0..=1.
    pub clear: f64,
}

impl Default for Depth {
    fn default() -> Self {
        Self { enabled: false, compare: Compare::Less, write: true, clear: 1.0 }
    }
}

#[derive(Clone, PartialEq)]
pub struct Color {
    pub alpha_test: bool,
    pub alpha_compare: Compare,
    pub alpha_reference: f32,
    /// By draw buffer, as the write masks are.
    pub blend_enabled: [bool; MAX_DRAW_BUFFERS],
    pub blend: Blend,
    pub dither: bool,
    pub logic_op_enabled: bool,
    pub index_logic_op_enabled: bool,
    pub logic_op: LogicOp,
    pub write_masks: [[bool; 4]; MAX_DRAW_BUFFERS],
    pub index_write_mask: u32,
    pub encodes_srgb: bool,
    pub clamping: Clamping,
    pub read_clamping: Clamping,
    /// Or the bits of integers.
    pub clear: Vec4,
    pub clear_index: f32,
}

impl Default for Color {
    fn default() -> Self {
        Self {
            alpha_test: false,
            alpha_compare: Compare::Always,
            alpha_reference: 0.0,
            blend_enabled: [false; _],
            blend: Blend { rgb: BlendFunction::REPLACE, alpha: BlendFunction::REPLACE, color: [0.0; 4] },
            dither: true,
            logic_op_enabled: false,
            index_logic_op_enabled: false,
            logic_op: LogicOp::COPY,
            write_masks: [[true; 4]; _],
            index_write_mask: u32::MAX,
            encodes_srgb: false,
            clamping: Clamping::FixedOnly,
            read_clamping: Clamping::FixedOnly,
            clear: [0.0; 4],
            clear_index: 0.0,
        }
    }
}
