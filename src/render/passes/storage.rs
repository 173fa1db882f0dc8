//! Reading and writing storage beside the work that is queued.

use std::ops::Range;
use std::sync::Arc;

use super::{Passes, Start};
use crate::pass::{Access, ByteAllocation, Claims, Ledger};
use crate::render::{Command, Counter};

/// An update weighs on its job like a vertex for so many bytes.
const BYTES_PER_COST: usize = 64;

/// What stands in the way of an access.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Obstacle {
    None,
    /// The current job, or passes that are on their way.
    QueuedWork,
    /// Fragments that later draws would share their tiles with. To get past it ends the pass.
    OpenPass,
}

impl Passes {
    #[inline]
    fn job_conflicts(&self, ledger: &Arc<Ledger>, access: &Access) -> bool {
        let is_recorded = |recorder: &Arc<super::Recorder>| recorder.claims.conflict_with(ledger, access);
        self.job.claims.conflict_with(ledger, access) || self.recorder.as_ref().is_some_and(is_recorded)
    }

    #[inline]
    pub fn obstacle(&self, ledger: &Arc<Ledger>, access: &Access) -> Obstacle {
        if self.open_pass_conflicts(ledger, access) {
            Obstacle::OpenPass
        } else if self.job_conflicts(ledger, access) || ledger.is_busy(access) {
            Obstacle::QueuedWork
        } else {
            Obstacle::None
        }
    }

    /// Whether a pass with these claims would have to wait.
    pub fn obstructs(&self, claims: &Claims) -> bool {
        claims.iter().any(|(ledger, access)| self.obstacle(ledger, access) != Obstacle::None)
    }

    /// Gives conflicting work its place in the order, so that the ledger knows of it.
    fn submit_if_conflicting(&mut self, ledger: &Arc<Ledger>, access: &Access, start: Start) {
        if self.open_pass_conflicts(ledger, access) {
            self.close(start);
        } else if self.job_conflicts(ledger, access) {
            self.submit_job(start);
        }
    }

    pub(super) fn submit_conflicting(&mut self, claims: &Claims, start: Start) {
        claims.iter().for_each(|(ledger, access)| self.submit_if_conflicting(ledger, access, start));
    }

    /// Returns when no work conflicts with `access`.
    pub fn wait_for(&mut self, ledger: &Arc<Ledger>, access: &Access) {
        self.submit_if_conflicting(ledger, access, Start::Caller);
        ledger.wait(access);
        self.keep_within_budget();
    }

    /// Before the calling thread reads a buffer. It may end the current job.
    #[inline]
    pub fn wait_to_read(&mut self, buffer: &ByteAllocation, range: Range<usize>) {
        if buffer.has_been_written_by_a_pass() {
            let access = Access::reading(range);
            if self.obstacle(buffer.ledger(), &access) != Obstacle::None {
                self.wait_for(buffer.ledger(), &access);
            }
        }
    }

    /// Updates a tracked buffer between two draws of the current job, which need not end for it.
    pub fn write_in_job(&mut self, buffer: &Arc<ByteAllocation>, start: usize, bytes: &[u8]) {
        let range = start..start + bytes.len();
        if self.open_pass_conflicts(buffer.ledger(), &Access::writing(range.clone())) {
            self.flush();
        } else if self
            .recorder
            .as_ref()
            .is_some_and(|it| it.claims.conflict_with(buffer.ledger(), &Access::writing(range.clone())))
        {
            self.submit_job(Start::AnyThread);
        }
        buffer.claim_to_write(range.clone(), &mut self.job.claims);
        let staged = self.job.copy(bytes);
        self.job.cost += bytes.len() / BYTES_PER_COST;
        self.job.writes_buffers = true;
        self.job.push(Command::Write { buffer: buffer.clone(), range, staged });
        if self.job.is_full() {
            self.submit();
        }
    }

    /// Whether all that adds to `counter` is done. If it is not, it will be without further help.
    pub fn poll_counter(&mut self, counter: &Counter) -> bool {
        self.submit_if_conflicting(&counter.ledger, &counter.total(), Start::AnyThread);
        self.keep_within_budget();
        counter.ledger.poll(&counter.total())
    }

    pub fn total_of(&mut self, counter: &Counter) -> u64 {
        self.wait_for(&counter.ledger, &counter.total());
        counter.get()
    }
}
