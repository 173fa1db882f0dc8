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
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.images.bytes()
    }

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

impl DrawState {
    /// What it keeps alive that the state before it does not.
    #[inline]
    pub fn bytes_beyond(&self, previous: Option<&Self>) -> usize {
        fn unless_shared<T>(
            own: &Option<Arc<T>>,
            other: Option<&Option<Arc<T>>>,
            bytes: fn(&T) -> usize,
        ) -> usize {
            let is_shared =
                |own: &&Arc<T>| other.and_then(Option::as_ref).is_some_and(|other| Arc::ptr_eq(own, other));
            own.as_ref().filter(|own| !is_shared(own)).map_or(0, |own| bytes(own))
        }
        let has_own_plan = previous.is_none_or(|previous| !Arc::ptr_eq(&previous.plan, &self.plan));
        size_of::<Self>()
            + usize::from(has_own_plan) * size_of::<Plan>()
            + unless_shared(&self.shader, previous.map(|it| &it.shader), Stage::bytes)
            + unless_shared(&self.sampled, previous.map(|it| &it.sampled), Sampled::bytes)
            + self.image.as_ref().map_or(0, |image| size_of_val(&image.words[..]))
    }
}
