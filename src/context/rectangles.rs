//! Bitmaps and images, which go through the tiles like any primitive.

use std::sync::Arc;

use super::Context;
use super::draw::push;
use crate::fragment::state::FragmentState;
use crate::fragment::{DrawState, ImageSource, Shading, Testing, Varyings};
use crate::framebuffer::Rect;
use crate::geometry::Fate;
use crate::gl::*;
use crate::raster::Bitmap;
use crate::render::{Command, RasterValues};
use crate::shader::varying;

impl Context {
    /// Gives the index of the raster position's values in the job.
    #[inline]
    fn send_raster_values(&mut self) -> u32 {
        let depth_scale = self.drawing.passes.layout.depth_scale();
        let raster = &self.state.current.raster;
        let job = &mut self.drawing.passes.job;
        let depth = raster.position[2] * depth_scale;
        let fog = [raster.distance, 0.0, 0.0, 1.0];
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
        if rect.is_empty() || self.fate() != Fate::Drawn {
            return Ok(());
        }
        let state = self.bind().state;
        let values = self.send_raster_values();
        if Arc::strong_count(bitmap) == 1 {
            self.drawing.passes.charge(bitmap.bytes.len());
        }
        let bitmap = push(&mut self.job().resources.bitmaps, bitmap.clone());
        self.job().push(Command::Rectangle { rect, state, values, bitmap: Some((bitmap, [x, y])) });
        self.end_command()
    }

    /// Queues an image that covers `rect`, through every per-fragment stage.
    pub(super) fn draw_image(&mut self, rect: Rect, image: ImageSource) -> GlResult {
        self.validate()?;
        let plan = self.plan_for(FragmentState { image: Some(image.format), ..self.fragment_state() });
        let pixels = image.words.len();
        let sampled = self.sampled_for(&plan);
        let state = DrawState { image: Some(Arc::new(image)), ..self.drawing.draw_state(plan, sampled) };
        let state = self.drawing.push_state(state);
        let values = self.send_raster_values();
        self.admit_fragments();
        self.job().push(Command::Rectangle { rect, state, values, bitmap: None });
        self.job().cost += pixels / 64;
        self.end_command()
    }

    /// Whether an image's colours reach the draw buffer unchanged, with no other effect.
    pub(super) fn passes_colors_unchanged(&self) -> bool {
        matches!(self.drawing.plan.shading, Shading::Direct) && self.drawing.plan.testing == Testing::None
    }
}
