//! The tokens of ARB programs, and a cursor over them.

use std::fmt::Display;

use crate::shader::source::{BYTE_ORDER_MARK, last_line};

/// Where a program went wrong, as `GL_PROGRAM_ERROR_POSITION_ARB` and `GL_PROGRAM_ERROR_STRING_ARB` give it.
#[derive(Debug)]
pub struct Error {
    pub position: usize,
    pub message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    source: &'a [u8],
    /// The next token's bytes. It is empty at the end.
    start: usize,
    end: usize,
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$'
}

fn run_length(bytes: &[u8], belongs: impl Fn(u8) -> bool) -> usize {
    bytes.iter().take_while(|&&byte| belongs(byte)).count()
}

fn token_length(bytes: &[u8]) -> usize {
    let digits = |from: usize| from + run_length(&bytes[from..], |byte| byte.is_ascii_digit());
    match bytes {
        [] => 0,
        [b'.', b'.', ..] => 2,
        // The texture targets 1D, 2D and 3D are words.
        [b'0'..=b'9', b'D', ..] => run_length(bytes, is_word_byte),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            let mut end = digits(0);
            if matches!(bytes[end..], [b'.'] | [b'.', ..=b'-' | b'/'.., ..]) {
                end = digits(end + 1);
            }
            match bytes[end..] {
                [b'e' | b'E', b'0'..=b'9', ..] => digits(end + 1),
                [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => digits(end + 2),
                _ => end,
            }
        }
        _ => run_length(bytes, is_word_byte).max(1),
    }
}

impl<'a> Tokens<'a> {
    /// The tokens that follow `header`. As on Mesa, blanks and comments may come before it.
    pub fn after_header(source: &'a [u8], header: &str) -> Result<Self> {
        let mut tokens = Self { source, start: 0, end: 0 };
        tokens.next();
        if !source[tokens.start..].starts_with(header.as_bytes()) {
            return tokens.error(format!("the program must begin with {header}"));
        }
        tokens.end = tokens.start + header.len();
        tokens.next();
        Ok(tokens)
    }

    pub fn peek(&self) -> &'a str {
        str::from_utf8(&self.source[self.start..self.end]).unwrap_or("\u{fffd}")
    }

    pub fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.start = self.end;
        loop {
            self.start += match &self.source[self.start..] {
                [b' ' | b'\t' | b'\r' | b'\n', ..] => 1,
                rest @ [b'#', ..] => run_length(rest, |byte| byte != b'\n' && byte != b'\r'),
                rest if rest.starts_with(BYTE_ORDER_MARK) => BYTE_ORDER_MARK.len(),
                _ => break,
            };
        }
        self.end = self.start + token_length(&self.source[self.start..]);
        token
    }

    pub fn eat(&mut self, text: &str) -> bool {
        self.peek() == text && !self.next().is_empty()
    }

    /// An error at the next token.
    pub fn error<T>(&self, cause: impl Display) -> Result<T> {
        let line = last_line(&self.source[..self.start]);
        Err(Error { position: self.start, message: format!("line {line}: {cause}") })
    }

    pub fn unexpected<T>(&self, wanted: impl Display) -> Result<T> {
        match self.peek() {
            "" => self.error(format!("expected {wanted} before the end of the program")),
            found => self.error(format!("expected {wanted}, found `{found}`")),
        }
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { self.unexpected(format!("`{text}`")) }
    }

    /// Takes the next token if `read` can make something of it.
    pub fn take<T>(&mut self, wanted: impl Display, read: impl FnOnce(&'a str) -> Option<T>) -> Result<T> {
        let value = read(self.peek()).map_or_else(|| self.unexpected(wanted), Ok)?;
        self.next();
        Ok(value)
    }

    /// Takes a `.` and one of `words` if they come next, and gives its position in `words`.
    pub fn member(&mut self, words: &[&str]) -> Option<usize> {
        let mut ahead = *self;
        let word = ahead.eat(".").then(|| ahead.next())?;
        let position = words.iter().position(|&known| known == word)?;
        *self = ahead;
        Some(position)
    }

    /// A `.` and the word after it, if `read` knows that word.
    pub fn property<T>(&mut self, read: impl FnOnce(&'a str) -> Option<T>) -> Result<T> {
        self.expect(".")?;
        self.take("a property that this kind of program has", read)
    }

    pub fn integer_below(&mut self, limit: usize) -> Result<usize> {
        self.take(format_args!("an integer below {limit}"), |text| {
            text.parse().ok().filter(|&value| value < limit)
        })
    }

    pub fn index(&mut self, limit: usize) -> Result<usize> {
        self.expect("[")?;
        let index = self.integer_below(limit)?;
        self.expect("]").map(|()| index)
    }

    /// Zero if there are no brackets.
    pub fn optional_index(&mut self, limit: usize) -> Result<usize> {
        if self.peek() == "[" { self.index(limit) } else { Ok(0) }
    }

    /// Whether a sign comes next and is a minus.
    pub fn sign(&mut self) -> bool {
        !self.eat("+") && self.eat("-")
    }

    pub fn at_number(&self) -> bool {
        matches!(self.peek().as_bytes(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
    }

    pub fn signed_number(&mut self) -> Result<f32> {
        let (negative, at_number) = (self.sign(), self.at_number());
        let value: f32 = self.take("a number", |text| text.parse().ok().filter(|_| at_number))?;
        Ok(if negative { -value } else { value })
    }
}
