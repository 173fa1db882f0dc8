//! Whether a loop is to become straight code, now that a routine's decisions are known.

use rustc_hash::FxHashMap;

use crate::ir::{Binary, Graph, Node, Op, Value, evaluate};

const MOST_ROUNDS: usize = 16;
/// In operations: how much larger than the loop its straight code may be.
const MOST_GROWTH: usize = 1024;
/// A larger loop is not even looked at.
const MOST_NODES: usize = 1 << 14;

/// What a `Guard` or a `Loop` opens.
#[derive(Clone, Default)]
pub(super) struct Scope {
    /// How many nodes follow, up to its closer and with it.
    pub len: usize,
    /// Those of a loop, and not of the loops inside it.
    pub carried: Vec<Value>,
}

/// By opener.
pub(super) type Scopes = FxHashMap<Value, Scope>;

pub(super) fn scopes(graph: &Graph, body: &[Value]) -> Scopes {
    let (mut scopes, mut open, mut loops) = (Scopes::default(), Vec::new(), Vec::new());
    for (place, &value) in body.iter().enumerate() {
        let op = graph.nodes[value.index()].op;
        match op {
            Op::Guard | Op::Loop => open.push(place),
            Op::EndGuard | Op::Repeat => {
                let start = open.pop().expect("opened before");
                scopes.entry(body[start]).or_default().len = place - start;
            }
            Op::Carried => scopes.entry(loops[loops.len() - 1]).or_default().carried.push(value),
            _ => {}
        }
        match op {
            Op::Loop => loops.push(value),
            Op::Repeat => drop(loops.pop()),
            _ => {}
        }
    }
    scopes
}

fn size(op: Op) -> usize {
    if matches!(op, Op::Sample(_)) { 48 } else { 1 }
}

/// What can be told of a mask or a counter.
fn foresee(Node { op, args }: &Node, known: impl Fn(Value) -> Option<u32>) -> Option<u32> {
    use Binary::*;
    match *op {
        Op::Select => known(args[if known(args[0])? != 0 { 1 } else { 2 }]),
        Op::Binary(And) if args.iter().any(|arg| known(*arg) == Some(0)) => Some(0),
        Op::Binary(And | Or | Xor | IntAdd | IntSub | IntLess | IntEqual) => {
            let values = [known(args[0])?, known(args[1])?];
            Some(evaluate(*op, 2, |place| values[place]))
        }
        _ => None,
    }
}

/// How often the loop that starts `nodes` runs at most, if that is known and few enough. `before` gives the constants
/// among the values from outside it.
pub(super) fn rounds(
    graph: &Graph,
    scopes: &Scopes,
    nodes: &[Value],
    before: impl Fn(Value) -> Option<u32>,
) -> Option<usize> {
    let node = |value: Value| &graph.nodes[value.index()];
    let Scope { len, carried } = scopes.get(&nodes[0]).filter(|scope| scope.len <= MOST_NODES)?;
    let (repeating, nodes) = (node(nodes[*len]).args[0], &nodes[1..=*len]);
    let mut room = MOST_GROWTH + nodes.iter().map(|value| size(node(*value).op)).sum::<usize>();
    let mut next: Vec<_> = carried.iter().map(|value| before(node(*value).args[0])).collect();
    let mut values: FxHashMap<Value, Option<u32>> = nodes.iter().map(|value| (*value, None)).collect();
    for round in 1..=MOST_ROUNDS {
        values.extend(carried.iter().copied().zip(next));
        let known =
            |values: &FxHashMap<_, _>, value| values.get(&value).copied().unwrap_or_else(|| before(value));
        let mut skipped = 0;
        for (place, &value) in nodes.iter().enumerate().filter(|(_, value)| node(**value).op != Op::Carried) {
            let own @ Node { op, args } = node(value);
            if place >= skipped {
                room = room.checked_sub(size(*op))?;
                if *op == Op::Guard && known(&values, args[0]) == Some(0) {
                    skipped = place + 1 + scopes[&value].len;
                }
            }
            values.insert(value, foresee(own, |arg| known(&values, arg)));
        }
        if known(&values, repeating) == Some(0) {
            return Some(round);
        }
        next = carried.iter().map(|value| known(&values, node(*value).args[1])).collect();
    }
    None
}
