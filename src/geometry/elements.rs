//! The vertices that a draw's indices and instances call for.

use std::ops::Range;

use bytemuck::pod_read_unaligned;

use super::Run;
use crate::simd::{I32, Kernel, LANES, Level, dispatch};

#[derive(Clone, Copy)]
pub struct Indices<'a> {
    pub bytes: &'a [u8],
    /// 1, 2 or 4.
    pub size: usize,
    /// What is added to each.
    pub base: i32,
}

impl Indices<'_> {
    /// Appends the indices at these positions. Those past the end are zero.
    #[inline(always)]
    pub fn read(&self, first: u32, count: u32, out: &mut Vec<u32>) {
        let end = out.len() + count as usize;
        let bytes = self.bytes.get(first as usize * self.size..).unwrap_or_default();
        let bytes = &bytes[..bytes.len().min(count as usize * self.size)];
        match self.size {
            1 => out.extend(bytes.iter().map(|&index| u32::from(index))),
            2 => out.extend(bytes.as_chunks().0.iter().map(|index| u32::from(u16::from_ne_bytes(*index)))),
            _ => out.extend(bytes.as_chunks::<4>().0.iter().map(|index| pod_read_unaligned::<u32>(index))),
        }
        out.resize(end, 0);
        if self.base != 0 {
            out[end - count as usize..]
                .iter_mut()
                .for_each(|index| *index = index.wrapping_add_signed(self.base));
        }
    }

    #[inline(always)]
    pub fn read_run(&self, run: &Run, out: &mut Vec<u32>) {
        if let Some(anchor) = run.anchor {
            self.read(anchor, 1, out);
        }
        self.read(run.first, run.count, out);
    }
}

struct IndexRange<'a>(&'a [u32]);

impl Kernel for IndexRange<'_> {
    type Output = Range<u32>;

    #[inline(always)]
    fn run<S: Level>(self) -> Range<u32> {
        let (mut low, mut high) = (u32::MAX - 1, 0);
        for &index in self.0 {
            (low, high) = (low.min(index), high.max(index));
        }
        low.min(high)..high.saturating_add(1)
    }
}

/// A range, never empty, that holds all of `indices` but `u32::MAX`.
pub fn index_range(indices: &[u32]) -> Range<u32> {
    dispatch(IndexRange(indices))
}

/// The vertices that a draw uses, numbered from zero.
#[derive(Default)]
pub(super) struct Elements {
    /// For each position of each run, in order.
    pub local: Vec<u32>,
    /// The draw's number for each local one, if they are not simply those from `first` on.
    pub scattered: Vec<u32>,
    pub first: u32,
    pub count: usize,
    /// The instance of each local one, if they are not all of `first_instance`.
    pub instances: Vec<u32>,
    pub first_instance: u32,
}

impl Elements {
    #[inline(always)]
    pub fn gather<S: Level>(&mut self, runs: &[Run], indices: Option<Indices>) {
        self.local.clear();
        self.scattered.clear();
        for run in runs {
            match indices {
                Some(indices) => indices.read_run(run, &mut self.local),
                None => {
                    self.local.extend(run.anchor);
                    self.local.extend(run.first..run.first + run.count);
                }
            }
        }
        let range = IndexRange(&self.local).run::<S>();
        (self.first, self.count) = (range.start, range.len());
        if self.count > self.local.len() + 32 || range.end == u32::MAX {
            return self.renumber();
        }
        self.local.iter_mut().for_each(|index| *index -= range.start);
    }

    /// Follows the vertices with a copy for each further instance, so that small meshes fill whole vectors.
    #[inline(always)]
    pub fn repeat(&mut self, instances: &Range<u32>) {
        self.first_instance = instances.start;
        self.instances.clear();
        if instances.len() > 1 {
            if self.scattered.is_empty() {
                self.scattered.extend((self.first..).take(self.count));
            }
            self.scattered.truncate(self.count);
            for instance in instances.clone() {
                self.scattered.extend_from_within(..self.count);
                self.instances.resize(self.instances.len() + self.count, instance);
            }
            self.count *= instances.len();
            self.scattered.resize(self.count.next_multiple_of(LANES), self.scattered[0]);
            self.instances.resize(self.scattered.len(), instances.start);
        }
    }

    /// The draw's numbers for the `group`th sixteen vertices.
    #[inline(always)]
    pub fn numbers<S: Level>(&self, group: usize) -> I32<S> {
        match self.scattered.as_chunks().0.get(group) {
            Some(scattered) => I32::from_words(scattered),
            None => {
                (I32::lane_index() + (group * LANES) as i32).min(self.count as i32 - 1) + self.first as i32
            }
        }
    }

    /// Their instances, each divided by `divisor`.
    #[inline(always)]
    pub fn instance_numbers<S: Level>(&self, group: usize, divisor: u32) -> I32<S> {
        match self.instances.as_chunks::<LANES>().0.get(group) {
            Some(instances) if divisor == 1 => I32::from_words(instances),
            Some(instances) => I32::from_words(&instances.map(|instance| instance / divisor)),
            None => I32::splat((self.first_instance / divisor) as i32),
        }
    }

    /// A small cache finds most of the reuse among scattered indices.
    fn renumber(&mut self) {
        let mut recent = [u16::MAX; 2048];
        for index in &mut self.local {
            let slot = &mut recent[*index as usize % 2048];
            if self.scattered.get(usize::from(*slot)) != Some(index) {
                *slot = self.scattered.len() as u16;
                self.scattered.push(*index);
                *index = self.scattered.len() as u32 - 1;
            } else {
                *index = u32::from(*slot);
            }
        }
        self.count = self.scattered.len();
        self.scattered.resize(self.count.next_multiple_of(LANES), self.first);
    }
}
