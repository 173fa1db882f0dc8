//! Scales and mirrors rows of stored words.

use crate::each;
use crate::simd::{I32, Kernel, LANES, Level, dispatch};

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

    /// Takes each pixel's first tap from `row`.
    pub fn nearest(&self, row: &[u32], out: &mut [u32]) {
        dispatch(Row { stretch: self, lower: row, upper: None, out });
    }

    /// Filters colours between two rows, of which the second has this weight.
    pub fn linear(&self, [lower, upper]: [&[u32]; 2], weight: u32, out: &mut [u32]) {
        dispatch(Row { stretch: self, lower, upper: Some((upper, weight)), out });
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
