//! The little of X11 that presenting needs.
//!
//! Requests go through the XCB connection under the program's `Display`. They keep their order with the
//! program's own, their errors never reach its handler, and their replies can be collected later.

mod connection;
mod glyphs;
mod greeting;
mod layout;
mod library;
mod native;
mod refresh;
mod screen;
mod segment;

pub use connection::{Connection, Geometry, report_loss};
pub use glyphs::{Glyph, glyphs};
pub use layout::PixelLayout;
pub use library::{Display, XID, XVisualInfo};
pub use native::{is_display, may_be_xcb_connection};
pub use screen::new_surface;
