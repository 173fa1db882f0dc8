//! The program's pixel formats: packing, unpacking, transfer operations and compression.

mod blocks;
mod element;
mod etc;
mod fields;
mod placement;
mod rgtc;
mod rows;
mod s3tc;
mod stretch;
mod transfer;

pub use blocks::{BlockRow, Compression};
pub use element::{Element, Packing};
pub use etc::Etc;
pub use placement::{Placement, Store};
pub use rows::{Packer, Unpacker};
pub use s3tc::S3tc;
pub use stretch::{Stretch, Tap};
pub use transfer::{MAX_MAP_SIZE, Map, Transfer};

use crate::format::{Encoding, Field, Number, Storage, Swizzle, TexelFormat};

/// In the order of a colour's components, then luminance, which takes red's place.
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
    Integers(&'static [Channel]),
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
        matches!(self, Self::Color(_) | Self::Integers(_) | Self::ColorIndex)
    }

    pub fn is_integer(self) -> bool {
        matches!(self, Self::Integers(_))
    }
}

impl Format {
    pub const BITMAP: Self = Self { components: Components::ColorIndex, element: Element::Bit };

    /// How many make one pixel.
    #[inline]
    fn elements(self) -> usize {
        match (self.element, self.components) {
            (Element::Packed(_) | Element::PackedFloat | Element::SharedExponent, _) => 1,
            (_, Components::Color(channels) | Components::Integers(channels)) => channels.len(),
            (_, Components::DepthStencil) => 2,
            _ => 1,
        }
    }

    fn has_luminance(self) -> bool {
        matches!(self.components, Components::Color(channels) | Components::Integers(channels) if channels.contains(&Channel::L))
    }

    /// How its channels become red, green, blue and alpha.
    fn swizzle(self) -> [Swizzle; 4] {
        if self.has_luminance() { crate::format::BaseFormat::LuminanceAlpha.swizzle() } else { Swizzle::NONE }
    }

    /// Of colours, and of the depths that a float holds exactly.
    fn encoding(self) -> Option<Encoding> {
        let names = match (self.components, self.element) {
            (Components::Color(names) | Components::Integers(names), _) => names,
            (Components::Depth, Element::U16 | Element::F32) => &[Channel::R],
            _ => return None,
        };
        let stored = |storage| Some(TexelFormat { storage, ..TexelFormat::RGB8 }.encoding());
        let number = match self.element {
            Element::PackedFloat => return stored(Storage::PackedFloat),
            Element::SharedExponent => return stored(Storage::SharedExponent),
            Element::I8 | Element::I16 | Element::I32 if self.components.is_integer() => Number::Sint,
            _ if self.components.is_integer() => Number::Uint,
            Element::I8 | Element::I16 | Element::I32 => Number::Snorm,
            Element::F16 | Element::F32 => Number::Float,
            _ => Number::Unorm,
        };
        let (mut fields, bits) = ([Field::default(); 4], 8 * self.element.bytes() as u8);
        for (component, name) in names.iter().enumerate() {
            fields[*name as usize % 4] = match self.element {
                Element::Packed(packing) => {
                    Field { offset: packing.field(component).0 as u8, bits: packing.bits[component] }
                }
                _ => Field { offset: component as u8 * bits, bits },
            };
        }
        Some(Encoding { bytes: (self.bits() / 8) as u8, number, fields, is_opaque: false })
    }

    pub fn bits(self) -> usize {
        if self.element == Element::Bit { 1 } else { 8 * self.element.bytes() * self.elements() }
    }
}

#[cfg(test)]
mod tests;
