//! Copies a stage into a routine: spells out its larger operations, and fuses products with their sums.

use std::array::from_fn;

use super::{Executable, Port, StageKind, varying};
use crate::ir::{Bank, Binary, Builder, Fused, LodSource, Node, Op, Sampling, Value};
use crate::texture::{Detail, Lookup, Question};

struct Inliner<'a> {
    executable: &'a Executable,
    b: &'a Builder,
    /// For each of the stage's nodes, its results in the routine.
    copies: Vec<[Value; 4]>,
}

impl Executable {
    /// Gives the value of each of `outputs`. `sample` gets the number of the sampler.
    pub fn inline(
        &self,
        b: &Builder,
        input: impl Fn(Port) -> Value,
        sample: impl Fn(usize, &Lookup) -> [Value; 4],
    ) -> Vec<Value> {
        let mut inliner =
            Inliner { executable: self, b, copies: vec![[Value::ZERO; 4]; self.graph.nodes.len()] };
        let node = |value: &Value| &self.graph.nodes[value.index()];
        // These are shared across guards, so they come before all of those.
        for value in &self.body {
            inliner.copies[value.index()][0] = match node(value).op {
                Op::Input(index) => input(
                    self.inputs[self.inputs.partition_point(|port| {
                        usize::from(port.vertex) * varying::VERTEX_STRIDE + port.index() < index.into()
                    })],
                ),
                // Any lane of a live quad may feed a derivative.
                Op::Live if self.kind == StageKind::Fragment => b.over_quad(b.live(), Binary::Or),
                Op::Live => b.live(),
                _ => continue,
            };
        }
        let mut open_loops = Vec::<Vec<Value>>::new();
        for value in &self.body {
            let Node { op, args } = node(value);
            let arg = |place: usize| inliner.copy_of(args[place]);
            match *op {
                Op::Input(_) | Op::Live => {}
                Op::Guard => b.begin_guard(arg(0)),
                Op::EndGuard => b.end_guard(),
                Op::Discard => b.discard(arg(0)),
                Op::Loop => {
                    b.begin_loop();
                    open_loops.push(Vec::new());
                }
                Op::Carried => {
                    inliner.copies[value.index()][0] = b.carried(arg(0));
                    open_loops.last_mut().expect("in a loop").push(*value);
                }
                Op::Repeat => {
                    for carried in open_loops.pop().expect("in a loop") {
                        b.carry(inliner.copy_of(carried), inliner.copy_of(node(&carried).args[1]));
                    }
                    b.end_loop(arg(0));
                }
                Op::Sample(sampling) => {
                    let number = self
                        .samplers
                        .iter()
                        .take_while(|known| **known != (sampling.unit, sampling.target))
                        .count();
                    inliner.copies[value.index()] = sample(number, &inliner.lookup(sampling, args));
                }
                Op::Normalize => {
                    let unit = b.expand_normalize(from_fn(arg));
                    inliner.copies[value.index()][..3].copy_from_slice(&unit);
                }
                _ => inliner.copies[value.index()][0] = inliner.operation(*value),
            }
        }
        self.graph.outputs.iter().map(|(_, value)| inliner.copy_of(*value)).collect()
    }
}

impl Inliner<'_> {
    fn node(&self, value: Value) -> &Node {
        &self.executable.graph.nodes[value.index()]
    }

    fn copy_of(&self, value: Value) -> Value {
        match self.node(value).op {
            Op::Constant(bits) => self.b.bits(bits),
            _ if self.executable.graph.uniform[value.index()] => {
                self.b.word(Bank::Shader, self.executable.words[&value])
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
        let (b, Node { op, args }) = (self.b, self.node(value));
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
            Op::BlockWord { block, word, .. } => {
                let copy = self
                    .executable
                    .blocks
                    .iter()
                    .find(|copy| copy.number == block)
                    .expect("noted with the body");
                b.table_row(copy.first, copy.rows, arg(0))[usize::from(word)]
            }
            Op::Select => b.select(arg(0), arg(1), arg(2)),
            Op::Pick => match self.executable.tables.get(&value) {
                Some(place) => b.table_row(place.first, args.len() - 1, arg(0))[place.column],
                None => b.expand_pick(arg(0), &(1..args.len()).map(arg).collect::<Vec<_>>()),
            },
            Op::Result(place) => self.copies[args[0].index()][usize::from(place)],
            _ => unreachable!("{op:?} is not for a shader"),
        }
    }

    fn lookup(
        &self,
        Sampling { target, shadow, lod, offset, is_integer, is_scalar, .. }: Sampling,
        args: &[Value],
    ) -> Lookup {
        let (mut args, has_place) = (args.iter().map(|arg| self.copy_of(*arg)), lod != LodSource::Size);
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
