//! All that a draw's fragments need.

use std::sync::Arc;

use super::plan::Plan;
use crate::exec::{Environment, Images, Routine};
use crate::format::TexelFormat;
use crate::shader::Stage;
use crate::texture::Texture;

/// The colours or depths of `glDrawPixels`.
pub struct ImageSource {
    pub width: usize,
    pub height: usize,
    /// Of one word or more.
    pub format: TexelFormat,
    pub words: Vec<u32>,
    pub origin: [f32; 2],
    pub zoom: [f32; 2],
}

/// A routine, with the textures that it was chosen for.
pub struct Sampled {
    pub routine: Arc<Routine>,
    pub images: Images,
}

impl Sampled {
    #[inline]
    pub fn environment<'a>(&'a self, shader: Option<&'a Stage>) -> Environment<'a> {
        Environment {
            shader_words: shader.map_or(&[], |stage| &stage.words),
            images: &self.images,
            ..Environment::EMPTY
        }
    }
}

/// A plan, with what changes more often than it does.
#[derive(Clone)]
pub struct DrawState {
    pub plan: Arc<Plan>,
    pub shader: Option<Arc<Stage>>,
    /// For `Shading::Narrow`, by stage.
    pub textures: [Option<Arc<Texture>>; Plan::MOST_NARROW_STAGES],
    /// For `Shading::Routine`.
    pub sampled: Option<Arc<Sampled>>,
    pub image: Option<Arc<ImageSource>>,
}
