//! What GLSL declares for every shader.

mod functions;
mod later;
mod noise;
mod signature;
mod texture;
mod variables;

pub use functions::{Builtin, Formula};
pub use texture::TextureFunction;
pub use variables::{Binding, structure_type, variable};
