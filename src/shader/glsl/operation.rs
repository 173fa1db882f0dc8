//! What operators and constructors compute (GLSL 1.20 §5). Constant folding and lowering share this.

use super::builtin::Formula;
use super::types::{Basic, Scalar, Type};
use crate::ir::{Binary, Builder, Unary, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
    Div,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Less,
    Greater,
    LessEqual,
    GreaterEqual,
    Equal,
    NotEqual,
}

#[derive(Clone, Copy)]
pub enum Operation {
    Negate,
    /// Of a boolean, or of each bit of integers.
    Not,
    Arithmetic(Arithmetic),
    /// Of whole values, giving one boolean.
    Compare(Relation),
    Construct,
    Builtin(Formula),
}

pub struct Operand<'a> {
    pub ty: &'a Type,
    pub values: Vec<Value>,
}

impl Operand<'_> {
    pub fn shape(&self) -> Basic {
        self.ty.basic().expect("checked by the parser")
    }

    /// A scalar stands for every component.
    pub fn component(&self, index: usize) -> Value {
        self.values[index.min(self.values.len() - 1)]
    }
}

impl Operation {
    pub fn apply(self, b: &Builder, args: &[Operand], result: &Type) -> Vec<Value> {
        let first = args.iter().take(1).flat_map(|arg| arg.values.iter().copied());
        match self {
            Self::Negate if args[0].shape().scalar == Scalar::Float => first.map(|x| b.neg(x)).collect(),
            Self::Negate => first.map(|x| b.binary(Binary::IntSub, Value::ZERO, x)).collect(),
            Self::Not => first.map(|x| b.not(x)).collect(),
            Self::Arithmetic(operator) => operator.apply(b, &args[0], &args[1]),
            Self::Compare(Relation::NotEqual) => vec![b.not(Relation::Equal.holds_for_all(b, args))],
            Self::Compare(relation) => vec![relation.holds_for_all(b, args)],
            Self::Construct => construct(b, args, result),
            Self::Builtin(formula) => formula.apply(b, args, result.size()),
        }
    }
}

impl Arithmetic {
    pub fn from_symbol(symbol: &str) -> Option<Self> {
        Some(match symbol {
            "+" => Self::Add,
            "-" => Self::Sub,
            "*" => Self::Mul,
            "/" => Self::Div,
            "%" => Self::Remainder,
            "&" => Self::And,
            "|" => Self::Or,
            "^" => Self::Xor,
            "<<" => Self::ShiftLeft,
            ">>" => Self::ShiftRight,
            _ => return None,
        })
    }

    pub fn takes_only_integers(self) -> bool {
        !matches!(self, Self::Add | Self::Sub | Self::Mul | Self::Div)
    }

    pub fn shifts(self) -> bool {
        matches!(self, Self::ShiftLeft | Self::ShiftRight)
    }

    /// The type of the result, if the operands suit each other (§5.9).
    pub fn result(self, left: Basic, right: Basic) -> Option<Basic> {
        let suits = left.scalar.is_integer() || (left.scalar == Scalar::Float && !self.takes_only_integers());
        if self.shifts() {
            (suits && right.scalar.is_integer() && (right.rows == 1 || right.rows == left.rows))
                .then_some(left)
        } else if left.scalar != right.scalar || !suits {
            None
        } else if left.size() == 1 || right.size() == 1 {
            Some(if left.size() == 1 { right } else { left })
        } else if !self.is_linear_algebra(left, right) {
            (left == right).then_some(left)
        } else if left.is_matrix() {
            (left.columns == right.rows).then_some(Basic { columns: right.columns, ..left })
        } else {
            (left.rows == right.rows).then_some(Basic { rows: right.columns, ..left })
        }
    }

    fn is_linear_algebra(self, left: Basic, right: Basic) -> bool {
        self == Self::Mul && left.size() > 1 && right.size() > 1 && (left.is_matrix() || right.is_matrix())
    }

    pub fn apply(self, b: &Builder, left: &Operand, right: &Operand) -> Vec<Value> {
        let (left_shape, right_shape) = (left.shape(), right.shape());
        if self.is_linear_algebra(left_shape, right_shape) {
            let row_count = if left_shape.is_matrix() { left_shape.rows } else { 1 };
            let row = |row: usize| left.values[row..].iter().copied().step_by(row_count).collect();
            let rows: Vec<Vec<Value>> = (0..row_count).map(row).collect();
            let columns = right.values.chunks(right_shape.rows);
            return columns.flat_map(|column| rows.iter().map(|row| b.dot(row, column))).collect();
        }
        let size = left_shape.size().max(right_shape.size());
        (0..size)
            .map(|i| self.of_scalars(b, left_shape.scalar, left.component(i), right.component(i)))
            .collect()
    }

    fn of_scalars(self, b: &Builder, scalar: Scalar, x: Value, y: Value) -> Value {
        let either = |float, int| b.binary(if scalar == Scalar::Float { float } else { int }, x, y);
        let by_sign = |signed, unsigned| if scalar == Scalar::Uint { unsigned } else { signed };
        let quotient = || either(Binary::Div, by_sign(Binary::IntDiv, Binary::UnsignedDiv));
        match self {
            Self::Add => either(Binary::Add, Binary::IntAdd),
            Self::Sub => either(Binary::Sub, Binary::IntSub),
            Self::Mul => either(Binary::Mul, Binary::IntMul),
            Self::Div => quotient(),
            Self::Remainder => b.int_sub(x, b.int_mul(y, quotient())),
            Self::And => b.and(x, y),
            Self::Or => b.or(x, y),
            Self::Xor => b.binary(Binary::Xor, x, y),
            // As on graphics processors, only the count's low bits matter.
            Self::ShiftLeft => b.binary(Binary::ShiftLeft, x, b.mask(y, 31)),
            Self::ShiftRight => {
                b.binary(by_sign(Binary::ShiftRightSigned, Binary::ShiftRight), x, b.mask(y, 31))
            }
        }
    }
}

impl Relation {
    pub fn from_symbol(symbol: &str) -> Option<Self> {
        Some(match symbol {
            "<" => Self::Less,
            ">" => Self::Greater,
            "<=" => Self::LessEqual,
            ">=" => Self::GreaterEqual,
            "==" => Self::Equal,
            "!=" | "^^" => Self::NotEqual,
            _ => return None,
        })
    }

    pub fn holds(self, b: &Builder, scalar: Scalar, x: Value, y: Value) -> Value {
        match (self, scalar) {
            (Self::Greater, _) => Self::Less.holds(b, scalar, y, x),
            (Self::GreaterEqual, _) => Self::LessEqual.holds(b, scalar, y, x),
            (Self::Less, Scalar::Float) => b.less(x, y),
            (Self::LessEqual, Scalar::Float) => b.less_equal(x, y),
            (Self::Equal, Scalar::Float) => b.binary(Binary::Equal, x, y),
            (Self::NotEqual, Scalar::Float) => b.binary(Binary::NotEqual, x, y),
            (Self::Less, Scalar::Uint) => b.unsigned_less(x, y),
            (Self::Less, _) => b.binary(Binary::IntLess, x, y),
            (Self::LessEqual, _) => b.not(Self::Less.holds(b, scalar, y, x)),
            (Self::Equal, _) => b.binary(Binary::IntEqual, x, y),
            (Self::NotEqual, _) => b.not(b.binary(Binary::IntEqual, x, y)),
        }
    }

    fn holds_for_all(self, b: &Builder, args: &[Operand]) -> Value {
        let mut scalars = Vec::new();
        args[0].ty.scalars(&mut scalars);
        let pairs = args[0].values.iter().zip(&args[1].values).zip(scalars);
        pairs.fold(Value::TRUE, |all, ((&x, &y), scalar)| b.and(all, self.holds(b, scalar, x, y)))
    }
}

pub fn convert(b: &Builder, value: Value, from: Scalar, to: Scalar) -> Value {
    match (from, to) {
        (Scalar::Int, Scalar::Float) => b.unary(Unary::IntToFloat, value),
        (Scalar::Float, Scalar::Int) => b.unary(Unary::FloatToInt, value),
        (Scalar::Bool, Scalar::Float) => b.bool_to_float(value),
        (Scalar::Uint, Scalar::Float) => b.unsigned_to_float(value),
        (Scalar::Float, Scalar::Uint) => b.truncate_unsigned(value),
        (Scalar::Bool, Scalar::Int | Scalar::Uint) => b.and(value, b.bits(1)),
        (Scalar::Float | Scalar::Int | Scalar::Uint, Scalar::Bool) => {
            Relation::NotEqual.holds(b, from, value, Value::ZERO)
        }
        _ => value,
    }
}

/// §5.4
fn construct(b: &Builder, args: &[Operand], result: &Type) -> Vec<Value> {
    let Some(shape) = result.basic() else {
        return args.iter().flat_map(|arg| arg.values.iter().copied()).collect();
    };
    let converted = args
        .iter()
        .flat_map(|arg| arg.values.iter().map(|&x| convert(b, x, arg.shape().scalar, shape.scalar)));
    let mut values: Vec<Value> = converted.collect();
    let source = args[0].shape();
    if !shape.is_matrix() || (values.len() > 1 && !source.is_matrix()) {
        values.resize(shape.size(), values[0]);
        return values;
    }
    let diagonal = if source.is_matrix() { Value::ONE } else { values[0] };
    let entry = |column, row| match () {
        () if column < source.columns && row < source.rows => values[column * source.rows + row],
        () if column == row => diagonal,
        () => Value::ZERO,
    };
    (0..shape.size()).map(|i| entry(i / shape.rows, i % shape.rows)).collect()
}
