//! Vertex processing by a shader.

use super::assembly::Elements;
use super::process::{Draw, Positions};
use crate::exec::Machine;
use crate::fragment::Sampled;
use crate::raster::Vertices;
use crate::shader::{Stage, varying};
use crate::simd::{BATCH, F32, LANES, Level, Mask, store_vec4};
use crate::{each, out_of_line};

#[inline(always)]
pub(super) fn run_shader<S: Level>(
    draw: &Draw,
    (stage, sampled): (&Stage, &Sampled),
    elements: &Elements,
    machine: &mut Machine,
    positions: &mut Positions,
    vertices: &mut Vertices,
) {
    out_of_line!(S, {
        let (pipeline, executable) = (draw.pipeline, &*stage.executable);
        let mut registers = [[None; 4]; 32];
        for port in &executable.outputs {
            registers[usize::from(port.slot) % 32][usize::from(port.component) % 4] = Some(port.register);
        }
        let written = |slot: usize| registers[slot] != [None; 4];
        machine.reserve(executable.port_count());
        let groups = elements.count.div_ceil(LANES);
        for first in (0..groups).step_by(BATCH) {
            let count = BATCH.min(groups - first);
            for ports in executable.inputs.chunk_by(|a, b| a.slot == b.slot) {
                for index in 0..count {
                    let values = draw.sources[usize::from(ports[0].slot)].fetch::<S>(elements, first + index);
                    let values = each!(i in 4 => values[i].lanes());
                    for port in ports {
                        machine.registers[usize::from(port.register)][index] =
                            values[usize::from(port.component) % 4];
                    }
                }
            }
            let mut live = [u16::MAX; BATCH];
            live[count - 1] = Mask::<S>::first(elements.count - (first + count - 1) * LANES).bits();
            sampled.routine.run::<S>(machine, &sampled.environment(Some(stage)), &mut live[..count]);

            macro_rules! output {
                ($slot:expr, $index:expr) => {
                    each!(i in 4 => match registers[$slot][i] {
                        Some(register) => F32::<S>::load(&machine.registers[usize::from(register)][$index]),
                        None => F32::splat(f32::from(i == 3)),
                    })
                };
            }
            let clipped =
                if written(varying::CLIP_VERTEX) { varying::CLIP_VERTEX } else { varying::POSITION };
            for index in 0..count {
                let eye =
                    if pipeline.volume.user_planes.is_empty() { None } else { Some(output!(clipped, index)) };
                positions.place(draw, first + index, output!(varying::POSITION, index), eye, vertices);
            }
            for slot in pipeline.outputs.slots() {
                // A colour that is written for one face serves for both.
                let source = match slot {
                    varying::BACK_COLOR | varying::BACK_SECONDARY if !written(slot) => {
                        slot - varying::BACK_COLOR
                    }
                    _ => slot,
                };
                for index in 0..count {
                    let values = output!(source, index);
                    let values = match slot {
                        varying::COLOR
                        | varying::SECONDARY
                        | varying::BACK_COLOR
                        | varying::BACK_SECONDARY => pipeline.stored_color(values),
                        varying::POINT_SIZE => pipeline.point_sizing.finish(values[0]),
                        _ => values,
                    };
                    store_vec4(&mut vertices.slots[slot], first + index, values);
                }
            }
        }
    })
}
