//! The sampler for every target, format and mode, in floats.

use super::anisotropic::Footprint;
use super::{Filter, Image, Lod, Request, Sampler, Target, Wrap, fold};
use crate::framebuffer::{BaseFormat, Color, Colors, DEPTH_MAX, Wide};
use crate::simd::{F32, I32, Lanes, Level, Mask, Vec4};
use crate::texture::srgb;
use crate::{each, out_of_line};

type Vec3<S> = [F32<S>; 3];

/// The one or two texels that a lookup touches along one axis.
#[derive(Clone, Copy)]
struct Span<S: Level> {
    /// In stored texels, the border included.
    texels: [I32<S>; 2],
    /// The lanes that take the border colour.
    outside: [Mask<S>; 2],
    upper_weight: F32<S>,
}

#[inline(always)]
fn span<S: Level>(
    coordinate: F32<S>,
    scale: f32,
    size: i32,
    border: i32,
    wrap: Wrap,
    filter: Filter,
) -> Span<S> {
    let position = fold(wrap, coordinate) * scale;
    let reach = if wrap == Wrap::ClampToBorder { 0.5 } else { 0.0 };
    let position =
        position.clamp(-reach, size as f32 + reach) - if filter == Filter::Linear { 0.5 } else { 0.0 };
    let floor = position.floor();
    let bordered = wrap == Wrap::ClampToBorder || (wrap == Wrap::Clamp && filter == Filter::Linear);
    let texels = each!(i in 2 => floor.truncate_to_int() + i as i32);
    let inside = each!(i in 2 => match wrap {
        Wrap::Repeat if filter == Filter::Linear => {
            I32::splat(size - 1).when(texels[i].lt(0), texels[i].when(texels[i].lt(size), 0))
        }
        _ if bordered => texels[i].clamp(-border, size - 1 + border),
        _ => texels[i].clamp(0, size - 1),
    });
    Span {
        texels: each!(i in 2 => inside[i] + border),
        outside: each!(i in 2 => inside[i].ne(texels[i]) & (bordered && border == 0)),
        upper_weight: position - floor,
    }
}

#[inline]
fn border_color(base: BaseFormat, [red, green, blue, alpha]: Vec4) -> Vec4 {
    match base {
        BaseFormat::Alpha => [0.0, 0.0, 0.0, alpha],
        BaseFormat::Luminance => [red, red, red, 1.0],
        BaseFormat::LuminanceAlpha => [red, red, red, alpha],
        BaseFormat::Rgb => [red, green, blue, 1.0],
        BaseFormat::Rgba => [red, green, blue, alpha],
        _ => [red; 4],
    }
}

/// What a lookup needs besides its level and face.
#[derive(Clone, Copy)]
struct Point<S: Level> {
    coordinates: Vec3<S>,
    reference: Option<I32<S>>,
}

impl Sampler<'_> {
    #[inline(always)]
    fn decode<S: Level>(&self, words: I32<S>, outside: Mask<S>, reference: Option<I32<S>>) -> Wide<S> {
        let border = border_color(self.base.shape.format.base, self.parameters.border_color);
        if self.base.shape.format.base.has_depth() {
            let depth = I32::splat(crate::framebuffer::pack_depth(border[0]) as i32).when(outside, words);
            return Wide(
                [match reference {
                    Some(reference) => F32::splat(1.0)
                        .when(self.parameters.compare.comparison().holds(reference, depth), 0.0),
                    None => depth.to_float() / DEPTH_MAX as f32,
                }; 4],
            );
        }
        let mut color = Wide::unpack(words);
        if self.base.shape.format.srgb {
            each!(i in 3 => color.0[i] = I32::gather(bytemuck::cast_slice(&*srgb::LINEAR), (words >> (16 - 8 * i as u32)) & 255).as_float());
        }
        Wide::constant(border).when(outside, color)
    }

    #[inline(always)]
    fn filter<S: Level>(&self, image: &Image, filter: Filter, point: &Point<S>) -> Wide<S> {
        let (target, size) = (self.texture.target, image.shape.inner_size());
        let dimensions = target.dimensions();
        let mut spans = [Span {
            texels: [I32::splat(0); 2],
            outside: [Mask::splat(false); 2],
            upper_weight: F32::splat(0.0),
        }; 3];
        let mut stride = 1;
        for axis in 0..dimensions {
            let scale = if target == Target::Rectangle { 1.0 } else { size[axis] as f32 };
            let (size, border) = (size[axis] as i32, image.shape.border[axis] as i32);
            spans[axis] = span(point.coordinates[axis], scale, size, border, self.wrap[axis], filter);
            each!(i in 2 => spans[axis].texels[i] = spans[axis].texels[i] * stride);
            stride = stride.wrapping_mul(size + 2 * border);
        }
        // Corners are blended in pairs, like the carries of a binary counter, so that equal texels stay exact.
        let mut pending = [Wide::constant([0.0; 4]); 4];
        let blended_axes = if filter == Filter::Linear { dimensions } else { 0 };
        for corner in 0..1usize << blended_axes {
            let [x, y, z] = each!(axis in 3 => (spans[axis].texels[corner >> axis & 1], spans[axis].outside[corner >> axis & 1]));
            let mut color = self.decode(
                I32::gather(image.texels.words(), x.0 + y.0 + z.0),
                x.1 | y.1 | z.1,
                point.reference,
            );
            let carries = corner.trailing_ones() as usize;
            for axis in 0..carries {
                color = pending[axis].mix(color, spans[axis].upper_weight);
            }
            pending[carries] = color;
        }
        pending[blended_axes]
    }

    /// Filters, for each live lane, its own face and levels.
    #[inline(always)]
    fn filter_levels<S: Level>(&self, live: u16, faces: I32<S>, lod: F32<S>, point: &Point<S>) -> Wide<S> {
        let (levels, weights) = self.choose_level(lod);
        let mut result = Wide::constant([0.0; 4]);
        let mut left = live;
        while left != 0 {
            let lane = left.trailing_zeros() as usize;
            let (face, level) = (faces.to_array()[lane], levels.to_array()[lane]);
            let same = faces.eq(face) & levels.eq(level);
            let filter = if level < 0 { self.parameters.magnify } else { self.parameters.minify };
            let blends = (same & weights.gt(0.0)).bits() & left != 0;
            let mut color = result;
            for above in 0..=usize::from(blends) {
                let image = self.image(face as usize, level.max(0) as usize + above);
                let sample = self.filter(image, filter, point);
                color = if above == 0 { sample } else { color.mix(sample, weights) };
            }
            result = color.when(same, result);
            left &= !same.bits();
        }
        result
    }

    #[inline(always)]
    fn sample_vector<S: Level>(&self, request: &Request, index: usize) -> Wide<S> {
        let target = self.texture.target;
        let used = if target == Target::Cube { 3 } else { target.dimensions() };
        let mut coordinates = load(&request.coordinates, used, index);
        let mut gradients = match &request.lod {
            Lod::Gradients(given) => each!(i in 2 => load(&given[i], used, index)),
            _ => [each!(i in 3 => coordinates[i].quad_dx()), each!(i in 3 => coordinates[i].quad_dy())],
        };
        let faces = if target == Target::Cube {
            project_on_cube(&mut coordinates, &mut gradients)
        } else {
            I32::splat(0)
        };

        let size = if target == Target::Rectangle { [1; 3] } else { self.base.shape.inner_size() };
        let most_taps = if self.is_anisotropic(request) { self.parameters.max_anisotropy } else { 1.0 };
        let Footprint { lod, taps, spacing, axis } = Footprint::new(gradients, size, most_taps);
        let lod = match request.lod {
            Lod::Explicit(lods) => F32::load(&lods[index]),
            Lod::Base => F32::splat(0.0),
            Lod::Bias(biases) => lod + F32::load(&biases[index]),
            _ => lod,
        };

        let reference = match request.reference {
            Some(depths) if self.parameters.compare_enabled => {
                Some((F32::load(&depths[index]).saturate() * DEPTH_MAX as f32).round_to_int())
            }
            _ => None,
        };
        let mut sum = Wide::constant([0.0; 4]);
        for tap in 0.. {
            let active = taps.gt(tap as f32);
            let live = request.live[index] & active.bits();
            if live == 0 {
                break;
            }
            let offset = Footprint::offset(tap, spacing);
            let point = Point { coordinates: each!(i in 3 => coordinates[i] + axis[i] * offset), reference };
            sum = sum.add(self.filter_levels(live, faces, lod, &point)).when(active, sum);
        }
        let color = sum.mul(Wide([spacing; 4]));
        if !self.base.shape.format.base.has_depth() {
            return color;
        }
        match self.parameters.depth_mode {
            BaseFormat::Alpha => Wide::constant([0.0; 4]).with_alpha_of(color),
            BaseFormat::Luminance => color.with_alpha_of(Wide::constant([1.0; 4])),
            _ => color,
        }
    }
}

#[inline(always)]
fn load<S: Level>(components: &[&[Lanes]; 3], used: usize, index: usize) -> Vec3<S> {
    each!(axis in 3 => match components[axis].get(index) {
        Some(lanes) if axis < used => F32::load(lanes),
        _ => F32::splat(0.0),
    })
}

/// Turns directions and their gradients into coordinates on a face (table 3.19); gives the faces.
#[inline(always)]
fn project_on_cube<S: Level>(direction: &mut Vec3<S>, gradients: &mut [Vec3<S>; 2]) -> I32<S> {
    let [x, y, z] = each!(i in 3 => direction[i].abs());
    let on_z = z.ge(x) & z.ge(y);
    let on_y = !on_z & y.ge(x);
    let negative = direction[2].when(on_z, direction[1].when(on_y, direction[0])).lt(0.0);
    let sign = F32::splat(-1.0).when(negative, 1.0);
    let [[s, t, major], turned @ ..] = each!(i in 3 => {
        let [x, y, z] = [*direction, gradients[0], gradients[1]][i];
        [(x * sign).when(on_z, x.when(on_y, -z * sign)), (z * sign).when(on_y, -y), z.when(on_z, y.when(on_y, x)) * sign]
    });
    let (s, t, half_scale, zero) = (s / major, t / major, F32::splat(0.5) / major, F32::splat(0.0));
    *direction = [s * 0.5 + 0.5, t * 0.5 + 0.5, zero];
    *gradients = each!(i in 2 => {
        let [ds, dt, dmajor] = turned[i];
        [(ds - s * dmajor) * half_scale, (dt - t * dmajor) * half_scale, zero]
    });
    I32::splat(4).when(on_z, I32::splat(2).when(on_y, 0)) + I32::splat(1).when(negative, 0)
}

#[inline(always)]
pub(super) fn sample<S: Level>(sampler: &Sampler, request: &Request, colors: &mut Colors) {
    out_of_line!(S, {
        for index in 0..request.live.len() {
            sampler.sample_vector::<S>(request, index).store(colors, index);
        }
    })
}
