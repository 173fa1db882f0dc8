//! The storage that a pass draws to.

use std::ops::Range;
use std::sync::Arc;

use smallvec::{SmallVec, smallvec};

use super::{MAX_DRAW_BUFFERS, Plane, SharedSurface, WindowPart};
use crate::host::OutOfMemory;
use crate::pass::Allocation;

/// A framebuffer's planes are numbered: the draw buffers, then these.
pub const DEPTH: usize = MAX_DRAW_BUFFERS;
pub const STENCIL: usize = DEPTH + 1;
pub const PLANES: usize = STENCIL + 1;

pub type SharedPlane = Arc<Allocation<Plane>>;

/// Some layers of one plane, or the six faces of a cube.
#[derive(Clone)]
pub struct Attachment {
    pub faces: SmallVec<[SharedPlane; 1]>,
    /// All the samples of a layer count as one.
    pub layers: Range<usize>,
}

impl PartialEq for Attachment {
    fn eq(&self, other: &Self) -> bool {
        self.layers == other.layers
            && self.faces.iter().map(Arc::as_ptr).eq(other.faces.iter().map(Arc::as_ptr))
    }
}

pub type Attachments = [Option<Attachment>; PLANES];

#[derive(Default)]
pub enum Targets {
    #[default]
    None,
    /// A window's planes are looked up as late as can be, since the screen may still be reading them.
    Window(SharedSurface, [Option<WindowPart>; PLANES]),
    Images(Box<Attachments>),
}

impl PartialEq for Targets {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::None, Self::None) => true,
            (Self::Window(a, own), Self::Window(b, others)) => Arc::ptr_eq(a, b) && own == others,
            (Self::Images(a), Self::Images(b)) => a == b,
            _ => false,
        }
    }
}

impl Targets {
    /// The planes of images, each with its number in the framebuffer. No shader can sample a window's.
    pub fn images(&self) -> impl Iterator<Item = (usize, &SharedPlane)> {
        let attachments = if let Self::Images(attachments) = self { &attachments[..] } else { &[] };
        let numbered = attachments.iter().enumerate();
        numbered.flat_map(|(number, it)| it.iter().flat_map(|it| &it.faces).map(move |plane| (number, plane)))
    }

    pub fn is_window(&self, surface: &SharedSurface) -> bool {
        matches!(self, Self::Window(own, _) if Arc::ptr_eq(own, surface))
    }

    /// Makes the planes ready to be drawn to.
    pub fn attachments(&self) -> Result<Attachments, OutOfMemory> {
        let mut attachments = Attachments::default();
        match self {
            Self::None => {}
            Self::Images(own) => attachments.clone_from(own),
            Self::Window(surface, parts) => {
                let mut surface = surface.lock();
                for (attachment, part) in attachments.iter_mut().zip(parts) {
                    let plane = part.map(|part| surface.plane(part, true)).transpose()?;
                    *attachment = plane.map(|plane| Attachment { faces: smallvec![plane], layers: 0..1 });
                }
            }
        }
        Ok(attachments)
    }
}
