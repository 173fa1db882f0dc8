//! One thread's copy of the tile that it is drawing.

use bytemuck::{cast_mut, cast_ref};

use crate::each;
use crate::framebuffer::{MAX_DRAW_BUFFERS, TILE};
use crate::simd::{F32, I32, LANES, Lanes, Level};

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
            self.columns[block] =
                (I32::<S>::from_array(LANE_X) + (origin[0] + 4 * block as i32)).to_float().lanes();
            self.rows[block] =
                (I32::<S>::from_array(LANE_Y) + (origin[1] + 4 * block as i32)).to_float().lanes();
        }
    }

    #[inline(always)]
    pub fn sample_offset(&self, multisampled: bool) -> [i32; 2] {
        if multisampled { Self::SAMPLE_OFFSETS[self.sample % 4] } else { [0; 2] }
    }

    /// How far a block's lanes are from `origin`.
    #[inline(always)]
    pub fn distances<S: Level>(&self, block: usize, origin: [f32; 2]) -> [F32<S>; 2] {
        let (column, row) = (block % BLOCKS_ACROSS, block / BLOCKS_ACROSS % BLOCKS_ACROSS);
        [F32::load(&self.columns[column]) - origin[0], F32::load(&self.rows[row]) - origin[1]]
    }
}

/// Four quads from anywhere in the tile, which make up one vector. From its lowest bit, each word has the
/// quad's index (12 bits), its live lanes (4), and its x and y in the tile (8 each).
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(super) struct Quads(pub [u32; 4]);

impl Quads {
    pub const LIVE: u32 = 0xf000;

    /// The words of a block's quads, with their share of `mask`.
    #[inline(always)]
    pub fn of_block(block: u32, mask: u32) -> [u32; 4] {
        let first = (block * 4) | (block & 0x0f) << 18 | (block & 0xf0) << 22;
        each!(quad in 4 => {
            let quad = quad as u32;
            (first + (quad | (quad & 1) << 17 | (quad & 2) << 24)) | (mask >> (4 * quad) & 15) << 12
        })
    }

    #[inline(always)]
    pub fn live(self) -> u16 {
        let [a, b, c, d] = each!(i in 4 => self.0[i] & Self::LIVE);
        (a >> 12 | b >> 8 | c >> 4 | d) as u16
    }

    /// Window coordinates.
    #[inline(always)]
    pub fn pixels<S: Level>(self, origin: [i32; 2]) -> [I32<S>; 2] {
        let words = I32::<S>::from_quads(each!(i in 4 => [self.0[i]; 4]));
        let within = [I32::lane_index() & 1, (I32::lane_index() >> 1) & 1];
        [((words >> 16) & 255) + (within[0] + origin[0]), (words >> 24) + (within[1] + origin[1])]
    }

    #[inline(always)]
    pub fn load<S: Level>(self, plane: &Blocks) -> I32<S> {
        let plane: &[[u32; 4]; QUADS] = cast_ref(plane);
        I32::from_quads(each!(i in 4 => plane[self.0[i] as usize % QUADS]))
    }

    /// Goes from last to first, because the dead quads that pad a vector repeat the one before them.
    #[inline(always)]
    pub fn store<S: Level>(self, plane: &mut Blocks, values: I32<S>) {
        let (plane, values): (&mut [[u32; 4]; QUADS], _) = (cast_mut(plane), values.to_quads());
        each!(i in [3, 2, 1, 0] => plane[self.0[i] as usize % QUADS] = values[i]);
    }
}
