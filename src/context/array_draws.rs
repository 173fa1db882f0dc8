//! Drawing from vertex arrays (OpenGL 2.1 §2.8).
//!
//! A job shares buffer objects, and copies what it needs of the program's own memory.

use std::ops::Range;
use std::sync::Arc;

use bytemuck::cast_slice;

use super::Context;
use super::arrays::{Array, VertexArray};
use super::buffers::Buffer;
use super::draw::push;
use super::immediate::primitive_mode;
use crate::fragment::Varyings;
use crate::geometry::state::Mode;
use crate::geometry::{Indices, Run};
use crate::gl::*;
use crate::host::ClientPtr;
use crate::list::Op;
use crate::render::{Command, Data, DrawCommand, Job, Stream};
use crate::shader::attribute;

/// Separate triangles and quads name each vertex several times, so a job takes more of their indices.
const INDICES_A_VERTEX: u32 = 4;
/// Items further apart than this are copied one by one.
const WIDEST_COPIED_STRIDE: usize = 256;

/// The indices of a draw call.
struct IndexArray {
    size: usize,
    /// An offset, if there is a buffer.
    pointer: ClientPtr,
    buffer: Option<Arc<Vec<u8>>>,
    count: u32,
}

impl IndexArray {
    fn view(&self) -> Indices<'_> {
        let bytes = match &self.buffer {
            Some(buffer) => buffer.get(self.pointer.address()..).unwrap_or_default(),
            None => self.pointer.bytes(0, self.count as usize * self.size),
        };
        Indices { bytes, size: self.size }
    }
}

fn contents(buffer: &Buffer) -> GlResult<Arc<Vec<u8>>> {
    let store = buffer.store.lock();
    require(!store.is_mapped, invalid_operation("a buffer that it reads is mapped"))
        .map(|()| store.bytes.clone())
}

/// The bytes of an item; fewer, or none, past the end of its buffer.
fn item<'a>(array: &Array, buffer: Option<&'a [u8]>, index: u32) -> &'a [u8] {
    let (offset, len) = (index as usize * array.step(), array.format().bytes());
    let Some(buffer) = buffer else { return array.pointer.bytes(offset, len) };
    let rest = buffer.get(array.pointer.address().saturating_add(offset)..).unwrap_or_default();
    &rest[..len.min(rest.len())]
}

/// Which items of the arrays a piece of a draw needs.
enum Items<'a> {
    /// Every array is in a buffer, so it does not matter.
    Any,
    Range(Range<u32>),
    /// Copied in this order, so that the draw needs no indices.
    Listed(&'a [u32]),
}

impl VertexArray {
    /// The enabled array that feeds `slot`. Generic array 0 takes precedence for positions.
    #[inline]
    fn feeding(&self, slot: usize) -> Option<&Array> {
        let arrays = &self.arrays;
        let slot = if slot == attribute::POSITION && arrays[attribute::GENERIC].enabled {
            attribute::GENERIC
        } else {
            slot
        };
        Some(&arrays[slot]).filter(|array| array.enabled)
    }
}

impl Context {
    pub fn array_element(&mut self, index: GLint) -> GlResult {
        // The position comes last, as it emits the vertex.
        for slot in (0..attribute::COUNT).rev().filter(|slot| *slot != attribute::GENERIC) {
            let Some(array) = self.arrays.bound.feeding(slot).filter(|_| index >= 0) else { continue };
            let buffer = array.buffer.as_ref().map(contents).transpose()?;
            let value =
                array.format().read(item(array, buffer.as_ref().map(|bytes| &bytes[..]), index as u32));
            if slot == attribute::POSITION { self.vertex(value) } else { self.attribute(slot, value) }
        }
        Ok(())
    }

    /// The slot whose array, or else whose current value, a draw takes for `slot`.
    #[inline]
    fn source_slot(&self, slot: usize) -> usize {
        if self.arrays.bound.arrays[slot].enabled { slot } else { self.aliased_slot(slot) }
    }

    fn index_array(&self, count: u32, kind: GLenum, pointer: ClientPtr) -> GlResult<IndexArray> {
        let size = match kind {
            GL_UNSIGNED_BYTE => 1,
            GL_UNSIGNED_SHORT => 2,
            GL_UNSIGNED_INT => 4,
            _ => return Err(invalid_enum("type is not a type of index")),
        };
        let buffer = self.arrays.bound.elements.as_ref().map(contents).transpose()?;
        let array = IndexArray { size, pointer, buffer, count };
        Ok(IndexArray { count: (array.view().bytes.len() / size).min(count as usize) as u32, ..array })
    }

    fn check_draw(&self, mode: GLenum, counts: &[GLsizei]) -> GlResult<Mode> {
        if !self.is_recording() {
            self.outside_begin()?;
        }
        require(
            counts.iter().all(|count| *count >= 0),
            invalid_value("a first index or a count is negative"),
        )?;
        primitive_mode(mode)
    }

    pub fn draw_arrays(&mut self, mode: GLenum, first: GLint, count: GLsizei) -> GlResult {
        self.multi_draw_arrays(mode, &[first], &[count], 1)
    }

    pub fn multi_draw_arrays(
        &mut self,
        mode: GLenum,
        firsts: &[GLint],
        counts: &[GLsizei],
        draws: GLsizei,
    ) -> GlResult {
        let checked = self
            .check_draw(mode, &[draws])
            .and(self.check_draw(mode, firsts))
            .and(self.check_draw(mode, counts));
        let mode = match checked {
            Ok(mode) => mode,
            Err(error) => return self.fail_or_record(error, "glDrawArrays"),
        };
        firsts
            .iter()
            .zip(counts)
            .try_for_each(|(first, count)| self.draw_run(Run::new(mode, *first as u32, *count as u32), None))
    }

    pub fn draw_elements(
        &mut self,
        mode: GLenum,
        count: GLsizei,
        kind: GLenum,
        pointer: ClientPtr,
    ) -> GlResult {
        match self
            .check_draw(mode, &[count])
            .and_then(|mode| Ok((mode, self.index_array(count as u32, kind, pointer)?)))
        {
            Ok((mode, indices)) => self.draw_run(Run::new(mode, 0, indices.count), Some(&indices)),
            Err(error) => self.fail_or_record(error, "glDrawElements"),
        }
    }

    /// The range is not trusted: programs get it wrong, and finding the true one is cheap.
    pub fn draw_range_elements(
        &mut self,
        mode: GLenum,
        [start, end]: [GLuint; 2],
        count: GLsizei,
        kind: GLenum,
        pointer: ClientPtr,
    ) -> GlResult {
        if end < start {
            return self.fail_or_record(invalid_value("end is less than start"), "glDrawRangeElements");
        }
        self.draw_elements(mode, count, kind, pointer)
    }

    pub fn multi_draw_elements(
        &mut self,
        mode: GLenum,
        counts: &[GLsizei],
        kind: GLenum,
        pointers: ClientPtr<*const GLvoid>,
        draws: GLsizei,
    ) -> GlResult {
        if let Err(error) = self
            .check_draw(mode, &[draws])
            .and(self.check_draw(mode, counts))
            .and(self.index_array(0, kind, ClientPtr::NULL))
        {
            return self.fail_or_record(error, "glMultiDrawElements");
        }
        counts
            .iter()
            .enumerate()
            .try_for_each(|(draw, count)| self.draw_elements(mode, *count, kind, pointers.pointer_at(draw)))
    }

    /// A list keeps the vertices themselves, not where they came from.
    fn record_run(&mut self, run: Run, indices: Option<&IndexArray>) -> GlResult {
        let current = self.state.current.attributes;
        self.record_op(Op::BeginArrays);
        self.record_or_begin(run.mode as GLenum)?;
        let mut index = Vec::new();
        let recorded = run.positions().try_for_each(|position| {
            index.clear();
            indices.inspect(|indices| indices.view().read(position, 1, &mut index));
            self.array_element(*index.first().unwrap_or(&position) as GLint)
        });
        self.record_or_end()?;
        self.record_op(Op::EndArrays);
        self.state.current.attributes = current;
        recorded
    }

    fn draw_run(&mut self, mut run: Run, indices: Option<&IndexArray>) -> GlResult {
        let positions = self.arrays.bound.feeding(attribute::POSITION);
        if let (Some(array @ Array { buffer: Some(buffer), .. }), None) = (positions, indices) {
            let present =
                contents(buffer)?.len().saturating_sub(array.pointer.address()).div_ceil(array.step());
            run.count = present.saturating_sub(run.first as usize).min(run.count as usize) as u32;
        }
        let has_positions = positions.is_some();
        if self.is_recording() {
            return self.record_run(run, indices);
        }
        self.begin_frame();
        self.validate()?;
        if run.count == 0 || !(has_positions || self.drawing.stages.vertex.is_some()) {
            return Ok(());
        }
        let reuse = if indices.is_some() && matches!(run.mode, Mode::Triangles | Mode::Quads) {
            INDICES_A_VERTEX
        } else {
            1
        };
        let mut scratch = std::mem::take(&mut self.arrays.scratch);
        let result = run.pieces(Job::FULL as u32 * reuse).try_for_each(|piece| {
            self.draw_piece(piece, indices, &mut scratch)?;
            self.job().cost += piece.count.div_ceil(reuse) as usize;
            self.end_command()
        });
        self.arrays.scratch = scratch;
        result
    }

    fn draw_piece(&mut self, mut run: Run, array: Option<&IndexArray>, listed: &mut Vec<u32>) -> GlResult {
        let (bindings, inputs) = (self.bind(), Varyings(self.drawing.inputs()));
        let (mut copies, mut wide) = (false, false);
        for array in inputs
            .slots()
            .filter_map(|slot| self.arrays.bound.feeding(self.source_slot(slot)))
            .filter(|array| array.buffer.is_none())
        {
            (copies, wide) = (true, wide || array.step() > WIDEST_COPIED_STRIDE);
        }
        let (mut items, mut indices) = (Items::Any, None);
        match array {
            None if !copies => {}
            None if run.anchor.is_none() && !wide => items = Items::Range(run.first..run.first + run.count),
            Some(IndexArray { buffer: Some(buffer), pointer, size, .. }) if !copies => {
                indices = Some((self.job().share(buffer), pointer.address(), *size as u8));
            }
            _ => {
                listed.clear();
                match array {
                    Some(array) => array.view().read_run(&run, listed),
                    None => listed.extend(run.positions()),
                }
                run = Run { first: u32::from(run.anchor.is_some()), anchor: run.anchor.map(|_| 0), ..run };
                let range = crate::geometry::index_range(listed);
                if copies && (wide || range.len() > 4 * listed.len() + 64) {
                    items = Items::Listed(listed);
                } else {
                    (items, indices) =
                        (Items::Range(range), Some((Data::Copied, self.job().copy(cast_slice(listed)), 4)));
                }
            }
        }
        let streams = self.add_streams(inputs, &items)?;
        let job = self.job();
        let run = push(&mut job.runs, run);
        job.push(Command::Draw(DrawCommand {
            bindings,
            material_changes: 0,
            streams,
            runs: run..run + 1,
            indices,
        }));
        // Copies count too, so that a job stays small however little of them is drawn.
        job.cost = job.cost.max(job.bytes.len() / 128);
        Ok(())
    }

    fn add_streams(&mut self, inputs: Varyings, items: &Items) -> GlResult<Range<u32>> {
        let first_stream = self.job().streams.len() as u32;
        // The addresses last copied, and their copy's offset: interleaved arrays share one copy.
        let mut copied: (Range<usize>, usize) = (0..0, 0);
        for slot in inputs.slots() {
            let source = self.source_slot(slot);
            let job = &mut self.drawing.renderer.job;
            let Some(array) = self.arrays.bound.feeding(source) else {
                job.push_constant(slot, &self.state.current.attributes[source]);
                continue;
            };
            let (format, step, buffer) =
                (array.format(), array.step(), array.buffer.as_ref().map(contents).transpose()?);
            let stream = Stream {
                slot: slot as u8,
                format,
                data: Data::Copied,
                offset: job.bytes.len(),
                first: 0,
                stride: step as u32,
            };
            let stream = match (items, &buffer) {
                (Items::Listed(indices), _) => {
                    for (number, index) in indices.iter().enumerate() {
                        job.copy(item(array, buffer.as_ref().map(|bytes| &bytes[..]), *index));
                        job.bytes.resize(stream.offset + (number + 1) * format.bytes(), 0);
                    }
                    Stream { stride: format.bytes() as u32, ..stream }
                }
                (_, Some(buffer)) => {
                    Stream { data: job.share(buffer), offset: array.pointer.address(), ..stream }
                }
                (Items::Range(range), None) if !array.pointer.is_null() => {
                    let bytes = array
                        .pointer
                        .bytes(range.start as usize * step, (range.len() - 1) * step + format.bytes());
                    let (start, end) = (bytes.as_ptr().addr(), bytes.as_ptr().addr() + bytes.len());
                    if copied.0.contains(&start) && job.bytes.len() == copied.1 + copied.0.len() {
                        job.copy(bytes.get(copied.0.end - start..).unwrap_or_default());
                        copied.0.end = copied.0.end.max(end);
                    } else {
                        copied = (start..end, job.copy(bytes));
                    }
                    Stream { offset: copied.1 + (start - copied.0.start), first: range.start, ..stream }
                }
                _ => Stream { offset: usize::MAX, ..stream },
            };
            job.streams.push(stream);
        }
        Ok(first_stream..self.job().streams.len() as u32)
    }
}
