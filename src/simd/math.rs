//! Transcendental functions from additions, multiplications and divisions, so the same everywhere.

use std::f32::consts::LOG2_E;

use super::{F32, Level};

/// The polynomial with these coefficients, highest power first.
#[inline(always)]
pub fn polynomial<S: Level, const N: usize>(x: F32<S>, coefficients: [f32; N]) -> F32<S> {
    let mut sum = F32::splat(coefficients[0]);
    for index in 1..N {
        sum = sum * x + coefficients[index];
    }
    sum
}

/// Exact for whole numbers. Results too small for a normal float are zero, and so is that of NaN.
#[inline(always)]
pub fn exp2<S: Level>(x: F32<S>) -> F32<S> {
    let x = x.clamp(-127.0, 128.0);
    let whole = x.floor();
    let series = [1.867_133e-3, 9.017_024e-3, 5.579_992e-2, 0.240_164_45, 0.693_151_3, 1.0];
    ((whole.truncate_to_int() + 127) << 23).as_float() * polynomial(x - whole, series)
}

/// For positive, finite `x`. Zero gives -127.
#[inline(always)]
fn log2_of_positive<S: Level>(x: F32<S>) -> F32<S> {
    // Splitting at the square root of a half keeps the series' argument below 0.172.
    let exponent = (x.bits() - 0x3f35_04f3) >> 23;
    let mantissa = (x.bits() - (exponent << 23)).as_float();
    let t = (mantissa - 1.0) / (mantissa + 1.0);
    let series = [2.0 * LOG2_E / 7.0, 2.0 * LOG2_E / 5.0, 2.0 * LOG2_E / 3.0, 2.0 * LOG2_E];
    exponent.to_float() + t * polynomial(t * t, series)
}

/// Exact for powers of two. Zero and below give minus infinity, and so does NaN.
#[inline(always)]
pub fn log2<S: Level>(x: F32<S>) -> F32<S> {
    let finite = log2_of_positive(x).when(x.gt(0.0), f32::NEG_INFINITY);
    x.when(x.eq(f32::INFINITY), finite)
}

/// A base of zero or below counts as zero; anything to the power of zero is one.
#[inline(always)]
pub fn pow<S: Level>(base: F32<S>, power: F32<S>) -> F32<S> {
    exp2(log2_of_positive(base).when(base.gt(0.0), -1e30) * power)
}
