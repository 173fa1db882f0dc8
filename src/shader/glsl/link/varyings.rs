//! Matches the varyings of the two stages and packs them into slots (GLSL 1.20 §4.3.6).

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::unit::Unit;
use crate::shader::glsl::builtin::Binding;
use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::tree::{Storage, Variable};
use crate::shader::{Executable, limits, varying};

#[derive(Default)]
pub struct Varyings {
    /// The components, as `4 * slot + component`, of each varying that the fragment stage uses.
    pub components: FxHashMap<String, Range<usize>>,
    pub centroid_slots: u32,
}

fn check_match(input: &Variable, output: &Variable, all_invariant: bool, language: Language) -> Result<()> {
    let name = &input.name;
    if output.ty != input.ty {
        return link_error(format!("varying `{name}` is declared as {} and as {}", output.ty, input.ty));
    }
    if (output.centroid != input.centroid && !language.has(Feature::CentroidInOneStage))
        || (output.invariant != input.invariant
            && !all_invariant
            && !language.has(Feature::InvariantInOneStage))
    {
        return link_error(format!("varying `{name}` has different qualifiers in the two stages"));
    }
    Ok(())
}

fn varyings_of<'a>(unit: &'a Unit) -> impl Iterator<Item = &'a Variable> {
    unit.globals.iter().filter(|variable| variable.storage == Storage::Varying)
}

pub fn pack(vertex: Option<&Unit>, fragment: &Unit, language: Language) -> Result<Varyings> {
    let outputs: FxHashMap<_, _> =
        vertex.into_iter().flat_map(varyings_of).map(|output| (&output.name, output)).collect();
    let all_invariant =
        vertex.iter().flat_map(|unit| &unit.shaders).any(|shader| shader.language.all_invariant);
    let mut inputs: Vec<_> = varyings_of(fragment).collect();
    inputs.sort_by_key(|input| input.centroid);
    let (mut varyings, mut next) = (Varyings::default(), 4 * varying::USER);
    for input in inputs {
        let (mut first, size) = (next, input.needed_type().size());
        if let Some(Binding::Input(slot)) = input.binding {
            first = 4 * slot;
        } else {
            if let Some(output) = outputs.get(&input.name) {
                check_match(input, output, all_invariant, language)?;
            }
            if !input.is_active() || vertex.is_none() {
                continue;
            }
            next += size;
            if next > 4 * varying::USER + limits::VARYING_COMPONENTS {
                return link_error(format!(
                    "the varyings have more than {} components",
                    limits::VARYING_COMPONENTS
                ));
            }
            varyings.components.insert(input.name.clone(), first..next);
        }
        for component in (first..first + size).filter(|_| input.centroid) {
            varyings.centroid_slots |= 1 << (component / 4);
        }
    }
    Ok(varyings)
}

impl Varyings {
    /// Reading a varying that the vertex stage never writes is an error, unless nothing comes of it.
    pub fn check_written(&self, vertex: &Unit, fragment: &Executable) -> Result<()> {
        let is_read =
            |components: &Range<usize>| fragment.inputs.iter().any(|port| components.contains(&port.index()));
        let output = |name: &str| varyings_of(vertex).find(|output| output.name == name);
        let read = self.components.iter().filter(|(_, components)| is_read(components)).map(|(name, _)| name);
        match read.filter(|name| !output(name).is_some_and(|output| output.written)).min() {
            Some(name) if output(name).is_none() => {
                link_error(format!("the vertex shader does not declare varying `{name}`"))
            }
            Some(name) => {
                link_error(format!("varying `{name}` is read, but the vertex shader never writes it"))
            }
            None => Ok(()),
        }
    }
}
