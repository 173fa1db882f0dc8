//! The fast sampler: flat, borderless colour textures, filtered in 16-bit lanes.

use super::{Filter, Lod, Request, Sampler, Target, Wrap, fold};
use crate::framebuffer::{Color, Colors, Narrow, pack_color};
use crate::simd::{BATCH, F32, I32, Lanes, Level, Mask, gather_words, lanes_in};
use crate::texture::Shape;
use crate::{each, out_of_line};

pub(super) fn can_sample(sampler: &Sampler, request: &Request) -> bool {
    let Shape { format, border, .. } = &sampler.base.shape;
    matches!(sampler.texture.target, Target::D1 | Target::D2 | Target::Rectangle)
        && !(format.base.has_depth() || format.srgb || *border != [0; 3] || sampler.is_anisotropic())
        && !matches!(request.lod, Lod::Gradients(_))
}

/// One axis of one level.
#[derive(Clone, Copy)]
struct Axis {
    wrap: Wrap,
    size: i32,
    /// From a coordinate to 256ths of a texel.
    scale: f32,
}

impl Axis {
    /// The texel, from -1 to `size`, that holds each coordinate.
    #[inline(always)]
    fn nearest<S: Level>(self, coordinate: F32<S>) -> I32<S> {
        let texel = (fold(self.wrap, coordinate) * (self.scale / 256.0)).clamp(-1.0, self.size as f32);
        let texel = (texel + 1.0).truncate_to_int() - 1;
        if self.wrap == Wrap::ClampToBorder { texel } else { texel.clamp(0, self.size - 1) }
    }

    /// The lower of the two texels to blend plus one, so from 0 to `size`, and the upper one's weight.
    #[inline(always)]
    fn linear<S: Level>(self, coordinate: F32<S>) -> (I32<S>, I32<S>) {
        let end = (self.size * 256) as f32;
        let position = match self.wrap {
            Wrap::Repeat => coordinate.fract() * self.scale,
            Wrap::ClampToBorder => (coordinate * self.scale).clamp(-128.0, end + 127.0),
            _ => (fold(self.wrap, coordinate) * self.scale).clamp(0.0, end),
        };
        let position = position.round_to_int() + 128;
        (position >> 8, position.repeat_low16().shl16(8).shr16(1))
    }

    fn has_border(self) -> bool {
        matches!(self.wrap, Wrap::Clamp | Wrap::ClampToBorder)
    }

    /// Brings a texel from -1 to `size` into the image; also tells which lanes were outside.
    #[inline(always)]
    fn inside<S: Level>(self, texel: I32<S>) -> (I32<S>, Mask<S>) {
        let (below, above) = (texel.lt(0), texel.gt(self.size - 1));
        let [low, high] = if self.wrap == Wrap::Repeat { [self.size - 1, 0] } else { [0, self.size - 1] };
        (I32::splat(low).when(below, I32::splat(high).when(above, texel)), below | above)
    }
}

/// One level, with all that a lookup needs of it.
#[derive(Clone, Copy)]
struct View<'a> {
    words: &'a [u32],
    /// See `Plane::footprints`.
    footprints: Option<&'a [u8]>,
    axes: [Axis; 2],
    border: u32,
}

impl<'a> View<'a> {
    #[inline(always)]
    fn new(sampler: &Sampler<'a>, level: usize, filter: Filter) -> Self {
        let image = sampler.image(0, level);
        let target = sampler.texture.target;
        let sizes = [image.texels.width(), image.texels.height()];
        let wraps = [sampler.wrap[0], if target == Target::D1 { Wrap::ClampToEdge } else { sampler.wrap[1] }];
        let axes = each!(i in 2 => Axis {
            wrap: wraps[i],
            size: sizes[i] as i32,
            scale: if target == Target::Rectangle { 256.0 } else { (sizes[i] * 256) as f32 },
        });
        let bordered = axes[0].has_border() || axes[1].has_border();
        let border = if bordered {
            image.shape.format.base.store(pack_color(sampler.parameters.border_color))
        } else {
            0
        };
        let edges = each!(i in 2 => match wraps[i] {
            Wrap::Repeat => crate::framebuffer::Edge::Repeat,
            Wrap::Clamp | Wrap::ClampToBorder => crate::framebuffer::Edge::Value(border),
            _ => crate::framebuffer::Edge::Extend,
        });
        let footprints = if filter == Filter::Linear { image.texels.footprints(edges) } else { None };
        Self { words: image.texels.words(), footprints, axes, border }
    }

    #[inline(always)]
    fn texel<S: Level>(
        &self,
        (x, x_outside): (I32<S>, Mask<S>),
        (y, y_outside): (I32<S>, Mask<S>),
    ) -> I32<S> {
        let outside = (x_outside & self.axes[0].has_border()) | (y_outside & self.axes[1].has_border());
        I32::splat(self.border as i32).when(outside, I32::gather(self.words, y.dot16(self.axes[0].size) + x))
    }

    #[inline(always)]
    fn nearest<S: Level>(&self, coordinates: [F32<S>; 2]) -> Narrow<S> {
        let [x, y] = each!(i in 2 => self.axes[i].nearest(coordinates[i]));
        Narrow::split(
            if self.axes[0].wrap == Wrap::ClampToBorder || self.axes[1].wrap == Wrap::ClampToBorder {
                self.texel(self.axes[0].inside(x), self.axes[1].inside(y))
            } else {
                I32::gather(self.words, y.dot16(self.axes[0].size) + x)
            },
        )
    }

    /// The four texels around each sample: lower left, upper left, lower right, upper right.
    #[inline(always)]
    fn corners<S: Level>(&self, right: I32<S>, top: I32<S>) -> [I32<S>; 4] {
        let [width, height] = [self.axes[0].size, self.axes[1].size];
        let (left, bottom) = (right - 1, top - 1);
        if (left.ge(0) & right.lt(width) & bottom.ge(0) & top.lt(height)).all() {
            let index = bottom.dot16(width) + left;
            let (lower, upper) =
                (I32::gather_pairs(self.words, index), I32::gather_pairs(self.words, index + width));
            return [lower[0], upper[0], lower[1], upper[1]];
        }
        let xs = [self.axes[0].inside(left), self.axes[0].inside(right)];
        let ys = [self.axes[1].inside(bottom), self.axes[1].inside(top)];
        each!(i in 4 => self.texel(xs[i / 2], ys[i % 2]))
    }

    #[inline(always)]
    fn linear<S: Level>(&self, coordinates: [F32<S>; 2]) -> Narrow<S> {
        let [(right, across), (top, up)] = each!(i in 2 => self.axes[i].linear(coordinates[i]));
        let corners = match self.footprints {
            Some(footprints) => {
                let words = gather_words(footprints, top.dot16((self.axes[0].size + 2) * 8) + (right << 3));
                each!(i in 4 => words[i].bits())
            }
            None => self.corners(right, top),
        };
        let [left, right] =
            each!(i in 2 => Narrow::split(corners[2 * i]).towards(Narrow::split(corners[2 * i + 1]), up));
        left.towards(right, across)
    }
}

/// The level of detail of each quad, from an estimate of the logarithm that is within 0.005.
#[inline(always)]
fn implicit_lod<S: Level>([s, t]: [F32<S>; 2], scale: F32<S>) -> F32<S> {
    // A quad's lanes hold the differences of s along x and y, then those of t.
    let steps = (s.shuffle::<0b10_01_10_01>(t) - s.shuffle::<0>(t)) * scale;
    let squares = steps * steps;
    let lengths = squares + squares.shuffle::<0b01_00_11_10>(squares);
    let longest = lengths.max(lengths.shuffle::<0b10_11_00_01>(lengths)).max(1e-30);
    let linear = longest.bits().to_float() * (0.5 / 8_388_608.0) - 63.5;
    let mantissa = ((longest.bits() & 0x007f_ffff) | 0x3f80_0000).as_float();
    linear + (mantissa - 1.0) * (mantissa * -0.1733 + 0.3466)
}

#[inline(always)]
fn coordinates<S: Level>(request: &Request, flat: bool, index: usize) -> [F32<S>; 2] {
    let t = if flat { F32::splat(0.0) } else { F32::load(&request.coordinates[1][index]) };
    [F32::load(&request.coordinates[0][index]), t]
}

/// Which level each lane wants.
struct Levels {
    lower: [Lanes; BATCH],
    /// Of the level above, as `Narrow::towards` takes it.
    weights: [Lanes; BATCH],
}

/// Samples one level for the vectors in `wanted`. With `levels`, only the lanes that use it change.
#[inline(always)]
fn sample_level<S: Level>(
    sampler: &Sampler,
    request: &Request,
    level: i32,
    wanted: u16,
    levels: Option<&Levels>,
    colors: &mut Colors,
) {
    let filter = if level < 0 { sampler.parameters.magnify } else { sampler.parameters.minify };
    let view = View::new(sampler, level.max(0) as usize, filter);
    let flat = sampler.texture.target == Target::D1;
    macro_rules! run {
        ($view:expr, $filter:ident) => {{
            let view = $view;
            for index in lanes_in(wanted) {
                let mut color = view.$filter(coordinates::<S>(request, flat, index));
                if let Some(Levels { lower, weights }) = levels {
                    let (lower, below) = (I32::<S>::load(&lower[index]), Narrow::load(colors, index));
                    let weight = I32::load(&weights[index]).when(lower.eq(level - 1), 0);
                    color = color.when(lower.eq(level), below.towards(color, weight));
                }
                color.store(colors, index);
            }
        }};
    }
    match (filter, view.footprints, view.axes) {
        // Spelling out the commonest case lets the compiler drop its branches.
        (
            Filter::Linear,
            Some(footprints),
            [s @ Axis { wrap: Wrap::Repeat, .. }, t @ Axis { wrap: Wrap::Repeat, .. }],
        ) => {
            let axes = [Axis { wrap: Wrap::Repeat, ..s }, Axis { wrap: Wrap::Repeat, ..t }];
            run!(View { footprints: Some(footprints), axes, ..view }, linear)
        }
        (Filter::Linear, ..) => run!(view, linear),
        (Filter::Nearest, ..) => run!(view, nearest),
    }
}

#[inline(always)]
pub(super) fn sample<S: Level>(sampler: &Sampler, request: &Request, colors: &mut Colors) {
    out_of_line!(S, {
        let count = request.live.len().min(BATCH);
        let all = ((1u32 << count) - 1) as u16;
        if !sampler.needs_lod() {
            return sample_level::<S>(sampler, request, 0, all, None, colors);
        }
        let texels = &sampler.base.texels;
        let rectangle = sampler.texture.target == Target::Rectangle;
        let [width, height] =
            if rectangle { [1.0; 2] } else { [texels.width() as f32, texels.height() as f32] };
        let scale = F32::<S>::splat(width).shuffle::<0>(F32::splat(height));
        let flat = sampler.texture.target == Target::D1;
        let lowest = if sampler.parameters.minify == sampler.parameters.magnify { 0 } else { -1 };

        let mut levels = Levels { lower: [Lanes::ZERO; BATCH], weights: [Lanes::ZERO; BATCH] };
        // For each level from -1 up, a bit for each vector that needs it.
        let mut wanted = [0u16; 32];
        let mut mixed = false;
        for index in 0..count {
            let lod = match request.lod {
                Lod::Explicit(lods) => F32::load(&lods[index]),
                Lod::Base => F32::splat(0.0),
                Lod::Bias(biases) => {
                    implicit_lod(coordinates(request, flat, index), scale) + F32::load(&biases[index])
                }
                _ => implicit_lod(coordinates(request, flat, index), scale),
            };
            let (lower, weight) = sampler.choose_level(lod);
            let (lower, weight) = (lower.max(lowest), (weight * 32767.0).truncate_to_int());
            (levels.lower[index], levels.weights[index]) = (lower.lanes(), weight.repeat_low16().lanes());
            let (mut left, blended) = (request.live[index], weight.gt(0).bits());
            while left != 0 {
                let level = levels.lower[index].0[left.trailing_zeros() as usize % 16] as i32;
                let same = lower.eq(level).bits() & left;
                wanted[(level + 1) as usize % 32] |= 1 << index;
                wanted[(level + 2) as usize % 32] |= u16::from(same & blended != 0) << index;
                left &= !same;
                mixed |= left != 0 || same & blended != 0;
            }
        }
        for level in lowest..=sampler.more_levels as i32 {
            let wanted = wanted[(level + 1) as usize % 32];
            if wanted != 0 {
                out_of_line!(
                    S,
                    sample_level::<S>(sampler, request, level, wanted, mixed.then_some(&levels), colors)
                );
            }
        }
    })
}
