//! A program's `wl_egl_window`, whose layout is the interface between libwayland-egl and EGL libraries.

use std::ffi::{c_int, c_void};
use std::sync::atomic::{AtomicPtr, Ordering::SeqCst};

use super::library::Proxy;
use crate::winsys::foreign::peek;

/// Earlier versions have a pointer where the version is now.
const VERSIONS: std::ops::Range<usize> = 3..4096;

#[repr(C)]
struct Native {
    version: usize,
    size: [c_int; 2],
    offset: [c_int; 2],
    attached_size: [c_int; 2],
    private: *const AtomicPtr<Native>,
    on_resize: Option<extern "C" fn()>,
    on_destroy: Option<extern "C" fn(&AtomicPtr<Native>)>,
    surface: Proxy,
}

/// Null once the program has destroyed the window.
pub struct Window(Box<AtomicPtr<Native>>);

extern "C" fn forget(window: &AtomicPtr<Native>) {
    let _aligned = crate::host::AlignedStack::new();
    window.store(std::ptr::null_mut(), SeqCst);
}

impl Window {
    /// With its `wl_surface`.
    pub fn new(native: *mut c_void) -> Option<(Self, Proxy)> {
        peek::<usize>(native.cast()).filter(|version| VERSIONS.contains(version))?;
        let mut window = Self(Box::new(AtomicPtr::new(native.cast())));
        let private = std::ptr::from_ref(&*window.0);
        let native = window.native()?;
        // A surface that was destroyed while it is current still has the window.
        // SAFETY: a `Window` takes its address away again when it is dropped.
        unsafe { native.private.as_ref() }.inspect(|earlier| forget(earlier));
        native.private = private;
        native.on_destroy = Some(forget);
        let surface = native.surface;
        Some((window, surface))
    }

    fn native(&mut self) -> Option<&mut Native> {
        // SAFETY: the window lives until `forget` is called, and a program does not resize it during a swap.
        unsafe { self.0.load(SeqCst).as_mut() }
    }

    pub fn size(&mut self) -> Option<[usize; 2]> {
        Some(self.native()?.size.map(|side| side.max(1) as usize))
    }

    /// How far the corner has moved with the resizes since the last call.
    pub fn take_offset(&mut self) -> [c_int; 2] {
        self.native().map(|native| std::mem::take(&mut native.offset)).unwrap_or_default()
    }

    pub fn set_attached_size(&mut self, size: [usize; 2]) {
        if let Some(native) = self.native() {
            native.attached_size = size.map(|side| side as c_int);
        }
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        if let Some(native) = self.native() {
            (native.private, native.on_destroy) = (std::ptr::null(), None);
        }
    }
}
