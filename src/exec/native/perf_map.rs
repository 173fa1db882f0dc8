//! With `FERROGL_PERF_MAP=1`, lists generated code in the file where perf looks for its names.

use std::io::Write;
use std::os::unix::fs::OpenOptionsExt;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub fn name_for_profilers(start: usize, len: usize) {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    if !crate::host::settings().perf_map {
        return;
    }
    let line = format!("{start:x} {len:x} ferrogl::routine_{}_of_{len}_bytes\n", COUNT.fetch_add(1, Relaxed));
    let mut options = std::fs::OpenOptions::new();
    // Anyone can make a link of that name.
    options.append(true).create(true).custom_flags(libc::O_NOFOLLOW);
    let _ = options
        .open(format!("/tmp/perf-{}.map", std::process::id()))
        .and_then(|mut file| file.write_all(line.as_bytes()));
}
