//! Writing interpolated colours straight to the only draw buffer, block by block.

use super::interpolate::{Weights, color_fractions_at, linear_color_at, load_weights, weights_at};
use super::queue::{block_of, primitive_of};
use super::record::{Header, Record, flag};
use super::{Pipeline, Tile};
use crate::each;
use crate::framebuffer::{Color, Narrow};
use crate::simd::{BATCH, I32, Level, Mask};

/// How a queued primitive's blocks get their colours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shading {
    /// See `simple_color`.
    Simple,
    Perspective,
    /// By the stages of its pipeline, in batches of quads.
    Staged,
}

impl Shading {
    #[inline(always)]
    pub fn of(pipeline: &Pipeline, record: Record) -> Self {
        match () {
            _ if !pipeline.plain || record.has(flag::SMOOTH) => Self::Staged,
            _ if record.has(flag::ONE_COLOR | flag::LINEAR_COLOR) => Self::Simple,
            _ => Self::Perspective,
        }
    }
}

/// The pixels of a block, for a record whose colour needs no weights.
#[inline(always)]
pub fn simple_color<S: Level>(header: &Header, tile: &Tile, block: usize) -> I32<S> {
    if header.info & flag::LINEAR_COLOR == 0 {
        return I32::splat(header.color as i32);
    }
    linear_color_at(header, tile.doubled_pixels(block)).pack()
}

/// A queue's primitives.
pub(super) struct Plain<'a> {
    pub records: &'a [Record<'a>; 256],
    pub shadings: &'a [Shading; 256],
    /// See `Pipeline::set_bits`.
    pub set_bits: u32,
}

impl Plain<'_> {
    #[inline(always)]
    fn put<S: Level>(&self, tile: &mut Tile, entry: u32, color: I32<S>) {
        tile.put(block_of(entry), color | self.set_bits as i32, Mask::from_bits(entry as u16));
    }

    /// Writes the leading entries that are not `Shading::Staged`, and gives how many those were.
    #[inline(always)]
    pub fn write<S: Level>(&self, entries: &[u32], tile: &mut Tile, weights: &mut Weights) -> usize {
        let mut done = 0;
        while let Some(&entry) = entries.get(done) {
            let header = self.records[primitive_of(entry)].header;
            let color = match self.shadings[primitive_of(entry)] {
                Shading::Simple => simple_color::<S>(header, tile, block_of(entry)),
                Shading::Perspective => {
                    done += self.write_in_perspective::<S>(&entries[done..], tile, weights);
                    continue;
                }
                Shading::Staged => break,
            };
            self.put(tile, entry, color);
            done += 1;
        }
        done
    }

    /// Writes some of the leading entries of one primitive, and gives how many.
    #[inline(always)]
    fn write_in_perspective<S: Level>(
        &self,
        entries: &[u32],
        tile: &mut Tile,
        weights: &mut Weights,
    ) -> usize {
        let primitive = primitive_of(entries[0]);
        let (record, mut count) = (self.records[primitive], 0);
        // Copies, which the compiler knows that no store changes.
        let (header, color) = (*record.header, *record.weighted_color());
        // Weights first and colours after, as two short loops overlap better than one long one.
        for &entry in entries.iter().take(BATCH).take_while(|entry| primitive_of(**entry) == primitive) {
            let own = weights_at(&header, tile.distances::<S>(block_of(entry), &header.origin));
            each!(i in 2 => weights[i][count % BATCH] = own[i].lanes());
            count += 1;
        }
        for (index, &entry) in entries[..count].iter().enumerate() {
            let fractions = color_fractions_at(&color, load_weights::<S>(weights, index % BATCH));
            self.put(tile, entry, Narrow::white().scaled(fractions).pack());
        }
        count
    }
}
