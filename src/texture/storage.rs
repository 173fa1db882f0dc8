//! A texture's images. Queued draws hold an `Arc<Texture>`, so a change copies only what is in use.

use std::sync::Arc;

use super::{Parameters, Target};
use crate::framebuffer::{BaseFormat, Plane};

pub const MAX_LEVELS: usize = 15;

/// One level of one face, or a renderbuffer.
pub struct Image {
    pub base: BaseFormat,
    /// Red, green and blue are sRGB-encoded.
    pub srgb: bool,
    /// The width of the border on each axis, 0 or 1. `texels` includes it.
    pub border: [usize; 3],
    /// Colours or depths. Those of a texture are settled whenever a draw can see them.
    pub texels: Plane,
    pub stencil: Option<Plane>,
}

#[derive(Clone)]
pub struct Texture {
    pub target: Target,
    pub parameters: Parameters,
    /// By face, then level.
    pub images: Vec<[Option<Arc<Image>>; MAX_LEVELS]>,
    /// The first and last levels that sampling uses; `None` while the texture is incomplete.
    pub levels: Option<(usize, usize)>,
}
