//! The OpenGL Shading Language, versions 1.10 and 1.20.

mod builtin;
mod diagnostic;
mod lexer;
mod link;
mod lower;
mod operation;
mod parse;
mod preprocess;
mod tree;
mod types;

use rustc_hash::FxHashMap;

use super::StageKind;
use crate::host::on_new_stack;
use diagnostic::{Error, Result, link_error};
pub use link::{Attribute, Program, Uniform};
pub use tree::Shader;
pub use types::{Basic, Sampler, Scalar, Type};

/// What a compilation or a link made, if it succeeded, and its info log.
pub struct Outcome<T> {
    pub product: Option<T>,
    pub log: String,
}

pub fn compile(stage: StageKind, source: &[u8]) -> Outcome<Shader> {
    on_own_stack(|log| {
        let (tokens, language) = preprocess::preprocess(source, log)?;
        parse::parse(&tokens, stage, language)
    })
}

/// `bindings` holds the locations that `glBindAttribLocation` has asked for.
pub fn link(shaders: &[&Shader], bindings: &FxHashMap<String, usize>) -> Outcome<Program> {
    on_own_stack(|_| link::link(shaders, bindings))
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
