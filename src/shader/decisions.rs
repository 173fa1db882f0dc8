//! The uniforms that steer a stage's branches and loops. A routine is made for their values, so that it has
//! only the code that runs.

use parking_lot::Mutex;
use rustc_hash::FxHashSet;

use crate::ir::{Binary, Graph, Node, Op, Value};

const CODE_BITS: usize = 4;
const OPEN: u32 = (1 << CODE_BITS) - 1;
const MOST_STEERING: usize = u128::BITS as usize / CODE_BITS;
/// Beyond this many, compiling would cost more than it saves.
const MOST_VARIANTS: usize = 24;

/// For each steering value: true, a small whole number, or that it is left open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Decisions(u128);

impl Decisions {
    pub const NONE: Self = Self(u128::MAX);

    pub(super) fn of(words: impl DoubleEndedIterator<Item = u32>) -> Self {
        Self(
            words.rfold(u128::MAX, |codes, word| {
                codes << CODE_BITS | u128::from(word.wrapping_add(1).min(OPEN))
            }),
        )
    }

    pub(super) fn get(self, index: usize) -> Option<u32> {
        let code = (self.0 >> (index * CODE_BITS)) as u32 & OPEN;
        (code != OPEN).then(|| code.wrapping_sub(1))
    }
}

/// The decisions that a stage has routines for.
#[derive(Default)]
pub struct Variants(Mutex<Vec<Decisions>>);

impl Variants {
    /// The same, or none if there are too many.
    pub fn admit(&self, decisions: Decisions) -> Decisions {
        if decisions == Decisions::NONE {
            return decisions;
        }
        let mut known = self.0.lock();
        if !known.contains(&decisions) {
            if known.len() == MOST_VARIANTS {
                return Decisions::NONE;
            }
            known.push(decisions);
        }
        decisions
    }
}

/// The uniform conditions of guards and loops, and the uniform ends of the loops' counters.
pub(super) fn steering_values(graph: &Graph, body: &[Value]) -> Vec<Value> {
    let node = |value: Value| &graph.nodes[value.index()];
    let masks =
        body.iter().map(|value| node(*value)).filter(|node| matches!(node.op, Op::Guard | Op::Repeat));
    let (mut waiting, mut seen, mut found) =
        (masks.rev().map(|node| node.args[0]).collect::<Vec<_>>(), FxHashSet::default(), Vec::new());
    while let Some(value) = waiting.pop() {
        let Node { op, args } = node(value);
        match op {
            _ if !seen.insert(value) => {}
            Op::Constant(_) => {}
            _ if graph.uniform[value.index()] => found.push(value),
            Op::Binary(Binary::And | Binary::Or | Binary::Xor) | Op::Carried => waiting.extend(args),
            Op::Binary(Binary::IntLess) if args.iter().any(|arg| node(*arg).op == Op::Carried) => {
                let ends =
                    args.iter().map(|&arg| if node(arg).op == Op::Carried { node(arg).args[0] } else { arg });
                waiting.extend(ends.filter(|end| graph.uniform[end.index()]));
            }
            _ => {}
        }
    }
    found.truncate(MOST_STEERING);
    found
}
