//! Vectorised rows for the formats whose channels are whole bytes.

use bytemuck::cast;

use super::{Channel, Components, Element, Packing, Placement};
use crate::framebuffer::BaseFormat;
use crate::simd::{Kernel, Level};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ByteOrder {
    Bgra,
    Rgba,
    Rgb,
    Bgr,
    Luminance,
    LuminanceAlpha,
    Alpha,
}

impl ByteOrder {
    pub fn of(placement: &Placement) -> Option<Self> {
        use Channel::*;
        let in_memory_order = match placement.format.element {
            Element::U8 => true,
            Element::Packed(Packing { bits: [8, 8, 8, 8], reversed }) => reversed != placement.swap_bytes,
            _ => false,
        };
        match placement.format.components {
            _ if !in_memory_order || cfg!(target_endian = "big") => None,
            Components::Color([B, G, R, A]) => Some(Self::Bgra),
            Components::Color([R, G, B, A]) => Some(Self::Rgba),
            Components::Color([R, G, B]) => Some(Self::Rgb),
            Components::Color([B, G, R]) => Some(Self::Bgr),
            Components::Color([L]) => Some(Self::Luminance),
            Components::Color([L, A]) => Some(Self::LuminanceAlpha),
            Components::Color([A]) => Some(Self::Alpha),
            _ => None,
        }
    }

    pub fn can_pack(self) -> bool {
        !matches!(self, Self::Luminance | Self::LuminanceAlpha)
    }
}

const OPAQUE: u32 = 0xff00_0000;

#[inline(always)]
fn swap_red_and_blue(pixel: u32) -> u32 {
    pixel.swap_bytes().rotate_right(8)
}

pub(super) struct Unpack<'a>(pub ByteOrder, pub BaseFormat, pub &'a [u8], pub &'a mut [u32]);

impl Kernel for Unpack<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self(order, base, row, out) = self;
        macro_rules! each_pixel {
            (|$bytes:pat_param| $pixel:expr) => {
                for (target, &$bytes) in out.iter_mut().zip(row.as_chunks().0) {
                    *target = $pixel;
                }
            };
        }
        let forced = if base == BaseFormat::Rgb { OPAQUE } else { 0 };
        match order {
            ByteOrder::Bgra => each_pixel!(|bytes| u32::from_le_bytes(bytes) | forced),
            ByteOrder::Rgba => each_pixel!(|bytes| swap_red_and_blue(u32::from_le_bytes(bytes)) | forced),
            ByteOrder::Rgb => each_pixel!(|[red, green, blue]| u32::from_le_bytes([blue, green, red, 255])),
            ByteOrder::Bgr => each_pixel!(|[blue, green, red]| u32::from_le_bytes([blue, green, red, 255])),
            ByteOrder::Luminance => each_pixel!(|[gray]| (u32::from(gray) * 0x01_0101) | OPAQUE),
            ByteOrder::LuminanceAlpha => {
                each_pixel!(|[gray, alpha]| (u32::from(gray) * 0x01_0101) | u32::from(alpha) << 24 | forced)
            }
            ByteOrder::Alpha => each_pixel!(|[alpha]| u32::from(alpha) << 24 | forced),
        }
        if !matches!(base, BaseFormat::Rgb | BaseFormat::Rgba) {
            for pixel in out {
                *pixel = base.store(*pixel);
            }
        }
    }
}

pub(super) struct Pack<'a>(pub ByteOrder, pub &'a [u32], pub &'a mut [u8]);

impl Kernel for Pack<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self(order, pixels, row) = self;
        macro_rules! each_pixel {
            ($pixels:expr, $row:expr, |$pixel:ident| $bytes:expr) => {
                for (target, &$pixel) in $row.as_chunks_mut().0.iter_mut().zip($pixels) {
                    *target = $bytes;
                }
            };
        }
        // Four pixels make three whole words, which vectorises better than bytes do.
        macro_rules! three_bytes {
            ($turn:expr) => {{
                let (fours, rest) = pixels.as_chunks::<4>();
                each_pixel!(fours, row, |four| {
                    let [a, b, c, d] = crate::each!(i in 4 => $turn(four[i]) & !OPAQUE);
                    cast::<_, [u8; 12]>([a | b << 24, b >> 8 | c << 16, c >> 16 | d << 8])
                });
                each_pixel!(rest, row[fours.len() * 12..], |pixel| crate::each!(i in 3 => $turn(pixel).to_le_bytes()[i]));
            }};
        }
        match order {
            ByteOrder::Bgra => each_pixel!(pixels, row, |pixel| pixel.to_le_bytes()),
            ByteOrder::Rgba => each_pixel!(pixels, row, |pixel| swap_red_and_blue(pixel).to_le_bytes()),
            ByteOrder::Rgb => three_bytes!(swap_red_and_blue),
            ByteOrder::Bgr => three_bytes!(std::convert::identity::<u32>),
            _ => each_pixel!(pixels, row, |pixel| [(pixel >> 24) as u8]),
        }
    }
}
