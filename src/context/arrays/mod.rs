//! Vertex arrays (OpenGL 2.1 §2.8), and the names and the binding of vertex array objects.

mod draws;
mod format;
mod indices;
mod object;
mod small_draws;
mod streams;

pub use draws::DrawCall;
use format::ArrayFormat;
pub(super) use object::{Array, VertexArray};

use super::Context;
use super::names::Names;
use crate::feature::Feature;
use crate::geometry::{Reading, Run};
use crate::gl::*;
use crate::host::{ClientOut, ClientPtr};
use crate::shader::attribute;
use crate::texture::MAX_UNITS;

#[derive(Clone, Copy, Default)]
pub(super) struct Restart {
    pub enabled: bool,
    pub index: GLuint,
    /// `GL_PRIMITIVE_RESTART_FIXED_INDEX`, which overrides the other two.
    pub has_fixed_index: bool,
}

impl Restart {
    /// The index that parts primitives, among indices of this size.
    pub fn index_for(self, index_bytes: usize) -> Option<u32> {
        if self.has_fixed_index {
            return Some(u32::MAX >> (32 - 8 * index_bytes));
        }
        self.enabled.then_some(self.index)
    }
}

#[derive(Default)]
pub(super) struct Arrays {
    pub restart: Restart,
    pub bound: Box<VertexArray>,
    pub client_active_texture: usize,
    /// The first and the count of `glLockArraysEXT`, which promises something that no draw relies on.
    pub locked: [GLint; 2],
    /// The others, number zero among them.
    pub unbound: Names<Box<VertexArray>>,
    /// A draw's runs and indices, while they are rearranged.
    pub scratch: (Vec<Run>, Vec<u32>),
}

#[inline(always)]
pub fn generic_slot(index: GLuint) -> GlResult<usize> {
    let slot = attribute::GENERIC + index as usize;
    require(slot < attribute::COUNT, invalid_value("index is not below GL_MAX_VERTEX_ATTRIBS")).map(|()| slot)
}

/// The texture coordinates, colour components, whether those are bytes, the normal, and the position's
/// components of an interleaved format (table 2.5).
fn interleaved_layout(format: GLenum) -> GlResult<(GLint, GLint, bool, bool, GLint)> {
    Ok(match format {
        GL_V2F => (0, 0, false, false, 2),
        GL_V3F => (0, 0, false, false, 3),
        GL_C4UB_V2F => (0, 4, true, false, 2),
        GL_C4UB_V3F => (0, 4, true, false, 3),
        GL_C3F_V3F => (0, 3, false, false, 3),
        GL_N3F_V3F => (0, 0, false, true, 3),
        GL_C4F_N3F_V3F => (0, 4, false, true, 3),
        GL_T2F_V3F => (2, 0, false, false, 3),
        GL_T4F_V4F => (4, 0, false, false, 4),
        GL_T2F_C4UB_V3F => (2, 4, true, false, 3),
        GL_T2F_C3F_V3F => (2, 3, false, false, 3),
        GL_T2F_N3F_V3F => (2, 0, false, true, 3),
        GL_T2F_C4F_N3F_V3F => (2, 4, false, true, 3),
        GL_T4F_C4F_N3F_V4F => (4, 4, false, true, 4),
        _ => return Err(invalid_enum("format is not an interleaved format")),
    })
}

impl Context {
    pub fn tex_coord_slot(&self) -> usize {
        attribute::TEX_COORD + self.arrays.client_active_texture
    }

    pub fn client_active_texture(&mut self, texture: GLenum) -> GlResult {
        let unit = texture.wrapping_sub(GL_TEXTURE0) as usize;
        require(unit < MAX_UNITS, invalid_enum("texture is not a unit with coordinates"))?;
        self.arrays.client_active_texture = unit;
        Ok(())
    }

    /// The slot of the array that a name such as `GL_COLOR_ARRAY` stands for.
    pub(super) fn array_slot(&self, array: GLenum) -> GlResult<usize> {
        Ok(match array {
            GL_VERTEX_ARRAY => attribute::POSITION,
            GL_NORMAL_ARRAY => attribute::NORMAL,
            GL_COLOR_ARRAY => attribute::COLOR,
            GL_SECONDARY_COLOR_ARRAY => attribute::SECONDARY,
            GL_FOG_COORD_ARRAY => attribute::FOG,
            GL_EDGE_FLAG_ARRAY => attribute::EDGE_FLAG,
            GL_INDEX_ARRAY => attribute::COLOR_INDEX,
            GL_TEXTURE_COORD_ARRAY => self.tex_coord_slot(),
            _ => return Err(invalid_enum("it is not a vertex array")),
        })
    }

    pub fn enable_array(&mut self, array: GLenum, enabled: bool) -> GlResult {
        match array {
            GL_PRIMITIVE_RESTART_NV => self.arrays.restart.enabled = enabled,
            _ => self.arrays.bound.attributes[self.array_slot(array)?].enabled = enabled,
        }
        Ok(())
    }

    pub fn bound_vertex_array(&mut self) -> &mut VertexArray {
        &mut self.arrays.bound
    }

    pub(super) fn require_vertex_array(&self) -> GlResult {
        require(
            self.arrays.bound.name != 0 || self.has(Feature::DefaultVertexArray),
            invalid_operation("the core profile needs a vertex array object"),
        )
    }

    /// For the commands that the core profile refuses without an object.
    pub fn required_vertex_array(&mut self) -> GlResult<&mut VertexArray> {
        self.require_vertex_array().map(|()| self.bound_vertex_array())
    }

    pub fn set_restart_index(&mut self, index: GLuint) -> GlResult {
        self.arrays.restart.index = index;
        Ok(())
    }

    pub fn array_pointer(
        &mut self,
        slot: usize,
        size: GLint,
        kind: GLenum,
        stride: GLsizei,
        pointer: ClientPtr,
    ) -> GlResult {
        let is_normalized = matches!(slot, attribute::NORMAL | attribute::COLOR | attribute::SECONDARY);
        let reading = if is_normalized { Reading::Normalized } else { Reading::Float };
        let format = ArrayFormat::new(&self.features, slot, size, kind, reading)?;
        self.arrays.bound.point(slot, format, stride, pointer, self.buffers.array.clone())
    }

    /// `normalized` is `None` for integers that stay so.
    pub fn generic_pointer(
        &mut self,
        index: GLuint,
        size: GLint,
        kind: GLenum,
        normalized: Option<bool>,
        stride: GLsizei,
        pointer: ClientPtr,
    ) -> GlResult {
        let slot = generic_slot(index)?;
        self.require_vertex_array()?;
        let may_be_anywhere = self.has(Feature::Legacy) || self.arrays.bound.name == 0 || pointer.is_null();
        require(
            may_be_anywhere || self.buffers.array.is_some(),
            invalid_operation("the array must be in a buffer"),
        )?;
        let reading = normalized.map_or(Reading::Integer, |normalized| {
            if normalized { Reading::Normalized } else { Reading::Float }
        });
        let format = ArrayFormat::new(&self.features, slot, size, kind, reading)?;
        self.arrays.bound.point(slot, format, stride, pointer, self.buffers.array.clone())
    }

    pub fn interleaved_arrays(&mut self, format: GLenum, stride: GLsizei, pointer: ClientPtr) -> GlResult {
        require(stride >= 0, invalid_value("stride is negative"))?;
        let (coordinates, channels, are_bytes, has_normal, dimensions) = interleaved_layout(format)?;
        let parts = [
            (self.tex_coord_slot(), coordinates, GL_FLOAT),
            (attribute::COLOR, channels, if are_bytes { GL_UNSIGNED_BYTE } else { GL_FLOAT }),
            (attribute::NORMAL, 3 * GLint::from(has_normal), GL_FLOAT),
            (attribute::POSITION, dimensions, GL_FLOAT),
        ];
        let bytes = |(_, size, kind): (usize, GLint, GLenum)| if kind == GL_FLOAT { 4 * size } else { size };
        let stride = if stride == 0 { parts.map(bytes).iter().sum() } else { stride };
        for slot in [attribute::SECONDARY, attribute::FOG, attribute::EDGE_FLAG, attribute::COLOR_INDEX] {
            self.arrays.bound.attributes[slot].enabled = false;
        }
        let mut offset = 0;
        for part @ (slot, size, kind) in parts {
            self.arrays.bound.attributes[slot].enabled = size > 0;
            if size > 0 {
                self.array_pointer(slot, size, kind, stride, pointer.skip_bytes(offset))?;
            }
            offset += bytes(part) as usize;
        }
        Ok(())
    }

    pub fn lock_arrays(&mut self, first: GLint, count: GLsizei) -> GlResult {
        require(first >= 0 && count > 0, invalid_value("first is negative or count is not positive"))?;
        require(self.arrays.locked[1] == 0, invalid_operation("the arrays are locked already"))?;
        self.arrays.locked = [first, count];
        Ok(())
    }

    pub fn unlock_arrays(&mut self) -> GlResult {
        require(
            std::mem::take(&mut self.arrays.locked)[1] != 0,
            invalid_operation("the arrays are not locked"),
        )
    }

    /// `convert` turns each value into the caller's type, and `current` each component of the current value.
    pub fn get_generic<T>(
        &self,
        index: GLuint,
        name: GLenum,
        out: ClientOut<T>,
        convert: fn(f64) -> T,
        current: fn(f32) -> T,
    ) -> GlResult {
        let slot = generic_slot(index)?;
        if name == GL_CURRENT_VERTEX_ATTRIB {
            require(
                index != 0 || !self.has(Feature::Legacy),
                invalid_operation("attribute 0 has no current value"),
            )?;
            out.write(self.state.current.attributes[attribute::generic(index as usize)].map(current));
        } else {
            out.set(0, convert(self.arrays.bound.property(slot, name)?));
        }
        Ok(())
    }

    pub fn get_generic_pointer(&self, index: GLuint, name: GLenum, out: ClientOut<*mut GLvoid>) -> GlResult {
        let slot = generic_slot(index)?;
        require(
            name == GL_VERTEX_ATTRIB_ARRAY_POINTER,
            invalid_enum("pname is not GL_VERTEX_ATTRIB_ARRAY_POINTER"),
        )?;
        out.cast().set(0, self.arrays.bound.array(slot).binding.pointer.address());
        Ok(())
    }

    pub fn gen_vertex_arrays(&mut self, count: GLsizei, names: ClientOut<GLuint>) -> GlResult {
        names.write(self.arrays.unbound.reserve(count)?);
        Ok(())
    }

    pub fn is_vertex_array(&self, name: GLuint) -> bool {
        name != 0 && (name == self.arrays.bound.name || self.arrays.unbound.get(name).is_some())
    }

    pub fn bind_vertex_array(&mut self, name: GLuint) -> GlResult {
        let Arrays { bound, unbound, .. } = &mut self.arrays;
        if name != bound.name {
            require(
                unbound.is_reserved(name),
                invalid_operation("the name did not come from glGenVertexArrays"),
            )?;
            let other =
                std::mem::replace(bound, unbound.take(name).unwrap_or_else(|| VertexArray::named(name)));
            unbound.insert(other.name, other);
        }
        Ok(())
    }

    pub fn delete_vertex_arrays(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("n is negative"))?;
        for &name in names.iter().filter(|name| **name != 0) {
            if name == self.arrays.bound.name {
                self.bind_vertex_array(0)?;
            }
            self.arrays.unbound.remove(name);
        }
        Ok(())
    }
}
