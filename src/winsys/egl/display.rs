//! Displays and their strings.

use std::ffi::{CStr, c_char, c_void};
use std::sync::Arc;

use parking_lot::Mutex;

use super::platform::Platform;
use super::session::Session;
use super::*;
use crate::winsys::{find_function, store};

const CLIENT_EXTENSIONS: &CStr = c"\
    EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration EGL_EXT_device_query \
    EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 \
    EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless \
    EGL_EXT_platform_wayland EGL_KHR_platform_wayland EGL_EXT_platform_xcb EGL_KHR_display_reference";

const DISPLAY_EXTENSIONS: &CStr = c"\
    EGL_KHR_create_context EGL_KHR_fence_sync EGL_KHR_get_all_proc_addresses EGL_KHR_gl_texture_2D_image \
    EGL_KHR_image_base EGL_KHR_no_config_context EGL_KHR_surfaceless_context EGL_KHR_gl_colorspace \
    EGL_EXT_buffer_age EGL_EXT_create_context_robustness EGL_EXT_swap_buffers_with_damage \
    EGL_KHR_swap_buffers_with_damage";

static DISPLAYS: Mutex<Vec<Arc<EglDisplay>>> = Mutex::new(Vec::new());

struct EglDisplay {
    platform: Platform,
    /// It ends only when each `eglInitialize` has had its `eglTerminate`.
    counts_users: bool,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    session: Option<Arc<Session>>,
    user_count: usize,
}

/// The same arguments always give the same display.
fn display_for(platform: Platform, counts_users: bool) -> EGLDisplay {
    let mut displays = DISPLAYS.lock();
    let known = displays.iter().find(|it| it.platform == platform && it.counts_users == counts_users);
    known.map(handle_of).unwrap_or_else(|| {
        let new = Arc::new(EglDisplay { platform, counts_users, state: Mutex::default() });
        displays.push(new.clone());
        handle_of(&new)
    })
}

fn find(handle: EGLDisplay) -> EglResult<Arc<EglDisplay>> {
    DISPLAYS.lock().iter().find(|display| handle_of(display) == handle).cloned().ok_or(EGL_BAD_DISPLAY)
}

pub(super) fn check_display(handle: EGLDisplay) -> EglResult {
    find(handle).map(drop)
}

pub(super) fn session(handle: EGLDisplay) -> EglResult<Arc<Session>> {
    find(handle)?.state.lock().session.clone().ok_or(EGL_NOT_INITIALIZED)
}

fn platform_display(
    name: EGLenum,
    native: *mut c_void,
    attributes: impl Attributes,
) -> EglResult<EGLDisplay> {
    let mut platform = Platform::named(name, native)?;
    let mut counts_users = false;
    for (name, value) in attributes {
        match (name, value) {
            (EGL_TRACK_REFERENCES_KHR, EGL_FALSE | EGL_TRUE) => counts_users = value == EGL_TRUE,
            _ => platform.set_attribute(name, value)?,
        }
    }
    Ok(display_for(platform, counts_users))
}

fn display_attribute(handle: EGLDisplay, name: EGLint) -> EglResult<EGLAttrib> {
    session(handle)?;
    match name {
        EGL_DEVICE_EXT => Ok(devices::DEVICE.addr() as EGLAttrib),
        EGL_TRACK_REFERENCES_KHR => Ok(find(handle)?.counts_users.into()),
        _ => Err(EGL_BAD_ATTRIBUTE),
    }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetDisplay"))]
pub unsafe extern "C" fn eglGetDisplay(native: EGLNativeDisplayType) -> EGLDisplay {
    // If no display matches, EGL does not count that as an error.
    call(|| Ok(Platform::guess(native).map(|platform| display_for(platform, false)).unwrap_or_default()))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetPlatformDisplay"))]
pub unsafe extern "C" fn eglGetPlatformDisplay(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLAttrib,
) -> EGLDisplay {
    call(|| platform_display(platform, native, wide_attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetPlatformDisplayEXT"))]
pub unsafe extern "C" fn eglGetPlatformDisplayEXT(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLint,
) -> EGLDisplay {
    call(|| platform_display(platform, native, attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglInitialize"))]
pub unsafe extern "C" fn eglInitialize(
    display: EGLDisplay,
    major: *mut EGLint,
    minor: *mut EGLint,
) -> EGLBoolean {
    attempt(|| {
        let display = find(display)?;
        let mut state = display.state.lock();
        if state.session.as_ref().is_none_or(|session| session.is_stale()) {
            *state = State { session: Some(Arc::new(Session::open(display.platform)?)), user_count: 0 };
        }
        state.user_count = if display.counts_users { state.user_count + 1 } else { 1 };
        store(major, 1);
        store(minor, 5);
        Ok(())
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglTerminate"))]
pub unsafe extern "C" fn eglTerminate(display: EGLDisplay) -> EGLBoolean {
    attempt(|| {
        let display = find(display)?;
        let mut state = display.state.lock();
        state.user_count = state.user_count.saturating_sub(1);
        if state.user_count == 0 {
            state.session = None;
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglQueryDisplayAttribEXT"))]
pub unsafe extern "C" fn eglQueryDisplayAttribEXT(
    display: EGLDisplay,
    name: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    attempt(|| output(value, display_attribute(display, name)?))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglQueryDisplayAttribKHR"))]
pub unsafe extern "C" fn eglQueryDisplayAttribKHR(
    display: EGLDisplay,
    name: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    attempt(|| output(value, display_attribute(display, name)?))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglQueryString"))]
pub unsafe extern "C" fn eglQueryString(display: EGLDisplay, name: EGLint) -> *const c_char {
    call(|| {
        if !display.is_null() || !matches!(name, EGL_VERSION | EGL_EXTENSIONS) {
            session(display)?;
        }
        let text = match name {
            EGL_EXTENSIONS if display.is_null() => CLIENT_EXTENSIONS,
            EGL_EXTENSIONS => DISPLAY_EXTENSIONS,
            EGL_VERSION => c"1.5",
            EGL_VENDOR => c"ferrogl",
            EGL_CLIENT_APIS => c"OpenGL OpenGL_ES",
            _ => return Err(EGL_BAD_PARAMETER),
        };
        Ok(text.as_ptr())
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetProcAddress"))]
pub unsafe extern "C" fn eglGetProcAddress(name: *const c_char) -> __eglMustCastToProperFunctionPointerType {
    call(|| Ok(find_function(name)))
}
