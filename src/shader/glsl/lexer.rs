//! Splits source bytes into lines of preprocessing tokens (GLSL 1.20 §3.1 to §3.7).

use std::rc::Rc;

use super::diagnostic::{Location, Result};
use crate::shader::source::{BYTE_ORDER_MARK, newline_length};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Number,
    /// An operator, or a byte outside the language, which is an error only if the parser meets it.
    Symbol,
    /// A `#pragma` that may stand only outside functions.
    Pragma,
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub text: Rc<str>,
    pub at: Location,
    pub after_space: bool,
    /// It named a macro inside that macro's own expansion, and so is never expanded.
    pub frozen: bool,
}

impl Token {
    pub fn new(kind: Kind, text: &str, at: Location) -> Self {
        Self { kind, text: text.into(), at, after_space: false, frozen: false }
    }

    pub fn is(&self, text: &str) -> bool {
        &*self.text == text
    }
}

pub const LONG_SYMBOLS: [&str; 22] = [
    "<<=", ">>=", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=",
    "%=", "&=", "|=", "^=", "##",
];

pub struct Lexer<'a> {
    rest: &'a [u8],
    pub at: Location,
    /// A backslash at the end of a `//` comment makes the next line part of it.
    pub continues_comments: bool,
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

impl<'a> Lexer<'a> {
    pub fn new(source: &'a [u8]) -> Self {
        Self { rest: source, at: Location::START, continues_comments: false }
    }

    /// The tokens up to the next newline outside a comment, or `None` at the end.
    pub fn line(&mut self) -> Result<Option<Vec<Token>>> {
        if self.rest.is_empty() {
            return Ok(None);
        }
        let mut tokens = Vec::new();
        loop {
            let before = self.rest.len();
            while self.skip_blank()? {}
            if self.rest.is_empty() || self.skip_newline() {
                return Ok(Some(tokens));
            }
            let after_space = self.rest.len() != before;
            tokens.push(Token { after_space, ..self.token() });
        }
    }

    fn skip(&mut self, count: usize) {
        self.rest = &self.rest[count..];
    }

    fn skip_newline(&mut self) -> bool {
        let length = newline_length(self.rest);
        self.skip(length);
        self.at.line = self.at.line.wrapping_add(u32::from(length > 0));
        length > 0
    }

    /// Later versions join lines with a backslash, and programs count on that in every version.
    fn skip_continuation(&mut self) -> bool {
        let joined = matches!(self.rest, [b'\\', rest @ ..] if newline_length(rest) > 0);
        if joined {
            self.skip(1);
            self.skip_newline();
        }
        joined
    }

    fn skip_blank(&mut self) -> Result<bool> {
        match self.rest {
            // A length that counts the terminator leaves a NUL in the source.
            [b' ' | b'\t' | 0x0b | 0x0c | 0, ..] => self.skip(1),
            [b'/', b'/', ..] => self.skip_line_comment(),
            [b'/', b'*', ..] => self.skip_block_comment()?,
            // Each of several strings may come from a file of its own.
            rest if rest.starts_with(BYTE_ORDER_MARK) => self.skip(BYTE_ORDER_MARK.len()),
            _ => return Ok(self.skip_continuation()),
        }
        Ok(true)
    }

    fn skip_line_comment(&mut self) {
        while !self.rest.is_empty() && newline_length(self.rest) == 0 {
            if !(self.continues_comments && self.skip_continuation()) {
                self.skip(1);
            }
        }
    }

    fn skip_block_comment(&mut self) -> Result<()> {
        let start = self.at;
        self.skip(2);
        while !self.rest.starts_with(b"*/") {
            if self.rest.is_empty() {
                return start.error("the comment is never closed");
            }
            if !self.skip_newline() {
                self.skip(1);
            }
        }
        self.skip(2);
        Ok(())
    }

    fn token(&mut self) -> Token {
        let at = self.at;
        let kind = match self.rest {
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => Kind::Number,
            [byte, ..] if is_word_byte(*byte) => Kind::Word,
            _ => return Token::new(Kind::Symbol, &self.symbol(), at),
        };
        let mut text = String::new();
        while let Some(&byte) = self.rest.first() {
            let signs_exponent = || {
                b"+-".contains(&byte)
                    && text.ends_with(['e', 'E'])
                    && !matches!(text.get(..2), Some("0x" | "0X"))
            };
            if is_word_byte(byte) || (kind == Kind::Number && (byte == b'.' || signs_exponent())) {
                text.push(byte.into());
                self.skip(1);
            } else if !self.skip_continuation() {
                break;
            }
        }
        Token::new(kind, &text, at)
    }

    fn symbol(&mut self) -> String {
        let long = LONG_SYMBOLS.iter().find(|symbol| self.rest.starts_with(symbol.as_bytes()));
        let length = long.map_or(1, |symbol| symbol.len());
        let text = match self.rest[0] {
            byte if !byte.is_ascii_graphic() => format!("\\x{byte:02x}"),
            _ => String::from_utf8_lossy(&self.rest[..length]).into_owned(),
        };
        self.skip(length);
        text
    }
}

/// A decimal, octal or hexadecimal literal. One that is too large saturates.
pub fn integer(text: &str) -> Option<u64> {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&text[2..], 16),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    let is_number = !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix));
    is_number.then(|| u64::from_str_radix(digits, radix).unwrap_or(u64::MAX))
}

/// How tightly a binary operator binds, in shaders and in `#if` alike (§5.1).
pub fn precedence(token: &Token) -> Option<u8> {
    Some(match &*token.text {
        "||" => 1,
        "^^" => 2,
        "&&" => 3,
        "|" => 4,
        "^" => 5,
        "&" => 6,
        "==" | "!=" => 7,
        "<" | ">" | "<=" | ">=" => 8,
        "<<" | ">>" => 9,
        "+" | "-" => 10,
        "*" | "/" | "%" => 11,
        _ => return None,
    })
}
