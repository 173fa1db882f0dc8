//! A stage's outputs. `EmitVertex` writes a geometry shader's vertices at a counter: into cells, or if lanes count
//! to many on their own, into private memory.

use std::ops::Range;

use super::flow::Flow;
use super::place::Home;
use crate::ir::{Builder, PrivateMemory, ROW_WORDS, Value};
use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::link::Unit;
use crate::shader::limits;

pub struct Vertex {
    /// By global variable. Those that are no outputs have none.
    pub values: Vec<Vec<Value>>,
    /// See `varying::STRIP_LENGTH`.
    pub strip_length: Option<Value>,
}

pub enum Emitted {
    Vertices(Vec<Vertex>),
    /// From `PrivateMemory::START` on, each vertex has these components in whole rows.
    InMemory {
        components: Vec<usize>,
        count: Value,
    },
}

type Components<'a> = &'a dyn Fn(&Vertex) -> Vec<(usize, Value)>;

/// With room for no more than this, selects are cheaper than stores.
const FEW_VERTICES: usize = 6;

pub(super) struct Emission<'a> {
    /// The cells of each global variable that is an output.
    outputs: Vec<Range<usize>>,
    max_vertices: Option<usize>,
    /// The cell that counts the vertices. The strip's length follows it, and then each vertex: a copy of that
    /// length and of the outputs.
    counter: usize,
    vertex_cells: usize,
    /// No lane has emitted more.
    most_emitted: usize,
    /// If the vertices are in memory.
    components: Option<Components<'a>>,
}

impl<'a> Emission<'a> {
    pub fn new(
        unit: &Unit,
        homes: &[Home],
        flow: &mut Flow,
        components: Option<Components<'a>>,
    ) -> Result<Self> {
        let cells = unit.globals.iter().zip(homes).map(|(variable, home)| match home {
            Home::Cells(first) if variable.is_output() => *first..first + variable.ty.size(),
            _ => 0..0,
        });
        let (outputs, max_vertices): (Vec<_>, _) = (cells.collect(), unit.layout.max_vertices);
        let vertex_cells = 1 + outputs.iter().map(Range::len).sum::<usize>();
        let all =
            max_vertices.map_or(0, |count| 2 + if components.is_some() { 0 } else { count * vertex_cells });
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
            components,
        })
    }

    /// For a loop that emits: the first of the cells that it may write, and their number.
    pub fn anywhere(&mut self) -> (usize, usize) {
        self.most_emitted = self.max_vertices.filter(|_| self.components.is_none()).unwrap_or(0);
        (self.counter, 2 + self.most_emitted * self.vertex_cells)
    }

    pub fn end_primitive(&self, flow: &mut Flow) {
        flow.cells[self.counter + 1] = Value::ZERO;
    }

    pub fn would_be_cheaper_in_memory(&self, b: &Builder, flow: &Flow) -> bool {
        self.components.is_none()
            && self.most_emitted > FEW_VERTICES
            && b.constant(flow.cells[self.counter]).is_none()
    }

    /// `cells` has the strip's length, and then the outputs.
    fn vertex(&self, cells: &[Value]) -> Vertex {
        // Each vertex must have the same outputs.
        let mut rest =
            cells[1..].iter().map(|&value| if value == Value::UNWRITTEN { Value::ZERO } else { value });
        let values = self.outputs.iter().map(|own| rest.by_ref().take(own.len()).collect()).collect();
        Vertex { values, strip_length: Some(cells[0]) }
    }

    /// What is stored of a vertex, in the order of the components.
    fn stored(&self, cells: &[Value]) -> Vec<(usize, Value)> {
        let mut stored = self.components.map_or_else(Vec::new, |components| components(&self.vertex(cells)));
        stored.sort();
        stored
    }

    fn stored_components(&self) -> Vec<usize> {
        self.stored(&vec![Value::ZERO; self.vertex_cells])
            .into_iter()
            .map(|(component, _)| component)
            .collect()
    }

    pub fn words_in_memory(&self) -> usize {
        self.max_vertices.unwrap_or(0) * self.stored_components().len().next_multiple_of(ROW_WORDS)
    }

    /// Vertices past `max_vertices` are lost.
    pub fn emit(&mut self, b: &Builder, flow: &mut Flow) {
        let count = flow.cells[self.counter];
        let length = b.int_add(flow.cells[self.counter + 1], b.int(1));
        let outputs = self.outputs.iter().flat_map(|cells| &flow.cells[cells.clone()]).copied();
        let vertex: Vec<_> = [length].into_iter().chain(outputs).collect();
        if self.components.is_some() {
            self.store(b, flow, count, &vertex);
        } else {
            self.select(b, flow, count, &vertex);
        }
        flow.cells[self.counter] = b.int_add(count, b.int(1));
        flow.cells[self.counter + 1] = length;
    }

    fn select(&mut self, b: &Builder, flow: &mut Flow, count: Value, vertex: &[Value]) {
        self.most_emitted = self.max_vertices.unwrap_or(0).min(self.most_emitted + 1);
        let places = flow.cells[self.counter + 2..].chunks_mut(self.vertex_cells).take(self.most_emitted);
        let tests = (0..).map(|place| b.int_equal(count, b.int(place)));
        for (is_here, cells) in tests.zip(places).filter(|(is_here, _)| *is_here != Value::FALSE) {
            cells.iter_mut().zip(vertex).for_each(|(cell, new)| *cell = b.select(is_here, *new, *cell));
            flow.steps += vertex.len();
        }
    }

    fn store(&self, b: &Builder, flow: &mut Flow, count: Value, vertex: &[Value]) {
        let most = self.max_vertices.unwrap_or(0);
        let stored = self.stored(vertex);
        let stride = stored.len().next_multiple_of(ROW_WORDS);
        let fits = b.and(flow.active, b.unsigned_less(count, b.int(most as i32)));
        let start = b.int_mul(count, b.int(stride as i32));
        for (word, row) in (PrivateMemory::START..).step_by(ROW_WORDS).zip(stored.chunks(ROW_WORDS)) {
            let offset =
                b.private_offset(b.int_add(start, b.int(word as i32)), PrivateMemory::START + most * stride);
            let row: [_; ROW_WORDS] = std::array::from_fn(|place| row[place.min(row.len() - 1)].1);
            b.store_unchecked(fits, offset, &row);
        }
        flow.steps += vertex.len();
    }

    pub fn finish(&self, b: &Builder, cells: &[Value]) -> Emitted {
        let Some(most) = self.max_vertices else {
            let values = self.outputs.iter().map(|own| cells[own.clone()].to_vec()).collect();
            return Emitted::Vertices(vec![Vertex { values, strip_length: None }]);
        };
        if self.components.is_some() {
            let rows = (PrivateMemory::START + self.words_in_memory()) / ROW_WORDS;
            b.need_private(PrivateMemory { rows, outlives_run: true });
            let count = b.unsigned_min(cells[self.counter], b.int(most as i32));
            return Emitted::InMemory { components: self.stored_components(), count };
        }
        let vertices = cells[self.counter + 2..].chunks(self.vertex_cells).take(self.most_emitted);
        Emitted::Vertices(vertices.map(|cells| self.vertex(cells)).collect())
    }
}
