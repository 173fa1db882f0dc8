//! The built-in functions that came after GLSL 1.10.

use super::functions::Entry;
use super::functions::Formula::{Each, Typed, Whole};
use crate::format::{Encoding, Number};
use crate::ir::{Binary, Builder, Unary, Value};
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::operation::Operand;
use crate::shader::glsl::types::Scalar;

pub fn find(name: &str, language: Language) -> Entry {
    let (feature, entry) = match name {
        "outerProduct" => (Feature::Transposition, ("M:VW", Whole(outer_product))),
        "transpose" => (Feature::Transposition, ("T:M", Whole(transpose))),
        "inverse" => (Feature::Inverse, ("S:S", Whole(inverse))),
        "determinant" => (Feature::Determinant, ("f:S", Whole(|b, x| vec![determinant(b, &x[0].values)]))),
        "round" => (Feature::Rounding, ("g:g", Each(|b, x| round_to_even(b, x[0])))),
        "truncate" => (Feature::Shader4Functions, ("g:g", Each(|b, x| whole_part(b, x[0])))),
        "floatBitsToInt" => (Feature::FloatBits, ("j:g", Each(|_, x| x[0]))),
        "floatBitsToUint" => (Feature::FloatBits, ("k:g", Each(|_, x| x[0]))),
        "intBitsToFloat" => (Feature::FloatBits, ("g:j", Each(|_, x| x[0]))),
        "uintBitsToFloat" => (Feature::FloatBits, ("g:k", Each(|_, x| x[0]))),
        "packSnorm2x16" => (Feature::Packing, ("u:2", Whole(|b, x| pack(b, Number::Snorm, x)))),
        "packUnorm2x16" => (Feature::Packing, ("u:2", Whole(|b, x| pack(b, Number::Unorm, x)))),
        "packHalf2x16" => (Feature::Packing, ("u:2", Whole(|b, x| pack(b, Number::Float, x)))),
        "unpackSnorm2x16" => (Feature::Packing, ("2:u", Whole(|b, x| unpack(b, Number::Snorm, x)))),
        "unpackUnorm2x16" => (Feature::Packing, ("2:u", Whole(|b, x| unpack(b, Number::Unorm, x)))),
        "unpackHalf2x16" => (Feature::Packing, ("2:u", Whole(|b, x| unpack(b, Number::Float, x)))),
        _ => (Feature::MoreArithmetic, arithmetic(name)?),
    };
    language.has(feature).then_some(entry)
}

/// GLSL 1.30 §8.1 and §8.3
fn arithmetic(name: &str) -> Entry {
    Some(match name {
        "trunc" => ("g:g", Each(|b, x| whole_part(b, x[0]))),
        "mix" => {
            (
                "g:ggg g:ggf g:ggc",
                Typed(|b, kind, x| {
                    if kind == Scalar::Bool { b.select(x[2], x[1], x[0]) } else { b.mix(x[0], x[1], x[2]) }
                }),
            )
        }
        "roundEven" => ("g:g", Each(|b, x| round_to_even(b, x[0]))),
        "sinh" => ("g:g", Each(|b, x| b.scale(b.sub(b.exp(x[0]), b.exp(b.neg(x[0]))), 0.5))),
        "cosh" => ("g:g", Each(|b, x| b.scale(b.add(b.exp(x[0]), b.exp(b.neg(x[0]))), 0.5))),
        "tanh" => ("g:g", Each(|b, x| hyperbolic_tangent(b, x[0]))),
        "asinh" => ("g:g", Each(|b, x| with_sign_of(b, x[0], hyperbolic_angle(b, b.abs(x[0]), 1.0)))),
        "acosh" => ("g:g", Each(|b, x| hyperbolic_angle(b, x[0], -1.0))),
        "atanh" => (
            "g:g",
            Each(|b, x| b.scale(log(b, b.div(b.add(Value::ONE, x[0]), b.sub(Value::ONE, x[0]))), 0.5)),
        ),
        "isnan" => ("c:g", Each(|b, x| b.binary(Binary::IntLess, b.float(f32::INFINITY), b.abs(x[0])))),
        "isinf" => ("c:g", Each(|b, x| b.binary(Binary::IntEqual, b.float(f32::INFINITY), b.abs(x[0])))),
        _ => return None,
    })
}

fn log(b: &Builder, x: Value) -> Value {
    b.scale(b.unary(Unary::Log2, x), std::f32::consts::LN_2)
}

fn with_sign_of(b: &Builder, model: Value, magnitude: Value) -> Value {
    b.or(b.abs(magnitude), b.and(model, b.float(-0.0)))
}

pub fn whole_part(b: &Builder, x: Value) -> Value {
    with_sign_of(b, x, b.floor(b.abs(x)))
}

fn two_shorts(number: Number) -> Encoding {
    Encoding::of(number, 4, &[0, 1], [16; 4])
}

fn pack(b: &Builder, number: Number, args: &[Operand]) -> Vec<Value> {
    two_shorts(number).encode(b, std::array::from_fn(|i| args[0].component(i)))[..1].to_vec()
}

fn unpack(b: &Builder, number: Number, args: &[Operand]) -> Vec<Value> {
    two_shorts(number).decode(b, [args[0].values[0]; 4], true)[..2].to_vec()
}

fn round_to_even(b: &Builder, x: Value) -> Value {
    // From here on floats have no fraction, so the addition itself rounds.
    let (whole, magnitude) = (b.float(8_388_608.0), b.abs(x));
    b.select(b.less(magnitude, whole), with_sign_of(b, x, b.sub(b.add(magnitude, whole), whole)), x)
}

fn hyperbolic_tangent(b: &Builder, x: Value) -> Value {
    let decay = b.exp(b.scale(b.abs(x), -2.0));
    with_sign_of(b, x, b.div(b.sub(Value::ONE, decay), b.add(Value::ONE, decay)))
}

fn hyperbolic_angle(b: &Builder, x: Value, addend: f32) -> Value {
    log(b, b.add(x, b.unary(Unary::Sqrt, b.add(b.mul(x, x), b.float(addend)))))
}

fn outer_product(b: &Builder, args: &[Operand]) -> Vec<Value> {
    args[1].values.iter().flat_map(|&factor| args[0].values.iter().map(move |&x| b.mul(x, factor))).collect()
}

fn transpose(_: &Builder, args: &[Operand]) -> Vec<Value> {
    let rows = args[0].shape().rows;
    (0..rows).flat_map(|row| args[0].values[row..].iter().copied().step_by(rows)).collect()
}

fn cofactor(b: &Builder, square: &[Value], column: usize, row: usize) -> Value {
    let size = square.len().isqrt();
    let kept = (0..square.len()).filter(|i| i / size != column && i % size != row);
    let minor = determinant(b, &kept.map(|i| square[i]).collect::<Vec<_>>());
    if (column + row).is_multiple_of(2) { minor } else { b.neg(minor) }
}

fn determinant(b: &Builder, square: &[Value]) -> Value {
    if let [only] = square {
        return *only;
    }
    let cofactors: Vec<Value> = (0..square.len().isqrt()).map(|row| cofactor(b, square, 0, row)).collect();
    b.dot(square, &cofactors)
}

fn inverse(b: &Builder, args: &[Operand]) -> Vec<Value> {
    let (square, size) = (&args[0].values, args[0].shape().rows);
    let scale = b.div(Value::ONE, determinant(b, square));
    (0..square.len()).map(|i| b.mul(cofactor(b, square, i % size, i / size), scale)).collect()
}
