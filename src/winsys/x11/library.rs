//! Xlib and XCB, loaded at first use, so that headless programs need neither.

use std::ffi::{c_char, c_int, c_long, c_uint, c_ulong, c_void};

use crate::winsys::foreign::library;

#[allow(clippy::upper_case_acronyms)]
pub type XID = c_ulong;

#[repr(C)]
pub struct Display([u8; 0]);

#[repr(C)]
#[derive(Clone, Copy)]
pub struct XVisualInfo {
    /// A `Visual *`, if there is a `Display`.
    pub visual: usize,
    pub id: XID,
    pub screen: c_int,
    pub depth: c_int,
    pub class: c_int,
    /// Red, green and blue.
    pub masks: [c_ulong; 3],
    pub colormap_size: c_int,
    pub bits_per_rgb: c_int,
}

#[repr(C)]
pub struct XErrorEvent {
    pub kind: c_int,
    pub display: *mut Display,
    pub resource: XID,
    pub serial: c_ulong,
    pub error_code: u8,
    pub request_code: u8,
    pub minor_code: u8,
}

#[repr(C)]
pub struct RequestKind {
    pub parts: usize,
    pub extension: *const c_void,
    pub opcode: u8,
    pub is_void: bool,
}

pub type ErrorHandler = unsafe extern "C" fn(*mut Display, *mut XErrorEvent) -> c_int;
pub type CloseHandler = unsafe extern "C" fn(*mut Display, *mut c_int) -> c_int;
type Xcb = *mut c_void;

library! {
    Xlib in [c"libX11.so.6", c"libX11-xcb.so.1"];
    XOpenDisplay(*const c_char) -> *mut Display;
    XAddExtension(*mut Display) -> *mut c_int;
    XESetCloseDisplay(*mut Display, c_int, CloseHandler) -> Option<CloseHandler>;
    XDefaultScreen(*mut Display) -> c_int;
    XScreenCount(*mut Display) -> c_int;
    XDefaultVisual(*mut Display, c_int) -> usize;
    XGetVisualInfo(*mut Display, c_long, *const XVisualInfo, *mut c_int) -> *mut XVisualInfo;
    XNextRequest(*mut Display) -> c_ulong;
    XSync(*mut Display, c_int) -> c_int;
    _XDefaultError(*mut Display, *mut XErrorEvent) -> c_int;
    XGetXCBConnection(*mut Display) -> Xcb;
    @variables _XErrorFunction
}

library! {
    XcbLibrary in [c"libxcb.so.1"];
    xcb_get_setup(Xcb) -> *const u8;
    xcb_get_file_descriptor(Xcb) -> c_int;
    xcb_generate_id(Xcb) -> u32;
    xcb_send_request_with_fds(Xcb, c_int, *mut libc::iovec, *const RequestKind, c_uint, *mut c_int) -> c_uint;
    xcb_wait_for_reply(Xcb, c_uint, *mut *mut c_void) -> *mut u8;
    xcb_request_check(Xcb, c_uint) -> *mut c_void;
    xcb_discard_reply(Xcb, c_uint);
    xcb_connection_has_error(Xcb) -> c_int;
    xcb_flush(Xcb) -> c_int;
    @variables
}

library! {
    // XCB has had these since 1.14.
    Totals in [c"libxcb.so.1"];
    xcb_total_read(Xcb) -> u64;
    xcb_total_written(Xcb) -> u64;
    @variables
}
