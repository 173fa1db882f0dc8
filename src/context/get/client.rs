//! The variables of vertex arrays, and `glGetPointerv`.

use super::variables;
use crate::context::Context;
use crate::context::arrays::Array;
use crate::context::buffers::name_of;
use crate::gl::*;
use crate::host::ClientOut;

/// The names of an array's properties, or `GL_NONE` for one that it lacks.
struct Properties {
    array: GLenum,
    size: GLenum,
    kind: GLenum,
    stride: GLenum,
    buffer: GLenum,
    pointer: GLenum,
}

#[rustfmt::skip]
const ARRAYS: [[GLenum; 6]; 8] = [
    [GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE,
        GL_VERTEX_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_POINTER],
    [GL_NORMAL_ARRAY, GL_NONE, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE,
        GL_NORMAL_ARRAY_BUFFER_BINDING, GL_NORMAL_ARRAY_POINTER],
    [GL_COLOR_ARRAY, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE,
        GL_COLOR_ARRAY_BUFFER_BINDING, GL_COLOR_ARRAY_POINTER],
    [GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_SIZE, GL_SECONDARY_COLOR_ARRAY_TYPE,
        GL_SECONDARY_COLOR_ARRAY_STRIDE, GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING, GL_SECONDARY_COLOR_ARRAY_POINTER],
    [GL_FOG_COORD_ARRAY, GL_NONE, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE,
        GL_FOG_COORD_ARRAY_BUFFER_BINDING, GL_FOG_COORD_ARRAY_POINTER],
    [GL_INDEX_ARRAY, GL_NONE, GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE,
        GL_INDEX_ARRAY_BUFFER_BINDING, GL_INDEX_ARRAY_POINTER],
    [GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_TYPE,
        GL_TEXTURE_COORD_ARRAY_STRIDE, GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING, GL_TEXTURE_COORD_ARRAY_POINTER],
    [GL_EDGE_FLAG_ARRAY, GL_NONE, GL_NONE, GL_EDGE_FLAG_ARRAY_STRIDE,
        GL_EDGE_FLAG_ARRAY_BUFFER_BINDING, GL_EDGE_FLAG_ARRAY_POINTER],
];

variables! {
    fn array_variable(gl, name) {
        GL_CLIENT_ACTIVE_TEXTURE => GL_TEXTURE0 + gl.arrays.client_active_texture as GLenum,
        GL_VERTEX_ARRAY_BINDING => gl.arrays.bound.name,
        GL_ELEMENT_ARRAY_BUFFER_BINDING => name_of(&gl.arrays.bound.elements),
        GL_PRIMITIVE_RESTART_INDEX | GL_PRIMITIVE_RESTART_INDEX_NV => gl.arrays.restart.index,
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => gl.arrays.locked[0],
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => gl.arrays.locked[1],
        // There is no weight array, and the counts of EXT_vertex_array are hints that nothing keeps.
        GL_WEIGHT_ARRAY_BUFFER_BINDING | GL_VERTEX_ARRAY_COUNT_EXT | GL_NORMAL_ARRAY_COUNT_EXT
            | GL_COLOR_ARRAY_COUNT_EXT | GL_INDEX_ARRAY_COUNT_EXT | GL_TEXTURE_COORD_ARRAY_COUNT_EXT
            | GL_EDGE_FLAG_ARRAY_COUNT_EXT => 0,
        1.. if gl.array_property(name).is_some() => gl.array_property(name)?,
    }
}

impl Context {
    fn named_arrays(&self) -> impl Iterator<Item = (Properties, Array<'_>)> {
        ARRAYS.into_iter().filter_map(|[array, size, kind, stride, buffer, pointer]| {
            let names = Properties { array, size, kind, stride, buffer, pointer };
            let slot = self.array_slot(names.array).ok()?;
            Some((names, self.arrays.bound.array(slot)))
        })
    }

    fn array_property(&self, name: GLenum) -> Option<GLuint> {
        self.named_arrays().find_map(|(names, array)| match name {
            _ if name == names.size => Some(array.attribute.format.size as GLuint),
            _ if name == names.kind => Some(array.attribute.format.kind),
            _ if name == names.stride => Some(array.attribute.stride as GLuint),
            _ => (name == names.buffer).then(|| name_of(&array.binding.buffer)),
        })
    }

    pub fn get_pointer(&self, name: GLenum, out: ClientOut<*mut GLvoid>) -> GlResult {
        let address = match name {
            GL_FEEDBACK_BUFFER_POINTER => self.capturing.feedback.start.address(),
            GL_SELECTION_BUFFER_POINTER => self.capturing.selection.start.address(),
            GL_DEBUG_CALLBACK_FUNCTION => self.debug.callback.addresses()[0],
            GL_DEBUG_CALLBACK_USER_PARAM => self.debug.callback.addresses()[1],
            _ => {
                let found = self.named_arrays().find(|(names, _)| names.pointer == name);
                found.ok_or(invalid_enum("pname is not a pointer"))?.1.binding.pointer.address()
            }
        };
        out.cast().set(0, address);
        Ok(())
    }
}
