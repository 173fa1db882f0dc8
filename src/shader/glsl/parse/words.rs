//! Which words a dialect leaves free as names (GLSL 3.30 §3.6, GLSL ES 1.00 §3.7, GLSL ES 3.00 §3.8).

use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::types::{Sampler, Type};

pub const LONGEST_ES_NAME: usize = 1024;

/// Those of every dialect, less the names of types.
const KEYWORDS: &str = "attribute const uniform varying break continue do for while if else in out inout true false \
    discard return struct";

/// Each row has the feature that frees its words.
const RESERVED_WORDS: [(Feature, &str); 8] = [
    (
        Feature::ReservedWordsAsNames,
        "asm class union enum typedef template this packed goto switch default inline noinline volatile public \
        static extern external interface long short half fixed unsigned input output hvec2 hvec3 hvec4 dvec2 dvec3 \
        dvec4 fvec2 fvec3 fvec4 sampler3DRect sizeof cast namespace using",
    ),
    (Feature::QualifiersAsNames, "invariant lowp mediump highp precision"),
    (Feature::CentroidAsName, "centroid"),
    (Feature::RowMajorAsName, "row_major"),
    (
        Feature::ThirdVersionWordsAsNames,
        "smooth noperspective case common partition active filter samplerBuffer isamplerBuffer usamplerBuffer",
    ),
    (Feature::ShadowImagesAsNames, "image1DShadow image2DShadow image1DArrayShadow image2DArrayShadow"),
    (Feature::FirstEsWordsAsNames, "flat superp double"),
    (
        Feature::ThirdEsWordsAsNames,
        "coherent restrict readonly writeonly resource atomic_uint patch sample subroutine",
    ),
];

/// GLSL ES 1.00 reserves these types of desktop GLSL 1.10.
const FIRST_DESKTOP_SAMPLERS: &str =
    "sampler1D sampler3D sampler1DShadow sampler2DShadow sampler2DRect sampler2DRectShadow";
const IMAGE_TARGETS: &str = "1D 2D 3D Cube 1DArray 2DArray Buffer";

fn is_among(word: &str, list: &str) -> bool {
    // The search for a substring is the faster one, and rules out most names.
    list.contains(word) && list.split(' ').any(|listed| listed == word)
}

fn is_image_type(word: &str) -> bool {
    word.split_once("image")
        .is_some_and(|(kind, target)| ["", "i", "u"].contains(&kind) && is_among(target, IMAGE_TARGETS))
}

/// The feature that a dialect needs for `word` to be a name, if it needs one.
fn freeing_feature(word: &str, language: Language) -> Option<Feature> {
    match RESERVED_WORDS.iter().find(|(_, words)| is_among(word, words)) {
        Some((feature, _)) => Some(*feature),
        None if is_image_type(word) => Some(Feature::ThirdVersionWordsAsNames),
        None if language.is_es && is_among(word, FIRST_DESKTOP_SAMPLERS) => {
            Some(Feature::FirstEsWordsAsNames)
        }
        None if Sampler::named(word).is_some() => Some(Feature::ThirdEsWordsAsNames),
        None if word == "layout" && language.has(Feature::Layouts) => Some(Feature::ReservedWordsAsNames),
        None => None,
    }
}

pub fn is_name(word: &str, language: Language) -> bool {
    !is_among(word, KEYWORDS)
        && freeing_feature(word, language).is_none_or(|feature| language.has(feature))
        && Type::from_keyword(word, language).is_none()
}
