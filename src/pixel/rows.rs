//! Converts rows between the program's formats and stored texels.

use std::borrow::Cow;

use super::{Components, Element, Format, Placement, Transfer};
use crate::format::{BaseFormat, Conversion, Encoding, TexelFormat};
use crate::simd::Vec4;

fn swap_bytes(element: Element, bytes: &mut [u8]) {
    bytes.chunks_exact_mut(element.bytes()).for_each(<[u8]>::reverse);
}

/// Reads an image. `bytes` is its placement's span.
pub struct Unpacker<'a> {
    pub placement: &'a Placement,
    pub transfer: &'a Transfer,
    pub bytes: &'a [u8],
}

/// A row in the program's memory.
#[derive(Clone, Copy)]
struct Row<'a> {
    bytes: &'a [u8],
    placement: &'a Placement,
    element: Element,
}

impl Row<'_> {
    #[inline(always)]
    fn word(self, index: usize) -> u32 {
        match self.element {
            Element::Bit => {
                let (byte, bit) = self.placement.bit(index);
                (self.bytes[byte] & bit != 0).into()
            }
            element => element.load(self.bytes, index, self.placement.swap_bytes),
        }
    }

    #[inline(always)]
    fn number(self, index: usize) -> f64 {
        self.element.number(self.word(index))
    }

    /// Of pixel `x`, which has `count` elements.
    #[inline(always)]
    fn depth(self, x: usize, count: usize) -> f64 {
        match self.element {
            Element::Packed(packing) => {
                let (shift, greatest) = packing.field(0);
                f64::from(self.word(x) >> shift & greatest) / f64::from(greatest)
            }
            element => self.number(x * count) / element.unit(),
        }
    }

    /// Fills `out` from pixel `x` on, with indices, the colours that they stand for, or depths.
    fn read(self, transfer: &Transfer, format: TexelFormat, x: usize, out: &mut [u8]) {
        let count = self.placement.format.elements();
        match (self.placement.format.components, format.base) {
            (Components::ColorIndex, _) => {
                let colors: Vec<Vec4> = (x..)
                    .take(out.len() / format.bytes())
                    .map(|x| transfer.indexed_color(self.number(x)))
                    .collect();
                format.encoding().linear().encode_row(&colors, out);
            }
            (Components::DepthStencil, BaseFormat::Stencil) => {
                let index = |x: usize| self.word((x + 1) * count - 1) & 0xff;
                (x..).zip(out).for_each(|(x, target)| *target = transfer.stencil(index(x).into()) as u8);
            }
            (Components::Stencil, _) => {
                (x..).zip(out).for_each(|(x, target)| *target = transfer.stencil(self.number(x)) as u8)
            }
            _ => {
                for (x, target) in (x..).zip(out.as_chunks_mut().0) {
                    *target = format.pack_depth(transfer.depth(self.depth(x, count))).to_ne_bytes();
                }
            }
        }
    }
}

impl Unpacker<'_> {
    /// Fills `out` from pixel `x` of a row, with texels of `format`. sRGB ones take the values as they are.
    pub fn read(&self, format: TexelFormat, [x, y, image]: [usize; 3], out: &mut [u8]) {
        let (placement, transfer) = (self.placement, self.transfer);
        let (bytes, is_kept) = (&self.bytes[placement.row_start(image, y)..], transfer.keeps(format));
        let Some(from) = placement.encoding.filter(|_| is_kept || format.base.is_color()) else {
            return Row { bytes, placement, element: placement.format.element }
                .read(transfer, format, x, out);
        };
        let bytes = &bytes[x * usize::from(from.bytes)..];
        if let Some(fields) = placement.fields.filter(|_| is_kept && format.is_argb()) {
            return fields.unpack(format.set_bits(), bytes, out);
        }
        let mut bytes = Cow::from(&bytes[..out.len() / format.bytes() * usize::from(from.bytes)]);
        if placement.swap_bytes {
            swap_bytes(placement.format.element, bytes.to_mut());
        }
        let (swizzle, clamps) = (placement.format.swizzle(), format.base.has_depth());
        let conversion = Conversion { swizzle, clamps, ..Conversion::new(from, format.encoding().linear()) };
        if is_kept { conversion.run(&bytes, out) } else { transfer.convert_colors(&conversion, &bytes, out) }
    }

    /// A row of a bitmap, lowest bit leftmost. Bits past its width are arbitrary.
    pub fn read_bits(&self, y: usize, out: &mut [u8]) {
        let (placement, row) = (self.placement, &self.bytes[self.placement.row_start(0, y)..]);
        let byte = |index: usize| {
            row.get(index).map_or(0, |byte| if placement.lsb_first { *byte } else { byte.reverse_bits() })
        };
        for (index, target) in out.iter_mut().enumerate() {
            *target = (u16::from_le_bytes([byte(index), byte(index + 1)]) >> placement.first_bit) as u8;
        }
    }
}

/// Writes an image.
#[derive(Clone, Copy)]
pub struct Packer<'a> {
    pub placement: &'a Placement,
    pub transfer: &'a Transfer,
    /// Luminance is the sum of red, green and blue, as in `glReadPixels`, and not just red.
    pub sums_luminance: bool,
    /// Colours are clamped to 0..=1 even if the type holds floats.
    pub clamps: bool,
}

impl Packer<'_> {
    #[inline(always)]
    fn put(&self, element: Element, row: &mut [u8], index: usize, word: u32) {
        if element == Element::Bit {
            let (byte, bit) = self.placement.bit(index);
            row[byte] = if word & 1 != 0 { row[byte] | bit } else { row[byte] & !bit };
        } else {
            element.store(row, index, self.placement.swap_bytes, word);
        }
    }

    fn put_index(&self, row: &mut [u8], place: usize, index: u8) {
        let (element, index) = (self.placement.format.element, self.transfer.stencil(index.into()));
        let word = if element.is_float() {
            element.quantize((index as i32).into())
        } else {
            index & element.unit() as u32
        };
        self.put(element, row, place, word);
    }

    fn write_depths(&self, row: &mut [u8], x: usize, (texels, format): (&[u8], TexelFormat), stencil: &[u8]) {
        let (Format { components, element }, transfer) = (self.placement.format, self.transfer);
        for (index, word) in texels.as_chunks().0.iter().enumerate() {
            let depth = transfer.depth(format.unpack_depth(u32::from_ne_bytes(*word)));
            let stencil = || transfer.stencil(stencil[index].into()) & 0xff;
            match components {
                Components::Depth => self.put(element, row, x + index, element.quantize(depth)),
                _ if element == Element::F32 => {
                    self.put(element, row, 2 * (x + index), element.quantize(depth));
                    self.put(element, row, 2 * (x + index) + 1, stencil());
                }
                _ => {
                    self.put(element, row, x + index, TexelFormat::DEPTH24.pack_depth(depth) << 8 | stencil())
                }
            }
        }
    }

    fn convert(&self, (texels, format): (&[u8], TexelFormat), to: Encoding, row: &mut [u8]) {
        let (Self { placement, transfer, sums_luminance, clamps }, is_kept) =
            (*self, self.transfer.keeps(format));
        if let Some(fields) = placement.fields.filter(|_| is_kept && format.is_argb()) {
            return fields.pack(texels, sums_luminance, row);
        }
        let row = &mut row[..texels.len() / format.bytes() * usize::from(to.bytes)];
        let sums_luminance = sums_luminance && placement.format.has_luminance();
        let conversion =
            Conversion { sums_luminance, clamps, ..Conversion::new(format.encoding().linear(), to) };
        if is_kept {
            conversion.run(texels, row)
        } else {
            transfer.convert_colors(&conversion, texels, row)
        }
        if placement.swap_bytes {
            swap_bytes(placement.format.element, row);
        }
    }

    /// Writes from pixel `x` of `row` on. `texels` are colours, depths or indices, as the program's format has;
    /// for depth with stencil, `stencil` has the indices.
    pub fn write(&self, row: &mut [u8], x: usize, texels: (&[u8], TexelFormat), stencil: &[u8]) {
        let (base, is_kept) = (texels.1.base, self.transfer.keeps(texels.1));
        match self.placement.encoding.filter(|_| is_kept || base.is_color()) {
            Some(to) => self.convert(texels, to, &mut row[x * usize::from(to.bytes)..]),
            None if base.has_depth() => self.write_depths(row, x, texels, stencil),
            None if is_kept && self.placement.format.element == Element::U8 => {
                row[x..][..texels.0.len()].copy_from_slice(texels.0)
            }
            None => (x..).zip(texels.0).for_each(|(x, index)| self.put_index(row, x, *index)),
        }
    }
}
