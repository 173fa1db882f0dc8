//! A texture unit's environment and coordinate generation (OpenGL 2.1 §2.11.4, §3.8.13).

use super::enables::UNIT_HAS_NO_COORDINATES;
use super::get::{Normalized, Value};
use super::parameters::{Parameters, UNKNOWN_PARAMETER};
use super::{Context, Dirty};
use crate::fragment::state::{CombineFunction, Operand};
use crate::geometry::state::TexGenMode;
use crate::gl::*;
use crate::texture::{MAX_IMAGE_UNITS, MAX_UNITS};

const UNKNOWN_ENVIRONMENT: GlError = invalid_enum("target and pname are not a parameter of the environment");

/// Which of its three arguments a combiner's source or operand belongs to.
fn argument(name: GLenum) -> usize {
    name as usize % 4
}

fn shift(scale: f32) -> GlResult<u8> {
    let shift = [1.0, 2.0, 4.0].iter().position(|allowed| *allowed == scale);
    Ok(shift.ok_or(invalid_value("the scale is not 1, 2 or 4"))? as u8)
}

fn coordinate_index(coordinate: GLenum) -> GlResult<usize> {
    index_from(GL_S, 4, coordinate).ok_or(invalid_enum("coord is not a texture coordinate"))
}

impl Context {
    pub fn active_texture(&mut self, texture: GLenum) -> GlResult {
        let unit = index_from(GL_TEXTURE0, MAX_IMAGE_UNITS, texture);
        self.state.texture.active = unit.ok_or(invalid_enum("texture is not a texture unit"))?;
        Ok(())
    }

    /// The active unit, if it has coordinates.
    #[inline]
    pub(super) fn coordinate_set(&self) -> GlResult<usize> {
        Some(self.state.texture.active).filter(|unit| *unit < MAX_UNITS).ok_or(UNIT_HAS_NO_COORDINATES)
    }

    pub fn tex_env<T: Number>(&mut self, target: GLenum, name: GLenum, values: &[T]) -> GlResult {
        let (active, values) = (self.state.texture.active, Parameters(values));
        let mut unit = self.state.texture.units[active].clone();
        let environment = &mut unit.environment;
        match (target, name) {
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => environment.mode = values.choice()?,
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => environment.color = values.color(),
            (GL_TEXTURE_ENV, GL_COMBINE_RGB) => {
                environment.rgb.function = values.choice()?;
                unit.dot3_ignores_scale = matches!(values.name(), GL_DOT3_RGB_EXT | GL_DOT3_RGBA_EXT);
            }
            (GL_TEXTURE_ENV, GL_COMBINE_ALPHA) => match values.choice()? {
                CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba => {
                    return Err(invalid_enum("alpha cannot be combined by a dot product"));
                }
                function => environment.alpha.function = function,
            },
            (GL_TEXTURE_ENV, GL_SRC0_RGB..=GL_SRC2_RGB) => {
                environment.rgb.sources[argument(name)] = values.choice()?
            }
            (GL_TEXTURE_ENV, GL_SRC0_ALPHA..=GL_SRC2_ALPHA) => {
                environment.alpha.sources[argument(name)] = values.choice()?;
            }
            (GL_TEXTURE_ENV, GL_OPERAND0_RGB..=GL_OPERAND2_RGB) => {
                environment.rgb.operands[argument(name)] = values.choice()?;
            }
            (GL_TEXTURE_ENV, GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA) => match values.choice()? {
                Operand::Color | Operand::OneMinusColor => {
                    return Err(invalid_enum("an operand of alpha cannot be a colour"));
                }
                operand => environment.alpha.operands[argument(name)] = operand,
            },
            (GL_TEXTURE_ENV, GL_RGB_SCALE) => environment.rgb.shift = shift(values.float())?,
            (GL_TEXTURE_ENV, GL_ALPHA_SCALE) => environment.alpha.shift = shift(values.float())?,
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => unit.lod_bias = values.float(),
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => {
                self.coordinate_set()?;
                require(matches!(values.float(), 0.0 | 1.0), invalid_value("it is not GL_TRUE or GL_FALSE"))?;
                unit.replaces_sprite_coords = values.flag();
            }
            _ => return Err(UNKNOWN_ENVIRONMENT),
        }
        self.set(Dirty::PIPELINE, |state| &mut state.texture.units[active], unit)
    }

    pub fn tex_env_parameter(&self, target: GLenum, name: GLenum) -> GlResult<Value> {
        let unit = &self.state.texture.units[self.state.texture.active];
        let (rgb, alpha) = (&unit.environment.rgb, &unit.environment.alpha);
        Ok(match (target, name) {
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => unit.environment.mode.into(),
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => Normalized(self.as_used(unit.environment.color)).into(),
            (GL_TEXTURE_ENV, GL_COMBINE_RGB) if unit.dot3_ignores_scale => {
                (rgb.function.to_gl() - GL_DOT3_RGB + GL_DOT3_RGB_EXT).into()
            }
            (GL_TEXTURE_ENV, GL_COMBINE_RGB) => rgb.function.into(),
            (GL_TEXTURE_ENV, GL_COMBINE_ALPHA) => alpha.function.into(),
            (GL_TEXTURE_ENV, GL_SRC0_RGB..=GL_SRC2_RGB) => rgb.sources[argument(name)].into(),
            (GL_TEXTURE_ENV, GL_SRC0_ALPHA..=GL_SRC2_ALPHA) => alpha.sources[argument(name)].into(),
            (GL_TEXTURE_ENV, GL_OPERAND0_RGB..=GL_OPERAND2_RGB) => rgb.operands[argument(name)].into(),
            (GL_TEXTURE_ENV, GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA) => alpha.operands[argument(name)].into(),
            (GL_TEXTURE_ENV, GL_RGB_SCALE) => (1u32 << rgb.shift).into(),
            (GL_TEXTURE_ENV, GL_ALPHA_SCALE) => (1u32 << alpha.shift).into(),
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => unit.lod_bias.into(),
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => {
                self.coordinate_set().map(|_| unit.replaces_sprite_coords)?.into()
            }
            _ => return Err(UNKNOWN_ENVIRONMENT),
        })
    }

    pub fn tex_gen<T: Number>(&mut self, coordinate: GLenum, name: GLenum, values: &[T]) -> GlResult {
        let (unit, index, values) =
            (self.coordinate_set()?, coordinate_index(coordinate)?, Parameters(values));
        let mut generator = self.state.texture.units[unit].tex_gen[index];
        match name {
            GL_TEXTURE_GEN_MODE => {
                generator.mode = values.choice()?;
                let last = match generator.mode {
                    TexGenMode::SphereMap => GL_T,
                    TexGenMode::NormalMap | TexGenMode::ReflectionMap => GL_R,
                    TexGenMode::ObjectLinear | TexGenMode::EyeLinear => GL_Q,
                };
                require(coordinate <= last, invalid_enum("the mode does not generate this coordinate"))?;
            }
            GL_OBJECT_PLANE => generator.object_plane = values.vector(),
            GL_EYE_PLANE => generator.eye_plane = self.eye_plane(values.vector().map(f64::from)),
            _ => return Err(UNKNOWN_PARAMETER),
        }
        self.set(Dirty::PIPELINE, |state| &mut state.texture.units[unit].tex_gen[index], generator)
    }

    pub fn tex_gen_parameter(&self, coordinate: GLenum, name: GLenum) -> GlResult<Value> {
        let generator =
            &self.state.texture.units[self.coordinate_set()?].tex_gen[coordinate_index(coordinate)?];
        match name {
            GL_TEXTURE_GEN_MODE => Ok(generator.mode.into()),
            GL_OBJECT_PLANE => Ok(generator.object_plane.into()),
            GL_EYE_PLANE => Ok(generator.eye_plane.into()),
            _ => Err(UNKNOWN_PARAMETER),
        }
    }
}
