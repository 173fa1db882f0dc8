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

/// Enough that one step moves the encoded value by a fifth of a byte's at most.
const LINEAR_STEPS: usize = 1 << 14;

static ENCODED: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let curve = |linear: f32| {
        if linear < 0.003_130_8 { linear * 12.92 } else { 1.055 * libm::powf(linear, 1.0 / 2.4) - 0.055 }
    };
    (0..=LINEAR_STEPS).map(|step| (curve(step as f32 / LINEAR_STEPS as f32) * 255.0 + 0.5) as u8).collect()
});

pub(super) fn encode([red, green, blue, alpha]: Vec4) -> u32 {
    let [red, green, blue] = [red, green, blue]
        .map(|linear| ENCODED[((linear * LINEAR_STEPS as f32 + 0.5) as usize).min(LINEAR_STEPS)]);
    pack_color([0.0, 0.0, 0.0, alpha]) | u32::from_be_bytes([0, red, green, blue])
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_byte_survives_decoding_and_encoding() {
        for gray in (0..=255).map(|byte| byte * 0x0101_0101) {
            assert_eq!(super::encode(super::decode(gray)), gray);
        }
    }
}
