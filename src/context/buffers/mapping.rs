//! Mapping a buffer object (OpenGL 3.3 §2.9.3).

use std::ops::Range;
use std::sync::Arc;

use super::object::{BufferObject, BufferState, IS_MAPPED, byte_range};
use super::store::MOST_STAGED_BYTES;
use crate::context::Caller;
use crate::gl::*;
use crate::host::ClientOut;
use crate::pass::ByteAllocation;
use crate::render::Obstacle;

const NOT_MAPPED: GlError = invalid_operation("the buffer is not mapped");
const READ_WRITE: GLbitfield = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
const INVALIDATING: GLbitfield = GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT;

/// The latest one.
pub(super) struct Mapping {
    pub is_open: bool,
    pub range: Range<usize>,
    /// `GL_MAP_*` bits.
    pub access: GLbitfield,
    /// What the program writes to while queued work has the range. It starts as far from alignment as the range does.
    staged: Option<Arc<ByteAllocation>>,
    /// The program has invalidated the buffer, and so counts on all of it being free, but queued work still has it.
    has_stale_readers: bool,
}

impl Default for Mapping {
    fn default() -> Self {
        Self { is_open: false, range: 0..0, access: READ_WRITE, staged: None, has_stale_readers: false }
    }
}

impl Mapping {
    pub fn close(&mut self) {
        self.is_open = false;
        self.staged = None;
    }

    /// As `glMapBuffer` names it.
    pub fn old_access(&self) -> GLenum {
        GL_READ_ONLY + (self.access & READ_WRITE) - 1
    }

    fn staged_start(&self) -> usize {
        self.range.start % ByteAllocation::ALIGNMENT
    }
}

impl BufferState {
    fn pointer(&self) -> *mut GLvoid {
        match &self.mapping.staged {
            _ if !self.mapping.is_open => std::ptr::null_mut(),
            Some(staged) => staged.pointer_at(self.mapping.staged_start()).cast(),
            None => self.store.allocation.pointer_at(self.mapping.range.start).cast(),
        }
    }

    /// Makes `range` the program's to write, in the store or in a staged copy.
    fn make_writable(&mut self, caller: &mut Caller, range: Range<usize>, access: GLbitfield) -> GlResult {
        let Self { store, mapping, .. } = self;
        let has = |bits| access & bits != 0;
        let loses_all = has(GL_MAP_INVALIDATE_BUFFER_BIT) || has(INVALIDATING) && range.len() == store.len();
        if loses_all || mapping.has_stale_readers {
            let obstacle = store.obstacle_to_writing(caller, 0..store.len());
            let is_large = range.len() > MOST_STAGED_BYTES && !store.is_pinned;
            mapping.has_stale_readers = obstacle != Obstacle::None;
            if loses_all
                && mapping.has_stale_readers
                && (is_large || store.is_worth_renaming(obstacle, range.len()))
            {
                mapping.has_stale_readers = false;
                return store.rename(caller, store.len(), &[], false);
            }
        }
        if has(GL_MAP_UNSYNCHRONIZED_BIT) && !mapping.has_stale_readers {
            // The program vouches for its draws, but cannot know of an update that is still queued.
            caller.passes.wait_to_read(&store.allocation, range);
            return Ok(());
        }
        let obstacle = store.obstacle_to_writing(caller, range.clone());
        if obstacle == Obstacle::None || store.rename_to_copy(caller, obstacle, range.len())? {
            return Ok(());
        }
        if range.len() > MOST_STAGED_BYTES {
            store.wait_to_write(caller, range);
            return Ok(());
        }
        if !has(INVALIDATING) {
            caller.passes.wait_to_read(&store.allocation, range.clone());
        }
        let aligned = range.start - range.start % ByteAllocation::ALIGNMENT;
        mapping.staged = Some(ByteAllocation::copy_of(&store.allocation.bytes()[aligned..range.end], false)?);
        Ok(())
    }

    fn map(&mut self, caller: &mut Caller, range: Range<usize>, access: GLbitfield) -> GlResult<*mut GLvoid> {
        require(!self.mapping.is_open, IS_MAPPED)?;
        if access & GL_MAP_WRITE_BIT == 0 {
            caller.passes.wait_to_read(&self.store.allocation, range.clone());
        } else {
            self.make_writable(caller, range.clone(), access)?;
        }
        self.mapping.is_open = true;
        self.mapping.range = range;
        self.mapping.access = access;
        Ok(self.pointer())
    }
}

impl BufferObject {
    pub fn map(&self, caller: &mut Caller, access: GLenum) -> GlResult<*mut GLvoid> {
        // The three choices count up as the read and write bits do.
        let choice =
            index_from(GL_READ_ONLY, 3, access).ok_or(invalid_enum("access is not a kind of access"))?;
        let mut state = self.state.lock();
        let whole = 0..state.store.len();
        state.map(caller, whole, choice as GLbitfield + 1)
    }

    pub fn map_range(
        &self,
        caller: &mut Caller,
        offset: GLintptr,
        size: GLsizeiptr,
        access: GLbitfield,
    ) -> GlResult<*mut GLvoid> {
        const LOSING: GLbitfield = INVALIDATING | GL_MAP_UNSYNCHRONIZED_BIT;
        const ALL: GLbitfield = READ_WRITE | GL_MAP_FLUSH_EXPLICIT_BIT | LOSING;
        let mut state = self.state.lock();
        let range = byte_range(offset, size, state.store.len())?;
        let has = |bits| access & bits != 0;
        require(!has(!ALL), invalid_value("access has an unknown bit"))?;
        require(!range.is_empty(), invalid_operation("length is zero"))?;
        require(has(READ_WRITE), invalid_operation("access neither reads nor writes"))?;
        require(!(has(GL_MAP_READ_BIT) && has(LOSING)), invalid_operation("access reads what it may lose"))?;
        require(
            has(GL_MAP_WRITE_BIT) || !has(GL_MAP_FLUSH_EXPLICIT_BIT),
            invalid_operation("access flushes without writing"),
        )?;
        state.map(caller, range, access)
    }

    /// All that the program wrote counts when it unmaps, so this only checks.
    pub fn flush_range(&self, offset: GLintptr, size: GLsizeiptr) -> GlResult {
        let mapping = &self.state.lock().mapping;
        byte_range(offset, size, usize::MAX)?;
        require(mapping.is_open, NOT_MAPPED)?;
        require(
            mapping.access & GL_MAP_FLUSH_EXPLICIT_BIT != 0,
            invalid_operation("the buffer was mapped without GL_MAP_FLUSH_EXPLICIT_BIT"),
        )?;
        byte_range(offset, size, mapping.range.len()).map(drop)
    }

    pub fn unmap(&self, caller: &mut Caller) -> GlResult {
        let BufferState { store, mapping, .. } = &mut *self.state.lock();
        require(mapping.is_open, NOT_MAPPED)?;
        let staged = mapping.staged.take();
        mapping.close();
        store.note_change(caller);
        staged.map_or(Ok(()), |staged| {
            store.write(caller, mapping.range.start, &staged.bytes()[mapping.staged_start()..])
        })
    }

    pub fn get_pointer(&self, name: GLenum, out: ClientOut<*mut GLvoid>) -> GlResult {
        require(name == GL_BUFFER_MAP_POINTER, invalid_enum("pname is not GL_BUFFER_MAP_POINTER"))?;
        out.set(0, self.state.lock().pointer());
        Ok(())
    }
}
