//! Sixteen colours of eight bits a channel, in 16-bit lanes.

use crate::each;
use crate::format::pack_color;
use crate::simd::{BATCH, F32, I32, Level, Mask, Register, Vec4};

/// A batch of colours.
pub type Colors = [Register; 2];

/// Blue and red, then green and alpha. Values lie in 0..=255, except those of `add`, `sub`, `shifted` and
/// `dot3` until they are clamped.
#[derive(Clone, Copy)]
pub struct Narrow<S: Level>(pub [I32<S>; 2]);

const BYTES: i32 = 0x00ff_00ff;

/// Divides both halves by 255, rounding to the nearest.
#[inline(always)]
fn over_255<S: Level>(product: I32<S>) -> I32<S> {
    product.add16(0x0080_0080).mul_high_unsigned16(0x0101_0101)
}

impl<S: Level> Narrow<S> {
    #[inline(always)]
    pub fn split(pixels: I32<S>) -> Self {
        Self([pixels & BYTES, pixels.shr16(8)])
    }

    #[inline(always)]
    pub fn white() -> Self {
        Self([I32::splat(BYTES); 2])
    }

    /// `amount` is a fraction of 32768, in both halves of each lane.
    #[inline(always)]
    pub fn towards(self, other: Self, amount: I32<S>) -> Self {
        Self(each!(i in 2 => self.0[i].add16(other.0[i].sub16(self.0[i]).scale16(amount))))
    }

    /// Each channel times its own fraction of 32768.
    #[inline(always)]
    pub fn scaled(self, fractions: [I32<S>; 2]) -> Self {
        Self(each!(i in 2 => self.0[i].scale16(fractions[i])))
    }

    /// The two lanes of 16-bit halves that hold red, green, blue and alpha.
    #[inline(always)]
    pub fn pair_up([red, green, blue, alpha]: [I32<S>; 4]) -> [I32<S>; 2] {
        [blue.pack16(red), green.pack16(alpha)]
    }

    /// Stored pixels from channels that are scaled to 0..=255 already, give or take.
    #[inline(always)]
    pub fn pack_scaled(channels: [F32<S>; 4]) -> I32<S> {
        I32::pack_bytes(each!(i in [2, 1, 0, 3] => channels[i].round_to_int()))
    }
}

macro_rules! channelwise {
    ($($name:ident($($other:ident)?) => |$a:ident $(, $b:ident)?| $body:expr;)*) => {$(
        #[inline(always)]
        pub fn $name(self $(, $other: Self)?) -> Self {
            Self(each!(i in 2 => {
                let $a = self.0[i];
                $(let $b = $other.0[i];)?
                $body
            }))
        }
    )*};
}

#[expect(clippy::should_implement_trait, reason = "these are not exact arithmetic")]
impl<S: Level> Narrow<S> {
    channelwise! {
        add(other) => |a, b| a.add16(b);
        sub(other) => |a, b| a.sub16(b);
        mul(other) => |a, b| over_255(a.mul16(b));
        min(other) => |a, b| a.min16(b);
        max(other) => |a, b| a.max16(b);
        inverted() => |a| a ^ BYTES;
        clamped() => |a| a.max16(0).min16(BYTES);
    }

    #[inline(always)]
    pub fn load(colors: &Colors, index: usize) -> Self {
        Self(each!(i in 2 => I32::load(&colors[i][index % BATCH])))
    }

    #[inline(always)]
    pub fn store(self, colors: &mut Colors, index: usize) {
        each!(i in 2 => colors[i][index % BATCH] = self.0[i].lanes());
    }

    #[inline(always)]
    pub fn constant(color: Vec4) -> Self {
        Self::split(I32::splat(pack_color(color) as i32))
    }

    #[inline(always)]
    pub fn pack(self) -> I32<S> {
        self.0[0] | self.0[1].shl16(8)
    }

    /// Times two to the power of `shift`.
    #[inline(always)]
    pub fn shifted(self, shift: u8) -> Self {
        Self(each!(i in 2 => self.0[i].shl16(shift.into())))
    }

    #[inline(always)]
    pub fn lerp(self, other: Self, amount: Self) -> Self {
        let fractions = each!(i in 2 => (amount.0[i] | amount.0[i].shl16(8)).shr16(1));
        Self(each!(i in 2 => self.0[i].add16(other.0[i].sub16(self.0[i]).scale16(fractions[i]))))
    }

    /// `lerp` with one amount for all channels.
    #[inline(always)]
    pub fn mix(self, other: Self, amount: F32<S>) -> Self {
        self.towards(other, (amount * 32767.0).round_to_int().repeat_low16())
    }

    /// The dot product of the two as vectors in -1..=1, in every channel.
    #[inline(always)]
    pub fn dot3(self, other: Self) -> Self {
        let [a, b] = each!(side in 2 => each!(i in 2 => [self, other][side].0[i].shl16(1).sub16(BYTES)));
        let sum = a[0].dot16(b[0]) + a[1].dot16(b[1] & 0xffff);
        Self([((sum + (sum >> 8) + 128) >> 8).repeat_low16(); 2])
    }

    /// Alpha in every channel.
    #[inline(always)]
    pub fn alphas(self) -> Self {
        Self([self.0[1].repeat_high16(); 2])
    }

    #[inline(always)]
    pub fn with_alpha_of(self, other: Self) -> Self {
        Self([self.0[0], (self.0[1] & 0xffff) | (other.0[1] & !0xffff)])
    }

    #[inline(always)]
    pub fn alpha_byte(self) -> I32<S> {
        self.0[1] >> 16
    }

    #[inline(always)]
    pub fn when(self, mask: Mask<S>, other: Self) -> Self {
        Self(each!(i in 2 => self.0[i].when(mask, other.0[i])))
    }
}
