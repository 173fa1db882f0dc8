//! Filtering a cube map across the edges of its faces (OpenGL 3.3 §3.8.10).

use std::array::from_fn;

use super::LookupBuilder;
use super::bind::{TEXEL, word};
use super::cube::{Face, direction};
use super::filter::Point;
use crate::ir::{Entry, Value};

impl LookupBuilder<'_> {
    /// Replaces `color`, which was clamped to the edges, in the lanes that reach past them.
    pub(super) fn mend_seams(self, level: Entry, point: &Point, color: [Value; 4]) -> [Value; 4] {
        let (b, size) = (self.b, self.b.scale(self.b.entry_word(level, word::EXTENT[0]), 1.0 / TEXEL));
        let last = b.sub(size, Value::ONE);
        let is_outside = |texel| b.or(b.less(texel, Value::ZERO), b.less(last, texel));
        let places: [Value; 2] = from_fn(|axis| b.mul_add(point.coordinates[axis], size, b.float(-0.5)));
        let crosses = b.and(
            b.or(is_outside(places[0]), is_outside(places[1])),
            b.not(point.nearest.unwrap_or(Value::FALSE)),
        );

        b.begin_guard(crosses);
        let (step, mut sum, mut at_corner) = (b.div(Value::ONE, size), [Value::ZERO; 4], Value::ZERO);
        let taps: [_; 4] = from_fn(|tap| {
            let texels: [Value; 2] =
                from_fn(|axis| b.add(b.floor(places[axis]), b.float((tap >> axis & 1) as f32)));
            let [across, up] = from_fn(|axis| b.sub(Value::ONE, b.abs(b.sub(places[axis], texels[axis]))));
            let is_missing = b.and(is_outside(texels[0]), is_outside(texels[1]));
            at_corner = b.add(at_corner, b.and(b.mul(across, up), is_missing));
            (texels.map(|texel| b.mul(b.add(texel, b.float(0.5)), step)), b.mul(across, up), is_missing)
        });
        // No face has a texel past a corner, and the mean of the other three stands for it.
        for (centre, weight, is_missing) in taps {
            let weight = b.and(b.mul_add(at_corner, b.float(1.0 / 3.0), weight), b.not(is_missing));
            let texel =
                self.texel_towards(level, direction(b, point.face.unwrap_or(Value::ZERO), centre), point);
            sum = from_fn(|i| b.mul_add(weight, texel[i], sum[i]));
        }
        b.end_guard();
        from_fn(
            |i| if b.constant(color[i]).is_some() { color[i] } else { b.select(crosses, sum[i], color[i]) },
        )
    }

    fn texel_towards(self, level: Entry, direction: [Value; 3], point: &Point) -> [Value; 4] {
        let (b, encoding, face) = (self.b, self.key.encoding, Face::of(self.b, direction));
        let [x, y] = from_fn(|axis| self.axis(level, axis).nearest(face.coordinates[axis]).texels[0]);
        let offset = self.byte_offset(level, [x, y, Value::ZERO]);
        self.value_of((b.fetch(level, Some(face.number), offset, encoding.words()), encoding), point)
    }
}
