//! Colour, depth, stencil and accumulation storage.

mod canvas;
mod footprints;
mod narrow;
mod pace;
mod plane;
mod rect;
mod resolve;
mod screen;
mod surface;
mod targets;

pub use canvas::{Canvas, Pixels, image_of_rows, spare_row};
pub use footprints::Edge;
pub use narrow::{Colors, Narrow};
pub use pace::sleep_until_next_frame;
pub use plane::{BLOCKS_ACROSS, BlockSet, Plane, TILE, TileContent};
pub use rect::Rect;
pub use screen::Screen;
pub use surface::{ColorBuffer, SharedSurface, Surface, SurfaceFormat, WindowPart, copy_plane};
pub use targets::{Attachment, Attachments, DEPTH, PLANES, STENCIL, SharedPlane, Targets};

use crate::format::{Storage, TexelFormat};

pub const MAX_SIZE: usize = 16384;
pub const MAX_DRAW_BUFFERS: usize = 8;
/// Every multisampled buffer has this many samples, one a layer.
pub const SAMPLES: usize = 4;

/// What a framebuffer looks like to the pipeline.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Layout {
    pub width: usize,
    pub height: usize,
    /// Zero unless whole arrays, cube maps or volumes are attached.
    pub layers: usize,
    pub multisampled: bool,
    /// By draw buffer.
    pub colors: [Option<TexelFormat>; MAX_DRAW_BUFFERS],
    /// All of `colors` take the fragment's first colour, as with `GL_FRONT_AND_BACK`.
    pub colors_are_copies: bool,
    pub depth: Option<TexelFormat>,
    pub has_stencil: bool,
}

impl Layout {
    #[inline]
    pub fn samples(&self) -> usize {
        if self.multisampled { SAMPLES } else { 1 }
    }

    /// In one layer.
    #[inline]
    pub fn tiles(&self) -> [usize; 2] {
        [self.width.div_ceil(TILE), self.height.div_ceil(TILE)]
    }

    /// In all layers.
    pub fn tile_count(&self) -> usize {
        self.tiles().iter().product::<usize>() * self.layers.max(1)
    }

    /// The layer and the pixels of a tile. Those of all layers are numbered through.
    #[inline]
    pub fn place_of_tile(&self, tile: usize) -> (usize, Rect) {
        let [across, up] = self.tiles();
        let [x, y] = [tile % across, tile / across % up].map(|tiles| (tiles * TILE) as i32);
        (tile / (across * up), Rect::new(x, y, TILE as i32, TILE as i32))
    }

    pub fn has_float_depth(&self) -> bool {
        self.depth.is_some_and(|format| format.storage == Storage::Float)
    }

    /// What the pipeline's depths are at the far plane.
    #[inline]
    pub fn depth_scale(&self) -> f32 {
        self.depth.unwrap_or(TexelFormat::DEPTH24).depth_scale()
    }
}
