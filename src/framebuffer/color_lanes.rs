//! Sixteen colours at once, in two precisions, so that each stage is written once for both.

use super::pack_color;
use crate::each;
use crate::simd::{BATCH, F32, I32, Level, Mask, Register, Vec4};

/// A batch of colours of either precision.
pub type Colors = [Register; 4];

/// Values lie in 0..=1, except those of `add`, `sub` and `shifted` until they are clamped.
pub trait Color<S: Level>: Copy {
    const IS_NARROW: bool;

    fn load(colors: &Colors, index: usize) -> Self;
    fn store(self, colors: &mut Colors, index: usize);
    fn constant(color: Vec4) -> Self;
    /// Clamps.
    fn from_floats(channels: [F32<S>; 4]) -> Self;
    fn to_floats(self) -> [F32<S>; 4];
    fn from_narrow(color: Narrow<S>) -> Self;
    fn to_narrow(self) -> Narrow<S>;

    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    /// One minus each channel.
    fn inverted(self) -> Self;
    /// Times two to the power of `shift`, which is at most 2.
    fn shifted(self, shift: u8) -> Self;
    fn clamped(self) -> Self;
    fn lerp(self, other: Self, amount: Self) -> Self;
    /// `lerp` with one amount for all channels.
    fn mix(self, other: Self, amount: F32<S>) -> Self;
    /// The dot product of the two as vectors in -1..=1, in every channel, unclamped.
    fn dot3(self, other: Self) -> Self;
    /// Alpha in every channel.
    fn alphas(self) -> Self;
    fn with_alpha_of(self, other: Self) -> Self;
    /// Alpha, rounded to 0..=255.
    fn alpha_byte(self) -> I32<S>;
    fn when(self, mask: Mask<S>, other: Self) -> Self;

    #[inline(always)]
    fn unpack(pixels: I32<S>) -> Self {
        Self::from_narrow(Narrow::split(pixels))
    }

    #[inline(always)]
    fn pack(self) -> I32<S> {
        let Narrow([blue_red, green_alpha]) = self.to_narrow();
        blue_red | green_alpha.shl16(8)
    }
}

/// Bytes in 16-bit lanes: blue and red, then green and alpha.
#[derive(Clone, Copy)]
pub struct Narrow<S: Level>(pub [I32<S>; 2]);

/// Red, green, blue and alpha as floats.
#[derive(Clone, Copy)]
pub struct Wide<S: Level>(pub [F32<S>; 4]);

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
    ($count:tt: $($name:ident($($other:ident)?) => |$a:ident $(, $b:ident)?| $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)?) -> Self {
            Self(each!(i in $count => {
                let $a = self.0[i];
                $(let $b = $other.0[i];)?
                $body
            }))
        }
    )*};
}

impl<S: Level> Color<S> for Narrow<S> {
    const IS_NARROW: bool = true;

    channelwise! { 2:
        add(other) => |a, b| a.add16(b);
        sub(other) => |a, b| a.sub16(b);
        mul(other) => |a, b| over_255(a.mul16(b));
        min(other) => |a, b| a.min16(b);
        max(other) => |a, b| a.max16(b);
        inverted() => |a| a ^ BYTES;
        clamped() => |a| a.max16(0).min16(BYTES);
    }

    #[inline(always)]
    fn load(colors: &Colors, index: usize) -> Self {
        Self(each!(i in 2 => I32::load(&colors[i][index % BATCH])))
    }

    #[inline(always)]
    fn store(self, colors: &mut Colors, index: usize) {
        each!(i in 2 => colors[i][index % BATCH] = self.0[i].lanes());
    }

    #[inline(always)]
    fn constant(color: Vec4) -> Self {
        Self::split(I32::splat(pack_color(color) as i32))
    }

    #[inline(always)]
    fn from_floats(channels: [F32<S>; 4]) -> Self {
        Self::split(Self::pack_scaled(each!(i in 4 => F32::splat(1.0).min(channels[i]) * 255.0)))
    }

    #[inline(always)]
    fn to_floats(self) -> [F32<S>; 4] {
        let [blue_red, green_alpha] = self.0;
        let bytes = [blue_red >> 16, green_alpha & 0xffff, blue_red & 0xffff, green_alpha >> 16];
        each!(i in 4 => bytes[i].to_float() * (1.0 / 255.0))
    }

    #[inline(always)]
    fn from_narrow(color: Self) -> Self {
        color
    }

    #[inline(always)]
    fn to_narrow(self) -> Self {
        self
    }

    #[inline(always)]
    fn shifted(self, shift: u8) -> Self {
        Self(each!(i in 2 => self.0[i].shl16(shift.into())))
    }

    #[inline(always)]
    fn lerp(self, other: Self, amount: Self) -> Self {
        let fractions = each!(i in 2 => (amount.0[i] | amount.0[i].shl16(8)).shr16(1));
        Self(each!(i in 2 => self.0[i].add16(other.0[i].sub16(self.0[i]).scale16(fractions[i]))))
    }

    #[inline(always)]
    fn mix(self, other: Self, amount: F32<S>) -> Self {
        self.towards(other, (amount * 32767.0).round_to_int().repeat_low16())
    }

    #[inline(always)]
    fn dot3(self, other: Self) -> Self {
        let [a, b] = each!(side in 2 => each!(i in 2 => [self, other][side].0[i].shl16(1).sub16(BYTES)));
        let sum = a[0].dot16(b[0]) + a[1].dot16(b[1] & 0xffff);
        Self([((sum + (sum >> 8) + 128) >> 8).repeat_low16(); 2])
    }

    #[inline(always)]
    fn alphas(self) -> Self {
        Self([self.0[1].repeat_high16(); 2])
    }

    #[inline(always)]
    fn with_alpha_of(self, other: Self) -> Self {
        Self([self.0[0], (self.0[1] & 0xffff) | (other.0[1] & !0xffff)])
    }

    #[inline(always)]
    fn alpha_byte(self) -> I32<S> {
        self.0[1] >> 16
    }

    #[inline(always)]
    fn when(self, mask: Mask<S>, other: Self) -> Self {
        Self(each!(i in 2 => self.0[i].when(mask, other.0[i])))
    }
}

impl<S: Level> Color<S> for Wide<S> {
    const IS_NARROW: bool = false;

    channelwise! { 4:
        add(other) => |a, b| a + b;
        sub(other) => |a, b| a - b;
        mul(other) => |a, b| a * b;
        min(other) => |a, b| a.min(b);
        max(other) => |a, b| a.max(b);
        inverted() => |a| F32::splat(1.0) - a;
        clamped() => |a| a.saturate();
    }

    #[inline(always)]
    fn load(colors: &Colors, index: usize) -> Self {
        Self(each!(i in 4 => F32::load(&colors[i][index % BATCH])))
    }

    #[inline(always)]
    fn store(self, colors: &mut Colors, index: usize) {
        each!(i in 4 => colors[i][index % BATCH] = self.0[i].lanes());
    }

    #[inline(always)]
    fn constant(color: Vec4) -> Self {
        Self(each!(i in 4 => F32::splat(color[i])))
    }

    #[inline(always)]
    fn from_floats(channels: [F32<S>; 4]) -> Self {
        Self(channels).clamped()
    }

    #[inline(always)]
    fn to_floats(self) -> [F32<S>; 4] {
        self.0
    }

    #[inline(always)]
    fn from_narrow(color: Narrow<S>) -> Self {
        Self(color.to_floats())
    }

    #[inline(always)]
    fn to_narrow(self) -> Narrow<S> {
        let [red, green, blue, alpha] = each!(i in 4 => (self.0[i] * 255.0).round_to_int());
        Narrow([blue | (red << 16), green | (alpha << 16)])
    }

    #[inline(always)]
    fn shifted(self, shift: u8) -> Self {
        Self(each!(i in 4 => self.0[i] * f32::from(1u8 << shift)))
    }

    #[inline(always)]
    fn lerp(self, other: Self, amount: Self) -> Self {
        Self(each!(i in 4 => self.0[i].lerp(other.0[i], amount.0[i])))
    }

    #[inline(always)]
    fn mix(self, other: Self, amount: F32<S>) -> Self {
        self.lerp(other, Self([amount; 4]))
    }

    #[inline(always)]
    fn dot3(self, other: Self) -> Self {
        let [x, y, z] = each!(i in 3 => (self.0[i] - 0.5) * (other.0[i] - 0.5));
        Self([(x + y + z) * 4.0; 4])
    }

    #[inline(always)]
    fn alphas(self) -> Self {
        Self([self.0[3]; 4])
    }

    #[inline(always)]
    fn with_alpha_of(self, other: Self) -> Self {
        Self([self.0[0], self.0[1], self.0[2], other.0[3]])
    }

    #[inline(always)]
    fn alpha_byte(self) -> I32<S> {
        (self.0[3] * 255.0).round_to_int()
    }

    #[inline(always)]
    fn when(self, mask: Mask<S>, other: Self) -> Self {
        Self(each!(i in 4 => self.0[i].when(mask, other.0[i])))
    }
}
