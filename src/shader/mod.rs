//! GLSL and ARB programs, and their way into the IR. `docs/shaders.md` describes the whole.

pub mod arb;
mod decisions;
mod executable;
pub mod glsl;
mod inline;
mod interface;
pub mod limits;
mod prelude;
mod source;
#[cfg(test)]
mod tests;
mod unroll;

pub use decisions::Decisions;
pub use executable::{Executable, Stage};
pub use interface::*;
