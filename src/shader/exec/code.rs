//! The instructions that the machine runs.

use rustc_hash::FxHashMap;

use super::allocate::Registers;
use super::schedule::Schedule;
use crate::shader::BATCH;
use crate::shader::ir::{Binary, LodSource, Unary, Value};
use crate::texture::Target;

/// Kernels take vectors four at a time, and guards and loops skip whole groups.
pub const GROUP: usize = 4;
pub const GROUPS: usize = BATCH / GROUP;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Kernel {
    Unary(Unary),
    Binary(Binary),
    /// The sum of this many products, from the left.
    Dot(u8),
    /// The same, plus one more operand.
    DotAdd(u8),
    Dot3Max,
    Dot3Mul,
    MulSub,
    /// `c - a * b`
    SubProduct,
    MulMul,
    AddAdd,
    AddMul,
    SubMul,
    MulAddAdd,
    Clamp,
    /// `!a & b`
    NotAnd,
    Fract,
    Select,
    /// `if a < b { c } else { d }`
    SelectLess,
    Normalize,
    /// Picks among registers.
    Pick,
    /// Picks among uniform values.
    Table,
    Sample {
        sampler: u8,
        target: Target,
        shadow: bool,
        lod: LodSource,
    },
    Live,
    /// Also drops the groups that have no live lane left.
    Discard,
    /// Leaves out the groups with no lane in the mask, and jumps if that is all of them.
    Guard,
    EndGuard,
    Loop,
    /// Like `Guard`, for the next iteration. The jump leaves the loop.
    Repeat,
    /// A copy into a carried value, for the next iteration.
    Carry,
    JumpBack,
}

#[derive(Clone, Debug)]
pub struct Instruction {
    pub kernel: Kernel,
    /// For each group in turn, where its results go and where its arguments are, in groups from the first
    /// register. A uniform value has one place, which all groups read.
    pub places: Box<[u32]>,
    /// The instruction to jump to; or, for `Table`, its words in the stage.
    pub span: (u32, u32),
}

impl Instruction {
    #[inline(always)]
    pub fn operand_count(&self) -> usize {
        self.places.len() / GROUPS
    }
}

#[derive(Debug)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    /// The uniform operands are stored after this many registers.
    pub registers: usize,
    pub broadcasts: usize,
}

impl Code {
    /// Also gives the uniform values that a stage must hold as its words.
    pub fn new(schedule: &Schedule, registers: &Registers) -> (Self, Vec<Value>) {
        let (mut words, mut broadcast) = (Vec::new(), FxHashMap::default());
        let mut place = |value: Value, group: usize| {
            if !schedule.uniform[value.index()] {
                return usize::from(registers.of(value)) * GROUPS + group;
            }
            let position = *broadcast.entry(value).or_insert_with(|| {
                words.push(value);
                words.len() - 1
            });
            registers.count * GROUPS + position
        };
        let is_idle = |kernel, places: &[u32]| {
            matches!(kernel, Kernel::Carry | Kernel::Unary(Unary::Copy)) && places[0] == places[1]
        };
        let (mut instructions, mut table_users) = (Vec::new(), Vec::new());
        for step in &schedule.steps {
            let mut args = &step.args[..];
            if step.kernel == Kernel::Table {
                table_users.push((instructions.len(), &args[1..]));
                args = &args[..1];
            }
            let operands = (0..GROUPS)
                .flat_map(|group| step.results.iter().chain(args).map(move |&value| (value, group)));
            let places: Box<[u32]> = operands.map(|(value, group)| place(value, group) as u32).collect();
            if !is_idle(step.kernel, &places) {
                instructions.push(Instruction { kernel: step.kernel, places, span: (0, 0) });
            }
        }
        let (broadcasts, mut tables) = (words.len(), FxHashMap::default());
        for (user, items) in table_users {
            instructions[user].span = *tables.entry(items).or_insert_with(|| {
                words.extend(items);
                ((words.len() - items.len()) as u32, words.len() as u32)
            });
        }
        link_jumps(&mut instructions);
        (Self { instructions, registers: registers.count, broadcasts }, words)
    }
}

fn link_jumps(instructions: &mut [Instruction]) {
    let mut open = Vec::new();
    for position in 0..instructions.len() {
        let kernel = instructions[position].kernel;
        if matches!(kernel, Kernel::Guard | Kernel::Loop | Kernel::Repeat) {
            open.push(position);
        }
        if matches!(kernel, Kernel::EndGuard | Kernel::JumpBack) {
            instructions[open.pop().expect("opened before")].span.0 = position as u32 + 1;
        }
        if kernel == Kernel::JumpBack {
            instructions[position].span.0 = open.pop().expect("opened before") as u32 + 1;
        }
    }
}
