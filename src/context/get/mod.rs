//! `glGet*v`: each state variable is one row of a table (OpenGL 2.1 §6.1, §6.2).

mod client;
mod limits;
mod server;
mod value;

pub use value::{Normalized, Value};

use super::Context;
use super::fragment_operations::draw_buffer_index;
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
    pub fn indexed_variable(&mut self, name: GLenum, index: GLuint) -> GlResult<Value> {
        let (target, property) = match name {
            GL_BLEND => return self.is_enabled_indexed(name, index).map(Value::from),
            GL_COLOR_WRITEMASK => return Ok(self.state.color.write_masks[draw_buffer_index(index)?].into()),
            GL_SAMPLE_MASK_VALUE => {
                return require(index == 0, invalid_value("the mask has one word"))
                    .map(|()| self.state.multisample.mask.into());
            }
            GL_UNIFORM_BUFFER_BINDING..=GL_UNIFORM_BUFFER_SIZE => {
                (GL_UNIFORM_BUFFER, name - GL_UNIFORM_BUFFER_BINDING)
            }
            GL_TRANSFORM_FEEDBACK_BUFFER_BINDING => (GL_TRANSFORM_FEEDBACK_BUFFER, 0),
            GL_TRANSFORM_FEEDBACK_BUFFER_START => (GL_TRANSFORM_FEEDBACK_BUFFER, 1),
            GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => (GL_TRANSFORM_FEEDBACK_BUFFER, 2),
            _ => return Err(invalid_enum("target is not a state variable with an index")),
        };
        Ok(self.indexed_binding(target, index)?.properties()[property as usize].into())
    }

    pub fn variable(&mut self, name: GLenum) -> GlResult<Value> {
        if let Some(value) = self.coordinate_set_variable(name)? {
            return Ok(value);
        }
        // These lists are empty.
        if matches!(name, GL_SHADER_BINARY_FORMATS | GL_PROGRAM_BINARY_FORMATS) {
            return Ok([0u32; 0].into());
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
