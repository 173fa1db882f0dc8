//! What sets the kinds of context apart. The command tables mark the commands that not all of them have.

mod constants;
mod es;
pub(super) mod es_formats;

use super::Context;
use crate::format::BaseFormat;
use crate::geometry::state::Mode;
use crate::gl::*;
use crate::host::settings;
use crate::shader::glsl::Dialects;
use crate::texture::{InternalFormat, Parameters, Target};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Profile {
    #[default]
    Compatibility,
    Core,
    /// OpenGL ES 3.0, which also serves programs that ask for 2.0.
    Es,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ContextKind {
    pub profile: Profile,
    pub is_forward_compatible: bool,
    pub is_debug: bool,
    /// Whether the program asked for robust buffer access. Every context has it, so this is only reported.
    pub is_robust: bool,
    /// Whether the program asked to lose the context on a reset. There are no resets, so this is only reported.
    pub notifies_reset: bool,
}

impl ContextKind {
    pub(super) fn flags(self) -> GLbitfield {
        GLbitfield::from(self.is_forward_compatible) * GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT
            + GLbitfield::from(self.is_debug) * GL_CONTEXT_FLAG_DEBUG_BIT
    }

    /// Whether signed normalized attributes are `Reading::Symmetric`.
    pub(super) fn keeps_zero(self) -> bool {
        self.profile == Profile::Es || super::gl_version() >= [4, 2]
    }

    #[inline]
    pub(super) fn has_primitive(self, mode: Mode) -> bool {
        match self.profile {
            Profile::Compatibility => true,
            Profile::Core => mode.topology().is_some(),
            Profile::Es => mode as GLenum <= GL_TRIANGLE_FAN,
        }
    }

    /// Whether a colour attachment can have this format.
    pub(super) fn renders_colors(self, format: InternalFormat) -> bool {
        super::textures::renders_colors(format)
            && (self.profile != Profile::Es || es_formats::renders_colors(format.texel))
    }

    /// Those of a new texture.
    pub(super) fn texture_parameters(self, target: Target) -> Parameters {
        let depth_mode =
            if self.profile == Profile::Compatibility { BaseFormat::Luminance } else { BaseFormat::Red };
        Parameters { depth_mode, ..Parameters::new(target) }
    }

    pub(super) fn dialects(self) -> Dialects {
        Dialects {
            highest_desktop: if self.profile == Profile::Es {
                0
            } else {
                super::strings::glsl_version().max(Dialects::default().highest_desktop)
            },
            has_compatibility: self.profile == Profile::Compatibility,
            lenient: settings().lenient_glsl,
        }
    }
}

impl Context {
    pub(super) fn adopt_kind(&mut self) {
        self.debug.enabled = self.kind.is_debug;
        self.state.point.sprite = !self.is_compatible();
        // OpenGL ES has no switches for these.
        let (is_es, state) = (self.is_es(), &mut self.state);
        [state.color.encodes_srgb, state.texture.is_seamless, state.point.size_from_program] = [is_es; 3];
    }

    #[inline(always)]
    pub fn is_es(&self) -> bool {
        self.kind.profile == Profile::Es
    }

    /// For a command that either OpenGL ES or desktop OpenGL lacks.
    #[inline(always)]
    pub fn require_es(&self, is_es: bool) -> GlResult {
        require(self.is_es() == is_es, invalid_operation("this kind of context does not have it"))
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
            match self.kind.profile {
                Profile::Compatibility => true,
                Profile::Core => !constants::is_removed(value),
                Profile::Es => constants::is_in_es(value),
            },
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
