//! OSMesa: drawing into the program's memory. A context draws into planes of its own, and copies at a flush.

mod memory;

use std::ffi::{c_char, c_int, c_uint, c_void};
use std::sync::Arc;

use memory::{Buffer, Memory, channels};
use parking_lot::Mutex;

use super::binding::{self, Binding, ContextCell};
use super::request::Request;
use super::{find_function, guard, pairs, store};
use crate::context::Context;
use crate::context::{ContextKind, Profile};
use crate::format::TexelFormat;
use crate::framebuffer::{MAX_SIZE, SharedSurface, Surface, SurfaceFormat};
use crate::gl::*;
use crate::host::ClientOut;
use crate::host::version_exists;

pub const OSMESA_MAJOR_VERSION: i32 = 11;
pub const OSMESA_MINOR_VERSION: i32 = 2;
pub const OSMESA_PATCH_VERSION: i32 = 0;
pub const OSMESA_COLOR_INDEX: GLenum = 0x1900;
pub const OSMESA_RGBA: GLenum = 0x1908;
pub const OSMESA_BGRA: GLenum = 0x1;
pub const OSMESA_ARGB: GLenum = 0x2;
pub const OSMESA_RGB: GLenum = 0x1907;
pub const OSMESA_BGR: GLenum = 0x4;
pub const OSMESA_RGB_565: GLenum = 0x5;
pub const OSMESA_ROW_LENGTH: i32 = 0x10;
pub const OSMESA_Y_UP: i32 = 0x11;
pub const OSMESA_WIDTH: i32 = 0x20;
pub const OSMESA_HEIGHT: i32 = 0x21;
pub const OSMESA_FORMAT: i32 = 0x22;
pub const OSMESA_TYPE: i32 = 0x23;
pub const OSMESA_MAX_WIDTH: i32 = 0x24;
pub const OSMESA_MAX_HEIGHT: i32 = 0x25;
pub const OSMESA_DEPTH_BITS: i32 = 0x30;
pub const OSMESA_STENCIL_BITS: i32 = 0x31;
pub const OSMESA_ACCUM_BITS: i32 = 0x32;
pub const OSMESA_PROFILE: i32 = 0x33;
pub const OSMESA_CORE_PROFILE: i32 = 0x34;
pub const OSMESA_COMPAT_PROFILE: i32 = 0x35;
pub const OSMESA_CONTEXT_MAJOR_VERSION: i32 = 0x36;
pub const OSMESA_CONTEXT_MINOR_VERSION: i32 = 0x37;

pub type OSMesaContext = *mut osmesa_context;
pub type OSMESAproc = Option<unsafe extern "C" fn()>;

pub struct osmesa_context {
    cell: ContextCell,
    /// But for the colours, which follow the buffer.
    format: SurfaceFormat,
    memory: Arc<Memory>,
    surface: Mutex<Option<SharedSurface>>,
}

impl Binding for Arc<osmesa_context> {
    fn cell(&self) -> &ContextCell {
        &self.cell
    }
}

fn current() -> Option<Arc<osmesa_context>> {
    binding::current()
}

fn resolve(handle: OSMesaContext) -> Option<Arc<osmesa_context>> {
    // SAFETY: a handle holds one count of its `Arc` until it is destroyed.
    (!handle.is_null()).then(|| unsafe {
        Arc::increment_strong_count(handle);
        Arc::from_raw(handle)
    })
}

fn create(
    format: GLenum,
    [depth, stencil, accum]: [GLint; 3],
    share: OSMesaContext,
    context_kind: ContextKind,
) -> Option<OSMesaContext> {
    if format != OSMESA_RGB_565 {
        channels(format)?;
    }
    let (pixels, kind) = (ClientOut::NULL, GL_UNSIGNED_BYTE);
    let buffer = Buffer { pixels, format, kind, width: 0, height: 0, row_length: 0, y_up: true };
    let context = osmesa_context {
        cell: ContextCell::changing_hands(resolve(share).as_ref().map(Binding::cell), context_kind),
        format: SurfaceFormat {
            color: TexelFormat::RGBA8,
            double_buffered: false,
            depth: (depth > 0).then_some(TexelFormat::DEPTH24),
            has_stencil: stencil > 0,
            has_accum: accum > 0,
            multisampled: false,
        },
        memory: Arc::new(Memory { buffer: Mutex::new(buffer), depths: Mutex::default() }),
        surface: Mutex::default(),
    };
    Some(Arc::into_raw(Arc::new(context)).cast_mut())
}

fn make_current(
    context: Arc<osmesa_context>,
    pixels: ClientOut,
    kind: GLenum,
    size: [GLsizei; 2],
) -> Option<()> {
    let [width, height] = size.map(|side| side as usize);
    let buffer = Buffer { pixels, kind, width, height, ..*context.memory.buffer.lock() };
    let (_, color) = buffer
        .formats()
        .filter(|_| !pixels.is_null() && size.iter().all(|side| (1..=MAX_SIZE as i32).contains(side)))?;
    // The old buffer may have been freed by now, so what was not flushed stays out of it.
    context.cell.lend(Context::finish_drawing).ok()?.ok()?;
    let old = *context.memory.buffer.lock();
    let is_alike = (old.width, old.height, old.kind) == (width, height, kind);
    let surface = match context.surface.lock().clone().filter(|_| is_alike) {
        Some(surface) => surface,
        None => Surface::new(
            SurfaceFormat { color, ..context.format },
            [width, height],
            Some(Box::new(context.memory.clone())),
        )
        .ok()?,
    };
    let is_unchanged = is_alike && old.pixels.address() == pixels.address();
    if is_unchanged && context.cell.is_in_use() {
        surface.lock().show_front();
    }
    binding::bind(context.clone(), Some(surface.clone()), Some(surface.clone())).ok()?;
    *context.memory.buffer.lock() = buffer;
    surface.lock().outdate_front();
    *context.surface.lock() = Some(surface);
    Some(())
}

fn report(error: GlError, command: &'static str) {
    binding::with_context(|gl| gl.report(error, command, &[]));
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaCreateContext"))]
pub unsafe extern "C" fn OSMesaCreateContext(format: GLenum, share: OSMesaContext) -> OSMesaContext {
    guard(|| create(format, [24, 8, 0], share, ContextKind::default()).unwrap_or_default())
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaCreateContextExt"))]
pub unsafe extern "C" fn OSMesaCreateContextExt(
    format: GLenum,
    depth_bits: GLint,
    stencil_bits: GLint,
    accum_bits: GLint,
    share: OSMesaContext,
) -> OSMesaContext {
    guard(|| {
        create(format, [depth_bits, stencil_bits, accum_bits], share, ContextKind::default())
            .unwrap_or_default()
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaCreateContextAttribs"))]
pub unsafe extern "C" fn OSMesaCreateContextAttribs(
    attributes: *const c_int,
    share: OSMesaContext,
) -> OSMesaContext {
    guard(|| {
        let (mut format, mut bits, mut wanted) = (OSMESA_RGBA, [0; 3], Request::new(Profile::Compatibility));
        for (name, value) in pairs(attributes, 0) {
            match name {
                OSMESA_FORMAT => format = value as GLenum,
                OSMESA_DEPTH_BITS..=OSMESA_ACCUM_BITS if value >= 0 => {
                    bits[(name - OSMESA_DEPTH_BITS) as usize] = value
                }
                OSMESA_PROFILE if value == OSMESA_COMPAT_PROFILE => wanted.profile = Profile::Compatibility,
                OSMESA_PROFILE if value == OSMESA_CORE_PROFILE => wanted.profile = Profile::Core,
                OSMESA_CONTEXT_MAJOR_VERSION => wanted.version[0] = value,
                OSMESA_CONTEXT_MINOR_VERSION => wanted.version[1] = value,
                _ => return None,
            }
        }
        // Here the profile holds for every version.
        if wanted.profile == Profile::Core && version_exists(wanted.version) {
            wanted.version = wanted.version.max([3, 2]);
        }
        create(format, bits, share, wanted.grant().ok()?)
    })
    .unwrap_or_default()
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaDestroyContext"))]
pub unsafe extern "C" fn OSMesaDestroyContext(context: OSMesaContext) {
    guard(|| {
        // SAFETY: takes back the count that the handle held.
        let Some(context) = (!context.is_null()).then(|| unsafe { Arc::from_raw(context) }) else { return };
        // The program may free the buffer now, while the context is still current in another thread.
        context.memory.buffer.lock().pixels = ClientOut::NULL;
        if context.cell.is_current() {
            binding::release_unshown();
        }
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaMakeCurrent"))]
pub unsafe extern "C" fn OSMesaMakeCurrent(
    context: OSMesaContext,
    buffer: *mut c_void,
    kind: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GLboolean {
    // SAFETY: the buffer is valid while the context is current and flushes.
    let pixels = unsafe { ClientOut::new(buffer) };
    guard(|| match resolve(context) {
        Some(context) => make_current(context, pixels, kind, [width, height]).is_some(),
        None if pixels.is_null() => {
            current().inspect(|_| binding::release());
            true
        }
        None => false,
    })
    .into()
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaGetCurrentContext"))]
pub unsafe extern "C" fn OSMesaGetCurrentContext() -> OSMesaContext {
    current().map(|context| Arc::as_ptr(&context).cast_mut()).unwrap_or_default()
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaPixelStore"))]
pub unsafe extern "C" fn OSMesaPixelStore(name: GLint, value: GLint) {
    guard(|| {
        let Some(context) = current() else { return };
        let mut buffer = *context.memory.buffer.lock();
        match name {
            OSMESA_ROW_LENGTH if value < 0 => {
                return report(invalid_value("value is negative"), "OSMesaPixelStore");
            }
            OSMESA_ROW_LENGTH => buffer.row_length = value as usize,
            OSMESA_Y_UP => buffer.y_up = value != 0,
            _ => return report(invalid_enum("name is not a storage mode"), "OSMesaPixelStore"),
        }
        *context.memory.buffer.lock() = buffer;
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaGetIntegerv"))]
pub unsafe extern "C" fn OSMesaGetIntegerv(name: GLint, value: *mut GLint) {
    guard(|| {
        let buffer = current().map(|context| *context.memory.buffer.lock());
        let found = match name {
            OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT => Some(MAX_SIZE),
            OSMESA_WIDTH => buffer.map(|buffer| buffer.width),
            OSMESA_HEIGHT => buffer.map(|buffer| buffer.height),
            OSMESA_FORMAT => buffer.map(|buffer| buffer.format as usize),
            OSMESA_TYPE => buffer.map(|buffer| buffer.kind as usize),
            OSMESA_ROW_LENGTH => buffer.map(|buffer| buffer.row_length),
            OSMESA_Y_UP => buffer.map(|buffer| buffer.y_up.into()),
            _ => return report(invalid_enum("name is not one of OSMesa's"), "OSMesaGetIntegerv"),
        };
        store(value, found.unwrap_or(0) as GLint);
    })
}

/// Gives a copy, with depth in the low 24 bits of each word, that each flush brings up to date.
#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaGetDepthBuffer"))]
pub unsafe extern "C" fn OSMesaGetDepthBuffer(
    context: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    bytes_per_value: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let found = guard(|| {
        let context = resolve(context)?;
        context.cell.lend(Context::finish_drawing).ok()?.ok()?;
        let surface = context.surface.lock().clone()?;
        let surface = surface.lock();
        let depth = &surface.depth.as_ref()?.when_written();
        let depths = context.memory.expose_depths(depth).ok()?;
        Some((depth.width() as GLint, depth.height() as GLint, 4, depths.cast()))
    });
    let values = found.unwrap_or_default();
    store(width, values.0);
    store(height, values.1);
    store(bytes_per_value, values.2);
    store(buffer, values.3);
    found.is_some().into()
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaGetColorBuffer"))]
pub unsafe extern "C" fn OSMesaGetColorBuffer(
    context: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    format: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    guard(|| {
        let Some(context) = resolve(context) else { return false };
        let found = *context.memory.buffer.lock();
        store(width, found.width as GLint);
        store(height, found.height as GLint);
        store(format, found.format as GLint);
        store(buffer, std::ptr::with_exposed_provenance_mut(found.pixels.address()));
        !found.pixels.is_null()
    })
    .into()
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaGetProcAddress"))]
pub unsafe extern "C" fn OSMesaGetProcAddress(name: *const c_char) -> OSMESAproc {
    find_function(name)
}

/// Only a buffer of floats shows a difference.
#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaColorClamp"))]
pub unsafe extern "C" fn OSMesaColorClamp(enable: GLboolean) {
    let clamp = if enable == 0 { GL_FIXED_ONLY_ARB } else { GL_TRUE };
    guard(|| binding::with_context(|gl| gl.clamp_color(GL_CLAMP_FRAGMENT_COLOR_ARB, clamp)));
}

/// Has no effect: the interface ignores a filter that the driver lacks, and ferrogl has none.
#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_OSMesaPostprocess"))]
pub unsafe extern "C" fn OSMesaPostprocess(_context: OSMesaContext, _filter: *const c_char, _enable: c_uint) {
}
