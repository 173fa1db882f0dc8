//! Colour, depth, stencil and accumulation storage.

mod footprints;
mod narrow;
mod pace;
mod plane;
mod rect;
mod resolve;
mod screen;
mod surface;

pub use footprints::Edge;
pub use narrow::{Colors, Narrow};
pub use pace::sleep_until_next_frame;
pub use plane::{BLOCKS_ACROSS, BlockSet, Plane, TILE, TileContent};
pub use rect::Rect;
pub use screen::Screen;
pub use surface::{ColorBuffer, SharedSurface, Surface, SurfaceFormat, copy_plane};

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

    pub fn has_float_depth(&self) -> bool {
        self.depth.is_some_and(|format| format.storage == Storage::Float)
    }

    /// What the pipeline's depths are at the far plane.
    #[inline]
    pub fn depth_scale(&self) -> f32 {
        self.depth.unwrap_or(TexelFormat::DEPTH24).depth_scale()
    }
}

/// One layer of one of [`Targets::planes`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Attachment {
    pub plane: usize,
    pub layer: usize,
}

/// Where a layer of a framebuffer keeps each draw buffer, then its depths, then its stencil.
pub type Attachments = [Option<Attachment>; MAX_DRAW_BUFFERS + 2];

/// The storage that queued drawing goes to.
#[derive(Default)]
pub struct Targets<'a> {
    pub planes: Vec<&'a mut Plane>,
    pub layers: Vec<Attachments>,
}
