//! Parts of variables, picked by indices that may differ from lane to lane.

use std::rc::Rc;
use std::sync::Arc;

use super::Lowering;
use super::memory::{LEAST_SCALARS_FOR_MEMORY, Lodging, Owner};
use crate::ir::{Binary, Builder, Value};
use crate::shader::glsl::block::{Block, Laid, ROW_BYTES};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::operation::convert;
use crate::shader::glsl::tree::{ExprId, ExprKind};
use crate::shader::glsl::types::Scalar;

#[derive(Clone)]
pub enum Home {
    /// From this cell on.
    Cells(usize),
    /// Values that nothing can assign.
    Fixed(Rc<[Value]>),
    Block(Rc<BlockMember>),
    Memory(Lodging),
}

/// A member of a uniform block, or of each in an array of them.
pub struct BlockMember {
    block: Arc<Block>,
    member: usize,
    offset: usize,
    rows: usize,
    first_block: usize,
}

impl BlockMember {
    pub fn new(block: &Arc<Block>, member: usize, first_block: usize) -> Self {
        let offset = block.laid_members().nth(member).map_or(0, |laid| laid.offset);
        Self { block: block.clone(), member, offset, rows: block.bytes() / ROW_BYTES, first_block }
    }

    /// The block, the byte offset and the kind of a scalar.
    fn locate(&self, scalar: usize) -> (usize, usize, Scalar) {
        let own = &self.block.members[self.member];
        let (offset, kind) = Laid { ty: &own.ty, is_row_major: own.is_row_major, offset: self.offset }
            .scalar(scalar % own.ty.size());
        (self.first_block + scalar / own.ty.size(), offset, kind)
    }

    fn read(&self, b: &Builder, scalar: usize, rows_on: Value) -> Value {
        let (block, offset, kind) = self.locate(scalar);
        let word = b.block_word(
            block,
            self.rows,
            b.int_add(rows_on, b.int((offset / ROW_BYTES) as i32)),
            offset % ROW_BYTES / 4,
        );
        if kind == Scalar::Bool { convert(b, word, Scalar::Uint, kind) } else { word }
    }
}

pub struct Place {
    home: Home,
    /// Of a variable that could move to memory.
    owner: Option<Owner>,
    /// The offsets in `home` at which the place may start.
    starts: Vec<usize>,
    /// Which of `starts` it is.
    selector: Value,
    /// How much further on it is: in a uniform block by rows, and in memory by words.
    further: Value,
    /// After a swizzle, the offsets from the start. Otherwise the scalars follow one another.
    picks: Option<Vec<usize>>,
}

impl Place {
    fn offset(&self, scalar: usize) -> usize {
        self.picks.as_ref().map_or(scalar, |picks| picks[scalar])
    }

    /// Of a place with one start.
    fn scalars(&self, count: usize) -> Vec<usize> {
        (0..count).map(|index| self.starts[0] + self.offset(index)).collect()
    }

    fn advance(mut self, scalars: usize) -> Self {
        let offset = self.offset(scalars);
        self.starts.iter_mut().for_each(|start| *start += offset);
        Self { picks: None, ..self }
    }
}

impl Lowering<'_> {
    pub(super) fn place(&mut self, id: ExprId) -> Result<Place> {
        let whole = |home| Place {
            home,
            owner: None,
            starts: vec![0],
            selector: Value::ZERO,
            further: Value::ZERO,
            picks: None,
        };
        self.nested(|lowering| {
            Ok(match &lowering.shader().expressions[id].kind {
                ExprKind::Variable(variable) => {
                    Place { owner: lowering.owner(*variable), ..whole(lowering.home(*variable)) }
                }
                ExprKind::Part(base, offset) => lowering.place(*base)?.advance(*offset),
                ExprKind::Swizzle(base, picks) => {
                    let base = lowering.place(*base)?;
                    Place { picks: Some(picks.iter().map(|&pick| base.offset(pick)).collect()), ..base }
                }
                ExprKind::Index(base, index) => lowering.element(*base, *index)?,
                _ => whole(Home::Fixed(lowering.value(id)?.into())),
            })
        })
    }

    /// An index out of range stays within the variable.
    fn element(&mut self, base: ExprId, index: ExprId) -> Result<Place> {
        let (element, length) = self.shader().expressions[base].ty.element().expect("checked by the parser");
        let (base, index, b) = (self.place(base)?, self.value(index)?[0], self.b);
        if let Some(index) = b.constant(index) {
            return Ok(base.advance((index as usize).min(length - 1) * element.size()));
        }
        if let Home::Block(member) = &base.home {
            let [first, second] = [0, 1.min(length - 1)]
                .map(|position| member.locate(base.starts[0] + base.offset(position * element.size())).1);
            if base.picks.is_none() && (second - first).is_multiple_of(ROW_BYTES) {
                let rows = b.int_mul(
                    b.unsigned_min(index, b.int(length as i32 - 1)),
                    b.int(((second - first) / ROW_BYTES) as i32),
                );
                return Ok(Place { further: b.int_add(base.further, rows), ..base });
            }
        }
        if let Home::Memory(lodging) = base.home {
            let word =
                |position: usize| lodging.word(base.offset(position * element.size()) + base.starts[0]);
            let position = b.unsigned_min(index, b.int(length as i32 - 1));
            let distance = |position: usize| b.int(word(position) as i32 - word(0) as i32);
            let words = match base.picks {
                Some(_) => b.pick(position, &Vec::from_iter((0..length).map(distance))),
                None => b.int_mul(position, distance(1.min(length - 1))),
            };
            return Ok(Place { further: b.int_add(base.further, words), ..base }.advance(0));
        }
        let offsets = (0..length).map(|position| base.offset(position * element.size()));
        let starts: Vec<usize> =
            base.starts.iter().flat_map(|start| offsets.clone().map(move |offset| start + offset)).collect();
        self.flow.steps += starts.len();
        let selector =
            b.binary(Binary::IntAdd, b.binary(Binary::IntMul, base.selector, b.bits(length as u32)), index);
        Ok(Place { starts, selector, picks: None, ..base })
    }

    pub(super) fn read(&mut self, place: &Place, size: usize) -> Vec<Value> {
        self.flow.steps += size * place.starts.len();
        if let Home::Memory(lodging) = place.home {
            return self.load(lodging, place.further, &place.scalars(size));
        }
        let value = |scalar: usize| match &place.home {
            Home::Cells(first) => self.flow.cells[first + scalar],
            Home::Fixed(values) => values[scalar],
            Home::Block(member) => member.read(self.b, scalar, place.further),
            Home::Memory(_) => unreachable!("it was loaded"),
        };
        let scalar = |offset: usize| match place.starts[..] {
            [start] => value(start + offset),
            _ => self.b.pick(
                place.selector,
                &place.starts.iter().map(|start| value(start + offset)).collect::<Vec<_>>(),
            ),
        };
        (0..size).map(|index| scalar(place.offset(index))).collect()
    }

    pub(super) fn write(&mut self, place: &Place, values: &[Value]) {
        let first = match place.home {
            Home::Cells(first) => first,
            Home::Memory(lodging) => {
                return self.store(lodging, place.further, &place.scalars(values.len()), values);
            }
            _ => unreachable!("the parser allows only l-values"),
        };
        let mut starts = &place.starts[..];
        let is_costly = starts.len() > 4 && starts.len() * values.len() >= LEAST_SCALARS_FOR_MEMORY;
        if let Some(owner) = place.owner.filter(|_| is_costly) {
            // This lowering is only to find the others now.
            self.wanted.insert(owner);
            starts = &starts[..2];
        }
        self.flow.steps += values.len() * starts.len();
        for (choice, start) in starts.iter().enumerate() {
            let chosen = self.b.binary(Binary::IntEqual, place.selector, self.b.bits(choice as u32));
            for (index, &value) in values.iter().enumerate() {
                let cell = &mut self.flow.cells[first + start + place.offset(index)];
                *cell = self.b.select(chosen, value, *cell);
            }
        }
    }
}
