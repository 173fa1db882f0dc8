//! The texture lookup functions (GLSL 3.30 §8.7, and the extensions' own).

use crate::ir::{Builder, ImageUnit, LodSource, Sampling, Value};
use crate::shader::StageKind;
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::types::{Sampler, Scalar, Type, split_target};
use crate::texture::Target;

#[derive(Clone, Copy)]
pub struct TextureFunction {
    pub sampler: Sampler,
    /// The older shadow lookups repeat their result in a vector instead.
    gives_scalar: bool,
    projects: bool,
    lod: LodSource,
    /// Which argument is the offset.
    pub offset_argument: Option<usize>,
    pub offset: [i8; 3],
}

/// The parts of a function's name, in the order that they are written.
struct Name<'a> {
    verb: &'static str,
    target: Option<Target>,
    projects: bool,
    /// `Lod`, `Grad`, or nothing.
    level: &'a str,
    has_offset: bool,
    /// `ARB`, `EXT`, or nothing.
    vendor: &'static str,
}

impl<'a> Name<'a> {
    fn split(name: &'a str) -> Option<Self> {
        let verbs = ["textureSize", "texelFetch", "texture", "shadow"];
        let (verb, rest) = verbs.into_iter().find_map(|verb| Some((verb, name.strip_prefix(verb)?)))?;
        let (target, rest) = split_target(rest).map_or((None, rest), |(named, rest)| (Some(named), rest));
        let (projects, rest) = rest.strip_prefix("Proj").map_or((false, rest), |rest| (true, rest));
        let (vendor, rest) =
            ["ARB", "EXT", ""].into_iter().find_map(|vendor| Some((vendor, rest.strip_suffix(vendor)?)))?;
        let (has_offset, level) = rest.strip_suffix("Offset").map_or((false, rest), |rest| (true, rest));
        Some(Self { verb, target, projects, level, has_offset, vendor })
    }

    /// Whether some dialect has such a function for this kind of sampler, but for its source of the level.
    fn suits(&self, Sampler { target, shadow, .. }: Sampler) -> bool {
        let names_it = match self.target {
            Some(named) => named == target && shadow == (self.verb == "shadow"),
            None => self.verb != "shadow" && self.vendor.is_empty(),
        };
        let can_project = target != Target::Cube && !target.is_array();
        let can_offset = target != Target::Cube && target.filters() && self.vendor.is_empty();
        names_it && (can_project || !self.projects) && (can_offset || !self.has_offset)
    }

    fn lod(&self, Sampler { target, shadow, .. }: Sampler, stage: StageKind) -> Option<LodSource> {
        Some(match (self.verb, self.level) {
            ("textureSize", "") if !self.projects && !self.has_offset => LodSource::Size,
            ("texelFetch", "") if !self.projects && !shadow && target != Target::Cube => LodSource::Texel,
            ("textureSize" | "texelFetch", _) => return None,
            _ if !target.filters() => return None,
            (_, "") if stage == StageKind::Fragment => LodSource::Implicit,
            (_, "") => LodSource::Base,
            (_, "Lod") if target.has_levels() && !(shadow && target.coordinates() == 3) => {
                LodSource::Explicit
            }
            (_, "Grad") => LodSource::Gradients,
            _ => return None,
        })
    }

    fn is_offered(&self, sampler: Sampler, stage: StageKind, language: Language) -> bool {
        let Sampler { target, shadow, scalar } = sampler;
        let is_array_shadow = shadow && target == Target::D2Array;
        let feature = match (self.vendor, self.verb, self.level, self.target) {
            (.., "", None) if is_array_shadow && self.has_offset => {
                return language.has(Feature::GenericLookups) && language.has(Feature::ArrayShadowOffsets);
            }
            (.., None) => Feature::GenericLookups,
            ("", ..) => return self.is_offered_with_target(sampler, stage, language),
            _ if scalar.is_integer() => return false,
            ("ARB", _, "Grad", _) if !(shadow && target == Target::Cube) => Feature::SuffixedGradients,
            ("EXT", "texture", "Lod" | "Grad", Some(Target::D2 | Target::Cube)) => Feature::EsLodLookups,
            ("EXT", "shadow", "", Some(Target::D2)) => Feature::EsShadowLookups,
            _ => return false,
        };
        language.has(feature)
    }

    /// For a name with a target and no vendor.
    fn is_offered_with_target(&self, sampler: Sampler, stage: StageKind, language: Language) -> bool {
        let Sampler { target, shadow, scalar } = sampler;
        let is_shader4 = self.has_offset
            || self.level == "Grad"
            || scalar.is_integer()
            || matches!(self.verb, "textureSize" | "texelFetch")
            || shadow && target == Target::Cube;
        let needs = [
            (true, Feature::TargetedLookups),
            (is_shader4, Feature::Shader4Functions),
            (shadow, Feature::ShadowVectors),
            (self.level == "Lod" && stage == StageKind::Fragment && !target.is_array(), Feature::FragmentLod),
        ];
        needs.iter().all(|&(applies, feature)| !applies || language.has(feature))
    }
}

impl TextureFunction {
    /// The overload that a call with `arguments` can mean, and its parameter types.
    pub fn find(
        name: &str,
        arguments: &[Type],
        stage: StageKind,
        language: Language,
    ) -> Option<(Self, Vec<Type>)> {
        let [Type::Sampler(sampler), ..] = *arguments else {
            return None;
        };
        let name = Name::split(name)?;
        let function = Self {
            sampler,
            gives_scalar: sampler.shadow && (name.target.is_none() || name.vendor == "EXT"),
            projects: name.projects,
            lod: name.lod(sampler, stage)?,
            offset_argument: None,
            offset: [0; 3],
        };
        (name.suits(sampler) && name.is_offered(sampler, stage, language))
            .then(|| function.overload(arguments, name.has_offset))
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
            _ if self.gives_scalar => Type::FLOAT,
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
