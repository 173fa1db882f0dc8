//! Internal formats (OpenGL 2.1 tables 3.15 to 3.18). All colours are kept with eight bits a channel.

use crate::framebuffer::BaseFormat::{self, *};
use crate::gl::*;
use crate::pixel::s3tc::Compression::*;
use crate::texture::InternalFormat;

// From OpenGL 3.0. Mesa takes these in any context, so programs use them unasked. They get 24 bits.
const DEPTH_COMPONENT32F: GLenum = 0x8cac;
const DEPTH32F_STENCIL8: GLenum = 0x8cad;

pub(in crate::context) fn internal_format(name: GLenum) -> Option<InternalFormat> {
    let srgb = matches!(name, GL_SRGB..=GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT);
    // The generic compressed formats leave the choice open, and no compression is the better picture.
    // They are then known by their base format (§3.8.1).
    let name = match name {
        GL_COMPRESSED_ALPHA => GL_ALPHA,
        GL_COMPRESSED_LUMINANCE | GL_COMPRESSED_SLUMINANCE => GL_LUMINANCE,
        GL_COMPRESSED_LUMINANCE_ALPHA | GL_COMPRESSED_SLUMINANCE_ALPHA => GL_LUMINANCE_ALPHA,
        GL_COMPRESSED_INTENSITY => GL_INTENSITY,
        GL_COMPRESSED_RGB | GL_COMPRESSED_SRGB => GL_RGB,
        GL_COMPRESSED_RGBA | GL_COMPRESSED_SRGB_ALPHA => GL_RGBA,
        _ => name,
    };
    let (base, compression) = match name {
        GL_ALPHA | GL_ALPHA4..=GL_ALPHA16 => (Alpha, None),
        1 | GL_LUMINANCE | GL_LUMINANCE4..=GL_LUMINANCE16 | GL_SLUMINANCE | GL_SLUMINANCE8 => {
            (Luminance, None)
        }
        2 | GL_LUMINANCE_ALPHA | GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE16_ALPHA16 => (LuminanceAlpha, None),
        GL_SLUMINANCE_ALPHA | GL_SLUMINANCE8_ALPHA8 => (LuminanceAlpha, None),
        GL_INTENSITY..=GL_INTENSITY16 => (Intensity, None),
        3 | GL_RGB | GL_R3_G3_B2 | GL_RGB2_EXT..=GL_RGB16 | GL_SRGB | GL_SRGB8 => (Rgb, None),
        4 | GL_RGBA | GL_RGBA2..=GL_RGBA16 | GL_SRGB_ALPHA | GL_SRGB8_ALPHA8 => (Rgba, None),
        GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 | DEPTH_COMPONENT32F => {
            (Depth, None)
        }
        GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 | DEPTH32F_STENCIL8 => (DepthStencil, None),
        GL_COMPRESSED_RGB_S3TC_DXT1_EXT | GL_COMPRESSED_SRGB_S3TC_DXT1_EXT => (Rgb, Some(Dxt1)),
        GL_COMPRESSED_RGBA_S3TC_DXT1_EXT | GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT => (Rgba, Some(Dxt1Alpha)),
        GL_COMPRESSED_RGBA_S3TC_DXT3_EXT | GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT => (Rgba, Some(Dxt3)),
        GL_COMPRESSED_RGBA_S3TC_DXT5_EXT | GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => (Rgba, Some(Dxt5)),
        _ => return None,
    };
    Some(InternalFormat { name, base, srgb, compression })
}

/// The bits of red, green, blue, alpha, depth and stencil, when drawn to. Luminance is kept in red.
pub(in crate::context) fn channel_bits(base: BaseFormat) -> [GLint; 6] {
    match base {
        Alpha => [0, 0, 0, 8, 0, 0],
        Luminance => [8, 0, 0, 0, 0, 0],
        LuminanceAlpha | Intensity => [8, 0, 0, 8, 0, 0],
        Rgb => [8, 8, 8, 0, 0, 0],
        Rgba => [8, 8, 8, 8, 0, 0],
        Depth => [0, 0, 0, 0, 24, 0],
        DepthStencil => [0, 0, 0, 0, 24, 8],
        Stencil => [0, 0, 0, 0, 0, 8],
    }
}
