//! Giving textures their images: from memory, from the framebuffer, or compressed (OpenGL 2.1 §3.8.1-3).

use super::formats::{check_encodable, offered_format};
use super::place::{CopySource, ImagePlace, OldTexels};
use super::region::Region;
use super::storage::IMMUTABLE;
use super::targets::turned;
use super::{ImageTarget, internal_format, sized_format};
use crate::context::Context;
use crate::context::pixels::{Given, PixelSource, pairs};
use crate::feature::Feature;
use crate::format::{BaseFormat, TexelFormat};
use crate::framebuffer::{Rect, SharedSurface};
use crate::gl::*;
use crate::host::{ClientPtr, OutOfMemory};
use crate::pixel::{Components, Transfer};
use crate::render::Start;
use crate::texture::{InternalFormat, Parameters, Shape, Target};

fn check_pairing(format: InternalFormat, components: Components) -> GlResult {
    check_encodable(format)?;
    require(
        components != Components::Stencil,
        invalid_operation("a texture cannot be made of stencil indices"),
    )?;
    require(
        format.texel.base.has_depth() != components.is_color()
            && format.texel.is_integer() == components.is_integer(),
        invalid_operation("format does not suit the internal format"),
    )
}

fn check_block_count(format: InternalFormat, size: [GLsizei; 3], bytes: GLsizei) -> GlResult {
    let due = format
        .compression
        .map(|compression| compression.image_bytes(size[0] as usize, size[1] as usize) * size[2] as usize);
    require(due == Some(bytes as usize), invalid_value("imageSize does not match the image"))
}

fn compressed_format(gl: &Context, name: GLenum) -> GlResult<InternalFormat> {
    offered_format(&gl.features, name)
        .filter(|format| format.compression.is_some())
        .ok_or(invalid_enum("it is not a specific compressed format"))
}

fn is_proxy(target: GLenum) -> bool {
    ImageTarget::any(target).is_ok_and(|image| image.is_proxy)
}

impl Context {
    fn place(&self, target: ImageTarget, level: GLint) -> GlResult<ImagePlace> {
        Ok(ImagePlace {
            object: self.active_object(target.target),
            face: target.face,
            level: target.level(level)?,
        })
    }

    /// The place and shape of a new image, or `None` once a proxy has been answered.
    fn new_image(
        &mut self,
        target: ImageTarget,
        level: GLint,
        format: InternalFormat,
        size: [GLsizei; 3],
        border: GLint,
    ) -> GlResult<Option<(ImagePlace, Shape)>> {
        let place = self.place(target, level)?;
        require(
            border == 0 || self.has(Feature::Legacy),
            invalid_value("only the compatibility profile has borders"),
        )?;
        let shape = target.shape(place.level, format, size, border)?;
        if target.is_proxy {
            self.textures.proxies[target.target as usize][place.level] = shape;
            return Ok(None);
        }
        require(place.object.texture.lock().immutable_levels.is_none(), IMMUTABLE)?;
        let within_limits = target
            .allows(place.level, turned(target.target, size).map(|side| (side - 2 * border).max(0) as usize));
        Ok(Some((
            place,
            shape.ok_or(if within_limits {
                OutOfMemory.into()
            } else {
                invalid_value("the image is too large")
            })?,
        )))
    }

    fn existing_image(
        &self,
        dimensions: usize,
        target: GLenum,
        level: GLint,
    ) -> GlResult<(ImagePlace, Shape)> {
        let place = self.place(ImageTarget::new(target, dimensions)?.not_proxy()?, level)?;
        let shape = place
            .object
            .texture
            .lock()
            .shape(place.face, place.level)
            .ok_or(invalid_operation("the level has no image"))?;
        Ok((place, shape))
    }

    pub fn bound_2d_texture(&self) -> GLuint {
        self.active_object(Target::D2).name
    }

    /// `eglBindTexImage`: makes a surface's colours the first level of a 2D texture, if that still exists.
    pub fn copy_surface_to_texture(
        &mut self,
        surface: &SharedSurface,
        name: GLuint,
        format: GLenum,
    ) -> GlResult {
        let target = ImageTarget::new(GL_TEXTURE_2D, 2)?;
        let named = self.shared.textures.lock().get(name).filter(|it| it.target == target.target).cloned();
        let default = (name == 0).then(|| self.textures.defaults[target.target as usize].clone());
        let (Some(object), Some(format)) = (named.or(default), internal_format(format)) else {
            return Ok(());
        };
        self.drawing.passes.leave_window(surface, Start::Caller);
        let own = surface.lock().format.color;
        let colors = surface.lock().snapshot()?;
        let shape = target
            .shape(0, format, [colors.width() as GLsizei, colors.height() as GLsizei, 1], 0)?
            .ok_or(OutOfMemory)?;
        ImagePlace { object, face: 0, level: 0 }.define(&mut self.caller(), shape, |image| {
            Region::whole(&shape).write(image, false, |format, [_, y, _], row| {
                Transfer::default().copy((colors.stored(0, 0..colors.width(), y), own), (row, format));
            })
        })
    }

    pub fn tex_image(
        &mut self,
        dimensions: usize,
        target: GLenum,
        level: GLint,
        internal: GLenum,
        size: [GLsizei; 3],
        border: GLint,
        mut given: Given,
    ) -> GlResult {
        let mut format = offered_format(&self.features, internal);
        if self.has(Feature::PairedPixelFormats) {
            ImageTarget::new(target, dimensions)?;
            let effective = pairs::effective_format(format, given)?;
            given = pairs::pixels_for(effective, given)?;
            format = Some(effective);
        }
        let define = move |gl: &mut Context, source: &PixelSource| {
            let image = ImageTarget::new(target, dimensions)?;
            let format = format.ok_or(invalid_value("internalformat is not a format"))?;
            check_pairing(format, source.placement.format.components)?;
            let Some((place, shape)) = gl.new_image(image, level, format, size, border)? else {
                return Ok(());
            };
            if gl.has(Feature::PairedPixelFormats) && format.texel.base.has_depth() {
                let depth_mode =
                    if sized_format(internal).is_some() { BaseFormat::Red } else { BaseFormat::Luminance };
                let parameters = Parameters { depth_mode, ..place.object.texture.lock().parameters };
                place.object.set_parameters(&mut gl.caller(), parameters);
            }
            let transfer = gl.state.pixel.transfer.clone();
            if source.bytes().is_empty() {
                return place.define(&mut gl.caller(), shape, |image| image.make_blank());
            }
            let is_all_given = format.texel.base != BaseFormat::DepthStencil
                || source.placement.format.components == Components::DepthStencil;
            let old = if is_all_given { OldTexels::Overwritten } else { OldTexels::Zeroed };
            place.upload(&mut gl.caller(), shape, Region::whole(&shape), old, source, &transfer)
        };
        if is_proxy(target) {
            self.outside_begin()?;
            let source = self.source([0; 3], false, given)?;
            return define(self, &source);
        }
        self.with_source("glTexImage", size, dimensions == 3, given, define)
    }

    pub fn tex_sub_image(
        &mut self,
        dimensions: usize,
        target: GLenum,
        level: GLint,
        offset: [GLint; 3],
        size: [GLsizei; 3],
        mut given: Given,
    ) -> GlResult {
        if self.has(Feature::PairedPixelFormats) {
            pairs::check_names(given)?;
            require(
                offset.iter().chain(&size).all(|value| *value >= 0),
                invalid_value("an offset or a size is negative"),
            )?;
            given = pairs::pixels_for(self.existing_image(dimensions, target, level)?.1.format, given)?;
        }
        self.with_source("glTexSubImage", size, dimensions == 3, given, move |gl, source| {
            let (place, shape) = gl.existing_image(dimensions, target, level)?;
            check_pairing(shape.format, source.placement.format.components)?;
            let region = place.region(&shape, offset, size)?;
            let transfer = gl.state.pixel.transfer.clone();
            if source.unpacker(&transfer).is_none() {
                return Ok(());
            }
            let keeps = !region.is_all_of(&shape) || shape.format.texel.base == BaseFormat::DepthStencil;
            let old = if keeps { OldTexels::Kept } else { OldTexels::Overwritten };
            place.upload(&mut gl.caller(), shape, region, old, source, &transfer)
        })
    }

    /// Copies from the read framebuffer at `x`, `y`. Texels whose pixels lie outside it are left alone.
    fn copy_to(
        &mut self,
        place: &ImagePlace,
        shape: Shape,
        region: &Region,
        [x, y]: [GLint; 2],
        is_new: bool,
    ) -> GlResult {
        let view = self.read_view()?;
        let base = shape.format.texel.base;
        let missing = invalid_operation("the framebuffer lacks the buffer to copy from");
        let buffer = if base.has_depth() { &view.depth } else { &view.colors[0] }.as_ref().ok_or(missing)?;
        check_encodable(shape.format)?;
        if self.has(Feature::PairedPixelFormats) {
            pairs::check_copy(buffer.internal_format(), shape.format, is_new)?;
        }
        let kind = |format: TexelFormat| format.is_integer().then(|| format.encoding().number);
        require(
            kind(buffer.format) == kind(shape.format.texel),
            invalid_operation("only integers of one kind can be copied to integers"),
        )?;
        let stencil =
            (base == BaseFormat::DepthStencil).then(|| view.stencil.as_ref().ok_or(missing)).transpose()?;
        let wanted =
            Rect::new(x, y, region.rect.width() as i32, (region.rect.height() * region.layers.len()) as i32);
        let rect = wanted.intersect(view.bounds);
        if rect.is_empty() {
            return if is_new { place.define(&mut self.caller(), shape, |_| {}) } else { Ok(()) };
        }
        let passes = &mut self.drawing.passes;
        let pixels = buffer.canvas(passes, false, Start::AnyThread)?;
        let stencil = stencil.map(|buffer| buffer.canvas(passes, false, Start::AnyThread)).transpose()?;
        let old = if is_new && rect != wanted { OldTexels::Zeroed } else { OldTexels::Kept };
        let visible = region.part([rect.x0 - x, rect.y0 - y], [rect.width(), rect.height()]);
        let transfer = self.state.pixel.transfer.clone();
        place.copy(&mut self.caller(), shape, visible, old, CopySource { pixels, stencil, rect }, transfer)
    }

    pub fn copy_tex_image(
        &mut self,
        dimensions: usize,
        target: GLenum,
        level: GLint,
        internal: GLenum,
        corner: [GLint; 2],
        size: [GLsizei; 3],
        border: GLint,
    ) -> GlResult {
        let target = ImageTarget::new(target, dimensions)?.not_proxy()?;
        let format = offered_format(&self.features, internal)
            .filter(|_| internal > 4)
            .ok_or(invalid_enum("internalformat is not a format"))?;
        let Some((place, shape)) = self.new_image(target, level, format, size, border)? else {
            return Ok(());
        };
        self.copy_to(&place, shape, &Region::whole(&shape), corner, true)
    }

    pub fn copy_tex_sub_image(
        &mut self,
        dimensions: usize,
        target: GLenum,
        level: GLint,
        offset: [GLint; 3],
        corner: [GLint; 2],
        size: [GLsizei; 3],
    ) -> GlResult {
        let (place, shape) = self.existing_image(dimensions, target, level)?;
        self.copy_to(&place, shape, &place.region(&shape, offset, size)?, corner, false)
    }

    pub fn compressed_tex_image(
        &mut self,
        dimensions: usize,
        target: GLenum,
        level: GLint,
        internal: GLenum,
        size: [GLsizei; 3],
        border: GLint,
        (bytes, data): (GLsizei, ClientPtr),
    ) -> GlResult {
        let define = move |gl: &mut Context, source: &PixelSource| {
            let target = ImageTarget::new(target, dimensions)?;
            let format = compressed_format(gl, internal)?;
            let Some((place, shape)) = gl.new_image(target, level, format, size, border)? else {
                return Ok(());
            };
            check_block_count(format, size, bytes)?;
            place.define(&mut gl.caller(), shape, |image| {
                Region::whole(&shape).store_blocks(image, source.bytes())
            })
        };
        if is_proxy(target) {
            self.outside_begin()?;
            let source = self.block_source(0, ClientPtr::NULL)?;
            return define(self, &source);
        }
        let source = self.block_source(bytes, data);
        self.use_source("glCompressedTexImage", source, define)
    }

    pub fn compressed_tex_sub_image(
        &mut self,
        dimensions: usize,
        target: GLenum,
        level: GLint,
        offset: [GLint; 3],
        size: [GLsizei; 3],
        format: GLenum,
        (bytes, data): (GLsizei, ClientPtr),
    ) -> GlResult {
        let source = self.block_source(bytes, data);
        self.use_source("glCompressedTexSubImage", source, move |gl, source| {
            let format = compressed_format(gl, format)?;
            let (place, shape) = gl.existing_image(dimensions, target, level)?;
            require(format == shape.format, invalid_operation("format is not the image's"))?;
            require(format.name != GL_ETC1_RGB8_OES, invalid_operation("an ETC1 image is only given whole"))?;
            let region = Region::new(&shape, offset, size)?;
            check_block_count(format, size, bytes)?;
            place.upload_blocks(&mut gl.caller(), shape, region, source.bytes())
        })
    }
}
