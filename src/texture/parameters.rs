//! How a texture is sampled.

use crate::framebuffer::BaseFormat;
use crate::simd::{I32, Level, Mask, Vec4};

/// In rising order of precedence, for a unit with several enabled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    D1,
    D2,
    Rectangle,
    D3,
    Cube,
}

impl Target {
    pub const ALL: [Self; 5] = [Self::D1, Self::D2, Self::Rectangle, Self::D3, Self::Cube];

    /// Of its images.
    #[inline]
    pub fn dimensions(self) -> usize {
        match self {
            Self::D1 => 1,
            Self::D3 => 3,
            _ => 2,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter {
    Nearest,
    Linear,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wrap {
    Repeat,
    MirroredRepeat,
    Clamp,
    ClampToEdge,
    ClampToBorder,
}

/// In GL's order, where bit 0 means less, bit 1 equal and bit 2 greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    pub border_color: Vec4,
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub base_level: u32,
    pub max_level: u32,
    pub compare_enabled: bool,
    pub compare: Compare,
    /// Luminance, intensity or alpha.
    pub depth_mode: BaseFormat,
    pub max_anisotropy: f32,
    pub generates_mipmaps: bool,
    /// Kept only to be queried.
    pub priority: f32,
}

impl Parameters {
    pub fn new(target: Target) -> Self {
        let rectangle = target == Target::Rectangle;
        Self {
            magnify: Filter::Linear,
            minify: if rectangle { Filter::Linear } else { Filter::Nearest },
            mipmap: (!rectangle).then_some(Filter::Linear),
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
            max_anisotropy: 1.0,
            generates_mipmaps: false,
            priority: 1.0,
        }
    }
}
