//! The built-in uniforms (GLSL 1.20 §7.5).

use std::ops::Range;

use crate::ir::state::StateVector::{self, *};
use crate::ir::state::{Matrix, Side, Term};
use crate::shader::glsl::language::Language;
use crate::shader::glsl::types::{Field, Type};
use crate::shader::limits;

/// The type of a built-in uniform, by the name of its structure.
pub fn structure_type(name: &str, language: Language) -> Option<Type> {
    let example = match name.strip_prefix("gl_")? {
        "MaterialParameters" => "FrontMaterial",
        "LightModelProducts" => "FrontLightModelProduct",
        "LightProducts" => "FrontLightProduct",
        other => other.strip_suffix("Parameters")?,
    };
    let ty = uniform(example, language)?.0.without_array().clone();
    matches!(&ty, Type::Struct(structure) if structure.name == name).then_some(ty)
}

/// A type, and where each of its scalars comes from.
pub struct State(pub Type, pub Vec<(StateVector, usize)>);

fn part(vector: StateVector, components: Range<usize>) -> State {
    State(Type::vec(components.len()), components.map(|component| (vector, component)).collect())
}

fn whole(vector: StateVector) -> State {
    part(vector, 0..4)
}

fn array(length: usize, element: impl Fn(u8) -> State) -> State {
    State(element(0).0.array(length), (0..length as u8).flat_map(|index| element(index).1).collect())
}

fn structure<'a>(name: &str, fields: impl IntoIterator<Item = (&'a str, State)>) -> State {
    let (members, scalars): (Vec<_>, Vec<_>) =
        fields.into_iter().map(|(name, State(ty, scalars))| (Field::new(name, ty), scalars)).unzip();
    State(Type::structure(name, members), scalars.concat())
}

/// Float fields that name the first components of `vector`.
fn floats(
    vector: StateVector,
    names: &'static [&'static str],
) -> impl Iterator<Item = (&'static str, State)> {
    names.iter().enumerate().map(move |(i, &name)| (name, part(vector, i..i + 1)))
}

fn terms(vector: impl Fn(Term) -> StateVector) -> [(&'static str, State); 3] {
    [("ambient", Term::Ambient), ("diffuse", Term::Diffuse), ("specular", Term::Specular)]
        .map(|(name, term)| (name, whole(vector(term))))
}

const ATTENUATIONS: [&str; 3] = ["constantAttenuation", "linearAttenuation", "quadraticAttenuation"];
const DISTANCE_ATTENUATIONS: [&str; 3] =
    ["distanceConstantAttenuation", "distanceLinearAttenuation", "distanceQuadraticAttenuation"];

/// `name` lacks its `gl_`.
pub fn uniform(name: &str, language: Language) -> Option<State> {
    Some(match name {
        "DepthRange" => structure("gl_DepthRangeParameters", floats(DepthRange, &["near", "far", "diff"])),
        _ if !language.has_fixed_function() => return None,
        "NormalMatrix" => matrix(Matrix::ModelView, true, true, 3),
        "NormalScale" => part(NormalScale, 0..1),
        "ClipPlane" => array(limits::CLIP_PLANES, |plane| whole(ClipPlane(plane))),
        "Point" => {
            let sizes = floats(PointSize, &["size", "sizeMin", "sizeMax", "fadeThresholdSize"]);
            structure("gl_PointParameters", sizes.chain(floats(PointAttenuation, &DISTANCE_ATTENUATIONS)))
        }
        "LightSource" => array(limits::LIGHTS, light_source),
        "LightModel" => structure("gl_LightModelParameters", [("ambient", whole(LightModelAmbient))]),
        "TextureEnvColor" => array(limits::TEXTURE_COORDS, |unit| whole(TextureEnvColor(unit))),
        "Fog" => {
            let parameters = floats(FogParameters, &["density", "start", "end", "scale"]);
            structure("gl_FogParameters", [("color", whole(FogColor))].into_iter().chain(parameters))
        }
        _ => return sided(name).or_else(|| plane(name)).or_else(|| named_matrix(name)),
    })
}

fn light_source(light: u8) -> State {
    let rest = [
        ("position", whole(LightPosition(light))),
        ("halfVector", whole(HalfVector(light))),
        ("spotDirection", part(SpotDirection(light), 0..3)),
        ("spotExponent", part(LightAttenuation(light), 3..4)),
        ("spotCutoff", part(SpotCutoff(light), 0..1)),
        ("spotCosCutoff", part(SpotDirection(light), 3..4)),
    ];
    let fields = terms(|term| Light(light, term)).into_iter().chain(rest);
    structure("gl_LightSourceParameters", fields.chain(floats(LightAttenuation(light), &ATTENUATIONS)))
}

fn sided(name: &str) -> Option<State> {
    let front = name.strip_prefix("Front");
    let side = if front.is_some() { Side::Front } else { Side::Back };
    Some(match front.or(name.strip_prefix("Back"))? {
        "Material" => {
            let colors =
                [("emission", whole(Emission(side)))].into_iter().chain(terms(|term| Material(side, term)));
            structure("gl_MaterialParameters", colors.chain(floats(Shininess(side), &["shininess"])))
        }
        "LightModelProduct" => structure("gl_LightModelProducts", [("sceneColor", whole(SceneColor(side)))]),
        "LightProduct" => array(limits::LIGHTS, |light| {
            structure("gl_LightProducts", terms(|term| LightProduct(light, side, term)))
        }),
        _ => return None,
    })
}

fn plane(name: &str) -> Option<State> {
    let (space, letter) = name.split_once("Plane")?;
    let coordinate = ["S", "T", "R", "Q"].iter().position(|&known| known == letter)? as u8;
    match space {
        "Eye" => Some(array(limits::TEXTURE_COORDS, |unit| whole(EyePlane { unit, coordinate }))),
        "Object" => Some(array(limits::TEXTURE_COORDS, |unit| whole(ObjectPlane { unit, coordinate }))),
        _ => None,
    }
}

fn matrix(matrix: Matrix, inverse: bool, transpose: bool, size: usize) -> State {
    // GLSL goes by columns, which are the rows of the transpose.
    let column = |row| part(MatrixRow { matrix, inverse, transpose: !transpose, row }, 0..size);
    State(Type::matrix(size, size), array(size, column).1)
}

fn named_matrix(name: &str) -> Option<State> {
    let (which, variant) = name.split_once("Matrix")?;
    let variant =
        ["", "Inverse", "Transpose", "InverseTranspose"].iter().position(|&known| known == variant)?;
    let of = |which| matrix(which, variant & 1 != 0, variant & 2 != 0, 4);
    Some(match which {
        "ModelView" => of(Matrix::ModelView),
        "Projection" => of(Matrix::Projection),
        "ModelViewProjection" => of(Matrix::ModelViewProjection),
        "Texture" => array(limits::TEXTURE_COORDS, |unit| of(Matrix::Texture(unit))),
        _ => return None,
    })
}
