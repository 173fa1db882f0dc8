//! Gives the active attributes their locations (OpenGL 2.1 §2.15.3).

use rustc_hash::FxHashMap;

use super::unit::Unit;
use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::tree::Storage;
use crate::shader::glsl::types::Basic;
use crate::shader::{attribute, limits};

pub struct Attribute {
    pub name: String,
    pub ty: Basic,
    /// That of its first column. Built-in attributes have none.
    pub location: Option<usize>,
}

impl Attribute {
    /// The input components of its scalars, as `4 * slot + component`.
    pub(super) fn components(&self) -> impl Iterator<Item = usize> {
        let locations = self.location.into_iter().flat_map(|first| first..first + self.ty.columns);
        locations.map(attribute::generic).flat_map(|slot| 4 * slot..4 * slot + self.ty.rows)
    }
}

pub fn assign(vertex: &Unit, bindings: &FxHashMap<String, usize>) -> Result<Vec<Attribute>> {
    let active = vertex
        .globals
        .iter()
        .filter(|variable| variable.storage == Storage::Attribute && variable.is_active());
    let mut attributes: Vec<Attribute> = active
        .filter_map(|variable| {
            Some(Attribute { name: variable.name.clone(), ty: variable.ty.basic()?, location: None })
        })
        .collect();
    // Generic attribute 0 is the vertex position.
    let mut taken = u32::from(attributes.iter().any(|attribute| attribute.name == "gl_Vertex"));
    let mut generic: Vec<_> =
        attributes.iter_mut().filter(|attribute| !attribute.name.starts_with("gl_")).collect();
    // Bound ones first, then the widest, which need their locations in a row.
    generic.sort_by_key(|attribute| {
        (!bindings.contains_key(&attribute.name), usize::MAX - attribute.ty.columns)
    });
    for attribute in generic {
        let span = |first: usize| ((1 << attribute.ty.columns) - 1) << first;
        let mut fitting = 0..=limits::VERTEX_ATTRIBUTES - attribute.ty.columns;
        let found = match bindings.get(&attribute.name) {
            Some(bound) => fitting.find(|first| first == bound),
            None => fitting.find(|&first| taken & span(first) == 0),
        };
        let Some(first) = found else {
            return link_error(format!("there is no room for attribute `{}`", attribute.name));
        };
        taken |= span(first);
        attribute.location = found;
    }
    Ok(attributes)
}
