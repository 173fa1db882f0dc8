//! The one place where errors are latched and described.

use std::fmt;

use super::Context;
use crate::gl::*;
use crate::host::{complain, settings};

/// An argument of a failed call, for its message.
#[derive(Clone, Copy, Debug)]
pub enum Argument {
    Enum(GLenum),
    Bits(GLbitfield),
    Float(f32),
    Number(f64),
    Pointer,
}

impl fmt::Display for Argument {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Enum(value) => match constant_name(value) {
                Some(name) => out.write_str(name),
                None => write!(out, "{value:#06x}"),
            },
            Self::Bits(bits) => write!(out, "{bits:#x}"),
            Self::Float(value) => write!(out, "{value}"),
            Self::Number(value) => write!(out, "{value}"),
            Self::Pointer => out.write_str("..."),
        }
    }
}

/// Such as `glViewport(0, 0, -1, 480): GL_INVALID_VALUE: width is negative`.
fn describe(error: GlError, command: &str, arguments: &[Argument]) -> String {
    let arguments: Vec<_> = arguments.iter().map(Argument::to_string).collect();
    format!("{command}({}): {}: {}", arguments.join(", "), Argument::Enum(error.code), error.reason)
}

#[derive(Default)]
pub(super) struct Errors {
    latched: GLenum,
}

impl Context {
    #[cold]
    pub fn report(&mut self, error: GlError, command: &'static str, arguments: &[Argument]) {
        if self.errors.latched == GL_NO_ERROR {
            self.errors.latched = error.code;
        }
        if settings().errors {
            // Numbers may differ in every frame, while another constant is another mistake.
            let constants: Vec<_> =
                arguments.iter().filter(|argument| matches!(argument, Argument::Enum(_))).collect();
            complain(format!("{command} {constants:?} {}", error.reason), || {
                describe(error, command, arguments)
            });
        }
        if self.debug.enabled {
            self.send_error_message(error.code, describe(error, command, arguments));
        }
    }

    pub fn take_error(&mut self) -> GLenum {
        self.check_passes().unwrap_or_else(|error| self.report(error, "an earlier command", &[]));
        std::mem::take(&mut self.errors.latched)
    }
}
