//! The built-in functions other than texture lookups (GLSL 1.20 §8).

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, LN_2, PI};

use super::noise::noise;
use super::{later, signature};
use crate::ir::{Binary, Builder, Unary, Value};
use crate::shader::StageKind;
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::operation::{Operand, Relation};
use crate::shader::glsl::types::{Scalar, Type};

type Scalars = fn(&Builder, &[Value]) -> Value;

#[derive(Clone, Copy)]
pub enum Formula {
    Direct(Unary),
    /// Applied to each component, with scalar arguments repeated.
    Each(Scalars),
    /// The same, given the kind of the last argument.
    Typed(fn(&Builder, Scalar, &[Value]) -> Value),
    Whole(fn(&Builder, &[Operand]) -> Vec<Value>),
    Compare(Relation),
}

use Formula::{Compare, Direct, Each, Typed, Whole};

impl Formula {
    pub fn apply(self, b: &Builder, args: &[Operand], size: usize) -> Vec<Value> {
        let each = |formula: &dyn Fn(&[Value]) -> Value| {
            (0..size).map(|i| formula(&args.iter().map(|arg| arg.component(i)).collect::<Vec<_>>())).collect()
        };
        match self {
            Direct(op) => each(&|x| b.unary(op, x[0])),
            Typed(formula) => each(&|x| formula(b, args[args.len() - 1].shape().scalar, x)),
            Each(formula) => each(&|x| formula(b, x)),
            Whole(formula) => formula(b, args),
            Compare(relation) => each(&|x| relation.holds(b, args[0].shape().scalar, x[0], x[1])),
        }
    }
}

pub struct Builtin {
    overloads: &'static str,
    pub formula: Formula,
}

impl Builtin {
    pub fn resolve(&self, arguments: &[Type], language: Language) -> Option<(Type, Vec<Type>)> {
        signature::resolve(self.overloads, arguments, language)
    }

    pub fn find(name: &str, stage: StageKind, language: Language) -> Option<Self> {
        let (overloads, formula) = later::find(name, language)
            .or_else(|| componentwise(name))
            .or_else(|| geometric(name))
            .or_else(|| relational(name))
            .or_else(|| special(name, stage, language))?;
        Some(Self { overloads, formula })
    }
}

pub(super) type Entry = Option<(&'static str, Formula)>;

/// §8.1 to §8.3, and §8.5. The overloads for integers belong to GLSL 1.30, but Mesa has them in every version.
fn componentwise(name: &str) -> Entry {
    Some(match name {
        "radians" => ("g:g", Each(|b, x| b.scale(x[0], PI / 180.0))),
        "degrees" => ("g:g", Each(|b, x| b.scale(x[0], 180.0 / PI))),
        "sin" => ("g:g", Direct(Unary::Sin)),
        "cos" => ("g:g", Direct(Unary::Cos)),
        "tan" => ("g:g", Each(|b, x| b.div(b.unary(Unary::Sin, x[0]), b.unary(Unary::Cos, x[0])))),
        "asin" => ("g:g", Each(|b, x| angle(b, x[0], other_leg(b, x[0])))),
        "acos" => ("g:g", Each(|b, x| angle(b, other_leg(b, x[0]), x[0]))),
        "atan" => ("g:g g:gg", Each(|b, x| angle(b, x[0], x.get(1).copied().unwrap_or(Value::ONE)))),
        "pow" => ("g:gg", Each(|b, x| b.pow(x[0], x[1]))),
        "exp" => ("g:g", Each(|b, x| b.exp(x[0]))),
        "log" => ("g:g", Each(|b, x| b.scale(b.unary(Unary::Log2, x[0]), LN_2))),
        "exp2" => ("g:g", Direct(Unary::Exp2)),
        "log2" => ("g:g", Direct(Unary::Log2)),
        "sqrt" => ("g:g", Direct(Unary::Sqrt)),
        "inversesqrt" => ("g:g", Direct(Unary::InverseSqrt)),
        "abs" => (
            "g:g j:j",
            Typed(|b, kind, x| {
                if kind == Scalar::Float {
                    b.abs(x[0])
                } else {
                    greatest(b, kind, x[0], b.int_sub(Value::ZERO, x[0]))
                }
            }),
        ),
        "sign" => {
            (
                "g:g j:j",
                Typed(|b, kind, x| {
                    if kind == Scalar::Float { sign(b, x[0]) } else { b.int_clamp(x[0], b.int(-1), b.int(1)) }
                }),
            )
        }
        "floor" => ("g:g", Direct(Unary::Floor)),
        "ceil" => ("g:g", Each(|b, x| b.neg(b.floor(b.neg(x[0]))))),
        "fract" => ("g:g", Each(|b, x| b.fract(x[0]))),
        "mod" => ("g:gg g:gf", Each(|b, x| b.sub(x[0], b.mul(x[1], b.floor(b.div(x[0], x[1])))))),
        "min" => ("g:gg g:gf j:jj j:ji k:kk k:ku", Typed(|b, kind, x| least(b, kind, x[0], x[1]))),
        "max" => ("g:gg g:gf j:jj j:ji k:kk k:ku", Typed(|b, kind, x| greatest(b, kind, x[0], x[1]))),
        "clamp" => (
            "g:ggg g:gff j:jjj j:jii k:kkk k:kuu",
            Typed(|b, kind, x| {
                if kind == Scalar::Float {
                    b.clamp(x[0], x[1], x[2])
                } else {
                    least(b, kind, greatest(b, kind, x[0], x[1]), x[2])
                }
            }),
        ),
        "mix" => ("g:ggg g:ggf", Each(|b, x| b.mix(x[0], x[1], x[2]))),
        "step" => ("g:gg g:fg", Each(|b, x| b.select(b.less(x[1], x[0]), Value::ZERO, Value::ONE))),
        "matrixCompMult" => ("M:MM", Each(|b, x| b.mul(x[0], x[1]))),
        "smoothstep" => ("g:ggg g:ffg", Each(smoothstep)),
        _ => return None,
    })
}

/// §8.4
fn geometric(name: &str) -> Entry {
    Some(match name {
        "length" => ("f:g", Whole(|b, x| vec![length(b, &x[0].values)])),
        "distance" => ("f:gg", Whole(|b, x| vec![length(b, &pairwise(x, |p, q| b.sub(p, q)))])),
        "dot" => ("f:gg", Whole(|b, x| vec![b.dot(&x[0].values, &x[1].values)])),
        "cross" => ("3:33", Whole(|b, x| b.cross(&x[0].values, &x[1].values).to_vec())),
        "normalize" => ("g:g", Whole(|b, x| b.normalize(&x[0].values))),
        "faceforward" => ("g:ggg", Whole(face_forward)),
        "reflect" => ("g:gg", Whole(reflect)),
        "refract" => ("g:ggf", Whole(refract)),
        _ => return None,
    })
}

/// §8.6
fn relational(name: &str) -> Entry {
    Some(match name {
        "lessThan" => ("B:VV B:II B:UU", Compare(Relation::Less)),
        "lessThanEqual" => ("B:VV B:II B:UU", Compare(Relation::LessEqual)),
        "greaterThan" => ("B:VV B:II B:UU", Compare(Relation::Greater)),
        "greaterThanEqual" => ("B:VV B:II B:UU", Compare(Relation::GreaterEqual)),
        "equal" => ("B:VV B:II B:UU B:BB", Compare(Relation::Equal)),
        "notEqual" => ("B:VV B:II B:UU B:BB", Compare(Relation::NotEqual)),
        "any" => ("b:B", Whole(|b, x| vec![x[0].values.iter().fold(Value::FALSE, |any, &x| b.or(any, x))])),
        "all" => ("b:B", Whole(|b, x| vec![x[0].values.iter().fold(Value::TRUE, |all, &x| b.and(all, x))])),
        "not" => ("B:B", Each(|b, x| b.not(x[0]))),
        _ => return None,
    })
}

/// §8.8 and §8.9
fn special(name: &str, stage: StageKind, language: Language) -> Entry {
    let feature = if name.starts_with("noise") { Feature::Desktop } else { Feature::Derivatives };
    Some(match (name, stage) {
        _ if !language.has(feature) => return None,
        ("ftransform", StageKind::Vertex) if language.has_fixed_function() => {
            ("4:", Whole(|b, _| b.fixed_transform().to_vec()))
        }
        ("dFdx", StageKind::Fragment) => ("g:g", Direct(Unary::DerivativeX)),
        ("dFdy", StageKind::Fragment) => ("g:g", Direct(Unary::DerivativeY)),
        ("fwidth", StageKind::Fragment) => ("g:g", Each(filter_width)),
        ("noise1", _) => ("f:g", Whole(|b, x| noise(b, &x[0].values, 1))),
        ("noise2", _) => ("2:g", Whole(|b, x| noise(b, &x[0].values, 2))),
        ("noise3", _) => ("3:g", Whole(|b, x| noise(b, &x[0].values, 3))),
        ("noise4", _) => ("4:g", Whole(|b, x| noise(b, &x[0].values, 4))),
        _ => return None,
    })
}

fn pairwise(args: &[Operand], formula: impl Fn(Value, Value) -> Value) -> Vec<Value> {
    args[0].values.iter().zip(&args[1].values).map(|(&p, &q)| formula(p, q)).collect()
}

/// Of a right triangle whose hypotenuse is 1.
fn other_leg(b: &Builder, leg: Value) -> Value {
    b.unary(Unary::Sqrt, b.max(b.mul(b.sub(Value::ONE, leg), b.add(Value::ONE, leg)), Value::ZERO))
}

/// The angle of the point (`x`, `y`), to within 4e-7 radians.
fn angle(b: &Builder, y: Value, x: Value) -> Value {
    let (across, up) = (b.abs(x), b.abs(y));
    let (small, large) = (b.min(across, up), b.clamp(b.max(across, up), b.float(1e-37), b.float(1e37)));
    // Past 22.5 degrees, measuring from the diagonal keeps the series' argument small.
    let turned = b.less(b.scale(large, 0.414_213_57), small);
    let t = b.div(b.select(turned, b.sub(small, large), small), b.select(turned, b.add(small, large), large));
    let square = b.mul(t, t);
    let series = [-1.0 / 11.0 * 0.872, 1.0 / 9.0, -1.0 / 7.0, 1.0 / 5.0, -1.0 / 3.0, 1.0];
    let sum = series.iter().fold(Value::ZERO, |sum, &term| b.add(b.mul(sum, square), b.float(term)));
    let octant = b.add(b.mul(sum, t), b.select(turned, b.float(FRAC_PI_4), Value::ZERO));
    let quadrant = b.select(b.less(across, up), b.sub(b.float(FRAC_PI_2), octant), octant);
    let half = b.select(b.less(x, Value::ZERO), b.sub(b.float(PI), quadrant), quadrant);
    b.select(b.less(y, Value::ZERO), b.neg(half), half)
}

fn least(b: &Builder, kind: Scalar, x: Value, y: Value) -> Value {
    match kind {
        Scalar::Float => b.min(x, y),
        Scalar::Uint => b.unsigned_min(x, y),
        _ => b.binary(Binary::IntMin, x, y),
    }
}

fn greatest(b: &Builder, kind: Scalar, x: Value, y: Value) -> Value {
    match kind {
        Scalar::Float => b.max(x, y),
        Scalar::Uint => b.xor(b.xor(x, y), b.unsigned_min(x, y)),
        _ => b.binary(Binary::IntMax, x, y),
    }
}

fn sign(b: &Builder, x: Value) -> Value {
    b.select(b.less(x, Value::ZERO), b.float(-1.0), b.bool_to_float(b.less(Value::ZERO, x)))
}

fn smoothstep(b: &Builder, args: &[Value]) -> Value {
    let t = b.saturate(b.div(b.sub(args[2], args[0]), b.sub(args[1], args[0])));
    b.mul(b.mul(t, t), b.sub(b.float(3.0), b.scale(t, 2.0)))
}

fn length(b: &Builder, vector: &[Value]) -> Value {
    match vector {
        [x] => b.abs(*x),
        _ => b.unary(Unary::Sqrt, b.dot(vector, vector)),
    }
}

fn face_forward(b: &Builder, args: &[Operand]) -> Vec<Value> {
    let faces = b.less(b.dot(&args[2].values, &args[1].values), Value::ZERO);
    args[0].values.iter().map(|&normal| b.select(faces, normal, b.neg(normal))).collect()
}

fn reflect(b: &Builder, args: &[Operand]) -> Vec<Value> {
    let twice = b.scale(b.dot(&args[1].values, &args[0].values), 2.0);
    pairwise(args, |incident, normal| b.sub(incident, b.mul(twice, normal)))
}

fn refract(b: &Builder, args: &[Operand]) -> Vec<Value> {
    let (cosine, eta) = (b.dot(&args[1].values, &args[0].values), args[2].values[0]);
    let k = b.sub(Value::ONE, b.mul(b.mul(eta, eta), b.sub(Value::ONE, b.mul(cosine, cosine))));
    let bend = b.add(b.mul(eta, cosine), b.unary(Unary::Sqrt, k));
    let reflected = b.less(k, Value::ZERO);
    pairwise(args, |incident, normal| {
        b.select(reflected, Value::ZERO, b.sub(b.mul(eta, incident), b.mul(bend, normal)))
    })
}

fn filter_width(b: &Builder, args: &[Value]) -> Value {
    b.add(b.abs(b.unary(Unary::DerivativeX, args[0])), b.abs(b.unary(Unary::DerivativeY, args[0])))
}
