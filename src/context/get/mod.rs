//! `glGet*v`: each state variable is one row of a table (OpenGL 2.1 §6.1, §6.2).

mod client;
mod limits;
mod server;
mod value;

pub use value::{Normalized, Value};

use super::Context;
use crate::gl::*;

/// Makes a method that gives a variable's value by name. `?` on an `Option` makes the name unknown.
macro_rules! variables {
    (fn $table:ident($gl:pat_param $(, $name:ident)?) { $($names:pat $(if $guard:expr)? => $value:expr,)* }) => {
        impl $crate::context::Context {
            pub(in $crate::context) fn $table(&self, name: $crate::gl::GLenum) -> Option<$crate::context::get::Value> {
                let $gl = self;
                $(let $name = name;)?
                match name {
                    $($names $(if $guard)? => Some($value.into()),)*
                    _ => None,
                }
            }
        }
    };
}
pub(super) use variables;

const TABLES: &[fn(&Context, GLenum) -> Option<Value>] = &[
    Context::vertex_variable,
    Context::fragment_variable,
    Context::object_variable,
    Context::array_variable,
    Context::limit,
    Context::texture_variable,
    Context::framebuffer_variable,
    Context::pixel_variable,
];

impl Context {
    pub fn variable(&mut self, name: GLenum) -> GlResult<Value> {
        if let Some(value) = self.coordinate_set_variable(name)? {
            return Ok(value);
        }
        if let Some(value) = TABLES.iter().find_map(|table| table(self, name)) {
            return Ok(value);
        }
        self.is_enabled(name).map(Value::from).map_err(|error| match error.code {
            GL_INVALID_ENUM => invalid_enum("pname is not a state variable"),
            _ => error,
        })
    }
}
