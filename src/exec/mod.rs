//! Runs the IR over a batch of vectors.
//!
//! A graph becomes a list of steps (`schedule`), and each value gets a slot in memory (`allocate`). Those go to
//! `native`, which makes machine code of them, or to `interpreter`, which defines what that code must give.

mod allocate;
mod cache;
mod images;
mod interpreter;
mod native;
mod schedule;
#[cfg(test)]
mod tests;

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::host::FloatEnvironment;
use crate::ir::{Bank, ENTRY_BYTES, Graph, Op, PrivateMemory};
use crate::simd::{BATCH, CpuLevel, Kernel, LANES, Lanes, Level, Register, Vec4, dispatch};
pub use cache::RoutineCache;
pub use images::Images;
pub use native::Isa;
use schedule::{Action, Schedule};

/// Times that a loop may jump back before it is taken for endless.
const LOOP_ITERATIONS: u32 = (1 << 24) + 1;
/// The same for a loop with others inside it. They count whenever any lane of a group is in them.
const NEST_ITERATIONS: u32 = 1 << 26;
/// The same once a loop of the draw has been taken for endless, so that the draw ends soon.
const HURRIED_ITERATIONS: u32 = 1 << 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    Interpreter,
    MachineCode(Isa),
}

impl Engine {
    /// Those that a processor of this level can run, the fastest last.
    pub fn all_for(level: CpuLevel) -> impl Iterator<Item = Self> {
        let native = Isa::ALL.into_iter().filter(move |isa| isa.runs_on(level));
        [Self::Interpreter].into_iter().chain(native.map(Self::MachineCode))
    }

    /// The one that the processor and the settings allow. The system may still refuse machine code.
    fn wanted() -> Self {
        let fastest = Self::all_for(CpuLevel::current()).last();
        fastest.filter(|_| !crate::host::settings().interprets).unwrap_or(Self::Interpreter)
    }

    /// Whether a new routine becomes machine code.
    pub fn is_native() -> bool {
        Routine::new(&crate::ir::Builder::default().finish(Vec::new())).is_native()
    }
}

/// What a routine reads besides its registers.
#[derive(Clone, Copy)]
pub struct Environment<'a> {
    pub shader_words: &'a [u32],
    pub state_words: &'a [u32],
    pub images: &'a Images,
    /// By vector.
    pub records: &'a [&'a [Vec4]; BATCH],
    /// By axis and vector: the window coordinate of each quad's corner, as a float.
    pub corners: &'a [[[u32; 4]; BATCH]; 2],
    /// Set when a loop is taken for endless.
    pub has_run_away: Option<&'a AtomicBool>,
}

impl Environment<'_> {
    #[inline]
    fn iterations_allowed(&self, extent: &Extent) -> u32 {
        let is_hurried = extent.iterations > 0 && self.has_run_away.is_some_and(|flag| flag.load(Relaxed));
        if is_hurried { HURRIED_ITERATIONS } else { extent.iterations }
    }

    fn note_runaway(&self) {
        self.has_run_away.inspect(|flag| flag.store(true, Relaxed));
    }
}

impl Environment<'static> {
    pub const EMPTY: Self = Self {
        shader_words: &[],
        state_words: &[],
        images: Images::NONE,
        records: &[&[]; BATCH],
        corners: &[[[0; 4]; BATCH]; 2],
        has_run_away: None,
    };
}

/// How much of each kind of memory a routine touches.
#[derive(Clone, Copy, Debug, Default)]
struct Extent {
    /// Those of its inputs and outputs. Its own follow.
    ports: usize,
    shader_words: usize,
    state_words: usize,
    entries: usize,
    record_words: usize,
    discards: bool,
    memory: PrivateMemory,
    /// How often its loops may jump back. Zero if it has none.
    iterations: u32,
}

impl Extent {
    fn of(schedule: &Schedule, memory: PrivateMemory) -> Self {
        let mut extent = Self { memory, ..Self::default() };
        let leaves = schedule.leaves.iter().flatten().map(|op| Action::Compute(*op));
        for action in leaves.chain(schedule.steps.iter().map(|step| step.action)) {
            extent.discards |= action == Action::Discard;
            if let Action::Loop { is_outermost } = action {
                extent.iterations =
                    extent.iterations.max(if is_outermost { LOOP_ITERATIONS } else { NEST_ITERATIONS });
            }
            let (most, end) = match action {
                Action::Output(port) | Action::Compute(Op::Input(port)) => {
                    (&mut extent.ports, u32::from(port) + 1)
                }
                Action::Compute(Op::Word(Bank::Shader, word)) => (&mut extent.shader_words, word + 1),
                Action::Compute(Op::Table(end)) => (&mut extent.shader_words, end),
                Action::Compute(Op::Word(Bank::State, word)) => (&mut extent.state_words, word + 1),
                Action::Compute(Op::Word(Bank::Images, word)) => {
                    (&mut extent.entries, word * 4 / ENTRY_BYTES as u32 + 1)
                }
                Action::Compute(Op::Describe(_, end)) => (&mut extent.entries, end.into()),
                Action::Compute(Op::Record(word)) => (&mut extent.record_words, u32::from(word) + 1),
                _ => continue,
            };
            *most = (*most).max(end as usize);
        }
        extent
    }
}

enum Code {
    Interpreted(interpreter::Instructions),
    Native(native::MachineCode),
}

/// A graph that is ready to run. No output may go to a register that an input comes from.
pub struct Routine {
    code: Code,
}

impl Routine {
    pub fn new(graph: &Graph) -> Self {
        Self::for_engine(graph, Engine::wanted())
    }

    pub fn for_engine(graph: &Graph, engine: Engine) -> Self {
        let schedule =
            schedule::schedule(graph, if let Engine::MachineCode(isa) = engine { isa.group() } else { 1 });
        let slots = allocate::allocate(&schedule);
        let extent = Extent::of(&schedule, graph.memory);
        let native = match engine {
            Engine::MachineCode(isa) => native::compile(isa, &schedule, &slots, extent),
            Engine::Interpreter => None,
        };
        let interpreted = || Code::Interpreted(interpreter::Instructions::new(&schedule, &slots, extent));
        Self { code: native.map_or_else(interpreted, Code::Native) }
    }

    /// Roughly.
    fn bytes(&self) -> usize {
        match &self.code {
            Code::Native(code) => code.bytes(),
            Code::Interpreted(instructions) => instructions.bytes(),
        }
    }

    pub fn is_native(&self) -> bool {
        matches!(self.code, Code::Native(_))
    }

    /// Runs over one vector for each of `live`, and clears the bits of lanes that discard. Lanes that are not
    /// live may get anything; those in a quad with a live lane feed derivatives. Denormals must be flushed.
    #[inline(always)]
    pub fn run<S: Level>(&self, machine: &mut Machine, environment: &Environment, live: &mut [u16]) {
        match &self.code {
            Code::Native(code) => code.run(machine, environment, live),
            Code::Interpreted(instructions) => instructions.run::<S>(machine, environment, live),
        }
    }

    /// The same, from outside a kernel.
    pub fn dispatch(&self, machine: &mut Machine, environment: &Environment, live: &mut [u16]) {
        let _flushing = FloatEnvironment::flushing_denormals();
        dispatch(Call(self, machine, environment, live));
    }
}

struct Call<'a>(&'a Routine, &'a mut Machine, &'a Environment<'a>, &'a mut [u16]);

impl Kernel for Call<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        self.0.run::<S>(self.1, self.2, self.3);
    }
}

/// The most values that are live at once in a graph of either kind.
pub fn live_values(graph: &Graph) -> usize {
    allocate::allocate(&schedule::schedule(graph, 1)).count
}

/// A thread's registers. The first ones are a routine's inputs and outputs.
#[derive(Default)]
pub struct Machine {
    pub registers: Vec<Register>,
    /// Lane after lane, each `PrivateMemory::lane_bytes` long.
    private: Vec<[u32; 4]>,
}

impl Machine {
    /// Call it before filling the inputs.
    #[inline]
    pub fn reserve(&mut self, registers: usize) {
        if self.registers.len() < registers {
            self.grow(registers);
        }
    }

    #[inline]
    fn reserve_private(&mut self, memory: PrivateMemory, vectors: usize) {
        let rows = vectors * LANES * memory.lane_bytes() / size_of::<[u32; 4]>();
        if self.private.len() < rows {
            self.private.resize(rows, [0; 4]);
        }
    }

    /// Of one lane of the batch, after a routine whose memory outlives its run.
    #[inline]
    pub fn private_rows(&self, memory: PrivateMemory, lane: usize) -> &[[u32; 4]] {
        &self.private[lane * memory.lane_bytes() / size_of::<[u32; 4]>()..]
    }

    #[cold]
    fn grow(&mut self, registers: usize) {
        self.registers.resize(registers, [Lanes::ZERO; BATCH]);
    }
}
