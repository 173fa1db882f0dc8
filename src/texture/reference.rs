//! For tests: textures of noise, and lookups as OpenGL 2.1 §3.8.8 words them, one texel at a time.

use std::array::from_fn;
use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::format::{Number, TexelFormat};
use crate::simd::Vec4;

impl std::fmt::Debug for Texture {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        (self.target, self.shape(0, 0), self.parameters).fmt(formatter)
    }
}

pub fn any_parameters() -> impl Strategy<Value = Parameters> {
    use Wrap::*;
    let filter = || prop::sample::select(vec![Filter::Nearest, Filter::Linear]);
    let wrap = prop::array::uniform3(prop::sample::select(vec![
        Repeat,
        MirroredRepeat,
        Clamp,
        ClampToEdge,
        ClampToBorder,
    ]));
    (filter(), filter(), prop::option::of(filter()), wrap, any::<bool>()).prop_map(
        |(magnify, minify, mipmap, wrap, compare_enabled)| Parameters {
            magnify,
            minify,
            mipmap,
            wrap,
            compare_enabled,
            border_color: [0.2, 0.4, 0.6, 0.8],
            ..Parameters::new(Target::D2)
        },
    )
}

/// With all its levels. The sides that the target has no use for are ignored.
pub fn noise(
    target: Target,
    texel: TexelFormat,
    size: [usize; 3],
    has_border: bool,
    parameters: Parameters,
) -> Texture {
    let is_used = |axis| axis < target.dimensions();
    let border = from_fn(|axis| usize::from(has_border && is_used(axis)));
    let size = from_fn(|axis| {
        if is_used(axis) { size[if target == Target::Cube { 0 } else { axis }] + 2 * border[axis] } else { 1 }
    });
    let base = Shape { border, ..Shape::new(InternalFormat { name: 0, texel, compression: None }, size) };
    let (mut texture, mut state) = (Texture { parameters, ..Texture::new(target) }, 1u32);
    let mut random = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 8) as f32 / 16_777_216.0 * 1.5 - if texel.base.has_depth() { 0.0 } else { 0.5 }
    };
    for levels in &mut texture.images {
        for (slot, shape) in levels.iter_mut().zip(std::iter::successors(Some(base), Shape::halved)) {
            let image = Image::new(shape, &Arc::default(), 0).unwrap();
            let bounds = image.texels.read().bounds();
            for layer in 0..shape.size[2] {
                for row in image.edit().texels.rows_mut(layer, bounds, true) {
                    texel
                        .encoding()
                        .encode_row(&Vec::from_iter((0..shape.size[0]).map(|_| from_fn(|_| random()))), row);
                }
            }
            *slot = Some(image);
        }
    }
    texture.update_completeness();
    texture
}

/// Table 3.19.
fn cube_face([x, y, z]: [f32; 3]) -> (usize, [f32; 3]) {
    let choices = [(x, -z, -y), (-x, z, -y), (y, x, z), (-y, x, -z), (z, x, -y), (-z, -x, -y)];
    let (face, (major, s, t)) =
        choices.into_iter().enumerate().max_by(|a, b| a.1.0.total_cmp(&b.1.0)).unwrap();
    (face, [(s / major + 1.0) / 2.0, (t / major + 1.0) / 2.0, 0.0])
}

/// The texels on one axis, each with its weight. Those of the border are -1 and `size`.
fn taps(place: f32, size: i32, wrap: Wrap, filter: Filter) -> [(i32, f32); 2] {
    let place = if wrap == Wrap::Clamp { place.clamp(0.0, size as f32) } else { place };
    let wrapped = |texel: i32| match wrap {
        Wrap::Repeat => texel.rem_euclid(size),
        Wrap::MirroredRepeat => texel.rem_euclid(2 * size).min(2 * size - 1 - texel.rem_euclid(2 * size)),
        Wrap::Clamp if filter == Filter::Nearest => texel.clamp(0, size - 1),
        Wrap::ClampToEdge => texel.clamp(0, size - 1),
        Wrap::Clamp | Wrap::ClampToBorder => texel.clamp(-1, size),
    };
    let start = if filter == Filter::Linear { place - 0.5 } else { place.floor() };
    let (first, weight) = (start.floor() as i32, start - start.floor());
    [(wrapped(first), 1.0 - weight), (wrapped(first + 1), weight)]
}

fn texel(texture: &Texture, image: &Image, places: [i32; 3], depth: f32) -> Vec4 {
    let (parameters, format) = (&texture.parameters, image.shape.format.texel);
    let [x, y, z] = from_fn(|axis| (places[axis] + image.shape.border[axis] as i32) as usize);
    let mut color = [from_fn(|i| match format.encoding().fields[i].bits {
        0 => f32::from(i == 3),
        _ => parameters.border_color[i],
    })];
    if [x, y, z].into_iter().zip(image.shape.size).all(|(place, side)| place < side) {
        format.encoding().decode_row(image.texels.read().stored(z, x..x + 1, y), &mut color);
    }
    if format.base.has_depth() && parameters.compare_enabled {
        let depth = if format.encoding().number == Number::Float { depth } else { depth.clamp(0.0, 1.0) };
        color[0][0] = f32::from(depth <= color[0][0]);
    }
    let base = if format.base.has_depth() { parameters.depth_mode } else { format.base };
    base.swizzle().map(|swizzle| swizzle.pick(color[0], 0.0, 1.0))
}

pub fn reference(texture: &Texture, coordinates: [f32; 3], depth: f32, lod: f32) -> Vec4 {
    let (parameters, target) = (&texture.parameters, texture.target);
    let (face, coordinates) = if target == Target::Cube { cube_face(coordinates) } else { (0, coordinates) };
    let is_minified = lod > 0.0;
    let filter = if is_minified { parameters.minify } else { parameters.magnify };
    let last = texture.complete.unwrap().more_levels as f32;
    let level = match parameters.mipmap.filter(|_| is_minified) {
        None => 0.0,
        Some(Filter::Nearest) => ((lod + 0.5).ceil() - 1.0).min(last),
        Some(Filter::Linear) => lod.min(last),
    };
    let mut sum = [0.0; 4];
    for (level, weight) in [(level.floor(), 1.0 - level.fract()), (level.ceil(), level.fract())] {
        let image = texture.images[face][level as usize].as_ref().unwrap();
        let [across, up, deep] = from_fn(|axis| {
            let size = image.shape.inner_size()[axis];
            let place = coordinates[axis] * if target == Target::Rectangle { 1.0 } else { size as f32 };
            if axis < target.dimensions() {
                taps(place, size as i32, parameters.wrap[axis], filter)
            } else {
                [(0, 0.5); 2]
            }
        });
        for corner in 0..8 {
            let taps = [across[corner & 1], up[corner >> 1 & 1], deep[corner >> 2]];
            let color = texel(texture, image, taps.map(|tap| tap.0), depth);
            (0..4).for_each(|i| sum[i] += color[i] * taps.iter().fold(weight, |weight, tap| weight * tap.1));
        }
    }
    sum
}
