//! Blocks that passed the early tests and wait to be shaded.
//!
//! Shading is put off so that it can skip what later opaque primitives hide, and so that each stage runs
//! over a batch of full vectors.

use bytemuck::{Zeroable, cast_slice};

use super::interpolate::{Batch, Weights};
use super::plain::{Plain, Shading};
use super::record::{Record, flag};
use super::tile::Quads;
use super::{BLOCKS_ACROSS, DrawState, Pipeline, Tile, fixed, output, programmable};
use crate::framebuffer::{Color, Colors, Narrow, Wide};
use crate::out_of_line;
use crate::shader::Machine;
use crate::simd::{BATCH, I32, LANES, Level, Register};
use crate::texture::{MAX_UNITS, SamplerScratch};

const TILE_BLOCKS: usize = BLOCKS_ACROSS * BLOCKS_ACROSS;
const MOST_ENTRIES: usize = 4096;
const MOST_PRIMITIVES: usize = 256;
/// Quads are gathered until this many vectors are ready, then shaded.
const STAGED_VECTORS: usize = 4 * BATCH;

/// A thread's registers for shading a batch.
#[derive(Zeroable)]
pub struct Registers {
    pub(super) weights: Weights,
    pub(super) coordinates: [Register; 3],
    pub(super) color: Colors,
    /// By unit.
    pub(super) texels: [Colors; MAX_UNITS],
    pub(super) sampler: SamplerScratch,
    pub(super) primary: Colors,
    pub(super) depth: Register,
}

/// The words of `Quads`, and each vector's primitive, with room for whole-vector stores at the end.
struct Staged {
    words: [u32; 4 * STAGED_VECTORS + 2 * LANES],
    owners: [u8; 2 * STAGED_VECTORS],
}

pub struct Workspace {
    staged: Staged,
    pub(super) registers: Box<Registers>,
    pub(super) machine: Machine,
}

impl Default for Workspace {
    fn default() -> Self {
        Self {
            staged: Staged { words: [0; _], owners: [0; _] },
            registers: bytemuck::zeroed_box(),
            machine: Machine::default(),
        }
    }
}

pub struct Queue<'a> {
    /// From the lowest bit: live lanes (16 bits), block (8) and primitive (8).
    entries: [u32; MOST_ENTRIES],
    len: usize,
    records: [Record<'a>; MOST_PRIMITIVES],
    states: [Option<&'a DrawState>; MOST_PRIMITIVES],
    shadings: [Shading; MOST_PRIMITIVES],
    /// All ones for a primitive that hides what was drawn before it.
    hides: [u16; MOST_PRIMITIVES],
    primitives: usize,
    /// Some primitive but the first is opaque.
    may_hide: bool,
    /// Some primitive is not `Shading::Simple`.
    is_mixed: bool,
}

/// Appends blocks. Keeping the length out of the queue meanwhile keeps it in a register.
pub struct Appender<'q> {
    entries: &'q mut [u32; MOST_ENTRIES],
    len: usize,
    queue_len: &'q mut usize,
    keeps: bool,
}

impl Appender<'_> {
    /// `entry` has the primitive and the block.
    #[inline(always)]
    pub fn push(&mut self, entry: u32, live: u16) {
        self.entries[self.len % MOST_ENTRIES] = entry | u32::from(live);
        self.len += usize::from(live != 0);
    }

    #[inline(always)]
    pub fn finish(self) {
        if self.keeps {
            *self.queue_len = self.len;
        }
    }
}

#[inline(always)]
pub fn primitive_of(entry: u32) -> usize {
    (entry >> 24) as usize
}

#[inline(always)]
pub fn block_of(entry: u32) -> usize {
    (entry >> 16 & 0xff) as usize
}

impl Default for Queue<'_> {
    #[inline(always)]
    fn default() -> Self {
        Self {
            entries: [0; _],
            len: 0,
            records: [Record::EMPTY; _],
            states: [None; _],
            shadings: [Shading::Staged; _],
            hides: [0; _],
            primitives: 0,
            may_hide: false,
            is_mixed: false,
        }
    }
}

impl<'a> Queue<'a> {
    /// Whether another primitive of `pipeline` may be added after `waiting` more entries.
    #[inline(always)]
    pub fn has_room(&self, pipeline: &Pipeline, waiting: usize) -> bool {
        // Depths that are written late must be written soon, or the early test has nothing to reject by.
        const MOST_LATE_ENTRIES: usize = 3 * BATCH;
        // Entries are read four at a time.
        let most = if pipeline.late { MOST_LATE_ENTRIES } else { MOST_ENTRIES - TILE_BLOCKS - 4 };
        self.len + waiting < most && self.primitives < MOST_PRIMITIVES
    }

    /// Adds a primitive, and gives its part of an entry.
    #[inline(always)]
    pub fn add(&mut self, record: Record<'a>, state: &'a DrawState, pipeline: &Pipeline) -> u32 {
        let (index, opaque) = (self.primitives % MOST_PRIMITIVES, pipeline.opaque);
        self.shadings[index] = Shading::of(pipeline, record);
        (self.records[index], self.states[index]) = (record, Some(state));
        self.is_mixed |= self.shadings[index] != Shading::Simple;
        self.hides[index] = if opaque { u16::MAX } else { 0 };
        self.may_hide |= opaque & (index > 0);
        self.primitives += 1;
        (index as u32) << 24
    }

    /// Whether nothing waits, and every primitive has a `simple_color`. Writing that at once costs no more than
    /// finding out whether it will be hidden.
    #[inline(always)]
    pub fn is_all_simple(&self) -> bool {
        self.len == 0 && !self.is_mixed
    }

    /// Also gives the primitives' records. Unless it `keeps` them, the blocks are forgotten.
    #[inline(always)]
    pub fn appender(&mut self, keeps: bool) -> (Appender<'_>, &[Record<'a>; MOST_PRIMITIVES]) {
        (
            Appender { entries: &mut self.entries, len: self.len, queue_len: &mut self.len, keeps },
            &self.records,
        )
    }

    /// Drops the lanes that a later opaque primitive covers. Gives where the surviving entries start.
    fn drop_hidden(&mut self) -> usize {
        let mut hidden = [0u16; TILE_BLOCKS];
        let mut kept = self.len;
        for index in (0..self.len).rev() {
            let entry = self.entries[index % MOST_ENTRIES];
            let hidden = &mut hidden[block_of(entry)];
            let visible = entry & !u32::from(*hidden);
            *hidden |= entry as u16 & self.hides[primitive_of(entry)];
            self.entries[kept.wrapping_sub(1) % MOST_ENTRIES] = visible;
            kept -= usize::from(visible as u16 != 0);
        }
        kept
    }

    /// Shades everything, in order.
    #[inline(always)]
    pub fn flush<S: Level>(&mut self, tile: &mut Tile, work: &mut Workspace) {
        out_of_line!(S, {
            let mut next = if self.may_hide { self.drop_hidden() } else { 0 };
            while next < self.len {
                let primitive = primitive_of(self.entries[next % MOST_ENTRIES]);
                let Some(state) = self.states[primitive] else { break };
                next = if self.shadings[primitive] != Shading::Staged {
                    let plain = Plain {
                        records: &self.records,
                        shadings: &self.shadings,
                        set_bits: state.pipeline.set_bits,
                    };
                    next + out_of_line!(
                        S,
                        plain.write::<S>(&self.entries[next..self.len], tile, &mut work.registers.weights)
                    )
                } else {
                    out_of_line!(S, self.shade_some::<S>(state, next, tile, work))
                };
            }
            (self.len, self.primitives, self.may_hide, self.is_mixed) = (0, 0, false, false);
        })
    }

    #[inline(always)]
    fn is_of(&self, entry: u32, state: &DrawState) -> bool {
        self.states[primitive_of(entry)].is_some_and(|own| std::ptr::eq(own, state))
    }

    /// Packs the live quads of some entries of `state`, from `next` on, into vectors of one primitive each.
    /// Gives where those entries end, and the number of vectors.
    #[inline(always)]
    fn pack_quads<S: Level>(
        &self,
        state: &DrawState,
        mut next: usize,
        staged: &mut Staged,
    ) -> (usize, usize) {
        const ENOUGH: usize = 4 * (STAGED_VECTORS - 4);
        let mut len = 0;
        while len <= ENOUGH && next < self.len && self.is_of(self.entries[next % MOST_ENTRIES], state) {
            let primitive = primitive_of(self.entries[next % MOST_ENTRIES]);
            *staged.owners[len / 4..].first_chunk_mut().expect("spare owners") =
                [primitive as u8; STAGED_VECTORS];
            while len <= ENOUGH {
                let entries = I32::<S>::spread(self.entries[next..].first_chunk().expect("spare entries"));
                let present = ((1u32 << (4 * (self.len - next).min(4))) - 1) as u16;
                let (words, own) = (
                    Quads::of_entries(entries),
                    entries.shr_unsigned(24).eq(primitive as i32).bits() & present,
                );
                let live = (words & Quads::LIVE as i32).gt(0).bits() & own;
                words.compress(live, staged.words[len..].first_chunk_mut().expect("spare words"));
                len += live.count_ones() as usize;
                if own != u16::MAX {
                    next += own.count_ones() as usize / 4;
                    break;
                }
                next += 4;
            }
            let dead = staged.words[len - 1] & !Quads::LIVE;
            *staged.words[len..].first_chunk_mut().expect("spare words") = [dead; 4];
            len = len.next_multiple_of(4);
        }
        (next, len / 4)
    }

    /// Shades some entries of `state` from `next` on; gives where they end.
    #[inline(always)]
    fn shade_some<S: Level>(
        &self,
        state: &DrawState,
        next: usize,
        tile: &mut Tile,
        work: &mut Workspace,
    ) -> usize {
        let Workspace { registers, machine, staged } = work;
        let (next, vectors) = self.pack_quads::<S>(state, next, staged);
        let mut batch = Batch {
            quads: &[],
            records: [Record::EMPTY; _],
            live: [0; _],
            simply_colored: 0,
            corners: [[[0; 4]; _]; 2],
        };
        for first in (0..vectors).step_by(BATCH) {
            batch.quads = cast_slice(&staged.words[4 * first..4 * vectors.min(first + BATCH)]);
            for (group, words) in
                staged.words[4 * first..].as_chunks().0[..batch.len().div_ceil(4)].iter().enumerate()
            {
                let corners = Quads::corners(I32::<S>::from_words(words));
                crate::each!(i in 2 => batch.corners[i].as_chunks_mut().0[group] = (corners[i] + tile.origin[i]).to_float().bits().to_quads());
            }
            let mut simply_colored = 0;
            for index in 0..batch.len() {
                let record = self.records[usize::from(staged.owners[first + index])];
                (batch.records[index], batch.live[index]) = (record, batch.quads[index].live());
                simply_colored |= u16::from(record.has(flag::ONE_COLOR | flag::LINEAR_COLOR)) << index;
            }
            batch.simply_colored = simply_colored;
            match state.pipeline.wide {
                true => {
                    out_of_line!(S, shade_batch::<S, Wide<S>>(state, &mut batch, tile, registers, machine))
                }
                false => {
                    out_of_line!(S, shade_batch::<S, Narrow<S>>(state, &mut batch, tile, registers, machine))
                }
            }
        }
        next
    }
}

#[inline(always)]
fn shade_batch<S: Level, C: Color<S>>(
    state: &DrawState,
    batch: &mut Batch,
    tile: &mut Tile,
    work: &mut Registers,
    machine: &mut Machine,
) {
    let (pipeline, shader) = (&*state.pipeline, state.shader.as_deref());
    match shader {
        Some(stage) => programmable::shade::<S>(state, stage, batch, tile, work, machine),
        None => out_of_line!(S, fixed::shade::<S, C>(state, batch, work)),
    }
    let one_color =
        pipeline.layout.colors_are_copies || shader.is_none_or(|stage| stage.executable.broadcasts_color);
    let mut written = true;
    for (number, format) in
        pipeline.layout.colors.iter().enumerate().take(if pipeline.simple_output { 1 } else { usize::MAX })
    {
        if number == 0 || (format.is_some() && !one_color) {
            if let Some(stage) = shader {
                written =
                    programmable::take_color::<S, C>(stage, machine, number, &mut work.color, batch.len());
            }
            output::smooth::<S, C>(pipeline, batch, &mut work.color);
        }
        if number == 0 {
            output::test::<S, C>(state, batch, tile, work);
        }
        if let Some(format) = format.filter(|_| written || pipeline.opaque) {
            output::write::<S, C>(pipeline, format, batch, &work.color, &mut tile.colors[number]);
        }
    }
}
