//! Pixel rectangles: their formats and modes, and drawing, reading and copying them.

mod accumulation;
mod bitmaps;
mod formats;
mod memory;
mod modes;
pub(super) mod pairs;
mod reading;
mod rectangles;

pub(super) use formats::client_format;
pub use memory::Given;
pub(super) use memory::PixelSource;
pub(super) use modes::{PixelState, Stores};
