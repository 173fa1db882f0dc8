//! `glReadPixels` (OpenGL 2.1 §4.3.2).

use super::memory::sizes;
use super::rectangles::NO_READ_BUFFER;
use super::{Given, client_format, pairs};
use crate::context::Context;
use crate::context::framebuffers::Role;
use crate::feature::Feature;
use crate::framebuffer::{Canvas, Pixels, Rect};
use crate::gl::*;
use crate::host::{BoundedOut, ClientPtr, OutOfMemory};
use crate::pixel::{Components, Packer, Placement, Transfer};
use crate::pool::in_bands;

struct Reading {
    pixels: Canvas,
    stencil: Option<Canvas>,
    /// The part of what was asked for that the framebuffer has, and how far it is from that's lower left corner.
    rect: Rect,
    skipped: [usize; 2],
    placement: Placement,
    transfer: Transfer,
    clamps: bool,
}

impl Reading {
    fn pack(&self, bytes: &mut [u8]) -> Result<(), OutOfMemory> {
        if !self.rect.is_empty() {
            let indices = self.stencil.as_ref().map(|stencil| stencil.read(self.rect, None)).transpose()?;
            let bytes = &mut bytes[self.placement.row_start(0, self.skipped[1])..];
            self.pixels
                .with_pixels(self.rect, None, |pixels| self.pack_rows(pixels, indices.as_ref(), bytes));
        }
        Ok(())
    }

    fn pack_rows(&self, pixels: &Pixels, indices: Option<&Pixels>, bytes: &mut [u8]) {
        let Self { rect, placement, transfer, .. } = self;
        let packer = Packer { placement, transfer, sums_luminance: true, clamps: self.clamps };
        let write = |number: usize, row: &mut [u8], [first, second]: &mut [Vec<u32>; 2]| {
            let texels = (pixels.row(number, rect.width(), first), pixels.format);
            let indices = indices.map_or(&[][..], |indices| indices.row(number, rect.width(), second));
            packer.write(row, self.skipped[0], texels, indices);
        };
        // A row length shorter than the width makes rows overlap, so they must go in order.
        if rect.height() == 1 || placement.row_start(0, placement.size[1]) < placement.span.len() {
            let spares = &mut Default::default();
            return (0..rect.height())
                .for_each(|y| write(y, &mut bytes[placement.row_start(0, y)..], spares));
        }
        let mut rows: Vec<_> = bytes.chunks_mut(placement.row_stride).take(rect.height()).collect();
        in_bands(&mut rows, rect.width(), |first, rows| {
            let spares = &mut Default::default();
            (first..).zip(rows).for_each(|(number, row)| write(number, row, spares));
        });
    }
}

impl Context {
    pub fn read_pixels(
        &mut self,
        x: GLint,
        y: GLint,
        [width, height]: [GLsizei; 2],
        format: GLenum,
        kind: GLenum,
        out: BoundedOut,
    ) -> GlResult {
        let size = sizes([width, height, 1])?;
        let asked = [format, pairs::desktop_type(kind)];
        if self.has(Feature::PairedPixelFormats) {
            pairs::check_names(Given(format, kind, ClientPtr::NULL))?;
            let [buffer, ..] = self.view(Role::Read)?.colors;
            pairs::check_reading(buffer.ok_or(NO_READ_BUFFER)?.internal_format(), asked)?;
        }
        let format = client_format(asked[0], asked[1])?;
        require(
            format.components != Components::ColorIndex,
            invalid_operation("the framebuffer holds no colour indices"),
        )?;
        let view = self.read_view()?;
        let (buffer, stencil) = view.buffers_for(format.components)?;
        let buffer = buffer.ok_or(NO_READ_BUFFER)?;
        let rect = Rect::new(x, y, width, height).intersect(view.bounds);
        require(
            buffer.format.is_integer() == format.components.is_integer(),
            invalid_operation("integers are read as integers, and nothing else is"),
        )?;
        let start = self.reading_start();
        let reading = Reading {
            placement: self.pack_placement(format, size, false)?,
            pixels: buffer.canvas(&mut self.drawing.passes, false, start)?,
            stencil: stencil
                .map(|buffer| buffer.canvas(&mut self.drawing.passes, false, start))
                .transpose()?,
            rect,
            skipped: [rect.x0.abs_diff(x) as usize, rect.y0.abs_diff(y) as usize],
            transfer: self.state.pixel.transfer.clone(),
            clamps: buffer.format.base.is_color() && self.state.color.read_clamping.applies([buffer.format]),
        };
        let mut claims = reading.pixels.claims(false);
        reading.stencil.iter().for_each(|stencil| stencil.claim(false, &mut claims));
        self.pack(out, reading.placement.span.clone(), format.element.bytes(), claims, move |bytes| {
            reading.pack(bytes)
        })
    }
}
