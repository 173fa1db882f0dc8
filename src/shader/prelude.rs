//! The part of a stage that is the same in all lanes, and so runs once a draw.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::ir::state::StateVector;
use crate::ir::{Graph, Node, Op, Value, evaluate};
use crate::pass::ByteRange;
use crate::simd::Vec4;

/// A stage is made for nearly every draw, and most have so few words that they need no memory of their own.
pub type Words = SmallVec<[u32; 40]>;

/// Its values are numbered in this order: constants, uniforms, state components, results of `operations`.
#[derive(Debug, Default)]
pub struct Prelude {
    pub state: Vec<StateVector>,
    constants: Vec<u32>,
    uniforms: Vec<u32>,
    operations: Vec<Node>,
    results: Vec<u32>,
}

impl Prelude {
    pub fn new(graph: &Graph, wanted: &[Value]) -> Self {
        let mut needed = vec![false; graph.nodes.len()];
        wanted.iter().for_each(|value| needed[value.index()] = true);
        for (index, node) in graph.nodes.iter().enumerate().rev() {
            if needed[index] {
                node.args.iter().for_each(|arg| needed[arg.index()] = true);
            }
        }
        let mut order: Vec<usize> = (0..graph.nodes.len()).filter(|&index| needed[index]).collect();
        order.sort_by_key(|&index| match graph.nodes[index].op {
            Op::Constant(_) => 0,
            Op::Uniform(_) => 1,
            Op::State(..) => 2,
            _ => 3,
        });
        let mut prelude = Self::default();
        let mut vectors = FxHashMap::default();
        let mut numbers = vec![0; graph.nodes.len()];
        for index in order {
            let Node { op, args } = &graph.nodes[index];
            let mut number = prelude.count();
            match *op {
                Op::Constant(bits) => prelude.constants.push(bits),
                Op::Uniform(word) => prelude.uniforms.push(word),
                Op::State(vector, component) => {
                    let first = *vectors.entry(vector).or_insert_with(|| {
                        prelude.state.push(vector);
                        number
                    });
                    number = first + usize::from(component);
                }
                op => prelude
                    .operations
                    .push(Node { op, args: args.iter().map(|arg| Value(numbers[arg.index()])).collect() }),
            }
            numbers[index] = number as u32;
        }
        prelude.results = wanted.iter().map(|value| numbers[value.index()]).collect();
        prelude
    }

    fn count(&self) -> usize {
        self.constants.len() + self.uniforms.len() + 4 * self.state.len() + self.operations.len()
    }

    pub fn run(&self, uniforms: &[u32], state: &[Vec4], blocks: &[ByteRange]) -> Words {
        const FEW_VALUES: usize = 128;
        match self.count() {
            ..=FEW_VALUES => self.run_in(&mut [0; FEW_VALUES], uniforms, state, blocks),
            count => self.run_in(&mut vec![0; count], uniforms, state, blocks),
        }
    }

    fn run_in(&self, values: &mut [u32], uniforms: &[u32], state: &[Vec4], blocks: &[ByteRange]) -> Words {
        let (constants, rest) = values.split_at_mut(self.constants.len());
        constants.copy_from_slice(&self.constants);
        let (own_uniforms, rest) = rest.split_at_mut(self.uniforms.len());
        own_uniforms
            .iter_mut()
            .zip(&self.uniforms)
            .for_each(|(value, word)| *value = uniforms[*word as usize]);
        rest[..4 * state.len()].copy_from_slice(bytemuck::cast_slice(state));
        for (number, Node { op, args }) in (self.count() - self.operations.len()..).zip(&self.operations) {
            let arg = |i: usize| values[args[i].index()];
            values[number] = match *op {
                Op::BlockWord { block, word, .. } => {
                    let words =
                        blocks.get(usize::from(block)).map_or(&[][..], |block| block.bytes().as_chunks().0);
                    words
                        .get(4 * arg(0) as usize + usize::from(word))
                        .map_or(0, |bytes| u32::from_ne_bytes(*bytes))
                }
                op => evaluate(op, args.len(), arg),
            };
        }
        let mut words = Words::from_elem(0, self.results.len());
        words.iter_mut().zip(&self.results).for_each(|(word, number)| *word = values[*number as usize]);
        words
    }
}
