//! What `glGetTexLevelParameter*` and `glGet` say of textures (OpenGL 3.3 §6.1.3).

use super::formats::texture_bits;
use super::targets::turned;
use super::{ImageTarget, MAX_LAYERS, component_type, max_size};
use crate::context::Context;
use crate::context::get::{Value, variables};
use crate::feature::{Feature, Parameter};
use crate::format::Storage;
use crate::framebuffer::SAMPLES;
use crate::gl::*;
use crate::texture::{MAX_BUFFER_TEXELS, Samples, Target};

impl Context {
    pub fn level_parameter(&self, target: GLenum, level: GLint, name: GLenum) -> GlResult<Value> {
        let image = ImageTarget::any(target)?;
        self.active_object(image.target).follow_buffer();
        let shape = match image.level(level)? {
            level if image.is_proxy => self.textures.proxies[image.target as usize][level],
            level => self.active_object(image.target).texture.lock().shape(image.face, level),
        };
        let size = shape.map_or([0; 3], |shape| turned(image.target, shape.size));
        let format = shape.map(|shape| shape.format);
        let compression = format.and_then(|format| format.compression);
        let bits = format.map_or([0; 8], texture_bits).map(usize::from);
        let value = match name {
            GL_TEXTURE_WIDTH => size[0],
            GL_TEXTURE_HEIGHT => size[1],
            GL_TEXTURE_DEPTH => size[2],
            GL_TEXTURE_BORDER => shape.map_or(0, |shape| shape.border[0]),
            GL_TEXTURE_RED_SIZE..=GL_TEXTURE_INTENSITY_SIZE => bits[(name - GL_TEXTURE_RED_SIZE) as usize],
            GL_TEXTURE_SAMPLES => SAMPLES * usize::from(shape.is_some_and(|shape| shape.is_multisampled())),
            GL_TEXTURE_FIXED_SAMPLE_LOCATIONS => {
                shape.is_none_or(|shape| shape.samples != Samples::Anywhere).into()
            }
            GL_TEXTURE_BUFFER_DATA_STORE_BINDING => {
                self.active_object(image.target).source_names().0 as usize
            }
            GL_TEXTURE_INTERNAL_FORMAT if image.target == Target::Buffer => {
                self.buffer_texture_names().1 as usize
            }
            GL_TEXTURE_INTERNAL_FORMAT => shape
                .map_or(if image.is_proxy { GL_NONE } else { GL_RGBA }, |shape| shape.format.name)
                as usize,
            GL_TEXTURE_DEPTH_SIZE => bits[6],
            GL_TEXTURE_STENCIL_SIZE => bits[7],
            GL_TEXTURE_SHARED_SIZE_EXT => {
                5 * usize::from(format.is_some_and(|it| it.texel.storage == Storage::SharedExponent))
            }
            GL_TEXTURE_RED_TYPE_ARB..=GL_TEXTURE_DEPTH_TYPE_ARB => {
                let format = format.filter(|_| bits[(name - GL_TEXTURE_RED_TYPE_ARB) as usize] != 0);
                format.map_or(GL_NONE, |format| component_type(format.texel)) as usize
            }
            GL_TEXTURE_COMPRESSED => compression.is_some().into(),
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE => {
                compression
                    .filter(|_| !image.is_proxy)
                    .ok_or(invalid_operation("the image is not compressed"))?
                    .image_bytes(size[0], size[1])
                    * size[2]
            }
            _ => return Err(invalid_enum("pname is not a property of a texture's image")),
        };
        Ok((value as GLint).into())
    }

    /// Those of the buffer and the format of the active unit's buffer texture.
    fn buffer_texture_names(&self) -> (GLuint, GLenum) {
        let (buffer, format) = self.active_object(Target::Buffer).source_names();
        (buffer, format.unwrap_or(if self.has(Feature::Legacy) { GL_LUMINANCE8 } else { GL_R8 }))
    }

    fn bound_name(&self, target: Target) -> GLuint {
        self.bound_texture(self.state.texture.active, target).name
    }

    /// What `GL_COMPRESSED_TEXTURE_FORMATS` lists. In OpenGL ES that is every format. On the desktop it is those for
    /// general use: no sRGB ones of S3TC, nor one with a single bit of alpha.
    fn compressed_formats(&self) -> Vec<GLenum> {
        let mut formats = vec![
            GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
            GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
            GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
        ];
        formats.extend(GL_COMPRESSED_R11_EAC..=GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC);
        if !self.has(Feature::Desktop) {
            formats.extend([GL_ETC1_RGB8_OES, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT]);
            formats.extend(GL_COMPRESSED_SRGB_S3TC_DXT1_EXT..=GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT);
            formats.extend(GL_COMPRESSED_RED_RGTC1..=GL_COMPRESSED_SIGNED_RG_RGTC2);
        }
        formats.retain(|format| self.features.allows(Parameter::InternalFormat, *format));
        formats
    }
}

variables! {
    fn texture_variable(gl) {
        GL_TEXTURE_BINDING_1D => gl.bound_name(Target::D1),
        GL_TEXTURE_BINDING_2D => gl.bound_name(Target::D2),
        GL_TEXTURE_BINDING_3D => gl.bound_name(Target::D3),
        GL_TEXTURE_BINDING_RECTANGLE_ARB => gl.bound_name(Target::Rectangle),
        GL_TEXTURE_BINDING_CUBE_MAP => gl.bound_name(Target::Cube),
        GL_MAX_TEXTURE_SIZE | GL_MAX_CUBE_MAP_TEXTURE_SIZE | GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB => max_size(Target::D2) as GLint,
        GL_TEXTURE_BINDING_1D_ARRAY => gl.bound_name(Target::D1Array),
        GL_TEXTURE_BINDING_2D_ARRAY => gl.bound_name(Target::D2Array),
        GL_TEXTURE_BINDING_BUFFER => gl.bound_name(Target::Buffer),
        GL_TEXTURE_BINDING_2D_MULTISAMPLE => gl.bound_name(Target::Multisample),
        GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY => gl.bound_name(Target::MultisampleArray),
        GL_TEXTURE_BUFFER_DATA_STORE_BINDING => gl.buffer_texture_names().0,
        GL_TEXTURE_BUFFER_FORMAT_ARB => gl.buffer_texture_names().1,
        GL_SAMPLER_BINDING => gl.samplers.name(gl.state.texture.active),
        GL_MAX_TEXTURE_BUFFER_SIZE => MAX_BUFFER_TEXELS,
        GL_MAX_ARRAY_TEXTURE_LAYERS => MAX_LAYERS,
        GL_MAX_3D_TEXTURE_SIZE => max_size(Target::D3) as GLint,
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => gl.compressed_formats().len(),
        GL_COMPRESSED_TEXTURE_FORMATS => Value::list(&gl.compressed_formats()),
    }
}
