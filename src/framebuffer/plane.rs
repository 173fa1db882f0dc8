//! Rows of texels, with clears that are put off until something needs the memory.

use std::ops::Range;

use bytemuck::{Pod, bytes_of, cast_slice, cast_slice_mut};

use super::footprints::Footprints;
use super::{Edge, Rect, SAMPLES};
use crate::format::Texel;
use crate::host::{OutOfMemory, Words, try_zeroed};
use crate::ir::READABLE_BYTES;

/// The side of a tile, in pixels.
pub const TILE: usize = 64;
/// A tile is made of blocks of 4x4 pixels.
pub const BLOCKS_ACROSS: usize = TILE / 4;

/// For each row of a tile's blocks, a bit for each block.
pub type BlockSet = [u16; BLOCKS_ACROSS];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TileContent {
    /// Whatever is in memory. In a multisampled plane, the first layer stands for all.
    Pixels,
    /// One value, which memory does not hold yet.
    Pending(Texel),
    /// One value, which memory holds.
    Solid(Texel),
    /// Like `Pixels`, but in these blocks each sample is in its own layer.
    Split(BlockSet),
}

impl TileContent {
    #[inline]
    pub fn clear_to(&mut self, value: Texel) {
        if *self != Self::Solid(value) {
            *self = Self::Pending(value);
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Arrangement {
    /// The layers are a 3D texture's slices. Each row is followed by a copy of its first texel, so that a
    /// lookup that repeats finds any two neighbours side by side.
    Texture,
    /// The layers are samples. Each `SAMPLES` of them share one `TileContent`.
    Samples,
    Flat,
    /// The top row comes first in memory, as window systems want.
    TopDown,
}

/// The storage of every buffer and texture level. Its rows are lent as slices of any type that a texel is
/// a whole number of.
pub struct Plane {
    width: usize,
    height: usize,
    layers: usize,
    texel_bytes: usize,
    /// In texels.
    stride: usize,
    arrangement: Arrangement,
    words: Words,
    /// By layer, row and column. Empty until the plane is drawn to, which means all `Pixels`.
    tiles: Vec<TileContent>,
    /// For each layer that was written since the plane was settled, a rectangle around the changes.
    unsettled: Vec<(usize, Rect)>,
    /// See [`Self::split_blocks`].
    split_blocks: Vec<u16>,
    footprints: Footprints,
}

/// Fills `bytes` with texels of this value and size.
fn fill(bytes: &mut [u8], value: Texel, size: usize) {
    let pattern: [u8; 16] = std::array::from_fn(|byte| bytes_of(&value)[byte & (size - 1)]);
    let (whole, rest) = bytes.as_chunks_mut();
    whole.fill(pattern);
    rest.copy_from_slice(&pattern[..rest.len()]);
}

impl Plane {
    fn over(
        words: Words,
        [width, height, layers]: [usize; 3],
        texel_bytes: usize,
        stride: usize,
        arrangement: Arrangement,
    ) -> Self {
        Self {
            width,
            height,
            layers,
            texel_bytes,
            stride,
            arrangement,
            words,
            tiles: Vec::new(),
            unsettled: Vec::new(),
            split_blocks: Vec::new(),
            footprints: Footprints::default(),
        }
    }

    fn zeros(
        size: [usize; 3],
        texel_bytes: usize,
        stride: usize,
        arrangement: Arrangement,
    ) -> Result<Self, OutOfMemory> {
        let bytes = [size[1], size[2], texel_bytes].into_iter().try_fold(stride, usize::checked_mul);
        // Lookups have 32-bit offsets, and read past the last texel.
        let bytes = bytes
            .and_then(|bytes| u32::try_from(bytes.checked_add(READABLE_BYTES)?).ok())
            .ok_or(OutOfMemory)?;
        Ok(Self::over(Words::new(bytes.div_ceil(4) as usize)?, size, texel_bytes, stride, arrangement))
    }

    /// Zeros, in tight rows from the bottom up.
    pub fn new(
        [width, height]: [usize; 2],
        texel_bytes: usize,
        multisampled: bool,
    ) -> Result<Self, OutOfMemory> {
        let (layers, arrangement) =
            if multisampled { (SAMPLES, Arrangement::Samples) } else { (1, Arrangement::Flat) };
        Self::zeros([width, height, layers], texel_bytes, width, arrangement)
    }

    pub fn for_multisample_texture(
        [width, height, layers]: [usize; 3],
        texel_bytes: usize,
    ) -> Result<Self, OutOfMemory> {
        let plane = Self::zeros([width, height, layers * SAMPLES], texel_bytes, width, Arrangement::Samples)?;
        let block_rows = layers * height.div_ceil(TILE) * BLOCKS_ACROSS;
        Ok(Self {
            split_blocks: try_zeroed(block_rows * width.div_ceil(TILE) + READABLE_BYTES / 2)?,
            ..plane
        })
    }

    pub fn for_texture(size: [usize; 3], texel_bytes: usize) -> Result<Self, OutOfMemory> {
        // Long rows start on cache lines.
        let stride = (size[0] + 1).next_multiple_of(if size[0] >= 256 { 16 } else { 1 });
        Self::zeros(size, texel_bytes, stride, Arrangement::Texture)
    }

    /// For [`Self::top_down`], so that rows start on a cache line.
    pub fn shared_stride(width: usize) -> usize {
        width.next_multiple_of(16)
    }

    /// One layer of words over `words`, top row first, with rows `stride` words apart.
    pub fn top_down(width: usize, height: usize, stride: usize, words: Words) -> Self {
        assert!(stride >= width && words.len() >= stride * height);
        Self::over(words, [width, height, 1], size_of::<u32>(), stride, Arrangement::TopDown)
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

    #[inline(always)]
    pub fn texel_bytes(&self) -> usize {
        self.texel_bytes
    }

    /// In texels.
    #[inline(always)]
    pub fn stride(&self) -> usize {
        self.stride
    }

    pub fn is_multisampled(&self) -> bool {
        self.arrangement == Arrangement::Samples
    }

    /// How many layers share their tiles' contents.
    #[inline]
    pub fn samples(&self) -> usize {
        if self.is_multisampled() { SAMPLES } else { 1 }
    }

    /// Of a settled plane, for lookups: the rows of each tile's `BlockSet`, laid out as the blocks are, and room
    /// to read on. Empty unless it is a multisample texture's.
    pub fn split_blocks(&self) -> &[u16] {
        &self.split_blocks
    }

    fn list_split_blocks(&mut self, layer: usize, rect: Rect) {
        let across = self.width.div_ceil(TILE);
        for (index, _) in self.tiles_under(layer, rect) {
            let blocks = if let TileContent::Split(blocks) = self.tiles[index] { blocks } else { [0; _] };
            let first = index / across * BLOCKS_ACROSS * across + index % across;
            self.split_blocks[first..]
                .iter_mut()
                .step_by(across)
                .zip(blocks)
                .for_each(|(own, row)| *own = row);
        }
    }

    pub fn bounds(&self) -> Rect {
        Rect::of_size(self.width, self.height)
    }

    /// The memory as it is: right only once the plane is settled.
    #[inline(always)]
    pub fn words(&self) -> &[u32] {
        &self.words
    }

    /// The copy for bilinear filtering, if this texture level of words has earned one.
    #[inline]
    pub fn footprints(&self, edges: [Edge; 2]) -> Option<&[u8]> {
        self.footprints.get(&self.words, [self.width, self.height], self.stride, edges)
    }

    /// Where row `y` starts in memory, in texels.
    #[inline(always)]
    pub fn row_start(&self, layer: usize, y: usize) -> usize {
        let y = if self.arrangement == Arrangement::TopDown { self.height - 1 - y } else { y };
        (layer * self.height + y) * self.stride
    }

    /// How many texels it is in memory from a row to the one above it.
    pub fn row_step(&self) -> isize {
        if self.arrangement == Arrangement::TopDown { -(self.stride as isize) } else { self.stride as isize }
    }

    /// Where some texels of a row lie among the plane's bytes.
    #[inline]
    fn byte_range(&self, layer: usize, xs: Range<usize>, y: usize) -> Range<usize> {
        let start = self.row_start(layer, y);
        (start + xs.start) * self.texel_bytes..(start + xs.end) * self.texel_bytes
    }

    /// The memory of some texels of a row, whether or not it is up to date.
    #[inline]
    pub fn stored(&self, layer: usize, xs: Range<usize>, y: usize) -> &[u8] {
        &cast_slice(&self.words)[self.byte_range(layer, xs, y)]
    }

    /// The index of a tile among the contents that [`Self::parts_for_drawing`] gives.
    #[inline]
    pub fn tile_index(&self, layer: usize, column: usize, row: usize) -> usize {
        (layer / self.samples() * self.height.div_ceil(TILE) + row) * self.width.div_ceil(TILE) + column
    }

    /// `layer` is that of the first sample.
    pub fn note_write(&mut self, layer: usize, rect: Rect) {
        let rect = rect.intersect(self.bounds());
        match self.unsettled.last_mut() {
            _ if rect.is_empty() => {}
            Some((last, changed)) if *last == layer => *changed = changed.around(rect),
            _ => self.unsettled.push((layer, rect)),
        }
    }

    /// The memory and the tiles' contents. The renderer keeps them in step, and notes what it writes.
    pub fn parts_for_drawing(&mut self) -> (&mut [u32], &mut [TileContent]) {
        let count = self.tile_index(self.layers - 1, 0, self.height.div_ceil(TILE));
        self.tiles.resize(count, TileContent::Pixels);
        (&mut self.words, &mut self.tiles)
    }

    /// Sets every pixel, lazily.
    pub fn fill(&mut self, value: Texel) {
        if self.layers > 0 {
            self.parts_for_drawing().1.fill(TileContent::Pending(value));
        }
        for layer in (0..self.layers).step_by(self.samples()) {
            self.note_write(layer, self.bounds());
        }
    }

    /// Brings the memory up to date, as lookups and screens need it. That costs what was written since last time.
    pub fn settle(&mut self) {
        while let Some((layer, rect)) = self.unsettled.pop() {
            self.settle_tiles(layer, rect, |value, _| Some(TileContent::Solid(value)));
            if !self.split_blocks.is_empty() {
                self.list_split_blocks(layer, rect);
            }
            if self.arrangement == Arrangement::Texture {
                self.repeat_first_column(layer, rect);
                self.footprints.follow(&self.words, [self.width, self.height], self.stride, rect);
            }
        }
    }

    /// Settles it if it is a texture's, as a draw may sample that next.
    pub fn end_writing(&mut self) {
        if self.arrangement == Arrangement::Texture || !self.split_blocks.is_empty() {
            self.settle();
        }
    }

    fn repeat_first_column(&mut self, layer: usize, changed: Rect) {
        if changed.x0 > 0 {
            return;
        }
        let size = self.texel_bytes;
        for y in changed.y0..changed.y1 {
            let start = self.row_start(layer, y as usize) * size;
            cast_slice_mut::<_, u8>(&mut self.words)
                .copy_within(start..start + size, start + self.width * size);
        }
    }

    /// The index and the pixels of each tile that `rect` touches.
    fn tiles_under(&self, layer: usize, rect: Rect) -> impl Iterator<Item = (usize, Rect)> + use<> {
        let first = self.tile_index(layer, 0, 0);
        let across = self.width.div_ceil(TILE);
        let bounds = self.bounds();
        let size = TILE as i32;
        tiles_over(rect.y0, rect.y1).flat_map(move |row| {
            tiles_over(rect.x0, rect.x1).map(move |column| {
                (
                    first + row * across + column,
                    Rect::new(column as i32 * size, row as i32 * size, size, size).intersect(bounds),
                )
            })
        })
    }

    /// Fills each pending tile under `rect` with its value, unless `after` says it is not needed.
    fn settle_tiles(&mut self, layer: usize, rect: Rect, after: impl Fn(Texel, Rect) -> Option<TileContent>) {
        if self.tiles.is_empty() || rect.is_empty() {
            return;
        }
        for (index, tile) in self.tiles_under(layer, rect) {
            let (TileContent::Pending(value) | TileContent::Solid(value)) = self.tiles[index] else {
                continue;
            };
            let content = after(value, tile);
            if content.is_some() && self.tiles[index] == TileContent::Pending(value) {
                for y in tile.y0..tile.y1 {
                    let range = self.byte_range(layer, tile.columns(), y as usize);
                    fill(&mut cast_slice_mut(&mut self.words)[range], value, self.texel_bytes);
                }
            }
            self.tiles[index] = content.unwrap_or(TileContent::Pixels);
        }
    }

    /// Gives each sample of the tiles under `rect` its own memory.
    fn split_tiles(&mut self, first: usize, rect: Rect) {
        self.parts_for_drawing();
        self.settle_tiles(first, rect, |_, _| Some(TileContent::Pixels));
        let mut spare = vec![0; TILE * self.texel_bytes];
        let whole = TileContent::Split([u16::MAX; _]);
        for (index, tile) in self.tiles_under(first, rect) {
            for y in (tile.y0 as usize..tile.y1 as usize)
                .filter(|_| self.tiles[index] != whole)
                .collect::<Vec<_>>()
            {
                for layer in first + 1..first + SAMPLES {
                    let range = self.byte_range(layer, tile.columns(), y);
                    self.copy_row::<u8>(layer, tile.x0 as usize, y, &mut spare[..range.len()]);
                    cast_slice_mut(&mut self.words)[range.clone()].copy_from_slice(&spare[..range.len()]);
                }
            }
            self.tiles[index] = whole;
        }
    }

    /// The tiles that the texels `xs` of row `y` lie in, with their columns. None if all are `Pixels`.
    #[inline]
    fn tiles_of_row(
        &self,
        layer: usize,
        xs: &Range<usize>,
        y: usize,
    ) -> impl Iterator<Item = (usize, &TileContent)> + use<'_> {
        let columns = tiles_over(xs.start as i32, xs.end as i32);
        let first = self.tile_index(layer, columns.start, y / TILE);
        columns.clone().zip(self.tiles.get(first..first + columns.len()).unwrap_or_default())
    }

    /// The stretches of the texels `xs` of row `y` whose samples may differ.
    pub fn split_spans(
        &self,
        layer: usize,
        xs: Range<usize>,
        y: usize,
    ) -> impl Iterator<Item = Range<usize>> {
        self.tiles_of_row(layer, &xs, y).flat_map(move |(column, tile)| {
            let mut blocks =
                if let TileContent::Split(blocks) = tile { u32::from(blocks[y % TILE / 4]) } else { 0 };
            let spans = std::iter::from_fn(move || {
                let first = (blocks != 0).then(|| blocks.trailing_zeros())?;
                let end = first + (blocks >> first).trailing_ones();
                blocks &= u32::MAX << end;
                Some(
                    (column * TILE + 4 * first as usize).max(xs.start)
                        ..(column * TILE + 4 * end as usize).min(xs.end),
                )
            });
            spans.filter(|span| !span.is_empty())
        })
    }

    /// `len` texels of row `y` from `x` on, if memory is up to date there.
    pub fn settled_row<T: Pod>(&self, layer: usize, x: usize, y: usize, len: usize) -> Option<&[T]> {
        let is_pending = self
            .tiles_of_row(layer, &(x..x + len), y)
            .any(|(_, tile)| matches!(tile, TileContent::Pending(_)));
        (!is_pending && layer.is_multiple_of(self.samples()))
            .then(|| cast_slice(self.stored(layer, x..x + len, y)))
    }

    /// Fills `out` from row `y`, from `x` on.
    pub fn copy_row<T: Pod>(&self, layer: usize, x: usize, y: usize, out: &mut [T]) {
        let (out, size): (&mut [u8], _) = (cast_slice_mut(out), self.texel_bytes);
        let xs = x..x + out.len() / size;
        let first_layer = layer - layer % self.samples();
        let within = |span: &Range<usize>| (span.start - x) * size..(span.end - x) * size;
        if let Some(row) = self.settled_row(first_layer, x, y, xs.len()) {
            out.copy_from_slice(row);
        } else {
            for (column, tile) in self.tiles_of_row(layer, &xs, y) {
                let span = (column * TILE).max(x)..((column + 1) * TILE).min(xs.end);
                match tile {
                    TileContent::Pending(value) => fill(&mut out[within(&span)], *value, size),
                    _ => out[within(&span)].copy_from_slice(self.stored(first_layer, span, y)),
                }
            }
        }
        if layer != first_layer {
            self.split_spans(layer, xs, y)
                .for_each(|span| out[within(&span)].copy_from_slice(self.stored(layer, span, y)));
        }
    }

    /// The part of row `y` from `x` on that is as long as `spare`: borrowed from memory if that is up
    /// to date, else put together in `spare`.
    pub fn row<'a, T: Pod>(&'a self, layer: usize, x: usize, y: usize, spare: &'a mut [T]) -> &'a [T] {
        self.settled_row(layer, x, y, size_of_val(spare) / self.texel_bytes).unwrap_or_else(|| {
            self.copy_row(layer, x, y, spare);
            spare
        })
    }

    /// A copy of the pixels of `rect`, which lies within the plane, bottom row first.
    pub fn read<T: Pod>(&self, layer: usize, rect: Rect) -> Result<Vec<T>, OutOfMemory> {
        let row_len = rect.width() * self.texel_bytes / size_of::<T>();
        let mut pixels = try_zeroed(row_len * rect.height())?;
        for (y, row) in (rect.y0..).zip(pixels.chunks_exact_mut(row_len.max(1))) {
            self.copy_row(layer, rect.x0 as usize, y as usize, row);
        }
        Ok(pixels)
    }

    /// The rows of `rect`, which lies within the plane, from the bottom up. With `overwrite`, the caller
    /// replaces every pixel, so their old values are unspecified.
    pub fn rows_mut<T: Pod>(&mut self, layer: usize, rect: Rect, overwrite: bool) -> Vec<&mut [T]> {
        if rect.is_empty() {
            return Vec::new();
        }
        self.note_write(layer - layer % self.samples(), rect);
        if self.is_multisampled() {
            self.split_tiles(layer - layer % SAMPLES, rect);
        }
        self.settle_tiles(layer, rect, |_, tile| {
            (!overwrite || !rect.contains(tile)).then_some(TileContent::Pixels)
        });
        let is_top_down = self.arrangement == Arrangement::TopDown;
        let size = self.texel_bytes;
        let first = self.row_start(layer, if is_top_down { rect.y1 - 1 } else { rect.y0 } as usize);
        let rows = cast_slice_mut::<_, u8>(&mut self.words)[first * size..].chunks_mut(self.stride * size);
        let bytes = rect.x0 as usize * size..rect.x1 as usize * size;
        let mut rows: Vec<_> =
            rows.take(rect.height()).map(|row| cast_slice_mut(&mut row[bytes.clone()])).collect();
        if is_top_down {
            rows.reverse();
        }
        rows
    }
}

fn tiles_over(start: i32, end: i32) -> Range<usize> {
    start as usize / TILE..(end as usize).div_ceil(TILE)
}
