//! Reads and writes the pixels of one buffer, apart from the pipeline. Finish drawing first.

use std::sync::Arc;

use bytemuck::{bytes_of, cast_slice, cast_slice_mut};

use super::Attached;
use crate::format::{BaseFormat, Texel, TexelFormat};
use crate::framebuffer::{ColorBuffer, Plane, Rect, SAMPLES, SharedSurface, Surface};
use crate::gl::*;
use crate::host::try_zeroed;
use crate::pool::in_bands;
use crate::render::Clear;
use crate::texture::{Image, InternalFormat};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum WindowPart {
    Color(ColorBuffer),
    Depth,
    Stencil,
}

#[derive(Clone)]
pub(super) enum Storage {
    Window(SharedSurface, WindowPart),
    Image(Attached),
}

/// One colour, depth or stencil buffer.
#[derive(Clone)]
pub(in crate::context) struct Buffer {
    pub(super) storage: Storage,
    /// Depth and stencil buffers have those for their base.
    pub format: TexelFormat,
    /// What the program calls the format.
    pub format_name: GLenum,
    pub multisampled: bool,
}

/// A rectangle of a buffer, to read by rows. Places count from its lower left corner.
pub(in crate::context) struct Pixels<'a> {
    pub format: TexelFormat,
    place: Place<'a>,
}

enum Place<'a> {
    Layer { plane: &'a Plane, layer: usize, corner: [usize; 2] },
    AverageOfSamples { plane: &'a Plane, layer: usize, corner: [usize; 2] },
    Copied { words: Vec<u32>, width: usize },
}

const GONE: GlError = invalid_operation("the buffer has no storage");

pub(super) fn window_plane(surface: &mut Surface, part: WindowPart, writing: bool) -> GlResult<&mut Plane> {
    if let WindowPart::Color(buffer) = part {
        surface.prepare(buffer, writing)?;
    }
    match part {
        WindowPart::Color(ColorBuffer::Front) => surface.front.as_mut(),
        WindowPart::Color(ColorBuffer::Back) => surface.back.as_mut(),
        WindowPart::Depth => surface.depth.as_mut(),
        WindowPart::Stencil => surface.stencil.as_mut(),
    }
    .ok_or(GONE)
}

/// A new image in tight rows, each of which `fill` gives by its number.
pub(in crate::context) fn image_of_rows(
    [width, height]: [usize; 2],
    format: TexelFormat,
    fill: impl Fn(usize, &mut [u8]) + Sync,
) -> GlResult<Vec<u32>> {
    let row_bytes = width * format.bytes();
    let mut words = try_zeroed((row_bytes * height).div_ceil(4))?;
    let mut rows: Vec<_> =
        cast_slice_mut(&mut words).chunks_exact_mut(row_bytes.max(1)).take(height).collect();
    in_bands(&mut rows, width, |first, rows| (first..).zip(rows).for_each(|(number, row)| fill(number, row)));
    Ok(words)
}

/// Room for a row, aligned as any texel needs.
pub(in crate::context) fn spare_row(words: &mut Vec<u32>, bytes: usize) -> &mut [u8] {
    words.resize(bytes.div_ceil(4), 0);
    &mut cast_slice_mut(words)[..bytes]
}

impl Pixels<'_> {
    fn in_memory(&self, [x, y]: [usize; 2], len: usize) -> Option<&[u8]> {
        match &self.place {
            Place::Layer { plane, layer, corner } => {
                plane.settled_row(*layer, corner[0] + x, corner[1] + y, len)
            }
            Place::AverageOfSamples { .. } => None,
            Place::Copied { words, width } => {
                Some(&cast_slice(words)[(y * width + x) * self.format.bytes()..][..len * self.format.bytes()])
            }
        }
    }

    pub fn copy_row(&self, [x, y]: [usize; 2], out: &mut [u8]) {
        match &self.place {
            Place::Layer { plane, layer, corner } => {
                plane.copy_row(*layer, corner[0] + x, corner[1] + y, out)
            }
            Place::AverageOfSamples { plane, layer, corner } => {
                plane.resolve_row(self.format.encoding(), *layer, corner[0] + x, corner[1] + y, out)
            }
            Place::Copied { words, width } => {
                out.copy_from_slice(&cast_slice(words)[(y * width + x) * self.format.bytes()..][..out.len()])
            }
        }
    }

    /// The first `len` pixels of a row: borrowed if they are in memory, else put together in `spare`.
    pub fn row<'a>(&'a self, y: usize, len: usize, spare: &'a mut Vec<u32>) -> &'a [u8] {
        self.in_memory([0, y], len).unwrap_or_else(|| {
            let row = spare_row(spare, len * self.format.bytes());
            self.copy_row([0, y], row);
            row
        })
    }
}

/// Moves `from` to `to`, which is as large, within one layer.
fn move_within(plane: &mut Plane, layer: usize, from: Rect, to: Rect) {
    let (x0, y0) = (from.x0.min(to.x0), from.y0.min(to.y0));
    let both = Rect { x0, y0, x1: from.x1.max(to.x1), y1: from.y1.max(to.y1) };
    let (size, mut rows) = (plane.texel_bytes(), plane.rows_mut::<u8>(layer, both, false));
    let [read, written] =
        [from, to].map(|rect| (rect.x0 - x0) as usize * size..(rect.x1 - x0) as usize * size);
    let (distance, goes_up) = (from.y0.abs_diff(to.y0) as usize, to.y0 > from.y0);
    if distance == 0 {
        return rows.iter_mut().for_each(|row| row.copy_within(read.clone(), written.start));
    }
    if goes_up {
        rows.reverse();
    }
    // Now each row takes from the one `distance` after it, and so many rows at a time are independent.
    for start in (0..from.height()).step_by(distance) {
        let (targets, sources) = rows[start..].split_at_mut(distance);
        in_bands(&mut targets[..distance.min(from.height() - start)], from.width(), |first, targets| {
            for (target, source) in targets.iter_mut().zip(&sources[first..]) {
                target[written.clone()].copy_from_slice(&source[read.clone()]);
            }
        });
    }
}

impl Buffer {
    pub fn internal_format(&self) -> InternalFormat {
        InternalFormat { name: self.format_name, texel: self.format, compression: None }
    }

    pub(super) fn is_stencil(&self) -> bool {
        self.format.base == BaseFormat::Stencil
    }

    /// Whether `other` cannot be written while this is lent out: two windows could wait for each other.
    pub fn excludes(&self, other: &Self) -> bool {
        match (&self.storage, &other.storage) {
            (Storage::Window(..), Storage::Window(..)) => true,
            (Storage::Image(a), Storage::Image(b)) => a.is_same_image(b),
            _ => false,
        }
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        match (&self.storage, &other.storage) {
            (Storage::Window(a, part_a), Storage::Window(b, part_b)) => Arc::ptr_eq(a, b) && part_a == part_b,
            (Storage::Image(a), Storage::Image(b)) => a.is_same_image(b) && a.layer == b.layer,
            _ => false,
        }
    }

    /// Lends the plane, and the layer of its first sample.
    fn with_plane<R>(&self, work: impl FnOnce(&Plane, usize) -> GlResult<R>) -> GlResult<R> {
        match &self.storage {
            Storage::Window(surface, part) => work(window_plane(&mut surface.lock(), *part, false)?, 0),
            Storage::Image(attached) => {
                let image = attached.object.texture.lock().images[attached.face][attached.level].clone();
                let image = image.ok_or(GONE)?;
                work(
                    image.stencil.as_ref().filter(|_| self.is_stencil()).unwrap_or(&image.texels),
                    attached.layer * image.texels.samples(),
                )
            }
        }
    }

    fn with_plane_mut(&self, work: impl FnOnce(&mut Plane, usize)) -> GlResult {
        match &self.storage {
            Storage::Window(surface, part) => work(window_plane(&mut surface.lock(), *part, true)?, 0),
            Storage::Image(attached) => {
                let mut texture = attached.object.texture.lock();
                let image = Arc::make_mut(&mut texture).images[attached.face][attached.level].as_mut();
                let image = Image::make_mut(image.ok_or(GONE)?)?;
                let layer = attached.layer * image.texels.samples();
                work(
                    image.stencil.as_mut().filter(|_| self.is_stencil()).unwrap_or(&mut image.texels),
                    layer,
                );
                if !attached.is_renderbuffer {
                    image.texels.settle();
                }
            }
        }
        Ok(())
    }

    /// Lends `rect`, which lies within the buffer. With no `sample`, a multisampled buffer gives the
    /// average of its colours, or else its first sample.
    pub fn with_pixels<R>(
        &self,
        rect: Rect,
        sample: Option<usize>,
        work: impl FnOnce(&Pixels) -> GlResult<R>,
    ) -> GlResult<R> {
        let corner = [rect.x0 as usize, rect.y0 as usize];
        let averages =
            self.multisampled && sample.is_none() && self.format.base.is_color() && !self.format.is_integer();
        self.with_plane(|plane, layer| {
            let place = if averages {
                Place::AverageOfSamples { plane, layer, corner }
            } else {
                Place::Layer { plane, layer: layer + sample.unwrap_or(0), corner }
            };
            work(&Pixels { format: self.format, place })
        })
    }

    /// A copy of what [`Self::with_pixels`] lends.
    pub fn read(&self, rect: Rect, sample: Option<usize>) -> GlResult<Pixels<'static>> {
        let (width, height) = (rect.width(), rect.height());
        self.with_pixels(rect, sample, |pixels| {
            let words = image_of_rows([width, height], self.format, |y, row| pixels.copy_row([0, y], row))?;
            Ok(Pixels { format: self.format, place: Place::Copied { words, width } })
        })
    }

    /// Copies `from` to `to`, which is as large, if `target` is this very buffer. Gives whether it is.
    pub fn move_if_same(&self, target: &Self, from: Rect, to: Rect) -> GlResult<bool> {
        if self.multisampled || !self.is_same(target) {
            return Ok(false);
        }
        self.with_plane_mut(|plane, layer| move_within(plane, layer, from, to)).map(|()| true)
    }

    /// Sets the bits in `mask` of one sample, or of all. `fill` gives each row of `rect` by its number.
    pub fn write(
        &self,
        rect: Rect,
        mask: Texel,
        sample: Option<usize>,
        fill: impl Fn(usize, &mut [u8]) + Sync,
    ) -> GlResult {
        let samples =
            sample.map_or(0..if self.multisampled { SAMPLES } else { 1 }, |sample| sample..sample + 1);
        let (size, is_whole) = (self.format.bytes(), mask == Clear::ALL);
        let write_band = |first: usize, rows: &mut [&mut [u8]]| {
            let mut spare = Vec::new();
            for (number, row) in (first..).zip(rows) {
                let new = spare_row(&mut spare, if is_whole { 0 } else { row.len() });
                fill(number, if is_whole { row } else { new });
                for (byte, (old, new)) in row.iter_mut().zip(new).enumerate() {
                    *old ^= (*old ^ *new) & bytes_of(&mask)[byte & (size - 1)];
                }
            }
        };
        self.with_plane_mut(|plane, layer| {
            samples.for_each(|sample| {
                in_bands(&mut plane.rows_mut(layer + sample, rect, is_whole), rect.width(), write_band)
            });
        })
    }
}
