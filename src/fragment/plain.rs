//! Writing interpolated colours straight to the only draw buffer, block by block.

use super::interpolate::{component_at, linear_color_at};
use super::queue::{block_of, primitive_of};
use super::record::{Record, flag};
use super::{Pipeline, Tile};
use crate::each;
use crate::framebuffer::{Color, Narrow};
use crate::simd::{F32, I32, Level, Mask};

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
                Shading::Perspective if self.set_bits >> 24 == 255 => {
                    done += self.write_in_perspective::<S, 3>(&entries[done..], tile);
                    continue;
                }
                Shading::Perspective => {
                    done += self.write_in_perspective::<S, 4>(&entries[done..], tile);
                    continue;
                }
                Shading::Staged => break,
            };
            self.put(tile, entry, color);
            done += 1;
        }
        done
    }

    /// A block's distances from its record's origin, and w.
    #[inline(always)]
    fn locate<S: Level>(&self, tile: &Tile, entry: u32) -> ([F32<S>; 2], F32<S>) {
        let header = self.records[primitive_of(entry)].header;
        let distances = tile.distances(block_of(entry), &header.origin);
        (distances, header.reciprocal_w.at(distances).recip())
    }

    #[inline(always)]
    fn write_in_perspective<S: Level, const CHANNELS: usize>(&self, entries: &[u32], tile: &mut Tile) -> usize {
        let (mut done, mut ahead) = (0, self.locate::<S>(tile, entries[0]));
        loop {
            let (entry, (distances, w)) = (entries[done], ahead);
            done += 1;
            let next = entries.get(done).filter(|next| self.shadings[primitive_of(**next)] == Shading::Perspective);
            let record = self.records[primitive_of(entry)];
            let weights = each!(i in 2 => record.header.weights[i].at(distances) * w);
            // The next block's division runs while this one is shaded.
            ahead = self.locate(tile, *next.unwrap_or(&entry));
            let varying = record.varying(0);
            let channels = each!(i in 4 => if i < CHANNELS { component_at(varying, i, weights) } else { F32::splat(0.0) });
            self.put(tile, entry, Narrow::pack_scaled(channels));
            if next.is_none() {
                return done;
            }
        }
    }
}
