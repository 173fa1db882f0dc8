//! Rows of 32-bit pixels, with clears that are put off until something needs the memory.

use std::ops::Range;

use super::footprints::Footprints;
use super::{Edge, Rect, SAMPLES, average_color};
use crate::host::{OutOfMemory, Words, try_zeroed};

/// The side of a tile, in pixels.
pub const TILE: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TileContent {
    /// Whatever is in memory.
    Pixels,
    /// One value, which memory does not hold yet.
    Pending(u32),
    /// One value, which memory holds.
    Solid(u32),
}

impl TileContent {
    #[inline]
    pub fn clear_to(&mut self, value: u32) {
        if *self != Self::Solid(value) {
            *self = Self::Pending(value);
        }
    }
}

/// The storage of every buffer and texture level. Layers are a 3D texture's slices, or samples.
pub struct Plane {
    width: usize,
    height: usize,
    layers: usize,
    stride: usize,
    /// The top row comes first in memory, as window systems want.
    top_down: bool,
    words: Words,
    /// By layer, row and column. Empty until the plane is drawn to, which means all `Pixels`.
    tiles: Vec<TileContent>,
    /// Dropped by every write.
    footprints: Footprints,
}

impl Plane {
    /// Zeros, in tight rows from the bottom up. A spare word at the end lets a sampler read in pairs.
    pub fn new(width: usize, height: usize, layers: usize) -> Result<Self, OutOfMemory> {
        let len = width.checked_mul(height).and_then(|area| area.checked_mul(layers)).ok_or(OutOfMemory)?;
        let words = Words::new(len.saturating_add(2))?;
        Ok(Self {
            width,
            height,
            layers,
            stride: width,
            top_down: false,
            words,
            tiles: Vec::new(),
            footprints: Footprints::default(),
        })
    }

    /// One layer over `words`, top row first, with rows `stride` words apart.
    pub fn top_down(width: usize, height: usize, stride: usize, words: Words) -> Self {
        assert!(stride >= width && words.len() >= stride * height);
        Self {
            width,
            height,
            layers: 1,
            stride,
            top_down: true,
            words,
            tiles: Vec::new(),
            footprints: Footprints::default(),
        }
    }

    pub fn try_clone(&self) -> Result<Self, OutOfMemory> {
        let mut words = Words::new(self.words.len())?;
        words.copy_from_slice(&self.words);
        Ok(Self { words, tiles: self.tiles.clone(), footprints: Footprints::default(), ..*self })
    }

    #[inline(always)]
    pub fn width(&self) -> usize {
        self.width
    }

    #[inline(always)]
    pub fn height(&self) -> usize {
        self.height
    }

    #[inline(always)]
    pub fn layers(&self) -> usize {
        self.layers
    }

    pub fn bounds(&self) -> Rect {
        Rect::of_size(self.width, self.height)
    }

    /// The memory as it is: right only once the plane is settled.
    #[inline(always)]
    pub fn words(&self) -> &[u32] {
        &self.words
    }

    /// The copy for bilinear filtering, if this texture level has earned one.
    #[inline]
    pub fn footprints(&self, edges: [Edge; 2]) -> Option<&[u8]> {
        self.footprints.get(&self.words, self.width, self.height, edges)
    }

    /// All the memory, for writing.
    pub fn words_mut(&mut self) -> &mut [u32] {
        self.footprints = Footprints::default();
        self.settle();
        self.tiles.clear();
        &mut self.words
    }

    /// Where row `y` starts in memory.
    #[inline(always)]
    pub fn row_start(&self, layer: usize, y: usize) -> usize {
        (layer * self.height + if self.top_down { self.height - 1 - y } else { y }) * self.stride
    }

    /// How far it is in memory from a row to the one above it.
    pub fn row_step(&self) -> isize {
        if self.top_down { -(self.stride as isize) } else { self.stride as isize }
    }

    /// The index of a tile among the contents that [`Self::parts_for_drawing`] gives.
    #[inline]
    pub fn tile_index(&self, layer: usize, column: usize, row: usize) -> usize {
        (layer * self.height.div_ceil(TILE) + row) * self.width.div_ceil(TILE) + column
    }

    /// The memory and the tiles' contents, which the renderer keeps in step.
    pub fn parts_for_drawing(&mut self) -> (&mut [u32], &mut [TileContent]) {
        self.footprints = Footprints::default();
        self.tiles.resize(self.tile_index(self.layers, 0, 0), TileContent::Pixels);
        (&mut self.words, &mut self.tiles)
    }

    /// Sets every pixel, lazily.
    pub fn fill(&mut self, value: u32) {
        self.parts_for_drawing().1.fill(TileContent::Pending(value));
    }

    /// Carries out the clears that were put off.
    pub fn settle(&mut self) {
        for layer in 0..self.layers {
            self.settle_tiles(layer, self.bounds(), |value, _| Some(TileContent::Solid(value)));
        }
    }

    /// Fills each pending tile under `rect` with its value, unless `after` says it is not needed.
    fn settle_tiles(&mut self, layer: usize, rect: Rect, after: impl Fn(u32, Rect) -> Option<TileContent>) {
        if self.tiles.is_empty() || rect.is_empty() {
            return;
        }
        for row in tiles_over(rect.y0, rect.y1) {
            for column in tiles_over(rect.x0, rect.x1) {
                let index = self.tile_index(layer, column, row);
                let (TileContent::Pending(value) | TileContent::Solid(value)) = self.tiles[index] else {
                    continue;
                };
                let size = TILE as i32;
                let tile =
                    Rect::new(column as i32 * size, row as i32 * size, size, size).intersect(self.bounds());
                let content = after(value, tile);
                if content.is_some() && self.tiles[index] == TileContent::Pending(value) {
                    for y in tile.y0..tile.y1 {
                        let start = self.row_start(layer, y as usize) + tile.x0 as usize;
                        self.words[start..][..tile.width()].fill(value);
                    }
                }
                self.tiles[index] = content.unwrap_or(TileContent::Pixels);
            }
        }
    }

    /// The tiles that `len` pixels of row `y` from `x` on lie in, by column. Empty if all are `Pixels`.
    fn tiles_of_row(&self, layer: usize, x: usize, y: usize, len: usize) -> (Range<usize>, &[TileContent]) {
        let columns = tiles_over(x as i32, (x + len) as i32);
        let first = self.tile_index(layer, columns.start, y / TILE);
        (columns.clone(), self.tiles.get(first..first + columns.len()).unwrap_or_default())
    }

    /// `len` pixels of row `y` from `x` on, if memory is up to date there.
    pub fn settled_row(&self, layer: usize, x: usize, y: usize, len: usize) -> Option<&[u32]> {
        let is_pending = |tile: &TileContent| matches!(tile, TileContent::Pending(_));
        (!self.tiles_of_row(layer, x, y, len).1.iter().any(is_pending))
            .then(|| &self.words[self.row_start(layer, y) + x..][..len])
    }

    /// Fills `out` from row `y`, from `x` on.
    pub fn copy_row(&self, layer: usize, x: usize, y: usize, out: &mut [u32]) {
        if let Some(row) = self.settled_row(layer, x, y, out.len()) {
            return out.copy_from_slice(row);
        }
        let (columns, tiles) = self.tiles_of_row(layer, x, y, out.len());
        let stored = &self.words[self.row_start(layer, y) + x..];
        for (column, tile) in columns.zip(tiles) {
            let span = (column * TILE).saturating_sub(x)..((column + 1) * TILE - x).min(out.len());
            match tile {
                TileContent::Pending(value) => out[span].fill(*value),
                _ => out[span.clone()].copy_from_slice(&stored[span]),
            }
        }
    }

    /// The part of row `y` from `x` on that is as long as `spare`: borrowed from memory if that is up
    /// to date, else put together in `spare`.
    pub fn row<'a>(&'a self, layer: usize, x: usize, y: usize, spare: &'a mut [u32]) -> &'a [u32] {
        self.settled_row(layer, x, y, spare.len()).unwrap_or_else(|| {
            self.copy_row(layer, x, y, spare);
            spare
        })
    }

    /// Like [`Self::copy_row`], for the average of a multisampled plane's colours.
    pub fn average_row(&self, x: usize, y: usize, out: &mut [u32]) {
        let mut spares = [[0; 4 * TILE]; SAMPLES];
        for (x, out) in (x..).step_by(4 * TILE).zip(out.chunks_mut(4 * TILE)) {
            let mut layers = 0..;
            let [a, b, c, d] = spares
                .each_mut()
                .map(|spare| self.row(layers.next().unwrap_or(0), x, y, &mut spare[..out.len()]));
            for ((((pixel, a), b), c), d) in out.iter_mut().zip(a).zip(b).zip(c).zip(d) {
                *pixel = average_color([*a, *b, *c, *d]);
            }
        }
    }

    /// A copy of the pixels of `rect`, which lies within the plane, bottom row first.
    pub fn read(&self, layer: usize, rect: Rect) -> Result<Vec<u32>, OutOfMemory> {
        let mut pixels = try_zeroed(rect.width() * rect.height())?;
        for (y, row) in (rect.y0..).zip(pixels.chunks_exact_mut(rect.width().max(1))) {
            self.copy_row(layer, rect.x0 as usize, y as usize, row);
        }
        Ok(pixels)
    }

    /// The rows of `rect`, which lies within the plane, from the bottom up. With `overwrite`, the caller
    /// replaces every pixel, so their old values are unspecified.
    pub fn rows_mut(&mut self, layer: usize, rect: Rect, overwrite: bool) -> Vec<&mut [u32]> {
        if rect.is_empty() {
            return Vec::new();
        }
        self.footprints = Footprints::default();
        self.settle_tiles(layer, rect, |_, tile| {
            (!overwrite || !rect.contains(tile)).then_some(TileContent::Pixels)
        });
        let first = self.row_start(layer, if self.top_down { rect.y1 - 1 } else { rect.y0 } as usize);
        let rows = self.words[first..].chunks_mut(self.stride).take(rect.height());
        let mut rows: Vec<_> = rows.map(|row| &mut row[rect.x0 as usize..rect.x1 as usize]).collect();
        if self.top_down {
            rows.reverse();
        }
        rows
    }
}

fn tiles_over(start: i32, end: i32) -> Range<usize> {
    start as usize / TILE..(end as usize).div_ceil(TILE)
}
