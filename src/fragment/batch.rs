//! Vectors of fragments that are shaded together.

use super::draw_state::ImageSource;
use super::entry::{Quads, QueuedBlock};
use super::record::{Info, Record};
use super::samples::SampleMasks;
use super::tile::Blocks;
use crate::each;
use crate::simd::{BATCH, F32, I32, LANES, Level, Vec4};

/// They share a draw's state. Each holds quads of one primitive.
pub(super) struct Batch<'a> {
    len: usize,
    pub quads: [Quads; BATCH],
    pub records: [Record<'a>; BATCH],
    /// Those of `records`, as a routine takes them.
    pub items: [&'a [Vec4]; BATCH],
    pub live: [u16; BATCH],
    /// A bit for each vector whose narrow colour needs no weights.
    pub unweighted: u16,
    /// A bit for each vector that is one block, with its quads in order.
    blocks: u16,
    /// The bits of the window x and y of each quad's corner, as floats.
    pub corners: [[[u32; 4]; BATCH]; 2],
}

impl<'a> Batch<'a> {
    pub const EMPTY: Self = Self {
        len: 0,
        quads: bytemuck::zeroed(),
        records: [Record::EMPTY; _],
        items: [&[]; _],
        live: [0; _],
        unweighted: 0,
        blocks: 0,
        corners: [[[0; 4]; _]; 2],
    };

    /// Starts afresh with the first `len` vectors of `words`, in a tile at `origin`.
    #[inline(always)]
    pub fn take_quads<S: Level>(&mut self, words: &[u32; 4 * BATCH], len: usize, origin: [i32; 2]) {
        (self.len, self.blocks, self.live) = (len, 0, [0; _]);
        for (group, words) in words.as_chunks::<LANES>().0.iter().enumerate().take(len.div_ceil(4)) {
            let (quads, words): ([Quads; 4], _) = (bytemuck::cast(*words), I32::<S>::from_words(words));
            let corners = Quads::corners(words);
            each!(i in 2 => self.corners[i].as_chunks_mut().0[group] = (corners[i] + origin[i]).to_float().bits().to_quads());
            self.quads.as_chunks_mut().0[group] = quads;
            if Quads::are_whole_blocks(words) {
                (self.live.as_chunks_mut().0[group], self.blocks) =
                    ([u16::MAX; 4], self.blocks | 15 << (4 * group));
            } else {
                self.live.as_chunks_mut().0[group] = each!(i in 4 => quads[i].live());
            }
        }
    }

    /// `owners` has each vector's primitive. They are in order.
    #[inline(always)]
    pub fn take_records(&mut self, owners: &[u8], records: &[Record<'a>; QueuedBlock::MOST_PRIMITIVES]) {
        let last = records[usize::from(owners[owners.len() - 1])];
        if owners[0] == owners[owners.len() - 1] {
            if !(std::ptr::eq(self.records[0].header, last.header)
                && std::ptr::eq(self.records[BATCH - 1].header, last.header))
            {
                (self.records, self.items) = ([last; _], [last.items; _]);
            }
            return self.unweighted = if last.has(Info::UNWEIGHTED) { self.all() } else { 0 };
        }
        (self.unweighted, self.records[BATCH - 1]) = (0, last);
        for (index, owner) in owners.iter().enumerate().take(BATCH) {
            let record = records[usize::from(*owner)];
            (self.records[index], self.items[index]) = (record, record.items);
            self.unweighted |= u16::from(record.has(Info::UNWEIGHTED)) << index;
        }
    }

    #[inline(always)]
    pub fn sample_masks(&self, by_entry: &[SampleMasks; Quads::MOST_ENTRIES]) -> [SampleMasks; BATCH] {
        let mut masks = [SampleMasks::default(); BATCH];
        for (index, quads) in self.quads.iter().enumerate().take(self.len) {
            masks[index] = if self.is_block(index) {
                by_entry[quads.entry(0)]
            } else {
                SampleMasks::of_quads(quads, by_entry)
            };
        }
        masks
    }

    #[inline(always)]
    pub fn is_block(&self, index: usize) -> bool {
        self.blocks >> index & 1 != 0
    }

    /// A vector's words in one of the tile's planes.
    #[inline(always)]
    pub fn load<S: Level>(&self, index: usize, plane: &Blocks) -> I32<S> {
        let quads = &self.quads[index % BATCH];
        if self.is_block(index) { I32::load(&plane[quads.index(0) / 4]) } else { quads.load(plane) }
    }

    #[inline(always)]
    pub fn store<S: Level>(&self, index: usize, plane: &mut Blocks, words: I32<S>) {
        let quads = &self.quads[index % BATCH];
        if self.is_block(index) {
            plane[quads.index(0) / 4] = words.lanes()
        } else {
            quads.store(plane, words)
        }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len.min(BATCH)
    }

    /// A bit for each vector.
    #[inline(always)]
    pub fn all(&self) -> u16 {
        ((1u32 << self.len()) - 1) as u16
    }

    /// A bit for each vector that still has a live lane.
    #[inline(always)]
    pub fn alive(&self) -> u16 {
        self.live.iter().enumerate().fold(0, |bits, (index, live)| bits | u16::from(*live != 0) << index)
            & self.all()
    }

    #[inline(always)]
    pub fn pixels<S: Level>(&self, index: usize) -> [F32<S>; 2] {
        each!(i in 2 => I32::spread(&self.corners[i][index]).as_float() + ((I32::lane_index() >> i as u32) & 1).to_float())
    }

    /// How far the lanes are from their record's origin.
    #[inline(always)]
    pub fn distances<S: Level>(&self, index: usize) -> [F32<S>; 2] {
        let pixels = self.pixels::<S>(index);
        each!(i in 2 => pixels[i] - self.records[index].header.origin[i])
    }

    /// One word of each lane's pixel of `image`.
    #[inline(always)]
    pub fn image_words<S: Level>(&self, image: &ImageSource, index: usize, word: usize) -> I32<S> {
        let (pixels, last) = (self.pixels::<S>(index), [image.width - 1, image.height - 1]);
        let [x, y] = each!(i in 2 => {
            let position = (pixels[i] + 0.5 - image.origin[i]) / image.zoom[i];
            // A centre on the boundary between two of the image's pixels goes to the right or upper one.
            let texel = if image.zoom[i] > 0.0 { position } else { -(-position).floor() - 1.0 };
            texel.clamp(0.0, last[i] as f32).truncate_to_int()
        });
        I32::gather(
            &image.words,
            (y * image.width as i32 + x) * image.format.encoding().words() as i32 + word as i32,
        )
    }
}
