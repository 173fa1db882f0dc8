//! All that lasts from `eglInitialize` to `eglTerminate`.

use std::ptr::with_exposed_provenance_mut as pointer;
use std::sync::{Arc, Weak};

use parking_lot::Mutex;

use super::configs::{Config, display_configs};
use super::contexts::EglContext;
use super::platform::Platform;
use super::surfaces::EglSurface;
use super::*;
use crate::framebuffer::{SharedSurface, Surface};
use crate::pass::Pass;
use crate::winsys::wayland;
use crate::winsys::x11::{Connection, XVisualInfo};

/// A screen of an X server.
pub(super) struct X11Screen {
    pub connection: Arc<Connection>,
    /// The true-colour ones, the default one first. There is at least one.
    pub visuals: Vec<XVisualInfo>,
}

impl X11Screen {
    fn new(connection: Option<Arc<Connection>>, number: Option<usize>) -> EglResult<Self> {
        let connection = connection.ok_or(EGL_NOT_INITIALIZED)?;
        let visuals = connection.visuals.get(number.unwrap_or(connection.default_screen));
        let visuals = visuals.filter(|visuals| !visuals.is_empty()).ok_or(EGL_NOT_INITIALIZED)?.clone();
        Ok(Self { connection, visuals })
    }

    fn of(platform: Platform) -> EglResult<Option<Self>> {
        let (connection, screen) = match platform {
            Platform::Default => return Ok(Self::new(Connection::default_display(), None).ok()),
            Platform::X11 { display: 0, screen } | Platform::Xcb { connection: 0, screen } => {
                (Connection::default_display(), screen)
            }
            Platform::X11 { display, screen } => (Connection::of(pointer(display)), screen),
            Platform::Xcb { connection, screen } => (Connection::of_xcb(pointer(connection)), screen),
            Platform::Wayland { .. } | Platform::Surfaceless | Platform::Device => return Ok(None),
        };
        Self::new(connection, screen).map(Some)
    }
}

pub(super) struct Session {
    pub platform: Platform,
    pub x11: Option<X11Screen>,
    pub wayland: Option<wayland::Lease>,
    pub configs: Vec<Config>,
    pub contexts: Objects<EglContext>,
    pub surfaces: Objects<EglSurface>,
    pub syncs: Objects<Arc<Pass>>,
    pub images: Objects<()>,
    /// Of every window and pixmap. One that is current outlives its handle.
    native_surfaces: Mutex<Vec<Weak<Mutex<Surface>>>>,
}

impl Session {
    pub fn open(platform: Platform) -> EglResult<Self> {
        let x11 = X11Screen::of(platform)?;
        let wayland = match platform {
            Platform::Wayland { display } => {
                Some(wayland::Lease::new(pointer(display)).ok_or(EGL_NOT_INITIALIZED)?)
            }
            _ => None,
        };
        Ok(Self {
            platform,
            configs: display_configs(x11.as_ref().map_or(&[], |x11| &x11.visuals), wayland.is_some()),
            x11,
            wayland,
            contexts: Objects::new(EGL_BAD_CONTEXT),
            surfaces: Objects::new(EGL_BAD_SURFACE),
            syncs: Objects::new(EGL_BAD_PARAMETER),
            images: Objects::new(EGL_BAD_PARAMETER),
            native_surfaces: Mutex::default(),
        })
    }

    /// Whether the program has closed its X display. A new one may then have the same address.
    pub fn is_stale(&self) -> bool {
        self.x11.as_ref().is_some_and(|x11| !x11.connection.is_open())
    }

    pub fn note_native_surface(&self, surface: &SharedSurface) {
        let mut known = self.native_surfaces.lock();
        known.retain(|surface| surface.strong_count() > 0);
        known.push(Arc::downgrade(surface));
    }
}

impl Drop for Session {
    /// Only Xlib tells when the program disconnects. On any other connection, this is the last chance to give
    /// back the buffers of surfaces that are still current.
    fn drop(&mut self) {
        self.surfaces.items.get_mut().clear();
        let connection = self.x11.as_ref().map(|x11| &x11.connection);
        if connection.is_some_and(|connection| connection.has_display()) {
            return;
        }
        for surface in self.native_surfaces.get_mut().iter().filter_map(Weak::upgrade) {
            surface.lock().leave_screen();
        }
        connection.inspect(|connection| connection.close());
    }
}
