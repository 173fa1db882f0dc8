//! Puts the needed nodes in the order in which they run.
//!
//! A value with one user is computed just before it, so that chains of arithmetic stay in registers.

use crate::ir::{Graph, Node, Op, Unary, Value, liveness};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Compute(Op),
    /// Writes its argument to this register.
    Output(u16),
    /// See `Op::Store`.
    Store,
    Clear {
        first: u32,
        rows: u32,
    },
    /// Also leaves the groups that have no live lane left.
    Discard,
    /// Groups with no lane in the mask go on after the `EndGuard`.
    Guard,
    EndGuard,
    /// The outermost starts the count of iterations.
    Loop {
        is_outermost: bool,
    },
    /// Groups with no lane in the mask go on after the `JumpBack`.
    Repeat,
    /// A copy into a carried value, for the next iteration.
    Carry,
    JumpBack,
}

pub struct Step {
    pub action: Action,
    pub results: Vec<Value>,
    pub args: Vec<Value>,
}

pub struct Schedule {
    pub steps: Vec<Step>,
    /// For each value, its operation if no step makes it, since it is in memory from the start.
    pub leaves: Vec<Option<Op>>,
    /// How many vectors go through the steps together.
    pub group: usize,
}

pub const MOST_IN_GROUP: usize = 4;

struct Scheduler<'a> {
    graph: &'a Graph,
    schedule: Schedule,
    /// The values that wait for their only user.
    deferred: Vec<bool>,
    /// The length of the longest chain of deferred values that ends in each.
    heights: Vec<u32>,
    /// The values that come from a fetch, and those of them that have been deferred since the last one.
    is_fetched: Vec<bool>,
    unconsumed: Vec<Value>,
    /// The step that gives each node's results.
    source: Vec<usize>,
    /// The carried values of each `Loop` node that is still to come, last first, and then of each open one.
    coming_loops: Vec<Vec<Value>>,
    open_loops: Vec<Vec<Value>>,
}

fn is_arithmetic(op: Op) -> bool {
    matches!(
        op,
        Op::Unary(_)
            | Op::Binary(_)
            | Op::Fused(_)
            | Op::Select
            | Op::Shuffle(_)
            | Op::PackBytes
            | Op::Pixel(_)
    )
}

pub fn schedule(graph: &Graph, group: usize) -> Schedule {
    let (needed, count) = (liveness::needed(graph), graph.nodes.len());
    let leaf = |index: usize| {
        let op = graph.nodes[index].op;
        let is_leaf = graph.uniform[index] || matches!(op, Op::Input(_) | Op::Word(..) | Op::Record(_));
        (needed[index] && is_leaf).then_some(op)
    };
    let leaves: Vec<_> = (0..count).map(leaf).collect();
    let runs = (0..count).filter(|&index| needed[index] && leaves[index].is_none());
    let mut nodes: Vec<_> = runs.map(|index| (Value(index as u32), &graph.nodes[index])).collect();
    // Nodes with no arguments are shared across guards, so they come before all of those.
    nodes.sort_by_key(|(_, node)| !matches!(node.op, Op::Live | Op::Pixel(_)));

    let mut scheduler = Scheduler {
        graph,
        schedule: Schedule { steps: Vec::with_capacity(nodes.len()), leaves, group },
        deferred: deferred_values(graph, &nodes),
        heights: vec![0; count],
        is_fetched: vec![false; count],
        unconsumed: Vec::new(),
        source: vec![0; count],
        coming_loops: carried_by_loop(&nodes),
        open_loops: Vec::new(),
    };
    nodes.iter().for_each(|&(value, node)| scheduler.add(value, node));
    for &(port, value) in &graph.outputs {
        scheduler.push(Action::Output(port as u16), Vec::new(), &[value]);
    }
    scheduler.schedule
}

/// Finds the arithmetic that has one user, with no guard, loop or discard between the two.
fn deferred_values(graph: &Graph, nodes: &[(Value, &Node)]) -> Vec<bool> {
    const NEVER: u32 = u32::MAX;
    let (mut blocks, mut uses, mut block) =
        (vec![NEVER; graph.nodes.len()], vec![0u32; graph.nodes.len()], 0);
    for &(value, node) in nodes {
        for arg in &node.args {
            let is_near =
                blocks[arg.index()] == block && node.op != Op::Carried && node.op.result_count() == 0;
            uses[arg.index()] += if is_near { 1 } else { 2 };
        }
        match node.op {
            Op::Guard | Op::EndGuard | Op::Loop | Op::Repeat | Op::Discard => block += 1,
            op if is_arithmetic(op) => blocks[value.index()] = block,
            _ => {}
        }
    }
    for (_, value) in &graph.outputs {
        uses[value.index()] += if blocks[value.index()] == block { 1 } else { 2 };
    }
    uses.into_iter().map(|uses| uses == 1).collect()
}

fn carried_by_loop(nodes: &[(Value, &Node)]) -> Vec<Vec<Value>> {
    let (mut loops, mut open) = (Vec::<Vec<Value>>::new(), Vec::new());
    for &(value, node) in nodes {
        match node.op {
            Op::Loop => {
                open.push(loops.len());
                loops.push(Vec::new());
            }
            Op::Carried => loops[open[open.len() - 1]].push(value),
            Op::Repeat => drop(open.pop()),
            _ => {}
        }
    }
    loops.reverse();
    loops
}

impl Scheduler<'_> {
    /// Computes the deferred ones of `values`, the longest chain first.
    fn catch_up(&mut self, values: &[Value]) {
        let mut waiting = values.iter().rev().map(|value| (*value, false)).collect::<Vec<_>>();
        while let Some((value, is_ready)) = waiting.pop() {
            let Node { op, args } = &self.graph.nodes[value.index()];
            if is_ready {
                self.schedule.steps.push(Step {
                    action: Action::Compute(*op),
                    results: vec![value],
                    args: args.to_vec(),
                });
            } else if std::mem::take(&mut self.deferred[value.index()]) {
                waiting.push((value, true));
                let first = waiting.len();
                waiting.extend(args.iter().map(|arg| (*arg, false)));
                waiting[first..].sort_by_key(|(arg, _)| self.heights[arg.index()]);
            }
        }
    }

    fn push(&mut self, action: Action, results: Vec<Value>, args: &[Value]) {
        let is_deferred = |arg: &Value| self.deferred.get(arg.index()) == Some(&true);
        if args.iter().any(is_deferred) {
            self.catch_up(&args.iter().copied().filter(is_deferred).collect::<Vec<_>>());
        }
        self.schedule.steps.push(Step { action, results, args: args.to_vec() });
    }

    fn new_value(&mut self) -> Value {
        self.schedule.leaves.push(None);
        Value(self.schedule.leaves.len() as u32 - 1)
    }

    /// Offsets are read from a slot, lane by lane.
    fn with_slot(&mut self, value: Value) -> Value {
        if self.schedule.leaves[value.index()].is_none() {
            return value;
        }
        let copy = self.new_value();
        self.push(Action::Compute(Op::Unary(Unary::Copy)), vec![copy], &[value]);
        copy
    }

    fn add(&mut self, value: Value, Node { op, args }: &Node) {
        self.is_fetched[value.index()] =
            op.result_count() > 0 || args.iter().any(|arg| self.is_fetched[arg.index()]);
        match *op {
            Op::Carried => {}
            Op::Guard => self.push(Action::Guard, Vec::new(), args),
            Op::EndGuard => self.push(Action::EndGuard, Vec::new(), args),
            Op::Discard => self.push(Action::Discard, Vec::new(), args),
            Op::Clear { first, rows } => self.push(Action::Clear { first, rows }, Vec::new(), &[]),
            Op::Store => {
                // A row's words are turned in registers, but one word is read from its slot as the offset is.
                let in_slots = if args.len() == 2 { 2 } else { 1 };
                let mut args = args.to_vec();
                args[..in_slots].iter_mut().for_each(|arg| *arg = self.with_slot(*arg));
                self.push(Action::Store, Vec::new(), &args);
            }
            Op::Loop => self.begin_loop(),
            Op::Repeat => self.end_loop(args),
            Op::Result(position) => {
                self.schedule.steps[self.source[args[0].index()]].results[usize::from(position)] = value
            }
            op if op.result_count() > 0 => {
                // This frees the registers of earlier texels, and gives the new offsets time to reach memory.
                let unconsumed = std::mem::take(&mut self.unconsumed);
                self.catch_up(&unconsumed);
                let args: Vec<_> = args.iter().map(|arg| self.with_slot(*arg)).collect();
                let results = (0..op.result_count()).map(|_| self.new_value()).collect();
                self.push(Action::Compute(op), results, &args);
                self.source[value.index()] = self.schedule.steps.len() - 1;
            }
            op => {
                let is_deferred = std::mem::replace(&mut self.deferred[value.index()], true);
                if is_deferred {
                    self.unconsumed.extend(self.is_fetched[value.index()].then_some(value));
                    self.heights[value.index()] =
                        1 + args.iter().map(|arg| self.heights[arg.index()]).max().unwrap_or(0);
                } else if is_arithmetic(op) {
                    self.catch_up(&[value]);
                } else {
                    self.deferred[value.index()] = false;
                    self.push(Action::Compute(op), vec![value], args);
                }
            }
        }
    }

    fn begin_loop(&mut self) {
        let carried = self.coming_loops.pop().unwrap_or_default();
        for &value in &carried {
            let first = self.graph.nodes[value.index()].args[0];
            self.push(Action::Compute(Op::Unary(Unary::Copy)), vec![value], &[first]);
        }
        self.push(Action::Loop { is_outermost: self.open_loops.is_empty() }, Vec::new(), &[]);
        self.open_loops.push(carried);
    }

    fn end_loop(&mut self, mask: &[Value]) {
        self.push(Action::Repeat, Vec::new(), mask);
        for value in self.open_loops.pop().unwrap_or_default() {
            self.push(Action::Carry, vec![value], &[self.graph.nodes[value.index()].args[1]]);
        }
        self.push(Action::JumpBack, Vec::new(), &[]);
    }
}
