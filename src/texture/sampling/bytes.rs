//! The fast sampler: flat, borderless colour textures, filtered in 16-bit lanes.

use super::{Filter, Lod, Request, Sampler, Target, Wrap, fold};
use crate::framebuffer::{Color, Colors, Narrow, pack_color};
use crate::simd::{BATCH, F32, I32, Lanes, Level, Mask, gather_words, lanes_in, prefetch};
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

    /// Where each sample's texels are, and their weights.
    #[inline(always)]
    fn locate<S: Level>(&self, coordinates: [F32<S>; 2]) -> [Lanes; 3] {
        let [(right, across), (top, up)] = each!(i in 2 => self.axes[i].linear(coordinates[i]));
        [(right | (top << 16)).lanes(), across.lanes(), up.lanes()]
    }

    /// Starts fetching the texels of a lane in each row of a block.
    #[inline(always)]
    fn prefetch(&self, texels: &Lanes) {
        let width = self.axes[0].size as usize;
        each!(lane in [0, 7, 8, 15] => {
            let (x, y) = ((texels.0[lane] & 0xffff) as usize, (texels.0[lane] >> 16) as usize);
            match self.footprints {
                Some(footprints) => prefetch::<true, _>(footprints, (y * (width + 2) + x) * 8),
                None => prefetch::<true, _>(self.words, y * width + x),
            }
        });
    }

    #[inline(always)]
    fn linear<S: Level>(&self, [texel, across, up]: &[Lanes; 3]) -> Narrow<S> {
        let texel = I32::<S>::load(texel);
        let corners = match self.footprints {
            Some(footprints) => {
                let words = gather_words(footprints, texel.dot16(1 | (self.axes[0].size + 2) << 16) << 3);
                each!(i in 4 => words[i].bits())
            }
            // A picture that is drawn texel for pixel needs no filtering.
            None if (I32::<S>::load(across) | I32::load(up)).eq(0).all() => {
                return Narrow::split(self.texel(
                    self.axes[0].inside((texel & 0xffff) - 1),
                    self.axes[1].inside((texel >> 16) - 1),
                ));
            }
            None => self.corners(texel & 0xffff, texel >> 16),
        };
        let [left, right] = each!(i in 2 => Narrow::split(corners[2 * i]).towards(Narrow::split(corners[2 * i + 1]), I32::load(up)));
        left.towards(right, I32::load(across))
    }
}

#[derive(bytemuck::Zeroable)]
pub(super) struct Places {
    /// See `View::locate`.
    places: [[Lanes; 3]; BATCH],
    /// Each lane's lower level, times 65536, plus the weight of the level above as a fraction of 32768.
    levels: [Lanes; BATCH],
}

#[inline(always)]
fn coordinates<S: Level>(request: &Request, flat: bool, index: usize) -> [F32<S>; 2] {
    let t = if flat { F32::splat(0.0) } else { F32::load(&request.coordinates[1][index]) };
    [F32::load(&request.coordinates[0][index]), t]
}

/// Samples one level for the vectors in `wanted`. If levels are `mixed`, only the lanes that use it change.
#[inline(always)]
fn sample_level<S: Level>(
    sampler: &Sampler,
    request: &Request,
    level: i32,
    wanted: u16,
    mixed: bool,
    scratch: &mut Places,
    colors: &mut Colors,
) {
    let filter = if level < 0 { sampler.parameters.magnify } else { sampler.parameters.minify };
    let view = View::new(sampler, level.max(0) as usize, filter);
    let flat = sampler.texture.target == Target::D1;
    macro_rules! store_each {
        (|$index:ident| $color:expr) => {
            for $index in lanes_in(wanted) {
                let mut color = $color;
                if mixed {
                    let (levels, below) =
                        (I32::<S>::load(&scratch.levels[$index]), Narrow::load(colors, $index));
                    let weight = levels.repeat_low16().when((levels >> 16).eq(level - 1), 0);
                    color = color.when((levels >> 16).eq(level), below.towards(color, weight));
                }
                color.store(colors, $index);
            }
        };
    }
    if filter == Filter::Nearest {
        return store_each!(|index| view.nearest(coordinates::<S>(request, flat, index)));
    }
    // Addresses first and texels after, as two short loops overlap better than one long one. Spelling out
    // the commonest wrap modes lets the compiler drop their branches.
    macro_rules! locate_each {
        ($($wrap:ident),*) => {
            match view.axes {
                $([s @ Axis { wrap: Wrap::$wrap, .. }, t @ Axis { wrap: Wrap::$wrap, .. }] if !flat => {
                    let view = View { axes: [Axis { wrap: Wrap::$wrap, ..s }, Axis { wrap: Wrap::$wrap, ..t }], ..view };
                    for index in lanes_in(wanted) {
                        scratch.places[index] = view.locate(coordinates::<S>(request, false, index));
                    }
                })*
                _ => for index in lanes_in(wanted) {
                    scratch.places[index] = view.locate(coordinates::<S>(request, flat, index));
                }
            }
        };
    }
    locate_each!(Repeat, ClampToEdge);
    if view.words.len() > CACHED_TEXELS {
        for index in lanes_in(wanted) {
 view.prefetch(&scratch.places[index][0]);
}
    }
    match view.footprints {
        Some(footprints) => store_each!(
            |index| View { footprints: Some(footprints), ..view }.linear::<S>(&scratch.places[index])
        ),
        None => store_each!(|index| View { footprints: None, ..view }.linear::<S>(&scratch.places[index])),
    }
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

/// Fills the scratch's `levels`, and gives the lowest and highest levels that are needed.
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
    [range[0] >> 16, (range[1] + 0xffff) >> 16]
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
    [low, high]: [i32; 2],
    vectors: u16,
    scratch: &mut Places,
    colors: &mut Colors,
) {
    for level in low..high + 1 {
        let mut wanted = if low == high { vectors } else { 0 };
        for index in lanes_in(vectors & !wanted) {
            let uses = (I32::<S>::load(&scratch.levels[index]) - (((level - 1) << 16) + 1))
                .min_unsigned(0x1_ffff)
                .lt(0x1_ffff);
            wanted |= u16::from(uses.bits() & request.live[index] != 0) << index;
        }
        if wanted != 0 {
            // The lowest level can overwrite every lane, since the others' levels come after it.
            out_of_line!(S, sample_level::<S>(sampler, request, level, wanted, level > low, scratch, colors));
        }
    }
}
