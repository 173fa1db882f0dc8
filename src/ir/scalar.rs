//! The operations on one lane, for constant folding and for the work done once a draw.

use std::num::FpCategory;

use super::{Binary, Fused, Op, Unary};
use crate::simd::fused;

/// The result of a pure operation whose arguments are `arg(0)` to `arg(count - 1)`.
pub fn evaluate(op: Op, count: usize, arg: impl Fn(usize) -> u32) -> u32 {
    match op {
        Op::Constant(bits) => bits,
        Op::Unary(op) => unary(op, arg(0)),
        Op::Binary(op) => binary(op, arg(0), arg(1)),
        Op::Select => arg(if arg(0) != 0 { 1 } else { 2 }),
        Op::Fused(kind) => {
            let [a, b, c] = [0, 1, 2].map(|i| f32::from_bits(arg(i)));
            float(fused(
                if kind == Fused::SubFrom { -a } else { a },
                b,
                if kind == Fused::Sub { -c } else { c },
            ))
        }
        Op::PackBytes => u32::from_le_bytes([0, 1, 2, 3].map(|i| (arg(i) as i32).clamp(0, 255) as u8)),
        Op::Pick => arg(1 + (arg(0) as usize).min(count - 2)),
        _ => unreachable!("{op:?} is never the same in all lanes"),
    }
}

/// Processors disagree about the sign of a new NaN, and the executor flushes denormal numbers.
fn float(value: f32) -> u32 {
    match value.classify() {
        FpCategory::Nan => f32::NAN.to_bits(),
        FpCategory::Subnormal => value.to_bits() & 1 << 31,
        _ => value.to_bits(),
    }
}

fn to_int(value: f32) -> u32 {
    if value.abs() < 2_147_483_648.0 { value as i32 as u32 } else { 1 << 31 }
}

fn truth(value: bool) -> u32 {
    if value { u32::MAX } else { 0 }
}

fn unary(op: Unary, bits: u32) -> u32 {
    let x = f32::from_bits(bits);
    float(match op {
        Unary::Copy => return bits,
        Unary::FloatToInt => return to_int(x),
        Unary::RoundToInt => return to_int(libm::rintf(x)),
        Unary::HalfToFloat(part) => half::f16::from_bits((bits >> (16 * part)) as u16).to_f32_const(),
        Unary::FloatToHalf => return half::f16::from_f32_const(x).to_bits().into(),
        Unary::ShiftLeft(count) => return bits << count,
        Unary::ShiftRight(count) => return bits >> count,
        Unary::ShiftRightSigned(count) => return (bits as i32 >> count) as u32,
        Unary::Bytes(picks) => {
            return u32::from_le_bytes(
                picks.map(|pick| *bits.to_le_bytes().get(usize::from(pick)).unwrap_or(&0)),
            );
        }
        Unary::Negate => -x,
        Unary::Floor => libm::floorf(x),
        Unary::Sqrt => libm::sqrtf(x),
        Unary::InverseSqrt => 1.0 / libm::sqrtf(x),
        Unary::Exp2 => libm::exp2f(x),
        Unary::Log2 => libm::log2f(x),
        Unary::Sin => libm::sinf(x),
        Unary::Cos => libm::cosf(x),
        Unary::Power(exponent) => (0..exponent.ilog2())
            .rev()
            .fold(x, |power, bit| if exponent >> bit & 1 == 1 { power * power * x } else { power * power }),
        Unary::IntToFloat => bits as i32 as f32,
        Unary::DerivativeX | Unary::DerivativeY => 0.0,
    })
}

fn binary(op: Binary, a: u32, b: u32) -> u32 {
    let (x, y) = (f32::from_bits(a), f32::from_bits(b));
    let either = |first: bool| if first { a } else { b };
    let products = || [0, 16].map(|shift| i32::from((a >> shift) as i16) * i32::from((b >> shift) as i16));
    match op {
        Binary::Add => float(x + y),
        Binary::Sub => float(x - y),
        Binary::Mul => float(x * y),
        Binary::Div => float(x / y),
        Binary::Min => either(x < y),
        Binary::Max => either(x > y),
        Binary::MinNumber => either(x < y || y.is_nan()),
        Binary::MaxNumber => either(x > y || y.is_nan()),
        Binary::Pow => float(libm::powf(x, y)),
        Binary::Less => truth(x < y),
        Binary::LessEqual => truth(x <= y),
        Binary::Equal => truth(x == y),
        Binary::NotEqual => truth(x != y),
        Binary::IntAdd => a.wrapping_add(b),
        Binary::IntSub => a.wrapping_sub(b),
        Binary::IntMul => a.wrapping_mul(b),
        Binary::IntDiv if b == 0 => 0,
        Binary::IntDiv => (a as i32).wrapping_div(b as i32) as u32,
        Binary::UnsignedDiv => a.checked_div(b).unwrap_or(0),
        Binary::IntLess => truth((a as i32) < b as i32),
        Binary::IntEqual => truth(a == b),
        Binary::IntMin => either((a as i32) < b as i32),
        Binary::IntMax => either(a as i32 > b as i32),
        Binary::UnsignedMin => a.min(b),
        Binary::Dot16 => products()[0].wrapping_add(products()[1]) as u32,
        Binary::Scale16 => {
            let [low, high] = products().map(|product| ((product + 0x4000) >> 15) as u32);
            low & 0xffff | high << 16
        }
        Binary::JoinHalves => a & 0xffff | b & !0xffff,
        Binary::ShiftLeft => a.unbounded_shl(b),
        Binary::ShiftRight => a.unbounded_shr(b),
        Binary::ShiftRightSigned => (a as i32).unbounded_shr(b) as u32,
        Binary::And => a & b,
        Binary::Or => a | b,
        Binary::Xor => a ^ b,
    }
}
