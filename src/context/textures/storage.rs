//! Images that get a shape and no texels: immutable storage and multisample textures. Also invalidation.

use super::formats::{offered_format, sized_format};
use super::targets::turned;
use super::{ImageTarget, TextureObject, renders_colors};
use crate::context::{Caller, Context};
use crate::framebuffer::SAMPLES;
use crate::gl::*;
use crate::texture::{Samples, Shape, Target, Texture};

pub(super) const IMMUTABLE: GlError = invalid_operation("the texture's storage is immutable");

const NOT_SIZED: GlError = invalid_enum("internalformat is not a sized format");

impl TextureObject {
    fn replace_levels(&self, caller: &mut Caller, shapes: &[Shape], is_immutable: bool) -> GlResult {
        let texture = self.texture.lock().clone();
        require(texture.immutable_levels.is_none(), IMMUTABLE)?;
        let mut images = Texture::new(self.target).images;
        for levels in &mut images {
            for (level, shape) in shapes.iter().enumerate() {
                levels[level].insert(texture.new_image(level, *shape)?).edit().make_blank();
            }
        }
        self.abandon(caller);
        self.edit(caller, |texture| {
            texture.images = images;
            texture.immutable_levels = is_immutable.then_some(shapes.len());
        });
        Ok(())
    }
}

impl Context {
    /// Makes `shapes` all the levels of the bound texture or of its proxy. There are none if they are too large.
    fn replace_levels(&mut self, target: ImageTarget, shapes: &[Shape], is_immutable: bool) -> GlResult {
        if target.is_proxy {
            self.textures.proxies[target.target as usize] =
                std::array::from_fn(|level| shapes.get(level).copied());
            return Ok(());
        }
        require(!shapes.is_empty(), invalid_value("the image is too large"))?;
        self.active_object(target.target).replace_levels(&mut self.caller(), shapes, is_immutable)
    }

    fn check_storage(&self, target: ImageTarget, size: [GLsizei; 3]) -> GlResult {
        require(size.iter().all(|side| *side > 0), invalid_value("a size is not positive"))?;
        require(
            target.is_proxy || self.active_object(target.target).name != 0,
            invalid_operation("the default texture is bound"),
        )
    }

    pub fn tex_storage(
        &mut self,
        dimensions: usize,
        target: GLenum,
        levels: GLsizei,
        format: GLenum,
        size: [GLsizei; 3],
    ) -> GlResult {
        let target = ImageTarget::whole(target, dimensions, false)?;
        let format = offered_format(&self.features, format).and(sized_format(format));
        let format = format.ok_or(NOT_SIZED)?;
        require(levels > 0, invalid_value("levels is not positive"))?;
        self.check_storage(target, size)?;
        let base = target.shape(0, format, size, 0).map_err(|error| match error.code {
            GL_INVALID_ENUM => GlError { code: GL_INVALID_OPERATION, ..error },
            _ => error,
        })?;
        let most = if target.target.has_levels() { levels as usize } else { 1 };
        let shapes: Vec<_> = std::iter::successors(base, Shape::halved).take(most).collect();
        require(
            base.is_none() || shapes.len() == levels as usize,
            invalid_operation("an image of this size has fewer levels"),
        )?;
        self.replace_levels(target, &shapes, true)
    }

    pub fn tex_image_multisample(
        &mut self,
        dimensions: usize,
        target: GLenum,
        samples: GLsizei,
        format: GLenum,
        size: [GLsizei; 3],
        fixed: GLboolean,
        is_immutable: bool,
    ) -> GlResult {
        let target = ImageTarget::whole(target, dimensions, true)?;
        let format = offered_format(&self.features, format)
            .filter(|own| renders_colors(&self.features, *own) || own.texel.base.has_depth());
        let format = format.ok_or(invalid_enum("internalformat cannot be drawn to"))?;
        if is_immutable {
            sized_format(format.name).ok_or(NOT_SIZED)?;
            self.check_storage(target, size)?;
        }
        require(samples > 0, invalid_value("samples is not positive"))?;
        require(
            samples as usize <= SAMPLES || target.is_proxy,
            invalid_operation("samples is more than the format can have"),
        )?;
        let shape = target.shape(0, format, size, 0)?.filter(|_| samples as usize <= SAMPLES);
        let samples = if fixed != 0 { Samples::Fixed } else { Samples::Anywhere };
        self.replace_levels(target, shape.map(|shape| Shape { samples, ..shape }).as_slice(), is_immutable)
    }

    /// The texels may stay as they are, so this only checks. A `region` is an offset and a size.
    pub fn invalidate_texture(
        &self,
        name: GLuint,
        level: GLint,
        region: Option<[[GLint; 3]; 2]>,
    ) -> GlResult {
        let object = self
            .shared
            .textures
            .lock()
            .get(name)
            .cloned()
            .ok_or(invalid_value("texture is not a texture"))?;
        let level = ImageTarget { target: object.target, face: 0, is_proxy: false }.level(level)?;
        let Some([offset, size]) =
            region.map(|region| region.map(|axes| turned(object.target, axes.map(i64::from))))
        else {
            return Ok(());
        };
        let (mut sides, border) = object
            .texture
            .lock()
            .shape(0, level)
            .map_or_else(Default::default, |shape| (shape.size, shape.border));
        sides[2] *= if object.target == Target::Cube { 6 } else { 1 };
        let fits = |axis: usize| {
            offset[axis] >= -(border[axis] as i64)
                && size[axis] >= 0
                && offset[axis] + size[axis] <= (sides[axis] - border[axis]) as i64
        };
        require((0..3).all(fits), invalid_value("the region is not within the image"))
    }
}
