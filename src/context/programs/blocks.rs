//! Uniform blocks: their buffers, and what queries say of them (OpenGL 3.3 §2.11.4).

use std::sync::Arc;

use smallvec::SmallVec;

use super::inquiry::{Active, TextOut, active};
use super::uniforms::Linked;
use crate::context::{Context, Dirty};
use crate::gl::*;
use crate::host::{ClientOut, ClientPtr};
use crate::pass::ByteRange;
use crate::shader::glsl::{ROW_BYTES, Uniform};
use crate::shader::{StageKind, limits};

const NO_SUCH_BLOCK: GlError = invalid_value("no active uniform block has this index");

impl Context {
    /// The bytes that each block of the program in use is bound to.
    #[inline]
    pub(super) fn block_memory(&self) -> SmallVec<[ByteRange; 4]> {
        let linked = self.programs.in_use.as_ref().map(|in_use| &in_use.linked);
        let Some(linked) = linked.filter(|linked| !linked.program.blocks.is_empty()) else {
            return SmallVec::new();
        };
        let bindings = linked.block_bindings.lock();
        bindings.iter().map(|binding| self.buffers.uniform[*binding].bytes().unwrap_or_default()).collect()
    }

    pub(in crate::context) fn lacks_uniform_buffer(&self) -> bool {
        let blocks = self.program_in_use().map_or(&[][..], |program| &program.blocks);
        self.block_memory()
            .iter()
            .zip(blocks)
            .any(|(bytes, block)| bytes.range.len() + ROW_BYTES <= block.bytes)
    }

    /// A program that is not linked has nothing active.
    fn last_link(&self, program: GLuint) -> GlResult<Option<Arc<Linked>>> {
        Ok(self.glsl_objects().program(program)?.linked.clone())
    }

    fn with_block(&self, program: GLuint, index: GLuint) -> GlResult<Arc<Linked>> {
        self.last_link(program)?
            .filter(|linked| (index as usize) < linked.program.blocks.len())
            .ok_or(NO_SUCH_BLOCK)
    }

    pub fn block_index(&self, program: GLuint, name: &[u8]) -> GlResult<GLint> {
        let position =
            |linked: Arc<Linked>| linked.program.blocks.iter().position(|block| is_named(&block.name, name));
        Ok(self.last_link(program)?.and_then(position).map_or(-1, |index| index as GLint))
    }

    pub fn bind_block(&mut self, program: GLuint, index: GLuint, binding: GLuint) -> GlResult {
        let binding = index_from(0, limits::UNIFORM_BUFFERS, binding)
            .ok_or(invalid_value("there is no such binding"))?;
        self.with_block(program, index)?.block_bindings.lock()[index as usize] = binding;
        self.touch(Dirty::UNIFORMS);
        Ok(())
    }

    pub fn get_block_name(&self, program: GLuint, index: GLuint, out: TextOut) -> GlResult {
        out.write(self.with_block(program, index)?.program.blocks[index as usize].name.as_bytes())
    }

    pub fn get_block_parameter(
        &self,
        program: GLuint,
        index: GLuint,
        name: GLenum,
        out: ClientOut<GLint>,
    ) -> GlResult {
        let linked = self.with_block(program, index)?;
        let index = index as usize;
        let block = &linked.program.blocks[index];
        let uniforms = (0..).zip(&linked.program.uniforms);
        let members = uniforms
            .filter(|(_, uniform)| uniform.in_block.is_some_and(|place| place.block == block.first_of_array));
        let value = match name {
            GL_UNIFORM_BLOCK_BINDING => linked.block_bindings.lock()[index],
            GL_UNIFORM_BLOCK_DATA_SIZE => block.bytes,
            GL_UNIFORM_BLOCK_NAME_LENGTH => block.name.len() + 1,
            GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS => members.count(),
            GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES => {
                out.write(members.map(|(index, _)| index));
                return Ok(());
            }
            GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER => {
                block.is_referenced[StageKind::Vertex as usize].into()
            }
            GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER => {
                block.is_referenced[StageKind::Geometry as usize].into()
            }
            GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => {
                block.is_referenced[StageKind::Fragment as usize].into()
            }
            _ => return Err(invalid_enum("pname is not a property of a uniform block")),
        };
        out.set(0, value as GLint);
        Ok(())
    }

    pub fn get_uniform_indices(
        &self,
        program: GLuint,
        count: GLsizei,
        names: ClientPtr<*const GLchar>,
        out: ClientOut<GLuint>,
    ) -> GlResult {
        let linked = self.last_link(program)?;
        let count = usize::try_from(count).map_err(|_| invalid_value("the count is negative"))?;
        let index =
            |number| linked.as_ref()?.index_of(str::from_utf8(names.pointer_at(number).text(-1)).ok()?);
        out.write((0..count).map(|number| index(number).map_or(GL_INVALID_INDEX, |index| index as GLuint)));
        Ok(())
    }

    pub fn get_uniform_parameters(
        &self,
        program: GLuint,
        count: GLsizei,
        indices: &[GLuint],
        name: GLenum,
        out: ClientOut<GLint>,
    ) -> GlResult {
        require(count >= 0, invalid_value("the count is negative"))?;
        let linked = self.last_link(program)?;
        let value = |&index: &GLuint| {
            let found = linked.as_ref().and_then(|linked| {
                Some((linked, active(&linked.program, Active::Uniforms, index as usize)?))
            });
            let (linked, (text, size, code)) =
                found.ok_or(invalid_value("no active uniform has this index"))?;
            let Uniform { ty, in_block, .. } = &linked.program.uniforms[index as usize];
            let value = match name {
                GL_UNIFORM_TYPE => Some(code as usize),
                GL_UNIFORM_SIZE => Some(size),
                GL_UNIFORM_NAME_LENGTH => Some(text.len() + 1),
                GL_UNIFORM_BLOCK_INDEX => in_block.map(|place| place.block),
                GL_UNIFORM_OFFSET => in_block.map(|place| place.offset),
                GL_UNIFORM_ARRAY_STRIDE => in_block.map(|place| place.array_stride),
                GL_UNIFORM_MATRIX_STRIDE => in_block
                    .map(|_| ROW_BYTES * usize::from(ty.basic().is_some_and(|basic| basic.is_matrix()))),
                GL_UNIFORM_IS_ROW_MAJOR => Some(in_block.is_some_and(|place| place.is_row_major).into()),
                _ => return Err(invalid_enum("pname is not a property of a uniform")),
            };
            Ok(value.map_or(-1, |value| value as GLint))
        };
        indices.iter().map(value).collect::<GlResult<Vec<_>>>().map(|values| out.write(values))
    }
}

/// The first of an array of blocks also goes by the array's name.
fn is_named(own: &str, name: &[u8]) -> bool {
    own.as_bytes() == name || own.strip_suffix("[0]").is_some_and(|array| array.as_bytes() == name)
}
