//! GLX 1.4, done wholly on the client: the server needs no GLX extension.

mod configs;
mod constants;
mod contexts;
mod display;
mod drawables;
mod font;
mod older_names;
mod strings;
mod visuals;

use std::ffi::c_int;

pub use constants::*;
pub(super) use display::forget_closed_displays;

use super::x11::XID;

pub type Bool = c_int;
pub type GLXContext = *mut __GLXcontextRec;
pub type GLXFBConfig = *mut __GLXFBConfigRec;
pub type GLXDrawable = XID;
pub type GLXWindow = XID;
pub type GLXPixmap = XID;
pub type GLXPbuffer = XID;
pub type __GLXextFuncPtr = Option<unsafe extern "C" fn()>;

/// Handles are only ever compared, so a stale one is an error and no worse.
pub struct __GLXcontextRec;
pub struct __GLXFBConfigRec;

/// A copy that the program frees with `XFree`. Null if there are no items.
fn x_array<T: Copy>(items: &[T]) -> *mut T {
    if items.is_empty() {
        return std::ptr::null_mut();
    }
    // SAFETY: `XFree` is `free`, and the new memory has room for the items.
    unsafe {
        let array = libc::malloc(size_of_val(items)).cast::<T>();
        if !array.is_null() {
            array.copy_from_nonoverlapping(items.as_ptr(), items.len());
        }
        array
    }
}
