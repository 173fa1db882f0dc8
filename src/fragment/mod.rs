//! Shading, the per-fragment tests, blending and logic operations.
//!
//! Everything here works on one tile, whose pixels lie in 4x4 blocks of four 2x2 quads.

mod batch;
mod blend;
mod combine;
mod depth_plane;
mod depth_stencil;
mod direct;
mod draw_state;
mod entry;
mod interpolate;
mod late;
mod narrow;
mod overdraw;
mod plan;
mod queue;
pub mod record;
mod routine;
mod samples;
mod shade;
mod split;
pub mod state;
mod tile;
mod write;

pub use depth_plane::DepthPlane;
pub use depth_stencil::Tests;
pub use direct::unweighted_color;
pub use draw_state::{Coordinates, DrawState, ImageSource, Sampled};
pub use entry::QueuedBlock;
pub use overdraw::Overdraw;
pub use plan::{DepthOrder, Needs, Plan, Shading, TestTime, Testing};
pub use queue::Queue;
pub use record::Varyings;
pub use routine::FixedRoutines;
pub use samples::SampleMasks;
pub use shade::Workspace;
pub use tile::{Blocks, DepthBounds, LANE_X, LANE_Y, SAMPLE_OFFSETS, Tile, TileCounts};
