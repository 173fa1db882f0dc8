//! Changing the texels of one image of a texture object, by the cheapest way that is safe beside queued work.

use std::sync::Arc;

use super::TextureObject;
use super::region::Region;
use super::targets::turned;
use crate::context::Caller;
use crate::context::pixels::PixelSource;
use crate::format::BaseFormat;
use crate::framebuffer::{Canvas, Rect};
use crate::gl::*;
use crate::host::{OutOfMemory, try_copy};
use crate::pass::{Claims, Pass};
use crate::pixel::Transfer;
use crate::render::{Area, Obstacle};
use crate::texture::{Image, ImageEdit, Shape};

/// To copy a smaller image costs less than to end the pass that samples it.
const MOST_COPIED_BYTES: usize = 256 << 10;
/// The budget has no room for a larger image beside its successor, so there would be a wait anyway.
const MOST_RENAMED_BYTES: usize = 10 << 20;
/// A larger update waits, as to stage it would take about as long.
const MOST_STAGED_BYTES: usize = 4 << 20;

/// One face of one level.
pub(super) struct ImagePlace {
    pub object: Arc<TextureObject>,
    pub face: usize,
    pub level: usize,
}

/// What a change does with an image's texels.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum OldTexels {
    Kept,
    Overwritten,
    Zeroed,
}

/// The image that a change goes to.
enum Destination {
    /// Nothing else has it yet.
    New(Arc<Image>),
    Free(Arc<Image>),
    /// Queued work uses it.
    Busy(Arc<Image>),
}

/// The buffers that a copy from the framebuffer reads.
pub(super) struct CopySource {
    pub pixels: Canvas,
    pub stencil: Option<Canvas>,
    pub rect: Rect,
}

fn claims_to_write(image: &Image) -> Claims {
    Claims::of(image.texels.ledger(), image.texels.access(true))
}

/// `fill` keeps `bytes` alive.
fn write_later(
    caller: &mut Caller,
    image: Arc<Image>,
    region: Region,
    bytes: usize,
    fill: impl FnOnce(&Region, &mut ImageEdit) + Send + 'static,
) {
    let claims = claims_to_write(&image);
    let ledger = image.texels.ledger().clone();
    let access = image.texels.access(true);
    let [width, height, _] = image.shape.size;
    let area = Area::touching(
        region.rect.columns(),
        region.rect.y0 as usize..region.rect.y1 as usize,
        [width, height],
    );
    let work = move || {
        fill(&region, &mut image.edit());
        Ok(())
    };
    if caller.passes.obstacle(&ledger, &access) != Obstacle::OpenPass
        || !caller.passes.leaves_alone(&ledger, area)
    {
        caller.passes.queue(&claims, bytes, work);
    } else if ledger.is_busy(&access) {
        caller.passes.queue_ahead(&claims, bytes, work);
    } else {
        let _ = Pass::here(&claims, work);
    }
}

impl CopySource {
    fn copy_to(&self, image: &Image, region: &Region, transfer: &Transfer) -> Result<(), OutOfMemory> {
        let indices = self.stencil.as_ref().map(|stencil| stencil.read(self.rect, None)).transpose()?;
        let write = |pixels: &crate::framebuffer::Pixels| {
            region.write(&mut image.edit(), true, |format, [_, y, z], row| {
                let from = indices.as_ref().filter(|_| format.base == BaseFormat::Stencil).unwrap_or(pixels);
                // The rows of a 1D array are its layers.
                transfer
                    .copy((from.row(y + z, self.rect.width(), &mut Vec::new()), from.format), (row, format));
            })
        };
        match Arc::ptr_eq(&self.pixels.plane, &image.texels) {
            true => write(&self.pixels.read(self.rect, None)?),
            false => self.pixels.with_pixels(self.rect, None, write),
        }
        Ok(())
    }
}

impl ImagePlace {
    pub fn region(&self, shape: &Shape, offset: [GLint; 3], size: [GLsizei; 3]) -> GlResult<Region> {
        Region::new(shape, turned(self.object.target, offset), turned(self.object.target, size))
    }

    pub fn image(&self) -> Option<Arc<Image>> {
        self.object.texture.lock().images[self.face][self.level].clone()
    }

    fn new_image(&self, caller: &mut Caller, shape: Shape) -> GlResult<Arc<Image>> {
        let image = self.object.texture.lock().new_image(self.level, shape)?;
        self.object.replace_image(caller, self.face, self.level, image.clone());
        Ok(image)
    }

    /// With `OldTexels::Kept`, the image that is there has this shape.
    fn destination(&self, caller: &mut Caller, shape: Shape, old: OldTexels) -> GlResult<Destination> {
        let Some(image) = self.image().filter(|image| image.shape == shape && old != OldTexels::Zeroed)
        else {
            return self.new_image(caller, shape).map(Destination::New);
        };
        let obstacle_to =
            |writes| caller.passes.obstacle(image.texels.ledger(), &image.texels.access(writes));
        let obstacle = obstacle_to(true);
        if obstacle == Obstacle::None {
            return Ok(Destination::Free(image));
        }
        let is_worth_copying = obstacle == Obstacle::OpenPass
            && image.bytes() <= MOST_COPIED_BYTES
            && obstacle_to(false) == Obstacle::None;
        let is_worth_renaming =
            if old == OldTexels::Kept { is_worth_copying } else { image.bytes() <= MOST_RENAMED_BYTES };
        if self.object.has_been_attached() || !is_worth_renaming {
            return Ok(Destination::Busy(image));
        }
        let renamed = self.new_image(caller, shape)?;
        if old == OldTexels::Kept {
            renamed.edit().copy_from(&image);
        }
        Ok(Destination::New(renamed))
    }

    /// Follows `GL_GENERATE_MIPMAP`.
    fn end_change(&self, caller: &mut Caller, shape: Shape) -> GlResult {
        let parameters = self.object.texture.lock().parameters;
        let generates = parameters.generates_mipmaps
            && self.level == parameters.base_level as usize
            && self.object.target.has_levels()
            && !shape.format.texel.is_integer();
        if generates { self.object.queue_mipmaps(caller, self.face) } else { Ok(()) }
    }

    fn write_now(&self, caller: &mut Caller, destination: Destination, fill: impl FnOnce(&mut ImageEdit)) {
        match destination {
            Destination::New(image) => fill(&mut image.edit()),
            Destination::Free(image) | Destination::Busy(image) => {
                caller.passes.run_here(&claims_to_write(&image), || fill(&mut image.edit()))
            }
        }
    }

    /// Makes a new image of zeros, and lets `fill` write to it.
    pub fn define(&self, caller: &mut Caller, shape: Shape, fill: impl FnOnce(&mut ImageEdit)) -> GlResult {
        fill(&mut self.new_image(caller, shape)?.edit());
        self.end_change(caller, shape)
    }

    /// `source` has pixels.
    pub fn upload(
        &self,
        caller: &mut Caller,
        shape: Shape,
        region: Region,
        old: OldTexels,
        source: &PixelSource,
        transfer: &Transfer,
    ) -> GlResult {
        let target = self.object.target;
        match self.destination(caller, shape, old)? {
            Destination::Busy(image)
                if image.stencil.is_none() && region.bytes(&shape) <= MOST_STAGED_BYTES =>
            {
                let staged = region.stage(target, &shape, source, transfer)?;
                let bytes = size_of_val(&staged[..]);
                write_later(caller, image, region, bytes, move |region, image| {
                    region.write_staged(image, &staged)
                });
            }
            destination => {
                self.write_now(caller, destination, |image| region.unpack(target, image, source, transfer))
            }
        }
        self.end_change(caller, shape)
    }

    pub fn upload_blocks(
        &self,
        caller: &mut Caller,
        shape: Shape,
        region: Region,
        blocks: &[u8],
    ) -> GlResult {
        match self.destination(caller, shape, OldTexels::Kept)? {
            Destination::Busy(image) if blocks.len() <= MOST_STAGED_BYTES => {
                let staged = try_copy(blocks)?;
                write_later(caller, image, region, staged.len(), move |region, image| {
                    region.store_blocks(image, &staged)
                });
            }
            destination => self.write_now(caller, destination, |image| region.store_blocks(image, blocks)),
        }
        self.end_change(caller, shape)
    }

    /// `region` is as large as the source's rectangle.
    pub fn copy(
        &self,
        caller: &mut Caller,
        shape: Shape,
        region: Region,
        old: OldTexels,
        source: CopySource,
        transfer: Transfer,
    ) -> GlResult {
        let image = match self.image().filter(|image| image.shape == shape && old != OldTexels::Zeroed) {
            Some(image) => image,
            None => self.new_image(caller, shape)?,
        };
        let mut claims = claims_to_write(&image);
        source.stencil.iter().chain([&source.pixels]).for_each(|canvas| canvas.claim(false, &mut claims));
        caller.passes.queue(&claims, 0, move || source.copy_to(&image, &region, &transfer));
        self.end_change(caller, shape)
    }
}
