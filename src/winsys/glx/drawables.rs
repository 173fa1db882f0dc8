//! Windows, pixmaps and pbuffers.

use std::ffi::{c_int, c_uint, c_ulong};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::configs::Config;
use super::contexts::current;
use super::display::{Bad, Call, GlxDisplay, request};
use super::*;
use crate::context::Context;
use crate::framebuffer::{MAX_SIZE, SharedSurface, Surface};
use crate::winsys::x11::{Display, Geometry, XVisualInfo, new_surface};
use crate::winsys::{after_waiting, binding, guard, pairs, store};

const MAX_SWAP_INTERVAL: u32 = 1000;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// An X window that was made current as it is, in the way of GLX 1.2.
    BareWindow,
    Window,
    Pixmap,
    Pbuffer {
        largest: bool,
    },
}

pub struct Drawable {
    id: XID,
    /// The X window or pixmap, if there is one.
    native: XID,
    kind: Kind,
    config: Arc<Config>,
    pub surface: SharedSurface,
    /// What queries give. It starts at 1, but only one that the program sets paces the swaps.
    swap_interval: AtomicU32,
    event_mask: AtomicU32,
}

impl Drawable {
    fn is_window(&self) -> bool {
        matches!(self.kind, Kind::BareWindow | Kind::Window)
    }

    fn is_named(&self, id: XID) -> bool {
        self.id == id || (self.native == id && self.is_window())
    }

    fn set_swap_interval(&self, refreshes: u32) {
        let refreshes = refreshes.min(MAX_SWAP_INTERVAL);
        self.swap_interval.store(refreshes, Relaxed);
        self.surface.lock().set_swap_interval(refreshes);
    }

    /// Only the thread that draws to it may ask.
    fn back_buffer_age(&self) -> Result<u32, Bad> {
        let [draw, _] = current().and_then(|current| current.drawables).ok_or(Bad::Drawable)?;
        let is_drawn_to = std::ptr::eq(&*draw, self);
        is_drawn_to.then(|| binding::with_context(Context::back_buffer_age)).flatten().ok_or(Bad::Drawable)
    }
}

impl GlxDisplay {
    fn listed(&self, test: impl Fn(&Drawable) -> bool) -> Option<Arc<Drawable>> {
        self.drawables.lock().iter().rfind(|drawable| test(drawable)).cloned()
    }

    /// A destroyed drawable can still be named by the thread that has it current.
    fn drawable(&self, id: XID) -> Option<Arc<Drawable>> {
        let here = current().filter(|current| std::ptr::eq(&*current.display, self));
        let bound = || here?.drawables?.into_iter().find(|drawable| drawable.is_named(id));
        let made_elsewhere =
            || self.search_server(|other| other.listed(|it| it.id == id && it.kind != Kind::BareWindow));
        self.listed(|drawable| drawable.is_named(id)).or_else(bound).or_else(made_elsewhere)
    }

    fn add(
        &self,
        kind: Kind,
        native: XID,
        config: Arc<Config>,
        surface: Option<SharedSurface>,
    ) -> Result<Arc<Drawable>, Bad> {
        let id = if kind == Kind::BareWindow {
            native
        } else {
            self.connection.new_id().ok_or(Bad::Alloc)?.into()
        };
        let (surface, swap_interval, event_mask) = (surface.ok_or(Bad::Alloc)?, 1.into(), 0.into());
        let drawable = Arc::new(Drawable { id, native, kind, config, surface, swap_interval, event_mask });
        self.drawables.lock().push(drawable.clone());
        Ok(drawable)
    }

    fn remove(&self, drawable: &Arc<Drawable>) -> Option<Arc<Drawable>> {
        self.drawables.lock().extract_if(.., |other| Arc::ptr_eq(other, drawable)).next()
    }

    fn add_native(
        &self,
        kind: Kind,
        native: XID,
        geometry: Geometry,
        config: Arc<Config>,
    ) -> Result<Arc<Drawable>, Bad> {
        // Nothing tells us when a window is destroyed, so each new one clears the dead away.
        let others = self.drawables.lock().clone();
        for other in others.iter().filter(|other| other.is_window()) {
            let is_replaced = other.native == native && other.kind == Kind::BareWindow;
            if is_replaced || self.connection.geometry(other.native).is_none() {
                self.remove(other);
            }
        }
        let mut format = config.format;
        format.double_buffered &= kind != Kind::Pixmap;
        self.add(
            kind,
            native,
            config.clone(),
            new_surface(&self.connection, native, geometry, &config.visual, format),
        )
    }

    /// The drawable that `id` names, knowing its present size. A bare window takes the context's config.
    pub fn drawable_to_bind(&self, id: XID, config: &Arc<Config>) -> Result<Arc<Drawable>, Bad> {
        let suits =
            |known: &Arc<Drawable>| known.kind != Kind::BareWindow || known.config.format == config.format;
        let Some(known) = self.drawable(id).filter(suits) else {
            let geometry = self.connection.geometry(id).ok_or(Bad::Drawable)?;
            return self.add_native(Kind::BareWindow, id, geometry, config.clone());
        };
        if known.is_window() {
            known.surface.lock().new_size(true);
        }
        Ok(known)
    }

    fn create_pixmap(&self, config: Arc<Config>, pixmap: XID) -> Result<GLXPixmap, Bad> {
        let geometry = self.connection.geometry(pixmap).ok_or(Bad::XPixmap)?;
        if !self.connection.visuals[config.visual.screen as usize]
            .iter()
            .any(|visual| visual.depth == geometry.depth.into())
        {
            return Err(Bad::Match);
        }
        Ok(self.add_native(Kind::Pixmap, pixmap, geometry, config)?.id)
    }

    pub fn create_pbuffer(
        &self,
        config: GLXFBConfig,
        mut size: [usize; 2],
        attributes: *const c_int,
    ) -> Result<GLXPbuffer, Bad> {
        let (config, mut largest) = (self.config(config)?, false);
        for (name, value) in pairs(attributes, 0) {
            match name {
                GLX_PBUFFER_WIDTH => size[0] = value.try_into().map_err(|_| Bad::Value)?,
                GLX_PBUFFER_HEIGHT => size[1] = value.try_into().map_err(|_| Bad::Value)?,
                GLX_LARGEST_PBUFFER => largest = value != 0,
                _ => {}
            }
        }
        let surface = Surface::new(
            config.format,
            size.map(|side| if largest { side.min(MAX_SIZE) } else { side }),
            None,
        );
        Ok(self.add(Kind::Pbuffer { largest }, 0, config, surface.ok())?.id)
    }

    fn destroy(&self, id: XID, is_of_kind: fn(Kind) -> bool, bad: Bad) -> Result<(), Bad> {
        let take = |owner: &Self| owner.remove(&owner.listed(|it| it.id == id && is_of_kind(it.kind))?);
        if id == 0 || self.search_server(take).is_some() { Ok(()) } else { Err(bad) }
    }

    /// Also takes a window that has not been current yet.
    fn drawable_or_window(&self, id: XID) -> Result<Arc<Drawable>, Bad> {
        self.drawable(id).map_or_else(
            || {
                let config =
                    self.connection.window_visual(id).and_then(|visual| self.config_of_visual(visual));
                self.drawable_to_bind(id, &config.ok_or(Bad::Drawable)?)
            },
            Ok,
        )
    }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCreateWindow"))]
pub unsafe extern "C" fn glXCreateWindow(
    display: *mut Display,
    config: GLXFBConfig,
    window: XID,
    _attributes: *const c_int,
) -> GLXWindow {
    request(display, Call::CreateWindow, |display| {
        let (config, geometry) =
            (display.config(config)?, display.connection.geometry(window).ok_or(Bad::XWindow)?);
        if display.listed(|other| other.native == window && other.kind == Kind::Window).is_some() {
            return Err(Bad::Alloc);
        }
        Ok(display.add_native(Kind::Window, window, geometry, config)?.id)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCreatePixmap"))]
pub unsafe extern "C" fn glXCreatePixmap(
    display: *mut Display,
    config: GLXFBConfig,
    pixmap: XID,
    _attributes: *const c_int,
) -> GLXPixmap {
    request(display, Call::CreatePixmap, |display| display.create_pixmap(display.config(config)?, pixmap))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCreateGLXPixmap"))]
pub unsafe extern "C" fn glXCreateGLXPixmap(
    display: *mut Display,
    visual: *mut XVisualInfo,
    pixmap: XID,
) -> GLXPixmap {
    request(display, Call::CreateGLXPixmap, |display| {
        display.create_pixmap(display.config_of_info(visual).ok_or(Bad::Value)?, pixmap)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCreatePbuffer"))]
pub unsafe extern "C" fn glXCreatePbuffer(
    display: *mut Display,
    config: GLXFBConfig,
    attributes: *const c_int,
) -> GLXPbuffer {
    request(display, Call::CreatePbuffer, |display| display.create_pbuffer(config, [0; 2], attributes))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXDestroyWindow"))]
pub unsafe extern "C" fn glXDestroyWindow(display: *mut Display, window: GLXWindow) {
    request(display, Call::DestroyWindow, |display| {
        // A GLX window ends with its X window.
        let is_gone =
            display.drawable(window).is_some_and(|it| display.connection.geometry(it.native).is_none());
        display.destroy(window, |kind| kind == Kind::Window, Bad::Window)?;
        if is_gone { Err(Bad::Window) } else { Ok(()) }
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXDestroyPixmap"))]
pub unsafe extern "C" fn glXDestroyPixmap(display: *mut Display, pixmap: GLXPixmap) {
    request(display, Call::DestroyPixmap, |display| {
        display.destroy(pixmap, |kind| kind == Kind::Pixmap, Bad::Pixmap)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXDestroyPbuffer"))]
pub unsafe extern "C" fn glXDestroyPbuffer(display: *mut Display, pbuffer: GLXPbuffer) {
    request(display, Call::DestroyPbuffer, |display| {
        display.destroy(pbuffer, |kind| matches!(kind, Kind::Pbuffer { .. }), Bad::Pbuffer)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXSwapBuffers"))]
pub unsafe extern "C" fn glXSwapBuffers(display: *mut Display, drawable: GLXDrawable) {
    request(display, Call::SwapBuffers, |display| {
        match display.drawable(drawable) {
            Some(drawable) => _ = binding::swap(&drawable.surface, &[]),
            // A window that was never drawn in has nothing to show.
            None => _ = display.connection.geometry(drawable).ok_or(Bad::Drawable)?,
        }
        Ok(())
    });
    after_waiting();
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXQueryDrawable"))]
pub unsafe extern "C" fn glXQueryDrawable(
    display: *mut Display,
    drawable: GLXDrawable,
    attribute: c_int,
    value: *mut c_uint,
) {
    request(display, Call::GetDrawableAttributes, |display| {
        let drawable = display.drawable_or_window(drawable)?;
        let size = || drawable.surface.lock().present_size().map(|side| side as c_uint);
        let found = match attribute {
            GLX_WIDTH => size()[0],
            GLX_HEIGHT => size()[1],
            GLX_FBCONFIG_ID => drawable.config.id as c_uint,
            GLX_SCREEN => drawable.config.visual.screen as c_uint,
            GLX_PRESERVED_CONTENTS => 1,
            GLX_LARGEST_PBUFFER => (drawable.kind == Kind::Pbuffer { largest: true }).into(),
            GLX_EVENT_MASK => drawable.event_mask.load(Relaxed),
            GLX_SWAP_INTERVAL_EXT => drawable.swap_interval.load(Relaxed),
            GLX_MAX_SWAP_INTERVAL_EXT => MAX_SWAP_INTERVAL,
            GLX_BACK_BUFFER_AGE_EXT => drawable.back_buffer_age()?,
            _ => return Ok(()),
        };
        store(value, found);
        Ok(())
    })
}

/// The only event tells of a buffer that was lost, and none ever is.
#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXSelectEvent"))]
pub unsafe extern "C" fn glXSelectEvent(display: *mut Display, drawable: GLXDrawable, mask: c_ulong) {
    request(display, Call::ChangeDrawableAttributes, |display| {
        display.drawable_or_window(drawable).map(|drawable| drawable.event_mask.store(mask as u32, Relaxed))
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetSelectedEvent"))]
pub unsafe extern "C" fn glXGetSelectedEvent(
    display: *mut Display,
    drawable: GLXDrawable,
    mask: *mut c_ulong,
) {
    request(display, Call::GetDrawableAttributes, |display| {
        display
            .drawable_or_window(drawable)
            .map(|drawable| store(mask, drawable.event_mask.load(Relaxed).into()))
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXSwapIntervalEXT"))]
pub unsafe extern "C" fn glXSwapIntervalEXT(display: *mut Display, drawable: GLXDrawable, interval: c_int) {
    request(display, Call::ChangeDrawableAttributes, |display| {
        let interval = u32::try_from(interval).map_err(|_| Bad::Value)?;
        let drawable = display.drawable_or_window(drawable).map_err(|_| Bad::XWindow)?;
        drawable.set_swap_interval(interval);
        Ok(())
    })
}

fn set_current_interval(interval: c_int, least: c_int) -> c_int {
    guard(|| match current().and_then(|current| current.drawables) {
        None => GLX_BAD_CONTEXT,
        Some(_) if interval < least => GLX_BAD_VALUE,
        Some([draw, _]) => {
            draw.set_swap_interval(interval as u32);
            0
        }
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXSwapIntervalSGI"))]
pub unsafe extern "C" fn glXSwapIntervalSGI(interval: c_int) -> c_int {
    set_current_interval(interval, 1)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXSwapIntervalMESA"))]
pub unsafe extern "C" fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
    set_current_interval(interval as c_int, 0)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetSwapIntervalMESA"))]
pub unsafe extern "C" fn glXGetSwapIntervalMESA() -> c_int {
    current()
        .and_then(|current| current.drawables)
        .map_or(0, |[draw, _]| draw.swap_interval.load(Relaxed) as c_int)
}
