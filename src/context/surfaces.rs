//! The window system's drawables: attaching them, swapping them and following their size.

use std::collections::VecDeque;
use std::sync::Arc;

use super::{Context, Dirty};
use crate::framebuffer::SharedSurface;
use crate::gl::*;

/// Asking for a window's size is a round trip, so viewports that come every frame, or move, must not.
const KNOWN_VIEWPORTS: usize = 16;
const QUESTIONS_A_FRAME: u32 = 2;

#[derive(Default)]
pub(super) struct SurfaceWatch {
    was_attached: bool,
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

    /// `glFlush` and `glFinish`: draws all that is queued and shows the front buffer.
    pub fn flush(&mut self) -> GlResult {
        self.finish_drawing()?;
        if let Some(surface) = self.draw_surface.clone() {
            self.end_frame(&surface, false);
            surface.lock().show_front();
        }
        self.follow_surfaces(false);
        Ok(())
    }

    pub fn swap_buffers(&mut self, surface: &SharedSurface) {
        let drawn = self.finish_drawing();
        self.end_frame(surface, true);
        if let Err(error) = drawn.and_then(|()| Ok(surface.lock().swap()?)) {
            self.report(error, "SwapBuffers", &[]);
        }
        self.surface_watch.questions = 0;
        self.follow_surfaces(false);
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

    /// A new viewport is how a program answers a resize, so the window may have a new size.
    pub(super) fn viewport_changed(&mut self) {
        let Some(surface) = &self.draw_surface else { return };
        let size = Some(surface.lock()).map(|surface| [surface.width as i32, surface.height as i32]);
        let ([width, height], viewport) = (size.unwrap_or_default(), self.state.viewport.rect);
        let watch = &mut self.surface_watch;
        if viewport == [0, 0, width, height] || watch.viewports.contains(&viewport) {
            return;
        }
        watch.viewports.truncate(KNOWN_VIEWPORTS - 1);
        watch.viewports.push_front(viewport);
        watch.questions = watch.questions.saturating_add(1);
        if watch.questions <= QUESTIONS_A_FRAME || viewport[..2] == [0, 0] {
            self.follow_surfaces(true);
        }
    }
}
