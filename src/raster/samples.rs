//! Covers a primitive in a multisampled tile: edges and depths for each sample, and one entry for the block.

use super::early::{TESTING_DEPTH, TESTING_GENERAL, test_block, test_sample_depths};
use super::rasterizer::{Rasterizer, blocks_under, cut, tile_edges};
use super::spans::spans;
use crate::each;
use crate::fragment::record::Record;
use crate::fragment::{
    DepthBounds, DepthOrder, DepthPlane, LANE_X, LANE_Y, QueuedBlock, SAMPLE_OFFSETS, SampleMasks,
};
use crate::framebuffer::BLOCKS_ACROSS;
use crate::simd::{F32, I32, LANES, Lanes, Level, Mask, SetBits};

/// With more blocks under its rectangle, it pays to find those that a primitive misses or covers.
const FEW_BLOCKS: i32 = 4;
/// With more than this, it pays to bound its depths in each block.
const MANY_BLOCKS: i32 = 24;

impl Rasterizer<'_, '_> {
    #[inline(always)]
    pub(super) fn cover_samples<S: Level, const TESTING: u8>(
        &mut self,
        offset: usize,
        primitive: QueuedBlock,
    ) {
        let record = Record::at(self.records, offset);
        let (plan, tile, header) = (self.plan, &mut *self.tile, record.header);
        let edges = each!(sample in 4 => tile_edges(self.records, offset, header, tile.origin, if plan.state.multisampled { SAMPLE_OFFSETS[sample] } else { [0; 2] }));
        let blocks @ [[left, bottom], [right, top]] = blocks_under::<false>(header, tile.origin);
        let (mut touched, mut whole) = (I32::<S>::splat((1 << right) - (1 << left)).lanes(), Lanes::ZERO);
        if (right - left) * (top - bottom) > FEW_BLOCKS {
            let [outer, inner] = each!(end in 2 => each!(i in 3 => {
                let [a, b, c, d] = each!(sample in 4 => edges[sample][i][2]);
                [edges[0][i][0], edges[0][i][1], [a.max(b).max(c.max(d)), a.min(b).min(c.min(d))][end]]
            }));
            touched = spans::<S, false>(&outer, blocks).lanes();
            whole = spans::<S, true>(&inner, blocks_under::<true>(header, tile.origin)).lanes();
        }
        let (plane, tests) = (DepthPlane::<S>::new(header, plan), *plan.early_tests_for(record));
        let to_samples = each!(sample in 4 => if plan.state.multisampled { DepthPlane::<S>::to_sample(header, sample) } else { 0.0 });
        let in_block = each!(i in 3 => I32::<S>::from_array(LANE_X) * edges[0][i][0] + I32::from_array(LANE_Y) * edges[0][i][1]);
        let dropped = if TESTING == TESTING_GENERAL { plan.state.coverage.dropped_samples } else { 0 };
        let is_bounded = TESTING == TESTING_DEPTH
            && plan.depth_order >= DepthOrder::KeepsNearer
            && (right - left) * (top - bottom) > MANY_BLOCKS;
        if !is_bounded && tests.writes_depth {
            tile.weaken_depth_bounds(DepthBounds::Farthest);
        }
        let to_nearest = DepthPlane::<S>::to_nearest(header, plan);
        // The samples lie in opposite pairs.
        let reach = to_samples[0].abs().max(to_samples[1].abs()) * (1 | plan.depth_inversion) as f32;
        let (mut out, _) = self.queue.appender(plan.shades());
        for row in bottom as usize..top as usize {
            macro_rules! visit {
                ($columns:expr, |$column:ident, $block:ident| $shared:expr, |$sample:ident, $prepared:pat_param| $covered:expr) => {
                    for $column in SetBits($columns) {
                        let $block = row * BLOCKS_ACROSS + $column;
                        let (centres, $prepared) = (plane.unrounded(tile.distances::<S>($block, &header.origin)), $shared);
                        let (covered, depths) = (each!($sample in 4 => $covered), plane.at_samples(centres, to_samples));
                        let passed = match TESTING {
                            TESTING_DEPTH => test_sample_depths(&tests, tile, $block, covered, depths),
                            _ => each!(sample in 4 => match dropped >> sample & 1 {
                                0 => test_block::<S, TESTING>(plan, &tests, record, tile, [$block, sample], covered[sample], depths[sample]).bits(),
                                _ => 0,
                            }),
                        };
                        out.push_samples(primitive.at_block($block), SampleMasks::new(passed));
                    }
                };
            }
            let (mut touched, whole) =
                (touched.0[row % LANES], if TESTING == TESTING_GENERAL { 0 } else { whole.0[row % LANES] });
            if is_bounded {
                let bounds = each!(far in 2 => {
                    let [x, y] = each!(i in 2 => tile.origin[i] + (to_nearest[i] ^ (3 * far as i32)));
                    let corners = [((I32::lane_index() << 2) + x).to_float(), F32::splat((y + 4 * row as i32) as f32)];
                    plane.quantize(plane.unrounded(each!(i in 2 => corners[i] - header.origin[i])) + [-reach, reach][far])
                });
                let in_front = tile.settle_by_bounds(row, bounds, &mut touched, whole, tests.writes_depth);
                for column in SetBits(in_front) {
                    let block = (row * BLOCKS_ACROSS + column) % tile.depth[0].len();
                    if tests.writes_depth {
                        let centres = plane.unrounded(tile.distances::<S>(block, &header.origin));
                        let (depths, planes) = (plane.at_samples(centres, to_samples), &mut *tile.depth);
                        each!(sample in 4 => planes[sample][block] = depths[sample].lanes());
                    }
                    out.push_samples(primitive.at_block(block), SampleMasks::alike(u16::MAX));
                }
                touched &= !in_front;
            }
            visit!(touched & whole, |column, block| (), |_sample, ()| Mask::splat(true));
            visit!(
                touched & !whole,
                |column, block| (
                    each!(i in 3 => in_block[i] + (edges[0][i][0] * column as i32 + edges[0][i][1] * row as i32) * 4),
                    cut(header, tile, block, Mask::splat(true))
                ),
                |sample, (steps, within)| {
                    let [a, b, c] = each!(i in 3 => steps[i] + edges[sample][i][2]);
                    (a | b | c).gt(-1) & within
                }
            );
        }
        out.finish();
    }
}
