//! Finds the blocks of a tile that primitives cover, and queues those that pass the early tests.
//!
//! A small primitive only lists the blocks that it may touch, with no branch that depends on its size. One
//! flat loop then tests the candidates of many primitives, so their work overlaps.

use std::sync::Arc;

use super::Bitmap;
use super::early::{TESTING_DEPTH, TESTING_NONE, test_block};
use super::spans::{TileEdge, spans};
use crate::fragment::record::{Header, Record, flag};
use crate::fragment::{
    BLOCKS_ACROSS, DepthPlane, DrawState, Pipeline, Queue, Tile, block_of, primitive_of, simple_color,
};
use crate::framebuffer::{Rect, TILE};
use crate::simd::{I32, LANES, Lanes, Level, Mask, Vec4, prefetch};
use crate::{each, out_of_line};

const TILE_BLOCKS: usize = BLOCKS_ACROSS * BLOCKS_ACROSS;
/// Candidates are tested once there are this many.
const ENOUGH_CANDIDATES: usize = 256;

/// A primitive with more blocks under its rectangle is walked row by row.
const MOST_LISTED: i32 = 100;

/// Blocks to test, as the queue's entries have them.
pub struct Candidates([u32; ENOUGH_CANDIDATES + TILE_BLOCKS + LANES]);

impl Default for Candidates {
    fn default() -> Self {
        Self([0; _])
    }
}

/// For each width in blocks, the first sixteen blocks of a rectangle.
static RECTANGLES: [Lanes; BLOCKS_ACROSS] = {
    let (mut table, mut index) = ([Lanes::ZERO; BLOCKS_ACROSS], 0);
    while index < BLOCKS_ACROSS * LANES {
        let (width, lane) = (index / LANES + 1, index % LANES);
        table[width - 1].0[lane] = ((lane / width * BLOCKS_ACROSS + lane % width) << 16) as u32;
        index += 1;
    }
    table
};

/// A job's records in one tile.
pub struct Rasterizer<'a, 'b> {
    pub pipeline: &'a Pipeline,
    pub records: &'a [Vec4],
    pub states: &'a [DrawState],
    pub bitmaps: &'a [Arc<Bitmap>],
    pub tile: &'b mut Tile,
    pub queue: &'b mut Queue<'a>,
    pub candidates: &'b mut Candidates,
}

/// The blocks that a record's rectangle touches, or with `WHOLE` covers: the first column and row, then those
/// after the last.
#[inline(always)]
pub(super) fn blocks_under<const WHOLE: bool>(header: &Header, origin: [i32; 2]) -> [[i32; 2]; 2] {
    let (Rect { x0, y0, x1, y1 }, inwards) = (header.rect(), 3 * i32::from(WHOLE));
    [
        each!(i in 2 => (([x0, y0][i] - origin[i]).max(0) + inwards) >> 2),
        each!(i in 2 => (([x1, y1][i] - origin[i]).min(TILE as i32) + 3 - inwards) >> 2),
    ]
}

#[inline(always)]
pub(super) fn short_edges(header: &Header, origin: [i32; 2]) -> [TileEdge; 3] {
    each!(i in 3 => {
        let [a, b] = [i32::from(header.normals[i] as i16), header.normals[i] >> 16];
        [a, b, (a * origin[0] + b * origin[1]).wrapping_add(header.offsets[i])]
    })
}

/// The lanes of a block that are in `covered` and within the record's rectangle.
#[inline(always)]
pub(super) fn cut<S: Level>(header: &Header, tile: &Tile, block: usize, covered: Mask<S>) -> Mask<S> {
    if header.info & flag::UNCUT != 0 {
        return covered;
    }
    let (pixels, min) = (tile.pixels::<S>(block), I32::splat(header.min as i32));
    covered
        & (min.sub_saturating_unsigned16(pixels) | pixels.sub_saturating_unsigned16(header.max as i32)).eq(0)
}

impl<'a> Rasterizer<'a, '_> {
    /// Draws the leading records that suit this pipeline and `TESTING`, while the queue has room. Gives how
    /// many those were.
    #[inline(always)]
    pub fn run<S: Level, const TESTING: u8>(&mut self, offsets: &[u32]) -> usize {
        const KIND: u32 = flag::CLEAR | flag::PATTERNED;
        const AHEAD: usize = 6;
        let records = self.records;
        let mut key = Record::at(records, offsets[0] as usize).header.info & (flag::STATE | KIND);
        let (mut state, mut waiting, mut done) = (&self.states[(key & flag::STATE) as usize], 0, 0);
        while done < offsets.len() && self.queue.has_room(self.pipeline, waiting) {
            // Another core wrote most records, so they are a long way off.
            let ahead = offsets[(done + AHEAD).min(offsets.len() - 1)] as usize;
            each!(line in 3 => prefetch::<true, _>(records, ahead + 4 * line));
            let record = Record::at(records, offsets[done] as usize);
            let own_key = record.header.info & (flag::STATE | KIND);
            if own_key != key {
                let same_pipeline = |state: &&DrawState| std::ptr::eq(&*state.pipeline, self.pipeline);
                match self.states.get((own_key & flag::STATE) as usize).filter(same_pipeline) {
                    Some(own) if (own_key ^ key) & KIND == 0 => (key, state) = (own_key, own),
                    _ => break,
                }
            }
            let (primitive, offset) = (self.queue.add(record, state, self.pipeline), offsets[done] as usize);
            let blocks @ [first, end] = blocks_under::<false>(record.header, self.tile.origin);
            let direct = record.has(flag::LARGE | flag::BITMAP)
                || (end[0] - first[0]) * (end[1] - first[1]) > MOST_LISTED;
            if !direct {
                waiting = self.list_candidates::<S>(record.header, blocks, primitive, waiting);
            }
            if waiting >= ENOUGH_CANDIDATES || (direct && waiting > 0) {
                self.test_candidates::<S, TESTING>(std::mem::take(&mut waiting));
            }
            if record.has(flag::BITMAP) {
                out_of_line!(S, self.cover_bitmap::<S, TESTING>(offset, primitive));
            } else if direct {
                out_of_line!(S, self.cover_large::<S, TESTING>(offset, primitive));
            }
            done += 1;
        }
        self.test_candidates::<S, TESTING>(waiting);
        done
    }

    /// Appends to the `waiting` candidates, and gives how many there are then.
    #[inline(always)]
    fn list_candidates<S: Level>(
        &mut self,
        header: &Header,
        blocks: [[i32; 2]; 2],
        primitive: u32,
        mut waiting: usize,
    ) -> usize {
        let [[left, bottom], [right, top]] = each!(i in 2 => each!(axis in 2 => blocks[i][axis] as usize));
        macro_rules! list {
            ($width:expr, $block:expr) => {
                let entries = I32::<S>::load(&RECTANGLES[($width - 1) % BLOCKS_ACROSS])
                    + (primitive | ($block as u32) << 16) as i32;
                *self.candidates.0[waiting..].first_chunk_mut().expect("spare room") = entries.lanes().0;
            };
        }
        let count = (right - left) * (top - bottom);
        if count <= 9 {
            list!(right - left, bottom * BLOCKS_ACROSS + left);
            return waiting + count;
        }
        let rows = spans::<S, false>(&short_edges(header, self.tile.origin), blocks).lanes();
        for row in bottom..top {
            let touched = rows.0[row % LANES];
            list!(BLOCKS_ACROSS, row * BLOCKS_ACROSS + touched.trailing_zeros() as usize);
            waiting += touched.count_ones() as usize;
        }
        waiting
    }

    #[inline(always)]
    fn test_candidates<S: Level, const TESTING: u8>(&mut self, count: usize) {
        out_of_line!(S, {
            let (pipeline, tile) = (self.pipeline, &mut *self.tile);
            let (front, bounds) = (pipeline.early_tests[0], pipeline.depth_bounds);
            let at_once = TESTING <= TESTING_DEPTH && self.queue.is_all_simple();
            tile.knows_nearest_depths &= count == 0 || !front.writes_depth;
            let (mut out, records) = self.queue.appender(pipeline.shades);
            // Coverage first, as nearly half of a small primitive's candidates have none.
            let (candidates, mut kept) = (&mut self.candidates.0, 0);
            for index in 0..count.min(candidates.len()) {
                let entry = candidates[index];
                let (header, block) = (records[primitive_of(entry)].header, block_of(entry));
                let [a, b, c] =
                    each!(i in 3 => tile.pixels::<S>(block).dot16(header.normals[i]) + header.offsets[i]);
                let covered = cut(header, tile, block, (a | b | c).gt(-1)).bits();
                if TESTING == TESTING_NONE && !at_once {
                    out.push(entry, covered);
                } else {
                    candidates[kept] = entry | u32::from(covered);
                    kept += usize::from(covered != 0);
                }
            }
            macro_rules! test_each {
                (|$entry:ident, $header:ident, $passed:ident| $then:expr) => {
                    for &$entry in &candidates[..kept] {
                        let (record, block) = (records[primitive_of($entry)], block_of($entry));
                        let ($header, covered) = (record.header, Mask::from_bits($entry as u16));
                        let depth = DepthPlane::new($header, bounds, [0; 2])
                            .at(tile.distances::<S>(block, &$header.origin));
                        let tests =
                            if TESTING <= TESTING_DEPTH { &front } else { pipeline.early_tests_for(record) };
                        let $passed =
                            test_block::<S, TESTING>(pipeline, tests, record, tile, block, covered, depth);
                        $then;
                    }
                };
            }
            if at_once {
                let set_bits = pipeline.set_bits as i32;
                test_each!(|entry, header, passed| {
                    tile.put(block_of(entry), simple_color(header, tile, block_of(entry)) | set_bits, passed)
                });
            } else {
                test_each!(|entry, header, passed| out.push(entry & !0xffff, passed.bits()));
            }
            out.finish();
        })
    }
}
