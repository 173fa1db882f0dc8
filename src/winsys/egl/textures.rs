//! Pbuffers as textures, and textures as images.

use super::display::session;
use super::surfaces::{EglSurface, Kind};
use super::*;
use crate::gl::{GL_RGB, GL_RGBA, GLuint};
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

/// No extension on offer reads an image, so it needs no hold on the texture.
fn create_image(
    display: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    attributes: &Attributes,
) -> EglResult<EGLImage> {
    let session = session(display)?;
    let context = session.contexts.get_unless_null(context)?;
    let is_known =
        |attribute: &_| matches!(attribute, (EGL_IMAGE_PRESERVED, 0 | 1) | (EGL_GL_TEXTURE_LEVEL, 0..));
    require(target as EGLint == EGL_GL_TEXTURE_2D && attributes.iter().all(is_known), EGL_BAD_PARAMETER)?;
    let is_texture = context.ok_or(EGL_BAD_CONTEXT)?.cell.lend(|gl| gl.is_texture(buffer.addr() as GLuint));
    require(is_texture.map_err(|_| EGL_BAD_ACCESS)?, EGL_BAD_PARAMETER)?;
    Ok(session.images.add(()))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreateImage"))]
pub unsafe extern "C" fn eglCreateImage(
    display: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    list: *const EGLAttrib,
) -> EGLImage {
    call(|| create_image(display, context, target, buffer, &wide_attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreateImageKHR"))]
pub unsafe extern "C" fn eglCreateImageKHR(
    display: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    list: *const EGLint,
) -> EGLImage {
    call(|| create_image(display, context, target, buffer, &attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglDestroyImage"))]
pub unsafe extern "C" fn eglDestroyImage(display: EGLDisplay, image: EGLImage) -> EGLBoolean {
    attempt(|| session(display)?.images.remove(image))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglDestroyImageKHR"))]
pub unsafe extern "C" fn eglDestroyImageKHR(display: EGLDisplay, image: EGLImage) -> EGLBoolean {
    attempt(|| session(display)?.images.remove(image))
}
