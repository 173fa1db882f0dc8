//! Fixed-function vertex processing, in two steps, so that culling can come before lighting.

use glam::Mat4;

use super::draw::Draw;
use super::elements::Elements;
use super::lighting::Materials;
use super::positions::Positions;
use super::state::{FogDistance, MIN_WIDTH, TexGenMode};
use super::vectors::{Vector, dot, normalize, scale};
use super::{PointSizing, TexCoordStage};
use crate::raster::Vertices;
use crate::shader::{attribute, varying};
use crate::simd::{F32, LANES, Level, store_vec4};
use crate::{each, out_of_line};

/// Shaders add in this order too, which makes `ftransform` invariant.
#[inline(always)]
fn transform<S: Level>(matrix: &Mat4, [x, y, z, w]: [F32<S>; 4]) -> [F32<S>; 4] {
    let m: &[f32; 16] = matrix.as_ref();
    each!(row in 4 => x * m[row] + y * m[4 + row] + z * m[8 + row] + w * m[12 + row])
}

impl PointSizing {
    /// The size and the fade of points of this unclamped size.
    #[inline(always)]
    pub(super) fn finish<S: Level>(&self, size: F32<S>) -> [F32<S>; 4] {
        let size = size.clamp(self.limits[0], self.limits[1]);
        let width = size.max(self.fade_threshold);
        let fade = (size / width).min(1.0);
        [width.max(MIN_WIDTH), fade * fade, size, size]
    }
}

impl TexCoordStage {
    #[inline(always)]
    fn apply<S: Level>(
        &self,
        mut coordinates: [F32<S>; 4],
        object: [F32<S>; 4],
        eye: [F32<S>; 4],
        normal: Vector<S>,
    ) -> [F32<S>; 4] {
        let (mut reflection, mut sphere_scale) = (normal, normal[0]);
        if self.generates(&[TexGenMode::SphereMap, TexGenMode::ReflectionMap]) {
            let incident = normalize([eye[0], eye[1], eye[2]]);
            let twice_along = dot(normal, incident) * 2.0;
            reflection = each!(i in 3 => incident[i] - normal[i] * twice_along);
            let halfway = [reflection[0], reflection[1], reflection[2] + 1.0];
            sphere_scale = F32::splat(0.5) / dot(halfway, halfway).max(1e-36).sqrt();
        }
        each!(i in 4 => if self.generators[i].enabled {
            let generator = &self.generators[i];
            coordinates[i] = match generator.mode {
                TexGenMode::ObjectLinear | TexGenMode::EyeLinear => {
                    let (point, [a, b, c, d]) = match generator.mode {
                        TexGenMode::ObjectLinear => (object, generator.object_plane),
                        _ => (eye, generator.eye_plane),
                    };
                    point[0] * a + point[1] * b + point[2] * c + point[3] * d
                }
                TexGenMode::SphereMap => reflection[i % 3] * sphere_scale + 0.5,
                TexGenMode::NormalMap => normal[i % 3],
                TexGenMode::ReflectionMap => reflection[i % 3],
            };
        });
        if let Some(matrix) = &self.matrix { transform(matrix, coordinates) } else { coordinates }
    }
}

#[inline(always)]
pub(super) fn place_vertices<S: Level>(
    draw: &Draw,
    elements: &Elements,
    positions: &mut Positions,
    vertices: &mut Vertices,
) {
    out_of_line!(S, {
        let needs_eye = draw.pipeline.needs_eye || !draw.pipeline.volume.user_planes.is_empty();
        for group in 0..elements.count.div_ceil(LANES) {
            let object = draw.sources[attribute::POSITION].fetch::<S>(elements, group);
            if needs_eye {
                let eye = transform(&draw.transform.modelview, object);
                positions.eye[group] = each!(i in 4 => eye[i].lanes());
            }
            positions.place(
                &draw.pipeline.volume,
                group,
                transform(&draw.transform.combined, object),
                vertices,
            );
        }
    })
}

/// Computes the varyings of each group that `needed` allows.
#[inline(always)]
pub(super) fn shade_vertices<S: Level>(
    draw: &Draw,
    elements: &Elements,
    needed: &[bool],
    positions: &Positions,
    vertices: &mut Vertices,
) {
    out_of_line!(S, {
        let (pipeline, slots) = (draw.pipeline, &mut vertices.slots);
        let (outputs, zero) = (pipeline.outputs, F32::<S>::splat(0.0));
        let to_eye = pipeline
            .needs_normal
            .then(|| draw.transform.normal_matrix(pipeline.rescale_normal).to_cols_array());
        for group in (0..needed.len()).filter(|group| needed[*group]) {
            macro_rules! fetch {
                ($slot:expr) => {
                    draw.sources[$slot].fetch::<S>(elements, group)
                };
            }
            let eye = if pipeline.needs_eye {
                each!(i in 4 => F32::load(&positions.eye[group][i]))
            } else {
                [zero; 4]
            };
            let eye_point = [eye[0], eye[1], eye[2]];
            let mut normal = [zero; 3];
            if let Some(m) = &to_eye {
                let [x, y, z, _] = fetch!(attribute::NORMAL);
                normal = each!(row in 3 => x * m[row] + y * m[3 + row] + z * m[6 + row]);
                normal = if pipeline.normalize { normalize(normal) } else { normal };
            }

            let color = if pipeline.inputs >> attribute::COLOR & 1 != 0 {
                fetch!(attribute::COLOR)
            } else {
                [zero; 4]
            };
            for face in 0..1 + usize::from(pipeline.raster.two_sided) {
                let mut colors = [color; 2];
                if pipeline.lighting {
                    let materials = Materials::new(
                        draw.materials,
                        face,
                        (elements.first as usize + group * LANES) as u32,
                    );
                    let point = if eye[3].eq(1.0).all() {
                        eye_point
                    } else {
                        scale(eye_point, eye[3].when(eye[3].ne(0.0), 1.0).recip())
                    };
                    colors = draw.lights.shade(
                        face,
                        &materials,
                        pipeline.color_material,
                        color,
                        point,
                        if face == 0 { normal } else { each!(i in 3 => -normal[i]) },
                    );
                } else if outputs.has(varying::SECONDARY) {
                    colors[1] = fetch!(attribute::SECONDARY);
                }
                each!(kind in 2 => if outputs.has(kind) {
                    store_vec4(&mut slots[face * varying::BACK_COLOR + kind], group, draw.pipeline.stored_color(colors[kind]));
                });
            }

            for stage in &pipeline.tex_coords {
                let object = if stage.generates(&[TexGenMode::ObjectLinear]) {
                    fetch!(attribute::POSITION)
                } else {
                    eye
                };
                let coordinates = stage.apply(fetch!(attribute::TEX_COORD + stage.unit), object, eye, normal);
                store_vec4(&mut slots[varying::TEX_COORD + stage.unit], group, coordinates);
            }
            if outputs.has(varying::FOG) {
                let distance = match pipeline.fog_distance {
                    _ if pipeline.fog_uses_coordinate => fetch!(attribute::FOG)[0],
                    FogDistance::Radial => dot(eye_point, eye_point).sqrt(),
                    FogDistance::Plane => eye[2],
                    FogDistance::AbsolutePlane => eye[2].abs(),
                };
                store_vec4(&mut slots[varying::FOG], group, [distance, zero, zero, F32::splat(1.0)]);
            }
            if outputs.has(varying::POINT_SIZE) {
                let PointSizing { size, attenuation: [constant, linear, quadratic], .. } =
                    pipeline.point_sizing;
                // Depth stands in for the distance, as it does in the drivers that programs were tuned on.
                let distance = eye_point[2].abs();
                let size = F32::splat(size) / ((distance * quadratic + linear) * distance + constant).sqrt();
                store_vec4(&mut slots[varying::POINT_SIZE], group, pipeline.point_sizing.finish(size));
            }
        }
    })
}
