//! Lookups that filter nothing: a texel by its place, and the size of a level (OpenGL 3.3 §2.11.7).

use std::array::from_fn;

use super::bind::word;
use super::{Lookup, LookupBuilder};
use crate::framebuffer::{BLOCKS_ACROSS, SAMPLES, TILE};
use crate::ir::{Binary, Entry, Spread, Value};
use crate::texture::Target;

impl LookupBuilder<'_> {
    pub(super) fn byte_offset(self, level: Entry, [x, y, z]: [Value; 3]) -> Value {
        self.b.int_add(self.b.shl(x, self.key.encoding.bytes.ilog2()), self.row_offset(level, [y, z]))
    }

    fn row_offset(self, image: Entry, place: [Value; 2]) -> Value {
        let [row, layer] =
            from_fn(|axis| self.b.int_mul(place[axis], self.b.entry_word(image, word::STRIDE[axis])));
        self.b.int_add(row, layer)
    }

    /// The layer of the plane that has a sample: the first one's, unless its block is split.
    fn sample_layer(self, [x, y, layer]: [Value; 3], sample: Value) -> Value {
        let (b, blocks) = (self.b, self.b.entry(self.first + 1));
        let first = b.shl(layer, SAMPLES.ilog2());
        if sample == Value::ZERO {
            return first;
        }
        let offset =
            b.int_add(b.shl(b.shr(x, TILE.ilog2()), 1), self.row_offset(blocks, [b.shr(y, 2), layer]));
        let split = b.binary(
            Binary::ShiftRight,
            b.fetch(blocks, None, offset, 1)[0],
            b.mask(b.shr(x, 2), BLOCKS_ACROSS as u32 - 1),
        );
        b.int_add(first, b.and(b.mask(sample, SAMPLES as u32 - 1), b.shr_signed(b.shl(split, 31), 31)))
    }

    /// A place outside the level gives some texel of it, or in a buffer zero.
    pub(super) fn texel(self, lookup: &Lookup, level_or_sample: Value) -> [Value; 4] {
        let (b, target, encoding) = (self.b, self.key.target, self.key.encoding);
        let mut place = [Value::ZERO; 3];
        for (axis, place) in place.iter_mut().enumerate().take(target.axes()) {
            *place = b.int_add(
                lookup.coordinates[axis],
                b.int(i32::from(lookup.offset[axis]) + i32::from(self.key.has_border)),
            );
        }
        if target.is_array() {
            place[2] = lookup.coordinates[target.axes()];
        }
        if target.is_multisampled() {
            place[2] = self.sample_layer(place, level_or_sample);
        }
        let level = match self.key.has_levels && level_or_sample != Value::ZERO {
            true => self.level(
                level_or_sample,
                if b.is_given_for_draw(level_or_sample) { Spread::Quad } else { Spread::Lane },
            ),
            false => b.entry(self.first),
        };
        let offset = self.byte_offset(level, place);
        let mut words = match (target.axes(), encoding.bytes) {
            (2, 4) => b.fetch_neighbours(level, offset, 1),
            _ => b.fetch(level, None, offset, encoding.words()),
        };
        if target == Target::Buffer {
            let is_inside = b.not(b.unsigned_less(self.axis(level, 0).last, place[0]));
            words = words.map(|word| b.and(word, is_inside));
        }
        encoding.decode(b, words, false)
    }

    pub(super) fn size(self, level: Value) -> [Value; 4] {
        let (b, target) = (self.b, self.key.target);
        let side = |axis| b.int_add(self.axis(b.entry(self.first), axis).last, b.int(1));
        from_fn(|axis| match axis < target.axes() {
            true => b.binary(Binary::IntMax, b.binary(Binary::ShiftRight, side(axis), level), b.int(1)),
            false => side(2),
        })
    }
}
