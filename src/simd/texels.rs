//! Sixteen texels of any size, as a vector for each of their words.

use bytemuck::{cast, cast_slice, cast_slice_mut};

use super::{F32, I32, LANES, Level, gather_each, transpose};
use crate::each;

/// The largest texel, in bytes.
const LARGEST: usize = 16;

/// Texels of six or twelve bytes are moved sixteen bytes at a time.
#[inline(always)]
fn overhang(size: usize) -> usize {
    if size <= 4 || size.is_power_of_two() { 0 } else { LARGEST }
}

/// Takes the leading texels of `bytes`, each `size` long. Those that are missing are zero, and what follows
/// a texel within its words is arbitrary.
#[inline(always)]
pub fn load_texels<S: Level>(bytes: &[u8], size: usize) -> [I32<S>; 4] {
    let needed = LANES * size + overhang(size);
    let mut padded;
    let bytes = if bytes.len() >= needed {
        bytes
    } else {
        padded = [0; LANES * LARGEST];
        padded[..bytes.len()].copy_from_slice(bytes);
        &padded
    };
    let (mut first, zero) = ([0; LANES], I32::splat(0));
    match size {
        1 => first.iter_mut().zip(&bytes[..LANES]).for_each(|(word, byte)| *word = (*byte).into()),
        2 => {
            let pairs = &bytes.as_chunks().0[..LANES];
            first.iter_mut().zip(pairs).for_each(|(word, pair)| *word = u16::from_le_bytes(*pair).into());
        }
        3 => return [I32::from_triples(&bytes.as_chunks().0[0]), zero, zero, zero],
        4 => first = cast::<[u8; 4 * LANES], _>(bytes.as_chunks().0[0]),
        8 => {
            let pairs: &[[u8; 16]] = &bytes.as_chunks().0[..8];
            let [a, b] = each!(i in 2 => I32::<S>::from_quads(each!(quad in 4 => cast(pairs[2 * quad + i]))));
            return [a.shuffle::<0x88>(b), a.shuffle::<0xdd>(b), zero, zero];
        }
        _ => {
            let words = gather_each::<S>(
                #[inline(always)]
                |lane| cast::<[u8; 16], _>(bytes[lane * size..].as_chunks().0[0]),
            );
            return each!(i in 4 => words[i].bits());
        }
    }
    [I32::from_words(&first), zero, zero, zero]
}

#[inline(always)]
fn store_sixteen<S: Level>(words: [I32<S>; 4], bytes: &mut [u8], size: usize) {
    let first = words[0].lanes().0;
    match size {
        1 => bytes[..LANES].iter_mut().zip(first).for_each(|(byte, word)| *byte = word as u8),
        2 => {
            let pairs = &mut bytes.as_chunks_mut().0[..LANES];
            pairs.iter_mut().zip(first).for_each(|(pair, word)| *pair = (word as u16).to_le_bytes());
        }
        3 => words[0].store_triples(&mut bytes.as_chunks_mut().0[0]),
        4 => bytes[..4 * LANES].copy_from_slice(cast_slice(&first)),
        8 => {
            let halves = [words[0].shuffle::<0x44>(words[1]), words[0].shuffle::<0xee>(words[1])];
            let halves = each!(i in 2 => halves[i].shuffle::<0xd8>(halves[i]).to_quads());
            let pairs: &mut [[u8; 16]] = &mut bytes.as_chunks_mut().0[..8];
            each!(quad in 4 => each!(i in 2 => pairs[2 * quad + i] = cast(halves[i][quad])));
        }
        _ => {
            let rows: [F32<S>; 4] = transpose(each!(i in 4 => words[i].as_float()));
            let rows = each!(i in 4 => rows[i].bits().to_quads());
            each!(quad in 4 => each!(i in 4 => bytes[(4 * quad + i) * size..].as_chunks_mut::<16>().0[0] = cast(rows[i][quad])));
        }
    }
}

/// The inverse of [`load_texels`]. It writes as many as fit, and may spoil the sixteen bytes after them.
#[inline(always)]
pub fn store_texels<S: Level>(words: [I32<S>; 4], bytes: &mut [u8], size: usize) {
    if bytes.len() >= LANES * size + overhang(size) {
        return store_sixteen(words, bytes, size);
    }
    let (mut padded, len) = ([0u32; LANES * LARGEST / 4], bytes.len().min(LANES * size));
    crate::out_of_line!(S, store_sixteen(words, cast_slice_mut(&mut padded), size));
    bytes[..len].copy_from_slice(&cast_slice(&padded)[..len]);
}
