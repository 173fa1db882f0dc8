//! Adds a piece of a draw to the job, which shares buffer objects and copies what it needs of the program's own memory.

use std::ops::Range;
use std::sync::Arc;

use bytemuck::cast_slice;

use super::Array;
use super::indices::IndexArray;
use crate::context::Context;
use crate::fragment::Varyings;
use crate::geometry::{Format, Run, Scalar, index_range};
use crate::gl::*;
use crate::pass::ByteAllocation;
use crate::render::{Command, Data, DrawCommand, IndexStream, Job, Stream};
use crate::shader::attribute;

/// Items further apart than this are copied one by one.
const WIDEST_COPIED_STRIDE: usize = 256;

/// Which items of the arrays a piece of a draw needs.
enum Items<'a> {
    /// Every array is in a buffer, and the indices are not looked at here.
    Any,
    Range(Range<u32>),
    /// Copied in this order, so that the draw needs no indices.
    Listed(&'a [u32]),
}

/// Interleaved arrays share one copy.
#[derive(Default)]
struct LastCopy {
    addresses: Range<usize>,
    offset: usize,
}

impl LastCopy {
    /// Gives the offset of `bytes` in the job.
    fn add(&mut self, job: &mut Job, bytes: &[u8]) -> usize {
        let start = bytes.as_ptr().addr();
        let end = start + bytes.len();
        if self.addresses.contains(&start) && job.bytes.len() == self.offset + self.addresses.len() {
            job.copy(bytes.get(self.addresses.end - start..).unwrap_or_default());
            self.addresses.end = self.addresses.end.max(end);
        } else {
            *self = Self { addresses: start..end, offset: job.copy(bytes) };
        }
        self.offset + (start - self.addresses.start)
    }
}

/// The least range that has all the positions of `runs`.
fn positions_around(runs: &[Run]) -> Range<u32> {
    let start = runs.iter().map(|run| run.anchor.unwrap_or(run.first)).min();
    start.unwrap_or(0)..runs.iter().map(|run| run.first + run.count).max().unwrap_or(0)
}

/// Puts the item of each position in `listed`, and makes `runs` count in that.
fn list_items(runs: &mut [Run], indices: Option<&IndexArray>, listed: &mut Vec<u32>) {
    listed.clear();
    for run in runs {
        let start = listed.len() as u32;
        match indices {
            Some(indices) => indices.view().read_run(run, listed),
            None => listed.extend(run.positions()),
        }
        *run =
            Run { first: start + u32::from(run.anchor.is_some()), anchor: run.anchor.map(|_| start), ..*run };
    }
}

/// `stream` is as the array has it, but for where its bytes are.
fn place_stream(
    job: &mut Job,
    stream: Stream,
    array: Array,
    buffer: Option<&Arc<ByteAllocation>>,
    items: &Items,
    last_copy: &mut LastCopy,
) -> Stream {
    let item_bytes = stream.format.bytes();
    match (items, buffer) {
        (Items::Listed(indices), _) => {
            let offset = job.bytes.len();
            for (number, index) in indices.iter().enumerate() {
                job.copy(array.item(buffer.map(|buffer| buffer.bytes()), *index));
                job.bytes.resize(offset + (number + 1) * item_bytes, 0);
            }
            Stream { offset, stride: item_bytes as u32, ..stream }
        }
        (_, Some(buffer)) => {
            let read = match items {
                Items::Range(range) => {
                    array.offset_of(range.start)
                        ..array.offset_of(range.end.saturating_sub(1)).saturating_add(item_bytes)
                }
                _ => array.offset_of(0)..buffer.len(),
            };
            buffer.claim_to_read(read, &mut job.claims);
            Stream { data: job.share(buffer), offset: array.offset_of(0), ..stream }
        }
        (Items::Range(range), None) if !array.binding.pointer.is_null() => {
            let step = array.binding.step;
            let bytes = array
                .binding
                .pointer
                .bytes(range.start as usize * step, (range.len() - 1) * step + item_bytes);
            Stream { offset: last_copy.add(job, bytes), first: range.start, ..stream }
        }
        _ => Stream { offset: usize::MAX, ..stream },
    }
}

impl Context {
    fn arrays_of(&self, inputs: Varyings) -> impl Iterator<Item = Array<'_>> {
        inputs.slots().filter_map(|slot| self.arrays.bound.feeding(self.source_slot(slot)))
    }

    /// Before this thread copies single items out of the buffers.
    fn wait_for_arrays(&mut self, inputs: Varyings) {
        let buffers =
            self.arrays_of(inputs).filter_map(|array| Some(array.binding.buffer.as_ref()?.allocation()));
        for buffer in buffers.collect::<Vec<_>>() {
            self.wait_to_read(&buffer, 0..buffer.len());
        }
    }

    /// It may end the current job.
    fn choose_items<'a>(
        &mut self,
        runs: &mut [Run],
        indices: Option<&IndexArray>,
        listed: &'a mut Vec<u32>,
    ) -> (Items<'a>, Option<IndexStream>) {
        let inputs = Varyings(self.drawing.inputs().into());
        let copied = self
            .arrays_of(inputs)
            .filter(|array| array.binding.buffer.is_none() && array.binding.divisor == 0);
        let widest_copied = copied.map(|array| array.binding.step).max();
        let is_wide = widest_copied > Some(WIDEST_COPIED_STRIDE);
        match (indices, &*runs) {
            (None, _) if widest_copied.is_none() => return (Items::Range(positions_around(runs)), None),
            (None, [Run { anchor: None, .. }]) if !is_wide => {
                return (Items::Range(positions_around(runs)), None);
            }
            (Some(array @ IndexArray { buffer: Some(buffer), .. }), _) if widest_copied.is_none() => {
                buffer.claim_to_read(array.range(), &mut self.job().claims);
                let data = self.job().share(buffer);
                let stream = IndexStream {
                    data,
                    offset: array.pointer.address(),
                    size: array.size as u8,
                    base: array.base,
                };
                return (Items::Any, Some(stream));
            }
            (Some(array), _) => self.wait_for_indices(array),
            (None, _) => {}
        }
        list_items(runs, indices, listed);
        let range = index_range(listed);
        if widest_copied.is_some() && (is_wide || range.len() > 4 * listed.len() + 64) {
            self.wait_for_arrays(inputs);
            return (Items::Listed(listed), None);
        }
        let offset = self.job().copy(cast_slice(listed));
        (Items::Range(range), Some(IndexStream { data: Data::Copied, offset, size: 4, base: 0 }))
    }

    pub(super) fn draw_batch(
        &mut self,
        runs: &mut [Run],
        array: Option<&IndexArray>,
        instances: Range<u32>,
        listed: &mut Vec<u32>,
    ) -> GlResult {
        let (items, indices) = self.choose_items(runs, array, listed);
        let bindings = self.bind();
        let streams = self.add_streams(&items, &instances)?;
        let job = self.job();
        let first_run = job.runs.len() as u32;
        job.runs.extend_from_slice(runs);
        let draw = DrawCommand::new(bindings, streams, first_run..job.runs.len() as u32);
        job.push(Command::Draw(DrawCommand { indices, instances, ..draw }));
        // Copies count too, so that a job stays small however little of them is drawn.
        job.cost = job.cost.max(job.bytes.len() / 128);
        Ok(())
    }

    fn add_streams(&mut self, items: &Items, instances: &Range<u32>) -> GlResult<Range<u32>> {
        let first_stream = self.job().streams.len() as u32;
        let mut last_copy = LastCopy::default();
        for slot in Varyings(self.drawing.inputs().into()).slots() {
            let source = self.source_slot(slot);
            let job = &mut self.drawing.passes.job;
            if let (attribute::NUMBERS, Items::Listed(indices)) = (slot, items) {
                let offset = job.copy(cast_slice(indices));
                let format = Format { scalar: Scalar::U32, ..Format::NUMBER };
                job.streams.push(Stream {
                    format,
                    ..Stream::of_vectors(slot, Data::Copied, offset, size_of::<u32>())
                });
                continue;
            }
            let Some(array) = self.arrays.bound.feeding(source) else {
                job.push_constant(slot, &self.state.current.attributes[source]);
                continue;
            };
            let divisor = array.binding.divisor;
            let stream = Stream {
                format: array.format(),
                divisor,
                ..Stream::of_vectors(slot, Data::Copied, 0, array.binding.step)
            };
            let of_instances = (divisor > 0)
                .then(|| Items::Range(instances.start / divisor..instances.end.div_ceil(divisor)));
            let items = of_instances.as_ref().unwrap_or(items);
            let stream = match &array.binding.buffer {
                Some(buffer) => buffer
                    .with_unmapped(|it| place_stream(job, stream, array, Some(it), items, &mut last_copy))?,
                None => place_stream(job, stream, array, None, items, &mut last_copy),
            };
            job.streams.push(stream);
        }
        Ok(first_stream..self.job().streams.len() as u32)
    }
}
