//! The jobs of a frame, from their submission to the flush that draws them.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex};

use super::job::Output;
use super::{Clear, Command, Job, Statistics, tiles};
use crate::fragment::TileCounts;
use crate::framebuffer::{Layout, Rect, Targets};
use crate::pool::{self, Task, lock, spin_until};

/// Past this much queued work, it is drawn.
const BUDGET_BYTES: usize = 10 << 20;
/// What a queued job is taken to hold besides its records.
const JOB_BYTES: usize = 8 << 10;
/// Jobs count against the budget only once they are collected. One thread can hardly keep more workers busy.
const MOST_PENDING: usize = 16;

struct Pending {
    claimed: AtomicBool,
    done: AtomicBool,
    /// `None` after a panic.
    work: Mutex<Option<(Job, Output)>>,
}

impl Task for Pending {
    fn run(&self) {
        if self.claimed.swap(true, SeqCst) {
            return;
        }
        let mut work = lock(&self.work);
        if let Some((job, output)) = &mut *work
            && catch_unwind(AssertUnwindSafe(|| job.process(output))).is_err()
        {
            *work = None;
        }
        drop(work);
        self.done.store(true, SeqCst);
    }
}

/// What the jobs that have been collected did before rasterisation.
#[derive(Default)]
pub struct Recording {
    pub primitives: u64,
    /// For transform feedback, and how many more it has room for.
    pub words: Vec<u32>,
    pub room: usize,
}

#[derive(Default)]
pub struct Renderer {
    pub recording: Recording,
    /// The job being filled.
    pub job: Job,
    /// Of the framebuffer that the queued work is for.
    pub layout: Layout,
    pub statistics: Statistics,
    /// A clear of the whole framebuffer that comes before every job.
    first_clear: Option<Clear>,
    pending: VecDeque<Arc<Pending>>,
    finished: Vec<Output>,
    queued_bytes: usize,
    spare_jobs: Vec<Job>,
    spare_outputs: Vec<Output>,
}

impl Renderer {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.first_clear.is_none() && !self.has_jobs()
    }

    #[inline]
    fn has_jobs(&self) -> bool {
        !(self.job.commands.is_empty() && self.pending.is_empty() && self.finished.is_empty())
    }

    /// Queues a clear. If `rect` `is_all` of every plane, one that starts a frame need not visit the tiles.
    pub fn clear(&mut self, rect: Rect, is_all: bool, clear: Clear) {
        if is_all
            && !self.has_jobs()
            && clear.0.iter().all(|(_, mask)| matches!(*mask, Clear::NONE | Clear::ALL))
        {
            let first = self.first_clear.get_or_insert_default();
            first
                .0
                .iter_mut()
                .zip(clear.0)
                .filter(|(_, (_, mask))| *mask != Clear::NONE)
                .for_each(|(old, new)| *old = new);
        } else {
            self.job.resources.clears.push(clear);
            self.job.push(Command::Clear { rect, clear: self.job.resources.clears.len() as u32 - 1 });
        }
    }

    pub fn is_over_budget(&self) -> bool {
        self.queued_bytes > BUDGET_BYTES
    }

    /// Counts memory that only queued work keeps alive.
    pub fn charge(&mut self, bytes: usize) {
        self.queued_bytes += bytes;
    }

    fn take_job(&mut self) -> Option<Arc<Pending>> {
        if self.job.commands.is_empty() {
            self.job.clear();
            return None;
        }
        let mut next = self.spare_jobs.pop().unwrap_or_default();
        next.captures = self.job.captures;
        let mut output = self.spare_outputs.pop().unwrap_or_default();
        output.bins.reset(&self.layout);
        let work = Mutex::new(Some((std::mem::replace(&mut self.job, next), output)));
        self.pending.push_back(Arc::new(Pending { claimed: false.into(), done: false.into(), work }));
        self.pending.back().cloned()
    }

    /// Hands the current job to the workers. If they have fallen behind, this thread helps.
    pub fn submit(&mut self) {
        let Some(task) = self.take_job() else { return };
        pool::offer(task);
        let backlog = 2 * (pool::thread_count() - 1);
        if self.pending.iter().filter(|pending| !pending.claimed.load(SeqCst)).count() > backlog {
            // The newest job's data is still in this core's cache.
            self.pending.back().inspect(|pending| pending.run());
        }
        self.collect((8 * pool::thread_count()).min(MOST_PENDING));
    }

    /// Collects finished jobs in order, waiting until at most `most_left` remain.
    fn collect(&mut self, most_left: usize) {
        while let Some(first) = self.pending.front() {
            if self.pending.len() > most_left {
                first.run();
                spin_until(|| first.done.load(SeqCst));
            } else if !first.done.load(SeqCst) {
                return;
            }
            let work = lock(&first.work).take();
            self.pending.pop_front();
            let Some((mut job, mut output)) = work else { resume_unwind(Box::new(())) };
            job.clear();
            self.spare_jobs.push(job);
            let Recording { primitives, words, room } = &mut self.recording;
            let kept = output.feedback.len().min(*room);
            words.extend(output.feedback.drain(..).take(kept));
            (*primitives, *room) = (*primitives + output.counts.assembled, *room - kept);
            self.statistics.add_primitives(&std::mem::take(&mut output.counts));
            self.queued_bytes += output.bins.bytes() + JOB_BYTES;
            self.finished.push(output);
        }
    }

    /// Processes every job, so that none needs its vertex data any more.
    pub fn finish_geometry(&mut self) {
        self.take_job();
        self.pending.iter().rev().for_each(|pending| pending.run());
        self.collect(0);
    }

    /// Call `finish_geometry` first.
    pub fn take_finished(&mut self) -> Finished {
        self.queued_bytes = 0;
        Finished { first_clear: self.first_clear.take(), outputs: std::mem::take(&mut self.finished) }
    }

    /// Keeps the memory of jobs that have been drawn.
    pub fn recycle(&mut self, Finished { mut outputs, .. }: Finished, counts: &TileCounts) {
        self.statistics.add_fragments(counts);
        let mut kept_bytes: usize =
            self.spare_outputs.iter().map(|output| output.bins.capacity_bytes()).sum();
        // In reverse, so that each job of the next frame gets the memory that fitted it in this one.
        for mut output in outputs.drain(..).rev() {
            output.resources.clear();
            kept_bytes += output.bins.capacity_bytes();
            if kept_bytes < 3 * BUDGET_BYTES {
                self.spare_outputs.push(output);
            }
        }
        self.finished = outputs;
    }
}

/// Jobs that are ready for the tiles.
pub struct Finished {
    first_clear: Option<Clear>,
    outputs: Vec<Output>,
}

impl Finished {
    pub fn draw(&self, layout: &Layout, targets: &mut Targets) -> TileCounts {
        tiles::draw(self.first_clear.as_ref(), &self.outputs, layout, targets)
    }
}
