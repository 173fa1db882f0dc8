//! The texels of one level of one face, or of a renderbuffer.

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard, RwLockWriteGuard};

use super::Shape;
use crate::format::BaseFormat;
use crate::framebuffer::{Plane, Rect, SharedPlane, copy_plane};
use crate::host::{OutOfMemory, keep_room_to_draw, try_zeroed};
use crate::pass::{Allocation, Claims, Ledger};
use crate::pixel::BlockRow;

/// It stays where it is, and passes change it in their order. A claim on its texels covers all of it.
pub struct Image {
    pub shape: Shape,
    /// Colours, depths or indices. Those of a texture are settled whenever a draw can see them.
    pub texels: SharedPlane,
    /// Beside depths.
    pub stencil: Option<SharedPlane>,
    /// A compressed image's blocks. `texels` has what they decode to.
    pub blocks: Mutex<Vec<u8>>,
}

/// An image while it is being written.
pub struct ImageEdit<'a> {
    pub shape: Shape,
    pub texels: RwLockWriteGuard<'a, Plane>,
    pub stencil: Option<RwLockWriteGuard<'a, Plane>>,
    blocks: MutexGuard<'a, Vec<u8>>,
}

impl Image {
    fn of_planes(
        shape: Shape,
        ledger: &Arc<Ledger>,
        level: usize,
        plane: impl Fn(usize) -> Result<Plane, OutOfMemory>,
    ) -> Result<Arc<Self>, OutOfMemory> {
        let [width, height, layers] = shape.size;
        let format = shape.format;
        keep_room_to_draw(shape.size.into_iter().fold(format.texel.bytes(), usize::saturating_mul))?;
        let shared =
            |texel_bytes| plane(texel_bytes).map(|plane| Allocation::new(plane, ledger.clone(), level));
        let block_bytes =
            format.compression.map_or(0, |compression| compression.image_bytes(width, height) * layers);
        Ok(Arc::new(Self {
            shape,
            texels: shared(format.texel.bytes())?,
            stencil: (format.texel.base == BaseFormat::DepthStencil).then(|| shared(1)).transpose()?,
            blocks: Mutex::new(try_zeroed(block_bytes)?),
        }))
    }

    /// Zeros. `ledger` is its texture's.
    pub fn new(shape: Shape, ledger: &Arc<Ledger>, level: usize) -> Result<Arc<Self>, OutOfMemory> {
        Self::of_planes(shape, ledger, level, |texel_bytes| match shape.is_multisampled() {
            false => Plane::for_texture(shape.size, texel_bytes),
            true => Plane::for_multisample_texture(shape.size, texel_bytes),
        })
    }

    pub fn for_renderbuffer(shape: Shape, ledger: &Arc<Ledger>) -> Result<Arc<Self>, OutOfMemory> {
        let [width, height, _] = shape.size;
        Self::of_planes(shape, ledger, 0, |texel_bytes| {
            Plane::new([width, height], texel_bytes, shape.is_multisampled())
        })
    }

    pub fn bytes(&self) -> usize {
        self.shape.size.iter().product::<usize>()
            * self.shape.format.texel.bytes()
            * self.texels.sampled().samples()
    }

    pub fn claim(&self, writes: bool, claims: &mut Claims) {
        self.texels.claim(writes, claims);
    }

    /// For a pass that has claimed it, or while nothing else has the image.
    pub fn edit(&self) -> ImageEdit<'_> {
        ImageEdit {
            shape: self.shape,
            texels: self.texels.write(),
            stencil: self.stencil.as_ref().map(|plane| plane.write()),
            blocks: self.blocks.lock(),
        }
    }
}

impl Drop for ImageEdit<'_> {
    fn drop(&mut self) {
        self.texels.end_writing();
        self.stencil.iter_mut().for_each(|plane| plane.end_writing());
    }
}

impl ImageEdit<'_> {
    /// Gives a new image's texels the bits that its format always has.
    pub fn make_blank(&mut self) {
        let set_bits = self.shape.format.texel.set_bits();
        if set_bits != 0 {
            self.texels.fill([set_bits, 0, 0, 0]);
        }
    }

    /// `source` has the same shape, and no pass is writing it.
    pub fn copy_from(&mut self, source: &Image) {
        copy_plane(&source.texels.read(), &mut self.texels);
        for (from, to) in source.stencil.iter().zip(&mut self.stencil) {
            copy_plane(&from.read(), to);
        }
        self.blocks.copy_from_slice(&source.blocks.lock());
    }

    /// The rows of blocks over `rect`. There are none unless the image is compressed.
    pub fn block_rows(&mut self, layer: usize, rect: Rect) -> Vec<BlockRow<'_>> {
        let [width, height, _] = self.shape.size;
        let Some(compression) = self.shape.format.compression.filter(|_| !rect.is_empty()) else {
            return Vec::new();
        };
        let blocks_over = |start: i32, end: i32| start as usize / 4..(end as usize).div_ceil(4);
        let columns = blocks_over(rect.x0, rect.x1);
        let rows = blocks_over(rect.y0, rect.y1);
        let band = Rect {
            x0: 0,
            x1: width as i32,
            y0: 4 * rows.start as i32,
            y1: (4 * rows.end).min(height) as i32,
        };
        let mut texels = self.texels.rows_mut(layer, band, false).into_iter();
        let row = |blocks| BlockRow {
            compression,
            texels: texels.by_ref().take(4).collect(),
            blocks,
            columns: columns.clone(),
        };
        self.blocks[layer * compression.image_bytes(width, height)..]
            .chunks_mut(compression.image_bytes(width, 1))
            .take(rows.end)
            .skip(rows.start)
            .map(row)
            .collect()
    }
}
