//! Clears, bitmaps and images, which go through the tiles like any primitive.

use std::sync::Arc;

use super::Context;
use super::draw::push;
use crate::format::{Storage, Texel, TexelFormat, pack_color, with_565_precision};
use crate::fragment::state::FragmentState;
use crate::fragment::{DrawState, ImageSource, Shading, Testing, Varyings};
use crate::framebuffer::{MAX_DRAW_BUFFERS, Rect};
use crate::gl::*;
use crate::raster::Bitmap;
use crate::render::{Clear, Command, RasterValues};
use crate::shader::varying;
use crate::simd::Vec4;

fn cleared_color(format: TexelFormat, color: Vec4) -> Texel {
    match format.storage {
        Storage::Rgb565 => [with_565_precision(pack_color(color)), 0, 0, 0],
        Storage::Unorm8 if format.is_argb() => [pack_color(color) | format.set_bits(), 0, 0, 0],
        _ => format.encoding().pack(color),
    }
}

/// Rounds as the rasteriser does, so that a cleared depth equals the same depth drawn.
fn cleared_depth(format: TexelFormat, depth: f32) -> Texel {
    let word = if format.storage == Storage::Float {
        format.pack_depth(depth.into())
    } else {
        libm::rintf(depth * format.depth_scale()) as u32
    };
    [word, 0, 0, 0]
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
        let clears_color = buffers & GL_COLOR_BUFFER_BIT != 0 && state.color.write_mask.contains(&true);
        for (target, format) in clear.0.iter_mut().zip(layout.colors) {
            if let Some(format) = format.filter(|_| clears_color) {
                *target = (
                    cleared_color(self.as_drawn(format), state.color.clear),
                    format.encoding().write_mask(state.color.write_mask),
                );
            }
        }
        if let Some(format) = layout.depth.filter(|_| buffers & GL_DEPTH_BUFFER_BIT != 0 && state.depth.write)
        {
            clear.0[MAX_DRAW_BUFFERS] = (cleared_depth(format, state.depth.clear as f32), Clear::ALL);
        }
        let stencil_mask = state.stencil.faces[0].write_mask & 0xff;
        if buffers & GL_STENCIL_BUFFER_BIT != 0 && layout.has_stencil && stencil_mask != 0 {
            clear.0[MAX_DRAW_BUFFERS + 1] =
                ([state.stencil.clear as u32 & 0xff, 0, 0, 0], [stencil_mask | !0xff; 4]);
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
        let depth_scale = self.drawing.renderer.layout.depth_scale();
        let (raster, job) = (&self.state.current.raster, &mut self.drawing.renderer.job);
        let (depth, fog) = (raster.position[2] * depth_scale, [raster.distance, 0.0, 0.0, 1.0]);
        let only_color = self.drawing.plan.varyings.0 <= Varyings::COLOR.0;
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

    /// Queues an image that covers `rect`, through every per-fragment stage.
    pub(super) fn draw_image(&mut self, rect: Rect, image: ImageSource) -> GlResult {
        // Reading the image may have let go of the textures.
        self.validate()?;
        let (plan, pixels) = (
            self.plan_for(FragmentState { image: Some(image.format), ..self.fragment_state() }),
            image.words.len(),
        );
        self.drawing.renderer.charge(pixels * size_of::<u32>());
        let sampled = self.sampled_for(&plan);
        let state = DrawState { image: Some(Arc::new(image)), ..self.drawing.draw_state(plan, sampled) };
        self.immediate.close_draw();
        let (state, values) = (push(&mut self.job().resources.states, state), self.send_raster_values());
        self.job().push(Command::Rectangle { rect, state, values, bitmap: None });
        self.job().cost += pixels / 64;
        self.end_command()
    }

    /// Whether an image's colours reach the draw buffer unchanged, with no other effect.
    pub(super) fn passes_colors_unchanged(&self) -> bool {
        matches!(self.drawing.plan.shading, Shading::Direct) && self.drawing.plan.testing == Testing::None
    }
}
