//! What the arithmetic instructions compute (ARB_vertex_program §2.14.5, ARB_fragment_program §3.11.5).

use crate::ir::{Builder, Unary, Value};
use crate::shader::StageKind::{self, Fragment, Vertex};

pub type Vector = [Value; 4];

#[derive(Clone, Copy)]
pub enum Formula {
    /// Of each component of this many vectors.
    Each(usize, fn(&Builder, &[Value]) -> Value),
    Whole(usize, fn(&Builder, &[Vector]) -> Vector),
    /// Of this many scalars.
    Scalar(usize, fn(&Builder, &[Value]) -> Vector),
}

use Formula::{Each, Scalar, Whole};

impl Formula {
    pub fn find(opcode: &str, stage: StageKind) -> Option<Self> {
        Some(match (opcode, stage) {
            ("ABS", _) => Each(1, |b, x| b.abs(x[0])),
            ("ADD", _) => Each(2, |b, x| b.add(x[0], x[1])),
            ("FLR", _) => Each(1, |b, x| b.floor(x[0])),
            ("FRC", _) => Each(1, |b, x| b.fract(x[0])),
            ("MAD", _) => Each(3, |b, x| b.add(b.mul(x[0], x[1]), x[2])),
            ("MAX", _) => Each(2, |b, x| b.max(x[0], x[1])),
            ("MIN", _) => Each(2, |b, x| b.min(x[0], x[1])),
            ("MOV", _) => Each(1, |_, x| x[0]),
            ("MUL", _) => Each(2, |b, x| b.mul(x[0], x[1])),
            ("SGE", _) => Each(2, |b, x| b.bool_to_float(b.less_equal(x[1], x[0]))),
            ("SLT", _) => Each(2, |b, x| b.bool_to_float(b.less(x[0], x[1]))),
            ("SUB", _) => Each(2, |b, x| b.sub(x[0], x[1])),
            ("CMP", Fragment) => Each(3, |b, x| b.select(b.less(x[0], Value::ZERO), x[1], x[2])),
            ("LRP", Fragment) => Each(3, |b, x| b.mix(x[2], x[1], x[0])),

            ("DP3", _) => Whole(2, |b, v| [b.dot(&v[0][..3], &v[1]); 4]),
            ("DP4", _) => Whole(2, |b, v| [b.dot(&v[0], &v[1]); 4]),
            ("DPH", _) => Whole(2, |b, v| [b.add(b.dot(&v[0][..3], &v[1]), v[1][3]); 4]),
            ("DST", _) => Whole(2, |b, v| [Value::ONE, b.mul(v[0][1], v[1][1]), v[0][2], v[1][3]]),
            ("LIT", _) => Whole(1, light_coefficients),
            ("XPD", _) => Whole(2, cross_product),

            ("EX2", _) => Scalar(1, |b, x| [b.unary(Unary::Exp2, x[0]); 4]),
            ("LG2", _) => Scalar(1, |b, x| [b.unary(Unary::Log2, x[0]); 4]),
            ("POW", _) => Scalar(2, |b, x| [b.pow(x[0], x[1]); 4]),
            ("RCP", _) => Scalar(1, |b, x| [b.div(Value::ONE, x[0]); 4]),
            ("RSQ", _) => Scalar(1, |b, x| [b.unary(Unary::InverseSqrt, b.abs(x[0])); 4]),
            ("EXP", Vertex) => Scalar(1, exponential),
            ("LOG", Vertex) => Scalar(1, logarithm),
            ("COS", Fragment) => Scalar(1, |b, x| [b.unary(Unary::Cos, x[0]); 4]),
            ("SIN", Fragment) => Scalar(1, |b, x| [b.unary(Unary::Sin, x[0]); 4]),
            ("SCS", Fragment) => Scalar(1, |b, x| {
                [b.unary(Unary::Cos, x[0]), b.unary(Unary::Sin, x[0]), Value::ZERO, Value::ONE]
            }),
            _ => return None,
        })
    }

    /// How many operands it takes, and whether they are scalars.
    pub fn operands(self) -> (usize, bool) {
        let (Each(count, _) | Whole(count, _) | Scalar(count, _)) = self;
        (count, matches!(self, Scalar(..)))
    }

    pub fn apply(self, b: &Builder, operands: &[Vector]) -> Vector {
        let component = |index: usize| operands.iter().map(|operand| operand[index]).collect::<Vec<_>>();
        match self {
            Each(_, formula) => std::array::from_fn(|index| formula(b, &component(index))),
            Whole(_, formula) => formula(b, operands),
            Scalar(_, formula) => formula(b, &component(0)),
        }
    }
}

fn cross_product(b: &Builder, operands: &[Vector]) -> Vector {
    let [x, y, z] = b.cross(&operands[0], &operands[1]);
    [x, y, z, Value::ONE]
}

fn light_coefficients(b: &Builder, operands: &[Vector]) -> Vector {
    let [diffuse, specular, _, exponent] = operands[0];
    let power = b.pow(b.max(specular, Value::ZERO), b.clamp(exponent, b.float(-128.0), b.float(128.0)));
    [
        Value::ONE,
        b.max(diffuse, Value::ZERO),
        b.select(b.less(Value::ZERO, diffuse), power, Value::ZERO),
        Value::ONE,
    ]
}

fn exponential(b: &Builder, x: &[Value]) -> Vector {
    [b.unary(Unary::Exp2, b.floor(x[0])), b.fract(x[0]), b.unary(Unary::Exp2, x[0]), Value::ONE]
}

fn logarithm(b: &Builder, x: &[Value]) -> Vector {
    let power_of_two = b.and(x[0], b.float(f32::INFINITY));
    let log2 = |value| b.unary(Unary::Log2, value);
    [log2(power_of_two), b.div(b.abs(x[0]), power_of_two), log2(b.abs(x[0])), Value::ONE]
}
