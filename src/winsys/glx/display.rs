//! What GLX knows about a display, and how it reports errors.

use std::collections::HashMap;
use std::ffi::c_int;
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;

use super::configs::{Config, screen_configs};
use super::contexts::GlxContext;
use super::drawables::Drawable;
use crate::winsys::guard;
use crate::winsys::x11::{Connection, Display, XID, report_loss};

static DISPLAYS: Mutex<Vec<Arc<GlxDisplay>>> = Mutex::new(Vec::new());

pub struct GlxDisplay {
    pub connection: Arc<Connection>,
    pub configs: Vec<Arc<Config>>,
    /// Where configs share a visual, the one that the program last got it for.
    pub chosen: Mutex<HashMap<XID, Arc<Config>>>,
    pub contexts: Mutex<Vec<Arc<GlxContext>>>,
    pub drawables: Mutex<Vec<Arc<Drawable>>>,
    codes: OnceLock<[u8; 3]>,
}

/// Core errors by their code, and GLX's by their offset from `FIRST_GLX`.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Bad {
    Value = 2,
    XWindow = 3,
    XPixmap = 4,
    Font = 7,
    Match = 8,
    Access = 10,
    Alloc = 11,
    Context = FIRST_GLX,
    ContextState,
    Drawable,
    Pixmap,
    FBConfig = FIRST_GLX + 9,
    Pbuffer,
    Window = FIRST_GLX + 12,
    Profile,
}

const FIRST_GLX: u8 = 128;

/// The protocol's number for a call, which error messages show.
#[derive(Clone, Copy)]
pub enum Call {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGLXPixmap = 13,
    GetConfigs = 21,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribs = 34,
}

impl GlxDisplay {
    pub fn of(display: *mut Display) -> Option<Arc<Self>> {
        let connection = Connection::of(display)?;
        let known = |displays: &[Arc<Self>]| {
            displays.iter().find(|known| Arc::ptr_eq(&known.connection, &connection)).cloned()
        };
        if let Some(known) = known(&DISPLAYS.lock()) {
            return Some(known);
        }
        // With no lock held, since this waits for the server.
        let configs =
            connection.visuals.iter().flat_map(|visuals| screen_configs(&connection, visuals)).collect();
        let mut displays = DISPLAYS.lock();
        if let Some(known) = known(&displays) {
            return Some(known);
        }
        displays.push(Arc::new(Self {
            configs,
            connection,
            chosen: Mutex::default(),
            contexts: Mutex::default(),
            drawables: Mutex::default(),
            codes: OnceLock::new(),
        }));
        displays.last().cloned()
    }

    /// Looks here, then in the other displays: programs use objects through any connection to a server.
    pub fn search<T>(&self, find: impl Fn(&Self) -> Option<T>) -> Option<T> {
        find(self).or_else(|| {
            let others = DISPLAYS.lock().clone();
            others.iter().find_map(|other| find(other))
        })
    }

    /// Like [`Self::search`], for what is named by an identifier that only one server knows.
    pub fn search_server<T>(&self, find: impl Fn(&Self) -> Option<T>) -> Option<T> {
        self.search(|other| other.connection.has_same_server(&self.connection).then(|| find(other))?)
    }

    pub fn has_screen(&self, screen: c_int) -> bool {
        (screen as usize) < self.connection.visuals.len()
    }

    /// The opcode, first event and first error: the server's, or else the last that it could give out.
    pub fn codes(&self) -> [u8; 3] {
        *self.codes.get_or_init(|| {
            let glx = self.connection.extension("GLX");
            glx.map_or([255, 126, 240], |glx| [glx.opcode, glx.first_event, glx.first_error])
        })
    }
}

pub fn forget_closed_displays() {
    let closed: Vec<_> = DISPLAYS.lock().extract_if(.., |display| !display.connection.is_open()).collect();
    for display in closed {
        // A context outlives the connection that it was made through, as long as it is current.
        display.contexts.lock().clear();
        display.drawables.lock().clear();
    }
}

/// Runs a call that takes a display. An error goes to the program's X error handler, and gives zero.
pub fn request<R: Default>(
    display: *mut Display,
    call: Call,
    body: impl FnOnce(&Arc<GlxDisplay>) -> Result<R, Bad>,
) -> R {
    let (mut error, mut lost) = (None, None);
    let result = guard(|| {
        let display = GlxDisplay::of(display)?;
        let result = body(&display);
        lost = display.connection.take_loss();
        // On a dead connection every drawable seems bad, which is not the program's mistake.
        let bad = result.as_ref().err().filter(|_| !display.connection.is_lost());
        error = bad.map(|bad| (display.connection.clone(), display.codes(), *bad));
        result.ok()
    });
    if let Some((connection, [opcode, _, first_error], bad)) = error {
        let code =
            (bad as u8).checked_sub(FIRST_GLX).map_or(bad as u8, |offset| first_error.wrapping_add(offset));
        connection.raise(code, [opcode, call as u8], 0);
    }
    report_loss(lost);
    result.unwrap_or_default()
}
