//! The commands and the state that only OpenGL ES has.

use crate::context::Context;
use crate::context::get::variables;
use crate::framebuffer::SAMPLES;
use crate::gl::*;
use crate::host::ClientOut;

const NO_BINARIES: GlError = invalid_enum("there are no binary formats");
const ETC_FORMATS: usize = 10;

fn compressed_formats() -> [GLenum; ETC_FORMATS + 4] {
    std::array::from_fn(|index| match index.checked_sub(ETC_FORMATS) {
        None => GL_COMPRESSED_R11_EAC + index as GLenum,
        Some(rest) => GL_COMPRESSED_RGB_S3TC_DXT1_EXT + rest as GLenum,
    })
}

variables! {
    fn es_variable(gl) {
        _ if !gl.is_es() => None::<bool>?,
        GL_MAJOR_VERSION => 3,
        GL_MINOR_VERSION | GL_NUM_PROGRAM_BINARY_FORMATS => 0,
        GL_PROGRAM_BINARY_FORMATS => [0u32; 0],
        GL_MAX_ELEMENT_INDEX => GLint::MAX,
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => compressed_formats().len(),
        GL_COMPRESSED_TEXTURE_FORMATS => compressed_formats(),
        GL_TRANSFORM_FEEDBACK_BINDING => gl.feedback.name(),
        GL_TRANSFORM_FEEDBACK_ACTIVE => gl.feedback.is_active(),
        GL_TRANSFORM_FEEDBACK_PAUSED => gl.feedback.is_active() && !gl.feedback.is_recording(),
    }
}

impl Context {
    pub fn program_binary(&self, program: GLuint) -> GlResult {
        self.object_parameter(program, crate::context::ObjectKind::Program, GL_LINK_STATUS)
            .and(Err(NO_BINARIES))
    }

    pub fn get_program_binary(&self, program: GLuint, length: ClientOut<GLsizei>) -> GlResult {
        self.object_parameter(program, crate::context::ObjectKind::Program, GL_LINK_STATUS)?;
        length.set(0, 0);
        Err(invalid_operation(NO_BINARIES.reason))
    }

    pub fn get_internal_format(
        &self,
        [target, format, name]: [GLenum; 3],
        room: GLsizei,
        out: ClientOut<GLint>,
    ) -> GlResult {
        require(target == GL_RENDERBUFFER, invalid_enum("target is not GL_RENDERBUFFER"))?;
        let counts = Some(SAMPLES as GLint)
            .filter(|_| !self.renderbuffer_format(format).is_ok_and(|it| it.texel.is_integer()));
        self.renderbuffer_format(format)?;
        let wants_number =
            is_second(name, [GL_SAMPLES, GL_NUM_SAMPLE_COUNTS], "pname is not a property of a format")?;
        require(room >= 0, invalid_value("bufSize is negative"))?;
        out.write(if wants_number { Some(counts.is_some().into()) } else { counts }.filter(|_| room > 0));
        Ok(())
    }
}
