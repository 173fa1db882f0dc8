//! Which formats and types OpenGL ES lets meet (OpenGL ES 3.0 tables 3.2, 3.3 and 3.13, and its extensions).

use super::Given;
use crate::context::textures::{internal_format, renders_colors, sized_format};
use crate::feature::Features;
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

fn paired_format(texel: TexelFormat) -> GLenum {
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

/// The first is the one that loses nothing.
fn paired_types(format: InternalFormat) -> &'static [GLenum] {
    match (format.name, format.texel.storage) {
        _ if matches!(format.compression, Some(Compression::Etc(_))) => &[],
        (GL_RGBA, Unorm8) => &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_5_5_5_1],
        (GL_RGB, Unorm8) => &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_6_5],
        (GL_RGB565, _) | (_, Rgb565) => &[GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_BYTE],
        (GL_RGBA4, _) => &[GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_BYTE],
        (GL_RGB5_A1, _) => &[GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_BYTE, GL_UNSIGNED_INT_2_10_10_10_REV],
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

pub fn desktop_type(kind: GLenum) -> GLenum {
    if kind == GL_HALF_FLOAT_OES { GL_HALF_FLOAT } else { kind }
}

/// `EXT_sRGB` names the pixels after the image.
fn desktop_format(format: GLenum) -> GLenum {
    match format {
        GL_SRGB => GL_RGB,
        GL_SRGB_ALPHA => GL_RGBA,
        _ => format,
    }
}

/// A name that is no format or type at all is another error than two that do not go together.
pub fn check_names(Given(format, kind, _): Given) -> GlResult {
    let is_format =
        format == GL_DEPTH_STENCIL || super::client_format(desktop_format(format), GL_UNSIGNED_BYTE).is_ok();
    require(is_format, invalid_enum("format is not a pixel format"))?;
    let is_type = super::client_format(GL_RGBA, desktop_type(kind))
        .err()
        .is_none_or(|error| error.code != GL_INVALID_ENUM);
    require(is_type, invalid_enum("type is not a pixel type"))
}

/// Checks pixels that go into an image of `own` format, and gives them as desktop OpenGL names them.
pub fn pixels_for(own: InternalFormat, Given(format, kind, pointer): Given) -> GlResult<Given> {
    let kind = desktop_type(kind);
    let suits = match own.name {
        GL_BGRA | GL_BGRA8_EXT => [format, kind] == [GL_BGRA, GL_UNSIGNED_BYTE],
        GL_SRGB | GL_SRGB_ALPHA => [format, kind] == [own.name, GL_UNSIGNED_BYTE],
        _ if matches!(own.compression, Some(Compression::S3tc(_))) => {
            matches!([format, kind], [GL_RGB | GL_RGBA, GL_UNSIGNED_BYTE | GL_FLOAT])
        }
        // Programs written for Apple's version of the extension pair these.
        GL_RGBA if [format, kind] == [GL_BGRA, GL_UNSIGNED_BYTE] => own.texel.is_argb(),
        _ => format == paired_format(own.texel) && paired_types(own).contains(&kind),
    };
    require(suits, UNSUITED).map(|()| Given(desktop_format(format), kind, pointer))
}

/// The format of the image that `glTexImage*` makes, when it is asked for `named`.
pub fn effective_format(named: Option<InternalFormat>, given: Given) -> GlResult<InternalFormat> {
    check_names(given)?;
    let named = named.ok_or(invalid_value("internalformat is not a format"))?;
    let of_floats = match (UNSIZED.iter().find(|row| row[0] == named.name), given.1) {
        (Some(row), GL_FLOAT) => internal_format(row[1]),
        (Some(row), GL_HALF_FLOAT_OES) => internal_format(row[2]),
        _ => None,
    };
    Ok(of_floats.map_or(named, |sized| InternalFormat { name: named.name, ..sized }))
}

/// Whether `glGenerateMipmap` takes it.
pub fn has_mipmaps(features: &Features, format: InternalFormat) -> bool {
    let is_unsized = UNSIZED.iter().any(|row| row[0] == format.name);
    is_unsized || format.name != GL_SRGB_ALPHA && renders_colors(features, format)
}

/// The buffer's own format and type, which `GL_IMPLEMENTATION_COLOR_READ_*` name.
pub fn natural_reading(buffer: InternalFormat) -> [GLenum; 2] {
    let format = match buffer.texel.base {
        Red | Rg | Rgb => paired_format(buffer.texel),
        _ => paired_format(TexelFormat { base: Rgba, ..buffer.texel }),
    };
    match paired_types(buffer)[0] {
        GL_UNSIGNED_INT_2_10_10_10_REV if format == GL_RGB => [GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV],
        kind => [format, kind],
    }
}

/// Checks the format and type that a buffer is read in.
pub fn check_reading(buffer: InternalFormat, asked: [GLenum; 2]) -> GlResult {
    let number = buffer.texel.encoding().number;
    let suits = match asked {
        _ if asked == natural_reading(buffer) => true,
        [GL_RGBA, GL_FLOAT] => number == Number::Float,
        [GL_RGBA_INTEGER, GL_INT] => number == Number::Sint,
        [GL_RGBA_INTEGER, GL_UNSIGNED_INT] => number == Number::Uint,
        [GL_RGBA | GL_BGRA, GL_UNSIGNED_BYTE]
        | [GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV | GL_UNSIGNED_SHORT_1_5_5_5_REV] => {
            matches!(number, Number::Unorm | Number::Srgb)
        }
        _ => false,
    };
    require(suits, UNSUITED)
}

/// The bits of red, green, blue and alpha that the format's name asks for. More may be stored.
pub fn named_bits(format: InternalFormat) -> [u8; 4] {
    let [red, green, blue, alpha, ..] = format.texel.bits();
    match format.name {
        GL_RGB565 => [5, 6, 5, 0],
        GL_RGBA4 => [4; 4],
        GL_RGB5_A1 => [5, 5, 5, 1],
        _ => [red, green, blue, alpha],
    }
}

/// A copy from the framebuffer cannot make up a channel, nor change the kind of number. One that makes a new image
/// cannot change the size of a channel either.
pub fn check_copy(from: InternalFormat, to: InternalFormat, is_new: bool) -> GlResult {
    let is_sized = sized_format(to.name).is_some();
    let suits_channel = |(have, need): (u8, u8)| match need {
        0 => true,
        _ if !is_new => have > 0,
        _ if is_sized => have == need,
        _ => (1..=8).contains(&have) && from.texel.storage != Rgb10A2,
    };
    let suits = to.compression.is_none()
        && to.texel.base.is_color()
        && from.texel.encoding().number == to.texel.encoding().number
        && named_bits(from).into_iter().zip(named_bits(to)).all(suits_channel);
    require(suits, invalid_operation("OpenGL ES cannot copy this buffer to this format"))
}
