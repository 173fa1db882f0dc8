//! Records, sorted into the tiles that they touch.

use bytemuck::{cast_mut, cast_slice};

use super::ByTile;
use crate::each;
use crate::format::pack_color;
use crate::fragment::Varyings;
use crate::fragment::record::{HEADER_LEN, Header, Info, LARGE_EDGES_LEN, Record, VARYING_LEN};
use crate::framebuffer::{Layout, Rect, TILE};
use crate::shader::varying;
use crate::simd::Vec4;

/// An edge through a point: the normal's x and y, then the point's, in subpixels.
pub(super) type ExactEdge = [i32; 4];

/// The edge's value at a pixel, scaled so that it steps by the normal. It is negative outside.
#[inline(always)]
pub(super) fn edge_at([a, b, x, y]: ExactEdge, pixel: [i32; 2], sample: [i32; 2]) -> i64 {
    let owns_ties = a > 0 || (a == 0 && b > 0);
    let (dx, dy) = (pixel[0] * 256 + sample[0] - x, pixel[1] * 256 + sample[1] - y);
    (i64::from(a) * i64::from(dx) + i64::from(b) * i64::from(dy) - i64::from(!owns_ties)) >> 8
}

#[derive(Default)]
pub struct Bins {
    /// Only grows, so that reusing it costs no zeroing.
    records: Vec<Vec4>,
    used: usize,
    tiles_across: usize,
    /// Those of all layers are numbered through, and records go to the layer that starts at `first_tile`.
    tiles_a_layer: usize,
    layers: usize,
    first_tile: usize,
    /// Tiles and offsets, in drawing order.
    references: Vec<(u32, u32)>,
    /// How many of them are to primitives that are a good part of a tile in size.
    big_references: usize,
    /// After `sort`: the offsets by tile.
    sorted: ByTile<u32>,
}

impl Bins {
    pub fn reset(&mut self, layout: &Layout) {
        let [across, up] = layout.tiles();
        (self.tiles_across, self.tiles_a_layer, self.layers) = (across, across * up, layout.layers.max(1));
        (self.used, self.big_references, self.first_tile) = (0, 0, 0);
        self.references.clear();
        self.sorted.clear();
    }

    #[inline]
    pub fn select_layer(&mut self, layer: usize) {
        self.first_tile = layer.min(self.layers.saturating_sub(1)) * self.tiles_a_layer;
    }

    #[inline(always)]
    pub(super) fn first_tile(&self) -> usize {
        self.first_tile
    }

    pub fn bytes(&self) -> usize {
        self.used * size_of::<Vec4>() + self.references.len() * 12 + self.sorted.len() * 8
    }

    pub fn capacity_bytes(&self) -> usize {
        self.records.len() * size_of::<Vec4>() + self.references.capacity() * 12
    }

    /// Whether the order of the records may be worth changing.
    pub fn has_big_primitives(&self) -> bool {
        4 * self.big_references > self.references.len()
    }

    /// Stale items follow the last record.
    #[inline(always)]
    pub fn records(&self) -> &[Vec4] {
        &self.records
    }

    /// In no order, and one that spans tiles may come more than once.
    pub fn each_record(&self) -> impl Iterator<Item = Record<'_>> {
        let offsets = self.references.chunk_by(|a, b| a.1 == b.1).map(|alike| alike[0].1);
        offsets.map(|offset| Record::at(&self.records, offset as usize))
    }

    /// The offsets of each tile's records, in drawing order.
    #[inline(always)]
    pub fn by_tile(&self) -> &ByTile<u32> {
        &self.sorted
    }

    #[inline(always)]
    pub(super) fn records_mut(&mut self) -> &mut [Vec4] {
        &mut self.records
    }

    #[inline(always)]
    pub(super) fn part<const N: usize>(&mut self, offset: usize) -> &mut [Vec4; N] {
        self.records[offset..].first_chunk_mut().expect("allocated records")
    }

    /// Gives the offset.
    #[inline(always)]
    pub(super) fn allocate(&mut self, len: usize) -> usize {
        let start = self.used;
        self.used += len;
        // A short record is read as if its header were whole.
        if self.used + HEADER_LEN > self.records.len() {
            self.grow();
        }
        start
    }

    #[cold]
    fn grow(&mut self) {
        self.records.resize(self.used + 1024, [0.0; 4]);
    }

    #[inline(always)]
    pub(super) fn tiles_across(&self) -> usize {
        self.tiles_across
    }

    #[inline(always)]
    pub(super) fn add_to_tile(&mut self, tile: u32, offset: usize) {
        self.references.push((tile, offset as u32));
    }

    /// Refers each tile that the record at `offset` may touch to it.
    #[inline(always)]
    pub(super) fn add(&mut self, offset: usize) {
        let record = Record::at(&self.records, offset);
        let rect = record.header.rect();
        let [left, bottom, right, top] =
            each!(i in 4 => [rect.x0, rect.y0, rect.x1 - 1, rect.y1 - 1][i] as usize / TILE);
        let is_big = rect.width() * rect.height() >= TILE * TILE / 4 && !record.has(Info::CLEAR);
        let edges = &self.records[offset - if record.has(Info::LARGE) { LARGE_EDGES_LEN } else { 0 }..offset];
        for row in bottom..top + 1 {
            for column in left..right + 1 {
                let reaches = |edge: &ExactEdge| {
                    // The corner that is furthest inside, a pixel beyond the tile for the samples' sake.
                    let corner = |normal: i32, tile: usize| {
                        (tile * TILE) as i32 + if normal > 0 { TILE as i32 } else { -1 }
                    };
                    edge_at(*edge, [corner(edge[0], column), corner(edge[1], row)], [0; 2]) >= 0
                };
                if cast_slice(edges).iter().all(reaches) {
                    self.references
                        .push(((self.first_tile + row * self.tiles_across + column) as u32, offset as u32));
                    self.big_references += usize::from(is_big);
                }
            }
        }
    }

    /// Adds a record that fills `rect`, which is not empty, with the same values everywhere. A clear is for all layers.
    #[inline]
    pub fn add_rectangle(&mut self, rect: Rect, header: Header, varyings: Varyings, values: &[Vec4]) {
        let (min, max) = ((rect.x0 | rect.y0 << 16) as u32, ((rect.x1 - 1) | (rect.y1 - 1) << 16) as u32);
        let offset = self.allocate(HEADER_LEN + varyings.count() * VARYING_LEN);
        let (head, body) =
            self.records[offset..].split_first_chunk_mut::<HEADER_LEN>().expect("room for a header");
        let head: &mut Header = cast_mut(head);
        *head = Header { min, max, ..header };
        for (slot, target) in varyings.slots().zip(body.chunks_exact_mut(VARYING_LEN)) {
            let scale = if slot <= varying::SECONDARY { 255.0 } else { 1.0 };
            target.copy_from_slice(&[
                values.get(slot).map_or([0.0; 4], |value| each!(i in 4 => value[i] * scale)),
                [0.0; 4],
                [0.0; 4],
            ]);
        }
        if let Some(color) = values.get(varying::COLOR) {
            (head.info, head.color) = (head.info | Info::ONE_COLOR, pack_color(*color));
        }
        for layer in (0..if header.info.contains(Info::CLEAR) { self.layers } else { 1 }).rev() {
            self.select_layer(layer);
            self.add(offset);
        }
    }

    pub fn sort(&mut self) {
        self.sorted.fill(&mut self.references, self.tiles_a_layer * self.layers);
    }
}
