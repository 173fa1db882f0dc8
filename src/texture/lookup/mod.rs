//! Texture lookups in the IR (OpenGL 2.1 §3.8.8), made for the state of the texture.
//!
//! The stages are the face (`cube`), the levels (`detail`), the texels and their weights on each axis (`axis`),
//! and fetching, decoding, comparing and blending them (`filter`). A routine holds just those that its
//! [`SamplerKey`] needs, and channels that nothing reads fall away as dead code.

mod axis;
mod bind;
mod cube;
mod detail;
mod filter;
mod seams;
#[cfg(test)]
mod tests;
mod texel;

use std::array::from_fn;

use bind::word;
pub use bind::{SamplerKey, bind_images};
use detail::Footprint;
use filter::Point;

use super::{Filter, MAX_LEVELS, Target};
use crate::format::Swizzle;
use crate::ir::{Builder, Entry, Spread, Unary, Value};

/// Where a lookup's level of detail comes from.
#[derive(Clone, Copy)]
pub enum Detail {
    /// The differences within each quad, plus this bias.
    Implicit(Value),
    Explicit(Value),
    /// The coordinates' derivatives along x, then along y.
    Gradients([[Value; 3]; 2]),
}

#[derive(Clone, Copy)]
pub struct Lookup {
    /// After any projection. Those that the target has no use for are ignored.
    pub coordinates: [Value; 3],
    /// The depth to compare with, if the texture asks for a comparison.
    pub reference: Option<Value>,
    pub question: Question,
    /// In texels.
    pub offset: [i8; 3],
    /// What the shader takes the result for.
    pub is_integer: bool,
    /// The shader takes a comparison's result as one float, which no depth texture mode can hide.
    pub is_scalar: bool,
}

#[derive(Clone, Copy)]
pub enum Question {
    Filtered(Detail),
    /// The texel at whole coordinates, in this level or sample.
    Texel(Value),
    /// The size of this level.
    Size(Value),
}

impl Lookup {
    pub fn filtered(coordinates: [Value; 3], reference: Option<Value>, detail: Detail) -> Self {
        Self {
            coordinates,
            reference,
            question: Question::Filtered(detail),
            offset: [0; 3],
            is_integer: false,
            is_scalar: false,
        }
    }
}

/// A complete texture, as a routine sees it.
#[derive(Clone, Copy)]
struct LookupBuilder<'a> {
    b: &'a Builder,
    key: &'a SamplerKey,
    /// The number of its base level's entry.
    first: usize,
}

/// The colour that sampler `number` of `keys` gives. No texture, or an incomplete one, gives opaque black.
pub fn look_up(b: &Builder, keys: &[Option<SamplerKey>], number: usize, lookup: &Lookup) -> [Value; 4] {
    let Some(key) = &keys[number] else {
        let alpha = if lookup.is_integer { b.int(1) } else { Value::ONE };
        return [Value::ZERO, Value::ZERO, Value::ZERO, alpha];
    };
    let sampler =
        LookupBuilder { b, key, first: keys[..number].iter().flatten().map(SamplerKey::entry_count).sum() };
    let stored = match lookup.question {
        Question::Filtered(detail) => sampler.sample(lookup, detail),
        Question::Texel(level_or_sample) => sampler.texel(lookup, level_or_sample),
        Question::Size(level) => return sampler.size(level),
    };
    let is_hidden =
        lookup.is_scalar && key.swizzle == [Swizzle::Zero, Swizzle::Zero, Swizzle::Zero, Swizzle::Red];
    Swizzle::apply(if is_hidden { [Swizzle::Red; 4] } else { key.swizzle }, stored, key.encoding.one(b))
}

impl LookupBuilder<'_> {
    /// A word of the base level's entry.
    fn parameter(self, word: usize) -> Value {
        self.b.entry_word(self.b.entry(self.first), word)
    }

    fn sample(self, &Lookup { coordinates, reference, offset, .. }: &Lookup, detail: Detail) -> [Value; 4] {
        let (b, key) = (self.b, self.key);
        let mut point = Point { coordinates, offset, face: None, reference, nearest: None };
        let face = (key.target == Target::Cube).then(|| cube::Face::of(b, coordinates));
        if let Some(face) = &face {
            (point.coordinates, point.face) = (face.coordinates, Some(face.number));
        }
        if key.mipmap.is_none() && key.minify == key.magnify {
            return self.filter(b.entry(self.first), &point);
        }
        // Asking for the coordinates' own derivatives is the same as not asking, which is cheaper.
        let is_own = |gradients: [[Value; 3]; 2]| {
            (0..key.target.directions()).all(|axis| {
                gradients.map(|gradient| gradient[axis])
                    == [Unary::DerivativeX, Unary::DerivativeY]
                        .map(|op| b.expand_unary(op, coordinates[axis]))
                    && b.constant(gradients[0][axis]).is_none()
            })
        };
        let detail = if matches!(detail, Detail::Gradients(gradients) if is_own(gradients)) {
            Detail::Implicit(Value::ZERO)
        } else {
            detail
        };
        let footprint = match &face {
            Some(face) => self.footprint_on_cube(face, coordinates, detail),
            None => self.footprint(coordinates, detail),
        };
        match footprint.taps {
            Some((count, axis)) => self.average_taps(&footprint, point, count, axis),
            None => self.filter_levels(&footprint, point),
        }
    }

    /// Anisotropic filtering: `count` taps, spread along the longer gradient.
    fn average_taps(self, footprint: &Footprint, point: Point, count: Value, axis: [Value; 2]) -> [Value; 4] {
        let b = self.b;
        let (spacing, live) = (b.div(Value::ONE, count), b.over_quad(b.live(), crate::ir::Binary::Or));
        b.begin_loop();
        let (middle, before) = (b.carried(b.float(0.5)), [(); 4].map(|()| b.carried(Value::ZERO)));
        let offset = b.mul_add(middle, spacing, b.float(-0.5));
        let coordinates =
            from_fn(|i| b.mul_add(*axis.get(i).unwrap_or(&Value::ZERO), offset, point.coordinates[i]));
        let (color, is_wanted) =
            (self.filter_levels(footprint, Point { coordinates, ..point }), b.less(middle, count));
        let (sums, next) =
            (from_fn(|i| b.add(before[i], b.and(color[i], is_wanted))), b.add(middle, Value::ONE));
        before.into_iter().zip::<[_; 4]>(sums).for_each(|(carried, sum)| b.carry(carried, sum));
        b.carry(middle, next);
        b.end_loop(b.and(b.less(next, count), live));
        sums.map(|sum| b.div(sum, count))
    }

    fn level(self, number: Value, spread: Spread) -> Entry {
        self.b.entry_among(self.first, MAX_LEVELS, number, spread)
    }

    fn filter_levels(self, &Footprint { lod, spread, .. }: &Footprint, mut point: Point) -> [Value; 4] {
        let (b, key) = (self.b, self.key);
        let is_minified = b.less(self.parameter(word::SWITCH_OVER), lod);
        let mut lod = b.clamp(lod, self.parameter(word::LEAST_LEVEL), self.parameter(word::GREATEST_LEVEL));
        if key.minify != key.magnify {
            point.nearest =
                Some(if key.minify == Filter::Nearest { is_minified } else { b.not(is_minified) });
            lod = b.and(lod, is_minified);
        }
        match key.mipmap {
            None => self.filter(b.entry(self.first), &point),
            Some(Filter::Nearest) => {
                self.filter(self.level(b.truncate(b.add(lod, b.float(0.499_99))), spread), &point)
            }
            Some(Filter::Linear) => {
                let (level, weight) = (b.truncate(lod), b.fract(lod));
                let (lower, blends) =
                    (self.filter(self.level(level, spread), &point), b.less(Value::ZERO, weight));
                b.begin_guard(blends);
                let upper = self.filter(self.level(b.int_add(level, b.int(1)), spread), &point);
                b.end_guard();
                // What a skipped guard leaves is arbitrary.
                let kept = |value| if b.constant(value).is_some() { value } else { b.and(value, blends) };
                from_fn(|i| b.lerp(lower[i], kept(upper[i]), weight))
            }
        }
    }
}
