//! Writes a batch's colours to one sample of one draw buffer.

use super::batch::Batch;
use super::blend;
use super::entry::TILE_QUADS;
use super::plan::{Plan, Shading, Writer, Writing};
use super::routine::port;
use super::tile::Blocks;
use crate::exec::{Environment, Machine, Routine};
use crate::simd::{BATCH, I32, Level, Mask, Register, lanes_in};
use crate::{each, out_of_line};

/// The colours are in the writer's registers. `planes` has one for each word of a texel.
#[inline(always)]
pub(super) fn write<S: Level>(
    plan: &Plan,
    writer: &Writer,
    batch: &Batch,
    machine: &mut Machine,
    planes: &mut [Blocks],
) {
    // The fixed function's narrow colour serves every buffer.
    let first =
        port::COLOR + if matches!(plan.shading, Shading::Routine(..)) { 4 * writer.buffer } else { 0 };
    let colors = machine.registers[first..].first_chunk().expect("reserved ports");
    match &writer.writing {
        Writing::Replace => replace::<S>(batch, batch.alive(), &machine.registers[first..], planes),
        Writing::Narrow => blend::write_all_channels::<S>(
            plan.state.blend_of(writer.buffer),
            writer.set_bits,
            batch,
            colors,
            &mut planes[0],
        ),
        Writing::NarrowMasked(mask) => out_of_line!(
            S,
            blend::write_masked::<S>(&plan.state, *mask, writer, batch, colors, &mut planes[0])
        ),
        Writing::Merge(routine) => out_of_line!(S, merge::<S>(plan, routine, batch, machine, planes)),
    }
}

#[inline(always)]
fn replace<S: Level>(batch: &Batch, vectors: u16, words: &[Register], planes: &mut [Blocks]) {
    for (plane, words) in planes.iter_mut().zip(words) {
        for index in lanes_in(vectors) {
            let mut new = I32::<S>::load(&words[index]);
            if batch.live[index] != u16::MAX {
                new = new.when(Mask::from_bits(batch.live[index]), batch.load(index, plane));
            }
            batch.store(index, plane, new);
        }
    }
}

/// The leading `vectors` that share no pixel.
#[inline(always)]
fn disjoint_vectors(batch: &Batch, vectors: u16) -> u16 {
    if std::ptr::eq(
        batch.records[vectors.trailing_zeros() as usize % BATCH].header,
        batch.records[batch.len() - 1].header,
    ) {
        return vectors;
    }
    let mut taken = [0u8; TILE_QUADS];
    for index in lanes_in(vectors) {
        let overlaps = each!(quad in 4 => {
            let (taken, own) = (&mut taken[batch.quads[index].index(quad)], (batch.live[index] >> (4 * quad) & 15) as u8);
            std::mem::replace(taken, *taken | own) & own
        });
        if overlaps != [0; 4] {
            return vectors & ((1 << index) - 1);
        }
    }
    vectors
}

#[inline(always)]
fn merge<S: Level>(
    plan: &Plan,
    routine: &Routine,
    batch: &Batch,
    machine: &mut Machine,
    planes: &mut [Blocks],
) {
    let Shading::Routine(_, state_words) = &plan.shading else { return };
    let (environment, mut left) =
        (Environment { state_words, corners: &batch.corners, ..Environment::EMPTY }, batch.alive());
    while left != 0 {
        let (vectors, mut live) = (disjoint_vectors(batch, left), [0; BATCH]);
        for index in lanes_in(vectors) {
            live[index] = batch.live[index];
            for (plane, old) in planes.iter().zip(&mut machine.registers[port::OLD..]) {
                old[index] = batch.load::<S>(index, plane).lanes();
            }
        }
        routine.run::<S>(machine, &environment, &mut live[..batch.len()]);
        replace::<S>(batch, vectors, &machine.registers[port::NEW..], planes);
        left &= !vectors;
    }
}
