//! Samples a batch level by level.

use super::levels::choose_levels;
use super::view::{Axis, View};
use super::{Filter, NarrowSampler, Request, Target, Wrap};
use crate::framebuffer::{Colors, Narrow};
use crate::simd::{BATCH, Gathers, I32, Lanes, Level, Register, lanes_in, prefetch};
use crate::{each, out_of_line};

/// A larger level is likely to miss the caches.
const CACHED_TEXELS: usize = 130 * 130;
#[derive(bytemuck::Zeroable)]
pub(super) struct Places {
    /// See `View::locate`. For footprints, these are offsets.
    texels: Register,
    weights: [[Lanes; 2]; BATCH],
    /// See `choose_levels`.
    pub levels: Register,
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
    sampler: &NarrowSampler,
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
        return store_each!(|index| view.nearest(request.plane_coordinates::<S>(flat, index)));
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
                ($texel, weights[$index]) =
                    $view.locate::<S, $masked>(request.plane_coordinates($flat, $index));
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
            prefetch::<true, _>(view.words, (texel >> 16) * view.stride as usize + (texel & 0xffff));
        });
    }
    store_each!(|index| view.linear::<S>(I32::load(&texels[index]), &weights[index]));
}

#[inline(always)]
pub(super) fn sample<S: Level>(
    sampler: &NarrowSampler,
    request: &Request,
    scratch: &mut Places,
    colors: &mut Colors,
) {
    let count = request.live.len().min(BATCH);
    let levels = if sampler.needs_lod() {
        out_of_line!(S, choose_levels::<S>(sampler, request, None, &mut scratch.levels))
    } else {
        [0; 2]
    };
    sample_levels::<S>(sampler, request, levels, ((1u32 << count) - 1) as u16, scratch, colors);
}

/// Samples the `vectors` from the levels that `choose_levels` picked.
#[inline(always)]
pub(super) fn sample_levels<S: Level>(
    sampler: &NarrowSampler,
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
