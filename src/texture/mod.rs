//! Texture storage, mipmaps and sampling.

mod mipmap;
mod parameters;
mod sampling;
mod srgb;
mod storage;

pub use parameters::{Compare, Comparison, Filter, Parameters, Target, Wrap};
pub use sampling::{Lod, Request, SamplerScratch, sample};
pub use storage::{Image, InternalFormat, MAX_LEVELS, Shape, Texture};

/// Units with coordinates and an environment.
pub const MAX_UNITS: usize = 8;
/// Units that shaders can sample.
pub const MAX_IMAGE_UNITS: usize = 16;
pub const MAX_ANISOTROPY: f32 = 16.0;
pub const MAX_LOD_BIAS: f32 = 16.0;
