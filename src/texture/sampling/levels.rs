//! Choosing the mipmap levels of a batch of lookups in a flat texture.

use super::{NarrowSampler, Request, Target};
use crate::each;
use crate::simd::{BATCH, F32, I32, Level, Register};

/// The square of each quad's longer step in texels, for four vectors: lane `n` of a quad has that of vector `n`.
#[inline(always)]
fn longest_steps<S: Level>(coordinates: [[F32<S>; 2]; 4], scale: F32<S>) -> F32<S> {
    let squares = each!(i in 4 => {
        // A quad's lanes hold the differences of s along x and y, then those of t.
        let [s, t] = coordinates[i];
        let steps = (s.shuffle::<0b10_01_10_01>(t) - s.shuffle::<0>(t)) * scale;
        steps * steps
    });
    let [low, high] = each!(i in 2 => squares[2 * i].shuffle::<0x44>(squares[2 * i + 1]) + squares[2 * i].shuffle::<0xee>(squares[2 * i + 1]));
    low.shuffle::<0x88>(high).max(low.shuffle::<0xdd>(high)).max(1e-30)
}

/// Half the logarithm, to within 0.005.
#[inline(always)]
fn lod_of<S: Level>(longest: F32<S>) -> F32<S> {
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

/// The lower level, times 65536, plus the weight of the level above as a fraction of 32768.
#[inline(always)]
fn encode<S: Level>(sampler: &NarrowSampler, lod: F32<S>) -> I32<S> {
    let lowest = if sampler.parameters.minify == sampler.parameters.magnify { 0 } else { -1 };
    let (lower, weight) = sampler.choose_level(lod);
    (lower.max(lowest) << 16) | (weight * 32767.0).truncate_to_int()
}

/// Gives the least and greatest of the lanes' levels, as `encode` has them. Unless those are one whole level,
/// it also fills `levels`. With no `lods`, they come from the differences within each quad.
#[inline(always)]
pub(super) fn choose_levels<S: Level>(
    sampler: &NarrowSampler,
    request: &Request,
    lods: Option<&Register>,
    levels: &mut Register,
) -> [i32; 2] {
    let (texels, target, last) =
        (sampler.base.texels.sampled(), sampler.texture.target, request.live.len().clamp(1, BATCH) - 1);
    let groups = &mut levels.as_chunks_mut::<4>().0[..last / 4 + 1];
    if lods.is_none() {
        let [width, height] = if target == Target::Rectangle {
            [1.0; 2]
        } else {
            [texels.width() as f32, texels.height() as f32]
        };
        let scale = F32::<S>::splat(width).shuffle::<0>(F32::splat(height));
        let (mut least, mut greatest) = (F32::<S>::splat(f32::INFINITY), F32::splat(0.0));
        for (group, levels) in groups.iter_mut().enumerate() {
            let steps = longest_steps(
                each!(i in 4 => request.plane_coordinates(target == Target::D1, last.min(4 * group + i))),
                scale,
            );
            (levels[0], least, greatest) = (steps.lanes(), least.min(steps), greatest.max(steps));
        }
        // The margins outweigh any rounding, so what holds for both ends holds between them.
        let [low, high] = each!(i in 2 => encode(sampler, lod_of([least * 0.999, greatest * 1.001][i])));
        let level = low.to_array()[0] & !0xffff;
        if (low.eq(level) & high.eq(level)).all() {
            return [level; 2];
        }
    }
    let (mut low, mut high) = (I32::<S>::splat(i32::MAX), I32::splat(i32::MIN));
    macro_rules! noted {
        ($lod:expr) => {{
            let encoded = encode(sampler, $lod);
            (low, high) = (low.min(encoded), high.max(encoded));
            encoded
        }};
    }
    for (group, levels) in groups.iter_mut().enumerate() {
        if let Some(lods) = lods {
            for i in 0..4 {
                levels[i] = noted!(F32::<S>::load(&lods[last.min(4 * group + i)])).lanes();
            }
        } else {
            let encoded = by_lane(noted!(lod_of(F32::<S>::load(&levels[0]))));
            *levels = each!(i in 4 => encoded[i].lanes());
        }
    }
    let (lows, highs, mut range) = (low.to_array(), high.to_array(), [i32::MAX, i32::MIN]);
    for lane in 0..lows.len() {
        range = [range[0].min(lows[lane]), range[1].max(highs[lane])];
    }
    range
}
