//! GLSL and ARB programs, their one IR, and its executor. `docs/shaders.md` describes the whole.

pub mod arb;
mod exec;
pub mod glsl;
mod interface;
mod ir;
pub mod limits;
pub mod state;
#[cfg(test)]
mod tests;

pub use exec::{Executable, Machine, Stage};
pub use interface::*;

/// Some editors begin a UTF-8 file with it.
const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";
