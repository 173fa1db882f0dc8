//! The one place where errors are latched.

use super::Context;
use crate::gl::*;

/// An argument of a failed call, for its message.
#[derive(Clone, Copy, Debug)]
pub enum Argument {
    Enum(GLenum),
    Bits(GLbitfield),
    Float(f32),
    Number(f64),
    Pointer,
}

#[derive(Default)]
pub(super) struct Errors {
    latched: GLenum,
}

impl Context {
    #[cold]
    pub fn report(&mut self, error: GlError, _command: &'static str, _arguments: &[Argument]) {
        if self.errors.latched == GL_NO_ERROR {
            self.errors.latched = error.code;
        }
    }

    pub fn take_error(&mut self) -> GLenum {
        std::mem::take(&mut self.errors.latched)
    }
}
