//! GL's constants for the settings of the fixed-function stages.

use crate::fragment::state::*;
use crate::geometry::state::*;
use crate::gl::*;
use crate::texture::{Compare, MAX_UNITS, Target};

crate::enums! {
    Compare, "it is not a comparison" {
        GL_NEVER => Never, GL_LESS => Less, GL_EQUAL => Equal, GL_LEQUAL => LessEqual,
        GL_GREATER => Greater, GL_NOTEQUAL => NotEqual, GL_GEQUAL => GreaterEqual, GL_ALWAYS => Always,
    }
    Target, "target is not a texture target" {
        GL_TEXTURE_1D => D1, GL_TEXTURE_2D => D2, GL_TEXTURE_RECTANGLE_ARB => Rectangle,
        GL_TEXTURE_3D => D3, GL_TEXTURE_CUBE_MAP => Cube,
        GL_TEXTURE_1D_ARRAY => D1Array, GL_TEXTURE_2D_ARRAY => D2Array, GL_TEXTURE_BUFFER => Buffer,
        GL_TEXTURE_2D_MULTISAMPLE => Multisample, GL_TEXTURE_2D_MULTISAMPLE_ARRAY => MultisampleArray,
    }
    Faces, "it is not GL_FRONT, GL_BACK or GL_FRONT_AND_BACK" {
        GL_FRONT => Front, GL_BACK => Back, GL_FRONT_AND_BACK => Both,
    }
    PolygonMode, "mode is not a polygon mode" { GL_POINT => Point, GL_LINE => Line, GL_FILL => Fill }
    MaterialColor, "it is not a material property" {
        GL_EMISSION => Emission, GL_AMBIENT => Ambient, GL_DIFFUSE => Diffuse, GL_SPECULAR => Specular,
        GL_AMBIENT_AND_DIFFUSE => AmbientAndDiffuse,
    }
    TexGenMode, "it is not a mode of coordinate generation" {
        GL_OBJECT_LINEAR => ObjectLinear, GL_EYE_LINEAR => EyeLinear, GL_SPHERE_MAP => SphereMap,
        GL_NORMAL_MAP => NormalMap, GL_REFLECTION_MAP => ReflectionMap,
    }
    EnvMode, "it is not a texture function" {
        GL_REPLACE | GL_REPLACE_EXT => Replace, GL_MODULATE => Modulate, GL_DECAL => Decal,
        GL_BLEND => Blend, GL_ADD => Add, GL_COMBINE => Combine,
    }
    CombineFunction, "it is not a combiner function" {
        GL_REPLACE => Replace, GL_MODULATE => Modulate, GL_ADD => Add, GL_ADD_SIGNED => AddSigned,
        GL_INTERPOLATE => Interpolate, GL_SUBTRACT => Subtract,
        GL_DOT3_RGB | GL_DOT3_RGB_EXT => Dot3Rgb, GL_DOT3_RGBA | GL_DOT3_RGBA_EXT => Dot3Rgba,
    }
    Operand, "it is not a combiner operand" {
        GL_SRC_COLOR => Color, GL_ONE_MINUS_SRC_COLOR => OneMinusColor,
        GL_SRC_ALPHA => Alpha, GL_ONE_MINUS_SRC_ALPHA => OneMinusAlpha,
    }
    FogMode, "it is not a fog mode" { GL_LINEAR => Linear, GL_EXP => Exp, GL_EXP2 => Exp2 }
    FogDistance, "it is not a mode of fog distance" {
        GL_EYE_RADIAL_NV => Radial, GL_EYE_PLANE => Plane, GL_EYE_PLANE_ABSOLUTE_NV => AbsolutePlane,
    }
    StencilOp, "it is not a stencil operation" {
        GL_KEEP => Keep, GL_ZERO => Zero, GL_REPLACE => Replace, GL_INCR => Increment, GL_DECR => Decrement,
        GL_INVERT => Invert, GL_INCR_WRAP => IncrementWrap, GL_DECR_WRAP => DecrementWrap,
    }
    BlendFactor, "it is not a blend factor" {
        GL_ZERO => Zero, GL_ONE => One,
        GL_SRC_COLOR => SourceColor, GL_ONE_MINUS_SRC_COLOR => OneMinusSourceColor,
        GL_SRC_ALPHA => SourceAlpha, GL_ONE_MINUS_SRC_ALPHA => OneMinusSourceAlpha,
        GL_DST_COLOR => DestinationColor, GL_ONE_MINUS_DST_COLOR => OneMinusDestinationColor,
        GL_DST_ALPHA => DestinationAlpha, GL_ONE_MINUS_DST_ALPHA => OneMinusDestinationAlpha,
        GL_CONSTANT_COLOR => ConstantColor, GL_ONE_MINUS_CONSTANT_COLOR => OneMinusConstantColor,
        GL_CONSTANT_ALPHA => ConstantAlpha, GL_ONE_MINUS_CONSTANT_ALPHA => OneMinusConstantAlpha,
        GL_SRC_ALPHA_SATURATE => SourceAlphaSaturate,
        GL_SRC1_COLOR => SecondColor, GL_ONE_MINUS_SRC1_COLOR => OneMinusSecondColor,
        GL_SRC1_ALPHA => SecondAlpha, GL_ONE_MINUS_SRC1_ALPHA => OneMinusSecondAlpha,
    }
    BlendEquation, "it is not a blend equation" {
        GL_FUNC_ADD => Add, GL_FUNC_SUBTRACT => Subtract, GL_FUNC_REVERSE_SUBTRACT => ReverseSubtract,
        GL_MIN => Min, GL_MAX => Max, GL_LOGIC_OP => LogicOp,
    }
}

impl Enum for CombinerSource {
    fn from_gl(name: GLenum) -> GlResult<Self> {
        let unit = index_from(GL_TEXTURE0, MAX_UNITS, name).map(|unit| Self::Unit(unit as u8));
        let others = [Self::Texture, Self::Constant, Self::Primary, Self::Previous];
        unit.or(others.into_iter().find(|source| source.to_gl() == name))
            .ok_or(invalid_enum("it is not a combiner source"))
    }

    fn to_gl(self) -> GLenum {
        match self {
            Self::Texture => GL_TEXTURE,
            Self::Unit(unit) => GL_TEXTURE0 + GLenum::from(unit),
            Self::Constant => GL_CONSTANT,
            Self::Primary => GL_PRIMARY_COLOR,
            Self::Previous => GL_PREVIOUS,
        }
    }
}

impl Enum for LogicOp {
    fn from_gl(name: GLenum) -> GlResult<Self> {
        let table = index_from(GL_CLEAR, 16, name).ok_or(invalid_enum("it is not a logical operation"))?;
        Ok(Self(table as u8))
    }

    fn to_gl(self) -> GLenum {
        GL_CLEAR + GLenum::from(self.0)
    }
}
