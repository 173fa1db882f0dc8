//! Queries of shader and program objects (OpenGL 2.1 §6.1.14).

use super::objects::{Content, Object, ObjectKind, Program};
use crate::context::Context;
use crate::gl::*;
use crate::host::ClientOut;
use crate::shader::StageKind;
use crate::shader::glsl::{Basic, Sampler, Type};
use crate::texture::Target;

/// Which of a program's lists of active variables a query is about.
#[derive(Clone, Copy)]
pub enum Active {
    Attributes,
    Uniforms,
}

/// Where a query's text goes.
pub struct TextOut(pub GLsizei, pub ClientOut<GLsizei>, pub ClientOut<GLchar>);

const NEGATIVE_SIZE: GlError = invalid_value("the size is negative");

impl TextOut {
    fn write(self, text: &[u8]) -> GlResult {
        let Self(capacity, length, characters) = self;
        length.set(
            0,
            characters.write_text(usize::try_from(capacity).map_err(|_| NEGATIVE_SIZE)?, text) as GLsizei,
        );
        Ok(())
    }
}

fn type_code(ty: &Type) -> GLenum {
    const VECTORS: [[GLenum; 4]; 3] = [
        [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
        [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
        [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
    ];
    const MATRICES: [[GLenum; 3]; 3] = [
        [GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
        [GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
        [GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
    ];
    match *ty {
        Type::Basic(Basic { scalar, columns: 1, rows }) => VECTORS[scalar as usize][rows - 1],
        Type::Basic(Basic { columns, rows, .. }) => MATRICES[columns - 2][rows - 2],
        Type::Sampler(Sampler { target, shadow }) => match (target, shadow) {
            (Target::D1, false) => GL_SAMPLER_1D,
            (Target::D1, true) => GL_SAMPLER_1D_SHADOW,
            (Target::D2, false) => GL_SAMPLER_2D,
            (Target::D2, true) => GL_SAMPLER_2D_SHADOW,
            (Target::Rectangle, false) => GL_SAMPLER_2D_RECT_ARB,
            (Target::Rectangle, true) => GL_SAMPLER_2D_RECT_SHADOW_ARB,
            (Target::D3, _) => GL_SAMPLER_3D,
            (Target::Cube, _) => GL_SAMPLER_CUBE,
        },
        _ => unreachable!("the linker flattens {ty}"),
    }
}

impl Program {
    fn active_count(&self, list: Active) -> usize {
        self.linked.as_ref().map_or(0, |linked| match list {
            Active::Attributes => linked.program.attributes.len(),
            Active::Uniforms => linked.program.uniforms.len(),
        })
    }

    /// The name, size and type of an active variable.
    fn active(&self, list: Active, index: usize) -> Option<(String, usize, GLenum)> {
        let program = &self.linked.as_ref()?.program;
        match list {
            Active::Attributes => program
                .attributes
                .get(index)
                .map(|found| (found.name.clone(), 1, type_code(&Type::Basic(found.ty)))),
            Active::Uniforms => program.uniforms.get(index).map(|found| {
                let subscript = if found.array_length.is_some() { "[0]" } else { "" };
                (format!("{}{subscript}", found.name), found.active_size, type_code(&found.ty))
            }),
        }
    }

    fn longest_name(&self, list: Active) -> usize {
        (0..).map_while(|index| self.active(list, index)).map(|(name, ..)| name.len() + 1).max().unwrap_or(0)
    }
}

impl Object {
    fn parameter(&self, name: GLenum, kind: ObjectKind) -> Option<usize> {
        Some(match (name, &self.content) {
            (GL_DELETE_STATUS, _) => self.is_deleted.into(),
            (GL_INFO_LOG_LENGTH, _) => self.log.len() + usize::from(!self.log.is_empty()),
            (GL_OBJECT_TYPE_ARB, Content::Shader(_)) if kind == ObjectKind::Either => {
                GL_SHADER_OBJECT_ARB as usize
            }
            (GL_OBJECT_TYPE_ARB, Content::Program(_)) if kind == ObjectKind::Either => {
                GL_PROGRAM_OBJECT_ARB as usize
            }
            (GL_SHADER_TYPE, Content::Shader(shader)) if shader.stage == StageKind::Vertex => {
                GL_VERTEX_SHADER as usize
            }
            (GL_SHADER_TYPE, Content::Shader(_)) => GL_FRAGMENT_SHADER as usize,
            (GL_COMPILE_STATUS, Content::Shader(shader)) => shader.compiled.is_some().into(),
            (GL_SHADER_SOURCE_LENGTH, Content::Shader(shader)) => {
                shader.source.as_ref().map_or(0, |source| source.len() + 1)
            }
            (GL_LINK_STATUS, Content::Program(program)) => program.linked.is_some().into(),
            (GL_VALIDATE_STATUS, Content::Program(program)) => program.validated.into(),
            (GL_ATTACHED_SHADERS, Content::Program(program)) => program.attached.len(),
            (GL_ACTIVE_ATTRIBUTES, Content::Program(program)) => program.active_count(Active::Attributes),
            (GL_ACTIVE_ATTRIBUTE_MAX_LENGTH, Content::Program(program)) => {
                program.longest_name(Active::Attributes)
            }
            (GL_ACTIVE_UNIFORMS, Content::Program(program)) => program.active_count(Active::Uniforms),
            (GL_ACTIVE_UNIFORM_MAX_LENGTH, Content::Program(program)) => {
                program.longest_name(Active::Uniforms)
            }
            _ => return None,
        })
    }
}

impl Context {
    pub fn object_parameter(&self, object: GLuint, kind: ObjectKind, name: GLenum) -> GlResult<GLint> {
        let value = self.glsl_objects().object(object, kind)?.parameter(name, kind);
        Ok(value.ok_or(invalid_enum("the object has no such parameter"))?.try_into().unwrap_or(GLint::MAX))
    }

    pub fn get_handle(&self, name: GLenum) -> GlResult<GLuint> {
        require(name == GL_PROGRAM_OBJECT_ARB, invalid_enum("the name is not GL_PROGRAM_OBJECT_ARB"))?;
        Ok(self.current_program())
    }

    pub fn get_info_log(&self, object: GLuint, kind: ObjectKind, out: TextOut) -> GlResult {
        out.write(self.glsl_objects().object(object, kind)?.log.as_bytes())
    }

    pub fn get_shader_source(&self, shader: GLuint, out: TextOut) -> GlResult {
        out.write(self.glsl_objects().shader(shader)?.source.as_ref().map_or(&[], |source| source))
    }

    pub fn get_attached_shaders(
        &self,
        program: GLuint,
        capacity: GLsizei,
        count: ClientOut<GLsizei>,
        shaders: ClientOut<GLuint>,
    ) -> GlResult {
        let capacity = usize::try_from(capacity).map_err(|_| NEGATIVE_SIZE)?;
        let mut table = self.glsl_objects();
        let attached = &table.program(program)?.attached;
        count.set(0, attached.len().min(capacity) as GLsizei);
        shaders.write(attached.iter().copied().take(capacity));
        Ok(())
    }

    pub fn get_active(
        &self,
        program: GLuint,
        list: Active,
        index: GLuint,
        name: TextOut,
        size: ClientOut<GLint>,
        ty: ClientOut<GLenum>,
    ) -> GlResult {
        let found = self.glsl_objects().program(program)?.active(list, index as usize);
        let (text, elements, code) = found.ok_or(invalid_value("no active variable has this index"))?;
        name.write(text.as_bytes())?;
        size.set(0, elements as GLint);
        ty.set(0, code);
        Ok(())
    }

    /// A failed search gives -1, since the zero that other failed commands give is a location.
    pub fn location_or_error(&mut self, command: &'static str, found: GlResult<GLint>) -> GLint {
        self.outside_begin().and(found).unwrap_or_else(|error| {
            self.report(error, command, &[]);
            -1
        })
    }

    pub fn attribute_location(&self, program: GLuint, name: &[u8]) -> GlResult<GLint> {
        let linked = self.linked(program)?;
        let found = linked.program.attributes.iter().find(|attribute| attribute.name.as_bytes() == name);
        Ok(found.and_then(|attribute| attribute.location).map_or(-1, |location| location as GLint))
    }
}
