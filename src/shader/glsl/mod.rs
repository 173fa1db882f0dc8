//! The OpenGL Shading Language, versions 1.10 to 3.30, and that of OpenGL ES.

mod block;
mod builtin;
mod diagnostic;
mod language;
mod lexer;
mod link;
mod lower;
mod operation;
mod parse;
mod preprocess;
mod tree;
mod types;

use super::{StageKind, source};
use crate::host::on_new_stack;
pub use block::ROW_BYTES;
use diagnostic::{Error, Location, Result, link_error};
pub use language::Dialects;
pub use link::{Located, Program, Requests, Uniform};
pub use tree::Shader;
pub use types::{Basic, Sampler, Scalar, Type};

/// What a compilation or a link made, if it succeeded, and its info log.
pub struct Outcome<T> {
    pub product: Option<T>,
    pub log: String,
}

pub fn compile(stage: StageKind, source: &[u8], dialects: Dialects) -> Outcome<Shader> {
    on_own_stack(|log| {
        if let Some(fault) = source::fault(source) {
            return Location::START.error(fault);
        }
        if source.iter().all(|byte| byte.is_ascii_whitespace() || *byte == 0) {
            return Location::START.error("the source is empty");
        }
        diagnostic::check_room(source.len() * super::limits::PARSING_BYTES_A_BYTE)?;
        strictly_first(dialects, log, |dialects, log| {
            let read = |text: &[u8], log: &mut String| {
                let (tokens, language) = preprocess::preprocess(text, dialects, log)?;
                parse::parse(&tokens, stage, language)
            };
            // Mesa reads source as C does, which makes sense of some that the specification does not.
            let second_reading = || read(&source::read_as_c(source)?, &mut String::new()).ok();
            read(source, log).or_else(|error| second_reading().ok_or(error))
        })
    })
}

pub fn link(shaders: &[&Shader], requests: &Requests, dialects: Dialects) -> Outcome<Program> {
    on_own_stack(|log| strictly_first(dialects, log, |dialects, _| link::link(shaders, requests, dialects)))
}

/// Leniency is a second attempt, so it never changes the meaning of what is valid without it. If it is
/// off, that attempt only tells whether to suggest it.
fn strictly_first<T>(
    dialects: Dialects,
    log: &mut String,
    attempt: impl Fn(Dialects, &mut String) -> Result<T>,
) -> Result<T> {
    let attempt = |lenient, log: &mut String| attempt(Dialects { lenient, ..dialects }, log);
    attempt(false, log).or_else(|Error(mut entry)| {
        if dialects.lenient {
            log.clear();
            return attempt(true, log);
        }
        if attempt(true, &mut String::new()).is_ok() {
            entry += "note: FERROGL_LENIENT_GLSL=1 (--lenient-glsl) accepts this, as some drivers do\n";
        }
        Err(Error(entry))
    })
}

/// Room for the deepest nesting that the limits allow. Only the pages that are reached take memory.
const STACK_BYTES: usize = 16 << 20;

/// The passes are recursive, and the caller's stack may be small.
fn on_own_stack<T>(work: impl FnOnce(&mut String) -> Result<T>) -> Outcome<T> {
    let mut log = String::new();
    let result = on_new_stack(STACK_BYTES, || work(&mut log))
        .unwrap_or_else(|_| link_error("there is not enough memory for the compiler's stack"));
    let product = result.map_err(|Error(entry)| log.push_str(&entry)).ok();
    Outcome { product, log }
}
