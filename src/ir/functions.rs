//! A shader's larger operations, spelled out in those that the executor has.

use std::f32::consts::{FRAC_1_PI, LOG2_E};

use super::{Binary, Builder, Fused, Unary, Value};

/// Added to a smaller float, it rounds that to a whole number, which its low bits then hold.
const ROUNDER: f32 = 12_582_912.0;

impl Builder {
    pub fn expand_unary(&self, op: Unary, x: Value) -> Value {
        match op {
            Unary::InverseSqrt => self.div(Value::ONE, self.unary(Unary::Sqrt, x)),
            Unary::Exp2 => self.exp2(x),
            Unary::Log2 => {
                let finite =
                    self.select(self.less(Value::ZERO, x), self.log2(x), self.float(f32::NEG_INFINITY));
                self.select(self.binary(Binary::Equal, x, self.float(f32::INFINITY)), x, finite)
            }
            Unary::Sin => self.sine(x, false),
            Unary::Cos => self.sine(x, true),
            Unary::Power(exponent) => (0..exponent.ilog2()).rev().fold(x, |power, bit| {
                self.mul(self.mul(power, power), if exponent >> bit & 1 == 1 { x } else { Value::ONE })
            }),
            Unary::DerivativeX => self.sub(self.in_quad(x, [1, 1, 3, 3]), self.in_quad(x, [0, 0, 2, 2])),
            Unary::DerivativeY => self.sub(self.in_quad(x, [2, 3, 2, 3]), self.in_quad(x, [0, 1, 0, 1])),
            _ => self.unary(op, x),
        }
    }

    pub fn expand_binary(&self, op: Binary, a: Value, b: Value) -> Value {
        let or_first = |picked| self.select(self.binary(Binary::Equal, b, b), picked, a);
        match op {
            Binary::MinNumber => or_first(self.lesser(a, b)),
            Binary::MaxNumber => or_first(self.greater(a, b)),
            Binary::Pow => self.power(a, b),
            Binary::IntDiv => self.signed_quotient(a, b),
            Binary::UnsignedDiv => {
                self.select(self.int_equal(b, Value::ZERO), Value::ZERO, self.unsigned_quotient(a, b))
            }
            _ => self.binary(op, a, b),
        }
    }

    /// The zero vector stays as it is.
    pub fn expand_normalize(&self, vector: [Value; 3]) -> [Value; 3] {
        let square = vector.iter().fold(Value::ZERO, |sum, &x| self.mul_add(x, x, sum));
        let scale =
            self.expand_unary(Unary::InverseSqrt, self.greater(square, self.float(f32::MIN_POSITIVE)));
        vector.map(|x| self.mul(x, scale))
    }

    pub fn expand_pick(&self, index: Value, items: &[Value]) -> Value {
        let (last, others) = items.split_last().expect("an item");
        let pick = |picked, (place, &item)| self.select(self.int_equal(index, self.int(place)), item, picked);
        (0..).zip(others).fold(*last, pick)
    }

    /// Exact for whole numbers. Results too small for a normal float are zero, and so is that of NaN.
    pub fn exp2(&self, x: Value) -> Value {
        let x = self.clamp(x, self.float(-127.0), self.float(128.0));
        let whole = self.floor(x);
        let series = [1.867_133e-3, 9.017_024e-3, 5.579_992e-2, 0.240_164_45, 0.693_151_3, 1.0];
        self.mul(
            self.shl(self.add(whole, self.float(ROUNDER + 127.0)), 23),
            self.polynomial(self.sub(x, whole), &series),
        )
    }

    /// For positive, finite `x`. Exact for powers of two.
    fn log2(&self, x: Value) -> Value {
        // Splitting at the square root of a half keeps the series' argument below 0.172.
        let exponent = self.shr_signed(self.int_sub(x, self.bits(0x3f35_04f3)), 23);
        let mantissa = self.int_sub(x, self.shl(exponent, 23));
        let t = self.div(self.sub(mantissa, Value::ONE), self.add(mantissa, Value::ONE));
        let series = [7.0, 5.0, 3.0, 1.0].map(|power| 2.0 * LOG2_E / power);
        self.mul_add(t, self.polynomial(self.mul(t, t), &series), self.int_to_float(exponent))
    }

    /// A base of zero or below counts as zero; anything to the power of zero is one.
    pub fn power(&self, base: Value, exponent: Value) -> Value {
        self.exp2(
            self.mul(self.select(self.less(Value::ZERO, base), self.log2(base), self.float(-1e30)), exponent),
        )
    }

    /// The sine of `x`, or of a quarter turn more.
    fn sine(&self, x: Value, is_cosine: bool) -> Value {
        let rounded = match is_cosine {
            true => self.add(self.affine(x, FRAC_1_PI, 0.5), self.float(ROUNDER)),
            false => self.affine(x, FRAC_1_PI, ROUNDER),
        };
        let multiple =
            self.sub(self.sub(rounded, self.float(ROUNDER)), self.float(if is_cosine { 0.5 } else { 0.0 }));
        // Pi in two parts, whose products are not rounded.
        let parts = [std::f32::consts::PI, -8.742_278e-8];
        let r =
            parts.iter().fold(x, |rest, part| self.fused(Fused::SubFrom, multiple, self.float(*part), rest));
        let series = [2.601_903e-6, -1.980_742e-4, 8.333_026e-3, -0.166_666_57, 1.0];
        let sine = self.mul(r, self.polynomial(self.mul(r, r), &series));
        self.xor(self.clamp(sine, self.float(-1.0), Value::ONE), self.shl(rounded, 31))
    }

    /// For a divisor that is not zero.
    fn unsigned_quotient(&self, a: Value, divisor: Value) -> Value {
        // Each estimate falls short by a few millionths at most, so the second leaves one step or none.
        let scale = self.div(self.float(1.0 - 1.0 / 1_048_576.0), self.unsigned_to_float(divisor));
        let half = self.truncate(self.scale(self.mul(self.unsigned_to_float(a), scale), 0.5));
        let rest = |quotient| self.int_sub(a, self.int_mul(quotient, divisor));
        let first = self.shl(half, 1);
        let second = self.int_add(first, self.truncate(self.mul(self.unsigned_to_float(rest(first)), scale)));
        self.int_sub(second, self.int_equal(self.unsigned_min(rest(second), divisor), divisor))
    }

    fn signed_quotient(&self, a: Value, divisor: Value) -> Value {
        let signed = |value, sign| self.int_sub(self.xor(value, sign), sign);
        let [a_sign, divisor_sign] = [a, divisor].map(|value| self.shr_signed(value, 31));
        let magnitude = self.unsigned_quotient(signed(a, a_sign), signed(divisor, divisor_sign));
        self.select(
            self.int_equal(divisor, Value::ZERO),
            Value::ZERO,
            signed(magnitude, self.xor(a_sign, divisor_sign)),
        )
    }
}
