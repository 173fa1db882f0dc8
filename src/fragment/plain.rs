//! Writing interpolated colours straight to the only draw buffer, block by block.

use super::interpolate::{Dividing, color_fractions_at, linear_color_at};
use super::queue::{block_of, primitive_of};
use super::record::{Record, flag};
use super::{Pipeline, Tile};
use crate::framebuffer::{Color, Narrow};
use crate::simd::{I32, Level, Mask};

/// How a queued primitive's blocks get their colours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shading {
    OneColor,
    Linear,
    Perspective,
    /// By the stages of its pipeline, in batches of quads.
    Staged,
}

impl Shading {
    #[inline(always)]
    pub fn of(pipeline: &Pipeline, record: Record) -> Self {
        match () {
            _ if !pipeline.plain || record.has(flag::SMOOTH) => Self::Staged,
            _ if record.has(flag::LINEAR_COLOR) => Self::Linear,
            _ if record.has(flag::ONE_COLOR) => Self::OneColor,
            _ => Self::Perspective,
        }
    }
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
        let (pixels, color) = (&mut tile.colors[0][block_of(entry)], color | self.set_bits as i32);
        *pixels = color.when(Mask::from_bits(entry as u16), I32::load(pixels)).lanes();
    }

    /// Writes the leading entries that are not `Shading::Staged`, and gives how many those were.
    #[inline(always)]
    pub fn write<S: Level>(&self, entries: &[u32], tile: &mut Tile) -> usize {
        let mut done = 0;
        while let Some(&entry) = entries.get(done) {
            let header = self.records[primitive_of(entry)].header;
            let color = match self.shadings[primitive_of(entry)] {
                Shading::OneColor => I32::<S>::splat(header.color as i32),
                Shading::Linear => linear_color_at(header, tile.doubled_pixels(block_of(entry))).pack(),
                Shading::Perspective => {
                    done += self.write_in_perspective::<S>(&entries[done..], tile);
                    continue;
                }
                Shading::Staged => break,
            };
            self.put(tile, entry, color);
            done += 1;
        }
        done
    }

    #[inline(always)]
    fn start_weights<S: Level>(&self, tile: &Tile, entry: u32) -> Dividing<S> {
        let header = self.records[primitive_of(entry)].header;
        Dividing::start(header, tile.distances(block_of(entry), &header.origin))
    }

    #[inline(always)]
    fn write_in_perspective<S: Level>(&self, entries: &[u32], tile: &mut Tile) -> usize {
        let (mut done, mut dividing) = (0, self.start_weights::<S>(tile, entries[0]));
        loop {
            let (entry, weights) = (entries[done], dividing.finish());
            done += 1;
            let next = entries.get(done).filter(|next| self.shadings[primitive_of(**next)] == Shading::Perspective);
            dividing = self.start_weights(tile, *next.unwrap_or(&entry));
            let fractions = color_fractions_at(self.records[primitive_of(entry)], weights);
            self.put(tile, entry, Narrow::white().scaled(fractions).pack());
            if next.is_none() {
                return done;
            }
        }
    }
}
