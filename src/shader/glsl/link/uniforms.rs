//! Lays out the active uniforms of a program (OpenGL 2.1 §2.15.3).

use rustc_hash::FxHashMap;

use super::blocks::{UniformBlock, number_uniform_blocks};
use super::unit::{Unit, merge};
use crate::ir::{Builder, Value};
use crate::shader::glsl::block::Laid;
use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::tree::{Storage, Variable};
use crate::shader::glsl::types::{Sampler, Type};
use crate::shader::limits;

/// A scalar, vector, matrix or sampler, or an array of them, as `glGetActiveUniform` reports it.
pub struct Uniform {
    pub name: String,
    /// That of one element.
    pub ty: Type,
    pub array_length: Option<usize>,
    /// One more than the highest index in use.
    pub active_size: usize,
    /// Where its values begin in the program's storage. Built-in state and members of blocks have none.
    pub first_word: Option<usize>,
    pub in_block: Option<BlockPlace>,
}

/// In bytes.
#[derive(Clone, Copy)]
pub struct BlockPlace {
    pub block: usize,
    pub offset: usize,
    pub array_stride: usize,
    pub is_row_major: bool,
}

impl Uniform {
    pub fn elements(&self) -> usize {
        self.array_length.unwrap_or(1)
    }
}

#[derive(Default)]
pub struct Layout {
    pub uniforms: Vec<Uniform>,
    pub words: Vec<u32>,
    pub samplers: Vec<(u32, Sampler)>,
    pub blocks: Vec<UniformBlock>,
    /// By name: where a block, or an array of them, starts in `blocks`.
    pub block_numbers: FxHashMap<String, usize>,
    first_words: FxHashMap<String, usize>,
    name_bytes: usize,
}

fn stored<'a>(unit: &'a Unit) -> impl Iterator<Item = &'a Variable> {
    unit.globals.iter().filter(|variable| {
        variable.storage == Storage::Uniform
            && variable.is_active()
            && variable.binding.is_none()
            && variable.block.is_none()
    })
}

impl Layout {
    pub fn new(units: &[Unit], language: Language) -> Result<Self> {
        if units.iter().any(|unit| {
            stored(unit).map(|variable| variable.needed_type().size()).sum::<usize>()
                > limits::UNIFORM_COMPONENTS
        }) {
            return link_error(format!(
                "a stage has more than {} uniform components",
                limits::UNIFORM_COMPONENTS
            ));
        }
        let mut layout = Self::default();
        for variable in merged(units, language)?
            .iter()
            .filter(|variable| variable.is_active() && variable.block.is_none())
        {
            let (ty, first_word) = (variable.needed_type(), layout.words.len());
            layout.flatten(variable.name.clone(), &ty, variable.reach(), variable.binding.is_none())?;
            if let Some(initial) = &variable.initial {
                layout.words[first_word..].copy_from_slice(&initial[..ty.size()]);
            }
            layout.first_words.insert(variable.name.clone(), first_word);
        }
        if units.iter().any(|unit| {
            stored(unit).flat_map(|variable| layout.samplers_in(variable)).count()
                > limits::TEXTURE_IMAGE_UNITS
        }) {
            return link_error(format!("a stage uses more than {} samplers", limits::TEXTURE_IMAGE_UNITS));
        }
        for (block, number) in number_uniform_blocks(units, &mut layout.blocks)? {
            layout.block_numbers.insert(block.name.clone(), number);
            for (member, laid) in block.members.iter().zip(block.laid_members()) {
                let name = block
                    .instance
                    .as_ref()
                    .map_or(member.name.clone(), |_| format!("{}.{}", block.name, member.name));
                layout.flatten_member(name, laid, number)?;
            }
        }
        Ok(layout)
    }

    fn count_name(&mut self, name: &str) -> Result<()> {
        self.name_bytes += name.len();
        if self.name_bytes > limits::UNIFORM_NAME_BYTES {
            return link_error(format!(
                "the uniforms' names have more than {} bytes",
                limits::UNIFORM_NAME_BYTES
            ));
        }
        Ok(())
    }

    fn flatten_member(&mut self, name: String, laid: Laid, block: usize) -> Result<()> {
        self.count_name(&name)?;
        let array_length = laid.ty.element().filter(|_| laid.ty.is_array()).map(|(_, length)| length);
        match (laid.ty.without_array(), array_length) {
            (Type::Struct(_), Some(length)) => (0..length).try_for_each(|index| {
                self.flatten_member(format!("{name}[{index}]"), laid.element(index), block)
            }),
            (Type::Struct(structure), None) => {
                structure.fields.iter().zip(laid.fields()).try_for_each(|(field, laid)| {
                    self.flatten_member(format!("{name}.{}", field.name), laid, block)
                })
            }
            (ty, _) => {
                let is_row_major = laid.is_row_major && ty.basic().is_some_and(|basic| basic.is_matrix());
                let in_block = Some(BlockPlace {
                    block,
                    offset: laid.offset,
                    array_stride: laid.array_stride(),
                    is_row_major,
                });
                self.uniforms.push(Uniform {
                    name,
                    ty: ty.clone(),
                    array_length,
                    active_size: array_length.unwrap_or(1),
                    first_word: None,
                    in_block,
                });
                Ok(())
            }
        }
    }

    fn flatten(&mut self, name: String, ty: &Type, reach: usize, is_stored: bool) -> Result<()> {
        self.count_name(&name)?;
        match ty {
            Type::Struct(structure) => {
                for field in &structure.fields {
                    self.flatten(format!("{name}.{}", field.name), &field.ty, usize::MAX, is_stored)?;
                }
            }
            Type::Array(element, length) if matches!(**element, Type::Struct(_)) => {
                for index in (0..*length).take_while(|&index| is_stored || index < reach) {
                    self.flatten(format!("{name}[{index}]"), element, usize::MAX, is_stored)?;
                }
            }
            _ => {
                let words = self.words.len()..self.words.len() + if is_stored { ty.size() } else { 0 };
                if let Type::Sampler(sampler) = ty.without_array() {
                    self.samplers.extend(words.clone().map(|word| (word as u32, *sampler)));
                }
                self.words.resize(words.end, 0);
                let array_length = ty.element().filter(|_| ty.is_array()).map(|(_, length)| length);
                let (active_size, first_word) =
                    (array_length.unwrap_or(1).min(reach), is_stored.then_some(words.start));
                self.uniforms.push(Uniform {
                    name,
                    ty: ty.without_array().clone(),
                    array_length,
                    active_size,
                    first_word,
                    in_block: None,
                });
            }
        }
        Ok(())
    }

    fn samplers_in(&self, variable: &Variable) -> impl Iterator<Item = usize> {
        let first = self.first_words[&variable.name];
        let [start, end] = [first, first + variable.needed_type().size()]
            .map(|bound| self.samplers.partition_point(|&(word, _)| (word as usize) < bound));
        self.samplers[start..end].iter().map(|&(word, _)| word as usize)
    }

    /// The needed scalars of an active uniform. A sampler's value is the index of its word.
    pub fn values(&self, b: &Builder, variable: &Variable) -> Vec<Value> {
        let first = self.first_words[&variable.name];
        let mut values: Vec<Value> =
            (first..first + variable.needed_type().size()).map(|word| b.uniform(word)).collect();
        for word in self.samplers_in(variable) {
            values[word - first] = b.bits(word as u32);
        }
        values
    }
}

/// What two declarations of a uniform must agree on, besides what those of any variable must.
fn check_match(old: &Variable, new: &Variable, language: Language) -> Result<()> {
    let name = &old.name;
    if old.key() != new.key() {
        return link_error(format!("`{name}` is declared in different blocks"));
    }
    let has_one_precision = old.precision == new.precision && old.ty.has_precisions_of(&new.ty);
    let precision_matters = old.used && new.used || !language.has(Feature::UnusedPrecisions);
    if !has_one_precision && precision_matters && old.block.is_none() && !language.dialects.lenient {
        return link_error(format!("uniform `{name}` has two precisions"));
    }
    let is_row_major = |variable: &Variable| {
        variable.block.as_ref().is_some_and(|(block, member)| block.members[*member].is_row_major)
    };
    if is_row_major(old) != is_row_major(new) && !language.has(Feature::IdleMatrixLayouts) {
        return link_error(format!("`{name}` is row_major in only one stage"));
    }
    Ok(())
}

/// The uniforms of all stages, which share one name space.
fn merged(units: &[Unit], language: Language) -> Result<Vec<Variable>> {
    let (mut list, mut by_name) = (Vec::<Variable>::new(), FxHashMap::default());
    for unit in units {
        let declarations =
            unit.shaders.iter().flat_map(|shader| &shader.variables).zip(unit.global_index.iter().flatten());
        for (declared, index) in declarations.filter(|(declared, _)| declared.storage == Storage::Uniform) {
            let Some(global) = index.map(|index| &unit.globals[index]) else { continue };
            let mut variable = global.clone();
            variable.needed_elements = if global.used { global.needed_elements } else { 0 };
            // An array that the stage sized only by its uses may be longer in the other stage.
            if declared.ty.is_unsized()
                && global.ty.element().is_some_and(|(_, length)| length == global.least_length)
            {
                variable.ty = declared.ty.clone();
            }
            let position = *by_name.entry(&declared.name).or_insert(list.len());
            match list.get_mut(position) {
                Some(old) => check_match(old, &variable, language).and_then(|()| merge(old, &variable))?,
                None => list.push(variable),
            }
        }
    }
    Ok(list)
}
