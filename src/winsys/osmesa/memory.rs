//! The memory in which a program sees its colours and depths.

use std::sync::Arc;

use parking_lot::Mutex;

use super::{OSMESA_ARGB, OSMESA_BGR, OSMESA_BGRA, OSMESA_RGB, OSMESA_RGBA};
use crate::format::{BaseFormat, Conversion, Encoding, Number, Storage, TexelFormat};
use crate::framebuffer::SharedPlane;
use crate::framebuffer::{Plane, Rect, Screen};
use crate::gl::*;
use crate::host::{ClientOut, OutOfMemory, try_zeroed};
use crate::pool::in_bands;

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
    let mut rows: Vec<_> = depths.chunks_exact_mut(depth.width()).take(depth.height()).collect();
    in_bands(&mut rows, depth.width(), |first, rows| {
        (first..).zip(rows).for_each(|(y, row)| depth.copy_row(0, 0, y, row))
    });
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

/// The channels in memory, in their order. `None` also for `OSMESA_RGB_565`.
pub(super) fn channels(format: GLenum) -> Option<&'static [usize]> {
    Some(match format {
        OSMESA_RGBA => &[0, 1, 2, 3],
        OSMESA_BGRA => &[2, 1, 0, 3],
        OSMESA_ARGB => &[3, 0, 1, 2],
        OSMESA_RGB => &[0, 1, 2],
        OSMESA_BGR => &[2, 1, 0],
        _ => return None,
    })
}

impl Buffer {
    /// Of the pixels in the program's memory, and of those that are drawn for it. `None` if the format does not
    /// go with the type.
    pub fn formats(&self) -> Option<(Encoding, TexelFormat)> {
        let (channels, number, bits, storage) = match (channels(self.format), self.kind) {
            (None, GL_UNSIGNED_SHORT_5_6_5) => {
                return Some((Encoding::of(Number::Unorm, 2, &[2, 1, 0], [5, 6, 5, 0]), TexelFormat::RGB565));
            }
            (Some(channels), GL_UNSIGNED_BYTE) => (channels, Number::Unorm, 8, Storage::Unorm8),
            (Some(channels), GL_UNSIGNED_SHORT) => (channels, Number::Unorm, 16, Storage::Unorm16),
            (Some(channels), GL_FLOAT) => (channels, Number::Float, 32, Storage::Float),
            _ => return None,
        };
        let base = if channels.len() == 3 { BaseFormat::Rgb } else { BaseFormat::Rgba };
        Some((
            Encoding::of(number, channels.len() as u8 * (bits / 8), channels, [bits; 4]),
            TexelFormat { base, storage },
        ))
    }

    /// `None` if the plane was made for an earlier buffer.
    fn formats_for(&self, plane: &Plane) -> Option<(Encoding, TexelFormat)> {
        let fits = [self.width, self.height] == [plane.width(), plane.height()];
        self.formats().filter(|(_, ours)| fits && ours.bytes() == plane.texel_bytes())
    }

    /// From the bottom up. They are empty once the context is destroyed.
    fn rows(&self, encoding: Encoding) -> impl Iterator<Item = &'static mut [u8]> {
        let (pixel, length) =
            (usize::from(encoding.bytes), if self.row_length == 0 { self.width } else { self.row_length });
        (0..self.height).map(move |y| {
            let index = if self.y_up { y } else { self.height - 1 - y };
            self.pixels.bytes_mut(index * length * pixel, self.width.min(length) * pixel)
        })
    }
}

impl Screen for Arc<Memory> {
    fn show(&mut self, plane: &Plane, _damage: &[Rect]) -> Result<(), OutOfMemory> {
        let buffer = self.buffer.lock();
        let Some((theirs, ours)) = buffer.formats_for(plane) else { return Ok(()) };
        let conversion = Conversion::new(ours.encoding(), theirs);
        in_bands(&mut buffer.rows(theirs).collect::<Vec<_>>(), plane.width(), |first, rows| {
            (first..)
                .zip(rows)
                .for_each(|(y, row)| conversion.run(plane.stored(0, 0..plane.width(), y), row));
        });
        Ok(())
    }

    fn show_depth(&mut self, depth: &SharedPlane) {
        copy_depths(&depth.when_written(), &mut self.depths.lock());
    }

    fn fetch(&mut self, plane: &mut Plane) {
        let buffer = self.buffer.lock();
        let Some((theirs, ours)) = buffer.formats_for(plane) else { return };
        let conversion = Conversion::new(theirs, ours.encoding());
        for (from, to) in buffer.rows(theirs).zip(plane.rows_mut::<u8>(0, plane.bounds(), false)) {
            conversion.run(from, &mut to[..from.len() / usize::from(theirs.bytes) * ours.bytes()]);
        }
    }

    fn follows_reads(&self) -> bool {
        true
    }
}
