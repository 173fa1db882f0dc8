//! Shading by a fragment shader.

use std::cell::RefCell;
use std::sync::Arc;

use super::interpolate::{Batch, component_at, load_weights, weights_at};
use super::record::flag;
use super::{DrawState, Registers, Tile};
use crate::each;
use crate::framebuffer::{Color, Colors, DEPTH_MAX, Wide};
use crate::shader::{Lookup, Machine, Port, Stage, Textures, output, varying};
use crate::simd::{F32, Level};
use crate::texture::{MAX_IMAGE_UNITS, Request, SamplerScratch, Texture, sample};

/// The textures of a shader's samplers, for one run.
pub struct BoundTextures<'a> {
    pub stage: &'a Stage,
    /// By sampler.
    pub textures: &'a [Option<Arc<Texture>>],
    pub lod_bias: &'a [f32; MAX_IMAGE_UNITS],
    pub live: &'a [u16],
    pub exact: bool,
    pub scratch: RefCell<&'a mut SamplerScratch>,
}

impl Textures for BoundTextures<'_> {
    #[inline(always)]
    fn sample<S: Level>(&self, lookup: &Lookup, color: &mut Colors) {
        let Lookup { sampler, coordinates, reference, lod } = *lookup;
        let bias = self.lod_bias[usize::from(self.stage.samplers[sampler].0) % MAX_IMAGE_UNITS];
        let live = &self.live[..coordinates[0].len().min(self.live.len())];
        let request = Request { live, coordinates, reference, lod, bias, exact: self.exact };
        let texture = self.textures.get(sampler).and_then(Option::as_deref);
        crate::out_of_line!(
            S,
            sample::<S, Wide<S>>(texture, &request, &mut self.scratch.borrow_mut(), color)
        );
    }
}

#[inline(always)]
fn fill_inputs<S: Level>(
    state: &DrawState,
    stage: &Stage,
    batch: &Batch,
    tile: &Tile,
    work: &mut Registers,
    machine: &mut Machine,
) {
    let pipeline = &*state.pipeline;
    let centroid_slots = if pipeline.multisampled { stage.executable.centroid_slots } else { 0 };
    batch.store_weights::<S>(batch.all(), &mut work.weights);
    for ports in stage.executable.inputs.chunk_by(|a, b| a.slot == b.slot) {
        let slot = usize::from(ports[0].slot);
        if slot >= varying::INTERPOLATED || centroid_slots >> slot & 1 != 0 || state.image.is_some() {
            ports.iter().for_each(|port| {
                fill_special_input::<S>(state, port, centroid_slots, batch, tile, work, machine)
            });
            continue;
        }
        let place = pipeline.varyings.index_of(slot);
        for index in 0..batch.len() {
            let (varying, weights) =
                (batch.records[index].varying(place), load_weights::<S>(&work.weights, index));
            for port in ports {
                let value = component_at(varying, port.component.into(), weights);
                machine.registers[usize::from(port.register)][index] =
                    if slot <= varying::SECONDARY { value * (1.0 / 255.0) } else { value }.lanes();
            }
        }
    }
}

#[inline(always)]
fn fill_special_input<S: Level>(
    state: &DrawState,
    port: &Port,
    centroid_slots: u32,
    batch: &Batch,
    tile: &Tile,
    work: &Registers,
    machine: &mut Machine,
) {
    crate::out_of_line!(S, {
        let (pipeline, sample) = (&*state.pipeline, tile.sample_offset(state.pipeline.multisampled));
        let (slot, component) = (usize::from(port.slot), usize::from(port.component) % 4);
        let register = &mut machine.registers[usize::from(port.register)];
        macro_rules! fill {
            (|$index:ident, $record:ident| $value:expr) => {
                for $index in 0..batch.len() {
                    let $record = batch.records[$index];
                    let value: F32<S> = $value;
                    register[$index] = value.lanes();
                }
            };
        }
        let place = pipeline.varyings.index_of(slot.min(varying::INTERPOLATED));
        match (slot, component, state.image.as_deref()) {
            (varying::FRAG_COORD, 0 | 1, _) => {
                fill!(|index, _record| batch.pixels::<S>(index)[component] + 0.5)
            }
            (varying::FRAG_COORD, 2, _) => {
                fill!(|index, record| record.header.depth.at(batch.distances(index)) / DEPTH_MAX as f32)
            }
            (varying::FRAG_COORD, _, _) => {
                fill!(|index, record| record.header.reciprocal_w.at(batch.distances(index)))
            }
            (varying::FRONT_FACING, ..) => {
                fill!(|_index, record| f32::from(!record.has(flag::BACK_FACING)).into())
            }
            // A point's weights run across it.
            (varying::POINT_COORD, ..) => {
                fill!(|index, _record| F32::load(&work.weights[component % 2][index]))
            }
            (varying::COLOR, _, Some(image)) if !image.is_depth => {
                fill!(|index, _record| Wide::<S>::unpack(batch.image_words(image, index)).0[component])
            }
            // The sample being drawn is covered, which is all that a centroid has to be.
            _ if centroid_slots >> slot & 1 != 0 => fill!(|index, record| {
                let at = batch.distances::<S>(index);
                let weights = weights_at(record.header, each!(i in 2 => at[i] + sample[i] as f32 / 256.0));
                component_at(record.varying(place), component, weights)
                    * if slot <= varying::SECONDARY { 1.0 / 255.0 } else { 1.0 }
            }),
            (varying::COLOR | varying::SECONDARY, ..) => {
                fill!(|index, record| component_at(
                    record.varying(place),
                    component,
                    load_weights(&work.weights, index)
                ) / 255.0)
            }
            _ => fill!(|index, record| component_at(
                record.varying(place),
                component,
                load_weights(&work.weights, index)
            )),
        }
    })
}

/// Runs the shader. Its depths, if it writes any, go to `work.depth`.
#[inline(always)]
pub(super) fn shade<S: Level>(
    state: &DrawState,
    stage: &Stage,
    batch: &mut Batch,
    tile: &Tile,
    work: &mut Registers,
    machine: &mut Machine,
) {
    crate::out_of_line!(S, {
        machine.prepare(stage);
        crate::out_of_line!(S, fill_inputs::<S>(state, stage, batch, tile, work, machine));
        let count = batch.len();
        // Any lane of a live quad may feed a derivative.
        let quads = batch.live.map(|live| ((live | live >> 1 | live >> 2 | live >> 3) & 0x1111) * 15);
        let (lod_bias, exact) = (&state.pipeline.lod_bias, state.pipeline.exact);
        let textures = BoundTextures {
            stage,
            textures: &state.textures,
            lod_bias,
            live: &quads[..count],
            exact,
            scratch: RefCell::new(&mut work.sampler),
        };
        machine.run::<S>(stage, &mut batch.live[..count], &textures);
        if let Some(port) =
            stage.executable.outputs.iter().find(|port| usize::from(port.slot) == output::DEPTH)
        {
            for index in 0..count {
                let depth = F32::<S>::load(&machine.registers[usize::from(port.register)][index]);
                work.depth[index] = (depth * DEPTH_MAX as f32).lanes();
            }
        }
    })
}

/// Copies one of the shader's colours, clamped. False if the shader never writes it.
#[inline(always)]
pub(super) fn take_color<S: Level, C: Color<S>>(
    stage: &Stage,
    machine: &Machine,
    number: usize,
    colors: &mut Colors,
    count: usize,
) -> bool {
    let mut registers = [None; 4];
    for port in
        stage.executable.outputs.iter().filter(|port| usize::from(port.slot) == output::COLOR + number)
    {
        registers[usize::from(port.component) % 4] = Some(&machine.registers[usize::from(port.register)]);
    }
    for index in 0..count {
        let channels = each!(i in 4 => match registers[i] {
            Some(register) => F32::<S>::load(&register[index]),
            None => F32::splat(f32::from(i == 3)),
        });
        C::from_floats(channels).store(colors, index);
    }
    registers.iter().any(Option::is_some)
}
