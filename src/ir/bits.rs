//! Short names for the operations on integers, bits and the lanes of a quad.

use super::{Binary, Builder, Op, Unary, Value};

/// In `Unary::Bytes`, a byte that is cleared.
pub const ZERO_BYTE: u8 = 0x80;

impl Builder {
    pub fn int(&self, value: i32) -> Value {
        self.bits(value as u32)
    }

    pub fn int_add(&self, a: Value, b: Value) -> Value {
        self.binary(Binary::IntAdd, a, b)
    }

    pub fn int_sub(&self, a: Value, b: Value) -> Value {
        self.binary(Binary::IntSub, a, b)
    }

    pub fn int_mul(&self, a: Value, b: Value) -> Value {
        self.binary(Binary::IntMul, a, b)
    }

    pub fn int_less(&self, a: Value, b: Value) -> Value {
        self.binary(Binary::IntLess, a, b)
    }

    pub fn int_equal(&self, a: Value, b: Value) -> Value {
        self.binary(Binary::IntEqual, a, b)
    }

    pub fn unsigned_min(&self, a: Value, b: Value) -> Value {
        self.binary(Binary::UnsignedMin, a, b)
    }

    pub fn unsigned_less(&self, a: Value, b: Value) -> Value {
        self.not(self.int_equal(self.unsigned_min(a, b), b))
    }

    pub fn int_clamp(&self, a: Value, low: Value, high: Value) -> Value {
        self.binary(Binary::IntMin, self.binary(Binary::IntMax, a, low), high)
    }

    pub fn xor(&self, a: Value, b: Value) -> Value {
        self.binary(Binary::Xor, a, b)
    }

    pub fn mask(&self, a: Value, bits: u32) -> Value {
        self.and(a, self.bits(bits))
    }

    pub fn shl(&self, a: Value, count: u32) -> Value {
        self.unary(Unary::ShiftLeft(count as u8), a)
    }

    pub fn shr(&self, a: Value, count: u32) -> Value {
        self.unary(Unary::ShiftRight(count as u8), a)
    }

    pub fn shr_signed(&self, a: Value, count: u32) -> Value {
        self.unary(Unary::ShiftRightSigned(count as u8), a)
    }

    pub fn bytes(&self, a: Value, picks: [u8; 4]) -> Value {
        self.unary(Unary::Bytes(picks), a)
    }

    /// `count` bits of `word` from bit `first` on.
    pub fn bit_field(&self, word: Value, first: u32, count: u32) -> Value {
        match (first, count) {
            _ if first + count == 32 => self.shr(word, first),
            (8 | 16, 8) => self.bytes(word, [first as u8 / 8, ZERO_BYTE, ZERO_BYTE, ZERO_BYTE]),
            _ => self.mask(self.shr(word, first), (1 << count) - 1),
        }
    }

    pub fn int_to_float(&self, a: Value) -> Value {
        self.unary(Unary::IntToFloat, a)
    }

    pub fn unsigned_to_float(&self, a: Value) -> Value {
        self.mul_add(
            self.int_to_float(self.shr(a, 16)),
            self.float(65536.0),
            self.int_to_float(self.mask(a, 0xffff)),
        )
    }

    pub fn truncate(&self, a: Value) -> Value {
        self.unary(Unary::FloatToInt, a)
    }

    pub fn truncate_unsigned(&self, a: Value) -> Value {
        let half = self.float(2_147_483_648.0);
        self.select(
            self.less(a, half),
            self.truncate(a),
            self.xor(self.truncate(self.sub(a, half)), self.bits(1 << 31)),
        )
    }

    pub fn round(&self, a: Value) -> Value {
        self.unary(Unary::RoundToInt, a)
    }

    pub fn pack_bytes(&self, values: [Value; 4]) -> Value {
        self.operation(Op::PackBytes, &values)
    }

    /// In each quad, the lanes `picks[..2]` of `a`, then `picks[2..]` of `b`.
    pub fn shuffle(&self, a: Value, b: Value, picks: [u8; 4]) -> Value {
        if a == b && self.is_given_for_draw(a) {
            return a;
        }
        self.share(Op::Shuffle(picks.iter().rev().fold(0, |bits, pick| bits << 2 | pick)), &[a, b], false)
    }

    pub fn in_quad(&self, a: Value, picks: [u8; 4]) -> Value {
        self.shuffle(a, a, picks)
    }

    /// Gives each lane the result of `join` over its quad.
    pub fn over_quad(&self, a: Value, join: Binary) -> Value {
        let pairs = self.binary(join, a, self.in_quad(a, [1, 0, 3, 2]));
        self.binary(join, pairs, self.in_quad(pairs, [2, 3, 0, 1]))
    }
}
