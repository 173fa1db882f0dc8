//! The little of Wayland that presenting needs. Each window has an event queue of its own, so the program's
//! events are never dispatched here, nor these by the program.

mod buffers;
mod connection;
mod library;
mod screen;
mod window;

pub use connection::{Lease, is_display};
pub use screen::new_surface;

/// A hidden window hears nothing from the compositor, and so runs at this pace.
const PATIENCE: std::time::Duration = std::time::Duration::from_millis(100);
