//! What the `FERROGL_*` diagnostics watch while a frame is drawn, and do when it ends.

mod empty_frame;
mod pictures;
mod warnings;

use std::cell::OnceCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use empty_frame::Evidence;
use rustc_hash::FxHashSet;

use super::{Context, Dirty};
use crate::format::pack_color;
use crate::fragment::Overdraw;
use crate::framebuffer::{ColorBuffer, Rect, SharedSurface};
use crate::geometry::Fate;
use crate::gl::*;
use crate::host::{View, end_process, say, settings};
use crate::render::Statistics;
use crate::simd::Vec4;
pub(super) use empty_frame::Cause;

/// Frames are numbered from one, across all contexts.
static FRAMES_ENDED: AtomicU64 = AtomicU64::new(0);

/// A context has this only if some diagnostic needs it.
pub(super) struct Diagnostics {
    started: Instant,
    evidence: Evidence,
    overdraw: OnceCell<Option<Arc<Overdraw>>>,
    /// The window's latest clear colour.
    background: u32,
    /// Why the last frame was empty, if it was.
    last_cause: Option<Cause>,
    warned: FxHashSet<String>,
}

impl Diagnostics {
    pub fn if_wanted() -> Option<Box<Self>> {
        let asked = settings();
        let wanted =
            asked.explain || asked.statistics || !asked.saved_frames.is_empty() || asked.exit_after.is_some();
        wanted.then(|| {
            Box::new(Self {
                started: Instant::now(),
                evidence: Evidence::default(),
                overdraw: OnceCell::new(),
                background: 0,
                last_cause: None,
                warned: FxHashSet::default(),
            })
        })
    }
}

fn is_saved(frame: u64) -> bool {
    settings().saved_frames.iter().any(|range| range.contains(&frame))
}

fn describe(Statistics { primitives, fragments }: &Statistics) -> String {
    format!(
        "primitives: {} in, {} clipped, {} culled, {} rasterised; \
         fragments: {} in, {} discarded, {} failed stencil, {} failed depth, {} passed, {} coloured",
        primitives.assembled,
        primitives.outside.iter().sum::<u64>(),
        primitives.culled,
        primitives.binned,
        fragments.covered,
        fragments.discarded,
        fragments.failed_stencil,
        fragments.failed_depth,
        fragments.passed,
        fragments.colored,
    )
}

impl Context {
    /// Whether the pipeline must count what goes through each stage.
    pub(super) fn wants_counts(&self) -> bool {
        self.diagnostics.is_some() && (settings().explain || settings().statistics)
    }

    /// Where fragments are counted by pixel, if this frame's overdraw is to be saved.
    pub(super) fn overdraw_map(&self) -> Option<Arc<Overdraw>> {
        let diagnostics = self.diagnostics.as_ref().filter(|_| self.draws_to_window())?;
        let layout = &self.drawing.passes.layout;
        let wanted =
            settings().saved_views.contains(&View::Overdraw) && is_saved(FRAMES_ENDED.load(Relaxed) + 1);
        let create = || wanted.then(|| Overdraw::new(layout.width, layout.height).ok().map(Arc::new))?;
        diagnostics.overdraw.get_or_init(create).clone()
    }

    #[inline]
    fn gather(&mut self, note: impl FnOnce(&mut Evidence)) {
        if let Some(diagnostics) = &mut self.diagnostics {
            note(&mut diagnostics.evidence);
        }
    }

    pub(super) fn note_invalid_raster_position(&mut self) {
        self.gather(|evidence| evidence.invalid_raster_position = true);
    }

    #[inline]
    pub(super) fn note_clear(&mut self, color: Option<Vec4>, names_depth: bool) {
        if self.diagnostics.is_none() || !self.draws_to_window() {
            return;
        }
        let layout = self.drawing.passes.layout;
        let state = &self.state;
        let is_whole = self.drawable_area() == Rect::of_size(layout.width, layout.height);
        let clears_color = color.filter(|_| !state.color.write_masks[0][..3].contains(&false));
        let Some(diagnostics) = &mut self.diagnostics else { return };
        diagnostics.evidence.note_clear(clears_color.is_some() && is_whole, names_depth, state.depth.write);
        if let Some(color) = clears_color {
            diagnostics.background = pack_color(color);
        }
        // The next draw must be noted too, though its state may be the same.
        self.touch(Dirty::TEXTURES);
    }

    #[cold]
    pub(super) fn note_hindrance(&mut self, cause: Cause) {
        self.gather(|evidence| evidence.hindrance = Some(cause));
    }

    /// Called for the first draw in each state.
    #[cold]
    pub(super) fn note_draw(&mut self) {
        if self.render_mode() != GL_RENDER {
            return;
        }
        let state = &self.state;
        let layout = self.drawing.passes.layout;
        let drawing = &self.drawing;
        let [x, y, width, height] = state.viewport.rect;
        let whole = Rect::of_size(layout.width, layout.height);
        let lighting = &state.lighting;
        let has_no_light =
            lighting.enabled && !drawing.has_shaders() && !lighting.lights.iter().any(|light| light.enabled);
        let draw = empty_frame::Draw {
            to_window: self.draws_to_window(),
            has_color_buffer: layout.colors.iter().any(Option::is_some),
            writes_color: !drawing.plan.writers.is_empty(),
            has_no_light,
            misses_viewport: whole.intersect(Rect::new(x, y, width, height)).is_empty(),
            scissored: self.drawable_area() != whole,
            culls: state.polygon.cull_enabled,
            clip_enabled: state.transform.clip_enabled,
        };
        self.gather(|evidence| evidence.note_draw(draw));
        match self.fate() {
            Fate::Skipped => self.note_hindrance(Cause::Condition),
            Fate::Discarded => self.note_hindrance(Cause::RasterizerDiscard),
            Fate::Drawn if self.lacks_uniform_buffer() => self.note_hindrance(Cause::NoUniformBuffer),
            Fate::Drawn => {}
        }
        if settings().explain {
            self.warn_of_state();
        }
    }

    /// Call when all is drawn, before it is shown. A single-buffered frame ends only if it did something.
    #[inline]
    pub(super) fn end_frame(&mut self, surface: &SharedSurface, is_swap: bool) {
        if self.diagnostics.is_some() {
            self.diagnose_frame(surface, is_swap);
        }
    }

    #[cold]
    fn diagnose_frame(&mut self, surface: &SharedSurface, is_swap: bool) {
        let (Some(diagnostics), mut surface, asked) = (&mut self.diagnostics, surface.lock(), settings())
        else {
            return;
        };
        let buffer = if surface.format.double_buffered { ColorBuffer::Back } else { ColorBuffer::Front };
        let ends = match buffer {
            ColorBuffer::Back => is_swap,
            ColorBuffer::Front => surface.has_unshown_front() || diagnostics.evidence.has_draws(),
        };
        if !ends {
            return;
        }
        let frame = FRAMES_ENDED.fetch_add(1, Relaxed) + 1;
        let statistics = std::mem::take(&mut self.drawing.passes.statistics);
        let overdraw = diagnostics.overdraw.take();
        if asked.statistics {
            let milliseconds = diagnostics.started.elapsed().as_secs_f64() * 1e3;
            say(&format!("frame {frame}: {milliseconds:.2} ms; {}", describe(&statistics)));
        }
        diagnostics.evidence.invalid_raster_position |= !self.state.current.raster.valid;
        if asked.explain
            && let Ok(colors) = surface.colors(buffer)
        {
            let is_empty = empty_frame::shows_nothing(&colors, diagnostics.background);
            let cause = is_empty.then(|| diagnostics.evidence.cause(&statistics));
            if let Some(cause) = cause.filter(|_| cause != diagnostics.last_cause) {
                say(&format!("frame {frame} shows nothing: {cause}"));
            }
            diagnostics.last_cause = cause;
        }
        if is_saved(frame) {
            pictures::save(frame, &mut surface, buffer, overdraw.flatten().as_deref());
        }
        if asked.exit_after == Some(frame) {
            end_process();
        }
        diagnostics.evidence.start_frame();
        diagnostics.started = Instant::now();
        self.dirty |= Dirty::PIPELINE;
    }
}
