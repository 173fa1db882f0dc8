//! Jobs, from their submission until their memory is used again.

use std::sync::Arc;

use parking_lot::Mutex;

use super::{Passes, Start};
use crate::geometry::{Capture, GeometryCounts};
use crate::pass::{Claims, Pass};
use crate::pool;
use crate::render::job::Output;
use crate::render::{Counter, Job, Recorder};

/// What a processed job is taken to hold besides its records.
const JOB_BYTES: usize = 2 << 10;
/// Records count against the budget only once they are collected. One thread can hardly keep more workers busy.
const MOST_SUBMITTED: usize = 16;

pub(super) struct SubmittedJob {
    pub pass: Arc<Pass>,
    pub is_of_open_pass: bool,
    pub held_bytes: usize,
    work: Arc<Mutex<Processing>>,
}

struct Processing {
    job: Job,
    counts: GeometryCounts,
    record_bytes: usize,
}

impl Passes {
    /// Hands the current job to the workers. If they have fallen behind, this thread helps.
    pub fn submit(&mut self) {
        self.submit_job(Start::AnyThread);
        self.keep_within_budget();
    }

    pub(super) fn submit_job(&mut self, start: Start) {
        if self.job.commands.is_empty() {
            return self.job.clear();
        }
        let mut next = self.spare_jobs.pop().unwrap_or_default();
        next.captures = self.job.captures;
        let job = std::mem::replace(&mut self.job, next);
        let cost = job.cost;
        let output = self.new_output();
        let captured = Arc::<Mutex<Vec<u32>>>::default();
        let pass = self.queue_job(job, output.clone(), captured.clone());
        if let Some(recorder) = self.recorder.clone() {
            self.queue_recording(recorder, &pass, captured, cost);
        }
        self.open.outputs.push(output);
        if start == Start::AnyThread {
            pass.start();
            let backlog = 2 * (pool::thread_count() - 1);
            if self.jobs.iter().filter(|job| job.pass.is_ready()).count() > backlog {
                // The newest job's data is still in this core's cache.
                pass.run_if_ready();
            }
        }
        self.collect_jobs((8 * pool::thread_count()).min(MOST_SUBMITTED));
    }

    fn queue_job(
        &mut self,
        mut job: Job,
        output: Arc<Mutex<Output>>,
        captured: Arc<Mutex<Vec<u32>>>,
    ) -> Arc<Pass> {
        let generated = self.generated.clone();
        generated.iter().for_each(|counter| counter.claim(&mut job.claims));
        let claims = std::mem::take(&mut job.claims);
        let held_bytes = job.held_bytes;
        self.job_bytes += held_bytes;
        let work =
            Arc::new(Mutex::new(Processing { job, counts: GeometryCounts::default(), record_bytes: 0 }));
        let shared = work.clone();
        let pass = Pass::new(&claims, [], move || {
            let Processing { job, counts, record_bytes } = &mut *shared.lock();
            let mut output = output.lock();
            *counts = job.process(&mut output, &mut captured.lock());
            *record_bytes = output.bins.bytes();
            generated.inspect(|counter| counter.add(counts.assembled));
            Ok(())
        });
        // The next job gets the table's memory.
        self.job.claims = claims;
        self.job.claims.clear();
        self.jobs.push_back(SubmittedJob { pass: pass.clone(), is_of_open_pass: true, held_bytes, work });
        pass
    }

    /// A job makes at most as many primitives as it costs.
    fn queue_recording(
        &mut self,
        recorder: Arc<Recorder>,
        job: &Arc<Pass>,
        captured: Arc<Mutex<Vec<u32>>>,
        cost: usize,
    ) {
        let mut claims = Claims::default();
        claims.add_all(&recorder.claims);
        let recorded = self.recorded.clone();
        recorded.iter().for_each(|counter| counter.claim(&mut claims));
        let bytes = cost * recorder.primitive_bytes();
        let pass = Pass::new(&claims, [job], move || {
            let count = recorder.store(&captured.lock());
            recorded.inspect(|counter| counter.add(count as u64));
            Ok(())
        });
        pass.start();
        self.push(pass, bytes, None);
    }

    /// Collects finished jobs in order, waiting until at most `most_left` remain.
    pub(super) fn collect_jobs(&mut self, most_left: usize) {
        while self.jobs.len() > most_left || self.jobs.front().is_some_and(|oldest| oldest.pass.is_done()) {
            let Some(SubmittedJob { pass, is_of_open_pass, held_bytes, work }) = self.jobs.pop_front() else {
                return;
            };
            pass.wait();
            self.job_bytes -= held_bytes;
            self.has_failed |= pass.has_failed();
            let Some(Processing { mut job, counts, record_bytes }) =
                Arc::into_inner(work).map(Mutex::into_inner)
            else {
                continue;
            };
            self.has_run_away |= job.has_run_away();
            job.clear();
            self.spare_jobs.push(job);
            self.statistics.add_primitives(&counts);
            if is_of_open_pass {
                self.open.bytes += record_bytes + JOB_BYTES;
            } else {
                self.charge_newest(record_bytes + JOB_BYTES);
            }
        }
    }

    /// Returns when no job has any buffer.
    pub fn finish_jobs(&mut self) {
        self.submit_job(Start::Caller);
        self.collect_jobs(0);
        self.keep_within_budget();
    }

    /// Processes a job that only captures, here and now, and empties it.
    pub fn capture(&mut self, job: &mut Job) -> Capture {
        let mut output = Output::default();
        let claims = std::mem::take(&mut job.claims);
        self.run_here(&claims, || job.process(&mut output, &mut Vec::new()));
        job.clear();
        output.capture
    }

    /// The same for the current job.
    pub fn capture_job(&mut self) -> Capture {
        let spare = self.spare_jobs.pop().unwrap_or_default();
        let mut job = std::mem::replace(&mut self.job, spare);
        let capture = self.capture(&mut job);
        self.spare_jobs.push(std::mem::replace(&mut self.job, job));
        capture
    }

    /// Makes later primitives go to transform feedback, or not.
    pub fn set_recorder(&mut self, recorder: Option<Arc<Recorder>>) {
        self.submit();
        recorder.iter().for_each(|recorder| self.submit_conflicting(&recorder.claims, Start::AnyThread));
        self.recorder = recorder;
    }

    pub fn count_generated(&mut self, counter: Option<Counter>) {
        self.submit();
        self.generated = counter;
    }

    pub fn count_recorded(&mut self, counter: Option<Counter>) {
        self.submit();
        self.recorded = counter;
    }
}
