//! Memory shared with the X server.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::connection::{Connection, Request};
use crate::host::Words;
use crate::winsys::shared_memory::share;

const DETACH: u8 = 2;
const ATTACH_FD: u8 = 6;

pub(super) struct Segment {
    connection: Arc<Connection>,
    pub opcode: u8,
    pub id: u32,
    pub address: usize,
    process: u32,
}

impl Segment {
    /// Zeroed words, which own the segment.
    pub fn new(connection: &Arc<Connection>, len: usize) -> Option<(Arc<Self>, Words)> {
        let (opcode, id) = (connection.shm_opcode()?, connection.new_id()?);
        share(len, |file, address| {
            let segment = Arc::new(Self {
                connection: connection.clone(),
                opcode,
                id,
                address,
                process: std::process::id(),
            });
            let words = &[id, u32::from_ne_bytes([true.into(), 0, 0, 0])];
            let attach =
                Request { opcode: [opcode, ATTACH_FD], words, file: Some(file), ..Request::default() };
            let succeeded = connection.succeeded(connection.send(attach)?);
            connection.shm_failed.fetch_or(!succeeded, Relaxed);
            succeeded.then_some(segment)
        })
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        // A forked child must not write to its parent's connection.
        if self.process == std::process::id() {
            self.connection.tell([self.opcode, DETACH], &[self.id], &[]);
        }
    }
}
