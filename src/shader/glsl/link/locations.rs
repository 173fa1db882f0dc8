//! Gives attributes and a fragment's outputs their locations (OpenGL 3.3 §2.11.3, §3.9.2).

use super::Requests;
use super::unit::Unit;
use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::tree::{Storage, Variable};
use crate::shader::glsl::types::Basic;
use crate::shader::{attribute, limits, output};

/// An active attribute, or an output of the fragment shader.
pub struct Located {
    pub name: String,
    /// That of one element.
    pub ty: Basic,
    pub array_length: Option<usize>,
    /// That of its first column. Built-in variables have none.
    pub location: Option<usize>,
    /// Which of blending's two sources an output is.
    pub index: usize,
}

impl Located {
    /// `wanted` is the location and the index that the program has asked for.
    fn new(variable: &Variable, wanted: Option<[usize; 2]>) -> Option<Self> {
        let wanted = variable
            .passing
            .location
            .map(|location| [location, variable.passing.index.unwrap_or(0)])
            .or(wanted);
        Some(Self {
            name: variable.name.clone(),
            ty: variable.ty.without_array().basic()?,
            array_length: variable.ty.element().filter(|_| variable.ty.is_array()).map(|(_, length)| length),
            location: wanted.map(|[location, _]| location),
            index: wanted.map_or(0, |[_, index]| index),
        })
    }

    fn width(&self) -> usize {
        self.ty.columns * self.array_length.unwrap_or(1)
    }

    fn components(&self, slot: impl Fn(usize) -> usize) -> impl Iterator<Item = usize> {
        let locations = self.location.into_iter().flat_map(|first| first..first + self.width());
        locations.map(slot).flat_map(|slot| 4 * slot..4 * slot + self.ty.rows)
    }

    /// Those of its scalars, as `4 * slot + component`.
    pub(super) fn attribute_components(&self) -> impl Iterator<Item = usize> {
        self.components(attribute::generic)
    }

    pub(super) fn output_components(&self) -> impl Iterator<Item = usize> {
        self.components(|location| {
            location + if self.index == 0 { output::COLOR } else { output::SECOND_COLOR }
        })
    }
}

/// `room` is by index, and `taken` has a bit for each location of index zero that is in use.
fn assign(variables: &mut [Located], room: [usize; 2], taken: u32, may_alias: bool) -> Result<()> {
    let (mut own, mut taken): (Vec<_>, _) =
        (variables.iter_mut().filter(|variable| !variable.name.starts_with("gl_")).collect(), [taken, 0]);
    // Those with a location go first, then the widest, which need theirs in a row.
    own.sort_by_key(|variable| (variable.location.is_none(), usize::MAX - variable.width()));
    for variable in own {
        let (width, taken) = (variable.width(), &mut taken[variable.index]);
        let span = |first: usize| ((1 << width) - 1) << first;
        let suits = |&first: &usize| {
            variable.location.is_none_or(|wanted| wanted == first)
                && (*taken & span(first) == 0 || may_alias && variable.location.is_some())
        };
        let Some(first) = (0..(room[variable.index] + 1).saturating_sub(width)).find(suits) else {
            return link_error(format!("there is no room for `{}` at its location", variable.name));
        };
        (variable.location, *taken) = (Some(first), *taken | span(first));
    }
    Ok(())
}

pub fn attributes(vertex: &Unit, requests: &Requests, language: Language) -> Result<Vec<Located>> {
    let located = |variable: &Variable| {
        Located::new(variable, requests.attributes.get(&variable.name).map(|location| [*location, 0]))
    };
    if !language.has(Feature::AliasedAttributes) {
        // Even those that are not active must be apart.
        let mut placed: Vec<_> =
            vertex.stored_as(Storage::Input).filter_map(located).filter(|it| it.location.is_some()).collect();
        assign(&mut placed, [limits::VERTEX_ATTRIBUTES, 0], 0, false)?;
    }
    let mut attributes: Vec<_> = vertex
        .stored_as(Storage::Input)
        .filter(|variable| variable.is_active())
        .filter_map(located)
        .collect();
    // Generic attribute 0 is the vertex position.
    let taken = attributes.iter().any(|attribute| attribute.name == "gl_Vertex").into();
    assign(&mut attributes, [limits::VERTEX_ATTRIBUTES, 0], taken, language.has(Feature::AliasedAttributes))
        .map(|()| attributes)
}

pub fn outputs(fragment: &Unit, requests: &Requests, language: Language) -> Result<Vec<Located>> {
    let written = fragment.globals.iter().filter(|variable| variable.is_output());
    for one in written.clone() {
        if let Some(other) = written.clone().find(|other| other.rivals(one)) {
            return link_error(format!("the fragment shaders write both {} and {}", one.name, other.name));
        }
    }
    let located = |variable: &Variable| {
        let wanted =
            requests.outputs.get(&variable.name).or(requests.outputs.get(&format!("{}[0]", variable.name)));
        Located::new(variable, wanted.copied())
    };
    let declared = fragment.stored_as(Storage::Output).filter(|variable| variable.binding.is_none());
    let all = place_outputs(declared.clone().filter_map(located).collect(), language);
    if all.is_ok() || !language.has(Feature::IdleOutputs) {
        return all;
    }
    place_outputs(declared.filter(|variable| variable.used).filter_map(located).collect(), language)
}

fn place_outputs(mut outputs: Vec<Located>, language: Language) -> Result<Vec<Located>> {
    if language.is_es && outputs.len() > 1 && outputs.iter().any(|output| output.location.is_none()) {
        return link_error("each of several outputs needs a location");
    }
    assign(&mut outputs, [limits::DRAW_BUFFERS, 1], 0, false).map(|()| outputs)
}
