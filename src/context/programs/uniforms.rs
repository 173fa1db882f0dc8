//! The values of uniform variables (OpenGL 2.1 §2.15.3).

use std::sync::Arc;

use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::objects::NOT_LINKED;
use crate::context::{Context, Dirty};
use crate::gl::*;
use crate::host::BoundedOut;
use crate::shader::glsl::{self, Basic, Scalar, Type, Uniform};
use crate::texture::MAX_IMAGE_UNITS;

/// A linked program with its uniforms' current values.
pub(super) struct Linked {
    pub program: glsl::Program,
    pub words: Mutex<Vec<u32>>,
    pub block_bindings: Mutex<Vec<usize>>,
    /// For each location, the index of its uniform and of its element.
    locations: Vec<(usize, usize)>,
    /// By name: a uniform's index, and its first location.
    by_name: FxHashMap<String, (usize, usize)>,
}

/// What `glUniform*` takes and `glGetUniform*` gives.
pub trait UniformScalar: Number {
    const KIND: Scalar;
    fn from_f64(value: f64) -> Self;
}

impl UniformScalar for GLfloat {
    const KIND: Scalar = Scalar::Float;

    fn from_f64(value: f64) -> Self {
        value as Self
    }
}

/// Only queries take doubles.
impl UniformScalar for GLdouble {
    const KIND: Scalar = Scalar::Float;

    fn from_f64(value: f64) -> Self {
        value
    }
}

impl UniformScalar for GLint {
    const KIND: Scalar = Scalar::Int;

    fn from_f64(value: f64) -> Self {
        libm::round(value) as Self
    }
}

impl UniformScalar for GLuint {
    const KIND: Scalar = Scalar::Uint;

    fn from_f64(value: f64) -> Self {
        libm::round(value) as Self
    }
}

/// One element of a uniform.
struct Location<'a> {
    uniform: &'a Uniform,
    /// Its words, and those of the elements after it.
    words: std::ops::Range<usize>,
}

/// The name without its last subscript, and that.
pub(super) fn split_subscript(name: &str) -> Option<(&str, Option<usize>)> {
    match name.strip_suffix(']').and_then(|open| open.rsplit_once('[')) {
        Some((array, digits)) => {
            Some((array, Some(digits.parse::<usize>().ok().filter(|index| index.to_string() == digits)?)))
        }
        None => Some((name, None)),
    }
}

impl Linked {
    pub fn new(mut program: glsl::Program) -> Self {
        let mut locations = Vec::new();
        let mut by_name = FxHashMap::default();
        for (index, uniform) in program.uniforms.iter().enumerate() {
            by_name.entry(uniform.name.clone()).or_insert((index, locations.len()));
            if uniform.first_word.is_some() {
                locations.extend((0..uniform.active_size).map(|element| (index, element)));
            }
        }
        Self {
            words: Mutex::new(std::mem::take(&mut program.words)),
            block_bindings: vec![0; program.blocks.len()].into(),
            program,
            locations,
            by_name,
        }
    }

    fn location(&self, location: GLint) -> GlResult<Location<'_>> {
        let &(index, element) =
            self.locations.get(location as usize).ok_or(invalid_operation("no uniform has this location"))?;
        let uniform = &self.program.uniforms[index];
        let first = uniform.first_word.unwrap_or(0);
        let size = uniform.ty.size();
        Ok(Location { uniform, words: first + element * size..first + uniform.elements() * size })
    }

    /// The index and the first location of a uniform, and which of its elements `name` names.
    fn look_up(&self, name: &str) -> Option<(usize, usize, usize)> {
        let (name, element) = split_subscript(name)?;
        let &(index, first_location) = self.by_name.get(name)?;
        let may_have_subscript = self.program.uniforms[index].array_length.is_some();
        (element.is_none() || may_have_subscript).then_some((index, first_location, element.unwrap_or(0)))
    }

    fn find(&self, name: &str) -> Option<usize> {
        let (index, first_location, element) = self.look_up(name)?;
        let location = first_location.checked_add(element)?;
        (self.locations.get(location) == Some(&(index, element))).then_some(location)
    }

    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.look_up(name).filter(|(.., element)| *element == 0).map(|(index, ..)| index)
    }

    /// §2.15.4, Validation.
    pub fn check_samplers(&self) -> GlResult {
        let words = self.words.lock();
        let mut kinds = [None; MAX_IMAGE_UNITS];
        let agrees =
            |&(word, kind): &(u32, _)| *kinds[words[word as usize] as usize].get_or_insert(kind) == kind;
        require(
            self.program.samplers.iter().all(agrees),
            invalid_operation("samplers of different types use one texture unit"),
        )
    }
}

impl Context {
    pub(super) fn linked(&self, program: GLuint) -> GlResult<Arc<Linked>> {
        self.glsl_objects().program(program)?.linked.clone().ok_or(NOT_LINKED)
    }

    pub fn uniform_location(&self, program: GLuint, name: &[u8]) -> GlResult<GLint> {
        let linked = self.linked(program)?;
        Ok(str::from_utf8(name)
            .ok()
            .and_then(|name| linked.find(name))
            .map_or(-1, |location| location as GLint))
    }

    pub fn uniform<T: UniformScalar>(
        &mut self,
        location: GLint,
        count: GLsizei,
        rows: usize,
        values: &[T],
    ) -> GlResult {
        self.set_uniform(location, count, Basic { scalar: T::KIND, columns: 1, rows }, |index| values[index])
    }

    pub fn uniform_matrix(
        &mut self,
        location: GLint,
        count: GLsizei,
        [columns, rows]: [usize; 2],
        transpose: GLboolean,
        values: &[GLfloat],
    ) -> GlResult {
        let shape = Basic { scalar: Scalar::Float, columns, rows };
        self.set_uniform(location, count, shape, |index| {
            let within = index % shape.size();
            values[if transpose == 0 {
                index
            } else {
                index - within + within % rows * columns + within / rows
            }]
        })
    }

    fn set_uniform<T: UniformScalar>(
        &mut self,
        location: GLint,
        count: GLsizei,
        given: Basic,
        value: impl Fn(usize) -> T,
    ) -> GlResult {
        let linked = &self.programs.in_use.as_ref().ok_or(invalid_operation("no program is in use"))?.linked;
        let count = usize::try_from(count).map_err(|_| invalid_value("the count is negative"))?;
        if location == -1 {
            return Ok(());
        }
        let Location { uniform, words } = linked.location(location)?;
        require(
            count <= 1 || uniform.array_length.is_some(),
            invalid_operation("the uniform is not an array"),
        )?;
        let wanted = uniform.ty.basic().unwrap_or(Basic { scalar: Scalar::Int, columns: 1, rows: 1 });
        let is_bool = wanted == Basic { scalar: Scalar::Bool, ..given };
        require(wanted == given || is_bool, invalid_operation("the uniform is of another type or size"))?;

        let length = words.len().min(count.saturating_mul(given.size()));
        let is_sampler = matches!(uniform.ty, Type::Sampler(_));
        let is_unit = |index| (0.0..MAX_IMAGE_UNITS as f64).contains(&value(index).to_f64());
        require(!is_sampler || (0..length).all(is_unit), invalid_value("there is no such texture unit"))?;
        let mut changed = false;
        for (index, word) in linked.words.lock()[words][..length].iter_mut().enumerate() {
            let new = if is_bool {
                u32::from(value(index).to_f32() != 0.0).wrapping_neg()
            } else {
                bytemuck::cast(value(index))
            };
            changed |= std::mem::replace(word, new) != new;
        }
        if changed {
            self.touch(if is_sampler { Dirty::UNIFORMS | Dirty::TEXTURES } else { Dirty::UNIFORMS });
        }
        Ok(())
    }

    pub fn get_uniform<T: UniformScalar>(
        &self,
        program: GLuint,
        location: GLint,
        out: BoundedOut<T>,
    ) -> GlResult {
        let linked = self.linked(program)?;
        let Location { uniform, words } = linked.location(location)?;
        let number = |&word: &u32| match uniform.ty.basic().map(|basic| basic.scalar) {
            Some(Scalar::Float) => f32::from_bits(word).into(),
            Some(Scalar::Uint) => word.into(),
            Some(Scalar::Bool) => (word & 1).into(),
            Some(Scalar::Int) | None => (word as i32).into(),
        };
        require_room(&out, uniform.ty.size() * size_of::<T>())?;
        out.start.write(linked.words.lock()[words][..uniform.ty.size()].iter().map(number).map(T::from_f64));
        Ok(())
    }
}
