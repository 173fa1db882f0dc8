//! Writing part of a texture's image.

use super::targets::turned;
use crate::context::pixels::PixelSource;
use crate::format::TexelFormat;
use crate::framebuffer::{Rect, image_of_rows};
use crate::gl::*;
use crate::pixel::{BlockRow, Components, Transfer};
use crate::pool::in_bands;
use crate::texture::{ImageEdit, Shape, Target};

/// About how many texels are copied in the time that one is compressed.
const ENCODING_COST: usize = 16;

/// A box of texels within an image, counted from its border.
pub(super) struct Region {
    pub rect: Rect,
    pub layers: std::ops::Range<usize>,
}

impl Region {
    pub fn whole(shape: &Shape) -> Self {
        Self { rect: Rect::of_size(shape.size[0], shape.size[1]), layers: 0..shape.size[2] }
    }

    pub fn new(shape: &Shape, offset: [GLint; 3], size: [GLsizei; 3]) -> GlResult<Self> {
        let start: [i64; 3] = std::array::from_fn(|axis| i64::from(offset[axis]) + shape.border[axis] as i64);
        let end: [i64; 3] = std::array::from_fn(|axis| start[axis] + i64::from(size[axis]));
        let inside = (0..3)
            .all(|axis| 0 <= start[axis] && start[axis] <= end[axis] && end[axis] <= shape.size[axis] as i64);
        require(inside, invalid_value("the region is not within the image"))?;
        let aligned = (0..2).all(|axis| {
            start[axis] % 4 == 0 && (size[axis] % 4 == 0 || end[axis] == shape.size[axis] as i64)
        });
        require(
            aligned || shape.format.compression.is_none(),
            invalid_operation("the region is not made of whole blocks"),
        )?;
        Ok(Self {
            rect: Rect::new(start[0] as i32, start[1] as i32, size[0], size[1]),
            layers: start[2] as usize..end[2] as usize,
        })
    }

    /// Overwrites the region. `fill` gets the plane's format, and each row with its place in the region.
    pub fn write(
        &self,
        image: &mut ImageEdit,
        with_stencil: bool,
        fill: impl Fn(TexelFormat, [usize; 3], &mut [u8]) + Sync,
    ) {
        let stencil = image
            .stencil
            .as_mut()
            .filter(|_| with_stencil)
            .map(|plane| (&mut **plane, TexelFormat::STENCIL8));
        for (plane, format) in [(&mut *image.texels, image.shape.format.texel)].into_iter().chain(stencil) {
            for (z, layer) in self.layers.clone().enumerate() {
                in_bands(&mut plane.rows_mut(layer, self.rect, true), self.rect.width(), |first, rows| {
                    (first..).zip(rows).for_each(|(y, row)| fill(format, [0, y, z], row));
                });
            }
        }
        for layer in self.layers.clone() {
            in_bands(
                &mut image.block_rows(layer, self.rect),
                4 * ENCODING_COST * self.rect.width(),
                |_, rows| {
                    rows.iter_mut().for_each(BlockRow::encode);
                },
            );
        }
    }

    pub fn unpack(&self, target: Target, image: &mut ImageEdit, source: &PixelSource, transfer: &Transfer) {
        if let Some(unpacker) = source.unpacker(transfer) {
            let with_stencil = source.placement.format.components == Components::DepthStencil;
            self.write(image, with_stencil, |format, start, row| {
                unpacker.read(format, turned(target, start), row)
            });
        }
    }

    /// Of one layer, or of a 1D array, whose rows are its layers.
    pub fn part(&self, [x, y]: [i32; 2], [width, height]: [usize; 2]) -> Self {
        let left = self.rect.x0 + x;
        if self.layers.len() == 1 {
            return Self {
                rect: Rect::new(left, self.rect.y0 + y, width as i32, height as i32),
                layers: self.layers.clone(),
            };
        }
        let first = self.layers.start + y as usize;
        Self { rect: Rect::new(left, self.rect.y0, width as i32, 1), layers: first..first + height }
    }

    pub fn bytes(&self, shape: &Shape) -> usize {
        self.rect.width() * self.rect.height() * self.layers.len() * shape.format.texel.bytes()
    }

    pub fn is_all_of(&self, shape: &Shape) -> bool {
        self.rect == Self::whole(shape).rect && self.layers.len() == shape.size[2]
    }

    /// The texels that `unpack` would write, in tight rows.
    pub fn stage(
        &self,
        target: Target,
        shape: &Shape,
        source: &PixelSource,
        transfer: &Transfer,
    ) -> GlResult<Vec<u32>> {
        let Some(unpacker) = source.unpacker(transfer) else { return Ok(Vec::new()) };
        let format = shape.format.texel;
        let height = self.rect.height();
        let fill = |number: usize, row: &mut [u8]| {
            unpacker.read(format, turned(target, [0, number % height, number / height]), row)
        };
        Ok(image_of_rows([self.rect.width(), height * self.layers.len()], format, fill)?)
    }

    pub fn write_staged(&self, image: &mut ImageEdit, staged: &[u32]) {
        let bytes: &[u8] = bytemuck::cast_slice(staged);
        self.write(image, false, |_, [_, y, z], row| {
            row.copy_from_slice(&bytes[(z * self.rect.height() + y) * row.len()..][..row.len()]);
        });
    }

    pub fn store_blocks(&self, image: &mut ImageEdit, blocks: &[u8]) {
        let layer_bytes = blocks.len() / self.layers.len().max(1);
        for (layer, blocks) in self.layers.clone().zip(blocks.chunks(layer_bytes.max(1))) {
            let mut rows = image.block_rows(layer, self.rect);
            let Some(row_bytes) = blocks.len().checked_div(rows.len()).filter(|bytes| *bytes > 0) else {
                return;
            };
            in_bands(&mut rows, 4 * self.rect.width(), |first, rows| {
                rows.iter_mut()
                    .zip(blocks.chunks(row_bytes).skip(first))
                    .for_each(|(row, blocks)| row.replace(blocks));
            });
        }
    }
}
