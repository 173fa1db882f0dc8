//! `glDrawPixels` and `glCopyPixels` (OpenGL 2.1 §3.6.4, §4.3.3).

use super::memory::sizes;
use super::{Given, client_format};
use crate::context::Context;
use crate::context::framebuffers::{Buffer, Role, View};
use crate::format::{BaseFormat, Texel, TexelFormat};
use crate::fragment::ImageSource;
use crate::framebuffer::{Rect, image_of_rows, spare_row};
use crate::geometry::Fate;
use crate::gl::*;
use crate::pixel::{Components, Stretch};
use crate::render::{Clear, Passes, Start};

/// Gives part of a row of an image, by its first pixel, as a buffer of the given format stores it.
type Rows<'a> = &'a (dyn Fn(TexelFormat, [usize; 2], &mut [u8]) + Sync);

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
        let a = self.source(from);
        let b = self.source(to - 1);
        (Self { origin: self.origin + a.min(b) as f32 * self.zoom, len: a.abs_diff(b) + 1, ..self }, a.min(b))
    }
}

impl View {
    /// The buffer that pixels of this kind go to or come from, and for depth with stencil the second one.
    pub(super) fn buffers_for(&self, components: Components) -> GlResult<(Option<&Buffer>, Option<&Buffer>)> {
        let depth = self.depth.as_ref();
        let stencil = self.stencil.as_ref();
        let (buffers, present) = match components {
            Components::Depth => ((depth, None), depth.is_some()),
            Components::Stencil => ((stencil, None), stencil.is_some()),
            Components::DepthStencil => ((depth, stencil), depth.is_some() && stencil.is_some()),
            _ => ((self.colors[0].as_ref(), None), true),
        };
        require(present, invalid_operation("the framebuffer has no such buffer")).map(|()| buffers)
    }
}

pub(super) const NO_READ_BUFFER: GlError = invalid_operation("the read buffer is GL_NONE");
/// A smaller image joins the queue, which costs less than drawing what is in it.
const PIXELS_WORTH_A_FLUSH: usize = 128 * 128;

/// Where an image lands.
struct Landing {
    axes: [Zoomed; 2],
    /// The pixels that it covers and that may be written. Not empty.
    rect: Rect,
}

impl Landing {
    /// The part of the image that shows: how it lands and where it starts, across and up.
    fn visible(&self) -> [(Zoomed, usize); 2] {
        [self.axes[0].cropped(self.rect.x0, self.rect.x1), self.axes[1].cropped(self.rect.y0, self.rect.y1)]
    }

    /// Writes the bits in `mask` straight into a buffer.
    fn write(&self, passes: &mut Passes, buffer: &Buffer, mask: Texel, rows: Rows) -> GlResult {
        let rect = self.rect;
        let [(across, left), _] = self.visible();
        let tap = |x| ([across.source(x); 2], 0);
        let stretch = (across.zoom != 1.0 || across.len != rect.width())
            .then(|| Stretch::new(&(rect.x0..rect.x1).map(tap).collect::<Vec<_>>()));
        let fill = |number: usize, row: &mut [u8]| {
            let start = [left, self.axes[1].source(rect.y0 + number as i32)];
            let Some(stretch) = &stretch else { return rows(buffer.format, start, row) };
            let size = buffer.format.bytes();
            let spare = &mut Vec::new();
            let whole = spare_row(spare, across.len * size);
            rows(buffer.format, start, whole);
            stretch.nearest(size, whole, row);
        };
        buffer.with_canvas(passes, true, |canvas| canvas.write(rect, mask, None, fill))
    }

    fn image(&self, format: TexelFormat, rows: Rows) -> GlResult<ImageSource> {
        let [(across, left), (up, bottom)] = self.visible();
        Ok(ImageSource {
            width: across.len,
            height: up.len,
            format,
            words: image_of_rows([across.len, up.len], format, |y, row| {
                rows(format, [left, bottom + y], row)
            })?,
            origin: [across.origin, up.origin],
            zoom: [across.zoom, up.zoom],
        })
    }
}

impl Context {
    /// For an image whose first pixel is `skipped` from the raster position. `None` if nothing of it shows.
    fn landing(&mut self, skipped: [i32; 2], size: [usize; 2]) -> Option<Landing> {
        let position = self.state.current.raster.position;
        let zoom = self.state.pixel.zoom;
        let axes = [0, 1].map(|i| Zoomed {
            origin: position[i] + skipped[i] as f32 * zoom[i],
            zoom: zoom[i],
            len: size[i],
        });
        let [[x0, x1], [y0, y1]] = axes.map(Zoomed::span);
        let rect = Rect { x0, y0, x1, y1 }.intersect(self.drawable_area());
        (!rect.is_empty()).then_some(Landing { axes, rect })
    }

    /// The buffer that colours can be written straight into, if the fragment stages would do no more.
    fn plain_target(&self, components: Components) -> GlResult<Option<Buffer>> {
        if !components.is_color() || !self.passes_colors_unchanged() {
            return Ok(None);
        }
        Ok(self.view(Role::Draw)?.colors[0].take())
    }

    fn place_image(&mut self, components: Components, landing: &Landing, rows: Rows) -> GlResult {
        if matches!(components, Components::Stencil | Components::DepthStencil) {
            let view = self.view(Role::Draw)?;
            let mask = [self.state.stencil.faces[0].write_mask | !0xff; 4];
            let writes_depth = components == Components::DepthStencil && self.state.depth.write;
            view.stencil
                .iter()
                .try_for_each(|buffer| landing.write(&mut self.drawing.passes, buffer, mask, rows))?;
            return view
                .depth
                .filter(|_| writes_depth)
                .map_or(Ok(()), |buffer| landing.write(&mut self.drawing.passes, &buffer, Clear::ALL, rows));
        }
        let is_large = landing.rect.width() * landing.rect.height() >= PIXELS_WORTH_A_FLUSH;
        if (is_large || !self.drawing.passes.is_open())
            && let Some(buffer) = self.plain_target(components)?
        {
            return landing.write(&mut self.drawing.passes, &buffer, Clear::ALL, rows);
        }
        let layout = &self.drawing.passes.layout;
        let keeps_bytes = layout
            .colors
            .iter()
            .flatten()
            .all(|format| format.is_argb() && self.as_drawn(*format) == format.linear());
        let format = match components {
            Components::Depth => layout.depth.unwrap_or(TexelFormat::DEPTH24),
            _ if keeps_bytes && self.drawing.stages.fragment.is_none() => TexelFormat::RGBA8,
            _ => TexelFormat::RGBA32F,
        };
        self.draw_image(landing.rect, landing.image(format, rows)?)
    }

    /// Whether an image is to be drawn: not at an invalid position, nor while selecting or feeding back.
    fn start_image(&mut self, components: Components, token: GLenum) -> GlResult<bool> {
        self.validate()?;
        self.view(Role::Draw)?.buffers_for(components)?;
        let valid = self.state.current.raster.valid;
        let renders = self.render_mode() == GL_RENDER;
        if valid && !renders {
            self.capture_raster(token);
        }
        Ok(valid && renders && self.fate() == Fate::Drawn)
    }

    pub fn draw_pixels(&mut self, width: GLsizei, height: GLsizei, given: Given) -> GlResult {
        let has_integers =
            client_format(given.0, GL_UNSIGNED_BYTE).is_ok_and(|format| format.components.is_integer());
        let source = require(!has_integers, invalid_operation("integers cannot be drawn as pixels"))
            .and_then(|()| self.source([width, height, 1], false, given));
        self.use_source("glDrawPixels", source, |gl, source| {
            let components = source.placement.format.components;
            let [width, height, _] = source.placement.size;
            let transfer = gl.state.pixel.transfer.clone();
            let draws = gl.start_image(components, GL_DRAW_PIXEL_TOKEN)?;
            let (true, Some(unpacker), Some(landing)) =
                (draws, source.unpacker(&transfer), gl.landing([0; 2], [width, height]))
            else {
                return Ok(());
            };
            gl.place_image(components, &landing, &|format, [x, y], row| unpacker.read(format, [x, y, 0], row))
        })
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
        let buffer = buffer.ok_or(NO_READ_BUFFER)?;
        let rect = Rect::new(x, y, width, height).intersect(view.bounds);
        require(!buffer.format.is_integer(), invalid_operation("integers cannot be copied as pixels"))?;
        if !self.start_image(components, GL_COPY_PIXEL_TOKEN)? || rect.is_empty() {
            return Ok(());
        }
        let Some(landing) = self.landing([rect.x0 - x, rect.y0 - y], [rect.width(), rect.height()]) else {
            return Ok(());
        };
        let transfer = self.state.pixel.transfer.clone();
        let [(across, left), (up, bottom)] = landing.visible();
        let visible =
            Rect::new(rect.x0 + left as i32, rect.y0 + bottom as i32, across.len as i32, up.len as i32);
        let is_move = self.state.pixel.zoom == [1.0; 2]
            && [across.len, up.len] == [landing.rect.width(), landing.rect.height()]
            && transfer.keeps(buffer.format);
        if is_move && let Some(target) = self.plain_target(components)? {
            let passes = &mut self.drawing.passes;
            let from = buffer.canvas(passes, false, Start::AnyThread)?;
            let to = target.canvas(passes, true, Start::AnyThread)?;
            if from.moves_to(&to) {
                passes.queue(&to.claims(true), 0, move || {
                    to.move_pixels(visible, landing.rect);
                    Ok(())
                });
                return Ok(());
            }
        }
        let mut read = |buffer: &Buffer| {
            Ok::<_, GlError>(
                buffer
                    .with_canvas(&mut self.drawing.passes, false, |canvas| canvas.read(visible, None))??,
            )
        };
        let pixels = read(buffer)?;
        let indices = stencil.map(read).transpose()?;
        self.place_image(components, &landing, &|format, [x, y], row| {
            let from = indices.as_ref().filter(|_| format.base == BaseFormat::Stencil).unwrap_or(&pixels);
            let spare = &mut Vec::new();
            let texels = &from.row(y - bottom, across.len, spare)[(x - left) * from.format.bytes()..];
            transfer.copy((texels, from.format), (row, format));
        })
    }
}
