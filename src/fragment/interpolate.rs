//! The varyings at a vector's fragments, for the paths that are written by hand.

use super::batch::Batch;
use super::record::{Header, VARYING_LEN};
use crate::each;
use crate::framebuffer::Narrow;
use crate::simd::{F32, I32, Level, Register, Vec4, lanes_in};

/// The perspective-correct weights of a primitive's second and third vertices, for a batch.
pub(super) type Weights = [Register; 2];

#[inline(always)]
pub(super) fn weights_at<S: Level>(header: &Header, distances: [F32<S>; 2]) -> [F32<S>; 2] {
    let w = header.reciprocal_w.at(distances).recip();
    each!(i in 2 => header.weights[i].at(distances) * w)
}

/// Exact wherever the component is the same at all three vertices.
#[inline(always)]
pub(super) fn component_at<S: Level>(
    varying: &[Vec4; VARYING_LEN],
    component: usize,
    weights: [F32<S>; 2],
) -> F32<S> {
    let [first, to_second, to_third] = each!(i in 3 => varying[i][component % 4]);
    (weights[0] * to_second + first) + weights[1] * to_third
}

/// A colour varying, which records hold scaled to 0..=255.
#[inline(always)]
pub(super) fn color_at<S: Level>(varying: &[Vec4; VARYING_LEN], weights: [F32<S>; 2]) -> Narrow<S> {
    Narrow::split(Narrow::pack_scaled(each!(i in 4 => component_at(varying, i, weights))))
}

/// See `Record::weighted_color`. Gives fractions of 32768 for `Narrow::scaled`.
#[inline(always)]
pub(super) fn color_fractions_at<S: Level>(color: &[[i32; 3]; 2], weights: [F32<S>; 2]) -> [I32<S>; 2] {
    // A float between 256 and 512 has 15 bits of fraction.
    let [second, third] = each!(i in 2 => (weights[i].min(32767.0 / 32768.0) + 384.0).bits().repeat_low16());
    each!(pair in 2 => {
        let [first, to_second, to_third] = color[pair];
        second.scale16(to_second).add_saturating16(first).add_saturating16(third.scale16(to_third)).max16(0)
    })
}

/// `pixels` has the window x, then y, in both halves of each lane.
#[inline(always)]
pub(super) fn linear_color_at<S: Level>(header: &Header, [x, y]: [I32<S>; 2]) -> Narrow<S> {
    Narrow(each!(pair in 2 => {
        let [constant, along_x, along_y] = header.linear_color()[pair];
        x.mul16(along_x).add16(y.mul16(along_y).add16(constant)).shr16(8)
    }))
}

#[inline(always)]
pub(super) fn load_weights<S: Level>(weights: &Weights, index: usize) -> [F32<S>; 2] {
    each!(i in 2 => F32::load(&weights[i][index]))
}

/// Only for the `vectors`.
#[inline(always)]
pub(super) fn store_weights<S: Level>(batch: &Batch, vectors: u16, weights: &mut Weights) {
    for index in lanes_in(vectors) {
        let [second, third] = weights_at(batch.records[index].header, batch.distances::<S>(index));
        (weights[0][index], weights[1][index]) = (second.lanes(), third.lanes());
    }
}
