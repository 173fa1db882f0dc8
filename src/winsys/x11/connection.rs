//! A program's connection to an X server, which it may close at any time.

use std::ffi::{c_int, c_void};
use std::os::fd::{IntoRawFd, OwnedFd};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use parking_lot::{Mutex, RwLock};

use super::greeting::{Greeting, TRUE_COLOR};
use super::library::{
    Display, ErrorHandler, RequestKind, Totals, XErrorEvent, XID, XVisualInfo, XcbLibrary, Xlib,
};
use crate::host::{ClientPtr, Uncancellable, settings};

const GET_WINDOW_ATTRIBUTES: u8 = 3;
const GET_GEOMETRY: u8 = 14;
const QUERY_EXTENSION: u8 = 98;

static OPEN: Mutex<Vec<Arc<Connection>>> = Mutex::new(Vec::new());

pub struct Connection {
    library: &'static XcbLibrary,
    totals: Option<&'static Totals>,
    /// Zero for a program that has only XCB.
    display: usize,
    /// The XCB connection's address, until the display is closed.
    xcb: RwLock<Option<usize>>,
    pub(super) greeting: Greeting,
    pub default_screen: usize,
    pub(super) root: u32,
    /// The true-colour visuals of each screen, the default one first.
    pub visuals: Vec<Vec<XVisualInfo>>,
    shm: OnceLock<Option<Extension>>,
    randr: OnceLock<Option<Extension>>,
    pub(super) shm_failed: AtomicBool,
    server: Server,
    /// The process that first used the connection here.
    process: u32,
    /// The library opened it, and the program knows nothing of it.
    is_private: AtomicBool,
    is_loss_reported: AtomicBool,
}

/// The address of a server's socket.
#[derive(PartialEq)]
enum Server {
    /// Without zeros, so that a path and its twin in the abstract namespace are equal.
    Local(Vec<u8>),
    Remote(Vec<u8>),
}

#[derive(Clone, Copy)]
pub struct Extension {
    pub opcode: u8,
    pub first_event: u8,
    pub first_error: u8,
}

#[derive(Clone, Copy)]
pub struct Geometry {
    pub root: u32,
    pub depth: u8,
    pub size: [usize; 2],
}

/// A request whose answer must be collected or discarded.
#[must_use]
pub(super) struct Cookie(u32);

#[derive(Default)]
pub(super) struct Request<'a> {
    /// The major opcode, and the byte after it.
    pub opcode: [u8; 2],
    pub words: &'a [u32],
    pub bytes: &'a [u8],
    pub has_reply: bool,
    pub file: Option<OwnedFd>,
}

/// Two 16-bit fields as one word of a request.
pub(super) fn halves(first: usize, second: usize) -> u32 {
    bytemuck::cast([first as u16, second as u16])
}

pub(super) fn field<T: bytemuck::Pod>(bytes: &[u8], offset: usize) -> T {
    bytemuck::pod_read_unaligned(&bytes[offset..][..size_of::<T>()])
}

unsafe extern "C" fn on_close(display: *mut Display, _codes: *mut c_int) -> c_int {
    let _aligned = crate::host::AlignedStack::new();
    crate::winsys::guard(|| {
        let closed: Vec<_> = OPEN.lock().extract_if(.., |open| open.display() == display).collect();
        closed.iter().for_each(|connection| *connection.xcb.write() = None);
        crate::winsys::glx::forget_closed_displays();
        0
    })
}

impl Connection {
    /// `display` is null or open. Makes no round trip.
    pub fn of(display: *mut Display) -> Option<Arc<Self>> {
        let xlib = Xlib::get().filter(|_| !display.is_null())?;
        let mut open = OPEN.lock();
        if let Some(known) = open.iter().find(|open| open.display() == display) {
            return Some(known.clone());
        }
        super::is_display(display).then_some(())?;
        // SAFETY: the display is open.
        let connection = unsafe {
            (xlib.XESetCloseDisplay)(display, *(xlib.XAddExtension)(display).as_ref()?, on_close);
            let screens = 0..(xlib.XScreenCount)(display);
            Self {
                display: display.expose_provenance(),
                visuals: screens.map(|screen| visuals(xlib, display, screen)).collect(),
                ..Self::new((xlib.XGetXCBConnection)(display), (xlib.XDefaultScreen)(display) as usize)?
            }
        };
        open.push(Arc::new(connection));
        open.last().cloned()
    }

    /// `xcb` is an open connection. XCB does not tell when the program ends it, so [`Self::close`] must.
    pub fn of_xcb(xcb: *mut c_void) -> Option<Arc<Self>> {
        Self::new(xcb, 0).map(Arc::new).filter(|connection| !connection.is_lost())
    }

    fn new(xcb: *mut c_void, default_screen: usize) -> Option<Self> {
        let library = XcbLibrary::get()?;
        // SAFETY: the connection is open, and the greeting is as long as its own fields say.
        let setup = unsafe { ClientPtr::new((library.xcb_get_setup)(xcb)) };
        // A connection that has failed may have an empty greeting, which does not start with 1 for success.
        let start = setup.array::<8>().filter(|start| start[0] == 1)?;
        let greeting = Greeting(setup.bytes(0, Greeting::length(start)).to_vec());
        let screens = greeting.screens()?;
        Some(Self {
            library,
            totals: Totals::get(),
            display: 0,
            xcb: RwLock::new(Some(xcb.expose_provenance())),
            greeting,
            root: screens.get(default_screen)?.root,
            default_screen,
            visuals: screens.into_iter().map(|screen| screen.visuals).collect(),
            shm: OnceLock::new(),
            randr: OnceLock::new(),
            shm_failed: AtomicBool::new(false),
            // SAFETY: the connection is open.
            server: server_behind(unsafe { (library.xcb_get_file_descriptor)(xcb) }),
            process: std::process::id(),
            is_private: AtomicBool::new(false),
            is_loss_reported: AtomicBool::new(false),
        })
    }

    pub fn has_display(&self) -> bool {
        self.display != 0
    }

    /// Sends what is buffered, and never touches the connection again.
    pub fn close(&self) {
        if !self.is_inherited() {
            self.flush();
        }
        *self.xcb.write() = None;
    }

    /// This process's own connection to `$DISPLAY`, which is never closed.
    pub fn default_display() -> Option<Arc<Self>> {
        static DEFAULT: Mutex<Option<Arc<Connection>>> = Mutex::new(None);
        std::env::var_os("DISPLAY")?;
        let is_usable = |known: &Arc<Self>| !known.is_inherited() && !known.is_lost();
        let known = DEFAULT.lock().clone().filter(is_usable);
        known.or_else(|| {
            // SAFETY: null asks for the default display.
            let new = Self::of(unsafe { (Xlib::get()?.XOpenDisplay)(std::ptr::null()) })?;
            new.is_private.store(true, Relaxed);
            Some(DEFAULT.lock().insert(new).clone())
        })
    }

    /// Whether the process has forked since, so that its parent may be writing to the same socket.
    pub(super) fn is_inherited(&self) -> bool {
        self.process != std::process::id()
    }

    /// The connection for new drawables. The program can open a child's own, but not the library's.
    pub fn for_this_process(self: &Arc<Self>) -> Option<Arc<Self>> {
        let is_parents = self.is_private.load(Relaxed) && self.is_inherited();
        if is_parents { Self::default_display() } else { Some(self.clone()) }
    }

    /// Identifiers mean the same on two connections only if this holds.
    pub fn has_same_server(&self, other: &Self) -> bool {
        self.server == other.server
    }

    pub fn is_lost(&self) -> bool {
        // SAFETY: the connection is open.
        self.with_xcb(|xcb| unsafe { (self.library.xcb_connection_has_error)(xcb) } != 0) == Some(true)
    }

    /// The program's display, the first time that it is found to be lost. Xlib has not seen our requests fail.
    pub fn take_loss(&self) -> Option<*mut Display> {
        let is_news = self.has_display() && self.is_lost() && !self.is_loss_reported.swap(true, Relaxed);
        (is_news && !self.is_private.load(Relaxed)).then(|| self.display())
    }

    pub fn display(&self) -> *mut Display {
        std::ptr::with_exposed_provenance_mut(self.display)
    }

    pub fn is_open(&self) -> bool {
        self.xcb.read().is_some()
    }

    fn with_xcb<R>(&self, work: impl FnOnce(*mut c_void) -> R) -> Option<R> {
        let _may_wait = Uncancellable::new();
        let xcb = self.xcb.read();
        xcb.map(|address| work(std::ptr::with_exposed_provenance_mut(address)))
    }

    pub fn new_id(&self) -> Option<u32> {
        // SAFETY: the connection is open.
        self.with_xcb(|xcb| unsafe { (self.library.xcb_generate_id)(xcb) }).filter(|id| *id != u32::MAX)
    }

    pub(super) fn send(&self, request: Request) -> Option<Cookie> {
        const CHECKED: c_int = 1;
        let Request { opcode, words, bytes, has_reply, file } = request;
        let mut head = vec![u32::from_ne_bytes([opcode[0], opcode[1], 0, 0])];
        head.extend(words);
        let padding = &[0; 3][..bytes.len().wrapping_neg() % 4];
        let part =
            |bytes: &[u8]| libc::iovec { iov_base: bytes.as_ptr().cast_mut().cast(), iov_len: bytes.len() };
        let first = libc::iovec { iov_base: head.as_mut_ptr().cast(), iov_len: head.len() * 4 };
        // XCB uses the two places before the first part.
        let mut parts = [first, first, first, part(bytes), part(padding)];
        let kind =
            RequestKind { parts: 3, extension: std::ptr::null(), opcode: opcode[0], is_void: !has_reply };
        self.with_xcb(|xcb| {
            let (count, mut file) = (file.is_some().into(), file.map_or(-1, IntoRawFd::into_raw_fd));
            let parts = parts.as_mut_ptr().wrapping_add(2);
            // SAFETY: the parts outlive the call, which writes only to the first, and closes the file.
            Cookie(unsafe {
                (self.library.xcb_send_request_with_fds)(xcb, CHECKED, parts, &kind, count, &mut file)
            })
        })
        .filter(|cookie| cookie.0 != 0)
    }

    /// Sends a request with no reply, and ignores its failure.
    pub(super) fn tell(&self, opcode: [u8; 2], words: &[u32], bytes: &[u8]) {
        self.discard(self.send(Request { opcode, words, bytes, ..Request::default() }));
    }

    pub(super) fn ask(&self, opcode: [u8; 2], words: &[u32]) -> Option<Cookie> {
        self.send(Request { opcode, words, has_reply: true, ..Request::default() })
    }

    pub(super) fn discard(&self, cookie: Option<Cookie>) {
        let Some(cookie) = cookie else { return };
        // SAFETY: the connection is open.
        self.with_xcb(|xcb| unsafe { (self.library.xcb_discard_reply)(xcb, cookie.0) });
    }

    pub(super) fn reply(&self, cookie: Option<Cookie>) -> Option<Vec<u8>> {
        let cookie = cookie?;
        // SAFETY: the reply and the error are null or ours to free, and a reply says how long it is.
        self.with_xcb(|xcb| unsafe {
            let mut error = std::ptr::null_mut();
            let reply = (self.library.xcb_wait_for_reply)(xcb, cookie.0, &mut error);
            let whole =
                |head: [u8; 8]| ClientPtr::new(reply).bytes(0, 32 + 4 * field::<u32>(&head, 4) as usize);
            let copy = ClientPtr::new(reply).array().and_then(|head| crate::host::try_copy(whole(head)).ok());
            libc::free(reply.cast());
            libc::free(error);
            copy
        })?
    }

    /// A round trip.
    pub fn query(&self, opcode: [u8; 2], words: &[u32]) -> Option<Vec<u8>> {
        self.reply(self.ask(opcode, words))
    }

    /// Waits to hear whether a request with no reply worked.
    pub(super) fn succeeded(&self, cookie: Cookie) -> bool {
        // SAFETY: the error is null or ours to free.
        self.with_xcb(|xcb| unsafe {
            let error = (self.library.xcb_request_check)(xcb, cookie.0);
            libc::free(error);
            error.is_null()
        }) == Some(true)
    }

    pub(super) fn flush(&self) {
        // SAFETY: the connection is open.
        self.with_xcb(|xcb| unsafe { (self.library.xcb_flush)(xcb) });
    }

    /// The bytes that have passed either way, if XCB counts them.
    pub(super) fn traffic(&self) -> Option<u64> {
        let totals = self.totals?;
        // SAFETY: the connection is open.
        self.with_xcb(|xcb| unsafe { (totals.xcb_total_read)(xcb) + (totals.xcb_total_written)(xcb) })
    }

    pub fn extension(&self, name: &str) -> Option<Extension> {
        let (opcode, words) = ([QUERY_EXTENSION, 0], &[halves(name.len(), 0)]);
        let reply = self.reply(self.send(Request {
            opcode,
            words,
            bytes: name.as_bytes(),
            has_reply: true,
            file: None,
        }))?;
        (reply[8] != 0).then(|| Extension {
            opcode: reply[9],
            first_event: reply[10],
            first_error: reply[11],
        })
    }

    /// MIT-SHM's opcode, if it is there, has not failed, and the socket can carry a file.
    pub(super) fn shm_opcode(&self) -> Option<u8> {
        let is_local = matches!(self.server, Server::Local(_));
        let find = || (!settings().no_shm && is_local).then(|| self.extension("MIT-SHM"))?;
        self.shm.get_or_init(find).filter(|_| !self.shm_failed.load(Relaxed)).map(|shm| shm.opcode)
    }

    pub(super) fn randr_opcode(&self) -> Option<u8> {
        self.randr.get_or_init(|| self.extension("RANDR")).map(|randr| randr.opcode)
    }

    /// `None` if there is no such window or pixmap.
    pub fn geometry(&self, drawable: XID) -> Option<Geometry> {
        self.answered_geometry(self.ask_geometry(drawable))
    }

    pub(super) fn ask_geometry(&self, drawable: XID) -> Option<Cookie> {
        self.ask([GET_GEOMETRY, 0], &[drawable as u32])
    }

    pub(super) fn answered_geometry(&self, question: Option<Cookie>) -> Option<Geometry> {
        let reply = self.reply(question)?;
        Some(Geometry {
            root: field(&reply, 8),
            depth: reply[1],
            size: field::<[u16; 2]>(&reply, 16).map(usize::from),
        })
    }

    /// `None` if there is no such window.
    pub fn window_visual(&self, window: XID) -> Option<XID> {
        self.query([GET_WINDOW_ATTRIBUTES, 0], &[window as u32]).map(|reply| field::<u32>(&reply, 8).into())
    }

    /// Hands an error to the program's handler, as if the server had sent it. The caller holds no lock.
    pub fn raise(&self, error_code: u8, [request_code, minor_code]: [u8; 2], resource: XID) {
        let Some(xlib) = Xlib::get() else { return };
        let display = self.display();
        let _may_print = Uncancellable::new();
        // SAFETY: the display is the one that the program has just passed, and the variable is Xlib's.
        unsafe {
            // Toolkits trap errors by the serials that a call has used, so the error needs a request.
            let serial = (xlib.XNextRequest)(display);
            (xlib.XSync)(display, 0);
            let mut event =
                XErrorEvent { kind: 0, display, resource, serial, error_code, request_code, minor_code };
            let handler =
                std::ptr::with_exposed_provenance::<Option<ErrorHandler>>(xlib._XErrorFunction).read();
            handler.unwrap_or(xlib._XDefaultError)(display, &mut event);
        }
    }
}

/// Has Xlib find out what [`Connection::take_loss`] gave. It calls the program's handler, or ends the process.
pub fn report_loss(display: Option<*mut Display>) {
    if let Some(display) = display
        && let Some(xlib) = Xlib::get()
    {
        // SAFETY: the program has not closed the display.
        unsafe { (xlib.XSync)(display, 0) };
    }
}

fn server_behind(socket: c_int) -> Server {
    let mut address = [0u8; size_of::<libc::sockaddr_storage>()];
    let mut length = address.len() as libc::socklen_t;
    // SAFETY: the call writes no more than the length.
    unsafe { libc::getpeername(socket, address.as_mut_ptr().cast(), &mut length) };
    match c_int::from(field::<libc::sa_family_t>(&address, 0)) {
        libc::AF_UNIX => Server::Local(address[2..].iter().copied().filter(|byte| *byte != 0).collect()),
        _ => Server::Remote(address.to_vec()),
    }
}

/// # Safety
/// `display` is open and has this screen.
unsafe fn visuals(xlib: &Xlib, display: *mut Display, screen: c_int) -> Vec<XVisualInfo> {
    const BY_SCREEN_AND_CLASS: std::ffi::c_long = 0x2 | 0x8;
    // SAFETY: the template is plain data, and the list has `count` items and is ours to free.
    unsafe {
        let (template, mut count) = (XVisualInfo { screen, class: TRUE_COLOR, ..std::mem::zeroed() }, 0);
        let list = (xlib.XGetVisualInfo)(display, BY_SCREEN_AND_CLASS, &template, &mut count);
        let mut visuals: Vec<_> = (0..count as usize).map(|index| *list.add(index)).collect();
        libc::free(list.cast());
        let default = (xlib.XDefaultVisual)(display, screen);
        visuals.sort_by_key(|visual| visual.visual != default);
        visuals
    }
}
