//! A fragment's inputs, from its primitive's record.

use std::array::from_fn;
use std::mem::offset_of;

use super::{Recipe, port, word};
use crate::fragment::record::{Gradient, HEADER_LEN, Header, Info, VARYING_LEN};
use crate::ir::{Bank, Builder, Value};
use crate::shader::{Interpolations, varying};

pub struct Interpolator<'a> {
    pub b: &'a Builder,
    pub recipe: &'a Recipe,
    /// From the record's origin to the pixel's centre.
    distances: [Value; 2],
}

impl<'a> Interpolator<'a> {
    pub fn new(b: &'a Builder, recipe: &'a Recipe) -> Self {
        let distances = from_fn(|axis| b.sub(b.pixel(axis), b.record(offset_of!(Header, origin) / 4 + axis)));
        Self { b, recipe, distances }
    }

    /// The value of the gradient that lies `offset` bytes into the header.
    fn gradient(&self, offset: usize, [x, y]: [Value; 2]) -> Value {
        let [along_x, along_y, constant] = from_fn(|term| self.b.record(offset / 4 + term));
        self.b.mul_add(x, along_x, self.b.mul_add(y, along_y, constant))
    }

    /// Of the second and third vertices, in perspective.
    fn weights(&self, distances: [Value; 2]) -> [Value; 2] {
        let w = self.b.div(Value::ONE, self.gradient(offset_of!(Header, reciprocal_w), distances));
        from_fn(|i| {
            self.b.mul(self.gradient(offset_of!(Header, weights) + i * size_of::<Gradient>(), distances), w)
        })
    }

    /// Exact wherever the component is the same at all three vertices.
    fn interpolated(&self, slot: usize, component: usize) -> Value {
        let (b, mut distances) = (self.b, self.distances);
        let Interpolations { flat, linear, centroid, .. } = self.recipe.interpolations;
        if centroid >> slot & 1 != 0 {
            distances = from_fn(|axis| b.add(distances[axis], b.input(port::CENTROID + axis)));
        }
        let (first, [second, third]) =
            (HEADER_LEN + self.recipe.varyings.index_of(slot) * VARYING_LEN, self.weights(distances));
        let [start, to_second, to_third] = from_fn(|term| b.record(4 * (first + term) + component));
        let value = match b.mul_add(third, to_third, b.mul_add(second, to_second, start)) {
            _ if flat >> slot & 1 != 0 => start,
            value if linear >> slot & 1 != 0 => {
                b.mul(value, self.gradient(offset_of!(Header, reciprocal_w), distances))
            }
            value => value,
        };
        if slot <= varying::SECONDARY { b.scale(value, 1.0 / 255.0) } else { value }
    }

    pub fn component(&self, slot: usize, component: usize) -> Value {
        let b = self.b;
        match (slot, component, self.recipe.image) {
            (varying::FRAG_COORD, 0 | 1, _) => b.add(b.pixel(component), b.float(0.5)),
            (varying::FRAG_COORD, 2, _) => b.div(
                self.gradient(offset_of!(Header, depth), self.distances),
                b.word(Bank::State, word::DEPTH_SCALE),
            ),
            (varying::FRAG_COORD, ..) => self.gradient(offset_of!(Header, reciprocal_w), self.distances),
            (varying::FRONT_FACING, ..) => {
                let back = b.mask(b.record(offset_of!(Header, info) / 4), Info::BACK_FACING.bits());
                b.and(b.int_equal(back, Value::ZERO), Value::ONE)
            }
            // A point's weights run across it.
            (varying::POINT_COORD, ..) => self.weights(self.distances)[component % 2],
            (varying::COLOR, _, Some(image)) => {
                image.decode(b, from_fn(|word| b.input(port::IMAGE + word)), false)[component]
            }
            _ => self.interpolated(slot, component),
        }
    }

    pub fn slot(&self, slot: usize) -> [Value; 4] {
        from_fn(|component| self.component(slot, component))
    }
}
