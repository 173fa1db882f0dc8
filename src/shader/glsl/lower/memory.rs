//! Variables in private memory, where to index an array costs the same however long it is.
//!
//! Unrolling makes many indices constant, so only lowering can tell which variables belong there. It notes them,
//! and the stage is lowered again.

use rustc_hash::FxHashSet;

use super::Lowering;
use super::place::Home;
use crate::ir::{ROW_WORDS, Value};
use crate::shader::glsl::tree::VariableId;
use crate::shader::glsl::types::Type;

/// To write at a varying index takes a select for each scalar that it may hit. From this many on, a store is cheaper.
pub const LEAST_SCALARS_FOR_MEMORY: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Owner {
    Global(usize),
    /// With the number of its shader.
    Local(usize, VariableId),
    /// The vertices that a geometry shader emits.
    Vertices,
}

/// What is to be in private memory.
pub type Residents = FxHashSet<Owner>;

/// Where a variable lies. Each element of an array starts a row, unless it is one scalar.
#[derive(Clone, Copy)]
pub struct Lodging {
    first: usize,
    element_size: usize,
    stride: usize,
    /// The word after its last row.
    pub end: usize,
}

impl Lodging {
    pub fn new(first: usize, ty: &Type) -> Self {
        let element_size = ty.without_array().size();
        let stride = if element_size == 1 { 1 } else { element_size.next_multiple_of(ROW_WORDS) };
        let end = first + (ty.size() / element_size * stride).next_multiple_of(ROW_WORDS);
        Self { first, element_size, stride, end }
    }

    pub fn word(self, scalar: usize) -> usize {
        self.first + scalar / self.element_size * self.stride + scalar % self.element_size
    }

    /// How many of `scalars` lie side by side from the first on, up to a row.
    fn run(self, scalars: &[usize]) -> usize {
        let words = scalars.iter().map(|scalar| self.word(*scalar));
        words
            .zip(self.word(scalars[0])..)
            .take(ROW_WORDS)
            .take_while(|(word, expected)| word == expected)
            .count()
    }
}

impl Lowering<'_> {
    /// Gives a variable its home and its first values, which are zeros if there are none.
    pub(super) fn house(&mut self, owner: Owner, ty: &Type, values: Option<&[Value]>) -> Home {
        if !self.residents.contains(&owner) {
            return Home::Cells(self.flow.push(values.unwrap_or(&vec![Value::ZERO; ty.size()])));
        }
        // There is no recursion, so each variable can keep one place.
        let free = self.lodgings.values().map(|lodging| lodging.end).max().unwrap_or(self.first_free_word);
        let lodging = *self.lodgings.entry(owner).or_insert_with(|| Lodging::new(free, ty));
        match values.filter(|values| values.iter().any(|value| self.b.constant(*value) != Some(0))) {
            Some(values) => self.store(lodging, Value::ZERO, &Vec::from_iter(0..values.len()), values),
            None => self.b.clear(
                (lodging.first / ROW_WORDS) as u32,
                ((lodging.end - lodging.first) / ROW_WORDS) as u32,
            ),
        }
        Home::Memory(lodging)
    }

    fn offset_of(&self, lodging: Lodging, words_on: Value, scalar: usize) -> Value {
        self.b.private_offset(self.b.int_add(words_on, self.b.int(lodging.word(scalar) as i32)), lodging.end)
    }

    /// Each of `scalars` is `words_on` further than its own place.
    pub(super) fn load(&self, lodging: Lodging, words_on: Value, scalars: &[usize]) -> Vec<Value> {
        let mut values = Vec::with_capacity(scalars.len());
        while let rest @ [first, ..] = &scalars[values.len()..] {
            let count = lodging.run(rest);
            values.extend(&self.b.load_unchecked(self.offset_of(lodging, words_on, *first), count)[..count]);
        }
        values
    }

    pub(super) fn store(&self, lodging: Lodging, words_on: Value, scalars: &[usize], values: &[Value]) {
        let mask = if self.is_probing { Value::FALSE } else { self.flow.active };
        // Only then is it known that the rest of an element's last row is spare.
        let has_whole_elements = lodging.stride > 1
            && scalars.len().is_multiple_of(lodging.element_size)
            && scalars[0].is_multiple_of(lodging.element_size)
            && scalars.windows(2).all(|pair| pair[1] == pair[0] + 1);
        let mut done = 0;
        while let rest @ [first, ..] = &scalars[done..] {
            let offset = self.offset_of(lodging, words_on, *first);
            let count = lodging.run(rest);
            if count == ROW_WORDS || has_whole_elements {
                let row: [_; ROW_WORDS] = std::array::from_fn(|word| values[done + word.min(count - 1)]);
                self.b.store_unchecked(mask, offset, &row);
                done += count;
            } else {
                self.b.store_unchecked(mask, offset, &values[done..=done]);
                done += 1;
            }
        }
    }
}
