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
        let (mut prelude, mut vectors) = (Self::default(), FxHashMap::default());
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
        let mut values = SmallVec::<[u32; 256]>::with_capacity(self.count());
        values.extend_from_slice(&self.constants);
        values.extend(self.uniforms.iter().map(|&word| uniforms[word as usize]));
        values.extend_from_slice(bytemuck::cast_slice(state));
        for Node { op, args } in &self.operations {
            let arg = |i: usize| values[args[i].index()];
            let value = match *op {
                Op::BlockWord { block, word, .. } => {
                    let words =
                        blocks.get(usize::from(block)).map_or(&[][..], |block| block.bytes().as_chunks().0);
                    words
                        .get(4 * arg(0) as usize + usize::from(word))
                        .map_or(0, |bytes| u32::from_ne_bytes(*bytes))
                }
                op => evaluate(op, args.len(), arg),
            };
            values.push(value);
        }
        let values = &values[..];
        self.results.iter().map(|&number| values[number as usize]).collect()
    }
}
