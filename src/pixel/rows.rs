//! Converts rows between the program's formats and stored words.

use super::fields::PackPlain;
use super::{Channel, Components, Element, Format, Placement, Transfer};
use crate::framebuffer::{BaseFormat, DEPTH_MAX, pack_color, unpack_color};
use crate::simd::{Vec4, dispatch};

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

    /// A component of pixel `x`, which has `count` of them, with one for its full value.
    #[inline(always)]
    fn fraction(self, x: usize, component: usize, count: usize) -> f64 {
        match self.element {
            Element::Packed(packing) => {
                let (shift, greatest) = packing.field(component);
                f64::from(self.word(x) >> shift & greatest) / f64::from(greatest)
            }
            element => self.number(x * count + component) / element.unit(),
        }
    }

    /// Fills `out` from pixel `x` on, whatever the format and the transfer are.
    #[inline(always)]
    fn read(self, transfer: &Transfer, base: BaseFormat, x: usize, out: &mut [u32]) {
        let (targets, count) = ((x..).zip(out.iter_mut()), self.placement.format.elements());
        match (self.placement.format.components, base) {
            (Components::Color(channels), _) => {
                let place = |wanted: Channel| channels.iter().position(|channel| *channel == wanted);
                let [red, green, blue] =
                    [Channel::R, Channel::G, Channel::B].map(|it| place(it).or(place(Channel::L)));
                let places = [red, green, blue, place(Channel::A)];
                for (x, target) in targets {
                    let color: Vec4 = crate::each!(i in 4 => match places[i] {
                        Some(component) => self.fraction(x, component, count) as f32,
                        None => [0.0, 0.0, 0.0, 1.0][i],
                    });
                    *target = pack_color(transfer.color(color));
                }
            }
            (Components::ColorIndex, _) => {
                targets.for_each(|(x, target)| *target = pack_color(transfer.indexed_color(self.number(x))));
            }
            (Components::DepthStencil, BaseFormat::Stencil) => {
                targets.for_each(|(x, target)| {
                    *target = transfer.stencil((self.word((x + 1) * count - 1) & 0xff).into()) & 0xff
                });
            }
            (Components::Stencil, _) => {
                targets.for_each(|(x, target)| *target = transfer.stencil(self.number(x)) & 0xff)
            }
            _ => {
                for (x, target) in targets {
                    *target = transfer.stored_depth(self.fraction(x, 0, count));
                }
            }
        }
    }
}

impl Unpacker<'_> {
    /// Fills `out` from pixel `x` of a row, with what `base` stores: colours, depths, or for
    /// `BaseFormat::Stencil` indices.
    pub fn read(&self, base: BaseFormat, [x, y, image]: [usize; 3], out: &mut [u32]) {
        let (placement, transfer) = (self.placement, self.transfer);
        let bytes = &self.bytes[placement.row_start(image, y)..];
        if let Some(fields) = placement.fields.filter(|_| transfer.keeps(base)) {
            return fields.unpack(base, &bytes[x * placement.format.bits() / 8..], out);
        }
        Row { bytes, placement, element: placement.format.element }.read(transfer, base, x, out);
        base.store_row(out);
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

    #[inline(always)]
    fn put_color(&self, element: Element, row: &mut [u8], x: usize, channels: &[Channel], pixel: u32) {
        let [red, green, blue, alpha] = self.transfer.color(unpack_color(pixel));
        let luminance = if self.sums_luminance { (red + green + blue).min(1.0) } else { red };
        let (values, mut packed) = ([red, green, blue, alpha, luminance], 0);
        for (component, channel) in channels.iter().enumerate() {
            let value = f64::from(values[*channel as usize]);
            if let Element::Packed(packing) = element {
                let (shift, greatest) = packing.field(component);
                packed |= ((value * f64::from(greatest) + 0.5) as u32) << shift;
                self.put(element, row, x, packed);
            } else {
                self.put(element, row, x * channels.len() + component, element.quantize(value));
            }
        }
    }

    fn write_any(&self, row: &mut [u8], x: usize, words: &[u32], stencil: &[u32]) {
        let (Format { components, element }, transfer) = (self.placement.format, self.transfer);
        if let Components::Color(channels) = components {
            for (x, &color) in (x..).zip(words) {
                self.put_color(element, row, x, channels, color);
            }
            return;
        }
        for (index, &word) in words.iter().enumerate() {
            let depth = || f64::from(word) / f64::from(DEPTH_MAX);
            let packed = match components {
                Components::Depth => element.quantize(transfer.depth(depth())),
                Components::DepthStencil if element == Element::F32 => {
                    self.put(element, row, 2 * (x + index), element.quantize(transfer.depth(depth())));
                    self.put(
                        element,
                        row,
                        2 * (x + index) + 1,
                        transfer.stencil(stencil[index].into()) & 0xff,
                    );
                    continue;
                }
                Components::DepthStencil => {
                    transfer.stored_depth(depth()) << 8 | transfer.stencil(stencil[index].into()) & 0xff
                }
                _ if element == Element::F32 => (transfer.stencil(word.into()) as i32 as f32).to_bits(),
                _ => transfer.stencil(word.into()) & element.unit() as u32,
            };
            self.put(element, row, x + index, packed);
        }
    }

    /// Writes from pixel `x` of `row` on. `words` are colours, depths or indices, as the format has;
    /// for depth with stencil, `stencil` has the indices.
    pub fn write(&self, row: &mut [u8], x: usize, words: &[u32], stencil: &[u32]) {
        let (Self { placement, transfer, sums_luminance }, format) = (*self, self.placement.format);
        let start = x * format.bits() / 8;
        if let Some(fields) = placement.fields.filter(|_| transfer.keeps(BaseFormat::Rgba)) {
            return fields.pack(words, sums_luminance, &mut row[start..]);
        }
        let is_plain = match (format.components, format.element) {
            (Components::Depth, Element::F32) => transfer.keeps(BaseFormat::Depth) && !placement.swap_bytes,
            (Components::Stencil, Element::U8) => transfer.keeps(BaseFormat::Stencil),
            _ => false,
        };
        if is_plain && cfg!(target_endian = "little") {
            return dispatch(PackPlain { element: format.element, words, row: &mut row[start..] });
        }
        self.write_any(row, x, words, stencil);
    }
}
