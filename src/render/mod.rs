//! A frame's queue of draws, its tiles, and the worker pool.
//!
//! The calling thread fills a [`Job`] and submits it. Workers turn jobs into binned records while it goes
//! on. At a flush, all threads draw the tiles, each through every job in order.

mod job;
pub mod pool;
mod queue;
mod statistics;
mod tile_memory;
mod tiles;

use std::cell::Cell;
use std::thread::LocalKey;

pub use job::{
    Bindings, Clear, Command, Data, DrawCommand, Job, RasterValues, Stream, VertexState, process_alone,
};
pub use queue::Renderer;
pub use statistics::Statistics;

/// Lends a thread's working memory. A thread that is ending gets new memory each time.
fn with_scratch<T: Default, R>(
    key: &'static LocalKey<Cell<Option<Box<T>>>>,
    work: impl FnOnce(&mut T) -> R,
) -> R {
    let mut scratch = key.try_with(Cell::take).ok().flatten().unwrap_or_default();
    let result = work(&mut scratch);
    let _ = key.try_with(|slot| slot.set(Some(scratch)));
    result
}
