//! Reads and writes the pixels of one buffer, apart from the pipeline.

use std::sync::Arc;

use bytemuck::{bytes_of, cast_slice, cast_slice_mut};

use super::{Plane, Rect, SAMPLES, SharedPlane};
use crate::format::{Texel, TexelFormat};
use crate::host::{OutOfMemory, try_zeroed};
use crate::pass::Claims;
use crate::pool::in_bands;

/// One layer of a colour, depth or stencil buffer. Its pixels are for a pass that has claimed it.
#[derive(Clone)]
pub struct Canvas {
    pub plane: SharedPlane,
    /// The plane's layer that has the first sample.
    pub layer: usize,
    /// Depth and stencil buffers have those for their base.
    pub format: TexelFormat,
    pub multisampled: bool,
}

/// A rectangle of a buffer, to read by rows. Places count from its lower left corner.
pub struct Pixels<'a> {
    pub format: TexelFormat,
    place: Whereabouts<'a>,
}

enum Whereabouts<'a> {
    Layer { plane: &'a Plane, layer: usize, corner: [usize; 2] },
    AverageOfSamples { plane: &'a Plane, layer: usize, corner: [usize; 2] },
    Copied { words: Vec<u32>, width: usize },
}

/// A new image in tight rows, each of which `fill` gives by its number.
pub fn image_of_rows(
    [width, height]: [usize; 2],
    format: TexelFormat,
    fill: impl Fn(usize, &mut [u8]) + Sync,
) -> Result<Vec<u32>, OutOfMemory> {
    let row_bytes = width * format.bytes();
    let mut words = try_zeroed((row_bytes * height).div_ceil(4))?;
    let mut rows: Vec<_> =
        cast_slice_mut(&mut words).chunks_exact_mut(row_bytes.max(1)).take(height).collect();
    in_bands(&mut rows, width, |first, rows| (first..).zip(rows).for_each(|(number, row)| fill(number, row)));
    Ok(words)
}

/// Room for a row, aligned as any texel needs.
pub fn spare_row(words: &mut Vec<u32>, bytes: usize) -> &mut [u8] {
    words.resize(bytes.div_ceil(4), 0);
    &mut cast_slice_mut(words)[..bytes]
}

impl Pixels<'_> {
    fn in_memory(&self, [x, y]: [usize; 2], len: usize) -> Option<&[u8]> {
        match &self.place {
            Whereabouts::Layer { plane, layer, corner } => {
                plane.settled_row(*layer, corner[0] + x, corner[1] + y, len)
            }
            Whereabouts::AverageOfSamples { .. } => None,
            Whereabouts::Copied { words, width } => {
                Some(&cast_slice(words)[(y * width + x) * self.format.bytes()..][..len * self.format.bytes()])
            }
        }
    }

    pub fn copy_row(&self, [x, y]: [usize; 2], out: &mut [u8]) {
        match &self.place {
            Whereabouts::Layer { plane, layer, corner } => {
                plane.copy_row(*layer, corner[0] + x, corner[1] + y, out)
            }
            Whereabouts::AverageOfSamples { plane, layer, corner } => {
                plane.resolve_row(self.format.encoding(), *layer, corner[0] + x, corner[1] + y, out)
            }
            Whereabouts::Copied { words, width } => {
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
    let x0 = from.x0.min(to.x0);
    let y0 = from.y0.min(to.y0);
    let both = Rect { x0, y0, x1: from.x1.max(to.x1), y1: from.y1.max(to.y1) };
    let size = plane.texel_bytes();
    let mut rows = plane.rows_mut::<u8>(layer, both, false);
    let [read, written] =
        [from, to].map(|rect| (rect.x0 - x0) as usize * size..(rect.x1 - x0) as usize * size);
    let distance = from.y0.abs_diff(to.y0) as usize;
    let goes_up = to.y0 > from.y0;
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

impl Canvas {
    pub fn claim(&self, writes: bool, claims: &mut Claims) {
        self.plane.claim(writes, claims);
    }

    pub fn claims(&self, writes: bool) -> Claims {
        Claims::of(self.plane.ledger(), self.plane.access(writes))
    }

    /// If so, `other` cannot be written while this is lent out.
    pub fn shares_plane_with(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.plane, &other.plane)
    }

    fn edit(&self, work: impl FnOnce(&mut Plane)) {
        let mut plane = self.plane.write();
        work(&mut plane);
        plane.end_writing();
    }

    /// Lends `rect`, which lies within the buffer. With no `sample`, a multisampled buffer gives the
    /// average of its colours, or else its first sample.
    pub fn with_pixels<R>(&self, rect: Rect, sample: Option<usize>, work: impl FnOnce(&Pixels) -> R) -> R {
        let corner = [rect.x0 as usize, rect.y0 as usize];
        let averages =
            self.multisampled && sample.is_none() && self.format.base.is_color() && !self.format.is_integer();
        let plane = &*self.plane.read();
        let place = if averages {
            Whereabouts::AverageOfSamples { plane, layer: self.layer, corner }
        } else {
            Whereabouts::Layer { plane, layer: self.layer + sample.unwrap_or(0), corner }
        };
        work(&Pixels { format: self.format, place })
    }

    /// A copy of what [`Self::with_pixels`] lends.
    pub fn read(&self, rect: Rect, sample: Option<usize>) -> Result<Pixels<'static>, OutOfMemory> {
        let width = rect.width();
        let height = rect.height();
        self.with_pixels(rect, sample, |pixels| {
            let words = image_of_rows([width, height], self.format, |y, row| pixels.copy_row([0, y], row))?;
            Ok(Pixels { format: self.format, place: Whereabouts::Copied { words, width } })
        })
    }

    /// Whether pixels can be moved from here to `target` with no copy between.
    pub fn moves_to(&self, target: &Self) -> bool {
        !self.multisampled && self.shares_plane_with(target) && self.layer == target.layer
    }

    /// Copies `from` to `to`, which is as large.
    pub fn move_pixels(&self, from: Rect, to: Rect) {
        self.edit(|plane| move_within(plane, self.layer, from, to));
    }

    /// Sets the bits in `mask` of one sample, or of all. `fill` gives each row of `rect` by its number.
    pub fn write(
        &self,
        rect: Rect,
        mask: Texel,
        sample: Option<usize>,
        fill: impl Fn(usize, &mut [u8]) + Sync,
    ) {
        let samples =
            sample.map_or(0..if self.multisampled { SAMPLES } else { 1 }, |sample| sample..sample + 1);
        let size = self.format.bytes();
        let is_whole = mask == [u32::MAX; 4];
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
        self.edit(|plane| {
            samples.for_each(|sample| {
                in_bands(&mut plane.rows_mut(self.layer + sample, rect, is_whole), rect.width(), write_band)
            });
        })
    }
}
