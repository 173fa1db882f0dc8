//! The memory in which a program sees its colours and depths.

use std::sync::Arc;

use parking_lot::Mutex;

use super::{OSMESA_ARGB, OSMESA_BGR, OSMESA_BGRA, OSMESA_RGB, OSMESA_RGBA};
use crate::framebuffer::{Plane, Screen};
use crate::gl::*;
use crate::host::{ClientOut, OutOfMemory, try_zeroed};
use crate::winsys::x11::PixelLayout;

pub(super) struct Memory {
    pub buffer: Mutex<Buffer>,
    /// Bottom row first. Empty until the program asks for it; then it stays in place while its size does.
    pub depths: Mutex<Vec<u32>>,
}

impl Memory {
    /// Gives the address of the depths, which from now on follow each flush.
    pub fn expose_depths(&self, depth: &Plane) -> Result<*mut u32, OutOfMemory> {
        let mut depths = self.depths.lock();
        if depths.len() != depth.width() * depth.height() {
            *depths = try_zeroed(depth.width() * depth.height())?;
        }
        copy_depths(depth, &mut depths);
        Ok(depths.as_mut_ptr())
    }
}

fn copy_depths(depth: &Plane, depths: &mut [u32]) {
    for (y, row) in depths.chunks_exact_mut(depth.width()).take(depth.height()).enumerate() {
        depth.copy_row(0, 0, y, row);
    }
}

/// The colours, in the program's own memory.
#[derive(Clone, Copy)]
pub(super) struct Buffer {
    pub pixels: ClientOut,
    pub format: GLenum,
    pub kind: GLenum,
    pub width: usize,
    pub height: usize,
    /// In pixels; zero means the width.
    pub row_length: usize,
    pub y_up: bool,
}

/// For each channel in memory, where it is in one of our pixels.
pub(super) fn channel_shifts(format: GLenum) -> Option<&'static [u32]> {
    Some(match format {
        OSMESA_RGBA => &[16, 8, 0, 24],
        OSMESA_BGRA => &[0, 8, 16, 24],
        OSMESA_ARGB => &[24, 16, 8, 0],
        OSMESA_RGB => &[16, 8, 0],
        OSMESA_BGR => &[0, 8, 16],
        _ => return None,
    })
}

impl Buffer {
    /// `None` if the format does not go with the type.
    pub fn pixel_bytes(&self) -> Option<usize> {
        match (channel_shifts(self.format), self.kind) {
            (None, GL_UNSIGNED_SHORT_5_6_5) => Some(2),
            (Some(shifts), GL_UNSIGNED_BYTE) => Some(shifts.len()),
            (Some(shifts), GL_UNSIGNED_SHORT) => Some(shifts.len() * 2),
            (Some(shifts), GL_FLOAT) => Some(shifts.len() * 4),
            _ => None,
        }
    }

    fn row(&self, y: usize) -> &'static mut [u8] {
        let pixel = self.pixel_bytes().unwrap_or(0);
        let length = if self.row_length == 0 { self.width } else { self.row_length };
        let index = if self.y_up { y } else { self.height - 1 - y };
        self.pixels.bytes_mut(index * length * pixel, self.width.min(length) * pixel)
    }

    fn pack(&self, pixels: &[u32], row: &mut [u8]) {
        let Some(shifts) = channel_shifts(self.format) else { return PixelLayout::RGB565.pack(pixels, row) };
        match (self.format, self.kind) {
            (OSMESA_RGBA, GL_UNSIGNED_BYTE) => {
                pack_each(pixels, row, &[0], |pixel| swap_red_blue(pixel).to_le_bytes())
            }
            (OSMESA_BGRA, GL_UNSIGNED_BYTE) => pack_each(pixels, row, &[0], u32::to_le_bytes),
            (_, GL_UNSIGNED_BYTE) => pack_each(pixels, row, shifts, |value| [value as u8]),
            (_, GL_UNSIGNED_SHORT) => pack_each(pixels, row, shifts, |value| [value as u8; 2]),
            _ => pack_each(pixels, row, shifts, |value| (value as u8).normalized().to_ne_bytes()),
        }
    }

    fn unpack(&self, row: &[u8], pixels: &mut [u32]) {
        let Some(shifts) = channel_shifts(self.format) else {
            return PixelLayout::RGB565.unpack(row, pixels);
        };
        match (self.format, self.kind) {
            (OSMESA_RGBA, GL_UNSIGNED_BYTE) => {
                unpack_each(row, pixels, &[0], |bytes| swap_red_blue(u32::from_le_bytes(bytes)))
            }
            (_, GL_UNSIGNED_BYTE) => unpack_each(row, pixels, shifts, |[byte]| byte.into()),
            (_, GL_UNSIGNED_SHORT) => {
                unpack_each(row, pixels, shifts, |bytes| (u32::from(u16::from_ne_bytes(bytes)) + 128) / 257)
            }
            _ => unpack_each(row, pixels, shifts, |bytes| {
                ((f32::from_ne_bytes(bytes) * 255.0 + 0.5) as u8).into()
            }),
        }
    }
}

fn swap_red_blue(pixel: u32) -> u32 {
    pixel & 0xff00_ff00 | (pixel & 0x00ff_00ff).rotate_left(16)
}

#[inline(always)]
fn pack_each<const N: usize>(
    pixels: &[u32],
    row: &mut [u8],
    shifts: &[u32],
    encode: impl Fn(u32) -> [u8; N],
) {
    for (channels, pixel) in row.as_chunks_mut().0.chunks_exact_mut(shifts.len()).zip(pixels) {
        for (channel, shift) in channels.iter_mut().zip(shifts) {
            *channel = encode(pixel >> shift);
        }
    }
}

#[inline(always)]
fn unpack_each<const N: usize>(
    row: &[u8],
    pixels: &mut [u32],
    shifts: &[u32],
    decode: impl Fn([u8; N]) -> u32,
) {
    let opaque = if shifts.len() == 3 { 0xff00_0000 } else { 0 };
    for (channels, pixel) in row.as_chunks().0.chunks_exact(shifts.len()).zip(pixels) {
        *pixel =
            channels.iter().zip(shifts).fold(opaque, |sum, (channel, shift)| sum | decode(*channel) << shift);
    }
}

impl Screen for Arc<Memory> {
    fn show(&mut self, plane: &Plane) {
        let buffer = self.buffer.lock();
        for y in 0..buffer.height.min(plane.height()) {
            buffer.pack(&plane.words()[plane.row_start(0, y)..][..plane.width()], buffer.row(y));
        }
    }

    fn show_depth(&mut self, depth: &Plane) {
        copy_depths(depth, &mut self.depths.lock());
    }

    fn fetch(&mut self, plane: &mut Plane) {
        let buffer = self.buffer.lock();
        for (y, row) in (0..buffer.height).zip(plane.rows_mut(0, plane.bounds(), false)) {
            buffer.unpack(buffer.row(y), row);
        }
    }

    fn follows_reads(&self) -> bool {
        true
    }
}
