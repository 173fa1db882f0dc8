//! The state of vertex processing.

use std::array::from_fn;

use crate::context::clamping::Clamping;
use crate::geometry::state::*;
use crate::gl::{GL_MODELVIEW, GLenum};
use crate::shader::attribute;
use crate::simd::Vec4;
use crate::texture::MAX_UNITS;

const ORIGIN: Vec4 = [0.0, 0.0, 0.0, 1.0];

#[derive(Clone, PartialEq)]
#[repr(align(16))]
pub struct Current {
    /// By attribute slot. The edge flag is 1.0 or 0.0.
    pub attributes: [Vec4; attribute::COUNT],
    pub raster: RasterPosition,
}

#[derive(Clone, PartialEq)]
pub struct RasterPosition {
    pub valid: bool,
    /// Window x, y and z, then clip w.
    pub position: Vec4,
    pub distance: f32,
    pub color: Vec4,
    pub secondary: Vec4,
    pub tex_coords: [Vec4; MAX_UNITS],
}

impl Default for Current {
    fn default() -> Self {
        let mut attributes = [ORIGIN; attribute::COUNT];
        attributes[attribute::NORMAL] = [0.0, 0.0, 1.0, 1.0];
        for slot in [attribute::COLOR, attribute::EDGE_FLAG, attribute::COLOR_INDEX] {
            attributes[slot] = [1.0; 4];
        }
        let raster = RasterPosition {
            valid: true,
            position: ORIGIN,
            distance: 0.0,
            color: [1.0; 4],
            secondary: ORIGIN,
            tex_coords: [ORIGIN; MAX_UNITS],
        };
        Self { attributes, raster }
    }
}

#[derive(Clone, PartialEq)]
pub struct Transform {
    pub matrix_mode: GLenum,
    /// In eye coordinates.
    pub clip_planes: [Vec4; MAX_CLIP_PLANES],
    pub clip_enabled: [bool; MAX_CLIP_PLANES],
    pub normalize: bool,
    pub rescale_normal: bool,
    pub depth_clamp: bool,
    /// `ARB_clip_control`.
    pub origin_is_top: bool,
    pub depth_starts_at_zero: bool,
}

impl Default for Transform {
    fn default() -> Self {
        Self {
            matrix_mode: GL_MODELVIEW,
            clip_planes: Default::default(),
            clip_enabled: Default::default(),
            normalize: false,
            rescale_normal: false,
            depth_clamp: false,
            origin_is_top: false,
            depth_starts_at_zero: false,
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Viewport {
    /// X, y, width and height; the last two are at most `MAX_SIZE`.
    pub rect: [i32; 4],
    /// Clamped to 0..=1.
    pub depth_range: [f64; 2],
}

impl Default for Viewport {
    fn default() -> Self {
        Self { rect: [0; 4], depth_range: [0.0, 1.0] }
    }
}

#[derive(Clone, PartialEq)]
pub struct Lighting {
    pub enabled: bool,
    pub flat: bool,
    pub first_provokes: bool,
    pub lights: [Light; MAX_LIGHTS],
    pub model_ambient: Vec4,
    pub local_viewer: bool,
    pub two_sided: bool,
    pub separate_specular: bool,
    pub clamping: Clamping,
    /// Front, then back. Colours that follow the current colour are stale here: see [`Self::materials_with`].
    pub materials: [Material; 2],
    /// Only remembered, as they matter to colour-index contexts alone.
    pub color_indexes: [[f32; 3]; 2],
    pub color_material_enabled: bool,
    pub color_material_faces: Faces,
    pub color_material: MaterialColor,
}

impl Lighting {
    /// The materials as they are while `color` is the current colour.
    pub fn materials_with(&self, color: Vec4) -> [Material; 2] {
        let mut materials = self.materials;
        if self.color_material_enabled {
            for face in self.color_material_faces.indices() {
                materials[face].set_color(self.color_material, color);
            }
        }
        materials
    }
}

impl Default for Lighting {
    fn default() -> Self {
        let light = |index| {
            let color = if index == 0 { [1.0; 4] } else { ORIGIN };
            Light {
                enabled: false,
                ambient: ORIGIN,
                diffuse: color,
                specular: color,
                position: [0.0, 0.0, 1.0, 0.0],
                spot_direction: [0.0, 0.0, -1.0],
                spot_exponent: 0.0,
                spot_cutoff: 180.0,
                attenuation: [1.0, 0.0, 0.0],
            }
        };
        Self {
            enabled: false,
            flat: false,
            first_provokes: false,
            lights: from_fn(light),
            model_ambient: [0.2, 0.2, 0.2, 1.0],
            local_viewer: false,
            two_sided: false,
            separate_specular: false,
            clamping: Clamping::Always,
            materials: Default::default(),
            color_indexes: [[0.0, 1.0, 1.0]; 2],
            color_material_enabled: false,
            color_material_faces: Faces::Both,
            color_material: MaterialColor::AmbientAndDiffuse,
        }
    }
}
