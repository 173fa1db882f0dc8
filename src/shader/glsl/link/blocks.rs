//! Matches interface blocks, and numbers the uniform ones (GLSL 1.50 §4.3.7).

use std::collections::BTreeSet;
use std::sync::Arc;

use super::unit::Unit;
use crate::shader::glsl::block::{Block, PER_VERTEX, Packing};
use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::tree::Storage;
use crate::shader::glsl::types::UNSIZED;
use crate::shader::{StageKind, limits};

/// One that is active. Each in an array is a block of its own.
pub struct UniformBlock {
    pub name: String,
    pub bytes: usize,
    /// The block that its members count as being in.
    pub first_of_array: usize,
    /// By `StageKind`.
    pub is_referenced: [bool; 3],
}

fn declared<'a>(unit: &'a Unit, storage: Storage) -> impl Iterator<Item = &'a Arc<Block>> + Clone {
    unit.shaders
        .iter()
        .flat_map(|shader| &shader.blocks)
        .filter(move |block| block.storage == storage && block.name != PER_VERTEX)
}

fn differ<T>(block: &Block) -> Result<T> {
    link_error(format!("the declarations of block `{}` differ", block.name))
}

/// The first of each name, if those that share a name agree.
fn distinct<'a>(blocks: impl Iterator<Item = &'a Arc<Block>>) -> Result<Vec<&'a Arc<Block>>> {
    let mut firsts = Vec::<&Arc<Block>>::new();
    for block in blocks {
        let Some(first) = firsts.iter().find(|first| first.name == block.name) else {
            firsts.push(block);
            continue;
        };
        let has_same_instance = first.instance == block.instance
            || block.storage == Storage::Uniform && first.instance.is_some() && block.instance.is_some();
        let has_same_length = first.length == block.length
            || first.length.zip(block.length).is_some_and(|(a, b)| a.min(b) == UNSIZED);
        if !(has_same_instance
            && has_same_length
            && first.packing == block.packing
            && first.has_members_of(block))
        {
            return differ(block);
        }
    }
    Ok(firsts)
}

/// How the shaders that use `gl_PerVertex` declare it, if any do. The inner `None` is as it is built in.
fn per_vertex<'a>(unit: &'a Unit, storage: Storage) -> Result<Option<Option<BTreeSet<&'a str>>>> {
    let users = unit.shaders.iter().filter(|shader| {
        shader.variables.iter().any(|variable| {
            variable.storage == storage
                && variable.used
                && variable.is_per_vertex(unit.stage, shader.language)
        })
    });
    let mut declarations = users.map(|shader| {
        let own = shader.blocks.iter().find(|block| block.name == PER_VERTEX && block.storage == storage);
        own.map(|block| block.members.iter().map(|member| &*member.name).collect())
    });
    let first = declarations.next();
    if declarations.all(|other| Some(&other) == first.as_ref()) {
        Ok(first)
    } else {
        link_error("the declarations of gl_PerVertex differ")
    }
}

/// Those of a stage's inputs with those of the stage before, and those of its outputs among themselves.
pub fn check_varying_blocks(producer: Option<&Unit>, unit: &Unit) -> Result<()> {
    let (inputs, read) = (distinct(declared(unit, Storage::Input))?, per_vertex(unit, Storage::Input)?);
    distinct(declared(unit, Storage::Output)).and(per_vertex(unit, Storage::Output))?;
    let Some(producer) = producer else { return Ok(()) };
    if read.zip(per_vertex(producer, Storage::Output)?).is_some_and(|(read, written)| read != written) {
        return link_error("the stages' declarations of gl_PerVertex differ");
    }
    for input in inputs {
        let Some(output) = declared(producer, Storage::Output).find(|output| output.name == input.name)
        else {
            let mut members = unit.stored_as(Storage::Input).filter(|variable| {
                variable.block.as_ref().is_some_and(|(block, _)| block.name == input.name)
            });
            if members.any(|member| member.used) {
                return link_error(format!(
                    "the {} shader has no output block `{}`",
                    producer.stage.name(),
                    input.name
                ));
            }
            continue;
        };
        let lengths = [output.length, input.length.filter(|_| unit.stage != StageKind::Geometry)];
        let has_same_length =
            lengths[0] == lengths[1] || lengths.contains(&Some(UNSIZED)) && !lengths.contains(&None);
        if !has_same_length || !output.has_members_of(input) {
            return differ(input);
        }
    }
    Ok(())
}

/// Each active uniform block, with the number of its first entry in `list`.
pub fn number_uniform_blocks<'a>(
    units: &'a [Unit],
    list: &mut Vec<UniformBlock>,
) -> Result<Vec<(&'a Block, usize)>> {
    let mut numbered = Vec::new();
    for block in distinct(units.iter().flat_map(|unit| declared(unit, Storage::Uniform)))? {
        let mut is_referenced = [false; 3];
        for unit in units {
            let mut members = unit.globals.iter().filter(|variable| {
                variable.is_in_uniform_block()
                    && variable.block.as_ref().is_some_and(|(own, _)| own.name == block.name)
            });
            is_referenced[unit.stage as usize] =
                members.any(|member| member.used || block.packing != Packing::Packed);
        }
        if block.bytes() > limits::UNIFORM_BLOCK_BYTES {
            return link_error(format!(
                "block `{}` has more than {} bytes",
                block.name,
                limits::UNIFORM_BLOCK_BYTES
            ));
        }
        if is_referenced.contains(&true) {
            let first_of_array = list.len();
            numbered.push((&**block, first_of_array));
            let name =
                |index| block.length.map_or(block.name.clone(), |_| format!("{}[{index}]", block.name));
            list.extend((0..block.length.unwrap_or(1)).map(|index| UniformBlock {
                name: name(index),
                bytes: block.bytes(),
                first_of_array,
                is_referenced,
            }));
        }
    }
    if (0..3)
        .any(|stage| list.iter().filter(|block| block.is_referenced[stage]).count() > limits::UNIFORM_BLOCKS)
    {
        return link_error(format!("a stage has more than {} uniform blocks", limits::UNIFORM_BLOCKS));
    }
    Ok(numbered)
}
