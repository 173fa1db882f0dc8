//! The buffers of a window, pixmap or off-screen drawable.

use std::sync::Arc;

use parking_lot::Mutex;

use super::{ColorFormat, Plane};
use crate::host::OutOfMemory;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SurfaceFormat {
    pub color: ColorFormat,
    pub double_buffered: bool,
    pub has_depth: bool,
    pub has_stencil: bool,
    pub has_accum: bool,
    pub multisampled: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ColorBuffer {
    Front,
    Back,
}

pub type SharedSurface = Arc<Mutex<Surface>>;

pub struct Surface {
    pub format: SurfaceFormat,
    pub width: usize,
    pub height: usize,
    pub front: Option<Plane>,
    pub back: Option<Plane>,
    pub depth: Option<Plane>,
    pub stencil: Option<Plane>,
    /// Red, green, blue and alpha from the bottom row up. Empty until it is first used.
    pub accum: Vec<[i16; 4]>,
}

impl Surface {
    /// Call before reading or writing a colour buffer. Afterwards its plane exists and is up to date,
    /// and nothing else is using it.
    pub fn prepare(&mut self, buffer: ColorBuffer, _writing: bool) -> Result<(), OutOfMemory> {
        let layers = if self.format.multisampled { super::SAMPLES } else { 1 };
        let plane = if buffer == ColorBuffer::Front { &mut self.front } else { &mut self.back };
        if plane.is_none() {
            *plane = Some(Plane::new(self.width, self.height, layers)?);
        }
        Ok(())
    }

    /// Shows what was drawn to the front buffer since the last call.
    pub fn show_front(&mut self) {}
}
