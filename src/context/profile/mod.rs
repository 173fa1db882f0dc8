//! What sets the kinds of context apart. The command tables mark the commands that not all of them have.

mod constants;

use super::Context;
use crate::format::BaseFormat;
use crate::gl::*;
use crate::host::settings;
use crate::shader::glsl::Dialects;
use crate::texture::{Parameters, Target};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Profile {
    #[default]
    Compatibility,
    Core,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ContextKind {
    pub profile: Profile,
    pub is_forward_compatible: bool,
    pub is_debug: bool,
}

impl ContextKind {
    pub(super) fn flags(self) -> GLbitfield {
        GLbitfield::from(self.is_forward_compatible) * GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT
            + GLbitfield::from(self.is_debug) * GL_CONTEXT_FLAG_DEBUG_BIT
    }

    /// Whether signed normalized attributes are `Reading::Symmetric`.
    pub(super) fn keeps_zero(self) -> bool {
        super::gl_version() >= [4, 2]
    }

    /// Those of a new texture.
    pub(super) fn texture_parameters(self, target: Target) -> Parameters {
        let depth_mode =
            if self.profile == Profile::Compatibility { BaseFormat::Luminance } else { BaseFormat::Red };
        Parameters { depth_mode, ..Parameters::new(target) }
    }

    pub(super) fn dialects(self) -> Dialects {
        Dialects {
            highest_desktop: super::strings::glsl_version().max(Dialects::default().highest_desktop),
            has_compatibility: self.profile == Profile::Compatibility,
            lenient: settings().lenient_glsl,
        }
    }
}

impl Context {
    pub(super) fn adopt_kind(&mut self) {
        self.debug.enabled = self.kind.is_debug;
        self.state.point.sprite = !self.is_compatible();
    }

    #[inline(always)]
    pub fn is_compatible(&self) -> bool {
        self.kind.profile == Profile::Compatibility
    }

    #[inline(always)]
    pub fn require_compatibility(&self) -> GlResult {
        require(self.is_compatible(), invalid_operation("only the compatibility profile has it"))
    }

    /// For a command that has no other way to fail.
    #[cold]
    pub fn refuse_legacy_command(&mut self, command: &'static str) {
        if let Err(error) = self.require_compatibility() {
            self.report(error, command, &[]);
        }
    }

    /// Every `GLenum` that a command takes passes through here.
    #[inline(always)]
    pub fn check_constant(&self, value: GLenum) -> GlResult {
        require(
            self.is_compatible() || !constants::is_removed(value),
            invalid_enum("a constant is not part of this profile"),
        )
    }

    /// Before a name is bound. `is_reserved` says whether it came from a `glGen*` command.
    pub(super) fn check_name(&self, name: GLuint, is_reserved: impl FnOnce() -> bool) -> GlResult {
        require(
            name == 0 || self.kind.profile != Profile::Core || is_reserved(),
            invalid_operation("the core profile takes only names that were generated"),
        )
    }
}
