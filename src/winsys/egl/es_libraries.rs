//! Leads the system's OpenGL ES libraries here.
//!
//! A thread that has bound no API may call through `libGLESv1_CM` or `libGLESv2`. Those are libglvnd's
//! stubs, which do nothing until its dispatcher has a table. With ours, what ES shares with OpenGL 2.1 works.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::OnceLock;

use crate::winsys::{Function, find_function};

const ABI_VERSION: c_int = 1;
const EGL_TAG: c_int = 1;

#[repr(C)]
struct ThreadState {
    tag: c_int,
    at_thread_end: Function,
    private: *mut c_void,
}

type Lookup = extern "C" fn(*const c_char, *mut c_void) -> Function;

struct Dispatcher {
    table: usize,
    vendor: c_int,
    thread_state: unsafe extern "C" fn() -> *mut ThreadState,
    make_current: unsafe extern "C" fn(*mut ThreadState, usize, c_int, *const c_void) -> u8,
}

extern "C" fn lookup(name: *const c_char, _argument: *mut c_void) -> Function {
    find_function(name)
}

/// # Safety
/// `F` is the type of the library's function with this name.
unsafe fn function<F>(library: *mut c_void, name: &CStr) -> Option<F> {
    // SAFETY: the caller vouches for the type, and a null address is `None`.
    unsafe { std::mem::transmute_copy(&libc::dlsym(library, name.as_ptr())) }
}

fn load() -> Option<Dispatcher> {
    type Number = unsafe extern "C" fn() -> c_int;
    // SAFETY: these are the signatures of the version of the interface that is checked first.
    unsafe {
        let library =
            Some(libc::dlopen(c"libGLdispatch.so.0".as_ptr(), libc::RTLD_LAZY)).filter(|it| !it.is_null())?;
        (function::<Number>(library, c"__glDispatchGetABIVersion")?() == ABI_VERSION).then_some(())?;
        function::<unsafe extern "C" fn()>(library, c"__glDispatchInit")?();
        let create_table: unsafe extern "C" fn(Lookup, *mut c_void) -> usize =
            function(library, c"__glDispatchCreateTable")?;
        Some(Dispatcher {
            table: Some(create_table(lookup, std::ptr::null_mut())).filter(|table| *table != 0)?,
            vendor: function::<Number>(library, c"__glDispatchNewVendorID")?(),
            thread_state: function(library, c"__glDispatchGetCurrentThreadState")?,
            make_current: function(library, c"__glDispatchMakeCurrent")?,
        })
    }
}

/// Lasts as long as the thread: our functions find the current context for themselves.
pub(super) fn connect_this_thread() {
    static DISPATCHER: OnceLock<Option<Dispatcher>> = OnceLock::new();
    let Some(dispatcher) = DISPATCHER.get_or_init(load) else { return };
    // SAFETY: the thread has no state yet, and the new one is never freed.
    unsafe {
        if (dispatcher.thread_state)().is_null() {
            let state =
                Box::new(ThreadState { tag: EGL_TAG, at_thread_end: None, private: std::ptr::null_mut() });
            (dispatcher.make_current)(
                Box::into_raw(state),
                dispatcher.table,
                dispatcher.vendor,
                std::ptr::null(),
            );
        }
    }
}
