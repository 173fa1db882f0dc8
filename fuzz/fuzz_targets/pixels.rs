//! Unpacks, packs and decompresses images of any format, with any storage and transfer modes. Each gets
//! exactly the bytes that its placement claims, so a step outside them panics.
#![no_main]

use ferrogl::format::{BaseFormat, DEPTH_MAX, Storage, TexelFormat};
use ferrogl::pixel::Channel::{self, *};
use ferrogl::pixel::{BlockRow, Compression, Etc, S3tc};
use ferrogl::pixel::{Components, Element, Format, Packer, Packing, Placement, Store, Transfer, Unpacker};
use libfuzzer_sys::arbitrary::{Result, Unstructured};

const CHANNELS: [&[Channel]; 9] =
    [&[R, G, B, A], &[B, G, R, A], &[A, B, G, R], &[R, G, B], &[B, G, R], &[L], &[L, A], &[A], &[G]];

fn packed(bits: [u8; 4], reversed: bool) -> Element {
    Element::Packed(Packing { bits, reversed })
}

/// A format that OpenGL allows, and one that stores it.
fn any_format(data: &mut Unstructured) -> Result<(Format, TexelFormat)> {
    use {BaseFormat::*, Element::*, Storage::*};
    let base = *data.choose(&[Alpha, Luminance, LuminanceAlpha, Intensity, Red, Rg, Rgb, Rgba])?;
    let even = *data.choose(&[Unorm8, Srgb8, Snorm8, Unorm16, Snorm16, Half, Float])?;
    let uneven =
        [(Rgba, Rgb10A2), (Rgb, Rgb565), (Rgb, Storage::PackedFloat), (Rgb, Storage::SharedExponent)];
    let stored = |(base, storage)| TexelFormat { base, storage };
    let color = stored(if data.arbitrary()? { (base, even) } else { *data.choose(&uneven)? });
    let integers = stored((base, *data.choose(&[Uint8, Sint8, Uint16, Sint16, Uint32, Sint32])?));
    let (depth, stencil) =
        (*data.choose(&[TexelFormat::DEPTH24, TexelFormat::DEPTH32F])?, TexelFormat::STENCIL8);
    let whole = *data.choose(&[U8, I8, U16, I16, U32, I32])?;
    let (plain, reversed) = (*data.choose(&[whole, F16, F32])?, data.arbitrary()?);
    let index = *data.choose(&[plain, Bit])?;
    let three = packed(*data.choose(&[[3, 3, 2, 0], [5, 6, 5, 0]])?, reversed);
    let four = packed(*data.choose(&[[4; 4], [5, 5, 5, 1], [8; 4], [10, 10, 10, 2]])?, reversed);
    let choices = [
        (Components::Color(data.choose(&CHANNELS)?), plain, color),
        (Components::Color(&[R, G, B]), three, color),
        (Components::Color(data.choose(&CHANNELS[..3])?), four, color),
        (
            Components::Color(&[R, G, B]),
            *data.choose(&[Element::PackedFloat, Element::SharedExponent])?,
            color,
        ),
        (Components::Integers(data.choose(&CHANNELS)?), whole, integers),
        (Components::ColorIndex, index, color),
        (Components::Stencil, index, stencil),
        (Components::Depth, plain, depth),
        (
            Components::DepthStencil,
            *data.choose(&[packed([24, 8, 0, 0], false), F32])?,
            *data.choose(&[depth, stencil])?,
        ),
    ];
    let (components, element, texel) = *data.choose(&choices)?;
    Ok((Format { components, element }, texel))
}

fn any_store(data: &mut Unstructured) -> Result<Store> {
    let [row_length, image_height, pixels, rows, images] = data.arbitrary::<[u8; 5]>()?.map(u32::from);
    Ok(Store {
        swap_bytes: data.arbitrary()?,
        lsb_first: data.arbitrary()?,
        row_length,
        image_height,
        skip: [pixels, rows, images],
        alignment: *data.choose(&[1, 2, 4, 8])?,
    })
}

fn any_transfer(data: &mut Unstructured) -> Result<Transfer> {
    if data.arbitrary()? {
        return Ok(Transfer::default());
    }
    let map: Vec<f32> = data.arbitrary::<[u8; 4]>()?.map(|byte| f32::from(byte) / 255.0).into();
    Ok(Transfer {
        scale: data.arbitrary()?,
        bias: data.arbitrary()?,
        index_shift: data.arbitrary()?,
        index_offset: data.arbitrary()?,
        maps_color: data.arbitrary()?,
        maps_stencil: data.arbitrary()?,
        maps: std::array::from_fn(|_| map.clone()).into(),
    })
}

fn bytes_from(data: &mut Unstructured, len: usize) -> Result<Vec<u8>> {
    Ok(data.arbitrary::<[u8; 61]>()?.into_iter().cycle().take(len).collect())
}

fn convert(data: &mut Unstructured) -> Result<()> {
    let ((format, texel), store, transfer) = (any_format(data)?, any_store(data)?, &any_transfer(data)?);
    let size = [data.int_in_range(1..=70)?, data.int_in_range(1..=3)?, data.int_in_range(1..=2)?];
    let placement = &Placement::new(format, size, &store, size[2] > 1).unwrap();
    let (mut bytes, x) = (bytes_from(data, placement.span.len())?, data.choose_index(size[0])?);
    let packer = Packer { placement, transfer, sums_luminance: data.arbitrary()?, clamps: data.arbitrary()? };
    for (y, image) in [(0, 0), (size[1] - 1, size[2] - 1)] {
        let (mut texels, indices) = (vec![0; (size[0] - x) * texel.bytes()], vec![0; size[0] - x]);
        Unpacker { placement, transfer, bytes: &bytes }.read(texel, [x, y, image], &mut texels);
        let is_depth = |word: &[u8; 4]| u32::from_ne_bytes(*word) <= DEPTH_MAX;
        assert!(texel != TexelFormat::DEPTH24 || texels.as_chunks().0.iter().all(is_depth));
        let is_readable = format.components != Components::ColorIndex;
        if is_readable && (texel != TexelFormat::STENCIL8 || format.components == Components::Stencil) {
            packer.write(&mut bytes[placement.row_start(image, y)..], x, (&texels, texel), &indices);
        }
    }
    Ok(())
}

fn decompress(data: &mut Unstructured) -> Result<()> {
    let (count, is_signed) = (data.int_in_range(1..=2)?, data.arbitrary()?);
    let kinds = [
        (Compression::S3tc(*data.choose(&[S3tc::Dxt1, S3tc::Dxt1Alpha, S3tc::Dxt3, S3tc::Dxt5])?), 4),
        (Compression::Etc(*data.choose(&[Etc::Opaque, Etc::Punched, Etc::WithAlpha])?), 4),
        (Compression::Etc(Etc::Channels { count, is_signed }), 2 * count),
        (Compression::Rgtc { channels: count, is_signed }, count),
    ];
    let (compression, texel_bytes) = *data.choose(&kinds)?;
    let (width, height): (usize, usize) = (data.int_in_range(1..=13)?, data.int_in_range(1..=4)?);
    let (given, row_bytes) =
        (bytes_from(data, compression.image_bytes(width, height))?, width * usize::from(texel_bytes));
    let (image, blocks) = (&mut vec![0; row_bytes * height], &mut vec![0; given.len()]);
    let mut row = BlockRow {
        compression,
        texels: image.chunks_mut(row_bytes).collect(),
        blocks,
        columns: 0..width.div_ceil(4),
    };
    row.replace(&given);
    row.encode();
    Ok(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let data = &mut Unstructured::new(data);
    _ = convert(data).and_then(|()| decompress(data));
});
