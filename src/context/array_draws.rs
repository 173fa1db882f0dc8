//! Drawing from vertex arrays (OpenGL 2.1 §2.8).
//!
//! A job shares buffer objects, and copies what it needs of the program's own memory.

use std::ops::Range;
use std::sync::Arc;

use bytemuck::cast_slice;

use super::Context;
use super::arrays::{Array, VertexArray};
use super::buffers::Buffer;
use super::diagnostics::Cause;
use super::immediate::primitive_mode;
use crate::feature::{Feature, Parameter};
use crate::fragment::Varyings;
use crate::geometry::state::Mode;
use crate::geometry::{Format, Indices, Run, Scalar};
use crate::gl::*;
use crate::host::ClientPtr;
use crate::list::Op;
use crate::render::{Command, Data, DrawCommand, IndexStream, Job, Stream};
use crate::shader::attribute;

/// Separate triangles and quads name each vertex several times, so a job takes more of their indices.
const INDICES_A_VERTEX: u32 = 4;
/// Items further apart than this are copied one by one.
const WIDEST_COPIED_STRIDE: usize = 256;

/// What the commands that draw from arrays add to `glDrawArrays` and `glDrawElements`.
#[derive(Clone, Copy, Default)]
pub struct DrawCall {
    pub instances: Option<GLsizei>,
    pub base_vertex: GLint,
    /// The least and the greatest index. They are not trusted: programs get them wrong, and finding the true
    /// ones is cheap.
    pub range: [GLuint; 2],
}

/// The indices of a draw call.
struct IndexArray {
    size: usize,
    /// An offset, if there is a buffer.
    pointer: ClientPtr,
    buffer: Option<Arc<Vec<u8>>>,
    count: u32,
    base: i32,
}

impl IndexArray {
    fn view(&self) -> Indices<'_> {
        let bytes = match &self.buffer {
            Some(buffer) => buffer.get(self.pointer.address()..).unwrap_or_default(),
            None => self.pointer.bytes(0, self.count as usize * self.size),
        };
        Indices { bytes, size: self.size, base: self.base }
    }

    /// The stretches between the indices that equal `restart`.
    fn runs_between(&self, mode: Mode, restart: u32, scratch: &mut Vec<u32>) -> Vec<Run> {
        let (mut runs, mut next) = (Vec::new(), Run::new(mode, 0, 0));
        let mut end_at = |end: u32| {
            let run = Run { count: end - next.first, ..next };
            next =
                Run { first: end + 1, first_primitive: run.first_primitive + run.primitive_count(), ..next };
            runs.extend((run.count > 0).then_some(run));
        };
        for first in (0..self.count).step_by(Job::FULL) {
            scratch.clear();
            Indices { base: 0, ..self.view() }.read(
                first,
                (self.count - first).min(Job::FULL as u32),
                scratch,
            );
            for (start, indices) in (first..)
                .step_by(32)
                .zip(scratch.chunks(32))
                .filter(|(_, indices)| indices.contains(&restart))
            {
                (start..)
                    .zip(indices)
                    .filter(|(_, index)| **index == restart)
                    .for_each(|(end, _)| end_at(end));
            }
        }
        end_at(self.count);
        runs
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
    pub(super) fn feeding(&self, slot: usize) -> Option<&Array> {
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
        if self.arrays.restart.enabled && index as GLuint == self.arrays.restart.index {
            return self.record_or_restart();
        }
        self.emit_element(index)
    }

    fn record_or_restart(&mut self) -> GlResult {
        if !self.is_recording() {
            return self.restart_primitive();
        }
        self.record(|gl| {
            gl.restart_primitive().unwrap_or_else(|error| gl.report(error, "glArrayElement", &[]))
        });
        Ok(())
    }

    fn emit_element(&mut self, index: GLint) -> GlResult {
        // The position comes last, as it emits the vertex.
        for slot in (0..attribute::COUNT).rev().filter(|slot| *slot != attribute::GENERIC) {
            let Some(array) = self.arrays.bound.feeding(slot).filter(|_| index >= 0) else { continue };
            let buffer = array.buffer.as_ref().map(contents).transpose()?;
            let value = array.format().read(item(
                array,
                buffer.as_ref().map(|bytes| &bytes[..]),
                if array.divisor == 0 { index as u32 } else { 0 },
            ));
            if slot == attribute::POSITION { self.vertex(value) } else { self.attribute(slot, value) }
        }
        Ok(())
    }

    /// The slot whose array, or else whose current value, a draw takes for `slot`.
    #[inline]
    pub(super) fn source_slot(&self, slot: usize) -> usize {
        if self.arrays.bound.arrays[slot].enabled { slot } else { self.aliased_slot(slot) }
    }

    fn index_array(&self, count: u32, kind: GLenum, pointer: ClientPtr, base: i32) -> GlResult<IndexArray> {
        let size = match kind {
            GL_UNSIGNED_BYTE => 1,
            GL_UNSIGNED_SHORT => 2,
            GL_UNSIGNED_INT => 4,
            _ => return Err(invalid_enum("type is not a type of index")),
        };
        let buffer = self.arrays.bound.elements.as_ref().map(contents).transpose()?;
        let array = IndexArray { size, pointer, buffer, count, base };
        Ok(IndexArray { count: (array.view().bytes.len() / size).min(count as usize) as u32, ..array })
    }

    fn check_draw(&mut self, mode: GLenum, counts: &[GLsizei], call: DrawCall) -> GlResult<Mode> {
        if !self.is_recording() {
            self.outside_begin()?;
        }
        require(
            counts.iter().chain(&call.instances).all(|count| *count >= 0),
            invalid_value("a first index or a count is negative"),
        )?;
        require(call.range[0] <= call.range[1], invalid_value("end is less than start"))?;
        self.features.check_constant(Parameter::Primitive, mode)?;
        let mode = primitive_mode(mode)?;
        self.require_vertex_array().inspect_err(|_| self.note_hindrance(Cause::NoVertexArray)).map(|()| mode)
    }

    fn refuse_instances_in_list(&self, call: DrawCall) -> GlResult {
        require(
            call.instances.is_none() || !self.is_recording(),
            invalid_operation("a list cannot hold instances"),
        )
    }

    pub fn draw_arrays(
        &mut self,
        mode: GLenum,
        firsts: &[GLint],
        counts: &[GLsizei],
        draws: GLsizei,
        call: DrawCall,
    ) -> GlResult {
        self.refuse_instances_in_list(call)?;
        let checked = self
            .check_draw(mode, &[draws], call)
            .and(self.check_draw(mode, firsts, call))
            .and(self.check_draw(mode, counts, call));
        let mode = match checked {
            Ok(mode) => mode,
            Err(error) => return self.fail_or_record(error, "glDrawArrays"),
        };
        firsts.iter().zip(counts).try_for_each(|(first, count)| {
            let run = Run::new(mode, *first as u32, *count as u32);
            self.draw_runs(mode, &[Run { count: self.vertices_present(run)?, ..run }], None, call)
        })
    }

    /// How many of a run's vertices lie within the buffer of positions.
    fn vertices_present(&self, run: Run) -> GlResult<u32> {
        let Some(array @ Array { buffer: Some(buffer), divisor: 0, .. }) =
            self.arrays.bound.feeding(attribute::POSITION)
        else {
            return Ok(run.count);
        };
        let present = contents(buffer)?.len().saturating_sub(array.pointer.address()).div_ceil(array.step());
        Ok(if self.may_ignore_positions() {
            run.count
        } else {
            present.saturating_sub(run.first as usize).min(run.count as usize) as u32
        })
    }

    pub fn draw_elements(
        &mut self,
        mode: GLenum,
        count: GLsizei,
        kind: GLenum,
        pointer: ClientPtr,
        call: DrawCall,
    ) -> GlResult {
        self.refuse_instances_in_list(call)?;
        let checked = self.check_draw(mode, &[count], call);
        match checked
            .and_then(|mode| Ok((mode, self.index_array(count as u32, kind, pointer, call.base_vertex)?)))
        {
            Ok((mode, indices)) => match self.arrays.restart.index_for(indices.size) {
                Some(restart) => {
                    let runs = indices.runs_between(mode, restart, &mut self.arrays.scratch.1);
                    self.draw_runs(mode, &runs, Some(&indices), call)
                }
                None => self.draw_runs(mode, &[Run::new(mode, 0, indices.count)], Some(&indices), call),
            },
            Err(error) => self.fail_or_record(error, "glDrawElements"),
        }
    }

    /// `bases` may be empty.
    pub fn multi_draw_elements(
        &mut self,
        mode: GLenum,
        counts: &[GLsizei],
        kind: GLenum,
        pointers: ClientPtr<*const GLvoid>,
        draws: GLsizei,
        bases: &[GLint],
    ) -> GlResult {
        let call = DrawCall::default();
        let checked = self.check_draw(mode, &[draws], call).and(self.check_draw(mode, counts, call));
        if let Err(error) = checked.and(self.index_array(0, kind, ClientPtr::NULL, 0)) {
            return self.fail_or_record(error, "glMultiDrawElements");
        }
        counts.iter().enumerate().try_for_each(|(draw, count)| {
            self.draw_elements(
                mode,
                *count,
                kind,
                pointers.pointer_at(draw),
                DrawCall { base_vertex: *bases.get(draw).unwrap_or(&0), ..call },
            )
        })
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
            self.emit_element(*index.first().unwrap_or(&position) as GLint)
        });
        self.record_or_end()?;
        self.record_op(Op::EndArrays);
        self.state.current.attributes = current;
        recorded
    }

    fn draw_runs(
        &mut self,
        mode: Mode,
        runs: &[Run],
        indices: Option<&IndexArray>,
        call: DrawCall,
    ) -> GlResult {
        if self.is_recording() {
            return runs.iter().try_for_each(|run| self.record_run(*run, indices));
        }
        self.begin_frame();
        self.validate()?;
        self.check_mode(mode)?;
        if !self.has(Feature::FeedbackOfAnyDraw) {
            self.check_es_feedback(runs, indices.is_some(), call.instances.unwrap_or(1))?;
        }
        // Core contexts get the fixed function's white, as on Mesa.
        if !self.drawing.has_shaders() && !self.has(Feature::ClassicRaster) {
            return Ok(());
        }
        let total: u32 = runs.iter().map(|run| run.count).sum();
        if total == 0
            || self.arrays.bound.feeding(attribute::POSITION).is_none()
                && self.drawing.stages.vertex.is_none()
        {
            return Ok(());
        }
        if let ([run], None, None) = (runs, call.instances, &self.drawing.stages.geometry)
            && self.draw_if_small(*run, indices.map(IndexArray::view))
        {
            return self.end_command();
        }
        // What so many positions cost a job, as a fraction.
        let reuse = if indices.is_some() && matches!(mode, Mode::Triangles | Mode::Quads) {
            INDICES_A_VERTEX
        } else {
            1
        };
        let growth = self
            .drawing
            .stages
            .geometry
            .as_ref()
            .map_or(1, |stage| stage.executable.output_vertices().div_ceil(2).max(1) as u32);
        let (limit, instances) =
            ((Job::FULL as u32 * reuse / growth).max(4 * Run::GRAIN), call.instances.unwrap_or(1) as u32);
        let (together, (mut batch, mut listed)) = (
            if instances > 1 { (limit / total).max(1) } else { 1 },
            std::mem::take(&mut self.arrays.scratch),
        );
        let result = (0..instances).step_by(together as usize).try_for_each(|first| {
            let (instances, mut pieces) = (
                first..instances.min(first + together),
                runs.iter().flat_map(|run| run.pieces(limit)).peekable(),
            );
            while pieces.peek().is_some() {
                let mut count = 0;
                batch.clear();
                while let Some(piece) = pieces.next_if(|piece| count + piece.count <= limit) {
                    count += piece.count;
                    batch.push(piece);
                }
                self.draw_batch(&mut batch, indices, instances.clone(), &mut listed)?;
                self.job().cost += (count * growth).div_ceil(reuse) as usize * instances.len();
                self.end_command()?;
            }
            Ok(())
        });
        self.arrays.scratch = (batch, listed);
        result
    }

    fn draw_batch(
        &mut self,
        runs: &mut [Run],
        array: Option<&IndexArray>,
        instances: Range<u32>,
        listed: &mut Vec<u32>,
    ) -> GlResult {
        let (bindings, inputs) = (self.bind(), Varyings(self.drawing.inputs().into()));
        let (mut copies, mut wide) = (false, false);
        let arrays = inputs.slots().filter_map(|slot| self.arrays.bound.feeding(self.source_slot(slot)));
        for array in arrays.filter(|array| array.buffer.is_none() && array.divisor == 0) {
            (copies, wide) = (true, wide || array.step() > WIDEST_COPIED_STRIDE);
        }
        let (mut items, mut indices) = (Items::Any, None);
        match (array, &*runs) {
            (None, _) if !copies => {}
            (None, [run @ Run { anchor: None, .. }]) if !wide => {
                items = Items::Range(run.first..run.first + run.count)
            }
            (Some(&IndexArray { buffer: Some(ref buffer), pointer, size, base, .. }), _) if !copies => {
                indices = Some(IndexStream {
                    data: self.job().share(buffer),
                    offset: pointer.address(),
                    size: size as u8,
                    base,
                });
            }
            _ => {
                listed.clear();
                for run in runs.iter_mut() {
                    let start = listed.len() as u32;
                    match array {
                        Some(array) => array.view().read_run(run, listed),
                        None => listed.extend(run.positions()),
                    }
                    *run = Run {
                        first: start + u32::from(run.anchor.is_some()),
                        anchor: run.anchor.map(|_| start),
                        ..*run
                    };
                }
                let range = crate::geometry::index_range(listed);
                if copies && (wide || range.len() > 4 * listed.len() + 64) {
                    items = Items::Listed(listed);
                } else {
                    let offset = self.job().copy(cast_slice(listed));
                    (items, indices) = (
                        Items::Range(range),
                        Some(IndexStream { data: Data::Copied, offset, size: 4, base: 0 }),
                    );
                }
            }
        }
        let streams = self.add_streams(inputs, &items, &instances)?;
        let job = self.job();
        let first_run = job.runs.len() as u32;
        job.runs.extend_from_slice(runs);
        job.push(Command::Draw(DrawCommand {
            indices,
            instances,
            ..DrawCommand::new(bindings, streams, first_run..job.runs.len() as u32)
        }));
        // Copies count too, so that a job stays small however little of them is drawn.
        job.cost = job.cost.max(job.bytes.len() / 128);
        Ok(())
    }

    fn add_streams(
        &mut self,
        inputs: Varyings,
        items: &Items,
        instances: &Range<u32>,
    ) -> GlResult<Range<u32>> {
        let first_stream = self.job().streams.len() as u32;
        // The addresses last copied, and their copy's offset: interleaved arrays share one copy.
        let mut copied: (Range<usize>, usize) = (0..0, 0);
        for slot in inputs.slots() {
            let source = self.source_slot(slot);
            let job = &mut self.drawing.renderer.job;
            if let (attribute::NUMBERS, Items::Listed(indices)) = (slot, items) {
                let (offset, format) =
                    (job.copy(cast_slice(indices)), Format { scalar: Scalar::U32, ..Format::NUMBER });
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
            let (format, step, buffer) =
                (array.format(), array.step(), array.buffer.as_ref().map(contents).transpose()?);
            let stream = Stream {
                slot: slot as u8,
                format,
                data: Data::Copied,
                offset: job.bytes.len(),
                first: 0,
                stride: step as u32,
                divisor: array.divisor,
            };
            let of_instances = instances
                .start
                .checked_div(array.divisor)
                .map(|first| Items::Range(first..instances.end.div_ceil(array.divisor)));
            let stream = match (of_instances.as_ref().unwrap_or(items), &buffer) {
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
