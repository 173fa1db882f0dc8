//! Joins small draws from the program's own memory, such as a sprite each, so that they fill vectors together.

use bytemuck::bytes_of;

use super::indices::IndexArray;
use crate::context::Context;
use crate::geometry::{Format, Run};
use crate::render::{Command, Data, DrawCommand, Job, Stream};
use crate::shader::attribute;
use crate::simd::SetBits;

/// A larger draw fills its own vectors well enough.
const MOST_VERTICES: u32 = 24;
/// What each attribute of each vertex takes.
const ITEM_BYTES: usize = 16;

/// The commonest sizes need no call.
#[inline(always)]
fn copy_item(from: &[u8], to: &mut [u8]) {
    match from.len() {
        4 => to[..4].copy_from_slice(from),
        8 => to[..8].copy_from_slice(from),
        12 => to[..12].copy_from_slice(from),
        len => to[..len].copy_from_slice(from),
    }
}

/// Makes `run` part of the last draw, if the job's newest streams go on where those of that one end.
fn join(job: &mut Job, draw: &DrawCommand, run: Run) -> Option<()> {
    let Command::Draw(last) = job.commands.last_mut()? else { return None };
    let previous = job.runs[last.runs.start as usize..].last()?;
    let (earlier, own) = job.streams[last.streams.start as usize..].split_at(last.streams.len());
    let first = previous.first.wrapping_add(previous.count);
    let goes_on = |(earlier, own): (&Stream, &Stream)| {
        *own == Stream {
            offset: earlier.offset.wrapping_add((first as usize).wrapping_mul(own.stride as usize)),
            ..*earlier
        }
    };
    let is_alike = last.bindings == draw.bindings
        && last.runs.end == draw.runs.start
        && last.indices.is_none()
        && last.instances == draw.instances
        && previous.mode.kind() == run.mode.kind()
        && earlier.len() == own.len()
        && earlier.iter().zip(own).all(goes_on);
    is_alike.then(|| {
        job.streams.truncate(draw.streams.start as usize);
        job.runs.push(Run { first, ..run });
        last.runs.end += 1;
    })
}

impl Context {
    /// Gives whether the draw was small, and from the program's memory. Call `validate` first.
    pub(super) fn draw_if_small(&mut self, run: Run, indices: Option<&IndexArray>) -> bool {
        let inputs = self.drawing.inputs();
        let is_copied = |slot| {
            self.arrays.bound.feeding(self.source_slot(slot)).is_none_or(|array| {
                array.binding.buffer.is_none()
                    && array.binding.divisor == 0
                    && !array.binding.pointer.is_null()
                    && array.format().bytes() <= ITEM_BYTES
            })
        };
        if run.count > MOST_VERTICES
            || inputs >> attribute::NUMBERS & 1 != 0
            || !SetBits(inputs).all(is_copied)
        {
            return false;
        }
        indices.inspect(|indices| self.wait_for_indices(indices));
        let bindings = self.bind();
        let mut items = std::mem::take(&mut self.arrays.scratch.1);
        items.clear();
        match indices {
            Some(indices) => indices.view().read_run(&run, &mut items),
            None => items.extend(run.first..run.first + run.count),
        }
        let stride = inputs.count_ones() as usize * ITEM_BYTES;
        let start = self.job().bytes.len();
        let first_stream = self.job().streams.len() as u32;
        self.job().bytes.resize(start + items.len() * stride, 0);
        for (offset, slot) in (start..).step_by(ITEM_BYTES).zip(SetBits(inputs)) {
            let source = self.source_slot(slot);
            let array = self.arrays.bound.feeding(source);
            let job = &mut self.drawing.passes.job;
            let format = array.map_or(Format::VEC4, |array| array.format());
            for (number, &item) in items.iter().enumerate() {
                let bytes = match array {
                    Some(array) => array.item(None, item),
                    None => bytes_of(&self.state.current.attributes[source]),
                };
                copy_item(bytes, &mut job.bytes[offset + number * stride..]);
            }
            job.streams.push(Stream { format, ..Stream::of_vectors(slot, Data::Copied, offset, stride) });
        }
        self.arrays.scratch.1 = items;
        let job = self.job();
        let run = Run { first: 0, ..run };
        let runs = job.runs.len() as u32..job.runs.len() as u32 + 1;
        let draw = DrawCommand::new(bindings, first_stream..job.streams.len() as u32, runs);
        if join(job, &draw, run).is_none() {
            job.runs.push(run);
            job.push(Command::Draw(draw));
        }
        job.cost += run.count as usize;
        true
    }
}
