//! The sRGB transfer function (OpenGL 2.1 §3.8.15).

use std::sync::LazyLock;

use crate::framebuffer::{pack_color, unpack_color};
use crate::simd::Vec4;

/// The linear value of each byte.
pub(super) static LINEAR: LazyLock<[f32; 256]> = LazyLock::new(|| {
    std::array::from_fn(|byte| {
        let encoded = byte as f32 / 255.0;
        if encoded <= 0.04045 { encoded / 12.92 } else { libm::powf((encoded + 0.055) / 1.055, 2.4) }
    })
});

pub(super) fn decode(texel: u32) -> Vec4 {
    let [_, red, green, blue] = texel.to_be_bytes().map(|byte| LINEAR[usize::from(byte)]);
    [red, green, blue, unpack_color(texel)[3]]
}

pub(super) fn encode([red, green, blue, alpha]: Vec4) -> u32 {
    let curve = |linear: f32| {
        if linear < 0.003_130_8 { linear * 12.92 } else { 1.055 * libm::powf(linear, 1.0 / 2.4) - 0.055 }
    };
    pack_color([curve(red), curve(green), curve(blue), alpha])
}
