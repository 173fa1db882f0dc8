//! Finds the uniforms, attributes and varyings that only dead code reads, so that they take no room.
//!
//! It costs a second lowering, and so is done only for a program that does not fit without it.

use std::ops::Range;

use super::unit::Unit;
use crate::ir::{Builder, Graph, ImageUnit, Op, Value};
use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::lower::{Emitted, Residents, Surroundings, Vertex, lower, with_residents};
use crate::shader::glsl::tree::{Storage, Variable};
use crate::shader::glsl::types::{Sampler, Type};

/// Calls `see` with the offset and kind of each sampler in a value of type `ty` that begins at `first`.
fn find_samplers(ty: &Type, first: usize, see: &mut impl FnMut(usize, Sampler)) {
    match ty {
        Type::Sampler(sampler) => see(first, *sampler),
        Type::Struct(structure) => {
            structure.fields.iter().for_each(|field| find_samplers(&field.ty, first + field.offset, see));
        }
        Type::Array(element, length) if element.has_sampler() => {
            (0..*length).for_each(|index| find_samplers(element, first + index * element.size(), see));
        }
        _ => {}
    }
}

/// The operations that an output, a discard or the flow of control depends on.
fn needed_operations(graph: &Graph) -> impl Iterator<Item = Op> {
    let steers = |index: &usize| matches!(graph.nodes[*index].op, Op::Guard | Op::Repeat | Op::Discard);
    let outputs = graph.outputs.iter().map(|(_, value)| value.index());
    let mut waiting: Vec<usize> = (0..graph.nodes.len()).filter(steers).chain(outputs).collect();
    let mut needed = vec![false; graph.nodes.len()];
    while let Some(index) = waiting.pop() {
        if !std::mem::replace(&mut needed[index], true) {
            waiting.extend(graph.nodes[index].args.iter().map(|arg| arg.index()));
        }
    }
    graph.nodes.iter().zip(needed).filter_map(|(node, needed)| needed.then_some(node.op))
}

/// Lowers the stage with a number for each scalar that comes from outside, and sees which are left.
pub fn trim_inputs(unit: &mut Unit) -> Result<()> {
    unit.check_size()?;
    let needed = with_residents(|residents, wanted| needed_elements(unit, residents, wanted))?;
    for (variable, needed) in unit.globals.iter_mut().zip(needed) {
        variable.needed_elements = needed.unwrap_or(variable.needed_elements);
    }
    Ok(())
}

/// By global variable. `None` for one that cannot be trimmed.
fn needed_elements(unit: &Unit, residents: &Residents, wanted: &mut Residents) -> Result<Vec<Option<usize>>> {
    let (b, mut samplers, mut counts) = (Builder::default(), Vec::new(), [0, 0]);
    let is_uniform = |variable: &Variable| variable.storage == Storage::Uniform;
    let number = |variable: &Variable| {
        let (count, size) = (&mut counts[usize::from(is_uniform(variable))], variable.ty.size());
        let is_input = variable.used
            && variable.read_only
            && variable.storage != Storage::Global
            && !variable.is_in_uniform_block();
        let first = *count;
        *count += if is_input { size } else { 0 };
        first..*count
    };
    let numbers: Vec<Range<usize>> = unit.globals.iter().map(number).collect();
    if counts[0] > usize::from(u16::MAX) {
        return link_error(format!("a stage's inputs have more than {} components", u16::MAX));
    }
    let first_values = |(variable, numbers): (&Variable, &Range<usize>)| {
        if numbers.is_empty() {
            return if variable.used && !variable.is_in_uniform_block() {
                variable.initial_values(&b)
            } else {
                Vec::new()
            };
        }
        let scalar = |number| if is_uniform(variable) { b.uniform(number) } else { b.input(number) };
        let mut values: Vec<Value> = numbers.clone().map(scalar).collect();
        find_samplers(&variable.ty, numbers.start, &mut |word, sampler| {
            samplers.push((word as u32, sampler));
            values[word - numbers.start] = b.bits(word as u32);
        });
        values
    };
    let globals: Vec<Vec<Value>> = unit.globals.iter().zip(&numbers).map(first_values).collect();
    let components = &|vertex: &Vertex| {
        vertex.values.iter().flatten().copied().chain(vertex.strip_length).enumerate().collect()
    };
    let surroundings =
        Surroundings { samplers: &samplers, blocks: &Default::default(), globals: &globals, components };
    let outputs = match lower(&b, unit, surroundings, residents, wanted)? {
        Emitted::Vertices(vertices) => vertices.iter().flat_map(components).collect(),
        Emitted::InMemory { count, .. } => vec![(0, count)],
    };
    let graph = b.finish(outputs);

    let mut is_read = counts.map(|count| vec![false; count]);
    for op in needed_operations(&graph) {
        match op {
            Op::Input(number) => is_read[0][usize::from(number)] = true,
            Op::Uniform(word) => is_read[1][word as usize] = true,
            Op::Sample(sampling) => {
                if let ImageUnit::Uniform(word) = sampling.unit {
                    is_read[1][word as usize] = true;
                }
            }
            _ => {}
        }
    }
    let needed = |(variable, numbers): (&Variable, Range<usize>)| {
        let can_be_trimmed = !numbers.is_empty() && variable.binding.is_none();
        let last = is_read[usize::from(is_uniform(variable))][numbers].iter().rposition(|&read| read);
        can_be_trimmed.then(|| last.map_or(0, |last| last / variable.ty.without_array().size() + 1))
    };
    Ok(unit.globals.iter().zip(numbers).map(needed).collect())
}
