//! What commands do to a buffer object, however they name it.

use std::ops::Range;
use std::sync::Arc;

use parking_lot::Mutex;

use super::mapping::Mapping;
use super::store::Store;
use crate::context::{Caller, Dirty};
use crate::gl::*;
use crate::host::{ClientOut, ClientPtr};
use crate::pass::{ByteAllocation, ByteRange, Claims};
use crate::render::Obstacle;

pub(super) const IS_MAPPED: GlError = invalid_operation("the buffer is mapped");

pub struct BufferObject {
    pub name: GLuint,
    pub(super) state: Mutex<BufferState>,
}

pub(super) struct BufferState {
    pub store: Store,
    pub mapping: Mapping,
    usage: GLenum,
}

/// Checks that `size` bytes at `offset` lie within `len`.
pub(super) fn byte_range(offset: GLintptr, size: GLsizeiptr, len: usize) -> GlResult<Range<usize>> {
    require(offset >= 0 && size >= 0, invalid_value("the offset or the size is negative"))?;
    let range = offset as usize..offset as usize + size as usize;
    require(range.end <= len, invalid_value("the range goes past the end")).map(|()| range)
}

impl BufferState {
    fn unmapped_range(&self, offset: GLintptr, size: GLsizeiptr) -> GlResult<Range<usize>> {
        let range = byte_range(offset, size, self.store.len())?;
        require(!self.mapping.is_open, IS_MAPPED).map(|()| range)
    }
}

impl BufferObject {
    pub(super) fn new(name: GLuint) -> Self {
        let state = BufferState { store: Store::new(), mapping: Mapping::default(), usage: GL_STATIC_DRAW };
        Self { name, state: Mutex::new(state) }
    }

    pub fn allocation(&self) -> Arc<ByteAllocation> {
        self.state.lock().store.allocation.clone()
    }

    /// Lends its memory to a command that reads or writes it.
    #[inline]
    pub fn with_unmapped<R>(&self, work: impl FnOnce(&Arc<ByteAllocation>) -> R) -> GlResult<R> {
        let state = self.state.lock();
        require(!state.mapping.is_open, IS_MAPPED).map(|()| work(&state.store.allocation))
    }

    /// Says that shaders may read it, through the snapshots that `dirty` names.
    pub fn feed(&self, caller: &mut Caller, dirty: Dirty) {
        let store = &mut self.state.lock().store;
        store.feeds |= dirty;
        store.track(caller);
    }

    /// Before transform feedback takes its allocation.
    pub fn pin(&self, caller: &mut Caller) {
        let store = &mut self.state.lock().store;
        store.is_pinned = true;
        store.track(caller);
    }

    /// Before a pass that writes it is queued.
    pub fn expect_pass(&self, caller: &mut Caller) -> Arc<ByteAllocation> {
        let store = &self.state.lock().store;
        store.track(caller);
        store.note_change(caller);
        store.allocation.clone()
    }

    pub(super) fn delete(&self, caller: &mut Caller) {
        let mut state = self.state.lock();
        state.mapping.close();
        state.store.abandon(caller);
    }

    pub fn define(&self, caller: &mut Caller, size: GLsizeiptr, data: ClientPtr, usage: GLenum) -> GlResult {
        let size = usize::try_from(size).map_err(|_| invalid_value("size is negative"))?;
        let is_usage = matches!(usage, GL_STREAM_DRAW..=GL_DYNAMIC_COPY) && usage % 4 != 3;
        require(is_usage, invalid_enum("usage is not a buffer usage"))?;
        let data = data.bytes(0, size);
        let state = &mut *self.state.lock();
        let store = &mut state.store;
        if data.len() == store.len()
            && !data.is_empty()
            && store.obstacle_to_writing(caller, 0..size) == Obstacle::None
        {
            store.write(caller, 0, data)?;
        } else {
            // A buffer that is given no data is about to be updated.
            store.rename(caller, size, data, data.is_empty() && usage != GL_STATIC_DRAW)?;
            store.is_pinned = false;
        }
        state.mapping = Mapping::default();
        state.usage = usage;
        Ok(())
    }

    pub fn update(
        &self,
        caller: &mut Caller,
        offset: GLintptr,
        size: GLsizeiptr,
        data: ClientPtr,
    ) -> GlResult {
        let mut state = self.state.lock();
        let range = state.unmapped_range(offset, size)?;
        let data = data.bytes(0, range.len());
        if data.is_empty() { Ok(()) } else { state.store.write(caller, range.start, data) }
    }

    pub fn read(&self, caller: &mut Caller, offset: GLintptr, size: GLsizeiptr, out: ClientOut) -> GlResult {
        let state = self.state.lock();
        let range = state.unmapped_range(offset, size)?;
        if !out.is_null() {
            caller.passes.wait_to_read(&state.store.allocation, range.clone());
            out.bytes_mut(0, range.len()).copy_from_slice(&state.store.allocation.bytes()[range]);
        }
        Ok(())
    }

    pub fn copy_to(
        &self,
        target: &Self,
        caller: &mut Caller,
        offsets: [GLintptr; 2],
        size: GLsizeiptr,
    ) -> GlResult {
        let read = self.state.lock().unmapped_range(offsets[0], size)?;
        let written = target.state.lock().unmapped_range(offsets[1], size)?;
        let are_apart = read.end <= written.start || written.end <= read.start;
        require(are_apart || !std::ptr::eq(self, target), invalid_value("the ranges overlap"))?;
        if read.is_empty() {
            return Ok(());
        }
        if self.state.lock().store.is_readable(caller, read.clone()) {
            let source = ByteRange { allocation: self.allocation(), range: read };
            return target.state.lock().store.write(caller, written.start, source.bytes());
        }
        let source = ByteRange { allocation: self.allocation(), range: read };
        let target = ByteRange { allocation: target.expect_pass(caller), range: written };
        let mut claims = Claims::default();
        source.claim_to_read(&mut claims);
        target.claim_to_write(&mut claims);
        caller.passes.queue(&claims, 0, move || {
            target.bytes_mut().copy_from_slice(source.bytes());
            Ok(())
        });
        Ok(())
    }

    /// The contents may stay as they are, so this only checks. With no `range` it is for the whole buffer.
    pub fn invalidate(&self, range: Option<[GLintptr; 2]>) -> GlResult {
        let BufferState { store, mapping, .. } = &*self.state.lock();
        let range =
            range.map_or(Ok(0..store.len()), |[offset, size]| byte_range(offset, size, store.len()))?;
        require(
            !mapping.is_open || range.end <= mapping.range.start || mapping.range.end <= range.start,
            IS_MAPPED,
        )
    }

    pub fn parameter(&self, name: GLenum) -> GlResult<GLint64> {
        let BufferState { store, mapping, usage } = &*self.state.lock();
        Ok(match name {
            GL_BUFFER_SIZE => store.len() as GLint64,
            GL_BUFFER_USAGE => (*usage).into(),
            GL_BUFFER_ACCESS => mapping.old_access().into(),
            GL_BUFFER_MAPPED => mapping.is_open.into(),
            GL_BUFFER_ACCESS_FLAGS | GL_BUFFER_MAP_OFFSET | GL_BUFFER_MAP_LENGTH if !mapping.is_open => 0,
            GL_BUFFER_ACCESS_FLAGS => mapping.access.into(),
            GL_BUFFER_MAP_OFFSET => mapping.range.start as GLint64,
            GL_BUFFER_MAP_LENGTH => mapping.range.len() as GLint64,
            _ => return Err(invalid_enum("pname is not a property of a buffer")),
        })
    }
}
