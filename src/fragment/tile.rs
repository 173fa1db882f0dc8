//! One thread's copy of the tile that it is drawing.

use bytemuck::{cast_mut, cast_ref};

use crate::each;
use crate::framebuffer::{MAX_DRAW_BUFFERS, TILE};
use crate::simd::{F32, I32, LANES, Lanes, Level, Mask, transpose};

pub const BLOCKS_ACROSS: usize = TILE / 4;
const QUADS: usize = TILE * TILE / 4;

/// One plane of a tile, block by block from the lower left.
pub type Blocks = [Lanes; BLOCKS_ACROSS * BLOCKS_ACROSS];

/// Where each lane lies in its block.
pub const LANE_X: [i32; LANES] = [0, 1, 0, 1, 2, 3, 2, 3, 0, 1, 0, 1, 2, 3, 2, 3];
pub const LANE_Y: [i32; LANES] = [0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3];

/// Fragments by their fate. Kept only for draws whose pipeline `counts`.
#[derive(Clone, Copy, Debug, Default, bytemuck::Zeroable)]
pub struct TileCounts {
    pub covered: u64,
    /// By the alpha test, or by a shader.
    pub discarded: u64,
    pub failed_stencil: u64,
    pub failed_depth: u64,
    pub passed: u64,
    /// Those that passed and could write to a colour buffer.
    pub colored: u64,
}

#[derive(bytemuck::Zeroable)]
pub struct Tile {
    /// By draw buffer.
    pub colors: [Blocks; MAX_DRAW_BUFFERS],
    pub depth: Blocks,
    pub stencil: Blocks,
    /// The window coordinates of each column of blocks' lanes, and of each row's, as floats.
    pub columns: [Lanes; BLOCKS_ACROSS],
    pub rows: [Lanes; BLOCKS_ACROSS],
    /// The same as integers: x in the low half of a lane, and y in the high.
    packed_columns: [Lanes; BLOCKS_ACROSS],
    packed_rows: [Lanes; BLOCKS_ACROSS],
    /// For each row, a lane for each block: no depth there is greater.
    pub farthest_depths: [Lanes; BLOCKS_ACROSS],
    /// Likewise, and none is less; but only while it `knows_nearest_depths`.
    pub nearest_depths: [Lanes; BLOCKS_ACROSS],
    pub knows_nearest_depths: bool,
    /// Both bounds are exact.
    pub depths_are_measured: bool,
    /// The lower left pixel.
    pub origin: [i32; 2],
    /// A multisampled tile is drawn once for each sample.
    pub sample: usize,
    pub counts: TileCounts,
}

impl Tile {
    /// The rotated grid of samples, in 256ths of a pixel from its centre.
    const SAMPLE_OFFSETS: [[i32; 2]; 4] = [[-32, -96], [96, -32], [-96, 32], [32, 96]];

    #[inline(always)]
    pub fn move_to<S: Level>(&mut self, origin: [i32; 2], sample: usize) {
        (self.origin, self.sample) = (origin, sample);
        for block in 0..BLOCKS_ACROSS {
            let [x, y] =
                each!(i in 2 => I32::<S>::from_array([LANE_X, LANE_Y][i]) + (origin[i] + 4 * block as i32));
            (self.columns[block], self.rows[block]) = (x.to_float().lanes(), y.to_float().lanes());
            (self.packed_columns[block], self.packed_rows[block]) = (x.lanes(), (y << 16).lanes());
        }
    }

    /// Sets the bounds for depths that are all the same, or else unknown.
    #[inline(always)]
    pub fn bound_depths(&mut self, uniform: Option<i32>) {
        self.farthest_depths = [Lanes([uniform.unwrap_or(i32::MAX) as u32; LANES]); BLOCKS_ACROSS];
        self.nearest_depths = self.farthest_depths;
        (self.knows_nearest_depths, self.depths_are_measured) = (uniform.is_some(), uniform.is_some());
    }

    /// Writes some lanes of a block of the first draw buffer.
    #[inline(always)]
    pub fn put<S: Level>(&mut self, block: usize, color: I32<S>, lanes: Mask<S>) {
        let pixels = &mut self.colors[0][block % (BLOCKS_ACROSS * BLOCKS_ACROSS)];
        *pixels = color.when(lanes, I32::load(pixels)).lanes();
    }

    /// Makes both bounds of every block exact.
    #[inline(always)]
    pub fn measure_depths<S: Level>(&mut self) {
        for (row, blocks) in self.depth.as_chunks::<BLOCKS_ACROSS>().0.iter().enumerate() {
            // For each four blocks, the extremes of each of their quads.
            let mut extremes = [[[[0; 4]; 4]; 4]; 2];
            for (group, blocks) in blocks.as_chunks::<4>().0.iter().enumerate() {
                let turned = transpose(each!(i in 4 => F32::<S>::load(&blocks[i])));
                let [a, b, c, d] = each!(i in 4 => turned[i].bits());
                extremes[0][group] = a.min(b).min(c.min(d)).to_quads();
                extremes[1][group] = a.max(b).max(c.max(d)).to_quads();
            }
            let [low, high] = each!(end in 2 => each!(quad in 4 => I32::<S>::from_quads(each!(group in 4 => extremes[end][group][quad]))));
            self.nearest_depths[row] = low[0].min(low[1]).min(low[2].min(low[3])).lanes();
            self.farthest_depths[row] = high[0].max(high[1]).max(high[2].max(high[3])).lanes();
        }
        (self.knows_nearest_depths, self.depths_are_measured) = (true, true);
    }

    /// A block's window x, then y, in both halves of each lane.
    #[inline(always)]
    pub fn doubled_pixels<S: Level>(&self, block: usize) -> [I32<S>; 2] {
        [
            I32::load(&self.packed_columns[block % BLOCKS_ACROSS]).repeat_low16(),
            I32::load(&self.packed_rows[block / BLOCKS_ACROSS % BLOCKS_ACROSS]).repeat_high16(),
        ]
    }

    /// A block's packed window coordinates.
    #[inline(always)]
    pub fn pixels<S: Level>(&self, block: usize) -> I32<S> {
        I32::load(&self.packed_columns[block % BLOCKS_ACROSS])
            | I32::load(&self.packed_rows[block / BLOCKS_ACROSS % BLOCKS_ACROSS])
    }

    #[inline(always)]
    pub fn sample_offset(&self, multisampled: bool) -> [i32; 2] {
        if multisampled { Self::SAMPLE_OFFSETS[self.sample % 4] } else { [0; 2] }
    }

    /// How far a block's lanes are from `origin`.
    #[inline(always)]
    pub fn distances<S: Level>(&self, block: usize, origin: &[f32; 2]) -> [F32<S>; 2] {
        let (column, row) = (block % BLOCKS_ACROSS, block / BLOCKS_ACROSS % BLOCKS_ACROSS);
        [F32::load(&self.columns[column]) - origin[0], F32::load(&self.rows[row]) - origin[1]]
    }
}

/// Four quads from anywhere in the tile, which make up one vector. Each word has the quad's live lanes in
/// bits 12 to 15, and its index from bit 20 on.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(super) struct Quads(pub [u32; 4]);

#[inline(always)]
fn in_each_quad<S: Level>(values: [u32; 4]) -> I32<S> {
    I32::from_quads([values; 4])
}

impl Quads {
    pub const LIVE: u32 = 0xf000;

    /// The words for the quads of a queue's entry, which `entries` has in all the lanes of a quad.
    #[inline(always)]
    pub fn of_entries<S: Level>(entries: I32<S>) -> I32<S> {
        let moved = entries.mul16(in_each_quad(each!(quad in 4 => 64 << 16 | 0x1000 >> (4 * quad))));
        (moved & (0x3fc0_0000 | Self::LIVE) as i32) | in_each_quad(each!(quad in 4 => (quad as u32) << 20))
    }

    /// Where each word's quad starts in the tile.
    #[inline(always)]
    pub fn corners<S: Level>(words: I32<S>) -> [I32<S>; 2] {
        [((words >> 20) & 0x3c) | ((words >> 19) & 2), ((words >> 24) & 0x3c) | ((words >> 20) & 2)]
    }

    #[inline(always)]
    pub fn live(&self) -> u16 {
        let [low, high] = each!(i in 2 => (u64::from(self.0[2 * i]) | u64::from(self.0[2 * i + 1]) << 32) & 0xf000_0000_f000);
        let both = low >> 12 | high >> 4;
        (both | both >> 28) as u16
    }

    #[inline(always)]
    pub fn load<S: Level>(self, plane: &Blocks) -> I32<S> {
        let plane: &[[u32; 4]; QUADS] = cast_ref(plane);
        I32::from_quads(each!(i in 4 => plane[(self.0[i] >> 20) as usize % QUADS]))
    }

    /// Goes from last to first, because the dead quads that pad a vector repeat the one before them.
    #[inline(always)]
    pub fn store<S: Level>(self, plane: &mut Blocks, values: I32<S>) {
        let (plane, values): (&mut [[u32; 4]; QUADS], _) = (cast_mut(plane), values.to_quads());
        each!(i in [3, 2, 1, 0] => plane[(self.0[i] >> 20) as usize % QUADS] = values[i]);
    }
}
