//! The scalar IR that both languages are lowered to.
//!
//! It is in SSA form, and only `Discard` has a side effect. A value is 32 bits a lane: a float, an integer, or a boolean
//! as all ones or all zeros. Branches become [`Op::Select`]s, so the only control flow is a guard, which
//! lets the executor skip work that no lane needs, and a loop with its carried values.

mod arithmetic;
mod builder;
mod scalar;
mod simplify;

pub use builder::Builder;
pub use scalar::evaluate;

use super::state::StateVector;
use crate::texture::Target;

/// The result of the node with this index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(pub u32);

impl Value {
    pub const ZERO: Self = Self(0);
    pub const FALSE: Self = Self::ZERO;
    pub const TRUE: Self = Self(1);
    pub const ONE: Self = Self(2);
    /// A zero that can be told from one that the shader wrote.
    pub const UNWRITTEN: Self = Self(3);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Unary {
    Copy,
    Negate,
    Floor,
    Sqrt,
    InverseSqrt,
    Exp2,
    Log2,
    Sin,
    Cos,
    /// Raises to a whole power of 2 or more, by squaring.
    Power(u8),
    IntToFloat,
    FloatToInt,
    DerivativeX,
    DerivativeY,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    /// The second operand if either is NaN.
    Min,
    Max,
    /// The other operand if one is NaN.
    MinNumber,
    MaxNumber,
    Pow,
    Less,
    LessEqual,
    Equal,
    NotEqual,
    IntAdd,
    IntSub,
    IntMul,
    /// Zero where the divisor is.
    IntDiv,
    IntLess,
    IntEqual,
    And,
    Or,
    Xor,
}

/// Which texture image unit a lookup reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ImageUnit {
    Fixed(u8),
    /// The one named by this word of uniform storage.
    Uniform(u32),
}

/// Where the level of detail comes from; see [`super::Lod`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LodSource {
    Implicit,
    Bias,
    Explicit,
    Gradients,
    Base,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampling {
    pub unit: ImageUnit,
    pub target: Target,
    pub shadow: bool,
    pub lod: LodSource,
}

pub fn coordinate_count(target: Target) -> usize {
    match target {
        Target::D1 => 1,
        Target::D2 | Target::Rectangle => 2,
        Target::D3 | Target::Cube => 3,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Constant(u32),
    /// A word of the program's uniform storage.
    Uniform(u32),
    State(StateVector, u8),
    /// A component of an input slot, as `4 * slot + component`.
    Input(u16),
    /// The lanes whose results are wanted.
    Live,
    Unary(Unary),
    Binary(Binary),
    /// (condition, if true, if false)
    Select,
    /// (index, items...). An index out of range gives the last item.
    Pick,
    /// (x, y, z), with three results.
    Normalize,
    /// (coordinates..., reference if any, what the level needs...), with four results.
    Sample(Sampling),
    /// One result of a node that has several.
    Result(u8),
    /// (mask). Until the matching `EndGuard`, results are needed only in the mask's lanes.
    Guard,
    EndGuard,
    Loop,
    /// (first value, value in the next iteration), of the innermost open loop.
    Carried,
    /// (mask). Goes back to the matching `Loop` while a lane of the mask is set.
    Repeat,
    /// (mask), outside all guards and loops. Nothing after it is needed in the mask's lanes, but for derivatives.
    Discard,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Node {
    pub op: Op,
    pub args: Box<[Value]>,
}

/// One stage, ready for the executor's code generator.
pub struct Graph {
    pub nodes: Vec<Node>,
    /// For each node, whether it is the same in all lanes of a draw.
    pub uniform: Vec<bool>,
    /// Components of output slots, as `4 * slot + component`, and what they get.
    pub outputs: Vec<(usize, Value)>,
}
