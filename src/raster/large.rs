//! Covers a large primitive row by row, deciding most blocks by their corners alone.

use super::early::{TESTING_DEPTH, TESTING_GENERAL, TESTING_MARKING, test_block};
use super::rasterizer::{Rasterizer, blocks_under, cut, tile_edges};
use super::spans::spans;
use crate::fragment::record::Record;
use crate::fragment::{DepthBounds, DepthOrder, DepthPlane, LANE_X, LANE_Y, QueuedBlock};
use crate::framebuffer::BLOCKS_ACROSS;
use crate::simd::{F32, I32, Level, Mask, SetBits, lanes_in};
use crate::{each, out_of_line};

impl Rasterizer<'_, '_> {
    #[inline(always)]
    pub(super) fn cover_large<S: Level, const TESTING: u8>(&mut self, offset: usize, primitive: QueuedBlock) {
        let record = Record::at(self.records, offset);
        let (plan, tile, header) = (self.plan, &mut *self.tile, record.header);
        let edges = tile_edges(self.records, offset, header, tile.origin, [0; 2]);
        let touched = spans::<S, false>(&edges, blocks_under::<false>(header, tile.origin));
        let whole = match TESTING {
            TESTING_GENERAL => I32::splat(0),
            _ => spans::<S, true>(&edges, blocks_under::<true>(header, tile.origin)),
        };
        let (rows, touched, whole) = (touched.gt(0).bits(), touched.lanes(), whole.lanes());
        let (plane, tests) = (DepthPlane::<S>::new(header, plan), *plan.early_tests_for(record));
        let in_block = each!(i in 3 => I32::<S>::from_array(LANE_X) * edges[i][0] + I32::from_array(LANE_Y) * edges[i][1]);
        let block_xs = (I32::<S>::lane_index() << 2) + tile.origin[0];
        let origin = each!(i in 2 => F32::<S>::splat(header.origin[i]));
        // Rounding keeps order, so a block's nearest and farthest depths are at two of its corners.
        let to_nearest = DepthPlane::<S>::to_nearest(header, plan);
        let corner_xs =
            each!(far in 2 => (block_xs + (to_nearest[0] ^ (3 * far as i32))).to_float() - origin[0]);
        if TESTING != TESTING_DEPTH && tests.writes_depth {
            tile.weaken_depth_bounds(DepthBounds::Farthest);
        }
        if TESTING == TESTING_MARKING && tile.depth_bounds() != DepthBounds::Exact {
            out_of_line!(S, tile.measure_depths::<S>());
        }

        let rows_depths = each!(far in 2 => {
            let ys = (I32::<S>::lane_index() << 2) + (tile.origin[1] + (to_nearest[1] ^ (3 * far as i32)));
            plane.in_row(ys.to_float() - origin[1]).lanes()
        });

        let (mut out, _) = self.queue.appender(plan.shades());
        for row in lanes_in(rows) {
            let (mut touched, whole_bits, mut in_front) = (touched.0[row], whole.0[row], 0);
            let [nearest, farthest] =
                each!(far in 2 => plane.along(F32::splat(rows_depths[far].floats()[row]), corner_xs[far]));
            let bound = I32::load(&tile.farthest_depths[row]);
            if TESTING == TESTING_DEPTH && plan.depth_order >= DepthOrder::KeepsNearer {
                in_front = tile.settle_by_bounds(
                    row,
                    [nearest, farthest],
                    &mut touched,
                    whole_bits,
                    tests.writes_depth,
                );
                if touched == 0 {
                    continue;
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
                    let stencil = &mut tile.stencil[0][row * BLOCKS_ACROSS + column];
                    *stencil = tests.marked(I32::<S>::load(stencil)).lanes();
                }
                for column in lanes_in((touched & a & b & !whole_bits) as u16) {
                    let (covered, stencil) =
                        (covered!(column), &mut tile.stencil[0][row * BLOCKS_ACROSS + column]);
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
                            plan,
                            &tests,
                            record,
                            tile,
                            [$block, 0],
                            covered,
                            plane.along(in_row, x),
                        );
                        out.push(primitive.at_block($block), live.bits());
                    }
                };
            }
            for column in lanes_in(in_front as u16) {
                let block = row * BLOCKS_ACROSS + column;
                if tests.writes_depth {
                    tile.depth[0][block] =
                        plane.along(in_row, F32::load(&tile.columns[column]) - origin[0]).lanes();
                }
                out.push(primitive.at_block(block), u16::MAX);
            }
            visit!(touched & whole_bits & !in_front, |column, block| Mask::splat(true));
            visit!(touched & !whole_bits, |column, block| covered!(column));
        }
        out.finish();
    }
}
