//! Showing a frame.

use super::configs::MAX_SWAP_INTERVAL;
use super::contexts::current;
use super::display::session;
use super::surfaces::Kind;
use super::*;
use crate::context::Context;
use crate::framebuffer::Rect;
use crate::winsys::{binding, items};

/// Each rectangle is x, y, width and height, from the lower left corner.
fn read_damage(rectangles: *const EGLint, count: EGLint) -> EglResult<Vec<Rect>> {
    require(count == 0 || count > 0 && !rectangles.is_null(), EGL_BAD_PARAMETER)?;
    let given = items(rectangles.cast::<[EGLint; 4]>()).take(count as usize);
    Ok(given.map(|[x, y, width, height]| Rect::new(x, y, width, height)).collect())
}

fn swap(display: EGLDisplay, surface: EGLSurface, rectangles: *const EGLint, count: EGLint) -> EglResult {
    let target = session(display)?.surfaces.get(surface)?;
    target.require_drawn_to()?;
    let damage = read_damage(rectangles, count)?;
    if target.kind == Kind::Pbuffer {
        binding::with_context(Context::flush);
        target.surface.lock().end_unswapped_frame();
        return Ok(());
    }
    let had_memory = binding::swap(&target.surface, &damage);
    let is_gone = matches!(target.kind, Kind::Window(_)) && target.surface.lock().is_gone();
    require(!is_gone, EGL_BAD_NATIVE_WINDOW)?;
    require(had_memory, EGL_BAD_ALLOC)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglSwapBuffers"))]
pub unsafe extern "C" fn eglSwapBuffers(display: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    attempt_waiting(|| swap(display, surface, std::ptr::null(), 0))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglSwapBuffersWithDamageKHR"))]
pub unsafe extern "C" fn eglSwapBuffersWithDamageKHR(
    display: EGLDisplay,
    surface: EGLSurface,
    rectangles: *const EGLint,
    count: EGLint,
) -> EGLBoolean {
    attempt_waiting(|| swap(display, surface, rectangles, count))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglSwapBuffersWithDamageEXT"))]
pub unsafe extern "C" fn eglSwapBuffersWithDamageEXT(
    display: EGLDisplay,
    surface: EGLSurface,
    rectangles: *const EGLint,
    count: EGLint,
) -> EGLBoolean {
    attempt_waiting(|| swap(display, surface, rectangles, count))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglSwapInterval"))]
pub unsafe extern "C" fn eglSwapInterval(display: EGLDisplay, interval: EGLint) -> EGLBoolean {
    attempt(|| {
        session(display)?;
        let draw = current().ok_or(EGL_BAD_CONTEXT)?.draw.ok_or(EGL_BAD_SURFACE)?;
        draw.surface.lock().set_swap_interval(interval.clamp(0, MAX_SWAP_INTERVAL) as u32);
        Ok(())
    })
}
