//! The preprocessor's directives (GLSL 1.20 §3.3).

mod condition;
mod macros;

use super::diagnostic::{Location, Result};
use super::lexer::{Kind, Lexer, Token};
use crate::shader::limits;
use macros::Macros;

/// The dialect that a shader asks for.
#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub version: u32,
    pub texture_rectangle: bool,
    pub texture_lod: bool,
    /// `#pragma STDGL invariant(all)`
    pub all_invariant: bool,
}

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
pub fn preprocess(source: &[u8], log: &mut String) -> Result<(Vec<Token>, Language)> {
    let lexer = Lexer::new(source);
    if source.len() > limits::SOURCE_BYTES {
        return lexer.at.error(format!("the source is longer than {} bytes", limits::SOURCE_BYTES));
    }
    if matches!(
        source,
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [1..=255, 0, 1..=255, 0, ..] | [0, 1..=255, 0, 1..=255, ..]
    ) {
        return lexer.at.error("the source looks like UTF-16; save it as UTF-8 or ASCII");
    }
    let language =
        Language { version: 110, texture_rectangle: true, texture_lod: false, all_invariant: false };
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
            "define" => self.flush().and_then(|()| self.macros.define(rest, at)),
            "undef" => self.flush().and_then(|()| self.macros.undefine(only_name(name, rest)?)),
            "version" if is_first => self.version(rest, at),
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

    fn test(&mut self, name: &Token, rest: &[Token]) -> Result<bool> {
        if name.is("ifdef") || name.is("ifndef") {
            return Ok(self.macros.is_defined(&only_name(name, rest)?.text) == name.is("ifdef"));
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
        if !name.is("elif") && !rest.is_empty() && self.is_live() {
            return name.at.error(format!("text after #{}", name.text));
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
        self.language.version = match rest {
            [number] if number.is("110") => 110,
            [number] if number.is("120") => 120,
            _ => return at.error(format!("version{} is not supported; 110 and 120 are", spelling(rest))),
        };
        self.macros.predefine("__VERSION__", self.language.version);
        Ok(())
    }

    fn extension(&mut self, rest: &[Token], at: Location) -> Result<()> {
        let (name, behavior) = match rest {
            [name, colon, behavior] if name.kind == Kind::Word && colon.is(":") => {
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
        self.waiting.push(Token::new(Kind::Pragma, "#pragma", at));
    }
}

fn only_name<'a>(directive: &Token, rest: &'a [Token]) -> Result<&'a Token> {
    match rest {
        [name] if name.kind == Kind::Word => Ok(name),
        _ => directive.at.error(format!("#{} takes one name", directive.text)),
    }
}

fn spelling(tokens: &[Token]) -> String {
    tokens.iter().flat_map(|token| [if token.after_space { " " } else { "" }, &token.text]).collect()
}
