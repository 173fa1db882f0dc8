//! The program's pixel formats: packing, unpacking, transfer operations and S3TC.

mod element;
mod fields;
mod placement;
mod rows;
pub mod s3tc;
mod stretch;
mod transfer;

pub use element::{Element, Packing};
pub use placement::{Placement, Store};
pub use rows::{Packer, Unpacker};
pub use stretch::{Stretch, Tap};
pub use transfer::{MAX_MAP_SIZE, Map, Transfer};

/// In the order of a colour's components, then luminance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channel {
    R,
    G,
    B,
    A,
    L,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Components {
    Color(&'static [Channel]),
    ColorIndex,
    Stencil,
    Depth,
    /// One packed word, or with `Element::F32` a float and then a word whose low byte is the index.
    DepthStencil,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    pub components: Components,
    pub element: Element,
}

impl Components {
    pub fn is_color(self) -> bool {
        matches!(self, Self::Color(_) | Self::ColorIndex)
    }
}

impl Format {
    pub const BITMAP: Self = Self { components: Components::ColorIndex, element: Element::Bit };

    /// How many make one pixel.
    #[inline]
    fn elements(self) -> usize {
        match (self.element, self.components) {
            (Element::Packed(_), _) => 1,
            (_, Components::Color(channels)) => channels.len(),
            (_, Components::DepthStencil) => 2,
            _ => 1,
        }
    }

    pub fn bits(self) -> usize {
        if self.element == Element::Bit { 1 } else { 8 * self.element.bytes() * self.elements() }
    }
}

#[cfg(test)]
mod tests;
