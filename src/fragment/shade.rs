//! Takes a batch through shading and the late tests to the draw buffers.

use super::batch::Batch;
use super::draw_state::{DrawState, Sampled};
use super::narrow::{self, NarrowRegisters};
use super::plan::Shading;
use super::record::Info;
use super::routine::{Recipe, port};
use super::samples::SampleMasks;
use super::split::split_blocks;
use super::tile::Tile;
use super::{late, write};
use crate::exec::{Environment, Machine};
use crate::framebuffer::SAMPLES;
use crate::simd::{BATCH, F32, Level, lanes_in};
use crate::{each, out_of_line};

/// A thread's memory for shading.
pub struct Workspace {
    pub(super) narrow: Box<NarrowRegisters>,
    machine: Machine,
}

impl Default for Workspace {
    fn default() -> Self {
        let mut machine = Machine::default();
        machine.reserve(port::COUNT);
        Self { narrow: bytemuck::zeroed_box(), machine }
    }
}

/// Those of `port` that only some routines read.
#[inline(always)]
fn fill_inputs<S: Level>(
    draw: &DrawState,
    recipe: &Recipe,
    batch: &Batch,
    samples: &[SampleMasks],
    machine: &mut Machine,
) {
    for index in lanes_in(if draw.plan.state.smooths { batch.all() } else { 0 }) {
        let (record, varyings) = (batch.records[index], draw.plan.varyings.count());
        let coverage = if record.has(Info::SMOOTH) {
            record.smoothing::<S>(varyings, batch.distances(index))
        } else {
            F32::splat(1.0)
        };
        machine.registers[port::COVERAGE][index] = coverage.lanes();
    }
    for index in lanes_in(if recipe.interpolations.centroid != 0 { batch.all() } else { 0 }) {
        let offset = samples[index].centroid::<S>();
        each!(axis in 2 => machine.registers[port::CENTROID + axis][index] = offset[axis].lanes());
    }
    let Some(image) = draw.image.as_deref() else { return };
    for word in 0..image.format.encoding().words() {
        for index in lanes_in(batch.all()) {
            machine.registers[port::IMAGE + word][index] = batch.image_words::<S>(image, index, word).lanes();
        }
    }
}

/// Leaves the colours in the registers from `port::COLOR` on, and clears the lanes that are discarded.
#[inline(always)]
fn color<S: Level>(
    draw: &DrawState,
    batch: &mut Batch,
    samples: &[SampleMasks],
    tile: &mut Tile,
    work: &mut Workspace,
) {
    let (count, machine) = (batch.len(), &mut work.machine);
    if let (Shading::Routine(recipe, state_words), Some(sampled)) =
        (&draw.plan.shading, draw.sampled.as_deref())
    {
        if draw.plan.state.smooths || recipe.interpolations.centroid != 0 || draw.image.is_some() {
            out_of_line!(S, fill_inputs::<S>(draw, recipe, batch, samples, machine));
        }
        let (Sampled { routine, .. }, records) = (sampled, &batch.items);
        let environment = Environment {
            state_words,
            records,
            corners: &batch.corners,
            ..sampled.environment(draw.shader.as_deref())
        };
        routine.run::<S>(machine, &environment, &mut batch.live[..count]);
    } else {
        let colors = machine.registers[port::COLOR..].first_chunk_mut().expect("reserved ports");
        out_of_line!(S, narrow::shade::<S>(draw, batch, &mut work.narrow, colors));
    }
    if draw.plan.tests_late() && draw.plan.state.counts() {
        let discarded = batch.quads[..count]
            .iter()
            .zip(batch.live)
            .map(|(quads, live)| (quads.live() & !live).count_ones());
        tile.counts.discarded += u64::from(discarded.sum::<u32>());
    }
}

/// `samples` is for a multisampled framebuffer.
#[inline(always)]
pub(super) fn shade<S: Level>(
    draw: &DrawState,
    batch: &mut Batch,
    samples: Option<&mut [SampleMasks; BATCH]>,
    tile: &mut Tile,
    work: &mut Workspace,
) {
    color::<S>(draw, batch, samples.as_deref().map_or(&[], |masks| masks), tile, work);
    let (plan, machine) = (&*draw.plan, &mut work.machine);
    // One copy of each for both kinds of framebuffer.
    let test = |batch: &Batch, live: &mut [u16; BATCH], machine: &Machine, tile: &mut Tile, sample| {
        out_of_line!(S, late::test::<S>(draw, batch, live, &machine.registers[port::DEPTH], tile, sample))
    };
    let write = |writer, batch: &Batch, machine: &mut Machine, planes: &mut _| {
        out_of_line!(S, write::write::<S>(plan, writer, batch, machine, planes))
    };
    let Some(samples) = samples else {
        if plan.tests_late() {
            let mut live = batch.live;
            test(batch, &mut live, machine, tile, 0);
            batch.live = live;
        }
        return plan
            .writers
            .iter()
            .for_each(|writer| write(writer, batch, machine, tile.color_mut(writer.buffer, 0)));
    };
    *samples = std::array::from_fn(|index| samples[index] & SampleMasks::alike(batch.live[index]));
    for index in lanes_in(if plan.state.coverage.from_alpha { batch.all() } else { 0 }) {
        let alpha = F32::<S>::load(&machine.registers[port::ALPHA][index]);
        samples[index] = samples[index]
            & SampleMasks::new(each!(i in 4 => alpha.gt((i as f32 + 0.5) / SAMPLES as f32).bits()));
    }
    if plan.tests_late() {
        let mut lives = each!(sample in 4 => samples.map(|masks| masks.lanes(sample)));
        lives.iter_mut().enumerate().for_each(|(sample, live)| test(batch, live, machine, tile, sample));
        *samples = std::array::from_fn(|index| SampleMasks::new(each!(sample in 4 => lives[sample][index])));
    }
    for writer in &plan.writers {
        let split = split_blocks(batch, samples, tile, writer.buffer);
        for sample in 0..if split == 0 { 1 } else { SAMPLES } {
            let vectors = if sample == 0 { u16::MAX } else { split };
            batch.live =
                std::array::from_fn(
                    |index| if vectors >> index & 1 != 0 { samples[index].lanes(sample) } else { 0 },
                );
            write(writer, batch, machine, tile.color_mut(writer.buffer, sample));
        }
    }
}
