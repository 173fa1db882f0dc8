//! The executor: a code generator for the IR, and an interpreter that runs each instruction over a batch.

mod allocate;
mod code;
mod kernels;
mod liveness;
mod machine;
mod prelude;
mod schedule;

use std::sync::Arc;

use super::ir::{Graph, ImageUnit, Op, Value};
use super::state::StateVector;
use super::{Port, StageKind, limits};
use crate::simd::Vec4;
use crate::texture::Target;
use code::Code;
pub use machine::Machine;
use prelude::Prelude;

/// One compiled stage.
#[derive(Debug)]
pub struct Executable {
    /// The components that it reads, ordered by slot. The pipeline fills these before each run.
    pub inputs: Vec<Port>,
    /// The components that it writes, ordered by slot. No two share a register.
    pub outputs: Vec<Port>,
    pub discards: bool,
    /// Its first colour goes to every draw buffer.
    pub broadcasts_color: bool,
    /// A bit for each varying slot that is sampled at the centroid.
    pub centroid_slots: u32,
    pub kind: StageKind,
    code: Code,
    prelude: Prelude,
    samplers: Vec<(ImageUnit, Target)>,
}

impl Executable {
    /// Fails, with the cause, if the stage needs too many registers.
    pub(super) fn new(graph: &Graph, kind: StageKind) -> Result<Self, String> {
        let schedule = schedule::schedule(graph, &liveness::needed(graph));
        let registers = allocate::allocate(&schedule);
        if registers.count > limits::REGISTERS {
            return Err(format!("more than {} values are live at once", limits::REGISTERS));
        }
        let (code, words) = Code::new(&schedule, &registers);
        let ports = |list: &[(usize, Value)]| {
            let port = |&(index, value)| Port {
                slot: (index / 4) as u8,
                component: (index % 4) as u8,
                register: registers.of(value),
            };
            list.iter().map(port).collect()
        };
        Ok(Self {
            inputs: ports(&schedule.inputs),
            outputs: ports(&schedule.outputs),
            discards: graph.nodes.iter().any(|node| node.op == Op::Discard),
            broadcasts_color: false,
            centroid_slots: 0,
            kind,
            code,
            prelude: Prelude::new(graph, &words),
            samplers: schedule.samplers,
        })
    }

    pub(super) fn samples_from(&self, unit: ImageUnit) -> bool {
        self.samplers.iter().any(|&(used, _)| used == unit)
    }

    /// The GL state that [`Stage::new`] needs.
    pub fn state(&self) -> &[StateVector] {
        &self.prelude.state
    }
}

/// A stage with the values of its uniforms, as a draw holds it.
#[derive(Clone, Debug)]
pub struct Stage {
    pub executable: Arc<Executable>,
    /// The image unit and target of each sampler, in the order of [`super::Lookup::sampler`].
    pub samplers: Vec<(u8, Target)>,
    /// The uniform operands of the instructions, then their tables.
    words: Vec<u32>,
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
