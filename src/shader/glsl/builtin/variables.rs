//! The built-in variables and constants (GLSL 3.30 §7), made when a shader first names one.

use std::sync::Arc;

use super::state::{State, uniform};
use crate::ir::state::StateVector;
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::tree::{Storage, Variable};
use crate::shader::glsl::types::{Type, UNSIZED};
use crate::shader::{StageKind, attribute, limits, output, varying};
use crate::texture::{MAX_IMAGE_UNITS, MAX_TEXEL_OFFSETS};

/// The instance name of a geometry shader's `gl_PerVertex`.
pub const GEOMETRY_INPUTS: &str = "gl_in";
/// The limit of `gl_TexCoord`, and of `gl_ClipDistance`.
pub const LONGEST_ARRAY: usize = limits::TEXTURE_COORDS;
const _: () = assert!(limits::CLIP_PLANES == LONGEST_ARRAY);

#[derive(Clone)]
pub enum Binding {
    /// Its first component, as `4 * slot + component`.
    Port(usize),
    /// The vector and component of each scalar.
    State(Arc<[(StateVector, usize)]>),
}

/// A member of `gl_in` is named as `gl_in.gl_Position`.
pub fn variable(name: &str, stage: StageKind, language: Language) -> Option<Variable> {
    let short = name.strip_prefix("gl_")?;
    if let Some(value) = constant(short, language) {
        let initial = Some([value].into());
        return Some(Variable {
            read_only: true,
            is_constant: true,
            initial,
            ..Variable::new(name, Type::INT, Storage::Global)
        });
    }
    if let Some(State(ty, scalars)) = uniform(short, language) {
        return Some(Variable {
            binding: Some(Binding::State(scalars.into())),
            ..Variable::new(name, ty, Storage::Uniform)
        });
    }
    let (input, output) = match stage {
        StageKind::Vertex => (vertex_input(short, language), per_vertex(short, language)),
        StageKind::Geometry => (geometry_input(short, language), geometry_output(short, language)),
        StageKind::Fragment => (fragment_input(short, language), fragment_output(short, language)),
    };
    let ((ty, first), storage) =
        input.map(|input| (input, Storage::Input)).or(output.map(|output| (output, Storage::Output)))?;
    Some(Variable { binding: Some(Binding::Port(first)), ..Variable::new(name, ty, storage) })
}

/// §7.3
fn constant(name: &str, language: Language) -> Option<u32> {
    let when = |feature, value: usize| language.has(feature).then_some(value as u32);
    let fixed = |value: usize| language.has_fixed_function().then_some(value as u32);
    let offset = |end: usize| language.has(Feature::GenericLookups).then_some(MAX_TEXEL_OFFSETS[end] as u32);
    match name {
        "MaxVertexAttribs" => Some(limits::VERTEX_ATTRIBUTES as u32),
        "MaxVertexTextureImageUnits" | "MaxTextureImageUnits" => Some(limits::TEXTURE_IMAGE_UNITS as u32),
        "MaxCombinedTextureImageUnits" => Some(MAX_IMAGE_UNITS as u32),
        "MaxDrawBuffers" => Some(limits::DRAW_BUFFERS as u32),
        "MaxLights" => fixed(limits::LIGHTS),
        "MaxClipPlanes" => fixed(limits::CLIP_PLANES),
        "MaxTextureUnits" | "MaxTextureCoords" => fixed(limits::TEXTURE_COORDS),
        "MaxVertexUniformComponents" | "MaxFragmentUniformComponents" => {
            when(Feature::Desktop, limits::UNIFORM_COMPONENTS)
        }
        "MaxVaryingFloats" => when(Feature::Desktop, limits::VARYING_COMPONENTS),
        "MaxVertexUniformVectors" | "MaxFragmentUniformVectors" => {
            when(Feature::EsConstants, limits::UNIFORM_COMPONENTS / 4)
        }
        "MaxVaryingVectors" => when(Feature::EsConstants, limits::VARYING_COMPONENTS / 4),
        "MaxVertexOutputVectors" | "MaxFragmentInputVectors" => {
            when(Feature::ThirdEsConstants, limits::VARYING_COMPONENTS / 4)
        }
        "MinProgramTexelOffset" => offset(0),
        "MaxProgramTexelOffset" => offset(1),
        "MaxClipDistances" => when(Feature::ClipDistances, limits::CLIP_PLANES),
        "MaxVaryingComponents" => when(Feature::ClipDistances, limits::VARYING_COMPONENTS),
        "MaxVertexOutputComponents"
        | "MaxGeometryInputComponents"
        | "MaxGeometryOutputComponents"
        | "MaxGeometryVaryingComponents"
        | "MaxFragmentInputComponents" => when(Feature::GeometryShaders, limits::VARYING_COMPONENTS),
        "MaxGeometryTextureImageUnits" => when(Feature::GeometryShaders, limits::TEXTURE_IMAGE_UNITS),
        "MaxGeometryOutputVertices" => when(Feature::GeometryShaders, limits::GEOMETRY_VERTICES),
        "MaxGeometryTotalOutputComponents" => when(Feature::GeometryShaders, limits::GEOMETRY_COMPONENTS),
        "MaxGeometryUniformComponents" => when(Feature::GeometryShaders, limits::UNIFORM_COMPONENTS),
        _ => None,
    }
}

/// A type, and its first component.
type Port = Option<(Type, usize)>;

fn port(ty: Type, slot: usize) -> Port {
    Some((ty, 4 * slot))
}

fn vertex_input(name: &str, language: Language) -> Port {
    let instance = Some((Type::INT, 4 * attribute::NUMBERS + 1));
    match name {
        "VertexID" if language.has(Feature::VertexNumber) => port(Type::INT, attribute::NUMBERS),
        "InstanceID" if language.has(Feature::InstanceNumber) => instance,
        "InstanceIDEXT" if language.has(Feature::EsInstanceNumber) => instance,
        "InstanceIDARB" if language.has(Feature::InstanceNumberWithSuffix) => instance,
        _ if !language.has_fixed_function() => None,
        "Vertex" => port(Type::vec(4), attribute::POSITION),
        "Normal" => port(Type::vec(3), attribute::NORMAL),
        "Color" => port(Type::vec(4), attribute::COLOR),
        "SecondaryColor" => port(Type::vec(4), attribute::SECONDARY),
        "FogCoord" => port(Type::FLOAT, attribute::FOG),
        _ => match name.strip_prefix("MultiTexCoord")?.as_bytes() {
            [unit @ b'0'..=b'7'] => port(Type::vec(4), attribute::TEX_COORD + usize::from(unit - b'0')),
            _ => None,
        },
    }
}

/// Whether `gl_PerVertex` has this member.
pub fn is_per_vertex(name: &str, language: Language) -> bool {
    name.strip_prefix("gl_").is_some_and(|short| per_vertex(short, language).is_some())
}

fn per_vertex(name: &str, language: Language) -> Port {
    match name {
        "Position" => port(Type::vec(4), varying::POSITION),
        "PointSize" => port(Type::FLOAT, varying::POINT_SIZE),
        "ClipDistance" | "TexCoord" | "FogFragCoord" => fragment_input(name, language),
        _ if !language.has_fixed_function() => None,
        "ClipVertex" => port(Type::vec(4), varying::CLIP_VERTEX),
        "FrontColor" => port(Type::vec(4), varying::COLOR),
        "BackColor" => port(Type::vec(4), varying::BACK_COLOR),
        "FrontSecondaryColor" => port(Type::vec(4), varying::SECONDARY),
        "BackSecondaryColor" => port(Type::vec(4), varying::BACK_SECONDARY),
        _ => None,
    }
}

fn geometry_input(name: &str, language: Language) -> Port {
    if name == "PrimitiveIDIn" {
        return port(Type::INT, varying::PRIMITIVE_ID);
    }
    per_vertex(name.strip_prefix("in.gl_")?, language).map(|(ty, first)| (ty.array(UNSIZED), first))
}

fn geometry_output(name: &str, language: Language) -> Port {
    match name {
        "PrimitiveID" => port(Type::INT, varying::PRIMITIVE_ID),
        "Layer" => port(Type::INT, varying::LAYER),
        _ => per_vertex(name, language),
    }
}

fn fragment_input(name: &str, language: Language) -> Port {
    match name {
        "FragCoord" => port(Type::vec(4), varying::FRAG_COORD),
        "FrontFacing" => port(Type::BOOL, varying::FRONT_FACING),
        "PointCoord" => port(Type::vec(2), varying::POINT_COORD),
        "ClipDistance" if language.has(Feature::ClipDistances) => {
            port(Type::FLOAT.array(UNSIZED), varying::CLIP_DISTANCE)
        }
        "PrimitiveID" if language.has(Feature::PrimitiveNumber) => port(Type::INT, varying::PRIMITIVE_ID),
        _ if !language.has_fixed_function() => None,
        "Color" => port(Type::vec(4), varying::COLOR),
        "SecondaryColor" => port(Type::vec(4), varying::SECONDARY),
        "FogFragCoord" => port(Type::FLOAT, varying::FOG),
        "TexCoord" => port(Type::vec(4).array(UNSIZED), varying::TEX_COORD),
        _ => None,
    }
}

fn fragment_output(name: &str, language: Language) -> Port {
    match name {
        "FragColor" if language.has(Feature::FragmentColor) => port(Type::vec(4), output::COLOR),
        "FragData" if language.has(Feature::FragmentColor) => {
            port(Type::vec(4).array(limits::DRAW_BUFFERS), output::COLOR)
        }
        "FragDepth" if language.has(Feature::FragmentDepth) => port(Type::FLOAT, output::DEPTH),
        "FragDepthEXT" if language.has(Feature::EsFragmentDepth) => port(Type::FLOAT, output::DEPTH),
        _ => None,
    }
}
