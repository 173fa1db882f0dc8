//! Hands out a framebuffer's tiles to threads, and moves them between memory and a thread's own copy.
#![allow(unsafe_code)]

use std::marker::PhantomData;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use bytemuck::{cast_mut, cast_ref};
use smallvec::SmallVec;

use super::Clear;
use crate::each;
use crate::fragment::Blocks;
use crate::framebuffer::{BLOCKS_ACROSS, BlockSet, Layout, PLANES, Plane, Rect, TILE, TileContent};
use crate::host::last_cache_bytes;
use crate::raster::ByTile;
use crate::simd::{I32, LANES, Lanes, Level, finish_streams, load_texels, prefetch, store_texels, stream};

/// The layers of a plane that one attachment draws to. Each has a layer of the plane for each sample.
#[derive(Clone, Copy)]
struct Layers {
    /// The first layer's lower left pixel. The steps are in bytes.
    corner: *mut u8,
    row_step: isize,
    /// From one sample to the next.
    layer_step: usize,
    texel_bytes: usize,
    samples: usize,
    count: usize,
    contents: *mut TileContent,
    tiles_across: usize,
    /// In one layer.
    tiles: usize,
    bounds: Rect,
    /// Whole tiles are stored past the caches. Their rows start on cache lines.
    streams: bool,
}

/// Where a framebuffer's plane, or one face of it, lies among the planes that a pass has locked.
pub(super) struct Placement {
    /// Its number in the framebuffer.
    pub number: usize,
    pub plane: usize,
    pub layers: Range<usize>,
}

pub(super) struct TileDealer<'a> {
    /// By number, and for a cube by face.
    planes: [SmallVec<[Layers; 1]>; PLANES],
    layout: &'a Layout,
    next: AtomicUsize,
    targets: PhantomData<&'a mut ()>,
}

// SAFETY: the pointers are used only through tiles, each of which is dealt once.
unsafe impl Sync for TileDealer<'_> {}

/// The sole right to one tile, in every plane.
pub(super) struct DealtTile<'a> {
    planes: &'a [SmallVec<[Layers; 1]>; PLANES],
    layer: usize,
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

impl Layers {
    /// `None` if the plane lacks these layers, as it may after another thread has changed it.
    fn of(plane: &mut Plane, layers: &Range<usize>, samples: usize, outgrows_cache: bool) -> Option<Self> {
        let bounds = plane.bounds();
        if bounds.is_empty() || plane.samples() != samples || layers.end * samples > plane.layers() {
            return None;
        }
        let texel_bytes = plane.texel_bytes();
        let start = plane.row_start(layers.start * samples, 0) * texel_bytes;
        let layer_step = (plane.row_start(1, 0) - plane.row_start(0, 0)) * texel_bytes;
        let row_step = plane.row_step() * texel_bytes as isize;
        let tiles_across = bounds.width().div_ceil(TILE);
        let tiles = tiles_across * bounds.height().div_ceil(TILE);
        let (words, contents) = plane.parts_for_drawing();
        let corner = words.as_mut_ptr().cast::<u8>().wrapping_add(start);
        let is_aligned = (corner.addr() | row_step as usize | layer_step).is_multiple_of(size_of::<Lanes>());
        Some(Self {
            corner,
            row_step,
            layer_step,
            texel_bytes,
            samples,
            count: layers.len(),
            contents: contents.as_mut_ptr().wrapping_add(layers.start * tiles),
            tiles_across,
            tiles,
            bounds,
            streams: outgrows_cache && is_aligned && texel_bytes == size_of::<u32>(),
        })
    }
}

impl<'a> TileDealer<'a> {
    pub fn new(layout: &'a Layout, locked: &'a mut [&mut Plane], placements: &[Placement]) -> Self {
        let pixel_bytes: usize =
            placements.iter().map(|it| it.layers.len() * locked[it.plane].texel_bytes()).sum();
        let bytes = (layout.width * layout.height).saturating_mul(layout.samples() * pixel_bytes);
        // Then a line has left the cache by the next frame, and reading it back only to replace it is waste.
        let outgrows_cache = last_cache_bytes().is_some_and(|cache| bytes > cache / 2);
        let mut planes: [SmallVec<_>; PLANES] = Default::default();
        for Placement { number, plane, layers } in placements {
            planes[*number].extend(Layers::of(locked[*plane], layers, layout.samples(), outgrows_cache));
        }
        Self { planes, layout, next: AtomicUsize::new(0), targets: PhantomData }
    }

    /// Carries out a clear of the whole framebuffer, whose planes all have its size, and of whole texels.
    pub fn clear(&mut self, Clear(values): &Clear) {
        let cleared = self.planes.iter().zip(values).filter(|(_, (_, mask))| *mask != Clear::NONE);
        for (faces, &(value, _)) in cleared {
            for layers in faces {
                // SAFETY: the layers were checked, and no tile is dealt while `self` is borrowed exclusively.
                let contents =
                    unsafe { std::slice::from_raw_parts_mut(layers.contents, layers.count * layers.tiles) };
                contents.iter_mut().for_each(|content| content.clear_to(value));
            }
        }
    }

    /// Tiles of `used` that no other thread gets, each with its items. All threads pass the same `used`. The tiles
    /// come in runs, as neighbours share pages and records.
    pub fn deal<'b, T: Copy + Default>(
        &'b self,
        used: &'b ByTile<T>,
        threads: usize,
    ) -> impl Iterator<Item = (DealtTile<'b>, &'b [T])> {
        let fence = Fence;
        let runs = std::iter::from_fn(move || {
            let _held_until_the_end = &fence;
            let len = (used.len().saturating_sub(self.next.load(Relaxed)) / (16 * threads)).clamp(1, 5);
            let first = self.next.fetch_add(len, Relaxed);
            (first < used.len()).then(|| first..used.len().min(first + len))
        });
        runs.flatten().map(|place| {
            let (tile, items) = used.group(place);
            let (layer, rect) = self.layout.place_of_tile(tile);
            (DealtTile { planes: &self.planes, layer, rect }, items)
        })
    }
}

impl DealtTile<'_> {
    /// Whether memory has none of its pixels yet, in any plane.
    pub fn is_all_pending(&mut self) -> bool {
        (0..PLANES)
            .all(|plane| self.plane(plane).is_none_or(|tile| matches!(tile.content, TileContent::Pending(_))))
    }

    #[inline]
    pub fn plane(&mut self, plane: usize) -> Option<PlaneTile<'_>> {
        let (layers, layer) = match &self.planes[plane][..] {
            [layers] => (layers, self.layer),
            faces => (faces.get(self.layer)?, 0),
        };
        let rect = self.rect.intersect(layers.bounds);
        if rect.is_empty() || layer >= layers.count {
            return None;
        }
        let [x, y] = [rect.x0 as usize, rect.y0 as usize];
        let row = layers.corner.wrapping_add(layer * layers.samples * layers.layer_step);
        let corner = row.wrapping_offset(y as isize * layers.row_step).wrapping_add(x * layers.texel_bytes);
        let index = layer * layers.tiles + y / TILE * layers.tiles_across + x / TILE;
        // SAFETY: the tile lies within the plane, the layer was checked, and `self` is borrowed exclusively.
        let content = unsafe { &mut *layers.contents.add(index) };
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
        let step = self.layers.row_step;
        let first = self.corner.wrapping_add(sample * self.layers.layer_step);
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
    pub fn prefetch(&mut self, sample: usize, wanted: &BlockSet, loads: bool) {
        if self.layers.streams && !loads {
            return;
        }
        if self.is_plain(sample) {
            for (rows, wanted) in self.plain_bands(sample).zip(wanted) {
                each!(group in 4 => if wanted >> (4 * group) & 15 != 0 {
                    each!(y in 4 => prefetch::<false, _>(rows[y], group));
                });
            }
            return;
        }
        for band in (0..self.rect.height().div_ceil(4)).filter(|band| wanted[*band] != 0) {
            let lines = self.layers.texel_bytes;
            let rows = self.rows(sample, band);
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
        let size = self.layers.texel_bytes;
        let streams = self.layers.streams;
        if self.is_plain(sample) {
            macro_rules! store_each {
                (|$row:ident, $words:ident| $store:expr) => {
                    for ((rows, band), wanted) in self.plain_bands(sample).zip(bands(&planes[0])).zip(wanted) {
                        each!(group in 4 => if wanted >> (4 * group) & 15 != 0 {
                            let turned = I32::<S>::blocks_to_rows(&band[group]);
                            each!(y in 4 => {
                                let $row = &mut rows[y][group];
                                let $words = turned[y];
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
