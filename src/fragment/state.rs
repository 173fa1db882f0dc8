//! The settings of the per-fragment stages.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use super::overdraw::Overdraw;
use crate::format::TexelFormat;
use crate::framebuffer::{Layout, MAX_DRAW_BUFFERS};
use crate::simd::Vec4;
use crate::texture::{Compare, Target};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EnvMode {
    Replace,
    Modulate,
    Decal,
    Blend,
    Add,
    Combine,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CombinerSource {
    /// The unit's own texture.
    Texture,
    Unit(u8),
    Constant,
    Primary,
    Previous,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    Color,
    OneMinusColor,
    Alpha,
    OneMinusAlpha,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Combiner {
    pub function: CombineFunction,
    pub sources: [CombinerSource; 3],
    pub operands: [Operand; 3],
    /// The result is scaled by two to this power.
    pub shift: u8,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TexEnv {
    pub mode: EnvMode,
    pub color: Vec4,
    pub rgb: Combiner,
    pub alpha: Combiner,
}

impl Default for TexEnv {
    fn default() -> Self {
        let combiner = |operand| Combiner {
            function: CombineFunction::Modulate,
            sources: [CombinerSource::Texture, CombinerSource::Previous, CombinerSource::Constant],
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FogMode {
    Linear,
    Exp,
    Exp2,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fog {
    pub mode: FogMode,
    pub color: Vec4,
    pub density: f32,
    pub start: f32,
    pub end: f32,
}

impl Fog {
    /// The scale and the offset that take a distance to what is left of the colour, for `Linear`, and else to
    /// minus the thickness in powers of two.
    pub(super) fn terms(&self) -> [f32; 2] {
        let scale = if self.start == self.end { 1.0 } else { 1.0 / (self.end - self.start) };
        if self.mode == FogMode::Linear {
            [-scale, self.end * scale]
        } else {
            [self.density * -std::f32::consts::LOG2_E, 0.0]
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    // Those of a shader's second colour come last.
    SecondColor,
    OneMinusSecondColor,
    SecondAlpha,
    OneMinusSecondAlpha,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BlendEquation {
    Add,
    Subtract,
    ReverseSubtract,
    Min,
    Max,
    LogicOp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    pub color: Vec4,
}

impl Blend {
    pub fn has_two_sources(&self) -> bool {
        let factors = [self.rgb.source, self.rgb.destination, self.alpha.source, self.alpha.destination];
        factors.into_iter().any(|factor| factor as u8 >= BlendFactor::SecondColor as u8)
    }
}

/// A truth table: the low four bits of the operation's GL constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LogicOp(pub u8);

impl LogicOp {
    pub const COPY: Self = Self(3);
}

/// An enabled texture unit, with its environment expressed as combiners.
#[derive(Clone, Debug)]
pub struct TextureStage {
    pub unit: usize,
    pub target: Target,
    pub color: Vec4,
    pub rgb: Combiner,
    pub alpha: Combiner,
    pub lod_bias: f32,
    /// It just multiplies the previous colour by its texture.
    pub only_modulates: bool,
    /// See `Complete::is_narrow`.
    pub has_narrow_texture: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct DepthTest {
    pub compare: Compare,
    pub write: bool,
}

/// The depths that can be written.
#[derive(Clone, Copy, Debug, Default)]
pub struct DepthRange {
    /// The least and the greatest, in units of the depth buffer.
    pub bounds: [f32; 2],
    pub is_float: bool,
}

/// What multisampling does to coverage.
#[derive(Clone, Copy, Debug, Default)]
pub struct Coverage {
    pub from_alpha: bool,
    pub alpha_to_one: bool,
    /// A bit for each sample that `glSampleCoverage` or the sample mask turns off.
    pub dropped_samples: u8,
}

/// GL's state, as far as it concerns a fragment. What is off is `None`.
#[derive(Clone, Debug, Default)]
pub struct FragmentState {
    /// A draw buffer is sRGB here only if its colours are to be encoded.
    pub layout: Layout,
    /// Coverage is decided for each sample.
    pub multisampled: bool,
    pub coverage: Coverage,
    pub polygon_stipple: Option<Box<[u32; 32]>>,
    /// The pattern and its repeat count.
    pub line_stipple: Option<(u16, i32)>,
    /// Primitives may carry smoothing.
    pub smooths: bool,
    /// Of the image that gives the colours or the depths.
    pub image: Option<TexelFormat>,
    pub stages: Vec<TextureStage>,
    pub color_sum: bool,
    pub fog: Option<Fog>,
    /// Colours stay in 0..=1 on the way, as those in this state do then.
    pub clamps_colors: bool,
    /// So do those that come from the vertices.
    pub has_clamped_inputs: bool,
    pub alpha_test: Option<(Compare, f32)>,
    pub stencil: Option<[StencilFace; 2]>,
    pub depth: Option<DepthTest>,
    pub depth_range: DepthRange,
    pub blend: Option<Blend>,
    /// A bit for each draw buffer that `blend` is for.
    pub blended_buffers: u8,
    pub logic_op: Option<LogicOp>,
    pub dither: bool,
    /// By draw buffer.
    pub write_masks: [[bool; 4]; MAX_DRAW_BUFFERS],
    /// Where an occlusion query wants the number of samples that pass.
    pub sample_counter: Option<Arc<AtomicU64>>,
    pub overdraw: Option<Arc<Overdraw>>,
    /// The diagnostics want the tile's counts.
    pub is_watched: bool,
    /// Take the general tests and compute in floats, whatever the rest is.
    pub exact: bool,
}

impl FragmentState {
    /// Whether the tile's counts are kept.
    #[inline]
    pub fn counts(&self) -> bool {
        self.is_watched || self.sample_counter.is_some() || self.overdraw.is_some()
    }

    pub fn writes_stencil(&self) -> bool {
        let changes =
            |face: &StencilFace| [face.on_fail, face.on_depth_fail, face.on_pass] != [StencilOp::Keep; 3];
        self.stencil.iter().flatten().any(|face| face.write_mask & 0xff != 0 && changes(face))
    }

    #[inline]
    pub fn blend_of(&self, buffer: usize) -> Option<&Blend> {
        self.blend.as_ref().filter(|_| self.blended_buffers >> buffer & 1 != 0)
    }

    /// The draw buffers that exist.
    pub(super) fn formats(&self) -> impl Iterator<Item = (usize, TexelFormat)> {
        self.layout.colors.iter().enumerate().filter_map(|(buffer, format)| Some((buffer, (*format)?)))
    }
}
