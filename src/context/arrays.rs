//! Vertex arrays and vertex array objects (OpenGL 2.1 §2.8).

use super::Context;
use super::buffers::Buffer;
use super::names::Names;
use crate::feature::Feature;
use crate::geometry::{Format, Reading, Run, Scalar};
use crate::gl::*;
use crate::host::{ClientOut, ClientPtr};
use crate::shader::attribute;
use crate::texture::MAX_UNITS;

#[derive(Clone)]
pub(super) struct Array {
    pub enabled: bool,
    /// Or `GL_BGRA`.
    pub size: GLint,
    pub kind: GLenum,
    pub reading: Reading,
    pub divisor: GLuint,
    /// As given: zero means tightly packed.
    pub stride: GLsizei,
    /// An offset, if there is a buffer.
    pub pointer: ClientPtr,
    pub buffer: Option<Buffer>,
}

#[derive(Clone)]
pub(super) struct VertexArray {
    pub name: GLuint,
    /// By attribute slot.
    pub arrays: [Array; attribute::COUNT],
    pub elements: Option<Buffer>,
}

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
    pub bound: VertexArray,
    pub client_active_texture: usize,
    /// The first and the count of `glLockArraysEXT`, which promises something that no draw relies on.
    pub locked: [GLint; 2],
    /// The others, number zero among them.
    pub unbound: Names<Box<VertexArray>>,
    /// A draw's runs and indices, while they are rearranged.
    pub scratch: (Vec<Run>, Vec<u32>),
}

impl Default for VertexArray {
    fn default() -> Self {
        let arrays = std::array::from_fn(|slot| Array {
            enabled: false,
            size: match slot {
                attribute::NORMAL | attribute::SECONDARY => 3,
                attribute::FOG | attribute::EDGE_FLAG | attribute::COLOR_INDEX => 1,
                _ => 4,
            },
            kind: if slot == attribute::EDGE_FLAG { GL_UNSIGNED_BYTE } else { GL_FLOAT },
            reading: Reading::Float,
            divisor: 0,
            stride: 0,
            pointer: ClientPtr::NULL,
            buffer: None,
        });
        Self { name: 0, arrays, elements: None }
    }
}

#[inline(always)]
pub(super) fn generic_slot(index: GLuint) -> GlResult<usize> {
    let slot = attribute::GENERIC + index as usize;
    require(slot < attribute::COUNT, invalid_value("index is not below GL_MAX_VERTEX_ATTRIBS")).map(|()| slot)
}

fn scalar(kind: GLenum) -> Option<Scalar> {
    use Scalar::*;
    match kind {
        GL_BYTE..=GL_FLOAT => Some([I8, U8, I16, U16, I32, U32, F32][(kind - GL_BYTE) as usize]),
        GL_DOUBLE => Some(F64),
        GL_HALF_FLOAT => Some(F16),
        GL_FIXED => Some(Fixed),
        GL_INT_2_10_10_10_REV => Some(PackedSigned),
        GL_UNSIGNED_INT_2_10_10_10_REV => Some(PackedUnsigned),
        _ => None,
    }
}

impl Array {
    #[inline]
    pub fn format(&self) -> Format {
        Format {
            scalar: scalar(self.kind).unwrap_or(Scalar::F32),
            components: self.size.min(4) as u8,
            reading: self.reading,
        }
    }

    /// The distance between items, in bytes.
    #[inline]
    pub fn step(&self) -> usize {
        if self.stride == 0 { self.format().bytes() } else { self.stride as usize }
    }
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
            _ => self.arrays.bound.arrays[self.array_slot(array)?].enabled = enabled,
        }
        Ok(())
    }

    pub fn enable_generic_array(&mut self, index: GLuint, enabled: bool) -> GlResult {
        self.arrays.bound.arrays[generic_slot(index)?].enabled = enabled;
        Ok(())
    }

    pub(super) fn require_vertex_array(&self) -> GlResult {
        require(
            self.arrays.bound.name != 0 || self.has(Feature::DefaultVertexArray),
            invalid_operation("the core profile needs a vertex array object"),
        )
    }

    fn generic_array(&mut self, index: GLuint) -> GlResult<&mut Array> {
        let slot = generic_slot(index)?;
        self.require_vertex_array().map(|()| &mut self.arrays.bound.arrays[slot])
    }

    pub fn set_divisor(&mut self, index: GLuint, divisor: GLuint) -> GlResult {
        self.generic_array(index).map(|array| array.divisor = divisor)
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
        self.point_array(
            slot,
            (size, kind, if is_normalized { Reading::Normalized } else { Reading::Float }),
            stride,
            pointer,
        )
    }

    fn point_array(
        &mut self,
        slot: usize,
        (size, kind, mut reading): (GLint, GLenum, Reading),
        stride: GLsizei,
        pointer: ClientPtr,
    ) -> GlResult {
        use Scalar::*;
        let (least_size, scalars): (GLint, &[Scalar]) = match slot {
            _ if reading == Reading::Integer => (1, &[I8, U8, I16, U16, I32, U32]),
            attribute::POSITION => (2, &[I16, I32, F16, F32, F64, PackedSigned, PackedUnsigned]),
            attribute::NORMAL => (3, &[I8, I16, I32, F16, F32, F64, PackedSigned, PackedUnsigned]),
            attribute::COLOR | attribute::SECONDARY => {
                (3, &[I8, U8, I16, U16, I32, U32, F16, F32, F64, PackedSigned, PackedUnsigned])
            }
            attribute::FOG => (1, &[F16, F32, F64]),
            attribute::EDGE_FLAG | attribute::COLOR_INDEX => (1, &[U8, I16, I32, F32, F64]),
            attribute::GENERIC.. => {
                (1, &[I8, U8, I16, U16, I32, U32, F16, F32, F64, Fixed, PackedSigned, PackedUnsigned])
            }
            _ => (1, &[I16, I32, F16, F32, F64, PackedSigned, PackedUnsigned]),
        };
        let own = scalar(kind)
            .filter(|own| scalars.contains(own))
            .ok_or(invalid_enum("type is not one that this array takes"))?;
        if size == GL_BGRA as GLint && scalars.contains(&U16) && reading != Reading::Integer {
            require(
                (own == U8 || own.is_packed()) && reading == Reading::Normalized,
                invalid_operation("GL_BGRA takes normalized bytes or a packed type"),
            )?;
            reading = Reading::Bgra;
        } else {
            require(
                (least_size..=4).contains(&size),
                invalid_value("size is not one that this array takes"),
            )?;
            require(
                !own.is_packed() || size == 4 || slot == attribute::NORMAL,
                invalid_operation("a packed type has four components"),
            )?;
        }
        if reading == Reading::Normalized && own.is_signed() && own != Fixed && self.has(Feature::ExactZero) {
            reading = Reading::Symmetric;
        }
        require(stride >= 0, invalid_value("stride is negative"))?;
        let array = &mut self.arrays.bound.arrays[slot];
        *array = Array { size, kind, reading, stride, pointer, buffer: self.buffers.array.clone(), ..*array };
        Ok(())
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
        self.generic_array(index)?;
        let may_be_anywhere = self.has(Feature::Legacy) || self.arrays.bound.name == 0 || pointer.is_null();
        require(
            may_be_anywhere || self.buffers.array.is_some(),
            invalid_operation("the array must be in a buffer"),
        )?;
        let reading = normalized.map_or(Reading::Integer, |normalized| {
            if normalized { Reading::Normalized } else { Reading::Float }
        });
        self.point_array(generic_slot(index)?, (size, kind, reading), stride, pointer)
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
            self.arrays.bound.arrays[slot].enabled = false;
        }
        let mut offset = 0;
        for part @ (slot, size, kind) in parts {
            self.arrays.bound.arrays[slot].enabled = size > 0;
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
        let array = &self.arrays.bound.arrays[slot];
        let value = match name {
            GL_VERTEX_ATTRIB_ARRAY_ENABLED => array.enabled.into(),
            GL_VERTEX_ATTRIB_ARRAY_SIZE => array.size.into(),
            GL_VERTEX_ATTRIB_ARRAY_STRIDE => array.stride.into(),
            GL_VERTEX_ATTRIB_ARRAY_TYPE => array.kind.into(),
            GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => {
                matches!(array.reading, Reading::Normalized | Reading::Bgra | Reading::Symmetric).into()
            }
            GL_VERTEX_ATTRIB_ARRAY_INTEGER => (array.reading == Reading::Integer).into(),
            GL_VERTEX_ATTRIB_ARRAY_DIVISOR => array.divisor.into(),
            GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => {
                array.buffer.as_ref().map_or(0, |buffer| buffer.name).into()
            }
            GL_CURRENT_VERTEX_ATTRIB => {
                require(
                    index != 0 || !self.has(Feature::Legacy),
                    invalid_operation("attribute 0 has no current value"),
                )?;
                out.write(self.state.current.attributes[attribute::generic(index as usize)].map(current));
                return Ok(());
            }
            _ => return Err(invalid_enum("pname is not a property of a vertex attribute")),
        };
        out.set(0, convert(value));
        Ok(())
    }

    pub fn get_generic_pointer(&self, index: GLuint, name: GLenum, out: ClientOut<*mut GLvoid>) -> GlResult {
        let slot = generic_slot(index)?;
        require(
            name == GL_VERTEX_ATTRIB_ARRAY_POINTER,
            invalid_enum("pname is not GL_VERTEX_ATTRIB_ARRAY_POINTER"),
        )?;
        out.cast().set(0, self.arrays.bound.arrays[slot].pointer.address());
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
            let mut other =
                unbound.take(name).unwrap_or_else(|| Box::new(VertexArray { name, ..Default::default() }));
            std::mem::swap(bound, &mut other);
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
