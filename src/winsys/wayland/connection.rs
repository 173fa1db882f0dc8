//! A connection to the compositor, and the library's own queues and objects on it.

use std::ffi::{CStr, c_char, c_void};
use std::io::{Error, ErrorKind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::library::{EventQueue, Proxy, Wayland};
use crate::winsys::foreign::peek;

const SYNC: u32 = 0;
const GET_REGISTRY: u32 = 1;
const BIND: u32 = 0;
const SHM: &CStr = c"wl_shm";

/// An object starts with the address of its interface, and that with the address of its name. The address of
/// the interface says nothing, as Qt and libwayland-server have their own copies.
pub fn is_display(native: *mut c_void) -> bool {
    let follow = |address: usize| peek::<usize>(std::ptr::with_exposed_provenance(address));
    let name = follow(native.expose_provenance()).and_then(follow);
    name.and_then(|name| peek(std::ptr::with_exposed_provenance(name))) == Some(*b"wl_display\0")
}

pub struct Connection {
    pub(super) wayland: &'static Wayland,
    display: Proxy,
    /// After `eglTerminate` the program may disconnect at any time, so what is left is never touched again.
    is_closed: AtomicBool,
    process: u32,
}

// SAFETY: libwayland locks the display for each call.
unsafe impl Send for Connection {}
// SAFETY: as for Send.
unsafe impl Sync for Connection {}

/// Keeps a connection usable.
pub struct Lease {
    pub(super) connection: Arc<Connection>,
    pub(super) shm: Option<Object>,
    is_own: bool,
}

pub(super) struct Queue {
    pub connection: Arc<Connection>,
    queue: EventQueue,
}

// SAFETY: as for `Connection`.
unsafe impl Send for Queue {}
// SAFETY: as for `Connection`.
unsafe impl Sync for Queue {}

/// How an object ends.
#[derive(Clone, Copy)]
pub(super) enum End {
    Silently,
    /// By the request with this number.
    By(u32),
    /// It only stands for another's object, so that what it makes is on our queue.
    AsWrapper,
}

pub(super) struct Object {
    pub queue: Arc<Queue>,
    pub proxy: Proxy,
    end: End,
    /// What its listener has heard.
    pub heard: Box<AtomicU32>,
}

// SAFETY: as for `Connection`.
unsafe impl Send for Object {}
// SAFETY: as for `Connection`.
unsafe impl Sync for Object {}

extern "C" fn note_event(heard: &AtomicU32) {
    heard.store(1, Relaxed);
}

unsafe extern "C" fn note_global(heard: &AtomicU32, _: Proxy, name: u32, interface: *const c_char) {
    // SAFETY: the event has a string there.
    if unsafe { CStr::from_ptr(interface) } == SHM {
        heard.store(name, Relaxed);
    }
}

extern "C" fn ignore_event() {}

/// Listeners ignore the arguments that they do not declare.
const ONE_EVENT: &[*const ()] = &[note_event as *const ()];
const REGISTRY_EVENTS: &[*const ()] = &[note_global as *const (), ignore_event as *const ()];

impl Connection {
    /// A forked child must not write to its parent's connection.
    fn is_usable(&self) -> bool {
        !self.is_closed.load(Relaxed) && self.process == std::process::id()
    }

    pub fn is_lost(&self) -> bool {
        // SAFETY: the display is still connected.
        !self.is_usable() || unsafe { (self.wayland.wl_display_get_error)(self.display) } != 0
    }
}

impl Lease {
    /// A null display is the default one.
    pub fn new(native: *mut c_void) -> Option<Self> {
        let (wayland, is_own) = (Wayland::get()?, native.is_null());
        // SAFETY: null names the default display.
        let display = if is_own { unsafe { (wayland.wl_display_connect)(std::ptr::null()) } } else { native };
        let connection =
            Connection { wayland, display, is_closed: display.is_null().into(), process: std::process::id() };
        let mut lease = Self { connection: Arc::new(connection), shm: None, is_own };
        let queue = Queue::new(&lease.connection)?;
        let registry = queue
            .wrap(display)?
            .make(GET_REGISTRY, &[0], wayland.wl_registry_interface, End::Silently)?
            .with(REGISTRY_EVENTS);
        // SAFETY: the queue is the display's.
        unsafe { (wayland.wl_display_roundtrip_queue)(display, queue.queue) };
        let name = Some(registry.heard.load(Relaxed) as usize).filter(|name| *name != 0)?;
        lease.shm = Some(registry.make(
            BIND,
            &[name, SHM.as_ptr().expose_provenance(), 1, 0],
            wayland.wl_shm_interface,
            End::Silently,
        )?);
        Some(lease)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        self.shm = None;
        if self.is_own && self.connection.is_usable() {
            // SAFETY: connected in `new`, and closed below.
            unsafe { (self.connection.wayland.wl_display_disconnect)(self.connection.display) };
        }
        self.connection.is_closed.store(true, Relaxed);
    }
}

impl Queue {
    pub fn new(connection: &Arc<Connection>) -> Option<Arc<Self>> {
        // SAFETY: the display is still connected.
        let queue = (!connection.is_lost())
            .then(|| unsafe { (connection.wayland.wl_display_create_queue)(connection.display) })?;
        (!queue.is_null()).then(|| Arc::new(Self { connection: connection.clone(), queue }))
    }

    fn adopt(self: &Arc<Self>, proxy: Proxy, end: End) -> Option<Object> {
        (!proxy.is_null()).then(|| Object { queue: self.clone(), proxy, end, heard: Box::default() })
    }

    /// `proxy` is a live object of this connection.
    pub fn wrap(self: &Arc<Self>, proxy: Proxy) -> Option<Object> {
        let wayland = self.connection.wayland;
        // SAFETY: as the caller says.
        let wrapper = self.adopt(unsafe { (wayland.wl_proxy_create_wrapper)(proxy) }, End::AsWrapper)?;
        // SAFETY: both are this connection's.
        unsafe { (wayland.wl_proxy_set_queue)(wrapper.proxy, self.queue) };
        Some(wrapper)
    }

    /// An object that hears when the compositor has handled all requests so far.
    pub fn ask_for_receipt(self: &Arc<Self>) -> Option<Object> {
        let display = self.wrap(Some(&self.connection).filter(|it| !it.is_lost())?.display)?;
        let interface = self.connection.wayland.wl_callback_interface;
        display.make(SYNC, &[0], interface, End::Silently).map(Object::listening)
    }

    /// Sends what is buffered, and takes events until `is_done`, the end of `patience`, or the compositor's.
    pub fn wait(&self, patience: Duration, is_done: impl Fn() -> bool) {
        let Connection { wayland, display, .. } = *self.connection;
        let end = Instant::now() + patience;
        let mut is_last = false;
        while !self.connection.is_lost() {
            // SAFETY: the display is connected, and each read that is prepared is done or cancelled.
            unsafe {
                let is_full = (wayland.wl_display_flush)(display) < 0
                    && Error::last_os_error().kind() == ErrorKind::WouldBlock;
                (wayland.wl_display_dispatch_queue_pending)(display, self.queue);
                if is_done() || is_last {
                    return;
                }
                if (wayland.wl_display_prepare_read_queue)(display, self.queue) != 0 {
                    continue;
                }
                let left = end.saturating_duration_since(Instant::now());
                let mut socket = libc::pollfd {
                    fd: (wayland.wl_display_get_fd)(display),
                    events: if is_full { libc::POLLIN | libc::POLLOUT } else { libc::POLLIN },
                    revents: 0,
                };
                is_last = left.is_zero();
                libc::poll(&mut socket, 1, left.as_micros().div_ceil(1000) as i32);
                if socket.revents & !libc::POLLOUT != 0 {
                    (wayland.wl_display_read_events)(display);
                } else {
                    (wayland.wl_display_cancel_read)(display);
                }
            }
        }
    }
}

impl Drop for Queue {
    fn drop(&mut self) {
        if self.connection.is_usable() {
            // SAFETY: the display is connected, and the queue's objects, which keep it alive, are gone.
            unsafe {
                // The compositor frees their buffers only when it hears of that.
                (self.connection.wayland.wl_display_flush)(self.connection.display);
                (self.connection.wayland.wl_event_queue_destroy)(self.queue);
            }
        }
    }
}

/// A request's `arguments` are those of its signature, with a zero for a new object.
impl Object {
    pub fn version(&self) -> u32 {
        // SAFETY: reads a field of our own proxy.
        unsafe { (self.queue.connection.wayland.wl_proxy_get_version)(self.proxy) }
    }

    pub fn send(&self, request: u32, arguments: &[usize]) {
        if !self.queue.connection.is_lost() {
            // SAFETY: the proxy lives, and the arguments suit the request.
            unsafe {
                (self.queue.connection.wayland.wl_proxy_marshal_array)(
                    self.proxy,
                    request,
                    arguments.as_ptr(),
                )
            };
        }
    }

    pub fn make(&self, request: u32, arguments: &[usize], interface: usize, end: End) -> Option<Self> {
        let connection = Some(&self.queue.connection).filter(|connection| !connection.is_lost())?;
        let make = connection.wayland.wl_proxy_marshal_array_constructor_versioned;
        // SAFETY: as in `send`; the new object is written into the copy of the arguments.
        self.queue
            .adopt(unsafe { make(self.proxy, request, arguments.to_vec().as_mut_ptr(), interface, 1) }, end)
    }

    fn with(self, listener: &'static [*const ()]) -> Self {
        let heard = std::ptr::from_ref(&*self.heard).cast_mut().cast();
        // SAFETY: the listener has a function for each event, and `heard` outlives the proxy.
        unsafe {
            (self.queue.connection.wayland.wl_proxy_add_listener)(self.proxy, listener.as_ptr().cast(), heard)
        };
        self
    }

    /// For an object that has one event.
    pub fn listening(self) -> Self {
        self.with(ONE_EVENT)
    }

    pub fn has_heard(&self) -> bool {
        self.heard.load(Relaxed) != 0
    }
}

impl Drop for Object {
    fn drop(&mut self) {
        let wayland = self.queue.connection.wayland;
        if let End::By(request) = self.end {
            self.send(request, &[]);
        }
        let destroy = if let End::AsWrapper = self.end {
            wayland.wl_proxy_wrapper_destroy
        } else {
            wayland.wl_proxy_destroy
        };
        if self.queue.connection.is_usable() {
            // SAFETY: the proxy is ours, and is not used again.
            unsafe { destroy(self.proxy) };
        }
    }
}
