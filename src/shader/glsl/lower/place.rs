//! Parts of variables, picked by indices that may differ from lane to lane.

use std::rc::Rc;

use super::Lowering;
use crate::ir::{Binary, Value};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::tree::{ExprId, ExprKind};

#[derive(Clone)]
pub enum Home {
    /// From this cell on.
    Cells(usize),
    /// Values that nothing can assign.
    Fixed(Rc<[Value]>),
}

pub struct Place {
    home: Home,
    /// The offsets in `home` at which the place may start.
    starts: Vec<usize>,
    /// Which of `starts` it is.
    selector: Value,
    /// After a swizzle, the offsets from the start. Otherwise the scalars follow one another.
    picks: Option<Vec<usize>>,
}

impl Place {
    fn offset(&self, scalar: usize) -> usize {
        self.picks.as_ref().map_or(scalar, |picks| picks[scalar])
    }

    fn advance(mut self, scalars: usize) -> Self {
        let offset = self.offset(scalars);
        self.starts.iter_mut().for_each(|start| *start += offset);
        Self { picks: None, ..self }
    }
}

impl Lowering<'_> {
    pub(super) fn place(&mut self, id: ExprId) -> Result<Place> {
        let whole = |home| Place { home, starts: vec![0], selector: Value::ZERO, picks: None };
        self.nested(|lowering| {
            Ok(match &lowering.shader().expressions[id].kind {
                ExprKind::Variable(variable) => whole(lowering.home(*variable)),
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
        let offsets = (0..length).map(|position| base.offset(position * element.size()));
        let starts: Vec<usize> =
            base.starts.iter().flat_map(|start| offsets.clone().map(move |offset| start + offset)).collect();
        self.flow.steps += starts.len();
        let selector =
            b.binary(Binary::IntAdd, b.binary(Binary::IntMul, base.selector, b.bits(length as u32)), index);
        Ok(Place { home: base.home, starts, selector, picks: None })
    }

    pub(super) fn read(&mut self, place: &Place, size: usize) -> Vec<Value> {
        self.flow.steps += size * place.starts.len();
        let values = match &place.home {
            Home::Cells(first) => &self.flow.cells[*first..],
            Home::Fixed(values) => values,
        };
        let scalar = |offset: usize| match place.starts[..] {
            [start] => values[start + offset],
            _ => self.b.pick(
                place.selector,
                &place.starts.iter().map(|start| values[start + offset]).collect::<Vec<_>>(),
            ),
        };
        (0..size).map(|index| scalar(place.offset(index))).collect()
    }

    pub(super) fn write(&mut self, place: &Place, values: &[Value]) {
        let Home::Cells(first) = place.home else { unreachable!("the parser allows only l-values") };
        self.flow.steps += values.len() * place.starts.len();
        for (choice, start) in place.starts.iter().enumerate() {
            let chosen = self.b.binary(Binary::IntEqual, place.selector, self.b.bits(choice as u32));
            for (index, &value) in values.iter().enumerate() {
                let cell = &mut self.flow.cells[first + start + place.offset(index)];
                *cell = self.b.select(chosen, value, *cell);
            }
        }
    }
}
