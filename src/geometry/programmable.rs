//! Vertex processing by a shader, and the way from the last such stage's registers to vertices.

use super::Pipeline;
use super::draw::Draw;
use super::elements::Elements;
use super::positions::Positions;
use crate::clip::UserPlane;
use crate::exec::Machine;
use crate::fragment::Sampled;
use crate::raster::Vertices;
use crate::shader::{Executable, Stage, attribute, varying};
use crate::simd::{BATCH, F32, LANES, Level, Mask, store_vec4};
use crate::{each, out_of_line};

/// Runs a stage whose inputs are filled for `lanes` lanes, which is at most a batch.
#[inline(always)]
pub(super) fn run<S: Level>((stage, sampled): (&Stage, &Sampled), lanes: usize, machine: &mut Machine) {
    let (mut live, count) = ([u16::MAX; BATCH], lanes.div_ceil(LANES));
    live[count - 1] = Mask::<S>::first(lanes - (count - 1) * LANES).bits();
    sampled.routine.run::<S>(machine, &sampled.environment(Some(stage)), &mut live[..count]);
}

/// Runs the vertex shader on a batch of groups from `first` on. Gives how many those are.
#[inline(always)]
pub(super) fn run_vertex_shader<S: Level>(
    draw: &Draw,
    shader: (&Stage, &Sampled),
    elements: &Elements,
    first: usize,
    machine: &mut Machine,
) -> usize {
    out_of_line!(S, {
        let (executable, lanes) =
            (&*shader.0.executable, (elements.count - first * LANES).min(BATCH * LANES));
        machine.reserve(executable.port_count());
        for ports in executable.inputs.chunk_by(|a, b| a.slot == b.slot) {
            let slot = usize::from(ports[0].slot);
            for index in 0..lanes.div_ceil(LANES) {
                let values = draw.sources[slot].fetch::<S>(elements, first + index);
                let mut values = each!(i in 4 => values[i].lanes());
                if slot == attribute::NUMBERS {
                    values[1] = elements.instance_numbers::<S>(first + index, 1).lanes();
                }
                for port in ports {
                    machine.registers[usize::from(port.register)][index] =
                        values[usize::from(port.component) % 4];
                }
            }
        }
        run::<S>(shader, lanes, machine);
        lanes.div_ceil(LANES)
    })
}

/// The registers of one vertex of a stage that has just run.
#[derive(Clone, Copy)]
pub(super) struct Results<'a> {
    pub executable: &'a Executable,
    pub machine: &'a Machine,
    pub vertex: usize,
    pub vectors: usize,
}

impl Results<'_> {
    /// Unwritten components are those of (0, 0, 0, 1).
    #[inline(always)]
    pub fn get<S: Level>(self, registers: [Option<u16>; 4], index: usize) -> [F32<S>; 4] {
        let first = self.vertex * self.executable.registers_a_vertex;
        each!(i in 4 => match registers[i] {
            Some(register) => F32::load(&self.machine.registers[first + usize::from(register)][index]),
            None => F32::splat(f32::from(i == 3)),
        })
    }

    /// The vectors become the groups from `first` on.
    #[inline(always)]
    pub fn store<S: Level>(
        self,
        pipeline: &Pipeline,
        first: usize,
        positions: &mut Positions,
        vertices: &mut Vertices,
    ) {
        out_of_line!(S, {
            let (executable, groups) = (self.executable, (first..).zip(0..self.vectors));
            let position = executable.output_registers(varying::POSITION);
            if let Some(plane) = pipeline.volume.user_planes.last() {
                let slots = match plane {
                    UserPlane::Distance(_) => [varying::CLIP_DISTANCE, varying::CLIP_DISTANCE + 1],
                    _ if executable.writes(varying::CLIP_VERTEX) => [varying::CLIP_VERTEX; 2],
                    _ => [varying::POSITION; 2],
                };
                for (slot, target) in
                    slots.into_iter().zip([&mut positions.eye, &mut positions.later_distances])
                {
                    for (group, index) in groups.clone() {
                        let values = self.get::<S>(executable.output_registers(slot), index);
                        target[group] = each!(i in 4 => values[i].lanes());
                    }
                }
            }
            for (group, index) in groups.clone() {
                positions.place(&pipeline.volume, group, self.get::<S>(position, index), vertices);
            }
            for word in 0..pipeline.feedback_words {
                let register = executable.output_registers(varying::FEEDBACK + word / 4)[word % 4];
                for (group, index) in groups.clone() {
                    positions.feedback[group * pipeline.feedback_words + word] =
                        self.get::<S>([register; 4], index)[0].lanes();
                }
            }
            for slot in pipeline.outputs.slots() {
                // A colour that is written for one face serves for both.
                let front = if matches!(slot, varying::BACK_COLOR | varying::BACK_SECONDARY) {
                    slot - varying::BACK_COLOR
                } else {
                    slot
                };
                let registers =
                    executable.output_registers(if executable.writes(slot) { slot } else { front });
                for (group, index) in groups.clone() {
                    let mut values = self.get::<S>(registers, index);
                    match front {
                        varying::COLOR | varying::SECONDARY => values = pipeline.stored_color(values),
                        varying::POINT_SIZE => values = pipeline.point_sizing.finish(values[0]),
                        _ => {}
                    }
                    if pipeline.linear_slots.has(front) {
                        values = each!(i in 4 => values[i] * self.get(position, index)[3]);
                    }
                    store_vec4(&mut vertices.slots[slot], group, values);
                }
            }
        })
    }
}
