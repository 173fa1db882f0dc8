//! `glGetTexImage` and `glGetCompressedTexImage` (OpenGL 2.1 §6.1.4).

use std::sync::Arc;

use super::ImageTarget;
use super::targets::turned;
use crate::context::Context;
use crate::context::pixels::client_format;
use crate::gl::*;
use crate::host::BoundedOut;
use crate::pass::Claims;
use crate::pixel::{Components, Packer, Placement, Transfer};
use crate::texture::{Image, Target};

fn claims_to_read(image: &Image) -> Claims {
    Claims::of(image.texels.ledger(), image.texels.access(false))
}

fn pack_image(image: &Image, target: Target, placement: &Placement, bytes: &mut [u8]) {
    let [width, height, depth] = image.shape.size;
    let stored = image.shape.format.texel;
    let packer = Packer { placement, transfer: &Transfer::default(), sums_luminance: false, clamps: false };
    let plane = image.texels.read();
    let stencil = image.stencil.as_ref().map(|plane| plane.read());
    let mut spare = vec![0; width * stored.bytes()];
    let mut spare_indices = vec![0; width];
    for (z, y) in (0..depth).flat_map(|z| (0..height).map(move |y| (z, y))) {
        let texels = plane.row(z, 0, y, &mut spare);
        let indices = stencil.as_ref().map_or(&[][..], |plane| plane.row(z, 0, y, &mut spare_indices));
        let [_, row, layer] = turned(target, [0, y, z]);
        packer.write(&mut bytes[placement.row_start(layer, row)..], 0, (texels, stored), indices);
    }
}

impl Context {
    fn image_to_read(&self, target: ImageTarget, level: GLint) -> GlResult<Option<Arc<Image>>> {
        require(target.target.filters(), invalid_enum("target cannot be read"))?;
        let object = self.active_object(target.not_proxy()?.target);
        let level = target.level(level)?;
        Ok(object.texture.lock().images[target.face][level].clone())
    }

    pub fn get_tex_image(
        &mut self,
        target: GLenum,
        level: GLint,
        format: GLenum,
        kind: GLenum,
        out: BoundedOut,
    ) -> GlResult {
        let target = ImageTarget::any(target)?;
        let format = client_format(format, kind)?;
        require(
            !matches!(format.components, Components::Stencil | Components::ColorIndex),
            invalid_enum("a texture has no indices"),
        )?;
        let Some(image) = self.image_to_read(target, level)? else { return Ok(()) };
        let stored = image.shape.format.texel;
        let suits = stored.base.has_depth() != format.components.is_color()
            && stored.is_integer() == format.components.is_integer()
            && (format.components != Components::DepthStencil || image.stencil.is_some());
        require(suits, invalid_operation("format does not suit the internal format"))?;
        let placement = self.pack_placement(
            format,
            turned(target.target, image.shape.size),
            target.target.dimensions() == 3,
        )?;
        self.pack(out, placement.span.clone(), format.element.bytes(), claims_to_read(&image), move |bytes| {
            pack_image(&image, target.target, &placement, bytes);
            Ok(())
        })
    }

    pub fn get_compressed_tex_image(&mut self, target: GLenum, level: GLint, out: BoundedOut) -> GlResult {
        let image = self
            .image_to_read(ImageTarget::any(target)?, level)?
            .filter(|image| image.shape.format.compression.is_some());
        let image = image.ok_or(invalid_operation("the image is not compressed"))?;
        let len = image.blocks.lock().len();
        self.pack(out, 0..len, 1, claims_to_read(&image), move |bytes| {
            bytes.copy_from_slice(&image.blocks.lock());
            Ok(())
        })
    }
}
