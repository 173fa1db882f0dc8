//! One budget for all that queued work keeps alive: records, snapshots, staged pixels, captured words, and objects
//! that the program has since replaced or deleted.

use std::sync::Arc;

use parking_lot::Mutex;

use super::{Passes, Start};
use crate::render::Job;
use crate::render::job::Output;

/// An open pass that holds this much is queued.
const PASS_BYTES: usize = 10 << 20;
/// Past this, the program helps with the oldest pass before it goes on.
const BUDGET_BYTES: usize = 14 << 20;
const MOST_PASSES: usize = 64;
/// Of memory for records that is kept for the next passes.
const SPARE_BYTES: usize = 3 * PASS_BYTES;

impl Passes {
    /// Counts memory that the current job keeps alive until its pass is done.
    #[inline]
    pub fn charge(&mut self, bytes: usize) {
        self.open.bytes += bytes;
        self.job.cost += bytes / Job::BYTES_PER_COST;
    }

    /// Counts an object that only the work so far keeps alive. It may wait.
    pub fn hold(&mut self, bytes: usize) {
        self.retire();
        if self.is_open() {
            self.open.bytes += bytes;
        } else {
            self.charge_newest(bytes);
        }
        self.keep_within_budget();
    }

    /// Counts vertices that only the jobs so far keep alive. Those let go long before their pass does.
    pub fn hold_for_jobs(&mut self, bytes: usize) {
        if !self.job.commands.is_empty() {
            self.job.hold(bytes);
        } else if let Some(newest) = self.jobs.back_mut() {
            newest.held_bytes += bytes;
            self.job_bytes += bytes;
            self.keep_within_budget();
        }
    }

    /// Passes are retired in order, so this lasts as long as any of them.
    pub(super) fn charge_newest(&mut self, bytes: usize) {
        if let Some(newest) = self.queued.back_mut() {
            newest.bytes += bytes;
            self.queued_bytes += bytes;
        }
    }

    pub(super) fn keep_within_budget(&mut self) {
        if self.open.bytes > PASS_BYTES {
            self.close(Start::AnyThread);
        }
        while self.job_bytes > BUDGET_BYTES {
            self.collect_jobs(self.jobs.len() - 1);
        }
        self.retire();
        while self.queued.len() > MOST_PASSES
            || !self.queued.is_empty() && self.queued_bytes + self.open.bytes + self.job_bytes > BUDGET_BYTES
        {
            self.wait_for_oldest();
        }
    }

    /// Keeps the memory of jobs that have been drawn.
    pub(super) fn recycle(&mut self, outputs: Vec<Arc<Mutex<Output>>>) {
        // In reverse, so that each job of the next frame gets the memory that fitted it in this one.
        for shared in outputs.into_iter().rev() {
            let mut output = shared.lock();
            self.has_run_away |= output.resources.has_run_away();
            output.resources.clear();
            let bytes = output.bins.capacity_bytes();
            drop(output);
            if self.spare_bytes + bytes < SPARE_BYTES {
                self.spare_bytes += bytes;
                self.spare_outputs.push(shared);
            }
        }
    }

    pub(super) fn new_output(&mut self) -> Arc<Mutex<Output>> {
        let shared = self.spare_outputs.pop().unwrap_or_default();
        let mut output = shared.lock();
        self.spare_bytes -= output.bins.capacity_bytes();
        output.bins.reset(&self.layout);
        drop(output);
        shared
    }
}
