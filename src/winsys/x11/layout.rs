//! Converts between our pixels and those of a true-colour image.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PixelLayout {
    /// 1 to 4.
    pub bytes: usize,
    /// Blue, green, red and alpha. Only alpha's may be zero.
    pub masks: [u32; 4],
    pub big_endian: bool,
}

impl PixelLayout {
    const HOST_IS_BIG_ENDIAN: bool = cfg!(target_endian = "big");
    pub const RGB565: Self =
        Self { bytes: 2, masks: [0x1f, 0x7e0, 0xf800, 0], big_endian: Self::HOST_IS_BIG_ENDIAN };

    /// Whether a plane's memory is an image as it stands.
    pub fn is_ours(&self) -> bool {
        self.bytes == 4
            && self.masks[..3] == [0xff, 0xff00, 0xff_0000]
            && self.big_endian == Self::HOST_IS_BIG_ENDIAN
    }

    pub fn pack(&self, pixels: &[u32], row: &mut [u8]) {
        if self.is_ours() {
            row[..pixels.len() * 4].copy_from_slice(bytemuck::cast_slice(pixels));
        } else if *self == Self::RGB565 {
            for (bytes, pixel) in row.as_chunks_mut().0.iter_mut().zip(pixels) {
                *bytes =
                    ((pixel >> 8 & 0xf800 | pixel >> 5 & 0x7e0 | pixel >> 3 & 0x1f) as u16).to_ne_bytes();
            }
        } else {
            for (bytes, pixel) in row.chunks_exact_mut(self.bytes).zip(pixels) {
                // Repeating a byte widens it, and any number of its top bits narrows it.
                let place = |(value, mask): (u8, u32)| {
                    u32::from_ne_bytes([value; 4]).unbounded_shr(mask.leading_zeros()) & mask
                };
                let value: u32 = pixel.to_le_bytes().into_iter().zip(self.masks).map(place).sum();
                bytes.copy_from_slice(&value.to_le_bytes()[..self.bytes]);
                if self.big_endian {
                    bytes.reverse();
                }
            }
        }
    }

    /// Leaves alpha as it is if the image has none.
    pub fn unpack(&self, row: &[u8], pixels: &mut [u32]) {
        for (bytes, pixel) in row.chunks_exact(self.bytes).zip(pixels) {
            let join = |value: u32, byte: &u8| value << 8 | u32::from(*byte);
            let value =
                if self.big_endian { bytes.iter().fold(0, join) } else { bytes.iter().rfold(0, join) };
            let mut channels = pixel.to_le_bytes();
            for (channel, mask) in channels.iter_mut().zip(self.masks).filter(|(_, mask)| *mask != 0) {
                let (top, bits) = ((value & mask) << mask.leading_zeros(), mask.count_ones());
                *channel = ((top | top.unbounded_shr(bits) | top.unbounded_shr(2 * bits)) >> 24) as u8;
            }
            *pixel = u32::from_le_bytes(channels);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const LAYOUTS: [(usize, [u32; 4]); 5] = [
        (2, PixelLayout::RGB565.masks),
        (2, [0x1f, 0x3e0, 0x7c00, 0]),
        (3, [0xff_0000, 0xff00, 0xff, 0]),
        (4, [0xff, 0xff00, 0xff_0000, 0xff00_0000]),
        (4, [0x3ff, 0xf_fc00, 0x3ff0_0000, 0]),
    ];

    proptest! {
        #![proptest_config(crate::seeded(256))]
        #[test]
        fn a_pixel_keeps_the_bits_that_the_image_has(pixel: u32, index in 0..LAYOUTS.len(), big_endian: bool) {
            let (bytes, masks) = LAYOUTS[index];
            let (layout, mut row, mut back) = (PixelLayout { bytes, masks, big_endian }, vec![0; bytes], [0]);
            layout.pack(&[pixel], &mut row);
            layout.unpack(&row, &mut back);
            let kept = u32::from_le_bytes(masks.map(|mask| !0xff_u8.unbounded_shr(mask.count_ones())));
            prop_assert_eq!(back[0] & kept, pixel & kept);
        }
    }
}
