//! Where an image's rows lie in the program's memory (OpenGL 2.1 §3.6.4).

use std::ops::Range;

use super::Format;
use super::fields::Fields;
use crate::format::Encoding;

/// The pack or the unpack storage modes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Store {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: u32,
    pub image_height: u32,
    /// Pixels, rows and images.
    pub skip: [u32; 3],
    pub alignment: u32,
}

impl Default for Store {
    fn default() -> Self {
        Self {
            swap_bytes: false,
            lsb_first: false,
            row_length: 0,
            image_height: 0,
            skip: [0; 3],
            alignment: 4,
        }
    }
}

/// Offsets count from the start of `span`.
#[derive(Clone, Debug)]
pub struct Placement {
    pub format: Format,
    pub size: [usize; 3],
    /// From the first byte that is used to the last, relative to the program's pointer.
    pub span: Range<usize>,
    pub row_stride: usize,
    pub(super) image_stride: usize,
    /// Where a bitmap's rows start within their first byte.
    pub(super) first_bit: usize,
    pub(super) swap_bytes: bool,
    pub(super) lsb_first: bool,
    /// If its rows go straight to words of bytes.
    pub(super) fields: Option<Fields>,
    pub(super) encoding: Option<Encoding>,
}

impl Placement {
    /// `None` if the image cannot fit the address space. Only a volume skips images.
    pub fn new(format: Format, size: [usize; 3], store: &Store, is_volume: bool) -> Option<Self> {
        let ([width, height, depth], [pixels, rows, images]) =
            (size.map(|side| side as u128), store.skip.map(u128::from));
        let given_or = |given: u32, own: u128| if given > 0 { given.into() } else { own };
        let bits = format.bits() as u128;
        let row_stride =
            (given_or(store.row_length, width) * bits).div_ceil(8).next_multiple_of(store.alignment.into());
        let image_stride = if is_volume { row_stride * given_or(store.image_height, height) } else { 0 };
        let (start, first_bit) =
            (images * image_stride + rows * row_stride + pixels * bits / 8, pixels * bits % 8);
        let span = match size.contains(&0) {
            true => 0..0,
            false => {
                start
                    ..start
                        + (depth - 1) * image_stride
                        + (height - 1) * row_stride
                        + (first_bit + width * bits).div_ceil(8)
            }
        };
        let fit = |value: u128| isize::try_from(value).ok().map(|value| value as usize);
        Some(Self {
            format,
            size,
            span: fit(span.start)?..fit(span.end)?,
            row_stride: fit(row_stride)?,
            image_stride: fit(image_stride)?,
            first_bit: first_bit as usize,
            swap_bytes: store.swap_bytes && format.element.bytes() > 1,
            lsb_first: store.lsb_first,
            fields: Fields::of(format, store.swap_bytes),
            encoding: format.encoding(),
        })
    }

    pub fn row_start(&self, image: usize, y: usize) -> usize {
        image * self.image_stride + y * self.row_stride
    }

    /// The byte of a bitmap's row that has pixel `x`, and its bit there.
    pub(super) fn bit(&self, x: usize) -> (usize, u8) {
        let bit = self.first_bit + x;
        (bit / 8, if self.lsb_first { 1 << (bit % 8) } else { 0x80 >> (bit % 8) })
    }
}
