//! Keeps the host's signals off the library's threads.

/// Runs `spawn` with all signals blocked, so that the threads it starts inherit that mask.
pub fn with_signals_blocked<R>(spawn: impl FnOnce() -> R) -> R {
    // SAFETY: the sets are locals, and zeroed ones are valid.
    let callers = unsafe {
        let (mut all, mut callers) = (std::mem::zeroed(), std::mem::zeroed());
        libc::sigfillset(&mut all);
        libc::pthread_sigmask(libc::SIG_SETMASK, &all, &mut callers);
        callers
    };
    let result = spawn();
    // SAFETY: restores the mask that was read above.
    unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &callers, std::ptr::null_mut()) };
    result
}
