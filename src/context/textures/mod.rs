//! Texture objects and their bindings (OpenGL 2.1 §3.8.12).

mod buffer;
mod formats;
mod images;
mod object;
mod parameters;
mod place;
mod queries;
mod readback;
mod region;
mod storage;
mod targets;

use std::sync::Arc;

pub(super) use formats::{component_type, internal_format, renderable_format, renders_colors, sized_format};
pub(super) use object::TextureObject;
pub use parameters::{Border, texture_parameter_count};
pub(super) use parameters::{change_parameter, parameter_value};
pub(super) use targets::{ImageTarget, MAX_LAYERS, max_size};

use super::{Context, Dirty};
use crate::feature::Features;
use crate::gl::*;
use crate::host::ClientOut;
use crate::texture::{MAX_IMAGE_UNITS, MAX_LEVELS, Parameters, Shape, Target, Texture};

const TARGETS: usize = Target::ALL.len();

pub(super) struct TextureBindings {
    /// By unit, then target. `None` is the default texture.
    bound: [[Option<Arc<TextureObject>>; TARGETS]; MAX_IMAGE_UNITS],
    defaults: [Arc<TextureObject>; TARGETS],
    /// By target, then level.
    proxies: Box<[[Option<Shape>; MAX_LEVELS]; TARGETS]>,
}

/// What `GL_TEXTURE_BIT` saves: the default textures, then each binding with its unit, all with their parameters.
#[derive(Default)]
pub(super) struct SavedTextures(Vec<(Option<usize>, Arc<TextureObject>, Parameters)>);

impl TextureBindings {
    pub fn new(features: &Features) -> Self {
        Self {
            bound: [const { [const { None }; _] }; _],
            defaults: Target::ALL.map(|target| TextureObject::new(0, target, features)),
            proxies: Box::default(),
        }
    }
}

impl Context {
    #[inline]
    pub(super) fn bound_texture(&self, unit: usize, target: Target) -> &Arc<TextureObject> {
        self.textures.bound[unit][target as usize]
            .as_ref()
            .unwrap_or(&self.textures.defaults[target as usize])
    }

    fn active_object(&self, target: Target) -> Arc<TextureObject> {
        self.bound_texture(self.state.texture.active, target).clone()
    }

    pub fn mipmapped_texture(&self, target: GLenum) -> GlResult<Arc<TextureObject>> {
        let target = Target::from_gl(target).ok().filter(|target| target.has_levels());
        Ok(self.active_object(target.ok_or(invalid_enum("target cannot have mipmaps"))?))
    }

    /// A snapshot of the bound texture as the unit samples it, if it is complete.
    #[inline]
    pub(super) fn complete_texture(&self, unit: usize, target: Target) -> Option<Arc<Texture>> {
        let object = self.bound_texture(unit, target);
        if target == Target::Buffer {
            object.follow_buffer();
        }
        let texture = object.texture.lock();
        let is_seamless = target == Target::Cube && self.state.texture.is_seamless;
        let sampler = self.samplers.parameters(unit).filter(|_| target.filters());
        if sampler.is_none() && !is_seamless {
            return texture.complete.is_some().then(|| texture.clone());
        }
        let parameters = Parameters {
            is_seamless,
            ..sampler.map_or(texture.parameters, |sampler| sampler.over(&texture.parameters))
        };
        let mut own = Texture { parameters, ..Texture::clone(&texture) };
        own.update_completeness();
        own.complete.is_some().then(|| Arc::new(own))
    }

    pub fn gen_textures(&mut self, count: GLsizei, names: ClientOut<GLuint>) -> GlResult {
        names.write(self.shared.textures.lock().reserve(count)?);
        Ok(())
    }

    pub fn is_texture(&self, name: GLuint) -> bool {
        self.shared.textures.lock().get(name).is_some()
    }

    #[inline]
    pub fn bind_texture(&mut self, target: GLenum, name: GLuint) -> GlResult {
        let target = Target::from_gl(target)?;
        self.check_name(name, || self.shared.textures.lock().is_reserved(name))?;
        let is_sharing = self.is_sharing();
        let binding = &mut self.textures.bound[self.state.texture.active][target as usize];
        if binding.as_ref().map_or(0, |object| object.name) == name && !is_sharing {
            return Ok(());
        }
        let object = (name != 0).then(|| {
            self.shared
                .textures
                .lock()
                .get_or_create(name, || TextureObject::new(name, target, &self.features))
                .clone()
        });
        require(
            object.as_ref().is_none_or(|object| object.target == target),
            invalid_operation("the texture has another target"),
        )?;
        *binding = object;
        self.touch(Dirty::TEXTURES);
        Ok(())
    }

    pub fn delete_textures(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("n is negative"))?;
        for &name in names {
            let Some(object) = self.shared.textures.lock().remove(name) else { continue };
            for unit in &mut self.textures.bound {
                unit[object.target as usize].take_if(|bound| Arc::ptr_eq(bound, &object));
            }
            self.detach(&object);
            self.release_textures();
            object.abandon(&mut self.caller());
        }
        Ok(())
    }

    pub fn prioritize_textures(
        &mut self,
        count: GLsizei,
        names: &[GLuint],
        priorities: &[GLclampf],
    ) -> GlResult {
        require(count >= 0, invalid_value("n is negative"))?;
        for (name, priority) in names.iter().zip(priorities) {
            let Some(object) = self.shared.textures.lock().get(*name).cloned() else { continue };
            let parameters = Parameters {
                priority: crate::context::parameters::saturate(*priority),
                ..object.texture.lock().parameters
            };
            object.set_parameters(&mut self.caller(), parameters);
        }
        Ok(())
    }

    /// Every texture is resident, so nothing is written to the caller's array.
    pub fn are_textures_resident(&self, count: GLsizei, names: &[GLuint]) -> GlResult<GLboolean> {
        require(
            count >= 0 && names.iter().all(|name| self.is_texture(*name)),
            invalid_value("n is negative, or a name is not a texture"),
        )?;
        Ok(true.into())
    }

    pub(super) fn save_textures(&self) -> SavedTextures {
        let units = self.textures.bound.iter().enumerate();
        let bound = units
            .flat_map(|(unit, targets)| targets.iter().flatten().map(move |object| (Some(unit), object)));
        let all = self.textures.defaults.iter().map(|object| (None, object)).chain(bound);
        SavedTextures(
            all.map(|(unit, object)| (unit, object.clone(), object.texture.lock().parameters)).collect(),
        )
    }

    pub(super) fn restore_textures(&mut self, saved: SavedTextures) -> GlResult {
        self.textures.bound.as_flattened_mut().fill(None);
        self.touch(Dirty::TEXTURES);
        for (unit, object, parameters) in saved.0 {
            let object = match unit {
                None => self.textures.defaults[object.target as usize].clone(),
                // A texture that has been deleted since leaves the default one bound.
                Some(_)
                    if !self
                        .shared
                        .textures
                        .lock()
                        .get(object.name)
                        .is_some_and(|own| Arc::ptr_eq(own, &object)) =>
                {
                    continue;
                }
                Some(unit) => self.textures.bound[unit][object.target as usize].insert(object).clone(),
            };
            object.set_parameters(&mut self.caller(), parameters);
        }
        Ok(())
    }
}
