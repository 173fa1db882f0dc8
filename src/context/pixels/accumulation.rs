//! The accumulation buffer (OpenGL 2.1 §4.2.4). Its channels are signed fractions of 32767.

use crate::context::Context;
use crate::context::framebuffers::Role;
use crate::format::TexelFormat;
use crate::framebuffer::{Canvas, Rect, spare_row};
use crate::geometry::Fate;
use crate::gl::*;
use crate::host::try_zeroed;
use crate::pixel::Transfer;
use crate::pool::in_bands;
use crate::simd::{F32, Kernel, LANES, Level, Vec4, dispatch};

const ONE: f32 = 32767.0;

/// Channels are kept in the order of a stored colour's bytes.
type Sum = [i16; 4];

/// Each channel becomes itself times `keep`, plus the colour's byte times `take`, plus `add`.
struct Update<'a> {
    sums: &'a mut [Sum],
    /// Empty if `take` is zero.
    colors: &'a [u8],
    keep: f32,
    take: f32,
    add: Vec4,
}

/// Sixteen values as floats; those that are missing are zero.
#[inline(always)]
fn floats<S: Level, T: Copy + Into<f32> + Default>(values: &[T], start: usize) -> F32<S> {
    let mut part = [T::default(); LANES];
    let values = values.get(start..).unwrap_or_default();
    match values.first_chunk() {
        Some(whole) => part = *whole,
        None => part[..values.len()].copy_from_slice(values),
    }
    let mut floats = [0.0; LANES];
    for lane in 0..LANES {
        floats[lane] = part[lane].into();
    }
    F32::from_array(floats)
}

impl Kernel for Update<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let add = F32::<S>::from_array(bytemuck::cast([self.add; 4]));
        let bytes = self.colors;
        for (index, sums) in self.sums.as_flattened_mut().chunks_mut(LANES).enumerate() {
            let new = floats(sums, 0) * self.keep + floats(bytes, index * LANES) * self.take + add;
            for (sum, new) in sums.iter_mut().zip(new.clamp(-ONE, ONE).round_to_int().to_array()) {
                *sum = new as i16;
            }
        }
    }
}

struct Return<'a>(&'a [Sum], f32, &'a mut [u8]);

impl Kernel for Return<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        for (index, bytes) in self.2.chunks_mut(LANES).enumerate() {
            let scaled = (floats::<S, _>(self.0.as_flattened(), index * LANES) * self.1).clamp(0.0, 255.0);
            for (byte, scaled) in bytes.iter_mut().zip(scaled.round_to_int().to_array()) {
                *byte = scaled as u8;
            }
        }
    }
}

/// `GL_RETURN`
fn write_sums(canvas: &Canvas, rect: Rect, rows: &[&mut [Sum]], factor: f32, channels: [bool; 4]) {
    let transfer = Transfer::default();
    canvas.write(rect, canvas.format.encoding().write_mask(channels), None, |y, row| {
        let mut bytes = vec![0; 4 * rect.width()];
        dispatch(Return(rows[y], factor * 255.0 / ONE, &mut bytes));
        transfer.copy((&bytes, TexelFormat::RGBA8), (row, canvas.format));
    });
}

impl Context {
    pub fn clear_accumulation_value(&mut self, color: Vec4) -> GlResult {
        self.state.accumulation_clear = color.map(|channel| channel.clamp(-1.0, 1.0));
        Ok(())
    }

    /// Lends the accumulation buffer's rows within the scissor.
    fn with_sums(&mut self, work: impl FnOnce(&mut Self, Rect, &mut [&mut [Sum]]) -> GlResult) -> GlResult {
        let (Some(surface), rect) = (self.draw_surface.clone(), self.drawable_area()) else { return Ok(()) };
        let mut locked = surface.lock();
        let mut sums = std::mem::take(&mut locked.accum);
        let width = locked.width;
        let area = locked.width * locked.height;
        let rect = rect.intersect(Rect::of_size(width, locked.height));
        drop(locked);
        if sums.len() != area {
            sums = try_zeroed(area)?;
        }
        let rows = sums.chunks_exact_mut(width.max(1)).skip(rect.y0 as usize).take(rect.height());
        let result = if rect.is_empty() {
            Ok(())
        } else {
            work(
                self,
                rect,
                &mut rows.map(|row| &mut row[rect.x0 as usize..rect.x1 as usize]).collect::<Vec<_>>(),
            )
        };
        surface.lock().accum = sums;
        result
    }

    fn update_sums(&mut self, keep: f32, take: Option<f32>, add: Vec4) -> GlResult {
        self.with_sums(|gl, rect, rows| {
            let view = take.map(|_| gl.read_view()).transpose()?;
            let colors = match view.as_ref().and_then(|view| view.colors[0].as_ref()) {
                Some(buffer) => Some(
                    buffer.with_canvas(&mut gl.drawing.passes, false, |canvas| canvas.read(rect, None))??,
                ),
                None => None,
            };
            let take = take.unwrap_or(0.0) * ONE / 255.0;
            let add = [2, 1, 0, 3].map(|channel| add[channel] * ONE);
            in_bands(rows, rect.width(), |first, band| {
                let [mut spare, mut bytes] = <[Vec<u32>; 2]>::default();
                let transfer = Transfer::default();
                for (y, sums) in (first..).zip(band) {
                    let bytes = spare_row(&mut bytes, 4 * rect.width() * usize::from(colors.is_some()));
                    if let Some(colors) = &colors {
                        transfer.copy(
                            (colors.row(y, rect.width(), &mut spare), colors.format),
                            (bytes, TexelFormat::RGBA8),
                        );
                    }
                    dispatch(Update { sums, colors: bytes, keep, take, add });
                }
            });
            Ok(())
        })
    }

    fn has_accumulation(&self) -> bool {
        self.window_format().is_some_and(|format| format.has_accum)
    }

    pub(in crate::context) fn clear_accumulation(&mut self) -> GlResult {
        if self.has_accumulation() {
            self.update_sums(0.0, None, self.state.accumulation_clear)
        } else {
            Ok(())
        }
    }

    pub fn accumulate(&mut self, operation: GLenum, value: f32) -> GlResult {
        require(matches!(operation, GL_ACCUM..=GL_ADD), invalid_enum("op is not an accumulation operation"))?;
        require(self.has_accumulation(), invalid_operation("there is no accumulation buffer"))?;
        let same = self.view(Role::Read)?.is_window
            && self.draw_surface.as_ref().map(std::sync::Arc::as_ptr)
                == self.read_surface.as_ref().map(std::sync::Arc::as_ptr);
        require(same, invalid_operation("the read and draw framebuffers differ"))?;
        self.adopt_framebuffer()?;
        match operation {
            _ if self.render_mode() != GL_RENDER || self.fate() != Fate::Drawn => Ok(()),
            GL_ACCUM => self.update_sums(1.0, Some(value), [0.0; 4]),
            GL_LOAD => self.update_sums(0.0, Some(value), [0.0; 4]),
            GL_MULT => self.update_sums(value, None, [0.0; 4]),
            GL_ADD => self.update_sums(1.0, None, [value; 4]),
            _ => self.with_sums(|gl, rect, rows| {
                let channels = gl.state.color.write_masks[0];
                for buffer in gl.view(Role::Draw)?.colors.iter().flatten() {
                    buffer.with_canvas(&mut gl.drawing.passes, true, |canvas| {
                        write_sums(canvas, rect, rows, value, channels)
                    })?;
                }
                Ok(())
            }),
        }
    }
}
