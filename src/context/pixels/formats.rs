//! The formats and types of pixels in the program's memory (OpenGL 2.1 §3.6.4).

use crate::gl::*;
use crate::pixel::Channel::*;
use crate::pixel::{Components, Element, Format, Packing};

/// In the order of the formats of integers.
const INTEGER_BASES: [GLenum; 10] =
    [GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_RGB, GL_RGBA, GL_BGR, GL_BGRA, GL_LUMINANCE, GL_LUMINANCE_ALPHA];

pub(in crate::context) fn client_format(format: GLenum, kind: GLenum) -> GlResult<Format> {
    let (format, is_integer) = match format {
        GL_RED_INTEGER..=GL_LUMINANCE_ALPHA_INTEGER_EXT => {
            (INTEGER_BASES[(format - GL_RED_INTEGER) as usize], true)
        }
        GL_RG_INTEGER => (GL_RG, true),
        _ => (format, false),
    };
    let packed = |bits, forwards: GLenum| Element::Packed(Packing { bits, reversed: kind != forwards });
    let element = match kind {
        GL_BITMAP if matches!(format, GL_COLOR_INDEX | GL_STENCIL_INDEX) => Element::Bit,
        GL_UNSIGNED_BYTE => Element::U8,
        GL_BYTE => Element::I8,
        GL_UNSIGNED_SHORT => Element::U16,
        GL_SHORT => Element::I16,
        GL_UNSIGNED_INT => Element::U32,
        GL_INT => Element::I32,
        GL_FLOAT | GL_FLOAT_32_UNSIGNED_INT_24_8_REV => Element::F32,
        GL_HALF_FLOAT_ARB => Element::F16,
        GL_UNSIGNED_INT_10F_11F_11F_REV_EXT => Element::PackedFloat,
        GL_UNSIGNED_INT_5_9_9_9_REV_EXT => Element::SharedExponent,
        GL_UNSIGNED_BYTE_3_3_2 | GL_UNSIGNED_BYTE_2_3_3_REV => packed([3, 3, 2, 0], GL_UNSIGNED_BYTE_3_3_2),
        GL_UNSIGNED_SHORT_5_6_5 | GL_UNSIGNED_SHORT_5_6_5_REV => {
            packed([5, 6, 5, 0], GL_UNSIGNED_SHORT_5_6_5)
        }
        GL_UNSIGNED_SHORT_4_4_4_4 | GL_UNSIGNED_SHORT_4_4_4_4_REV => {
            packed([4; 4], GL_UNSIGNED_SHORT_4_4_4_4)
        }
        GL_UNSIGNED_SHORT_5_5_5_1 | GL_UNSIGNED_SHORT_1_5_5_5_REV => {
            packed([5, 5, 5, 1], GL_UNSIGNED_SHORT_5_5_5_1)
        }
        GL_UNSIGNED_INT_8_8_8_8 | GL_UNSIGNED_INT_8_8_8_8_REV => packed([8; 4], GL_UNSIGNED_INT_8_8_8_8),
        GL_UNSIGNED_INT_10_10_10_2 | GL_UNSIGNED_INT_2_10_10_10_REV => {
            packed([10, 10, 10, 2], GL_UNSIGNED_INT_10_10_10_2)
        }
        GL_UNSIGNED_INT_24_8 => packed([24, 8, 0, 0], kind),
        _ => return Err(invalid_enum("type is not a pixel type for this format")),
    };
    let has_stencil = matches!(kind, GL_UNSIGNED_INT_24_8 | GL_FLOAT_32_UNSIGNED_INT_24_8_REV);
    require(
        format != GL_DEPTH_STENCIL || has_stencil,
        invalid_enum("depth with stencil needs a type that packs both"),
    )?;
    let suits = match element {
        _ if has_stencil => format == GL_DEPTH_STENCIL,
        Element::Packed(packing) if packing.component_count() == 3 => format == GL_RGB,
        Element::PackedFloat | Element::SharedExponent => format == GL_RGB,
        Element::Packed(_) => matches!(format, GL_RGBA | GL_BGRA | GL_ABGR_EXT),
        _ => true,
    };
    require(suits, invalid_operation("the packed type does not suit the format"))?;
    let components = match format {
        GL_RED => Components::Color(&[R]),
        GL_GREEN => Components::Color(&[G]),
        GL_BLUE => Components::Color(&[B]),
        GL_ALPHA => Components::Color(&[A]),
        GL_LUMINANCE => Components::Color(&[L]),
        GL_LUMINANCE_ALPHA => Components::Color(&[L, A]),
        GL_RG => Components::Color(&[R, G]),
        GL_RGB => Components::Color(&[R, G, B]),
        GL_BGR => Components::Color(&[B, G, R]),
        GL_RGBA => Components::Color(&[R, G, B, A]),
        GL_BGRA => Components::Color(&[B, G, R, A]),
        GL_ABGR_EXT => Components::Color(&[A, B, G, R]),
        GL_COLOR_INDEX => Components::ColorIndex,
        GL_STENCIL_INDEX => Components::Stencil,
        GL_DEPTH_COMPONENT => Components::Depth,
        GL_DEPTH_STENCIL => Components::DepthStencil,
        _ => return Err(invalid_enum("format is not a pixel format")),
    };
    require(!is_integer || !element.is_float(), invalid_enum("a format of integers takes no floats"))?;
    match components {
        Components::Color(channels) if is_integer => {
            Ok(Format { components: Components::Integers(channels), element })
        }
        _ => Ok(Format { components, element }),
    }
}
