//! Colour, depth, stencil and accumulation storage.

mod color_lanes;
mod footprints;
mod format;
mod plane;
mod rect;
mod surface;

pub use color_lanes::{Color, Colors, Narrow, Wide};
pub use footprints::Edge;
pub use format::{BaseFormat, ColorFormat, DEPTH_MAX, average_color, pack_color, pack_depth, unpack_color};
pub use plane::{Plane, TILE, TileContent};
pub use rect::Rect;
pub use surface::{ColorBuffer, Screen, SharedSurface, Surface, SurfaceFormat, resolve};

pub const MAX_SIZE: usize = 16384;
pub const MAX_DRAW_BUFFERS: usize = 8;
/// Every multisampled buffer has this many samples, one a layer.
pub const SAMPLES: usize = 4;

/// What a framebuffer looks like to the pipeline.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Layout {
    pub width: usize,
    pub height: usize,
    pub multisampled: bool,
    /// By draw buffer.
    pub colors: [Option<ColorFormat>; MAX_DRAW_BUFFERS],
    /// All of `colors` take the fragment's first colour, as with `GL_FRONT_AND_BACK`.
    pub colors_are_copies: bool,
    pub has_depth: bool,
    pub has_stencil: bool,
}

/// One layer of one of [`Targets::planes`]. Samples take the layers from there on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Attachment {
    pub plane: usize,
    pub layer: usize,
}

/// The storage that queued drawing goes to.
#[derive(Default)]
pub struct Targets<'a> {
    pub planes: Vec<&'a mut Plane>,
    pub colors: [Option<Attachment>; MAX_DRAW_BUFFERS],
    pub depth: Option<Attachment>,
    pub stencil: Option<Attachment>,
}
