//! How a texture is sampled.

use crate::format::{BaseFormat, Swizzle};
use crate::ir::{Binary, Builder, Target, Value};
use crate::simd::{I32, Level, Mask, Vec4};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Filter {
    Nearest,
    Linear,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Wrap {
    Repeat,
    MirroredRepeat,
    Clamp,
    ClampToEdge,
    ClampToBorder,
}

/// In GL's order, where bit 0 means less, bit 1 equal and bit 2 greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Compare {
    Never,
    Less,
    Equal,
    LessEqual,
    Greater,
    NotEqual,
    GreaterEqual,
    Always,
}

/// Any `Compare` of values below 2^30, with no branch: the differences that pass are one interval, which
/// may wrap around, moved to the start of the signed range.
#[derive(Clone, Copy, Debug, Default)]
pub struct Comparison {
    shift: i32,
    end: i32,
}

impl Compare {
    pub fn opposite(self) -> Self {
        use Compare::*;
        [Always, GreaterEqual, NotEqual, Greater, LessEqual, Equal, Less, Never][self as usize]
    }

    pub fn of_floats(self, b: &Builder, left: Value, right: Value) -> Value {
        match self {
            Self::Never => Value::FALSE,
            Self::Less => b.less(left, right),
            Self::Equal => b.binary(Binary::Equal, left, right),
            Self::LessEqual => b.less_equal(left, right),
            Self::Greater => b.less(right, left),
            Self::NotEqual => b.binary(Binary::NotEqual, left, right),
            Self::GreaterEqual => b.less_equal(right, left),
            Self::Always => Value::TRUE,
        }
    }

    /// Of values that are not negative.
    pub fn of_integers(self, b: &Builder, left: Value, right: Value) -> Value {
        match self {
            Self::Never => Value::FALSE,
            Self::Less => b.int_less(left, right),
            Self::Equal => b.int_equal(left, right),
            Self::LessEqual => b.int_less(b.int_sub(left, b.int(1)), right),
            Self::Greater => b.int_less(right, left),
            Self::NotEqual => b.not(b.int_equal(left, right)),
            Self::GreaterEqual => b.int_less(right, b.int_add(left, b.int(1))),
            Self::Always => Value::TRUE,
        }
    }

    #[inline]
    pub fn comparison(self) -> Comparison {
        const FAR: i32 = 1 << 30;
        let (first, count) =
            [(0, 0), (-FAR, FAR), (0, 1), (-FAR, FAR + 1), (1, FAR), (1, -1), (0, FAR), (-FAR, i32::MIN)]
                [self as usize];
        Comparison { shift: i32::MIN.wrapping_sub(first), end: i32::MIN.wrapping_add(count) }
    }
}

impl Comparison {
    #[inline(always)]
    pub fn holds<S: Level>(self, left: I32<S>, right: I32<S>) -> Mask<S> {
        (left - (right - self.shift)).lt(self.end)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameters {
    pub magnify: Filter,
    pub minify: Filter,
    /// The filter between levels, if there is mipmapping.
    pub mipmap: Option<Filter>,
    pub wrap: [Wrap; 3],
    /// For a texture of integers, it has their bits.
    pub border_color: Vec4,
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub base_level: u32,
    pub max_level: u32,
    pub compare_enabled: bool,
    pub compare: Compare,
    /// Luminance, intensity, alpha or red.
    pub depth_mode: BaseFormat,
    pub swizzle: [Swizzle; 4],
    pub decodes_srgb: bool,
    pub max_anisotropy: f32,
    /// A cube map is filtered across its edges.
    pub is_seamless: bool,
    pub generates_mipmaps: bool,
    /// Kept only to be queried.
    pub priority: f32,
}

impl Parameters {
    /// Unlike `==`, it tells apart all borders of integers.
    pub fn is_same(&self, other: &Self) -> bool {
        self == other && self.border_color.map(f32::to_bits) == other.border_color.map(f32::to_bits)
    }

    /// Those of a sampler object, with what only a texture has taken from `own`.
    pub fn over(self, own: &Self) -> Self {
        let Self { base_level, max_level, depth_mode, swizzle, generates_mipmaps, priority, .. } = *own;
        Self { base_level, max_level, depth_mode, swizzle, generates_mipmaps, priority, ..self }
    }

    pub fn new(target: Target) -> Self {
        let rectangle = target == Target::Rectangle;
        Self {
            magnify: if target.is_multisampled() { Filter::Nearest } else { Filter::Linear },
            minify: if rectangle { Filter::Linear } else { Filter::Nearest },
            mipmap: target.has_levels().then_some(Filter::Linear),
            wrap: [if rectangle { Wrap::ClampToEdge } else { Wrap::Repeat }; 3],
            border_color: [0.0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            base_level: 0,
            max_level: 1000,
            compare_enabled: false,
            compare: Compare::LessEqual,
            depth_mode: BaseFormat::Luminance,
            swizzle: Swizzle::NONE,
            decodes_srgb: true,
            max_anisotropy: 1.0,
            is_seamless: false,
            generates_mipmaps: false,
            priority: 1.0,
        }
    }
}
