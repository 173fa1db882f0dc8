//! Converts rows between the program's formats and stored words.

use super::bytes::{ByteOrder, Pack, Unpack};
use super::{Channel, Components, Element, Placement, Transfer};
use crate::framebuffer::{BaseFormat, DEPTH_MAX, pack_color, unpack_color};
use crate::simd::{Vec4, dispatch};

/// Reads an image. `bytes` is its placement's span.
pub struct Unpacker<'a> {
    pub placement: &'a Placement,
    pub transfer: &'a Transfer,
    pub bytes: &'a [u8],
}

impl Unpacker<'_> {
    fn word(&self, row: &[u8], index: usize) -> u32 {
        match self.placement.format.element {
            Element::Bit => {
                let (byte, bit) = self.placement.bit(index);
                (row[byte] & bit != 0).into()
            }
            element => element.load(row, index, self.placement.swap_bytes),
        }
    }

    fn number(&self, row: &[u8], index: usize) -> f64 {
        self.placement.format.element.number(self.word(row, index))
    }

    /// A component of pixel `x`, which has `count` of them, with one for its full value.
    fn fraction(&self, row: &[u8], x: usize, component: usize, count: usize) -> f64 {
        match self.placement.format.element {
            Element::Packed(packing) => {
                let (shift, greatest) = packing.field(component);
                f64::from(self.word(row, x) >> shift & greatest) / f64::from(greatest)
            }
            element => self.number(row, x * count + component) / element.unit(),
        }
    }

    fn color(&self, row: &[u8], x: usize) -> Vec4 {
        let Components::Color(channels) = self.placement.format.components else {
            return self.transfer.indexed_color(self.number(row, x));
        };
        let mut color = [0.0, 0.0, 0.0, 1.0];
        for (component, channel) in channels.iter().enumerate() {
            let places = if *channel == Channel::L { 0..3 } else { *channel as usize..*channel as usize + 1 };
            color[places].fill(self.fraction(row, x, component, channels.len()) as f32);
        }
        self.transfer.color(color)
    }

    /// Fills `out` from pixel `x` of a row, with what `base` stores: colours, depths, or for
    /// `BaseFormat::Stencil` indices.
    pub fn read(&self, base: BaseFormat, [x, y, image]: [usize; 3], out: &mut [u32]) {
        let (placement, transfer) = (self.placement, self.transfer);
        let row = &self.bytes[placement.row_start(image, y)..];
        if let Some(order) = ByteOrder::of(placement).filter(|_| transfer.keeps_colors()) {
            return dispatch(Unpack(order, base, &row[x * placement.format.bits() / 8..], out));
        }
        for (x, target) in (x..).zip(out) {
            *target = match base {
                BaseFormat::Stencil if placement.format.components == Components::DepthStencil => {
                    transfer.stencil((self.word(row, x) & 0xff).into()) & 0xff
                }
                BaseFormat::Stencil => transfer.stencil(self.number(row, x)) & 0xff,
                _ if base.has_depth() => {
                    (transfer.depth(self.fraction(row, x, 0, 1)) * f64::from(DEPTH_MAX) + 0.5) as u32
                }
                _ => base.store(pack_color(self.color(row, x))),
            };
        }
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
pub struct Packer<'a> {
    pub placement: &'a Placement,
    pub transfer: &'a Transfer,
    /// Luminance is the sum of red, green and blue, as in `glReadPixels`, and not just red.
    pub sums_luminance: bool,
}

impl Packer<'_> {
    fn put(&self, row: &mut [u8], index: usize, word: u32) {
        match self.placement.format.element {
            Element::Bit => {
                let (byte, bit) = self.placement.bit(index);
                row[byte] = if word & 1 != 0 { row[byte] | bit } else { row[byte] & !bit };
            }
            element => element.store(row, index, self.placement.swap_bytes, word),
        }
    }

    fn put_color(&self, row: &mut [u8], x: usize, channels: &[Channel], pixel: u32) {
        let color = self.transfer.color(unpack_color(pixel));
        let luminance =
            if self.sums_luminance { (color[0] + color[1] + color[2]).min(1.0) } else { color[0] };
        let values = channels
            .iter()
            .map(|channel| f64::from(*color.get(*channel as usize).unwrap_or(&luminance)))
            .enumerate();
        match self.placement.format.element {
            Element::Packed(packing) => {
                let fields = values.map(|(component, value)| (packing.field(component), value));
                self.put(
                    row,
                    x,
                    fields.fold(0, |word, ((shift, greatest), value)| {
                        word | ((value * f64::from(greatest) + 0.5) as u32) << shift
                    }),
                );
            }
            element => values.for_each(|(component, value)| {
                self.put(row, x * channels.len() + component, element.quantize(value))
            }),
        }
    }

    /// Writes from pixel `x` of `row` on. `words` are colours, depths or indices, as the format has;
    /// for depth with stencil, `stencil` has the indices.
    pub fn write(&self, row: &mut [u8], x: usize, words: &[u32], stencil: &[u32]) {
        let (format, transfer) = (self.placement.format, self.transfer);
        if let Some(order) =
            ByteOrder::of(self.placement).filter(|order| order.can_pack() && transfer.keeps_colors())
        {
            return dispatch(Pack(order, words, &mut row[x * format.bits() / 8..]));
        }
        for (index, &word) in words.iter().enumerate() {
            let depth = || transfer.depth(f64::from(word) / f64::from(DEPTH_MAX));
            let packed = match (format.components, format.element) {
                (Components::Color(channels), _) => {
                    self.put_color(row, x + index, channels, word);
                    continue;
                }
                (Components::Depth, element) => element.quantize(depth()),
                (Components::DepthStencil, _) => {
                    ((depth() * f64::from(DEPTH_MAX) + 0.5) as u32) << 8
                        | transfer.stencil(stencil[index].into()) & 0xff
                }
                (_, Element::F32) => (transfer.stencil(word.into()) as i32 as f32).to_bits(),
                (_, element) => transfer.stencil(word.into()) & element.unit() as u32,
            };
            self.put(row, x + index, packed);
        }
    }
}
