//! The preprocessor's directives (GLSL 1.20 §3.3).

mod condition;
mod glue;
mod macros;

use super::diagnostic::{Location, Result};
use super::language::{Feature, Language, VERSIONS};
use super::lexer::{Kind, Lexer, Token};
use crate::shader::limits;
use macros::Macros;

const TEXTURE_RECTANGLE: &str = "GL_ARB_texture_rectangle";
const TEXTURE_LOD: &str = "GL_ARB_shader_texture_lod";
const EXTENSIONS: [&str; 3] = [TEXTURE_RECTANGLE, TEXTURE_LOD, "GL_ARB_draw_buffers"];

struct Conditional {
    at: Location,
    live: bool,
    /// No later branch may be taken.
    settled: bool,
    seen_else: bool,
}

struct Preprocessor<'a> {
    lexer: Lexer<'a>,
    macros: Macros,
    conditionals: Vec<Conditional>,
    language: Language,
    /// Text that waits for expansion until the macros change, so that a call may span lines.
    waiting: Vec<Token>,
    output: Vec<Token>,
    log: &'a mut String,
}

/// The tokens for the parser, of which the last is [`Kind::End`]. Warnings go to `log`.
pub fn preprocess(source: &[u8], lenient: bool, log: &mut String) -> Result<(Vec<Token>, Language)> {
    let lexer = Lexer::new(source);
    let language = Language::new(lenient);
    let mut macros = Macros::default();
    macros.predefine("__VERSION__", language.version);
    EXTENSIONS.iter().for_each(|name| macros.predefine(name, 1));
    let (waiting, output) = Default::default();
    Preprocessor { lexer, macros, conditionals: Vec::new(), language, waiting, output, log }.run()
}

impl Preprocessor<'_> {
    fn run(mut self) -> Result<(Vec<Token>, Language)> {
        let mut last = None;
        while let Some(line) = self.lexer.line()? {
            let Some(first) = line.first() else { continue };
            let is_first = last.replace(first.at).is_none();
            self.macros.spend(line.len(), first.at)?;
            match &line[..] {
                [hash] if hash.is("#") => {}
                [hash, name, rest @ ..] if hash.is("#") => self.directive(name, rest, is_first)?,
                _ if self.is_live() => self.waiting.extend(line),
                _ => {}
            }
        }
        if let Some(open) = self.conditionals.last() {
            return open.at.error("#if without #endif");
        }
        self.flush()?;
        glue::glue(&mut self.output);
        self.output.push(Token::new(Kind::End, "end of source", last.unwrap_or(self.lexer.at)));
        Ok((self.output, self.language))
    }

    fn is_live(&self) -> bool {
        self.conditionals.last().is_none_or(|conditional| conditional.live)
    }

    fn flush(&mut self) -> Result<()> {
        let expanded = self.macros.expand(std::mem::take(&mut self.waiting), false)?;
        self.output.extend(expanded);
        Ok(())
    }

    fn directive(&mut self, name: &Token, rest: &[Token], is_first: bool) -> Result<()> {
        let at = name.at;
        match &*name.text {
            "if" | "ifdef" | "ifndef" => self.open_conditional(name, rest),
            "elif" | "else" | "endif" => self.continue_conditional(name, rest),
            _ if !self.is_live() => Ok(()),
            "define" => self.flush().and_then(|()| self.macros.define(rest, self.language, at)),
            "undef" => {
                self.flush()?;
                self.only_name(name, rest).map(|undefined| self.macros.undefine(undefined))
            }
            "version" if is_first || self.language.has(Feature::LateVersion) => self.version(rest, at),
            "version" => at.error("#version must come before anything else"),
            "extension" => self.extension(rest, at),
            "line" => self.line(rest, at),
            "pragma" => {
                self.pragma(rest, at);
                Ok(())
            }
            "error" => at.error(format!("#error {}", spelling(rest).trim_start())),
            other => at.error(format!("unknown directive #{other}")),
        }
    }

    /// Passes over what is left of a directive's line, if the dialect has `feature`.
    fn ignore(&mut self, extra: &[Token], feature: Feature) -> Result<()> {
        if let Some(first) = extra.first() {
            self.language.require(feature, first.at)?;
            self.log.push_str(&first.at.warning("the text at the end of the directive is ignored"));
        }
        Ok(())
    }

    fn only_name<'t>(&mut self, directive: &Token, rest: &'t [Token]) -> Result<&'t str> {
        match rest {
            [name, extra @ ..] if name.kind == Kind::Word => {
                self.ignore(extra, Feature::TextAfterDirective).map(|()| &*name.text)
            }
            _ => directive.at.error(format!("#{} takes one name", directive.text)),
        }
    }

    fn test(&mut self, name: &Token, rest: &[Token]) -> Result<bool> {
        if name.is("ifdef") || name.is("ifndef") {
            let tested = self.only_name(name, rest)?;
            return Ok(self.macros.is_defined(tested) == name.is("ifdef"));
        }
        match condition::evaluate(&self.macros.expand(rest.to_vec(), true)?, name.at)?[..] {
            [value] => Ok(value != 0),
            _ => name.at.error(format!("#{} takes one expression", name.text)),
        }
    }

    fn open_conditional(&mut self, name: &Token, rest: &[Token]) -> Result<()> {
        if self.conditionals.len() == limits::NESTING {
            return name.at.error(format!("conditionals are nested more than {} deep", limits::NESTING));
        }
        let reached = self.is_live();
        let live = reached && self.test(name, rest)?;
        self.conditionals.push(Conditional {
            at: name.at,
            live,
            settled: live || !reached,
            seen_else: false,
        });
        Ok(())
    }

    fn continue_conditional(&mut self, name: &Token, rest: &[Token]) -> Result<()> {
        let Some(open) = self.conditionals.pop() else {
            return name.at.error(format!("#{} without #if", name.text));
        };
        if !name.is("elif") && self.is_live() {
            self.ignore(rest, Feature::TextAfterDirective)?;
        }
        if name.is("endif") {
            return Ok(());
        }
        if open.seen_else {
            return name.at.error(format!("#{} after #else", name.text));
        }
        let seen_else = name.is("else");
        let live = !open.settled && (seen_else || self.test(name, rest)?);
        self.conditionals.push(Conditional { at: open.at, live, settled: open.settled || live, seen_else });
        Ok(())
    }

    fn version(&mut self, rest: &[Token], at: Location) -> Result<()> {
        let is_named = |version: &u32| rest.first().is_some_and(|number| number.is(&version.to_string()));
        let Some(version) = VERSIONS.into_iter().find(is_named) else {
            return at.error(format!("version{} is not supported; 110 and 120 are", spelling(rest)));
        };
        self.language.version = version;
        self.ignore(&rest[1..], Feature::TextAfterDialect)?;
        self.macros.predefine("__VERSION__", self.language.version);
        Ok(())
    }

    fn extension(&mut self, rest: &[Token], at: Location) -> Result<()> {
        let (name, behavior) = match rest {
            [name, colon, behavior, extra @ ..] if name.kind == Kind::Word && colon.is(":") => {
                self.ignore(extra, Feature::TextAfterDialect)?;
                (&*name.text, &*behavior.text)
            }
            _ => return at.error("expected #extension name : behavior"),
        };
        let enabled = match behavior {
            "require" | "enable" if name == "all" => {
                return at.error(format!("cannot {behavior} all extensions"));
            }
            "require" | "enable" | "warn" => true,
            "disable" => false,
            _ => return at.error(format!("unknown extension behavior `{behavior}`")),
        };
        if name != "all" && !EXTENSIONS.contains(&name) {
            let cause = format!("extension {name} is not supported");
            if behavior == "require" {
                return at.error(cause);
            }
            self.log.push_str(&at.warning(cause));
        }
        if name == "all" || name == TEXTURE_RECTANGLE {
            self.language.texture_rectangle = enabled;
        }
        if name == "all" || name == TEXTURE_LOD {
            self.language.texture_lod = enabled;
        }
        Ok(())
    }

    fn line(&mut self, rest: &[Token], at: Location) -> Result<()> {
        let (line, string) = match condition::evaluate(&self.macros.expand(rest.to_vec(), false)?, at)?[..] {
            [line] => (line, at.string),
            [line, string] => (line, string as u32),
            _ => return at.error("#line takes a line number and, optionally, a source string number"),
        };
        // Before GLSL 3.30 the number is that of the directive's own line.
        self.lexer.at = Location { string, line: (line as u32).wrapping_add(1) };
        Ok(())
    }

    fn pragma(&mut self, rest: &[Token], at: Location) {
        match &*spelling(rest).replace(' ', "") {
            "STDGLinvariant(all)" => self.language.all_invariant = true,
            "optimize(on)" | "optimize(off)" | "debug(on)" | "debug(off)" => {}
            _ => return,
        }
        if !self.language.has(Feature::PragmaInFunction) {
            self.waiting.push(Token::new(Kind::Pragma, "#pragma", at));
        }
    }
}

fn spelling(tokens: &[Token]) -> String {
    tokens.iter().flat_map(|token| [if token.after_space { " " } else { "" }, &token.text]).collect()
}
