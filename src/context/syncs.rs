//! Fences (ARB_sync). Making one completes all earlier commands, so each is signalled from the start.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use parking_lot::MutexGuard;
use rustc_hash::FxHashMap;

use super::Context;
use crate::gl::*;
use crate::host::ClientOut;

const NOT_A_SYNC: GlError = invalid_value("sync is not a sync object");

/// A share group's fences, each with its debug label. Handles are numbers, and are never dereferenced.
#[derive(Default)]
pub struct Syncs(FxHashMap<usize, Vec<u8>>);

impl Syncs {
    fn add(&mut self) -> GLsync {
        // One count for the process, so that neither a stale handle nor another group's names a fence.
        static NEXT: AtomicUsize = AtomicUsize::new(1);
        let number = NEXT.fetch_add(1, Relaxed);
        self.0.insert(number, Vec::new());
        std::ptr::without_provenance_mut(number)
    }

    pub fn contains(&self, sync: GLsync) -> bool {
        self.0.contains_key(&sync.addr())
    }

    pub fn delete(&mut self, sync: GLsync) -> GlResult {
        require(sync.is_null() || self.0.remove(&sync.addr()).is_some(), NOT_A_SYNC)
    }

    pub fn client_wait(&self, sync: GLsync, flags: GLbitfield) -> GlResult<GLenum> {
        require(self.contains(sync), NOT_A_SYNC)?;
        require(flags & !GL_SYNC_FLUSH_COMMANDS_BIT == 0, invalid_value("flags has an unknown bit"))?;
        Ok(GL_ALREADY_SIGNALED)
    }

    pub fn server_wait(&self, sync: GLsync, flags: GLbitfield, timeout: GLuint64) -> GlResult {
        require(self.contains(sync), NOT_A_SYNC)?;
        require(flags == 0, invalid_value("flags is not zero"))?;
        require(timeout == GL_TIMEOUT_IGNORED, invalid_value("timeout is not GL_TIMEOUT_IGNORED"))
    }

    pub fn get(
        &self,
        sync: GLsync,
        name: GLenum,
        capacity: GLsizei,
        length: ClientOut<GLsizei>,
        values: ClientOut<GLint>,
    ) -> GlResult {
        require(self.contains(sync), NOT_A_SYNC)?;
        let value = match name {
            GL_OBJECT_TYPE => GL_SYNC_FENCE,
            GL_SYNC_STATUS => GL_SIGNALED,
            GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
            GL_SYNC_FLAGS => 0,
            _ => return Err(invalid_enum("pname is not a property of a sync object")),
        };
        require(capacity >= 0, invalid_value("bufSize is negative"))?;
        values.write((capacity > 0).then_some(value as GLint));
        length.set(0, capacity.min(1));
        Ok(())
    }

    pub(super) fn label(&mut self, address: usize) -> GlResult<&mut Vec<u8>> {
        self.0.get_mut(&address).ok_or(invalid_value("ptr is not a sync object"))
    }
}

impl Context {
    pub fn syncs(&self) -> MutexGuard<'_, Syncs> {
        self.shared.syncs.lock()
    }

    pub fn fence_sync(&mut self, condition: GLenum, flags: GLbitfield) -> GlResult<GLsync> {
        require(
            condition == GL_SYNC_GPU_COMMANDS_COMPLETE,
            invalid_enum("condition is not that of a fence"),
        )?;
        require(flags == 0, invalid_value("flags is not zero"))?;
        self.complete_commands()?;
        Ok(self.syncs().add())
    }

    /// The one command whose result after an error is not zero.
    pub fn client_wait_sync(&mut self, sync: GLsync, flags: GLbitfield) -> GLenum {
        let outcome = self.outside_begin().and_then(|()| self.syncs().client_wait(sync, flags));
        outcome.unwrap_or_else(|error| {
            self.report(error, "glClientWaitSync", &[super::Argument::Pointer, super::Argument::Bits(flags)]);
            GL_WAIT_FAILED
        })
    }
}
