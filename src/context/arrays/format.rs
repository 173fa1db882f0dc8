//! How an array's items are stored, and which ways each array takes.

use crate::feature::{Feature, Features};
use crate::geometry::{Format, Reading, Scalar};
use crate::gl::*;
use crate::shader::attribute;

#[derive(Clone, Copy)]
pub struct ArrayFormat {
    /// As the program gave them. The size may be `GL_BGRA`.
    pub size: GLint,
    pub kind: GLenum,
    pub item: Format,
}

fn scalar(kind: GLenum) -> Option<Scalar> {
    use Scalar::*;
    match kind {
        GL_BYTE..=GL_FLOAT => Some([I8, U8, I16, U16, I32, U32, F32][(kind - GL_BYTE) as usize]),
        GL_DOUBLE => Some(F64),
        GL_HALF_FLOAT => Some(F16),
        GL_FIXED => Some(Fixed),
        GL_INT_2_10_10_10_REV => Some(PackedSigned),
        GL_UNSIGNED_INT_2_10_10_10_REV => Some(PackedUnsigned),
        _ => None,
    }
}

/// The least size of a slot's array, and its types.
fn choices(slot: usize, reading: Reading) -> (GLint, &'static [Scalar]) {
    use Scalar::*;
    match slot {
        _ if reading == Reading::Integer => (1, &[I8, U8, I16, U16, I32, U32]),
        attribute::POSITION => (2, &[I16, I32, F16, F32, F64, PackedSigned, PackedUnsigned]),
        attribute::NORMAL => (3, &[I8, I16, I32, F16, F32, F64, PackedSigned, PackedUnsigned]),
        attribute::COLOR | attribute::SECONDARY => {
            (3, &[I8, U8, I16, U16, I32, U32, F16, F32, F64, PackedSigned, PackedUnsigned])
        }
        attribute::FOG => (1, &[F16, F32, F64]),
        attribute::EDGE_FLAG | attribute::COLOR_INDEX => (1, &[U8, I16, I32, F32, F64]),
        attribute::GENERIC.. => {
            (1, &[I8, U8, I16, U16, I32, U32, F16, F32, F64, Fixed, PackedSigned, PackedUnsigned])
        }
        _ => (1, &[I16, I32, F16, F32, F64, PackedSigned, PackedUnsigned]),
    }
}

impl ArrayFormat {
    pub fn initial(slot: usize) -> Self {
        let components = match slot {
            attribute::NORMAL | attribute::SECONDARY => 3,
            attribute::FOG | attribute::EDGE_FLAG | attribute::COLOR_INDEX => 1,
            _ => 4,
        };
        let (kind, scalar) = if slot == attribute::EDGE_FLAG {
            (GL_UNSIGNED_BYTE, Scalar::U8)
        } else {
            (GL_FLOAT, Scalar::F32)
        };
        Self { size: components.into(), kind, item: Format { scalar, components, reading: Reading::Float } }
    }

    pub fn new(
        features: &Features,
        slot: usize,
        size: GLint,
        kind: GLenum,
        mut reading: Reading,
    ) -> GlResult<Self> {
        let (least_size, scalars) = choices(slot, reading);
        let scalar = scalar(kind)
            .filter(|own| scalars.contains(own))
            .ok_or(invalid_enum("type is not one that this array takes"))?;
        if size == GL_BGRA as GLint && scalars.contains(&Scalar::U16) && reading != Reading::Integer {
            require(
                (scalar == Scalar::U8 || scalar.is_packed()) && reading == Reading::Normalized,
                invalid_operation("GL_BGRA takes normalized bytes or a packed type"),
            )?;
            reading = Reading::Bgra;
        } else {
            require(
                (least_size..=4).contains(&size),
                invalid_value("size is not one that this array takes"),
            )?;
            require(
                !scalar.is_packed() || size == 4 || slot == attribute::NORMAL,
                invalid_operation("a packed type has four components"),
            )?;
        }
        let is_signed = scalar.is_signed() && scalar != Scalar::Fixed;
        if reading == Reading::Normalized && is_signed && features.has(Feature::ExactZero) {
            reading = Reading::Symmetric;
        }
        Ok(Self { size, kind, item: Format { scalar, components: size.min(4) as u8, reading } })
    }
}
