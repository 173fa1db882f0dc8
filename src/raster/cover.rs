//! Finds the blocks of a tile that primitives cover, and queues those that pass the early tests.
//!
//! A small primitive only lists the blocks that it may touch, with no branch that depends on its size. One
//! flat loop then tests the candidates of many primitives, so their work overlaps.

use std::sync::Arc;

use bytemuck::cast;

use super::Bitmap;
use super::bins::{ExactEdge, edge_at};
use super::bitmap::lanes_of_rows;
use super::early::{TESTING_DEPTH, TESTING_GENERAL, TESTING_MARKING, TESTING_NONE, test_block};
use super::spans::{TileEdge, spans};
use crate::fragment::record::{Header, LARGE_EDGES_LEN, Record, flag};
use crate::fragment::{
    BLOCKS_ACROSS, DepthPlane, DrawState, LANE_X, LANE_Y, Pipeline, Queue, Tests, Tile, block_of,
    primitive_of,
};
use crate::framebuffer::{Rect, TILE};
use crate::simd::{F32, I32, LANES, Lanes, Level, Mask, SetBits, Vec4, lanes_in, prefetch};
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
fn blocks_under<const WHOLE: bool>(header: &Header, origin: [i32; 2]) -> [[i32; 2]; 2] {
    let (Rect { x0, y0, x1, y1 }, inwards) = (header.rect(), 3 * i32::from(WHOLE));
    [
        each!(i in 2 => (([x0, y0][i] - origin[i]).max(0) + inwards) >> 2),
        each!(i in 2 => (([x1, y1][i] - origin[i]).min(TILE as i32) + 3 - inwards) >> 2),
    ]
}

#[inline(always)]
fn short_edges(header: &Header, origin: [i32; 2]) -> [TileEdge; 3] {
    each!(i in 3 => {
        let [a, b] = [i32::from(header.normals[i] as i16), header.normals[i] >> 16];
        [a, b, (a * origin[0] + b * origin[1]).wrapping_add(header.offsets[i])]
    })
}

/// The lanes of a block that are in `covered` and within the record's rectangle.
#[inline(always)]
fn cut<S: Level>(header: &Header, tile: &Tile, block: usize, covered: Mask<S>) -> Mask<S> {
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
            let (mut out, records) = self.queue.appender(pipeline.shades);
            // Coverage first, as nearly half of a small primitive's candidates have none.
            let (candidates, mut kept) = (&mut self.candidates.0, 0);
            for index in 0..count.min(candidates.len()) {
                let entry = candidates[index];
                let (header, block) = (records[primitive_of(entry)].header, block_of(entry));
                let [a, b, c] =
                    each!(i in 3 => tile.pixels::<S>(block).dot16(header.normals[i]) + header.offsets[i]);
                let covered = cut(header, tile, block, (a | b | c).gt(-1)).bits();
                if TESTING == TESTING_NONE {
                    out.push(entry, covered);
                } else {
                    candidates[kept] = entry | u32::from(covered);
                    kept += usize::from(covered != 0);
                }
            }
            for &entry in &candidates[..kept] {
                let (record, block) = (records[primitive_of(entry)], block_of(entry));
                let depth = DepthPlane::new(record.header, bounds, [0; 2])
                    .at(tile.distances::<S>(block, &record.header.origin));
                let tests = if TESTING <= TESTING_DEPTH { &front } else { pipeline.early_tests_for(record) };
                let live = test_block::<S, TESTING>(
                    pipeline,
                    tests,
                    record,
                    tile,
                    block,
                    Mask::from_bits(entry as u16),
                    depth,
                );
                out.push(entry & !0xffff, live);
            }
            out.finish();
        })
    }

    #[inline(always)]
    fn cover_large<S: Level, const TESTING: u8>(&mut self, offset: usize, primitive: u32) {
        let (record, before) = (Record::at(self.records, offset), &self.records[..offset]);
        let (pipeline, tile, header) = (self.pipeline, &mut *self.tile, record.header);
        let sample = tile.sample_offset(TESTING == TESTING_GENERAL && pipeline.multisampled);
        let edges = if record.has(flag::LARGE) {
            let exact: [ExactEdge; 3] = cast(*before.last_chunk::<LARGE_EDGES_LEN>().expect("exact edges"));
            each!(i in 3 => [exact[i][0], exact[i][1], edge_at(exact[i], tile.origin, sample).clamp(-(1 << 30), 1 << 30) as i32])
        } else {
            short_edges(header, tile.origin)
        };
        let touched = spans::<S, false>(&edges, blocks_under::<false>(header, tile.origin));
        let whole = match TESTING {
            TESTING_GENERAL => I32::splat(0),
            _ => spans::<S, true>(&edges, blocks_under::<true>(header, tile.origin)),
        };
        let (rows, touched, whole) = (touched.gt(0).bits(), touched.lanes(), whole.lanes());
        let (plane, tests) =
            (DepthPlane::<S>::new(header, pipeline.depth_bounds, sample), *pipeline.early_tests_for(record));
        let in_block = each!(i in 3 => I32::<S>::from_array(LANE_X) * edges[i][0] + I32::from_array(LANE_Y) * edges[i][1]);
        let block_xs = (I32::<S>::lane_index() << 2) + tile.origin[0];
        let origin = each!(i in 2 => F32::<S>::splat(header.origin[i]));
        // Rounding keeps order, so a block's nearest and farthest depths are at two of its corners.
        let to_nearest = each!(i in 2 => if header.depth.0[i] < 0.0 { 3 } else { 0 });
        let corner_xs =
            each!(far in 2 => (block_xs + (to_nearest[0] ^ (3 * far as i32))).to_float() - origin[0]);
        if TESTING == TESTING_MARKING && !tile.depths_are_measured {
            out_of_line!(S, tile.measure_depths::<S>());
        }

        let rows_depths = each!(far in 2 => {
            let ys = (I32::<S>::lane_index() << 2) + (tile.origin[1] + (to_nearest[1] ^ (3 * far as i32)));
            plane.in_row(ys.to_float() - origin[1]).lanes()
        });

        let (mut out, _) = self.queue.appender(pipeline.shades);
        for row in lanes_in(rows) {
            let (mut touched, whole_bits) = (touched.0[row], whole.0[row]);
            let [nearest, farthest] =
                each!(far in 2 => plane.along(F32::splat(rows_depths[far].floats()[row]), corner_xs[far]));
            let bound = I32::load(&tile.farthest_depths[row]);
            if TESTING == TESTING_DEPTH && pipeline.keeps_nearer {
                touched &= !u32::from(nearest.gt(bound).bits());
                if touched == 0 {
                    continue;
                }
                if whole_bits != 0 && tests.writes_depth {
                    tile.farthest_depths[row] =
                        bound.min(farthest).when(Mask::from_bits(whole_bits as u16), bound).lanes();
                }
            }
            macro_rules! covered {
                ($column:expr) => {{
                    let [a, b, c] = each!(i in 3 => {
                        let [a, b, value] = edges[i];
                        in_block[i] + (value + (a * $column as i32 + b * row as i32) * 4)
                    });
                    cut(header, tile, row * BLOCKS_ACROSS + $column, (a | b | c).gt(-1))
                }};
            }
            if TESTING == TESTING_MARKING {
                // Most blocks of a shadow volume's face are wholly before or behind what is there.
                let ends = [
                    tests.triggers(nearest, bound),
                    tests.triggers(farthest, I32::load(&tile.nearest_depths[row])),
                ];
                let [a, b] = each!(i in 2 => u32::from(ends[i].bits()));
                for column in lanes_in((touched & a & b & whole_bits) as u16) {
                    let stencil = &mut tile.stencil[row * BLOCKS_ACROSS + column];
                    *stencil = tests.marked(I32::<S>::load(stencil)).lanes();
                }
                for column in lanes_in((touched & a & b & !whole_bits) as u16) {
                    let (covered, stencil) =
                        (covered!(column), &mut tile.stencil[row * BLOCKS_ACROSS + column]);
                    *stencil = tests.marked(I32::load(stencil)).when(covered, I32::load(stencil)).lanes();
                }
                touched &= a ^ b;
            }
            let in_row = plane.in_row(F32::load(&tile.rows[row]) - origin[1]);
            macro_rules! visit {
                ($columns:expr, |$column:ident, $block:ident| $covered:expr) => {
                    for $column in SetBits($columns) {
                        let $column = $column % BLOCKS_ACROSS;
                        let ($block, x) =
                            (row * BLOCKS_ACROSS + $column, F32::load(&tile.columns[$column]) - origin[0]);
                        let covered = $covered;
                        let live = test_block::<S, TESTING>(
                            pipeline,
                            &tests,
                            record,
                            tile,
                            $block,
                            covered,
                            plane.along(in_row, x),
                        );
                        out.push(primitive | ($block as u32) << 16, live);
                    }
                };
            }
            visit!(touched & whole_bits, |column, block| Mask::splat(true));
            visit!(touched & !whole_bits, |column, block| covered!(column));
        }
        out.finish();
    }

    #[inline(always)]
    fn cover_bitmap<S: Level, const TESTING: u8>(&mut self, offset: usize, primitive: u32) {
        const BLOCKS_A_FETCH: usize = 8;
        let record = Record::at(self.records, offset);
        let blocks = blocks_under::<false>(record.header, self.tile.origin);
        let [[left, bottom], [right, top]] = each!(i in 2 => each!(axis in 2 => blocks[i][axis] as usize));
        let (pipeline, tile, header) = (self.pipeline, &mut *self.tile, record.header);
        let (bitmap, tests): (&Bitmap, &Tests) =
            (&self.bitmaps[header.offsets[0] as usize], &pipeline.early_tests[0]);
        // The tile's corner and the rectangle, within the bitmap.
        let ([corner_x, corner_y], rect) = (each!(i in 2 => header.origin[i] as i32), header.rect());
        let (x, y) = (tile.origin[0] - corner_x, tile.origin[1] - corner_y);
        let rect = Rect {
            x0: rect.x0 - corner_x,
            y0: rect.y0 - corner_y,
            x1: rect.x1 - corner_x,
            y1: rect.y1 - corner_y,
        };
        let depth = DepthPlane::<S>::new(header, pipeline.depth_bounds, [0; 2]).at([F32::splat(0.0); 2]);
        let (mut out, _) = self.queue.appender(pipeline.shades);
        for row in bottom..top {
            let mut rows = [0; 4];
            for column in left..right {
                if (column - left) % BLOCKS_A_FETCH == 0 {
                    let (x, y) = (x + 4 * column as i32, y + 4 * row as i32);
                    let within = (1u64 << (rect.x1 - x).min(32)) - (1 << (rect.x0 - x).max(0));
                    rows = each!(i in 4 => match y + i as i32 {
                        y if y >= rect.y0 && y < rect.y1 => bitmap.bits(x, y as usize) & within,
                        _ => 0,
                    });
                }
                let [a, b, c, d] = each!(i in 4 => (rows[i] as u32 & 15) << (4 * i));
                rows = each!(i in 4 => rows[i] >> 4);
                let block = row * BLOCKS_ACROSS + column;
                let covered = Mask::from_bits(lanes_of_rows(a | b | c | d));
                out.push(
                    primitive | (block as u32) << 16,
                    test_block::<S, TESTING>(pipeline, tests, record, tile, block, covered, depth),
                );
            }
        }
        out.finish();
    }
}
