//! Wrapping: from a coordinate to the texels that it touches on one axis of one level.
//!
//! A border colour costs no texel of its own. The lookup is clamped to the edge, and then blended with the
//! border by how far it went outside, which comes to the same.

use super::LookupBuilder;
use super::bind::{FRACTION_BITS, TEXEL, word};
use crate::format::Number;
use crate::ir::{Binary, Entry, Fused, Value};
use crate::texture::{Target, Wrap};

#[derive(Clone, Copy)]
pub struct Span {
    /// Among the stored texels, which include a border.
    pub texels: [Value; 2],
    /// The second's weight, with `FRACTION_BITS`.
    pub fraction: Value,
    /// The weight of the two together beside the border colour's, if that has any.
    pub inside: Option<Value>,
}

#[derive(Clone, Copy)]
pub struct Axis<'a> {
    sampler: LookupBuilder<'a>,
    wrap: Wrap,
    /// In units of a position: the level's size, and a coordinate of one.
    extent: Value,
    scale: Value,
    pub last: Value,
    is_first: bool,
}

impl<'a> LookupBuilder<'a> {
    pub(super) fn axis(self, level: Entry, axis: usize) -> Axis<'a> {
        let (b, extent) = (self.b, self.b.entry_word(level, word::EXTENT[axis]));
        let last = match word::LAST.get(axis) {
            Some(word) => b.entry_word(level, *word),
            None => b.truncate(b.affine(extent, 1.0 / TEXEL, -1.0)),
        };
        let scale = if self.key.target == Target::Rectangle { b.float(TEXEL) } else { extent };
        Axis { sampler: self, wrap: self.key.wrap[axis], extent, scale, last, is_first: axis == 0 }
    }
}

impl Axis<'_> {
    pub fn moved(self, coordinate: Value, texels: i8) -> Value {
        let b = self.sampler.b;
        if texels == 0 {
            coordinate
        } else {
            b.add(coordinate, b.div(b.float(f32::from(texels) * TEXEL), self.scale))
        }
    }

    /// Of an array.
    pub fn layer(self, coordinate: Value) -> Value {
        let b = self.sampler.b;
        b.unsigned_min(b.truncate(b.greater(b.add(coordinate, b.float(0.5)), Value::ZERO)), self.last)
    }

    /// Brings a coordinate into 0..=1 for the two repeating modes.
    fn fold(self, coordinate: Value) -> Value {
        let b = self.sampler.b;
        match self.wrap {
            Wrap::Repeat => b.fract(coordinate),
            Wrap::MirroredRepeat => {
                b.abs(b.mul_add(b.floor(b.affine(coordinate, 0.5, 0.5)), b.float(-2.0), coordinate))
            }
            _ => coordinate,
        }
    }

    fn stored(self, texel: Value) -> Value {
        self.sampler.b.int_add(texel, self.sampler.b.int(self.sampler.key.has_border.into()))
    }

    pub fn nearest(self, coordinate: Value) -> Span {
        let (b, has_border) = (self.sampler.b, self.sampler.key.has_border);
        let place = b.mul(self.fold(coordinate), b.scale(self.scale, 1.0 / TEXEL));
        let (texel, inside) = match self.wrap {
            Wrap::Repeat | Wrap::MirroredRepeat => {
                (self.stored(b.unsigned_min(b.truncate(place), self.last)), None)
            }
            Wrap::ClampToBorder if has_border => {
                let texel = b.truncate(b.greater(b.add(place, Value::ONE), Value::ZERO));
                (b.unsigned_min(texel, b.int_add(self.last, b.int(2))), None)
            }
            Wrap::ClampToBorder => {
                let texel = b.truncate(b.floor(place));
                let clamped = b.unsigned_min(texel, self.last);
                (clamped, Some(b.and(b.int_equal(texel, clamped), Value::ONE)))
            }
            _ => (self.stored(b.unsigned_min(b.truncate(b.greater(place, Value::ZERO)), self.last)), None),
        };
        Span { texels: [texel; 2], fraction: Value::ZERO, inside }
    }

    /// Counted from the centre of the first texel. The `nearest` lanes get the centre of theirs.
    fn position(self, coordinate: Value, nearest: Option<Value>) -> Value {
        let (b, folded) = (self.sampler.b, self.fold(coordinate));
        let (half, last) = (b.float(TEXEL / 2.0), b.sub(self.extent, b.float(TEXEL)));
        let mut position = b.fused(Fused::Sub, folded, self.scale, half);
        if self.wrap == Wrap::Clamp {
            position = b.clamp(position, b.float(-TEXEL / 2.0), b.sub(self.extent, half));
        }
        let Some(nearest) = nearest else { return position };
        let centre = b.scale(b.floor(b.mul(folded, b.scale(self.scale, 1.0 / TEXEL))), TEXEL);
        b.select(
            nearest,
            if self.wrap == Wrap::ClampToBorder { centre } else { b.clamp(centre, Value::ZERO, last) },
            position,
        )
    }

    pub fn linear(self, coordinate: Value, nearest: Option<Value>) -> Span {
        let (b, key) = (self.sampler.b, self.sampler.key);
        let (position, one) = (self.position(coordinate, nearest), b.int(1));
        let split = |position| {
            let fixed = b.round(position);
            (b.shr_signed(fixed, FRACTION_BITS), b.mask(fixed, (1 << FRACTION_BITS) - 1))
        };
        if self.wrap == Wrap::Repeat {
            let (texel, fraction) = split(position);
            let first = b.unsigned_min(texel, self.last);
            let second = b.and(b.int_add(first, one), b.int_less(first, self.last));
            return Span { texels: [first, second].map(|texel| self.stored(texel)), fraction, inside: None };
        }
        let reaches_border = matches!(self.wrap, Wrap::Clamp | Wrap::ClampToBorder);
        let margin = if reaches_border && key.has_border { TEXEL } else { 0.0 };
        let clamped = b.clamp(position, b.float(0.0 - margin), b.sub(self.extent, b.float(TEXEL - margin)));
        let outside = b.abs(b.sub(position, clamped));
        let inside = (reaches_border && !key.has_border)
            .then(|| b.greater(b.affine(outside, -1.0 / TEXEL, 1.0), Value::ZERO));
        let (mut first, mut fraction) = split(clamped);
        if self.is_first && key.encoding.number == Number::Float && !key.has_border {
            // What follows a row has no weight, but an infinity there would still spoil the sum.
            first = b.binary(
                Binary::IntMin,
                first,
                b.binary(Binary::IntMax, b.int_sub(self.last, one), Value::ZERO),
            );
            fraction = b.int_sub(b.round(clamped), b.shl(first, FRACTION_BITS));
        }
        let second = b.binary(
            Binary::IntMin,
            b.int_add(first, one),
            b.int_add(self.last, b.int((margin > 0.0).into())),
        );
        Span { texels: [first, second].map(|texel| self.stored(texel)), fraction, inside }
    }
}
