//! What sets compatibility, core and OpenGL ES contexts apart.

mod constants;
mod table;

pub use constants::Parameter;
use table::ROWS;
pub use table::{Feature, Profile};

use crate::gl::*;

/// The features of one kind of context.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Features([u64; ROWS.len().div_ceil(64)]);

impl Features {
    pub fn of(profile: Profile, [major, minor]: [u8; 2]) -> Self {
        let version = major.saturating_mul(10).saturating_add(minor);
        let mut features = Self([0; _]);
        // Extensions come first in the table, so they are known when a feature asks for them.
        for row in ROWS {
            let is_in_version = row.since[profile as usize].is_some_and(|since| since <= version);
            if is_in_version || row.also_with.iter().any(|extension| features.has(*extension)) {
                features.0[row.feature as usize / 64] |= 1 << (row.feature as usize % 64);
            }
        }
        features
    }

    #[inline(always)]
    pub fn has(&self, feature: Feature) -> bool {
        self.0[feature as usize / 64] >> (feature as usize % 64) & 1 != 0
    }

    /// The names of the extensions, in the table's order.
    pub fn extensions(&self) -> impl Iterator<Item = &'static str> {
        ROWS.iter().filter(|row| self.has(row.feature)).filter_map(|row| row.name)
    }

    /// For a command that belongs to `feature`.
    #[inline(always)]
    pub fn check_command(&self, feature: Feature) -> GlResult {
        require(self.has(feature), invalid_operation("this kind of context does not have the command"))
    }

    /// Whether the context has this constant. A command still has to refuse those that no context has.
    #[inline]
    pub fn allows(&self, parameter: Parameter, constant: GLenum) -> bool {
        parameter.feature_of(constant).is_none_or(|feature| self.has(feature))
    }

    #[inline]
    pub fn check_constant(&self, parameter: Parameter, constant: GLenum) -> GlResult {
        require(
            self.allows(parameter, constant),
            invalid_enum("this kind of context does not have the constant"),
        )
    }
}

impl Feature {
    /// Such as `GL_ARB_multitexture`, if it is an extension.
    pub fn name(self) -> Option<&'static str> {
        ROWS[self as usize].name
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_feature_comes_with_a_version_or_an_extension() {
        assert!(!Features::of(Profile::Es, [3, 0]).has(Feature::GeometryShaders));
        assert!(Features::of(Profile::Es, [3, 2]).has(Feature::GeometryShaders));
        assert!(Features::of(Profile::Es, [3, 0]).has(Feature::BorderClamp));
        assert!(Features::of(Profile::Es1, [1, 1]).has(Feature::FixedFunction));
        assert!(!Features::of(Profile::Core, [4, 6]).has(Feature::FixedFunction));
    }

    #[test]
    fn a_constant_is_judged_by_its_parameter() {
        let core = Features::of(Profile::Core, [3, 3]);
        assert!(core.allows(Parameter::TextureTarget, GL_TEXTURE_2D));
        assert!(!core.allows(Parameter::Capability, GL_TEXTURE_2D));
    }

    #[test]
    fn the_core_profile_has_no_extension_that_the_compatibility_profile_lacks() {
        let compatibility = Features::of(Profile::Compatibility, [3, 3]);
        let core = Features::of(Profile::Core, [3, 3]);
        assert!(core.extensions().all(|name| compatibility.extensions().any(|own| own == name)));
    }
}
