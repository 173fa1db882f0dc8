//! Making, binding and asking about contexts.

use std::cell::Cell;
use std::sync::Arc;

use super::context_attributes::{grant, read_request};
use super::display::{check_display, session};
use super::surfaces::{Claim, EglSurface};
use super::*;
use crate::context::{Context, Profile};
use crate::framebuffer::SharedSurface;
use crate::winsys::binding::{self, Binding, ContextCell};
use crate::winsys::x11::Connection;

thread_local! {
    static BOUND_API: Cell<Option<EGLint>> = const { Cell::new(None) };
}

pub(super) struct EglContext {
    pub cell: ContextCell,
    /// Zero for a context without one.
    config_id: EGLint,
    major_version: EGLint,
    api: EGLint,
}

#[derive(Clone)]
pub(super) struct Current {
    pub display: EGLDisplay,
    context: Arc<EglContext>,
    pub draw: Option<Arc<EglSurface>>,
    read: Option<Arc<EglSurface>>,
    /// Keep other threads from making the two surfaces current.
    _claims: [Option<Arc<Claim>>; 2],
}

impl Binding for Current {
    fn cell(&self) -> &ContextCell {
        &self.context.cell
    }

    fn connection(&self) -> Option<&Connection> {
        self.draw.as_ref()?.connection.as_deref()
    }
}

pub(super) fn current() -> Option<Current> {
    binding::current()
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglBindAPI"))]
pub unsafe extern "C" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    let is_known = matches!(api as EGLint, EGL_OPENGL_API | EGL_OPENGL_ES_API);
    attempt(|| require(is_known, EGL_BAD_PARAMETER).map(|()| BOUND_API.set(Some(api as EGLint))))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglQueryAPI"))]
pub unsafe extern "C" fn eglQueryAPI() -> EGLenum {
    call(|| Ok(BOUND_API.get().unwrap_or(EGL_OPENGL_ES_API) as EGLenum))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreateContext"))]
pub unsafe extern "C" fn eglCreateContext(
    display: EGLDisplay,
    config: EGLConfig,
    share: EGLContext,
    list: *const EGLint,
) -> EGLContext {
    call(|| {
        let session = session(display)?;
        let config_id = if config.is_null() { 0 } else { session.config(config)?.id };
        let share = session.contexts.get_unless_null(share)?;
        let wanted = read_request(list, BOUND_API.get())?;
        let kind = grant(wanted)?;
        require(share.as_ref().is_none_or(|share| share.cell.can_share_with(kind)), EGL_BAD_MATCH)?;
        let cell = ContextCell::new(share.as_ref().map(|share| &share.cell), kind);
        let api = if kind.profile == Profile::Es { EGL_OPENGL_ES_API } else { EGL_OPENGL_API };
        Ok(session.contexts.add(EglContext { cell, config_id, major_version: wanted.version[0], api }))
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglDestroyContext"))]
pub unsafe extern "C" fn eglDestroyContext(display: EGLDisplay, context: EGLContext) -> EGLBoolean {
    attempt(|| session(display)?.contexts.remove(context))
}

/// Binds `new`, or nothing, after settling what was drawn with the old binding.
fn switch(new: Option<Current>) -> EglResult {
    let old = current();
    if let Some(old) = &old {
        binding::with_context(Context::flush);
        old.draw.iter().try_for_each(|surface| surface.update_texture())?;
    }
    let Some(new) = new else {
        old.inspect(|_| binding::release());
        return Ok(());
    };
    let [draw, read] = [&new.draw, &new.read].map(|surface| surface.as_ref().map(|it| it.surface.clone()));
    draw.iter().chain(&read).for_each(|surface| _ = surface.lock().new_size(true));

    binding::bind(new, draw, read).map_err(|_| EGL_BAD_ACCESS)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglMakeCurrent"))]
pub unsafe extern "C" fn eglMakeCurrent(
    display: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    context: EGLContext,
) -> EGLBoolean {
    attempt(|| {
        if context.is_null() && draw.is_null() && read.is_null() {
            return check_display(display).and_then(|()| switch(None));
        }
        let session = session(display)?;
        require(!context.is_null() && draw.is_null() == read.is_null(), EGL_BAD_MATCH)?;
        let context = session.contexts.get(context)?;
        let draw = session.surfaces.get_unless_null(draw)?;
        let read = session.surfaces.get_unless_null(read)?;
        let claim = |surface: &Option<Arc<EglSurface>>| surface.as_ref().map(|it| it.claim()).transpose();
        let new = Current { display, context, _claims: [claim(&draw)?, claim(&read)?], draw, read };
        let handles = |it: &Current| {
            (handle_of(&it.context), it.draw.as_ref().map(handle_of), it.read.as_ref().map(handle_of))
        };
        if current().as_ref().map(handles) == Some(handles(&new)) { Ok(()) } else { switch(Some(new)) }
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglReleaseThread"))]
pub unsafe extern "C" fn eglReleaseThread() -> EGLBoolean {
    BOUND_API.set(None);
    attempt(|| switch(None))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglQueryContext"))]
pub unsafe extern "C" fn eglQueryContext(
    display: EGLDisplay,
    context: EGLContext,
    name: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    attempt(|| {
        let context = session(display)?.contexts.get(context)?;
        let surface = current().filter(|_| context.cell.is_current()).and_then(|current| current.draw);
        let found = match name {
            EGL_CONFIG_ID => context.config_id,
            EGL_CONTEXT_CLIENT_TYPE => context.api,
            EGL_CONTEXT_CLIENT_VERSION => context.major_version,
            EGL_RENDER_BUFFER => surface.map_or(EGL_NONE, |surface| surface.render_buffer()),
            _ => return Err(EGL_BAD_ATTRIBUTE),
        };
        output(value, found)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetCurrentContext"))]
pub unsafe extern "C" fn eglGetCurrentContext() -> EGLContext {
    call(|| Ok(current().map(|current| handle_of(&current.context)).unwrap_or_default()))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetCurrentDisplay"))]
pub unsafe extern "C" fn eglGetCurrentDisplay() -> EGLDisplay {
    call(|| Ok(current().map(|current| current.display).unwrap_or_default()))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetCurrentSurface"))]
pub unsafe extern "C" fn eglGetCurrentSurface(which: EGLint) -> EGLSurface {
    call(|| {
        require(matches!(which, EGL_DRAW | EGL_READ), EGL_BAD_PARAMETER)?;
        let surface =
            current().and_then(|current| if which == EGL_DRAW { current.draw } else { current.read });
        Ok(surface.as_ref().map(handle_of).unwrap_or_default())
    })
}

fn wait(how: fn(&SharedSurface)) -> EglResult {
    current().and_then(|current| current.draw).inspect(|draw| how(&draw.surface));
    Ok(())
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglWaitClient"))]
pub unsafe extern "C" fn eglWaitClient() -> EGLBoolean {
    attempt_waiting(|| wait(binding::wait_for_gl))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglWaitGL"))]
pub unsafe extern "C" fn eglWaitGL() -> EGLBoolean {
    attempt_waiting(|| wait(binding::wait_for_gl))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglWaitNative"))]
pub unsafe extern "C" fn eglWaitNative(engine: EGLint) -> EGLBoolean {
    attempt_waiting(|| {
        require(engine == EGL_CORE_NATIVE_ENGINE, EGL_BAD_PARAMETER)
            .and_then(|()| wait(binding::wait_for_window_system))
    })
}
