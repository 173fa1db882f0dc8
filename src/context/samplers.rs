//! Sampler objects (OpenGL 3.3 §3.8.2).

use std::sync::Arc;

use parking_lot::Mutex;

use super::get::Value;
use super::textures::{Border, change_parameter, parameter_value};
use super::{Context, Dirty};
use crate::gl::*;
use crate::host::ClientOut;
use crate::texture::{MAX_IMAGE_UNITS, Parameters, Target};

pub(super) struct SamplerObject {
    name: GLuint,
    parameters: Mutex<Parameters>,
}

/// By texture unit.
pub(super) struct SamplerBindings([Option<Arc<SamplerObject>>; MAX_IMAGE_UNITS]);

impl Default for SamplerBindings {
    fn default() -> Self {
        Self([const { None }; _])
    }
}

impl SamplerBindings {
    pub fn name(&self, unit: usize) -> GLuint {
        self.0[unit].as_ref().map_or(0, |sampler| sampler.name)
    }

    #[inline]
    pub fn parameters(&self, unit: usize) -> Option<Parameters> {
        self.0[unit].as_ref().map(|sampler| *sampler.parameters.lock())
    }
}

impl Context {
    fn sampler(&self, name: GLuint) -> GlResult<Arc<SamplerObject>> {
        self.shared
            .samplers
            .lock()
            .get(name)
            .cloned()
            .ok_or(invalid_operation("sampler is not a sampler object"))
    }

    pub fn gen_samplers(&mut self, count: GLsizei, out: ClientOut<GLuint>) -> GlResult {
        let mut samplers = self.shared.samplers.lock();
        let names = samplers.reserve(count)?;
        names.clone().for_each(|name| {
            samplers.insert(
                name,
                Arc::new(SamplerObject { name, parameters: Parameters::new(Target::D2).into() }),
            );
        });
        out.write(names);
        Ok(())
    }

    pub fn is_sampler(&self, name: GLuint) -> bool {
        self.sampler(name).is_ok()
    }

    pub fn delete_samplers(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("count is negative"))?;
        for sampler in names.iter().filter_map(|name| self.shared.samplers.lock().remove(*name)) {
            self.samplers
                .0
                .iter_mut()
                .for_each(|binding| drop(binding.take_if(|bound| Arc::ptr_eq(bound, &sampler))));
        }
        self.touch(Dirty::TEXTURES);
        Ok(())
    }

    pub fn bind_sampler(&mut self, unit: GLuint, name: GLuint) -> GlResult {
        let unit = index_from(0, MAX_IMAGE_UNITS, unit).ok_or(invalid_value("unit is not a texture unit"))?;
        self.samplers.0[unit] = (name != 0).then(|| self.sampler(name)).transpose()?;
        self.touch(Dirty::TEXTURES);
        Ok(())
    }

    pub fn set_sampler_parameter<T: Number>(
        &mut self,
        sampler: GLuint,
        name: GLenum,
        values: &[T],
        border: Border,
    ) -> GlResult {
        let sampler = self.sampler(sampler)?;
        let mut new = *sampler.parameters.lock();
        change_parameter(self, &mut new, None, name, values, border)?;
        *sampler.parameters.lock() = new;
        self.touch(Dirty::TEXTURES);
        Ok(())
    }

    pub fn sampler_parameter(&self, sampler: GLuint, name: GLenum, border: Border) -> GlResult<Value> {
        parameter_value(self, &self.sampler(sampler)?.parameters.lock(), false, name, border)
    }
}
