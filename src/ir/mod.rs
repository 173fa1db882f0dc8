//! The scalar IR that shaders, texture lookups, blending and conversions of pixels are written in.
//!
//! It is in SSA form, and only `Discard`, `Store` and `Clear` have effects. A value is 32 bits a lane: a float, an integer, or a boolean
//! as all ones or all zeros. Branches become [`Op::Select`]s, so the only control flow is a guard, which
//! lets the executor skip work that no lane needs, and a loop with its carried values.

mod arithmetic;
mod bits;
mod builder;
mod functions;
pub mod liveness;
mod memory;
mod private;
mod sampling;
mod scalar;
mod simplify;
pub mod state;

pub use bits::ZERO_BYTE;
pub use builder::{Builder, MOST_OPERATIONS};
pub use memory::{ENTRY_BYTES, ENTRY_WORDS, Entry, FACES, LIMIT_WORD, MOST_FETCHED_BYTES, READABLE_BYTES};
pub use private::{PrivateMemory, ROW_WORDS};
pub use sampling::{ImageUnit, LodSource, Sampling, Target};
pub use scalar::evaluate;

use state::StateVector;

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
    Floor,
    Sqrt,
    IntToFloat,
    /// Towards zero. NaN and values out of range give `i32::MIN`.
    FloatToInt,
    /// The same, but to the nearest.
    RoundToInt,
    /// Of the low 16 bits, or with 1 of the high.
    HalfToFloat(u8),
    FloatToHalf,
    ShiftLeft(u8),
    ShiftRight(u8),
    ShiftRightSigned(u8),
    /// For each byte from the lowest, which one it takes, or [`ZERO_BYTE`].
    Bytes([u8; 4]),

    // `Builder::expand_unary` spells out the rest, which the executor does not have.
    Negate,
    InverseSqrt,
    Exp2,
    Log2,
    Sin,
    Cos,
    /// Raises to a whole power of 2 or more, by squaring.
    Power(u8),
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
    Less,
    LessEqual,
    Equal,
    NotEqual,
    IntAdd,
    IntSub,
    IntMul,
    IntMin,
    IntMax,
    UnsignedMin,
    IntLess,
    IntEqual,
    And,
    Or,
    Xor,
    /// The sum of the products of the signed 16-bit halves.
    Dot16,
    /// In each half, the rounded product with a signed fraction of 32768.
    Scale16,
    /// The first operand's low half and the second's high half.
    JoinHalves,
    /// A count of 32 or more, as an unsigned number, shifts all the bits out.
    ShiftLeft,
    ShiftRight,
    ShiftRightSigned,

    // `Builder::expand_binary` spells out the rest, which the executor does not have.
    /// The other operand if one is NaN.
    MinNumber,
    MaxNumber,
    Pow,
    /// Zero where the divisor is.
    IntDiv,
    UnsignedDiv,
}

/// A product and a sum of (a, b, c), rounded once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fused {
    /// `a * b + c`
    Add,
    /// `a * b - c`
    Sub,
    /// `c - a * b`
    SubFrom,
}

/// A list of words that is the same for a whole draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bank {
    /// What a shader computes from its uniforms.
    Shader,
    /// The values of the fixed-function state.
    State,
    /// The entries that describe images.
    Images,
}

/// Which lanes are known to use the same image.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Spread {
    /// All use the first face of this entry.
    Draw(u16),
    Quad,
    Lane,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Constant(u32),
    /// In a shader, a component of an input slot, as `4 * slot + component`. In a routine, a register.
    Input(u16),
    /// The lanes whose results are wanted.
    Live,
    Unary(Unary),
    Binary(Binary),
    /// (condition, if true, if false)
    Select,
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

    /// (byte offset), with this many words of the lane's private memory as results. It keeps its place in the order.
    Load(u8),
    /// (byte offset, one word or a row of them). It runs in all lanes, so those that must not store aim at the
    /// row that nothing reads.
    Store,
    /// Zeroes these rows of private memory, in all lanes.
    Clear {
        first: u32,
        rows: u32,
    },

    // Only in a shader.
    /// A word of the program's uniform storage.
    Uniform(u32),
    State(StateVector, u8),
    /// (row). One of the four words in a row of a uniform block, which has this many rows.
    BlockWord {
        block: u8,
        rows: u16,
        word: u8,
    },
    /// (index, items...). An index out of range gives the last item.
    Pick,
    /// (x, y, z), with three results.
    Normalize,
    /// (coordinates..., reference if any, what the level needs...), with four results.
    Sample(Sampling),

    // Only in a routine, which is what the executor runs.
    Word(Bank, u32),
    /// A word of the record of the vector's primitive.
    Record(u16),
    /// The window x (0) or y (1) of the lane's pixel, as a whole float.
    Pixel(u8),
    Fused(Fused),
    /// (a, b). In each quad, two picks from `a` then two from `b`; two bits a pick, lowest first.
    Shuffle(u8),
    /// Clamps four integers to bytes and joins them, the first lowest.
    PackBytes,
    /// (byte offset), with four results: words of `Bank::Shader`, which has at least this many.
    Table(u32),
    /// (byte offset), with four results: words of `Bank::Images`, which has at least this many entries.
    Describe(Spread, u16),
    /// (byte offset in an image, byte offset of its address in its entry unless `Spread::Draw`), with this
    /// many words as results.
    Fetch(Spread, u8),
    /// The same for `Spread::Draw` of this entry. It is worth testing whether one load serves each row of a block.
    FetchRows(u16, u8),
}

impl Op {
    /// How many `Result`s it can have. Zero if it is its own.
    pub fn result_count(self) -> usize {
        match self {
            Self::Normalize => 3,
            Self::Sample(_) | Self::Table(_) | Self::Describe(..) => 4,
            Self::Fetch(_, words) | Self::FetchRows(_, words) | Self::Load(words) => words.into(),
            _ => 0,
        }
    }

    /// Whether it is needed though nothing uses its result.
    pub fn has_effect(self) -> bool {
        matches!(self, Self::Discard | Self::Store | Self::Clear { .. })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Node {
    pub op: Op,
    pub args: Box<[Value]>,
}

/// A shader's stage, or a routine.
#[derive(Debug)]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// For each node, whether it is the same in all lanes of a draw.
    pub uniform: Vec<bool>,
    /// Numbered as `Op::Input` is, with what they get.
    pub outputs: Vec<(usize, Value)>,
    pub memory: PrivateMemory,
}
