//! The fixed function's lookups in flat textures of bytes, by hand and in 16-bit lanes (OpenGL 2.1 §3.8.8).
//! All others are `lookup`'s.

mod anisotropic;
mod bytes;
mod levels;
#[cfg(test)]
mod tests;
mod view;

use super::{Filter, Image, MAX_LOD_BIAS, Parameters, Target, Texture, Wrap};
use crate::framebuffer::Colors;
use crate::simd::{F32, I32, Level, Register};

#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// For each vector, the lanes whose result matters.
    pub live: &'a [u16],
    pub coordinates: &'a [Register; 2],
    /// The texture unit's bias.
    pub bias: f32,
}

impl Request<'_> {
    /// One vector's s and t. A `flat` texture has no t.
    #[inline(always)]
    fn plane_coordinates<S: Level>(&self, flat: bool, index: usize) -> [F32<S>; 2] {
        let t = if flat { F32::splat(0.0) } else { F32::load(&self.coordinates[1][index]) };
        [F32::load(&self.coordinates[0][index]), t]
    }
}

/// Working memory, which a caller keeps so that it need not be cleared.
#[derive(bytemuck::Zeroable)]
pub struct SamplerScratch {
    places: bytes::Places,
    taps: anisotropic::Taps,
}

/// A complete texture, ready to be sampled.
struct NarrowSampler<'a> {
    texture: &'a Texture,
    parameters: &'a Parameters,
    first_level: usize,
    /// How many levels follow the first.
    more_levels: usize,
    base: &'a Image,
    wrap: [Wrap; 3],
    bias: f32,
}

impl<'a> NarrowSampler<'a> {
    #[inline]
    fn new(texture: &'a Texture, unit_bias: f32) -> Option<Self> {
        let (complete, parameters) = (texture.complete.as_ref()?, &texture.parameters);
        Some(Self {
            texture,
            parameters,
            first_level: complete.first_level,
            more_levels: complete.more_levels,
            base: texture.images[0][complete.first_level].as_deref()?,
            wrap: complete.key.wrap,
            bias: (parameters.lod_bias + unit_bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS),
        })
    }

    /// `level` counts from the first.
    #[inline]
    fn image(&self, level: usize) -> &'a Image {
        self.texture.images[0][self.first_level + level].as_deref().unwrap_or(self.base)
    }

    #[inline]
    fn needs_lod(&self) -> bool {
        self.more_levels > 0 || self.parameters.minify != self.parameters.magnify
    }

    #[inline]
    fn is_anisotropic(&self) -> bool {
        self.parameters.max_anisotropy > 1.0 && self.more_levels > 0 && self.texture.target == Target::D2
    }

    /// Picks the lower level and the weight of the one above it. Magnified lanes get level -1.
    #[inline(always)]
    fn choose_level<S: Level>(&self, unbiased: F32<S>) -> (I32<S>, F32<S>) {
        let lod = (unbiased + self.bias).clamp(self.parameters.min_lod, self.parameters.max_lod);
        let minified = lod.gt(0.0);
        let lod = lod.clamp(0.0, self.more_levels as f32);
        if self.parameters.mipmap == Some(Filter::Linear) {
            let level = lod.truncate_to_int();
            (level.when(minified, -1), (lod - level.to_float()).when(minified, 0.0))
        } else {
            ((lod + 0.499_99).truncate_to_int().when(minified, -1), F32::splat(0.0))
        }
    }
}

/// Writes a colour for each vector of `request`, from a texture that `is_narrow`.
#[inline(always)]
pub fn sample<S: Level>(
    texture: &Texture,
    request: &Request,
    scratch: &mut SamplerScratch,
    colors: &mut Colors,
) {
    let Some(sampler) = NarrowSampler::new(texture, request.bias) else { return };
    if sampler.is_anisotropic() {
        anisotropic::sample::<S>(&sampler, request, &mut scratch.places, &mut scratch.taps, colors);
    } else {
        bytes::sample::<S>(&sampler, request, &mut scratch.places, colors);
    }
}

/// Folds a coordinate into 0..=1 for the two repeating modes.
#[inline(always)]
fn fold<S: Level>(wrap: Wrap, coordinate: F32<S>) -> F32<S> {
    match wrap {
        Wrap::Repeat => coordinate.fract(),
        Wrap::MirroredRepeat => F32::splat(1.0) - ((coordinate * 0.5).fract() * 2.0 - 1.0).abs(),
        _ => coordinate,
    }
}
