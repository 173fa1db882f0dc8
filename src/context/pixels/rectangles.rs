//! `glDrawPixels`, `glReadPixels` and `glCopyPixels` (OpenGL 2.1 §3.6.4, §4.3).

use super::memory::sizes;
use super::{Given, client_format};
use crate::context::Context;
use crate::context::framebuffers::{Buffer, Role, View, in_bands};
use crate::fragment::ImageSource;
use crate::framebuffer::{BaseFormat, DEPTH_MAX, Rect, pack_color, unpack_color};
use crate::gl::*;
use crate::host::{ClientOut, try_zeroed};
use crate::pixel::{Components, Packer};

/// Gives part of a row of an image, by its first pixel, as a buffer of the given format stores it.
type Rows<'a> = &'a (dyn Fn(BaseFormat, [usize; 2], &mut [u32]) + Sync);

/// How one axis of an image lands in the window.
#[derive(Clone, Copy)]
struct Zoomed {
    origin: f32,
    zoom: f32,
    len: usize,
}

impl Zoomed {
    /// The pixels whose centres lie within the image.
    fn span(self) -> [i32; 2] {
        let end = self.origin + self.len as f32 * self.zoom;
        [self.origin.min(end), self.origin.max(end)].map(|end| libm::ceilf(end - 0.5) as i32)
    }

    /// The image's pixel that covers a window's pixel.
    fn source(self, pixel: i32) -> usize {
        let position = (pixel as f32 + 0.5 - self.origin) / self.zoom;
        (if self.zoom > 0.0 { position } else { libm::ceilf(position) - 1.0 } as usize).min(self.len - 1)
    }

    /// The part of the image that pixels `from` to `to` show, and where it starts in the whole.
    fn cropped(self, from: i32, to: i32) -> (Self, usize) {
        let (a, b) = (self.source(from), self.source(to - 1));
        (Self { origin: self.origin + a.min(b) as f32 * self.zoom, len: a.abs_diff(b) + 1, ..self }, a.min(b))
    }
}

impl View {
    /// The buffer that pixels of this kind go to or come from, and for depth with stencil the second one.
    fn buffers_for(&self, components: Components) -> GlResult<(Option<&Buffer>, Option<&Buffer>)> {
        let (depth, stencil) = (self.depth.as_ref(), self.stencil.as_ref());
        let (buffers, present) = match components {
            Components::Depth => ((depth, None), depth.is_some()),
            Components::Stencil => ((stencil, None), stencil.is_some()),
            Components::DepthStencil => ((depth, stencil), depth.is_some() && stencil.is_some()),
            _ => ((self.colors[0].as_ref(), None), true),
        };
        require(present, invalid_operation("the framebuffer has no such buffer")).map(|()| buffers)
    }
}

const NO_READ_BUFFER: GlError = invalid_operation("the read buffer is GL_NONE");

impl Context {
    /// Draws an image whose first pixel is `skipped` from the raster position.
    fn place_image(
        &mut self,
        components: Components,
        skipped: [i32; 2],
        size: [usize; 2],
        rows: Rows,
    ) -> GlResult {
        let (position, zoom) = (self.state.current.raster.position, self.state.pixel.zoom);
        let axes = [0, 1].map(|i| Zoomed {
            origin: position[i] + skipped[i] as f32 * zoom[i],
            zoom: zoom[i],
            len: size[i],
        });
        let [[x0, x1], [y0, y1]] = axes.map(Zoomed::span);
        let rect = Rect { x0, y0, x1, y1 }.intersect(self.drawable_area());
        if rect.is_empty() {
            return Ok(());
        }
        let ((across, left), (up, bottom)) =
            (axes[0].cropped(rect.x0, rect.x1), axes[1].cropped(rect.y0, rect.y1));
        let is_direct = components.is_color() && zoom[0] == 1.0 && self.passes_colors_unchanged();
        if !is_direct && !matches!(components, Components::Stencil | Components::DepthStencil) {
            let (mut words, is_depth) = (try_zeroed(across.len * up.len)?, components == Components::Depth);
            in_bands(
                &mut words.chunks_exact_mut(across.len).collect::<Vec<_>>(),
                across.len,
                |first, band| {
                    (bottom + first..).zip(band).for_each(|(y, row)| {
                        rows(if is_depth { BaseFormat::Depth } else { BaseFormat::Rgba }, [left, y], row)
                    });
                },
            );
            return self.draw_image(
                rect,
                ImageSource {
                    width: across.len,
                    height: up.len,
                    is_depth,
                    words,
                    origin: [across.origin, up.origin],
                    zoom,
                },
            );
        }

        self.finish_drawing()?;
        let view = self.view(Role::Draw)?;
        let targets = match components {
            _ if is_direct => [(&view.colors[0], u32::MAX), (&None, 0)],
            _ => [
                (&view.stencil, self.state.stencil.faces[0].write_mask | !0xff),
                (
                    &view.depth,
                    if components == Components::DepthStencil && self.state.depth.write {
                        u32::MAX
                    } else {
                        0
                    },
                ),
            ],
        };
        for (buffer, mask) in targets
            .into_iter()
            .filter_map(|(buffer, mask)| Some((buffer.as_ref().filter(|_| mask != 0)?, mask)))
        {
            buffer.write(rect, mask, None, |number, row| {
                let start = [left, axes[1].source(rect.y0 + number as i32)];
                if zoom[0] == 1.0 && across.len == row.len() {
                    return rows(buffer.format.base, start, row);
                }
                let mut whole = vec![0; across.len];
                rows(buffer.format.base, start, &mut whole);
                (rect.x0..).zip(row).for_each(|(x, pixel)| *pixel = whole[across.source(x)]);
            })?;
        }
        Ok(())
    }

    /// Whether an image is to be drawn: not at an invalid position, nor while selecting or feeding back.
    fn start_image(&mut self, components: Components, token: GLenum) -> GlResult<bool> {
        self.validate()?;
        self.view(Role::Draw)?.buffers_for(components)?;
        let (valid, renders) = (self.state.current.raster.valid, self.render_mode() == GL_RENDER);
        if valid && !renders {
            self.capture_raster(token);
        }
        Ok(valid && renders)
    }

    pub fn draw_pixels(&mut self, width: GLsizei, height: GLsizei, given: Given) -> GlResult {
        self.with_source("glDrawPixels", [width, height, 1], false, given, |gl, source| {
            let (components, [width, height, _], transfer) =
                (source.placement.format.components, source.placement.size, gl.state.pixel.transfer.clone());
            match (gl.start_image(components, GL_DRAW_PIXEL_TOKEN)?, source.unpacker(&transfer)) {
                (true, Some(unpacker)) => {
                    gl.place_image(components, [0; 2], [width, height], &|base, [x, y], row| {
                        unpacker.read(base, [x, y, 0], row)
                    })
                }
                _ => Ok(()),
            }
        })
    }

    /// The pixels of `rect` after the transfer operations.
    pub(in crate::context) fn read_transferred(&self, buffer: &Buffer, rect: Rect) -> GlResult<Vec<u32>> {
        let (mut words, transfer) = (buffer.read(rect, None)?, &self.state.pixel.transfer);
        let mut change =
            |change: &dyn Fn(u32) -> u32| words.iter_mut().for_each(|word| *word = change(*word));
        match buffer.format.base {
            BaseFormat::Stencil => change(&|index| transfer.stencil(index.into()) & 0xff),
            BaseFormat::Depth => change(&|depth| {
                (transfer.depth(f64::from(depth) / f64::from(DEPTH_MAX)) * f64::from(DEPTH_MAX) + 0.5) as u32
            }),
            _ if !transfer.keeps_colors() => change(&|color| pack_color(transfer.color(unpack_color(color)))),
            _ => {}
        }
        Ok(words)
    }

    pub fn copy_pixels(
        &mut self,
        x: GLint,
        y: GLint,
        width: GLsizei,
        height: GLsizei,
        kind: GLenum,
    ) -> GlResult {
        sizes([width, height, 1])?;
        let components = match kind {
            GL_COLOR => Components::Color(&[]),
            GL_DEPTH => Components::Depth,
            GL_STENCIL => Components::Stencil,
            GL_DEPTH_STENCIL => Components::DepthStencil,
            _ => return Err(invalid_enum("type is not a kind of buffer")),
        };
        let view = self.read_view()?;
        let (buffer, stencil) = view.buffers_for(components)?;
        let (buffer, rect) =
            (buffer.ok_or(NO_READ_BUFFER)?, Rect::new(x, y, width, height).intersect(view.bounds));
        if !self.start_image(components, GL_COPY_PIXEL_TOKEN)? || rect.is_empty() {
            return Ok(());
        }
        let (words, indices) = (
            self.read_transferred(buffer, rect)?,
            stencil.map(|buffer| self.read_transferred(buffer, rect)).transpose()?,
        );
        self.place_image(
            components,
            [rect.x0 - x, rect.y0 - y],
            [rect.width(), rect.height()],
            &|base, [x, y], row| {
                let from = &indices.as_ref().filter(|_| base == BaseFormat::Stencil).unwrap_or(&words)
                    [y * rect.width() + x..];
                // Only RGB and RGBA buffers are written directly, so the bits that they always set are all that differs.
                row.iter_mut().zip(from).for_each(|(pixel, word)| *pixel = word | base.store(0));
            },
        )
    }

    pub fn read_pixels(
        &mut self,
        x: GLint,
        y: GLint,
        [width, height]: [GLsizei; 2],
        format: GLenum,
        kind: GLenum,
        out: ClientOut,
    ) -> GlResult {
        let (size, format) = (sizes([width, height, 1])?, client_format(format, kind)?);
        require(
            format.components != Components::ColorIndex,
            invalid_operation("the framebuffer holds no colour indices"),
        )?;
        let view = self.read_view()?;
        let (buffer, stencil) = view.buffers_for(format.components)?;
        let (buffer, rect) =
            (buffer.ok_or(NO_READ_BUFFER)?, Rect::new(x, y, width, height).intersect(view.bounds));
        let (placement, transfer) =
            (self.pack_placement(format, size, false)?, self.state.pixel.transfer.clone());
        let packer = Packer { placement: &placement, transfer: &transfer, sums_luminance: true };
        self.with_destination(out, placement.span.clone(), format.element.bytes(), |bytes| {
            if rect.is_empty() {
                return Ok(());
            }
            let indices = stencil.map(|buffer| buffer.read(rect, None)).transpose()?.unwrap_or_default();
            buffer.with_pixels(rect, |plane, layer, [left, bottom]| {
                let (bytes, width) =
                    (&mut bytes[placement.row_start(0, rect.y0.abs_diff(y) as usize)..], rect.width());
                let write = |number: usize, row: &mut [u8], spare: &mut [u32]| {
                    let words = plane.row(layer, left, bottom + number, spare);
                    let words = crate::context::textures::as_read(buffer.format.base, words);
                    packer.write(
                        row,
                        rect.x0.abs_diff(x) as usize,
                        &words,
                        indices.get(number * width..).unwrap_or_default(),
                    );
                };
                // A row length shorter than the width makes rows overlap, so they must go in order.
                if rect.height() == 1
                    || placement.row_start(0, size[1] - 1) + placement.row_stride < placement.span.len()
                {
                    let mut spare = vec![0; width];
                    (0..rect.height()).for_each(|number| {
                        write(number, &mut bytes[placement.row_start(0, number)..], &mut spare)
                    });
                    return Ok(());
                }
                in_bands(
                    &mut bytes.chunks_mut(placement.row_stride).take(rect.height()).collect::<Vec<_>>(),
                    width,
                    |first, rows| {
                        let mut spare = vec![0; width];
                        (first..).zip(rows).for_each(|(number, row)| write(number, row, &mut spare));
                    },
                );
                Ok(())
            })
        })
    }
}
