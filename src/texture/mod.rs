//! Texture storage, mipmaps and sampling.

mod image;
mod lookup;
mod mipmap;
mod parameters;
#[cfg(test)]
mod reference;
mod sampling;
mod storage;

pub use image::{Image, ImageEdit};
pub use lookup::{Detail, Lookup, Question, SamplerKey, bind_images, look_up};
pub use mipmap::MipmapChain;
pub use parameters::{Compare, Comparison, Filter, Parameters, Wrap};
pub use sampling::{Request, SamplerScratch, sample};
pub use storage::{
    BufferView, Complete, InternalFormat, MAX_BUFFER_TEXELS, MAX_LEVELS, Samples, Shape, Texture,
};

pub use crate::ir::Target;

/// Units with coordinates and an environment.
pub const MAX_UNITS: usize = 8;
/// Units that shaders can sample.
pub const MAX_IMAGE_UNITS: usize = 96;
pub const MAX_TEXEL_OFFSETS: [i32; 2] = [-8, 7];
pub const MAX_ANISOTROPY: f32 = 16.0;
pub const MAX_LOD_BIAS: f32 = 16.0;
