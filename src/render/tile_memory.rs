//! Hands out a framebuffer's tiles to threads, and moves them between memory and a thread's own copy.
#![allow(unsafe_code)]

use std::marker::PhantomData;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use bytemuck::{cast_mut, cast_ref};

use super::Clear;
use crate::each;
use crate::fragment::{BLOCKS_ACROSS, Blocks};
use crate::framebuffer::{Attachment, Layout, MAX_DRAW_BUFFERS, Rect, SAMPLES, TILE, Targets, TileContent};
use crate::host::last_cache_bytes;
use crate::simd::{I32, LANES, Lanes, Level, finish_streams, prefetch, stream};

pub(super) const DEPTH: usize = MAX_DRAW_BUFFERS;
pub(super) const STENCIL: usize = DEPTH + 1;
pub(super) const PLANES: usize = STENCIL + 1;

/// The layers of a plane that one attachment draws to.
#[derive(Clone, Copy)]
struct Layers {
    /// The first layer's lower left pixel.
    corner: *mut u32,
    row_step: isize,
    layer_step: usize,
    contents: *mut TileContent,
    tiles_across: usize,
    tiles_a_layer: usize,
    bounds: Rect,
    /// Whole tiles are stored past the caches. Their rows start on cache lines.
    streams: bool,
}

pub(super) struct TileDealer<'a> {
    planes: [Option<Layers>; PLANES],
    tiles_across: usize,
    tiles: usize,
    samples: usize,
    next: AtomicUsize,
    targets: PhantomData<&'a mut ()>,
}

// SAFETY: the pointers are used only through tiles, each of which is dealt once.
unsafe impl Sync for TileDealer<'_> {}

/// The sole right to one sample of one tile, in every plane.
pub(super) struct DealtTile<'a> {
    dealer: &'a TileDealer<'a>,
    pub index: usize,
    pub sample: usize,
    pub rect: Rect,
}

/// A dealt tile's part of one plane.
pub(super) struct PlaneTile<'a> {
    corner: *mut u32,
    row_step: isize,
    streams: bool,
    /// Cut to the plane's size.
    pub rect: Rect,
    pub content: &'a mut TileContent,
}

/// Ends a thread's turn with the tiles.
struct Fence;

impl Drop for Fence {
    fn drop(&mut self) {
        finish_streams();
    }
}

impl<'a> TileDealer<'a> {
    pub fn new(layout: &Layout, targets: &'a mut Targets) -> Self {
        let samples = if layout.multisampled { SAMPLES } else { 1 };
        let mut attachments = [None; PLANES];
        attachments[..DEPTH].copy_from_slice(&targets.colors);
        (attachments[DEPTH], attachments[STENCIL]) = (targets.depth, targets.stencil);
        let mut planes = [None; PLANES];
        // Then a line has left the cache by the next frame, and reading it back only to replace it is waste.
        let bytes =
            layout.width * layout.height * samples * attachments.iter().flatten().count() * size_of::<u32>();
        let outgrows_cache = last_cache_bytes().is_some_and(|cache| bytes > cache / 2);
        for (index, plane) in targets.planes.iter_mut().enumerate() {
            let (bounds, layers, row_step) = (plane.bounds(), plane.layers(), plane.row_step());
            if bounds.is_empty() {
                continue;
            }
            let (corner, layer_step) = (plane.row_start(0, 0), plane.row_start(1, 0) - plane.row_start(0, 0));
            let (tiles_across, tiles_a_layer) = (plane.tile_index(0, 0, 1), plane.tile_index(1, 0, 0));
            let (words, contents) = plane.parts_for_drawing();
            let (words, contents) = (words.as_mut_ptr(), contents.as_mut_ptr());
            for (attachment, target) in attachments.iter().zip(&mut planes) {
                if let Some(Attachment { layer, .. }) =
                    attachment.filter(|it| it.plane == index && it.layer + samples <= layers)
                {
                    let (corner, contents) = (
                        words.wrapping_add(corner + layer * layer_step),
                        contents.wrapping_add(layer * tiles_a_layer),
                    );
                    *target = Some(Layers {
                        corner,
                        row_step,
                        layer_step,
                        contents,
                        tiles_across,
                        tiles_a_layer,
                        bounds,
                        streams: outgrows_cache
                            && corner.cast::<Lanes>().is_aligned()
                            && (row_step as usize | layer_step).is_multiple_of(LANES),
                    });
                }
            }
        }
        let tiles_across = layout.width.div_ceil(TILE);
        let tiles = tiles_across * layout.height.div_ceil(TILE);
        Self { planes, tiles_across, tiles, samples, next: AtomicUsize::new(0), targets: PhantomData }
    }

    pub fn len(&self) -> usize {
        self.tiles * self.samples
    }

    /// Carries out a clear of the whole framebuffer, whose planes all have its size, and of whole words.
    pub fn clear(&mut self, Clear(planes): &Clear) {
        for (layers, &(value, mask)) in self.planes.iter().zip(planes) {
            let Some(layers) = layers.filter(|_| mask != 0) else { continue };
            // SAFETY: the layers were checked, and no tile is dealt while `self` is borrowed exclusively.
            let contents = unsafe {
                std::slice::from_raw_parts_mut(layers.contents, self.samples * layers.tiles_a_layer)
            };
            contents.iter_mut().for_each(|content| content.clear_to(value));
        }
    }

    /// Tiles that no other thread gets. They come in runs, as neighbours share pages and records.
    pub fn deal(&self, threads: usize) -> impl Iterator<Item = DealtTile<'_>> {
        let fence = Fence;
        let runs = std::iter::from_fn(move || {
            let _held_until_the_end = &fence;
            let len = (self.len().saturating_sub(self.next.load(Relaxed)) / (16 * threads)).clamp(1, 5);
            let first = self.next.fetch_add(len, Relaxed);
            (first < self.len()).then(|| first..self.len().min(first + len))
        });
        runs.flatten().map(|number| {
            let (index, size) = (number / self.samples, TILE as i32);
            let rect = Rect::new(
                (index % self.tiles_across) as i32 * size,
                (index / self.tiles_across) as i32 * size,
                size,
                size,
            );
            DealtTile { dealer: self, index, sample: number % self.samples, rect }
        })
    }
}

impl DealtTile<'_> {
    #[inline]
    pub fn plane(&mut self, plane: usize) -> Option<PlaneTile<'_>> {
        let layers = self.dealer.planes[plane].as_ref()?;
        let rect = Some(self.rect.intersect(layers.bounds)).filter(|rect| !rect.is_empty())?;
        let (x, y) = (rect.x0 as usize, rect.y0 as usize);
        let content = self.sample * layers.tiles_a_layer + y / TILE * layers.tiles_across + x / TILE;
        let corner = layers
            .corner
            .wrapping_add(self.sample * layers.layer_step + x)
            .wrapping_offset(y as isize * layers.row_step);
        // SAFETY: the tile lies within the plane, the layer was checked, and `self` is borrowed exclusively.
        let content = unsafe { &mut *layers.contents.add(content) };
        Some(PlaneTile { corner, row_step: layers.row_step, streams: layers.streams, rect, content })
    }
}

impl PlaneTile<'_> {
    /// Row `y` of the tile, and the three above it. Those above the plane are empty.
    #[inline(always)]
    fn rows(&mut self, y: usize) -> [&mut [u32]; 4] {
        each!(i in 4 => match y + i {
            // SAFETY: the rows are distinct, and lie within the plane and this tile, which no other thread has.
            y if y < self.rect.height() => unsafe {
                std::slice::from_raw_parts_mut(self.corner.offset(y as isize * self.row_step), self.rect.width())
            },
            _ => &mut [],
        })
    }

    /// A tile's short rows defeat the hardware's prefetcher, and a store that misses waits for its line.
    #[inline(always)]
    pub fn prefetch(&mut self, loads: bool) {
        if self.streams && !loads {
            return;
        }
        for band in 0..self.rect.height().div_ceil(4) {
            let rows = self.rows(band * 4);
            each!(y in 4 => each!(line in 4 => prefetch::<false, _>(rows[y], line * LANES)));
        }
    }

    #[inline(always)]
    pub fn load<S: Level>(&mut self, blocks: &mut Blocks) {
        let bands: &mut [Band; BLOCKS_ACROSS] = cast_mut(blocks);
        let mut padded = [[0; TILE]; 4];
        for (number, band) in bands.iter_mut().enumerate().take(self.rect.height().div_ceil(4)) {
            let rows = self.rows(number * 4);
            let rows: [&[[u32; LANES]; 4]; 4] = if rows[3].len() == TILE {
                each!(y in 4 => cast_ref::<[u32; TILE], _>(rows[y].first_chunk().expect("a whole row")))
            } else {
                each!(y in 4 => padded[y][..rows[y].len()].copy_from_slice(rows[y]));
                each!(y in 4 => cast_ref(&padded[y]))
            };
            for (group, blocks) in band.iter_mut().enumerate() {
                let turned = I32::<S>::rows_to_blocks(each!(y in 4 => &rows[y][group]));
                *blocks = each!(i in 4 => turned[i].lanes());
            }
        }
    }

    #[inline(always)]
    pub fn store<S: Level>(&mut self, blocks: &Blocks) {
        let (bands, streams): (&[Band; BLOCKS_ACROSS], _) = (cast_ref(blocks), self.streams);
        let mut padded = [[0; TILE]; 4];
        for (number, band) in bands.iter().enumerate().take(self.rect.height().div_ceil(4)) {
            let rows = self.rows(number * 4);
            if rows[3].len() == TILE && streams {
                // SAFETY: the rows are aligned, a tile is stored last and once, and `Fence` follows.
                store_band::<S>(
                    band,
                    rows,
                    #[inline(always)]
                    |words, vector| unsafe { stream(words, vector) },
                );
            } else if rows[3].len() == TILE {
                store_band::<S>(band, rows, store_plainly);
            } else {
                let [a, b, c, d] = &mut padded;
                store_band::<S>(band, [a, b, c, d], store_plainly);
                rows.into_iter()
                    .zip(&padded)
                    .for_each(|(row, words)| row.copy_from_slice(&words[..row.len()]));
            }
        }
        *self.content = TileContent::Pixels;
    }
}

/// A row of blocks, in fours.
type Band = [[Lanes; 4]; BLOCKS_ACROSS / 4];

#[inline(always)]
fn store_plainly<S: Level>(words: &mut [u32; LANES], vector: I32<S>) {
    *words = vector.lanes().0;
}

#[inline(always)]
fn store_band<S: Level>(band: &Band, rows: [&mut [u32]; 4], store: impl Fn(&mut [u32; LANES], I32<S>)) {
    for (group, blocks) in band.iter().enumerate() {
        let turned = I32::<S>::blocks_to_rows(blocks);
        each!(y in 4 => store(&mut rows[y][..TILE].as_chunks_mut().0[group], turned[y]));
    }
}
