//! The settings of the per-fragment stages.

use crate::simd::Vec4;
use crate::texture::Compare;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EnvMode {
    Replace,
    Modulate,
    Decal,
    Blend,
    Add,
    Combine,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineFunction {
    Replace,
    Modulate,
    Add,
    AddSigned,
    Interpolate,
    Subtract,
    Dot3Rgb,
    Dot3Rgba,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// The unit's own texture.
    Texture,
    Unit(u8),
    Constant,
    Primary,
    Previous,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Color,
    OneMinusColor,
    Alpha,
    OneMinusAlpha,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Combiner {
    pub function: CombineFunction,
    pub sources: [Source; 3],
    pub operands: [Operand; 3],
    /// The result is scaled by two to this power.
    pub shift: u8,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Environment {
    pub mode: EnvMode,
    pub color: Vec4,
    pub rgb: Combiner,
    pub alpha: Combiner,
}

impl Default for Environment {
    fn default() -> Self {
        let combiner = |operand| Combiner {
            function: CombineFunction::Modulate,
            sources: [Source::Texture, Source::Previous, Source::Constant],
            operands: [operand, operand, Operand::Alpha],
            shift: 0,
        };
        Self {
            mode: EnvMode::Modulate,
            color: [0.0; 4],
            rgb: combiner(Operand::Color),
            alpha: combiner(Operand::Alpha),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FogMode {
    Linear,
    Exp,
    Exp2,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fog {
    pub mode: FogMode,
    /// Clamped to 0..=1.
    pub color: Vec4,
    pub density: f32,
    pub start: f32,
    pub end: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StencilOp {
    Keep,
    Zero,
    Replace,
    Increment,
    Decrement,
    Invert,
    IncrementWrap,
    DecrementWrap,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StencilFace {
    pub compare: Compare,
    /// As given; clamped where it is used.
    pub reference: i32,
    pub value_mask: u32,
    pub write_mask: u32,
    pub on_fail: StencilOp,
    pub on_depth_fail: StencilOp,
    pub on_pass: StencilOp,
}

impl Default for StencilFace {
    fn default() -> Self {
        let keep = StencilOp::Keep;
        let (value_mask, write_mask) = (u32::MAX, u32::MAX);
        Self {
            compare: Compare::Always,
            reference: 0,
            value_mask,
            write_mask,
            on_fail: keep,
            on_depth_fail: keep,
            on_pass: keep,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlendFactor {
    Zero,
    One,
    SourceColor,
    OneMinusSourceColor,
    SourceAlpha,
    OneMinusSourceAlpha,
    DestinationColor,
    OneMinusDestinationColor,
    DestinationAlpha,
    OneMinusDestinationAlpha,
    ConstantColor,
    OneMinusConstantColor,
    ConstantAlpha,
    OneMinusConstantAlpha,
    SourceAlphaSaturate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlendEquation {
    Add,
    Subtract,
    ReverseSubtract,
    Min,
    Max,
    LogicOp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlendFunction {
    pub equation: BlendEquation,
    pub source: BlendFactor,
    pub destination: BlendFactor,
}

impl BlendFunction {
    pub const REPLACE: Self =
        Self { equation: BlendEquation::Add, source: BlendFactor::One, destination: BlendFactor::Zero };
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blend {
    pub rgb: BlendFunction,
    pub alpha: BlendFunction,
    /// Clamped to 0..=1.
    pub color: Vec4,
}

/// A truth table: the low four bits of the operation's GL constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LogicOp(pub u8);

impl LogicOp {
    pub const COPY: Self = Self(3);
}
