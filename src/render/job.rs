//! A batch of commands with all that they read, and its way to binned records.

use std::cell::Cell;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use bytemuck::cast_slice;
use parking_lot::Mutex;

use crate::format::Texel;
use crate::fragment::record::{Gradient, Header, Info};
use crate::fragment::{DrawState, Sampled};
use crate::framebuffer::{PLANES, Rect};
use crate::geometry::{
    self, AttributeSource, Capture, Draw, Format, GeometryCounts, Indices, Lights, MaterialChange, Processor,
    Run, Sink, Transform,
};
use crate::host::FloatEnvironment;
use crate::pass::{ByteAllocation, Claims};
use crate::raster::{Bins, Bitmap};
use crate::shader::{Stage, attribute, varying};
use crate::simd::{Kernel, Level, Vec4, dispatch};

/// Where some bytes are kept.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Data {
    /// In `Job::vertices`.
    Immediate,
    /// In `Job::bytes`.
    Copied,
    /// In one of `Job::buffers`.
    Shared(u32),
}

/// An `AttributeSource` by reference to its job.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stream {
    pub slot: u8,
    pub format: Format,
    pub data: Data,
    pub offset: usize,
    pub first: u32,
    pub stride: u32,
    pub divisor: u32,
}

impl Stream {
    #[inline]
    pub fn of_vectors(slot: usize, data: Data, offset: usize, stride: usize) -> Self {
        let format = if slot == attribute::NUMBERS { Format::NUMBER } else { Format::VEC4 };
        Self { slot: slot as u8, format, data, offset, first: 0, stride: stride as u32, divisor: 0 }
    }
}

/// `Indices` by reference to their job.
#[derive(Clone, Copy)]
pub struct IndexStream {
    pub data: Data,
    pub offset: usize,
    pub size: u8,
    pub base: i32,
}

#[derive(Clone)]
pub struct VertexState {
    pub pipeline: Arc<geometry::Pipeline>,
    pub lights: Arc<Lights>,
    /// The vertex shader, then the geometry shader.
    pub shaders: [Option<(Arc<Stage>, Arc<Sampled>)>; 2],
}

/// Indices into a job's lists.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Snapshots {
    pub vertex_state: u32,
    pub transform: u32,
    pub material: u32,
    pub state: u32,
}

pub struct DrawCommand {
    pub bindings: Snapshots,
    /// How many more materials follow the bound one.
    pub material_changes: u32,
    pub streams: Range<u32>,
    pub runs: Range<u32>,
    pub indices: Option<IndexStream>,
    pub instances: Range<u32>,
}

impl DrawCommand {
    #[inline]
    pub fn new(bindings: Snapshots, streams: Range<u32>, runs: Range<u32>) -> Self {
        Self { bindings, material_changes: 0, streams, runs, indices: None, instances: 0..1 }
    }
}

/// What the raster position gives to bitmaps and images.
#[derive(Clone, PartialEq)]
pub struct RasterValues {
    /// In units of the depth buffer.
    pub depth: f32,
    pub varyings: [Vec4; varying::USER],
}

/// For each draw buffer, then depth, then stencil: a value, and the bits that take it.
#[derive(Default)]
pub struct Clear(pub [(Texel, Texel); PLANES]);

impl Clear {
    pub const ALL: Texel = [u32::MAX; 4];
    pub const NONE: Texel = [0; 4];
}

pub enum Command {
    Draw(DrawCommand),
    /// `bitmap` is an index and a corner. With none, the state's image fills the rectangle.
    Rectangle {
        rect: Rect,
        state: u32,
        values: u32,
        bitmap: Option<(u32, [i32; 2])>,
    },
    Clear {
        rect: Rect,
        clear: u32,
    },
    /// Updates a buffer object, from `Job::bytes` at `staged`.
    Write {
        buffer: Arc<ByteAllocation>,
        range: Range<usize>,
        staged: usize,
    },
}

/// What the tiles still need of a job.
#[derive(Default)]
pub struct Resources {
    pub states: Vec<DrawState>,
    pub bitmaps: Vec<Arc<Bitmap>>,
    pub clears: Vec<Clear>,
}

pub struct Job {
    /// Immediate mode's vertices, up to `vertices_used`.
    pub vertices: Box<[Vec4; Self::VERTEX_ROOM + attribute::COUNT]>,
    pub vertices_used: usize,
    pub bytes: Vec<u8>,
    pub buffers: Vec<Arc<ByteAllocation>>,
    /// What its vertices read, and its commands write.
    pub claims: Claims,
    pub streams: Vec<Stream>,
    pub runs: Vec<Run>,
    pub transforms: Vec<Transform>,
    pub materials: Vec<MaterialChange>,
    pub vertex_states: Vec<VertexState>,
    pub raster_values: Vec<RasterValues>,
    pub resources: Resources,
    pub commands: Vec<Command>,
    /// Roughly, in vertices.
    pub cost: usize,
    /// Primitives go back to the context and not to the tiles.
    pub captures: bool,
    /// It has none of the context's snapshots yet.
    pub is_new: bool,
    /// The last command is a draw that later `glBegin` pairs may join.
    pub draw_is_open: bool,
    pub writes_buffers: bool,
    /// See [`Self::hold`].
    pub held_bytes: usize,
}

#[derive(Default)]
pub(super) struct Output {
    pub bins: Bins,
    pub resources: Resources,
    pub capture: Capture,
}

/// Few threads process jobs at any one time, so they share the memory for it.
fn with_processor(work: impl FnOnce(&mut Processor)) {
    static PROCESSORS: [Mutex<Option<Box<Processor>>>; 64] = [const { Mutex::new(None) }; _];
    thread_local!(static LAST: Cell<usize> = const { Cell::new(0) });
    // The one that this thread had last is in its cache. A forked child may have inherited some of them held.
    let mut numbers = [LAST.get()].into_iter().chain(0..PROCESSORS.len());
    let Some((number, mut slot)) = numbers.find_map(|number| Some((number, PROCESSORS[number].try_lock()?)))
    else {
        return work(&mut Processor::default());
    };
    LAST.set(number);
    // A panic drops it, as it may be in any state.
    let mut processor = slot.take().unwrap_or_default();
    work(&mut processor);
    *slot = Some(processor);
}

impl Default for Job {
    fn default() -> Self {
        Self {
            vertices: bytemuck::zeroed_box(),
            vertices_used: 0,
            bytes: Vec::new(),
            buffers: Vec::new(),
            claims: Claims::default(),
            streams: Vec::new(),
            runs: Vec::new(),
            transforms: Vec::new(),
            materials: Vec::new(),
            vertex_states: Vec::new(),
            raster_values: Vec::new(),
            resources: Resources::default(),
            commands: Vec::new(),
            cost: 0,
            captures: false,
            is_new: true,
            draw_is_open: false,
            writes_buffers: false,
            held_bytes: 0,
        }
    }
}

fn has_run_away(stage: &Stage) -> bool {
    stage.has_run_away.load(Relaxed)
}

impl Resources {
    /// Whether a fragment shader's loop was taken for endless.
    pub(super) fn has_run_away(&self) -> bool {
        self.states.iter().filter_map(|state| state.shader.as_deref()).any(has_run_away)
    }

    pub(super) fn clear(&mut self) {
        self.states.clear();
        self.bitmaps.clear();
        self.clears.clear();
    }
}

impl Job {
    /// In `Vec4`s. A power of two.
    pub const VERTEX_ROOM: usize = 1 << 14;
    /// The cost at which a job is submitted: enough to outweigh handing it over, and small enough for L2.
    pub const FULL: usize = 4096;
    /// So a job is submitted, and the budget checked, by the time that it holds a megabyte.
    pub(super) const BYTES_PER_COST: usize = (1 << 20) / Self::FULL;
    const COMMAND_COST: usize = 8;

    #[inline]
    pub fn is_full(&self) -> bool {
        self.cost >= Self::FULL
    }

    /// Counts memory that it keeps alive until it has been processed.
    #[inline]
    pub fn hold(&mut self, bytes: usize) {
        self.held_bytes += bytes;
        self.cost += bytes / Self::BYTES_PER_COST;
    }

    #[inline]
    pub fn push(&mut self, command: Command) {
        self.cost += Self::COMMAND_COST;
        self.draw_is_open = false;
        self.commands.push(command);
    }

    #[inline]
    pub fn share(&mut self, buffer: &Arc<ByteAllocation>) -> Data {
        let recent = self.buffers.iter().rev().take(4).position(|known| Arc::ptr_eq(known, buffer));
        if recent.is_none() {
            self.buffers.push(buffer.clone());
        }
        Data::Shared((self.buffers.len() - 1 - recent.unwrap_or(0)) as u32)
    }

    /// Gives the copy's offset.
    #[inline]
    pub fn copy(&mut self, bytes: &[u8]) -> usize {
        self.bytes.extend_from_slice(bytes);
        self.bytes.len() - bytes.len()
    }

    /// Adds a stream that has the same value at every vertex.
    #[inline]
    pub fn push_constant(&mut self, slot: usize, value: &Vec4) {
        let offset = self.copy(cast_slice(value));
        self.streams.push(Stream::of_vectors(slot, Data::Copied, offset, 0));
    }

    /// The same for the stages before clipping.
    pub(super) fn has_run_away(&self) -> bool {
        self.vertex_states
            .iter()
            .flat_map(|state| state.shaders.iter().flatten())
            .any(|(stage, _)| has_run_away(stage))
    }

    pub(super) fn clear(&mut self) {
        self.vertices_used = 0;
        self.cost = 0;
        self.is_new = true;
        self.draw_is_open = false;
        self.writes_buffers = false;
        self.held_bytes = 0;
        self.claims.clear();
        self.bytes.clear();
        self.buffers.clear();
        self.streams.clear();
        self.runs.clear();
        self.transforms.clear();
        self.materials.clear();
        self.vertex_states.clear();
        self.raster_values.clear();
        self.resources.clear();
        self.commands.clear();
    }

    #[inline(always)]
    fn bytes_at(&self, data: Data, offset: usize) -> &[u8] {
        let bytes = match data {
            Data::Immediate => cast_slice(&self.vertices[..]),
            Data::Copied => &self.bytes[..],
            Data::Shared(index) => self.buffers[index as usize].bytes(),
        };
        bytes.get(offset..).unwrap_or_default()
    }

    /// `output` has been reset. `feedback` gets the words that transform feedback captures.
    pub(super) fn process(&mut self, output: &mut Output, feedback: &mut Vec<u32>) -> GeometryCounts {
        // Attributes are read sixteen bytes at a time.
        self.bytes.extend([0; 16]);
        let _while_it_runs = (FloatEnvironment::flushing_denormals(), crate::pool::TimedTask::start());
        let mut counts = GeometryCounts::default();
        with_processor(|processor| {
            dispatch(Process { job: self, output, feedback, counts: &mut counts, processor })
        });
        std::mem::swap(&mut self.resources, &mut output.resources);
        output.bins.sort();
        counts
    }

    fn bin_rectangle(
        &self,
        rect: Rect,
        state: u32,
        values: u32,
        bitmap: Option<(u32, [i32; 2])>,
        bins: &mut Bins,
    ) {
        let values = &self.raster_values[values as usize];
        let mut header = Header {
            info: Info::of_state(state),
            depth: Gradient([0.0, 0.0, values.depth]),
            reciprocal_w: Gradient([0.0, 0.0, 1.0]),
            ..Header::default()
        };
        if let Some((index, corner)) = bitmap {
            header.info |= Info::BITMAP;
            header.offsets[0] = index as i32;
            header.origin = corner.map(|at| at as f32);
        }
        bins.add_rectangle(
            rect,
            header,
            self.resources.states[state as usize].plan.varyings,
            &values.varyings,
        );
    }
}

fn part<'a, T>(items: &'a [T], range: &Range<u32>) -> &'a [T] {
    &items[range.start as usize..range.end as usize]
}

struct Process<'a> {
    job: &'a Job,
    output: &'a mut Output,
    feedback: &'a mut Vec<u32>,
    counts: &'a mut GeometryCounts,
    processor: &'a mut Processor,
}

impl Kernel for Process<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self { job, output: Output { bins, capture, .. }, feedback, counts, processor } = self;
        let mut sources = [AttributeSource::NONE; attribute::COUNT];
        for command in &job.commands {
            match command {
                Command::Draw(command) if command.runs.is_empty() => {}
                Command::Draw(DrawCommand {
                    bindings,
                    material_changes,
                    streams,
                    runs,
                    indices,
                    instances,
                }) => {
                    for &Stream { slot, format, data, offset, first, stride, divisor } in
                        part(&job.streams, streams)
                    {
                        sources[usize::from(slot)] = AttributeSource {
                            bytes: job.bytes_at(data, offset),
                            first,
                            stride,
                            divisor,
                            format,
                        };
                    }
                    let state = &job.vertex_states[bindings.vertex_state as usize];
                    let draw = Draw {
                        pipeline: &state.pipeline,
                        transform: &job.transforms[bindings.transform as usize],
                        lights: &state.lights,
                        materials: &job.materials[bindings.material as usize..]
                            [..1 + *material_changes as usize],
                        shaders: crate::each!(i in 2 => state.shaders[i].as_ref().map(|(stage, sampled)| (&**stage, &**sampled))),
                        sources: &sources,
                        indices: indices.map(|IndexStream { data, offset, size, base }| Indices {
                            base,
                            bytes: job.bytes_at(data, offset),
                            size: size.into(),
                        }),
                        runs: part(&job.runs, runs),
                        instances: instances.clone(),
                        captures: job.captures,
                    };
                    processor.process::<S>(
                        &draw,
                        &mut Sink { bins, state: bindings.state, capture, feedback, counts },
                    );
                }
                Command::Rectangle { rect, state, values, bitmap } => {
                    job.bin_rectangle(*rect, *state, *values, *bitmap, bins)
                }
                Command::Write { buffer, range, staged } => {
                    buffer.bytes_mut(range.clone()).copy_from_slice(&job.bytes[*staged..][..range.len()])
                }
                Command::Clear { rect, clear } => {
                    let header =
                        Header { info: Info::CLEAR, offsets: [*clear as i32; 3], ..Header::default() };
                    bins.add_rectangle(*rect, header, Default::default(), &[]);
                }
            }
        }
    }
}
