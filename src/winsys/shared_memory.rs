//! Memory that a window system maps too.
//!
//! It is passed as a file. A System V identifier could name somebody else's memory on a server in another
//! container or behind a tunnel, where a file simply fails to arrive.

use std::io::{Error, ErrorKind};
use std::os::fd::{AsRawFd, FromRawFd, OwnedFd};
use std::ptr::NonNull;

use crate::host::{Uncancellable, Words, limit};

struct Mapping {
    address: usize,
    bytes: usize,
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: mapped in `share` with this size.
        unsafe { libc::munmap(std::ptr::with_exposed_provenance_mut(self.address), self.bytes) };
    }
}

/// Unlike a mere change of length, this fails now if there is no memory, and not at a write.
fn allocate(file: &OwnedFd, bytes: usize) -> Option<()> {
    const LEAST_STEP: usize = 4096;
    let mut done = 0;
    let mut step = bytes;
    while done < bytes {
        let length = step.min(bytes - done);
        // SAFETY: the file is open, and no memory is passed.
        if unsafe { libc::fallocate(file.as_raw_fd(), 0, done as libc::off_t, length as libc::off_t) } == 0 {
            done += length;
        } else if Error::last_os_error().kind() == ErrorKind::Interrupted {
            // A signal undoes the whole call, so a profiler's timer would never let a long one finish.
            step = (step / 2).max(LEAST_STEP);
        } else {
            return None;
        }
    }
    Some(())
}

/// Zeroed words. `offer` gets their file and their address, and the words keep a clone of its answer.
pub fn share<T: Clone + Send + Sync + 'static>(
    len: usize,
    offer: impl FnOnce(OwnedFd, usize) -> Option<T>,
) -> Option<(T, Words)> {
    let bytes = len.checked_mul(size_of::<u32>())?;
    // Growing any file past the limit raises SIGXFSZ.
    limit(libc::RLIMIT_FSIZE).is_none_or(|most| bytes <= most).then_some(())?;
    let _uses_file = Uncancellable::new();
    // SAFETY: makes a new file, and maps the whole of it at no fixed address.
    let (file, start) = unsafe {
        let file =
            Some(libc::memfd_create(c"ferrogl".as_ptr(), libc::MFD_CLOEXEC)).filter(|file| *file >= 0)?;
        let file = OwnedFd::from_raw_fd(file);
        allocate(&file, bytes)?;
        let (access, flags) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_SHARED | libc::MAP_POPULATE);
        let start = libc::mmap(std::ptr::null_mut(), bytes, access, flags, file.as_raw_fd(), 0);
        (file, NonNull::new(start).filter(|_| start != libc::MAP_FAILED)?)
    };
    let mapping = Mapping { address: start.expose_provenance().get(), bytes };
    let answer = offer(file, mapping.address)?;
    // SAFETY: the words keep the mapping, which the window system only reads.
    Some((answer.clone(), unsafe { Words::foreign(start.cast(), len, Box::new((answer, mapping))) }))
}
