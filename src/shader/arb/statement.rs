//! Declarations and instructions.

use super::binding::{self, Parameter};
use super::instruction::{Formula, Vector};
use super::lexer::Result;
use super::{Assembler, Symbol, Usage};
use crate::ir::{ImageUnit, LodSource, Sampling, Unary, Value};
use crate::shader::StageKind::{Fragment, Vertex};
use crate::shader::limits;
use crate::texture::Target;

const RESERVED: [&str; 10] =
    ["ALIAS", "ATTRIB", "END", "OPTION", "OUTPUT", "PARAM", "TEMP", "program", "result", "state"];

#[derive(Clone, Copy)]
enum Opcode {
    Arithmetic(Formula),
    Swizzle,
    Texture { projects: bool, lod: LodSource },
}

impl<'a> Assembler<'a> {
    /// An instruction that has a destination vector, and whether it saturates.
    fn opcode(&self, word: &str) -> Option<(Opcode, bool)> {
        let saturating = word.strip_suffix("_SAT").filter(|_| self.stage == Fragment);
        let opcode = match (saturating.unwrap_or(word), self.stage) {
            ("SWZ", _) => Opcode::Swizzle,
            ("TEX", Fragment) => Opcode::Texture { projects: false, lod: LodSource::Implicit },
            ("TXP", Fragment) => Opcode::Texture { projects: true, lod: LodSource::Implicit },
            ("TXB", Fragment) => Opcode::Texture { projects: false, lod: LodSource::Bias },
            (name, stage) => Opcode::Arithmetic(Formula::find(name, stage)?),
        };
        Some((opcode, saturating.is_some()))
    }

    pub(super) fn statement(&mut self) -> Result<()> {
        let start = self.tokens;
        match (self.tokens.next(), self.stage) {
            ("TEMP", _) => self.declare_each(Self::temporary)?,
            ("ADDRESS", Vertex) => self.declare_each(|assembler| {
                assembler.usage.address_registers += 1;
                Symbol::Address
            })?,
            ("PARAM", _) => self.declare(Self::parameter_declaration)?,
            ("ATTRIB", _) => self.bind(|assembler| assembler.input_binding().map(Symbol::Input))?,
            ("OUTPUT", _) => self.bind(|assembler| assembler.output_binding().map(Symbol::Output))?,
            ("ALIAS", _) => self.bind(Self::symbol)?,
            ("ARL", Vertex) => self.load_address()?,
            ("KIL", Fragment) => self.kill()?,
            (word, _) => match self.opcode(word) {
                Some((opcode, saturates)) => self.instruction(opcode, saturates)?,
                None => return start.unexpected("an instruction, a declaration or END"),
            },
        }
        if let Some(resource) = self.exhausted() {
            return start.error(format!("the program has too many {resource}"));
        }
        self.tokens.expect(";")
    }

    fn exhausted(&mut self) -> Option<&'static str> {
        let (usage, limit) = (&mut self.usage, Usage::limit(self.stage));
        usage.instructions = usage.alu_instructions + usage.texture_instructions;
        (usage.temporaries, usage.parameters, usage.attributes) =
            (self.temporaries.len(), self.parameters.len(), self.inputs.len());
        let resources = [
            ("instructions", usage.instructions > limit.instructions || self.b.is_full()),
            ("temporaries", usage.temporaries > limit.temporaries),
            (
                "parameters",
                usage.parameters > limit.parameters || self.array_work > limits::COMPILER_STEPS / 4,
            ),
            ("address registers", usage.address_registers > limit.address_registers),
        ];
        resources.into_iter().find_map(|(name, exceeded)| exceeded.then_some(name))
    }

    fn declare(&mut self, meaning: impl FnOnce(&mut Self) -> Result<Symbol>) -> Result<()> {
        let own_words =
            if self.stage == Vertex { ["ADDRESS", "ARL", "vertex"] } else { ["KIL", "fragment", "texture"] };
        let name = self.tokens.peek();
        let is_free = name
            .starts_with(|first: char| first.is_ascii_alphabetic() || first == '_' || first == '$')
            && !RESERVED.iter().chain(&own_words).any(|&word| word == name)
            && self.opcode(name).is_none()
            && !self.symbols.contains_key(name);
        self.tokens.take("a new name", |_| is_free.then_some(()))?;
        let symbol = meaning(self)?;
        self.symbols.insert(name, symbol);
        Ok(())
    }

    fn bind(&mut self, meaning: fn(&mut Self) -> Result<Symbol>) -> Result<()> {
        self.declare(|assembler| assembler.tokens.expect("=").and_then(|()| meaning(assembler)))
    }

    fn declare_each(&mut self, meaning: fn(&mut Self) -> Symbol) -> Result<()> {
        loop {
            self.declare(|assembler| Ok(meaning(assembler)))?;
            if !self.tokens.eat(",") {
                return Ok(());
            }
        }
    }

    fn temporary(&mut self) -> Symbol {
        self.temporaries.push([Value::ZERO; 4]);
        Symbol::Temporary(self.temporaries.len() - 1)
    }

    pub(super) fn parameter_binding(&mut self, in_array: bool) -> Result<Vec<Parameter>> {
        let parameters = binding::parameters(&mut self.tokens, self.stage, in_array)?;
        self.parameters.extend(&parameters);
        Ok(parameters)
    }

    fn parameter_declaration(&mut self) -> Result<Symbol> {
        if !self.tokens.eat("[") {
            self.tokens.expect("=")?;
            return Ok(Symbol::Parameter(self.parameter_binding(false)?[0]));
        }
        let length = (self.tokens.peek() != "]")
            .then(|| self.tokens.integer_below(limits::ARB_PARAMETERS + 1))
            .transpose()?;
        ["]", "=", "{"].into_iter().try_for_each(|symbol| self.tokens.expect(symbol))?;
        let mut items = Vec::new();
        while items.is_empty() || self.tokens.eat(",") {
            items.extend(self.parameter_binding(true)?);
            if items.len() > limits::ARB_PARAMETERS {
                return self.tokens.error("the array has too many parameters");
            }
        }
        self.array_work += items.len();
        if length.is_some_and(|length| length != items.len()) {
            return self
                .tokens
                .error(format!("the array's size is not that of its {} parameters", items.len()));
        }
        self.tokens.expect("}").map(|()| Symbol::Array(items.into()))
    }

    fn load_address(&mut self) -> Result<()> {
        self.address_register()?;
        self.tokens.expect(",")?;
        let value = self.source(true)?[0];
        self.address = self.b.unary(Unary::FloatToInt, self.b.floor(value));
        self.usage.alu_instructions += 1;
        Ok(())
    }

    fn kill(&mut self) -> Result<()> {
        let negative = self.texture_source()?.map(|value| self.b.less(value, Value::ZERO));
        self.b.discard(negative.into_iter().fold(Value::FALSE, |any, one| self.b.or(any, one)));
        Ok(())
    }

    fn instruction(&mut self, opcode: Opcode, saturates: bool) -> Result<()> {
        let destination = self.destination()?;
        self.tokens.expect(",")?;
        self.usage.alu_instructions += usize::from(!matches!(opcode, Opcode::Texture { .. }));
        let result = match opcode {
            Opcode::Arithmetic(formula) => {
                let (count, scalar) = formula.operands();
                let mut operands = vec![self.source(scalar)?];
                while operands.len() < count {
                    self.tokens.expect(",")?;
                    operands.push(self.source(scalar)?);
                }
                formula.apply(self.b, &operands)
            }
            Opcode::Swizzle => self.extended_swizzle()?,
            Opcode::Texture { projects, lod } => self.texture(projects, lod)?,
        };
        self.store(destination, if saturates { result.map(|value| self.b.saturate(value)) } else { result });
        Ok(())
    }

    /// The operand of a texture instruction, which counts indirections (ARB_fragment_program §3.11.6).
    fn texture_source(&mut self) -> Result<Vector> {
        let mut ahead = self.tokens;
        ahead.sign();
        if matches!(self.symbols.get(ahead.peek()), Some(Symbol::Temporary(index)) if self.fresh.contains(index))
        {
            self.usage.texture_indirections += 1;
            self.fresh.clear();
        }
        self.usage.texture_instructions += 1;
        self.source(false)
    }

    fn texture(&mut self, projects: bool, lod: LodSource) -> Result<Vector> {
        let coordinates = self.texture_source()?;
        [",", "texture"].into_iter().try_for_each(|token| self.tokens.expect(token))?;
        let unit = self.tokens.optional_index(limits::TEXTURE_IMAGE_UNITS)?;
        self.tokens.expect(",")?;
        let (targets, has_shadow) = (&mut self.targets, self.options.shadow);
        let (target, shadow) =
            self.tokens.take("the one target that the program uses on this unit", |name| {
                let shadowless = name.strip_prefix("SHADOW").filter(|_| has_shadow);
                let target = match (shadowless.unwrap_or(name), shadowless) {
                    ("1D", _) => Target::D1,
                    ("2D", _) => Target::D2,
                    ("RECT", _) => Target::Rectangle,
                    ("3D", None) => Target::D3,
                    ("CUBE", None) => Target::Cube,
                    _ => return None,
                };
                Some((target, shadowless.is_some())).filter(|new| targets.entry(unit).or_insert(*new) == new)
            })?;
        let sampling = Sampling {
            unit: ImageUnit::Fixed(unit as u8),
            target,
            shadow,
            is_integer: false,
            is_scalar: false,
            lod,
            offset: [0; 3],
        };
        let bias = &coordinates[3..3 + usize::from(lod == LodSource::Bias)];
        Ok(self.b.sample(sampling, &coordinates, projects && target != Target::Cube, bias))
    }
}
