//! Tells an Xlib `Display` from whatever else a program may pass as its native display.

use std::ffi::{c_int, c_void};

use super::Display;
use crate::winsys::foreign::peek;

/// How a `Display` starts. Xlib's macros read these fields, so they cannot move.
#[repr(C)]
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
struct Head {
    extension_data: usize,
    free_functions: usize,
    socket: c_int,
    private: c_int,
    protocol_version: [c_int; 2],
}

/// False for a Wayland display, a GBM device, an XCB connection, and a small number.
pub fn is_display(native: *mut Display) -> bool {
    peek::<Head>(native.cast()).is_some_and(|head| head.protocol_version == [11, 0] && head.socket >= 0)
}

/// An XCB connection has no public fields, so this only rules out what is no object, or is known as another.
pub fn may_be_xcb_connection(native: *mut c_void) -> bool {
    peek::<c_int>(native.cast()).is_some() && !is_display(native.cast())
}
