//! Lines for the user, who has asked for them. They belong to the process, not to a context.

use std::io::Write;
use std::sync::Once;

use parking_lot::Mutex;

use super::{AlignedStack, ForkDelay, Uncancellable};

/// Past this many different complaints, new ones are only counted.
const MOST_COMPLAINTS: usize = 256;

struct Complaint {
    key: String,
    line: String,
    count: u64,
}

static COMPLAINTS: Mutex<Vec<Complaint>> = Mutex::new(Vec::new());

/// Prints to standard error in one write, so that threads do not interleave.
pub fn say(line: &str) {
    let _writes = (Uncancellable::new(), ForkDelay::new());
    let _ = std::io::stderr().write_all(format!("ferrogl: {line}\n").as_bytes());
}

/// Prints the line for the first complaint with this key. Repeats are counted, and summed up at exit.
pub fn complain(key: String, line: impl FnOnce() -> String) {
    static SUMMARY: Once = Once::new();
    let _locks = ForkDelay::new();
    // SAFETY: the library is never unloaded, so the handler outlives the call.
    SUMMARY.call_once(|| _ = unsafe { libc::atexit(sum_up) });
    let mut complaints = COMPLAINTS.lock();
    let count = complaints.len();
    match complaints.iter().position(|known| known.key == key) {
        Some(known) => complaints[known].count += 1,
        None if count > MOST_COMPLAINTS => complaints[MOST_COMPLAINTS].count += 1,
        None => {
            let line = if count < MOST_COMPLAINTS { line() } else { "further errors are not shown".into() };
            say(&line);
            complaints.push(Complaint { key, line, count: 1 });
        }
    }
}

extern "C" fn sum_up() {
    let _aligned = AlignedStack::new();
    // Another thread may hold the lock while this one ends the process.
    let Some(mut complaints) = COMPLAINTS.try_lock() else { return };
    for Complaint { line, count, .. } in complaints.drain(..).filter(|complaint| complaint.count > 1) {
        say(&format!("{count} times: {line}"));
    }
}

/// Ends the process with success. The program's exit handlers do not run: it is in the middle of a GL call.
pub fn end_process() -> ! {
    sum_up();
    // SAFETY: a null stream means every stream, and `_exit` has no conditions.
    unsafe {
        libc::fflush(std::ptr::null_mut());
        libc::_exit(0)
    }
}
