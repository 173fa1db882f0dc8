//! Copies a stage into a routine: spells out its larger operations, and fuses products with their sums.

use std::array::from_fn;

use super::unroll::{rounds, scopes};
use super::{Decisions, Executable, Port, StageKind, varying};
use crate::ir::{Bank, Binary, Builder, Fused, LodSource, Node, Op, Sampling, Unary, Value};
use crate::texture::{Detail, Lookup, Question};

/// A routine that is this large keeps its loops, so that nests of them cannot grow without bound.
const MOST_OPERATIONS_TO_UNROLL: usize = 1 << 13;

/// How long a loop goes on for lanes that only feed derivatives. Their inputs lie outside the primitive, so a valid
/// loop may never end for them.
const HELPER_ITERATIONS: i32 = 1 << 16;

/// A scope that is being copied.
enum Open {
    Guard {
        outer: Value,
    },
    NeedlessGuard,
    /// With rounds, it becomes straight code.
    Loop {
        start: usize,
        rounds_left: Option<usize>,
        /// Counts the iterations, where there are helper lanes.
        counter: Option<Value>,
    },
}

struct Inliner<'a> {
    executable: &'a Executable,
    b: &'a Builder,
    decisions: Decisions,
    sample: &'a dyn Fn(usize, &Lookup) -> [Value; 4],
    /// For each of the stage's nodes, its results in the routine.
    copies: Vec<[Value; 4]>,
    /// Testing this mask would skip nothing more.
    guarding: Value,
    /// The lanes whose results are kept, if others run beside them to feed derivatives.
    helped: Option<Value>,
}

impl Executable {
    /// Gives the value of each of `outputs`. `sample` gets the number of the sampler.
    pub fn inline(
        &self,
        b: &Builder,
        decisions: Decisions,
        input: impl Fn(Port) -> Value,
        sample: impl Fn(usize, &Lookup) -> [Value; 4],
    ) -> Vec<Value> {
        b.need_private(self.graph.memory);
        let copies = vec![[Value::ZERO; 4]; self.graph.nodes.len()];
        let sample = &sample;
        let mut inliner =
            Inliner { executable: self, b, decisions, sample, copies, guarding: Value::TRUE, helped: None };
        // These are shared across guards, so they come before all of those.
        for value in &self.body {
            inliner.copies[value.index()][0] = match self.graph.nodes[value.index()].op {
                Op::Input(index) => input(
                    self.inputs[self.inputs.partition_point(|port| {
                        usize::from(port.vertex) * varying::VERTEX_STRIDE + port.index() < index.into()
                    })],
                ),
                Op::Live => {
                    // Any lane of a live quad may feed a derivative.
                    inliner.helped = self.takes_derivatives().then(|| b.live());
                    inliner.guarding = inliner.helped.map_or(b.live(), |live| b.over_quad(live, Binary::Or));
                    inliner.guarding
                }
                _ => continue,
            };
        }
        inliner.copy_body();
        self.graph.outputs.iter().map(|(_, value)| inliner.copy_of(*value)).collect()
    }

    fn takes_derivatives(&self) -> bool {
        let reads_neighbours = |value: &Value| match self.graph.nodes[value.index()].op {
            Op::Sample(sampling) => matches!(sampling.lod, LodSource::Implicit | LodSource::Bias),
            op => matches!(op, Op::Unary(Unary::DerivativeX | Unary::DerivativeY)),
        };
        self.kind == StageKind::Fragment && self.body.iter().any(reads_neighbours)
    }
}

impl<'a> Inliner<'a> {
    fn node(&self, value: Value) -> &'a Node {
        &self.executable.graph.nodes[value.index()]
    }

    fn copy_body(&mut self) {
        let b = self.b;
        let Executable { graph, body, .. } = self.executable;
        let scopes = scopes(graph, body);
        let mut open = Vec::new();
        let mut place = 0;
        while let Some(&value) = body.get(place) {
            let Node { op, args } = self.node(value);
            match *op {
                Op::Guard => match self.copy_of(args[0]) {
                    Value::FALSE => {
                        self.leave_out(&body[place..][..scopes[&value].len]);
                        place += scopes[&value].len;
                    }
                    mask if mask == Value::TRUE || mask == self.guarding => open.push(Open::NeedlessGuard),
                    mask => {
                        b.begin_guard(mask);
                        open.push(Open::Guard { outer: std::mem::replace(&mut self.guarding, mask) });
                    }
                },
                Op::Loop => {
                    let constant = |value| b.constant(self.copy_of(value));
                    let has_room = b.operations() < MOST_OPERATIONS_TO_UNROLL;
                    let rounds_left =
                        has_room.then(|| rounds(graph, &scopes, &body[place..], constant)).flatten();
                    self.begin_loop(&scopes[&value].carried, rounds_left.is_some());
                    let counts = rounds_left.is_none() && self.helped.is_some();
                    let counter = counts.then(|| b.carried(Value::ZERO));
                    open.push(Open::Loop { start: place, rounds_left, counter });
                }
                Op::EndGuard | Op::Repeat => match open.pop().expect("opened before") {
                    Open::Guard { outer } => {
                        b.end_guard();
                        self.guarding = outer;
                    }
                    Open::NeedlessGuard | Open::Loop { rounds_left: Some(1), .. } => {}
                    Open::Loop { start, rounds_left: Some(left), counter } => {
                        self.take_arguments(&scopes[&body[start]].carried, 1);
                        open.push(Open::Loop { start, rounds_left: Some(left - 1), counter });
                        place = start;
                    }
                    Open::Loop { start, rounds_left: None, counter } => {
                        self.end_loop(&scopes[&body[start]].carried, self.copy_of(args[0]), counter);
                    }
                },
                _ => self.copy(value),
            }
            place += 1;
        }
    }

    /// What a skipped guard leaves is arbitrary, so nothing need be kept for it.
    fn leave_out(&mut self, nodes: &[Value]) {
        for &value in nodes {
            if !matches!(self.node(value).op, Op::Input(_) | Op::Live | Op::Carried) {
                self.copies[value.index()] = [Value::ZERO; 4];
            }
        }
    }

    /// Gives all the `carried` values, at once, their first (0) or next (1).
    fn take_arguments(&mut self, carried: &[Value], place: usize) {
        let values: Vec<_> = carried.iter().map(|own| self.copy_of(self.node(*own).args[place])).collect();
        carried.iter().zip(values).for_each(|(own, value)| self.copies[own.index()][0] = value);
    }

    fn begin_loop(&mut self, carried: &[Value], unrolls: bool) {
        self.take_arguments(carried, 0);
        if !unrolls {
            self.b.begin_loop();
            carried.iter().for_each(|own| self.copies[own.index()][0] = self.b.carried(self.copy_of(*own)));
        }
    }

    fn end_loop(&self, carried: &[Value], mut repeating: Value, counter: Option<Value>) {
        let b = self.b;
        for &own in carried {
            b.carry(self.copy_of(own), self.copy_of(self.node(own).args[1]));
        }
        if let Some((counter, live)) = counter.zip(self.helped) {
            let next = b.int_add(counter, b.int(1));
            b.carry(counter, next);
            repeating = b.and(repeating, b.or(live, b.int_less(next, b.int(HELPER_ITERATIONS))));
        }
        b.end_loop(repeating);
    }

    fn copy(&mut self, value: Value) {
        let Node { op, args } = self.node(value);
        match *op {
            Op::Input(_) | Op::Live | Op::Carried => {}
            Op::Discard => self.b.discard(self.copy_of(args[0])),
            Op::Load(words) => self.copies[value.index()] = self.b.load(self.copy_of(args[0]), words.into()),
            Op::Store => self.b.store(
                self.copy_of(args[0]),
                &Vec::from_iter(args[1..].iter().map(|word| self.copy_of(*word))),
            ),
            Op::Clear { first, rows } => self.b.clear(first, rows),
            Op::Sample(sampling) => {
                let samplers = self.executable.samplers.iter();
                let own = (sampling.unit, sampling.target);
                let number = samplers.take_while(|known| **known != own).count();
                self.copies[value.index()] = (self.sample)(number, &self.lookup(sampling, args));
            }
            Op::Normalize => {
                let unit = self.b.expand_normalize(from_fn(|place| self.copy_of(args[place])));
                self.copies[value.index()][..3].copy_from_slice(&unit);
            }
            _ => self.copies[value.index()][0] = self.operation(value),
        }
    }

    fn copy_of(&self, value: Value) -> Value {
        match self.node(value).op {
            Op::Constant(bits) => self.b.bits(bits),
            _ if self.executable.graph.uniform[value.index()] => {
                let steering = self.executable.steering.iter().position(|known| *known == value);
                match steering.and_then(|index| self.decisions.get(index)) {
                    Some(bits) => self.b.bits(bits),
                    None => self.b.word(Bank::Shader, self.executable.words[&value]),
                }
            }
            _ => self.copies[value.index()][0],
        }
    }

    fn fused(&self, kind: Fused, product: Value, other: Value) -> Option<Value> {
        let factor = |place: usize| self.copy_of(self.node(product).args[place]);
        self.executable.fusible[product.index()]
            .then(|| self.b.fused(kind, factor(0), factor(1), self.copy_of(other)))
    }

    fn operation(&self, value: Value) -> Value {
        let b = self.b;
        let Node { op, args } = self.node(value);
        let arg = |place: usize| self.copy_of(args[place]);
        let fused = |[first, second]: [Fused; 2]| {
            self.fused(second, args[1], args[0]).or_else(|| self.fused(first, args[0], args[1]))
        };
        match *op {
            Op::Unary(op) => b.expand_unary(op, arg(0)),
            Op::Binary(Binary::Add) => fused([Fused::Add; 2]).unwrap_or_else(|| b.add(arg(0), arg(1))),
            Op::Binary(Binary::Sub) => {
                fused([Fused::Sub, Fused::SubFrom]).unwrap_or_else(|| b.sub(arg(0), arg(1)))
            }
            Op::Binary(op) => b.expand_binary(op, arg(0), arg(1)),
            Op::Fused(kind) => b.fused(kind, arg(0), arg(1), arg(2)),
            Op::BlockWord { block, rows, word } => self.block_row(block, rows, arg(0))[usize::from(word)],
            Op::Select => b.select(arg(0), arg(1), arg(2)),
            Op::Pick => self.pick(value, args),
            Op::Result(place) => self.copies[args[0].index()][usize::from(place)],
            _ => unreachable!("{op:?} is not for a shader"),
        }
    }

    fn pick(&self, value: Value, args: &[Value]) -> Value {
        let index = self.copy_of(args[0]);
        let items = &args[1..];
        let known = self.b.constant(index).map(|index| items[(index as usize).min(items.len() - 1)]);
        if let Some(item) = known.filter(|item| matches!(self.node(*item).op, Op::Constant(_))) {
            return self.copy_of(item);
        }
        match self.executable.tables.get(&value) {
            Some(place) => self.b.table_row(place.first, items.len(), index)[place.column],
            None => self.b.expand_pick(index, &Vec::from_iter(items.iter().map(|item| self.copy_of(*item)))),
        }
    }

    fn block_row(&self, block: u8, rows: u16, row: Value) -> [Value; 4] {
        let Executable { blocks, addressed_blocks, samplers, .. } = self.executable;
        if let Some(copy) = blocks.iter().find(|copy| copy.number == block) {
            return self.b.table_row(copy.first, copy.rows, row);
        }
        let row = self.b.unsigned_min(row, self.b.int(i32::from(rows) - 1));
        let lookup = Lookup {
            question: Question::Texel(Value::ZERO),
            is_integer: true,
            ..Lookup::filtered([row, Value::ZERO, Value::ZERO], None, Detail::Explicit(Value::ZERO))
        };
        (self.sample)(
            samplers.len() + addressed_blocks.iter().take_while(|known| **known != block).count(),
            &lookup,
        )
    }

    fn lookup(
        &self,
        Sampling { target, shadow, lod, offset, is_integer, is_scalar, .. }: Sampling,
        args: &[Value],
    ) -> Lookup {
        let mut args = args.iter().map(|arg| self.copy_of(*arg));
        let has_place = lod != LodSource::Size;
        let mut take = |count: usize| {
            from_fn::<_, 3, _>(|i| (i < count).then(|| args.next()).flatten().unwrap_or(Value::ZERO))
        };
        let coordinates = take(if has_place { target.coordinates() } else { 0 });
        let reference = (shadow && has_place).then(|| take(1)[0]);
        let question = match lod {
            LodSource::Implicit | LodSource::Bias => Question::Filtered(Detail::Implicit(take(1)[0])),
            LodSource::Base | LodSource::Explicit => Question::Filtered(Detail::Explicit(take(1)[0])),
            LodSource::Gradients => {
                Question::Filtered(Detail::Gradients([(); 2].map(|()| take(target.directions()))))
            }
            LodSource::Texel => Question::Texel(take(1)[0]),
            LodSource::Size => Question::Size(take(1)[0]),
        };
        Lookup { coordinates, reference, question, offset, is_integer, is_scalar }
    }
}
