//! Fences, which any thread can wait for.

use std::time::Duration;

use super::contexts::current;
use super::display::session;
use super::*;
use crate::context::Context;
use crate::winsys::binding;

fn create(display: EGLDisplay, kind: EGLenum, mut attributes: impl Attributes) -> EglResult<EGLSync> {
    let session = session(display)?;
    require(kind as EGLint == EGL_SYNC_FENCE, EGL_BAD_PARAMETER)?;
    require(attributes.next().is_none(), EGL_BAD_ATTRIBUTE)?;
    require(current().is_some_and(|current| current.display == display), EGL_BAD_MATCH)?;
    Ok(session.syncs.add(binding::with_context(Context::fence).ok_or(EGL_BAD_MATCH)?))
}

fn attribute(display: EGLDisplay, sync: EGLSync, name: EGLint) -> EglResult<EGLint> {
    let fence = session(display)?.syncs.get(sync)?;
    match name {
        EGL_SYNC_TYPE => Ok(EGL_SYNC_FENCE),
        EGL_SYNC_STATUS => Ok(if fence.poll() { EGL_SIGNALED } else { EGL_UNSIGNALED }),
        EGL_SYNC_CONDITION => Ok(EGL_SYNC_PRIOR_COMMANDS_COMPLETE),
        _ => Err(EGL_BAD_ATTRIBUTE),
    }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreateSync"))]
pub unsafe extern "C" fn eglCreateSync(
    display: EGLDisplay,
    kind: EGLenum,
    list: *const EGLAttrib,
) -> EGLSync {
    call(|| create(display, kind, wide_attributes(list)))
}

/// The extension names another error for an unknown kind.
#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreateSyncKHR"))]
pub unsafe extern "C" fn eglCreateSyncKHR(
    display: EGLDisplay,
    kind: EGLenum,
    list: *const EGLint,
) -> EGLSync {
    let rename = |error| if error == EGL_BAD_PARAMETER { EGL_BAD_ATTRIBUTE } else { error };
    call(|| create(display, kind, attributes(list)).map_err(rename))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglDestroySync"))]
pub unsafe extern "C" fn eglDestroySync(display: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    attempt(|| session(display)?.syncs.remove(sync))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglDestroySyncKHR"))]
pub unsafe extern "C" fn eglDestroySyncKHR(display: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    attempt(|| session(display)?.syncs.remove(sync))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglClientWaitSync"))]
pub unsafe extern "C" fn eglClientWaitSync(
    display: EGLDisplay,
    sync: EGLSync,
    _flags: EGLint,
    timeout: EGLTime,
) -> EGLint {
    call(|| {
        let is_signalled = session(display)?.syncs.get(sync)?.wait_at_most(Duration::from_nanos(timeout));
        Ok(if is_signalled { EGL_CONDITION_SATISFIED } else { EGL_TIMEOUT_EXPIRED })
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglClientWaitSyncKHR"))]
pub unsafe extern "C" fn eglClientWaitSyncKHR(
    display: EGLDisplay,
    sync: EGLSync,
    flags: EGLint,
    timeout: EGLTime,
) -> EGLint {
    // SAFETY: the contract is the same.
    unsafe { eglClientWaitSync(display, sync, flags, timeout) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglWaitSync"))]
pub unsafe extern "C" fn eglWaitSync(display: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLBoolean {
    attempt(|| {
        let fence = session(display)?.syncs.get(sync)?;
        require(current().is_some(), EGL_BAD_MATCH)?;
        require(flags == 0, EGL_BAD_PARAMETER)?;
        binding::with_context(|gl| gl.follow_fence(&fence)).ok_or(EGL_BAD_MATCH)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetSyncAttrib"))]
pub unsafe extern "C" fn eglGetSyncAttrib(
    display: EGLDisplay,
    sync: EGLSync,
    name: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    attempt(|| output(value, attribute(display, sync, name)? as EGLAttrib))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetSyncAttribKHR"))]
pub unsafe extern "C" fn eglGetSyncAttribKHR(
    display: EGLDisplay,
    sync: EGLSync,
    name: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    attempt(|| output(value, attribute(display, sync, name)?))
}
