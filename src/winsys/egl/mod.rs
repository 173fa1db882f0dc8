//! EGL 1.5 for OpenGL and OpenGL ES, on the X11, XCB, Wayland, surfaceless and device platforms.

mod configs;
mod constants;
mod context_attributes;
mod contexts;
mod devices;
mod display;
mod images;
mod platform;
mod session;
mod surfaces;
mod swaps;
mod syncs;
mod textures;

use std::cell::Cell;
use std::ffi::{c_uint, c_void};
use std::sync::Arc;

pub use constants::*;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::{guard, pairs};

pub type EGLint = i32;
pub type EGLBoolean = c_uint;
pub type EGLenum = c_uint;
pub type EGLAttrib = isize;
pub type EGLTime = u64;
pub type EGLDisplay = *mut c_void;
pub type EGLConfig = *mut c_void;
pub type EGLContext = *mut c_void;
pub type EGLSurface = *mut c_void;
pub type EGLSync = *mut c_void;
pub type EGLImage = *mut c_void;
pub type EGLClientBuffer = *mut c_void;
pub type EGLDeviceEXT = *mut c_void;
pub type __eglMustCastToProperFunctionPointerType = Option<unsafe extern "C" fn()>;

type EGLNativeDisplayType = *mut c_void;
type EGLNativeWindowType = super::x11::XID;
type EGLNativePixmapType = super::x11::XID;

/// The error is a code for `eglGetError`.
type EglResult<T = ()> = Result<T, EGLint>;

thread_local! {
    static ERROR: Cell<EGLint> = const { Cell::new(EGL_SUCCESS) };
}

/// Runs an export's body and records its error. A failure gives zero.
fn call<R: Default>(body: impl FnOnce() -> EglResult<R>) -> R {
    let result = guard(|| Some(body())).unwrap_or(Err(EGL_BAD_ALLOC));
    ERROR.set(result.as_ref().err().copied().unwrap_or(EGL_SUCCESS));
    result.unwrap_or_default()
}

fn attempt(body: impl FnOnce() -> EglResult) -> EGLBoolean {
    call(|| body().map(|()| 1))
}

/// Like [`attempt`], for a call that may wait for the window system.
fn attempt_waiting(body: impl FnOnce() -> EglResult) -> EGLBoolean {
    let succeeded = attempt(body);
    super::after_waiting();
    succeeded
}

fn require(condition: bool, error: EGLint) -> EglResult {
    if condition { Ok(()) } else { Err(error) }
}

fn output<T>(pointer: *mut T, value: T) -> EglResult {
    super::store(pointer, value);
    require(!pointer.is_null(), EGL_BAD_PARAMETER)
}

/// Names and values. They are read one by one, as some programs do not end a list after a wrong name.
trait Attributes: Iterator<Item = (EGLint, EGLint)> {}

impl<T: Iterator<Item = (EGLint, EGLint)>> Attributes for T {}

fn attributes(list: *const EGLint) -> impl Attributes {
    pairs(list, EGL_NONE)
}

/// No attribute that ferrogl knows needs more than 32 bits.
fn wide_attributes(list: *const EGLAttrib) -> impl Attributes {
    pairs(list, EGL_NONE as EGLAttrib).map(|(name, value)| (name as EGLint, value as EGLint))
}

fn handle_of<T>(object: &Arc<T>) -> *mut c_void {
    Arc::as_ptr(object).cast_mut().cast()
}

/// A display's objects of one kind. Handles are only ever compared, so a stale one is an error and no worse.
struct Objects<T> {
    /// By handle.
    items: Mutex<FxHashMap<usize, Arc<T>>>,
    error: EGLint,
}

impl<T> Objects<T> {
    fn new(error: EGLint) -> Self {
        Self { items: Mutex::default(), error }
    }

    fn add(&self, object: T) -> *mut c_void {
        let object = Arc::new(object);
        self.items.lock().insert(handle_of(&object).addr(), object.clone());
        handle_of(&object)
    }

    fn get(&self, handle: *mut c_void) -> EglResult<Arc<T>> {
        self.items.lock().get(&handle.addr()).cloned().ok_or(self.error)
    }

    fn get_unless_null(&self, handle: *mut c_void) -> EglResult<Option<Arc<T>>> {
        (!handle.is_null()).then(|| self.get(handle)).transpose()
    }

    fn remove(&self, handle: *mut c_void) -> EglResult {
        let removed = self.items.lock().remove(&handle.addr());
        removed.map(drop).ok_or(self.error)
    }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetError"))]
pub unsafe extern "C" fn eglGetError() -> EGLint {
    ERROR.replace(EGL_SUCCESS)
}
