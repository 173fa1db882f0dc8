//! Shows planes in a Wayland surface.

use std::ffi::{c_int, c_void};
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use super::PATIENCE;
use super::buffers::Buffers;
use super::connection::{End, Lease, Object, Queue};
use super::window::Window;
use crate::format::BaseFormat;
use crate::framebuffer::{MAX_SIZE, Plane, Rect, Screen, SharedSurface, Surface, SurfaceFormat, copy_plane};
use crate::host::OutOfMemory;

const ATTACH: u32 = 1;
const DAMAGE: u32 = 2;
const FRAME: u32 = 3;
const COMMIT: u32 = 6;
const DAMAGE_BUFFER: u32 = 9;
const DAMAGE_BUFFER_VERSION: u32 = 4;
const OFFSET: u32 = 10;
const OFFSET_VERSION: u32 = 5;

/// What the program had asked of its window when a frame began.
#[derive(Clone, Copy)]
struct Placement {
    size: [usize; 2],
    offset: [c_int; 2],
}

struct WaylandScreen {
    window: Window,
    surface: Object,
    buffers: Buffers,
    /// From a frame's first drawing until it is shown.
    held: Option<Placement>,
    /// The swap interval is one, and not zero.
    follows_screen: bool,
    /// It hears when the compositor wants the next frame.
    frame: Option<Object>,
    /// It hears when the compositor has read the last frame's requests.
    receipt: Option<Object>,
}

pub fn new_surface(lease: &Lease, native: *mut c_void, format: SurfaceFormat) -> Option<SharedSurface> {
    let (mut window, surface) = Window::new(native)?;
    let queue = Queue::new(&lease.connection)?;
    let size = window.size()?.map(|side| side.min(MAX_SIZE));
    let shm = queue.wrap(lease.shm.as_ref()?.proxy)?;
    let screen = WaylandScreen {
        window,
        surface: queue.wrap(surface)?,
        buffers: Buffers::new(shm, format.color.base == BaseFormat::Rgba),
        held: None,
        follows_screen: true,
        frame: None,
        receipt: None,
    };
    Surface::new(format, size, Some(Box::new(screen))).ok()
}

impl WaylandScreen {
    /// Frames sent to a stalled compositor would pile up buffers, and fill the socket until libwayland gives up
    /// the connection. Dropping them instead could lose a program's last picture.
    fn wait_for_receipt(&mut self) {
        let Some(receipt) = self.receipt.take() else { return };
        while !receipt.has_heard() && !receipt.queue.connection.is_lost() {
            receipt.queue.wait(Duration::from_secs(1), || receipt.has_heard());
        }
    }

    fn wait_for_refresh(&mut self) {
        if let Some(frame) = &self.frame {
            frame.queue.wait(PATIENCE, || frame.has_heard());
        }
        // A request that is not answered yet stands, so that a hidden window piles none up.
        if self.frame.as_ref().is_none_or(Object::has_heard) {
            let interface = self.surface.queue.connection.wayland.wl_callback_interface;
            self.frame = self.surface.make(FRAME, &[0], interface, End::Silently).map(Object::listening);
        }
    }

    fn attach(&self, buffer: &Object, offset: [c_int; 2]) {
        let [x, y] = offset.map(|distance| distance as usize);
        buffer.heard.store(0, Relaxed);
        if self.surface.version() < OFFSET_VERSION {
            return self.surface.send(ATTACH, &[buffer.proxy.expose_provenance(), x, y]);
        }
        self.surface.send(ATTACH, &[buffer.proxy.expose_provenance(), 0, 0]);
        // A zero would replace an offset that the program has set on the surface itself.
        if offset != [0, 0] {
            self.surface.send(OFFSET, &[x, y]);
        }
    }

    fn send_damage(&self, bounds: Rect, damage: &[Rect]) {
        // The older request counts in the surface's units, whose scale only the program knows.
        if damage == [bounds] || self.surface.version() < DAMAGE_BUFFER_VERSION {
            return self.surface.send(DAMAGE, &[0, 0, i32::MAX as usize, i32::MAX as usize]);
        }
        for rect in damage {
            let top = (bounds.y1 - rect.y1) as usize;
            self.surface.send(DAMAGE_BUFFER, &[rect.x0 as usize, top, rect.width(), rect.height()]);
        }
    }
}

impl Screen for WaylandScreen {
    fn new_plane(&mut self, width: usize, height: usize) -> Option<Plane> {
        self.buffers.new_plane(width, height)
    }

    fn show(&mut self, plane: &Plane, damage: &[Rect]) -> Result<(), OutOfMemory> {
        let offset = self.held.take().map_or_else(|| self.window.take_offset(), |held| held.offset);
        let buffer = self.buffers.buffer_of(plane).ok_or(OutOfMemory)?;
        self.wait_for_receipt();
        // The program may have destroyed the surface with the window.
        if self.is_gone() {
            return Ok(());
        }
        self.window.set_attached_size([plane.width(), plane.height()]);
        if self.follows_screen {
            self.wait_for_refresh();
        }
        self.attach(&buffer, offset);
        self.send_damage(plane.bounds(), damage);
        self.surface.send(COMMIT, &[]);
        self.receipt = self.surface.queue.ask_for_receipt();
        self.surface.queue.wait(Duration::ZERO, || true);
        Ok(())
    }

    fn exchange(&mut self, shown: &mut Plane, keeps_pixels: bool) -> u32 {
        if self.is_gone() { 1 } else { self.buffers.exchange(shown, keeps_pixels) }
    }

    fn fetch(&mut self, plane: &mut Plane) {
        self.buffers.last_shown().inspect(|shown| copy_plane(shown, plane));
    }

    fn size(&mut self, _ask: bool) -> Option<[usize; 2]> {
        let asked = self.window.size()?;
        Some(self.held.map_or(asked, |held| held.size))
    }

    fn can_hold_size(&self) -> bool {
        true
    }

    fn hold_size(&mut self) {
        if self.held.is_none() {
            self.held = self.window.size().map(|size| Placement { size, offset: self.window.take_offset() });
        }
    }

    fn is_gone(&mut self) -> bool {
        self.window.size().is_none() || self.surface.queue.connection.is_lost()
    }

    fn set_swap_interval(&mut self, refreshes: u32) {
        self.follows_screen = refreshes > 0;
    }
}
