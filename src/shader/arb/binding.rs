//! What programs can bind names to: attributes, results, constants and GL state
//! (ARB_vertex_program §2.14.3, ARB_fragment_program §3.11.3).

use std::ops::RangeInclusive;

use super::lexer::{Result, Tokens};
use crate::ir::state::{Matrix, Side, StateVector, Term};
use crate::shader::StageKind::{self, Fragment, Vertex};
use crate::shader::{attribute, limits, output, varying};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Parameter {
    Constant([u32; 4]),
    State(StateVector),
}

/// Reads on from after `vertex` or `fragment`, and gives the input slot.
pub fn attribute(tokens: &mut Tokens, stage: StageKind) -> Result<usize> {
    let [color, fog, tex_coord, position] = match stage {
        Vertex => [attribute::COLOR, attribute::FOG, attribute::TEX_COORD, attribute::POSITION],
        _ => [varying::COLOR, varying::FOG, varying::TEX_COORD, varying::FRAG_COORD],
    };
    Ok(match tokens.member(&["color", "fogcoord", "texcoord", "position"]) {
        Some(0) => color + color_kind(tokens),
        Some(1) => fog,
        Some(2) => tex_coord + tokens.optional_index(limits::TEXTURE_COORDS)?,
        Some(_) => position,
        None if stage == Vertex && tokens.member(&["attrib"]).is_some() => {
            attribute::GENERIC + tokens.index(limits::VERTEX_ATTRIBUTES)?
        }
        None => tokens.property(|name| (stage == Vertex && name == "normal").then_some(attribute::NORMAL))?,
    })
}

/// The slot of a secondary colour follows that of its primary one.
fn color_kind(tokens: &mut Tokens) -> usize {
    tokens.member(&["primary", "secondary"]).unwrap_or(0)
}

fn side(tokens: &mut Tokens) -> Side {
    if tokens.member(&["front", "back"]) == Some(1) { Side::Back } else { Side::Front }
}

/// Reads on from after `result`, and gives the output slot.
pub fn result(tokens: &mut Tokens, stage: StageKind, draw_buffers: bool) -> Result<usize> {
    let is_color = tokens.member(&["color"]).is_some();
    match stage {
        Fragment if is_color && draw_buffers => {
            Ok(output::COLOR + tokens.optional_index(limits::DRAW_BUFFERS)?)
        }
        Fragment if is_color => Ok(output::COLOR),
        Fragment => tokens.property(|name| (name == "depth").then_some(output::DEPTH)),
        _ if is_color => {
            let primary = if side(tokens) == Side::Back { varying::BACK_COLOR } else { varying::COLOR };
            Ok(primary + color_kind(tokens))
        }
        Vertex if tokens.member(&["texcoord"]).is_some() => {
            Ok(varying::TEX_COORD + tokens.optional_index(limits::TEXTURE_COORDS)?)
        }
        _ => tokens.property(|name| match name {
            "position" => Some(varying::POSITION),
            "fogcoord" => Some(varying::FOG),
            "pointsize" => Some(varying::POINT_SIZE),
            _ => None,
        }),
    }
}

/// One parameter, or several if `in_array` allows ranges and whole matrices.
pub fn parameters(tokens: &mut Tokens, stage: StageKind, in_array: bool) -> Result<Vec<Parameter>> {
    let vectors = if tokens.eat("program") {
        let is_env = tokens.property(|name| ["local", "env"].iter().position(|&known| known == name))? == 1;
        let indices = range(
            tokens,
            if is_env { limits::ARB_ENV_PARAMETERS } else { limits::ARB_LOCAL_PARAMETERS },
            in_array,
        )?;
        indices
            .map(
                |index| {
                    if is_env { StateVector::Env(index as u16) } else { StateVector::Local(index as u16) }
                },
            )
            .collect()
    } else if !tokens.eat("state") {
        return Ok(vec![Parameter::Constant(constant(tokens)?.map(f32::to_bits))]);
    } else if tokens.member(&["matrix"]).is_some() {
        matrix_rows(tokens, in_array)?
    } else {
        vec![state(tokens, stage)?]
    };
    Ok(vectors.into_iter().map(Parameter::State).collect())
}

fn constant(tokens: &mut Tokens) -> Result<[f32; 4]> {
    if !tokens.eat("{") {
        return Ok([tokens.signed_number()?; 4]);
    }
    let mut vector = [0.0, 0.0, 0.0, 1.0];
    for (index, component) in vector.iter_mut().enumerate() {
        if index > 0 && !tokens.eat(",") {
            break;
        }
        *component = tokens.signed_number()?;
    }
    tokens.expect("}").map(|()| vector)
}

fn range(tokens: &mut Tokens, limit: usize, in_array: bool) -> Result<RangeInclusive<usize>> {
    tokens.expect("[")?;
    let first = tokens.integer_below(limit)?;
    let last = if in_array && tokens.eat("..") { tokens.integer_below(limit)? } else { first };
    if last < first {
        return tokens.error("the range runs backwards");
    }
    tokens.expect("]").map(|()| first..=last)
}

fn matrix_rows(tokens: &mut Tokens, in_array: bool) -> Result<Vec<StateVector>> {
    let matrix = match tokens.member(&["modelview", "texture", "program", "projection"]) {
        Some(0) => tokens.optional_index(1).map(|_| Matrix::ModelView)?,
        Some(1) => Matrix::Texture(tokens.optional_index(limits::TEXTURE_COORDS)? as u8),
        Some(2) => Matrix::Program(tokens.index(limits::ARB_MATRICES)? as u8),
        Some(_) => Matrix::Projection,
        None => tokens.property(|name| (name == "mvp").then_some(Matrix::ModelViewProjection))?,
    };
    let modifier = tokens.member(&["inverse", "transpose", "invtrans"]);
    let (inverse, transpose) = (matches!(modifier, Some(0 | 2)), matches!(modifier, Some(1 | 2)));
    let rows = match tokens.member(&["row"]) {
        Some(_) => range(tokens, 4, in_array)?,
        None if in_array => 0..=3,
        None => return tokens.unexpected("`.row`"),
    };
    Ok(rows.map(|row| StateVector::MatrixRow { matrix, inverse, transpose, row: row as u8 }).collect())
}

fn term(name: &str) -> Option<Term> {
    match name {
        "ambient" => Some(Term::Ambient),
        "diffuse" => Some(Term::Diffuse),
        "specular" => Some(Term::Specular),
        _ => None,
    }
}

fn state(tokens: &mut Tokens, stage: StageKind) -> Result<StateVector> {
    use StateVector::*;
    let only = |wanted: &'static str, vector| move |name: &str| (name == wanted).then_some(vector);
    let either = |first: (&'static str, _), second: (&'static str, _)| {
        move |name: &str| only(first.0, first.1)(name).or(only(second.0, second.1)(name))
    };
    tokens.expect(".")?;
    let at_name = *tokens;
    match (tokens.next(), stage) {
        ("material", _) => {
            let side = side(tokens);
            let other = either(("emission", Emission(side)), ("shininess", Shininess(side)));
            tokens.property(|name| term(name).map(|term| Material(side, term)).or(other(name)))
        }
        ("light", _) => light(tokens),
        ("lightmodel", _) if tokens.member(&["ambient"]).is_some() => Ok(LightModelAmbient),
        ("lightmodel", _) => {
            let side = side(tokens);
            tokens.property(only("scenecolor", SceneColor(side)))
        }
        ("lightprod", _) => {
            Ok(LightProduct(tokens.index(limits::LIGHTS)? as u8, side(tokens), tokens.property(term)?))
        }
        ("fog", _) => tokens.property(either(("color", FogColor), ("params", FogParameters))),
        ("point", Vertex) => tokens.property(either(("size", PointSize), ("attenuation", PointAttenuation))),
        ("texgen", Vertex) => texture_plane(tokens),
        ("clip", Vertex) => {
            let plane = tokens.index(limits::CLIP_PLANES)? as u8;
            tokens.property(only("plane", ClipPlane(plane)))
        }
        ("texenv", Fragment) => {
            let unit = tokens.optional_index(limits::TEXTURE_COORDS)? as u8;
            tokens.property(only("color", TextureEnvColor(unit)))
        }
        ("depth", Fragment) => tokens.property(only("range", DepthRange)),
        _ => at_name.unexpected("state that this kind of program can read"),
    }
}

fn light(tokens: &mut Tokens) -> Result<StateVector> {
    let light = tokens.index(limits::LIGHTS)? as u8;
    if tokens.member(&["spot"]).is_some() {
        return tokens.property(|name| (name == "direction").then_some(StateVector::SpotDirection(light)));
    }
    tokens.property(|name| match name {
        "position" => Some(StateVector::LightPosition(light)),
        "attenuation" => Some(StateVector::LightAttenuation(light)),
        "half" => Some(StateVector::HalfVector(light)),
        _ => term(name).map(|term| StateVector::Light(light, term)),
    })
}

fn texture_plane(tokens: &mut Tokens) -> Result<StateVector> {
    let unit = tokens.optional_index(limits::TEXTURE_COORDS)? as u8;
    let is_eye = tokens.property(|name| ["object", "eye"].iter().position(|&known| known == name))? == 1;
    let coordinate =
        tokens.property(|name| ["s", "t", "r", "q"].iter().position(|&known| known == name))? as u8;
    Ok(if is_eye {
        StateVector::EyePlane { unit, coordinate }
    } else {
        StateVector::ObjectPlane { unit, coordinate }
    })
}
