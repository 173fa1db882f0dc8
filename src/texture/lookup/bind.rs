//! Splits a texture's state in two: what a routine is made for, and what it reads from `Bank::Images`.

use std::sync::Arc;

use crate::exec::Images;
use crate::format::{Encoding, Swizzle};
use crate::framebuffer::{BLOCKS_ACROSS, TILE};
use crate::ir::{ENTRY_WORDS, FACES};
use crate::texture::{
    BufferView, Compare, Filter, MAX_LEVELS, MAX_LOD_BIAS, Parameters, Shape, Target, Texture, Wrap,
};

/// Positions have this many bits of a texel's fraction.
pub const FRACTION_BITS: u32 = 14;
pub const TEXEL: f32 = (1 << FRACTION_BITS) as f32;

/// The words of a level's entry. Those that a lookup reads for each level lie in the first two fours.
pub mod word {
    /// By axis: the size without the border, in units of a position, as a float.
    pub const EXTENT: [usize; 3] = [0, 1, 7];
    /// For x and y: the size less one.
    pub const LAST: [usize; 2] = [2, 3];
    /// For y and z, in bytes.
    pub const STRIDE: [usize; 2] = [5, 6];
    pub const BIAS: usize = 8;
    /// The level of detail above which the texture counts as minified.
    pub const SWITCH_OVER: usize = 9;
    pub const LEAST_LEVEL: usize = 10;
    pub const GREATEST_LEVEL: usize = 11;
    pub const BORDER_COLOR: usize = 12;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplerKey {
    pub target: Target,
    pub encoding: Encoding,
    pub swizzle: [Swizzle; 4],
    pub magnify: Filter,
    pub minify: Filter,
    /// `None` also if there is only one level.
    pub mipmap: Option<Filter>,
    pub has_levels: bool,
    pub wrap: [Wrap; 3],
    pub compare: Option<Compare>,
    /// The images have a border of texels.
    pub has_border: bool,
    /// Of a cube map.
    pub crosses_edges: bool,
    /// Of anisotropic filtering.
    pub most_taps: u8,
}

impl SamplerKey {
    pub fn new(target: Target, parameters: &Parameters, base: &Shape, has_levels: bool) -> Self {
        let format = if parameters.decodes_srgb { base.format.texel } else { base.format.texel.linear() };
        let own = match format.base.has_depth() {
            true if parameters.depth_mode == crate::format::BaseFormat::Alpha => {
                [Swizzle::Zero, Swizzle::Zero, Swizzle::Zero, Swizzle::Red]
            }
            true => parameters.depth_mode.swizzle(),
            false => format.base.swizzle(),
        };
        let to_edge = crate::host::settings().clamp_to_edge;
        let blends = [parameters.magnify, parameters.minify].contains(&Filter::Linear);
        let is_seamless = parameters.is_seamless && target == Target::Cube && base.border[0] == 0;
        let wrap = std::array::from_fn(|axis| match parameters.wrap[axis] {
            wrap if axis >= target.axes() || is_seamless || to_edge && wrap == Wrap::Clamp => {
                Wrap::ClampToEdge
            }
            wrap => wrap,
        });
        Self {
            target,
            encoding: format.encoding(),
            swizzle: parameters.swizzle.map(|swizzle| swizzle.pick(own, Swizzle::Zero, Swizzle::One)),
            magnify: parameters.magnify,
            minify: parameters.minify,
            mipmap: parameters.mipmap.filter(|_| has_levels),
            has_levels,
            wrap,
            compare: (parameters.compare_enabled && format.base.has_depth()).then_some(parameters.compare),
            has_border: base.border[0] != 0,
            crosses_edges: is_seamless && blends,
            most_taps: if has_levels
                && parameters.mipmap.is_some()
                && matches!(target, Target::D2 | Target::D2Array)
            {
                parameters.max_anisotropy as u8
            } else {
                1
            },
        }
    }

    pub(super) fn entry_count(&self) -> usize {
        if self.has_levels { MAX_LEVELS } else { 1 + usize::from(self.target.is_multisampled()) }
    }
}

/// The words from `word::BIAS` on.
fn parameter_words(
    parameters: &Parameters,
    encoding: Encoding,
    more_levels: usize,
    unit_bias: f32,
) -> [u32; 8] {
    let Parameters { min_lod, max_lod, .. } = *parameters;
    let switch_over = if max_lod <= 0.0 {
        f32::INFINITY
    } else if min_lod > 0.0 {
        f32::MIN
    } else {
        0.0
    };
    let [least, greatest] = [min_lod, max_lod].map(|lod| lod.max(0.0).min(more_levels as f32));
    let border = parameters
        .border_color
        .map(|channel| encoding.range().map_or(channel, |[low, high]| channel.max(low).min(high)));
    let bias = (parameters.lod_bias + unit_bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
    bytemuck::cast([[bias, switch_over, least, greatest], border])
}

/// The words before `word::BIAS`.
fn describe_level<'a>(
    texture: &'a Texture,
    level: usize,
    faces: &mut [&'a [u8]; FACES],
) -> [u32; ENTRY_WORDS] {
    let mut words = [0; ENTRY_WORDS];
    if let Some(BufferView { bytes, texels, .. }) = &texture.buffer {
        faces[0] = bytes.allocation.readable(bytes.range.clone());
        words[word::LAST[0]] = *texels as u32 - 1;
        return words;
    }
    for (face, levels) in faces.iter_mut().zip(&texture.images) {
        *face =
            levels[level].as_ref().map_or(&[], |image| bytemuck::cast_slice(image.texels.sampled().words()));
    }
    let Some(image) = &texture.images[0][level] else { return words };
    let size = image.shape.inner_size();
    let plane = image.texels.sampled();
    let row_bytes = plane.stride() * plane.texel_bytes();
    crate::each!(axis in 3 => words[word::EXTENT[axis]] = (size[axis] as f32 * TEXEL).to_bits());
    crate::each!(axis in 2 => words[word::LAST[axis]] = size[axis] as u32 - 1);
    words[word::STRIDE[0]] = row_bytes as u32;
    words[word::STRIDE[1]] = (row_bytes * plane.height()) as u32;
    words
}

/// The entry that follows a multisample texture's own. See `Plane::split_blocks`.
fn describe_split_blocks<'a>(
    texture: &'a Texture,
    _: usize,
    faces: &mut [&'a [u8]; FACES],
) -> [u32; ENTRY_WORDS] {
    let mut words = [0; ENTRY_WORDS];
    if let Some(image) = &texture.images[0][0] {
        let [across, up, _] = image.shape.size.map(|side| side.div_ceil(TILE) as u32);
        faces[0] = bytemuck::cast_slice(image.texels.sampled().split_blocks());
        (words[word::STRIDE[0]], words[word::STRIDE[1]]) =
            (2 * across, 2 * across * up * BLOCKS_ACROSS as u32);
    }
    words
}

/// The entries for the textures of a routine's samplers, each with the bias of its unit.
pub fn bind_images<'a>(textures: impl Iterator<Item = (&'a Arc<Texture>, f32)> + Clone) -> Images {
    let complete = textures.filter_map(|(texture, bias)| Some((texture, texture.complete.as_ref()?, bias)));
    let mut images =
        Images::with_capacity(complete.clone().map(|(_, complete, _)| complete.key.entry_count()).sum());
    for (texture, complete, unit_bias) in complete {
        let shared =
            parameter_words(&texture.parameters, complete.key.encoding, complete.more_levels, unit_bias);
        images.extend(texture, complete.present_levels + 1, |texture, level, faces: &mut [&[u8]; FACES]| {
            let mut words = describe_level(texture, complete.first_level + level, faces);
            words[word::BIAS..].copy_from_slice(&shared);
            words
        });
        if texture.target.is_multisampled() {
            images.extend(texture, 1, describe_split_blocks);
        } else {
            images.pad(complete.key.entry_count() - complete.present_levels - 1);
        }
    }
    images
}
