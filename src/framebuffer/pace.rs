//! Spaces frames out in time, for a swap interval or for `FERROGL_FRAME_RATE`.
//!
//! The end of a frame only notes when the next may start. The thread sleeps later, when it holds no lock.

use std::cell::Cell;
use std::time::{Duration, Instant};

use crate::host::{Uncancellable, settings};

thread_local! {
    static WAKE_TIME: Cell<Option<Instant>> = const { Cell::new(None) };
}

#[derive(Default)]
pub(super) struct Pace {
    /// When the frame in progress was allowed to start.
    frame_start: Option<Instant>,
}

impl Pace {
    pub fn end_frame(&mut self, swap_period: Duration) {
        let capped_period = settings().frame_rate.map(|rate| Duration::from_secs(1) / rate);
        let period = swap_period.max(capped_period.unwrap_or_default());
        if period.is_zero() {
            return;
        }
        let now = Instant::now();
        // Counting from the last start keeps the rate exact. A late frame earns the next one no haste.
        let next_start = self.frame_start.map_or(now, |start| start + period).clamp(now, now + period);
        self.frame_start = Some(next_start);
        WAKE_TIME.set(self.frame_start);
    }
}

/// Returns at once unless this thread has ended a frame early.
pub fn sleep_until_next_frame() {
    if let Some(wake_time) = WAKE_TIME.take() {
        let _sleeps = Uncancellable::new();
        std::thread::sleep(wake_time.saturating_duration_since(Instant::now()));
    }
}
