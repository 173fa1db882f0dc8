//! A vertex array object. As in OpenGL 4.3, an attribute has a format and names a binding, which has the memory.

use std::sync::Arc;

use super::{ArrayFormat, generic_slot};
use crate::context::buffers::{Buffer, name_of};
use crate::geometry::{Format, Reading};
use crate::gl::*;
use crate::host::ClientPtr;
use crate::shader::attribute;

#[derive(Clone)]
pub struct Attribute {
    pub enabled: bool,
    pub format: ArrayFormat,
    /// As given, for queries: zero means tightly packed.
    pub stride: GLsizei,
    binding: u8,
}

#[derive(Clone)]
pub struct Binding {
    pub buffer: Option<Buffer>,
    /// An offset, if there is a buffer.
    pub pointer: ClientPtr,
    /// The distance between items, in bytes.
    pub step: usize,
    pub divisor: GLuint,
}

#[derive(Clone)]
pub struct VertexArray {
    pub name: GLuint,
    /// By slot.
    pub attributes: [Attribute; attribute::COUNT],
    bindings: [Binding; attribute::COUNT],
    pub elements: Option<Buffer>,
}

/// An attribute with its binding.
#[derive(Clone, Copy)]
pub struct Array<'a> {
    pub attribute: &'a Attribute,
    pub binding: &'a Binding,
}

impl Default for VertexArray {
    fn default() -> Self {
        let attribute = |slot| Attribute {
            enabled: false,
            format: ArrayFormat::initial(slot),
            stride: 0,
            binding: slot as u8,
        };
        let step = |slot| ArrayFormat::initial(slot).item.bytes();
        let binding = |slot| Binding { buffer: None, pointer: ClientPtr::NULL, step: step(slot), divisor: 0 };
        Self {
            name: 0,
            attributes: std::array::from_fn(attribute),
            bindings: std::array::from_fn(binding),
            elements: None,
        }
    }
}

impl<'a> Array<'a> {
    #[inline]
    pub fn format(self) -> Format {
        self.attribute.format.item
    }

    /// Where an item starts in the buffer.
    #[inline]
    pub fn offset_of(self, index: u32) -> usize {
        self.binding.pointer.address().saturating_add((index as usize).saturating_mul(self.binding.step))
    }

    /// The bytes of an item; fewer, or none, past the end of its buffer.
    #[inline]
    pub fn item(self, buffer: Option<&'a [u8]>, index: u32) -> &'a [u8] {
        let len = self.format().bytes();
        let Some(buffer) = buffer else {
            return self.binding.pointer.bytes(index as usize * self.binding.step, len);
        };
        let rest = buffer.get(self.offset_of(index)..).unwrap_or_default();
        &rest[..len.min(rest.len())]
    }
}

impl VertexArray {
    pub(super) fn named(name: GLuint) -> Box<Self> {
        Box::new(Self { name, ..Self::default() })
    }

    #[inline]
    pub fn array(&self, slot: usize) -> Array<'_> {
        let attribute = &self.attributes[slot];
        Array { attribute, binding: &self.bindings[usize::from(attribute.binding) % attribute::COUNT] }
    }

    /// The enabled array that feeds `slot`. Generic array 0 takes precedence for positions.
    #[inline]
    pub fn feeding(&self, slot: usize) -> Option<Array<'_>> {
        let is_replaced = slot == attribute::POSITION && self.attributes[attribute::GENERIC].enabled;
        Some(self.array(if is_replaced { attribute::GENERIC } else { slot }))
            .filter(|array| array.attribute.enabled)
    }

    /// What the `gl*Pointer` commands do: the attribute takes the binding of its own number.
    pub(super) fn point(
        &mut self,
        slot: usize,
        format: ArrayFormat,
        stride: GLsizei,
        pointer: ClientPtr,
        buffer: Option<Buffer>,
    ) -> GlResult {
        require(stride >= 0, invalid_value("stride is negative"))?;
        let step = if stride == 0 { format.item.bytes() } else { stride as usize };
        self.attributes[slot] = Attribute { format, stride, binding: slot as u8, ..self.attributes[slot] };
        self.bindings[slot] = Binding { buffer, pointer, step, divisor: self.bindings[slot].divisor };
        Ok(())
    }

    pub fn enable_generic(&mut self, index: GLuint, enabled: bool) -> GlResult {
        generic_slot(index).map(|slot| self.attributes[slot].enabled = enabled)
    }

    pub fn set_divisor(&mut self, slot: usize, divisor: GLuint) {
        self.attributes[slot].binding = slot as u8;
        self.bindings[slot].divisor = divisor;
    }

    /// Takes a deleted buffer out.
    pub fn unbind(&mut self, buffer: &Buffer) {
        self.elements.take_if(|bound| Arc::ptr_eq(bound, buffer));
        for binding in &mut self.bindings {
            // What was an offset must never be read as an address.
            if binding.buffer.take_if(|bound| Arc::ptr_eq(bound, buffer)).is_some() {
                binding.pointer = ClientPtr::NULL;
            }
        }
    }

    pub fn property(&self, slot: usize, name: GLenum) -> GlResult<f64> {
        let Array { attribute, binding } = self.array(slot);
        let reading = attribute.format.item.reading;
        Ok(match name {
            GL_VERTEX_ATTRIB_ARRAY_ENABLED => attribute.enabled.into(),
            GL_VERTEX_ATTRIB_ARRAY_SIZE => attribute.format.size.into(),
            GL_VERTEX_ATTRIB_ARRAY_STRIDE => attribute.stride.into(),
            GL_VERTEX_ATTRIB_ARRAY_TYPE => attribute.format.kind.into(),
            GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => {
                matches!(reading, Reading::Normalized | Reading::Bgra | Reading::Symmetric).into()
            }
            GL_VERTEX_ATTRIB_ARRAY_INTEGER => (reading == Reading::Integer).into(),
            GL_VERTEX_ATTRIB_ARRAY_DIVISOR => binding.divisor.into(),
            GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => name_of(&binding.buffer).into(),
            _ => return Err(invalid_enum("pname is not a property of a vertex attribute")),
        })
    }
}
