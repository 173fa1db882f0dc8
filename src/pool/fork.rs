//! Pauses the workers around `fork`. A crash handler may fork from anywhere, so nothing here waits for ever on
//! a lock, or on a task that can fault in the program's memory.

use std::sync::TryLockError;
use std::sync::atomic::Ordering::SeqCst;

use super::scope::has_joined_a_crew;
use super::{POOL, Pool, spin_until};
use crate::host::{AlignedStack, is_worker, wait_before_fork};

crate::at_load! {
    // SAFETY: the handlers are plain functions in a library that is never unloaded.
    unsafe { libc::pthread_atfork(Some(pause_workers), Some(resume_workers), Some(forget_workers)) };
}

extern "C" fn pause_workers() {
    let _aligned = AlignedStack::new();
    let Some(pool) = Pool::existing() else { return };
    pool.forks.fetch_add(1, SeqCst);
    wait_before_fork(|| pool.busy.load(SeqCst) == 0);
    // The child needs the results of offered tasks, however long they take, unless they wait for this thread.
    spin_until(|| is_worker() || has_joined_a_crew() || pool.busy.load(SeqCst) <= pool.helping.load(SeqCst));
}

extern "C" fn resume_workers() {
    let _aligned = AlignedStack::new();
    let Some(pool) = Pool::existing() else { return };
    // The pool may have started during the fork.
    let _ = pool.forks.fetch_update(SeqCst, SeqCst, |forks| forks.checked_sub(1));
    // A worker that has seen the fork holds the lock until it sleeps, and only then can be woken.
    wait_before_fork(|| !matches!(pool.shared.try_lock(), Err(TryLockError::WouldBlock)));
    pool.wake.notify_all();
}

extern "C" fn forget_workers() {
    let _aligned = AlignedStack::new();
    POOL.store(std::ptr::null_mut(), SeqCst);
}
