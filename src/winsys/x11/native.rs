//! Tells an Xlib `Display` from whatever else a program may pass as its native display.

use std::ffi::{c_int, c_void};

use super::Display;

/// How a `Display` starts. Xlib's macros read these fields, so they cannot move.
#[repr(C)]
#[derive(Clone, Copy)]
struct Head {
    extension_data: *const c_void,
    free_functions: *const c_void,
    socket: c_int,
    private: c_int,
    protocol_version: [c_int; 2],
}

fn is_mapped(address: usize) -> bool {
    // SAFETY: asks about one page, and writes one byte for it.
    unsafe {
        let page = address - address % libc::sysconf(libc::_SC_PAGESIZE) as usize;
        // Any other failure is a sandbox's refusal, and says nothing about the page.
        libc::mincore(std::ptr::without_provenance_mut(page), 1, &mut 0) == 0
            || std::io::Error::last_os_error().raw_os_error() != Some(libc::ENOMEM)
    }
}

/// False for a Wayland display, a GBM device, an XCB connection, and a small number.
pub fn is_display(native: *mut Display) -> bool {
    let head = native.cast::<Head>();
    let ends = [head.addr(), head.addr().saturating_add(size_of::<Head>() - 1)];
    if !head.is_aligned() || !ends.into_iter().all(is_mapped) {
        return false;
    }
    // SAFETY: the memory is there, and any bits are a `Head`.
    let head = unsafe { head.read_volatile() };
    head.protocol_version == [11, 0] && head.socket >= 0
}
