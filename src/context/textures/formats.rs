//! The table of internal formats (OpenGL 3.3 tables 3.16 to 3.20, and the extensions' own).

use crate::feature::{Feature, Features, Parameter};
use crate::format::BaseFormat::{self, *};
use crate::format::Storage::{self, *};
use crate::format::{Number, TexelFormat};
use crate::gl::*;
use crate::pixel::{Compression, Etc, S3tc};
use crate::texture::InternalFormat;

/// The order in which the float, integer and signed extensions number their formats.
const FLOAT_BASES: [BaseFormat; 6] = [Rgba, Rgb, Alpha, Intensity, Luminance, LuminanceAlpha];
const SIGNED_LEGACY_BASES: [BaseFormat; 4] = [Alpha, Luminance, LuminanceAlpha, Intensity];
const SIGNED_BASES: [BaseFormat; 4] = [Red, Rg, Rgb, Rgba];

fn uncompressed(name: GLenum) -> Option<(BaseFormat, Storage)> {
    let nth = |first: GLenum, bases: &[BaseFormat]| bases[(name - first) as usize % bases.len()];
    Some(match name {
        GL_ALPHA | GL_ALPHA4 | GL_ALPHA8 => (Alpha, Unorm8),
        1 | GL_LUMINANCE | GL_LUMINANCE4 | GL_LUMINANCE8 => (Luminance, Unorm8),
        2 | GL_LUMINANCE_ALPHA | GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE8_ALPHA8 => (LuminanceAlpha, Unorm8),
        GL_INTENSITY | GL_INTENSITY4 | GL_INTENSITY8 => (Intensity, Unorm8),
        GL_RED | GL_R8 => (Red, Unorm8),
        GL_RG | GL_RG8 => (Rg, Unorm8),
        3 | GL_RGB | GL_R3_G3_B2 | GL_RGB2_EXT..=GL_RGB8 => (Rgb, Unorm8),
        4 | GL_RGBA | GL_RGBA2..=GL_RGBA8 => (Rgba, Unorm8),

        GL_SLUMINANCE | GL_SLUMINANCE8 => (Luminance, Srgb8),
        GL_SLUMINANCE_ALPHA | GL_SLUMINANCE8_ALPHA8 => (LuminanceAlpha, Srgb8),
        GL_SRGB | GL_SRGB8 => (Rgb, Srgb8),
        GL_SRGB_ALPHA | GL_SRGB8_ALPHA8 => (Rgba, Srgb8),

        GL_ALPHA12 | GL_ALPHA16 => (Alpha, Unorm16),
        GL_LUMINANCE12 | GL_LUMINANCE16 => (Luminance, Unorm16),
        GL_LUMINANCE12_ALPHA4..=GL_LUMINANCE16_ALPHA16 => (LuminanceAlpha, Unorm16),
        GL_INTENSITY12 | GL_INTENSITY16 => (Intensity, Unorm16),
        GL_R16 => (Red, Unorm16),
        GL_RG16 => (Rg, Unorm16),
        GL_RGB12 | GL_RGB16 => (Rgb, Unorm16),
        GL_RGBA12 | GL_RGBA16 => (Rgba, Unorm16),
        GL_RGB10 => (Rgb, Rgb10A2),
        GL_RGB10_A2 => (Rgba, Rgb10A2),

        GL_RED_SNORM..=GL_RGBA8_SNORM => (nth(GL_RED_SNORM, &SIGNED_BASES), Snorm8),
        GL_R16_SNORM..=GL_RGBA16_SNORM => (nth(GL_R16_SNORM, &SIGNED_BASES), Snorm16),
        GL_ALPHA_SNORM..=GL_INTENSITY8_SNORM => (nth(GL_ALPHA_SNORM, &SIGNED_LEGACY_BASES), Snorm8),
        GL_ALPHA16_SNORM..=GL_INTENSITY16_SNORM => (nth(GL_ALPHA16_SNORM, &SIGNED_LEGACY_BASES), Snorm16),

        GL_R16F => (Red, Half),
        GL_RG16F => (Rg, Half),
        GL_RGBA16F_ARB..=GL_LUMINANCE_ALPHA16F_ARB => (nth(GL_RGBA16F_ARB, &FLOAT_BASES), Half),
        GL_R32F => (Red, Float),
        GL_RG32F => (Rg, Float),
        GL_RGBA32F_ARB..=GL_LUMINANCE_ALPHA32F_ARB => (nth(GL_RGBA32F_ARB, &FLOAT_BASES), Float),
        GL_R11F_G11F_B10F_EXT => (Rgb, PackedFloat),
        GL_RGB9_E5_EXT => (Rgb, SharedExponent),

        GL_RGB565 => (Rgb, Unorm8),
        GL_BGRA | GL_BGRA8_EXT => (Rgba, Unorm8),
        GL_R8I..=GL_RG32UI => (
            [Red, Rg][(name - GL_R8I) as usize / 6],
            [Sint8, Uint8, Sint16, Uint16, Sint32, Uint32][(name - GL_R8I) as usize % 6],
        ),
        GL_RGBA32UI..=GL_LUMINANCE_ALPHA8I_EXT => (
            nth(GL_RGBA32UI, &FLOAT_BASES),
            [Uint32, Uint16, Uint8, Sint32, Sint16, Sint8][(name - GL_RGBA32UI) as usize / 6],
        ),
        GL_RGB10_A2UI => (Rgba, Rgb10A2Uint),
        GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 => (Depth, Unorm24),
        GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 => (DepthStencil, Unorm24),
        GL_DEPTH_COMPONENT32F => (Depth, Float),
        GL_DEPTH32F_STENCIL8 => (DepthStencil, Float),
        _ => return None,
    })
}

/// With the format that its blocks are decoded to.
fn compressed(name: GLenum) -> Option<(GLenum, Compression)> {
    let rgtc = |channels, is_signed| Compression::Rgtc { channels, is_signed };
    let eac = |count, is_signed| Compression::Etc(Etc::Channels { count, is_signed });
    Some(match name {
        GL_COMPRESSED_R11_EAC => (GL_R16, eac(1, false)),
        GL_COMPRESSED_SIGNED_R11_EAC => (GL_R16_SNORM, eac(1, true)),
        GL_COMPRESSED_RG11_EAC => (GL_RG16, eac(2, false)),
        GL_COMPRESSED_SIGNED_RG11_EAC => (GL_RG16_SNORM, eac(2, true)),
        GL_COMPRESSED_RGB8_ETC2 | GL_ETC1_RGB8_OES => (GL_RGB, Compression::Etc(Etc::Opaque)),
        GL_COMPRESSED_SRGB8_ETC2 => (GL_SRGB, Compression::Etc(Etc::Opaque)),
        GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2 => (GL_RGBA, Compression::Etc(Etc::Punched)),
        GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2 => (GL_SRGB_ALPHA, Compression::Etc(Etc::Punched)),
        GL_COMPRESSED_RGBA8_ETC2_EAC => (GL_RGBA, Compression::Etc(Etc::WithAlpha)),
        GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC => (GL_SRGB_ALPHA, Compression::Etc(Etc::WithAlpha)),
        GL_COMPRESSED_RGB_S3TC_DXT1_EXT => (GL_RGB, Compression::S3tc(S3tc::Dxt1)),
        GL_COMPRESSED_RGBA_S3TC_DXT1_EXT => (GL_RGBA, Compression::S3tc(S3tc::Dxt1Alpha)),
        GL_COMPRESSED_RGBA_S3TC_DXT3_EXT => (GL_RGBA, Compression::S3tc(S3tc::Dxt3)),
        GL_COMPRESSED_RGBA_S3TC_DXT5_EXT => (GL_RGBA, Compression::S3tc(S3tc::Dxt5)),
        GL_COMPRESSED_SRGB_S3TC_DXT1_EXT => (GL_SRGB, Compression::S3tc(S3tc::Dxt1)),
        GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT => (GL_SRGB_ALPHA, Compression::S3tc(S3tc::Dxt1Alpha)),
        GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT => (GL_SRGB_ALPHA, Compression::S3tc(S3tc::Dxt3)),
        GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => (GL_SRGB_ALPHA, Compression::S3tc(S3tc::Dxt5)),
        GL_COMPRESSED_RED_RGTC1 => (GL_R8, rgtc(1, false)),
        GL_COMPRESSED_SIGNED_RED_RGTC1 => (GL_R8_SNORM, rgtc(1, true)),
        GL_COMPRESSED_RG_RGTC2 => (GL_RG8, rgtc(2, false)),
        GL_COMPRESSED_SIGNED_RG_RGTC2 => (GL_RG8_SNORM, rgtc(2, true)),
        _ => return None,
    })
}

/// The generic compressed formats leave the choice open, and no compression is the better picture. They are then
/// known by their base format (§3.8.1). Gives that, and the format that they are kept as.
fn generic(name: GLenum) -> Option<[GLenum; 2]> {
    Some(match name {
        GL_COMPRESSED_ALPHA => [GL_ALPHA; 2],
        GL_COMPRESSED_LUMINANCE => [GL_LUMINANCE; 2],
        GL_COMPRESSED_LUMINANCE_ALPHA => [GL_LUMINANCE_ALPHA; 2],
        GL_COMPRESSED_INTENSITY => [GL_INTENSITY; 2],
        GL_COMPRESSED_RED => [GL_RED; 2],
        GL_COMPRESSED_RG => [GL_RG; 2],
        GL_COMPRESSED_RGB => [GL_RGB; 2],
        GL_COMPRESSED_RGBA => [GL_RGBA; 2],
        GL_COMPRESSED_SLUMINANCE => [GL_LUMINANCE, GL_SLUMINANCE],
        GL_COMPRESSED_SLUMINANCE_ALPHA => [GL_LUMINANCE_ALPHA, GL_SLUMINANCE_ALPHA],
        GL_COMPRESSED_SRGB => [GL_RGB, GL_SRGB],
        GL_COMPRESSED_SRGB_ALPHA => [GL_RGBA, GL_SRGB_ALPHA],
        _ => return None,
    })
}

pub(in crate::context) fn internal_format(name: GLenum) -> Option<InternalFormat> {
    let [name, kept] = generic(name).unwrap_or([name; 2]);
    let (base, storage) = uncompressed(compressed(name).map_or(kept, |(decoded, _)| decoded))?;
    Some(InternalFormat {
        name,
        texel: TexelFormat { base, storage },
        compression: compressed(name).map(|it| it.1),
    })
}

/// The format of this name, if the context has it.
pub(super) fn offered_format(features: &Features, name: GLenum) -> Option<InternalFormat> {
    internal_format(name).filter(|_| features.allows(Parameter::InternalFormat, name))
}

/// One that a renderbuffer can have.
pub(in crate::context) fn renderable_format(features: &Features, name: GLenum) -> Option<InternalFormat> {
    let is_stencil = matches!(
        name,
        GL_STENCIL_INDEX | GL_STENCIL_INDEX1 | GL_STENCIL_INDEX4 | GL_STENCIL_INDEX8 | GL_STENCIL_INDEX16
    );
    if is_stencil && features.allows(Parameter::InternalFormat, name) {
        return Some(InternalFormat { name, texel: TexelFormat::STENCIL8, compression: None });
    }
    let format = offered_format(features, name)?;
    if features.has(Feature::PairedPixelFormats) {
        let is_sized = sized_format(name).is_some() || name == GL_BGRA;
        return (is_sized && (format.texel.base.has_depth() || renders_colors(features, format)))
            .then_some(format);
    }
    (name > 4 && format.name == name && format.compression.is_none()).then_some(format)
}

/// One that says how many bits its channels have.
pub(in crate::context) fn sized_format(name: GLenum) -> Option<InternalFormat> {
    let is_unsized = matches!(
        name,
        0..=4 | GL_DEPTH_COMPONENT..=GL_LUMINANCE_ALPHA | GL_INTENSITY | GL_RG | GL_BGRA | GL_DEPTH_STENCIL | GL_SRGB | GL_SRGB_ALPHA | GL_SLUMINANCE | GL_SLUMINANCE_ALPHA
            | GL_RED_SNORM..=GL_RGBA_SNORM | GL_ALPHA_SNORM..=GL_INTENSITY_SNORM
    );
    internal_format(name).filter(|format| !is_unsized && format.name == name)
}

/// One that a buffer texture can have: each channel takes just the bits that the name says.
pub(super) fn buffer_format(name: GLenum) -> Option<InternalFormat> {
    let is_exact = |format: &InternalFormat| match format.texel.storage {
        _ if !format.texel.base.is_color() || format.texel.base == Rgb || format.compression.is_some() => {
            false
        }
        Unorm8 => matches!(
            name,
            GL_R8 | GL_RG8 | GL_RGBA8 | GL_ALPHA8 | GL_LUMINANCE8 | GL_LUMINANCE8_ALPHA8 | GL_INTENSITY8
        ),
        Unorm16 => matches!(
            name,
            GL_R16
                | GL_RG16
                | GL_RGBA16
                | GL_ALPHA16
                | GL_LUMINANCE16
                | GL_LUMINANCE16_ALPHA16
                | GL_INTENSITY16
        ),
        storage => matches!(storage, Half | Float) || format.texel.is_integer() && storage != Rgb10A2Uint,
    };
    sized_format(name).filter(is_exact)
}

/// Whether it can be a colour attachment.
pub(in crate::context) fn renders_colors(features: &Features, format: InternalFormat) -> bool {
    let TexelFormat { base, storage } = format.texel;
    match base {
        _ if !base.is_color() || format.compression.is_some() || storage == SharedExponent => false,
        _ if features.has(Feature::Desktop) => true,
        // `OES_texture_float` has no colour buffers.
        _ if storage == Float && sized_format(format.name).is_none() => false,
        Rgb => matches!(storage, Unorm8 | Half | PackedFloat),
        Red | Rg | Rgba => format.texel.encoding().number != Number::Snorm,
        _ => false,
    }
}

/// What the queries of a channel's type give.
pub(in crate::context) fn component_type(format: TexelFormat) -> GLenum {
    match format.encoding().number {
        Number::Unorm | Number::Srgb => GL_UNSIGNED_NORMALIZED,
        Number::Snorm => GL_SIGNED_NORMALIZED,
        Number::Uint => GL_UNSIGNED_INT,
        Number::Sint => GL_INT,
        Number::Float | Number::SharedExponent => GL_FLOAT,
    }
}

/// The bits of red, green, blue, alpha, luminance, intensity, depth and stencil, as a texture has them.
pub(super) fn texture_bits(format: InternalFormat) -> [u8; 8] {
    let [red, green, blue, alpha, depth, stencil] = format.texel.bits();
    match (format.compression, format.texel.base) {
        (Some(Compression::S3tc(kind)), _) => [5, 6, 5, kind.alpha_bits() as u8, 0, 0, 0, 0],
        (_, Luminance | LuminanceAlpha) => [0, 0, 0, alpha, red, 0, 0, 0],
        (_, Intensity) => [0, 0, 0, 0, 0, red, 0, 0],
        _ => [red, green, blue, alpha, 0, 0, depth, stencil],
    }
}

/// Before texels are stored in an image, or made for it.
pub(super) fn check_encodable(format: InternalFormat) -> GlResult {
    let is_etc = matches!(format.compression, Some(Compression::Etc(_)));
    require(!is_etc, invalid_operation("an ETC image can only be given as blocks"))
}
