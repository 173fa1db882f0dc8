//! The integer expressions of `#if` and `#line`.

use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::lexer::{Kind, Token, integer, precedence};
use crate::shader::limits;

/// The values of the expressions that stand side by side in `tokens`, whose macros are already expanded.
pub fn evaluate(tokens: &[Token], language: Language, at: Location) -> Result<Vec<i64>> {
    let mut reader =
        Reader { rest: tokens, at, undefined: language.has(Feature::UndefinedInCondition).then_some(0) };
    let mut values = Vec::new();
    while !reader.rest.is_empty() {
        match reader.binary(0, 0)? {
            Some(value) => values.push(value),
            None => return at.error("a directive divides by zero, or needs a name that is not defined"),
        }
    }
    Ok(values)
}

/// `None` comes of dividing by zero, or in GLSL ES of an undefined name, which `&&` and `||` may yet skip.
type Number = Option<i64>;

struct Reader<'a> {
    rest: &'a [Token],
    at: Location,
    undefined: Number,
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Result<&'a Token> {
        self.rest
            .split_off_first()
            .map_or_else(|| self.at.error("the directive's expression is cut short"), Ok)
    }

    fn binary(&mut self, above: u8, depth: usize) -> Result<Number> {
        let mut left = self.unary(depth)?;
        while let Some(level) = self.rest.first().and_then(precedence).filter(|&level| level > above) {
            let operator = self.next()?;
            let right = self.binary(level, depth)?;
            left = left.and_then(|left| apply(&operator.text, left, right));
        }
        Ok(left)
    }

    fn unary(&mut self, depth: usize) -> Result<Number> {
        if depth == limits::NESTING {
            return self.at.error(format!("the expression is nested more than {depth} deep"));
        }
        let token = self.next()?;
        Ok(match &*token.text {
            "+" => self.unary(depth + 1)?,
            "-" => self.unary(depth + 1)?.map(i64::wrapping_neg),
            "~" => self.unary(depth + 1)?.map(|value| !value),
            "!" => self.unary(depth + 1)?.map(|value| (value == 0).into()),
            "(" => {
                let value = self.binary(0, depth + 1)?;
                if !self.next()?.is(")") {
                    return self.at.error("expected `)` in the directive's expression");
                }
                value
            }
            _ if token.kind == Kind::Word => self.undefined,
            text => match integer(text.strip_suffix(['u', 'U']).unwrap_or(text)) {
                Some(value) => Some(value as i64),
                None => return self.at.error(format!("unexpected `{text}` in the directive's expression")),
            },
        })
    }
}

fn apply(operator: &str, a: i64, b: Number) -> Number {
    Some(match operator {
        "||" => (a != 0 || b? != 0).into(),
        "&&" => (a != 0 && b? != 0).into(),
        "^^" => ((a != 0) != (b? != 0)).into(),
        "|" => a | b?,
        "^" => a ^ b?,
        "&" => a & b?,
        "==" => (a == b?).into(),
        "!=" => (a != b?).into(),
        "<" => (a < b?).into(),
        ">" => (a > b?).into(),
        "<=" => (a <= b?).into(),
        ">=" => (a >= b?).into(),
        "<<" => a.wrapping_shl(b? as u32),
        ">>" => a.wrapping_shr(b? as u32),
        "+" => a.wrapping_add(b?),
        "-" => a.wrapping_sub(b?),
        "*" => a.wrapping_mul(b?),
        "/" => a.checked_div(b?)?,
        _ => a.checked_rem(b?)?,
    })
}
