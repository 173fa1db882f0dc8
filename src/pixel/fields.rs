//! Vectorised rows for the colour formats that are packed, or made of bytes, shorts or floats.

use bytemuck::cast;

use super::{Channel, Components, Element, Format};
use crate::each;
use crate::framebuffer::{BaseFormat, DEPTH_MAX};
use crate::simd::{I32, Kernel, LANES, Level, dispatch, prefetch};

/// How far ahead of the work memory is asked for. The processor's own prefetching stops at each page.
const AHEAD_BYTES: usize = 2048;
/// How many pixels of shorts or floats go through bytes at a time.
const PART: usize = 256;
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
    /// If the program's channels are shorts or floats, which. The rest then describes them as bytes.
    wide: Option<Element>,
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
                Element::U16 | Element::F32 if !swap_bytes => (8 * component as u32, 255),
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
        let wide = matches!(element, Element::U16 | Element::F32).then_some(element);
        let bytes = if wide.is_some() { names.len() } else { format.bits() / 8 };
        Some(Self { bytes, wide, channels, is_luminance: names.contains(&Channel::L), order })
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

    /// Fills `out` from the start of `row`, with what `base` stores.
    pub fn unpack(self, base: BaseFormat, row: &[u8], out: &mut [u32]) {
        let Some(element) = self.wide else { return dispatch(Unpack { fields: self, base, row, out }) };
        let (mut bytes, parts) = ([0; 4 * PART], row.chunks(PART * self.bytes * element.bytes()));
        for (out, part) in out.chunks_mut(PART).zip(parts) {
            let row = &mut bytes[..out.len() * self.bytes];
            dispatch(Scale { from: (&part[..row.len() * element.bytes()], element), to: (row, Element::U8) });
            dispatch(Unpack { fields: self, base, row, out });
        }
    }

    /// Writes `colors` to the start of `row`.
    pub fn pack(self, colors: &[u32], sums_luminance: bool, row: &mut [u8]) {
        let Some(element) = self.wide else {
            return dispatch(Pack { fields: self, sums_luminance, colors, row });
        };
        let (mut bytes, parts) = ([0; 4 * PART], row.chunks_mut(PART * self.bytes * element.bytes()));
        for (colors, part) in colors.chunks(PART).zip(parts) {
            let row = &mut bytes[..colors.len() * self.bytes];
            dispatch(Pack { fields: self, sums_luminance, colors, row });
            dispatch(Scale {
                from: (row, Element::U8),
                to: (&mut part[..row.len() * element.bytes()], element),
            });
        }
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

/// Runs `convert` from sixteen pixels' bytes to sixteen's, over both rows. The last few are padded.
#[inline(always)]
fn each_sixteen(
    (from, from_bytes): (&[u8], usize),
    (to, to_bytes): (&mut [u8], usize),
    convert: impl Fn(&[u8], &mut [u8]),
) {
    let (from_step, to_step) = (LANES * from_bytes, LANES * to_bytes);
    let whole = from.len() / from_step;
    let ((from, last_from), (to, last_to)) =
        (from.split_at(whole * from_step), to.split_at_mut(whole * to_step));
    for (from, to) in from.chunks_exact(from_step).zip(to.chunks_exact_mut(to_step)) {
        prefetch::<true, _>(from, AHEAD_BYTES);
        prefetch::<true, _>(to, AHEAD_BYTES);
        convert(from, to);
    }
    if !last_to.is_empty() {
        let [mut from, mut to] = [[0; 4 * LANES]; 2];
        from[..last_from.len()].copy_from_slice(last_from);
        convert(&from, &mut to);
        last_to.copy_from_slice(&to[..last_to.len()]);
    }
}

#[inline(always)]
fn load<S: Level>(row: &[u8], pixel_bytes: usize) -> I32<S> {
    let mut pixels = [0; LANES];
    match pixel_bytes {
        1 => pixels.iter_mut().zip(&row[..LANES]).for_each(|(pixel, byte)| *pixel = (*byte).into()),
        2 => {
            let pairs = &row.as_chunks().0[..LANES];
            pixels.iter_mut().zip(pairs).for_each(|(pixel, pair)| *pixel = u16::from_le_bytes(*pair).into());
        }
        3 => return I32::from_triples(&row.as_chunks().0[0]),
        _ => pixels = cast::<[u8; 4 * LANES], _>(row.as_chunks().0[0]),
    }
    I32::from_array(pixels)
}

#[inline(always)]
fn store<S: Level>(pixels: I32<S>, row: &mut [u8], pixel_bytes: usize) {
    match pixel_bytes {
        1 => row[..LANES].iter_mut().zip(pixels.to_array()).for_each(|(byte, pixel)| *byte = pixel as u8),
        2 => {
            let pairs = &mut row.as_chunks_mut().0[..LANES];
            pairs
                .iter_mut()
                .zip(pixels.to_array())
                .for_each(|(pair, pixel)| *pair = (pixel as u16).to_le_bytes());
        }
        3 => pixels.store_triples(&mut row.as_chunks_mut().0[0]),
        _ => row.as_chunks_mut().0[0] = cast::<_, [u8; 4 * LANES]>(pixels.to_array()),
    }
}

struct Unpack<'a> {
    fields: Fields,
    base: BaseFormat,
    row: &'a [u8],
    out: &'a mut [u32],
}

impl Kernel for Unpack<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self { fields, base, row, out } = self;
        let opaque = if fields.channels[3].greatest == 0 { 0xff00_0000 } else { 0 };
        // `BaseFormat::store`, taken apart: the bits that it sets, those that it keeps, and where red goes.
        let ones = base.store(0);
        let (kept, spread) = (base.store(0xff00_ffff) & !ones, base.store(0x01_0000) & !ones);
        let (keeps_channels, ones) = (spread == 0x01_0000, (ones | opaque & kept) as i32);
        fields.specialize(
            #[inline(always)]
            |fields| {
                each_sixteen(
                    (&row[..out.len() * fields.bytes], fields.bytes),
                    (bytemuck::cast_slice_mut(out), 4),
                    #[inline(always)]
                    |from, to| {
                        let mut colors = fields.colors(load::<S>(from, fields.bytes));
                        if !keeps_channels {
                            colors = colors & kept as i32 | ((colors.shr_unsigned(16) & 255) * spread as i32);
                        }
                        store(colors | ones, to, 4);
                    },
                )
            },
        );
    }
}

struct Pack<'a> {
    fields: Fields,
    sums_luminance: bool,
    colors: &'a [u32],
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
                each_sixteen(
                    (bytemuck::cast_slice(colors), 4),
                    (&mut row[..colors.len() * fields.bytes], fields.bytes),
                    #[inline(always)]
                    |from, to| store(fields.pixels(load::<S>(from, 4), sums_luminance), to, fields.bytes),
                )
            },
        );
    }
}

/// Turns channels from bytes into shorts or floats, or back.
struct Scale<'a> {
    from: (&'a [u8], Element),
    to: (&'a mut [u8], Element),
}

impl Kernel for Scale<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self { from: (from, given), to: (to, wanted) } = self;
        let (from_bytes, to_bytes) = (given.bytes(), wanted.bytes());
        each_sixteen(
            (from, from_bytes),
            (to, to_bytes),
            #[inline(always)]
            |from, to| {
                let values = load::<S>(from, from_bytes);
                let scaled = match (given, wanted) {
                    (Element::F32, _) => (values.as_float().saturate() * 255.0 + 0.5).truncate_to_int(),
                    (Element::U16, _) => rescale(values, 65535, 255),
                    (_, Element::F32) => (values.to_float() / 255.0).bits(),
                    _ => values << 8 | values,
                };
                store(scaled, to, to_bytes);
            },
        );
    }
}

/// Writes depths as floats, or stencil indices as bytes, to the start of `row`.
pub(super) struct PackPlain<'a> {
    pub element: Element,
    pub words: &'a [u32],
    pub row: &'a mut [u8],
}

impl Kernel for PackPlain<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self { element, words, row } = self;
        let bytes = element.bytes();
        each_sixteen(
            (bytemuck::cast_slice(words), 4),
            (&mut row[..words.len() * bytes], bytes),
            #[inline(always)]
            |from, to| {
                let words = load::<S>(from, 4);
                let is_depth = element == Element::F32;
                store(if is_depth { (words.to_float() / DEPTH_MAX as f32).bits() } else { words }, to, bytes);
            },
        );
    }
}
