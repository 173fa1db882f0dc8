//! Finds the blocks of a tile that primitives cover, and queues those that pass the early tests.
//!
//! A small primitive only lists the blocks that it may touch, with no branch that depends on its size. One
//! flat loop then tests the candidates of many primitives, so their work overlaps.

use std::sync::Arc;

use bytemuck::cast;

use super::Bitmap;
use super::bins::{ExactEdge, edge_at};
use super::bitmap::lanes_of_rows;
use super::early::{TESTING_DEPTH, TESTING_GENERAL, test_block};
use crate::fragment::record::{Header, LARGE_EDGES_LEN, Record, flag};
use crate::fragment::{BLOCKS_ACROSS, DepthPlane, DrawState, LANE_X, LANE_Y, Pipeline, Queue, Tests, Tile};
use crate::framebuffer::TILE;
use crate::simd::{F32, I32, LANES, Lanes, Level, Mask, SetBits, Vec4, prefetch};
use crate::{each, out_of_line};

const TILE_BLOCKS: usize = BLOCKS_ACROSS * BLOCKS_ACROSS;
/// Candidates are tested once there are this many.
const ENOUGH_CANDIDATES: usize = 256;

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

#[inline(always)]
fn unpack(packed: u32) -> [i32; 2] {
    [(packed & 0xffff) as i32, (packed >> 16) as i32]
}

/// The first and last blocks that a record's rectangle touches, as columns and rows.
#[inline(always)]
fn blocks_under(header: &Header, origin: [i32; 2]) -> [[usize; 2]; 2] {
    let (min, max) = (unpack(header.min), unpack(header.max));
    [
        each!(i in 2 => (min[i] - origin[i]).max(0) as usize / 4),
        each!(i in 2 => (max[i] - origin[i]).min(TILE as i32 - 1) as usize / 4),
    ]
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

/// Classifies a row of blocks at a time, by edges given as steps along x and y and a value at the tile's corner.
struct Rows<S: Level> {
    /// A lane for each block of the next row, holding the edge's greatest value in that block.
    best: [I32<S>; 3],
    /// From the greatest value in a block to the least.
    ranges: [i32; 3],
    steps: [i32; 3],
    columns: u32,
}

impl<S: Level> Rows<S> {
    #[inline(always)]
    fn new(edges: &[[i32; 3]; 3], [[left, bottom], [right, _]]: [[usize; 2]; 2]) -> Self {
        let best = each!(i in 3 => {
            let [a, b, value] = edges[i];
            (I32::<S>::lane_index() << 2) * a + (value + b * 4 * bottom as i32 + (a.max(0) + b.max(0)) * 3)
        });
        let ranges = each!(i in 3 => (edges[i][0].abs() + edges[i][1].abs()) * 3);
        Self { best, ranges, steps: each!(i in 3 => edges[i][1] * 4), columns: (2u32 << right) - (1 << left) }
    }

    /// The blocks of the next row that lie wholly inside the edges.
    #[inline(always)]
    fn inside(&self) -> Mask<S> {
        let [a, b, c] = each!(i in 3 => self.best[i] - self.ranges[i]);
        (a | b | c).gt(-1)
    }

    /// A bit for each block of the next row that may be covered. They are neighbours.
    #[inline(always)]
    fn advance(&mut self) -> u32 {
        let touched = u32::from((self.best[0] | self.best[1] | self.best[2]).gt(-1).bits()) & self.columns;
        self.best = each!(i in 3 => self.best[i] + self.steps[i]);
        touched
    }
}

impl<'a> Rasterizer<'a, '_> {
    /// Draws the leading records that suit this pipeline and `TESTING`, while the queue has room. Gives how
    /// many those were.
    #[inline(always)]
    pub fn run<S: Level, const TESTING: u8>(&mut self, offsets: &[u32]) -> usize {
        const KIND: u32 = flag::CLEAR | flag::PATTERNED;
        const AHEAD: usize = 6;
        let (records, opaque) = (self.records, self.pipeline.opaque);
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
            let (primitive, offset) = (self.queue.add(record, state, opaque), offsets[done] as usize);
            let direct = record.has(flag::LARGE | flag::BITMAP);
            if !direct {
                waiting = self.list_candidates::<S>(record.header, primitive, waiting);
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
    fn list_candidates<S: Level>(&mut self, header: &Header, primitive: u32, mut waiting: usize) -> usize {
        let blocks @ [[left, bottom], [right, top]] = blocks_under(header, self.tile.origin);
        macro_rules! list {
            ($width:expr, $block:expr) => {
                let entries = I32::<S>::load(&RECTANGLES[($width - 1) % BLOCKS_ACROSS])
                    + (primitive | ($block as u32) << 16) as i32;
                *self.candidates.0[waiting..].first_chunk_mut().expect("spare room") = entries.lanes().0;
            };
        }
        let count = (right - left + 1) * (top - bottom + 1);
        if count <= 9 {
            list!(right - left + 1, bottom * BLOCKS_ACROSS + left);
            return waiting + count;
        }
        let edges = each!(i in 3 => {
            let [a, b] = [i32::from(header.normals[i] as i16), header.normals[i] >> 16];
            [a, b, (a * self.tile.origin[0] + b * self.tile.origin[1]).wrapping_add(header.offsets[i])]
        });
        let mut rows = Rows::<S>::new(&edges, blocks);
        for row in bottom..top + 1 {
            let touched = rows.advance();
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
            for &entry in &self.candidates.0[..count] {
                let (record, block) = (records[(entry >> 24) as usize], (entry >> 16 & 0xff) as usize);
                let (header, pixels) = (record.header, tile.pixels::<S>(block));
                let [a, b, c] = each!(i in 3 => pixels.dot16(header.normals[i]) + header.offsets[i]);
                let covered = cut(header, tile, block, (a | b | c).gt(-1));
                let depth =
                    DepthPlane::new(header, bounds, [0; 2]).at(tile.distances::<S>(block, header.origin));
                let tests = if TESTING <= TESTING_DEPTH { &front } else { pipeline.early_tests_for(record) };
                out.push(
                    entry,
                    test_block::<S, TESTING>(pipeline, tests, record, tile, block, covered, depth),
                );
            }
            out.finish();
        })
    }

    #[inline(always)]
    fn cover_large<S: Level, const TESTING: u8>(&mut self, offset: usize, primitive: u32) {
        let (record, before) = (Record::at(self.records, offset), &self.records[..offset]);
        let blocks = blocks_under(record.header, self.tile.origin);
        let (pipeline, tile, header) = (self.pipeline, &mut *self.tile, record.header);
        let sample = tile.sample_offset(TESTING == TESTING_GENERAL && pipeline.multisampled);
        let exact: [ExactEdge; 3] = cast(*before.last_chunk::<LARGE_EDGES_LEN>().expect("exact edges"));
        let edges = each!(i in 3 => [exact[i][0], exact[i][1], edge_at(exact[i], tile.origin, sample).clamp(-(1 << 30), 1 << 30) as i32]);
        let (plane, tests) =
            (DepthPlane::<S>::new(header, pipeline.depth_bounds, sample), *pipeline.early_tests_for(record));
        let in_block = each!(i in 3 => I32::<S>::from_array(LANE_X) * edges[i][0] + I32::from_array(LANE_Y) * edges[i][1]);
        let ([min, max], block_xs) =
            ([unpack(header.min), unpack(header.max)], (I32::<S>::lane_index() << 2) + tile.origin[0]);
        let columns_within = block_xs.ge(min[0]) & block_xs.le(max[0] - 3);
        let origin = each!(i in 2 => F32::<S>::splat(header.origin[i]));
        // Rounding keeps order, so a block's nearest and farthest depths are at two of its corners.
        let to_nearest = each!(i in 2 => if header.depth.0[i] < 0.0 { 3 } else { 0 });
        let corner_xs =
            each!(far in 2 => (block_xs + (to_nearest[0] ^ (3 * far as i32))).to_float() - origin[0]);

        let (mut rows, (mut out, _)) = (Rows::<S>::new(&edges, blocks), self.queue.appender(pipeline.shades));
        for row in blocks[0][1]..blocks[1][1] + 1 {
            let (row, y) = (row % BLOCKS_ACROSS, tile.origin[1] + 4 * row as i32);
            let whole = rows.inside() & columns_within;
            let whole_bits = if y >= min[1] && y + 3 <= max[1] && TESTING != TESTING_GENERAL {
                u32::from(whole.bits())
            } else {
                0
            };
            let mut touched = rows.advance();
            if TESTING == TESTING_DEPTH && pipeline.keeps_nearer {
                let [nearest, farthest] = each!(far in 2 => {
                    plane.at([corner_xs[far], F32::splat((y + (to_nearest[1] ^ (3 * far as i32))) as f32) - origin[1]])
                });
                let bound = I32::load(&tile.farthest_depths[row]);
                touched &= !u32::from(nearest.gt(bound).bits());
                if whole_bits != 0 && tests.writes_depth {
                    tile.farthest_depths[row] = bound.min(farthest.when(whole, i32::MAX)).lanes();
                }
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
            visit!(touched & !whole_bits, |column, block| {
                let [a, b, c] = each!(i in 3 => {
                    let [a, b, value] = edges[i];
                    in_block[i] + (value + (a * column as i32 + b * row as i32) * 4)
                });
                cut(header, tile, block, (a | b | c).gt(-1))
            });
        }
        out.finish();
    }

    #[inline(always)]
    fn cover_bitmap<S: Level, const TESTING: u8>(&mut self, offset: usize, primitive: u32) {
        const BLOCKS_A_FETCH: usize = 8;
        let record = Record::at(self.records, offset);
        let [[left, bottom], [right, top]] = blocks_under(record.header, self.tile.origin);
        let (pipeline, tile, header) = (self.pipeline, &mut *self.tile, record.header);
        let (bitmap, tests): (&Bitmap, &Tests) =
            (&self.bitmaps[header.offsets[0] as usize], &pipeline.early_tests[0]);
        let [x, y] = each!(i in 2 => tile.origin[i] - header.origin[i] as i32);
        let depth = DepthPlane::<S>::new(header, pipeline.depth_bounds, [0; 2]).at([F32::splat(0.0); 2]);
        let (mut out, _) = self.queue.appender(pipeline.shades);
        for row in bottom..top + 1 {
            let mut rows = [0; 4];
            for column in left..right + 1 {
                if (column - left) % BLOCKS_A_FETCH == 0 {
                    rows = each!(i in 4 => bitmap.bits(x + 4 * column as i32, y + (4 * row + i) as i32));
                }
                let [a, b, c, d] = each!(i in 4 => (rows[i] as u32 & 15) << (4 * i));
                rows = each!(i in 4 => rows[i] >> 4);
                let block = row * BLOCKS_ACROSS + column;
                let covered = cut(header, tile, block, Mask::from_bits(lanes_of_rows(a | b | c | d)));
                out.push(
                    primitive | (block as u32) << 16,
                    test_block::<S, TESTING>(pipeline, tests, record, tile, block, covered, depth),
                );
            }
        }
        out.finish();
    }
}
