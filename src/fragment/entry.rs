//! The packed words that name a tile's blocks and quads.

use bytemuck::{Pod, Zeroable, cast_mut, cast_ref};

use super::tile::Blocks;
use crate::each;
use crate::framebuffer::TILE;
use crate::simd::{I32, Level};

/// A block of one primitive that waits to be tested or shaded.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(transparent)]
pub struct QueuedBlock(u32);

impl QueuedBlock {
    pub const MOST_PRIMITIVES: usize = 256;

    /// Of the first block, with no lane.
    #[inline(always)]
    pub const fn of_primitive(primitive: usize) -> Self {
        Self((primitive as u32) << 24)
    }

    /// For an entry of the first block.
    #[inline(always)]
    pub const fn at_block(self, block: usize) -> Self {
        Self(self.0 | (block as u32) << 16)
    }

    /// For an entry with no lane.
    #[inline(always)]
    pub fn with_lanes(self, lanes: u16) -> Self {
        Self(self.0 | u32::from(lanes))
    }

    #[inline(always)]
    pub fn without_lanes(self, lanes: u16) -> Self {
        Self(self.0 & !u32::from(lanes))
    }

    /// Its number in the queue.
    #[inline(always)]
    pub fn primitive(self) -> usize {
        (self.0 >> 24) as usize
    }

    #[inline(always)]
    pub fn block(self) -> usize {
        (self.0 >> 16 & 0xff) as usize
    }

    #[inline(always)]
    pub fn live_lanes(self) -> u16 {
        self.0 as u16
    }

    /// Adding two of these adds their blocks.
    #[inline(always)]
    pub const fn bits(self) -> u32 {
        self.0
    }

    #[inline(always)]
    pub(super) fn are_whole_blocks_of(entries: &[Self; 4], primitive: usize) -> bool {
        let (pairs, whole): ([u64; 2], _) =
            (bytemuck::cast(*entries), Self::of_primitive(primitive).with_lanes(u16::MAX));
        let differences = each!(i in 2 => pairs[i] ^ (u64::from(whole.0) * 0x1_0000_0001));
        (differences[0] | differences[1]) & 0xff00_ffff_ff00_ffff == 0
    }

    #[inline(always)]
    pub(super) fn primitives<S: Level>(entries: I32<S>) -> I32<S> {
        entries.shr_unsigned(24)
    }
}

/// Four quads from anywhere in the tile, which make up one vector. From its lowest bit, each word has the number
/// of the quad's entry (12 bits), its live lanes (4), and from bit 20 on its index.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Quads([u32; 4]);

pub(super) const TILE_QUADS: usize = TILE * TILE / 4;

#[inline(always)]
fn in_each_quad<S: Level>(values: [u32; 4]) -> I32<S> {
    I32::from_quads([values; 4])
}

impl Quads {
    pub const MOST_ENTRIES: usize = 1 << 12;
    pub const LIVE: u32 = 0xf000;

    /// The words for the quads of an entry, which `entries` has in all the lanes of a quad.
    #[inline(always)]
    pub fn of_entries<S: Level>(entries: I32<S>) -> I32<S> {
        let moved = entries.mul16(in_each_quad(each!(quad in 4 => 64 << 16 | 0x1000 >> (4 * quad))));
        (moved & (0x3fc0_0000 | Self::LIVE) as i32) | in_each_quad(each!(quad in 4 => (quad as u32) << 20))
    }

    /// The words for the live quads of entry `number`, and how many those are. Dead copies of the last follow.
    #[inline(always)]
    pub fn of_entry(entry: QueuedBlock, number: usize) -> ([u32; 8], usize) {
        /// By the set of live quads: what moves each one's lanes to their place, and which quad it is.
        static PICKS: [[[u32; 8]; 2]; 16] = {
            let (mut table, mut index) = ([[[0; 8]; 2]; 16], 0);
            while index < 16 * 8 {
                let (mut set, place) = (index as u32 / 8, index % 8);
                let is_live = (place as u32) < set.count_ones();
                while set.count_ones() > 1
                    && (index as u32 / 8).count_ones() - set.count_ones() < place as u32
                {
                    set &= set - 1;
                }
                let quad = set.trailing_zeros() % 4;
                (table[index / 8][0][place], table[index / 8][1][place]) =
                    ((is_live as u32) << (12 - 4 * quad), quad << 20);
                index += 1;
            }
            table
        };
        let lanes = u32::from(entry.live_lanes());
        let pairs = lanes | lanes >> 2;
        let set = (((pairs | pairs >> 1) & 0x1111) * 0x1248) >> 12 & 15;
        let ([factors, quads], shared) = (&PICKS[set as usize], (entry.block() << 22 | number) as u32);
        (
            std::array::from_fn(|i| (lanes * factors[i]) & Self::LIVE | quads[i] | shared),
            set.count_ones() as usize,
        )
    }

    /// Whether each four words are all the lanes of one block, in order.
    #[inline(always)]
    pub fn are_whole_blocks<S: Level>(words: I32<S>) -> bool {
        let first = words.shuffle::<0>(words) & !(3 << 20);
        (first | in_each_quad(each!(quad in 4 => (quad as u32) << 20 | Self::LIVE))).eq(words).all()
    }

    /// Where each word's quad starts in the tile.
    #[inline(always)]
    pub fn corners<S: Level>(words: I32<S>) -> [I32<S>; 2] {
        [((words >> 20) & 0x3c) | ((words >> 19) & 2), ((words >> 24) & 0x3c) | ((words >> 20) & 2)]
    }

    #[inline(always)]
    pub fn entry(&self, quad: usize) -> usize {
        self.0[quad] as usize % Self::MOST_ENTRIES
    }

    /// Four times its block, plus its place there.
    #[inline(always)]
    pub fn index(&self, quad: usize) -> usize {
        (self.0[quad] >> 20) as usize % TILE_QUADS
    }

    #[inline(always)]
    pub fn live(&self) -> u16 {
        let [low, high] = each!(i in 2 => (u64::from(self.0[2 * i]) | u64::from(self.0[2 * i + 1]) << 32) & 0xf000_0000_f000);
        let both = low >> 12 | high >> 4;
        (both | both >> 28) as u16
    }

    #[inline(always)]
    pub fn load<S: Level>(self, plane: &Blocks) -> I32<S> {
        let plane: &[[u32; 4]; TILE_QUADS] = cast_ref(plane);
        I32::from_quads(each!(i in 4 => plane[self.index(i)]))
    }

    /// Goes from last to first, because the dead quads that pad a vector repeat the one before them.
    #[inline(always)]
    pub fn store<S: Level>(self, plane: &mut Blocks, values: I32<S>) {
        let (plane, values): (&mut [[u32; 4]; TILE_QUADS], _) = (cast_mut(plane), values.to_quads());
        each!(i in [3, 2, 1, 0] => plane[self.index(i)] = values[i]);
    }
}
