//! A lookup's level of detail, and the taps of anisotropic filtering.

use super::bind::{TEXEL, word};
use super::cube::Face;
use super::{Detail, LookupBuilder};
use crate::ir::{Binary, Builder, Spread, Unary, Value};
use crate::texture::Target;

/// How a lookup covers its pixel.
pub struct Footprint {
    /// With every bias, but not clamped.
    pub lod: Value,
    pub spread: Spread,
    /// For anisotropic filtering: their number, and the gradient that they lie along.
    pub taps: Option<(Value, [Value; 2])>,
}

/// Half the logarithm, to within 0.005, plus `term`.
fn half_log2(b: &Builder, square: Value, term: Value) -> Value {
    // A NaN's bits differ between processors.
    let square = b.lesser(square, b.float(f32::MAX));
    let mantissa = b.or(b.mask(square, 0x007f_ffff), Value::ONE);
    let linear = b.mul_add(b.int_to_float(square), b.float(0.5 / 8_388_608.0), b.add(term, b.float(-63.5)));
    b.mul_add(b.sub(mantissa, Value::ONE), b.affine(mantissa, -0.1733, 0.3466), linear)
}

/// Within each quad, along x and along y.
fn differences(b: &Builder, coordinates: [Value; 3]) -> [[Value; 3]; 2] {
    [1, 2].map(|end| coordinates.map(|it| b.sub(b.in_quad(it, [end; 4]), b.in_quad(it, [0; 4]))))
}

impl LookupBuilder<'_> {
    /// From a coordinate to texels of the base level, for each that counts.
    fn scales(self) -> Vec<Value> {
        let size = |axis: usize| self.b.scale(self.parameter(word::EXTENT[axis]), 1.0 / TEXEL);
        match self.key.target {
            Target::Rectangle => vec![Value::ONE; 2],
            Target::Cube => vec![size(0); 3],
            target => (0..target.axes()).map(size).collect(),
        }
    }

    /// The squares of a quad's steps in texels: along x in its even lanes, and along y in the others.
    fn quad_steps(self, coordinates: [Value; 3]) -> Value {
        let (b, scales) = (self.b, self.scales());
        // Two coordinates share a vector.
        let steps = |first: usize, second: usize| {
            let [ends, starts] =
                [[1, 2, 1, 2], [0; 4]].map(|picks| b.shuffle(coordinates[first], coordinates[second], picks));
            b.mul(b.sub(ends, starts), b.shuffle(scales[first], scales[second], [0; 4]))
        };
        let mut sum = Value::ZERO;
        if scales.len() > 1 {
            let squares = b.mul(steps(0, 1), steps(0, 1));
            sum = b.add(squares, b.in_quad(squares, [2, 3, 0, 1]));
        }
        let last = scales.len() - 1;
        if last == 1 { sum } else { b.mul_add(steps(last, last), steps(last, last), sum) }
    }

    pub(super) fn footprint_on_cube(self, face: &Face, direction: [Value; 3], detail: Detail) -> Footprint {
        let b = self.b;
        let along = |steps: [[Value; 3]; 2]| {
            self.footprint(face.point, Detail::Gradients(steps.map(|step| face.on_surface(b, step))))
        };
        let (footprint, bias) = match detail {
            Detail::Gradients(gradients) => return along(gradients),
            Detail::Explicit(_) => return self.footprint(face.point, detail),
            Detail::Implicit(bias) => (self.footprint(face.point, detail), bias),
        };
        // The way round an edge is longer than the difference of its ends.
        let straddles =
            b.over_quad(b.not(b.int_equal(face.number, b.in_quad(face.number, [0; 4]))), Binary::Or);
        b.begin_guard(straddles);
        let is_nearest = b.less_equal(b.over_quad(face.scale, Binary::Max), face.scale);
        let own = b.select(is_nearest, along(differences(b, direction)).lod, b.float(f32::MIN));
        let lod = b.add(b.over_quad(own, Binary::Max), bias);
        b.end_guard();
        Footprint { lod: b.select(straddles, lod, footprint.lod), ..footprint }
    }

    pub(super) fn footprint(self, coordinates: [Value; 3], detail: Detail) -> Footprint {
        let (b, bias) = (self.b, self.parameter(word::BIAS));
        let spread_of = |value| if b.is_given_for_draw(value) { Spread::Quad } else { Spread::Lane };
        let (gradients, bias, spread) = match detail {
            Detail::Explicit(lod) => {
                return Footprint { lod: b.add(lod, bias), spread: spread_of(lod), taps: None };
            }
            Detail::Implicit(more) if self.key.most_taps == 1 => {
                let steps = self.quad_steps(coordinates);
                let lod = half_log2(b, b.greater(steps, b.in_quad(steps, [1, 0, 3, 2])), b.add(bias, more));
                return Footprint { lod, spread: spread_of(more), taps: None };
            }
            Detail::Implicit(more) => (differences(b, coordinates), b.add(bias, more), spread_of(more)),
            Detail::Gradients(gradients) => (gradients, bias, Spread::Lane),
        };
        let [along_x, along_y] = gradients.map(|gradient| {
            let steps = gradient.into_iter().zip(self.scales()).map(|(step, scale)| b.mul(step, scale));
            steps.fold(Value::ZERO, |sum, step| b.mul_add(step, step, sum))
        });
        let longest = b.greater(along_x, along_y);
        if self.key.most_taps == 1 {
            return Footprint { lod: half_log2(b, longest, bias), spread, taps: None };
        }
        let ratio = b.unary(Unary::Sqrt, b.div(longest, b.greater(b.lesser(along_x, along_y), Value::ONE)));
        let count =
            b.floor(b.clamp(b.add(ratio, b.float(0.5)), Value::ONE, b.float(self.key.most_taps.into())));
        let longer = |i: usize| b.select(b.less(along_y, along_x), gradients[0][i], gradients[1][i]);
        let axis = [0, 1].map(|i| b.and(longer(i), b.less(Value::ONE, count)));
        Footprint {
            lod: half_log2(b, b.div(longest, b.mul(count, count)), bias),
            spread,
            taps: Some((count, axis)),
        }
    }
}
