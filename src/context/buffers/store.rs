//! A buffer's memory, and the cheapest safe way to change it beside queued work.

use std::ops::Range;
use std::sync::Arc;

use crate::context::{Caller, Dirty};
use crate::gl::*;
use crate::host::keep_room_to_draw;
use crate::pass::{Access, ByteAllocation};
use crate::render::Obstacle;

/// To copy this much costs about what it does to queue an update.
const CHEAP_BYTES: usize = 4 << 10;
/// To copy this much costs less than to wait for anything.
pub(super) const MOST_STAGED_BYTES: usize = 64 << 10;

pub(super) struct Store {
    pub allocation: Arc<ByteAllocation>,
    /// What a new allocation outdates, for all that the buffer has been bound as.
    pub feeds: Dirty,
    /// Transform feedback knows where the allocation is, so only `glBufferData` replaces it.
    pub is_pinned: bool,
}

impl Store {
    pub fn new() -> Self {
        Self { allocation: Arc::default(), feeds: Dirty::NONE, is_pinned: false }
    }

    pub fn len(&self) -> usize {
        self.allocation.len()
    }

    fn is_shared(&self) -> bool {
        Arc::strong_count(&self.allocation) > 1
    }

    /// From now on, draws say which of its bytes they read.
    pub fn track(&self, caller: &mut Caller) {
        if !self.allocation.is_tracked() {
            if self.is_shared() {
                caller.passes.finish_jobs();
            }
            self.allocation.track();
        }
    }

    pub fn obstacle_to_writing(&self, caller: &Caller, range: Range<usize>) -> Obstacle {
        match self.allocation.is_tracked() {
            true => caller.passes.obstacle(self.allocation.ledger(), &Access::writing(range)),
            false if self.is_shared() => Obstacle::QueuedWork,
            false => Obstacle::None,
        }
    }

    /// Whether this thread can read `range` with no wait.
    pub fn is_readable(&self, caller: &Caller, range: Range<usize>) -> bool {
        !self.allocation.has_been_written_by_a_pass()
            || caller.passes.obstacle(self.allocation.ledger(), &Access::reading(range)) == Obstacle::None
    }

    /// Returns when no queued work uses `range`.
    pub fn wait_to_write(&self, caller: &mut Caller, range: Range<usize>) {
        if self.obstacle_to_writing(caller, range.clone()) != Obstacle::None {
            self.track(caller);
            caller.passes.wait_for(self.allocation.ledger(), &Access::writing(range));
        }
    }

    /// Stages are made from the values in uniform blocks.
    pub fn note_change(&self, caller: &mut Caller) {
        if self.feeds.has(Dirty::UNIFORMS) {
            caller.touch(Dirty::UNIFORMS);
        }
    }

    /// Leaves the allocation to the queued work that has it.
    pub fn abandon(&self, caller: &mut Caller) {
        caller.touch(self.feeds);
        if !self.is_shared() {
            return;
        }
        if self.feeds == Dirty::NONE && !self.allocation.has_been_written_by_a_pass() {
            caller.passes.hold_for_jobs(self.len());
        } else {
            caller.passes.hold(self.len());
        }
    }

    /// Gives the buffer other memory, which holds `data`, or zeros if that is empty.
    pub fn rename(&mut self, caller: &mut Caller, len: usize, data: &[u8], is_tracked: bool) -> GlResult {
        if len > self.len() {
            keep_room_to_draw(len)?;
        }
        let is_tracked = is_tracked || self.allocation.is_tracked();
        let new = match data.is_empty() {
            true => ByteAllocation::zeroed(len, is_tracked)?,
            false => ByteAllocation::copy_of(data, is_tracked)?,
        };
        self.abandon(caller);
        self.allocation = new;
        Ok(())
    }

    /// Whether new memory for all of it costs little more than a change of `changed` bytes does.
    pub fn is_worth_renaming(&self, obstacle: Obstacle, changed: usize) -> bool {
        // Otherwise the pass would end, or the next draw would wait for its uniforms.
        let would_stall = obstacle == Obstacle::OpenPass || self.feeds.has(Dirty::UNIFORMS);
        !self.is_pinned
            && self.len() <= 2 * changed + if would_stall { MOST_STAGED_BYTES } else { CHEAP_BYTES }
    }

    /// Makes a copy for the program to change, if that is cheap. Gives whether it was.
    pub fn rename_to_copy(
        &mut self,
        caller: &mut Caller,
        obstacle: Obstacle,
        changed: usize,
    ) -> GlResult<bool> {
        if !self.is_worth_renaming(obstacle, changed) || !self.is_readable(caller, 0..self.len()) {
            return Ok(false);
        }
        let copy = ByteAllocation::copy_of(self.allocation.bytes(), true)?;
        self.abandon(caller);
        self.allocation = copy;
        Ok(true)
    }

    pub fn write(&mut self, caller: &mut Caller, start: usize, data: &[u8]) -> GlResult {
        let range = start..start + data.len();
        let obstacle = self.obstacle_to_writing(caller, range.clone());
        self.note_change(caller);
        if obstacle != Obstacle::None {
            if data.len() == self.len() && !self.is_pinned {
                return self.rename(caller, data.len(), data, false);
            }
            if !self.rename_to_copy(caller, obstacle, data.len())? {
                if data.len() <= MOST_STAGED_BYTES {
                    self.track(caller);
                    caller.passes.write_in_job(&self.allocation, start, data);
                    return Ok(());
                }
                self.wait_to_write(caller, range.clone());
            }
        }
        self.allocation.bytes_mut(range).copy_from_slice(data);
        Ok(())
    }
}
