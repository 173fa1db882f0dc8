//! The lighting equation (OpenGL 2.1 §2.14.1).

use glam::Vec3;

use super::state::{Faces, Light, Material, MaterialColor};
use super::vectors::{Vector, dot, normalize, scale, splat};
use crate::each;
use crate::simd::{F32, LANES, Level, Vec4, gather_each, math};

/// The materials from one vertex on, in a draw whose material changes between its vertices.
#[derive(Clone, Copy, Debug)]
pub struct MaterialChange {
    pub from_vertex: u32,
    pub materials: [Material; 2],
}

/// One face's material at each of sixteen vertices.
pub(super) enum Materials<'a> {
    Same(&'a Material),
    Each([&'a Material; LANES]),
}

impl<'a> Materials<'a> {
    /// For the vertices from `first` on. The first of `changes` holds until the second starts.
    #[inline(always)]
    pub fn new(changes: &'a [MaterialChange], face: usize, first: u32) -> Self {
        let mut current = changes[1..].partition_point(|change| change.from_vertex <= first);
        let has_started =
            |index: usize, vertex: u32| changes.get(index).is_some_and(|change| change.from_vertex <= vertex);
        if !has_started(current + 1, first.saturating_add(LANES as u32 - 1)) {
            return Self::Same(&changes[current].materials[face]);
        }
        Self::Each(std::array::from_fn(|lane| {
            while has_started(current + 1, first + lane as u32) {
                current += 1;
            }
            &changes[current].materials[face]
        }))
    }

    #[inline(always)]
    fn property<S: Level>(&self, of: impl Fn(&Material) -> Vec4) -> [F32<S>; 4] {
        match self {
            Self::Same(material) => each!(i in 4 => F32::splat(of(material)[i])),
            Self::Each(materials) => gather_each(
                #[inline(always)]
                |lane| of(materials[lane]),
            ),
        }
    }

    #[inline(always)]
    fn any_shines(&self) -> bool {
        let shines = |material: &&Material| rgb(material.specular) != [0.0; 3];
        match self {
            Self::Same(material) => shines(material),
            Self::Each(materials) => materials.iter().any(shines),
        }
    }
}

#[derive(Clone, Debug)]
struct LightSource {
    light: Light,
    /// A point, or a unit direction.
    position: [f32; 3],
    is_positional: bool,
    is_attenuated: bool,
    has_specular: bool,
    /// Halfway between a direction and the infinite viewer.
    half_vector: [f32; 3],
    /// The unit axis, and the cosine of the cutoff.
    spot: Option<([f32; 3], f32)>,
}

/// The enabled lights and the light model.
#[derive(Clone, Debug, Default)]
pub struct Lights {
    sources: Vec<LightSource>,
    /// The model's, with that of every light whose strength is the same everywhere.
    ambient: [f32; 3],
    local_viewer: bool,
    separate_specular: bool,
}

fn rgb(color: Vec4) -> [f32; 3] {
    [color[0], color[1], color[2]]
}

impl Lights {
    pub fn new(lights: &[Light], ambient: Vec4, local_viewer: bool, separate_specular: bool) -> Self {
        let mut ambient = Vec3::from(rgb(ambient));
        let source = |light: &Light| {
            let (is_positional, xyz) = (light.position[3] != 0.0, Vec3::from(rgb(light.position)));
            let position = if is_positional { xyz / light.position[3] } else { xyz.normalize_or_zero() };
            let axis = Vec3::from(light.spot_direction).normalize_or_zero();
            let spot = (light.spot_cutoff != 180.0)
                .then(|| (axis.into(), libm::cosf(light.spot_cutoff.to_radians())));
            let is_attenuated = is_positional && light.attenuation != [1.0, 0.0, 0.0];
            if !is_attenuated && spot.is_none() {
                ambient += Vec3::from(rgb(light.ambient));
            }
            let half_vector = (position + Vec3::Z).normalize_or_zero().into();
            let has_specular = rgb(light.specular) != [0.0; 3];
            LightSource {
                light: *light,
                position: position.into(),
                is_positional,
                is_attenuated,
                has_specular,
                half_vector,
                spot,
            }
        };
        let sources = lights.iter().filter(|light| light.enabled).map(source).collect();
        Self { sources, ambient: ambient.into(), local_viewer, separate_specular }
    }

    /// The primary and secondary colours of `face`, unclamped. `normal` points out of that face.
    #[inline(always)]
    pub(super) fn shade<S: Level>(
        &self,
        face: usize,
        materials: &Materials,
        tracking: Option<(Faces, MaterialColor)>,
        color: [F32<S>; 4],
        eye: Vector<S>,
        normal: Vector<S>,
    ) -> [[F32<S>; 4]; 2] {
        use MaterialColor::*;
        let tracked = match tracking {
            Some((faces, which)) if faces.indices().contains(&face) => Some(which),
            _ => None,
        };
        let shines = tracked == Some(Specular) || materials.any_shines();
        let shininess =
            if shines { materials.property(|material| [material.shininess; 4])[0] } else { F32::splat(0.0) };
        let (mut ambient, mut diffuse, mut specular) =
            (splat::<S>(self.ambient), splat([0.0; 3]), splat([0.0; 3]));
        for source in &self.sources {
            let light = &source.light;
            let (mut to_light, mut strength) = (splat(source.position), F32::splat(1.0));
            if source.is_positional {
                to_light = each!(i in 3 => to_light[i] - eye[i]);
                let distance = dot(to_light, to_light).max(1e-30).sqrt();
                to_light = scale(to_light, distance.recip());
                if source.is_attenuated {
                    let [constant, linear, quadratic] = light.attenuation;
                    strength = ((distance * quadratic + linear) * distance + constant).recip();
                }
            }
            if let Some((axis, cutoff)) = source.spot {
                let alignment = -dot(to_light, splat(axis));
                strength = (strength * math::pow(alignment, light.spot_exponent.into()))
                    .when(alignment.ge(cutoff), 0.0);
            }
            if source.is_attenuated || source.spot.is_some() {
                ambient = each!(i in 3 => ambient[i] + strength * light.ambient[i]);
            }
            let incidence = dot(normal, to_light).max(0.0);
            diffuse = each!(i in 3 => diffuse[i] + incidence * strength * light.diffuse[i]);
            let lit = incidence.gt(0.0);
            if shines && source.has_specular && lit.any() {
                let half_vector = if self.local_viewer {
                    let from_viewer = normalize(eye);
                    normalize(each!(i in 3 => to_light[i] - from_viewer[i]))
                } else if source.is_positional {
                    normalize([to_light[0], to_light[1], to_light[2] + 1.0])
                } else {
                    splat(source.half_vector)
                };
                // Highlights too faint to see would otherwise become denormals, which are slow.
                let highlight = math::pow(dot(normal, half_vector), shininess);
                let highlight = highlight.when(lit & highlight.gt(1e-10), 0.0) * strength;
                specular = each!(i in 3 => specular[i] + highlight * light.specular[i]);
            }
        }

        macro_rules! property {
            ($own:ident, $which:pat) => {
                if matches!(tracked, Some($which)) {
                    color
                } else {
                    materials.property(|material| material.$own)
                }
            };
        }
        let (emission, own_ambient) =
            (property!(emission, Emission), property!(ambient, Ambient | AmbientAndDiffuse));
        let (own_diffuse, own_specular) =
            (property!(diffuse, Diffuse | AmbientAndDiffuse), property!(specular, Specular));
        let matte = each!(i in 3 => emission[i] + ambient[i] * own_ambient[i] + diffuse[i] * own_diffuse[i]);
        let gloss = each!(i in 3 => specular[i] * own_specular[i]);
        let (zero, one) = (F32::splat(0.0), F32::splat(1.0));
        if self.separate_specular {
            [[matte[0], matte[1], matte[2], own_diffuse[3]], [gloss[0], gloss[1], gloss[2], one]]
        } else {
            [
                [matte[0] + gloss[0], matte[1] + gloss[1], matte[2] + gloss[2], own_diffuse[3]],
                [zero, zero, zero, one],
            ]
        }
    }
}
