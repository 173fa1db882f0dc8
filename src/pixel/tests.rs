use proptest::prelude::*;

use super::Channel::*;
use super::*;
use crate::format::{BaseFormat, DEPTH_MAX};

const ORDERS: [&[Channel]; 8] =
    [&[R, G, B, A], &[B, G, R, A], &[A, B, G, R], &[R, G, B], &[B, G, R], &[L], &[L, A], &[A]];

fn row_of(channels: &'static [Channel], element: Element, width: usize, swap_bytes: bool) -> Placement {
    let format = Format { components: Components::Color(channels), element };
    Placement::new(format, [width, 1, 1], &Store { swap_bytes, ..Store::default() }, false).unwrap()
}

/// A stencil index has a word here, as all else does.
fn pack(placement: &Placement, format: TexelFormat, pixels: &[u32], stencil: &[u8]) -> Vec<u8> {
    let (mut bytes, transfer) = (vec![0; placement.span.len()], &Transfer::default());
    let texels: Vec<u8> =
        pixels.iter().flat_map(|pixel| pixel.to_le_bytes().into_iter().take(format.bytes())).collect();
    Packer { placement, transfer, sums_luminance: false, clamps: true }.write(
        &mut bytes,
        0,
        (&texels, format),
        stencil,
    );
    bytes
}

fn unpack(placement: &Placement, format: TexelFormat, bytes: &[u8]) -> Vec<u32> {
    let mut texels = vec![0; placement.size[0] * format.bytes()];
    Unpacker { placement, transfer: &Transfer::default(), bytes }.read(format, [0; 3], &mut texels);
    texels
        .chunks(format.bytes())
        .map(|texel| texel.iter().rev().fold(0, |word, byte| word << 8 | u32::from(*byte)))
        .collect()
}

fn any_vectorised_format() -> impl Strategy<Value = (&'static [Channel], Element)> {
    let packings = vec![[3, 3, 2, 0], [5, 6, 5, 0], [4; 4], [5, 5, 5, 1], [8; 4], [10, 10, 10, 2]];
    let packed =
        (prop::sample::select(packings), any::<bool>(), 0..3usize).prop_map(|(bits, reversed, order)| {
            (ORDERS[if bits[3] == 0 { 3 } else { order }], Element::Packed(Packing { bits, reversed }))
        });
    let bytes = prop::sample::select([&ORDERS[..], &[&[R], &[G], &[B]]].concat());
    prop_oneof![packed, (bytes, Just(Element::U8))]
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn colours_survive_every_type_that_is_wide_enough(
        pixels in prop::collection::vec(any::<u32>(), 1..40),
        order in 0..3usize,
        element in prop::sample::select(vec![
            Element::U8, Element::U16, Element::I16, Element::U32, Element::I32, Element::F16, Element::F32,
            Element::Packed(Packing { bits: [8; 4], reversed: true }),
            Element::Packed(Packing { bits: [8; 4], reversed: false }),
        ]),
        swap in any::<bool>(),
    ) {
        let (placement, format) = (row_of(ORDERS[order], element, pixels.len(), swap), TexelFormat::RGBA8);
        prop_assert_eq!(unpack(&placement, format, &pack(&placement, format, &pixels, &[])), pixels);
    }

    #[test]
    fn vectorised_rows_equal_general_ones(
        pixels in prop::collection::vec(any::<u32>(), 1..300),
        (channels, element) in any_vectorised_format(),
        base in prop::sample::select(vec![BaseFormat::Rgb, BaseFormat::Rgba]),
        sums_luminance in any::<bool>(),
    ) {
        let (given, format) = (pixels.repeat(2), TexelFormat { base, ..TexelFormat::RGBA8 });
        let vectorised = row_of(channels, element, pixels.len(), false);
        prop_assert!(vectorised.fields.is_some());
        let (general, transfer) = (Placement { fields: None, ..vectorised.clone() }, &Transfer::default());
        let [fast, slow] = [&vectorised, &general].map(|placement| {
            let mut bytes = vec![0; placement.span.len()];
            Packer { placement, transfer, sums_luminance, clamps: true }.write(&mut bytes, 0, (bytemuck::cast_slice(&pixels), TexelFormat::RGBA8), &[]);
            (bytes, unpack(placement, format, bytemuck::cast_slice(&given)))
        });
        prop_assert_eq!(fast, slow);
    }

    #[test]
    fn depths_survive_every_type_that_is_wide_enough(
        depths in prop::collection::vec(0..=DEPTH_MAX, 1..40),
        element in prop::sample::select(vec![Element::U32, Element::I32, Element::F32]),
        swap_bytes in any::<bool>(),
    ) {
        let (format, stored) = (Format { components: Components::Depth, element }, TexelFormat::DEPTH24);
        let placement = Placement::new(format, [depths.len(), 1, 1], &Store { swap_bytes, ..Store::default() }, false).unwrap();
        prop_assert_eq!(unpack(&placement, stored, &pack(&placement, stored, &depths, &[])), depths);
    }

    #[test]
    fn depths_and_indices_survive_together(words in prop::collection::vec(any::<u32>(), 1..40), is_float in any::<bool>()) {
        let element = if is_float { Element::F32 } else { Element::Packed(Packing { bits: [24, 8, 0, 0], reversed: false }) };
        let format = Format { components: Components::DepthStencil, element };
        let placement = &Placement::new(format, [words.len(), 1, 1], &Store::default(), false).unwrap();
        let (depths, indices): (Vec<_>, Vec<_>) = words.iter().map(|word| (word >> 8, word & 0xff)).unzip();
        let bytes = pack(placement, TexelFormat::DEPTH24, &depths, &Vec::from_iter(indices.iter().map(|index| *index as u8)));
        prop_assert_eq!(unpack(placement, TexelFormat::DEPTH24, &bytes), depths);
        prop_assert_eq!(unpack(placement, TexelFormat::STENCIL8, &bytes), indices);
    }

    #[test]
    fn a_bitmap_survives_any_storage_mode(bits in prop::collection::vec(0..2u32, 1..70), skip in 0..20u32, lsb_first in any::<bool>()) {
        let (store, transfer) = (Store { lsb_first, skip: [skip, 0, 0], ..Store::default() }, &Transfer::default());
        let placement = &Placement::new(Format::BITMAP, [bits.len(), 1, 1], &store, false).unwrap();
        let mut row = vec![0; bits.len().div_ceil(8)];
        Unpacker { placement, transfer, bytes: &pack(placement, TexelFormat::STENCIL8, &bits, &[]) }.read_bits(0, &mut row);
        prop_assert_eq!((0..bits.len()).map(|x| u32::from(row[x / 8] >> (x % 8) & 1)).collect::<Vec<_>>(), bits);
    }

    #[test]
    fn a_filtered_row_is_the_weighted_mean(
        rows in any::<[[u32; 8]; 2]>(),
        taps in prop::collection::vec(([0..8usize, 0..8usize], 0..=256u32), 1..40),
        up in 0..=256u32,
    ) {
        let mut out = vec![0u32; taps.len()];
        Stretch::new(&taps).linear(rows.each_ref().map(bytemuck::bytes_of), up, bytemuck::cast_slice_mut(&mut out));
        let mix = |[a, b]: [f32; 2], weight: u32| a + (b - a) * weight as f32 / 256.0;
        for (got, (columns, across)) in out.into_iter().zip(taps) {
            for (byte, got) in got.to_le_bytes().into_iter().enumerate() {
                let exact = mix(rows.map(|row| mix(columns.map(|x| row[x].to_le_bytes()[byte].into()), across)), up);
                prop_assert!((f32::from(got) - exact).abs() <= 1.0);
            }
        }
    }

    #[test]
    fn a_block_of_red_compresses_to_within_a_step_of_its_range(values in any::<[u8; 16]>(), is_signed in any::<bool>()) {
        let (compression, mut block) = (Compression::Rgtc { channels: 1, is_signed }, [0; 8]);
        compression.encode(&values.map(u32::from), &mut block);
        let number = |byte: u8| if is_signed { i32::from(byte as i8) } else { byte.into() };
        for (got, given) in compression.decode(&block).into_iter().zip(values) {
            prop_assert!(number(got as u8).abs_diff(number(given)) <= 20, "{got:x} {given:x}");
        }
    }

    #[test]
    fn a_block_of_two_colours_compresses_to_within_its_precision(colors in any::<[u32; 2]>(), choices in any::<u16>(), kind in 0..4usize) {
        let compression = Compression::S3tc([S3tc::Dxt1, S3tc::Dxt1Alpha, S3tc::Dxt3, S3tc::Dxt5][kind]);
        let opaque = if kind < 2 { 0xff00_0000 } else { 0 };
        let texels = std::array::from_fn(|i| colors[usize::from(choices >> i & 1)] | opaque);
        let mut block = vec![0; compression.block_bytes()];
        compression.encode(&texels, &mut block);
        for (got, given) in compression.decode(&block).into_iter().zip(texels) {
            prop_assert!(got.to_le_bytes().iter().zip(given.to_le_bytes()).all(|(a, b)| a.abs_diff(b) <= 8), "{got:x} {given:x}");
        }
    }
}
