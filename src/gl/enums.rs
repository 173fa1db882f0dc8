//! Conversions between `GLenum` and the pipeline's typed enums.

use super::*;

pub trait Enum: Copy {
    fn from_gl(name: GLenum) -> GlResult<Self>;
    fn to_gl(self) -> GLenum;
}

/// Implements [`Enum`] from a reason for `GL_INVALID_ENUM` and a list of constants and variants.
#[macro_export]
macro_rules! enums {
    ($($type:ty, $reason:literal { $($name:ident $(| $alias:ident)* => $variant:ident),* $(,)? })*) => {$(
        impl $crate::gl::Enum for $type {
            #[inline]
            fn from_gl(name: $crate::gl::GLenum) -> $crate::gl::GlResult<Self> {
                match name {
                    $($crate::gl::$name $(| $crate::gl::$alias)* => Ok(Self::$variant),)*
                    _ => Err($crate::gl::invalid_enum($reason)),
                }
            }

            fn to_gl(self) -> $crate::gl::GLenum {
                match self {
                    $(Self::$variant => $crate::gl::$name,)*
                }
            }
        }
    )*};
}

/// Which of the `count` constants from `first` on `name` is, as with `GL_LIGHT0`.
#[inline]
pub fn index_from(first: GLenum, count: usize, name: GLenum) -> Option<usize> {
    Some(name.wrapping_sub(first) as usize).filter(|index| *index < count)
}

/// Whether `name` is the second of two choices.
pub fn is_second(name: GLenum, [first, second]: [GLenum; 2], reason: &'static str) -> GlResult<bool> {
    require(name == first || name == second, invalid_enum(reason)).map(|()| name == second)
}

/// The name of a constant, for messages. Small values have too many names to pick one.
pub fn constant_name(value: GLenum) -> Option<&'static str> {
    let ending = format!(": GLenum = {value:#06X};");
    let lines = include_str!("constants.rs").lines();
    let mut names = lines.filter_map(|line| line.strip_suffix(&ending)?.strip_prefix("pub const "));
    names.find(|name| value > GL_POLYGON && !name.contains("_BIT") || name.ends_with("_BITS"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn constants_have_names() {
        assert_eq!(constant_name(GL_TEXTURE_2D), Some("GL_TEXTURE_2D"));
        assert_eq!(constant_name(GL_LIGHT0), Some("GL_LIGHT0"));
        assert_eq!(constant_name(GL_DEPTH_BITS), Some("GL_DEPTH_BITS"));
        assert_eq!(constant_name(GL_ONE), None);
        assert_eq!(constant_name(0xdead), None);
    }
}
