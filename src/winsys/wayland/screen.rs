//! Shows planes in a Wayland surface.
//!
//! A colour plane is a `wl_buffer` itself. The compositor may read that until it says otherwise, so a plane
//! that was shown is exchanged for one that is free.

use std::ffi::c_void;
use std::os::fd::AsRawFd;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Weak};
use std::time::Duration;

use super::connection::{Connection, End, Lease, Object, Queue};
use super::window::Window;
use crate::format::BaseFormat;
use crate::framebuffer::{MAX_SIZE, Plane, Screen, SharedSurface, Surface, SurfaceFormat, copy_plane};
use crate::winsys::shared_memory::share;

const CREATE_POOL: u32 = 0;
const CREATE_BUFFER: u32 = 0;
const DESTROY_POOL: u32 = 1;
const DESTROY_BUFFER: u32 = 0;
const ATTACH: u32 = 1;
const DAMAGE: u32 = 2;
const FRAME: u32 = 3;
const COMMIT: u32 = 6;
const OFFSET: u32 = 10;
const OFFSET_VERSION: u32 = 5;
/// How many planes the compositor may hold before a swap waits for one.
const MOST_HELD: usize = 3;
/// A hidden window hears nothing from the compositor, and so runs at this pace.
const PATIENCE: Duration = Duration::from_millis(100);

/// What EGL shares with a window's screen.
pub struct Pacing {
    pub connection: Arc<Connection>,
    /// The swap interval is one, and not zero.
    pub follows_screen: AtomicBool,
}

struct WaylandScreen {
    window: Window,
    surface: Object,
    shm: Object,
    has_alpha: bool,
    pacing: Arc<Pacing>,
    /// It hears when the compositor wants the next frame.
    frame: Option<Object>,
    /// Those of the planes that `new_plane` made, by their addresses. One that has heard is free.
    buffers: Vec<(usize, Weak<Object>)>,
    /// The last is on the screen.
    shown: Vec<Plane>,
}

pub fn new_surface(
    lease: &Lease,
    native: *mut c_void,
    format: SurfaceFormat,
) -> Option<(SharedSurface, Arc<Pacing>)> {
    let ((mut window, surface), queue) = (Window::new(native)?, Queue::new(&lease.connection)?);
    let size = window.size()?.map(|side| side.min(MAX_SIZE));
    let pacing = Arc::new(Pacing { connection: lease.connection.clone(), follows_screen: true.into() });
    let screen = WaylandScreen {
        window,
        surface: queue.wrap(surface)?,
        shm: queue.wrap(lease.shm.as_ref()?.proxy)?,
        has_alpha: format.color.base == BaseFormat::Rgba,
        pacing: pacing.clone(),
        frame: None,
        buffers: Vec::new(),
        shown: Vec::new(),
    };
    Some((Surface::new(format, size, Some(Box::new(screen))).ok()?, pacing))
}

impl WaylandScreen {
    fn buffer_of(&self, plane: &Plane) -> Option<Arc<Object>> {
        self.buffers.iter().rfind(|(address, _)| *address == plane.words().as_ptr().addr())?.1.upgrade()
    }

    fn free_plane(&mut self, like: &Plane) -> Option<Plane> {
        self.shown.retain(|plane| plane.bounds() == like.bounds());
        let free = |screen: &Self| {
            screen
                .shown
                .iter()
                .position(|plane| screen.buffer_of(plane).is_some_and(|buffer| buffer.has_heard()))
        };
        let patience = if self.shown.len() < MOST_HELD { Duration::ZERO } else { PATIENCE };
        self.surface.queue.wait(patience, || free(self).is_some());
        if let Some(index) = free(self) {
            return Some(self.shown.remove(index));
        }
        // The compositor has its own mapping of a buffer that it will not give back.
        self.shown.drain(..self.shown.len().saturating_sub(MOST_HELD - 1));
        self.new_plane(like.width(), like.height())
    }

    fn commit(&mut self, buffer: &Object, plane: &Plane) -> Option<()> {
        let [x, y] = self.window.attach([plane.width(), plane.height()])?.map(|offset| offset as usize);
        let (surface, follows_screen) = (&self.surface, self.pacing.follows_screen.load(Relaxed));
        if let Some(frame) = self.frame.as_ref().filter(|_| follows_screen) {
            surface.queue.wait(PATIENCE, || frame.has_heard());
        }
        // A request that is not answered yet stands, so that a hidden window piles none up.
        if follows_screen && self.frame.as_ref().is_none_or(Object::has_heard) {
            let interface = surface.queue.connection.wayland.wl_callback_interface;
            self.frame = surface.make(FRAME, &[0], interface, End::Silently).map(Object::listening);
        }
        buffer.heard.store(0, Relaxed);
        if surface.version() < OFFSET_VERSION {
            surface.send(ATTACH, &[buffer.proxy.expose_provenance(), x, y]);
        } else {
            surface.send(ATTACH, &[buffer.proxy.expose_provenance(), 0, 0]);
            surface.send(OFFSET, &[x, y]);
        }
        surface.send(DAMAGE, &[0, 0, i32::MAX as usize, i32::MAX as usize]);
        surface.send(COMMIT, &[]);
        surface.queue.wait(Duration::ZERO, || true);
        Some(())
    }
}

impl Screen for WaylandScreen {
    fn new_plane(&mut self, width: usize, height: usize) -> Option<Plane> {
        let (stride, wayland) = (Plane::shared_stride(width), self.shm.queue.connection.wayland);
        let (buffer, words) = share(stride * height, |file, _| {
            let arguments = [0, file.as_raw_fd() as usize, 4 * stride * height];
            let pool = self.shm.make(
                CREATE_POOL,
                &arguments,
                wayland.wl_shm_pool_interface,
                End::By(DESTROY_POOL),
            )?;
            // The two formats that every compositor has are ARGB and XRGB, in that order.
            let arguments = [0, 0, width, height, 4 * stride, usize::from(!self.has_alpha)];
            Some(Arc::new(
                pool.make(CREATE_BUFFER, &arguments, wayland.wl_buffer_interface, End::By(DESTROY_BUFFER))?
                    .listening(),
            ))
        })?;
        self.buffers.retain(|(_, buffer)| buffer.strong_count() > 0);
        self.buffers.push((words.as_ptr().addr(), Arc::downgrade(&buffer)));
        Some(Plane::top_down(width, height, stride, words))
    }

    fn show(&mut self, plane: &Plane) {
        self.buffer_of(plane).and_then(|buffer| self.commit(&buffer, plane));
    }

    fn exchange(&mut self, shown: &mut Plane, keeps_pixels: bool) -> bool {
        let Some(mut next) = self.free_plane(shown) else { return true };
        if keeps_pixels {
            copy_plane(shown, &mut next);
        }
        self.shown.push(std::mem::replace(shown, next));
        keeps_pixels
    }

    fn fetch(&mut self, plane: &mut Plane) {
        self.shown.last().inspect(|shown| copy_plane(shown, plane));
    }

    fn size(&mut self, _ask: bool) -> Option<[usize; 2]> {
        self.window.size()
    }
}
