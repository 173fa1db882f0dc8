//! Scales and mirrors rows of texels.

use bytemuck::{cast_slice, cast_slice_mut};

use crate::each;
use crate::format::Encoding;
use crate::simd::{I32, Kernel, LANES, Level, Vec4, dispatch};

/// For one destination column or row: the two source ones, and the second's weight of 256.
pub type Tap = ([usize; 2], u32);

/// The taps of a destination row's pixels.
pub struct Stretch {
    /// Sixteen pixels' first columns, second columns and weights.
    groups: Vec<[[u32; LANES]; 3]>,
}

impl Stretch {
    pub fn new(taps: &[Tap]) -> Self {
        let group = |taps: &[Tap]| {
            let mut group = [[0; LANES]; 3];
            for (lane, &([first, second], weight)) in taps.iter().enumerate() {
                [group[0][lane], group[1][lane], group[2][lane]] = [first as u32, second as u32, weight];
            }
            group
        };
        Self { groups: taps.chunks(LANES).map(group).collect() }
    }

    fn taps(&self) -> impl Iterator<Item = [usize; 3]> {
        self.groups.iter().flat_map(|group| (0..LANES).map(|lane| each!(i in 3 => group[i][lane] as usize)))
    }

    fn copy_texels<const SIZE: usize>(&self, row: &[u8], out: &mut [u8]) {
        let row = row.as_chunks::<SIZE>().0;
        out.as_chunks_mut()
            .0
            .iter_mut()
            .zip(self.taps())
            .for_each(|(texel, [first, ..])| *texel = row[first]);
    }

    /// Takes each pixel's first tap from `row`. Both rows are aligned as their texels are.
    pub fn nearest(&self, texel_bytes: usize, row: &[u8], out: &mut [u8]) {
        match texel_bytes {
            1 => self.copy_texels::<1>(row, out),
            2 => self.copy_texels::<2>(row, out),
            4 => {
                dispatch(Row { stretch: self, lower: cast_slice(row), upper: None, out: cast_slice_mut(out) })
            }
            8 => self.copy_texels::<8>(row, out),
            _ => self.copy_texels::<16>(row, out),
        }
    }

    /// Filters words of four bytes between two rows, of which the second has this weight.
    pub fn linear(&self, [lower, upper]: [&[u8]; 2], weight: u32, out: &mut [u8]) {
        dispatch(Row {
            stretch: self,
            lower: cast_slice(lower),
            upper: Some((cast_slice(upper), weight)),
            out: cast_slice_mut(out),
        });
    }

    /// The same in floats, for any other encoding.
    pub fn linear_floats(&self, encoding: Encoding, rows: [&[u8]; 2], weight: u32, out: &mut [Vec4]) {
        let [mut colors, upper] = rows.map(|row| {
            let mut colors = vec![Vec4::default(); row.len() / usize::from(encoding.bytes)];
            encoding.decode_row(row, &mut colors);
            colors
        });
        let mix =
            |a: Vec4, b: Vec4, weight: usize| each!(i in 4 => a[i] + (b[i] - a[i]) * (weight as f32 / 256.0));
        colors.iter_mut().zip(upper).for_each(|(color, upper)| *color = mix(*color, upper, weight as usize));
        out.iter_mut()
            .zip(self.taps())
            .for_each(|(pixel, [left, right, weight])| *pixel = mix(colors[left], colors[right], weight));
    }
}

#[inline(always)]
fn mix<S: Level>(a: I32<S>, b: I32<S>, weight: I32<S>) -> I32<S> {
    let (of_a, of_b) = ((I32::splat(256) - weight).repeat_low16(), weight.repeat_low16());
    let [even, odd] = each!(byte in 2 => {
        let [a, b] = each!(i in 2 => [a, b][i].shr_unsigned(8 * byte as u32) & 0x00ff_00ff);
        (a.mul16(of_a) + b.mul16(of_b) + 0x80_0080).shr16(8)
    });
    even | odd << 8
}

struct Row<'a> {
    stretch: &'a Stretch,
    lower: &'a [u32],
    upper: Option<(&'a [u32], u32)>,
    out: &'a mut [u32],
}

impl Kernel for Row<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        for (out, group) in self.out.chunks_mut(LANES).zip(&self.stretch.groups) {
            let [left, right, across] = each!(i in 3 => I32::<S>::from_words(&group[i]));
            let mut pixels = I32::gather(self.lower, left);
            if let Some((upper, up)) = self.upper {
                let above = mix(I32::gather(upper, left), I32::gather(upper, right), across);
                pixels =
                    mix(mix(pixels, I32::gather(self.lower, right), across), above, I32::splat(up as i32));
            }
            match out.first_chunk_mut() {
                Some(whole) => *whole = pixels.lanes().0,
                None => out.copy_from_slice(&pixels.lanes().0[..out.len()]),
            }
        }
    }
}
