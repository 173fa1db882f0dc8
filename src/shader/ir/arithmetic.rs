//! Short names for the operations, and the formulas that both languages use.

use super::{Binary, Builder, Unary, Value};
use crate::shader::attribute;
use crate::shader::state::{Matrix, StateVector};

macro_rules! shorthands {
    ($($name:ident $op:ident),*) => {
        $(pub fn $name(&self, a: Value, b: Value) -> Value {
            self.binary(Binary::$op, a, b)
        })*
    };
}

impl Builder {
    shorthands!(add Add, sub Sub, mul Mul, div Div, min MinNumber, max MaxNumber, pow Pow);
    shorthands!(less Less, less_equal LessEqual, and And, or Or);

    pub fn neg(&self, a: Value) -> Value {
        self.unary(Unary::Negate, a)
    }

    pub fn not(&self, a: Value) -> Value {
        self.binary(Binary::Xor, a, Value::TRUE)
    }

    pub fn abs(&self, a: Value) -> Value {
        self.and(a, self.bits(0x7fff_ffff))
    }

    pub fn scale(&self, a: Value, factor: f32) -> Value {
        self.mul(a, self.float(factor))
    }

    pub fn floor(&self, a: Value) -> Value {
        self.unary(Unary::Floor, a)
    }

    pub fn fract(&self, a: Value) -> Value {
        self.sub(a, self.floor(a))
    }

    pub fn exp(&self, a: Value) -> Value {
        self.unary(Unary::Exp2, self.scale(a, std::f32::consts::LOG2_E))
    }

    pub fn clamp(&self, a: Value, low: Value, high: Value) -> Value {
        self.binary(Binary::Min, self.binary(Binary::Max, a, low), high)
    }

    pub fn saturate(&self, a: Value) -> Value {
        self.clamp(a, Value::ZERO, Value::ONE)
    }

    /// Exact at both ends, unlike `a + (b - a) * weight`.
    pub fn mix(&self, a: Value, b: Value, weight: Value) -> Value {
        self.add(self.mul(a, self.sub(Value::ONE, weight)), self.mul(b, weight))
    }

    /// 1.0 for true and 0.0 for false.
    pub fn bool_to_float(&self, a: Value) -> Value {
        self.select(a, Value::ONE, Value::ZERO)
    }

    /// Sums from the left, as the fixed-function transform does.
    pub fn dot(&self, a: &[Value], b: &[Value]) -> Value {
        a.iter().zip(b).fold(Value::ZERO, |sum, (&a, &b)| self.add(sum, self.mul(a, b)))
    }

    pub fn cross(&self, a: &[Value], b: &[Value]) -> [Value; 3] {
        [(1, 2), (2, 0), (0, 1)].map(|(i, j)| self.sub(self.mul(a[i], b[j]), self.mul(a[j], b[i])))
    }

    pub fn transform(&self, matrix: Matrix, inverse: bool, vector: [Value; 4]) -> [Value; 4] {
        let row = |row| self.state(StateVector::MatrixRow { matrix, inverse, transpose: false, row });
        [0, 1, 2, 3].map(|index| self.dot(&row(index), &vector))
    }

    /// The vertex in clip space, with the bits that fixed-function processing gives.
    pub fn fixed_transform(&self) -> [Value; 4] {
        self.transform(Matrix::ModelViewProjection, false, self.input_slot(attribute::POSITION))
    }
}
