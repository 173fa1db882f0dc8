//! Turns the needed nodes into a list of kernels, fusing neighbours to save loads and stores.
//!
//! A fused kernel rounds after each operation, so fusing never changes a result.

use rustc_hash::FxHashSet;

use super::code::Kernel;
use crate::shader::ir::{Binary, Graph, ImageUnit, Node, Op, Sampling, Unary, Value};
use crate::texture::Target;

pub struct Step {
    pub kernel: Kernel,
    pub results: Vec<Value>,
    pub args: Vec<Value>,
}

#[derive(Default)]
pub struct Schedule {
    pub steps: Vec<Step>,
    pub inputs: Vec<(usize, Value)>,
    pub outputs: Vec<(usize, Value)>,
    pub samplers: Vec<(ImageUnit, Target)>,
    /// For each value, whether it is the same in all lanes. Scheduling adds values after the graph's.
    pub uniform: Vec<bool>,
}

struct Scheduler<'a> {
    graph: &'a Graph,
    schedule: Schedule,
    /// A step is `None` once it has been fused into a later one.
    steps: Vec<Option<Step>>,
    uses: Vec<u32>,
    /// The step that gives each value.
    source: Vec<Option<usize>>,
    /// The first step after the last guard or loop boundary. Fusing never crosses one.
    block_start: usize,
    /// The carried values of each `Loop` node that is still to come, last first, and then of each open one.
    coming_loops: Vec<Vec<Value>>,
    open_loops: Vec<Vec<Value>>,
}

pub fn schedule(graph: &Graph, needed: &[bool]) -> Schedule {
    let nodes = || {
        let all = graph.nodes.iter().enumerate().filter(|&(index, _)| needed[index] && !graph.uniform[index]);
        all.map(|(index, node)| (Value(index as u32), node))
    };
    let mut uses = vec![0; graph.nodes.len()];
    let roots = graph.outputs.iter().map(|(_, value)| value);
    nodes().flat_map(|(_, node)| &node.args).chain(roots).for_each(|value| uses[value.index()] += 1);
    let mut scheduler = Scheduler {
        graph,
        schedule: Schedule { uniform: graph.uniform.clone(), ..Schedule::default() },
        steps: Vec::new(),
        uses,
        source: vec![None; graph.nodes.len()],
        block_start: 0,
        coming_loops: carried_by_loop(nodes()),
        open_loops: Vec::new(),
    };
    for (value, _) in nodes().filter(|(_, node)| node.op == Op::Live) {
        scheduler.push(Kernel::Live, vec![value], Vec::new());
    }
    nodes().for_each(|(value, node)| scheduler.add(value, node));
    scheduler.finish()
}

fn carried_by_loop<'a>(nodes: impl Iterator<Item = (Value, &'a Node)>) -> Vec<Vec<Value>> {
    let (mut loops, mut open) = (Vec::<Vec<Value>>::new(), Vec::new());
    for (value, node) in nodes {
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
    fn push(&mut self, kernel: Kernel, results: Vec<Value>, args: Vec<Value>) {
        self.steps.push(Some(Step { kernel, results, args }));
    }

    fn control(&mut self, kernel: Kernel, args: &[Value]) {
        self.push(kernel, Vec::new(), args.to_vec());
        self.block_start = self.steps.len();
    }

    fn new_value(&mut self) -> Value {
        self.schedule.uniform.push(false);
        Value(self.schedule.uniform.len() as u32 - 1)
    }

    fn copy(&mut self, value: Value) -> Value {
        let copy = self.new_value();
        self.push(Kernel::Unary(Unary::Copy), vec![copy], vec![value]);
        copy
    }

    fn in_register(&mut self, value: Value) -> Value {
        if self.schedule.uniform[value.index()] { self.copy(value) } else { value }
    }

    fn add(&mut self, value: Value, node: &Node) {
        let is_table = || node.args[1..].iter().all(|item| self.graph.uniform[item.index()]);
        let (kernel, args) = match node.op {
            Op::Input(index) => return self.schedule.inputs.push((index.into(), value)),
            Op::Guard => return self.control(Kernel::Guard, &node.args),
            Op::EndGuard => return self.control(Kernel::EndGuard, &[]),
            Op::Discard => return self.push(Kernel::Discard, Vec::new(), node.args.to_vec()),
            Op::Loop => return self.begin_loop(),
            Op::Repeat => return self.end_loop(&node.args),
            Op::Result(position) => return self.name_result(node.args[0], position, value),
            Op::Sample(sampling) => self.sample(sampling, &node.args),
            Op::Normalize => (Kernel::Normalize, node.args.to_vec()),
            Op::Pick if is_table() => (Kernel::Table, node.args.to_vec()),
            Op::Pick => (Kernel::Pick, node.args.to_vec()),
            Op::Unary(op) => (Kernel::Unary(op), node.args.to_vec()),
            Op::Binary(op) => self.binary(op, node.args[0], node.args[1]),
            Op::Select => self.select(&node.args),
            Op::Live | Op::Carried | Op::Constant(_) | Op::Uniform(_) | Op::State(..) => return,
        };
        let results = match kernel {
            Kernel::Sample { .. } => (0..4).map(|_| self.new_value()).collect(),
            Kernel::Normalize => (0..3).map(|_| self.new_value()).collect(),
            _ => vec![value],
        };
        self.source[value.index()] = Some(self.steps.len());
        self.push(kernel, results, args);
    }

    fn name_result(&mut self, node: Value, position: u8, value: Value) {
        if let Some(step) = self.source[node.index()].and_then(|step| self.steps[step].as_mut()) {
            step.results[usize::from(position)] = value;
        }
    }

    fn sample(
        &mut self,
        Sampling { unit, target, shadow, lod }: Sampling,
        args: &[Value],
    ) -> (Kernel, Vec<Value>) {
        let samplers = &mut self.schedule.samplers;
        if !samplers.contains(&(unit, target)) {
            samplers.push((unit, target));
        }
        let sampler = samplers.iter().take_while(|&&known| known != (unit, target)).count() as u8;
        (
            Kernel::Sample { sampler, target, shadow, lod },
            args.iter().map(|&arg| self.in_register(arg)).collect(),
        )
    }

    fn begin_loop(&mut self) {
        let carried = self.coming_loops.pop().unwrap_or_default();
        for &value in &carried {
            self.push(Kernel::Unary(Unary::Copy), vec![value], vec![self.graph.nodes[value.index()].args[0]]);
        }
        self.open_loops.push(carried);
        self.control(Kernel::Loop, &[]);
    }

    fn end_loop(&mut self, mask: &[Value]) {
        self.control(Kernel::Repeat, mask);
        for value in self.open_loops.pop().unwrap_or_default() {
            self.push(Kernel::Carry, vec![value], vec![self.graph.nodes[value.index()].args[1]]);
        }
        self.control(Kernel::JumpBack, &[]);
    }

    /// The kernel that gives `value`, if its only user may take it in.
    fn fusible(&self, value: Value) -> Option<Kernel> {
        let step = self.source[value.index()]
            .filter(|&step| step >= self.block_start && self.uses[value.index()] == 1)?;
        self.steps[step].as_ref().map(|step| step.kernel)
    }

    /// Removes the step that gives `value`, and gives its arguments.
    fn absorb(&mut self, value: Value) -> Vec<Value> {
        let step = self.source[value.index()].and_then(|step| self.steps[step].take());
        step.map(|step| step.args).unwrap_or_default()
    }

    fn binary(&mut self, op: Binary, a: Value, b: Value) -> (Kernel, Vec<Value>) {
        const MUL: Option<Kernel> = Some(Kernel::Binary(Binary::Mul));
        let orders = [(a, b), (b, a)];
        let orders = &orders[..if matches!(op, Binary::Add | Binary::Mul | Binary::And) { 2 } else { 1 }];
        for &(inner, other) in orders {
            let terms = match self.fusible(inner) {
                MUL => 1,
                Some(Kernel::Dot(terms @ ..4)) => terms,
                _ => continue,
            };
            if op == Binary::Add && self.fusible(other) == MUL {
                return (Kernel::Dot(terms + 1), [self.absorb(inner), self.absorb(other)].concat());
            }
        }
        for &(inner, other) in orders {
            let is_not = self.fusible(inner) == Some(Kernel::Binary(Binary::Xor))
                && self.graph.nodes[inner.index()].args[1] == Value::TRUE;
            if op == Binary::And && is_not {
                return (Kernel::NotAnd, vec![self.absorb(inner)[0], other]);
            }
            if let Some(kernel) = self.fusible(inner).and_then(|first| chain(first, op)) {
                return (kernel, [self.absorb(inner), vec![other]].concat());
            }
        }
        match (op, self.fusible(b)) {
            (Binary::Sub, MUL) => (Kernel::SubProduct, [self.absorb(b), vec![a]].concat()),
            (Binary::Sub, Some(Kernel::Unary(Unary::Floor))) if self.graph.nodes[b.index()].args[0] == a => {
                (Kernel::Fract, self.absorb(b))
            }
            _ => (Kernel::Binary(op), vec![a, b]),
        }
    }

    fn select(&mut self, args: &[Value]) -> (Kernel, Vec<Value>) {
        match self.fusible(args[0]) {
            Some(Kernel::Binary(Binary::Less)) => {
                (Kernel::SelectLess, [&self.absorb(args[0]), &args[1..]].concat())
            }
            _ => (Kernel::Select, args.to_vec()),
        }
    }

    fn finish(mut self) -> Schedule {
        let mut taken = FxHashSet::default();
        for &(index, value) in &self.graph.outputs {
            let value = if taken.insert(value) { self.in_register(value) } else { self.copy(value) };
            self.schedule.outputs.push((index, value));
        }
        self.schedule.inputs.sort();
        Schedule { steps: self.steps.into_iter().flatten().collect(), ..self.schedule }
    }
}

/// The kernel that applies `second` to the result of `first` and to one more operand.
fn chain(first: Kernel, second: Binary) -> Option<Kernel> {
    use Binary::{Add, Max, Min, Mul, Sub};
    Some(match (first, second) {
        (Kernel::Binary(Mul), Add) => Kernel::DotAdd(1),
        (Kernel::Dot(terms @ ..4), Add) => Kernel::DotAdd(terms),
        (Kernel::Dot(3), Max) => Kernel::Dot3Max,
        (Kernel::Dot(3), Mul) => Kernel::Dot3Mul,
        (Kernel::Binary(Mul), Sub) => Kernel::MulSub,
        (Kernel::Binary(Mul), Mul) => Kernel::MulMul,
        (Kernel::Binary(Add), Add) => Kernel::AddAdd,
        (Kernel::Binary(Add), Mul) => Kernel::AddMul,
        (Kernel::Binary(Sub), Mul) => Kernel::SubMul,
        (Kernel::Binary(Max), Min) => Kernel::Clamp,
        (Kernel::DotAdd(1), Add) => Kernel::MulAddAdd,
        _ => return None,
    })
}
