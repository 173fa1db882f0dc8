//! State that is legal, but makes a draw do less than the program most likely meant.

use crate::context::{Argument, Context};
use crate::gl::*;
use crate::host::say;
use crate::texture::{MAX_UNITS, Target};

impl Context {
    /// The units and targets that the next draw means to sample.
    fn wanted_textures(&self) -> Vec<(usize, Target)> {
        let stages = &self.drawing.stages;
        let samplers = [&stages.vertex, &stages.geometry, &stages.fragment]
            .into_iter()
            .flatten()
            .flat_map(|stage| &stage.samplers);
        let fixed_units = if stages.fragment.is_some() { 0 } else { MAX_UNITS };
        let enabled =
            self.state.texture.units[..fixed_units].iter().enumerate().filter_map(|(number, unit)| {
                Some((number, Target::FIXED.into_iter().rfind(|target| unit.enabled[*target as usize])?))
            });
        samplers.map(|&(unit, target)| (unit.into(), target)).chain(enabled).collect()
    }

    /// The bound texture's name, if only its mipmaps keep it from being complete.
    fn texture_without_mipmaps(&self, unit: usize, target: Target) -> Option<GLuint> {
        let object = self.bound_texture(unit, target);
        let texture = object.texture.lock();
        let base = texture.common_shape(texture.parameters.base_level as usize)?;
        (self.samplers.name(unit) == 0
            && !base.format.texel.is_integer()
            && texture.complete.is_none()
            && !base.inner_size().contains(&0))
        .then_some(object.name)
    }

    /// Each warning is given once for a context.
    pub(super) fn warn_of_state(&mut self) {
        let state = &self.state;
        let layout = &self.drawing.passes.layout;
        let tests = [
            ("depth", state.depth.enabled, layout.depth.is_some()),
            ("stencil", state.stencil.enabled, layout.has_stencil),
        ];
        let idle_tests =
            tests.into_iter().filter(|(_, enabled, has_buffer)| *enabled && !has_buffer).map(|(test, ..)| {
                format!("the {test} test is on, but there is no {test} buffer, so it always passes")
            });
        let textures = self.wanted_textures().into_iter().filter_map(|(unit, target)| {
            let name = self.texture_without_mipmaps(unit, target)?;
            let target = Argument::Enum(target.to_gl());
            Some(format!(
                "texture {name} ({target}, unit {unit}) is incomplete: its GL_TEXTURE_MIN_FILTER needs mipmaps that it lacks"
            ))
        });
        let warnings: Vec<_> = idle_tests.chain(textures).collect();
        let Some(diagnostics) = &mut self.diagnostics else { return };
        for warning in warnings {
            if diagnostics.warned.insert(warning.clone()) {
                say(&format!("warning: {warning}"));
            }
        }
    }
}
