//! Drawing from vertex arrays (OpenGL 2.1 §2.8).

use std::ops::Range;
use std::sync::Arc;

use super::indices::{IndexArray, RestartScan};
use crate::context::Context;
use crate::context::diagnostics::Cause;
use crate::context::immediate::primitive_mode;
use crate::feature::{Feature, Parameter};
use crate::geometry::Run;
use crate::geometry::state::Mode;
use crate::gl::*;
use crate::host::ClientPtr;
use crate::list::Op;
use crate::render::Job;
use crate::shader::attribute;

/// Separate triangles and quads name each vertex several times, so a job takes more of their indices.
const INDICES_A_VERTEX: u32 = 4;

/// What the commands that draw from arrays add to `glDrawArrays` and `glDrawElements`.
#[derive(Clone, Copy, Default)]
pub struct DrawCall {
    pub instances: Option<GLsizei>,
    pub base_vertex: GLint,
    /// The least and the greatest index. They are not trusted: programs get them wrong, and finding the true
    /// ones is cheap.
    pub range: [GLuint; 2],
}

impl DrawCall {
    fn all_instances(self) -> Range<u32> {
        0..self.instances.unwrap_or(1) as u32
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
            let index = if array.binding.divisor == 0 { index as u32 } else { 0 };
            let buffer =
                array.binding.buffer.as_ref().map(|buffer| buffer.with_unmapped(Arc::clone)).transpose()?;
            let start = array.offset_of(index);
            let item = start..start.saturating_add(array.format().bytes());
            buffer.iter().for_each(|buffer| self.wait_to_read(buffer, item.clone()));
            let Some(array) = self.arrays.bound.feeding(slot) else { continue };
            let value = array.format().read(array.item(buffer.as_ref().map(|buffer| buffer.bytes()), index));
            if slot == attribute::POSITION { self.vertex(value) } else { self.attribute(slot, value) }
        }
        Ok(())
    }

    /// The slot whose array, or else whose current value, a draw takes for `slot`.
    #[inline]
    pub(in crate::context) fn source_slot(&self, slot: usize) -> usize {
        if self.arrays.bound.attributes[slot].enabled { slot } else { self.aliased_slot(slot) }
    }

    fn index_array(&self, count: u32, kind: GLenum, pointer: ClientPtr, base: i32) -> GlResult<IndexArray> {
        let size = match kind {
            GL_UNSIGNED_BYTE => 1,
            GL_UNSIGNED_SHORT => 2,
            GL_UNSIGNED_INT => 4,
            _ => return Err(invalid_enum("type is not a type of index")),
        };
        let buffer =
            self.arrays.bound.elements.as_ref().map(|buffer| buffer.with_unmapped(Arc::clone)).transpose()?;
        let array = IndexArray { size, pointer, buffer, count, base };
        Ok(IndexArray { count: (array.view().bytes.len() / size).min(count as usize) as u32, ..array })
    }

    /// Before this thread reads them.
    pub(super) fn wait_for_indices(&mut self, indices: &IndexArray) {
        indices.buffer.iter().for_each(|buffer| self.wait_to_read(buffer, indices.range()));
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
            self.draw_runs(
                mode,
                &[Run { count: self.vertices_present(run)?, ..run }],
                None,
                call.all_instances(),
            )
        })
    }

    /// How many of a run's vertices lie within the buffer of positions.
    fn vertices_present(&self, run: Run) -> GlResult<u32> {
        let binding = self.arrays.bound.feeding(attribute::POSITION).map(|array| array.binding);
        let Some((binding, buffer)) =
            binding.filter(|it| it.divisor == 0).and_then(|it| Some((it, it.buffer.as_ref()?)))
        else {
            return Ok(run.count);
        };
        let len = buffer.with_unmapped(|allocation| allocation.len())?;
        let present = len.saturating_sub(binding.pointer.address()).div_ceil(binding.step);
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
                Some(restart) => self.draw_with_restarts(mode, &indices, restart, call.all_instances()),
                None => self.draw_runs(
                    mode,
                    &[Run::new(mode, 0, indices.count)],
                    Some(&indices),
                    call.all_instances(),
                ),
            },
            Err(error) => self.fail_or_record(error, "glDrawElements"),
        }
    }

    fn draw_with_restarts(
        &mut self,
        mode: Mode,
        indices: &IndexArray,
        restart: u32,
        instances: Range<u32>,
    ) -> GlResult {
        self.wait_for_indices(indices);
        let mut scan = RestartScan::new(indices, mode, restart);
        let mut runs = scan.next_runs(&mut self.arrays.scratch.1);
        if !scan.is_done() && instances.len() > 1 {
            // Each instance is drawn whole before the next.
            return instances
                .into_iter()
                .try_for_each(|one| self.draw_with_restarts(mode, indices, restart, one..one + 1));
        }
        loop {
            self.draw_runs(mode, &runs, Some(indices), instances.clone())?;
            if scan.is_done() {
                return Ok(());
            }
            runs = scan.next_runs(&mut self.arrays.scratch.1);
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
        indices.inspect(|indices| self.wait_for_indices(indices));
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
        instances: Range<u32>,
    ) -> GlResult {
        if self.is_recording() {
            return runs.iter().try_for_each(|run| self.record_run(*run, indices));
        }
        self.begin_frame();
        self.validate()?;
        self.check_mode(mode)?;
        if !self.has(Feature::FeedbackOfAnyDraw) {
            self.check_es_feedback(runs, indices.is_some(), instances.len())?;
        }
        // Core contexts get the fixed function's white, as on Mesa.
        let has_colors = self.drawing.has_shaders() || self.has(Feature::ClassicRaster);
        let has_positions =
            self.arrays.bound.feeding(attribute::POSITION).is_some() || self.drawing.stages.vertex.is_some();
        if !has_colors || !has_positions || runs.iter().all(|run| run.count == 0) {
            return Ok(());
        }
        if let ([run], None) = (runs, &self.drawing.stages.geometry)
            && instances == (0..1)
            && self.draw_if_small(*run, indices)
        {
            return self.end_command();
        }
        let (mut batch, mut listed) = std::mem::take(&mut self.arrays.scratch);
        let result = self.draw_in_batches(runs, indices, instances, &mut batch, &mut listed);
        self.arrays.scratch = (batch, listed);
        result
    }

    /// Cuts a draw into batches that fill a job each.
    fn draw_in_batches(
        &mut self,
        runs: &[Run],
        indices: Option<&IndexArray>,
        instances: Range<u32>,
        batch: &mut Vec<Run>,
        listed: &mut Vec<u32>,
    ) -> GlResult {
        // A position costs a job `growth` over `reuse`.
        let shares_vertices = indices.is_some() && matches!(runs[0].mode, Mode::Triangles | Mode::Quads);
        let reuse = if shares_vertices { INDICES_A_VERTEX } else { 1 };
        let geometry = self.drawing.stages.geometry.as_ref();
        let growth = geometry.map_or(1, |stage| stage.executable.output_vertices().div_ceil(2).max(1) as u32);
        let limit = (Job::FULL as u32 * reuse / growth).max(4 * Run::GRAIN);
        let total: u32 = runs.iter().map(|run| run.count).sum();
        let together = if instances.len() > 1 { (limit / total).max(1) } else { 1 };
        for first in instances.clone().step_by(together as usize) {
            let instances = first..instances.end.min(first + together);
            let mut pieces = runs.iter().flat_map(|run| run.pieces(limit)).peekable();
            while pieces.peek().is_some() {
                let mut count = 0;
                batch.clear();
                while let Some(piece) = pieces.next_if(|piece| count + piece.count <= limit) {
                    count += piece.count;
                    batch.push(piece);
                }
                self.draw_batch(batch, indices, instances.clone(), listed)?;
                self.job().cost += (count * growth).div_ceil(reuse) as usize * instances.len();
                self.end_command()?;
            }
        }
        Ok(())
    }
}
