//! Which window system a display stands for.

use std::ffi::c_void;

use super::*;
use crate::winsys::wayland;
use crate::winsys::x11::{is_display, may_be_xcb_connection};

/// A native display is known by its address. Zero is the default one.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Platform {
    /// The default X display if there is one, and else none.
    Default,
    X11 {
        display: usize,
        screen: Option<usize>,
    },
    Xcb {
        connection: usize,
        screen: Option<usize>,
    },
    Wayland {
        display: usize,
    },
    Surfaceless,
    Device,
}

impl Platform {
    /// For `eglGetDisplay`, which is not told the platform.
    pub fn guess(native: *mut c_void) -> Option<Self> {
        let display = native.expose_provenance();
        Some(match std::env::var("EGL_PLATFORM").as_deref() {
            _ if is_display(native.cast()) => Self::X11 { display, screen: None },
            _ if wayland::is_display(native) => Self::Wayland { display },
            Ok("xcb") if may_be_xcb_connection(native) => Self::Xcb { connection: display, screen: None },
            _ if !native.is_null() => return None,
            Ok("wayland") => Self::Wayland { display },
            Ok("surfaceless" | "device") => Self::Surfaceless,
            _ => Self::Default,
        })
    }

    pub fn named(name: EGLenum, native: *mut c_void) -> EglResult<Self> {
        let display = native.expose_provenance();
        Ok(match name as EGLint {
            EGL_PLATFORM_X11_KHR if native.is_null() || is_display(native.cast()) => {
                Self::X11 { display, screen: None }
            }
            EGL_PLATFORM_XCB_EXT
                if native.is_null() || may_be_xcb_connection(native) && !wayland::is_display(native) =>
            {
                Self::Xcb { connection: display, screen: None }
            }
            EGL_PLATFORM_WAYLAND_KHR if native.is_null() || wayland::is_display(native) => {
                Self::Wayland { display }
            }
            EGL_PLATFORM_SURFACELESS_MESA if native.is_null() => Self::Surfaceless,
            EGL_PLATFORM_DEVICE_EXT if native == devices::DEVICE => Self::Device,
            _ => return Err(EGL_BAD_PARAMETER),
        })
    }

    pub fn set_attribute(&mut self, name: EGLint, value: EGLint) -> EglResult {
        match (self, name) {
            (Self::X11 { screen, .. }, EGL_PLATFORM_X11_SCREEN_KHR)
            | (Self::Xcb { screen, .. }, EGL_PLATFORM_XCB_SCREEN_EXT) => {
                *screen = Some(value.try_into().map_err(|_| EGL_BAD_ATTRIBUTE)?);
                Ok(())
            }
            _ => Err(EGL_BAD_ATTRIBUTE),
        }
    }
}
