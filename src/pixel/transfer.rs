//! Pixel transfer operations (OpenGL 2.1 §3.6.5).

use std::sync::Arc;

use crate::format::{BaseFormat, Conversion, Encoding, Swizzle, TexelFormat};
use crate::simd::{Kernel, Level, Vec4, dispatch};

pub const MAX_MAP_SIZE: usize = 256;

/// The pixel maps, in the order of GL's constants.
pub struct Map;

impl Map {
    pub const INDEX: usize = 0;
    pub const STENCIL: usize = 1;
    /// Then green, blue and alpha.
    pub const INDEX_TO_RED: usize = 2;
    pub const RED: usize = 6;
    pub const COUNT: usize = 10;
}

#[derive(Clone, Debug, PartialEq)]
pub struct Transfer {
    /// Red, green, blue, alpha and depth.
    pub scale: [f32; 5],
    pub bias: [f32; 5],
    pub index_shift: i32,
    pub index_offset: i32,
    pub maps_color: bool,
    pub maps_stencil: bool,
    /// None is empty, and those that an index looks up have a power of two for a size.
    pub maps: Arc<[Vec<f32>; Map::COUNT]>,
}

impl Default for Transfer {
    fn default() -> Self {
        let maps = Arc::new(std::array::from_fn(|_| vec![0.0]));
        Self {
            scale: [1.0; 5],
            bias: [0.0; 5],
            index_shift: 0,
            index_offset: 0,
            maps_color: false,
            maps_stencil: false,
            maps,
        }
    }
}

struct CopyWords<'a> {
    row: &'a [u8],
    out: &'a mut [u8],
    set_bits: u32,
}

impl Kernel for CopyWords<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        for (new, old) in self.out.as_chunks_mut().0.iter_mut().zip(self.row.as_chunks().0) {
            *new = (u32::from_ne_bytes(*old) | self.set_bits).to_ne_bytes();
        }
    }
}

impl Transfer {
    /// Whether what a buffer of this format stores goes through unchanged.
    pub fn keeps(&self, format: TexelFormat) -> bool {
        match format.base {
            _ if format.is_integer() => true,
            BaseFormat::Stencil => self.index_shift == 0 && self.index_offset == 0 && !self.maps_stencil,
            base if base.has_depth() => self.scale[4] == 1.0 && self.bias[4] == 0.0,
            _ => self.scale[..4] == [1.0; 4] && self.bias[..4] == [0.0; 4] && !self.maps_color,
        }
    }

    /// Fills `out`, a row of format `to`, from one of the framebuffer's. sRGB colours are neither decoded nor encoded.
    pub fn copy(&self, (row, from): (&[u8], TexelFormat), (out, to): (&mut [u8], TexelFormat)) {
        let conversion = Conversion {
            swizzle: from.base.swizzle(),
            ..Conversion::new(from.encoding().linear(), to.encoding().linear())
        };
        match to.base {
            _ if self.keeps(to) && to.is_argb() && from.is_argb() => {
                dispatch(CopyWords { row, out, set_bits: to.set_bits() })
            }
            _ if self.keeps(to) => conversion.run(row, out),
            BaseFormat::Stencil => {
                out.iter_mut().zip(row).for_each(|(new, old)| *new = self.stencil((*old).into()) as u8)
            }
            base if base.has_depth() => {
                for (new, old) in out.as_chunks_mut().0.iter_mut().zip(row.as_chunks().0) {
                    *new =
                        to.pack_depth(self.depth(from.unpack_depth(u32::from_ne_bytes(*old)))).to_ne_bytes();
                }
            }
            _ => self.convert_colors(&conversion, row, out),
        }
    }

    /// `conversion`, with the transfer on the way.
    pub(super) fn convert_colors(&self, conversion: &Conversion, from: &[u8], to: &mut [u8]) {
        let mut colors = vec![Vec4::default(); to.len() / usize::from(conversion.to.bytes)];
        Conversion { swizzle: conversion.swizzle, ..Conversion::new(conversion.from, Encoding::FLOATS) }
            .run(from, bytemuck::cast_slice_mut(&mut colors));
        colors.iter_mut().for_each(|color| *color = self.color(*color));
        Conversion { from: Encoding::FLOATS, swizzle: Swizzle::NONE, ..*conversion }
            .run(bytemuck::cast_slice(&colors), to);
    }

    #[inline(always)]
    fn color(&self, color: Vec4) -> Vec4 {
        let color = crate::each!(i in 4 => color[i] * self.scale[i] + self.bias[i]);
        if self.maps_color { self.mapped(color.map(|channel| channel.clamp(0.0, 1.0))) } else { color }
    }

    fn mapped(&self, color: Vec4) -> Vec4 {
        std::array::from_fn(|i| {
            let map = &self.maps[Map::RED + i];
            map[(color[i] * (map.len() - 1) as f32 + 0.5) as usize]
        })
    }

    /// Clamps too.
    #[inline]
    pub fn depth(&self, depth: f64) -> f64 {
        (depth * f64::from(self.scale[4]) + f64::from(self.bias[4])).clamp(0.0, 1.0)
    }

    fn shifted(&self, index: f64) -> i64 {
        let shifted = if self.index_shift == 0 { index } else { libm::scalbn(index, self.index_shift) };
        let whole = shifted as i64;
        whole.saturating_sub((whole as f64 > shifted).into()).wrapping_add(self.index_offset.into())
    }

    fn look_up(&self, map: usize, index: i64) -> f32 {
        self.maps[map][index as usize & (self.maps[map].len() - 1)]
    }

    pub fn indexed_color(&self, index: f64) -> Vec4 {
        let index = self.shifted(index);
        std::array::from_fn(|i| self.look_up(Map::INDEX_TO_RED + i, index))
    }

    pub fn stencil(&self, index: f64) -> u32 {
        if self.maps_stencil {
            self.look_up(Map::STENCIL, self.shifted(index)) as i64 as u32
        } else {
            self.shifted(index) as u32
        }
    }
}
