//! Algebraic identities, applied as each operation is made. None changes a finite result but for a zero's sign.

use super::{Binary, Builder, Op, Unary, Value};

impl Builder {
    fn negated(&self, value: Value) -> Option<Value> {
        (self.op(value) == Op::Unary(Unary::Negate) && !self.is_uniform(value)).then(|| self.arg(value, 0))
    }

    fn inverted(&self, value: Value) -> Option<Value> {
        (self.op(value) == Op::Binary(Binary::Xor) && self.arg(value, 1) == Value::TRUE)
            .then(|| self.arg(value, 0))
    }

    fn float_constant(&self, value: Value) -> Option<f32> {
        self.constant(value).map(f32::from_bits)
    }

    pub fn unary(&self, op: Unary, a: Value) -> Value {
        match op {
            Unary::Negate if self.op(a) == Op::Unary(Unary::Negate) => self.arg(a, 0),
            Unary::ShiftLeft(0)
            | Unary::ShiftRight(0)
            | Unary::ShiftRightSigned(0)
            | Unary::Bytes([0, 1, 2, 3]) => a,
            Unary::DerivativeX | Unary::DerivativeY if self.is_uniform(a) => Value::ZERO,
            _ => self.operation(Op::Unary(op), &[a]),
        }
    }

    pub fn binary(&self, op: Binary, a: Value, b: Value) -> Value {
        use Binary::*;
        let commutes = matches!(
            op,
            Add | Mul
                | MinNumber
                | MaxNumber
                | Equal
                | NotEqual
                | IntAdd
                | IntMul
                | IntEqual
                | And
                | Or
                | Xor
        );
        let rank = |value| (self.constant(value).is_some(), self.is_uniform(value), value);
        let (a, b) = if commutes && rank(a) > rank(b) { (b, a) } else { (a, b) };
        let folds = self.constant(a).is_some() && self.constant(b).is_some();
        let simpler =
            if folds { None } else { self.identity(op, a, b).or_else(|| self.without_negation(op, a, b)) };
        simpler.unwrap_or_else(|| self.operation(Op::Binary(op), &[a, b]))
    }

    fn identity(&self, op: Binary, a: Value, b: Value) -> Option<Value> {
        use Binary::*;
        Some(match (op, b) {
            (Add | Sub | IntAdd | IntSub | Or | Xor, Value::ZERO) => a,
            (Mul | Div | Pow, Value::ONE) | (And, Value::TRUE) => a,
            (Mul | IntMul | And, Value::ZERO) | (Or, Value::TRUE) => b,
            (And | Or, _) if a == b => a,
            (Xor, Value::TRUE) => self.inverted(a)?,
            (IntMul | IntDiv | UnsignedDiv, _)
                if self.constant(b).is_some_and(|bits| bits.is_power_of_two() && bits < 1 << 31) =>
            {
                self.by_power_of_two(op, a, self.constant(b)?.ilog2())
            }
            (ShiftLeft, _) => self.shl(a, self.constant(b).filter(|count| *count < 32)?),
            (ShiftRight, _) => self.shr(a, self.constant(b).filter(|count| *count < 32)?),
            (ShiftRightSigned, _) => self.shr_signed(a, self.constant(b).filter(|count| *count < 32)?),
            (Sub, _) if a == Value::ZERO => self.neg(b),
            (Mul, _) if self.float_constant(b) == Some(-1.0) => self.neg(a),
            (MinNumber, _) if !self.float_constant(b)?.is_nan() => self.binary(Min, a, b),
            (MaxNumber, _) if !self.float_constant(b)?.is_nan() => self.binary(Max, a, b),
            (Div, _) => {
                let divisor = self.float_constant(b)?;
                let exact = divisor.to_bits() << 9 == 0 && divisor.is_normal() && divisor.recip().is_normal();
                exact.then(|| self.mul(a, self.float(divisor.recip())))?
            }
            (Pow, Value::ZERO) => Value::ONE,
            (Pow, _) if self.float_constant(a) == Some(2.0) => self.unary(Unary::Exp2, b),
            (Pow, _) => match self.float_constant(b)? {
                0.5 => self.unary(Unary::Sqrt, a),
                2.0 => self.mul(a, a),
                n if n > 2.0 && f32::from(n as u8) == n => self.unary(Unary::Power(n as u8), a),
                _ => return None,
            },
            _ => return None,
        })
    }

    fn by_power_of_two(&self, op: Binary, a: Value, exponent: u32) -> Value {
        match op {
            Binary::IntMul => self.shl(a, exponent),
            Binary::UnsignedDiv => self.shr(a, exponent),
            _ => self.shr_signed(
                self.int_add(a, self.mask(self.shr_signed(a, 31), (1 << exponent) - 1)),
                exponent,
            ),
        }
    }

    /// Moves negations outwards, where they cancel or turn an addition into a subtraction.
    fn without_negation(&self, op: Binary, a: Value, b: Value) -> Option<Value> {
        use Binary::*;
        if !matches!(op, Add | Sub | Mul) {
            return None;
        }
        Some(match (op, self.negated(a), self.negated(b)) {
            (Add, _, Some(b)) => self.sub(a, b),
            (Sub, _, Some(b)) => self.add(a, b),
            (Add, Some(a), None) => self.sub(b, a),
            (Sub, Some(a), None) => self.neg(self.add(a, b)),
            (Mul, Some(a), None) if self.is_uniform(b) => self.mul(a, self.neg(b)),
            (Mul, Some(a), _) => self.neg(self.mul(a, b)),
            (Mul, None, Some(b)) => self.neg(self.mul(a, b)),
            _ => return None,
        })
    }

    pub fn select(&self, condition: Value, yes: Value, no: Value) -> Value {
        if let Some(bits) = self.constant(condition) {
            return if bits != 0 { yes } else { no };
        }
        if let Some(opposite) = self.inverted(condition) {
            return self.select(opposite, no, yes);
        }
        match (yes, no) {
            _ if yes == no => yes,
            (Value::TRUE, Value::FALSE) => condition,
            _ => self.operation(Op::Select, &[condition, yes, no]),
        }
    }

    pub fn pick(&self, index: Value, items: &[Value]) -> Value {
        match self.constant(index) {
            Some(index) => items[(index as usize).min(items.len() - 1)],
            None if items.iter().all(|&item| item == items[0]) => items[0],
            None => self.operation(Op::Pick, &[&[index], items].concat()),
        }
    }

    pub fn normalize(&self, vector: &[Value]) -> Vec<Value> {
        if let Some(opposite) = vector.iter().map(|&x| self.negated(x)).collect::<Option<Vec<_>>>() {
            return self.normalize(&opposite).into_iter().map(|x| self.neg(x)).collect();
        }
        if vector.len() == 3 && !vector.iter().all(|&x| self.is_uniform(x)) {
            return self.several::<3>(Op::Normalize, vector).to_vec();
        }
        let scale = self.unary(Unary::InverseSqrt, self.dot(vector, vector));
        vector.iter().map(|&x| self.mul(x, scale)).collect()
    }
}
