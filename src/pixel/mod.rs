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

    pub fn bits(self) -> usize {
        match (self.element, self.components) {
            (Element::Bit, _) => 1,
            (Element::Packed(_), _) => 8 * self.element.bytes(),
            (_, Components::Color(channels)) => 8 * self.element.bytes() * channels.len(),
            _ => 8 * self.element.bytes(),
        }
    }
}

#[cfg(test)]
mod tests;
