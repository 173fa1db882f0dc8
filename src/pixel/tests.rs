use proptest::prelude::*;

use super::Channel::*;
use super::s3tc::Compression;
use super::*;
use crate::framebuffer::BaseFormat;

const ORDERS: [&[Channel]; 8] =
    [&[R, G, B, A], &[B, G, R, A], &[A, B, G, R], &[R, G, B], &[B, G, R], &[L], &[L, A], &[A]];
const BASES: [BaseFormat; 6] = {
    use BaseFormat::*;
    [Alpha, Luminance, LuminanceAlpha, Intensity, Rgb, Rgba]
};

fn row_of(channels: &'static [Channel], element: Element, width: usize, swap_bytes: bool) -> Placement {
    let format = Format { components: Components::Color(channels), element };
    Placement::new(format, [width, 1, 1], &Store { swap_bytes, ..Store::default() }, false).unwrap()
}

fn pack(placement: &Placement, transfer: &Transfer, pixels: &[u32]) -> Vec<u8> {
    let mut bytes = vec![0; placement.span.len()];
    Packer { placement, transfer, sums_luminance: false }.write(&mut bytes, 0, pixels, &[]);
    bytes
}

fn unpack(placement: &Placement, transfer: &Transfer, base: BaseFormat, bytes: &[u8]) -> Vec<u32> {
    let mut pixels = vec![0; placement.size[0]];
    Unpacker { placement, transfer, bytes }.read(base, [0; 3], &mut pixels);
    pixels
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn colours_survive_every_type_that_is_wide_enough(
        pixels in prop::collection::vec(any::<u32>(), 1..40),
        order in 0..3usize,
        element in prop::sample::select(vec![
            Element::U8, Element::U16, Element::I16, Element::U32, Element::I32, Element::F32,
            Element::Packed(Packing { bits: [8; 4], reversed: true }),
            Element::Packed(Packing { bits: [8; 4], reversed: false }),
        ]),
        swap in any::<bool>(),
    ) {
        let (placement, transfer) = (row_of(ORDERS[order], element, pixels.len(), swap), Transfer::default());
        prop_assert_eq!(unpack(&placement, &transfer, BaseFormat::Rgba, &pack(&placement, &transfer, &pixels)), pixels);
    }

    #[test]
    fn vectorised_rows_equal_general_ones(pixels in prop::collection::vec(any::<u32>(), 1..70), order in 0..8usize, base in 0..6usize) {
        let placement = row_of(ORDERS[order], Element::U8, pixels.len(), false);
        // A bias too small to see forces the general path.
        let (plain, biased) = (Transfer::default(), Transfer { bias: [1e-6; 5], ..Transfer::default() });
        let bytes = pack(&placement, &plain, &pixels);
        prop_assert_eq!(&bytes, &pack(&placement, &biased, &pixels));
        prop_assert_eq!(unpack(&placement, &plain, BASES[base], &bytes), unpack(&placement, &biased, BASES[base], &bytes));
    }

    #[test]
    fn a_block_of_two_colours_compresses_to_within_its_precision(colors in any::<[u32; 2]>(), choices in any::<u16>(), kind in 0..4usize) {
        let compression = [Compression::Dxt1, Compression::Dxt1Alpha, Compression::Dxt3, Compression::Dxt5][kind];
        let opaque = if kind < 2 { 0xff00_0000 } else { 0 };
        let texels = std::array::from_fn(|i| colors[usize::from(choices >> i & 1)] | opaque);
        let mut block = vec![0; compression.block_bytes()];
        compression.encode(&texels, &mut block);
        for (got, given) in compression.decode(&block).into_iter().zip(texels) {
            prop_assert!(got.to_le_bytes().iter().zip(given.to_le_bytes()).all(|(a, b)| a.abs_diff(b) <= 8), "{got:x} {given:x}");
        }
    }
}
