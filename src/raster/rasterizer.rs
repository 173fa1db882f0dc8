//! What the ways of covering a tile share.

use std::sync::Arc;

use bytemuck::cast;

use super::bins::{ExactEdge, edge_at};
use super::spans::TileEdge;
use crate::each;
use crate::fragment::record::{Header, Info, LARGE_EDGES_LEN};
use crate::fragment::{DrawState, Plan, Queue, QueuedBlock, Tile};
use crate::framebuffer::{BLOCKS_ACROSS, Rect, TILE};
use crate::simd::{I32, LANES, Level, Mask, Vec4};

/// Candidates are tested once there are this many.
pub(super) const ENOUGH_CANDIDATES: usize = 256;

/// Blocks to test.
pub struct Candidates(pub(super) [QueuedBlock; ENOUGH_CANDIDATES + BLOCKS_ACROSS * BLOCKS_ACROSS + LANES]);

impl Default for Candidates {
    fn default() -> Self {
        Self([QueuedBlock::default(); _])
    }
}

/// One bit a pixel: rows from the bottom up, each a whole number of bytes, lowest bit leftmost.
pub struct Bitmap {
    pub width: usize,
    pub height: usize,
    pub bytes: Vec<u8>,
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

/// A job's records in one tile.
pub struct Rasterizer<'a, 'b> {
    pub plan: &'a Plan,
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
    if header.info.contains(Info::UNCUT) {
        return covered;
    }
    let (pixels, min) = (tile.pixels::<S>(block), I32::splat(header.min as i32));
    covered
        & (min.sub_saturating_unsigned16(pixels) | pixels.sub_saturating_unsigned16(header.max as i32)).eq(0)
}

/// The edges of the record at `offset`, for a sample that lies this far from each pixel's centre.
#[inline(always)]
pub(super) fn tile_edges(
    records: &[Vec4],
    offset: usize,
    header: &Header,
    origin: [i32; 2],
    sample: [i32; 2],
) -> [TileEdge; 3] {
    if !header.info.contains(Info::LARGE) {
        return short_edges(header, origin);
    }
    let exact: [ExactEdge; 3] =
        cast(*records[..offset].last_chunk::<LARGE_EDGES_LEN>().expect("exact edges"));
    each!(i in 3 => [exact[i][0], exact[i][1], edge_at(exact[i], origin, sample).clamp(-(1 << 30), 1 << 30) as i32])
}
