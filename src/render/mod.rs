//! A context's queue of passes, and the tiles that they draw.
//!
//! The calling thread fills a [`Job`] and submits it. Workers turn jobs into binned records while it goes on. Jobs
//! join the open pass, until the targets change or something needs the result. Then the pass is queued, and all
//! threads that are free draw its tiles, each through every job in order.

mod counter;
mod drawing;
mod feedback;
mod job;
mod passes;
mod statistics;
mod tile_memory;
mod tiles;

pub use counter::Counter;
pub use feedback::{FeedbackStream, Recorder};
pub use job::{
    Clear, Command, Data, DrawCommand, IndexStream, Job, RasterValues, Snapshots, Stream, VertexState,
};
pub use passes::{Area, Obstacle, Passes, PlaneUse, Start};
pub use statistics::Statistics;
