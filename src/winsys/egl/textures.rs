//! Pbuffers as textures.

use super::display::session;
use super::surfaces::{EglSurface, Kind};
use super::*;
use crate::gl::{GL_RGB, GL_RGBA};
use crate::winsys::binding;

impl EglSurface {
    /// Copies a bound pbuffer to its texture.
    pub fn update_texture(&self) -> EglResult {
        let Some(name) = *self.texture.lock() else { return Ok(()) };
        let format =
            if self.attribute(EGL_TEXTURE_FORMAT) == Some(EGL_TEXTURE_RGBA) { GL_RGBA } else { GL_RGB };
        let copied = binding::with_context(|gl| gl.copy_surface_to_texture(&self.surface, name, format));
        copied.unwrap_or(Ok(())).map_err(|_| EGL_BAD_ALLOC)
    }
}

fn texture_pbuffer(display: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EglResult<Arc<EglSurface>> {
    let surface = session(display)?.surfaces.get(surface)?;
    require(surface.kind == Kind::Pbuffer, EGL_BAD_SURFACE)?;
    require(surface.attribute(EGL_TEXTURE_FORMAT) != Some(EGL_NO_TEXTURE), EGL_BAD_MATCH)?;
    require(buffer == EGL_BACK_BUFFER, EGL_BAD_PARAMETER)?;
    Ok(surface)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglBindTexImage"))]
pub unsafe extern "C" fn eglBindTexImage(
    display: EGLDisplay,
    surface: EGLSurface,
    buffer: EGLint,
) -> EGLBoolean {
    attempt(|| {
        let surface = texture_pbuffer(display, surface, buffer)?;
        require(surface.texture.lock().is_none(), EGL_BAD_ACCESS)?;
        *surface.texture.lock() = binding::with_context(|gl| gl.bound_2d_texture());
        surface.update_texture()
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglReleaseTexImage"))]
pub unsafe extern "C" fn eglReleaseTexImage(
    display: EGLDisplay,
    surface: EGLSurface,
    buffer: EGLint,
) -> EGLBoolean {
    attempt(|| texture_pbuffer(display, surface, buffer).map(|surface| *surface.texture.lock() = None))
}
