//! The window system's drawables: attaching them, swapping them and following their size.

use std::collections::VecDeque;
use std::sync::Arc;

use super::{Context, Dirty};
use crate::framebuffer::SharedSurface;
use crate::gl::*;

/// Asking for a window's size is a round trip, so within a frame, viewports that recur or move must not.
const KNOWN_VIEWPORTS: usize = 16;
const QUESTIONS_A_FRAME: u32 = 2;

#[derive(Default)]
pub(super) struct SurfaceWatch {
    was_attached: bool,
    /// Nothing has been drawn since the program last had a chance to hear of a resize.
    is_between_frames: bool,
    /// The viewports that were set since the size last changed.
    viewports: VecDeque<[i32; 4]>,
    questions: u32,
}

impl Context {
    /// Draws what is queued for the old surfaces, but does not show it.
    pub fn attach_surfaces(&mut self, draw: Option<SharedSurface>, read: Option<SharedSurface>) {
        let _ = self.finish_drawing();
        (self.draw_surface, self.read_surface) = (draw, read);
        self.surface_watch.viewports.clear();
        self.follow_surfaces(false);
        self.await_frame();
        self.touch(Dirty::ALL);
        let Some(surface) = self.draw_surface.clone() else { return };
        let first_time = !std::mem::replace(&mut self.surface_watch.was_attached, true);
        if first_time {
            let surface = surface.lock();
            let whole = [0, 0, surface.width as i32, surface.height as i32];
            (self.state.viewport.rect, self.state.scissor.rect) = (whole, whole);
            self.select_window_buffers(surface.format.double_buffered);
        }
    }

    /// `glFlush`: draws all that is queued, and starts to show the front buffer.
    pub fn flush(&mut self) -> GlResult {
        self.finish_drawing()?;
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
        self.flush().and_then(|()| self.complete_commands())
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

    pub fn swap_buffers(&mut self, surface: &SharedSurface) {
        let drawn = self.finish_drawing();
        self.end_frame(surface, true);
        if let Err(error) = drawn.and_then(|()| Ok(surface.lock().swap()?)) {
            self.report(error, "SwapBuffers", &[]);
        }
        self.await_frame();
    }

    /// Makes the next [`Self::begin_frame`] count, if there is a window to ask about.
    fn await_frame(&mut self) {
        if self.draw_surface.iter().chain(&self.read_surface).any(|surface| surface.lock().can_resize()) {
            (self.surface_watch.is_between_frames, self.surface_watch.questions) = (true, 0);
        }
    }

    /// Each command that draws calls this before it looks at the framebuffer. The first call of a frame
    /// asks for the window's size, and the answer also proves that the last picture has been taken.
    #[inline]
    pub fn begin_frame(&mut self) {
        if self.surface_watch.is_between_frames {
            self.surface_watch.is_between_frames = false;
            self.follow_surfaces(true);
        }
    }

    /// Gives the surfaces the size of their windows: as last heard, or as it is now if `ask`.
    pub fn follow_surfaces(&mut self, ask: bool) {
        let is_drawn = |read: &_| self.draw_surface.as_ref().is_some_and(|draw| Arc::ptr_eq(draw, read));
        let surfaces = [self.draw_surface.clone(), self.read_surface.clone().filter(|read| !is_drawn(read))];
        for surface in surfaces.iter().flatten() {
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
        let is_due = !self.surface_watch.is_between_frames;
        let Some(surface) = self.draw_surface.as_ref().filter(|_| is_due) else { return };
        let size = Some(surface.lock()).map(|surface| [surface.width as i32, surface.height as i32]);
        let ([width, height], viewport) = (size.unwrap_or_default(), self.state.viewport.rect);
        // The program may have set it before the window manager granted the size.
        let overhangs = (viewport[2] > width || viewport[3] > height) && self.draws_to_window();
        let watch = &mut self.surface_watch;
        let is_new = !watch.viewports.contains(&viewport);
        if viewport == [0, 0, width, height] || !(is_new || overhangs) {
            return;
        }
        if is_new {
            watch.viewports.truncate(KNOWN_VIEWPORTS - 1);
            watch.viewports.push_front(viewport);
        }
        watch.questions = watch.questions.saturating_add(1);
        if watch.questions <= QUESTIONS_A_FRAME || (is_new && viewport[..2] == [0, 0]) {
            self.follow_surfaces(true);
        }
    }
}
