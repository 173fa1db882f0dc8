//! One thread's copy of the tile that it is drawing.

use crate::each;
use crate::framebuffer::{BLOCKS_ACROSS, BlockSet, Layout, MAX_DRAW_BUFFERS, SAMPLES};
use crate::simd::{F32, I32, LANES, Lanes, Level, Mask, transpose};

/// The rotated grid of samples, in 256ths of a pixel from its centre.
pub const SAMPLE_OFFSETS: [[i32; 2]; SAMPLES] = [[-32, -96], [96, -32], [-96, 32], [32, 96]];

/// One word of each pixel of a tile, block by block from the lower left.
pub type Blocks = [Lanes; BLOCKS_ACROSS * BLOCKS_ACROSS];

/// Where each lane lies in its block.
pub const LANE_X: [i32; LANES] = [0, 1, 0, 1, 2, 3, 2, 3, 0, 1, 0, 1, 2, 3, 2, 3];
pub const LANE_Y: [i32; LANES] = [0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3];

/// Fragments by their fate. Kept only for draws whose state `counts`.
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

/// How much is known of each block's depths. The farthest bound always holds, though it may be far too great.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum DepthBounds {
    #[default]
    Farthest,
    /// The nearest holds too.
    Both,
    /// And some pixel has each.
    Exact,
}

/// Where a draw buffer's words are among the tile's colours: by sample, then word.
#[derive(Clone, Copy, Default)]
struct ColorPlace {
    first: usize,
    words: usize,
    /// Elsewhere, the first sample stands for all.
    split: BlockSet,
}

pub struct Tile {
    colors: Vec<Blocks>,
    places: [ColorPlace; MAX_DRAW_BUFFERS],
    /// By sample.
    pub depth: Box<[Blocks; SAMPLES]>,
    pub stencil: Box<[Blocks; SAMPLES]>,
    /// The window coordinates of each column of blocks' lanes, and of each row's, as floats.
    pub columns: [Lanes; BLOCKS_ACROSS],
    pub rows: [Lanes; BLOCKS_ACROSS],
    /// The same as integers: x in the low half of a lane, and y in the high.
    packed_columns: [Lanes; BLOCKS_ACROSS],
    packed_rows: [Lanes; BLOCKS_ACROSS],
    /// For each row, a lane for each block.
    pub farthest_depths: [Lanes; BLOCKS_ACROSS],
    pub nearest_depths: [Lanes; BLOCKS_ACROSS],
    depth_bounds: DepthBounds,
    /// The lower left pixel.
    pub origin: [i32; 2],
    pub counts: TileCounts,
}

impl Default for Tile {
    fn default() -> Self {
        let zeros = [Lanes::ZERO; BLOCKS_ACROSS];
        Self {
            colors: Vec::new(),
            places: Default::default(),
            depth: bytemuck::zeroed_box(),
            stencil: bytemuck::zeroed_box(),
            columns: zeros,
            rows: zeros,
            packed_columns: zeros,
            packed_rows: zeros,
            farthest_depths: zeros,
            nearest_depths: zeros,
            depth_bounds: DepthBounds::default(),
            origin: [0; 2],
            counts: TileCounts::default(),
        }
    }
}

impl Tile {
    /// Makes room for a framebuffer's colours.
    pub fn adopt(&mut self, layout: &Layout) {
        let mut end = 0;
        for (place, format) in self.places.iter_mut().zip(layout.colors) {
            *place = ColorPlace {
                first: end,
                words: format.map_or(0, |format| format.encoding().words()),
                ..ColorPlace::default()
            };
            end += place.words * layout.samples();
        }
        if self.colors.len() < end.max(1) {
            self.colors = bytemuck::zeroed_vec(end.max(1));
        }
    }

    /// By word.
    #[inline(always)]
    pub fn color_mut(&mut self, buffer: usize, sample: usize) -> &mut [Blocks] {
        let ColorPlace { first, words, .. } = self.places[buffer];
        &mut self.colors[first + sample * words..][..words]
    }

    #[inline(always)]
    pub fn depth_mut(&mut self, sample: usize) -> &mut Blocks {
        &mut self.depth[sample % SAMPLES]
    }

    #[inline(always)]
    pub fn stencil_mut(&mut self, sample: usize) -> &mut Blocks {
        &mut self.stencil[sample % SAMPLES]
    }

    #[inline(always)]
    pub fn split_blocks(&mut self, buffer: usize) -> &mut BlockSet {
        &mut self.places[buffer].split
    }

    /// Gives each sample of these blocks its own colours.
    #[inline(always)]
    pub(super) fn copy_first_samples(&mut self, buffer: usize, blocks: &[u8]) {
        let ColorPlace { first, words, .. } = self.places[buffer];
        let planes = &mut self.colors[first..][..SAMPLES * words];
        for word in 0..words {
            for &block in blocks {
                let colors = planes[word][usize::from(block)];
                each!(sample in [1, 2, 3] => planes[word + sample * words][usize::from(block)] = colors);
            }
        }
    }

    #[inline(always)]
    pub fn depth_bounds(&self) -> DepthBounds {
        self.depth_bounds
    }

    /// After a change of depths that keeps no more than `known` true.
    #[inline(always)]
    pub fn weaken_depth_bounds(&mut self, known: DepthBounds) {
        self.depth_bounds = self.depth_bounds.min(known);
    }

    #[inline(always)]
    pub fn move_to<S: Level>(&mut self, origin: [i32; 2]) {
        self.origin = origin;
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
        self.depth_bounds = if uniform.is_some() { DepthBounds::Exact } else { DepthBounds::Farthest };
    }

    /// Inverts the bits of the leading samples' depths. See `Plan::depth_inversion`.
    #[inline(always)]
    pub fn invert_depths<S: Level>(&mut self, samples: usize) {
        for block in self.depth[..samples].as_flattened_mut() {
            *block = (I32::<S>::load(block) ^ -1).lanes();
        }
        self.bound_depths(None);
    }

    /// Writes some lanes of a block of the first draw buffer.
    #[inline(always)]
    pub fn put<S: Level>(&mut self, block: usize, color: I32<S>, lanes: Mask<S>) {
        let pixels = &mut self.colors[0][block % (BLOCKS_ACROSS * BLOCKS_ACROSS)];
        *pixels = color.when(lanes, I32::load(pixels)).lanes();
    }

    /// For a primitive that keeps what is nearer, and has these depths in a row's blocks. Clears those of `touched`
    /// in which it is hidden, and gives those of `whole` in which it is all in front.
    #[inline(always)]
    pub fn settle_by_bounds<S: Level>(
        &mut self,
        row: usize,
        [nearest, farthest]: [I32<S>; 2],
        touched: &mut u32,
        whole: u32,
        writes: bool,
    ) -> u32 {
        let row = row % BLOCKS_ACROSS;
        let (least, greatest) = (I32::load(&self.nearest_depths[row]), I32::load(&self.farthest_depths[row]));
        *touched &= !u32::from(nearest.gt(greatest).bits());
        if *touched == 0 {
            return 0;
        }
        if writes && whole != 0 {
            self.farthest_depths[row] =
                greatest.min(farthest).when(Mask::from_bits(whole as u16), greatest).lanes();
        }
        if self.depth_bounds < DepthBounds::Both {
            return 0;
        }
        if writes {
            self.nearest_depths[row] =
                least.min(nearest).when(Mask::from_bits(*touched as u16), least).lanes();
        }
        whole & u32::from(farthest.lt(least).bits())
    }

    /// Makes both bounds of every block exact.
    #[inline(always)]
    pub fn measure_depths<S: Level>(&mut self) {
        for (row, blocks) in self.depth[0].as_chunks::<BLOCKS_ACROSS>().0.iter().enumerate() {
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
        self.depth_bounds = DepthBounds::Exact;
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

    /// How far a block's lanes are from `origin`.
    #[inline(always)]
    pub fn distances<S: Level>(&self, block: usize, origin: &[f32; 2]) -> [F32<S>; 2] {
        let (column, row) = (block % BLOCKS_ACROSS, block / BLOCKS_ACROSS % BLOCKS_ACROSS);
        [F32::load(&self.columns[column]) - origin[0], F32::load(&self.rows[row]) - origin[1]]
    }
}
