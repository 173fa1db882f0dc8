//! A compiled stage. It becomes a routine only at a draw, when the state of its textures is known.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::prelude::Prelude;
use super::{Port, StageKind, limits, output, varying};
use crate::exec::{Routine, RoutineCache, live_values};
use crate::ir::state::StateVector;
use crate::ir::{Binary, Builder, Graph, ImageUnit, Node, Op, Target, Value, liveness};
use crate::simd::Vec4;
use crate::texture::{SamplerKey, look_up};

/// Where the stage's words hold the items of a `Pick`, as one column of a table.
#[derive(Clone, Copy)]
pub(super) struct Column {
    pub first: usize,
    pub column: usize,
}

pub struct Executable {
    /// The components that it reads, ordered by slot.
    pub inputs: Vec<Port>,
    /// The components that it writes, ordered by slot.
    pub outputs: Vec<Port>,
    pub discards: bool,
    /// Its first colour goes to every draw buffer.
    pub broadcasts_color: bool,
    /// A bit for each varying slot that is sampled at the centroid.
    pub centroid_slots: u32,
    pub kind: StageKind,
    /// What has been made of it.
    pub routines: RoutineCache,
    pub(super) graph: Graph,
    /// The nodes that run in lanes, in order.
    pub(super) body: Vec<Value>,
    /// Where the stage's words hold the uniform values that those read.
    pub(super) words: FxHashMap<Value, usize>,
    pub(super) tables: FxHashMap<Value, Column>,
    /// The products that may join the sum that uses them, with no rounding in between.
    pub(super) fusible: Vec<bool>,
    pub(super) samplers: Vec<(ImageUnit, Target)>,
    prelude: Prelude,
}

/// Picks among uniform values that share an index become the columns of one table, four at a time, so that
/// one load fetches a row. Appends the tables to `words`.
fn lay_out_tables(graph: &Graph, body: &[Value], words: &mut Vec<Value>) -> FxHashMap<Value, Column> {
    let (mut tables, mut by_items) = (FxHashMap::default(), FxHashMap::default());
    let mut last_by_index = FxHashMap::<_, Column>::default();
    for &value in body {
        let Node { op: Op::Pick, args } = &graph.nodes[value.index()] else { continue };
        let (index, items) = (args[0], &args[1..]);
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
    let (mut uses, mut is_exact) = (vec![0u32; graph.nodes.len()], vec![false; graph.nodes.len()]);
    let args = body.iter().flat_map(|value| &graph.nodes[value.index()].args);
    args.chain(graph.outputs.iter().map(|(_, value)| value)).for_each(|value| uses[value.index()] += 1);
    let exact_slot = if kind == StageKind::Vertex { varying::POSITION } else { output::DEPTH };
    let mut waiting: Vec<_> =
        graph.outputs.iter().filter(|(index, _)| index / 4 == exact_slot).map(|(_, value)| *value).collect();
    while let Some(value) = waiting.pop() {
        if !std::mem::replace(&mut is_exact[value.index()], true) {
            waiting.extend(&graph.nodes[value.index()].args);
        }
    }
    let is_product = |index: usize| graph.nodes[index].op == Op::Binary(Binary::Mul) && !graph.uniform[index];
    (0..graph.nodes.len()).map(|index| is_product(index) && uses[index] == 1 && !is_exact[index]).collect()
}

impl Executable {
    /// Fails, with the cause, if the stage needs too many registers.
    pub(super) fn new(graph: Graph, kind: StageKind) -> Result<Self, String> {
        if graph.nodes.len() > limits::REGISTERS && live_values(&graph) > limits::REGISTERS {
            return Err(format!("more than {} values are live at once", limits::REGISTERS));
        }
        let needed = liveness::needed(&graph);
        let runs = |index: &usize| needed[*index] && !graph.uniform[*index];
        let body: Vec<_> = (0..graph.nodes.len()).filter(runs).map(|index| Value(index as u32)).collect();
        let (mut wanted, mut words) = (Vec::new(), FxHashMap::default());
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
        let (mut inputs, mut samplers) = (Vec::new(), Vec::new());
        for value in &body {
            match graph.nodes[value.index()].op {
                Op::Input(index) => inputs.push(usize::from(index)),
                Op::Sample(it) if !samplers.contains(&(it.unit, it.target)) => {
                    samplers.push((it.unit, it.target))
                }
                _ => {}
            }
        }
        inputs.sort();
        let port = |(register, index): (usize, usize)| Port {
            slot: (index / 4) as u8,
            component: (index % 4) as u8,
            register: register as u16,
        };
        Ok(Self {
            outputs: (inputs.len()..).zip(graph.outputs.iter().map(|(index, _)| *index)).map(port).collect(),
            inputs: inputs.into_iter().enumerate().map(port).collect(),
            discards: graph.nodes.iter().any(|node| node.op == Op::Discard),
            broadcasts_color: false,
            centroid_slots: 0,
            kind,
            routines: RoutineCache::default(),
            fusible: fusible_products(&graph, &body, kind),
            prelude: Prelude::new(&graph, &wanted),
            graph,
            body,
            words,
            tables,
            samplers,
        })
    }

    pub(super) fn samples_from(&self, unit: ImageUnit) -> bool {
        self.samplers.iter().any(|&(used, _)| used == unit)
    }

    /// The GL state that [`Stage::new`] needs.
    pub fn state(&self) -> &[StateVector] {
        &self.prelude.state
    }

    pub fn writes(&self, slot: usize) -> bool {
        self.outputs.iter().any(|port| usize::from(port.slot) == slot)
    }

    /// How many registers its ports take.
    #[inline]
    pub fn port_count(&self) -> usize {
        self.inputs.len() + self.outputs.len()
    }

    /// The stage alone, from the registers of its ports to those of its ports.
    pub fn standalone(&self, keys: &[Option<SamplerKey>]) -> Graph {
        let b = &Builder::default();
        let values = self.inline(
            b,
            |port| b.input(port.register.into()),
            |sampler, lookup| look_up(b, keys, sampler, lookup),
        );
        b.take(self.outputs.iter().map(|port| usize::from(port.register)).zip(values).collect())
    }

    /// Of a vertex stage.
    pub fn vertex_routine(&self, keys: &[Option<SamplerKey>]) -> Arc<Routine> {
        self.routines.get(&keys, || self.standalone(keys))
    }
}

/// A stage with the values of its uniforms, as a draw holds it.
#[derive(Clone)]
pub struct Stage {
    pub executable: Arc<Executable>,
    /// The image unit and target of each sampler.
    pub samplers: Vec<(u8, Target)>,
    /// `Bank::Shader`.
    pub words: Vec<u32>,
}

impl Stage {
    /// Does the work that is the same for a whole draw. `state` follows [`Executable::state`].
    pub fn new(executable: &Arc<Executable>, uniforms: &[u32], state: &[Vec4]) -> Self {
        let sampler = |&(unit, target)| match unit {
            ImageUnit::Fixed(unit) => (unit, target),
            ImageUnit::Uniform(word) => (uniforms[word as usize] as u8, target),
        };
        Self {
            executable: executable.clone(),
            samplers: executable.samplers.iter().map(sampler).collect(),
            words: executable.prelude.run(uniforms, state),
        }
    }

    /// Whether the two give the same results.
    pub fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.executable, &other.executable)
            && self.words == other.words
            && self.samplers == other.samplers
    }
}
