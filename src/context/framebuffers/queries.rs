//! What `glGet` and `glGetFramebufferAttachmentParameteriv` say of framebuffers.

use std::sync::Arc;

use super::object::attachment_points;
use super::objects::role;
use super::{Attached, Role};
use crate::context::Context;
use crate::context::get::variables;
use crate::context::pixels::pairs;
use crate::context::textures::component_type;
use crate::feature::{Feature, Parameter};
use crate::format::{Number, Storage, TexelFormat};
use crate::fragment::SAMPLE_OFFSETS;
use crate::framebuffer::{MAX_DRAW_BUFFERS, MAX_SIZE, SAMPLES, SurfaceFormat};
use crate::gl::*;
use crate::texture::Target;

const UNKNOWN: GlError = invalid_enum("pname is not a property of this attachment");

fn bits(format: TexelFormat) -> [GLint; 6] {
    format.bits().map(GLint::from)
}

fn is_srgb(format: TexelFormat) -> bool {
    format.storage == Storage::Srgb8
}

fn format_parameter(format: Option<TexelFormat>, is_stencil: bool, name: GLenum) -> GlResult<GLint> {
    Ok(match name {
        GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
            format.map_or(0, |format| bits(format)[(name - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize])
        }
        GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => {
            (if is_stencil { GL_INDEX } else { format.map_or(GL_NONE, component_type) }) as GLint
        }
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => {
            (if format.is_some_and(is_srgb) { GL_SRGB } else { GL_LINEAR }) as GLint
        }
        _ => return Err(UNKNOWN),
    })
}

fn absent_parameter(name: GLenum) -> GlResult<GLint> {
    let known = matches!(name, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
    require(known, invalid_operation("nothing is attached there")).map(|()| 0)
}

impl Attached {
    fn parameter(&self, is_stencil: bool, name: GLenum) -> GlResult<GLint> {
        Ok(match (name, self.is_renderbuffer) {
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, true) => GL_RENDERBUFFER,
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, false) => GL_TEXTURE,
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, _) => self.object.name,
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, false) => self.level as GLenum,
            (GL_FRAMEBUFFER_ATTACHMENT_LAYERED, false) => self.is_layered.into(),
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, false) => self.layer as GLenum,
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, false) => {
                GLenum::from(self.object.target == Target::Cube)
                    * (GL_TEXTURE_CUBE_MAP_POSITIVE_X + self.face as GLenum)
            }
            _ => {
                return format_parameter(self.shape().map(|shape| shape.format.texel), is_stencil, name);
            }
        } as GLint)
    }
}

impl Context {
    fn window_parameter(&self, role: Role, attachment: GLenum, name: GLenum) -> GlResult<GLint> {
        let format = self
            .surface(role)
            .map(|surface| surface.lock().format)
            .ok_or(invalid_operation("there is no default framebuffer"))?;
        self.features.check_constant(Parameter::WindowBuffer, attachment)?;
        let own = match attachment {
            GL_BACK if !self.has(Feature::NamedWindowBuffers) => Some(format.color),
            GL_FRONT_LEFT => Some(format.color),
            GL_BACK_LEFT => format.double_buffered.then_some(format.color),
            GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => None,
            GL_DEPTH => format.depth,
            GL_STENCIL => format.has_stencil.then_some(TexelFormat::STENCIL8),
            _ => return Err(invalid_enum("attachment is not a buffer of the default framebuffer")),
        };
        match name {
            _ if own.is_none() => absent_parameter(name),
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => Ok(GL_FRAMEBUFFER_DEFAULT as GLint),
            _ => format_parameter(own, attachment == GL_STENCIL, name),
        }
    }

    pub fn attachment_parameter(&self, target: GLenum, attachment: GLenum, name: GLenum) -> GlResult<GLint> {
        let role = role(target)?;
        let Some(framebuffer) = &self.framebuffers.bound[role as usize] else {
            return self.window_parameter(role, attachment, name);
        };
        let framebuffer = framebuffer.lock();
        let points = &framebuffer.attachments[attachment_points(attachment)?];
        let object = |point: &Option<Attached>| point.as_ref().map(|attached| Arc::as_ptr(&attached.object));
        require(
            points.iter().all(|point| object(point) == object(&points[0])),
            invalid_operation("depth and stencil have different objects"),
        )?;
        require(
            points.len() == 1 || name != GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
            invalid_operation("depth and stencil have no common type"),
        )?;
        points[0].as_ref().map_or_else(
            || absent_parameter(name),
            |attached| attached.parameter(attachment == GL_STENCIL_ATTACHMENT, name),
        )
    }

    /// Red, green, blue, alpha, depth and stencil, of the draw framebuffer.
    fn buffer_bits(&self) -> [GLint; 6] {
        let view = self.any_view(Role::Draw);
        let color = self.window_format().map(|format| format.color).or(view
            .colors
            .iter()
            .flatten()
            .map(|buffer| buffer.format)
            .next());
        let formats = color
            .into_iter()
            .chain([view.depth, view.stencil].into_iter().flatten().map(|buffer| buffer.format));
        formats.map(bits).fold([0; 6], |all, more| std::array::from_fn(|i| all[i].max(more[i])))
    }

    fn signed_components(&self) -> [GLint; 4] {
        let is_signed = |it: &TexelFormat| {
            matches!(it.encoding().number, Number::Snorm | Number::Float | Number::Sint)
                && it.storage != Storage::PackedFloat
        };
        let Some(format) =
            self.any_view(Role::Draw).colors[0].as_ref().map(|buffer| buffer.format).filter(is_signed)
        else {
            return [0; 4];
        };
        let fields = format.encoding().fields.map(|field| GLint::from(field.bits != 0));
        format.base.swizzle().map(|swizzle| swizzle.pick(fields, 0, 0))
    }

    /// A format and a type that lose nothing of the read buffer.
    fn natural_reading(&self) -> [GLenum; 2] {
        let [buffer, ..] = self.any_view(Role::Read).colors;
        buffer.map_or([GL_RGBA, GL_UNSIGNED_BYTE], |buffer| pairs::natural_reading(buffer.internal_format()))
    }

    pub fn sample_position(&self, name: GLenum, index: GLuint) -> GlResult<[f32; 2]> {
        require(name == GL_SAMPLE_POSITION, invalid_enum("pname is not GL_SAMPLE_POSITION"))?;
        let offset = SAMPLE_OFFSETS.get(index as usize).filter(|_| self.any_view(Role::Draw).multisampled);
        Ok(offset
            .ok_or(invalid_value("index is not below GL_SAMPLES"))?
            .map(|offset| 0.5 + offset as f32 / 256.0))
    }

    /// The format of the draw framebuffer, if that is the window's.
    pub(in crate::context) fn window_format(&self) -> Option<SurfaceFormat> {
        self.draw_surface
            .as_ref()
            .filter(|_| self.framebuffers.bound[Role::Draw as usize].is_none())
            .map(|surface| surface.lock().format)
    }
}

variables! {
    fn framebuffer_variable(gl, name) {
        GL_DRAW_FRAMEBUFFER_BINDING => gl.framebuffer_name(Role::Draw),
        GL_READ_FRAMEBUFFER_BINDING => gl.framebuffer_name(Role::Read),
        GL_RENDERBUFFER_BINDING => gl.framebuffers.renderbuffer.as_ref().map_or(0, |object| object.name),
        GL_DRAW_BUFFER => gl.selection().draw[0],
        GL_DRAW_BUFFER0..=GL_DRAW_BUFFER15 => *gl.selection().draw.get((name - GL_DRAW_BUFFER0) as usize)?,
        GL_READ_BUFFER => gl.selection().read,
        GL_RED_BITS..=GL_STENCIL_BITS => gl.buffer_bits()[(name - GL_RED_BITS) as usize],
        GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS => 16 * GLint::from(gl.window_format().is_some_and(|format| format.has_accum)),
        GL_DOUBLEBUFFER => gl.window_format().is_some_and(|format| format.double_buffered),
        GL_SAMPLE_BUFFERS => GLint::from(gl.any_view(Role::Draw).multisampled),
        GL_SAMPLES => SAMPLES as GLint * GLint::from(gl.any_view(Role::Draw).multisampled),
        GL_FRAMEBUFFER_SRGB_CAPABLE_EXT => gl.draw_formats().any(is_srgb),
        GL_RGBA_FLOAT_MODE_ARB => gl.draw_formats().any(|format| format.encoding().is_float()),
        GL_RGBA_INTEGER_MODE_EXT => gl.draw_formats().any(TexelFormat::is_integer),
        GL_IMPLEMENTATION_COLOR_READ_FORMAT => gl.natural_reading()[0],
        GL_IMPLEMENTATION_COLOR_READ_TYPE => gl.natural_reading()[1],
        GL_RGBA_SIGNED_COMPONENTS_EXT => gl.signed_components(),
        GL_STEREO => false,
        GL_AUX_BUFFERS => 0,
        GL_MAX_RENDERBUFFER_SIZE => MAX_SIZE as GLint,
        GL_MAX_COLOR_ATTACHMENTS => MAX_DRAW_BUFFERS as GLint,
        GL_MAX_SAMPLES | GL_MAX_INTEGER_SAMPLES | GL_MAX_COLOR_TEXTURE_SAMPLES | GL_MAX_DEPTH_TEXTURE_SAMPLES => SAMPLES as GLint,
    }
}
