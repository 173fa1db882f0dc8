//! Finds the blocks of a tile that primitives cover, and queues those that pass the early tests.
//!
//! A small primitive only lists the blocks that it may touch, with no branch that depends on its size. One
//! flat loop then tests the candidates of many primitives, so their work overlaps.

use super::early::{TESTING_DEPTH, TESTING_NONE, test_block};
use super::rasterizer::{ENOUGH_CANDIDATES, Rasterizer, blocks_under, cut, short_edges};
use super::spans::spans;
use crate::fragment::record::{Header, Info, Record};
use crate::fragment::{DepthBounds, DepthPlane, DrawState, QueuedBlock, unweighted_color};
use crate::framebuffer::BLOCKS_ACROSS;
use crate::simd::{I32, LANES, Lanes, Level, Mask, prefetch};
use crate::{each, out_of_line};

/// A primitive with more blocks under its rectangle is walked row by row.
const MOST_LISTED: i32 = 100;

/// For each width in blocks, the first sixteen blocks of a rectangle.
static RECTANGLES: [Lanes; BLOCKS_ACROSS] = {
    let (mut table, mut index) = ([Lanes::ZERO; BLOCKS_ACROSS], 0);
    while index < BLOCKS_ACROSS * LANES {
        let (width, lane) = (index / LANES + 1, index % LANES);
        table[width - 1].0[lane] =
            QueuedBlock::of_primitive(0).at_block(lane / width * BLOCKS_ACROSS + lane % width).bits();
        index += 1;
    }
    table
};

impl<'a> Rasterizer<'a, '_> {
    /// Draws the leading records that suit this plan and `TESTING`, while the queue has room. Gives how
    /// many those were.
    #[inline(always)]
    pub fn run<S: Level, const TESTING: u8, const SAMPLED: bool>(&mut self, offsets: &[u32]) -> usize {
        const KIND: Info = Info::CLEAR.union(Info::PATTERNED);
        const AHEAD: usize = 6;
        let records = self.records;
        let mut key = Record::at(records, offsets[0] as usize).header.info & (Info::STATE | KIND);
        let (mut state, mut waiting, mut done) = (&self.states[key.state()], 0, 0);
        while done < offsets.len() && self.queue.has_room(self.plan, waiting) {
            // Another core wrote most records, so they are a long way off.
            let ahead = offsets[(done + AHEAD).min(offsets.len() - 1)] as usize;
            each!(line in 3 => prefetch::<true, _>(records, ahead + 4 * line));
            let record = Record::at(records, offsets[done] as usize);
            let own_key = record.header.info & (Info::STATE | KIND);
            if own_key != key {
                let same_plan = |state: &&DrawState| std::ptr::eq(&*state.plan, self.plan);
                match self.states.get(own_key.state()).filter(same_plan) {
                    Some(own) if !(own_key ^ key).intersects(KIND) => (key, state) = (own_key, own),
                    _ => break,
                }
            }
            let (primitive, offset) = (self.queue.add(record, state, self.plan), offsets[done] as usize);
            done += 1;
            if SAMPLED {
                match record.has(Info::BITMAP) {
                    true => out_of_line!(S, self.cover_bitmap::<S, TESTING, true>(offset, primitive)),
                    false => self.cover_samples::<S, TESTING>(offset, primitive),
                }
                continue;
            }
            let blocks @ [first, end] = blocks_under::<false>(record.header, self.tile.origin);
            let direct = record.has(Info::LARGE | Info::BITMAP)
                || (end[0] - first[0]) * (end[1] - first[1]) > MOST_LISTED;
            if !direct {
                waiting = self.list_candidates::<S>(record.header, blocks, primitive, waiting);
            }
            if waiting >= ENOUGH_CANDIDATES || (direct && waiting > 0) {
                self.test_candidates::<S, TESTING>(std::mem::take(&mut waiting));
            }
            if record.has(Info::BITMAP) {
                out_of_line!(S, self.cover_bitmap::<S, TESTING, false>(offset, primitive));
            } else if direct {
                out_of_line!(S, self.cover_large::<S, TESTING>(offset, primitive));
            }
        }
        if !SAMPLED {
            self.test_candidates::<S, TESTING>(waiting);
        }
        done
    }

    /// Appends to the `waiting` candidates, and gives how many there are then.
    #[inline(always)]
    fn list_candidates<S: Level>(
        &mut self,
        header: &Header,
        blocks: [[i32; 2]; 2],
        primitive: QueuedBlock,
        mut waiting: usize,
    ) -> usize {
        let [[left, bottom], [right, top]] = each!(i in 2 => each!(axis in 2 => blocks[i][axis] as usize));
        macro_rules! list {
            ($width:expr, $block:expr) => {
                let entries = I32::<S>::load(&RECTANGLES[($width - 1) % BLOCKS_ACROSS])
                    + primitive.at_block($block).bits() as i32;
                *self.candidates.0[waiting..].first_chunk_mut::<LANES>().expect("spare room") =
                    bytemuck::cast(entries.lanes());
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
            let (plan, tile) = (self.plan, &mut *self.tile);
            let front = plan.early_tests[0];
            let at_once = TESTING <= TESTING_DEPTH && self.queue.is_all_unweighted();
            if count > 0 && front.writes_depth {
                tile.weaken_depth_bounds(DepthBounds::Farthest);
            }
            let (mut out, records) = self.queue.appender(plan.shades());
            // Coverage first, as nearly half of a small primitive's candidates have none.
            let (candidates, mut kept) = (&mut self.candidates.0, 0);
            for index in 0..count.min(candidates.len()) {
                let entry = candidates[index];
                let (header, block) = (records[entry.primitive()].header, entry.block());
                let [a, b, c] =
                    each!(i in 3 => tile.pixels::<S>(block).dot16(header.normals[i]) + header.offsets[i]);
                let covered = cut(header, tile, block, (a | b | c).gt(-1)).bits();
                if TESTING == TESTING_NONE && !at_once {
                    out.push(entry, covered);
                } else {
                    candidates[kept] = entry.with_lanes(covered);
                    kept += usize::from(covered != 0);
                }
            }
            macro_rules! test_each {
                (|$entry:ident, $header:ident, $passed:ident| $then:expr) => {
                    for &$entry in &candidates[..kept] {
                        let (record, block) = (records[$entry.primitive()], $entry.block());
                        let ($header, covered) = (record.header, Mask::from_bits($entry.live_lanes()));
                        let depth =
                            DepthPlane::new($header, plan).at(tile.distances::<S>(block, &$header.origin));
                        let tests =
                            if TESTING <= TESTING_DEPTH { &front } else { plan.early_tests_for(record) };
                        let $passed =
                            test_block::<S, TESTING>(plan, tests, record, tile, [block, 0], covered, depth);
                        $then;
                    }
                };
            }
            if at_once {
                let set_bits = plan.set_bits() as i32;
                test_each!(|entry, header, passed| {
                    tile.put(entry.block(), unweighted_color(header, tile, entry.block()) | set_bits, passed)
                });
            } else {
                test_each!(|entry, header, passed| out.push(entry.without_lanes(u16::MAX), passed.bits()));
            }
            out.finish();
        })
    }
}
