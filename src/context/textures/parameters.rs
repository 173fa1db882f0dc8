//! Texture parameters, and the queries of textures (OpenGL 2.1 §3.8.4, §6.1.3).

use super::formats::texture_bits;
use super::{ImageTarget, component_type, max_size};
use crate::context::Context;
use crate::context::get::{Normalized, Value, variables};
use crate::context::parameters::{Parameters, saturate};
use crate::format::{BaseFormat, Storage, Swizzle};
use crate::gl::*;
use crate::texture::{Filter, MAX_ANISOTROPY, Target, Wrap};

crate::enums! {
    Wrap, "it is not a wrap mode" {
        GL_REPEAT => Repeat,
        GL_MIRRORED_REPEAT => MirroredRepeat,
        GL_CLAMP => Clamp,
        GL_CLAMP_TO_EDGE => ClampToEdge,
        GL_CLAMP_TO_BORDER => ClampToBorder,
    }
    Swizzle, "it is not a channel, zero or one" { GL_RED => Red, GL_GREEN => Green, GL_BLUE => Blue, GL_ALPHA => Alpha, GL_ZERO => Zero, GL_ONE => One }
    Filter, "it is not a filter" { GL_NEAREST => Nearest, GL_LINEAR => Linear }
}

const UNKNOWN: GlError = invalid_enum("pname is not a texture parameter");
const FILTERS: [Filter; 2] = [Filter::Nearest, Filter::Linear];
const WRAPS: [GLenum; 3] = [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R];
const DEPTH_MODES: [(GLenum, BaseFormat); 4] = [
    (GL_RED, BaseFormat::Red),
    (GL_LUMINANCE, BaseFormat::Luminance),
    (GL_INTENSITY, BaseFormat::Intensity),
    (GL_ALPHA, BaseFormat::Alpha),
];

fn axis(name: GLenum) -> usize {
    WRAPS.iter().position(|wrap| *wrap == name).unwrap_or(0)
}

impl Context {
    pub fn tex_parameter<T: Number>(&mut self, target: GLenum, name: GLenum, values: &[T]) -> GlResult {
        let (object, values) = (self.active_object(Target::from_gl(target)?), Parameters(values));
        let (mut new, rectangle) = (object.texture.lock().parameters, object.target == Target::Rectangle);
        let level = || values.not_negative().map(|_| (values.0[0].to_f64() + 0.5) as GLint as u32);
        match name {
            GL_TEXTURE_MAG_FILTER => new.magnify = values.choice()?,
            GL_TEXTURE_MIN_FILTER => {
                (new.minify, new.mipmap) = match index_from(GL_NEAREST_MIPMAP_NEAREST, 4, values.name()) {
                    Some(pair) if !rectangle => (FILTERS[pair % 2], Some(FILTERS[pair / 2])),
                    _ => (values.choice()?, None),
                }
            }
            GL_TEXTURE_WRAP_S | GL_TEXTURE_WRAP_T | GL_TEXTURE_WRAP_R => {
                let wrap = values.choice()?;
                require(
                    !rectangle || !matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat),
                    invalid_enum("a rectangle texture cannot repeat"),
                )?;
                new.wrap[axis(name)] = wrap;
            }
            GL_TEXTURE_BORDER_COLOR => new.border_color = values.color(),
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
                new.swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize] = values.choice()?
            }
            GL_TEXTURE_SWIZZLE_RGBA if values.0.len() == 4 => {
                for (channel, swizzle) in new.swizzle.iter_mut().enumerate() {
                    *swizzle = Parameters(&values.0[channel..]).choice()?;
                }
            }
            GL_TEXTURE_SRGB_DECODE_EXT => {
                new.decodes_srgb = is_second(
                    values.name(),
                    [GL_SKIP_DECODE_EXT, GL_DECODE_EXT],
                    "it is not a way to decode",
                )?;
            }
            GL_TEXTURE_PRIORITY => new.priority = saturate(values.float()),
            GL_TEXTURE_MIN_LOD => new.min_lod = values.float(),
            GL_TEXTURE_MAX_LOD => new.max_lod = values.float(),
            GL_TEXTURE_LOD_BIAS => new.lod_bias = values.float(),
            GL_TEXTURE_BASE_LEVEL => {
                new.base_level = level()?;
                require(
                    !rectangle || new.base_level == 0,
                    invalid_operation("a rectangle texture has one level"),
                )?;
            }
            GL_TEXTURE_MAX_LEVEL => new.max_level = level()?,
            GL_DEPTH_TEXTURE_MODE => {
                new.depth_mode = DEPTH_MODES
                    .iter()
                    .find(|mode| mode.0 == values.name())
                    .ok_or(invalid_enum("it is not a depth texture mode"))?
                    .1;
            }
            GL_TEXTURE_COMPARE_MODE => {
                new.compare_enabled = is_second(
                    values.name(),
                    [GL_NONE, GL_COMPARE_R_TO_TEXTURE],
                    "it is not a comparison mode",
                )?;
            }
            GL_TEXTURE_COMPARE_FUNC => new.compare = values.choice()?,
            GL_GENERATE_MIPMAP => new.generates_mipmaps = values.flag(),
            GL_TEXTURE_MAX_ANISOTROPY_EXT => {
                new.max_anisotropy =
                    values.within(1.0..=f32::INFINITY, "it is less than one")?.min(MAX_ANISOTROPY)
            }
            _ => return Err(UNKNOWN),
        }
        self.set_parameters(&object, new)
    }

    pub fn texture_parameter(&self, target: GLenum, name: GLenum) -> GlResult<Value> {
        let own = self.active_object(Target::from_gl(target)?).texture.lock().parameters;
        Ok(match name {
            GL_TEXTURE_MAG_FILTER => own.magnify.into(),
            GL_TEXTURE_MIN_FILTER => own
                .mipmap
                .map_or(own.minify.to_gl(), |mipmap| {
                    GL_NEAREST_MIPMAP_NEAREST + 2 * mipmap as GLenum + own.minify as GLenum
                })
                .into(),
            GL_TEXTURE_WRAP_S | GL_TEXTURE_WRAP_T | GL_TEXTURE_WRAP_R => own.wrap[axis(name)].into(),
            GL_TEXTURE_BORDER_COLOR => Normalized(self.as_used(own.border_color)).into(),
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
                own.swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize].into()
            }
            GL_TEXTURE_SWIZZLE_RGBA => own.swizzle.map(Swizzle::to_gl).into(),
            GL_TEXTURE_SRGB_DECODE_EXT => {
                (if own.decodes_srgb { GL_DECODE_EXT } else { GL_SKIP_DECODE_EXT }).into()
            }
            GL_TEXTURE_PRIORITY => Normalized(own.priority).into(),
            GL_TEXTURE_RESIDENT => true.into(),
            GL_TEXTURE_MIN_LOD => own.min_lod.into(),
            GL_TEXTURE_MAX_LOD => own.max_lod.into(),
            GL_TEXTURE_LOD_BIAS => own.lod_bias.into(),
            GL_TEXTURE_BASE_LEVEL => own.base_level.into(),
            GL_TEXTURE_MAX_LEVEL => own.max_level.into(),
            GL_DEPTH_TEXTURE_MODE => {
                DEPTH_MODES.iter().find(|mode| mode.1 == own.depth_mode).map_or(GL_NONE, |mode| mode.0).into()
            }
            GL_TEXTURE_COMPARE_MODE => {
                (if own.compare_enabled { GL_COMPARE_R_TO_TEXTURE } else { GL_NONE }).into()
            }
            GL_TEXTURE_COMPARE_FUNC => own.compare.into(),
            GL_GENERATE_MIPMAP => own.generates_mipmaps.into(),
            GL_TEXTURE_MAX_ANISOTROPY_EXT => own.max_anisotropy.into(),
            _ => return Err(UNKNOWN),
        })
    }

    pub fn level_parameter(&self, target: GLenum, level: GLint, name: GLenum) -> GlResult<Value> {
        let image = ImageTarget::any(target)?;
        let shape = match image.level(level)? {
            level if image.is_proxy => self.textures.proxies[image.target as usize][level],
            level => self.active_object(image.target).texture.lock().shape(image.face, level),
        };
        let (size, format) = (shape.map_or([0; 3], |shape| shape.size), shape.map(|shape| shape.format));
        let (compression, bits) = (
            format.and_then(|format| format.compression),
            format.map_or([0; 8], texture_bits).map(usize::from),
        );
        let value = match name {
            GL_TEXTURE_WIDTH => size[0],
            GL_TEXTURE_HEIGHT => size[1],
            GL_TEXTURE_DEPTH => size[2],
            GL_TEXTURE_BORDER => shape.map_or(0, |shape| shape.border[0]),
            GL_TEXTURE_INTERNAL_FORMAT => {
                shape.map_or(usize::from(!image.is_proxy), |shape| shape.format.name as usize)
            }
            GL_TEXTURE_RED_SIZE..=GL_TEXTURE_INTENSITY_SIZE => bits[(name - GL_TEXTURE_RED_SIZE) as usize],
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
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE => compression
                .filter(|_| !image.is_proxy)
                .ok_or(invalid_operation("the image is not compressed"))?
                .image_bytes(size[0], size[1]),
            _ => return Err(invalid_enum("pname is not a property of a texture's image")),
        };
        Ok((value as GLint).into())
    }

    fn bound_name(&self, target: Target) -> GLuint {
        self.bound_texture(self.state.texture.active, target).name
    }
}

/// `GL_COMPRESSED_TEXTURE_FORMATS` lists formats for general use: no sRGB ones, nor one with a single bit of alpha.
const GENERAL_COMPRESSED: [GLenum; 3] =
    [GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT];

variables! {
    fn texture_variable(gl) {
        GL_TEXTURE_BINDING_1D => gl.bound_name(Target::D1),
        GL_TEXTURE_BINDING_2D => gl.bound_name(Target::D2),
        GL_TEXTURE_BINDING_3D => gl.bound_name(Target::D3),
        GL_TEXTURE_BINDING_RECTANGLE_ARB => gl.bound_name(Target::Rectangle),
        GL_TEXTURE_BINDING_CUBE_MAP => gl.bound_name(Target::Cube),
        GL_MAX_TEXTURE_SIZE | GL_MAX_CUBE_MAP_TEXTURE_SIZE | GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB => max_size(Target::D2) as GLint,
        GL_MAX_3D_TEXTURE_SIZE => max_size(Target::D3) as GLint,
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => GENERAL_COMPRESSED.len() as GLint,
        GL_COMPRESSED_TEXTURE_FORMATS => GENERAL_COMPRESSED,
    }
}
