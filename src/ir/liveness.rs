//! Finds the nodes that the outputs depend on, and the guards that are worth their test.

use super::{Binary, Graph, Node, Op, Unary, Value};

/// The cost, in simple instructions, from which skipping pays.
const WORTH_A_GUARD: usize = 16;

fn cost(op: Op) -> usize {
    match op {
        Op::Sample(_)
        | Op::Loop
        | Op::Pick
        | Op::Normalize
        | Op::BlockWord { .. }
        | Op::Binary(Binary::Pow | Binary::IntDiv | Binary::UnsignedDiv) => WORTH_A_GUARD,
        Op::Unary(Unary::Sin | Unary::Cos | Unary::Exp2 | Unary::Log2 | Unary::InverseSqrt) => WORTH_A_GUARD,
        Op::Unary(Unary::Sqrt | Unary::Power(_)) | Op::Binary(Binary::Div) => 3,
        Op::Fetch(..) | Op::FetchRows(..) | Op::Table(_) | Op::Describe(..) => WORTH_A_GUARD,
        Op::Load(_) | Op::Store | Op::Clear { .. } => WORTH_A_GUARD / 2,
        Op::Unary(_) | Op::Binary(_) | Op::Fused(_) | Op::Select | Op::Shuffle(_) | Op::PackBytes => 1,
        _ => 0,
    }
}

struct Marker<'a> {
    graph: &'a Graph,
    /// For a `Loop` its `Repeat`, and for a `Guard` its `EndGuard`.
    closer: Vec<usize>,
    /// The `Loop` that each node runs in.
    enclosing: Vec<Option<Value>>,
    needed: Vec<bool>,
}

impl Marker<'_> {
    fn mark(&mut self, root: Value) {
        let mut waiting = vec![root];
        while let Some(value) = waiting.pop() {
            let index = value.index();
            if std::mem::replace(&mut self.needed[index], true) {
                continue;
            }
            let Node { op, args } = &self.graph.nodes[index];
            waiting.extend(args);
            waiting.extend(self.enclosing[index]);
            if matches!(op, Op::Loop | Op::Guard) {
                waiting.push(Value(self.closer[index] as u32));
            }
        }
    }
}

pub fn needed(graph: &Graph) -> Vec<bool> {
    let count = graph.nodes.len();
    let mut marker =
        Marker { graph, closer: vec![0; count], enclosing: vec![None; count], needed: vec![false; count] };
    let (mut open, mut loops, mut guards) = (Vec::new(), Vec::new(), Vec::new());
    for (index, node) in graph.nodes.iter().enumerate() {
        if !graph.uniform[index]
            && (!node.args.is_empty() || matches!(node.op, Op::Loop | Op::EndGuard | Op::Clear { .. }))
        {
            marker.enclosing[index] = loops.last().copied();
        }
        match node.op {
            Op::Loop | Op::Guard => open.push(index),
            Op::Repeat | Op::EndGuard => marker.closer[open.pop().expect("opened before")] = index,
            _ => {}
        }
        match node.op {
            Op::Loop => loops.push(Value(index as u32)),
            Op::Repeat => drop(loops.pop()),
            Op::Guard if node.args[0] != Value::TRUE => guards.push(index),
            _ => {}
        }
    }
    let effects =
        (0..count).filter(|&index| graph.nodes[index].op.has_effect()).map(|index| Value(index as u32));
    graph.outputs.iter().map(|&(_, value)| value).chain(effects).for_each(|value| marker.mark(value));

    let mut cost_before = vec![0; count + 1];
    for (index, node) in graph.nodes.iter().enumerate() {
        let runs = marker.needed[index] && !graph.uniform[index];
        cost_before[index + 1] = cost_before[index] + if runs { cost(node.op) } else { 0 };
    }
    for guard in guards {
        if cost_before[marker.closer[guard]] - cost_before[guard] >= WORTH_A_GUARD {
            marker.mark(Value(guard as u32));
        }
    }
    marker.needed
}
