//! The grammar of expressions (GLSL 1.20 §5.1). `check` holds the rules for their types.

use super::Parser;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::lexer::{Kind, Token, integer, precedence};
use crate::shader::glsl::tree::{ExprId, ExprKind};
use crate::shader::glsl::types::Type;

const ASSIGNMENTS: [&str; 11] = ["=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "^=", "|="];

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Result<ExprId> {
        let mut left = self.assignment()?;
        while self.eat(",") {
            self.sequences += 1;
            let (at, right) = (self.at(), self.assignment()?);
            let folds = self.constant(left).is_some()
                && self.constant(right).is_some()
                && self.language.has(Feature::ConstantSequences);
            left = if folds {
                right
            } else {
                self.add(ExprKind::Sequence(left, right), self.sized_type(right)?, at)
            };
        }
        Ok(left)
    }

    pub(super) fn assignment(&mut self) -> Result<ExprId> {
        self.nested(|parser| {
            let target = parser.conditional()?;
            if !ASSIGNMENTS.iter().any(|symbol| parser.peek().is(symbol)) {
                return Ok(target);
            }
            let operator = parser.advance();
            let value = parser.assignment()?;
            parser.assign(target, &operator.text[..operator.text.len() - 1], value, false, operator.at)
        })
    }

    pub(super) fn conditional(&mut self) -> Result<ExprId> {
        let condition = self.binary_chain(0)?;
        let at = self.at();
        if !self.eat("?") {
            return Ok(condition);
        }
        let yes = self.expression()?;
        self.expect(":")?;
        let no = self.assignment()?;
        self.choose(condition, yes, no, at)
    }

    fn binary_chain(&mut self, above: u8) -> Result<ExprId> {
        let mut left = self.prefixed()?;
        while let Some(level) = precedence(self.peek()).filter(|&level| level > above) {
            let operator = self.advance();
            let right = self.binary_chain(level)?;
            left = self.binary(&operator.text, left, right, operator.at)?;
        }
        Ok(left)
    }

    fn prefixed(&mut self) -> Result<ExprId> {
        if !["+", "-", "!", "~", "++", "--"].iter().any(|symbol| self.peek().is(symbol)) {
            return self.postfixed();
        }
        let operator = self.advance();
        let operand = self.nested(Self::prefixed)?;
        if operator.text.len() == 2 {
            self.step(operand, operator, false)
        } else {
            self.unary(operator, operand)
        }
    }

    /// `++` and `--`
    fn step(&mut self, target: ExprId, operator: &Token, gives_old: bool) -> Result<ExprId> {
        let scalar = self.ty(target).basic().map(|basic| Type::vector(basic.scalar, 1));
        let one = match scalar {
            Some(ty @ (Type::INT | Type::UINT)) => self.literal(1, ty, operator.at),
            _ => self.literal(1f32.to_bits(), Type::FLOAT, operator.at),
        };
        self.assign(target, &operator.text[1..], one, gives_old, operator.at)
    }

    fn postfixed(&mut self) -> Result<ExprId> {
        let mut base = self.primary()?;
        loop {
            let token = self.peek();
            base = if self.eat("[") {
                let index = self.expression()?;
                self.expect("]")?;
                self.index(base, index, token.at)?
            } else if self.eat(".") {
                let name = self.identifier()?;
                if self.eat("(") {
                    self.method(base, &name, token.at)?
                } else {
                    self.select(base, &name, token.at)?
                }
            } else if self.eat("++") || self.eat("--") {
                self.step(base, token, true)?
            } else {
                return Ok(base);
            };
        }
    }

    fn primary(&mut self) -> Result<ExprId> {
        let token = self.peek();
        if self.eat("(") {
            let inner = self.expression()?;
            return self.expect(")").map(|()| inner);
        }
        if self.eat("true") || self.eat("false") {
            return Ok(self.literal(if token.is("true") { u32::MAX } else { 0 }, Type::BOOL, token.at));
        }
        if token.kind == Kind::Number {
            return self.number();
        }
        if self.named_type(token).is_some() || self.at_unsigned_int() {
            return self.constructor();
        }
        if !self.is_identifier(token) {
            return self.unexpected("an expression");
        }
        self.advance();
        if self.eat("(") {
            return self.call(&token.text, token.at);
        }
        self.instance(&token.text, token.at)?.map_or_else(|| self.variable(&token.text, token.at), Ok)
    }

    /// §4.1.3 and §4.1.4
    fn number(&mut self) -> Result<ExprId> {
        let Token { text, at, .. } = self.advance();
        let unsigned = text.strip_suffix(['u', 'U']).filter(|_| self.language.has(Feature::UnsignedSuffix));
        if let Some(value) = integer(unsigned.unwrap_or(text)) {
            if value > u32::MAX.into() {
                self.language.require(Feature::LongLiterals, *at)?;
            }
            return Ok(self.literal(
                value as u32,
                if unsigned.is_some() { Type::UINT } else { Type::INT },
                *at,
            ));
        }
        let digits =
            text.strip_suffix(['f', 'F']).filter(|_| self.language.has(Feature::FloatSuffix)).unwrap_or(text);
        let has_loose_suffix = digits.len() < text.len() && self.language.has(Feature::SuffixOnInteger);
        match digits.parse::<f32>() {
            Ok(value) if digits.contains(['.', 'e', 'E']) || has_loose_suffix => {
                Ok(self.literal(value.to_bits(), Type::FLOAT, *at))
            }
            _ => at.error(format!("`{text}` is not a valid number")),
        }
    }
}
