//! Which formats and types OpenGL ES lets meet (OpenGL ES 3.0 tables 3.2, 3.3 and 3.13, and its extensions).

use super::constants::is_in_es;
use crate::context::Given;
use crate::context::textures::{internal_format, sized_format};
use crate::format::BaseFormat::*;
use crate::format::Storage::*;
use crate::format::{Number, TexelFormat};
use crate::gl::*;
use crate::pixel::Compression;
use crate::texture::InternalFormat;

const UNSUITED: GlError = invalid_operation("OpenGL ES does not take this format and type here");

/// A format with no size, then what an image of it becomes when it is given floats, and when half floats.
const UNSIZED: [[GLenum; 3]; 7] = [
    [GL_RGBA, GL_RGBA32F, GL_RGBA16F],
    [GL_RGB, GL_RGB32F, GL_RGB16F],
    [GL_RG, GL_RG32F, GL_RG16F],
    [GL_RED, GL_R32F, GL_R16F],
    [GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA32F_ARB, GL_LUMINANCE_ALPHA16F_ARB],
    [GL_LUMINANCE, GL_LUMINANCE32F_ARB, GL_LUMINANCE16F_ARB],
    [GL_ALPHA, GL_ALPHA32F_ARB, GL_ALPHA16F_ARB],
];

fn client_format(texel: TexelFormat) -> GLenum {
    let [plain, of_integers] = match texel.base {
        Red => [GL_RED, GL_RED_INTEGER],
        Rg => [GL_RG, GL_RG_INTEGER],
        Rgb => [GL_RGB, GL_RGB_INTEGER],
        Rgba => [GL_RGBA, GL_RGBA_INTEGER],
        Alpha => [GL_ALPHA; 2],
        Luminance => [GL_LUMINANCE; 2],
        LuminanceAlpha => [GL_LUMINANCE_ALPHA; 2],
        Depth => [GL_DEPTH_COMPONENT; 2],
        DepthStencil => [GL_DEPTH_STENCIL; 2],
        Intensity | Stencil => [GL_NONE; 2],
    };
    if texel.is_integer() { of_integers } else { plain }
}

fn client_types(format: InternalFormat) -> &'static [GLenum] {
    match (format.name, format.texel.storage) {
        _ if matches!(format.compression, Some(Compression::Etc(_))) => &[],
        (GL_RGBA, _) => &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_5_5_5_1],
        (GL_RGB | GL_RGB565, _) | (_, Rgb565) => &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_6_5],
        (GL_RGBA4, _) => &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_4_4_4_4],
        (GL_RGB5_A1, _) => &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_INT_2_10_10_10_REV],
        (GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT16, _) => &[GL_UNSIGNED_SHORT, GL_UNSIGNED_INT],
        (GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8, _) => &[GL_UNSIGNED_INT_24_8],
        (GL_DEPTH32F_STENCIL8, _) => &[GL_FLOAT_32_UNSIGNED_INT_24_8_REV],
        (_, Unorm8 | Srgb8 | Uint8) => &[GL_UNSIGNED_BYTE],
        (_, Snorm8 | Sint8) => &[GL_BYTE],
        (_, Unorm16 | Uint16) => &[GL_UNSIGNED_SHORT],
        (_, Snorm16 | Sint16) => &[GL_SHORT],
        (_, Unorm24 | Uint32) => &[GL_UNSIGNED_INT],
        (_, Sint32) => &[GL_INT],
        (_, Half) => &[GL_HALF_FLOAT, GL_FLOAT],
        (_, Float) => &[GL_FLOAT],
        (_, Rgb10A2 | Rgb10A2Uint) => &[GL_UNSIGNED_INT_2_10_10_10_REV],
        (_, PackedFloat) => &[GL_UNSIGNED_INT_10F_11F_11F_REV, GL_HALF_FLOAT, GL_FLOAT],
        (_, SharedExponent) => &[GL_UNSIGNED_INT_5_9_9_9_REV, GL_HALF_FLOAT, GL_FLOAT],
    }
}

/// Checks pixels that go into an image of `own` format, and gives them as desktop OpenGL names them.
pub fn pixels_for(own: InternalFormat, Given(format, kind, pointer): Given) -> GlResult<Given> {
    let kind = if kind == GL_HALF_FLOAT_OES { GL_HALF_FLOAT } else { kind };
    let is_plain = matches!([format, kind], [GL_RGB | GL_RGBA, GL_UNSIGNED_BYTE | GL_FLOAT])
        && matches!(own.compression, Some(Compression::S3tc(_)));
    let is_turned = [own.name, format, kind] == [GL_RGBA, GL_BGRA, GL_UNSIGNED_BYTE];
    let suits =
        is_plain || is_turned || format == client_format(own.texel) && client_types(own).contains(&kind);
    require(suits, UNSUITED).map(|()| Given(format, kind, pointer))
}

/// The format of the image that `glTexImage*` makes.
pub fn effective_format(name: GLenum, Given(_, kind, _): Given) -> GlResult<InternalFormat> {
    let found = match (UNSIZED.iter().find(|row| row[0] == name), kind) {
        (Some(row), GL_FLOAT) => internal_format(row[1]),
        (Some(row), GL_HALF_FLOAT_OES) => internal_format(row[2]),
        (None, _) if name == GL_BGRA => internal_format(GL_RGBA),
        (None, _) if !matches!(name, GL_DEPTH_COMPONENT | GL_DEPTH_STENCIL) => {
            sized_format(name).filter(|_| is_in_es(name))
        }
        _ => internal_format(name),
    };
    found.ok_or(invalid_value("internalformat is not a format"))
}

pub fn renders_colors(format: TexelFormat) -> bool {
    match format.base {
        Rgb => matches!(format.storage, Unorm8 | Half | PackedFloat),
        base => matches!(base, Red | Rg | Rgba) && format.encoding().number != Number::Snorm,
    }
}

/// Checks the format and type that a buffer is read in. `natural` is the pair that the library has chosen.
pub fn check_reading(buffer: TexelFormat, asked: [GLenum; 2], natural: [GLenum; 2]) -> GlResult {
    let suits = match asked {
        _ if asked == natural => true,
        [GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV] => buffer.storage == Rgb10A2,
        [GL_RGBA | GL_BGRA, GL_UNSIGNED_BYTE]
        | [GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV | GL_UNSIGNED_SHORT_1_5_5_5_REV] => {
            matches!(buffer.encoding().number, Number::Unorm | Number::Srgb)
        }
        _ => false,
    };
    require(suits, UNSUITED)
}

/// A copy from the framebuffer cannot make up a channel, nor change the kind of number.
pub fn check_copy(from: TexelFormat, to: InternalFormat) -> GlResult {
    let (have, need) = (from.bits(), to.texel.bits());
    let suits = to.compression.is_none()
        && to.texel.base.is_color()
        && from.encoding().number == to.texel.encoding().number
        && (0..4).all(|channel| {
            have[channel] > 0
                || need[channel] == 0
                || channel < 3 && matches!(to.texel.base, Luminance | LuminanceAlpha)
        });
    require(suits, invalid_operation("OpenGL ES cannot copy this buffer to this format"))
}
