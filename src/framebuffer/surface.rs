//! The buffers of a window, pixmap or off-screen drawable.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;

use super::pace::Pace;
use super::{MAX_SIZE, Plane, Rect, Screen, SharedPlane};
use crate::format::{Conversion, Texel, TexelFormat};
use crate::host::{OutOfMemory, try_zeroed};
use crate::pass::Allocation;
use crate::pool::in_bands;

/// A front buffer that was not used for this many swaps is dropped, to save the copy at each swap.
const IDLE_SWAPS: u32 = 8;
/// Each damaged rectangle costs a request, so more than this many are shown as one.
const MOST_RECTANGLES: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SurfaceFormat {
    pub color: TexelFormat,
    pub double_buffered: bool,
    pub depth: Option<TexelFormat>,
    pub has_stencil: bool,
    pub has_accum: bool,
    pub multisampled: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ColorBuffer {
    Front,
    Back,
}

#[derive(Clone, Copy, PartialEq)]
pub enum WindowPart {
    Color(ColorBuffer),
    Depth,
    Stencil,
}

/// Its memory may be the window system's, so it goes with its surface, even if a finished pass still has the plane.
pub struct WindowPlane(SharedPlane);

impl WindowPlane {
    fn new(plane: Plane) -> Self {
        Self(Allocation::new(plane, Arc::default(), 0))
    }
}

impl std::ops::Deref for WindowPlane {
    type Target = SharedPlane;

    fn deref(&self) -> &SharedPlane {
        &self.0
    }
}

impl Drop for WindowPlane {
    fn drop(&mut self) {
        if let Ok(empty) = Plane::new([0, 0], 1, false) {
            *self.when_idle() = empty;
        }
    }
}

/// How the front plane relates to the screen.
#[derive(Clone, Copy, PartialEq)]
enum Front {
    Shown,
    Drawn,
    Outdated,
}

pub type SharedSurface = Arc<Mutex<Surface>>;

pub struct Surface {
    pub format: SurfaceFormat,
    pub width: usize,
    pub height: usize,
    /// The colour planes are made by `prepare`.
    front: Option<WindowPlane>,
    back: Option<WindowPlane>,
    pub depth: Option<WindowPlane>,
    pub stencil: Option<WindowPlane>,
    /// Red, green, blue and alpha from the bottom row up. Empty until it is first used.
    pub accum: Vec<[i16; 4]>,
    /// The back buffer must have its pixels after a swap, even if that costs a copy.
    pub preserves_back: bool,
    screen: Option<Box<dyn Screen>>,
    /// The average of the samples, for the screen.
    resolved: Option<Plane>,
    front_state: Front,
    back_is_shown: bool,
    swaps_since_front_use: u32,
    back_age: u32,
    /// The screen has the last swap, at this size, so the next need only send what has changed.
    accepts_damage: bool,
    pace: Pace,
}

impl Surface {
    pub fn new(
        format: SurfaceFormat,
        [width, height]: [usize; 2],
        screen: Option<Box<dyn Screen>>,
    ) -> Result<SharedSurface, OutOfMemory> {
        let mut surface = Self {
            format,
            width: 0,
            height: 0,
            front: None,
            back: None,
            depth: None,
            stencil: None,
            accum: Vec::new(),
            preserves_back: true,
            screen,
            resolved: None,
            front_state: Front::Shown,
            back_is_shown: false,
            swaps_since_front_use: 0,
            back_age: 0,
            accepts_damage: false,
            pace: Pace::default(),
        };
        if width.max(height) > MAX_SIZE {
            return Err(OutOfMemory);
        }
        surface.resize(width, height)?;
        Ok(Arc::new(Mutex::new(surface)))
    }

    fn new_color_plane(
        &mut self,
        width: usize,
        height: usize,
        multisampled: bool,
    ) -> Result<Plane, OutOfMemory> {
        let format = self.format.color;
        let shown = self
            .screen
            .as_mut()
            .filter(|_| !multisampled && format.is_argb())
            .and_then(|screen| screen.new_plane(width, height));
        let mut plane =
            shown.map_or_else(|| Plane::new([width, height], format.bytes(), multisampled), Ok)?;
        if format.set_bits() != 0 {
            plane.fill([format.set_bits(), 0, 0, 0]);
        }
        Ok(plane)
    }

    fn new_color_buffer(&mut self) -> Result<WindowPlane, OutOfMemory> {
        self.new_color_plane(self.width, self.height, self.format.multisampled).map(WindowPlane::new)
    }

    /// Keeps the pixels that still fit, and a clear that came just before. Changes nothing if it fails.
    pub fn resize(&mut self, width: usize, height: usize) -> Result<(), OutOfMemory> {
        let SurfaceFormat { multisampled, depth, has_stencil, .. } = self.format;
        let plane = |format: Option<TexelFormat>| {
            format.map(|it| Plane::new([width, height], it.bytes(), multisampled)).transpose()
        };
        let depth = plane(depth)?;
        let stencil = plane(has_stencil.then_some(TexelFormat::STENCIL8))?;
        let exists = [self.front.is_some(), self.back.is_some()];
        let [front, back] =
            exists.map(|exists| exists.then(|| self.new_color_plane(width, height, multisampled)));
        let planes = [front.transpose()?, back.transpose()?, depth, stencil];
        let slots = [&mut self.front, &mut self.back, &mut self.depth, &mut self.stencil];
        for (mut new, slot) in planes.into_iter().zip(slots) {
            if let (Some(new), Some(old)) = (&mut new, &slot) {
                extend(&old.when_written(), new);
            }
            *slot = new.map(WindowPlane::new);
        }
        self.width = width;
        self.height = height;
        self.accum = Vec::new();
        self.resolved = None;
        self.back_age = 0;
        self.accepts_damage = false;
        Ok(())
    }

    /// Gives back all that the surface has of the window system's. Drawing goes on unseen.
    pub fn leave_screen(&mut self) {
        self.screen = None;
        self.resolved = None;
        // This moves the pixels out of shared memory.
        if self.resize(self.width, self.height).is_err() {
            self.front = None;
            self.back = None;
        }
    }

    /// How many swaps ago the back buffer's pixels were shown, counting the last as 1. Zero if they never were.
    pub fn back_age(&self) -> u32 {
        self.back_age
    }

    /// See [`Screen::can_hold_size`].
    pub fn can_hold_size(&self) -> bool {
        self.screen.as_ref().is_some_and(|screen| screen.can_hold_size())
    }

    pub fn hold_size(&mut self) {
        self.screen.iter_mut().for_each(|screen| screen.hold_size());
    }

    /// See [`Screen::is_gone`].
    pub fn is_gone(&mut self) -> bool {
        self.screen.as_mut().is_some_and(|screen| screen.is_gone())
    }

    pub fn set_swap_interval(&mut self, refreshes: u32) {
        self.screen.iter_mut().for_each(|screen| screen.set_swap_interval(refreshes));
    }

    /// Counts a frame that no swap interval applies to, as it was not swapped to a screen.
    pub fn end_unswapped_frame(&mut self) {
        self.pace.end_frame(Duration::ZERO);
    }

    /// The size that the surface should take, if it has another. See [`Screen::size`].
    pub fn new_size(&mut self, ask: bool) -> Option<[usize; 2]> {
        let size = self.screen.as_mut()?.size(ask)?.map(|side| side.min(MAX_SIZE));
        (size != [self.width, self.height]).then_some(size)
    }

    /// See [`Screen::is_quiet`].
    pub fn is_quiet(&self) -> bool {
        self.screen.as_ref().is_none_or(|screen| screen.is_quiet())
    }

    pub fn ask_ahead(&mut self) {
        self.screen.iter_mut().for_each(|screen| screen.ask_ahead());
    }

    pub fn can_resize(&mut self) -> bool {
        self.screen.as_mut().is_some_and(|screen| screen.size(false).is_some())
    }

    /// The size of the window now, which the surface may not have taken yet.
    pub fn present_size(&mut self) -> [usize; 2] {
        self.new_size(true).unwrap_or([self.width, self.height])
    }

    /// For a pass that is about to be queued.
    pub fn plane(&mut self, part: WindowPart, writing: bool) -> Result<SharedPlane, OutOfMemory> {
        if let WindowPart::Color(buffer) = part {
            self.prepare(buffer, writing)?;
        }
        let plane = match part {
            WindowPart::Color(ColorBuffer::Front) => &self.front,
            WindowPart::Color(ColorBuffer::Back) => &self.back,
            WindowPart::Depth => &self.depth,
            WindowPart::Stencil => &self.stencil,
        };
        plane.as_deref().cloned().ok_or(OutOfMemory)
    }

    /// Call before reading or writing a colour buffer. Afterwards its plane exists and is up to date,
    /// and the screen is not using it.
    pub fn prepare(&mut self, buffer: ColorBuffer, writing: bool) -> Result<(), OutOfMemory> {
        if writing {
            self.wait();
        }
        if buffer == ColorBuffer::Back {
            if self.back.is_none() {
                self.back = Some(self.new_color_buffer()?);
            }
            self.back_is_shown &= !writing;
            return Ok(());
        }
        let is_new = self.front.is_none();
        if is_new {
            self.front = Some(self.new_color_buffer()?);
        }
        if self.front_state == Front::Outdated {
            self.update_front(is_new)?;
        }
        self.swaps_since_front_use = 0;
        if writing {
            self.front_state = Front::Drawn;
        } else if self.screen.as_ref().is_some_and(|screen| screen.follows_reads()) {
            self.show_front();
        }
        Ok(())
    }

    fn update_front(&mut self, is_new: bool) -> Result<(), OutOfMemory> {
        self.wait();
        let Some(front) = &self.front else { return Ok(()) };
        let front = &mut *front.when_idle();
        // For the parts that the screen hides, the back buffer is the nearest thing to the last swap.
        if let Some(back) = self.back.as_ref().filter(|_| is_new || self.back_is_shown) {
            copy_plane(&back.when_written(), front);
        }
        match self.screen.as_mut().filter(|_| !self.back_is_shown) {
            Some(screen) if self.format.multisampled => {
                let mut shown = Plane::new([self.width, self.height], front.texel_bytes(), false)?;
                resolve(front, self.format.color, &mut shown);
                screen.fetch(&mut shown);
                copy_plane(&shown, front);
            }
            Some(screen) => screen.fetch(front),
            None => {}
        }
        self.front_state = Front::Shown;
        Ok(())
    }

    /// Says that something else may have drawn on the screen.
    pub fn outdate_front(&mut self) {
        if self.screen.is_some() {
            self.front_state = Front::Outdated;
            self.back_is_shown = false;
            self.accepts_damage = false;
        }
    }

    /// Returns when the screen has taken in all that it was shown.
    pub fn wait(&mut self) {
        if let Some(screen) = &mut self.screen {
            screen.wait();
        }
    }

    /// Whether something was drawn that only the program's thread can put on the screen.
    pub fn owes_screen(&self) -> bool {
        self.screen.is_some() && self.has_unshown_front()
    }

    pub fn has_unshown_front(&self) -> bool {
        self.front_state == Front::Drawn
    }

    /// A copy of a colour buffer as the screen would show it, bottom row first.
    pub fn colors(&mut self, buffer: ColorBuffer) -> Result<Vec<u32>, OutOfMemory> {
        let plane = self.plane(WindowPart::Color(buffer), false)?;
        let plane = plane.when_written();
        let encoding = self.format.color.encoding().linear();
        let mut colors = try_zeroed(self.width * self.height)?;
        let mut texels = vec![0; self.width * plane.texel_bytes()];
        for (y, row) in colors.chunks_exact_mut(self.width.max(1)).enumerate() {
            plane.resolve_row(encoding, 0, 0, y, &mut texels);
            Conversion::new(encoding, TexelFormat::RGBA8.encoding())
                .run(&texels, bytemuck::cast_slice_mut(row));
        }
        Ok(colors)
    }

    /// Shows what was drawn to the front buffer since the last call.
    pub fn show_front(&mut self) {
        // Only a swap has a way to say that it failed.
        let _ = self.try_show_front();
    }

    fn try_show_front(&mut self) -> Result<(), OutOfMemory> {
        if self.front_state != Front::Drawn {
            return Ok(());
        }
        self.front_state = Front::Shown;
        self.back_is_shown = false;
        self.accepts_damage = false;
        self.show(ColorBuffer::Front, &[])
    }

    /// With one colour buffer, showing what was drawn is what ends a frame.
    fn end_front_frame(&mut self) -> Result<(), OutOfMemory> {
        if !self.format.double_buffered && self.has_unshown_front() {
            self.end_unswapped_frame();
        }
        self.try_show_front()
    }

    /// Brings all that the screen shows up to date.
    pub fn flush(&mut self) {
        let _ = self.end_front_frame();
        if let (Some(screen), Some(depth)) = (&mut self.screen, &self.depth) {
            screen.show_depth(depth);
        }
    }

    /// Copies the back buffer to the front. `damage` has all that changed since the last swap, or is empty.
    pub fn swap(&mut self, damage: &[Rect]) -> Result<(), OutOfMemory> {
        if !self.format.double_buffered {
            return self.end_front_frame();
        }
        let damage = if std::mem::take(&mut self.accepts_damage) { damage } else { &[] };
        self.prepare(ColorBuffer::Back, false)?;
        self.swaps_since_front_use = self.swaps_since_front_use.saturating_add(1);
        if self.swaps_since_front_use > IDLE_SWAPS && self.screen.is_some() {
            self.front = None;
        }
        self.front_state = Front::Outdated;
        self.back_is_shown = true;
        if self.front.is_some() || self.screen.is_none() {
            let idle = self.swaps_since_front_use;
            self.prepare(ColorBuffer::Front, false)?;
            self.swaps_since_front_use = idle;
        }
        let shown = self.show(ColorBuffer::Back, damage);
        self.accepts_damage = shown.is_ok();
        self.pace.end_frame(self.screen.as_mut().map(|screen| screen.swap_period()).unwrap_or_default());
        shown
    }

    /// The colours of the buffer that is drawn to by default, in tight rows from the bottom up.
    pub fn snapshot(&mut self) -> Result<Plane, OutOfMemory> {
        let buffer = if self.format.double_buffered { ColorBuffer::Back } else { ColorBuffer::Front };
        self.prepare(buffer, false)?;
        let mut snapshot = Plane::new([self.width, self.height], self.format.color.bytes(), false)?;
        if let Some(plane) = self.back.as_ref().or(self.front.as_ref()) {
            resolve(&plane.when_written(), self.format.color, &mut snapshot);
        }
        Ok(snapshot)
    }

    /// Puts `image` in the front buffer and shows it.
    pub fn show_image(&mut self, image: &Plane) -> Result<(), OutOfMemory> {
        self.prepare(ColorBuffer::Front, true)?;
        self.front.iter().for_each(|front| copy_plane(image, &mut front.when_idle()));
        self.try_show_front()
    }

    fn show(&mut self, buffer: ColorBuffer, damage: &[Rect]) -> Result<(), OutOfMemory> {
        // Also keeps a program that only swaps from running ahead of the screen.
        self.wait();
        if self.format.multisampled && self.screen.is_some() && self.resolved.is_none() {
            self.resolved = Some(self.new_color_plane(self.width, self.height, false)?);
        }
        let is_front = buffer == ColorBuffer::Front;
        let plane = if is_front { &self.front } else { &self.back };
        let Some(screen) = &mut self.screen else { return Ok(()) };
        let Some(plane) = plane else { return Ok(()) };
        let plane = &mut *plane.when_idle();
        let damage = damage_within(plane.bounds(), damage);
        let (shown, age) = if let Some(resolved) = &mut self.resolved {
            resolve(plane, self.format.color, resolved);
            let shown = screen.show(resolved, &damage);
            screen.exchange(resolved, false);
            (shown, 1)
        } else {
            plane.settle();
            let shown = screen.show(plane, &damage);
            (shown, screen.exchange(plane, self.preserves_back || is_front))
        };
        if !is_front {
            self.back_age = age;
            self.back_is_shown &= age == 1;
        }
        shown
    }
}

/// What [`Screen::show`] takes, from a program's rectangles. With none, everything has changed.
fn damage_within(bounds: Rect, given: &[Rect]) -> Vec<Rect> {
    let given = if given.is_empty() { &[bounds] } else { given };
    let inside = given.iter().map(|rect| rect.intersect(bounds)).filter(|rect| !rect.is_empty());
    if given.len() <= MOST_RECTANGLES {
        return inside.collect();
    }
    inside.reduce(Rect::around).into_iter().collect()
}

/// Copies the part that both have. A source with one layer goes to every layer.
pub fn copy_plane(from: &Plane, to: &mut Plane) {
    let area = from.bounds().intersect(to.bounds());

    for layer in 0..to.layers() {
        for (y, row) in to.rows_mut(layer, area, true).into_iter().enumerate() {
            from.copy_row::<u8>(layer % from.layers(), 0, y, row);
        }
    }
}

/// Like [`copy_plane`], and fills the rest with the source's last pixel, which after a clear is the clear's value.
fn extend(from: &Plane, to: &mut Plane) {
    if !from.bounds().is_empty() {
        let mut last = Texel::default();
        from.copy_row(
            0,
            from.width() - 1,
            from.height() - 1,
            &mut bytemuck::bytes_of_mut(&mut last)[..from.texel_bytes()],
        );
        to.fill(last);
        copy_plane(from, to);
    }
}

/// Averages the samples, if there are several, into `average`, which is as large.
fn resolve(samples: &Plane, format: TexelFormat, average: &mut Plane) {
    in_bands(&mut average.rows_mut(0, average.bounds(), true), samples.width(), |first, rows| {
        (first..)
            .zip(rows)
            .for_each(|(y, row)| samples.resolve_row(format.encoding().linear(), 0, 0, y, row));
    });
}
