//! The texture lookup functions (GLSL 3.30 §8.7, and the extensions' own).

use crate::ir::{Builder, ImageUnit, LodSource, Sampling, Value};
use crate::shader::StageKind;
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::types::{Sampler, Scalar, Type, split_target};
use crate::texture::Target;

#[derive(Clone, Copy)]
pub struct TextureFunction {
    pub sampler: Sampler,
    /// Its name has no target.
    is_generic: bool,
    projects: bool,
    lod: LodSource,
    /// Which argument is the offset.
    pub offset_argument: Option<usize>,
    pub offset: [i8; 3],
}

impl TextureFunction {
    /// A name is made of its verb, perhaps the target, perhaps `Proj`, the source of the level, and perhaps
    /// `Offset`. Gives the overload that a call with `arguments` can mean, and its parameter types.
    pub fn find(
        name: &str,
        arguments: &[Type],
        stage: StageKind,
        language: Language,
    ) -> Option<(Self, Vec<Type>)> {
        let [Type::Sampler(sampler @ Sampler { target, shadow, scalar }), ..] = *arguments else {
            return None;
        };
        let verbs = ["textureSize", "texelFetch", "texture", "shadow"];
        let (verb, rest) = verbs.into_iter().find_map(|verb| Some((verb, name.strip_prefix(verb)?)))?;
        let (named_target, rest) =
            split_target(rest).map_or((None, rest), |(named, rest)| (Some(named), rest));
        let (projects, rest) = rest.strip_prefix("Proj").map_or((false, rest), |rest| (true, rest));
        let (has_offset, suffix) = rest.strip_suffix("Offset").map_or((false, rest), |rest| (true, rest));
        let is_fragment = stage == StageKind::Fragment;
        let lod = match (verb, suffix) {
            ("textureSize", "") if !projects && !has_offset => LodSource::Size,
            ("texelFetch", "") if !projects && !shadow && target != Target::Cube => LodSource::Texel,
            ("textureSize" | "texelFetch", _) => return None,
            _ if !target.filters() => return None,
            (_, "") if is_fragment => LodSource::Implicit,
            (_, "") => LodSource::Base,
            (_, "Lod") if target.has_levels() && !(shadow && target.coordinates() == 3) => {
                LodSource::Explicit
            }
            (_, "Grad") => LodSource::Gradients,
            (_, "GradARB") if named_target.is_some() && !has_offset => LodSource::Gradients,
            _ => return None,
        };
        let is_offered = match named_target {
            None => verb != "shadow" && language.has(Feature::GenericLookups),
            Some(named) => {
                let is_shader4 = has_offset
                    || suffix == "Grad"
                    || scalar.is_integer()
                    || matches!(lod, LodSource::Size | LodSource::Texel)
                    || shadow && target == Target::Cube;
                let needs = [
                    (true, Feature::TargetedLookups),
                    (is_shader4, Feature::Shader4Functions),
                    (suffix == "GradARB", Feature::SuffixedGradients),
                    (suffix == "Lod" && is_fragment && !target.is_array(), Feature::FragmentLod),
                ];
                named == target
                    && shadow == (verb == "shadow")
                    && needs.iter().all(|&(applies, feature)| !applies || language.has(feature))
            }
        };
        let suits_target = !(projects && (target == Target::Cube || target.is_array()))
            && !(has_offset && (target == Target::Cube || !target.filters()));
        let function = Self {
            sampler,
            is_generic: named_target.is_none(),
            projects,
            lod,
            offset_argument: None,
            offset: [0; 3],
        };
        (is_offered && suits_target).then(|| function.overload(arguments, has_offset))
    }

    fn overload(mut self, arguments: &[Type], has_offset: bool) -> (Self, Vec<Type>) {
        let Sampler { target, shadow, .. } = self.sampler;
        let least = if shadow { target.coordinates().max(2) + 1 } else { target.coordinates() };
        let has_four = self.projects && arguments.get(1).is_some_and(|coordinates| coordinates.size() == 4);
        let (place, gradient) = (
            Type::vec(if has_four { 4 } else { least + usize::from(self.projects) }),
            Type::vec(target.directions()),
        );
        let mut parameters = vec![Type::Sampler(self.sampler)];
        match self.lod {
            LodSource::Size => parameters.extend(target.has_levels().then_some(Type::INT)),
            LodSource::Texel => {
                parameters.push(Type::vector(Scalar::Int, least));
                parameters.extend((target.has_levels() || target.is_multisampled()).then_some(Type::INT));
            }
            LodSource::Explicit => parameters.extend([place, Type::FLOAT]),
            LodSource::Gradients => parameters.extend([place, gradient.clone(), gradient]),
            _ => parameters.push(place),
        }
        if has_offset {
            self.offset_argument = Some(parameters.len());
            parameters.push(Type::vector(Scalar::Int, target.axes()));
        }
        let takes_bias = target.has_levels() && !(shadow && target == Target::D2Array);
        if self.lod == LodSource::Implicit && takes_bias && arguments.len() > parameters.len() {
            self.lod = LodSource::Bias;
            parameters.push(Type::FLOAT);
        }
        (self, parameters)
    }

    pub fn result(self) -> Type {
        match self.lod {
            LodSource::Size => Type::vector(Scalar::Int, self.sampler.target.dimensions()),
            _ if self.is_generic && self.sampler.shadow => Type::FLOAT,
            _ => Type::vector(self.sampler.scalar, 4),
        }
    }

    /// `arguments` are those after the sampler, but for the offset.
    pub fn sample(self, b: &Builder, unit: ImageUnit, arguments: &[Vec<Value>]) -> Vec<Value> {
        let Self { sampler: Sampler { target, shadow, scalar }, lod, offset, .. } = self;
        let (coordinates, level) = arguments.split_at(usize::from(lod != LodSource::Size));
        let sampling = Sampling {
            unit,
            target,
            shadow,
            is_integer: scalar.is_integer(),
            is_scalar: self.result() == Type::FLOAT,
            lod,
            offset,
        };
        b.sample(sampling, &coordinates.concat(), self.projects, &level.concat())[..self.result().size()]
            .to_vec()
    }
}
