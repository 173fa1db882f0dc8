//! Hands out a framebuffer's tiles to threads, and moves them between memory and a thread's own copy.
#![allow(unsafe_code)]

use std::marker::PhantomData;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use bytemuck::{cast_mut, cast_ref};

use super::Clear;
use crate::each;
use crate::fragment::Blocks;
use crate::framebuffer::{
    Attachment, BLOCKS_ACROSS, BlockSet, Layout, MAX_DRAW_BUFFERS, Rect, TILE, Targets, TileContent,
};
use crate::host::last_cache_bytes;
use crate::simd::{I32, LANES, Lanes, Level, finish_streams, load_texels, prefetch, store_texels, stream};

pub(super) const DEPTH: usize = MAX_DRAW_BUFFERS;
pub(super) const STENCIL: usize = DEPTH + 1;
pub(super) const PLANES: usize = STENCIL + 1;

/// The layers of a plane that one attachment draws to: one for each sample.
#[derive(Clone, Copy)]
struct Layers {
    /// The first layer's lower left pixel. The steps are in bytes.
    corner: *mut u8,
    row_step: isize,
    layer_step: usize,
    texel_bytes: usize,
    samples: usize,
    contents: *mut TileContent,
    tiles_across: usize,
    tiles: usize,
    bounds: Rect,
    /// Whole tiles are stored past the caches. Their rows start on cache lines.
    streams: bool,
}

pub(super) struct TileDealer<'a> {
    /// By layer of the framebuffer.
    planes: Vec<[Option<Layers>; PLANES]>,
    tiles_across: usize,
    /// In one layer.
    tiles: usize,
    next: AtomicUsize,
    targets: PhantomData<&'a mut ()>,
}

// SAFETY: the pointers are used only through tiles, each of which is dealt once.
unsafe impl Sync for TileDealer<'_> {}

/// The sole right to one tile, in every plane.
pub(super) struct DealtTile<'a> {
    planes: &'a [Option<Layers>; PLANES],
    pub index: usize,
    pub rect: Rect,
}

/// A dealt tile's part of one plane.
pub(super) struct PlaneTile<'a> {
    layers: &'a Layers,
    corner: *mut u8,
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
        let (samples, attachments) = (layout.samples(), targets.layers.as_flattened());
        let mut planes = vec![[None; PLANES]; targets.layers.len()];
        // Then a line has left the cache by the next frame, and reading it back only to replace it is waste.
        let pixel_bytes: usize =
            attachments.iter().flatten().map(|it| targets.planes[it.plane].texel_bytes()).sum();
        let outgrows_cache = last_cache_bytes()
            .is_some_and(|cache| layout.width * layout.height * samples * pixel_bytes > cache / 2);
        for (index, plane) in targets.planes.iter_mut().enumerate() {
            let (bounds, layers, texel_bytes) = (plane.bounds(), plane.layers(), plane.texel_bytes());
            if bounds.is_empty() || layers == 0 || plane.is_multisampled() != layout.multisampled {
                continue;
            }
            let [corner, layer_step] = [plane.row_start(0, 0), plane.row_start(1, 0) - plane.row_start(0, 0)]
                .map(|texels| texels * texel_bytes);
            let (row_step, tiles_across) =
                (plane.row_step() * texel_bytes as isize, plane.tile_index(0, 0, 1));
            let (words, contents) = plane.parts_for_drawing();
            let (bytes, contents, tiles) = (
                words.as_mut_ptr().cast::<u8>(),
                contents.as_mut_ptr(),
                tiles_across * bounds.height().div_ceil(TILE),
            );
            for (attachment, target) in attachments.iter().zip(planes.as_flattened_mut()) {
                let Some(Attachment { layer, .. }) =
                    attachment.filter(|it| it.plane == index && it.layer + samples <= layers)
                else {
                    continue;
                };
                let (corner, contents) = (
                    bytes.wrapping_add(corner + layer * layer_step),
                    contents.wrapping_add(layer / samples * tiles),
                );
                let is_aligned =
                    (corner.addr() | row_step as usize | layer_step).is_multiple_of(size_of::<Lanes>());
                let streams = outgrows_cache && is_aligned && texel_bytes == size_of::<u32>();
                *target = Some(Layers {
                    corner,
                    row_step,
                    layer_step,
                    texel_bytes,
                    samples,
                    contents,
                    tiles_across,
                    tiles,
                    bounds,
                    streams,
                });
            }
        }
        let [tiles_across, tiles_up] = layout.tiles();
        Self {
            planes,
            tiles_across,
            tiles: tiles_across * tiles_up,
            next: AtomicUsize::new(0),
            targets: PhantomData,
        }
    }

    pub fn len(&self) -> usize {
        self.tiles * self.planes.len()
    }

    /// Carries out a clear of the whole framebuffer, whose planes all have its size, and of whole texels.
    pub fn clear(&mut self, Clear(planes): &Clear) {
        for (layers, &(value, mask)) in self.planes.iter().flat_map(|layer| layer.iter().zip(planes)) {
            let Some(layers) = layers.filter(|_| mask != Clear::NONE) else { continue };
            // SAFETY: the layer was checked, and no tile is dealt while `self` is borrowed exclusively.
            let contents = unsafe { std::slice::from_raw_parts_mut(layers.contents, layers.tiles) };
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
        runs.flatten().map(|index| {
            let size = TILE as i32;
            let rect = Rect::new(
                (index % self.tiles_across) as i32 * size,
                (index % self.tiles / self.tiles_across) as i32 * size,
                size,
                size,
            );
            DealtTile { planes: &self.planes[index / self.tiles], index, rect }
        })
    }
}

impl DealtTile<'_> {
    #[inline]
    pub fn plane(&mut self, plane: usize) -> Option<PlaneTile<'_>> {
        let layers = self.planes[plane].as_ref()?;
        let rect = Some(self.rect.intersect(layers.bounds)).filter(|rect| !rect.is_empty())?;
        let (x, y) = (rect.x0 as usize, rect.y0 as usize);
        let corner =
            layers.corner.wrapping_add(x * layers.texel_bytes).wrapping_offset(y as isize * layers.row_step);
        // SAFETY: the tile lies within the plane, the layer was checked, and `self` is borrowed exclusively.
        let content = unsafe { &mut *layers.contents.add(y / TILE * layers.tiles_across + x / TILE) };
        Some(PlaneTile { layers, corner, rect, content })
    }
}

/// A row of blocks, in fours. Each four is sixteen pixels wide.
type Band = [[Lanes; 4]; BLOCKS_ACROSS / 4];

#[inline(always)]
fn bands(blocks: &Blocks) -> &[Band; BLOCKS_ACROSS] {
    cast_ref(blocks)
}

#[inline(always)]
fn bands_mut(blocks: &mut Blocks) -> &mut [Band; BLOCKS_ACROSS] {
    cast_mut(blocks)
}

/// The fours of a row that have one of these blocks.
#[inline(always)]
fn groups_with(blocks: u16) -> impl Iterator<Item = usize> {
    (0..BLOCKS_ACROSS / 4).filter(move |group| blocks >> (4 * group) & 15 != 0)
}

impl PlaneTile<'_> {
    /// The four rows of pixels of a row of blocks. Those above the plane are empty.
    #[inline(always)]
    fn rows(&mut self, sample: usize, band: usize) -> [&mut [u8]; 4] {
        let Layers { row_step, layer_step, texel_bytes, samples, .. } = *self.layers;
        each!(i in 4 => match 4 * band + i {
            // SAFETY: the rows are distinct, and lie within the plane and this tile, which no other thread has.
            y if y < self.rect.height() && sample < samples => unsafe {
                let start = self.corner.add(sample * layer_step).offset(y as isize * row_step);
                std::slice::from_raw_parts_mut(start, self.rect.width() * texel_bytes)
            },
            _ => &mut [],
        })
    }

    /// Whether it is a full tile of words, which most are.
    #[inline(always)]
    fn is_plain(&self, sample: usize) -> bool {
        [self.layers.texel_bytes, self.rect.width()] == [size_of::<u32>(), TILE]
            && self.rect.height().is_multiple_of(4)
            && sample < self.layers.samples
    }

    /// Each band's rows, if the tile [`Self::is_plain`].
    #[inline(always)]
    fn plain_bands(&mut self, sample: usize) -> impl Iterator<Item = [&mut [[u32; LANES]; TILE / LANES]; 4]> {
        let (step, first) = (self.layers.row_step, self.corner.wrapping_add(sample * self.layers.layer_step));
        let count = if self.is_plain(sample) { self.rect.height() as isize / 4 } else { 0 };
        (0..count).map(move |band| {
            each!(y in 4 => {
                // SAFETY: as in `rows`; a plane's memory is words.
                unsafe { &mut *first.offset((4 * band + y as isize) * step).cast() }
            })
        })
    }

    /// A tile's short rows defeat the hardware's prefetcher, and a store that misses waits for its line.
    #[inline(always)]
    pub fn prefetch(&mut self, sample: usize, loads: bool) {
        if self.layers.streams && !loads {
            return;
        }
        if self.is_plain(sample) {
            for rows in self.plain_bands(sample) {
                each!(line in 4 => each!(y in 4 => prefetch::<false, _>(rows[y], line)));
            }
            return;
        }
        for band in 0..self.rect.height().div_ceil(4) {
            let (lines, rows) = (self.layers.texel_bytes, self.rows(sample, band));
            for line in 0..lines {
                each!(y in 4 => prefetch::<false, _>(rows[y], line * TILE));
            }
        }
    }

    /// Loads at least the `wanted` blocks. `planes` has one for each word of a texel.
    #[inline(always)]
    pub fn load<S: Level>(&mut self, sample: usize, wanted: &BlockSet, planes: &mut [Blocks]) {
        if self.is_plain(sample) {
            for ((rows, band), wanted) in self.plain_bands(sample).zip(bands_mut(&mut planes[0])).zip(wanted)
            {
                each!(group in 4 => if wanted >> (4 * group) & 15 != 0 {
                    let turned = I32::<S>::rows_to_blocks(each!(y in 4 => &rows[y][group]));
                    band[group] = each!(i in 4 => turned[i].lanes());
                });
            }
            return;
        }
        let size = self.layers.texel_bytes;
        for band in 0..self.rect.height().div_ceil(4).min(BLOCKS_ACROSS) {
            let rows = self.rows(sample, band);
            for group in groups_with(wanted[band]).filter(|group| group * LANES * size < rows[0].len()) {
                let mut words = [[Lanes::ZERO; 4]; 4];
                for (y, row) in rows.iter().enumerate().filter(|(_, row)| !row.is_empty()) {
                    let texels = load_texels::<S>(&row[group * LANES * size..], size);
                    each!(word in 4 => words[word][y] = texels[word].lanes());
                }
                for (plane, rows) in planes.iter_mut().zip(&words) {
                    let turned = I32::<S>::rows_to_blocks(each!(y in 4 => &rows[y].0));
                    bands_mut(plane)[band][group] = each!(i in 4 => turned[i].lanes());
                }
            }
        }
    }

    /// The inverse of [`Self::load`].
    #[inline(always)]
    pub fn store<S: Level>(&mut self, sample: usize, wanted: &BlockSet, planes: &[Blocks]) {
        let (size, streams) = (self.layers.texel_bytes, self.layers.streams);
        if self.is_plain(sample) {
            macro_rules! store_each {
                (|$row:ident, $words:ident| $store:expr) => {
                    for ((rows, band), wanted) in self.plain_bands(sample).zip(bands(&planes[0])).zip(wanted) {
                        each!(group in 4 => if wanted >> (4 * group) & 15 != 0 {
                            let turned = I32::<S>::blocks_to_rows(&band[group]);
                            each!(y in 4 => {
                                let ($row, $words) = (&mut rows[y][group], turned[y]);
                                $store
                            });
                        });
                    }
                };
            }
            return match streams {
                // SAFETY: the rows are aligned, a tile is stored last and once, and `Fence` follows.
                true => store_each!(|row, words| unsafe { stream(row, words) }),
                false => store_each!(|row, words| *row = words.lanes().0),
            };
        }
        let mut words = [[Lanes::ZERO; 4]; 4];
        for band in 0..self.rect.height().div_ceil(4).min(BLOCKS_ACROSS) {
            let mut rows = self.rows(sample, band);
            let width = rows[0].len();
            for group in groups_with(wanted[band]).filter(|group| group * LANES * size < width) {
                for (plane, rows) in planes.iter().zip(&mut words) {
                    let turned = I32::<S>::blocks_to_rows(&bands(plane)[band][group]);
                    *rows = each!(y in 4 => turned[y].lanes());
                }
                for (y, row) in rows.iter_mut().enumerate().filter(|(_, row)| !row.is_empty()) {
                    store_texels(
                        each!(word in 4 => I32::<S>::load(&words[word][y])),
                        &mut row[group * LANES * size..],
                        size,
                    );
                }
            }
        }
    }
}
