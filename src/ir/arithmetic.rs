//! Short names for the operations, and the formulas that both languages use.

use super::state::{Matrix, StateVector};
use super::{Binary, Builder, Fused, Op, Unary, Value};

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

    pub fn fused(&self, kind: Fused, a: Value, b: Value, c: Value) -> Value {
        let plain = |product| match kind {
            Fused::Add => self.add(product, c),
            Fused::Sub => self.sub(product, c),
            Fused::SubFrom => self.sub(c, product),
        };
        if c == Value::ZERO && kind == Fused::Add
            || [a, b].iter().any(|it| [Value::ZERO, Value::ONE].contains(it))
        {
            return plain(self.mul(a, b));
        }
        self.operation(Op::Fused(kind), &[a, b, c])
    }

    pub fn mul_add(&self, a: Value, b: Value, c: Value) -> Value {
        self.fused(Fused::Add, a, b, c)
    }

    /// `a * factor + term`
    pub fn affine(&self, a: Value, factor: f32, term: f32) -> Value {
        self.mul_add(a, self.float(factor), self.float(term))
    }

    /// Highest power first.
    pub fn polynomial(&self, x: Value, coefficients: &[f32]) -> Value {
        coefficients.iter().fold(Value::ZERO, |sum, term| self.mul_add(sum, x, self.float(*term)))
    }

    /// [`Self::mix`] for a routine, in two instructions.
    pub fn lerp(&self, a: Value, b: Value, weight: Value) -> Value {
        if a == b { a } else { self.mul_add(weight, b, self.fused(Fused::SubFrom, weight, a, a)) }
    }

    /// `b` if either is NaN.
    pub fn lesser(&self, a: Value, b: Value) -> Value {
        self.binary(Binary::Min, a, b)
    }

    /// `b` if either is NaN.
    pub fn greater(&self, a: Value, b: Value) -> Value {
        self.binary(Binary::Max, a, b)
    }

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

    /// A fragment's window position by `ARB_fragment_coord_conventions`.
    pub fn with_conventions(
        &self,
        [x, y, z, w]: [Value; 4],
        origin_is_top: bool,
        centre_is_whole: bool,
    ) -> [Value; 4] {
        let y = if origin_is_top { self.sub(self.state(StateVector::FramebufferSize)[1], y) } else { y };
        let [x, y] =
            [x, y].map(|centre| self.sub(centre, self.float(if centre_is_whole { 0.5 } else { 0.0 })));
        [x, y, z, w]
    }

    /// The first attribute in clip space, with the bits that fixed-function processing gives.
    pub fn fixed_transform(&self) -> [Value; 4] {
        self.transform(Matrix::ModelViewProjection, false, self.input_slot(0))
    }
}
