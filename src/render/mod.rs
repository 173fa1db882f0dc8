//! A frame's queue of draws, and its tiles.
//!
//! The calling thread fills a [`Job`] and submits it. Workers turn jobs into binned records while it goes
//! on. At a flush, all threads draw the tiles, each through every job in order.

mod job;
mod queue;
mod statistics;
mod tile_memory;
mod tiles;

pub use job::{
    Bindings, Clear, Command, Data, DrawCommand, IndexStream, Job, RasterValues, Stream, VertexState,
    process_alone,
};
pub use queue::{Recording, Renderer};
pub use statistics::Statistics;
