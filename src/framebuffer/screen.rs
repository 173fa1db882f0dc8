//! What a surface needs of a window system.

use std::time::Duration;

use super::SharedPlane;
use super::{Plane, Rect};
use crate::host::OutOfMemory;

/// Where a surface's front buffer appears. Its planes have one layer.
pub trait Screen: Send {
    /// A plane that `show` need not copy, if there is such a thing.
    fn new_plane(&mut self, _width: usize, _height: usize) -> Option<Plane> {
        None
    }

    /// Starts showing a settled plane, which must not change until `wait` returns. It differs from the last
    /// one only in the rectangles of `damage`, which lie within it and are not empty.
    fn show(&mut self, plane: &Plane, damage: &[Rect]) -> Result<(), OutOfMemory>;

    fn wait(&mut self) {}

    /// Follows `show`, for a screen that holds on to planes. Gives the age of what `shown` then holds:
    /// see [`super::Surface::back_age`].
    fn exchange(&mut self, _shown: &mut Plane, _keeps_pixels: bool) -> u32 {
        1
    }

    /// Takes the depths at a flush, for a screen that lets the program see them.
    fn show_depth(&mut self, _depth: &SharedPlane) {}

    /// Reads back what is shown, leaving alone what is hidden, and alpha if the screen has none.
    fn fetch(&mut self, plane: &mut Plane);

    /// The size as last heard, or as it is now if `ask`. `None` if it is fixed or the window is gone.
    fn size(&mut self, _ask: bool) -> Option<[usize; 2]> {
        None
    }

    /// Whether a frame keeps the size that it began with, whatever the program does to the window.
    fn can_hold_size(&self) -> bool {
        false
    }

    /// Makes such a screen give its present size until the next `show`.
    fn hold_size(&mut self) {}

    /// Whether the window, or the connection to it, is known to have ended.
    fn is_gone(&mut self) -> bool {
        false
    }

    /// Takes the number of refreshes that the program wants each frame to last.
    fn set_swap_interval(&mut self, _refreshes: u32) {}

    /// How long a frame lasts for that, unless `show` itself waits for the screen.
    fn swap_period(&mut self) -> Duration {
        Duration::ZERO
    }

    /// Whether the program has neither resized the window nor heard of a resize since `size` last asked.
    fn is_quiet(&self) -> bool {
        false
    }

    /// Starts on what the next `wait` needs, from which `size` may learn too.
    fn ask_ahead(&mut self) {}

    /// Whether reading the front buffer shows it too.
    fn follows_reads(&self) -> bool {
        false
    }
}
