//! Queries of shader and program objects (OpenGL 2.1 §6.1.14).

use super::objects::{Content, Object, ObjectKind, Program};
use super::uniforms::split_subscript;
use crate::context::Context;
use crate::gl::*;
use crate::host::ClientOut;
use crate::shader::glsl::{self, Basic, Located, Sampler, Scalar, Type};
use crate::shader::{StageKind, Topology};

/// Which of a program's lists of active variables a query is about.
#[derive(Clone, Copy)]
pub enum Active {
    Attributes,
    Uniforms,
    Feedback,
}

/// Where a query's text goes.
pub struct TextOut(pub GLsizei, pub ClientOut<GLsizei>, pub ClientOut<GLchar>);

const NO_SUCH_PARAMETER: GlError = invalid_enum("the object has no such parameter");
const NEGATIVE_SIZE: GlError = invalid_value("the size is negative");

impl TextOut {
    pub(super) fn write(self, text: &[u8]) -> GlResult {
        let Self(capacity, length, characters) = self;
        length.set(
            0,
            characters.write_text(usize::try_from(capacity).map_err(|_| NEGATIVE_SIZE)?, text) as GLsizei,
        );
        Ok(())
    }
}

/// By target: of floats, of signed and of unsigned integers, and for shadows.
#[rustfmt::skip]
const SAMPLERS: [[GLenum; 4]; 10] = [
    [GL_SAMPLER_1D, GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_1D, GL_SAMPLER_1D_SHADOW],
    [GL_SAMPLER_2D, GL_INT_SAMPLER_2D, GL_UNSIGNED_INT_SAMPLER_2D, GL_SAMPLER_2D_SHADOW],
    [GL_SAMPLER_2D_RECT, GL_INT_SAMPLER_2D_RECT, GL_UNSIGNED_INT_SAMPLER_2D_RECT, GL_SAMPLER_2D_RECT_SHADOW],
    [GL_SAMPLER_3D, GL_INT_SAMPLER_3D, GL_UNSIGNED_INT_SAMPLER_3D, GL_NONE],
    [GL_SAMPLER_CUBE, GL_INT_SAMPLER_CUBE, GL_UNSIGNED_INT_SAMPLER_CUBE, GL_SAMPLER_CUBE_SHADOW],
    [GL_SAMPLER_1D_ARRAY, GL_INT_SAMPLER_1D_ARRAY, GL_UNSIGNED_INT_SAMPLER_1D_ARRAY, GL_SAMPLER_1D_ARRAY_SHADOW],
    [GL_SAMPLER_2D_ARRAY, GL_INT_SAMPLER_2D_ARRAY, GL_UNSIGNED_INT_SAMPLER_2D_ARRAY, GL_SAMPLER_2D_ARRAY_SHADOW],
    [GL_SAMPLER_BUFFER, GL_INT_SAMPLER_BUFFER, GL_UNSIGNED_INT_SAMPLER_BUFFER, GL_NONE],
    [GL_SAMPLER_2D_MULTISAMPLE, GL_INT_SAMPLER_2D_MULTISAMPLE, GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE, GL_NONE],
    [GL_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_NONE],
];

fn type_code(ty: &Type) -> GLenum {
    const VECTORS: [[GLenum; 4]; 4] = [
        [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
        [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
        [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
        [GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4],
    ];
    const MATRICES: [[GLenum; 3]; 3] = [
        [GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
        [GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
        [GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
    ];
    match *ty {
        Type::Basic(Basic { scalar, columns: 1, rows }) => VECTORS[scalar as usize][rows - 1],
        Type::Basic(Basic { columns, rows, .. }) => MATRICES[columns - 2][rows - 2],
        Type::Sampler(Sampler { target, shadow: true, .. }) => SAMPLERS[target as usize][3],
        Type::Sampler(Sampler { target, scalar, .. }) => {
            SAMPLERS[target as usize]
                [usize::from(scalar != Scalar::Float) + usize::from(scalar == Scalar::Uint)]
        }
        _ => unreachable!("the linker flattens {ty}"),
    }
}

/// The name, size and type of an active variable.
pub(super) fn active(program: &glsl::Program, list: Active, index: usize) -> Option<(String, usize, GLenum)> {
    let subscripted =
        |name: &str, length: Option<usize>| format!("{name}{}", if length.is_some() { "[0]" } else { "" });
    match list {
        Active::Attributes => program.attributes.get(index).map(|found| {
            (found.name.clone(), found.array_length.unwrap_or(1), type_code(&Type::Basic(found.ty)))
        }),
        Active::Uniforms => program.uniforms.get(index).map(|found| {
            (subscripted(&found.name, found.array_length), found.active_size, type_code(&found.ty))
        }),
        Active::Feedback => program.feedback.get(index).map(|found| {
            (found.name.clone(), found.scalars.len() / found.ty.size(), type_code(&Type::Basic(found.ty)))
        }),
    }
}

/// The location and the index of the element that `name` names.
fn locate(variables: &[Located], name: &[u8]) -> Option<[usize; 2]> {
    let (name, element) = split_subscript(str::from_utf8(name).ok()?)?;
    let found = variables
        .iter()
        .find(|variable| variable.name == name && element < variable.array_length.or(Some(0)))?;
    Some([found.location? + element.unwrap_or(0) * found.ty.columns, found.index])
}

fn primitive_code(topology: Topology, is_strip: bool) -> usize {
    let codes = if is_strip {
        &[GL_POINTS, GL_LINE_STRIP, GL_TRIANGLE_STRIP][..]
    } else {
        &[GL_POINTS, GL_LINES, GL_TRIANGLES, GL_LINES_ADJACENCY, GL_TRIANGLES_ADJACENCY]
    };
    codes[topology as usize] as usize
}

impl Program {
    fn active(&self, list: Active, index: usize) -> Option<(String, usize, GLenum)> {
        active(&self.linked.as_ref()?.program, list, index)
    }

    fn name_lengths(&self, list: Active) -> impl Iterator<Item = usize> {
        (0..).map_while(move |index| self.active(list, index)).map(|(name, ..)| name.len() + 1)
    }

    fn parameter(&self, name: GLenum) -> GlResult<usize> {
        let linked = self.linked.as_ref().map(|linked| &linked.program);
        let (blocks, longest) = (linked.map_or(&[][..], |program| &program.blocks), |list| {
            self.name_lengths(list).max().unwrap_or(0)
        });
        let geometry = linked
            .and_then(|program| program.stage(StageKind::Geometry)?.geometry)
            .ok_or(invalid_operation("the program has no linked geometry shader"));
        Ok(match name {
            GL_LINK_STATUS => linked.is_some().into(),
            GL_VALIDATE_STATUS => self.validated.into(),
            GL_PROGRAM_BINARY_RETRIEVABLE_HINT => self.wants_binary.into(),
            GL_PROGRAM_BINARY_LENGTH => 0,
            GL_ATTACHED_SHADERS => self.attached.len(),
            GL_ACTIVE_ATTRIBUTES => self.name_lengths(Active::Attributes).count(),
            GL_ACTIVE_ATTRIBUTE_MAX_LENGTH => longest(Active::Attributes),
            GL_ACTIVE_UNIFORMS => self.name_lengths(Active::Uniforms).count(),
            GL_ACTIVE_UNIFORM_MAX_LENGTH => longest(Active::Uniforms),
            GL_TRANSFORM_FEEDBACK_VARYINGS => self.name_lengths(Active::Feedback).count(),
            GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => longest(Active::Feedback),
            GL_TRANSFORM_FEEDBACK_BUFFER_MODE => {
                GL_INTERLEAVED_ATTRIBS as usize + usize::from(self.requests.separates_feedback)
            }
            GL_ACTIVE_UNIFORM_BLOCKS => blocks.len(),
            GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => {
                blocks.iter().map(|block| block.name.len() + 1).max().unwrap_or(0)
            }
            GL_GEOMETRY_VERTICES_OUT => geometry?.max_vertices,
            GL_GEOMETRY_INPUT_TYPE => primitive_code(geometry?.input, false),
            GL_GEOMETRY_OUTPUT_TYPE => primitive_code(geometry?.output, true),
            _ => return Err(NO_SUCH_PARAMETER),
        })
    }
}

impl Object {
    fn parameter(&self, name: GLenum, kind: ObjectKind) -> GlResult<usize> {
        Ok(match (name, &self.content) {
            (GL_DELETE_STATUS, _) => self.is_deleted.into(),
            (GL_INFO_LOG_LENGTH, _) => self.log.len() + usize::from(!self.log.is_empty()),
            (GL_OBJECT_TYPE_ARB, Content::Shader(_)) if kind == ObjectKind::Either => {
                GL_SHADER_OBJECT_ARB as usize
            }
            (GL_OBJECT_TYPE_ARB, Content::Program(_)) if kind == ObjectKind::Either => {
                GL_PROGRAM_OBJECT_ARB as usize
            }
            (GL_SHADER_TYPE, Content::Shader(shader)) => shader.stage.to_gl() as usize,
            (GL_COMPILE_STATUS, Content::Shader(shader)) => shader.compiled.is_some().into(),
            (GL_SHADER_SOURCE_LENGTH, Content::Shader(shader)) => {
                shader.source.as_ref().map_or(0, |source| source.len() + 1)
            }
            (_, Content::Program(program)) => program.parameter(name)?,
            _ => return Err(NO_SUCH_PARAMETER),
        })
    }
}

impl Context {
    pub fn object_parameter(&self, object: GLuint, kind: ObjectKind, name: GLenum) -> GlResult<GLint> {
        let value = self.glsl_objects().object(object, kind)?.parameter(name, kind);
        Ok(value?.try_into().unwrap_or(GLint::MAX))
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
        Ok(locate(&self.linked(program)?.program.attributes, name)
            .map_or(-1, |[location, _]| location as GLint))
    }

    /// The location of a fragment's output, and its index.
    pub fn output_location(&self, program: GLuint, name: &[u8]) -> GlResult<[GLint; 2]> {
        Ok(locate(&self.linked(program)?.program.outputs, name)
            .map_or([-1; 2], |found| found.map(|number| number as GLint)))
    }

    /// Every precision is that of 32 bits.
    pub fn get_precision(
        &self,
        stage: GLenum,
        kind: GLenum,
        range: ClientOut<GLint>,
        precision: ClientOut<GLint>,
    ) -> GlResult {
        is_second(
            stage,
            [GL_VERTEX_SHADER, GL_FRAGMENT_SHADER],
            "shadertype is neither vertex nor fragment shader",
        )?;
        let is_integer =
            index_from(GL_LOW_FLOAT, 6, kind).ok_or(invalid_enum("precisiontype is not a precision"))? >= 3;
        range.write(if is_integer { [31, 30] } else { [127; 2] });
        precision.set(0, if is_integer { 0 } else { 23 });
        Ok(())
    }
}
