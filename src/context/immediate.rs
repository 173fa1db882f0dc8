//! `glBegin`, `glEnd` and the attribute calls (OpenGL 2.1 §2.6, §2.7).
//!
//! A vertex is the current value of each attribute that the state reads, written straight into the job.
//! That layout is known at `glBegin`, so an attribute call is only a store.

use super::draw::push;
use super::{Context, Dirty};
use crate::geometry::state::{Faces, MaterialColor, Mode};
use crate::geometry::{Format, MaterialChange, Reading, Run, Scalar};
use crate::gl::*;
use crate::host::FloatEnvironment;
use crate::list::Op;
use crate::render::{Command, Data, DrawCommand, Job, Stream};
use crate::shader::attribute;
use crate::simd::{SetBits, Vec4, in_one_piece, prefetch_for_writing};
use crate::texture::MAX_UNITS;

/// This many attributes after the position are copied whether they are used or not, to save a loop.
const UNROLLED: usize = 3;
/// A draw starts in a new job unless this many vertices still fit.
const LEAST_ROOM: usize = 64;

pub(super) struct Immediate {
    /// How many more vertices fit. Zero outside `glBegin`, so that one test covers both.
    room: u32,
    inside: bool,
    /// The slots that follow the position in a vertex.
    slots: [u8; attribute::COUNT],
    /// In `Vec4`s.
    stride: usize,
    /// How many vertices the job's open draw can hold, and where they start.
    capacity: u32,
    start: usize,
    /// The current or latest pair.
    run: Run,
}

impl Default for Immediate {
    fn default() -> Self {
        let run = Run::new(Mode::Points, 0, 0);
        Self { room: 0, inside: false, slots: [0; _], stride: 1, capacity: 0, start: 0, run }
    }
}

impl Immediate {
    fn next_vertex(&self) -> u32 {
        if self.inside { self.capacity - self.room } else { self.run.first + self.run.count }
    }
}

/// Pads with the defaults: zero, but one for the last.
#[inline(always)]
pub fn padded<T: Number, const N: usize>(values: &[T; N], normalized: bool) -> Vec4 {
    in_one_piece(crate::each!(i in 4 => match values.get(i) {
        Some(value) if normalized => value.normalized(),
        Some(value) => value.to_f32(),
        None => f32::from(i == 3),
    }))
}

/// The bits of integers, padded in the same way.
#[inline(always)]
pub fn padded_integers<T: Copy + Into<i64>, const N: usize>(values: &[T; N]) -> Vec4 {
    std::array::from_fn(|i| {
        f32::from_bits(values.get(i).map_or((i == 3).into(), |value| (*value).into() as u32))
    })
}

/// The first `components` of a packed word, padded.
pub fn unpacked(kind: GLenum, [word]: [GLuint; 1], components: u8, normalized: bool) -> GlResult<Vec4> {
    let is_signed = is_second(
        kind,
        [GL_UNSIGNED_INT_2_10_10_10_REV, GL_INT_2_10_10_10_REV],
        "type is not a packed type",
    )?;
    let scalar = if is_signed { Scalar::PackedSigned } else { Scalar::PackedUnsigned };
    Ok(Format { scalar, components, reading: if normalized { Reading::Normalized } else { Reading::Float } }
        .read(&word.to_ne_bytes()))
}

#[inline]
pub fn primitive_mode(mode: GLenum) -> GlResult<Mode> {
    Mode::ALL.get(mode as usize).copied().ok_or(invalid_enum("mode is not a primitive"))
}

impl Context {
    #[inline(always)]
    pub fn outside_begin(&self) -> GlResult {
        require(!self.immediate.inside, invalid_operation("it is not allowed between glBegin and glEnd"))
    }

    #[inline(always)]
    pub fn attribute(&mut self, slot: usize, value: Vec4) {
        if self.is_recording() {
            return self.record_op(Op::Attribute(slot as u8, value));
        }
        self.set_current(slot, value);
    }

    #[inline(always)]
    pub fn vertex(&mut self, position: Vec4) {
        if self.is_recording() {
            return self.record_op(Op::Vertex(position));
        }
        self.emit_vertex(position);
    }

    /// An unknown unit is undefined behaviour in GL, and ignored here.
    #[inline(always)]
    pub fn multi_tex_coord(&mut self, target: GLenum, value: Vec4) {
        let unit = target.wrapping_sub(GL_TEXTURE0) as usize;
        if unit < MAX_UNITS {
            self.attribute(attribute::TEX_COORD + unit, value);
        }
    }

    #[inline(always)]
    pub fn generic_attribute(&mut self, index: GLuint, value: Vec4) {
        match super::arrays::generic_slot(index) {
            Ok(attribute::GENERIC) => self.vertex(value),
            Ok(slot) => self.attribute(slot, value),
            Err(error) => self.report(error, "glVertexAttrib", &[super::Argument::Number(index.into())]),
        }
    }

    /// Emits a vertex with the current attributes. Never recorded.
    #[inline(always)]
    pub(super) fn emit_vertex(&mut self, position: Vec4) {
        if self.immediate.room == 0 {
            return self.emit_vertex_without_room(position);
        }
        let immediate = &mut self.immediate;
        let job = &mut self.drawing.passes.job;
        let current = &self.state.current.attributes;
        let start = job.vertices_used % Job::VERTEX_ROOM;
        immediate.room -= 1;
        job.vertices_used = start + immediate.stride;
        // The core that last read these lines still has them.
        prefetch_for_writing(&job.vertices[..], start + 32);
        job.vertices[start] = position;
        for index in 0..UNROLLED {
            job.vertices[start + 1 + index] = current[usize::from(immediate.slots[index]) % attribute::COUNT];
        }
        if immediate.stride > 1 + UNROLLED {
            self.emit_more_attributes(start);
        }
    }

    #[inline(never)]
    fn emit_more_attributes(&mut self, start: usize) {
        for index in UNROLLED..self.immediate.stride - 1 {
            self.job().vertices[start + 1 + index] =
                self.state.current.attributes[usize::from(self.immediate.slots[index])];
        }
    }

    #[cold]
    #[inline(never)]
    fn emit_vertex_without_room(&mut self, position: Vec4) {
        if self.immediate.inside {
            let _environment = FloatEnvironment::standard();
            self.continue_in_new_job();
            self.emit_vertex(position);
        } else {
            // A linker may give location 0 to an attribute that the program then holds constant.
            self.state.current.attributes[attribute::POSITION] = position;
        }
    }

    fn open_draw(&mut self) -> &mut DrawCommand {
        match self.job().commands.last_mut() {
            Some(Command::Draw(draw)) => draw,
            _ => unreachable!("a draw is open"),
        }
    }

    /// Decides which current values each vertex copies.
    pub(super) fn choose_vertex_slots(&mut self) {
        for (index, slot) in SetBits(self.drawing.inputs()).skip(1).enumerate() {
            self.immediate.slots[index] = self.aliased_slot(slot) as u8;
        }
    }

    fn start_draw(&mut self) {
        self.choose_vertex_slots();
        let bindings = self.bind();
        let inputs = self.drawing.inputs();
        let immediate = &mut self.immediate;
        let job = &mut self.drawing.passes.job;
        immediate.start = job.vertices_used;
        immediate.stride = inputs.count_ones() as usize;
        let first_stream = job.streams.len() as u32;
        for (index, slot) in SetBits(inputs).enumerate() {
            let offset = (immediate.start + index) * size_of::<Vec4>();
            let stride = immediate.stride * size_of::<Vec4>();
            job.streams.push(Stream::of_vectors(slot, Data::Immediate, offset, stride));
        }
        let streams = first_stream..job.streams.len() as u32;
        let first_run = job.runs.len() as u32;
        job.push(Command::Draw(DrawCommand::new(bindings, streams, first_run..first_run)));
        immediate.capacity =
            ((Job::VERTEX_ROOM - immediate.start) as u32 / immediate.stride as u32).min(Job::FULL as u32);
        immediate.run.first = 0;
        immediate.run.count = 0;
        job.draw_is_open = true;
    }

    #[inline]
    pub fn begin(&mut self, mode: Mode) -> GlResult {
        self.outside_begin()?;
        self.begin_frame();
        if self.dirty == Dirty::MATERIAL && self.job().draw_is_open && !self.drawing.has_shaders() {
            self.dirty = Dirty::NONE;
            self.change_material_in_draw();
        }
        self.validate()?;
        if self.drawing.has_shaders() {
            self.check_mode(mode)?;
            self.drawing.passes.job.draw_is_open &= !self.drawing.reads_numbers();
        }
        let Immediate { capacity, run, .. } = self.immediate;
        if !self.job().draw_is_open
            || run.mode.kind() != mode.kind()
            || capacity - (run.first + run.count) < LEAST_ROOM as u32
        {
            let room = LEAST_ROOM * self.drawing.inputs().count_ones() as usize;
            // `glArrayElement` may have to wait for a write, and cannot end the job.
            if self.job().vertices_used + room > Job::VERTEX_ROOM || self.job().writes_buffers {
                self.submit();
            }
            self.start_draw();
        }
        let first = self.immediate.next_vertex();
        let immediate = &mut self.immediate;
        immediate.run = Run::new(mode, first, 0);
        immediate.room = immediate.capacity - first;
        immediate.inside = true;
        Ok(())
    }

    #[inline]
    fn add_run(&mut self, run: Run) {
        let has_runs = !self.open_draw().runs.is_empty();
        let job = self.job();
        job.cost += run.count as usize;
        if run.count > 0 && !(has_runs && job.runs.last_mut().is_some_and(|last| last.absorb(&run))) {
            self.open_draw().runs.end = push(&mut self.job().runs, run) + 1;
        }
    }

    #[inline]
    pub fn end(&mut self) -> GlResult {
        require(self.immediate.inside, invalid_operation("there is no glBegin to end"))?;
        self.immediate.run.count = self.immediate.next_vertex() - self.immediate.run.first;
        self.immediate.room = 0;
        self.immediate.inside = false;
        self.add_run(self.immediate.run);
        self.end_command()
    }

    /// Submits the whole primitives so far, and carries over the vertices that the rest need.
    fn continue_in_new_job(&mut self) {
        let Immediate { capacity, start, stride, run, .. } = self.immediate;
        let mut rest = Run { count: capacity - run.first, ..run };
        let piece = rest.split_off(rest.count);
        self.add_run(piece);
        let first_material = self.open_draw().bindings.material as usize;
        let job = self.job();
        let carried: Vec<_> = rest
            .positions()
            .map(|vertex| {
                let changes = &job.materials[first_material..];
                let change = changes[changes[1..].partition_point(|change| change.from_vertex <= vertex)];
                (job.vertices[start + vertex as usize * stride..][..stride].to_vec(), change.materials)
            })
            .collect();

        self.submit();
        self.start_draw();
        let latest = self.state.lighting.materials;
        let mut materials = self.state.lighting.materials;
        for (vertex, own) in carried.iter().map(|(_, own)| own).chain([&latest]).enumerate() {
            if std::mem::replace(&mut materials, *own) != *own {
                self.drawing.bindings.material =
                    push(&mut self.job().materials, MaterialChange { from_vertex: vertex as u32, materials });
                self.open_draw().material_changes += 1;
            }
        }
        let job = self.job();
        for (vertex, _) in &carried {
            job.vertices[job.vertices_used..][..stride].copy_from_slice(vertex);
            job.vertices_used += stride;
        }
        self.immediate.run =
            Run { first: u32::from(rest.anchor.is_some()), anchor: rest.anchor.map(|_| 0), ..rest };
        self.immediate.room = self.immediate.capacity - carried.len() as u32;
    }

    fn change_material_in_draw(&mut self) {
        let vertex = self.immediate.next_vertex();
        let materials = self.state.lighting.materials;
        let has_changes = self.open_draw().material_changes > 0;
        match self.job().materials.last_mut() {
            Some(last) if has_changes && last.from_vertex == vertex => last.materials = materials,
            _ => {
                self.send_material(vertex);
                self.open_draw().material_changes += 1;
            }
        }
    }

    /// Call after changing `Lighting::materials`, which is allowed between `glBegin` and `glEnd`.
    #[inline]
    pub(super) fn material_changed(&mut self) {
        if self.immediate.inside {
            self.change_material_in_draw();
        }
        if !self.immediate.inside || self.drawing.has_shaders() {
            self.touch(Dirty::MATERIAL);
        }
    }

    /// Never recorded.
    #[inline]
    pub(super) fn set_material_color(&mut self, faces: Faces, which: MaterialColor, color: Vec4) {
        let mut changed = false;
        for material in &mut self.state.lighting.materials[faces.indices()] {
            changed |= material.set_color(which, color);
        }
        if changed {
            self.material_changed();
        }
    }

    pub fn record_or_begin(&mut self, mode: GLenum) -> GlResult {
        match primitive_mode(mode) {
            Ok(mode) if self.is_recording() => self.record_op(Op::Begin(mode)),
            Ok(mode) => return self.begin(mode),
            Err(error) => return self.fail_or_record(error, "glBegin"),
        }
        Ok(())
    }

    pub fn record_or_end(&mut self) -> GlResult {
        if !self.is_recording() {
            return self.end();
        }
        self.record_op(Op::End);
        Ok(())
    }

    /// `NV_primitive_restart`
    pub fn restart_primitive(&mut self) -> GlResult {
        let mode = self.immediate.run.mode;
        self.end().and_then(|()| self.begin(mode))
    }

    pub fn rect<T: Number>(&mut self, [left, bottom, right, top]: [T; 4]) -> GlResult {
        if !self.is_recording() {
            self.outside_begin()?;
        }
        self.record_or_begin(GL_QUADS)?;
        for corner in [[left, bottom], [right, bottom], [right, top], [left, top]] {
            self.vertex(padded(&corner, false));
        }
        self.record_or_end()
    }
}
