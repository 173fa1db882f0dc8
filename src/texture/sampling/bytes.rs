//! The fast sampler: flat, borderless colour textures, filtered in 16-bit lanes.

use super::{Filter, Lod, Request, Sampler, Target, Wrap, fold};
use crate::framebuffer::{Color, Colors, Narrow, pack_color};
use crate::simd::{BATCH, F32, Gathers, I32, Lanes, Level, Mask, Register, lanes_in, prefetch};
use crate::texture::Shape;
use crate::{each, out_of_line};

#[inline(always)]
pub(super) fn can_sample(sampler: &Sampler, request: &Request) -> bool {
    let Shape { format, border, .. } = &sampler.base.shape;
    matches!(sampler.texture.target, Target::D1 | Target::D2 | Target::Rectangle)
        && !(format.base.has_depth() || format.srgb || border[0] != 0)
        && !matches!(request.lod, Lod::Gradients(_))
}

/// A larger level is likely to miss the caches.
const CACHED_TEXELS: usize = 130 * 130;
/// From this height on, rows are blended in 128ths, by one instruction. Keeping the sums' fractions makes up for
/// the lost bit, unless a texel is over 128 pixels high, as those of a lower level may well be.
const COARSE_ROWS: usize = 32;

/// One axis of one level.
#[derive(Clone, Copy)]
struct Axis {
    wrap: Wrap,
    size: i32,
    /// From a coordinate to 256ths of a texel.
    scale: f32,
    /// The bits of a position's fraction: 8, or 7 where `View::is_coarse`.
    bits: u32,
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
            bits: if i == 1 && sizes[1] >= COARSE_ROWS { 7 } else { 8 },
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

    /// The four texels around each sample, from the upper right one: the lower pair, then the upper.
    #[inline(always)]
    fn corners<S: Level>(&self, texel: I32<S>) -> [I32<S>; 4] {
        let [width, height] = [self.axes[0].size, self.axes[1].size];
        let first = texel.sub16(0x0001_0001);
        if width > 1
            && height > 1
            && first.sub_saturating_unsigned16((width - 2) | (height - 2) << 16).eq(0).all()
        {
            return I32::gather_squares(self.words, width as u16, first.dot16(1 | width << 16));
        }
        out_of_line!(S, {
            let [xs, ys] = each!(axis in 2 => each!(i in 2 => self.axes[axis].inside([texel & 0xffff, texel >> 16][axis] + (i as i32 - 1))));
            each!(i in 4 => self.texel(xs[i % 2], ys[i / 2]))
        })
    }

    #[inline(always)]
    fn is_coarse(&self) -> bool {
        self.axes[1].bits == 7
    }

    /// Gives the upper right of the four texels around each sample, with its x in the low half, and the weights.
    #[inline(always)]
    fn locate<S: Level, const MASKED: bool>(&self, coordinates: [F32<S>; 2]) -> (I32<S>, [Lanes; 2]) {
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
    fn filter<S: Level>(&self, pairs: [I32<S>; 4], weights: &[Lanes; 2]) -> Narrow<S> {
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
    fn linear<S: Level>(&self, texel: I32<S>, weights: &[Lanes; 2]) -> Narrow<S> {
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

#[derive(bytemuck::Zeroable)]
pub(super) struct Places {
    /// See `View::locate`. For footprints, these are offsets.
    texels: Register,
    weights: [[Lanes; 2]; BATCH],
    /// Each lane's lower level, times 65536, plus the weight of the level above as a fraction of 32768.
    levels: [Lanes; BATCH],
}

#[inline(always)]
fn coordinates<S: Level>(request: &Request, flat: bool, index: usize) -> [F32<S>; 2] {
    let t = if flat { F32::splat(0.0) } else { F32::load(&request.coordinates[1][index]) };
    [F32::load(&request.coordinates[0][index]), t]
}

/// What a level's colours do to those of the levels below it.
#[derive(Clone, Copy, PartialEq)]
enum Mixing {
    Replace,
    /// Every lane has the level below as its lower one.
    Blend,
    ByLane,
}

/// Samples one level for the vectors in `wanted`.
#[inline(always)]
fn sample_level<S: Level>(
    sampler: &Sampler,
    request: &Request,
    level: i32,
    wanted: u16,
    mixing: Mixing,
    Places { texels, weights, levels }: &mut Places,
    colors: &mut Colors,
) {
    let filter = if level < 0 { sampler.parameters.magnify } else { sampler.parameters.minify };
    let view = View::new(sampler, level.max(0) as usize, filter);
    let flat = sampler.texture.target == Target::D1;
    macro_rules! store_each {
        (|$index:ident| $color:expr) => {
            for $index in lanes_in(wanted) {
                let mut color = $color;
                if mixing != Mixing::Replace {
                    let (levels, below) = (I32::<S>::load(&levels[$index]), Narrow::load(colors, $index));
                    color = if mixing == Mixing::Blend {
                        below.towards(color, levels.repeat_low16())
                    } else {
                        let weight = levels.repeat_low16().when((levels >> 16).eq(level - 1), 0);
                        color.when((levels >> 16).eq(level), below.towards(color, weight))
                    };
                }
                color.store(colors, $index);
            }
        };
    }
    if filter == Filter::Nearest {
        return store_each!(|index| view.nearest(coordinates::<S>(request, flat, index)));
    }
    // Addresses first and texels after, as two short loops overlap better than one long one. Spelling out
    // the commonest axes lets the compiler drop their branches.
    let [s, t] = view.axes;
    // A narrow level's row of footprints is under 32768 bytes long.
    let (pitch, is_narrow) = (s.size + 2, s.size < 4000);
    let masked = is_narrow
        && s.wrap == Wrap::Repeat
        && t.wrap == Wrap::Repeat
        && (s.size.count_ones(), t.size.count_ones()) == (1, 1);
    let clamped = s.wrap == Wrap::ClampToEdge && t.wrap == Wrap::ClampToEdge;
    let known =
        [Axis { wrap: Wrap::ClampToEdge, bits: 8, ..s }, Axis { wrap: Wrap::ClampToEdge, bits: 7, ..t }];
    macro_rules! locate_each {
        (|$index:ident, $texel:ident| $keep:expr) => {
            match view.is_coarse() {
                true if masked => {
                    locate_each!(View { axes: known, ..view }, true, false, |$index, $texel| $keep)
                }
                true if clamped => {
                    locate_each!(View { axes: known, ..view }, false, false, |$index, $texel| $keep)
                }
                _ if masked => locate_each!(view, true, false, |$index, $texel| $keep),
                _ => locate_each!(view, false, flat, |$index, $texel| $keep),
            }
        };
        ($view:expr, $masked:literal, $flat:expr, |$index:ident, $texel:ident| $keep:expr) => {
            for $index in lanes_in(wanted) {
                let $texel;
                ($texel, weights[$index]) = $view.locate::<S, $masked>(coordinates(request, $flat, $index));
                $keep;
            }
        };
    }
    // One lane in each row of a block.
    const PREFETCHED: [usize; 4] = [0, 7, 8, 15];
    let distant = if view.words.len() > CACHED_TEXELS { wanted } else { 0 };
    if let Some(footprints) = view.footprints {
        let mut gathers = Gathers::new(footprints, texels);
        if is_narrow {
            locate_each!(|index, texel| gathers.aim(index, texel.dot16(8 | (8 * pitch) << 16)));
        } else {
            locate_each!(view, false, flat, |index, texel| gathers
                .aim(index, texel.dot16(1 | pitch << 16) << 3));
        }
        for index in lanes_in(distant) {
            each!(i in 4 => gathers.prefetch(index, PREFETCHED[i]));
        }
        return store_each!(|index| {
            let words = gathers.get::<S>(index);
            view.filter(each!(i in 4 => words[i].bits()), &weights[index])
        });
    }
    locate_each!(|index, texel| texels[index] = texel.lanes());
    for index in lanes_in(distant) {
        each!(i in 4 => {
            let texel = texels[index].0[PREFETCHED[i]] as usize;
            prefetch::<true, _>(view.words, (texel >> 16) * s.size as usize + (texel & 0xffff));
        });
    }
    store_each!(|index| view.linear::<S>(I32::load(&texels[index]), &weights[index]));
}

/// The level of detail of four vectors' quads: lane `n` of a quad has that of vector `n`. The logarithm is
/// an estimate within 0.005.
#[inline(always)]
fn implicit_lods<S: Level>(coordinates: [[F32<S>; 2]; 4], scale: F32<S>) -> F32<S> {
    let squares = each!(i in 4 => {
        // A quad's lanes hold the differences of s along x and y, then those of t.
        let [s, t] = coordinates[i];
        let steps = (s.shuffle::<0b10_01_10_01>(t) - s.shuffle::<0>(t)) * scale;
        steps * steps
    });
    let [low, high] = each!(i in 2 => squares[2 * i].shuffle::<0x44>(squares[2 * i + 1]) + squares[2 * i].shuffle::<0xee>(squares[2 * i + 1]));
    let longest = low.shuffle::<0x88>(high).max(low.shuffle::<0xdd>(high)).max(1e-30);
    let linear = longest.bits().to_float() * (0.5 / 8_388_608.0) - 63.5;
    let mantissa = ((longest.bits() & 0x007f_ffff) | 0x3f80_0000).as_float();
    linear + (mantissa - 1.0) * (mantissa * -0.1733 + 0.3466)
}

/// The four vectors that have one lane of each quad in all its lanes.
#[inline(always)]
fn by_lane<S: Level>(vector: I32<S>) -> [I32<S>; 4] {
    [
        vector.shuffle::<0>(vector),
        vector.shuffle::<0x55>(vector),
        vector.shuffle::<0xaa>(vector),
        vector.shuffle::<0xff>(vector),
    ]
}

/// Fills the scratch's `levels`, and gives the least and greatest of them.
#[inline(always)]
pub(super) fn choose_levels<S: Level>(
    sampler: &Sampler,
    request: &Request,
    scratch: &mut Places,
) -> [i32; 2] {
    let (texels, target, last) =
        (&sampler.base.texels, sampler.texture.target, request.live.len().clamp(1, BATCH) - 1);
    let [width, height] =
        if target == Target::Rectangle { [1.0; 2] } else { [texels.width() as f32, texels.height() as f32] };
    let scale = F32::<S>::splat(width).shuffle::<0>(F32::splat(height));
    let lowest = if sampler.parameters.minify == sampler.parameters.magnify { 0 } else { -1 };
    let (mut low, mut high) = (I32::<S>::splat(i32::MAX), I32::splat(i32::MIN));
    macro_rules! encode {
        ($lod:expr) => {{
            let (lower, weight) = sampler.choose_level($lod);
            let encoded = (lower.max(lowest) << 16) | (weight * 32767.0).truncate_to_int();
            (low, high) = (low.min(encoded), high.max(encoded));
            encoded
        }};
    }
    for (group, levels) in scratch.levels.as_chunks_mut::<4>().0.iter_mut().enumerate().take(last / 4 + 1) {
        let indices = each!(i in 4 => last.min(4 * group + i));
        let lods = match request.lod {
            Lod::Explicit(_) | Lod::Base => F32::splat(0.0),
            _ => {
                implicit_lods(each!(i in 4 => coordinates(request, target == Target::D1, indices[i])), scale)
            }
        };
        if let Lod::Explicit(more) | Lod::Bias(more) = request.lod {
            let lods = by_lane(lods.bits());
            for i in 0..4 {
                levels[i] = encode!(lods[i].as_float() + F32::load(&more[indices[i]])).lanes();
            }
        } else {
            let encoded = by_lane(encode!(lods));
            *levels = each!(i in 4 => encoded[i].lanes());
        }
    }
    let (lows, highs, mut range) = (low.to_array(), high.to_array(), [i32::MAX, i32::MIN]);
    for lane in 0..lows.len() {
        range = [range[0].min(lows[lane]), range[1].max(highs[lane])];
    }
    range
}

#[inline(always)]
pub(super) fn sample<S: Level>(
    sampler: &Sampler,
    request: &Request,
    scratch: &mut Places,
    colors: &mut Colors,
) {
    let count = request.live.len().min(BATCH);
    let levels = if sampler.needs_lod() {
        out_of_line!(S, choose_levels::<S>(sampler, request, scratch))
    } else {
        [0; 2]
    };
    sample_levels::<S>(sampler, request, levels, ((1u32 << count) - 1) as u16, scratch, colors);
}

/// Samples the `vectors` from the levels that `choose_levels` picked.
#[inline(always)]
pub(super) fn sample_levels<S: Level>(
    sampler: &Sampler,
    request: &Request,
    [least, greatest]: [i32; 2],
    vectors: u16,
    scratch: &mut Places,
    colors: &mut Colors,
) {
    let (low, high) = (least >> 16, (greatest + 0xffff) >> 16);
    let above = if greatest >> 16 == low { Mixing::Blend } else { Mixing::ByLane };
    for level in low..high + 1 {
        let mut wanted =
            if above == Mixing::Blend && (level == low || least > low << 16) { vectors } else { 0 };
        for index in lanes_in(vectors & !wanted) {
            let uses = (I32::<S>::load(&scratch.levels[index]) - (((level - 1) << 16) + 1))
                .min_unsigned(0x1_ffff)
                .lt(0x1_ffff);
            wanted |= u16::from(uses.bits() & request.live[index] != 0) << index;
        }
        if wanted != 0 {
            // The lowest level can overwrite every lane, since the others' levels come after it.
            out_of_line!(
                S,
                sample_level::<S>(
                    sampler,
                    request,
                    level,
                    wanted,
                    if level == low { Mixing::Replace } else { above },
                    scratch,
                    colors
                )
            );
        }
    }
}
