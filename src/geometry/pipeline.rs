//! The immutable snapshot of everything that happens to a vertex.

use glam::{Mat3, Mat4};

use super::state::{Faces, FogDistance, MaterialColor, PolygonMode, TexGen, TexGenMode};
use crate::clip::Volume;
use crate::fragment::Varyings;
use crate::raster::{Offset, Settings};
use crate::shader::{Executable, attribute, varying};
use crate::simd::{F32, Level};

#[derive(Clone, Copy, Debug)]
pub struct Transform {
    pub modelview: Mat4,
    /// From object to clip coordinates.
    pub combined: Mat4,
}

impl Transform {
    /// The inverse transpose of the modelview's upper 3x3, rescaled if asked (OpenGL 2.1 §2.11.3).
    pub(super) fn normal_matrix(&self, rescale: bool) -> Mat3 {
        let Mat3 { x_axis, y_axis, z_axis } = Mat3::from_mat4(self.modelview);
        let cofactors = Mat3::from_cols(y_axis.cross(z_axis), z_axis.cross(x_axis), x_axis.cross(y_axis));
        let determinant = x_axis.dot(cofactors.x_axis);
        match determinant {
            0.0 => Mat3::IDENTITY,
            _ if rescale => cofactors * (determinant.signum() / cofactors.z_axis.length()),
            _ => cofactors * (1.0 / determinant),
        }
    }
}

#[derive(Clone, Debug)]
pub struct TexCoordStage {
    pub unit: usize,
    pub generators: [TexGen; 4],
    /// `None` for the identity.
    pub matrix: Option<Mat4>,
}

impl TexCoordStage {
    pub(super) fn generates(&self, modes: &[TexGenMode]) -> bool {
        self.generators.iter().any(|generator| generator.enabled && modes.contains(&generator.mode))
    }
}

/// How each point's size is derived, when it is not simply the same for all.
#[derive(Clone, Copy, Debug, Default)]
pub struct PointSizing {
    pub size: f32,
    pub attenuation: [f32; 3],
    pub limits: [f32; 2],
    /// Smaller points fade instead of shrinking.
    pub fade_threshold: f32,
}

/// How far a draw's primitives get.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Drawn,
    /// They are only counted and recorded.
    Discarded,
    /// By conditional rendering.
    Skipped,
}

#[derive(Clone, Debug)]
pub struct Pipeline {
    pub fate: Fate,
    pub first_provokes: bool,
    /// See `Interpolations::linear`.
    pub linear_slots: Varyings,
    /// What transform feedback records of each vertex.
    pub feedback_words: usize,
    /// Primitives go to the layers that their shader chooses.
    pub has_layers: bool,
    /// Something counts or records primitives, so none may be culled by its bounding box.
    pub keeps_all: bool,
    pub raster: Settings,
    pub volume: Volume,
    /// Front, then back.
    pub polygon_modes: [PolygonMode; 2],
    /// By `PolygonMode`.
    pub offsets: [Option<Offset>; 3],
    pub point_sizing: PointSizing,

    pub clamps_colors: bool,
    pub lighting: bool,
    pub color_material: Option<(Faces, MaterialColor)>,
    pub normalize: bool,
    pub rescale_normal: bool,
    pub tex_coords: Vec<TexCoordStage>,
    pub fog_uses_coordinate: bool,
    pub fog_distance: FogDistance,
    /// Keep `GeometryCounts`.
    pub counts: bool,

    // `Pipeline::finish` derives the rest.
    /// A bit for each attribute slot that is read.
    pub inputs: u32,
    /// The slots that vertices get.
    pub outputs: Varyings,
    pub needs_eye: bool,
    pub needs_normal: bool,
    /// Some shader reads `gl_PrimitiveID` or `gl_PrimitiveIDIn`, as the draw counts it.
    pub numbers_primitives: bool,
}

impl Pipeline {
    /// Scaled as records want it.
    #[inline(always)]
    pub(super) fn stored_color<S: Level>(&self, color: [F32<S>; 4]) -> [F32<S>; 4] {
        let [low, high] = if self.clamps_colors { [0.0, 1.0] } else { [-1e30, 1e30] };
        crate::each!(i in 4 => color[i].clamp(low, high) * 255.0)
    }

    pub fn is_unfilled(&self) -> bool {
        (0..2).any(|face| self.polygon_modes[face] != PolygonMode::Fill && !self.raster.culls[face])
    }

    /// `shaders` are the vertex and the geometry shader.
    pub fn finish(mut self, [shader, geometry]: [Option<&Executable>; 2]) -> Self {
        use TexGenMode::*;
        let wanted = self.raster.varyings;
        let has_colors = wanted.has(varying::COLOR) || wanted.has(varying::SECONDARY);
        self.lighting &= has_colors;
        self.tex_coords.retain(|stage| wanted.has(varying::TEX_COORD + stage.unit));
        let back_colors = if self.raster.two_sided { (wanted.0 & 0b11) << varying::BACK_COLOR } else { 0 };
        let sized = self.raster.point_size.is_none();
        self.outputs = Varyings(
            wanted.0
                | back_colors
                | u64::from(sized) << varying::POINT_SIZE
                | u64::from(self.has_layers) << varying::LAYER,
        );
        self.numbers_primitives =
            geometry.map_or(wanted, |shader| Varyings(shader.input_slots())).has(varying::PRIMITIVE_ID);

        let generates = |modes| self.tex_coords.iter().any(|stage| stage.generates(modes));
        let fog = wanted.has(varying::FOG);
        self.needs_normal = self.lighting || generates(&[SphereMap, NormalMap, ReflectionMap]);
        self.needs_eye = self.lighting
            || sized
            || (fog && !self.fog_uses_coordinate)
            || generates(&[EyeLinear, SphereMap, ReflectionMap]);
        self.inputs = 1 << attribute::POSITION | u32::from(self.is_unfilled()) << attribute::EDGE_FLAG;
        if let Some(shader) = shader {
            self.inputs |= shader.input_slots() as u32;
            return self;
        }
        let color = if self.lighting { self.color_material.is_some() } else { wanted.has(varying::COLOR) };
        self.inputs |= u32::from(self.needs_normal) << attribute::NORMAL
            | u32::from(color) << attribute::COLOR
            | u32::from(!self.lighting && wanted.has(varying::SECONDARY)) << attribute::SECONDARY
            | u32::from(fog && self.fog_uses_coordinate) << attribute::FOG;
        self.inputs = self
            .tex_coords
            .iter()
            .fold(self.inputs, |bits, stage| bits | 1 << (attribute::TEX_COORD + stage.unit));
        self
    }
}
