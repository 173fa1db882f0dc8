//! Replaces a list's plain `glBegin`/`glEnd` pairs with meshes.

use super::mesh::Builder;
use super::{List, Op};
use crate::geometry::Run;
use crate::geometry::state::Mode;
use crate::host::OutOfMemory;
use crate::pass::ByteAllocation;
use crate::shader::attribute;
use crate::simd::{SetBits, Vec4};

struct Compiler<C> {
    ops: Vec<Op<C>>,
    data: Vec<u8>,
    builder: Builder,
    /// The attributes that the list has set since its last other command, which could change them.
    values: [Vec4; attribute::COUNT],
    known: u32,
    vertices: Vec<Vec4>,
}

impl<C> Compiler<C> {
    fn push(&mut self, op: Op<C>) -> Result<(), OutOfMemory> {
        self.ops.try_reserve(1)?;
        self.ops.push(op);
        Ok(())
    }

    fn finish_mesh(&mut self) -> Result<(), OutOfMemory> {
        self.builder.finish(&mut self.data)?.map_or(Ok(()), |mesh| self.push(Op::Mesh(Box::new(mesh))))
    }

    /// Ends a stretch of geometry, and leaves the current values as its last commands did.
    fn finish_geometry(&mut self) -> Result<(), OutOfMemory> {
        self.finish_mesh()?;
        SetBits(std::mem::take(&mut self.known))
            .try_for_each(|slot| self.push(Op::Attribute(slot as u8, self.values[slot])))
    }

    fn set(&mut self, slot: u8, value: Vec4) {
        self.values[usize::from(slot)] = value;
        self.known |= 1 << slot;
    }

    /// The number of ops before the `End` of a primitive that can become a mesh: one with nothing but
    /// attributes and vertices, in which each vertex has the same attributes known.
    fn plain_body(&self, ops: &[Op<C>]) -> Option<usize> {
        let (mut known, mut at_first_vertex) = (self.known, None);
        for (index, op) in ops.iter().enumerate() {
            match op {
                Op::Attribute(slot, _) => known |= 1 << slot,
                Op::Vertex(_) if *at_first_vertex.get_or_insert(known) == known => {}
                // An empty pair would vanish, and its errors with it.
                Op::End => return at_first_vertex.map(|_| index),
                _ => return None,
            }
        }
        None
    }

    fn add_primitive(&mut self, mode: Mode, body: &[Op<C>]) -> Result<(), OutOfMemory> {
        let (mut slots, mut count) = (0, 0);
        self.vertices.clear();
        for op in body {
            match *op {
                Op::Attribute(slot, value) => self.set(slot, value),
                Op::Vertex(position) => {
                    (self.values[attribute::POSITION], slots) =
                        (position, self.known | 1 << attribute::POSITION);
                    self.vertices.try_reserve(attribute::COUNT)?;
                    self.vertices.extend(SetBits(slots).map(|slot| self.values[slot]));
                    count += 1;
                }
                _ => {}
            }
        }
        for run in Run::new(mode, 0, count).pieces(Builder::LONGEST_RUN).filter(|run| run.count > 0) {
            if !self.builder.accepts(slots, &run) {
                self.finish_mesh()?;
            }
            self.builder.add(slots, run, &self.vertices);
        }
        Ok(())
    }
}

impl<C> List<C> {
    pub fn compile(recorded: Vec<Op<C>>) -> Result<Self, OutOfMemory> {
        let (ops, data, vertices) = Default::default();
        let mut compiler =
            Compiler { ops, data, builder: Builder::default(), values: [[0.0; 4]; _], known: 0, vertices };
        let (mut recorded, mut before_arrays) = (recorded.into_iter(), (compiler.values, 0));
        while let Some(op) = recorded.next() {
            match (
                &op,
                matches!(op, Op::Begin(_)).then(|| compiler.plain_body(recorded.as_slice())).flatten(),
            ) {
                (Op::Attribute(slot, value), _) => compiler.set(*slot, *value),
                (Op::BeginArrays, _) => before_arrays = (compiler.values, compiler.known),
                (Op::EndArrays, _) => (compiler.values, compiler.known) = before_arrays,
                (Op::Begin(mode), Some(len)) => {
                    compiler.add_primitive(*mode, &recorded.as_slice()[..len])?;
                    recorded.nth(len);
                }
                _ => {
                    compiler.finish_geometry()?;
                    compiler.push(op)?;
                }
            }
        }
        compiler.finish_geometry()?;
        compiler.ops.shrink_to_fit();
        compiler.data.shrink_to_fit();
        Ok(Self { ops: compiler.ops, data: ByteAllocation::constant(compiler.data) })
    }
}
