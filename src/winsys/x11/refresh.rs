//! How often the monitor that a window is on refreshes, as RandR tells.

use std::time::Duration;

use super::connection::{Connection, field};
use crate::framebuffer::Rect;

const TRANSLATE_COORDINATES: u8 = 40;
const GET_CRTC_INFO: u8 = 20;
const GET_SCREEN_RESOURCES_CURRENT: u8 = 25;
const MODE_BYTES: usize = 32;
const INTERLACE: u32 = 1 << 4;
const DOUBLE_SCAN: u32 = 1 << 5;

struct Monitor {
    /// On the root window.
    area: Rect,
    period: Duration,
}

/// `None` for a mode with no timings, such as Xvfb's.
fn period_of(mode: &[u8]) -> Option<Duration> {
    let dots_per_second: u32 = field(mode, 8);
    let dots_per_line: u16 = field(mode, 16);
    let line_count: u16 = field(mode, 24);
    let flags: u32 = field(mode, 28);
    let mut dots = u64::from(dots_per_line) * u64::from(line_count);
    if flags & DOUBLE_SCAN != 0 {
        dots *= 2;
    }
    if flags & INTERLACE != 0 {
        dots /= 2;
    }
    // No real monitor takes a second, and a program must not hang on a made-up one.
    let period = Duration::from_secs(dots).checked_div(dots_per_second)?;
    (dots > 0 && period <= Duration::from_secs(1)).then_some(period)
}

/// Those that are on and have a rate. Asking for RandR's version would change it for the program too.
fn monitors(connection: &Connection, root: u32) -> Option<Vec<Monitor>> {
    let opcode = connection.randr_opcode()?;
    let resources = connection.query([opcode, GET_SCREEN_RESOURCES_CURRENT], &[root])?;
    let timestamp: u32 = field(&resources, 12);
    let [crtc_count, output_count, mode_count] = field::<[u16; 3]>(&resources, 16).map(usize::from);
    let mut lists = &resources[32..];
    let crtcs = lists.split_off(..4 * crtc_count)?;
    let modes = lists.get(4 * output_count..)?.get(..MODE_BYTES * mode_count)?;
    let monitor = |crtc: &[u8]| {
        let info = connection.query([opcode, GET_CRTC_INFO], &[field(crtc, 0), timestamp])?;
        let [x, y] = field::<[i16; 2]>(&info, 12).map(i32::from);
        let [width, height] = field::<[u16; 2]>(&info, 16).map(i32::from);
        let mode = modes.chunks(MODE_BYTES).find(|mode| field::<u32>(mode, 0) == field::<u32>(&info, 20))?;
        Some(Monitor { area: Rect::new(x, y, width, height), period: period_of(mode)? })
    };
    Some(crtcs.chunks(4).filter_map(monitor).collect())
}

/// That of the monitor with most of the window on it, and the fastest among equals.
pub(super) fn refresh_period(connection: &Connection, window: u32) -> Option<Duration> {
    let geometry = connection.geometry(window.into())?;
    let monitors = monitors(connection, geometry.root).filter(|monitors| !monitors.is_empty())?;
    let corner = connection.query([TRANSLATE_COORDINATES, 0], &[window, geometry.root, 0])?;
    let [x, y] = field::<[i16; 2]>(&corner, 12).map(i32::from);
    let [width, height] = geometry.size.map(|side| side as i32);
    let rank = |monitor: &&Monitor| {
        let shared = monitor.area.intersect(Rect::new(x, y, width, height));
        (shared.width() * shared.height(), std::cmp::Reverse(monitor.period))
    };
    monitors.iter().max_by_key(rank).map(|monitor| monitor.period)
}
