//! Shows planes in a window or pixmap.
//!
//! With MIT-SHM and a 24- or 32-bit visual the plane is the shared image itself, so showing it copies
//! nothing and waits for nothing. The answer to the next question about the window's size proves that the
//! server has read the image. No question is open between frames: its answer would wake a program that sleeps on
//! the socket.

use std::sync::{Arc, Weak};

use super::connection::{Connection, Cookie, Geometry, halves};
use super::segment::Segment;
use super::{PixelLayout, XID, XVisualInfo};
use crate::framebuffer::{MAX_SIZE, Plane, Screen, SharedSurface, Surface, SurfaceFormat};
use crate::host::Words;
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
    /// For planes that must be converted.
    staging: Option<(Option<Arc<Segment>>, Words)>,
}

/// A surface for a window or pixmap. `None` if no visual of the screen has its depth, or memory is short.
pub fn new_surface(
    connection: &Arc<Connection>,
    drawable: XID,
    Geometry { depth, size }: Geometry,
    visual: &XVisualInfo,
    format: SurfaceFormat,
) -> Option<SharedSurface> {
    let mut visuals = [visual].into_iter().chain(&connection.visuals[visual.screen as usize]);
    let [red, green, blue] =
        visuals.find(|visual| visual.depth == depth.into())?.masks.map(|mask| mask as u32);
    let alpha = if depth == 32 { !(red | green | blue) } else { 0 };
    let [pixel_bits, row_bits] = connection.image_format(depth).filter(|[pixel_bits, _]| *pixel_bits >= 8)?;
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
            big_endian: connection.is_big_endian(),
        },
        row_alignment: row_bits / 8,
        size: Some(size),
        is_showing: false,
        question: None,
        quiet_at: None,
        segments: Vec::new(),
        staging: None,
    };
    let surface = Surface::new(format, size.map(|side| side.min(MAX_SIZE)), Some(Box::new(screen))).ok()?;
    // The front buffer starts from what X, or another surface, has left there.
    surface.lock().outdate_front();
    Some(surface)
}

impl XScreen {
    fn row_bytes(&self, width: usize) -> usize {
        (width * self.layout.bytes).next_multiple_of(self.row_alignment)
    }

    fn send_quietly(&mut self, requests: impl FnOnce(&mut Self)) {
        let was_quiet = self.is_quiet();
        requests(self);
        self.connection.flush();
        self.quiet_at = self.connection.traffic().filter(|_| was_quiet);
    }

    fn take_answer(&mut self, question: Option<Cookie>) {
        self.size = self.connection.answered_geometry(question).map(|geometry| geometry.size);
        (self.is_showing, self.quiet_at) = (false, self.connection.traffic());
    }

    fn put_shared(&self, target: u32, segment: &Segment, stride: usize, width: usize, height: usize) {
        let (total, shown) = (halves(stride, height), halves(width, height));
        let format = u32::from_ne_bytes([self.depth, Z_PIXMAP, 0, 0]);
        let words = [target, self.gc, total, 0, shown, 0, format, segment.id, 0];
        self.connection.tell([segment.opcode, SHM_PUT_IMAGE], &words, &[]);
    }

    fn put_converted(&mut self, target: u32, plane: &Plane) -> Option<()> {
        let (width, height, row_bytes) = (plane.width(), plane.height(), self.row_bytes(plane.width()));
        let len = (row_bytes * height).div_ceil(4);
        let (segment, mut words) = match self.staging.take().filter(|(_, words)| words.len() == len) {
            Some(staging) => staging,
            None => match Segment::new(&self.connection, len) {
                Some((segment, words)) => (Some(segment), words),
                None => (None, Words::new(len).ok()?),
            },
        };
        let image = &mut bytemuck::cast_slice_mut(&mut words)[..row_bytes * height];
        let layout = &self.layout;
        in_bands(&mut image.rchunks_exact_mut(row_bytes).collect::<Vec<_>>(), width, |first, rows| {
            (first..)
                .zip(rows)
                .for_each(|(y, row)| layout.pack(&plane.words()[plane.row_start(0, y)..][..width], row));
        });
        if let Some(segment) = &segment {
            self.put_shared(target, segment, width, width, height);
        } else {
            let rows = ((self.connection.largest_request() - PUT_IMAGE_HEADER) / row_bytes).max(1);
            for (index, band) in image.chunks(rows * row_bytes).enumerate() {
                let (size, place) = (halves(width, band.len() / row_bytes), halves(0, index * rows));
                let words = [target, self.gc, size, place, u32::from_ne_bytes([0, self.depth, 0, 0])];
                self.connection.tell([PUT_IMAGE, Z_PIXMAP], &words, band);
            }
        }
        self.staging = Some((segment, words));
        Some(())
    }

    fn put(&mut self, target: u32, plane: &Plane) {
        let address = plane.words().as_ptr().addr();
        match self.segments.iter().filter_map(Weak::upgrade).find(|segment| segment.address == address) {
            Some(segment) => self.put_shared(
                target,
                &segment,
                plane.row_step().unsigned_abs(),
                plane.width(),
                plane.height(),
            ),
            None => _ = self.put_converted(target, plane),
        }
    }

    /// The drawable's pixels over those of `plane`. Reading a window directly fails if any of it is off the
    /// screen, and gives other windows' pixels where it is covered. A copy takes just what is visible.
    fn visible_over(&mut self, plane: &Plane) -> Option<Vec<u8>> {
        let (pixmap, size) = (self.connection.new_id()?, halves(plane.width(), plane.height()));
        self.connection.tell([CREATE_PIXMAP, self.depth], &[pixmap, self.drawable, size], &[]);
        self.put(pixmap, plane);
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

    fn show(&mut self, plane: &Plane) {
        self.send_quietly(|screen| screen.put(screen.drawable, plane));
        self.is_showing = true;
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
