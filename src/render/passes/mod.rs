//! All the work that one context has asked for and that is not known to be done.

mod budget;
mod jobs;
mod open;
mod reach;
mod storage;

use std::collections::VecDeque;
use std::sync::Arc;

pub use open::PlaneUse;
use parking_lot::Mutex;
pub use reach::Area;
pub use storage::Obstacle;

use super::drawing::DrawingPass;
use super::job::Output;
use super::{Counter, Job, Recorder, Statistics};
use crate::framebuffer::{Layout, Targets};
use crate::host::OutOfMemory;
use crate::pass::{Claims, Pass};

#[derive(Default)]
pub struct Passes {
    /// The job being filled.
    pub job: Job,
    /// Of the open pass.
    pub layout: Layout,
    /// Of the passes that have been retired.
    pub statistics: Statistics,
    targets: Targets,
    open: open::OpenPass,
    /// Those that have been submitted but not collected, oldest first.
    jobs: VecDeque<jobs::SubmittedJob>,
    /// Oldest first.
    queued: VecDeque<QueuedPass>,
    /// What those keep alive.
    queued_bytes: usize,
    /// Buffers that only submitted jobs keep alive.
    job_bytes: usize,
    /// Every new pass but a job follows this one.
    barrier: Option<Arc<Pass>>,
    /// What each job's primitives go to besides the tiles.
    recorder: Option<Arc<Recorder>>,
    generated: Option<Counter>,
    recorded: Option<Counter>,
    spare_jobs: Vec<Job>,
    spare_outputs: Vec<Arc<Mutex<Output>>>,
    spare_bytes: usize,
    has_failed: bool,
    /// A shader's loop was taken for endless, in work that has been retired.
    pub has_run_away: bool,
}

struct QueuedPass {
    pass: Arc<Pass>,
    bytes: usize,
    drawing: Option<Arc<DrawingPass>>,
}

/// Who is to begin a pass.
#[derive(Clone, Copy, PartialEq)]
pub enum Start {
    AnyThread,
    /// The calling thread is about to wait for it, so waking a worker would only cost time.
    Caller,
}

impl Passes {
    /// Queues `work`, after all that conflicts with `claims`. It keeps `bytes` alive.
    pub fn queue(
        &mut self,
        claims: &Claims,
        bytes: usize,
        work: impl FnOnce() -> Result<(), OutOfMemory> + Send + 'static,
    ) {
        self.submit_conflicting(claims, Start::AnyThread);
        self.queue_ahead(claims, bytes, work);
    }

    /// The same, for work that may come before the current job and the open pass.
    pub fn queue_ahead(
        &mut self,
        claims: &Claims,
        bytes: usize,
        work: impl FnOnce() -> Result<(), OutOfMemory> + Send + 'static,
    ) {
        let pass = Pass::new(claims, &self.barrier, work);
        pass.start();
        self.push(pass, bytes, None);
        self.keep_within_budget();
    }

    /// Does `work` now, once all that conflicts with `claims` is done.
    pub fn run_here<R>(&mut self, claims: &Claims, work: impl FnOnce() -> R) -> R {
        self.submit_conflicting(claims, Start::Caller);
        let result = Pass::here(claims, work);
        self.retire();
        result
    }

    /// Queues `work` after everything so far.
    pub fn fence(&mut self, claims: &Claims, work: impl FnOnce() + Send + 'static) -> Arc<Pass> {
        self.flush();
        let earlier = self.queued.iter().map(|queued| &queued.pass).chain(&self.barrier);
        let pass = Pass::new(claims, earlier, || {
            work();
            Ok(())
        });
        pass.run_if_ready();
        pass.start();
        self.push(pass.clone(), 0, None);
        self.keep_within_budget();
        pass
    }

    /// Makes all later passes follow `pass`, which may be another context's.
    pub fn follow(&mut self, pass: &Arc<Pass>) {
        if !pass.is_done() {
            let both = Pass::new(&Claims::default(), self.barrier.iter().chain([pass]), || Ok(()));
            both.start();
            self.barrier = Some(both);
        }
    }

    /// Lets all the work so far finish without further help.
    pub fn flush(&mut self) {
        self.close(Start::AnyThread);
    }

    pub fn finish(&mut self) {
        self.close(Start::Caller);
        while !self.queued.is_empty() {
            self.wait_for_oldest();
        }
    }

    /// Whether some work was lost since the last call.
    pub fn take_failure(&mut self) -> bool {
        self.retire();
        std::mem::take(&mut self.has_failed)
    }

    fn push(&mut self, pass: Arc<Pass>, bytes: usize, drawing: Option<Arc<DrawingPass>>) {
        self.queued_bytes += bytes;
        self.queued.push_back(QueuedPass { pass, bytes, drawing });
    }

    fn wait_for_oldest(&mut self) {
        self.queued.front().inspect(|oldest| oldest.pass.wait());
        self.retire();
    }

    /// Lets go of what finished passes kept alive. The thread that allocated it frees it fastest.
    fn retire(&mut self) {
        while self.queued.front().is_some_and(|oldest| oldest.pass.is_done()) {
            self.collect_jobs(usize::MAX);
            let Some(QueuedPass { pass, bytes, drawing }) = self.queued.pop_front() else { return };
            self.queued_bytes -= bytes;
            self.has_failed |= pass.has_failed();
            if let Some(drawing) = drawing.and_then(Arc::into_inner) {
                self.statistics.add_fragments(&drawing.counts.into_inner());
                self.recycle(drawing.outputs);
            }
        }
    }
}

impl Drop for Passes {
    /// A window's planes must not be freed on a worker, which may not use the program's connection.
    fn drop(&mut self) {
        self.queued.iter().for_each(|queued| queued.pass.wait());
        self.jobs.iter().for_each(|job| job.pass.wait());
    }
}
