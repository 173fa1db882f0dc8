//! When colours are clamped to 0..=1 (`ARB_color_buffer_float`).

use super::parameters::saturate;
use super::{Context, Dirty};
use crate::feature::Feature;
use crate::format::TexelFormat;
use crate::gl::*;
use crate::simd::Vec4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Clamping {
    Never,
    Always,
    FixedOnly,
}

crate::enums! {
    Clamping, "clamp is not a way to clamp" { GL_FALSE => Never, GL_TRUE => Always, GL_FIXED_ONLY_ARB => FixedOnly }
}

impl Clamping {
    /// For these colour buffers.
    pub fn applies(self, formats: impl IntoIterator<Item = TexelFormat>) -> bool {
        match self {
            Self::FixedOnly => formats.into_iter().all(|format| format.encoding().range().is_some()),
            _ => self == Self::Always,
        }
    }
}

pub(super) fn clamped_if(clamps: bool, color: Vec4) -> Vec4 {
    if clamps { color.map(saturate) } else { color }
}

impl Context {
    pub fn clamp_color(&mut self, target: GLenum, clamp: GLenum) -> GlResult {
        let clamping = Clamping::from_gl(clamp)?;
        match target {
            GL_CLAMP_VERTEX_COLOR_ARB => {
                self.set(Dirty::PIPELINE, |state| &mut state.lighting.clamping, clamping)
            }
            GL_CLAMP_FRAGMENT_COLOR_ARB => {
                self.set(Dirty::PIPELINE, |state| &mut state.color.clamping, clamping)
            }
            GL_CLAMP_READ_COLOR_ARB => {
                self.set(Dirty::NONE, |state| &mut state.color.read_clamping, clamping)
            }
            _ => Err(invalid_enum("target is not a kind of colour")),
        }
    }

    /// With no switch for it, only unsigned fractions are clamped, so that signed buffers take negative colours.
    pub(super) fn clamps_fragment_colors(&self, mut formats: impl Iterator<Item = TexelFormat>) -> bool {
        if self.has(Feature::Legacy) {
            return self.state.color.clamping.applies(formats);
        }
        formats.all(|format| format.encoding().range() == Some([0.0, 1.0]))
    }

    /// A colour of the fragment stages, as a query or a shader sees it. Only the compatibility profile clamps it.
    pub(super) fn as_used(&self, color: Vec4) -> Vec4 {
        let is_in_range = color.iter().all(|channel| (0.0..=1.0).contains(channel));
        if is_in_range || !self.has(Feature::Legacy) {
            return color;
        }
        clamped_if(self.state.color.clamping.applies(self.draw_formats()), color)
    }
}
