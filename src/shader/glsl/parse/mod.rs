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

use std::fmt::Display;
use std::rc::Rc;

use super::diagnostic::{Location, Result};
use super::language::{Feature, Language};
use super::lexer::{Kind, Token};
use super::tree::{FunctionId, Precision, Shader};
use super::types::{Sampler, Type};
use crate::shader::{StageKind, limits};
use layout::Layout;
use scope::Scopes;

/// §3.6, less the names of types, and less `double`, which Mesa leaves free.
const KEYWORDS: &str = "attribute const uniform varying break continue do for while if else in out inout true false \
    discard return struct";
const RESERVED_WORDS: &str = "asm class union enum typedef template this packed goto switch default inline noinline \
    volatile public static extern external interface long short half fixed unsigned input output hvec2 hvec3 \
    hvec4 dvec2 dvec3 dvec4 fvec2 fvec3 fvec4 sampler3DRect sizeof cast namespace using";
const LATER_QUALIFIERS: &str = "centroid invariant lowp mediump highp precision";
const THIRD_VERSION_WORDS: &str = "flat smooth noperspective case common partition active superp filter double \
    samplerBuffer isamplerBuffer usamplerBuffer image1DShadow image2DShadow image1DArrayShadow \
    image2DArrayShadow";
const IMAGE_TARGETS: &str = "1D 2D 3D Cube 1DArray 2DArray Buffer";
const ES_WORDS: &str =
    "attribute varying coherent restrict readonly writeonly resource atomic_uint patch sample subroutine";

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
    /// Of uniform blocks.
    default_layout: Layout,
    /// The length that a geometry shader's inputs have shown so far.
    input_vertices: Option<usize>,
    /// That of the last `declared_type`.
    precision: Option<Precision>,
}

pub fn parse(tokens: &[Token], stage: StageKind, language: Language) -> Result<Shader> {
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
        let listed =
            |list: &str| list.contains(&*token.text) && list.split(' ').any(|keyword| token.is(keyword));
        let is_image = || {
            token.text.split_once("image").is_some_and(|(kind, target)| {
                ["", "i", "u"].contains(&kind) && IMAGE_TARGETS.split(' ').any(|known| known == target)
            })
        };
        token.kind == Kind::Word
            && (self.language.has(Feature::ThirdVersionWordsAsNames)
                || !(listed(THIRD_VERSION_WORDS) || is_image()))
            && (self.language.has(Feature::EsWordsAsNames)
                || !(listed(ES_WORDS) || Sampler::named(&token.text).is_some()))
            && (!token.is("row_major") || self.language.has(Feature::RowMajorAsName))
            && (!token.is("layout")
                || !self.language.has(Feature::Layouts)
                || self.language.has(Feature::ReservedWordsAsNames))
            && !listed(KEYWORDS)
            && (!listed(RESERVED_WORDS) || self.language.has(Feature::ReservedWordsAsNames))
            && (!listed(LATER_QUALIFIERS) || self.language.has(Feature::QualifiersAsNames))
            && Type::from_keyword(&token.text, self.language).is_none()
    }

    fn identifier(&mut self) -> Result<Rc<str>> {
        if self.is_identifier(self.peek()) {
            Ok(self.advance().text.clone())
        } else {
            self.unexpected("a name")
        }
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
