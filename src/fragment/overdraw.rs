//! How many fragments fell on each pixel, for the diagnostic view.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::tile::{LANE_X, LANE_Y};
use crate::host::OutOfMemory;
use crate::simd::lanes_in;

#[derive(Debug)]
pub struct Overdraw {
    size: [usize; 2],
    /// From the bottom row up.
    counts: Vec<AtomicU32>,
}

impl Overdraw {
    pub fn new(width: usize, height: usize) -> Result<Self, OutOfMemory> {
        let mut counts = Vec::new();
        counts.try_reserve_exact(width * height)?;
        counts.resize_with(width * height, AtomicU32::default);
        Ok(Self { size: [width, height], counts })
    }

    fn cell(&self, x: usize, y: usize) -> Option<&AtomicU32> {
        self.counts.get(y * self.size[0] + x).filter(|_| x < self.size[0])
    }

    /// Counts the `live` lanes of the block whose lower left pixel is at `x`, `y`.
    #[cold]
    #[inline(never)]
    pub fn add(&self, x: usize, y: usize, live: u16) {
        for lane in lanes_in(live) {
            self.cell(x + LANE_X[lane] as usize, y + LANE_Y[lane] as usize)
                .map(|cell| cell.fetch_add(1, Relaxed));
        }
    }

    pub fn at(&self, x: usize, y: usize) -> u32 {
        self.cell(x, y).map_or(0, |cell| cell.load(Relaxed))
    }
}
