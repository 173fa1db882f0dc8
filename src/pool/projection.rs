//! `FERROGL_PROJECTION`: from one thread's times, what many cores could gain.

use std::sync::{Mutex, Once};
use std::time::{Duration, Instant};

use super::lock;
use crate::host::{say, settings};

const CORES: u32 = 16;

/// Tasks that could all have run at once.
#[derive(Clone, Copy)]
struct Phase {
    end: Instant,
    work: Duration,
    longest: Duration,
}

/// Those that have ended, and the one that has not.
static PHASES: Mutex<(Vec<Phase>, Option<Phase>)> = Mutex::new((Vec::new(), None));

/// Lives while something runs that any thread could have run.
pub struct TimedTask(Instant);

impl TimedTask {
    #[inline]
    pub fn start() -> Option<Self> {
        settings().projection.then(|| Self(Instant::now()))
    }
}

impl Drop for TimedTask {
    fn drop(&mut self) {
        static REPORT: Once = Once::new();
        // SAFETY: the library is never unloaded, so the handler outlives the call.
        REPORT.call_once(|| _ = unsafe { libc::atexit(report) });
        let (end, open) = (Instant::now(), &mut lock(&PHASES).1);
        let (time, (work, longest)) =
            (end - self.0, open.map(|it| (it.work, it.longest)).unwrap_or_default());
        *open = Some(Phase { end, work: work + time, longest: longest.max(time) });
    }
}

/// Says that later tasks must wait for all earlier ones.
pub(super) fn end_phase() {
    if settings().projection {
        let (ended, open) = &mut *lock(&PHASES);
        ended.extend(open.take());
    }
}

/// The serial share, the longest task and the speed-up. The first half of the time is left out, as start-up.
fn project(phases: &[Phase]) -> Option<(f64, Duration, f64)> {
    let (first, last) = (phases.first()?.end, phases.last()?.end);
    let (before, phases) =
        phases.split_at(phases.partition_point(|phase| phase.end - first <= (last - first) / 2));
    let (longest, whole) = (phases.iter().map(|phase| phase.longest).max()?, last - before.last()?.end);
    let serial = whole.saturating_sub(phases.iter().map(|phase| phase.work).sum());
    let shared: Duration = phases.iter().map(|phase| phase.longest.max(phase.work / CORES)).sum();
    Some((serial.div_duration_f64(whole), longest, whole.div_duration_f64(serial + shared)))
}

extern "C" fn report() {
    let _aligned = crate::host::AlignedStack::new();
    if let Some((serial, longest, gain)) = PHASES.try_lock().ok().and_then(|phases| project(&phases.0)) {
        let (serial, longest) = (100.0 * serial, 1e3 * longest.as_secs_f64());
        say(&format!(
            "serial {serial:.1}%, longest task {longest:.2} ms, projected {gain:.1}x on {CORES} cores"
        ));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_phase_takes_at_least_its_longest_task() {
        let (start, time) = (Instant::now(), Duration::from_millis);
        let phase =
            |end, work, longest| Phase { end: start + time(end), work: time(work), longest: time(longest) };
        let phases = [phase(0, 9, 9), phase(100, 1, 1), phase(150, 48, 1), phase(200, 32, 17)];
        assert_eq!(project(&phases), Some((0.2, time(17), 2.5)));
    }
}
