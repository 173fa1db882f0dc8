//! `glBitmap` and the polygon stipple (OpenGL 2.1 §3.7, §3.5.2).

use std::sync::Arc;

use super::{Given, PixelSource};
use crate::context::state::PolygonStipple;
use crate::context::{Context, Dirty};
use crate::format::TexelFormat;
use crate::gl::*;
use crate::host::{BoundedOut, ClientPtr, try_zeroed};
use crate::pass::Claims;
use crate::pixel::{Format, Packer, Transfer};
use crate::raster::Bitmap;

impl Context {
    fn unpack_bitmap(
        &mut self,
        [width, height]: [GLsizei; 2],
        bits: ClientPtr,
    ) -> GlResult<Option<Arc<Bitmap>>> {
        let source: PixelSource =
            self.source([width, height, 1], false, Given(GL_COLOR_INDEX, GL_BITMAP, bits))?;
        let Some(unpacker) = source.unpacker(&self.state.pixel.transfer) else { return Ok(None) };
        let [width, height, _] = source.placement.size;
        // The spare bytes let every row be read as a whole word.
        let mut bytes = try_zeroed(width.div_ceil(8) * height + 8)?;
        bytes
            .chunks_exact_mut(width.div_ceil(8))
            .take(height)
            .enumerate()
            .for_each(|(y, row)| unpacker.read_bits(y, row));
        Ok(Some(Arc::new(Bitmap { width, height, bytes })))
    }

    pub fn bitmap(
        &mut self,
        size: [GLsizei; 2],
        origin: [f32; 2],
        step: [f32; 2],
        bits: ClientPtr,
    ) -> GlResult {
        let bitmap = self.unpack_bitmap(size, bits);
        self.run_or_record("glBitmap", move |gl| {
            let bitmap = bitmap.as_ref().map_err(|error| *error)?;
            gl.validate()?;
            let [x, y, ..] = gl.state.current.raster.position;
            match bitmap {
                _ if !gl.state.current.raster.valid => return Ok(()),
                _ if gl.render_mode() != GL_RENDER => gl.capture_raster(GL_BITMAP_TOKEN),
                // A position that should be whole often comes out of the transform a hair too low.
                Some(bitmap) => gl.draw_bitmap(
                    bitmap,
                    libm::floorf(x - origin[0] + 1e-4) as i32,
                    libm::floorf(y - origin[1] + 1e-4) as i32,
                )?,
                None => {}
            }
            gl.state.current.raster.position[..2].copy_from_slice(&[x + step[0], y + step[1]]);
            Ok(())
        })
    }

    pub fn polygon_stipple(&mut self, bits: ClientPtr) -> GlResult {
        let bitmap = self.unpack_bitmap([32; 2], bits);
        self.run_or_record("glPolygonStipple", move |gl| {
            let Some(bitmap) = bitmap.as_ref().map_err(|error| *error)? else { return Ok(()) };
            let rows = std::array::from_fn(|y| u32::from_le_bytes(bitmap.bytes.as_chunks().0[y]));
            gl.set(Dirty::PIPELINE, |state| &mut state.polygon_stipple, PolygonStipple(rows))
        })
    }

    pub fn get_polygon_stipple(&mut self, out: BoundedOut) -> GlResult {
        let placement = self.pack_placement(Format::BITMAP, [32, 32, 1], false)?;
        let rows = self.state.polygon_stipple.0;
        self.pack(out, placement.span.clone(), 1, Claims::default(), move |bytes| {
            let packer = Packer {
                placement: &placement,
                transfer: &Transfer::default(),
                sums_luminance: false,
                clamps: false,
            };
            for (y, row) in rows.into_iter().enumerate() {
                packer.write(
                    &mut bytes[placement.row_start(0, y)..],
                    0,
                    (&std::array::from_fn::<_, 32, _>(|x| (row >> x & 1) as u8), TexelFormat::STENCIL8),
                    &[],
                );
            }
            Ok(())
        })
    }
}
