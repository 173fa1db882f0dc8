//! Setup and coverage of triangles, lines, points, bitmaps and images.
//!
//! Window coordinates have 8 subpixel bits, and are shifted so that pixel centres are multiples of 256.
//! Every primitive becomes three edges and a rectangle of pixels.

mod bins;
mod bitmap;
mod by_tile;
mod colors;
mod cover;
mod early;
mod group;
mod large;
mod lines;
mod order;
mod points;
mod rasterizer;
mod records;
mod samples;
mod shape;
mod spans;
mod triangles;

pub use bins::Bins;
pub use by_tile::ByTile;
pub use early::{TESTING_DEPTH, TESTING_GENERAL, TESTING_MARKING, TESTING_NONE, TESTING_STENCIL};
pub use group::Group;
pub use lines::set_up_lines;
pub use order::Order;
pub use points::set_up_points;
pub use rasterizer::{Bitmap, Candidates, Rasterizer};
pub use shape::Setup;
pub use triangles::{Corners, set_up_triangles};

use crate::fragment::{Needs, Varyings};
use crate::framebuffer::Rect;
use crate::shader::varying;
use crate::simd::Vec4;

/// Window coordinates must stay between these, so that an edge's steps across a tile fit 32 bits.
pub const GUARD_BAND: [f32; 2] = [-7680.0, 24064.0];

#[derive(Clone, Copy, Debug, Default)]
pub struct Offset {
    pub factor: f32,
    /// In units of the depth buffer. For one of floats, it is yet to be scaled by the depth's power of two.
    pub constant: f32,
    pub is_float: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub varyings: Varyings,
    pub needs: Needs,
    /// The colours are among `flat_slots`.
    pub flat: bool,
    pub flat_slots: Varyings,
    /// Back faces take the back colours.
    pub two_sided: bool,
    /// The framebuffer within the scissor.
    pub bounds: Rect,
    /// `bounds` within the viewport, which stands in for clipping to its sides.
    pub view_bounds: Rect,
    pub multisampled: bool,
    pub front_is_clockwise: bool,
    /// Front, then back.
    pub culls: [bool; 2],
    pub fill_offset: Option<Offset>,
    pub polygon_smooth: bool,
    pub polygon_stipple: bool,
    pub line_width: f32,
    pub line_smooth: bool,
    pub line_stipple: bool,
    /// Points have the size and the fade of `varying::POINT_SIZE`, if this is `None`.
    pub point_size: Option<f32>,
    pub point_smooth: bool,
    pub point_sprite: bool,
    /// Points and wide lines end at the viewport's sides, wherever their centres are.
    pub cuts_at_viewport: bool,
    /// A bit for each varying slot that a sprite's coordinates replace.
    pub sprite_slots: u32,
    pub sprite_origin_is_top: bool,
}

/// Processed vertices. The vectors only grow; stale items past the current vertices are harmless.
pub struct Vertices {
    /// The bits of fixed-point x and y, then depth in the buffer's units, and one over w.
    pub window: Vec<Vec4>,
    /// By varying slot. Colours are scaled to 0..=255.
    pub slots: [Vec<Vec4>; varying::COUNT],
}

impl Default for Vertices {
    fn default() -> Self {
        Self { window: Vec::new(), slots: [const { Vec::new() }; _] }
    }
}

/// A triangle, line or point, in a form that vectors can load.
#[derive(Clone, Copy, Debug, PartialEq, Eq, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub struct Primitive {
    /// For a line or a point, the last is the bits of an offset to add to its depth.
    pub vertices: [u32; 3],
    /// Flags in the low byte; above them, the vertex that gives its flat varyings.
    pub info: u32,
}

impl Primitive {
    /// A bit for each edge that is on the boundary of its polygon, by the vertex that it starts at.
    pub const EDGES: u32 = 7;
    pub const OBEYS_EDGE_FLAGS: u32 = 1 << 3;
    pub const RESETS_STIPPLE: u32 = 1 << 4;
    /// A line or point that outlines a back face.
    pub const BACK_FACING: u32 = 1 << 5;
    pub const NEEDS_CLIPPING: u32 = 1 << 6;

    #[inline(always)]
    pub fn new(vertices: [u32; 3], provoking: u32, flags: u32) -> Self {
        Self { vertices, info: provoking << 8 | flags }
    }

    #[inline(always)]
    pub fn provoking(self) -> u32 {
        self.info >> 8
    }

    #[inline(always)]
    pub fn provoked_by(self, vertex: u32) -> Self {
        Self::new(self.vertices, vertex, self.info & 0xff)
    }

    #[inline(always)]
    pub fn has(self, flag: u32) -> bool {
        self.info & flag != 0
    }
}
