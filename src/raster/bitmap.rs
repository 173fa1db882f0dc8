//! The coverage of what `glBitmap` draws.

use super::early::{lanes_of_rows, test_block};
use super::rasterizer::{Rasterizer, blocks_under};
use crate::each;
use crate::fragment::record::Record;
use crate::fragment::{DepthBounds, DepthPlane, QueuedBlock, SampleMasks};
use crate::framebuffer::{BLOCKS_ACROSS, Rect, SAMPLES};
use crate::simd::{F32, I32, Level, Mask};

impl Rasterizer<'_, '_> {
    #[inline(always)]
    pub(super) fn cover_bitmap<S: Level, const TESTING: u8, const SAMPLED: bool>(
        &mut self,
        offset: usize,
        primitive: QueuedBlock,
    ) {
        const BLOCKS_A_FETCH: usize = 8;
        let record = Record::at(self.records, offset);
        let blocks = blocks_under::<false>(record.header, self.tile.origin);
        let [[left, bottom], [right, top]] = each!(i in 2 => each!(axis in 2 => blocks[i][axis] as usize));
        let (plan, tile, header) = (self.plan, &mut *self.tile, record.header);
        let (bitmap, tests) = (&self.bitmaps[header.offsets[0] as usize], &{ plan.early_tests[0] });
        // The tile's corner and the rectangle, within the bitmap.
        let ([corner_x, corner_y], rect) = (each!(i in 2 => header.origin[i] as i32), header.rect());
        let (x, y) = (tile.origin[0] - corner_x, tile.origin[1] - corner_y);
        let rect = Rect {
            x0: rect.x0 - corner_x,
            y0: rect.y0 - corner_y,
            x1: rect.x1 - corner_x,
            y1: rect.y1 - corner_y,
        };
        let depth = DepthPlane::<S>::new(header, plan).at([F32::splat(0.0); 2]);
        let (at_once, color) =
            (self.queue.is_all_unweighted(), I32::splat((header.color | plan.set_bits()) as i32));
        if tests.writes_depth {
            tile.weaken_depth_bounds(DepthBounds::Farthest);
        }
        let (mut out, _) = self.queue.appender(plan.shades());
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
                if SAMPLED {
                    let mut passed = [0; SAMPLES];
                    for sample in
                        (0..SAMPLES).filter(|sample| plan.state.coverage.dropped_samples >> sample & 1 == 0)
                    {
                        passed[sample] = test_block::<S, TESTING>(
                            plan,
                            tests,
                            record,
                            tile,
                            [block, sample],
                            covered,
                            depth,
                        )
                        .bits();
                    }
                    out.push_samples(primitive.at_block(block), SampleMasks::new(passed));
                    continue;
                }
                let passed = test_block::<S, TESTING>(plan, tests, record, tile, [block, 0], covered, depth);
                if at_once {
                    tile.put(block, color, passed);
                } else {
                    out.push(primitive.at_block(block), passed.bits());
                }
            }
        }
        out.finish();
    }
}
