//! Displays and their strings.

use std::ffi::{CStr, c_char, c_void};
use std::sync::Arc;

use parking_lot::Mutex;

use super::configs::{Config, display_configs};
use super::contexts::EglContext;
use super::surfaces::EglSurface;
use super::*;
use crate::winsys::x11::{Connection, XVisualInfo, is_display};
use crate::winsys::{find_function, store, wayland};

const CLIENT_EXTENSIONS: &CStr = c"\
    EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration EGL_EXT_device_query \
    EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 \
    EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless \
    EGL_EXT_platform_wayland EGL_KHR_platform_wayland";

const DISPLAY_EXTENSIONS: &CStr = c"\
    EGL_KHR_create_context EGL_KHR_fence_sync EGL_KHR_get_all_proc_addresses EGL_KHR_gl_texture_2D_image \
    EGL_KHR_image_base EGL_KHR_no_config_context EGL_KHR_surfaceless_context EGL_KHR_gl_colorspace";

static DISPLAYS: Mutex<Vec<Arc<EglDisplay>>> = Mutex::new(Vec::new());

#[derive(Clone, Copy, PartialEq)]
enum Platform {
    /// The default X display if there is one, and else none.
    Default,
    /// A display of zero is the default one.
    X11 {
        display: usize,
        screen: Option<usize>,
    },
    /// Likewise.
    Wayland {
        display: usize,
    },
    Surfaceless,
    Device,
}

struct EglDisplay {
    platform: Platform,
    session: Mutex<Option<Arc<Session>>>,
}

/// All that lasts from `eglInitialize` to `eglTerminate`.
pub(super) struct Session {
    /// The connection and the visual for windows.
    pub x11: Option<(Arc<Connection>, XVisualInfo)>,
    pub configs: Vec<Config>,
    pub contexts: Objects<EglContext>,
    pub surfaces: Objects<EglSurface>,
    pub syncs: Objects<()>,
    pub images: Objects<()>,
    /// It is dropped last, after the surfaces that use it.
    pub wayland: Option<wayland::Lease>,
}

impl Platform {
    fn open(self) -> EglResult<Session> {
        let with_visual = |connection: Arc<Connection>, screen: Option<usize>| {
            let visual = *connection.visuals.get(screen.unwrap_or(connection.default_screen))?.first()?;
            Some((connection, visual))
        };
        let x11 = match self {
            Self::Default => {
                Connection::default_display().and_then(|connection| with_visual(connection, None))
            }
            Self::X11 { display, screen } => {
                let connection = match display {
                    0 => Connection::default_display(),
                    _ => Connection::of(std::ptr::with_exposed_provenance_mut(display)),
                };
                Some(
                    connection
                        .and_then(|connection| with_visual(connection, screen))
                        .ok_or(EGL_NOT_INITIALIZED)?,
                )
            }
            Self::Wayland { .. } | Self::Surfaceless | Self::Device => None,
        };
        let wayland = match self {
            Self::Wayland { display } => Some(
                wayland::Lease::new(std::ptr::with_exposed_provenance_mut(display))
                    .ok_or(EGL_NOT_INITIALIZED)?,
            ),
            _ => None,
        };
        Ok(Session {
            configs: display_configs(x11.as_ref().map(|(_, visual)| visual), wayland.is_some()),
            x11,
            wayland,
            contexts: Objects::new(EGL_BAD_CONTEXT),
            surfaces: Objects::new(EGL_BAD_SURFACE),
            syncs: Objects::new(EGL_BAD_PARAMETER),
            images: Objects::new(EGL_BAD_PARAMETER),
        })
    }

    fn display(self) -> EGLDisplay {
        let mut displays = DISPLAYS.lock();
        if !displays.iter().any(|display| display.platform == self) {
            displays.push(Arc::new(EglDisplay { platform: self, session: Mutex::default() }));
        }
        displays.iter().find(|display| display.platform == self).map(handle_of).unwrap_or_default()
    }
}

fn find(handle: EGLDisplay) -> EglResult<Arc<EglDisplay>> {
    DISPLAYS.lock().iter().find(|display| handle_of(display) == handle).cloned().ok_or(EGL_BAD_DISPLAY)
}

pub(super) fn check_display(handle: EGLDisplay) -> EglResult {
    find(handle).map(drop)
}

pub(super) fn session(handle: EGLDisplay) -> EglResult<Arc<Session>> {
    find(handle)?.session.lock().clone().ok_or(EGL_NOT_INITIALIZED)
}

fn platform_display(
    platform: EGLenum,
    native: *mut c_void,
    attributes: &Attributes,
) -> EglResult<EGLDisplay> {
    let display = native.expose_provenance();
    let platform = match (platform as EGLint, &attributes[..]) {
        (EGL_PLATFORM_X11_KHR, _) if !native.is_null() && !is_display(native.cast()) => {
            return Err(EGL_BAD_PARAMETER);
        }
        (EGL_PLATFORM_X11_KHR, []) => Platform::X11 { display, screen: None },
        (EGL_PLATFORM_X11_KHR, &[(EGL_PLATFORM_X11_SCREEN_KHR, screen @ 0..)]) => {
            Platform::X11 { display, screen: Some(screen as usize) }
        }
        (EGL_PLATFORM_WAYLAND_KHR, []) if native.is_null() || wayland::is_display(native) => {
            Platform::Wayland { display }
        }
        (EGL_PLATFORM_SURFACELESS_MESA, []) if native.is_null() => Platform::Surfaceless,
        (EGL_PLATFORM_DEVICE_EXT, []) if native == devices::DEVICE => Platform::Device,
        (
            EGL_PLATFORM_X11_KHR
            | EGL_PLATFORM_WAYLAND_KHR
            | EGL_PLATFORM_SURFACELESS_MESA
            | EGL_PLATFORM_DEVICE_EXT,
            [_, ..],
        ) => {
            return Err(EGL_BAD_ATTRIBUTE);
        }
        _ => return Err(EGL_BAD_PARAMETER),
    };
    Ok(platform.display())
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetDisplay"))]
pub unsafe extern "C" fn eglGetDisplay(native: EGLNativeDisplayType) -> EGLDisplay {
    call(|| {
        let platform = match std::env::var("EGL_PLATFORM").as_deref() {
            _ if is_display(native.cast()) => {
                Platform::X11 { display: native.expose_provenance(), screen: None }
            }
            _ if wayland::is_display(native) => Platform::Wayland { display: native.expose_provenance() },
            // No display matches, which EGL does not count as an error.
            _ if !native.is_null() => return Ok(std::ptr::null_mut()),
            Ok("wayland") => Platform::Wayland { display: 0 },
            Ok("surfaceless" | "device") => Platform::Surfaceless,
            _ => Platform::Default,
        };
        Ok(platform.display())
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetPlatformDisplay"))]
pub unsafe extern "C" fn eglGetPlatformDisplay(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLAttrib,
) -> EGLDisplay {
    call(|| platform_display(platform, native, &wide_attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetPlatformDisplayEXT"))]
pub unsafe extern "C" fn eglGetPlatformDisplayEXT(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLint,
) -> EGLDisplay {
    call(|| platform_display(platform, native, &attributes(list)))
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
        let mut session = display.session.lock();
        // A new X display may have the address of one that was closed.
        let is_closed = |session: &Arc<Session>| {
            session.x11.as_ref().is_some_and(|(connection, _)| !connection.is_open())
        };
        if session.as_ref().is_none_or(is_closed) {
            *session = Some(Arc::new(display.platform.open()?));
        }
        store(major, 1);
        store(minor, 5);
        Ok(())
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglTerminate"))]
pub unsafe extern "C" fn eglTerminate(display: EGLDisplay) -> EGLBoolean {
    attempt(|| find(display).map(|display| *display.session.lock() = None))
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
