//! Makes nodes, folding constants and sharing equal ones as it goes.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::state::StateVector;
use super::{Bank, Graph, Node, Op, PrivateMemory, Value, evaluate};

pub const MOST_OPERATIONS: usize = 1 << 18;

/// Its methods take `&self`, so that calls nest as the formulas do.
pub struct Builder(RefCell<Nodes>);

#[derive(Default)]
struct Nodes {
    list: Vec<Node>,
    uniform: Vec<bool>,
    known: FxHashMap<Node, Value>,
    /// For each open guard, the shared nodes made under it. They may be skipped, so they end with it.
    guarded: Vec<Vec<Value>>,
    operations: usize,
    arguments: usize,
    lookups: usize,
    memory: PrivateMemory,
}

impl Nodes {
    fn push(&mut self, node: Node, uniform: bool) -> Value {
        self.operations += usize::from(!node.args.is_empty());
        self.lookups += usize::from(matches!(node.op, Op::Sample(_)));
        self.arguments += node.args.len();
        self.list.push(node);
        self.uniform.push(uniform);
        Value(self.list.len() as u32 - 1)
    }

    fn share(&mut self, node: Node, uniform: bool) -> Value {
        if let Some(&value) = self.known.get(&node) {
            return value;
        }
        let value = self.push(node.clone(), uniform);
        let always_there = uniform || node.args.is_empty();
        self.known.insert(node, value);
        if let (false, Some(guarded)) = (always_there, self.guarded.last_mut()) {
            guarded.push(value);
        }
        value
    }
}

impl Default for Builder {
    fn default() -> Self {
        let builder = Self(RefCell::default());
        let fixed = [builder.bits(0), builder.bits(u32::MAX), builder.float(1.0)];
        let unwritten = builder.0.borrow_mut().push(Node { op: Op::Constant(0), args: [].into() }, true);
        debug_assert_eq!((fixed, unwritten), ([Value::ZERO, Value::TRUE, Value::ONE], Value::UNWRITTEN));
        builder
    }
}

impl Builder {
    pub(super) fn share(&self, op: Op, args: &[Value], uniform: bool) -> Value {
        self.0.borrow_mut().share(Node { op, args: args.into() }, uniform)
    }

    pub(super) fn push(&self, op: Op, args: &[Value]) -> Value {
        self.0.borrow_mut().push(Node { op, args: args.into() }, false)
    }

    pub fn bits(&self, bits: u32) -> Value {
        self.share(Op::Constant(bits), &[], true)
    }

    pub fn float(&self, value: f32) -> Value {
        self.bits(value.to_bits())
    }

    pub fn uniform(&self, word: usize) -> Value {
        self.share(Op::Uniform(word as u32), &[], true)
    }

    pub fn state(&self, vector: StateVector) -> [Value; 4] {
        [0, 1, 2, 3].map(|component| self.share(Op::State(vector, component), &[], true))
    }

    pub fn block_word(&self, block: usize, rows: usize, row: Value, word: usize) -> Value {
        let op = Op::BlockWord { block: block as u8, rows: rows as u16, word: word as u8 };
        self.share(op, &[row], self.is_uniform(row))
    }

    pub fn input(&self, component: usize) -> Value {
        self.share(Op::Input(component as u16), &[], false)
    }

    pub fn word(&self, bank: Bank, index: usize) -> Value {
        self.share(Op::Word(bank, index as u32), &[], false)
    }

    pub fn record(&self, word: usize) -> Value {
        self.share(Op::Record(word as u16), &[], false)
    }

    pub fn pixel(&self, axis: usize) -> Value {
        self.share(Op::Pixel(axis as u8), &[], false)
    }

    /// Whether it is plain that all lanes of a draw have the same value.
    pub fn is_given_for_draw(&self, value: Value) -> bool {
        matches!(self.op(value), Op::Constant(_) | Op::Word(..))
    }

    pub fn live(&self) -> Value {
        self.share(Op::Live, &[], false)
    }

    pub fn input_slot(&self, slot: usize) -> [Value; 4] {
        [0, 1, 2, 3].map(|component| self.input(4 * slot + component))
    }

    /// A pure operation as given, but for constant folding.
    pub(super) fn operation(&self, op: Op, args: &[Value]) -> Value {
        if args.iter().all(|&arg| self.constant(arg).is_some()) {
            return self.bits(evaluate(op, args.len(), |i| self.constant(args[i]).unwrap_or(0)));
        }
        self.share(op, args, args.iter().all(|&arg| self.is_uniform(arg)))
    }

    pub(super) fn several<const N: usize>(&self, op: Op, args: &[Value]) -> [Value; N] {
        let node = self.share(op, args, false);
        std::array::from_fn(|i| match i < op.result_count() {
            true => self.share(Op::Result(i as u8), &[node], false),
            false => Value::ZERO,
        })
    }

    pub(super) fn op(&self, value: Value) -> Op {
        self.0.borrow().list[value.index()].op
    }

    pub(super) fn arg(&self, value: Value, index: usize) -> Value {
        self.0.borrow().list[value.index()].args[index]
    }

    pub fn constant(&self, value: Value) -> Option<u32> {
        match self.op(value) {
            Op::Constant(bits) => Some(bits),
            _ => None,
        }
    }

    pub fn is_uniform(&self, value: Value) -> bool {
        self.0.borrow().uniform[value.index()]
    }

    /// How many operations have been made, needed or not.
    pub fn operations(&self) -> usize {
        self.0.borrow().operations
    }

    /// The same, with each lookup counted as the many that it will become.
    pub fn size(&self) -> usize {
        self.operations() + 48 * self.0.borrow().lookups
    }

    pub fn is_full(&self) -> bool {
        let nodes = self.0.borrow();
        nodes.operations > MOST_OPERATIONS || nodes.list.len() + nodes.arguments > 8 * MOST_OPERATIONS
    }

    pub fn private_memory(&self) -> PrivateMemory {
        self.0.borrow().memory
    }

    pub fn need_private(&self, needed: PrivateMemory) {
        let memory = &mut self.0.borrow_mut().memory;
        memory.rows = memory.rows.max(needed.rows);
        memory.outlives_run |= needed.outlives_run;
    }

    pub fn begin_guard(&self, mask: Value) {
        self.push(Op::Guard, &[mask]);
        self.0.borrow_mut().guarded.push(Vec::new());
    }

    pub fn end_guard(&self) {
        self.push(Op::EndGuard, &[]);
        let nodes = &mut *self.0.borrow_mut();
        for value in nodes.guarded.pop().unwrap_or_default() {
            nodes.known.remove(&nodes.list[value.index()]);
        }
    }

    /// Every value made in the loop compares greater than the one returned.
    pub fn begin_loop(&self) -> Value {
        self.push(Op::Loop, &[])
    }

    /// `first` must be known before the loop. Follow with [`Self::carry`].
    pub fn carried(&self, first: Value) -> Value {
        self.push(Op::Carried, &[first, first])
    }

    pub fn carry(&self, carried: Value, mut next: Value) {
        // Carried values change all at once, so one that feeds another is set aside first.
        if next != carried && self.op(next) == Op::Carried {
            next = self.push(Op::Unary(super::Unary::Copy), &[next]);
        }
        self.0.borrow_mut().list[carried.index()].args[1] = next;
    }

    pub fn end_loop(&self, repeating: Value) {
        self.push(Op::Repeat, &[repeating]);
    }

    pub fn discard(&self, mask: Value) {
        if mask != Value::FALSE {
            self.share(Op::Discard, &[mask], false);
        }
    }

    pub fn finish(self, outputs: Vec<(usize, Value)>) -> Graph {
        self.take(outputs)
    }

    /// [`Self::finish`] for a builder that is borrowed. It is of no use afterwards.
    pub fn take(&self, mut outputs: Vec<(usize, Value)>) -> Graph {
        outputs.retain(|&(_, value)| value != Value::UNWRITTEN);
        outputs.sort();
        let Nodes { list, uniform, memory, .. } = self.0.take();
        Graph { nodes: list, uniform, outputs, memory }
    }
}
