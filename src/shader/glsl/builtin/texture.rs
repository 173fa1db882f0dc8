//! The texture lookup functions (GLSL 1.20 §8.7, ARB_texture_rectangle, ARB_shader_texture_lod).

use crate::ir::{Builder, ImageUnit, LodSource, Sampling, Value, coordinate_count};
use crate::shader::StageKind;
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::types::{Sampler, Type};
use crate::texture::Target;

#[derive(Clone, Copy)]
pub struct TextureFunction {
    pub sampler: Sampler,
    projects: bool,
    lod: LodSource,
}

impl TextureFunction {
    /// A name is made of `texture` or `shadow`, the target, perhaps `Proj`, and the source of the level.
    pub fn find(name: &str, stage: StageKind, language: Language) -> Option<Self> {
        let shadow = name.strip_prefix("shadow");
        let (sampler, rest) =
            Sampler::split_target(shadow.or(name.strip_prefix("texture"))?, shadow.is_some())?;
        Self::with_suffix(sampler, rest, "GradARB", stage, language)
    }

    /// The names of GLSL 1.30 leave the target to the first argument.
    pub fn find_generic(
        name: &str,
        arguments: &[Type],
        stage: StageKind,
        language: Language,
    ) -> Option<Self> {
        let [Type::Sampler(sampler), ..] = arguments else { return None };
        let rest = name.strip_prefix("texture").filter(|_| language.has(Feature::GenericLookups))?;
        Self::with_suffix(*sampler, rest, "Grad", stage, Language { texture_lod: true, ..language })
    }

    fn with_suffix(
        sampler: Sampler,
        rest: &str,
        gradients: &str,
        stage: StageKind,
        language: Language,
    ) -> Option<Self> {
        let projected = rest.strip_prefix("Proj").filter(|_| sampler.target != Target::Cube);
        let (is_vertex, is_rectangle) = (stage == StageKind::Vertex, sampler.target == Target::Rectangle);
        let lod = match projected.unwrap_or(rest) {
            _ if is_rectangle && !language.has_rectangles() => return None,
            "" if is_vertex => LodSource::Base,
            "" => LodSource::Implicit,
            "Lod" if !is_rectangle && (is_vertex || language.has_texture_lod()) => LodSource::Explicit,
            suffix if suffix == gradients && language.has_texture_lod() => LodSource::Gradients,
            _ => return None,
        };
        Some(Self { sampler, projects: projected.is_some(), lod })
    }

    /// The overload that a call with `arguments` can mean, and its parameter types.
    pub fn overload(mut self, arguments: &[Type]) -> (Self, Vec<Type>) {
        let dimensions = coordinate_count(self.sampler.target);
        let least = if self.sampler.shadow { 3 } else { dimensions } + usize::from(self.projects);
        let has_four = self.projects && arguments.get(1).is_some_and(|coordinates| coordinates.size() == 4);
        let mut parameters = vec![Type::Sampler(self.sampler), Type::vec(if has_four { 4 } else { least })];
        if self.lod == LodSource::Implicit && arguments.len() == 3 && self.sampler.target != Target::Rectangle
        {
            self.lod = LodSource::Bias;
        }
        match self.lod {
            LodSource::Bias | LodSource::Explicit => parameters.push(Type::FLOAT),
            LodSource::Gradients => parameters.extend([Type::vec(dimensions), Type::vec(dimensions)]),
            LodSource::Implicit | LodSource::Base => {}
        }
        (self, parameters)
    }

    /// `level` holds the scalars of the arguments after the coordinates.
    pub fn sample(self, b: &Builder, unit: ImageUnit, coordinates: &[Value], level: &[Value]) -> [Value; 4] {
        let Sampler { target, shadow } = self.sampler;
        b.sample(Sampling { unit, target, shadow, lod: self.lod }, coordinates, self.projects, level)
    }
}
