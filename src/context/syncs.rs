//! Fences (ARB_sync). Each is a pass that follows all those before it.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use parking_lot::MutexGuard;
use rustc_hash::FxHashMap;

use super::Context;
use crate::gl::*;
use crate::host::ClientOut;
use crate::pass::Pass;

const NOT_A_SYNC: GlError = invalid_value("sync is not a sync object");

struct SyncObject {
    fence: Arc<Pass>,
    label: Vec<u8>,
}

/// A share group's. Handles are numbers, and are never dereferenced.
#[derive(Default)]
pub struct Syncs(FxHashMap<usize, SyncObject>);

impl Syncs {
    fn add(&mut self, fence: Arc<Pass>) -> GLsync {
        // One count for the process, so that neither a stale handle nor another group's names a fence.
        static NEXT: AtomicUsize = AtomicUsize::new(1);
        let number = NEXT.fetch_add(1, Relaxed);
        self.0.insert(number, SyncObject { fence, label: Vec::new() });
        std::ptr::without_provenance_mut(number)
    }

    pub fn contains(&self, sync: GLsync) -> bool {
        self.0.contains_key(&sync.addr())
    }

    pub fn delete(&mut self, sync: GLsync) -> GlResult {
        require(sync.is_null() || self.0.remove(&sync.addr()).is_some(), NOT_A_SYNC)
    }

    pub(super) fn label(&mut self, address: usize) -> GlResult<&mut Vec<u8>> {
        self.0.get_mut(&address).map(|sync| &mut sync.label).ok_or(invalid_value("ptr is not a sync object"))
    }
}

impl Context {
    pub fn syncs(&self) -> MutexGuard<'_, Syncs> {
        self.shared.syncs.lock()
    }

    /// Another thread may delete the sync object while this one waits.
    fn fence_of(&self, sync: GLsync) -> GlResult<Arc<Pass>> {
        self.syncs().0.get(&sync.addr()).map(|sync| sync.fence.clone()).ok_or(NOT_A_SYNC)
    }

    pub fn fence_sync(&mut self, condition: GLenum, flags: GLbitfield) -> GlResult<GLsync> {
        require(
            condition == GL_SYNC_GPU_COMMANDS_COMPLETE,
            invalid_enum("condition is not that of a fence"),
        )?;
        require(flags == 0, invalid_value("flags is not zero"))?;
        let fence = self.fence();
        Ok(self.syncs().add(fence))
    }

    fn client_wait(&self, sync: GLsync, flags: GLbitfield, nanoseconds: GLuint64) -> GlResult<GLenum> {
        self.outside_begin()?;
        let fence = self.fence_of(sync)?;
        require(flags & !GL_SYNC_FLUSH_COMMANDS_BIT == 0, invalid_value("flags has an unknown bit"))?;
        if fence.poll() {
            return Ok(GL_ALREADY_SIGNALED);
        }
        let is_signalled = nanoseconds > 0 && fence.wait_at_most(Duration::from_nanos(nanoseconds));
        Ok(if is_signalled { GL_CONDITION_SATISFIED } else { GL_TIMEOUT_EXPIRED })
    }

    /// The one command whose result after an error is not zero.
    pub fn client_wait_sync(&mut self, sync: GLsync, flags: GLbitfield, nanoseconds: GLuint64) -> GLenum {
        self.client_wait(sync, flags, nanoseconds).unwrap_or_else(|error| {
            self.report(error, "glClientWaitSync", &[super::Argument::Pointer, super::Argument::Bits(flags)]);
            GL_WAIT_FAILED
        })
    }

    pub fn server_wait_sync(&mut self, sync: GLsync, flags: GLbitfield, timeout: GLuint64) -> GlResult {
        let fence = self.fence_of(sync)?;
        require(flags == 0, invalid_value("flags is not zero"))?;
        require(timeout == GL_TIMEOUT_IGNORED, invalid_value("timeout is not GL_TIMEOUT_IGNORED"))?;
        self.follow_fence(&fence);
        Ok(())
    }

    pub fn get_sync(
        &self,
        sync: GLsync,
        name: GLenum,
        capacity: GLsizei,
        length: ClientOut<GLsizei>,
        values: ClientOut<GLint>,
    ) -> GlResult {
        let fence = self.fence_of(sync)?;
        let value = match name {
            GL_OBJECT_TYPE => GL_SYNC_FENCE,
            GL_SYNC_STATUS if fence.poll() => GL_SIGNALED,
            GL_SYNC_STATUS => GL_UNSIGNALED,
            GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
            GL_SYNC_FLAGS => 0,
            _ => return Err(invalid_enum("pname is not a property of a sync object")),
        };
        require(capacity >= 0, invalid_value("bufSize is negative"))?;
        values.write((capacity > 0).then_some(value as GLint));
        length.set(0, capacity.min(1));
        Ok(())
    }
}
