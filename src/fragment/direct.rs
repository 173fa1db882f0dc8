//! Writing interpolated colours straight to the only draw buffer, block by block.

use super::entry::QueuedBlock;
use super::interpolate::{Weights, color_fractions_at, linear_color_at, load_weights, weights_at};
use super::plan::{Plan, Shading};
use super::record::{Header, Info, Record};
use super::tile::Tile;
use crate::each;
use crate::framebuffer::Narrow;
use crate::simd::{BATCH, I32, Level, Mask};

/// How a queued primitive's blocks get their colours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Route {
    /// See `unweighted_color`.
    Unweighted,
    Perspective,
    /// By the stages of its plan, in batches of quads.
    Staged,
}

impl Route {
    #[inline(always)]
    pub fn of(plan: &Plan, record: Record) -> Self {
        match () {
            _ if !matches!(plan.shading, Shading::Direct) || record.has(Info::SMOOTH) => Self::Staged,
            _ if record.has(Info::UNWEIGHTED) => Self::Unweighted,
            _ => Self::Perspective,
        }
    }
}

/// The pixels of a block, for a record whose colour needs no weights.
#[inline(always)]
pub fn unweighted_color<S: Level>(header: &Header, tile: &Tile, block: usize) -> I32<S> {
    if !header.info.contains(Info::LINEAR_COLOR) {
        return I32::splat(header.color as i32);
    }
    linear_color_at(header, tile.doubled_pixels(block)).pack()
}

/// A queue's primitives.
pub(super) struct Direct<'a> {
    pub records: &'a [Record<'a>; QueuedBlock::MOST_PRIMITIVES],
    pub routes: &'a [Route; QueuedBlock::MOST_PRIMITIVES],
    /// See `TexelFormat::set_bits`.
    pub set_bits: u32,
}

impl Direct<'_> {
    #[inline(always)]
    fn put<S: Level>(&self, tile: &mut Tile, entry: QueuedBlock, color: I32<S>) {
        tile.put(entry.block(), color | self.set_bits as i32, Mask::from_bits(entry.live_lanes()));
    }

    /// Writes the leading entries that are not `Route::Staged`, and gives how many those were.
    #[inline(always)]
    pub fn write<S: Level>(&self, entries: &[QueuedBlock], tile: &mut Tile, weights: &mut Weights) -> usize {
        let mut done = 0;
        while let Some(&entry) = entries.get(done) {
            let header = self.records[entry.primitive()].header;
            let color = match self.routes[entry.primitive()] {
                Route::Unweighted => unweighted_color::<S>(header, tile, entry.block()),
                Route::Perspective => {
                    done += self.write_in_perspective::<S>(&entries[done..], tile, weights);
                    continue;
                }
                Route::Staged => break,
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
        entries: &[QueuedBlock],
        tile: &mut Tile,
        weights: &mut Weights,
    ) -> usize {
        let primitive = entries[0].primitive();
        let (record, mut count) = (self.records[primitive], 0);
        // Copies, which the compiler knows that no store changes.
        let (header, color) = (*record.header, *record.weighted_color());
        // Weights first and colours after, as two short loops overlap better than one long one.
        for &entry in entries.iter().take(BATCH).take_while(|entry| entry.primitive() == primitive) {
            let own = weights_at(&header, tile.distances::<S>(entry.block(), &header.origin));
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
