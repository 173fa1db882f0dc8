//! From a texel's words to floats and back, in the IR.

use std::array::from_fn;

use super::{Encoding, Field, Number, OPAQUE};
use crate::ir::{Binary, Builder, Unary, Value};

/// The bits of a half that follow its sign.
const HALF_BITS: u32 = 15;
const SHARED_EXPONENT_OFFSET: u32 = 27;

impl Field {
    pub fn word(self) -> usize {
        usize::from(self.offset / 32)
    }

    pub fn shift(self) -> u32 {
        u32::from(self.offset % 32)
    }

    fn ones(self) -> u32 {
        ((1u64 << self.bits) - 1) as u32
    }
}

/// OpenGL 2.1 §3.8.15, to within a hundredth of a byte's step.
fn srgb_to_linear(b: &Builder, byte: Value) -> Value {
    let terms = [0.081_387_61, -0.295_014_4, 0.658_203_3, 0.522_066_4, 0.032_428_64, 0.000_928_45f64];
    let series: [f32; 6] = from_fn(|i| (terms[i] / 255f64.powi(5 - i as i32)) as f32);
    b.select(b.less(byte, b.float(10.5)), b.scale(byte, 1.0 / (255.0 * 12.92)), b.polynomial(byte, &series))
}

/// For a value in 0..=1, to within a hundredth of a byte's step.
fn linear_to_srgb(b: &Builder, linear: Value) -> Value {
    let root = b.unary(Unary::Sqrt, b.unary(Unary::Sqrt, linear));
    let curve = b.polynomial(root, &[0.078_471_12, -0.329_026_4, 1.117_540_2, 0.197_816_48, -0.064_801_39]);
    b.select(b.less(linear, b.float(0.003_130_8)), b.scale(linear, 12.92), curve)
}

impl Encoding {
    /// The texel after this one, within the words that hold both.
    pub fn following(&self) -> Self {
        Self {
            fields: self.fields.map(|field| Field { offset: field.offset + 8 * self.bytes, ..field }),
            ..*self
        }
    }

    pub fn number_of(&self, channel: usize) -> Number {
        if channel == 3 { self.linear().number } else { self.number }
    }

    /// A channel's bits.
    pub fn extract(&self, b: &Builder, words: [Value; 4], channel: usize) -> Value {
        let field = self.fields[channel];
        b.bit_field(words[field.word()], field.shift(), field.bits.into())
    }

    /// A channel that is not missing. `is_exact` buys the last bit of a fraction with a division.
    fn decode_channel(&self, b: &Builder, words: [Value; 4], channel: usize, is_exact: bool) -> Value {
        let (field, raw) = (self.fields[channel], self.extract(b, words, channel));
        let (word, bits) = (words[field.word()], u32::from(field.bits));
        let fraction = |whole, unit: u32| match is_exact {
            true => b.div(whole, b.float(unit as f32)),
            false => b.scale(whole, 1.0 / unit as f32),
        };
        let signed = || b.shr_signed(b.shl(word, 32 - field.shift() - bits), 32 - bits);
        match (self.number_of(channel), bits) {
            (Number::Uint, _) => raw,
            (Number::Sint, _) => signed(),
            (Number::Unorm, 32) => fraction(b.unsigned_to_float(raw), u32::MAX),
            (Number::Unorm, _) => fraction(b.int_to_float(raw), field.ones()),
            (Number::Srgb, _) => srgb_to_linear(b, b.int_to_float(raw)),
            (Number::Snorm, _) => {
                b.greater(fraction(b.int_to_float(signed()), field.ones() / 2), b.float(-1.0))
            }
            (Number::Float, 32) => raw,
            (Number::Float, 16) => b.unary(Unary::HalfToFloat(field.shift() as u8 / 16), word),
            (Number::Float, _) => b.unary(Unary::HalfToFloat(0), b.shl(raw, HALF_BITS - bits)),
            (Number::SharedExponent, _) => {
                let scale = b.shl(b.int_add(b.shr(word, SHARED_EXPONENT_OFFSET), b.int(127 - 24)), 23);
                b.mul(b.int_to_float(raw), scale)
            }
        }
    }

    /// Missing channels are those of (0, 0, 0, 1).
    pub fn decode(&self, b: &Builder, words: [Value; 4], is_exact: bool) -> [Value; 4] {
        from_fn(|channel| match (self.fields[channel].bits, channel) {
            (0, 3) => self.one(b),
            (0, _) => Value::ZERO,
            _ => self.decode_channel(b, words, channel, is_exact),
        })
    }

    /// The bits of a channel that has no shared exponent.
    fn encode_channel(&self, b: &Builder, value: Value, channel: usize) -> Value {
        let (field, is_number) = (self.fields[channel], b.binary(Binary::Equal, value, value));
        // Processors disagree about which NaN an operation gives.
        let one_nan = b.select(is_number, value, b.float(f32::NAN));
        match (self.number_of(channel), u32::from(field.bits)) {
            (Number::Uint | Number::Sint, 32) => value,
            (Number::Uint, _) => b.unsigned_min(value, b.bits(field.ones())),
            (Number::Sint, _) => b.mask(
                b.int_clamp(value, b.bits(!(field.ones() / 2)), b.bits(field.ones() / 2)),
                field.ones(),
            ),
            (Number::Unorm, 32) => {
                let below_one = b.shl(b.truncate(b.scale(b.saturate(value), 2_147_483_648.0)), 1);
                b.or(below_one, b.less_equal(Value::ONE, value))
            }
            (Number::Unorm, _) => b.round(b.scale(b.saturate(value), field.ones() as f32)),
            (Number::Srgb, _) => b.round(b.scale(linear_to_srgb(b, b.saturate(value)), 255.0)),
            (Number::Snorm, bits) => {
                let whole =
                    b.round(b.scale(self.clamp(b, b.and(value, is_number)), (field.ones() / 2) as f32));
                // One overflows 32 bits.
                if bits == 32 {
                    b.xor(whole, b.less_equal(Value::ONE, value))
                } else {
                    b.mask(whole, field.ones())
                }
            }
            (_, 32) => one_nan,
            (_, 16) => b.unary(Unary::FloatToHalf, one_nan),
            (_, bits) => {
                let (dropped, greatest) = (HALF_BITS - bits, 65536.0 - (1 << (20 - bits)) as f32);
                let finite = b.clamp(value, Value::ZERO, b.float(greatest));
                let half = b.unary(
                    Unary::FloatToHalf,
                    b.select(b.less(value, b.float(f32::INFINITY)), finite, one_nan),
                );
                b.shr(b.int_add(half, b.int(1 << (dropped - 1))), dropped)
            }
        }
    }

    /// `EXT_texture_shared_exponent`. The last is the exponent.
    fn share_exponent(b: &Builder, color: [Value; 4]) -> [Value; 4] {
        let [red, green, blue, _] = color.map(|channel| b.clamp(channel, Value::ZERO, b.float(65408.0)));
        let greatest = b.greater(b.greater(red, green), blue);
        // With the carry that rounding to nine bits may bring.
        let own = b.shr(b.int_add(greatest, b.mask(greatest, 1 << 14)), 23);
        let exponent = b.binary(Binary::IntMax, b.int_sub(own, b.int(127 - 16)), Value::ZERO);
        let scale = b.shl(b.int_sub(b.int(127 + 24), exponent), 23);
        let mantissa = |channel| b.truncate(b.mul_add(channel, scale, b.float(0.5)));
        [mantissa(red), mantissa(green), mantissa(blue), exponent]
    }

    /// Each channel's bits.
    pub fn quantize(&self, b: &Builder, color: [Value; 4]) -> [Value; 4] {
        if self.number == Number::SharedExponent {
            return Self::share_exponent(b, color);
        }
        from_fn(|i| if self.fields[i].bits == 0 { Value::ZERO } else { self.encode_channel(b, color[i], i) })
    }

    /// The words that hold these bits.
    pub fn join(&self, b: &Builder, channels: [Value; 4]) -> [Value; 4] {
        let mut words =
            [b.bits(if self.is_opaque { OPAQUE } else { 0 }), Value::ZERO, Value::ZERO, Value::ZERO];
        for (field, bits) in self.fields.into_iter().zip(channels).filter(|(field, _)| field.bits != 0) {
            words[field.word()] = b.or(words[field.word()], b.shl(bits, field.shift()));
        }
        if self.number == Number::SharedExponent {
            words[0] = b.or(words[0], b.shl(channels[3], SHARED_EXPONENT_OFFSET));
        }
        words
    }

    /// Clamps to what the format holds.
    pub fn encode(&self, b: &Builder, color: [Value; 4]) -> [Value; 4] {
        if self.number != Number::Unorm
            || self.bytes != 4
            || self.fields[..3].iter().any(|field| field.bits != 8)
        {
            return self.join(b, self.quantize(b, color));
        }
        // Packing clamps from below, and takes NaN for zero.
        let mut bytes = [b.int(255); 4];
        for (field, channel) in self.fields.into_iter().zip(color).filter(|(field, _)| field.bits != 0) {
            bytes[usize::from(field.offset / 8)] = b.round(b.scale(b.lesser(Value::ONE, channel), 255.0));
        }
        [b.pack_bytes(bytes), Value::ZERO, Value::ZERO, Value::ZERO]
    }
}
