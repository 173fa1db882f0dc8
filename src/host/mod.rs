//! What the library borrows from its host's process: memory, settings, the floating-point unit.
#![allow(unsafe_code)]

mod cache;
mod callback;
mod client;
mod float_environment;
mod memory;
mod report;
mod settings;

mod signals;

pub use cache::last_cache_bytes;
pub use callback::DebugCallback;
pub use client::{ClientOut, ClientPtr};
pub use float_environment::FloatEnvironment;
pub use memory::{OutOfMemory, Words, try_copy, try_zeroed};
pub use report::{complain, end_process, say};
pub use settings::View;
pub use settings::{SWITCH, Settings, VARIABLES, Variable, settings};
pub use signals::with_signals_blocked;
