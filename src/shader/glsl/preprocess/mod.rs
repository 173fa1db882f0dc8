//! The preprocessor's directives (GLSL 1.20 §3.3).

mod condition;
mod glue;
mod macros;

use super::diagnostic::{Location, Result};
use super::language::{Dialects, Feature, Language};
use super::lexer::{Kind, Lexer, Token};
use crate::shader::limits;
use macros::Macros;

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
pub fn preprocess(source: &[u8], dialects: Dialects, log: &mut String) -> Result<(Vec<Token>, Language)> {
    let lexer = Lexer::new(source);
    let (language, (macros, conditionals, waiting, output)) = (Language::new(dialects), Default::default());
    let mut preprocessor = Preprocessor { lexer, macros, conditionals, language, waiting, output, log };
    preprocessor.adopt(language);
    preprocessor.run()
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
                let undefined = self.only_name(name, rest)?;
                if undefined.starts_with("GL_") {
                    self.language.require(Feature::UndefiningReserved, at)?;
                }
                if ["__LINE__", "__FILE__", "__VERSION__"].contains(&undefined) {
                    self.language.require(Feature::UndefiningBuiltins, at)?;
                }
                self.macros.undefine(undefined);
                Ok(())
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
        match condition::evaluate(&self.macros.expand(rest.to_vec(), true)?, self.language, name.at)?[..] {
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

    fn adopt(&mut self, language: Language) {
        std::mem::replace(&mut self.language, language).flags().for_each(|name| self.macros.undefine(name));
        language.flags().for_each(|name| self.macros.predefine(name, 1));
        self.macros.predefine("__VERSION__", language.version);
        self.lexer.continues_comments = language.has(Feature::ContinuedComments);
    }

    fn version(&mut self, rest: &[Token], at: Location) -> Result<()> {
        let profile =
            rest.get(1).map(|word| &*word.text).filter(|word| ["core", "compatibility", "es"].contains(word));
        let number = rest.first().and_then(|number| number.text.parse().ok());
        let Some(language) =
            number.and_then(|number| Language::named(number, profile, self.language.dialects))
        else {
            return at.error(format!("version{} is not supported in this context", spelling(rest)));
        };
        self.adopt(language);
        self.ignore(&rest[1 + usize::from(profile.is_some())..], Feature::TextAfterDialect)
    }

    fn extension(&mut self, rest: &[Token], at: Location) -> Result<()> {
        if self.output.iter().chain(&self.waiting).any(|token| token.kind != Kind::Pragma) {
            self.language.require(Feature::LateExtension, at)?;
        }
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
        if !self.language.switch_extension(name, enabled) && name != "all" {
            let cause = format!("extension {name} is not supported");
            if behavior == "require" {
                return at.error(cause);
            }
            self.log.push_str(&at.warning(cause));
        }
        Ok(())
    }

    fn line(&mut self, rest: &[Token], at: Location) -> Result<()> {
        let (line, string) =
            match condition::evaluate(&self.macros.expand(rest.to_vec(), false)?, self.language, at)?[..] {
                [line] => (line, at.string),
                [line, string] => (line, string as u32),
                _ => return at.error("#line takes a line number and, optionally, a source string number"),
            };
        self.lexer.at = Location {
            string,
            line: (line as u32).wrapping_add((!self.language.has(Feature::LineNamesNext)).into()),
        };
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
