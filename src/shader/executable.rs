//! A compiled stage. It becomes a routine only at a draw, when the state of its textures is known.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use rustc_hash::FxHashMap;

use super::decisions::{Decisions, Variants, steering_values};
use super::prelude::{Prelude, Words};
use super::{GeometryLayout, Interpolations, Port, StageKind, limits, output, varying};
use crate::exec::{Routine, RoutineCache, live_values};
use crate::host::{OutOfMemory, keep_room_to_draw};
use crate::ir::state::StateVector;
use crate::ir::{
    Binary, Builder, Graph, ImageUnit, LodSource, Node, Op, PrivateMemory, Target, Value, liveness,
};
use crate::pass::ByteRange;
use crate::simd::Vec4;
use crate::texture::{SamplerKey, look_up};

/// To copy a uniform block with fewer rows costs less than to bind it.
const LEAST_ADDRESSED_ROWS: u16 = 128;

/// Where the stage's words hold the items of a `Pick`, as one column of a table.
#[derive(Clone, Copy)]
pub(super) struct Column {
    pub first: usize,
    pub column: usize,
}

#[derive(Clone, Copy)]
pub(super) struct CopiedBlock {
    pub number: u8,
    pub rows: usize,
    pub first: usize,
}

/// Aligned so that the count of its `Arc`, which every draw changes, shares no cache line with what workers read.
#[repr(align(64))]
pub struct Executable {
    /// The components that it reads, ordered by vertex and slot.
    pub inputs: Vec<Port>,
    /// The components that it writes, in the same order.
    pub outputs: Vec<Port>,
    pub discards: bool,
    /// Its first colour goes to every draw buffer.
    pub broadcasts_color: bool,
    pub interpolations: Interpolations,
    pub geometry: Option<GeometryLayout>,
    /// By component of the first vertex. Each later vertex has its own `registers_a_vertex` further on.
    output_registers: Box<[Option<u16>; varying::VERTEX_STRIDE]>,
    pub registers_a_vertex: usize,
    /// A geometry shader's vertices are in private memory, and its one output counts them. Their registers follow
    /// that, and are for its caller to fill.
    pub emits_to_memory: bool,
    /// The small uniform blocks that lanes index on their own, which are copied among the stage's words.
    pub(super) blocks: Vec<CopiedBlock>,
    /// The numbers of the large ones. They are read where they lie, as buffer textures that follow `samplers`.
    pub(super) addressed_blocks: Vec<u8>,
    pub kind: StageKind,
    /// What has been made of it.
    pub routines: RoutineCache,
    pub variants: Variants,
    /// What `Decisions` are about.
    pub(super) steering: Vec<Value>,
    pub(super) graph: Graph,
    /// The nodes that run in lanes, in order.
    pub(super) body: Vec<Value>,
    /// Where the stage's words hold the uniform values that those read.
    pub(super) words: FxHashMap<Value, usize>,
    pub(super) tables: FxHashMap<Value, Column>,
    /// The products that may join the sum that uses them, with no rounding in between.
    pub(super) fusible: Vec<bool>,
    pub(super) samplers: Vec<(ImageUnit, Target)>,
    /// By sampler: the two input components that every lookup takes as they are for coordinates, if there are such.
    pub plain_coordinates: Vec<Option<[u16; 2]>>,
    prelude: Prelude,
}

/// Picks among uniform values that share an index become the columns of one table, four at a time, so that
/// one load fetches a row. Appends the tables to `words`.
fn lay_out_tables(graph: &Graph, body: &[Value], words: &mut Vec<Value>) -> FxHashMap<Value, Column> {
    let mut tables = FxHashMap::default();
    let mut by_items = FxHashMap::default();
    let mut last_by_index = FxHashMap::<_, Column>::default();
    for &value in body {
        let Node { op: Op::Pick, args } = &graph.nodes[value.index()] else { continue };
        let index = args[0];
        let items = &args[1..];
        if !items.iter().all(|item| graph.uniform[item.index()]) {
            continue;
        }
        let place = *by_items.entry(items).or_insert_with(|| {
            let place = match last_by_index.get(&(index, items.len())) {
                Some(&Column { first, column: column @ ..3 }) => Column { first, column: column + 1 },
                _ => {
                    words.resize(words.len() + 4 * items.len(), Value::ZERO);
                    Column { first: words.len() - 4 * items.len(), column: 0 }
                }
            };
            words[place.first + place.column..]
                .iter_mut()
                .step_by(4)
                .zip(items)
                .for_each(|(word, item)| *word = *item);
            last_by_index.insert((index, items.len()), place);
            place
        });
        tables.insert(value, place);
    }
    tables
}

/// Positions and depths are never fused, so that passes with different shaders agree on them.
fn fusible_products(graph: &Graph, body: &[Value], kind: StageKind) -> Vec<bool> {
    let mut uses = vec![0u32; graph.nodes.len()];
    let mut is_exact = vec![false; graph.nodes.len()];
    let args = body.iter().flat_map(|value| &graph.nodes[value.index()].args);
    args.chain(graph.outputs.iter().map(|(_, value)| value)).for_each(|value| uses[value.index()] += 1);
    let exact_slot = if kind == StageKind::Fragment { output::DEPTH } else { varying::POSITION };
    let mut waiting: Vec<_> = graph
        .outputs
        .iter()
        .filter(|(index, _)| index % varying::VERTEX_STRIDE / 4 == exact_slot)
        .map(|(_, value)| *value)
        .collect();
    // Any store may be what a load reads, and a geometry shader's vertices are stored.
    let mut stores: Vec<_> =
        body.iter().copied().filter(|value| graph.nodes[value.index()].op == Op::Store).collect();
    if graph.memory.outlives_run {
        waiting.append(&mut stores);
    }
    while let Some(value) = waiting.pop() {
        if !std::mem::replace(&mut is_exact[value.index()], true) {
            let Node { op, args } = &graph.nodes[value.index()];
            waiting.extend(args);
            if matches!(op, Op::Load(_)) {
                waiting.append(&mut stores);
            }
        }
    }
    let is_product = |index: usize| graph.nodes[index].op == Op::Binary(Binary::Mul) && !graph.uniform[index];
    (0..graph.nodes.len()).map(|index| is_product(index) && uses[index] == 1 && !is_exact[index]).collect()
}

fn plain_coordinates(graph: &Graph, body: &[Value], sampler: (ImageUnit, Target)) -> Option<[u16; 2]> {
    let input = |value: Option<&Value>| {
        if let Op::Input(index) = graph.nodes[value?.index()].op { Some(index) } else { None }
    };
    let mut lookups = body.iter().map(|value| &graph.nodes[value.index()]).filter_map(|node| match node.op {
        Op::Sample(it) if (it.unit, it.target) != sampler || it.lod == LodSource::Size => None,
        Op::Sample(it) if it.lod == LodSource::Texel || it.offset != [0; 3] => Some(None),
        Op::Sample(_) => Some(input(node.args.first()).zip(input(node.args.get(1)))),
        _ => None,
    });
    let first = lookups.next()??;
    lookups.all(|other| other == Some(first)).then_some(first.into())
}

/// What the lanes of a stage read, besides uniform values.
#[derive(Default)]
struct Reads {
    inputs: Vec<usize>,
    samplers: Vec<(ImageUnit, Target)>,
    blocks: Vec<CopiedBlock>,
    addressed_blocks: Vec<u8>,
}

impl Reads {
    /// Copies of blocks follow the stage's first `words`.
    fn of(graph: &Graph, body: &[Value], words: usize) -> Self {
        let mut reads = Self::default();
        for value in body {
            match graph.nodes[value.index()].op {
                Op::Input(index) => reads.inputs.push(usize::from(index)),
                Op::Sample(it) if !reads.samplers.contains(&(it.unit, it.target)) => {
                    reads.samplers.push((it.unit, it.target))
                }
                Op::BlockWord { block, rows, .. } => reads.add_block(block, rows, words),
                _ => {}
            }
        }
        reads.inputs.sort();
        reads
    }

    fn add_block(&mut self, number: u8, rows: u16, words: usize) {
        if self.addressed_blocks.contains(&number) || self.blocks.iter().any(|known| known.number == number) {
            return;
        }
        if rows >= LEAST_ADDRESSED_ROWS {
            self.addressed_blocks.push(number);
        } else {
            let first = self.blocks.last().map_or(words, |last| last.first + 4 * last.rows);
            self.blocks.push(CopiedBlock { number, rows: rows.into(), first });
        }
    }
}

impl Executable {
    /// Fails, with the cause, if the stage needs too many registers.
    pub(super) fn new(graph: Graph, kind: StageKind) -> Result<Self, String> {
        if graph.nodes.len() > limits::REGISTERS && live_values(&graph) > limits::REGISTERS
            || graph.outputs.len() > limits::REGISTERS
        {
            return Err(format!("more than {} values are live at once", limits::REGISTERS));
        }
        let needed = liveness::needed(&graph);
        let runs = |index: &usize| needed[*index] && !graph.uniform[*index];
        let body: Vec<_> = (0..graph.nodes.len()).filter(runs).map(|index| Value(index as u32)).collect();
        let mut wanted = Vec::new();
        let mut words = FxHashMap::default();
        let tables = lay_out_tables(&graph, &body, &mut wanted);
        let args = body
            .iter()
            .filter(|value| !tables.contains_key(value))
            .flat_map(|value| &graph.nodes[value.index()].args);
        for &value in args.chain(graph.outputs.iter().map(|(_, value)| value)) {
            if graph.uniform[value.index()] && !matches!(graph.nodes[value.index()].op, Op::Constant(_)) {
                words.entry(value).or_insert_with(|| {
                    wanted.push(value);
                    wanted.len() - 1
                });
            }
        }
        let Reads { inputs, samplers, blocks, addressed_blocks } = Reads::of(&graph, &body, wanted.len());
        let port = |(register, index): (usize, usize)| Port {
            vertex: (index / varying::VERTEX_STRIDE) as u16,
            slot: (index % varying::VERTEX_STRIDE / 4) as u8,
            component: (index % 4) as u8,
            register: register as u16,
        };
        let outputs: Vec<Port> =
            (inputs.len()..).zip(graph.outputs.iter().map(|(index, _)| *index)).map(port).collect();
        let mut output_registers = Box::new([None; _]);
        let registers_a_vertex = outputs.partition_point(|port| port.vertex == 0);
        outputs[..registers_a_vertex]
            .iter()
            .for_each(|port| output_registers[port.index()] = Some(port.register));
        Ok(Self {
            outputs,
            output_registers,
            registers_a_vertex,
            emits_to_memory: false,
            blocks,
            addressed_blocks,
            inputs: inputs.into_iter().enumerate().map(port).collect(),
            discards: graph.nodes.iter().any(|node| node.op == Op::Discard),
            broadcasts_color: false,
            interpolations: Interpolations::default(),
            geometry: None,
            kind,
            routines: RoutineCache::default(),
            variants: Variants::default(),
            steering: steering_values(&graph, &body),
            fusible: fusible_products(&graph, &body, kind),
            plain_coordinates: samplers
                .iter()
                .map(|sampler| plain_coordinates(&graph, &body, *sampler))
                .collect(),
            prelude: Prelude::new(&graph, &wanted),
            graph,
            body,
            words,
            tables,
            samplers,
        })
    }

    /// `components` are those of a vertex, in the order of their words.
    pub(super) fn take_vertices_from_memory(&mut self, components: &[usize]) {
        self.output_registers.fill(None);
        for (component, register) in components.iter().zip(self.port_count() as u16..) {
            self.output_registers[*component] = Some(register);
        }
        self.registers_a_vertex = components.len();
        self.emits_to_memory = true;
    }

    pub fn private_memory(&self) -> PrivateMemory {
        self.graph.memory
    }

    /// Under a limit on memory, fails if a large stage may not find enough for its routine.
    pub fn check_room(&self) -> Result<(), OutOfMemory> {
        const SMALL: usize = 4096;
        let bytes = self.body.len() * limits::GENERATING_BYTES_AN_OPERATION;
        if self.body.len() < SMALL || !self.routines.is_empty() { Ok(()) } else { keep_room_to_draw(bytes) }
    }

    pub(super) fn samples_from(&self, unit: ImageUnit) -> bool {
        self.samplers.iter().any(|&(used, _)| used == unit)
    }

    /// The GL state that [`Stage::new`] needs.
    pub fn state(&self) -> &[StateVector] {
        &self.prelude.state
    }

    /// Roughly, with the routines that are made of it.
    pub fn bytes(&self) -> usize {
        const ROUTINE_BYTES: usize = 16 << 10;
        const NODE_BYTES: usize = 128;
        ROUTINE_BYTES + NODE_BYTES * self.graph.nodes.len()
    }

    pub fn writes(&self, slot: usize) -> bool {
        self.output_registers(slot) != [None; 4]
    }

    /// Of the first vertex.
    #[inline]
    pub fn output_registers(&self, slot: usize) -> [Option<u16>; 4] {
        self.output_registers.as_chunks().0[slot]
    }

    /// A bit for each slot.
    pub fn input_slots(&self) -> u64 {
        self.inputs.iter().fold(0, |bits, port| bits | 1 << port.slot)
    }

    /// The most that one run can emit.
    #[inline]
    pub fn output_vertices(&self) -> usize {
        match self.geometry.filter(|_| self.emits_to_memory) {
            Some(layout) => layout.max_vertices,
            None => self.outputs.last().map_or(0, |port| usize::from(port.vertex) + 1),
        }
    }

    /// What transform feedback records of each vertex.
    pub fn feedback_words(&self) -> usize {
        self.output_registers[4 * varying::FEEDBACK..]
            .iter()
            .take_while(|register| register.is_some())
            .count()
    }

    /// How many registers its ports take.
    #[inline]
    pub fn port_count(&self) -> usize {
        self.inputs.len() + self.outputs.len()
    }
}

/// A stage with the values of its uniforms, as a draw holds it.
pub struct Stage {
    pub executable: Arc<Executable>,
    /// The image unit and target of each sampler.
    pub samplers: Vec<(u8, Target)>,
    /// `Bank::Shader`.
    pub words: Words,
    pub decisions: Decisions,
    /// The memory of the large uniform blocks, which it samples after `samplers`.
    pub blocks: Vec<ByteRange>,
    /// See `Environment::has_run_away`.
    pub has_run_away: AtomicBool,
}

impl Stage {
    /// Does the work that is the same for a whole draw. `state` follows [`Executable::state`], and `blocks` has the
    /// memory of each uniform block. What lies past its end is zero.
    pub fn new(executable: &Arc<Executable>, uniforms: &[u32], state: &[Vec4], blocks: &[ByteRange]) -> Self {
        let sampler = |&(unit, target)| match unit {
            ImageUnit::Fixed(unit) => (unit, target),
            ImageUnit::Uniform(word) => (uniforms[word as usize] as u8, target),
        };
        let addressed = |number: &u8| blocks.get(usize::from(*number)).cloned().unwrap_or_default();
        let mut words = executable.prelude.run(uniforms, state, blocks);
        for &CopiedBlock { number, rows, first } in &executable.blocks {
            let bytes = blocks.get(usize::from(number)).map_or(&[][..], ByteRange::bytes);
            let bytes = &bytes[..bytes.len().min(16 * rows)];
            words.resize(first + 4 * rows, 0);
            bytemuck::cast_slice_mut(&mut words[first..])[..bytes.len()].copy_from_slice(bytes);
        }
        Self {
            executable: executable.clone(),
            decisions: Decisions::of(executable.steering.iter().map(|value| words[executable.words[value]])),
            samplers: executable.samplers.iter().map(sampler).collect(),
            words,
            has_run_away: AtomicBool::new(false),
            blocks: executable.addressed_blocks.iter().map(addressed).collect(),
        }
    }

    /// The image unit of one of the things that it samples, unless that is a block.
    pub fn unit_of(&self, number: usize) -> Option<usize> {
        self.samplers.get(number).map(|(unit, _)| (*unit).into())
    }

    /// What a queued draw keeps alive of it.
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&self.words[..])
    }

    /// For a vertex or geometry stage: from the registers of its ports to those of its ports.
    pub fn vertex_routine(&self, keys: &[Option<SamplerKey>]) -> Arc<Routine> {
        let executable = &self.executable;
        let decisions = self.executable.variants.admit(self.decisions);
        executable.routines.get(&(keys, decisions), || {
            let b = &Builder::default();
            let values = executable.inline(
                b,
                decisions,
                |port| b.input(port.register.into()),
                |sampler, lookup| look_up(b, keys, sampler, lookup),
            );
            b.take(executable.outputs.iter().map(|port| usize::from(port.register)).zip(values).collect())
        })
    }

    /// Whether `other`, which is older, gives the same results.
    pub fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.executable, &other.executable)
            && self.words == other.words
            && self.samplers == other.samplers
            && self.blocks == other.blocks
            && !other.has_run_away.load(Relaxed)
    }
}
