//! All that a draw's fragments need.

use std::sync::Arc;

use super::plan::Plan;
use crate::exec::{Environment, Images, Routine};
use crate::format::TexelFormat;
use crate::shader::Stage;
use crate::shader::varying;
use crate::texture::Texture;
use smallvec::SmallVec;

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
    /// By sampler, or by stage of the fixed function.
    pub textures: SmallVec<[Option<Arc<Texture>>; 2]>,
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
            has_run_away: shader.map(|stage| &stage.has_run_away),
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

/// Where a record has the coordinates that a texture is sampled at.
#[derive(Clone, Copy)]
pub struct Coordinates {
    /// The slot and the component of s, then of t.
    pub inputs: [(usize, usize); 2],
    /// They are divided by the last component of their slot.
    pub are_projected: bool,
}

impl DrawState {
    /// The textures that it samples, each with its coordinates unless a shader computes them.
    pub fn lookups(&self) -> impl Iterator<Item = (&Texture, Option<Coordinates>)> {
        let textures = self.sampled.as_ref().map_or(&self.textures[..], |sampled| &sampled.textures);
        let numbered = textures.iter().enumerate();
        numbered.filter_map(|(number, texture)| Some((texture.as_deref()?, self.coordinates(number))))
    }

    fn coordinates(&self, number: usize) -> Option<Coordinates> {
        let inputs = match &self.shader {
            Some(stage) => (*stage.executable.plain_coordinates.get(number)?)?
                .map(|index| (usize::from(index) / 4, usize::from(index) % 4)),
            None => {
                [0, 1].map(|component| (varying::TEX_COORD + self.plan.state.stages[number].unit, component))
            }
        };
        // Colours are kept in other forms, and the slots past the program's own are not simply interpolated.
        let is_plain = |(slot, _): &(usize, usize)| {
            (varying::TEX_COORD..varying::CLIP_DISTANCE).contains(slot) && self.plan.varyings.has(*slot)
        };
        inputs.iter().all(is_plain).then_some(Coordinates { inputs, are_projected: self.shader.is_none() })
    }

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
