//! The commonest conversions, by hand: between words of `0xAARRGGBB` and colours that are packed or made of bytes.

use super::{Channel, Components, Element, Format};
use crate::each;
use crate::format::OPAQUE;
use crate::simd::{I32, Kernel, LANES, Level, dispatch, load_texels, prefetch, store_texels};

/// How far ahead of the work memory is asked for. The processor's own prefetching stops at each page.
const AHEAD_BYTES: usize = 2048;
/// Where a stored colour has red, green, blue and alpha.
const STORED_SHIFTS: [u32; 4] = [16, 8, 0, 24];

/// One channel within a pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Field {
    shift: u32,
    /// Zero if the format lacks the channel.
    greatest: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Order {
    /// Bytes of blue, green, red and perhaps alpha.
    Stored,
    /// Bytes of red, green, blue and perhaps alpha.
    RedFirst,
    Other,
}

/// A pixel as a little-endian integer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fields {
    bytes: usize,
    /// Red, green, blue and alpha. Luminance is in red's place.
    channels: [Field; 4],
    is_luminance: bool,
    order: Order,
}

impl Fields {
    pub fn of(format: Format, swap_bytes: bool) -> Option<Self> {
        let (Components::Color(names), element) = (format.components, format.element) else {
            return None;
        };
        let mut channels = [Field::default(); 4];
        for (component, name) in names.iter().enumerate() {
            let (shift, greatest) = match element {
                _ if cfg!(target_endian = "big") => return None,
                Element::U8 => (8 * component as u32, 255),
                Element::Packed(packing) if !swap_bytes => packing.field(component),
                _ => return None,
            };
            channels[if *name == Channel::L { 0 } else { *name as usize }] = Field { shift, greatest };
        }
        let starts_with =
            |shifts: [u32; 3]| channels[..3] == shifts.map(|shift| Field { shift, greatest: 255 });
        let order = match () {
            () if starts_with([16, 8, 0]) => Order::Stored,
            () if starts_with([0, 8, 16]) => Order::RedFirst,
            () => Order::Other,
        };
        Some(Self { bytes: format.bits() / 8, channels, is_luminance: format.has_luminance(), order })
    }

    /// Runs `work`, which must be `#[inline(always)]`, compiled apart for each of the commonest layouts.
    #[inline(always)]
    fn specialize(self, work: impl FnOnce(Self)) {
        match (self.bytes, self.order) {
            (4, Order::Stored) => work(Self { bytes: 4, order: Order::Stored, ..self }),
            (4, Order::RedFirst) => work(Self { bytes: 4, order: Order::RedFirst, ..self }),
            (3, Order::RedFirst) => work(Self { bytes: 3, order: Order::RedFirst, ..self }),
            _ => work(self),
        }
    }

    /// Fills `out` from the start of `row`, with `set_bits` set in each word.
    pub fn unpack(self, set_bits: u32, row: &[u8], out: &mut [u8]) {
        dispatch(Unpack { fields: self, set_bits, row, out });
    }

    /// Writes `colors` to the start of `row`.
    pub fn pack(self, colors: &[u8], sums_luminance: bool, row: &mut [u8]) {
        dispatch(Pack { fields: self, sums_luminance, colors, row });
    }

    /// Alpha is zero if the format lacks it.
    #[inline(always)]
    fn colors<S: Level>(&self, pixels: I32<S>) -> I32<S> {
        match self.order {
            Order::Stored => pixels,
            Order::RedFirst => swap_red_and_blue(pixels),
            Order::Other => {
                let [red, green, blue, alpha] = each!(i in 4 => {
                    let Field { shift, greatest } = self.channels[i];
                    rescale(pixels.shr_unsigned(shift) & greatest as i32, greatest, 255)
                });
                let [green, blue] = if self.is_luminance { [red; 2] } else { [green, blue] };
                alpha << 24 | red << 16 | green << 8 | blue
            }
        }
    }

    #[inline(always)]
    fn pixels<S: Level>(&self, colors: I32<S>, sums_luminance: bool) -> I32<S> {
        match self.order {
            Order::Stored => colors,
            Order::RedFirst => swap_red_and_blue(colors),
            Order::Other => {
                let mut bytes = each!(i in 4 => colors.shr_unsigned(STORED_SHIFTS[i]) & 255);
                if self.is_luminance && sums_luminance {
                    bytes[0] = (bytes[0] + bytes[1] + bytes[2]).min(255);
                }
                let [a, b, c, d] = each!(i in 4 => rescale(bytes[i], 255, self.channels[i].greatest) << self.channels[i].shift);
                a | b | c | d
            }
        }
    }
}

#[inline(always)]
fn swap_red_and_blue<S: Level>(pixels: I32<S>) -> I32<S> {
    let both = pixels & 0x00ff_00ff;
    pixels ^ both | both << 16 | both.shr_unsigned(16)
}

/// Both greatest values are odd, so no product lies near enough to a half for floats to round it wrongly.
#[inline(always)]
fn rescale<S: Level>(values: I32<S>, from: u32, to: u32) -> I32<S> {
    match (from, to) {
        (0, _) | (_, 0) => I32::splat(0),
        _ if from == to => values,
        _ => (values.to_float() * (to as f32 / from as f32)).round_to_int(),
    }
}

/// Runs `convert` over both rows, whose pixels have these sizes, sixteen at a time.
#[inline(always)]
fn each_sixteen<S: Level>(
    (from, from_bytes): (&[u8], usize),
    (to, to_bytes): (&mut [u8], usize),
    convert: impl Fn(I32<S>) -> I32<S>,
) {
    let (from_bytes, to_bytes) = (from_bytes.clamp(1, 4), to_bytes.clamp(1, 4));
    let (mut froms, mut tos) = (from.chunks_exact(LANES * from_bytes), to.chunks_exact_mut(LANES * to_bytes));
    for (from, to) in froms.by_ref().zip(&mut tos) {
        prefetch::<true, _>(from, AHEAD_BYTES);
        prefetch::<true, _>(to, AHEAD_BYTES);
        store_texels([convert(load_texels::<S>(from, from_bytes)[0]); 4], to, to_bytes);
    }
    if let from @ [_, ..] = froms.remainder() {
        store_texels([convert(load_texels::<S>(from, from_bytes)[0]); 4], tos.into_remainder(), to_bytes);
    }
}

struct Unpack<'a> {
    fields: Fields,
    set_bits: u32,
    row: &'a [u8],
    out: &'a mut [u8],
}

impl Kernel for Unpack<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self { fields, set_bits, row, out } = self;
        let ones = (set_bits | if fields.channels[3].greatest == 0 { OPAQUE } else { 0 }) as i32;
        fields.specialize(
            #[inline(always)]
            |fields| {
                each_sixteen::<S>(
                    (&row[..out.len() / 4 * fields.bytes], fields.bytes),
                    (out, 4),
                    #[inline(always)]
                    |pixels| fields.colors(pixels) | ones,
                )
            },
        );
    }
}

struct Pack<'a> {
    fields: Fields,
    sums_luminance: bool,
    colors: &'a [u8],
    row: &'a mut [u8],
}

impl Kernel for Pack<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self { fields, sums_luminance, colors, row } = self;
        fields.specialize(
            #[inline(always)]
            |fields| {
                each_sixteen::<S>(
                    (colors, 4),
                    (&mut row[..colors.len() / 4 * fields.bytes], fields.bytes),
                    #[inline(always)]
                    |colors| fields.pixels(colors, sums_luminance),
                )
            },
        );
    }
}
