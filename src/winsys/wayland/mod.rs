//! The little of Wayland that presenting needs. Each window has an event queue of its own, so the program's
//! events are never dispatched here, nor these by the program.

mod connection;
mod library;
mod screen;
mod window;

pub use connection::{Lease, is_display};
pub use screen::{Pacing, new_surface};
