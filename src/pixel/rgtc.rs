//! One channel of a block of 4x4 texels, as `ARB_texture_compression_rgtc` defines it. DXT5's alpha is the same.

use std::array::from_fn;

fn value(byte: u8, is_signed: bool) -> i32 {
    if is_signed { (byte as i8).into() } else { byte.into() }
}

fn palette(ends: [u8; 2], is_signed: bool) -> [i32; 8] {
    let ([a, b], [least, greatest]) =
        (ends.map(|end| value(end, is_signed)), if is_signed { [-127, 127] } else { [0, 255] });
    from_fn(|code| match code as i32 {
        0 => a,
        1 => b,
        code if a > b => ((8 - code) * a + (code - 1) * b) / 7,
        6 => least,
        7 => greatest,
        code => ((6 - code) * a + (code - 1) * b) / 5,
    })
}

pub fn decode(block: u64, is_signed: bool) -> [u8; 16] {
    let values = palette([block as u8, (block >> 8) as u8], is_signed);
    from_fn(|i| values[(block >> (16 + 3 * i) & 7) as usize] as u8)
}

pub fn encode(texels: [u8; 16], is_signed: bool) -> u64 {
    let values = texels.map(|texel| value(texel, is_signed));
    let ends = [values.into_iter().max(), values.into_iter().min()].map(|end| end.unwrap_or(0) as u8);
    let choices = palette(ends, is_signed);
    let nearest = |value: i32| (0..8).min_by_key(|code| choices[*code].abs_diff(value)).unwrap_or(0) as u64;
    values.iter().rev().fold(0, |codes, value| codes << 3 | nearest(*value)) << 16
        | u64::from(u16::from_le_bytes(ends))
}
