//! How values are stored. Every pixel is one word: colour as `0xAARRGGBB`, depth in the low 24 bits,
//! stencil in the low 8.

use crate::simd::Vec4;

pub const DEPTH_MAX: u32 = (1 << 24) - 1;

/// Colours are stored as they are sampled: alpha as (0,0,0,A), luminance as (L,L,L,1), intensity as
/// (I,I,I,I), and RGB with an alpha of 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BaseFormat {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Rgb,
    Rgba,
    Depth,
    DepthStencil,
    Stencil,
}

impl BaseFormat {
    #[inline]
    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn is_color(self) -> bool {
        !self.has_depth() && self != Self::Stencil
    }

    /// [`Self::store`] for each word of a row.
    pub fn store_row(self, row: &mut [u32]) {
        if self.is_color() && self != Self::Rgba {
            row.iter_mut().for_each(|color| *color = self.store(*color));
        }
    }

    /// Turns a packed RGBA colour into what this format stores for it.
    #[inline(always)]
    pub fn store(self, color: u32) -> u32 {
        let red = color >> 16 & 0xff;
        match self {
            Self::Alpha => color & 0xff00_0000,
            Self::Luminance => (red * 0x01_0101) | 0xff00_0000,
            Self::LuminanceAlpha => (red * 0x01_0101) | color & 0xff00_0000,
            Self::Intensity => red * 0x0101_0101,
            Self::Rgb => color | 0xff00_0000,
            _ => color,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ColorFormat {
    pub base: BaseFormat,
    /// Red and blue keep five bits and green six, each widened to eight again.
    pub is_565: bool,
}

#[inline]
pub fn pack_color([red, green, blue, alpha]: Vec4) -> u32 {
    u32::from_be_bytes([alpha, red, green, blue].map(|value| (value * 255.0 + 0.5) as u8))
}

#[inline]
pub fn unpack_color(color: u32) -> Vec4 {
    let [alpha, red, green, blue] = color.to_be_bytes();
    [red, green, blue, alpha].map(|value| f32::from(value) / 255.0)
}

#[inline(always)]
pub fn average_color(colors: [u32; 4]) -> u32 {
    const EVEN_BYTES: u32 = 0x00ff_00ff;
    let [even, odd] = crate::each!(byte in 2 => {
        let [a, b, c, d] = crate::each!(i in 4 => colors[i] >> (8 * byte) & EVEN_BYTES);
        (a + b + c + d + 0x2_0002) >> 2 & EVEN_BYTES
    });
    even | odd << 8
}

/// Rounds as the rasteriser does, so that a cleared depth equals the same depth drawn.
#[inline]
pub fn pack_depth(depth: f32) -> u32 {
    (libm::rintf(depth * DEPTH_MAX as f32) as u32).min(DEPTH_MAX)
}
