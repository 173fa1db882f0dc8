//! The sources and destinations of instructions.

use rustc_hash::FxHashSet;

use super::binding::{self, Parameter};
use super::instruction::Vector;
use super::lexer::Result;
use super::{Assembler, Symbol};
use crate::ir::{Binary, Value};
use crate::shader::StageKind::{Fragment, Vertex};
use crate::shader::{attribute, limits, varying};

pub struct Destination {
    register: Symbol,
    components: Vec<usize>,
}

impl Assembler<'_> {
    pub(super) fn symbol(&mut self) -> Result<Symbol> {
        self.tokens.take("a declared name", |name| self.symbols.get(name).cloned())
    }

    fn input_word(&self) -> &'static str {
        if self.stage == Vertex { "vertex" } else { "fragment" }
    }

    pub(super) fn input_binding(&mut self) -> Result<usize> {
        let start = self.tokens;
        self.tokens.expect(self.input_word())?;
        let slot = binding::attribute(&mut self.tokens, self.stage)?;
        self.inputs.insert(slot);
        let clashes = |&slot: &usize| {
            attribute::conventional_alias(slot).is_some_and(|rival| self.inputs.contains(&rival))
        };
        if self.stage == Vertex && self.inputs.iter().any(clashes) {
            return start.error("a conventional attribute and its generic one are both bound");
        }
        Ok(slot)
    }

    pub(super) fn output_binding(&mut self) -> Result<usize> {
        self.tokens.expect("result")?;
        binding::result(&mut self.tokens, self.stage, self.options.draw_buffers)
    }

    fn letter_sets(&self) -> &'static [&'static str] {
        if self.stage == Fragment { &["xyzw", "rgba"] } else { &["xyzw"] }
    }

    /// The components named after a `.`, if they are what `is_valid` wants.
    fn components(&mut self, wanted: &str, is_valid: impl Fn(&[usize]) -> bool) -> Result<Vec<usize>> {
        let sets = self.letter_sets();
        self.tokens.expect(".")?;
        self.tokens.take(wanted, |word| {
            let found = sets
                .iter()
                .find_map(|set| word.chars().map(|letter| set.find(letter)).collect::<Option<Vec<_>>>());
            found.filter(|components| !components.is_empty() && is_valid(components))
        })
    }

    pub(super) fn destination(&mut self) -> Result<Destination> {
        let start = self.tokens;
        let register =
            if start.peek() == "result" { Symbol::Output(self.output_binding()?) } else { self.symbol()? };
        if !matches!(register, Symbol::Temporary(_) | Symbol::Output(_)) {
            return start.unexpected("a temporary or a result");
        }
        if self.options.position_invariant && matches!(register, Symbol::Output(varying::POSITION)) {
            return start.error("a position-invariant program cannot write result.position");
        }
        let components = match self.tokens.peek() {
            "." => self.components("a write mask", |mask| mask.is_sorted_by(|a, b| a < b))?,
            _ => vec![0, 1, 2, 3],
        };
        Ok(Destination { register, components })
    }

    pub(super) fn store(&mut self, Destination { register, components }: Destination, values: Vector) {
        let vector = match register {
            Symbol::Temporary(index) => {
                self.fresh.insert(index);
                &mut self.temporaries[index]
            }
            Symbol::Output(slot) => self.outputs.entry(slot).or_insert([Value::UNWRITTEN; 4]),
            _ => unreachable!("checked when it was read"),
        };
        components.into_iter().for_each(|component| vector[component] = values[component]);
    }

    pub(super) fn source(&mut self, scalar: bool) -> Result<Vector> {
        let (negative, vector) = (self.tokens.sign(), self.register()?);
        let picks = match (scalar, self.tokens.peek()) {
            (true, _) => self.components("one component", |picks| picks.len() == 1)?,
            (false, ".") => self.components("one component or four", |picks| matches!(picks.len(), 1 | 4))?,
            (false, _) => vec![0, 1, 2, 3],
        };
        Ok(std::array::from_fn(|i| self.signed(negative, vector[picks[i % picks.len()]])))
    }

    fn signed(&self, negative: bool, value: Value) -> Value {
        if negative { self.b.neg(value) } else { value }
    }

    /// The operands of `SWZ`.
    pub(super) fn extended_swizzle(&mut self) -> Result<Vector> {
        let (vector, mut result, mut sets) =
            (self.register()?, [Value::ZERO; 4], self.letter_sets().to_vec());
        for component in &mut result {
            self.tokens.expect(",")?;
            let negative = self.tokens.sign();
            let value = self.tokens.take("0, 1 or a component", |word| match word {
                "0" => Some(Value::ZERO),
                "1" => Some(Value::ONE),
                _ => {
                    sets.retain(|set| word.len() == 1 && set.contains(word));
                    Some(vector[sets.first()?.find(word)?])
                }
            })?;
            *component = self.signed(negative, value);
        }
        Ok(result)
    }

    fn register(&mut self) -> Result<Vector> {
        let start = self.tokens;
        let symbol = match start.peek() {
            word if word == self.input_word() => Symbol::Input(self.input_binding()?),
            word if start.at_number() || ["state", "program", "{"].contains(&word) => {
                Symbol::Parameter(self.parameter_binding(false)?[0])
            }
            _ => self.symbol()?,
        };
        match symbol {
            Symbol::Temporary(index) => Ok(self.temporaries[index]),
            Symbol::Input(slot) => Ok(self.input(slot)),
            Symbol::Parameter(parameter) => Ok(self.parameter(parameter)),
            Symbol::Array(items) => self.element(&items),
            Symbol::Address | Symbol::Output(_) => start.unexpected("something that can be read"),
        }
    }

    fn input(&self, slot: usize) -> Vector {
        let [x, y, z, w] = self.given(match self.stage {
            Vertex => slot.checked_sub(attribute::GENERIC).map_or(slot, attribute::generic),
            _ => slot,
        });
        match (self.stage, slot) {
            (Vertex, attribute::FOG) | (Fragment, varying::FOG) => [x, Value::ZERO, Value::ZERO, Value::ONE],
            (Vertex, attribute::NORMAL) => [x, y, z, Value::ONE],
            _ => [x, y, z, w],
        }
    }

    fn parameter(&self, parameter: Parameter) -> Vector {
        match parameter {
            Parameter::Constant(bits) => bits.map(|bits| self.b.bits(bits)),
            Parameter::State(vector) => self.b.state(vector),
        }
    }

    pub(super) fn address_register(&mut self) -> Result<()> {
        self.tokens.take("an address register", |name| {
            matches!(self.symbols.get(name), Some(Symbol::Address)).then_some(())
        })?;
        self.components("`x`", |components| components == [0]).map(drop)
    }

    fn element(&mut self, items: &[Parameter]) -> Result<Vector> {
        self.tokens.expect("[")?;
        let vector = if self.stage == Vertex && !self.tokens.at_number() {
            self.relative_element(items)?
        } else {
            let index = self.tokens.integer_below(items.len())?;
            self.parameter(items[index])
        };
        self.tokens.expect("]").map(|()| vector)
    }

    fn relative_element(&mut self, items: &[Parameter]) -> Result<Vector> {
        let mut seen = FxHashSet::default();
        if !items.iter().all(|item| matches!(item, Parameter::Constant(_)) || seen.insert(item)) {
            return self
                .tokens
                .error("an array that is addressed relatively cannot bind the same state twice");
        }
        self.address_register()?;
        let mut offset = 0;
        if matches!(self.tokens.peek(), "+" | "-") {
            let sign = if self.tokens.sign() { -1 } else { 1 };
            offset = sign * self.tokens.integer_below(limits::ARB_ADDRESS_OFFSET + 1)? as i32;
        }
        self.array_work += items.len();
        let index = self.b.binary(Binary::IntAdd, self.address, self.b.bits(offset as u32));
        let vectors: Vec<Vector> = items.iter().map(|&item| self.parameter(item)).collect();
        Ok(std::array::from_fn(|i| {
            self.b.pick(index, &vectors.iter().map(|vector| vector[i]).collect::<Vec<_>>())
        }))
    }
}
