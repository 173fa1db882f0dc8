//! How texels and pixels are stored. Uploads, reads, queries, sampling, clears and blits all derive from
//! [`TexelFormat::encoding`].

mod bytes;
mod codec;
mod convert;
#[cfg(test)]
mod tests;

pub use bytes::{OPAQUE, average_color, pack_color, unpack_color, with_565_precision};
pub use convert::Conversion;

use crate::ir::{Builder, Value};

pub const DEPTH_MAX: u32 = (1 << 24) - 1;

/// The bytes of one texel, from the lowest of the first word on.
pub type Texel = [u32; 4];

/// What a format's channels mean. Luminance, intensity, depth and stencil are kept in red.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BaseFormat {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Red,
    Rg,
    Rgb,
    Rgba,
    Depth,
    /// The stencil is in a plane of its own.
    DepthStencil,
    Stencil,
}

/// Where a channel comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Swizzle {
    Red,
    Green,
    Blue,
    Alpha,
    Zero,
    One,
}

impl Swizzle {
    pub const NONE: [Self; 4] = [Self::Red, Self::Green, Self::Blue, Self::Alpha];

    pub fn pick<T: Copy>(self, [red, green, blue, alpha]: [T; 4], zero: T, one: T) -> T {
        [red, green, blue, alpha, zero, one][self as usize]
    }

    pub fn apply(swizzles: [Self; 4], channels: [Value; 4], one: Value) -> [Value; 4] {
        swizzles.map(|swizzle| swizzle.pick(channels, Value::ZERO, one))
    }
}

impl BaseFormat {
    #[inline]
    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn is_color(self) -> bool {
        !self.has_depth() && self != Self::Stencil
    }

    /// Which of red, green, blue and alpha it keeps.
    fn channels(self) -> &'static [usize] {
        match self {
            Self::Alpha => &[3],
            Self::LuminanceAlpha => &[0, 3],
            Self::Rg => &[0, 1],
            Self::Rgb => &[0, 1, 2],
            Self::Rgba => &[0, 1, 2, 3],
            _ => &[0],
        }
    }

    /// What a lookup makes of its channels (OpenGL 2.1 table 3.20).
    pub fn swizzle(self) -> [Swizzle; 4] {
        use Swizzle::{Alpha, Red};
        match self {
            Self::Luminance | Self::LuminanceAlpha => [Red, Red, Red, Alpha],
            Self::Intensity => [Red; 4],
            _ => Swizzle::NONE,
        }
    }
}

/// What each channel is kept as. Three channels take the room of four.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Storage {
    /// With three or four channels, a word of `0xAARRGGBB`, as window systems have it.
    Unorm8,
    /// The same, but red and blue keep five bits and green six, each widened to eight again.
    Rgb565,
    /// The same, but red, green and blue are sRGB-encoded.
    Srgb8,
    Snorm8,
    Unorm16,
    Snorm16,
    Half,
    Float,
    Rgb10A2,
    /// Unsigned floats of 11, 11 and 10 bits.
    PackedFloat,
    SharedExponent,
    /// In the low bits of a word.
    Unorm24,
    // The integers come last.
    Uint8,
    Sint8,
    Uint16,
    Sint16,
    Uint32,
    Sint32,
    Rgb10A2Uint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TexelFormat {
    pub base: BaseFormat,
    pub storage: Storage,
}

/// What a channel's bits stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Number {
    Unorm,
    /// Alpha is `Unorm`.
    Srgb,
    Snorm,
    Float,
    /// A mantissa. Five bits of exponent follow the three.
    SharedExponent,
    Uint,
    Sint,
}

/// Where a channel lies in its texel. None lies in two words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Field {
    pub offset: u8,
    /// Zero if the channel is missing.
    pub bits: u8,
}

/// The layout of a stored texel, or of a pixel in the program's memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Encoding {
    pub bytes: u8,
    pub number: Number,
    /// Red, green, blue and alpha.
    pub fields: [Field; 4],
    /// The byte that alpha would have is always 255.
    pub is_opaque: bool,
}

impl Encoding {
    /// A `Vec4`.
    pub const FLOATS: Self = Self::of(Number::Float, 16, &[0, 1, 2, 3], [32; 4]);

    /// With these `channels`, of these `sizes` in bits, one after the other from the lowest bit on.
    pub const fn of(number: Number, bytes: u8, channels: &[usize], sizes: [u8; 4]) -> Self {
        let (mut fields, mut place, mut offset) = ([Field { offset: 0, bits: 0 }; 4], 0, 0);
        while place < channels.len() {
            fields[channels[place]] = Field { offset, bits: sizes[place] };
            (offset, place) = (offset + sizes[place], place + 1);
        }
        Self { bytes, number, fields, is_opaque: false }
    }

    pub fn words(&self) -> usize {
        usize::from(self.bytes).div_ceil(4)
    }

    /// The same bits, with no sRGB curve.
    pub fn linear(self) -> Self {
        Self { number: if self.number == Number::Srgb { Number::Unorm } else { self.number }, ..self }
    }

    pub fn is_integer(&self) -> bool {
        matches!(self.number, Number::Uint | Number::Sint)
    }

    pub fn is_float(&self) -> bool {
        matches!(self.number, Number::Float | Number::SharedExponent)
    }

    pub fn one(&self, b: &Builder) -> Value {
        if self.is_integer() { b.int(1) } else { Value::ONE }
    }

    /// The least and greatest values, if it holds fractions.
    pub fn range(&self) -> Option<[f32; 2]> {
        match self.number {
            Number::Unorm | Number::Srgb => Some([0.0, 1.0]),
            Number::Snorm => Some([-1.0, 1.0]),
            _ => None,
        }
    }

    pub fn clamp(&self, b: &Builder, value: Value) -> Value {
        self.range().map_or(value, |[low, high]| b.clamp(value, b.float(low), b.float(high)))
    }

    /// The bits that may change if only these channels may. Those of no channel are among them.
    pub fn write_mask(&self, channels: [bool; 4]) -> Texel {
        let mut mask = [u32::MAX; 4];
        for (Field { offset, bits }, _) in
            self.fields.into_iter().zip(channels).filter(|(_, written)| !written)
        {
            mask[usize::from(offset / 32)] &= !((((1u64 << bits) - 1) as u32) << (offset % 32));
        }
        mask
    }
}

impl TexelFormat {
    pub const RGBA8: Self = Self { base: BaseFormat::Rgba, storage: Storage::Unorm8 };
    pub const RGB8: Self = Self { base: BaseFormat::Rgb, storage: Storage::Unorm8 };
    pub const RGB565: Self = Self { base: BaseFormat::Rgb, storage: Storage::Rgb565 };
    pub const RGBA32F: Self = Self { base: BaseFormat::Rgba, storage: Storage::Float };
    pub const DEPTH24: Self = Self { base: BaseFormat::Depth, storage: Storage::Unorm24 };
    pub const DEPTH32F: Self = Self { base: BaseFormat::Depth, storage: Storage::Float };
    pub const STENCIL8: Self = Self { base: BaseFormat::Stencil, storage: Storage::Unorm8 };

    pub fn encoding(self) -> Encoding {
        let channels = self.base.channels();
        let even = |number, bits: u8| {
            Encoding::of(number, channels.len().next_power_of_two() as u8 * (bits / 8), channels, [bits; 4])
        };
        let packed = |number, sizes| Encoding::of(number, 4, channels, sizes);
        let bytes = |number| match channels.len() {
            count @ 3.. => {
                Encoding { is_opaque: count == 3, ..Encoding::of(number, 4, &[2, 1, 0, 3][..count], [8; 4]) }
            }
            _ => even(number, 8),
        };
        match self.storage {
            Storage::Unorm8 | Storage::Rgb565 => bytes(Number::Unorm),
            Storage::Srgb8 => bytes(Number::Srgb),
            Storage::Snorm8 => even(Number::Snorm, 8),
            Storage::Unorm16 => even(Number::Unorm, 16),
            Storage::Snorm16 => even(Number::Snorm, 16),
            Storage::Half => even(Number::Float, 16),
            Storage::Float => even(Number::Float, 32),
            Storage::Rgb10A2 => packed(Number::Unorm, [10, 10, 10, 2]),
            Storage::PackedFloat => packed(Number::Float, [11, 11, 10, 0]),
            Storage::SharedExponent => packed(Number::SharedExponent, [9, 9, 9, 0]),
            Storage::Unorm24 => packed(Number::Unorm, [24, 0, 0, 0]),
            Storage::Uint8 => even(Number::Uint, 8),
            Storage::Sint8 => even(Number::Sint, 8),
            Storage::Uint16 => even(Number::Uint, 16),
            Storage::Sint16 => even(Number::Sint, 16),
            Storage::Uint32 => even(Number::Uint, 32),
            Storage::Sint32 => even(Number::Sint, 32),
            Storage::Rgb10A2Uint => packed(Number::Uint, [10, 10, 10, 2]),
        }
    }

    pub fn bytes(self) -> usize {
        self.encoding().bytes.into()
    }

    #[inline]
    pub fn is_integer(self) -> bool {
        self.storage as u8 >= Storage::Uint8 as u8
    }

    /// Whether a texel is a word of `0xAARRGGBB`.
    #[inline]
    pub fn is_argb(self) -> bool {
        matches!(self.base, BaseFormat::Rgb | BaseFormat::Rgba)
            && matches!(self.storage, Storage::Unorm8 | Storage::Rgb565 | Storage::Srgb8)
    }

    /// The bits that the first word of each texel has set.
    #[inline]
    pub fn set_bits(self) -> u32 {
        if self.is_argb() && self.base == BaseFormat::Rgb { OPAQUE } else { 0 }
    }

    /// The same bits, with no sRGB curve.
    #[inline]
    pub fn linear(self) -> Self {
        Self { storage: if self.storage == Storage::Srgb8 { Storage::Unorm8 } else { self.storage }, ..self }
    }

    /// The bits of red, green, blue, alpha, depth and stencil, when it is drawn to.
    pub fn bits(self) -> [u8; 6] {
        let [red, green, blue, alpha] = self.encoding().fields.map(|field| field.bits);
        match self.base {
            _ if self.storage == Storage::Rgb565 => [5, 6, 5, 0, 0, 0],
            BaseFormat::Intensity => [red, 0, 0, red, 0, 0],
            BaseFormat::Depth => [0, 0, 0, 0, red, 0],
            BaseFormat::DepthStencil => [0, 0, 0, 0, red, 8],
            BaseFormat::Stencil => [0, 0, 0, 0, 0, red],
            _ => [red, green, blue, alpha, 0, 0],
        }
    }

    /// Of a depth format: what the pipeline's depths are at the far plane.
    #[inline]
    pub fn depth_scale(self) -> f32 {
        if self.storage == Storage::Float { 1.0 } else { DEPTH_MAX as f32 }
    }

    /// The word for a depth in 0..=1. Greater depths have greater words, which stay below 2^30.
    pub fn pack_depth(self, depth: f64) -> u32 {
        match self.storage {
            Storage::Float if depth > 0.0 => (depth as f32).to_bits(),
            _ => (depth * f64::from(DEPTH_MAX) + 0.5) as u32,
        }
    }

    pub fn unpack_depth(self, word: u32) -> f64 {
        if self.storage == Storage::Float {
            f32::from_bits(word).into()
        } else {
            f64::from(word) / f64::from(DEPTH_MAX)
        }
    }
}
