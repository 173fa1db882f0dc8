//! Converts between our pixels and those of a true-colour image.

use crate::format::{BaseFormat, TexelFormat};

/// Where a pixel has blue, green, red and alpha. Only alpha's mask may be zero.
type Masks = [u32; 4];

const ARGB8: Masks = [0xff, 0xff00, 0xff_0000, 0xff00_0000];
const RGB565: Masks = [0x1f, 0x7e0, 0xf800, 0];
/// What 30-bit screens have.
const XRGB10: Masks = [0x3ff, 0xf_fc00, 0x3ff0_0000, 0];
/// What planes of 10 bits a channel have.
const ABGR10: Masks = [0x3ff0_0000, 0xf_fc00, 0x3ff, 0xc000_0000];
const XBGR10: Masks = [ABGR10[0], ABGR10[1], ABGR10[2], 0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PixelLayout {
    /// 1 to 4.
    pub bytes: usize,
    pub masks: Masks,
    pub big_endian: bool,
    /// See [`Self::masks_of`].
    pub plane_masks: Masks,
}

/// Moves a channel from under one mask to under another. One that is absent counts as full.
fn move_channel(pixel: u32, from: u32, to: u32) -> u32 {
    if from == 0 {
        return to;
    }
    // Repeating the bits widens the channel, and any number of its top bits narrows it.
    let top = (pixel & from) << from.leading_zeros();
    let repeated = (0..4).fold(0, |wide, copy| wide | top.unbounded_shr(copy * from.count_ones()));
    repeated.unbounded_shr(to.leading_zeros()) & to
}

impl PixelLayout {
    const HOST_IS_BIG_ENDIAN: bool = cfg!(target_endian = "big");

    /// Those of a window's plane, whose channels have 8 bits or 10.
    pub fn masks_of(format: TexelFormat) -> Masks {
        match format.base {
            _ if format.is_argb() => ARGB8,
            BaseFormat::Rgba => ABGR10,
            _ => XBGR10,
        }
    }

    fn is(&self, bytes: usize, masks: Masks, plane_masks: Masks) -> bool {
        self.bytes == bytes
            && self.masks[..3] == masks[..3]
            && self.plane_masks[..3] == plane_masks[..3]
            && self.big_endian == Self::HOST_IS_BIG_ENDIAN
    }

    /// Whether a plane's memory is an image as it stands.
    pub fn is_ours(&self) -> bool {
        self.is(4, ARGB8, ARGB8)
    }

    pub fn pack(&self, pixels: &[u32], row: &mut [u8]) {
        if self.is_ours() {
            row[..pixels.len() * 4].copy_from_slice(bytemuck::cast_slice(pixels));
        } else if self.is(2, RGB565, ARGB8) {
            for (bytes, pixel) in row.as_chunks_mut().0.iter_mut().zip(pixels) {
                *bytes =
                    ((pixel >> 8 & 0xf800 | pixel >> 5 & 0x7e0 | pixel >> 3 & 0x1f) as u16).to_ne_bytes();
            }
        } else if self.is(4, XRGB10, XBGR10) && self.masks[3] == 0 {
            for (bytes, pixel) in row.as_chunks_mut().0.iter_mut().zip(pixels) {
                *bytes = ((pixel & 0x3ff) << 20 | pixel & 0xf_fc00 | pixel >> 20 & 0x3ff).to_ne_bytes();
            }
        } else {
            for (bytes, pixel) in row.chunks_exact_mut(self.bytes).zip(pixels) {
                let channels = self.plane_masks.into_iter().zip(self.masks);
                let value: u32 = channels.map(|(from, to)| move_channel(*pixel, from, to)).sum();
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
            for (from, to) in self.masks.into_iter().zip(self.plane_masks).filter(|(from, _)| *from != 0) {
                *pixel = *pixel & !to | move_channel(value, from, to);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const LAYOUTS: [(usize, [u32; 4]); 5] = [
        (2, RGB565),
        (2, [0x1f, 0x3e0, 0x7c00, 0]),
        (3, [0xff_0000, 0xff00, 0xff, 0]),
        (4, ARGB8),
        (4, XRGB10),
    ];

    proptest! {
        #![proptest_config(crate::seeded(256))]
        #[test]
        fn a_pixel_keeps_the_bits_that_the_image_has(
            pixel: u32,
            index in 0..LAYOUTS.len(),
            big_endian: bool,
            plane_masks in prop::sample::select(vec![ARGB8, ABGR10, XBGR10]),
        ) {
            let (bytes, masks) = LAYOUTS[index];
            let layout = PixelLayout { bytes, masks, big_endian, plane_masks };
            let mut row = vec![0; bytes];
            let mut back = [0];
            layout.pack(&[pixel], &mut row);
            layout.unpack(&row, &mut back);
            let top_bits = |(ours, theirs): (u32, u32)| ours & !ours.unbounded_shr(theirs.count_ones());
            let kept: u32 = plane_masks.into_iter().zip(masks).map(top_bits).sum();
            prop_assert_eq!(back[0] & kept, pixel & kept);
        }
    }
}
