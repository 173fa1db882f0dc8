//! Arithmetic on a three-component vector in each lane.

use crate::each;
use crate::simd::{F32, Level};

pub(super) type Vector<S> = [F32<S>; 3];

#[inline(always)]
pub(super) fn splat<S: Level>(vector: [f32; 3]) -> Vector<S> {
    each!(i in 3 => F32::splat(vector[i]))
}

#[inline(always)]
pub(super) fn dot<S: Level>(a: Vector<S>, b: Vector<S>) -> F32<S> {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline(always)]
pub(super) fn scale<S: Level>(vector: Vector<S>, factor: F32<S>) -> Vector<S> {
    each!(i in 3 => vector[i] * factor)
}

#[inline(always)]
pub(super) fn normalize<S: Level>(vector: Vector<S>) -> Vector<S> {
    scale(vector, dot(vector, vector).max(1e-36).sqrt().recip())
}
