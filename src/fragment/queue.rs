//! Blocks that passed the early tests and wait to be shaded.
//!
//! Shading is put off so that it can skip what later opaque primitives hide, and so that each stage runs
//! over a batch of full vectors.

use bytemuck::cast_ref;

use super::batch::Batch;
use super::direct::{Direct, Route};
use super::draw_state::DrawState;
use super::entry::{Quads, QueuedBlock};
use super::plan::Plan;
use super::record::Record;
use super::samples::SampleMasks;
use super::shade::{Workspace, shade};
use super::tile::Tile;
use crate::framebuffer::BLOCKS_ACROSS;
use crate::out_of_line;
use crate::simd::{BATCH, I32, LANES, Level};

const TILE_BLOCKS: usize = BLOCKS_ACROSS * BLOCKS_ACROSS;
const MOST_ENTRIES: usize = Quads::MOST_ENTRIES;
const MOST_PRIMITIVES: usize = QueuedBlock::MOST_PRIMITIVES;
/// Quads are gathered until this many vectors are ready, then shaded.
const STAGED_VECTORS: usize = 4 * BATCH;
const ENOUGH_QUADS: usize = 4 * (STAGED_VECTORS - 4);
/// A primitive with more entries than this has them packed four at a time.
const LONG_RUN: usize = 24;

/// The words of `Quads`, and each vector's primitive, with room for whole-vector stores at the end.
struct Staged {
    words: [u32; 4 * STAGED_VECTORS + 2 * LANES],
    owners: [u8; 2 * STAGED_VECTORS],
    /// The quads of the last primitive that are not in whole blocks.
    loose: [u32; 4 * STAGED_VECTORS + 2 * LANES],
}

pub struct Queue<'a> {
    entries: [QueuedBlock; MOST_ENTRIES],
    /// By entry, for a multisampled framebuffer.
    samples: Option<Box<[SampleMasks; MOST_ENTRIES]>>,
    len: usize,
    records: [Record<'a>; MOST_PRIMITIVES],
    draws: [Option<&'a DrawState>; MOST_PRIMITIVES],
    routes: [Route; MOST_PRIMITIVES],
    /// See `Plan::hidden_lanes`.
    hides: [u16; MOST_PRIMITIVES],
    primitives: usize,
    /// Some primitive but the first is opaque.
    may_hide: bool,
    /// Some primitive is not `Route::Unweighted`.
    is_mixed: bool,
    staged: Staged,
    batch: Batch<'a>,
}

/// Appends blocks. Keeping the length out of the queue meanwhile keeps it in a register.
pub struct Appender<'q> {
    entries: &'q mut [QueuedBlock; MOST_ENTRIES],
    samples: Option<&'q mut [SampleMasks; MOST_ENTRIES]>,
    len: usize,
    queue_len: &'q mut usize,
    keeps: bool,
}

impl Appender<'_> {
    /// `entry` has no lane yet.
    #[inline(always)]
    pub fn push(&mut self, entry: QueuedBlock, live: u16) {
        self.entries[self.len % MOST_ENTRIES] = entry.with_lanes(live);
        self.len += usize::from(live != 0);
    }

    #[inline(always)]
    pub fn push_samples(&mut self, entry: QueuedBlock, masks: SampleMasks) {
        if let Some(samples) = &mut self.samples {
            samples[self.len % MOST_ENTRIES] = masks;
        }
        self.push(entry, masks.any());
    }

    #[inline(always)]
    pub fn finish(self) {
        if self.keeps {
            *self.queue_len = self.len;
        }
    }
}

impl<'a> Queue<'a> {
    #[inline(always)]
    pub fn new(multisampled: bool) -> Self {
        Self {
            entries: [QueuedBlock::default(); _],
            samples: multisampled.then(bytemuck::zeroed_box),
            len: 0,
            records: [Record::EMPTY; _],
            draws: [None; _],
            routes: [Route::Staged; _],
            hides: [0; _],
            primitives: 0,
            may_hide: false,
            is_mixed: false,
            staged: Staged { words: [0; _], owners: [0; _], loose: [0; _] },
            batch: Batch::EMPTY,
        }
    }

    /// Whether another primitive of `plan` may be added after `waiting` more entries.
    #[inline(always)]
    pub fn has_room(&self, plan: &Plan, waiting: usize) -> bool {
        // Depths that are written late must be written soon, or the early test has nothing to reject by.
        const MOST_LATE_ENTRIES: usize = 3 * BATCH;
        // Entries are read four at a time.
        let most = if plan.tests_late() { MOST_LATE_ENTRIES } else { MOST_ENTRIES - TILE_BLOCKS - 4 };
        self.len + waiting < most && self.primitives < MOST_PRIMITIVES
    }

    /// Adds a primitive, and gives the entry of its first block.
    #[inline(always)]
    pub fn add(&mut self, record: Record<'a>, draw: &'a DrawState, plan: &Plan) -> QueuedBlock {
        let index = self.primitives % MOST_PRIMITIVES;
        self.routes[index] = Route::of(plan, record);
        (self.records[index], self.draws[index], self.hides[index]) = (record, Some(draw), plan.hidden_lanes);
        self.is_mixed |= self.routes[index] != Route::Unweighted;
        self.may_hide |= (plan.hidden_lanes != 0) & (index > 0);
        self.primitives += 1;
        QueuedBlock::of_primitive(index)
    }

    /// Whether nothing waits, and every primitive has an `unweighted_color`. Writing that at once costs no more
    /// than finding out whether it will be hidden.
    #[inline(always)]
    pub fn is_all_unweighted(&self) -> bool {
        self.len == 0 && !self.is_mixed
    }

    /// Also gives the primitives' records. Unless it `keeps` them, the blocks are forgotten.
    #[inline(always)]
    pub fn appender(&mut self, keeps: bool) -> (Appender<'_>, &[Record<'a>; MOST_PRIMITIVES]) {
        let (entries, samples) = (&mut self.entries, self.samples.as_deref_mut());
        (Appender { entries, samples, len: self.len, queue_len: &mut self.len, keeps }, &self.records)
    }

    /// Drops the lanes that a later opaque primitive covers. Gives where the surviving entries start.
    fn drop_hidden(&mut self) -> usize {
        let mut kept = self.len;
        let Some(samples) = &mut self.samples else {
            let mut hidden = [0u16; TILE_BLOCKS];
            for index in (0..self.len).rev() {
                let entry = self.entries[index % MOST_ENTRIES];
                let visible = entry.without_lanes(hidden[entry.block()]);
                hidden[entry.block()] |= entry.live_lanes() & self.hides[entry.primitive()];
                self.entries[kept.wrapping_sub(1) % MOST_ENTRIES] = visible;
                kept -= usize::from(visible.live_lanes() != 0);
            }
            return kept;
        };
        let mut hidden = [SampleMasks::default(); TILE_BLOCKS];
        for index in (0..self.len).rev() {
            let (entry, masks) = (self.entries[index % MOST_ENTRIES], samples[index % MOST_ENTRIES]);
            let (visible, place) = (masks & !hidden[entry.block()], kept.wrapping_sub(1) % MOST_ENTRIES);
            hidden[entry.block()] =
                hidden[entry.block()] | masks & SampleMasks::alike(self.hides[entry.primitive()]);
            (self.entries[place], samples[place]) = (entry.without_lanes(!visible.any()), visible);
            kept -= usize::from(visible != SampleMasks::default());
        }
        kept
    }

    /// Shades everything, in order.
    #[inline(always)]
    pub fn flush<S: Level>(&mut self, tile: &mut Tile, work: &mut Workspace) {
        out_of_line!(S, {
            let mut next = if self.may_hide { self.drop_hidden() } else { 0 };
            while next < self.len {
                let primitive = self.entries[next % MOST_ENTRIES].primitive();
                let Some(draw) = self.draws[primitive] else { break };
                next = if self.routes[primitive] != Route::Staged {
                    let direct = Direct {
                        records: &self.records,
                        routes: &self.routes,
                        set_bits: draw.plan.set_bits(),
                    };
                    next + out_of_line!(
                        S,
                        direct.write::<S>(&self.entries[next..self.len], tile, &mut work.narrow.weights)
                    )
                } else {
                    out_of_line!(S, self.shade_some::<S>(draw, next, tile, work))
                };
            }
            (self.len, self.primitives, self.may_hide, self.is_mixed) = (0, 0, false, false);
        })
    }

    #[inline(always)]
    fn is_of(&self, entry: QueuedBlock, draw: &DrawState) -> bool {
        self.draws[entry.primitive()].is_some_and(|own| std::ptr::eq(own, draw))
    }

    /// Packs the live quads of some entries of `draw`, from `next` on, into vectors of one primitive each.
    /// Gives where those entries end, and the number of vectors.
    #[inline(always)]
    fn pack_quads<S: Level>(&mut self, draw: &DrawState, mut next: usize) -> (usize, usize) {
        let (mut len, mut last) = (0usize, usize::MAX);
        while len <= ENOUGH_QUADS && next < self.len && self.is_of(self.entries[next % MOST_ENTRIES], draw) {
            let entry = self.entries[next % MOST_ENTRIES];
            let primitive = entry.primitive();
            // No branch depends on where one small primitive ends.
            len = std::hint::select_unpredictable(primitive == last, len, len.next_multiple_of(4));
            let ahead = next + LONG_RUN;
            if (ahead < self.len) & (self.entries[ahead % MOST_ENTRIES].primitive() == primitive) {
                (next, len) = self.pack_run::<S>(next, len.next_multiple_of(4));
                continue;
            }
            let (words, count) = Quads::of_entry(entry, next);
            *self.staged.words[len..].first_chunk_mut().expect("spare words") = words;
            *self.staged.owners[len / 4..].first_chunk_mut().expect("spare owners") = [primitive as u8; 2];
            (next, len, last) = (next + 1, len + count, primitive);
        }
        (next, len.div_ceil(4))
    }

    /// Packs entries of one primitive, from `next` on, after `len` quads. Whole blocks stay whole, and come first.
    #[inline(always)]
    fn pack_run<S: Level>(&mut self, mut next: usize, mut len: usize) -> (usize, usize) {
        let (primitive, staged) = (self.entries[next % MOST_ENTRIES].primitive(), &mut self.staged);
        *staged.owners[len / 4..].first_chunk_mut().expect("spare owners") =
            [primitive as u8; STAGED_VECTORS];
        let mut loose = 0;
        while len + loose <= ENOUGH_QUADS {
            let four = self.entries[next..].first_chunk::<4>().expect("spare entries");
            let entries = I32::<S>::spread(cast_ref(four));
            let words = Quads::of_entries(entries) + (I32::lane_index() >> 2) + next as i32;
            let to = staged.words[len..].first_chunk_mut().expect("spare words");
            if next + 4 <= self.len && QueuedBlock::are_whole_blocks_of(four, primitive) {
                (*to, len, next) = (words.lanes().0, len + LANES, next + 4);
                continue;
            }
            let present = ((1u32 << (4 * (self.len - next).min(4))) - 1) as u16;
            let own = QueuedBlock::primitives(entries).eq(primitive as i32).bits() & present;
            let live = (words & Quads::LIVE as i32).gt(0).bits() & own;
            words.compress(live, staged.loose[loose..].first_chunk_mut().expect("spare words"));
            loose += live.count_ones() as usize;
            if own != u16::MAX {
                next += own.count_ones() as usize / 4;
                break;
            }
            next += 4;
        }
        if loose > 0 {
            let dead = staged.loose[loose - 1] & !Quads::LIVE;
            *staged.loose[loose..].first_chunk_mut().expect("spare words") = [dead; 4];
        }
        for (from, to) in staged
            .loose
            .as_chunks::<4>()
            .0
            .iter()
            .zip(staged.words[len..].as_chunks_mut().0)
            .take(loose.div_ceil(4))
        {
            *to = *from;
        }
        (next, len + loose.next_multiple_of(4))
    }

    /// Shades some entries of `draw` from `next` on; gives where they end.
    #[inline(always)]
    fn shade_some<S: Level>(
        &mut self,
        draw: &DrawState,
        next: usize,
        tile: &mut Tile,
        work: &mut Workspace,
    ) -> usize {
        let ((next, vectors), Self { staged, batch, records, samples, .. }) =
            (self.pack_quads::<S>(draw, next), &mut *self);
        for first in (0..vectors).step_by(BATCH) {
            let count = BATCH.min(vectors - first);
            batch.take_quads::<S>(
                staged.words[4 * first..].first_chunk().expect("spare words"),
                count,
                tile.origin,
            );
            batch.take_records(&staged.owners[first..first + count], records);
            let masks = samples.as_deref().map(|by_entry| batch.sample_masks(by_entry));
            out_of_line!(S, shade::<S>(draw, batch, { masks }.as_mut(), tile, work));
        }
        next
    }
}
