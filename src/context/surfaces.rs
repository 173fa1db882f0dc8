//! The window system's drawables: attaching them, swapping them and following their size.

use std::collections::VecDeque;
use std::sync::Arc;

use super::{Context, Dirty};
use crate::framebuffer::{Rect, SharedSurface};
use crate::gl::*;
use crate::pass::{Claims, Pass};

/// Asking for a window's size is a round trip, so within a frame, viewports that recur or move must not.
const KNOWN_VIEWPORTS: usize = 16;
const QUESTIONS_A_FRAME: u32 = 2;

/// How far a frame has got with finding out its window's size.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Sizing {
    /// Nothing has been drawn since the program last had a chance to hear of a resize.
    BetweenFrames,
    /// There is no sign of a resize, so the frame has begun on the size as last heard.
    Assumed,
    /// The question is on its way, while the program goes on.
    Asked,
    #[default]
    Known,
}

#[derive(Default)]
pub(super) struct SurfaceWatch {
    was_attached: bool,
    sizing: Sizing,
    /// The viewports that were set since the size last changed.
    viewports: VecDeque<[i32; 4]>,
    questions: u32,
    /// A viewport since the last frame hints at a resize.
    suspects_resize: bool,
}

impl Context {
    /// Draws what is queued for the old surfaces, but does not show it.
    pub fn attach_surfaces(&mut self, draw: Option<SharedSurface>, read: Option<SharedSurface>) {
        self.drawing.passes.finish();
        self.drawing.passes.aim(Default::default(), Default::default());
        self.draw_surface = draw;
        self.read_surface = read;
        self.surface_watch.viewports.clear();
        self.follow_surfaces(false);
        self.await_frame();
        self.touch(Dirty::ALL);
        let Some(surface) = self.draw_surface.clone() else { return };
        let first_time = !std::mem::replace(&mut self.surface_watch.was_attached, true);
        if first_time {
            let surface = surface.lock();
            let whole = [0, 0, surface.width as i32, surface.height as i32];
            self.state.viewport.rect = whole;
            self.state.scissor.rect = whole;
            self.select_window_buffers(surface.format.double_buffered);
        }
    }

    /// `glFlush`: lets all that is queued go on by itself, and starts to show the front buffer.
    pub fn flush(&mut self) -> GlResult {
        if self.diagnostics.is_some() {
            self.finish_drawing()?;
        }
        self.drawing.passes.flush();
        if self.is_sharing() {
            // Another context cannot tell which bytes of an untracked buffer these jobs read.
            self.drawing.passes.finish_jobs();
        }
        self.follow_surfaces(false);
        let Some(surface) = self.draw_surface.clone() else { return Ok(()) };
        self.end_frame(&surface, false);
        if self.draws_to_window() || surface.lock().has_unshown_front() {
            self.await_frame();
        }
        surface.lock().flush();
        Ok(())
    }

    /// `glFinish`: also waits until the screen has the picture.
    pub fn finish(&mut self) -> GlResult {
        self.finish_drawing()?;
        self.flush()?;
        self.complete_commands()
    }

    /// Returns when every command so far has had its whole effect. It does not end a frame.
    pub(super) fn complete_commands(&mut self) -> GlResult {
        self.finish_drawing()?;
        if let Some(mut surface) = self.draw_surface.as_ref().map(|surface| surface.lock()) {
            surface.show_front();
            surface.wait();
        }
        Ok(())
    }

    /// A pass that is done once every command so far has had its whole effect.
    pub fn fence(&mut self) -> Arc<Pass> {
        let fence = self.drawing.passes.fence(&Claims::default(), || {});
        if self.draw_surface.as_ref().is_some_and(|surface| surface.lock().owes_screen()) {
            self.complete_commands().unwrap_or_else(|error| self.report(error, "a fence", &[]));
        }
        fence
    }

    /// Makes later commands follow a fence, with no wait.
    pub fn follow_fence(&mut self, fence: &Arc<Pass>) {
        self.drawing.passes.follow(fence);
    }

    /// Gives whether there was the memory for it. See [`crate::framebuffer::Surface::swap`].
    pub fn swap_buffers(&mut self, surface: &SharedSurface, damage: &[Rect]) -> bool {
        let drawn = self.finish_drawing();
        self.follow_surfaces(false);
        self.end_frame(surface, true);
        let swapped = drawn.and_then(|()| Ok(surface.lock().swap(damage)?));
        self.await_frame();
        swapped.map_err(|error| self.report(error, "SwapBuffers", &[])).is_ok()
    }

    /// The age of the draw surface's back buffer. A resize would void it, so this settles the frame's size.
    pub fn back_buffer_age(&mut self) -> u32 {
        self.begin_sized_frame();
        self.follow_surfaces(false);
        let Some(mut surface) = self.draw_surface.as_ref().map(|surface| surface.lock()) else { return 0 };
        surface.hold_size();
        surface.back_age()
    }

    /// Makes the next [`Self::begin_frame`] count, if there is a window to ask about.
    fn await_frame(&mut self) {
        if self.surfaces().any(|surface| surface.lock().can_resize()) {
            self.surface_watch.sizing = Sizing::BetweenFrames;
            self.surface_watch.questions = 0;
        }
    }

    /// Each command that draws calls this, or one of the next two, before it looks at the framebuffer.
    #[inline]
    pub fn begin_frame(&mut self) {
        self.size_frame(Sizing::Asked);
    }

    /// For a command that can draw beyond the viewport.
    #[inline]
    pub fn begin_sized_frame(&mut self) {
        self.size_frame(Sizing::Known);
    }

    /// Some programs clear and then sleep, and an answer would wake them.
    #[inline]
    pub(super) fn begin_cleared_frame(&mut self) {
        self.size_frame(if self.state.scissor.enabled { Sizing::Known } else { Sizing::Assumed });
    }

    #[inline]
    fn size_frame(&mut self, wanted: Sizing) {
        if self.surface_watch.sizing < wanted {
            self.advance_sizing(wanted);
        }
    }

    fn advance_sizing(&mut self, wanted: Sizing) {
        let holding = self.draw_surface.as_ref().filter(|surface| surface.lock().can_hold_size());
        if let Some(surface) = holding {
            // Drawing to a framebuffer object leaves the program free to resize its window first.
            if self.draws_to_window() {
                surface.lock().hold_size();
                self.surface_watch.sizing = Sizing::Known;
                self.follow_surfaces(false);
            }
            return;
        }
        let asks = self.surface_watch.sizing == Sizing::BetweenFrames
            && (std::mem::take(&mut self.surface_watch.suspects_resize)
                || self.viewport_overhangs()
                || !self.surfaces().all(|surface| surface.lock().is_quiet()));
        self.surface_watch.sizing = if asks { Sizing::Known } else { wanted };
        for surface in self.surfaces().filter(|_| !asks) {
            match wanted {
                Sizing::Asked => surface.lock().ask_ahead(),
                Sizing::Known => surface.lock().wait(),
                _ => {}
            }
        }
        self.follow_surfaces(asks);
    }

    /// Each once.
    fn surfaces(&self) -> impl Iterator<Item = SharedSurface> + use<> {
        let is_drawn = |read: &_| self.draw_surface.as_ref().is_some_and(|draw| Arc::ptr_eq(draw, read));
        [self.draw_surface.clone(), self.read_surface.clone().filter(|read| !is_drawn(read))]
            .into_iter()
            .flatten()
    }

    fn window_size(&self) -> Option<[i32; 2]> {
        let surface = self.draw_surface.as_ref()?.lock();
        Some([surface.width as i32, surface.height as i32])
    }

    /// The program may have set it before the window manager granted the size.
    fn viewport_overhangs(&self) -> bool {
        let [.., width, height] = self.state.viewport.rect;
        self.draws_to_window() && self.window_size().is_some_and(|size| width > size[0] || height > size[1])
    }

    /// Gives the surfaces the size of their windows: as last heard, or as it is now if `ask`.
    pub fn follow_surfaces(&mut self, ask: bool) {
        for surface in self.surfaces() {
            let Some([width, height]) = surface.lock().new_size(ask) else { continue };
            if let Err(error) =
                self.finish_drawing().and_then(|()| Ok(surface.lock().resize(width, height)?))
            {
                self.report(error, "resizing the window", &[]);
            }
            self.surface_watch.viewports.clear();
            self.touch(Dirty::ALL);
        }
    }

    /// A viewport is how a program answers a resize, so even within a frame the window may have a new size.
    pub(super) fn viewport_was_set(&mut self) {
        let Some([width, height]) = self.window_size() else { return };
        let viewport = self.state.viewport.rect;
        let overhangs = self.viewport_overhangs();
        let watch = &mut self.surface_watch;
        let is_new = !watch.viewports.contains(&viewport);
        if viewport == [0, 0, width, height] || !(is_new || overhangs) {
            return;
        }
        if is_new {
            watch.viewports.truncate(KNOWN_VIEWPORTS - 1);
            watch.viewports.push_front(viewport);
        }
        if watch.sizing == Sizing::BetweenFrames {
            watch.suspects_resize = true;
            return;
        }
        watch.questions = watch.questions.saturating_add(1);
        if watch.questions <= QUESTIONS_A_FRAME || (is_new && viewport[..2] == [0, 0]) {
            self.follow_surfaces(true);
        }
    }
}
