//! GLSL and ARB programs, their one IR, and its executor. `docs/shaders.md` describes the whole.

pub mod arb;
mod exec;
pub mod glsl;
mod interface;
mod ir;
pub mod limits;
mod source;
pub mod state;
#[cfg(test)]
mod tests;

pub use exec::{Executable, Machine, Stage};
pub use interface::*;
