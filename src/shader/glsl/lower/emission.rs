//! A stage's outputs. A geometry shader's vertices are cells too, which `EmitVertex` writes at a counter.

use std::ops::Range;

use super::flow::Flow;
use super::place::Home;
use crate::ir::{Builder, Value};
use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::link::Unit;
use crate::shader::limits;

pub struct Vertex {
    /// By global variable. Those that are no outputs have none.
    pub values: Vec<Vec<Value>>,
    /// See `varying::STRIP_LENGTH`.
    pub strip_length: Option<Value>,
}

pub(super) struct Emission {
    /// The cells of each global variable that is an output.
    outputs: Vec<Range<usize>>,
    max_vertices: Option<usize>,
    /// The cell that counts the vertices. The strip's length follows it, and then each vertex: a copy of that
    /// length and of the outputs.
    counter: usize,
    vertex_cells: usize,
    /// No lane has emitted more.
    most_emitted: usize,
}

impl Emission {
    pub fn new(unit: &Unit, homes: &[Home], flow: &mut Flow) -> Result<Self> {
        let cells = unit.globals.iter().zip(homes).map(|(variable, home)| match home {
            Home::Cells(first) if variable.is_output() => *first..first + variable.ty.size(),
            _ => 0..0,
        });
        let (outputs, max_vertices): (Vec<_>, _) = (cells.collect(), unit.layout.max_vertices);
        let vertex_cells = 1 + outputs.iter().map(Range::len).sum::<usize>();
        let all = max_vertices.map_or(0, |count| 2 + count * vertex_cells);
        if all > limits::REGISTERS {
            return link_error(format!(
                "the emitted vertices have more than {} components",
                limits::REGISTERS
            ));
        }
        Ok(Self {
            outputs,
            max_vertices,
            counter: flow.push(&vec![Value::ZERO; all]),
            vertex_cells,
            most_emitted: 0,
        })
    }

    /// For a loop that emits: the first of the cells that it may write, and their number.
    pub fn anywhere(&mut self) -> (usize, usize) {
        self.most_emitted = self.max_vertices.unwrap_or(0);
        (self.counter, 2 + self.most_emitted * self.vertex_cells)
    }

    pub fn end_primitive(&self, flow: &mut Flow) {
        flow.cells[self.counter + 1] = Value::ZERO;
    }

    /// Vertices past `max_vertices` are lost.
    pub fn emit(&mut self, b: &Builder, flow: &mut Flow) {
        let (count, length) = (flow.cells[self.counter], b.int_add(flow.cells[self.counter + 1], b.int(1)));
        let vertex: Vec<_> = [length]
            .into_iter()
            .chain(self.outputs.iter().flat_map(|cells| &flow.cells[cells.clone()]).copied())
            .collect();
        self.most_emitted = self.max_vertices.unwrap_or(0).min(self.most_emitted + 1);
        let places = flow.cells[self.counter + 2..].chunks_mut(self.vertex_cells).take(self.most_emitted);
        for (is_here, cells) in (0..)
            .map(|place| b.int_equal(count, b.int(place)))
            .zip(places)
            .filter(|(is_here, _)| *is_here != Value::FALSE)
        {
            cells.iter_mut().zip(&vertex).for_each(|(cell, new)| *cell = b.select(is_here, *new, *cell));
            flow.steps += vertex.len();
        }
        (flow.cells[self.counter], flow.cells[self.counter + 1]) = (b.int_add(count, b.int(1)), length);
    }

    pub fn finish(&self, cells: &[Value]) -> Vec<Vertex> {
        if self.max_vertices.is_none() {
            return vec![Vertex {
                values: self.outputs.iter().map(|own| cells[own.clone()].to_vec()).collect(),
                strip_length: None,
            }];
        }
        let vertex = |cells: &[Value]| {
            // Each vertex must have the same outputs.
            let mut rest =
                cells[1..].iter().map(|&value| if value == Value::UNWRITTEN { Value::ZERO } else { value });
            Vertex {
                values: self.outputs.iter().map(|own| rest.by_ref().take(own.len()).collect()).collect(),
                strip_length: Some(cells[0]),
            }
        };
        cells[self.counter + 2..].chunks(self.vertex_cells).take(self.most_emitted).map(vertex).collect()
    }
}
