//! Reads and writes the pixels of one buffer, apart from the pipeline. Finish drawing first.

use std::sync::Arc;

use super::Attached;
use crate::framebuffer::{
    BaseFormat, ColorBuffer, ColorFormat, Plane, Rect, SAMPLES, SharedSurface, Surface,
};
use crate::gl::*;
use crate::host::try_zeroed;
use crate::render::pool;
use crate::texture::Image;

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
    pub format: ColorFormat,
    pub multisampled: bool,
}

/// A rectangle of a buffer, to read by rows. Places count from its lower left corner.
pub(in crate::context) enum Pixels<'a> {
    Layer { plane: &'a Plane, layer: usize, corner: [usize; 2] },
    AverageOfSamples { plane: &'a Plane, corner: [usize; 2] },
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

/// Runs `work` on bands of `items`, which have `width` pixels each, on all cores if there are many.
pub(in crate::context) fn in_bands<T: Send>(
    items: &mut [T],
    width: usize,
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    const BAND_PIXELS: usize = 32 << 10;
    let rows = (BAND_PIXELS / width.max(1)).max(1);
    pool::for_each(items.chunks_mut(rows).enumerate(), |(band, items)| work(band * rows, items));
}

/// A new image in tight rows, each of which `fill` gives by its number.
pub(in crate::context) fn image_of_rows(
    [width, height]: [usize; 2],
    fill: impl Fn(usize, &mut [u32]) + Sync,
) -> GlResult<Vec<u32>> {
    let mut words = try_zeroed(width * height)?;
    in_bands(&mut words.chunks_exact_mut(width.max(1)).collect::<Vec<_>>(), width, |first, rows| {
        (first..).zip(rows).for_each(|(number, row)| fill(number, row));
    });
    Ok(words)
}

impl Pixels<'_> {
    fn in_memory(&self, [x, y]: [usize; 2], len: usize) -> Option<&[u32]> {
        match self {
            Self::Layer { plane, layer, corner } => {
                plane.settled_row(*layer, corner[0] + x, corner[1] + y, len)
            }
            Self::AverageOfSamples { .. } => None,
            Self::Copied { words, width } => Some(&words[y * width + x..][..len]),
        }
    }

    pub fn copy_row(&self, [x, y]: [usize; 2], out: &mut [u32]) {
        match self {
            Self::Layer { plane, layer, corner } => plane.copy_row(*layer, corner[0] + x, corner[1] + y, out),
            Self::AverageOfSamples { plane, corner } => plane.average_row(corner[0] + x, corner[1] + y, out),
            Self::Copied { words, width } => out.copy_from_slice(&words[y * width + x..][..out.len()]),
        }
    }

    /// The first `len` pixels of a row: borrowed if they are in memory, else put together in `spare`.
    pub fn row<'a>(&'a self, y: usize, len: usize, spare: &'a mut Vec<u32>) -> &'a [u32] {
        self.in_memory([0, y], len).unwrap_or_else(|| {
            spare.resize(len, 0);
            self.copy_row([0, y], spare);
            spare
        })
    }
}

/// Moves `from` to `to`, which is as large, within one layer.
fn move_within(plane: &mut Plane, layer: usize, from: Rect, to: Rect) {
    let (x0, y0) = (from.x0.min(to.x0), from.y0.min(to.y0));
    let both = Rect { x0, y0, x1: from.x1.max(to.x1), y1: from.y1.max(to.y1) };
    let mut rows = plane.rows_mut(layer, both, false);
    let [read, written] = [from, to].map(|rect| (rect.x0 - x0) as usize..(rect.x1 - x0) as usize);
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
        in_bands(&mut targets[..distance.min(from.height() - start)], read.len(), |first, targets| {
            for (target, source) in targets.iter_mut().zip(&sources[first..]) {
                target[written.clone()].copy_from_slice(&source[read.clone()]);
            }
        });
    }
}

impl Buffer {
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

    fn is_same(&self, other: &Self) -> bool {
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
                    attached.layer,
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
                work(
                    image.stencil.as_mut().filter(|_| self.is_stencil()).unwrap_or(&mut image.texels),
                    attached.layer,
                );
            }
        }
        Ok(())
    }

    /// Lends `rect`, which lies within the buffer. With no `sample`, a multisampled buffer gives the
    /// average of its colours, or its first depth or index.
    pub fn with_pixels<R>(
        &self,
        rect: Rect,
        sample: Option<usize>,
        work: impl FnOnce(&Pixels) -> GlResult<R>,
    ) -> GlResult<R> {
        let corner = [rect.x0 as usize, rect.y0 as usize];
        let averages = self.multisampled && sample.is_none() && self.format.base.is_color();
        self.with_plane(|plane, layer| match averages {
            true => work(&Pixels::AverageOfSamples { plane, corner }),
            false => work(&Pixels::Layer { plane, layer: layer + sample.unwrap_or(0), corner }),
        })
    }

    /// A copy of what [`Self::with_pixels`] lends.
    pub fn read(&self, rect: Rect, sample: Option<usize>) -> GlResult<Pixels<'static>> {
        let (width, height) = (rect.width(), rect.height());
        self.with_pixels(rect, sample, |pixels| {
            Ok(Pixels::Copied {
                words: image_of_rows([width, height], |y, row| pixels.copy_row([0, y], row))?,
                width,
            })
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
        mask: u32,
        sample: Option<usize>,
        fill: impl Fn(usize, &mut [u32]) + Sync,
    ) -> GlResult {
        let samples =
            sample.map_or(0..if self.multisampled { SAMPLES } else { 1 }, |sample| sample..sample + 1);
        let write_band = |first: usize, rows: &mut [&mut [u32]]| {
            let mut new = vec![0; if mask == u32::MAX { 0 } else { rect.width() }];
            for (number, row) in (first..).zip(rows) {
                fill(number, if new.is_empty() { row } else { &mut new });
                row.iter_mut().zip(&new).for_each(|(old, new)| *old ^= (*old ^ new) & mask);
            }
        };
        self.with_plane_mut(|plane, layer| {
            for sample in samples {
                in_bands(
                    &mut plane.rows_mut(layer + sample, rect, mask == u32::MAX),
                    rect.width(),
                    write_band,
                );
            }
        })
    }
}
