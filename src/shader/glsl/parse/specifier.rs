//! Type specifiers: keywords, structures and array sizes (GLSL 1.20 §4.1).

use rustc_hash::FxHashSet;

use super::Parser;
use super::scope::Symbol;
use crate::shader::glsl::builtin;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::lexer::Token;
use crate::shader::glsl::types::{Field, Sampler, Type, UNSIZED};
use crate::shader::limits;

pub fn check_size(ty: Type, at: Location) -> Result<Type> {
    if ty.size() > limits::VARIABLE_SCALARS {
        return at.error(format!("{ty} has more than {} components", limits::VARIABLE_SCALARS));
    }
    Ok(ty)
}

impl Parser<'_> {
    pub(super) fn named_type(&self, token: &Token) -> Option<Type> {
        match self.scopes.find(&token.text) {
            Some(Symbol::Struct(ty)) => Some(ty.clone()),
            _ => Type::from_keyword(&token.text, self.language)
                .or_else(|| builtin::structure_type(&token.text, self.language)),
        }
    }

    /// A structure that nothing uses may be of any size, and so may its fields.
    fn check_size_unless_field(&self, ty: Type, at: Location) -> Result<Type> {
        if self.open_structures > 0 { Ok(ty) } else { check_size(ty, at) }
    }

    pub(super) fn at_unsigned_int(&self) -> bool {
        self.peek().is("unsigned")
            && self.peek_at(1).is("int")
            && self.language.has(Feature::UnsignedInTwoWords)
    }

    pub(super) fn type_specifier(&mut self) -> Result<Type> {
        let at = self.at();
        let ty = if self.at_unsigned_int() {
            self.rest = &self.rest[2..];
            Type::UINT
        } else if self.eat("struct") {
            self.nested(Self::structure)?
        } else if let Some(ty) = self.named_type(self.peek()) {
            self.advance();
            ty
        } else {
            Sampler::named(&self.peek().text)
                .into_iter()
                .flat_map(Sampler::features)
                .try_for_each(|feature| self.language.require(feature, at))?;
            return self.unexpected("a type");
        };
        if self.peek().is(";") {
            return Ok(ty);
        }
        if self.peek().is("[") {
            self.language.require(Feature::SizeAfterType, at)?;
        }
        self.array_suffix(self.check_size_unless_field(ty, at)?)
    }

    /// Makes `element` an array if brackets follow.
    pub(super) fn array_suffix(&mut self, element: Type) -> Result<Type> {
        let at = self.at();
        if !self.eat("[") {
            return Ok(element);
        }
        if element.is_array() || element == Type::Void {
            return at.error(format!("there are no arrays of {element}"));
        }
        if self.eat("]") {
            return Ok(element.array(UNSIZED));
        }
        let sequences = self.sequences;
        let size = self.nested(Self::conditional)?;
        self.expect("]")?;
        if sequences != self.sequences {
            self.language.require(Feature::CommaInArraySize, at)?;
        }
        match self.integer_constant(size) {
            Some(length @ 1..) => self.check_size_unless_field(element.array(length as usize), at),
            _ => at.error("an array's size must be a constant integer greater than zero"),
        }
    }

    fn fields(&mut self) -> Result<Vec<Field>> {
        self.expect("{")?;
        let mut members = Vec::new();
        let mut names = FxHashSet::default();
        while members.is_empty() || !self.eat("}") {
            if self.peek().is("struct") {
                self.language.require(Feature::EmbeddedStructures, self.at())?;
            }
            let base = self.declared_type()?;
            loop {
                let (at, member) = (self.at(), self.identifier()?);
                let ty = self.array_suffix(base.clone())?;
                if ty.size() == 0 {
                    return at.error(format!("field `{member}` cannot be of type {ty}"));
                }
                if !names.insert(member.clone()) {
                    return at.error(format!("there is already a field `{member}`"));
                }
                members.push(Field { precision: self.precision, ..Field::new(&member, ty) });
                if !self.eat(",") {
                    break;
                }
            }
            self.expect(";")?;
        }
        Ok(members)
    }

    fn structure(&mut self) -> Result<Type> {
        let at = self.at();
        let name = if self.peek().is("{") { None } else { Some(self.identifier()?) };
        self.open_structures += 1;
        let fields = self.fields()?;
        self.open_structures -= 1;
        let ty = Type::structure(name.as_deref().unwrap_or(""), fields);
        if matches!(&ty, Type::Struct(structure) if structure.depth > limits::STRUCT_NESTING) {
            return at.error(format!("structures are nested more than {} deep", limits::STRUCT_NESTING));
        }
        let is_repeated = |name: &str| {
            self.language.has(Feature::RepeatedStructures)
                && matches!(self.scopes.find(name), Some(Symbol::Struct(earlier)) if *earlier == ty)
        };
        if let Some(name) = name.filter(|name| !is_repeated(name)) {
            self.scopes.declare(&name, Symbol::Struct(ty.clone()), at)?;
        }
        Ok(ty)
    }
}
