//! What `glBitmap` draws, and its coverage.

use super::cover::{Rasterizer, blocks_under};
use super::early::test_block;
use crate::each;
use crate::fragment::record::Record;
use crate::fragment::{BLOCKS_ACROSS, DepthPlane};
use crate::framebuffer::Rect;
use crate::simd::{F32, I32, Level, Mask};

/// One bit a pixel: rows from the bottom up, each a whole number of bytes, lowest bit leftmost.
pub struct Bitmap {
    pub width: usize,
    pub height: usize,
    pub bytes: Vec<u8>,
}

/// Turns four rows of four bits, lowest row first, into a block's lanes.
#[inline(always)]
pub(super) fn lanes_of_rows(rows: u32) -> u16 {
    ((rows & 0xc3c3) | (rows & 0x0c0c) << 2 | (rows & 0x3030) >> 2) as u16
}

impl Bitmap {
    /// At least 32 bits of row `y` from `x` on, where `x` is at least -3. Those past its end are arbitrary.
    #[inline(always)]
    pub(super) fn bits(&self, x: i32, y: usize) -> u64 {
        let skipped = x.max(0) as usize;
        let bytes = self.bytes.get(y * self.width.div_ceil(8) + skipped / 8..).unwrap_or_default();
        let word = match bytes.first_chunk() {
            Some(chunk) => u64::from_le_bytes(*chunk),
            None => bytes.iter().rev().fold(0, |word, byte| word << 8 | u64::from(*byte)),
        };
        word >> (skipped % 8) << (skipped as i32 - x)
    }
}

impl Rasterizer<'_, '_> {
    #[inline(always)]
    pub(super) fn cover_bitmap<S: Level, const TESTING: u8>(&mut self, offset: usize, primitive: u32) {
        const BLOCKS_A_FETCH: usize = 8;
        let record = Record::at(self.records, offset);
        let blocks = blocks_under::<false>(record.header, self.tile.origin);
        let [[left, bottom], [right, top]] = each!(i in 2 => each!(axis in 2 => blocks[i][axis] as usize));
        let (pipeline, tile, header) = (self.pipeline, &mut *self.tile, record.header);
        let (bitmap, tests) = (&self.bitmaps[header.offsets[0] as usize], &{ pipeline.early_tests[0] });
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
        let (at_once, color) =
            (self.queue.is_all_simple(), I32::splat((header.color | pipeline.set_bits) as i32));
        tile.knows_nearest_depths &= !tests.writes_depth;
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
                let passed = test_block::<S, TESTING>(pipeline, tests, record, tile, block, covered, depth);
                if at_once {
                    tile.put(block, color, passed);
                } else {
                    out.push(primitive | (block as u32) << 16, passed.bits());
                }
            }
        }
        out.finish();
    }
}
