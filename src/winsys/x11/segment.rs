//! Memory shared with the X server.
//!
//! It is passed as a file. A System V identifier could name somebody else's memory on a server in another
//! container or behind a tunnel, where a file simply fails to arrive.

use std::os::fd::{AsRawFd, FromRawFd, OwnedFd};
use std::ptr::NonNull;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::connection::{Connection, Request};
use crate::host::{Uncancellable, Words, limit};

const DETACH: u8 = 2;
const ATTACH_FD: u8 = 6;

pub(super) struct Segment {
    connection: Arc<Connection>,
    pub opcode: u8,
    pub id: u32,
    pub address: usize,
    bytes: usize,
    process: u32,
}

impl Segment {
    /// Zeroed words, which own the segment.
    pub fn new(connection: &Arc<Connection>, len: usize) -> Option<(Arc<Self>, Words)> {
        let (opcode, id, bytes) = (connection.shm_opcode()?, connection.new_id()?, len * 4);
        // Growing any file past the limit raises SIGXFSZ.
        limit(libc::RLIMIT_FSIZE).is_none_or(|most| bytes <= most).then_some(())?;
        let _uses_file = Uncancellable::new();
        // SAFETY: makes a new file, and maps the whole of it at no fixed address.
        let (file, start) = unsafe {
            let file =
                Some(libc::memfd_create(c"ferrogl".as_ptr(), libc::MFD_CLOEXEC)).filter(|file| *file >= 0)?;
            let file = OwnedFd::from_raw_fd(file);
            // Unlike a mere change of length, this fails now if there is no memory, and not at a write.
            (libc::fallocate(file.as_raw_fd(), 0, 0, bytes as libc::off_t) == 0).then_some(())?;
            let (access, flags) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_SHARED | libc::MAP_POPULATE);
            let start = libc::mmap(std::ptr::null_mut(), bytes, access, flags, file.as_raw_fd(), 0);
            (file, NonNull::new(start).filter(|_| start != libc::MAP_FAILED)?)
        };
        let (address, process) = (start.expose_provenance().get(), std::process::id());
        let segment = Arc::new(Self { connection: connection.clone(), opcode, id, address, bytes, process });
        let words = &[id, u32::from_ne_bytes([true.into(), 0, 0, 0])];
        let attach = Request { opcode: [opcode, ATTACH_FD], words, file: Some(file), ..Request::default() };
        if !connection.succeeded(connection.send(attach)?) {
            connection.shm_failed.store(true, Relaxed);
            return None;
        }
        // SAFETY: the segment keeps the mapping, which the server only reads.
        Some((segment.clone(), unsafe { Words::foreign(start.cast(), len, Box::new(segment)) }))
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        // A forked child must not write to its parent's connection.
        if self.process == std::process::id() {
            self.connection.tell([self.opcode, DETACH], &[self.id], &[]);
        }
        // SAFETY: mapped in `new` with this size.
        unsafe { libc::munmap(std::ptr::with_exposed_provenance_mut(self.address), self.bytes) };
    }
}
