//! Blocks that passed the early tests and wait to be shaded.
//!
//! Shading is put off so that it can skip what later opaque primitives hide, and so that each stage runs
//! over a batch of full vectors.

use bytemuck::{Zeroable, cast_slice};

use super::interpolate::{Batch, Weights, color_at, weights_at};
use super::record::{Record, flag};
use super::tile::Quads;
use super::{BLOCKS_ACROSS, DrawState, Tile, fixed, output, programmable};
use crate::framebuffer::{Color, Colors, Narrow, Wide};
use crate::out_of_line;
use crate::shader::Machine;
use crate::simd::{BATCH, I32, Level, Mask, Register};
use crate::texture::MAX_UNITS;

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
    pub(super) primary: Colors,
    pub(super) depth: Register,
}

pub struct Workspace {
    pub(super) registers: Box<Registers>,
    pub(super) machine: Machine,
}

impl Default for Workspace {
    fn default() -> Self {
        Self { registers: bytemuck::zeroed_box(), machine: Machine::default() }
    }
}

pub struct Queue<'a> {
    /// From the lowest bit: live lanes (16 bits), block (8) and primitive (8).
    entries: [u32; MOST_ENTRIES],
    len: usize,
    records: [Record<'a>; MOST_PRIMITIVES],
    states: [Option<&'a DrawState>; MOST_PRIMITIVES],
    /// All ones for a primitive that hides what was drawn before it.
    hides: [u16; MOST_PRIMITIVES],
    primitives: usize,
    /// Some primitive but the first is opaque.
    may_hide: bool,
}

/// Appends one primitive's blocks. Keeping the length out of the queue keeps it in a register.
pub struct Appender<'q> {
    entries: &'q mut [u32; MOST_ENTRIES],
    pub len: usize,
    primitive: u32,
}

impl Appender<'_> {
    #[inline(always)]
    pub fn push(&mut self, block: usize, live: u16) {
        self.entries[self.len % MOST_ENTRIES] = self.primitive | (block as u32) << 16 | u32::from(live);
        self.len += usize::from(live != 0);
    }
}

#[inline(always)]
fn primitive_of(entry: u32) -> usize {
    (entry >> 24) as usize
}

#[inline(always)]
fn block_of(entry: u32) -> usize {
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
            hides: [0; _],
            primitives: 0,
            may_hide: false,
        }
    }
}

impl<'a> Queue<'a> {
    /// Whether it must be flushed before another primitive.
    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.len >= MOST_ENTRIES - TILE_BLOCKS || self.primitives == MOST_PRIMITIVES
    }

    #[inline(always)]
    pub fn appender(&mut self) -> Appender<'_> {
        Appender { entries: &mut self.entries, len: self.len, primitive: (self.primitives as u32) << 24 }
    }

    /// Keeps what an appender added, up to its `len`.
    #[inline(always)]
    pub fn commit(&mut self, len: usize, record: Record<'a>, state: &'a DrawState, opaque: bool) {
        let index = self.primitives % MOST_PRIMITIVES;
        (self.records[index], self.states[index]) = (record, Some(state));
        self.hides[index] = if opaque { u16::MAX } else { 0 };
        self.may_hide |= opaque & (index > 0);
        self.primitives += usize::from(len > self.len);
        self.len = len;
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
            let first = if self.may_hide { self.drop_hidden() } else { 0 };
            let mut entries = &self.entries[first..self.len];
            while let Some(state) = entries.first().and_then(|entry| self.states[primitive_of(*entry)]) {
                let done =
                    if state.pipeline.plain && !self.records[primitive_of(entries[0])].has(flag::SMOOTH) {
                        out_of_line!(S, self.write_plain::<S>(state, entries, tile))
                    } else {
                        out_of_line!(S, self.shade_some::<S>(state, entries, tile, work))
                    };
                entries = &entries[done..];
            }
            (self.len, self.primitives, self.may_hide) = (0, 0, false);
        })
    }

    #[inline(always)]
    fn is_of(&self, entry: u32, state: &DrawState) -> bool {
        self.states[primitive_of(entry)].is_some_and(|own| std::ptr::eq(own, state))
    }

    /// Writes the leading entries of `state` block by block; gives how many those were.
    #[inline(always)]
    fn write_plain<S: Level>(&self, state: &DrawState, entries: &[u32], tile: &mut Tile) -> usize {
        let set_bits = state.pipeline.set_bits as i32;
        for (done, &entry) in entries.iter().enumerate() {
            let (record, block) = (self.records[primitive_of(entry)], block_of(entry));
            if !self.is_of(entry, state) || record.has(flag::SMOOTH) {
                return done;
            }
            let color = if record.has(flag::ONE_COLOR) {
                I32::splat(record.header.color as i32)
            } else {
                let weights = weights_at(record.header, tile.distances::<S>(block, record.header.origin));
                color_at::<S, Narrow<S>>(record.varying(0), weights).pack()
            };
            let pixels = &mut tile.colors[0][block];
            *pixels = (color | set_bits).when(Mask::from_bits(entry as u16), I32::load(pixels)).lanes();
        }
        entries.len()
    }

    /// Packs the live quads of some leading entries of `state` into vectors and shades those; gives how
    /// many entries that took.
    #[inline(always)]
    fn shade_some<S: Level>(
        &self,
        state: &DrawState,
        entries: &[u32],
        tile: &mut Tile,
        work: &mut Workspace,
    ) -> usize {
        const ROOM: usize = 8 * STAGED_VECTORS;
        let (mut words, mut owners) = ([0u32; ROOM], [0u8; ROOM / 4]);
        let (mut len, mut done) = (0, 0);
        while len <= 4 * (STAGED_VECTORS - 1)
            && entries.get(done).is_some_and(|entry| self.is_of(*entry, state))
        {
            let (primitive, first_vector) = (primitive_of(entries[done]), len / 4);
            for &entry in entries[done..].iter().take_while(|entry| primitive_of(**entry) == primitive) {
                for word in Quads::of_block(block_of(entry) as u32, entry) {
                    words[len % ROOM] = word;
                    len += usize::from(word & Quads::LIVE != 0);
                }
                done += 1;
                if len > 4 * (STAGED_VECTORS - 1) {
                    break;
                }
            }
            let dead = words[(len - 1) % ROOM] & !Quads::LIVE;
            crate::each!(i in 3 => words[(len + i) % ROOM] = dead);
            len = len.next_multiple_of(4);
            owners[first_vector..len / 4].fill(primitive as u8);
        }
        let mut batch = Batch { quads: &[], records: [Record::EMPTY; _], live: [0; _], origin: tile.origin };
        for (quads, owners) in cast_slice(&words[..len]).chunks(BATCH).zip(owners.chunks(BATCH)) {
            batch.quads = quads;
            for index in 0..batch.len() {
                (batch.records[index], batch.live[index]) =
                    (self.records[usize::from(owners[index])], quads[index].live());
            }
            shade_batch::<S>(state, &mut batch, tile, work);
        }
        done
    }
}

#[inline(always)]
fn shade_fixed<S: Level, C: Color<S>>(
    state: &DrawState,
    batch: &mut Batch,
    tile: &mut Tile,
    work: &mut Registers,
) {
    let pipeline = &*state.pipeline;
    fixed::shade::<S, C>(state, batch, work);
    output::smooth::<S, C>(pipeline, batch, &mut work.color);
    output::test::<S, C>(state, batch, tile, work);
    for (format, plane) in pipeline.layout.colors.iter().zip(&mut tile.colors) {
        if let Some(format) = format {
            output::write::<S, C>(pipeline, *format, batch, &work.color, plane);
        }
    }
}

#[inline(always)]
fn shade_batch<S: Level>(state: &DrawState, batch: &mut Batch, tile: &mut Tile, work: &mut Workspace) {
    let (pipeline, Workspace { registers, machine }) = (&*state.pipeline, work);
    let Some(stage) = state.shader.as_deref() else {
        return if pipeline.wide {
            out_of_line!(S, shade_fixed::<S, Wide<S>>(state, batch, tile, registers))
        } else {
            out_of_line!(S, shade_fixed::<S, Narrow<S>>(state, batch, tile, registers))
        };
    };
    out_of_line!(S, {
        programmable::shade::<S>(state, stage, batch, tile, registers, machine);
        let one_color = stage.executable.broadcasts_color || pipeline.layout.colors_are_copies;
        let mut written = false;
        for (number, format) in pipeline.layout.colors.iter().enumerate() {
            if number == 0 || (format.is_some() && !one_color) {
                written =
                    programmable::take_color::<S>(stage, machine, number, &mut registers.color, batch.len());
                output::smooth::<S, Wide<S>>(pipeline, batch, &mut registers.color);
            }
            if number == 0 {
                output::test::<S, Wide<S>>(state, batch, tile, registers);
            }
            if let Some(format) = format.filter(|_| written || pipeline.opaque) {
                output::write::<S, Wide<S>>(
                    pipeline,
                    format,
                    batch,
                    &registers.color,
                    &mut tile.colors[number],
                );
            }
        }
    })
}
