//! `pthread_cancel` unwinds its thread from a system call. Caught on the way, as a panic would be, it ends
//! the process. So it is put off wherever the library makes such a call.

use std::ffi::c_int;

const DISABLE: c_int = 1;

unsafe extern "C" {
    fn pthread_setcancelstate(state: c_int, before: *mut c_int) -> c_int;
}

unsafe extern "C-unwind" {
    fn pthread_testcancel();
}

/// While this lives, a request to cancel the thread waits.
pub struct Uncancellable(c_int);

impl Uncancellable {
    #[expect(clippy::new_without_default, reason = "making one has an effect")]
    pub fn new() -> Self {
        let mut before = DISABLE;
        // SAFETY: writes only the local.
        unsafe { pthread_setcancelstate(DISABLE, &mut before) };
        Self(before)
    }
}

impl Drop for Uncancellable {
    fn drop(&mut self) {
        // SAFETY: restores the state that `new` read.
        unsafe { pthread_setcancelstate(self.0, &mut 0) };
    }
}

/// Ends the thread if it has been cancelled.
///
/// # Safety
/// No Rust caller has anything to drop or catches panics, unless an [`Uncancellable`] lives.
pub unsafe fn cancellation_point() {
    // SAFETY: the caller vouches for the frames that this may unwind.
    unsafe { pthread_testcancel() }
}
