//! Joins tokens that macros leave side by side, as in `SIZE.0` and `x OPERATOR= 2`.
//!
//! Mesa's preprocessor writes text, which is split again, so shaders come to rely on this. Only pairs that
//! would be an error apart are joined.

use crate::shader::glsl::lexer::{Kind, LONG_SYMBOLS, Token};

fn joined(left: &Token, right: &Token) -> Option<String> {
    let may_join = match left.kind {
        Kind::Number => right.text.starts_with('.') || right.is("f") || right.is("F"),
        Kind::Symbol => right.is("="),
        _ => false,
    };
    if !may_join || right.after_space || left.at != right.at {
        return None;
    }
    let text = format!("{}{}", left.text, right.text);
    let is_float = || text.strip_suffix(['f', 'F']).unwrap_or(&text).parse::<f32>().is_ok();
    (LONG_SYMBOLS.contains(&&*text) || is_float()).then_some(text)
}

pub fn glue(tokens: &mut Vec<Token>) {
    tokens.dedup_by(|right, left| joined(left, right).map(|text| left.text = text.into()).is_some());
}
