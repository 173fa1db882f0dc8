//! Runs a geometry shader, a primitive a lane (OpenGL 3.3 §2.12).

use super::positions::{Positions, grow};
use super::programmable::{Results, run};
use super::{Kind, Pipeline};
use crate::exec::Machine;
use crate::fragment::{Sampled, Varyings};
use crate::ir::{PrivateMemory, ROW_WORDS};
use crate::raster::{Primitive, Vertices};
use crate::shader::{Executable, Stage, varying};
use crate::simd::{BATCH, I32, LANES, Lanes, Level, gather_each, store_vec4};
use crate::{each, out_of_line};

/// About as many vertices as one run makes.
const VERTICES_A_RUN: usize = 2048;

#[derive(Default)]
pub(super) struct Expansion {
    /// What the vertex shader wrote.
    inputs: Vertices,
    /// The vertices of each primitive, and its number.
    pub corners: Vec<u32>,
    pub numbers: Vec<u32>,
    /// Of one vector's emitted vertices. See `varying::STRIP_LENGTH`.
    lengths: Vec<Lanes>,
}

/// The primitive that ends at `last`, in a strip of this `length` whose vertices are `step` apart.
#[inline(always)]
fn completed(pipeline: &Pipeline, kind: Kind, length: u32, last: u32, step: u32) -> Primitive {
    const WHOLE: u32 = Primitive::EDGES | Primitive::RESETS_STIPPLE;
    let [before, earlier] = [last.wrapping_sub(step), last.wrapping_sub(2 * step)];
    let (vertices, flags) = match kind {
        Kind::Point => ([last, last, 0], 0),
        Kind::Line => ([before, last, 0], if length == 2 { Primitive::RESETS_STIPPLE } else { 0 }),
        Kind::Triangle if length % 2 == 1 => ([earlier, before, last], WHOLE),
        Kind::Triangle if pipeline.first_provokes => ([earlier, last, before], WHOLE),
        Kind::Triangle => ([before, earlier, last], WHOLE),
    };
    Primitive::new(vertices, if pipeline.first_provokes { vertices[0] } else { last }, flags)
}

/// Moves the vertices in private memory to their registers, and gives the most that a lane has. Where a lane has
/// fewer, the others are zeros, and so in no strip.
#[inline(always)]
fn fetch_vertices<S: Level>(executable: &Executable, lanes: usize, machine: &mut Machine) -> usize {
    let counts = machine.registers[executable.port_count() - 1];
    let counts = &bytemuck::cast_slice::<_, u32>(&counts)[..lanes];
    let most = counts.iter().max().map_or(0, |count| *count as usize);
    let words = executable.registers_a_vertex;
    let rows = words.div_ceil(ROW_WORDS);
    machine.reserve(executable.port_count() + most * words + ROW_WORDS);
    for (vertex, row) in (0..most).flat_map(|vertex| (0..rows).map(move |row| (vertex, row))) {
        let place = PrivateMemory::START / ROW_WORDS + vertex * rows + row;
        let first = executable.port_count() + vertex * words + row * ROW_WORDS;
        for (index, counts) in counts.chunks(LANES).enumerate() {
            let values = gather_each::<S>(
                #[inline(always)]
                |lane| match counts.get(lane).is_some_and(|count| vertex < *count as usize) {
                    true => bytemuck::cast(
                        machine.private_rows(executable.private_memory(), index * LANES + lane)[place],
                    ),
                    false => [0.0; 4],
                },
            );
            // What spills over a vertex's last register is replaced by the next vertex.
            each!(word in 4 => machine.registers[first + word][index] = values[word].lanes());
        }
    }
    most
}

impl Expansion {
    /// Keeps what `reader` needs of the vertex shader's results, which are the groups from `first` on.
    #[inline(always)]
    pub fn take_vertices<S: Level>(&mut self, reader: &Executable, results: Results, first: usize) {
        out_of_line!(S, {
            for slot in Varyings(reader.input_slots()).slots() {
                let (values, registers) =
                    (&mut self.inputs.slots[slot], results.executable.output_registers(slot));
                grow(values, (first + results.vectors) * LANES);
                for index in 0..results.vectors {
                    store_vec4(values, first + index, results.get::<S>(registers, index));
                }
            }
        })
    }

    #[inline(always)]
    fn fill_inputs<S: Level>(
        &self,
        executable: &Executable,
        first: usize,
        lanes: usize,
        machine: &mut Machine,
    ) {
        let count = self.corners.len() / self.numbers.len();
        for ports in executable.inputs.chunk_by(|a, b| (a.vertex, a.slot) == (b.vertex, b.slot)) {
            let (vertex, slot) = (usize::from(ports[0].vertex), usize::from(ports[0].slot));
            for index in 0..lanes.div_ceil(LANES) {
                let primitive = |lane: usize| first + (index * LANES + lane).min(lanes - 1);
                let values = match slot {
                    varying::PRIMITIVE_ID => {
                        [Lanes(std::array::from_fn(|lane| self.numbers[primitive(lane)])); 4]
                    }
                    _ => {
                        let values = gather_each::<S>(
                            #[inline(always)]
                            |lane| {
                                self.inputs.slots[slot]
                                    [self.corners[primitive(lane) * count + vertex] as usize]
                            },
                        );
                        each!(i in 4 => values[i].lanes())
                    }
                };
                for port in ports {
                    machine.registers[usize::from(port.register)][index] =
                        values[usize::from(port.component) % 4];
                }
            }
        }
    }

    /// Expands some primitives from the `first` on, and gives how many. What they make is in order.
    #[inline(always)]
    pub fn expand<S: Level>(
        &mut self,
        pipeline: &Pipeline,
        shader: (&Stage, &Sampled),
        first: usize,
        machine: &mut Machine,
        (positions, vertices, primitives): (&mut Positions, &mut Vertices, &mut Vec<Primitive>),
    ) -> usize {
        out_of_line!(S, {
            let (executable, emitted) = (&*shader.0.executable, shader.0.executable.output_vertices());
            let lanes = (self.numbers.len() - first)
                .min((VERTICES_A_RUN / LANES / emitted.max(1)).clamp(4, BATCH) * LANES);
            let (vectors, kind) = (
                lanes.div_ceil(LANES),
                executable.geometry.map_or(Kind::Point, |layout| Kind::of(layout.output)),
            );
            machine.reserve(executable.port_count());
            self.fill_inputs::<S>(executable, first, lanes, machine);
            run::<S>(shader, lanes, machine);
            let emitted = if executable.emits_to_memory {
                fetch_vertices::<S>(executable, lanes, machine)
            } else {
                emitted
            };

            // The groups go vertex by vertex, and within that by vector.
            positions.make_room(pipeline, emitted * vectors, vertices);
            let results = |vertex| Results { executable, machine, vertex, vectors };
            (0..emitted).for_each(
                #[inline(always)]
                |vertex| results(vertex).store::<S>(pipeline, vertex * vectors, positions, vertices),
            );
            let (registers, step) =
                (executable.output_registers(varying::STRIP_LENGTH), (vectors * LANES) as u32);
            primitives.clear();
            for index in 0..vectors {
                self.lengths.clear();
                let (mut is_regular, present) = (true, (lanes - index * LANES).min(LANES));
                for vertex in 0..emitted {
                    let lengths = results(vertex).get::<S>(registers, index)[0].bits();
                    self.lengths.push(lengths.lanes());
                    is_regular &= lengths.eq(I32::splat(self.lengths[vertex].0[0] as i32)).all();
                }
                let start = primitives.len();
                for lane in 0..if is_regular { 1 } else { present } {
                    let ends = self
                        .lengths
                        .iter()
                        .map(|lengths| lengths.0[lane])
                        .zip(0..)
                        .filter(|(length, _)| *length as usize >= kind.corners());
                    primitives.extend(ends.map(|(length, vertex)| {
                        completed(pipeline, kind, length, vertex * step + (index * LANES + lane) as u32, step)
                    }));
                }
                if is_regular {
                    repeat_primitives(primitives, start, kind, present, 1);
                }
            }
            lanes
        })
    }
}

/// Makes `copies` in all of the primitives from `start` on, with the vertices of each `step` further.
#[inline(always)]
pub(super) fn repeat_primitives(
    primitives: &mut Vec<Primitive>,
    start: usize,
    kind: Kind,
    copies: usize,
    step: u32,
) {
    let count = primitives.len() - start;
    primitives.resize(start + copies * count, Primitive::new([0; 3], 0, 0));
    let (first, later) = primitives[start..].split_at_mut(count);
    let step = glam::UVec4::new(step, step, if kind == Kind::Triangle { step } else { 0 }, step << 8);
    for (copy, primitives) in (1..).zip(later.chunks_exact_mut(count.max(1))) {
        for (new, old) in primitives.iter_mut().zip(&*first) {
            *new = bytemuck::cast((glam::UVec4::from_array(bytemuck::cast(*old)) + step * copy).to_array());
        }
    }
}
