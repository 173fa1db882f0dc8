//! What a server says about itself when a client connects.

use std::ffi::c_int;

use super::XVisualInfo;
use super::connection::field;

pub(super) const TRUE_COLOR: c_int = 4;
const HEAD_BYTES: usize = 40;
const FORMAT_BYTES: usize = 8;
const SCREEN_BYTES: usize = 40;
const DEPTH_BYTES: usize = 8;
const VISUAL_BYTES: usize = 24;

pub(super) struct Greeting(pub Vec<u8>);

pub(super) struct ScreenInfo {
    pub root: u32,
    /// The true-colour ones, the default one first.
    pub visuals: Vec<XVisualInfo>,
}

impl Greeting {
    /// Of the whole greeting, from its start.
    pub fn length(start: [u8; 8]) -> usize {
        start.len() + 4 * usize::from(field::<u16>(&start, 6))
    }

    pub fn largest_request(&self) -> usize {
        usize::from(field::<u16>(&self.0, 26)) * 4
    }

    pub fn is_big_endian(&self) -> bool {
        self.0[30] != 0
    }

    /// The bytes in a bitmap's unit, and whether the leftmost pixel is its most significant bit.
    pub fn bitmap_order(&self) -> (usize, bool) {
        (usize::from(self.0[32] / 8), self.0[31] != 0)
    }

    fn formats(&self) -> std::ops::Range<usize> {
        let vendor_bytes = usize::from(field::<u16>(&self.0, 24)).next_multiple_of(4);
        let start = HEAD_BYTES + vendor_bytes;
        start..start + FORMAT_BYTES * usize::from(self.0[29])
    }

    /// The bits in a pixel of an image of this depth, and those that its rows are padded to.
    pub fn image_format(&self, depth: u8) -> Option<[usize; 2]> {
        let mut formats = self.0[self.formats()].chunks(FORMAT_BYTES);
        formats.find(|format| format[0] == depth).map(|format| [format[1].into(), format[2].into()])
    }

    pub fn screens(&self) -> Option<Vec<ScreenInfo>> {
        let mut rest = self.0.get(self.formats().end..)?;
        (0..self.0[28]).map(|number| read_screen(&mut rest, number.into())).collect()
    }
}

fn read_screen(rest: &mut &[u8], screen: c_int) -> Option<ScreenInfo> {
    let head = rest.split_off(..SCREEN_BYTES)?;
    let default_visual: u32 = field(head, 32);
    let depth_count = head[39];
    let mut visuals = Vec::new();
    for _ in 0..depth_count {
        let depth = rest.split_off(..DEPTH_BYTES)?;
        let listed = rest.split_off(..VISUAL_BYTES * usize::from(field::<u16>(depth, 2)))?;
        visuals.extend(listed.chunks(VISUAL_BYTES).map(|bytes| read_visual(bytes, screen, depth[0])));
    }
    visuals.retain(|visual| visual.class == TRUE_COLOR);
    visuals.sort_by_key(|visual| visual.id as u32 != default_visual);
    Some(ScreenInfo { root: field(head, 0), visuals })
}

fn read_visual(bytes: &[u8], screen: c_int, depth: u8) -> XVisualInfo {
    XVisualInfo {
        visual: 0,
        id: field::<u32>(bytes, 0).into(),
        screen,
        depth: depth.into(),
        class: bytes[4].into(),
        bits_per_rgb: bytes[5].into(),
        colormap_size: field::<u16>(bytes, 6).into(),
        masks: field::<[u32; 3]>(bytes, 8).map(Into::into),
    }
}
