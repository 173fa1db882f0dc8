//! Multisampling: a pixel is shaded once, and its colour goes to each sample that is covered.

use std::ops::{BitAnd, BitOr, Not};

use super::entry::Quads;
use super::tile::SAMPLE_OFFSETS;
use crate::each;
use crate::framebuffer::SAMPLES;
use crate::simd::{F32, Level, Mask};

/// For each sample, the lanes of a block or a vector that have it.
#[derive(Clone, Copy, Default, PartialEq, bytemuck::Zeroable)]
pub struct SampleMasks(u64);

const EACH_SAMPLE: u64 = 0x0001_0001_0001_0001;

impl SampleMasks {
    #[inline(always)]
    pub fn new(lanes: [u16; SAMPLES]) -> Self {
        let [a, b, c, d] = each!(i in 4 => u64::from(lanes[i]) << (16 * i));
        Self(a | b | c | d)
    }

    #[inline(always)]
    pub fn alike(lanes: u16) -> Self {
        Self(u64::from(lanes) * EACH_SAMPLE)
    }

    #[inline(always)]
    pub fn lanes(self, sample: usize) -> u16 {
        (self.0 >> (16 * sample)) as u16
    }

    /// The lanes that have any sample.
    #[inline(always)]
    pub fn any(self) -> u16 {
        let pairs = self.0 | self.0 >> 32;
        (pairs | pairs >> 16) as u16
    }

    /// The lanes that have some samples, but not all.
    #[inline(always)]
    pub(super) fn partial(self) -> u16 {
        Self(self.0 ^ Self::alike(self.lanes(0)).0).any()
    }

    /// Those of a vector, from those of the queue's entries.
    #[inline(always)]
    pub(super) fn of_quads(quads: &Quads, by_entry: &[Self; Quads::MOST_ENTRIES]) -> Self {
        let [a, b, c, d] = each!(i in 4 => (by_entry[quads.entry(i)].0 >> (quads.index(i) % 4 * 4) & (15 * EACH_SAMPLE)) << (4 * i));
        Self(a | b | c | d) & Self::alike(quads.live())
    }

    /// From the pixel's centre to a place that is covered.
    #[inline(always)]
    pub(super) fn centroid<S: Level>(self) -> [F32<S>; 2] {
        let mut offset = [F32::splat(0.0); 2];
        for (sample, own) in SAMPLE_OFFSETS.iter().enumerate() {
            let lanes = Mask::from_bits(self.lanes(sample) & self.partial());
            offset = each!(i in 2 => F32::splat(own[i] as f32 / 256.0).when(lanes, offset[i]));
        }
        offset
    }
}

impl BitAnd for SampleMasks {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for SampleMasks {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Not for SampleMasks {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(!self.0)
    }
}
