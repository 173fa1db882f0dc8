//! Clears, bitmaps and images, which go through the tiles like any primitive.

use std::sync::Arc;

use super::Context;
use super::draw::push;
use crate::fragment::{DrawState, ImageSource};
use crate::framebuffer::{
    BaseFormat, ColorFormat, DEPTH_MAX, MAX_DRAW_BUFFERS, Rect, pack_color, pack_depth,
};
use crate::gl::*;
use crate::raster::Bitmap;
use crate::render::{Clear, Command, RasterValues};
use crate::shader::varying;

/// Rounds to five, six and five bits, and widens each to eight again.
fn to_565(color: u32) -> u32 {
    let channel = |shift: u32, bits: u32| {
        let level = ((color >> shift & 0xff) * ((1 << bits) - 1) + 127) / 255;
        (level << (8 - bits) | level >> (2 * bits - 8)) << shift
    };
    channel(16, 5) | channel(8, 6) | channel(0, 5)
}

impl Context {
    pub fn clear(&mut self, buffers: GLbitfield) -> GlResult {
        const ALL: GLbitfield =
            GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
        require(buffers & !ALL == 0, invalid_value("mask has a bit that names no buffer"))?;
        self.begin_frame();
        self.adopt_framebuffer()?;
        self.note_clear(buffers);
        let (rect, layout, state) = (self.drawable_area(), &self.drawing.renderer.layout, &self.state);
        if rect.is_empty() || self.render_mode() != GL_RENDER {
            return Ok(());
        }
        // The images of a framebuffer object may be larger than it is.
        let is_all = self.draws_to_window() && rect == Rect::of_size(layout.width, layout.height);
        let mut clear = Clear::default();
        let (color, mask) = (pack_color(state.color.clear), self.color_write_mask());
        for (target, format) in clear.0.iter_mut().zip(layout.colors) {
            if let Some(ColorFormat { base, is_565 }) =
                format.filter(|_| buffers & GL_COLOR_BUFFER_BIT != 0 && mask != 0)
            {
                // Channels that the format lacks count as cleared, so that a clear can be whole.
                let mask = base.store(mask) | if base == BaseFormat::Alpha { 0x00ff_ffff } else { 0 };
                *target = (base.store(if is_565 { to_565(color) } else { color }), mask);
            }
        }
        if buffers & GL_DEPTH_BUFFER_BIT != 0 && layout.has_depth && state.depth.write {
            clear.0[MAX_DRAW_BUFFERS] = (pack_depth(state.depth.clear as f32), u32::MAX);
        }
        let stencil_mask = state.stencil.faces[0].write_mask & 0xff;
        if buffers & GL_STENCIL_BUFFER_BIT != 0 && layout.has_stencil && stencil_mask != 0 {
            clear.0[MAX_DRAW_BUFFERS + 1] = (state.stencil.clear as u32 & 0xff, stencil_mask | !0xff);
        }
        if buffers & GL_ACCUM_BUFFER_BIT != 0 {
            self.clear_accumulation()?;
        }
        self.immediate.close_draw();
        self.drawing.renderer.clear(rect, is_all, clear);
        self.end_command()
    }

    /// Gives the index of the raster position's values in the job.
    #[inline]
    fn send_raster_values(&mut self) -> u32 {
        let (raster, job) = (&self.state.current.raster, &mut self.drawing.renderer.job);
        let (depth, fog) = (raster.position[2] * DEPTH_MAX as f32, [raster.distance, 0.0, 0.0, 1.0]);
        let only_color = self.drawing.fragment.varyings.0 <= 1 << varying::COLOR;
        if !job.raster_values.last().is_some_and(|last| {
            only_color && (last.depth, last.varyings[varying::COLOR]) == (depth, raster.color)
        }) {
            let varyings = std::array::from_fn(|slot| match slot {
                varying::COLOR => raster.color,
                varying::SECONDARY => raster.secondary,
                varying::FOG => fog,
                _ => raster.tex_coords[slot - varying::TEX_COORD],
            });
            job.raster_values.push(RasterValues { depth, varyings });
        }
        job.raster_values.len() as u32 - 1
    }

    /// Queues a bitmap with its lower left corner at `x`, `y`, in the raster position's colour. Call `validate` first.
    pub(super) fn draw_bitmap(&mut self, bitmap: &Arc<Bitmap>, x: i32, y: i32) -> GlResult {
        let rect = Rect::new(x, y, bitmap.width as i32, bitmap.height as i32).intersect(self.drawable_area());
        if rect.is_empty() {
            return Ok(());
        }
        let (state, values) = (self.bind().state, self.send_raster_values());
        if Arc::strong_count(bitmap) == 1 {
            self.drawing.renderer.charge(bitmap.bytes.len());
        }
        let bitmap = push(&mut self.job().resources.bitmaps, bitmap.clone());
        self.job().push(Command::Rectangle { rect, state, values, bitmap: Some((bitmap, [x, y])) });
        self.end_command()
    }

    /// Queues an image that covers `rect`, through every per-fragment stage. Call `validate` first.
    pub(super) fn draw_image(&mut self, rect: Rect, image: ImageSource) -> GlResult {
        let (is_depth, pixels) = (image.is_depth, image.words.len());
        let pipeline = crate::fragment::Pipeline {
            draws_image: true,
            replaces_depth: is_depth,
            ..self.fragment_pipeline()
        };
        let pipeline =
            Arc::new(pipeline.finish(self.drawing.stages.fragment.as_ref().map(|stage| &*stage.executable)));
        self.drawing.renderer.charge(pixels * size_of::<u32>());

        let state = DrawState { pipeline, image: Some(Arc::new(image)), ..self.drawing.draw_state() };
        self.immediate.close_draw();
        let (state, values) = (push(&mut self.job().resources.states, state), self.send_raster_values());
        self.job().push(Command::Rectangle { rect, state, values, bitmap: None });
        self.job().cost += pixels / 64;
        self.end_command()
    }

    /// Whether an image's colours reach the draw buffer unchanged, with no other effect.
    pub(super) fn passes_colors_unchanged(&self) -> bool {
        self.drawing.fragment.plain && self.drawing.fragment.testing == crate::fragment::Testing::None
    }
}
