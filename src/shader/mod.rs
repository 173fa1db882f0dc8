//! GLSL and ARB programs, their one IR, and its executor.

mod interface;

pub use interface::*;
