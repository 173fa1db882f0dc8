//! The values of a command such as `glLight`, which has scalar and vector forms for several types.

use crate::gl::*;
use crate::simd::Vec4;

pub(super) const UNKNOWN_PARAMETER: GlError = invalid_enum("pname is not a parameter of this command");

/// Never empty.
#[derive(Clone, Copy)]
pub(super) struct Parameters<'a, T>(pub &'a [T]);

impl<T: Number> Parameters<'_, T> {
    #[inline]
    pub fn float(self) -> f32 {
        self.0[0].to_f32()
    }

    pub fn name(self) -> GLenum {
        self.0[0].to_f64() as i64 as GLenum
    }

    pub fn choice<E: Enum>(self) -> GlResult<E> {
        E::from_gl(self.name())
    }

    pub fn flag(self) -> bool {
        self.float() != 0.0
    }

    #[inline]
    pub fn within(self, range: std::ops::RangeInclusive<f32>, reason: &'static str) -> GlResult<f32> {
        require(range.contains(&self.float()), invalid_value(reason)).map(|()| self.float())
    }

    pub fn not_negative(self) -> GlResult<f32> {
        self.within(0.0..=f32::INFINITY, "the value is negative")
    }

    /// A scalar form with a vector's name is an error by the specification. Drivers pad it with zeros, and
    /// programs rely on that.
    #[inline]
    fn array<const N: usize>(self) -> [T; N] {
        std::array::from_fn(|index| self.0.get(index).copied().unwrap_or(T::zeroed()))
    }

    #[inline]
    pub fn vector<const N: usize>(self) -> [f32; N] {
        self.array().map(T::to_f32)
    }

    #[inline]
    pub fn color(self) -> Vec4 {
        self.array().map(T::normalized)
    }
}

/// Clamps to 0..=1. NaN becomes zero.
pub(super) fn saturate(value: f32) -> f32 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

/// Like [`saturate`].
pub(super) fn saturate_double(value: f64) -> f64 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}
