//! libwayland, loaded at first use.

use std::ffi::{c_char, c_int, c_void};

use crate::winsys::foreign::library;

/// A `wl_proxy`, which a `wl_display` is too.
pub type Proxy = *mut c_void;
pub type EventQueue = *mut c_void;

library! {
    Wayland in [c"libwayland-client.so.0"];
    wl_display_connect(*const c_char) -> Proxy;
    wl_display_disconnect(Proxy);
    wl_display_get_fd(Proxy) -> c_int;
    wl_display_get_error(Proxy) -> c_int;
    wl_display_flush(Proxy) -> c_int;
    wl_display_create_queue(Proxy) -> EventQueue;
    wl_display_prepare_read_queue(Proxy, EventQueue) -> c_int;
    wl_display_read_events(Proxy) -> c_int;
    wl_display_cancel_read(Proxy);
    wl_display_dispatch_queue_pending(Proxy, EventQueue) -> c_int;
    wl_display_roundtrip_queue(Proxy, EventQueue) -> c_int;
    wl_event_queue_destroy(EventQueue);
    wl_proxy_create_wrapper(Proxy) -> Proxy;
    wl_proxy_wrapper_destroy(Proxy);
    wl_proxy_set_queue(Proxy, EventQueue);
    wl_proxy_get_version(Proxy) -> u32;
    wl_proxy_add_listener(Proxy, *const c_void, *mut c_void) -> c_int;
    wl_proxy_marshal_array(Proxy, u32, *const usize);
    wl_proxy_marshal_array_constructor_versioned(Proxy, u32, *mut usize, usize, u32) -> Proxy;
    wl_proxy_destroy(Proxy);
    @variables wl_registry_interface, wl_shm_interface, wl_shm_pool_interface,
        wl_buffer_interface, wl_callback_interface
}
