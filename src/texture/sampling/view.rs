//! One level of a flat texture: finding a sample's texels, and filtering them in 16-bit lanes.

use super::{Filter, NarrowSampler, Target, Wrap, fold};
use crate::format::pack_color;
use crate::framebuffer::Narrow;
use crate::simd::{F32, I32, Lanes, Level, Mask};
use crate::{each, out_of_line};

/// From this height on, rows are blended in 128ths, by one instruction. Keeping the sums' fractions makes up for
/// the lost bit, unless a texel is over 128 pixels high, as those of a lower level may well be.
const COARSE_ROWS: usize = 32;

/// One axis of one level.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    pub wrap: Wrap,
    pub size: i32,
    /// From a coordinate to 256ths of a texel.
    pub scale: f32,
    /// The bits of a position's fraction: 8, or 7 where `View::is_coarse`.
    pub bits: u32,
}

impl Axis {
    /// The texel, from -1 to `size`, that holds each coordinate.
    #[inline(always)]
    fn nearest<S: Level>(self, coordinate: F32<S>) -> I32<S> {
        let texel = (fold(self.wrap, coordinate) * (self.scale / 256.0)).clamp(-1.0, self.size as f32);
        let texel = (texel + 1.0).truncate_to_int() - 1;
        if self.wrap == Wrap::ClampToBorder { texel } else { texel.clamp(0, self.size - 1) }
    }

    /// Where each sample is, counted from the centre of texel -1, in the low `bits + 16` bits. With `MASKED`,
    /// the axis repeats and the caller takes the remainder.
    #[inline(always)]
    fn position<S: Level, const MASKED: bool>(self, coordinate: F32<S>) -> I32<S> {
        let texel = (1 << self.bits) as f32;
        let (scale, end) = (self.scale * (texel / 256.0), self.size as f32 * texel);
        let position = match self.wrap {
            _ if MASKED => return (coordinate * scale).round_to_int() + (1 << (self.bits - 1)),
            Wrap::Repeat => coordinate.fract().max(0.0) * scale,
            Wrap::ClampToBorder => (coordinate * scale).clamp(-texel / 2.0, end + texel / 2.0 - 1.0),
            _ => (fold(self.wrap, coordinate) * scale).clamp(0.0, end),
        };
        // A float from 2^23 on has no fraction.
        (position + (8_388_608.0 + texel / 2.0)).bits()
    }

    #[inline(always)]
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
pub(super) struct View<'a> {
    pub words: &'a [u32],
    pub stride: i32,
    /// See `Plane::footprints`.
    pub footprints: Option<&'a [u8]>,
    pub axes: [Axis; 2],
    pub border: u32,
}

impl<'a> View<'a> {
    #[inline(always)]
    pub fn new(sampler: &NarrowSampler<'a>, level: usize, filter: Filter) -> Self {
        let image = sampler.image(level);
        let plane = image.texels.sampled();
        let target = sampler.texture.target;
        let sizes = [plane.width(), plane.height()];
        let wraps = [sampler.wrap[0], if target == Target::D1 { Wrap::ClampToEdge } else { sampler.wrap[1] }];
        let axes = each!(i in 2 => Axis {
            wrap: wraps[i],
            size: sizes[i] as i32,
            scale: if target == Target::Rectangle { 256.0 } else { (sizes[i] * 256) as f32 },
            bits: if i == 1 && sizes[1] >= COARSE_ROWS { 7 } else { 8 },
        });
        let bordered = axes[0].has_border() || axes[1].has_border();
        let border = if bordered {
            pack_color(sampler.parameters.border_color) | image.shape.format.texel.set_bits()
        } else {
            0
        };
        let edges = each!(i in 2 => match wraps[i] {
            Wrap::Repeat => crate::framebuffer::Edge::Repeat,
            Wrap::Clamp | Wrap::ClampToBorder => crate::framebuffer::Edge::Value(border),
            _ => crate::framebuffer::Edge::Extend,
        });
        let footprints = if filter == Filter::Linear { plane.footprints(edges) } else { None };
        Self { words: plane.words(), stride: plane.stride() as i32, footprints, axes, border }
    }

    #[inline(always)]
    fn texel<S: Level>(
        &self,
        (x, x_outside): (I32<S>, Mask<S>),
        (y, y_outside): (I32<S>, Mask<S>),
    ) -> I32<S> {
        let outside = (x_outside & self.axes[0].has_border()) | (y_outside & self.axes[1].has_border());
        I32::splat(self.border as i32).when(outside, I32::gather(self.words, y.dot16(self.stride) + x))
    }

    #[inline(always)]
    pub fn nearest<S: Level>(&self, coordinates: [F32<S>; 2]) -> Narrow<S> {
        let [x, y] = each!(i in 2 => self.axes[i].nearest(coordinates[i]));
        Narrow::split(
            if self.axes[0].wrap == Wrap::ClampToBorder || self.axes[1].wrap == Wrap::ClampToBorder {
                self.texel(self.axes[0].inside(x), self.axes[1].inside(y))
            } else {
                I32::gather(self.words, y.dot16(self.stride) + x)
            },
        )
    }

    /// The four texels around each sample, from the upper right one: the lower pair, then the upper.
    #[inline(always)]
    fn corners<S: Level>(&self, texel: I32<S>) -> [I32<S>; 4] {
        let [width, height] = [self.axes[0].size, self.axes[1].size];
        let first = texel.sub16(0x0001_0001);
        if width > 1
            && height > 1
            && first.sub_saturating_unsigned16((width - 2) | (height - 2) << 16).eq(0).all()
        {
            return I32::gather_squares(self.words, self.stride as u16, first.dot16(1 | self.stride << 16));
        }
        out_of_line!(S, {
            let [xs, ys] = each!(axis in 2 => each!(i in 2 => self.axes[axis].inside([texel & 0xffff, texel >> 16][axis] + (i as i32 - 1))));
            each!(i in 4 => self.texel(xs[i % 2], ys[i / 2]))
        })
    }

    #[inline(always)]
    pub fn is_coarse(&self) -> bool {
        self.axes[1].bits == 7
    }

    /// Gives the upper right of the four texels around each sample, with its x in the low half, and the weights.
    #[inline(always)]
    pub fn locate<S: Level, const MASKED: bool>(&self, coordinates: [F32<S>; 2]) -> (I32<S>, [Lanes; 2]) {
        let [x, y] = each!(i in 2 => self.axes[i].position::<S, MASKED>(coordinates[i]));
        let texel = (x.shr_unsigned(8) & 0xffff) | ((y << (16 - self.axes[1].bits)) & !0xffff);
        let [across, fraction] = each!(i in 2 => ([x, y][i] << 24) | (([x, y][i] << 8) & 0xff00));
        // The two weights are negative, as 128 fits no signed byte.
        let up = match self.is_coarse() {
            true => (((fraction | fraction.shr16(8)) ^ !0x00ff_00ff) | !0x7f7f_7f7f).add16(0x0100_0100),
            false => fraction.shr16(1),
        };
        let last = (self.axes[0].size - 1) | (self.axes[1].size - 1) << 16;
        (if MASKED { texel & last } else { texel }, [across.shr16(1).lanes(), up.lanes()])
    }

    /// Blends the left and right `pairs`, which are as the footprints have them.
    #[inline(always)]
    pub fn filter<S: Level>(&self, pairs: [I32<S>; 4], weights: &[Lanes; 2]) -> Narrow<S> {
        let [across, up] = each!(i in 2 => I32::load(&weights[i]));
        if self.is_coarse() {
            let [left, right] =
                each!(side in 2 => Narrow(each!(i in 2 => pairs[2 * side + i].dot_bytes16(up))));
            let Narrow(sums) = left.towards(right, across);
            return Narrow(each!(i in 2 => I32::splat(0x0040_0040).sub16(sums[i]).shr16(7)));
        }
        let has_one_row = self.axes[1].size == 1 && !self.axes[1].has_border();
        let [left, right] = each!(side in 2 => {
            let [Narrow(first), Narrow(second)] = each!(i in 2 => Narrow::split(pairs[2 * side + i]));
            let below = Narrow([first[0], second[0]]);
            if has_one_row { below } else { below.towards(Narrow([first[1], second[1]]), up) }
        });
        left.towards(right, across)
    }

    /// Filters a level that has no footprints.
    #[inline(always)]
    pub fn linear<S: Level>(&self, texel: I32<S>, weights: &[Lanes; 2]) -> Narrow<S> {
        // A picture that is drawn texel for pixel needs no filtering.
        let no_weight = if self.is_coarse() { 0x0080_0080 } else { 0 };
        if weights[0].0[0] == 0
            && (I32::<S>::load(&weights[0]) | (I32::load(&weights[1]) ^ no_weight)).eq(0).all()
        {
            return Narrow::split(
                self.texel(self.axes[0].inside((texel & 0xffff) - 1), self.axes[1].inside((texel >> 16) - 1)),
            );
        }
        let corners = self.corners(texel);
        let [left, right] = each!(side in 2 => {
            let (below, above) = (corners[side], corners[side + 2]);
            [(below & 0x00ff_00ff) | above.shl16(8), below.shr16(8) | (above & !0x00ff_00ff)]
        });
        self.filter([left[0], left[1], right[0], right[1]], weights)
    }
}
