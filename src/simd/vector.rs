//! Typed 16-lane vectors over a level's raw operations.

use std::ops::{Add, AddAssign, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Shl, Shr, Sub};

use bytemuck::{Pod, Zeroable, cast, cast_mut, cast_ref};

use super::Level;

pub const LANES: usize = 16;

/// The most vectors that a stage processes in one go.
pub const BATCH: usize = 16;

/// One scalar for a whole batch.
pub type Register = [Lanes; BATCH];

pub type Vec4 = [f32; 4];

pub(super) const LANE_BITS: [u32; LANES] =
    [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768];

/// A vector in memory, of any lane type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct Lanes(pub [u32; LANES]);

impl Lanes {
    pub const ZERO: Self = Self([0; LANES]);

    #[inline(always)]
    pub fn floats(&self) -> &[f32; LANES] {
        cast_ref(self)
    }

    #[inline(always)]
    pub fn floats_mut(&mut self) -> &mut [f32; LANES] {
        cast_mut(self)
    }
}

/// The lanes whose bits are set, lowest first.
#[inline(always)]
pub fn lanes_in(bits: u16) -> impl Iterator<Item = usize> {
    SetBits(bits.into()).map(|lane| lane % LANES)
}

/// The numbers of a word's set bits, lowest first.
pub struct SetBits(pub u32);

impl Iterator for SetBits {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let bit = std::num::NonZeroU32::new(self.0)?.trailing_zeros();
        self.0 &= self.0 - 1;
        Some(bit as usize)
    }
}

#[derive(Clone, Copy)]
pub struct F32<S: Level>(pub(super) S::Vector);

/// Arithmetic wraps. Methods that end in `16` treat each lane as two 16-bit halves.
#[derive(Clone, Copy)]
pub struct I32<S: Level>(pub(super) S::Vector);

#[derive(Clone, Copy)]
pub struct Mask<S: Level>(S::Mask);

macro_rules! operators {
    ($vector:ident, $scalar:ty: $($trait:ident $method:ident $raw:ident),*) => {$(
        impl<S: Level> $trait for $vector<S> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(S::$raw(self.0, other.0))
            }
        }
        impl<S: Level> $trait<$scalar> for $vector<S> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: $scalar) -> Self {
                Self(S::$raw(self.0, Self::splat(other).0))
            }
        }
    )*};
}

operators!(F32, f32: Add add add_f32, Sub sub sub_f32, Mul mul mul_f32, Div div div_f32);
operators!(I32, i32: Add add add_i32, Sub sub sub_i32, Mul mul mul_i32);
operators!(I32, i32: BitAnd bitand and, BitOr bitor or, BitXor bitxor xor);
operators!(Mask, bool: BitAnd bitand mask_and, BitOr bitor mask_or, BitXor bitxor mask_xor);

macro_rules! methods {
    ($($(#[$doc:meta])* $name:ident($($other:ident)?) -> $output:ident = $raw:ident;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name(self $(, $other: impl Into<Self>)?) -> $output<S> {
            $output(S::$raw(self.0 $(, $other.into().0)?))
        }
    )*};
}

macro_rules! common {
    ($vector:ident, $scalar:ty) => {
        impl<S: Level> From<$scalar> for $vector<S> {
            #[inline(always)]
            fn from(value: $scalar) -> Self {
                Self::splat(value)
            }
        }

        impl<S: Level> AddAssign for $vector<S> {
            #[inline(always)]
            fn add_assign(&mut self, other: Self) {
                *self = *self + other;
            }
        }

        impl<S: Level> $vector<S> {
            #[inline(always)]
            pub fn splat(value: $scalar) -> Self {
                Self(S::splat(cast(value)))
            }
            #[inline(always)]
            pub fn load(lanes: &Lanes) -> Self {
                Self(cast(*lanes))
            }
            #[inline(always)]
            pub fn lanes(self) -> Lanes {
                cast(self.0)
            }
            #[inline(always)]
            pub fn from_array(values: [$scalar; LANES]) -> Self {
                Self(cast(values))
            }
            #[inline(always)]
            pub fn to_array(self) -> [$scalar; LANES] {
                cast(self.0)
            }
            /// `self` where `mask` is set, else `other`.
            #[inline(always)]
            pub fn when(self, mask: Mask<S>, other: impl Into<Self>) -> Self {
                Self(S::select(mask.0, self.0, other.into().0))
            }
            /// NaN becomes `low`.
            #[inline(always)]
            pub fn clamp(self, low: impl Into<Self>, high: impl Into<Self>) -> Self {
                self.max(low).min(high)
            }
            #[inline(always)]
            pub fn gt(self, other: impl Into<Self>) -> Mask<S> {
                other.into().lt(self)
            }
            #[inline(always)]
            pub fn ge(self, other: impl Into<Self>) -> Mask<S> {
                other.into().le(self)
            }
            #[inline(always)]
            pub fn ne(self, other: impl Into<Self>) -> Mask<S> {
                !self.eq(other)
            }
            /// In each quad, two picks from `self` then two from `other`; two bits a pick, lowest first.
            #[inline(always)]
            pub fn shuffle<const PICKS: i32>(self, other: Self) -> Self {
                Self(S::shuffle::<PICKS>(self.0, other.0))
            }
        }
    };
}

common!(F32, f32);
common!(I32, i32);

impl<S: Level> F32<S> {
    methods! {
        /// Gives `other` if either is NaN.
        min(other) -> F32 = min_f32;
        /// Gives `other` if either is NaN.
        max(other) -> F32 = max_f32;
        sqrt() -> F32 = sqrt;
        floor() -> F32 = floor;
        /// To the nearest, ties to even. NaN and values out of range give `i32::MIN`.
        round_to_int() -> I32 = round_to_i32;
        /// NaN and values out of range give `i32::MIN`.
        truncate_to_int() -> I32 = truncate_to_i32;
        to_half() -> I32 = f32_to_half;
        lt(other) -> Mask = lt_f32;
        le(other) -> Mask = le_f32;
        eq(other) -> Mask = eq_f32;
    }

    #[inline(always)]
    pub fn bits(self) -> I32<S> {
        I32(self.0)
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        (self.bits() & i32::MAX).as_float()
    }

    /// `self * factor + addend`, rounded once.
    #[inline(always)]
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(S::mul_add_f32(self.0, factor.0, addend.0))
    }

    #[inline(always)]
    pub fn recip(self) -> Self {
        Self::splat(1.0) / self
    }

    #[inline(always)]
    pub fn saturate(self) -> Self {
        self.clamp(0.0, 1.0)
    }

    #[inline(always)]
    pub fn fract(self) -> Self {
        self - self.floor()
    }

    #[inline(always)]
    pub fn lerp(self, other: Self, amount: Self) -> Self {
        self + (other - self) * amount
    }

    /// The difference along x in each row of each 2x2 quad.
    #[inline(always)]
    pub fn quad_dx(self) -> Self {
        self.shuffle::<0b11_11_01_01>(self) - self.shuffle::<0b10_10_00_00>(self)
    }

    /// The difference along y in each column of each 2x2 quad.
    #[inline(always)]
    pub fn quad_dy(self) -> Self {
        self.shuffle::<0b11_10_11_10>(self) - self.shuffle::<0b01_00_01_00>(self)
    }
}

impl<S: Level> Neg for F32<S> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        (self.bits() ^ i32::MIN).as_float()
    }
}

impl<S: Level> I32<S> {
    methods! {
        min(other) -> I32 = min_i32;
        max(other) -> I32 = max_i32;
        min_unsigned(other) -> I32 = min_u32;
        to_float() -> F32 = i32_to_f32;
        /// Of the low halves.
        half_to_float() -> F32 = half_to_f32;
        lt(other) -> Mask = lt_i32;
        eq(other) -> Mask = eq_i32;
        add16(other) -> I32 = add_i16;
        sub16(other) -> I32 = sub_i16;
        mul16(other) -> I32 = mul_i16;
        min16(other) -> I32 = min_i16;
        max16(other) -> I32 = max_i16;
        mul_high_unsigned16(other) -> I32 = mul_high_u16;
        /// The rounded product with a signed fraction of 32768.
        scale16(other) -> I32 = mul_q15;
        sub_saturating_unsigned16(other) -> I32 = sub_saturating_u16;
        add_saturating16(other) -> I32 = add_saturating_i16;
        /// In each half, the saturated sum of the products of its own unsigned bytes and the other's signed ones.
        dot_bytes16(other) -> I32 = dot_bytes;
        add_saturating_bytes(other) -> I32 = add_saturating_u8;
        /// The sum of the products of the signed halves.
        dot16(other) -> I32 = dot_i16;
        repeat_low16() -> I32 = repeat_low_i16;
        repeat_high16() -> I32 = repeat_high_i16;
    }

    /// 0, 1, 2 and so on.
    #[inline(always)]
    pub fn lane_index() -> Self {
        Self::from_array([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15])
    }

    #[inline(always)]
    pub fn from_words(words: &[u32; LANES]) -> Self {
        Self(cast(*words))
    }

    #[inline(always)]
    pub fn from_quads(quads: [[u32; 4]; 4]) -> Self {
        Self(S::from_quads(quads))
    }

    #[inline(always)]
    pub fn to_quads(self) -> [[u32; 4]; 4] {
        cast(self.0)
    }

    /// Each word in the four lanes of its quad.
    #[inline(always)]
    pub fn spread(words: &[u32; 4]) -> Self {
        Self(S::spread(words))
    }

    /// Puts the lanes in `mask` together at the start of `kept`, and anything after them.
    #[inline(always)]
    pub fn compress(self, mask: u16, kept: &mut [u32; LANES]) {
        S::compress(mask, self.0, kept);
    }

    /// Clamps four values to bytes and joins them, the first lowest.
    #[inline(always)]
    pub fn pack_bytes(values: [Self; 4]) -> Self {
        Self(S::pack_bytes(crate::each!(i in 4 => values[i].0)))
    }

    /// Three bytes to each lane, whose fourth is zero.
    #[inline(always)]
    pub fn from_triples(bytes: &[u8; 3 * LANES]) -> Self {
        Self(S::from_triples(bytes))
    }

    /// Stores the low three bytes of each lane.
    #[inline(always)]
    pub fn store_triples(self, bytes: &mut [u8; 3 * LANES]) {
        S::store_triples(self.0, bytes);
    }

    /// The low halves of `self` and `high`, as the halves of one lane.
    #[inline(always)]
    pub fn pack16(self, high: Self) -> Self {
        // With `or`, the compiler picks a word shuffle that is three times as slow.
        (self & 0xffff).add16(high << 16)
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self.max(Self::splat(0) - self)
    }

    #[inline(always)]
    pub fn le(self, other: impl Into<Self>) -> Mask<S> {
        !self.gt(other)
    }

    /// The same bits as floats.
    #[inline(always)]
    pub fn as_float(self) -> F32<S> {
        F32(self.0)
    }

    #[inline(always)]
    pub fn shr_unsigned(self, count: u32) -> Self {
        Self(S::shr_u32(self.0, count))
    }

    #[inline(always)]
    pub fn shl16(self, count: u32) -> Self {
        Self(S::shl_i16(self.0, count))
    }

    #[inline(always)]
    pub fn shr16(self, count: u32) -> Self {
        Self(S::shr_u16(self.0, count))
    }

    /// Turns four 4x4 blocks, side by side and each made of 2x2 quads, into four rows of 16 pixels.
    #[inline(always)]
    pub fn blocks_to_rows(blocks: &[Lanes; 4]) -> [Self; 4] {
        let rows = S::blocks_to_rows(blocks);
        crate::each!(i in 4 => Self(rows[i]))
    }

    #[inline(always)]
    pub fn rows_to_blocks(rows: [&[u32; LANES]; 4]) -> [Self; 4] {
        let blocks = S::rows_to_blocks(rows);
        crate::each!(i in 4 => Self(blocks[i]))
    }
}

impl<S: Level> Shl<u32> for I32<S> {
    type Output = Self;
    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        Self(S::shl_i32(self.0, count))
    }
}

impl<S: Level> Shr<u32> for I32<S> {
    type Output = Self;
    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        Self(S::shr_i32(self.0, count))
    }
}

impl<S: Level> Mask<S> {
    #[inline(always)]
    pub fn splat(value: bool) -> Self {
        Self(S::mask_splat(value))
    }

    #[inline(always)]
    pub fn from_bits(bits: u16) -> Self {
        Self(S::mask_from_bits(bits))
    }

    /// The lowest `count` lanes.
    #[inline(always)]
    pub fn first(count: usize) -> Self {
        Self::from_bits(((1u32 << count.min(LANES)) - 1) as u16)
    }

    #[inline(always)]
    pub fn bits(self) -> u16 {
        S::mask_to_bits(self.0)
    }

    #[inline(always)]
    pub fn any(self) -> bool {
        self.bits() != 0
    }

    #[inline(always)]
    pub fn all(self) -> bool {
        self.bits() == u16::MAX
    }
}

impl<S: Level> Not for Mask<S> {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        self ^ true
    }
}

impl<S: Level> Neg for I32<S> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::splat(0) - self
    }
}
