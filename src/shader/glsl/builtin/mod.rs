//! What GLSL declares for every shader.

mod functions;
mod later;
mod noise;
mod signature;
mod state;
mod texture;
mod variables;

pub use functions::{Builtin, Formula};
pub use later::whole_part;
pub use state::structure_type;
pub use texture::TextureFunction;
pub use variables::{Binding, GEOMETRY_INPUTS, LONGEST_ARRAY, is_per_vertex, variable};
