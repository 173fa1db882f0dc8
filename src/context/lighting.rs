//! Lights, materials and the shade model (OpenGL 2.1 §2.14).

use super::get::{Normalized, Value};
use super::parameters::{Parameters, UNKNOWN_PARAMETER};
use super::{Context, Dirty};
use crate::geometry::state::{Faces, MAX_LIGHTS, MaterialColor};
use crate::gl::*;
use crate::list::Op;
use crate::shader::attribute;

const MAX_EXPONENT: f32 = 128.0;

/// How many values `glLight*v` reads.
pub fn light_values(name: GLenum) -> usize {
    match name {
        GL_AMBIENT | GL_DIFFUSE | GL_SPECULAR | GL_POSITION => 4,
        GL_SPOT_DIRECTION => 3,
        _ => 1,
    }
}

/// How many values `glMaterial*v` reads.
#[inline]
pub fn material_values(name: GLenum) -> usize {
    match name {
        GL_AMBIENT | GL_DIFFUSE | GL_SPECULAR | GL_EMISSION | GL_AMBIENT_AND_DIFFUSE => 4,
        GL_COLOR_INDEXES => 3,
        _ => 1,
    }
}

fn light_index(light: GLenum) -> GlResult<usize> {
    index_from(GL_LIGHT0, MAX_LIGHTS, light).ok_or(invalid_enum("light is not a light"))
}

impl Context {
    pub fn shade_model(&mut self, mode: GLenum) -> GlResult {
        let flat = is_second(mode, [GL_SMOOTH, GL_FLAT], "mode is not a shade model")?;
        self.set(Dirty::PIPELINE, |state| &mut state.lighting.flat, flat)
    }

    pub fn light<T: Number>(&mut self, light: GLenum, name: GLenum, values: &[T]) -> GlResult {
        let (index, values, modelview) =
            (light_index(light)?, Parameters(values), &self.matrices.modelview.top);
        let mut light = self.state.lighting.lights[index];
        match name {
            GL_AMBIENT => light.ambient = values.color(),
            GL_DIFFUSE => light.diffuse = values.color(),
            GL_SPECULAR => light.specular = values.color(),
            GL_POSITION => light.position = modelview.mul_vec4(values.vector().into()).into(),
            GL_SPOT_DIRECTION => {
                light.spot_direction =
                    glam::Mat3::from_mat4(*modelview).mul_vec3(values.vector().into()).into();
            }
            GL_SPOT_EXPONENT => {
                light.spot_exponent =
                    values.within(0.0..=MAX_EXPONENT, "the exponent is not from 0 to 128")?;
            }
            GL_SPOT_CUTOFF if values.float() == 180.0 => light.spot_cutoff = 180.0,
            GL_SPOT_CUTOFF => {
                light.spot_cutoff = values.within(0.0..=90.0, "the cut-off is not 0 to 90, or 180")?
            }
            GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
                light.attenuation[(name - GL_CONSTANT_ATTENUATION) as usize] = values.not_negative()?;
            }
            _ => return Err(UNKNOWN_PARAMETER),
        }
        self.set(Dirty::LIGHTS, |state| &mut state.lighting.lights[index], light)
    }

    pub fn light_parameter(&self, light: GLenum, name: GLenum) -> GlResult<Value> {
        let light = &self.state.lighting.lights[light_index(light)?];
        Ok(match name {
            GL_AMBIENT => Normalized(light.ambient).into(),
            GL_DIFFUSE => Normalized(light.diffuse).into(),
            GL_SPECULAR => Normalized(light.specular).into(),
            GL_POSITION => light.position.into(),
            GL_SPOT_DIRECTION => light.spot_direction.into(),
            GL_SPOT_EXPONENT => light.spot_exponent.into(),
            GL_SPOT_CUTOFF => light.spot_cutoff.into(),
            GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
                light.attenuation[(name - GL_CONSTANT_ATTENUATION) as usize].into()
            }
            _ => return Err(UNKNOWN_PARAMETER),
        })
    }

    pub fn light_model<T: Number>(&mut self, name: GLenum, values: &[T]) -> GlResult {
        let values = Parameters(values);
        match name {
            GL_LIGHT_MODEL_AMBIENT => {
                self.set(Dirty::LIGHTS, |s| &mut s.lighting.model_ambient, values.color())
            }
            GL_LIGHT_MODEL_LOCAL_VIEWER => {
                self.set(Dirty::LIGHTS, |s| &mut s.lighting.local_viewer, values.flag())
            }
            GL_LIGHT_MODEL_TWO_SIDE => {
                self.set(Dirty::PIPELINE, |s| &mut s.lighting.two_sided, values.flag())
            }
            GL_LIGHT_MODEL_COLOR_CONTROL => {
                let choices = [GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR];
                let separate = is_second(values.name(), choices, "it is not a colour control")?;
                self.set(Dirty::PIPELINE, |state| &mut state.lighting.separate_specular, separate)
            }
            _ => Err(UNKNOWN_PARAMETER),
        }
    }

    #[inline]
    pub fn material<T: Number>(&mut self, faces: GLenum, name: GLenum, values: &[T]) -> GlResult {
        if self.is_recording() {
            self.record_material(faces, name, values);
            return Ok(());
        }
        let (faces, values) = (Faces::from_gl(faces)?, Parameters(values));
        match name {
            GL_SHININESS => {
                let shininess = values.within(0.0..=MAX_EXPONENT, "the shininess is not from 0 to 128")?;
                let materials = &mut self.state.lighting.materials[faces.indices()];
                if materials.iter().any(|material| material.shininess != shininess) {
                    materials.iter_mut().for_each(|material| material.shininess = shininess);
                    self.material_changed();
                }
            }
            GL_COLOR_INDEXES => self.state.lighting.color_indexes[faces.indices()].fill(values.vector()),
            _ => self.set_material_color(faces, MaterialColor::from_gl(name)?, values.color()),
        }
        Ok(())
    }

    /// Programs set a colour for every vertex, so that takes an op of its own, with no allocation.
    fn record_material<T: Number>(&mut self, faces: GLenum, name: GLenum, values: &[T]) {
        if let (Ok(faces), Ok(which)) = (Faces::from_gl(faces), MaterialColor::from_gl(name)) {
            return self.record_op(Op::Material(faces, which, Parameters(values).color()));
        }
        let values = values.to_vec();
        self.record(move |gl| {
            gl.material(faces, name, &values).unwrap_or_else(|error| gl.report(error, "glMaterial", &[]))
        });
    }

    pub fn material_parameter(&mut self, face: GLenum, name: GLenum) -> GlResult<Value> {
        let face = usize::from(is_second(face, [GL_FRONT, GL_BACK], "face is not GL_FRONT or GL_BACK")?);
        self.settle_color_material();
        let material = &self.state.lighting.materials[face];
        Ok(match name {
            GL_AMBIENT => Normalized(material.ambient).into(),
            GL_DIFFUSE => Normalized(material.diffuse).into(),
            GL_SPECULAR => Normalized(material.specular).into(),
            GL_EMISSION => Normalized(material.emission).into(),
            GL_SHININESS => material.shininess.into(),
            GL_COLOR_INDEXES => self.state.lighting.color_indexes[face].into(),
            _ => return Err(UNKNOWN_PARAMETER),
        })
    }

    pub fn color_material(&mut self, faces: GLenum, which: GLenum) -> GlResult {
        let (faces, which) = (Faces::from_gl(faces)?, MaterialColor::from_gl(which)?);
        self.settle_color_material();
        self.set(Dirty::PIPELINE, |state| &mut state.lighting.color_material_faces, faces)?;
        self.set(Dirty::PIPELINE, |state| &mut state.lighting.color_material, which)
    }

    /// Stores the current colour in the materials that follow it. Call it before they may stop following.
    pub(super) fn settle_color_material(&mut self) {
        let lighting = &self.state.lighting;
        if lighting.color_material_enabled {
            let color = self.state.current.attributes[attribute::COLOR];
            self.set_material_color(lighting.color_material_faces, lighting.color_material, color);
        }
    }
}
