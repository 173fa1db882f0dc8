//! Resolves the GL state that a shader reads.

use std::array::from_fn;

use glam::{Mat4, Vec3};
use smallvec::SmallVec;

use crate::context::Context;
use crate::geometry::state::{Light, Material};
use crate::ir::state::{Matrix, StateVector, Term};
use crate::shader::{Executable, attribute};
use crate::simd::Vec4;

fn scalar(x: f32) -> Vec4 {
    [x, 0.0, 0.0, 1.0]
}

fn extend([x, y, z]: [f32; 3], w: f32) -> Vec4 {
    [x, y, z, w]
}

fn light_color(light: &Light, term: Term) -> Vec4 {
    [light.ambient, light.diffuse, light.specular][term as usize]
}

fn material_color(material: &Material, term: Term) -> Vec4 {
    [material.ambient, material.diffuse, material.specular][term as usize]
}

impl Context {
    /// The values of `executable.state()`.
    pub(super) fn built_in_state(&self, executable: &Executable, locals: &[Vec4]) -> SmallVec<[Vec4; 16]> {
        // The rows of a matrix come one after another, and inverting it is slow.
        let mut last_matrix = None;
        let value = |&vector| match vector {
            StateVector::MatrixRow { matrix, inverse, transpose, row } => {
                last_matrix.take_if(|(key, _)| *key != (matrix, inverse));
                let (_, value) = last_matrix
                    .get_or_insert_with(|| ((matrix, inverse), self.shader_matrix(matrix, inverse)));
                if transpose { value.col(row.into()).into() } else { value.row(row.into()).into() }
            }
            StateVector::Local(index) => locals.get(usize::from(index)).copied().unwrap_or_default(),
            StateVector::Env(index) => self.programs.assembly.env(executable.kind, index.into()),
            _ => self.fixed_function_state(vector),
        };
        executable.state().iter().map(value).collect()
    }

    /// A singular matrix has the identity for its inverse.
    fn shader_matrix(&self, matrix: Matrix, inverse: bool) -> Mat4 {
        let stacks = &self.matrices;
        let value = match matrix {
            Matrix::ModelView => stacks.modelview.top,
            Matrix::Projection => stacks.projection.top,
            Matrix::ModelViewProjection => stacks.projection.top * stacks.modelview.top,
            Matrix::Texture(unit) => stacks.texture[usize::from(unit)].top,
            Matrix::Program(index) => stacks.program[usize::from(index)].top,
        };
        if inverse { Some(value.inverse()).filter(Mat4::is_finite).unwrap_or(Mat4::IDENTITY) } else { value }
    }

    fn fixed_function_state(&self, vector: StateVector) -> Vec4 {
        use StateVector::*;
        let state = &self.state;
        let point = &state.point;
        let fog = &state.fog.fog;
        let [near, far] = state.viewport.depth_range;
        let unit = |unit: u8| &state.texture.units[usize::from(unit)];
        match vector {
            NormalScale => {
                let length = self.shader_matrix(Matrix::ModelView, true).row(2).truncate().length();
                scalar(if length > 0.0 { 1.0 / length } else { 1.0 })
            }
            DepthRange => [near as f32, far as f32, (far - near) as f32, 1.0],
            FramebufferSize => {
                [self.drawing.passes.layout.width as f32, self.drawing.passes.layout.height as f32, 0.0, 1.0]
            }
            ColorRange if self.clamps_vertex_colors() => [0.0, 1.0, 0.0, 1.0],
            ColorRange => [f32::NEG_INFINITY, f32::INFINITY, 0.0, 1.0],
            ClipPlane(plane) => state.transform.clip_planes[usize::from(plane)],
            PointSize => [point.size, point.min_size, point.max_size, point.fade_threshold],
            PointAttenuation => extend(point.attenuation, 1.0),
            TextureEnvColor(index) => self.as_used(unit(index).environment.color),
            EyePlane { unit: index, coordinate } => unit(index).tex_gen[usize::from(coordinate)].eye_plane,
            ObjectPlane { unit: index, coordinate } => {
                unit(index).tex_gen[usize::from(coordinate)].object_plane
            }
            FogColor => self.as_used(fog.color),
            FogParameters => [fog.density, fog.start, fog.end, 1.0 / (fog.end - fog.start)],
            _ => self.lighting_state(vector),
        }
    }

    fn lighting_state(&self, vector: StateVector) -> Vec4 {
        use StateVector::*;
        let lighting = &self.state.lighting;
        let light = |index: u8| &lighting.lights[usize::from(index)];
        let material =
            |side| lighting.materials_with(self.state.current.attributes[attribute::COLOR])[side as usize];
        match vector {
            Material(side, term) => material_color(&material(side), term),
            Emission(side) => material(side).emission,
            Shininess(side) => scalar(material(side).shininess),
            Light(index, term) => light_color(light(index), term),
            LightPosition(index) => light(index).position,
            HalfVector(index) => {
                let towards_light = Vec3::from_slice(&light(index).position).normalize_or_zero();
                extend((towards_light + Vec3::Z).normalize_or_zero().into(), 1.0)
            }
            LightAttenuation(index) => extend(light(index).attenuation, light(index).spot_exponent),
            SpotDirection(index) => {
                extend(light(index).spot_direction, libm::cosf(light(index).spot_cutoff.to_radians()))
            }
            SpotCutoff(index) => scalar(light(index).spot_cutoff),
            LightModelAmbient => lighting.model_ambient,
            SceneColor(side) => {
                let material = material(side);
                extend(
                    from_fn(|i| lighting.model_ambient[i] * material.ambient[i] + material.emission[i]),
                    material.diffuse[3],
                )
            }
            LightProduct(index, side, term) => {
                let light = light_color(light(index), term);
                let material = material_color(&material(side), term);
                extend(from_fn(|i| light[i] * material[i]), material[3])
            }
            _ => unreachable!("the callers resolve {vector:?}"),
        }
    }
}
