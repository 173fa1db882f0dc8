//! Windows, pixmaps and pbuffers.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::Weak;

use parking_lot::Mutex;

use super::configs::Config;
use super::contexts::current;
use super::display::session;
use super::platform::Platform;
use super::session::Session;
use super::*;
use crate::context::Context;
use crate::framebuffer::{MAX_SIZE, SharedSurface, Surface, SurfaceFormat};
use crate::gl::GLuint;
use crate::winsys::config::with_srgb;
use crate::winsys::x11::{Connection, XID, new_surface};
use crate::winsys::{binding, input, wayland};

/// The side of a "largest" pbuffer that was asked to be too large. The true limit would take gigabytes.
const LARGEST_SIDE: usize = 4096;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Window(XID),
    Pixmap(XID),
    Pbuffer,
}

pub(super) struct EglSurface {
    pub kind: Kind,
    pub surface: SharedSurface,
    /// Of a window or pixmap of X11.
    pub connection: Option<Arc<Connection>>,
    claim: Mutex<Weak<Claim>>,
    /// What `eglQuerySurface` gives, but for the size.
    pub attributes: Mutex<BTreeMap<EGLint, EGLint>>,
    /// The name of the texture that a pbuffer is bound to.
    pub texture: Mutex<Option<GLuint>>,
}

/// While this lives, a surface is one thread's.
pub(super) struct Claim {
    thread: usize,
}

impl EglSurface {
    /// Fails if the surface is current in another thread.
    pub fn claim(&self) -> EglResult<Arc<Claim>> {
        let thread = binding::this_thread();
        let mut slot = self.claim.lock();
        let claim = slot.upgrade().unwrap_or_else(|| Arc::new(Claim { thread }));
        require(claim.thread == thread, EGL_BAD_ACCESS)?;
        *slot = Arc::downgrade(&claim);
        Ok(claim)
    }

    /// Swaps and the buffer's age are only for the thread that draws to the surface.
    pub fn require_drawn_to(&self) -> EglResult {
        let draw = current().and_then(|current| current.draw);
        require(draw.is_some_and(|draw| std::ptr::eq(&*draw, self)), EGL_BAD_SURFACE)
    }

    pub fn attribute(&self, name: EGLint) -> Option<EGLint> {
        self.attributes.lock().get(&name).copied()
    }

    pub fn render_buffer(&self) -> EGLint {
        self.attribute(EGL_RENDER_BUFFER).unwrap_or(EGL_NONE)
    }
}

/// The defaults of EGL 1.5 §3.5, and then what was asked for.
fn initial_attributes(
    kind: Kind,
    config: &Config,
    asked: impl Attributes,
) -> EglResult<BTreeMap<EGLint, EGLint>> {
    let (is_window, is_pbuffer) = (matches!(kind, Kind::Window(_)), kind == Kind::Pbuffer);
    let mut attributes = BTreeMap::from([
        (EGL_CONFIG_ID, config.id),
        (EGL_RENDER_BUFFER, if is_window || is_pbuffer { EGL_BACK_BUFFER } else { EGL_SINGLE_BUFFER }),
        (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR),
        (EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_sRGB),
        (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE),
        (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT),
        (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED),
        (EGL_HORIZONTAL_RESOLUTION, EGL_UNKNOWN),
        (EGL_VERTICAL_RESOLUTION, EGL_UNKNOWN),
        (EGL_PIXEL_ASPECT_RATIO, EGL_UNKNOWN),
    ]);
    if is_pbuffer {
        attributes.extend(
            [EGL_WIDTH, EGL_HEIGHT, EGL_LARGEST_PBUFFER, EGL_MIPMAP_TEXTURE, EGL_MIPMAP_LEVEL]
                .map(|name| (name, 0)),
        );
        attributes.extend([EGL_TEXTURE_FORMAT, EGL_TEXTURE_TARGET].map(|name| (name, EGL_NO_TEXTURE)));
    }
    for (name, value) in asked {
        match (name, value) {
            (EGL_RENDER_BUFFER, EGL_BACK_BUFFER | EGL_SINGLE_BUFFER) if is_window => {}
            (EGL_WIDTH | EGL_HEIGHT, _) if is_pbuffer => require(value >= 0, EGL_BAD_PARAMETER)?,
            (EGL_LARGEST_PBUFFER | EGL_MIPMAP_TEXTURE, _)
            | (EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE | EGL_TEXTURE_RGB | EGL_TEXTURE_RGBA)
            | (EGL_TEXTURE_TARGET, EGL_NO_TEXTURE | EGL_TEXTURE_2D)
                if is_pbuffer => {}
            (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR | EGL_GL_COLORSPACE_SRGB) => {}
            (EGL_VG_COLORSPACE | EGL_VG_ALPHA_FORMAT, _) => {
                require(attributes[&name] == value, EGL_BAD_MATCH)?
            }
            _ => return Err(EGL_BAD_ATTRIBUTE),
        }
        attributes.insert(name, value);
    }
    let is_none = |name| attributes.get(&name) == Some(&EGL_NO_TEXTURE);
    require(is_none(EGL_TEXTURE_FORMAT) == is_none(EGL_TEXTURE_TARGET), EGL_BAD_MATCH)?;
    Ok(attributes)
}

impl Session {
    fn native_surface(
        &self,
        drawable: XID,
        format: SurfaceFormat,
        if_absent: EGLint,
    ) -> EglResult<(SharedSurface, Arc<Connection>)> {
        let x11 = self.x11.as_ref().ok_or(if_absent)?;
        let connection = x11.connection.for_this_process().ok_or(if_absent)?;
        let geometry = connection.geometry(drawable).ok_or(if_absent)?;
        let surface = new_surface(&connection, drawable, geometry, &x11.visuals[0], format);
        Ok((surface.ok_or(EGL_BAD_MATCH)?, connection))
    }
}

fn create(
    display: EGLDisplay,
    config: EGLConfig,
    kind: Kind,
    asked: impl Attributes,
) -> EglResult<EGLSurface> {
    let session = session(display)?;
    let bad_native =
        if matches!(kind, Kind::Window(_)) { EGL_BAD_NATIVE_WINDOW } else { EGL_BAD_NATIVE_PIXMAP };
    let wayland = session.wayland.as_ref().filter(|_| matches!(kind, Kind::Window(_)));
    require(kind == Kind::Pbuffer || session.x11.is_some() || wayland.is_some(), bad_native)?;
    let config = session.config(config)?;
    let mut attributes = initial_attributes(kind, &config, asked)?;
    let mut format =
        SurfaceFormat { double_buffered: attributes[&EGL_RENDER_BUFFER] == EGL_BACK_BUFFER, ..config.format };
    if attributes[&EGL_GL_COLORSPACE] == EGL_GL_COLORSPACE_SRGB {
        format = with_srgb(format).ok_or(EGL_BAD_MATCH)?;
    }
    require(
        kind == Kind::Pbuffer || session.surfaces.items.lock().values().all(|other| other.kind != kind),
        EGL_BAD_ALLOC,
    )?;
    let (surface, connection) = match (kind, wayland) {
        (Kind::Window(address), Some(lease)) => {
            let native = std::ptr::with_exposed_provenance_mut(address as usize);
            let surface = wayland::new_surface(lease, native, format).ok_or(bad_native)?;
            surface.lock().preserves_back = false;
            attributes.insert(EGL_SWAP_BEHAVIOR, EGL_BUFFER_DESTROYED);
            (surface, None)
        }
        (Kind::Window(drawable) | Kind::Pixmap(drawable), _) => {
            let (surface, connection) = session.native_surface(drawable, format, bad_native)?;
            (surface, Some(connection))
        }
        (Kind::Pbuffer, _) => {
            let fit = |side| {
                if side > MAX_SIZE && attributes[&EGL_LARGEST_PBUFFER] != 0 { LARGEST_SIDE } else { side }
            };
            let size = [EGL_WIDTH, EGL_HEIGHT].map(|name| fit(attributes[&name] as usize));
            (Surface::new(format, size, None).map_err(|_| EGL_BAD_ALLOC)?, None)
        }
    };
    if kind != Kind::Pbuffer {
        session.note_native_surface(&surface);
    }
    Ok(session.surfaces.add(EglSurface {
        kind,
        surface,
        connection,
        claim: Mutex::default(),
        attributes: Mutex::new(attributes),
        texture: Mutex::default(),
    }))
}

/// The platform calls take the address of a window or pixmap.
fn drawable_at(display: EGLDisplay, address: *mut c_void) -> EglResult<XID> {
    let address = address.cast_const();
    Ok(match session(display)?.platform {
        // A Wayland window is known by that address.
        Platform::Wayland { .. } => address.expose_provenance() as XID,
        Platform::Xcb { .. } => input(address.cast::<u32>()).array().map_or(0, |[id]| id.into()),
        _ => input(address.cast::<XID>()).array().map_or(0, |[id]| id),
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreateWindowSurface"))]
pub unsafe extern "C" fn eglCreateWindowSurface(
    display: EGLDisplay,
    config: EGLConfig,
    window: EGLNativeWindowType,
    list: *const EGLint,
) -> EGLSurface {
    call(|| create(display, config, Kind::Window(window), attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreatePlatformWindowSurface"))]
pub unsafe extern "C" fn eglCreatePlatformWindowSurface(
    display: EGLDisplay,
    config: EGLConfig,
    window: *mut c_void,
    list: *const EGLAttrib,
) -> EGLSurface {
    call(|| create(display, config, Kind::Window(drawable_at(display, window)?), wide_attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreatePlatformWindowSurfaceEXT"))]
pub unsafe extern "C" fn eglCreatePlatformWindowSurfaceEXT(
    display: EGLDisplay,
    config: EGLConfig,
    window: *mut c_void,
    list: *const EGLint,
) -> EGLSurface {
    call(|| create(display, config, Kind::Window(drawable_at(display, window)?), attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreatePixmapSurface"))]
pub unsafe extern "C" fn eglCreatePixmapSurface(
    display: EGLDisplay,
    config: EGLConfig,
    pixmap: EGLNativePixmapType,
    list: *const EGLint,
) -> EGLSurface {
    call(|| create(display, config, Kind::Pixmap(pixmap), attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreatePlatformPixmapSurface"))]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurface(
    display: EGLDisplay,
    config: EGLConfig,
    pixmap: *mut c_void,
    list: *const EGLAttrib,
) -> EGLSurface {
    call(|| create(display, config, Kind::Pixmap(drawable_at(display, pixmap)?), wide_attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreatePlatformPixmapSurfaceEXT"))]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurfaceEXT(
    display: EGLDisplay,
    config: EGLConfig,
    pixmap: *mut c_void,
    list: *const EGLint,
) -> EGLSurface {
    call(|| create(display, config, Kind::Pixmap(drawable_at(display, pixmap)?), attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreatePbufferSurface"))]
pub unsafe extern "C" fn eglCreatePbufferSurface(
    display: EGLDisplay,
    config: EGLConfig,
    list: *const EGLint,
) -> EGLSurface {
    call(|| create(display, config, Kind::Pbuffer, attributes(list)))
}

/// The only kind of client buffer is OpenVG's.
#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreatePbufferFromClientBuffer"))]
pub unsafe extern "C" fn eglCreatePbufferFromClientBuffer(
    display: EGLDisplay,
    _kind: EGLenum,
    _buffer: EGLClientBuffer,
    _config: EGLConfig,
    _list: *const EGLint,
) -> EGLSurface {
    call(|| session(display).and(Err(EGL_BAD_PARAMETER)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglDestroySurface"))]
pub unsafe extern "C" fn eglDestroySurface(display: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    attempt(|| session(display)?.surfaces.remove(surface))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglQuerySurface"))]
pub unsafe extern "C" fn eglQuerySurface(
    display: EGLDisplay,
    surface: EGLSurface,
    name: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    attempt(|| {
        let surface = session(display)?.surfaces.get(surface)?;
        match (name, surface.attribute(name)) {
            (EGL_WIDTH | EGL_HEIGHT, _) => output(
                value,
                surface.surface.lock().present_size()[usize::from(name == EGL_HEIGHT)] as EGLint,
            ),
            (EGL_BUFFER_AGE_EXT, _) => {
                surface.require_drawn_to()?;
                output(value, binding::with_context(Context::back_buffer_age).unwrap_or(0) as EGLint)
            }
            (_, Some(found)) => output(value, found),
            // Asked of another kind of surface, a pbuffer's attributes leave the value alone.
            (EGL_LARGEST_PBUFFER | EGL_TEXTURE_FORMAT..=EGL_MIPMAP_LEVEL, _) => Ok(()),
            _ => Err(EGL_BAD_ATTRIBUTE),
        }
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglSurfaceAttrib"))]
pub unsafe extern "C" fn eglSurfaceAttrib(
    display: EGLDisplay,
    surface: EGLSurface,
    name: EGLint,
    value: EGLint,
) -> EGLBoolean {
    attempt(|| {
        let surface = session(display)?.surfaces.get(surface)?;
        match (name, value) {
            (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED | EGL_BUFFER_DESTROYED) => {
                surface.surface.lock().preserves_back = value == EGL_BUFFER_PRESERVED
            }
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT) | (EGL_MIPMAP_LEVEL, _) => {}
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX) => return Err(EGL_BAD_MATCH),
            (EGL_SWAP_BEHAVIOR | EGL_MULTISAMPLE_RESOLVE, _) => return Err(EGL_BAD_PARAMETER),
            _ => return Err(EGL_BAD_ATTRIBUTE),
        }
        surface.attributes.lock().entry(name).and_modify(|old| *old = value);
        Ok(())
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCopyBuffers"))]
pub unsafe extern "C" fn eglCopyBuffers(
    display: EGLDisplay,
    surface: EGLSurface,
    pixmap: EGLNativePixmapType,
) -> EGLBoolean {
    attempt(|| {
        let session = session(display)?;
        let source = session.surfaces.get(surface)?.surface.clone();
        binding::with_context(Context::flush);
        let format = SurfaceFormat { double_buffered: false, multisampled: false, ..source.lock().format };
        let (target, _) = session.native_surface(pixmap, format, EGL_BAD_NATIVE_PIXMAP)?;
        let image = source.lock().snapshot();
        image.and_then(|image| target.lock().show_image(&image)).map_err(|_| EGL_BAD_ALLOC)
    })
}
