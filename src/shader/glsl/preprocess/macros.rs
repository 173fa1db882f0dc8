//! Macro definitions and their expansion, by C's rules.

use std::cell::Cell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::spelling;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::lexer::{Kind, Lexer, Token};
use crate::shader::limits;

struct Macro {
    /// Each parameter's position, if the macro is like a function.
    parameters: Option<FxHashMap<Rc<str>, usize>>,
    body: Vec<Token>,
    /// It has a `##` in a dialect that lacks the operator, which is an error once it is used.
    pastes_wrongly: bool,
    expanding: Cell<bool>,
}

enum Item {
    Token(Token),
    EndOf(Rc<Macro>),
}

/// What is left to scan, last first.
struct Input(Vec<Item>);

impl Input {
    fn peek(&mut self) -> Option<&Token> {
        while let Some(Item::EndOf(finished)) = self.0.last() {
            finished.expanding.set(false);
            self.0.pop();
        }
        match self.0.last()? {
            Item::Token(token) => Some(token),
            Item::EndOf(_) => None,
        }
    }

    fn next(&mut self) -> Option<Token> {
        self.peek()?;
        match self.0.pop()? {
            Item::Token(token) => Some(token),
            Item::EndOf(_) => None,
        }
    }

    fn eat(&mut self, text: &str) -> bool {
        self.peek().is_some_and(|token| token.is(text)) && self.next().is_some()
    }

    fn push(&mut self, tokens: Vec<Token>) {
        self.0.extend(tokens.into_iter().rev().map(Item::Token));
    }

    /// Reads from after a call's `(` to its `)`, and also gives the place of that bracket.
    fn arguments(&mut self, name: &Token) -> Result<(Vec<Vec<Token>>, Location)> {
        let (mut arguments, mut current, mut depth) = (Vec::new(), Vec::new(), 0);
        while let Some(token) = self.next() {
            match &*token.text {
                "," | ")" if depth == 0 => {
                    arguments.push(std::mem::take(&mut current));
                    if token.is(")") {
                        return Ok((arguments, token.at));
                    }
                    continue;
                }
                "(" => depth += 1,
                ")" => depth -= 1,
                _ => {}
            }
            current.push(token);
        }
        name.at.error(format!("the call of macro `{}` is never closed", name.text))
    }
}

#[derive(Default)]
pub struct Macros {
    defined: FxHashMap<Rc<str>, Rc<Macro>>,
    spent: usize,
    depth: usize,
}

fn number(value: u32, at: Location) -> Token {
    Token::new(Kind::Number, &value.to_string(), at)
}

fn check_name(name: &Token, language: Language) -> Result<()> {
    let is_reserved = name.text.starts_with("GL_") || name.is("__VERSION__");
    if ["__LINE__", "__FILE__"].contains(&&*name.text)
        || (name.is("defined") && !language.has(Feature::DefinedAsMacro))
        || (is_reserved && !language.has(Feature::ReservedMacroNames))
    {
        return name.at.error(format!("the macro name `{}` is reserved", name.text));
    }
    Ok(())
}

impl Macros {
    /// Counts tokens against the limit, which stops macros that grow exponentially.
    pub fn spend(&mut self, tokens: usize, at: Location) -> Result<()> {
        self.spent += tokens;
        if self.spent > limits::TOKENS {
            return at.error(format!("the shader has more than {} tokens", limits::TOKENS));
        }
        Ok(())
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.defined.contains_key(name) || name == "__LINE__" || name == "__FILE__"
    }

    pub fn predefine(&mut self, name: &str, value: u32) {
        let body = vec![number(value, Location::default())];
        let definition = Macro { parameters: None, body, pastes_wrongly: false, expanding: false.into() };
        self.defined.insert(name.into(), Rc::new(definition));
    }

    pub fn define(&mut self, line: &[Token], language: Language, at: Location) -> Result<()> {
        let Some((name, mut body)) = line.split_first().filter(|(name, _)| name.kind == Kind::Word) else {
            return at.error("#define needs a name");
        };
        check_name(name, language)?;
        let mut parameters = None;
        if body.first().is_some_and(|open| open.is("(") && !open.after_space) {
            let close = body.iter().position(|token| token.is(")"));
            let Some((close, names)) =
                close.and_then(|close| Some((close, parameter_names(&body[1..close])?)))
            else {
                return at.error(format!("the parameters of macro `{}` are malformed", name.text));
            };
            (parameters, body) = (Some(names), &body[close + 1..]);
        }
        if body.iter().any(|token| token.is("#")) {
            return at.error("GLSL has no `#` operator");
        }
        let differs = |old: &Rc<Macro>| {
            old.parameters != parameters || spelling(&old.body).trim_start() != spelling(body).trim_start()
        };
        if self.defined.get(&name.text).is_some_and(differs) && !language.has(Feature::MacroRedefinition) {
            return at.error(format!("macro `{}` is redefined differently", name.text));
        }
        let pastes_wrongly = !language.has(Feature::Pasting) && body.iter().any(|token| token.is("##"));
        let definition = Macro { parameters, body: body.to_vec(), pastes_wrongly, expanding: false.into() };
        self.defined.insert(name.text.clone(), Rc::new(definition));
        Ok(())
    }

    /// Takes predefined names too: shaders undefine an extension's macro to take their own path without it.
    pub fn undefine(&mut self, name: &str) {
        self.defined.remove(name);
    }

    /// `in_condition` turns on the `defined` operator.
    pub fn expand(&mut self, tokens: Vec<Token>, in_condition: bool) -> Result<Vec<Token>> {
        let mut output = Vec::with_capacity(tokens.len());
        let mut input = Input(Vec::new());
        input.push(tokens);
        while let Some(token) = input.next() {
            let at = token.at;
            match &*token.text {
                _ if token.kind != Kind::Word || token.frozen => output.push(token),
                "__LINE__" => output.push(number(at.line, at)),
                "__FILE__" => output.push(number(at.string, at)),
                "defined" if in_condition => output.push(self.test_defined(&mut input, at)?),
                name => match self.defined.get(name).cloned() {
                    Some(found) if found.expanding.get() => output.push(Token { frozen: true, ..token }),
                    Some(found) if found.parameters.is_none() || input.eat("(") => {
                        let replacement = self.substitute(&token, &found, &mut input, in_condition)?;
                        found.expanding.set(true);
                        input.0.push(Item::EndOf(found));
                        input.push(replacement);
                    }
                    _ => output.push(token),
                },
            }
        }
        Ok(output)
    }

    fn test_defined(&self, input: &mut Input, at: Location) -> Result<Token> {
        let bracketed = input.eat("(");
        match input.next() {
            Some(name) if name.kind == Kind::Word && (!bracketed || input.eat(")")) => {
                Ok(number(self.is_defined(&name.text).into(), at))
            }
            _ => at.error("`defined` takes one name"),
        }
    }

    fn substitute(
        &mut self,
        name: &Token,
        found: &Macro,
        input: &mut Input,
        in_condition: bool,
    ) -> Result<Vec<Token>> {
        // The body counts as being where the call ends, which `__LINE__` shows.
        let mut at = name.at;
        let mut arguments = Vec::new();
        if let Some(parameters) = &found.parameters {
            (arguments, at) = input.arguments(name)?;
            if parameters.len().max(1) != arguments.len()
                || (parameters.is_empty() && !arguments[0].is_empty())
            {
                return at.error(format!("macro `{}` takes {} arguments", name.text, parameters.len()));
            }
        }
        if found.pastes_wrongly {
            return at.error(format!("macro `{}` uses `##`, which GLSL ES lacks", name.text));
        }
        if [found.body.first(), found.body.last()].into_iter().flatten().any(|token| token.is("##")) {
            return at.error(format!("`##` cannot begin or end macro `{}`", name.text));
        }
        let mut result: Vec<Token> = Vec::new();
        let mut left_of_paste = 0;
        for (i, token) in found.body.iter().enumerate().filter(|(_, token)| !token.is("##")) {
            let pasted = i > 0 && found.body[i - 1].is("##");
            let raw = pasted || found.body.get(i + 1).is_some_and(|next| next.is("##"));
            let mut piece = match found.parameters.as_ref().and_then(|names| names.get(&token.text)) {
                Some(&position) if raw => arguments[position].clone(),
                Some(&position) => self.expand_argument(&arguments[position], at, in_condition)?,
                None => vec![Token { at, ..token.clone() }],
            };
            self.spend(piece.iter().map(|token| 1 + token.text.len() / 64).sum::<usize>().max(1), at)?;
            if let Some(first) = piece.first_mut() {
                first.after_space = if i == 0 { name.after_space } else { token.after_space };
            }
            if !pasted {
                left_of_paste = result.len();
            } else if let (Some(right), true) = (piece.first_mut(), result.len() > left_of_paste) {
                let left = result.remove(result.len() - 1);
                self.spend(left.text.len() / 64, at)?;
                *right = paste(&left, right)?;
            }
            result.append(&mut piece);
        }
        Ok(result)
    }

    fn expand_argument(
        &mut self,
        argument: &[Token],
        at: Location,
        in_condition: bool,
    ) -> Result<Vec<Token>> {
        if self.depth == limits::NESTING {
            return at.error(format!("macro calls are nested more than {} deep", self.depth));
        }
        self.spend(argument.len(), at)?;
        self.depth += 1;
        let expanded = self.expand(argument.to_vec(), in_condition);
        self.depth -= 1;
        expanded
    }
}

fn parameter_names(list: &[Token]) -> Option<FxHashMap<Rc<str>, usize>> {
    let mut names = FxHashMap::default();
    for (position, piece) in list.split(|token| token.is(",")).enumerate() {
        match piece {
            [] if list.is_empty() => {}
            [name] if name.kind == Kind::Word && names.insert(name.text.clone(), position).is_none() => {}
            _ => return None,
        }
    }
    Some(names)
}

fn paste(left: &Token, right: &Token) -> Result<Token> {
    let text = format!("{}{}", left.text, right.text);
    match Lexer::new(text.as_bytes()).line().ok().flatten().as_deref() {
        Some([token]) => Ok(Token { at: left.at, ..token.clone() }),
        _ => left.at.error(format!("pasting gives `{text}`, which is not one token")),
    }
}
