//! Texture lookups over a batch (OpenGL 2.1 §3.8.8).

mod anisotropic;
mod bytes;
mod general;
mod levels;
#[cfg(test)]
mod tests;
mod view;

use super::{Filter, Image, MAX_LOD_BIAS, Parameters, Target, Texture, Wrap};
use crate::framebuffer::{Color, Colors, Narrow};
use crate::simd::{F32, I32, Lanes, Level};

/// Where a lookup's level of detail comes from.
#[derive(Clone, Copy)]
pub enum Lod<'a> {
    /// The differences within each quad.
    Implicit,
    Bias(&'a [Lanes]),
    Explicit(&'a [Lanes]),
    /// The coordinates' derivatives along x, then along y.
    Gradients([[&'a [Lanes]; 3]; 2]),
    /// Zero, as in a vertex shader.
    Base,
}

/// Slices that the target has no use for may be empty.
pub struct Request<'a> {
    /// For each vector, the lanes whose result matters.
    pub live: &'a [u16],
    pub coordinates: [&'a [Lanes]; 3],
    /// The depths to compare with, if the texture asks for a comparison.
    pub reference: Option<&'a [Lanes]>,
    pub lod: Lod<'a>,
    /// The texture unit's bias.
    pub bias: f32,
    /// Filter in floats even where bytes would do.
    pub exact: bool,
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
struct Sampler<'a> {
    texture: &'a Texture,
    parameters: &'a Parameters,
    first_level: usize,
    /// How many levels follow the first.
    more_levels: usize,
    base: &'a Image,
    wrap: [Wrap; 3],
    bias: f32,
}

impl<'a> Sampler<'a> {
    #[inline]
    fn new(texture: &'a Texture, unit_bias: f32) -> Option<Self> {
        let (first_level, last_level) = texture.levels?;
        let parameters = &texture.parameters;
        let to_edge = crate::host::settings().clamp_to_edge;
        Some(Self {
            texture,
            parameters,
            first_level,
            more_levels: if parameters.mipmap.is_some() { last_level - first_level } else { 0 },
            base: texture.images[0][first_level].as_deref()?,
            wrap: crate::each!(i in 3 => if to_edge && parameters.wrap[i] == Wrap::Clamp { Wrap::ClampToEdge } else { parameters.wrap[i] }),
            bias: (parameters.lod_bias + unit_bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS),
        })
    }

    /// `level` counts from the first.
    #[inline]
    fn image(&self, face: usize, level: usize) -> &'a Image {
        self.texture.images[face][self.first_level + level].as_deref().unwrap_or(self.base)
    }

    #[inline]
    fn needs_lod(&self) -> bool {
        self.more_levels > 0 || self.parameters.minify != self.parameters.magnify
    }

    #[inline]
    fn is_anisotropic(&self, request: &Request) -> bool {
        self.parameters.max_anisotropy > 1.0
            && self.more_levels > 0
            && self.texture.target == Target::D2
            && !matches!(request.lod, Lod::Explicit(_) | Lod::Base)
    }

    /// The level of detail above which the texture counts as minified.
    #[inline]
    fn switch_over(&self) -> f32 {
        let Parameters { magnify, minify, mipmap, .. } = *self.parameters;
        if magnify == Filter::Linear && minify == Filter::Nearest && mipmap.is_some() { 0.5 } else { 0.0 }
    }

    /// Picks the lower level and the weight of the one above it. Magnified lanes get level -1.
    #[inline(always)]
    fn choose_level<S: Level>(&self, unbiased: F32<S>) -> (I32<S>, F32<S>) {
        let lod = (unbiased + self.bias).clamp(self.parameters.min_lod, self.parameters.max_lod);
        let minified = lod.gt(self.switch_over());
        let lod = lod.clamp(0.0, self.more_levels as f32);
        if self.parameters.mipmap == Some(Filter::Linear) {
            let level = lod.truncate_to_int();
            (level.when(minified, -1), (lod - level.to_float()).when(minified, 0.0))
        } else {
            ((lod + 0.499_99).truncate_to_int().when(minified, -1), F32::splat(0.0))
        }
    }
}

/// Writes a colour for each vector of `request`. No texture, or an incomplete one, gives opaque black.
#[inline(always)]
pub fn sample<S: Level, C: Color<S>>(
    texture: Option<&Texture>,
    request: &Request,
    scratch: &mut SamplerScratch,
    colors: &mut Colors,
) {
    let count = request.live.len();
    let Some(sampler) = texture.and_then(|texture| Sampler::new(texture, request.bias)) else {
        for index in 0..count {
            C::constant([0.0, 0.0, 0.0, 1.0]).store(colors, index);
        }
        return;
    };
    if !request.exact && bytes::can_sample(&sampler, request) {
        if sampler.is_anisotropic(request) {
            anisotropic::sample::<S>(&sampler, request, &mut scratch.places, &mut scratch.taps, colors);
        } else {
            bytes::sample::<S>(&sampler, request, &mut scratch.places, colors);
        }
        for index in 0..if C::IS_NARROW { 0 } else { count } {
            C::from_narrow(Narrow::load(colors, index)).store(colors, index);
        }
    } else {
        general::sample::<S>(&sampler, request, colors);
        for index in 0..if C::IS_NARROW { count } else { 0 } {
            C::from_floats(crate::framebuffer::Wide::load(colors, index).0).store(colors, index);
        }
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
