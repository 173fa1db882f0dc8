//! The indices of a draw call, and the runs that restart indices part them into.

use std::ops::Range;
use std::sync::Arc;

use crate::geometry::state::Mode;
use crate::geometry::{Indices, Run};
use crate::host::ClientPtr;
use crate::pass::ByteAllocation;
use crate::render::Job;

/// So many runs are found before they are drawn, which bounds their memory.
const RUNS_AT_A_TIME: usize = 1 << 14;

pub(super) struct IndexArray {
    pub size: usize,
    /// An offset, if there is a buffer.
    pub pointer: ClientPtr,
    pub buffer: Option<Arc<ByteAllocation>>,
    pub count: u32,
    pub base: i32,
}

impl IndexArray {
    pub fn view(&self) -> Indices<'_> {
        let bytes = match &self.buffer {
            Some(buffer) => buffer.bytes().get(self.pointer.address()..).unwrap_or_default(),
            None => self.pointer.bytes(0, self.count as usize * self.size),
        };
        Indices { bytes, size: self.size, base: self.base }
    }

    /// Where they lie in their buffer.
    pub fn range(&self) -> Range<usize> {
        self.pointer.address()..self.pointer.address().saturating_add(self.count as usize * self.size)
    }
}

/// Finds the stretches between the indices that equal `restart`.
pub(super) struct RestartScan<'a> {
    array: &'a IndexArray,
    restart: u32,
    /// How many indices have been looked at.
    scanned: u32,
    /// The run that they end in.
    open: Run,
}

impl<'a> RestartScan<'a> {
    pub fn new(array: &'a IndexArray, mode: Mode, restart: u32) -> Self {
        Self { array, restart, scanned: 0, open: Run::new(mode, 0, 0) }
    }

    pub fn is_done(&self) -> bool {
        self.scanned == self.array.count
    }

    fn end_run_at(&mut self, end: u32, runs: &mut Vec<Run>) {
        let run = Run { count: end - self.open.first, ..self.open };
        self.open.first = end.saturating_add(1);
        self.open.first_primitive += run.primitive_count();
        runs.extend((run.count > 0).then_some(run));
    }

    pub fn next_runs(&mut self, scratch: &mut Vec<u32>) -> Vec<Run> {
        let mut runs = Vec::new();
        let restart = self.restart;
        while !self.is_done() && runs.len() < RUNS_AT_A_TIME {
            let count = (self.array.count - self.scanned).min(Job::FULL as u32);
            scratch.clear();
            Indices { base: 0, ..self.array.view() }.read(self.scanned, count, scratch);
            let groups = (self.scanned..).step_by(32).zip(scratch.chunks(32));
            for (start, indices) in groups.filter(|(_, indices)| indices.contains(&restart)) {
                let ends = (start..).zip(indices).filter(|(_, index)| **index == restart);
                ends.for_each(|(end, _)| self.end_run_at(end, &mut runs));
            }
            self.scanned += count;
        }
        if self.is_done() {
            self.end_run_at(self.array.count, &mut runs);
        }
        runs
    }
}
