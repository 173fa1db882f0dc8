//! `noise1` to `noise4` (GLSL 1.20 §8.9): gradient noise on a lattice of simplices.

use crate::ir::{Binary, Builder, Unary, Value};

/// Puts most of the energy between half a cycle and one cycle a unit.
const FREQUENCY: f32 = 0.7;
/// The square of the distance at which a corner's influence ends. No other simplex's corner is nearer.
const REACH: f32 = 0.5;
/// By dimension, the reciprocal of the greatest sum that the corners can give.
const GAINS: [f32; 4] = [71.0, 99.0, 107.0, 108.0];
/// Odd numbers with no pattern in their bits, one for each axis.
const STRIDES: [u32; 4] = [0x8da6_b343, 0xd816_3841, 0xcb1a_b31f, 0x6c8e_9cf5];
const SCRAMBLERS: [u32; 4] = [0x9e37_79b1, 0x7feb_352d, 0x846c_a68b, 0x2c1b_3c6d];

/// `count` unrelated noises at one point.
pub fn noise(b: &Builder, point: &[Value], count: usize) -> Vec<Value> {
    let channel = |channel: usize| {
        // Noise is zero on the lattice, so each channel has its own, and none passes through whole numbers.
        let shift = |axis: usize| b.float(0.173 + 0.291 * axis as f32 + 0.437 * channel as f32);
        let moved = point.iter().enumerate().map(|(axis, &x)| b.add(b.scale(x, FREQUENCY), shift(axis)));
        simplex_noise(b, &moved.collect::<Vec<_>>(), SCRAMBLERS[channel])
    };
    (0..count).map(channel).collect()
}

fn sum(b: &Builder, terms: impl IntoIterator<Item = Value>) -> Value {
    terms.into_iter().fold(Value::ZERO, |sum, term| b.add(sum, term))
}

fn times(b: &Builder, integer: Value, factor: u32) -> Value {
    b.binary(Binary::IntMul, integer, b.bits(factor))
}

fn simplex_noise(b: &Builder, point: &[Value], seed: u32) -> Value {
    // Stretched along the diagonal, the simplices fill unit cubes.
    let (axes, dimension) = (0..point.len(), point.len() as f32);
    let stretch = libm::sqrtf(dimension + 1.0);
    let (skew, unskew) = ((stretch - 1.0) / dimension, (1.0 - 1.0 / stretch) / dimension);
    let along = b.scale(sum(b, point.iter().copied()), skew);
    let skewed: Vec<Value> = point.iter().map(|&x| b.add(x, along)).collect();
    let within: Vec<Value> = skewed.iter().map(|&x| b.fract(x)).collect();
    let back = b.scale(sum(b, within.iter().copied()), unskew);
    let cube = skewed.iter().zip(STRIDES).fold(b.bits(seed), |key, (&x, stride)| {
        b.binary(Binary::IntAdd, key, times(b, b.unary(Unary::FloatToInt, b.floor(x)), stride))
    });

    // The path through a simplex's corners takes the axes in the order of `within`, largest first.
    let precedes = |first: usize, second: usize| match first < second {
        true => b.less(within[second], within[first]),
        false => b.not(b.less(within[first], within[second])),
    };
    let turn = |axis: usize| {
        sum(
            b,
            axes.clone().filter(|&other| other != axis).map(|other| b.bool_to_float(precedes(other, axis))),
        )
    };
    let turns: Vec<Value> = axes.clone().map(turn).collect();
    let corner = |steps: usize| {
        let (mut key, mut offset) = (cube, Vec::new());
        let origin = b.sub(back, b.float(steps as f32 * unskew));
        for axis in axes.clone() {
            let taken = match steps {
                0 => Value::FALSE,
                _ if steps == point.len() => Value::TRUE,
                _ => b.less(turns[axis], b.float(steps as f32)),
            };
            key = b.binary(Binary::IntAdd, key, b.and(taken, b.bits(STRIDES[axis])));
            offset.push(b.sub(b.sub(within[axis], b.bool_to_float(taken)), origin));
        }
        let nearness = b.max(b.sub(b.float(REACH), b.dot(&offset, &offset)), Value::ZERO);
        b.mul(b.unary(Unary::Power(4), nearness), slope(b, key, &offset))
    };
    let total = b.scale(sum(b, (0..=point.len()).map(corner)), GAINS[point.len() - 1]);
    b.clamp(total, b.float(-1.0), Value::ONE)
}

/// How far `offset` goes along the random gradient of the corner that `key` names.
fn slope(b: &Builder, key: Value, offset: &[Value]) -> Value {
    // A product carries bits upwards. An integer's bits as a float bring the high ones down again.
    let fold = |bits| b.binary(Binary::Xor, bits, b.unary(Unary::IntToFloat, bits));
    let hash = fold(times(b, fold(times(b, fold(key), SCRAMBLERS[1])), SCRAMBLERS[2]));
    // Odd products are never zero, so neither is the gradient.
    let odd = b.or(hash, b.bits(1));
    let component = |&factor: &u32| b.unary(Unary::IntToFloat, times(b, odd, factor));
    let gradient: Vec<Value> = SCRAMBLERS[..offset.len()].iter().map(component).collect();
    let scale = match offset {
        [_] => b.float(-1.0 / i32::MIN as f32),
        _ => b.unary(Unary::InverseSqrt, b.dot(&gradient, &gradient)),
    };
    b.mul(b.dot(&gradient, offset), scale)
}
