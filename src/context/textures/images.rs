//! Giving textures their images: from memory, from the framebuffer, or compressed (OpenGL 2.1 §3.8.1-3).

use std::sync::Arc;

use super::formats::offered_format;
use super::region::Region;
use super::storage::IMMUTABLE;
use super::targets::turned;
use super::{ImageTarget, TextureObject, internal_format, sized_format};
use crate::context::Context;
use crate::context::pixels::{Given, Source, pairs};
use crate::feature::Feature;
use crate::format::{BaseFormat, TexelFormat};
use crate::framebuffer::{Rect, SharedSurface};
use crate::gl::*;
use crate::host::{ClientPtr, OutOfMemory};
use crate::pixel::{Components, Compression, Transfer};
use crate::texture::{Image, InternalFormat, Parameters, Shape, Target};

/// A smaller image that queued draws still use is copied for a partial update; a larger one waits for them.
const COPIED_BYTES: usize = 256 << 10;

/// What a change does with an image's texels.
#[derive(Clone, Copy, PartialEq)]
enum OldTexels {
    Kept,
    Overwritten,
    Zeroed,
}

/// One image of the bound texture.
struct Place {
    object: Arc<TextureObject>,
    face: usize,
    level: usize,
}

impl Place {
    fn region(&self, shape: &Shape, offset: [GLint; 3], size: [GLsizei; 3]) -> GlResult<Region> {
        Region::new(shape, turned(self.object.target, offset), turned(self.object.target, size))
    }
}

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

/// Before texels are stored in an image, or made for it.
fn check_encodable(format: InternalFormat) -> GlResult {
    let is_etc = matches!(format.compression, Some(Compression::Etc(_)));
    require(!is_etc, invalid_operation("an ETC image can only be given as blocks"))
}

fn is_proxy(target: GLenum) -> bool {
    ImageTarget::any(target).is_ok_and(|image| image.is_proxy)
}

impl Context {
    fn place(&self, target: ImageTarget, level: GLint) -> GlResult<Place> {
        Ok(Place {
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
    ) -> GlResult<Option<(Place, Shape)>> {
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

    fn existing_image(&self, dimensions: usize, target: GLenum, level: GLint) -> GlResult<(Place, Shape)> {
        let place = self.place(ImageTarget::new(target, dimensions)?.not_proxy()?, level)?;
        let shape = place
            .object
            .texture
            .lock()
            .shape(place.face, place.level)
            .ok_or(invalid_operation("the level has no image"))?;
        Ok((place, shape))
    }

    /// Lets `fill` write to an image of this shape, which with `OldTexels::Kept` is the one that is there.
    fn store(
        &mut self,
        place: &Place,
        shape: Shape,
        texels: OldTexels,
        fill: impl FnOnce(&mut Image),
    ) -> GlResult {
        let Place { object, face, level } = place;
        self.release_textures();
        let texture = object.texture.lock();
        let old = texture.images[*face][*level].as_ref();
        let queued = old
            .filter(|_| !self.drawing.renderer.is_empty())
            .filter(|image| Arc::strong_count(&texture) > 1 || Arc::strong_count(image) > 1)
            .map_or(0, |image| image.bytes());
        drop(texture);
        match queued {
            0 => {}
            _ if texels == OldTexels::Kept && queued > COPIED_BYTES => self.finish_drawing()?,
            _ => self.hold_for_queue(queued)?,
        }
        self.edit_texture(object, |texture| {
            let slot = &mut texture.images[*face][*level];
            let image = match slot {
                Some(image)
                    if image.shape == shape
                        && (texels == OldTexels::Kept
                            || (texels == OldTexels::Overwritten && Arc::strong_count(image) == 1)) =>
                {
                    image
                }
                _ => slot.insert(Arc::new(Image::new(shape)?)),
            };
            let image = Image::make_mut(image)?;
            fill(image);
            image.texels.settle();
            if texture.parameters.generates_mipmaps
                && *level == texture.parameters.base_level as usize
                && texture.target.has_levels()
                && !shape.format.texel.is_integer()
            {
                texture.generate_mipmaps(*face)?;
            }
            Ok(())
        })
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
        self.finish_drawing()?;
        let own = surface.lock().format.color;
        let colors = surface.lock().snapshot()?;
        let shape = target
            .shape(0, format, [colors.width() as GLsizei, colors.height() as GLsizei, 1], 0)?
            .ok_or(OutOfMemory)?;
        self.store(&Place { object, face: 0, level: 0 }, shape, OldTexels::Zeroed, |image| {
            Region::whole(&shape).write(image, false, |format, [_, y, _], row| {
                Transfer::default().copy((colors.stored(0, 0..colors.width(), y), own), (row, format));
            })
        })
    }

    fn store_region(
        &mut self,
        place: &Place,
        shape: Shape,
        region: &Region,
        fill: impl FnOnce(&mut Image),
    ) -> GlResult {
        let is_whole = region.rect == Region::whole(&shape).rect && region.layers.len() == shape.size[2];
        let keeps = !is_whole || shape.format.texel.base == BaseFormat::DepthStencil;
        self.store(place, shape, if keeps { OldTexels::Kept } else { OldTexels::Overwritten }, fill)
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
        let define = move |gl: &mut Context, source: &Source| {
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
                gl.set_parameters(&place.object, parameters)?;
            }
            let transfer = gl.state.pixel.transfer.clone();
            let texels = if source.bytes().is_empty() { OldTexels::Zeroed } else { OldTexels::Overwritten };
            gl.store(&place, shape, texels, |image| match source.unpacker(&transfer) {
                Some(_) => Region::whole(&shape).unpack(place.object.target, image, source, &transfer),
                None if format.texel.set_bits() != 0 => image.texels.fill([format.texel.set_bits(), 0, 0, 0]),
                None => {}
            })
        };
        if is_proxy(target) {
            self.outside_begin()?;
            return define(self, &self.source([0; 3], false, given)?);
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
            let (region, transfer) = (place.region(&shape, offset, size)?, gl.state.pixel.transfer.clone());
            if source.unpacker(&transfer).is_none() {
                return Ok(());
            }
            gl.store_region(&place, shape, &region, |image| {
                region.unpack(place.object.target, image, source, &transfer)
            })
        })
    }

    /// Copies from the read framebuffer at `x`, `y`. Texels whose pixels lie outside it are left alone.
    fn copy_to(
        &mut self,
        place: &Place,
        shape: Shape,
        region: &Region,
        [x, y]: [GLint; 2],
        is_new: bool,
    ) -> GlResult {
        let (view, base) = (self.read_view()?, shape.format.texel.base);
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
        if region.layers.len() > 1 {
            if is_new {
                self.store(place, shape, OldTexels::Zeroed, |_| {})?;
            }
            let row = |layer| Region { rect: region.rect, layers: layer..layer + 1 };
            return region.layers.clone().zip(0..).try_for_each(|(layer, up)| {
                self.copy_to(place, shape, &row(layer), [x, y.saturating_add(up)], false)
            });
        }
        let stencil =
            (base == BaseFormat::DepthStencil).then(|| view.stencil.as_ref().ok_or(missing)).transpose()?;
        let from =
            Rect::new(x, y, region.rect.width() as i32, region.rect.height() as i32).intersect(view.bounds);
        if from.is_empty() || region.layers.is_empty() {
            return if is_new { self.store(place, shape, OldTexels::Zeroed, |_| {}) } else { Ok(()) };
        }
        let rect = Rect::new(
            region.rect.x0 + (from.x0 - x),
            region.rect.y0 + (from.y0 - y),
            from.width() as i32,
            from.height() as i32,
        );
        let indices = stencil.map(|buffer| buffer.read(from, None)).transpose()?;
        let (visible, transfer) =
            (Region { rect, layers: region.layers.clone() }, self.state.pixel.transfer.clone());
        // Nothing is queued, so storing draws nothing while the buffer is lent.
        buffer.with_pixels(from, None, |pixels| {
            let fill = |image: &mut Image| {
                visible.write(image, true, |format, [_, y, _], row| {
                    let (from, spare) = (
                        indices.as_ref().filter(|_| format.base == BaseFormat::Stencil).unwrap_or(pixels),
                        &mut Vec::new(),
                    );
                    transfer.copy((from.row(y, rect.width(), spare), from.format), (row, format));
                });
            };
            if is_new {
                self.store(
                    place,
                    shape,
                    if rect == region.rect { OldTexels::Overwritten } else { OldTexels::Zeroed },
                    fill,
                )
            } else {
                self.store_region(place, shape, &visible, fill)
            }
        })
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
        let define = move |gl: &mut Context, source: &Source| {
            let (target, format) = (ImageTarget::new(target, dimensions)?, compressed_format(gl, internal)?);
            let Some((place, shape)) = gl.new_image(target, level, format, size, border)? else {
                return Ok(());
            };
            check_block_count(format, size, bytes)?;
            gl.store(&place, shape, OldTexels::Zeroed, |image| {
                Region::whole(&shape).store_blocks(image, source.bytes())
            })
        };
        if is_proxy(target) {
            self.outside_begin()?;
            return define(self, &self.block_source(0, ClientPtr::NULL)?);
        }
        self.use_source("glCompressedTexImage", self.block_source(bytes, data), define)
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
        self.use_source("glCompressedTexSubImage", self.block_source(bytes, data), move |gl, source| {
            let (format, (place, shape)) =
                (compressed_format(gl, format)?, gl.existing_image(dimensions, target, level)?);
            require(format == shape.format, invalid_operation("format is not the image's"))?;
            require(format.name != GL_ETC1_RGB8_OES, invalid_operation("an ETC1 image is only given whole"))?;
            let region = Region::new(&shape, offset, size)?;
            check_block_count(format, size, bytes)?;
            gl.store(&place, shape, OldTexels::Kept, |image| region.store_blocks(image, source.bytes()))
        })
    }

    pub fn generate_mipmap(&mut self, target: GLenum) -> GlResult {
        let target = Target::from_gl(target)
            .ok()
            .filter(|target| target.has_levels())
            .ok_or(invalid_enum("target cannot have mipmaps"))?;
        let is_paired = self.has(Feature::PairedPixelFormats);
        let features = self.features;
        self.edit_texture(&self.active_object(target), |texture| {
            let base = texture.common_shape(texture.level_range()[0]);
            require(target != Target::Cube || base.is_some(), invalid_operation("the cube's faces differ"))?;
            let has_integers = base.is_some_and(|shape| {
                shape.format.texel.base == BaseFormat::DepthStencil || shape.format.texel.is_integer()
            });
            require(!has_integers, invalid_operation("stencil values and integers cannot be averaged"))?;
            if let Some(Shape { format, .. }) = base {
                check_encodable(format)?;
                require(
                    !is_paired || pairs::has_mipmaps(&features, format),
                    invalid_operation("OpenGL ES makes no mipmaps of this format"),
                )?;
            }
            Ok((0..texture.images.len()).try_for_each(|face| texture.generate_mipmaps(face))?)
        })
    }
}
