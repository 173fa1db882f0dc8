//! A recursive-descent parser that checks types as it goes (GLSL 1.20 §9).

mod block;
mod call;
mod check;
mod declaration;
mod expression;
mod function;
mod interface;
mod layout;
mod part;
mod qualifier;
mod scope;
mod specifier;
mod statement;
mod switch;
mod words;

use std::fmt::Display;
use std::rc::Rc;

use super::diagnostic::{Location, Result};
use super::language::{Feature, Language};
use super::lexer::{Kind, Token};
use super::tree::{FunctionId, Shader};
use super::types::Precision;
use crate::shader::{StageKind, limits};
use layout::Layout;
use scope::Scopes;

struct Parser<'a> {
    /// Never empty: the last token is [`Kind::End`], and stays.
    rest: &'a [Token],
    shader: Shader,
    language: Language,
    scopes: Scopes,
    /// The function whose body is being read, and whether a `return` has been seen in it.
    function: Option<(FunctionId, bool)>,
    loops: usize,
    depth: usize,
    steps: usize,
    /// How many comma operators have been read.
    sequences: usize,
    switches: usize,
    open_structures: usize,
    /// Of uniform blocks.
    default_layout: Layout,
    /// The length that a geometry shader's inputs have shown so far.
    input_vertices: Option<usize>,
    /// That of the last `declared_type`.
    precision: Option<Precision>,
}

pub fn parse(tokens: &[Token], stage: StageKind, language: Language) -> Result<Shader> {
    if tokens[0].kind == Kind::End {
        language.require(Feature::EmptyShaders, tokens[0].at)?;
    }
    if stage == StageKind::Fragment && language.all_invariant {
        language.require(Feature::AllColorsInvariant, Location::START)?;
    }
    let (layout, blocks, variables, functions, expressions, events, initializers) = Default::default();
    let mut parser = Parser {
        rest: tokens,
        shader: Shader {
            stage,
            language,
            layout,
            blocks,
            variables,
            functions,
            expressions,
            events,
            initializers,
        },
        language,
        scopes: Scopes::new(language.has(Feature::SeparateFunctionNames)),
        function: None,
        loops: 0,
        depth: 0,
        steps: 0,
        sequences: 0,
        switches: 0,
        open_structures: 0,
        default_layout: Layout::default(),
        input_vertices: None,
        precision: None,
    };
    while parser.peek().kind != Kind::End {
        if parser.peek().kind == Kind::Pragma || parser.peek().is(";") {
            parser.advance();
        } else {
            parser.declaration(&mut Vec::new())?;
        }
    }
    Ok(parser.shader)
}

impl<'a> Parser<'a> {
    fn peek(&self) -> &'a Token {
        &self.rest[0]
    }

    fn peek_at(&self, ahead: usize) -> &'a Token {
        &self.rest[ahead.min(self.rest.len() - 1)]
    }

    fn at(&self) -> Location {
        self.peek().at
    }

    fn advance(&mut self) -> &'a Token {
        let token = self.peek();
        self.rest = &self.rest[usize::from(token.kind != Kind::End)..];
        token
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.peek().is(text);
        if found {
            self.advance();
        }
        found
    }

    fn unexpected<T>(&self, wanted: impl Display) -> Result<T> {
        match self.peek() {
            Token { kind: Kind::End, at, .. } => {
                at.error(format!("expected {wanted} before the end of the source"))
            }
            Token { text, at, .. } => at.error(format!("expected {wanted}, found `{text}`")),
        }
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { self.unexpected(format!("`{text}`")) }
    }

    fn is_identifier(&self, token: &Token) -> bool {
        token.kind == Kind::Word && words::is_name(&token.text, self.language)
    }

    fn identifier(&mut self) -> Result<Rc<str>> {
        if !self.is_identifier(self.peek()) {
            return self.unexpected("a name");
        }
        if self.peek().text.len() > words::LONGEST_ES_NAME {
            self.language.require(Feature::LongNames, self.at())?;
        }
        Ok(self.advance().text.clone())
    }

    /// Every cycle of the grammar passes through here, which bounds the recursion.
    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == limits::NESTING {
            return self.at().error(format!("the source is nested more than {} deep", limits::NESTING));
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    fn scoped<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.scopes.open();
        let result = read(self);
        self.scopes.close();
        result
    }

    /// Accounts for work that is not in proportion to the source's length.
    fn spend(&mut self, steps: usize) -> Result<()> {
        self.steps += steps;
        if self.steps > limits::COMPILER_STEPS {
            self.at().error("the shader is too complex")
        } else {
            Ok(())
        }
    }

    /// Items between commas, from after a `(` to its `)`. A lone `void` counts as none.
    fn bracketed_list<T>(&mut self, item: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        if self.peek().is("void") && self.peek_at(1).is(")") {
            self.advance();
        }
        while !self.eat(")") {
            if !items.is_empty() && !self.eat(",") {
                return self.unexpected("`,` or `)`");
            }
            items.push(item(self)?);
        }
        Ok(items)
    }
}
