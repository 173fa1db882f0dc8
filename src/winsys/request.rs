//! From what a program asks of a new context to what it gets.

use crate::context::{ContextKind, Profile, gl_version};
use crate::host::{complain, settings, version_exists};

#[derive(Clone, Copy)]
pub struct Request {
    pub version: [i32; 2],
    /// Desktop versions before 3.2 have none, whatever this says.
    pub profile: Profile,
    pub is_forward_compatible: bool,
    pub is_debug: bool,
    pub is_robust: bool,
    pub notifies_reset: bool,
}

pub enum Refusal {
    /// No OpenGL is like that.
    Impossible,
    NotOffered,
}

impl Request {
    pub fn new(profile: Profile) -> Self {
        Self {
            version: [1, 0],
            profile,
            is_forward_compatible: false,
            is_debug: false,
            is_robust: false,
            notifies_reset: false,
        }
    }

    pub fn has_profile(self) -> bool {
        self.version >= [3, 2]
    }

    fn kind(self, profile: Profile) -> ContextKind {
        let Self { is_debug, is_robust, notifies_reset, .. } = self;
        let is_forward_compatible = self.is_forward_compatible && profile != Profile::Es;
        ContextKind { profile, is_forward_compatible, is_debug, is_robust, notifies_reset }
    }

    pub fn grant(self) -> Result<ContextKind, Refusal> {
        let Self { version: version @ [major, minor], is_forward_compatible, .. } = self;
        if self.profile == Profile::Es {
            if matches!(version, [2 | 3, 0]) {
                return Ok(self.kind(Profile::Es));
            }
            if settings().errors {
                let line = format!(
                    "an OpenGL ES {major}.{minor} context was refused, as there are only 2.0 and 3.0"
                );
                complain(line.clone(), || line);
            }
            return Err(Refusal::NotOffered);
        }
        if !version_exists(version) || is_forward_compatible && major < 3 {
            return Err(Refusal::Impossible);
        }
        // What is forward-compatible lacks all that the core profile lacks.
        let profile = match self.has_profile() {
            _ if is_forward_compatible => Profile::Core,
            true => self.profile,
            false => Profile::Compatibility,
        };
        let offered @ [own_major, own_minor] = gl_version().map(i32::from);
        if version <= offered {
            return Ok(self.kind(profile));
        }
        if settings().errors {
            let name = if profile == Profile::Core { "core" } else { "compatibility" };
            let line = format!(
                "an OpenGL {major}.{minor} {name} context was refused, as the version is {own_major}.{own_minor}; \
                 --gl-version {major}.{minor} (FERROGL_GL_VERSION) claims that version"
            );
            complain(line.clone(), || line);
        }
        Err(Refusal::NotOffered)
    }
}
