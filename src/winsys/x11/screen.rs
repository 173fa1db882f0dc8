//! Shows planes in a window or pixmap.
//!
//! With MIT-SHM and a 24- or 32-bit visual the plane is the shared image itself, so showing it copies
//! nothing and waits for nothing. The answer to the next question about the window's size proves that the
//! server has read the image. No question is open between frames: its answer would wake a program that sleeps on
//! the socket.

use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use super::connection::{Connection, Cookie, Geometry, halves};
use super::refresh::refresh_period;
use super::segment::Segment;
use super::{PixelLayout, XID, XVisualInfo};
use crate::framebuffer::{MAX_SIZE, Plane, Rect, Screen, SharedSurface, Surface, SurfaceFormat};
use crate::host::{OutOfMemory, Words};
use crate::pool::in_bands;

pub(super) const CREATE_PIXMAP: u8 = 53;
pub(super) const FREE_PIXMAP: u8 = 54;
pub(super) const CREATE_GC: u8 = 55;
pub(super) const FREE_GC: u8 = 60;
const COPY_AREA: u8 = 62;
const PUT_IMAGE: u8 = 72;
pub(super) const GET_IMAGE: u8 = 73;
const SHM_PUT_IMAGE: u8 = 3;
pub(super) const Z_PIXMAP: u8 = 2;
const GC_GRAPHICS_EXPOSURES: u32 = 1 << 16;
const PUT_IMAGE_HEADER: usize = 24;
const GEOMETRY_REPLY_BYTES: u64 = 32;
/// A window may move to another monitor, but finding out takes several round trips.
const REFRESH_RATE_LIFETIME: Duration = Duration::from_secs(5);

/// An image for planes that must be converted.
struct Staging {
    segment: Option<Arc<Segment>>,
    words: Words,
}

#[derive(Clone, Copy)]
struct Refresh {
    /// Zero if the screen has no rate.
    period: Duration,
    asked_at: Instant,
}

struct XScreen {
    connection: Arc<Connection>,
    drawable: u32,
    gc: u32,
    depth: u8,
    layout: PixelLayout,
    /// What the server pads an image's rows to.
    row_alignment: usize,
    size: Option<[usize; 2]>,
    /// The server may not have read the last image yet.
    is_showing: bool,
    /// About the size, asked since the last image.
    question: Option<Cookie>,
    /// `Connection::traffic`, while all of it since the last answer has been this screen's own.
    quiet_at: Option<u64>,
    /// Those of the planes that `new_plane` made.
    segments: Vec<Weak<Segment>>,
    staging: Option<Staging>,
    /// Zero until the program asks for another, so that one that does not care runs at full speed.
    swap_interval: u32,
    refresh: Option<Refresh>,
}

/// A surface for a window or pixmap. `None` if no visual of the screen has its depth, or memory is short.
pub fn new_surface(
    connection: &Arc<Connection>,
    drawable: XID,
    Geometry { depth, size, .. }: Geometry,
    visual: &XVisualInfo,
    format: SurfaceFormat,
) -> Option<SharedSurface> {
    let mut visuals = [visual].into_iter().chain(&connection.visuals[visual.screen as usize]);
    let [red, green, blue] =
        visuals.find(|visual| visual.depth == depth.into())?.masks.map(|mask| mask as u32);
    let alpha = if depth == 32 { !(red | green | blue) } else { 0 };
    let [pixel_bits, row_bits] =
        connection.greeting.image_format(depth).filter(|[pixel_bits, _]| *pixel_bits >= 8)?;
    let (drawable, gc) = (drawable as u32, connection.new_id()?);
    connection.tell([CREATE_GC, 0], &[gc, drawable, GC_GRAPHICS_EXPOSURES, 0], &[]);
    let screen = XScreen {
        connection: connection.clone(),
        drawable,
        gc,
        depth,
        layout: PixelLayout {
            bytes: pixel_bits / 8,
            masks: [blue, green, red, alpha],
            big_endian: connection.greeting.is_big_endian(),
            plane_masks: PixelLayout::masks_of(format.color),
        },
        row_alignment: row_bits / 8,
        size: Some(size),
        is_showing: false,
        question: None,
        quiet_at: None,
        segments: Vec::new(),
        staging: None,
        swap_interval: 0,
        refresh: None,
    };
    let surface = Surface::new(format, size.map(|side| side.min(MAX_SIZE)), Some(Box::new(screen))).ok()?;
    // The front buffer starts from what X, or another surface, has left there.
    surface.lock().outdate_front();
    Some(surface)
}

/// X counts rows from the top.
fn rows_above(plane: &Plane, area: Rect) -> usize {
    plane.height() - area.y1 as usize
}

impl XScreen {
    fn row_bytes(&self, width: usize) -> usize {
        (width * self.layout.bytes).next_multiple_of(self.row_alignment)
    }

    fn send_quietly<R>(&mut self, requests: impl FnOnce(&mut Self) -> R) -> R {
        let was_quiet = self.is_quiet();
        let result = requests(self);
        self.connection.flush();
        self.quiet_at = self.connection.traffic().filter(|_| was_quiet);
        result
    }

    fn take_answer(&mut self, question: Option<Cookie>) {
        self.size = self.connection.answered_geometry(question).map(|geometry| geometry.size);
        (self.is_showing, self.quiet_at) = (false, self.connection.traffic());
    }

    /// Sends `area` of a shared image that is as high as `plane`, with rows `stride` pixels apart.
    fn put_shared(&self, target: u32, segment: &Segment, stride: usize, plane: &Plane, area: Rect) {
        let total = halves(stride, plane.height());
        let corner = halves(area.x0 as usize, rows_above(plane, area));
        let size = halves(area.width(), area.height());
        let format = u32::from_ne_bytes([self.depth, Z_PIXMAP, 0, 0]);
        let words = [target, self.gc, total, corner, size, corner, format, segment.id, 0];
        self.connection.tell([segment.opcode, SHM_PUT_IMAGE], &words, &[]);
    }

    /// Sends `image`, which has just the pixels of `area`, in as many requests as it takes.
    fn put_bytes(&self, target: u32, image: &[u8], plane: &Plane, area: Rect) {
        let row_bytes = self.row_bytes(area.width());
        let band_rows = ((self.connection.greeting.largest_request() - PUT_IMAGE_HEADER) / row_bytes).max(1);
        for (index, band) in image.chunks(band_rows * row_bytes).enumerate() {
            let size = halves(area.width(), band.len() / row_bytes);
            let corner = halves(area.x0 as usize, rows_above(plane, area) + index * band_rows);
            let words = [target, self.gc, size, corner, u32::from_ne_bytes([0, self.depth, 0, 0])];
            self.connection.tell([PUT_IMAGE, Z_PIXMAP], &words, band);
        }
    }

    /// Converts `area` into `image`, which has as many rows, from the top down, and from its column `left` on.
    fn convert(&self, plane: &Plane, area: Rect, image: &mut [u8], left: usize) {
        let layout = &self.layout;
        let mut rows: Vec<_> = image.rchunks_exact_mut(image.len() / area.height()).collect();
        in_bands(&mut rows, area.width(), |first, rows| {
            for (y, row) in (area.y0 as usize + first..).zip(rows) {
                let pixels = &plane.words()[plane.row_start(0, y)..][area.columns()];
                layout.pack(pixels, &mut row[left * layout.bytes..]);
            }
        });
    }

    fn take_staging(&mut self, plane: &Plane) -> Result<Staging, OutOfMemory> {
        let len = (self.row_bytes(plane.width()) * plane.height()).div_ceil(4);
        if let Some(staging) = self.staging.take().filter(|staging| staging.words.len() == len) {
            return Ok(staging);
        }
        Ok(match Segment::new(&self.connection, len) {
            Some((segment, words)) => Staging { segment: Some(segment), words },
            None => Staging { segment: None, words: Words::new(len)? },
        })
    }

    fn put_converted(&mut self, target: u32, plane: &Plane, area: Rect) -> Result<(), OutOfMemory> {
        let mut staging = self.take_staging(plane)?;
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(&mut staging.words);
        if let Some(segment) = &staging.segment {
            // The server reads later, so each area has its own place in the image.
            let row_bytes = self.row_bytes(plane.width());
            let image = &mut bytes[rows_above(plane, area) * row_bytes..][..area.height() * row_bytes];
            self.convert(plane, area, image, area.x0 as usize);
            self.put_shared(target, segment, plane.width(), plane, area);
        } else {
            let image = &mut bytes[..area.height() * self.row_bytes(area.width())];
            self.convert(plane, area, image, 0);
            self.put_bytes(target, image, plane, area);
        }
        self.staging = Some(staging);
        Ok(())
    }

    fn put(&mut self, target: u32, plane: &Plane, area: Rect) -> Result<(), OutOfMemory> {
        let address = plane.words().as_ptr().addr();
        let own = self.segments.iter().filter_map(Weak::upgrade).find(|segment| segment.address == address);
        let Some(segment) = own else { return self.put_converted(target, plane, area) };
        self.put_shared(target, &segment, plane.row_step().unsigned_abs(), plane, area);
        Ok(())
    }

    /// The drawable's pixels over those of `plane`. Reading a window directly fails if any of it is off the
    /// screen, and gives other windows' pixels where it is covered. A copy takes just what is visible.
    fn visible_over(&mut self, plane: &Plane) -> Option<Vec<u8>> {
        let (pixmap, size) = (self.connection.new_id()?, halves(plane.width(), plane.height()));
        self.connection.tell([CREATE_PIXMAP, self.depth], &[pixmap, self.drawable, size], &[]);
        // If this fails, only the hidden parts are lost.
        let _ = self.put(pixmap, plane, plane.bounds());
        self.connection.tell([COPY_AREA, 0], &[self.drawable, pixmap, self.gc, 0, 0, size], &[]);
        let reply = self.connection.query([GET_IMAGE, Z_PIXMAP], &[pixmap, 0, size, !0]);
        self.connection.tell([FREE_PIXMAP, 0], &[pixmap], &[]);
        reply
    }
}

impl Screen for XScreen {
    fn new_plane(&mut self, width: usize, height: usize) -> Option<Plane> {
        let stride = self.layout.is_ours().then_some(Plane::shared_stride(width))?;
        let (segment, words) = Segment::new(&self.connection, stride * height)?;
        self.segments.retain(|segment| segment.strong_count() > 0);
        self.segments.push(Arc::downgrade(&segment));
        Some(Plane::top_down(width, height, stride, words))
    }

    fn show(&mut self, plane: &Plane, damage: &[Rect]) -> Result<(), OutOfMemory> {
        self.is_showing = true;
        self.send_quietly(|screen| {
            damage.iter().try_for_each(|area| screen.put(screen.drawable, plane, *area))
        })
    }

    fn is_gone(&mut self) -> bool {
        self.size.is_none() || self.connection.is_lost()
    }

    fn set_swap_interval(&mut self, refreshes: u32) {
        self.swap_interval = refreshes;
    }

    fn swap_period(&mut self) -> Duration {
        if self.swap_interval == 0 {
            return Duration::ZERO;
        }
        self.refresh.take_if(|known| known.asked_at.elapsed() > REFRESH_RATE_LIFETIME);
        let refresh = self.refresh.get_or_insert_with(|| Refresh {
            period: refresh_period(&self.connection, self.drawable).unwrap_or_default(),
            asked_at: Instant::now(),
        });
        refresh.period * self.swap_interval
    }

    fn wait(&mut self) {
        let Some(question) = self.question.take() else {
            self.size(self.is_showing);
            return;
        };
        // The answer may be older than what else has passed since.
        let expected = self.quiet_at.map(|traffic| traffic + GEOMETRY_REPLY_BYTES);
        self.take_answer(Some(question));
        self.quiet_at = self.quiet_at.filter(|_| self.quiet_at == expected);
    }

    fn is_quiet(&self) -> bool {
        self.quiet_at.is_some() && self.quiet_at == self.connection.traffic()
    }

    fn ask_ahead(&mut self) {
        if self.is_showing && self.question.is_none() {
            self.send_quietly(|screen| {
                screen.question = screen.connection.ask_geometry(screen.drawable.into())
            });
        }
    }

    fn fetch(&mut self, plane: &mut Plane) {
        plane.settle();
        let Some(reply) = (!plane.bounds().is_empty()).then(|| self.visible_over(plane)).flatten() else {
            return;
        };
        let rows = reply[32..].chunks_exact(self.row_bytes(plane.width()));
        for (row, pixels) in rows.zip(plane.rows_mut(0, plane.bounds(), false).into_iter().rev()) {
            self.layout.unpack(row, pixels);
        }
    }

    fn size(&mut self, ask: bool) -> Option<[usize; 2]> {
        if ask {
            self.connection.discard(self.question.take());
            self.take_answer(self.connection.ask_geometry(self.drawable.into()));
        }
        self.size
    }
}

impl Drop for XScreen {
    fn drop(&mut self) {
        if !self.connection.is_inherited() {
            self.connection.discard(self.question.take());
            self.connection.tell([FREE_GC, 0], &[self.gc], &[]);
        }
    }
}
