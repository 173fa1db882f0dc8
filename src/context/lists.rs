//! Display lists: their names, recording and replay (OpenGL 2.1 §5.4).

use std::sync::Arc;

use super::Context;
use crate::fragment::Varyings;
use crate::gl::*;
use crate::host::{ClientPtr, FloatEnvironment, OutOfMemory};
use crate::list::{self, Mesh, Op};
use crate::pass::ByteAllocation;
use crate::render::{Command, DrawCommand, IndexStream, Stream};
use crate::simd::{SetBits, Vec4};

pub(super) type List = Arc<list::List<Context>>;

pub const MAX_LIST_NESTING: u32 = 64;
/// A list that calls itself twice would run for 2^64 calls. After this many that were too deep, the
/// outermost call gives up.
const MOST_OVERFLOWS: u32 = 1 << 16;

struct OpenList {
    name: GLuint,
    mode: GLenum,
    ops: Vec<Op<Context>>,
    commands: usize,
    out_of_memory: bool,
}

impl OpenList {
    /// A command's own small allocations cannot fail gracefully, so now and then this checks that there is
    /// room for many more of them.
    fn push(&mut self, op: Op<Context>) {
        const COMMANDS_A_CHECK: usize = 1024;
        const HEADROOM_BYTES: usize = 4 << 20;
        let is_command = matches!(op, Op::Command(_));
        self.commands += usize::from(is_command);
        let has_headroom =
            || std::hint::black_box(&mut Vec::<u8>::new()).try_reserve_exact(HEADROOM_BYTES).is_ok();
        self.out_of_memory = self.out_of_memory
            || self.ops.try_reserve(1).is_err()
            || (is_command && self.commands.is_multiple_of(COMMANDS_A_CHECK) && !has_headroom());
        if self.out_of_memory { self.ops = Vec::new() } else { self.ops.push(op) }
    }
}

#[derive(Default)]
pub(super) struct Lists {
    /// False while a recorded command runs.
    recording: bool,
    open: Option<OpenList>,
    depth: u32,
    overflows: u32,
}

impl Lists {
    pub fn abandon_calls(&mut self) {
        (self.depth, self.recording) = (0, self.open.is_some());
    }
}

/// The offsets from the list base that `glCallLists` names.
fn list_offsets(count: GLsizei, kind: GLenum, lists: ClientPtr) -> GlResult<impl Iterator<Item = GLuint>> {
    use bytemuck::pod_read_unaligned as read;
    let big_endian = |bytes: &[u8]| bytes.iter().fold(0, |name, byte| name << 8 | GLuint::from(*byte));
    let (size, decode): (usize, fn(&[u8]) -> GLuint) = match kind {
        GL_BYTE => (1, |bytes| read::<i8>(bytes) as GLuint),
        GL_UNSIGNED_BYTE => (1, big_endian),
        GL_SHORT => (2, |bytes| read::<i16>(bytes) as GLuint),
        GL_UNSIGNED_SHORT => (2, |bytes| read::<u16>(bytes).into()),
        GL_INT | GL_UNSIGNED_INT => (4, read),
        GL_FLOAT => (4, |bytes| read::<f32>(bytes) as i64 as GLuint),
        GL_2_BYTES => (2, big_endian),
        GL_3_BYTES => (3, big_endian),
        GL_4_BYTES => (4, big_endian),
        _ => return Err(invalid_enum("type is not a type of list name")),
    };
    let count = usize::try_from(count).map_err(|_| invalid_value("n is negative"))?;
    Ok(lists.bytes(0, count * size).chunks_exact(size).map(decode))
}

impl Context {
    /// Whether listable commands must go to `record`.
    #[inline(always)]
    pub fn is_recording(&self) -> bool {
        self.lists.recording
    }

    /// Adds a command to the open list, and runs it too under `GL_COMPILE_AND_EXECUTE`. While it runs,
    /// `is_recording` is false. It reports its own errors.
    pub fn record(&mut self, command: impl Fn(&mut Context) + Send + Sync + 'static) {
        self.record_op(Op::Command(Box::new(command)));
    }

    #[inline(never)]
    pub(super) fn record_op(&mut self, op: Op<Context>) {
        if self.open_list().1 == GL_COMPILE_AND_EXECUTE {
            let _environment = FloatEnvironment::standard();
            self.lists.recording = false;
            self.execute(&op, None);
            self.lists.recording = true;
        }
        if let Some(open) = &mut self.lists.open {
            open.push(op);
        }
    }

    /// For a command that has captured what it needs of the program's memory.
    #[inline]
    pub(super) fn run_or_record(
        &mut self,
        name: &'static str,
        command: impl Fn(&mut Context) -> GlResult + Send + Sync + 'static,
    ) -> GlResult {
        let run = move |gl: &mut Context| gl.outside_begin().and_then(|()| command(gl));
        if !self.is_recording() {
            return run(self);
        }
        self.record(move |gl| run(gl).unwrap_or_else(|error| gl.report(error, name, &[])));
        Ok(())
    }

    /// A listable command's error is raised when its list runs, not when it is recorded.
    pub(super) fn fail_or_record(&mut self, error: GlError, command: &'static str) -> GlResult {
        require(self.is_recording(), error)?;
        self.record(move |gl| gl.report(error, command, &[]));
        Ok(())
    }

    /// The open list's name and mode, or zeros.
    #[inline]
    pub(super) fn open_list(&self) -> (GLuint, GLenum) {
        self.lists.open.as_ref().map_or((0, 0), |open| (open.name, open.mode))
    }

    pub fn is_list(&self, name: GLuint) -> bool {
        self.shared.lists.lock().is_reserved(name)
    }

    pub fn gen_lists(&mut self, range: GLsizei) -> GlResult<GLuint> {
        let names = self.shared.lists.lock().reserve(range)?;
        Ok(if names.is_empty() { 0 } else { names.start })
    }

    pub fn delete_lists(&mut self, first: GLuint, range: GLsizei) -> GlResult {
        let range = GLuint::try_from(range).map_err(|_| invalid_value("range is negative"))?;
        let mut lists = self.shared.lists.lock();
        let names: Vec<_> = match range {
            0..1024 => (0..range).filter_map(|offset| first.checked_add(offset)).collect(),
            _ => lists
                .names()
                .filter(|name| name.checked_sub(first).is_some_and(|offset| offset < range))
                .collect(),
        };
        let deleted: Vec<_> = names.into_iter().filter_map(|name| lists.remove(name)).collect();
        drop(lists);
        deleted.iter().for_each(|list| self.abandon_list(list));
        Ok(())
    }

    fn abandon_list(&mut self, list: &List) {
        if Arc::strong_count(&list.data) > 1 {
            self.drawing.passes.hold_for_jobs(list.data.len());
        }
    }

    pub fn new_list(&mut self, name: GLuint, mode: GLenum) -> GlResult {
        require(name != 0, invalid_value("the list's name is zero"))?;
        require(
            matches!(mode, GL_COMPILE | GL_COMPILE_AND_EXECUTE),
            invalid_enum("mode is not a list mode"),
        )?;
        require(self.lists.open.is_none(), invalid_operation("another list is open"))?;
        self.lists.open = Some(OpenList { name, mode, ops: Vec::new(), commands: 0, out_of_memory: false });
        self.lists.recording = true;
        Ok(())
    }

    pub fn end_list(&mut self) -> GlResult {
        let open = self.lists.open.take().ok_or(invalid_operation("no list is open"))?;
        self.lists.recording = false;
        require(!open.out_of_memory, OutOfMemory.into())?;
        let list = Arc::new(list::List::compile(open.ops)?);
        let replaced = self.shared.lists.lock().insert(open.name, list);
        replaced.inspect(|list| self.abandon_list(list));
        Ok(())
    }

    pub fn set_list_base(&mut self, base: GLuint) -> GlResult {
        self.state.list_base = base;
        Ok(())
    }

    pub fn call_list(&mut self, name: GLuint) -> GlResult {
        if self.is_recording() {
            self.record_op(Op::Call(name))
        } else {
            self.replay(name)
        }
        Ok(())
    }

    pub fn call_lists(&mut self, count: GLsizei, kind: GLenum, lists: ClientPtr) -> GlResult {
        match list_offsets(count, kind, lists) {
            Err(error) => return self.fail_or_record(error, "glCallLists"),
            Ok(offsets) if self.is_recording() => {
                let offsets: Vec<_> = offsets.collect();
                self.record(move |gl| gl.replay_each(offsets.iter().copied()));
            }
            Ok(offsets) => self.replay_each(offsets),
        }
        Ok(())
    }

    fn replay_each(&mut self, offsets: impl Iterator<Item = GLuint>) {
        let base = self.state.list_base;
        offsets.for_each(|offset| self.replay(base.wrapping_add(offset)));
    }

    fn replay(&mut self, name: GLuint) {
        self.begin_frame();
        if self.lists.depth == 0 {
            self.lists.overflows = 0;
        }
        if self.lists.depth == MAX_LIST_NESTING || self.lists.overflows == MOST_OVERFLOWS {
            self.lists.overflows = MOST_OVERFLOWS.min(self.lists.overflows + 1);
            return;
        }
        let Some(list) = self.shared.lists.lock().get(name).cloned() else { return };
        self.lists.depth += 1;
        for op in &list.ops {
            self.execute(op, Some(&list.data));
        }
        self.lists.depth = self.lists.depth.saturating_sub(1);
    }

    #[inline(always)]
    fn execute(&mut self, op: &Op<Context>, data: Option<&Arc<ByteAllocation>>) {
        let (result, command) = match op {
            Op::Attribute(slot, value) => return self.set_current(usize::from(*slot), *value),
            Op::Vertex(position) => return self.emit_vertex(*position),
            Op::Material(faces, which, color) => return self.set_material_color(*faces, *which, *color),
            Op::BeginArrays | Op::EndArrays => return,
            Op::Call(name) => return self.replay(*name),
            Op::Command(command) => return command(self),
            Op::Begin(mode) => (self.begin(*mode), "glBegin"),
            Op::End => (self.end(), "glEnd"),
            Op::Mesh(mesh) => (data.map_or(Ok(()), |data| self.draw_mesh(mesh, data)), "glBegin"),
        };
        if let Err(error) = result {
            self.report(error, command, &[]);
        }
    }

    fn draw_mesh(&mut self, mesh: &Mesh, data: &Arc<ByteAllocation>) -> GlResult {
        self.outside_begin()?;
        self.validate()?;
        self.check_mode(mesh.runs[0].mode)?;
        let frustum = self.drawing.frustum();
        let first_run = self.job().runs.len();
        mesh.visible_runs(frustum.as_ref(), &mut self.job().runs);
        if self.job().runs.len() == first_run {
            return Ok(());
        }
        let bindings = self.bind();
        let inputs = self.drawing.inputs();
        let job = &mut self.drawing.passes.job;
        let data = job.share(data);
        let first_stream = job.streams.len() as u32;
        let stored = Varyings(mesh.slots.into());
        for slot in SetBits(inputs) {
            let source = if stored.has(slot) { slot } else { self.aliased_slot(slot) };
            let job = &mut self.drawing.passes.job;
            if stored.has(source) {
                let offset = mesh.vertex_offset + stored.index_of(source) * size_of::<Vec4>();
                let stride = stored.count() * size_of::<Vec4>();
                job.streams.push(Stream::of_vectors(slot, data, offset, stride));
            } else {
                job.push_constant(slot, &self.state.current.attributes[source]);
            }
        }
        let job = &mut self.drawing.passes.job;
        job.cost += job.runs[first_run..].iter().map(|run| run.count as usize).sum::<usize>() * 3 / 4;
        let streams = first_stream..job.streams.len() as u32;
        let runs = first_run as u32..job.runs.len() as u32;
        job.push(Command::Draw(DrawCommand {
            indices: Some(IndexStream { data, offset: mesh.index_offset, size: 2, base: 0 }),
            ..DrawCommand::new(bindings, streams, runs)
        }));
        self.end_command()
    }
}
