//! A window's colour planes, each of which is a `wl_buffer` itself.
//!
//! The compositor may read a buffer until it says otherwise, so a plane that was shown is exchanged for one that
//! is free.

use std::os::fd::AsRawFd;
use std::sync::{Arc, Weak};
use std::time::Duration;

use super::PATIENCE;
use super::connection::{End, Object};
use crate::framebuffer::{Plane, copy_plane};
use crate::winsys::shared_memory::share;

const CREATE_POOL: u32 = 0;
const CREATE_BUFFER: u32 = 0;
const DESTROY_POOL: u32 = 1;
const DESTROY_BUFFER: u32 = 0;
/// The two formats that every compositor has.
const ARGB: usize = 0;
const XRGB: usize = 1;
/// How many planes the compositor may hold before a swap waits for one.
const MOST_HELD: usize = 3;

struct Spare {
    plane: Plane,
    /// See [`crate::framebuffer::Surface::back_age`].
    age: u32,
}

pub(super) struct Buffers {
    shm: Object,
    has_alpha: bool,
    /// Those of the planes that `new_plane` made, by their addresses. One that has heard is free.
    by_address: Vec<(usize, Weak<Object>)>,
    /// The planes that were shown, in that order.
    spares: Vec<Spare>,
}

impl Buffers {
    pub fn new(shm: Object, has_alpha: bool) -> Self {
        Self { shm, has_alpha, by_address: Vec::new(), spares: Vec::new() }
    }

    pub fn new_plane(&mut self, width: usize, height: usize) -> Option<Plane> {
        let wayland = self.shm.queue.connection.wayland;
        let stride = Plane::shared_stride(width);
        let (buffer, words) = share(stride * height, |file, _| {
            let arguments = [0, file.as_raw_fd() as usize, 4 * stride * height];
            let pool = self.shm.make(
                CREATE_POOL,
                &arguments,
                wayland.wl_shm_pool_interface,
                End::By(DESTROY_POOL),
            )?;
            let arguments = [0, 0, width, height, 4 * stride, if self.has_alpha { ARGB } else { XRGB }];
            let buffer =
                pool.make(CREATE_BUFFER, &arguments, wayland.wl_buffer_interface, End::By(DESTROY_BUFFER))?;
            Some(Arc::new(buffer.listening()))
        })?;
        self.by_address.retain(|(_, buffer)| buffer.strong_count() > 0);
        self.by_address.push((words.as_ptr().addr(), Arc::downgrade(&buffer)));
        Some(Plane::top_down(width, height, stride, words))
    }

    /// `None` for a plane that had to do without shared memory.
    pub fn buffer_of(&self, plane: &Plane) -> Option<Arc<Object>> {
        self.by_address.iter().rfind(|(address, _)| *address == plane.words().as_ptr().addr())?.1.upgrade()
    }

    pub fn last_shown(&self) -> Option<&Plane> {
        self.spares.last().map(|spare| &spare.plane)
    }

    fn youngest_free(&self) -> Option<usize> {
        self.spares.iter().rposition(|spare| self.buffer_of(&spare.plane).is_some_and(|it| it.has_heard()))
    }

    fn take_free(&mut self, like: &Plane) -> Option<Spare> {
        self.spares.retain(|spare| spare.plane.bounds() == like.bounds());
        let patience = if self.spares.len() < MOST_HELD { Duration::ZERO } else { PATIENCE };
        self.shm.queue.wait(patience, || self.youngest_free().is_some());
        if let Some(index) = self.youngest_free() {
            return Some(self.spares.remove(index));
        }
        // The compositor has its own mapping of a buffer that it will not give back.
        self.spares.drain(..self.spares.len().saturating_sub(MOST_HELD - 1));
        Some(Spare { plane: self.new_plane(like.width(), like.height())?, age: 0 })
    }

    /// See [`crate::framebuffer::Screen::exchange`].
    pub fn exchange(&mut self, shown: &mut Plane, keeps_pixels: bool) -> u32 {
        // A plane that keeps its pixels may be the front buffer, whose frames are no swaps and spoil the count.
        for spare in self.spares.iter_mut().filter(|spare| spare.age > 0) {
            spare.age = if keeps_pixels { 0 } else { spare.age.saturating_add(1) };
        }
        let Some(mut next) = self.take_free(shown) else { return 1 };
        if keeps_pixels {
            copy_plane(shown, &mut next.plane);
            next.age = 1;
        }
        let plane = std::mem::replace(shown, next.plane);
        if self.buffer_of(&plane).is_some() {
            self.spares.push(Spare { plane, age: (!keeps_pixels).into() });
        }
        next.age
    }
}
