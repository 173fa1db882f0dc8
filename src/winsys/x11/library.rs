//! Xlib and XCB, loaded at first use, so that headless programs need neither.

use std::ffi::{CStr, c_char, c_int, c_long, c_uint, c_ulong, c_void};
use std::sync::OnceLock;

#[allow(clippy::upper_case_acronyms)]
pub type XID = c_ulong;

#[repr(C)]
pub struct Display([u8; 0]);

#[repr(C)]
#[derive(Clone, Copy)]
pub struct XVisualInfo {
    /// A `Visual *`.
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

macro_rules! library {
    ($($name:ident($($parameter:ty),*) $(-> $result:ty)?;)*) => {
        pub struct Xlib {
            $(pub $name: unsafe extern "C" fn($($parameter),*) $(-> $result)?,)*
            /// The address of the variable that holds the program's error handler.
            pub error_handler: usize,
        }

        impl Xlib {
            /// # Safety
            /// `find` gives the address of the X libraries' symbol with a name.
            unsafe fn resolve(find: impl Fn(&str) -> Option<*mut c_void>) -> Option<Self> {
                Some(Self {
                    // SAFETY: the declared signature is the library's.
                    $($name: unsafe {
                        std::mem::transmute::<*mut c_void, unsafe extern "C" fn($($parameter),*) $(-> $result)?>(
                            find(concat!(stringify!($name), "\0"))?,
                        )
                    },)*
                    error_handler: find("_XErrorFunction\0")?.expose_provenance(),
                })
            }
        }
    };
}

library! {
    XOpenDisplay(*const c_char) -> *mut Display;
    XAddExtension(*mut Display) -> *mut c_int;
    XESetCloseDisplay(*mut Display, c_int, CloseHandler) -> Option<CloseHandler>;
    XDefaultScreen(*mut Display) -> c_int;
    XDefaultRootWindow(*mut Display) -> XID;
    XScreenCount(*mut Display) -> c_int;
    XDefaultVisual(*mut Display, c_int) -> usize;
    XGetVisualInfo(*mut Display, c_long, *const XVisualInfo, *mut c_int) -> *mut XVisualInfo;
    XNextRequest(*mut Display) -> c_ulong;
    XSync(*mut Display, c_int) -> c_int;
    _XDefaultError(*mut Display, *mut XErrorEvent) -> c_int;
    XGetXCBConnection(*mut Display) -> Xcb;
    xcb_get_setup(Xcb) -> *const u8;
    xcb_get_file_descriptor(Xcb) -> c_int;
    xcb_generate_id(Xcb) -> u32;
    xcb_send_request_with_fds(Xcb, c_int, *mut libc::iovec, *const RequestKind, c_uint, *mut c_int) -> c_uint;
    xcb_wait_for_reply(Xcb, c_uint, *mut *mut c_void) -> *mut u8;
    xcb_request_check(Xcb, c_uint) -> *mut c_void;
    xcb_discard_reply(Xcb, c_uint);
    xcb_connection_has_error(Xcb) -> c_int;
    xcb_flush(Xcb) -> c_int;
}

impl Xlib {
    pub fn get() -> Option<&'static Self> {
        static XLIB: OnceLock<Option<Xlib>> = OnceLock::new();
        XLIB.get_or_init(|| {
            // SAFETY: loads the system's libraries for good. Xlib brings XCB with it.
            let open = |name: &CStr| unsafe { libc::dlopen(name.as_ptr(), libc::RTLD_LAZY) };
            let libraries = [c"libX11.so.6", c"libX11-xcb.so.1"].map(open);
            let find = |name: &str| {
                let loaded = libraries.iter().filter(|library| !library.is_null());
                // SAFETY: the handle is open, and the name ends with a zero.
                let mut found = loaded.map(|library| unsafe { libc::dlsym(*library, name.as_ptr().cast()) });
                found.find(|address| !address.is_null())
            };
            // SAFETY: `find` looks in the X libraries.
            unsafe { Self::resolve(find) }
        })
        .as_ref()
    }
}
