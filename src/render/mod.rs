//! A frame's queue of draws, its tiles, and the worker pool.

pub mod pool;
