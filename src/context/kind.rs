//! What a context was asked to be, and what follows from its features.

use super::Context;
use crate::feature::{Feature, Features, Profile};
use crate::gl::*;
use crate::host::settings;
use crate::shader::glsl::Dialects;

/// The highest versions of which everything is there.
const DESKTOP_VERSION: [u8; 2] = [3, 3];
const ES_VERSION: [u8; 2] = [3, 0];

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

/// The version that desktop contexts report, and the highest that they can be asked for.
pub fn gl_version() -> [u8; 2] {
    settings().version.unwrap_or(DESKTOP_VERSION)
}

/// The GLSL of a desktop version, as `#version` names it.
pub(super) fn glsl_version(version: [u8; 2]) -> u32 {
    match version.map(u32::from) {
        [..3, _] => 120,
        [3, minor @ ..3] => 130 + 10 * minor,
        [major, minor] => 100 * major + 10 * minor,
    }
}

impl ContextKind {
    /// The version that it reports.
    pub(super) fn version(self) -> [u8; 2] {
        match self.profile {
            Profile::Compatibility | Profile::Core => gl_version(),
            Profile::Es1 => [1, 1],
            Profile::Es => ES_VERSION,
        }
    }

    /// Claiming an earlier version takes nothing away, as programs use what they find an address for.
    fn working_version(self) -> [u8; 2] {
        match self.profile {
            Profile::Compatibility | Profile::Core => self.version().max(DESKTOP_VERSION),
            Profile::Es1 | Profile::Es => self.version(),
        }
    }

    pub(super) fn features(self) -> Features {
        Features::of(self.profile, self.working_version())
    }

    pub(super) fn flags(self) -> GLbitfield {
        GLbitfield::from(self.is_forward_compatible) * GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT
            + GLbitfield::from(self.is_debug) * GL_CONTEXT_FLAG_DEBUG_BIT
            + GLbitfield::from(self.is_robust) * GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT_ARB
    }
}

impl Context {
    #[inline(always)]
    pub fn has(&self, feature: Feature) -> bool {
        self.features.has(feature)
    }

    /// What a kind of context has no switch for is always on.
    pub(super) fn adopt_kind(&mut self) {
        self.debug.enabled = self.kind.is_debug;
        self.state.point.sprite = !self.has(Feature::FixedFunction);
        self.state.point.size_from_program = !self.has(Feature::ClassicRaster);
        self.state.color.encodes_srgb = !self.has(Feature::SrgbSwitch);
        self.state.texture.is_seamless = self.has(Feature::AlwaysSeamless);
    }

    pub(super) fn dialects(&self) -> Dialects {
        Dialects {
            highest_desktop: if self.has(Feature::Desktop) {
                glsl_version(self.kind.working_version())
            } else {
                0
            },
            context: self.features,
            lenient: settings().lenient_glsl,
        }
    }

    /// For a command that has no other way to fail.
    #[cold]
    pub fn refuse_command(&mut self, feature: Feature, command: &'static str) {
        if let Err(error) = self.features.check_command(feature) {
            self.report(error, command, &[]);
        }
    }

    /// Before a name is bound. `is_reserved` says whether it came from a `glGen*` command.
    pub(super) fn check_name(&self, name: GLuint, is_reserved: impl FnOnce() -> bool) -> GlResult {
        require(
            name == 0 || self.has(Feature::UngeneratedNames) || is_reserved(),
            invalid_operation("the core profile takes only names that were generated"),
        )
    }
}
