//! OpenGL's C vocabulary: its types, constants and errors.

mod constants;
mod enums;

use std::ffi::{c_char, c_void};

pub use constants::*;
pub use enums::{Enum, constant_name, index_from, is_second};

use crate::host::{BoundedOut, OutOfMemory};

pub type GLenum = u32;
pub type GLboolean = u8;
pub type GLbitfield = u32;
pub type GLvoid = c_void;
pub type GLbyte = i8;
pub type GLubyte = u8;
pub type GLshort = i16;
pub type GLushort = u16;
pub type GLint = i32;
pub type GLuint = u32;
pub type GLsizei = i32;
pub type GLfloat = f32;
pub type GLclampf = f32;
pub type GLdouble = f64;
pub type GLclampd = f64;
pub type GLchar = c_char;
pub type GLintptr = isize;
pub type GLsizeiptr = isize;
pub type GLint64 = i64;
pub type GLuint64 = u64;
pub type GLsync = *mut __GLsync;
pub type GLDEBUGPROC =
    Option<unsafe extern "C" fn(GLenum, GLenum, GLuint, GLenum, GLsizei, *const GLchar, *const c_void)>;

#[allow(non_camel_case_types)]
pub struct __GLsync;

/// An error code and why it was raised, such as "width is negative".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GlError {
    pub code: GLenum,
    pub reason: &'static str,
}

pub type GlResult<T = ()> = Result<T, GlError>;

pub const fn invalid_enum(reason: &'static str) -> GlError {
    GlError { code: GL_INVALID_ENUM, reason }
}

pub const fn invalid_value(reason: &'static str) -> GlError {
    GlError { code: GL_INVALID_VALUE, reason }
}

pub const fn invalid_operation(reason: &'static str) -> GlError {
    GlError { code: GL_INVALID_OPERATION, reason }
}

pub const fn stack_overflow(reason: &'static str) -> GlError {
    GlError { code: GL_STACK_OVERFLOW, reason }
}

pub const fn stack_underflow(reason: &'static str) -> GlError {
    GlError { code: GL_STACK_UNDERFLOW, reason }
}

/// Fails with `error` unless `condition` holds.
#[inline]
pub fn require(condition: bool, error: GlError) -> GlResult {
    if condition { Ok(()) } else { Err(error) }
}

/// For the commands of `KHR_robustness`, which write nothing unless all of it fits.
pub fn require_room<T>(out: &BoundedOut<T>, bytes: usize) -> GlResult {
    require(bytes <= out.room, invalid_operation("bufSize is too small"))
}

impl From<OutOfMemory> for GlError {
    fn from(_: OutOfMemory) -> Self {
        Self { code: GL_OUT_OF_MEMORY, reason: "there is not enough memory" }
    }
}

/// A type of the typed command families.
pub trait Number: bytemuck::Pod + Send + Sync {
    fn to_f64(self) -> f64;
    fn to_f32(self) -> f32;
    /// As a colour or normal: integers map onto 0..=1 or -1..=1 (OpenGL 2.1 table 2.9).
    fn normalized(self) -> f32;
}

macro_rules! numbers {
    ($($type:ty: |$value:ident| $normalized:expr;)*) => {$(
        impl Number for $type {
            #[inline(always)]
            fn to_f64(self) -> f64 {
                self as f64
            }
            #[inline(always)]
            fn to_f32(self) -> f32 {
                self as f32
            }
            #[inline(always)]
            fn normalized(self) -> f32 {
                let $value = self;
                $normalized
            }
        }
    )*};
}

numbers! {
    u8: |value| f32::from(value) / 255.0;
    u16: |value| f32::from(value) / 65535.0;
    u32: |value| (f64::from(value) / 4_294_967_295.0) as f32;
    i8: |value| (2.0 * f32::from(value) + 1.0) / 255.0;
    i16: |value| (2.0 * f32::from(value) + 1.0) / 65535.0;
    i32: |value| ((2.0 * f64::from(value) + 1.0) / 4_294_967_295.0) as f32;
    f32: |value| value;
    f64: |value| value as f32;
}
