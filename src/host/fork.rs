//! Makes `fork` wait for other threads to leave what the whole process shares, so that the child inherits
//! no lock that nobody will release.

use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::{Duration, Instant};

use super::{AlignedStack, Uncancellable, is_worker};

/// Either side may hold something of the host's that the other waits for, so neither waits for ever.
/// A call that takes this long is drawing or waiting for the X server, and has no table locked.
const PATIENCE: Duration = Duration::from_secs(2);

static DELAYING_THREADS: AtomicUsize = AtomicUsize::new(0);
static FORKING_THREADS: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static IS_DELAYING: Cell<bool> = const { Cell::new(false) };
    /// What `IS_DELAYING` was when this thread began to fork.
    static WAS_DELAYING: Cell<bool> = const { Cell::new(false) };
}

/// While this lives, other threads wait before they fork.
pub struct ForkDelay {
    is_outermost: bool,
}

impl ForkDelay {
    #[expect(clippy::new_without_default, reason = "making one has an effect")]
    pub fn new() -> Self {
        let is_outermost = !IS_DELAYING.replace(true);
        if is_outermost && !try_to_delay() && !wait_until(try_to_delay) {
            DELAYING_THREADS.fetch_add(1, SeqCst);
        }
        Self { is_outermost }
    }
}

impl Drop for ForkDelay {
    fn drop(&mut self) {
        if self.is_outermost {
            DELAYING_THREADS.fetch_sub(1, SeqCst);
            IS_DELAYING.set(false);
        }
    }
}

fn try_to_delay() -> bool {
    DELAYING_THREADS.fetch_add(1, SeqCst);
    let is_in_time = FORKING_THREADS.load(SeqCst) == 0;
    if !is_in_time {
        DELAYING_THREADS.fetch_sub(1, SeqCst);
    }
    is_in_time
}

fn wait_until(done: impl Fn() -> bool) -> bool {
    let start = Instant::now();
    while !done() {
        if start.elapsed() > PATIENCE {
            return false;
        }
        nap();
    }
    true
}

/// Waits for other threads, but not for ever: a crash handler may be forking, and a thread that has crashed
/// finishes nothing. A worker forks only from such a handler, while the others wait for it, so it goes ahead.
pub fn wait_before_fork(done: impl Fn() -> bool) {
    if !is_worker() {
        wait_until(done);
    }
}

/// Sleeps for a moment.
pub fn nap() {
    let _sleeps = Uncancellable::new();
    std::thread::sleep(Duration::from_micros(100));
}

extern "C" fn before_fork() {
    let _aligned = AlignedStack::new();
    FORKING_THREADS.fetch_add(1, SeqCst);
    wait_before_fork(|| DELAYING_THREADS.load(SeqCst) == IS_DELAYING.get().into());
    // The host's own handlers may call the library before the fork is over.
    WAS_DELAYING.set(IS_DELAYING.replace(true));
}

extern "C" fn in_parent() {
    let _aligned = AlignedStack::new();
    IS_DELAYING.set(WAS_DELAYING.get());
    FORKING_THREADS.fetch_sub(1, SeqCst);
}

extern "C" fn in_child() {
    let _aligned = AlignedStack::new();
    IS_DELAYING.set(WAS_DELAYING.get());
    FORKING_THREADS.store(0, SeqCst);
    DELAYING_THREADS.store(IS_DELAYING.get().into(), SeqCst);
}

crate::at_load! {
    // SAFETY: the handlers are plain functions in a library that is never unloaded.
    unsafe { libc::pthread_atfork(Some(before_fork), Some(in_parent), Some(in_child)) };
}
