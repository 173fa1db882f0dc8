//! Finds the outputs that transform feedback records (OpenGL 3.3 §2.11.6).

use std::ops::Range;

use super::Requests;
use super::unit::Unit;
use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::tree::{Storage, Variable};
use crate::shader::glsl::types::{Basic, Type};
use crate::shader::limits;

pub struct Recorded {
    pub name: String,
    /// That of one element.
    pub ty: Basic,
    /// Which global variable it is part of, and which of its scalars.
    pub(super) global: usize,
    pub scalars: Range<usize>,
}

/// Follows subscripts and fields, as in `[1].color`. Gives the type, and the first scalar.
fn part(ty: &Type, path: &str) -> Option<(Type, usize)> {
    let (inner, offset, rest) = match (ty, path.as_bytes().first()) {
        (_, None) => return Some((ty.clone(), 0)),
        (Type::Array(element, length), Some(b'[')) => {
            let (digits, rest) = path[1..].split_once(']')?;
            (&**element, digits.parse::<usize>().ok().filter(|index| index < length)? * element.size(), rest)
        }
        (Type::Struct(structure), Some(b'.')) => {
            let (name, rest) = path[1..].split_at(path[1..].find(['.', '[']).unwrap_or(path.len() - 1));
            structure
                .fields
                .iter()
                .find(|field| field.name == name)
                .map(|field| (&field.ty, field.offset, rest))?
        }
        _ => return None,
    };
    part(inner, rest).map(|(ty, first)| (ty, offset + first))
}

/// What `name` says after naming `variable`.
fn path_within(name: &str, variable: &Variable) -> Option<String> {
    match &variable.block {
        Some((block, member)) if block.length.is_some() => {
            let (subscript, rest) = name
                .strip_prefix(&block.name)?
                .split_once('.')
                .filter(|(subscript, _)| !subscript.is_empty())?;
            Some(format!("{subscript}{}", rest.strip_prefix(&block.members[*member].name)?))
        }
        _ => name.strip_prefix(&variable.name).map(String::from),
    }
}

pub fn find(last: Option<&Unit>, requests: &Requests) -> Result<Vec<Recorded>> {
    let mut found = Vec::<Recorded>::new();
    for name in &requests.feedback {
        let globals = last.iter().flat_map(|unit| unit.globals.iter().enumerate());
        let mut outputs = globals.filter(|(_, variable)| variable.storage == Storage::Output);
        let Some(new) = outputs.find_map(|(global, variable)| {
            let (ty, first) = part(&variable.ty, &path_within(name, variable)?)?;
            Some(Recorded {
                name: name.clone(),
                ty: ty.without_array().basic()?,
                global,
                scalars: first..first + ty.size(),
            })
        }) else {
            return link_error(format!("there is no output `{name}` for transform feedback"));
        };
        if found.iter().any(|old| {
            old.global == new.global
                && old.scalars.start < new.scalars.end
                && new.scalars.start < old.scalars.end
        }) {
            return link_error(format!("transform feedback records `{name}` twice"));
        }
        found.push(new);
    }
    let sizes = found.iter().map(|recorded| recorded.scalars.len());
    let fits = sizes.clone().sum::<usize>() <= limits::FEEDBACK_COMPONENTS
        && !(requests.separates_feedback && sizes.max() > Some(limits::SEPARATE_FEEDBACK_COMPONENTS));
    if fits { Ok(found) } else { link_error("transform feedback records too many components") }
}
