//! Texture environment, fog, the per-fragment tests, blending and logic operations.
//!
//! Everything here works on one tile, whose pixels lie in 4x4 blocks of four 2x2 quads.

mod combine;
mod depth_stencil;
mod fixed;
mod interpolate;
mod output;
mod overdraw;
mod pipeline;
mod plain;
mod programmable;
mod queue;
pub mod record;
pub mod state;
mod tile;

pub use depth_stencil::{DepthPlane, Tests};
pub use overdraw::Overdraw;
pub use pipeline::{
    Coverage, DepthTest, DrawState, ImageSource, Needs, Pipeline, Testing, TextureStage, Varyings,
};
pub use plain::simple_color;
pub use programmable::BoundTextures;
use queue::Registers;
pub use queue::{Queue, Workspace, block_of, primitive_of};
pub use tile::{BLOCKS_ACROSS, Blocks, LANE_X, LANE_Y, Tile, TileCounts};
