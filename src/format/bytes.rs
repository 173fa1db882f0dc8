//! Single colours as words of `0xAARRGGBB`.

use crate::simd::Vec4;

pub const OPAQUE: u32 = 0xff00_0000;

#[inline]
pub fn pack_color([red, green, blue, alpha]: Vec4) -> u32 {
    u32::from_be_bytes([alpha, red, green, blue].map(|value| (value * 255.0 + 0.5) as u8))
}

#[inline]
pub fn unpack_color(color: u32) -> Vec4 {
    let [alpha, red, green, blue] = color.to_be_bytes();
    [red, green, blue, alpha].map(|value| f32::from(value) / 255.0)
}

/// Averages each byte.
#[inline(always)]
pub fn average_color(colors: [u32; 4]) -> u32 {
    const EVEN_BYTES: u32 = 0x00ff_00ff;
    let [even, odd] = crate::each!(byte in 2 => {
        let [a, b, c, d] = crate::each!(i in 4 => colors[i] >> (8 * byte) & EVEN_BYTES);
        (a + b + c + d + 0x2_0002) >> 2 & EVEN_BYTES
    });
    even | odd << 8
}

/// Rounds to five, six and five bits, and widens each to eight again.
pub fn with_565_precision(color: u32) -> u32 {
    let channel = |shift: u32, bits: u32| {
        let level = ((color >> shift & 0xff) * ((1 << bits) - 1) + 127) / 255;
        (level << (8 - bits) | level >> (2 * bits - 8)) << shift
    };
    OPAQUE | channel(16, 5) | channel(8, 6) | channel(0, 5)
}
