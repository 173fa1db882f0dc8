use proptest::prelude::*;

use super::*;
use crate::simd::Vec4;

fn rgba(storage: Storage) -> Encoding {
    let is_rgb = matches!(storage, Storage::PackedFloat | Storage::SharedExponent);
    TexelFormat { base: if is_rgb { BaseFormat::Rgb } else { BaseFormat::Rgba }, storage }.encoding()
}

fn stored(encoding: Encoding, colors: &[Vec4]) -> Vec<Vec4> {
    let (mut texels, mut read) = (vec![0; colors.len() * usize::from(encoding.bytes)], colors.to_vec());
    encoding.encode_row(colors, &mut texels);
    encoding.decode_row(&texels, &mut read);
    read
}

/// With the range that each holds, and the size of its step at one.
const STORAGES: [(Storage, [f32; 2], f32); 10] = [
    (Storage::Unorm8, [0.0, 1.0], 1.0 / 255.0),
    (Storage::Srgb8, [0.0, 1.0], 2.3 / 255.0),
    (Storage::Snorm8, [-1.0, 1.0], 1.0 / 127.0),
    (Storage::Unorm16, [0.0, 1.0], 1.0 / 65535.0),
    (Storage::Snorm16, [-1.0, 1.0], 1.0 / 32767.0),
    (Storage::Half, [-65504.0, 65504.0], 1.0 / 1024.0),
    (Storage::Float, [f32::MIN, f32::MAX], 0.0),
    (Storage::Rgb10A2, [0.0, 1.0], 1.0 / 1023.0),
    (Storage::PackedFloat, [0.0, 64512.0], 1.0 / 32.0),
    (Storage::SharedExponent, [0.0, 65408.0], 1.0 / 256.0),
];

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn a_colour_is_kept_to_half_a_step_and_then_exactly(
        (storage, [low, high], step) in prop::sample::select(&STORAGES[..]),
        colors in prop::collection::vec(prop::array::uniform4(prop_oneof![-1.2f32..1.2, -3e4f32..3e4]), 1..300),
    ) {
        let read = stored(rgba(storage), &colors);
        for (given, read) in colors.iter().zip(&read) {
            let given = given.map(|channel| channel.clamp(low, high));
            let scale = given[..3].iter().fold(1f32, |most, channel| most.max(channel.abs()));
            prop_assert!((0..3).all(|i| (given[i] - read[i]).abs() <= 0.55 * step * scale), "{given:?} {read:?}");
        }
        prop_assert_eq!(stored(rgba(storage), &read), read);
    }
}

#[test]
fn srgb_follows_its_curve_and_keeps_both_ends() {
    let (texels, mut colors): (Vec<u8>, _) =
        ((0..=255).flat_map(|byte| [byte; 4]).collect(), [[0.0; 4]; 256]);
    rgba(Storage::Srgb8).decode_row(&texels, &mut colors);
    for (byte, [red, .., alpha]) in colors.into_iter().enumerate() {
        let code = byte as f32 / 255.0;
        let linear = if code <= 0.04045 { code / 12.92 } else { ((code + 0.055) / 1.055).powf(2.4) };
        assert!((red - linear).abs() < 2e-4 && alpha == code, "{byte}: {red}");
    }
    assert_eq!([colors[0], colors[255]], [[0.0; 4], [1.0; 4]]);
    let mut again = vec![0; texels.len()];
    rgba(Storage::Srgb8).encode_row(&colors, &mut again);
    assert_eq!(again, texels);
}

#[test]
fn a_texel_takes_the_room_of_its_channels() {
    use {BaseFormat::*, Storage::*};
    let sizes = [
        (Red, Unorm8, 1),
        (LuminanceAlpha, Unorm8, 2),
        (Luminance, Unorm16, 2),
        (Rg, Half, 4),
        (Rgb, PackedFloat, 4),
        (Rgba, Half, 8),
        (Rgba, Float, 16),
    ];
    for (base, storage, bytes) in sizes {
        assert_eq!(TexelFormat { base, storage }.bytes(), bytes);
    }
}
