//! The instructions that the machine runs.

use rustc_hash::FxHashMap;

use super::allocate::Registers;
use super::schedule::Schedule;
use crate::shader::BATCH;
use crate::shader::ir::{Binary, LodSource, Unary, Value};
use crate::texture::Target;

/// Kernels take vectors four at a time, and guards and loops skip whole groups.
pub const GROUP: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

/// Where a result goes or an argument comes from, in vectors from the first register.
#[derive(Clone, Copy, Debug)]
pub struct Operand {
    pub start: u32,
    /// Masks the index of a group's first vector. A uniform value has one group, and so zero.
    pub groups: u32,
}

#[derive(Clone, Debug)]
pub struct Instruction {
    pub kernel: Kernel,
    /// The results, then the arguments.
    pub operands: Box<[Operand]>,
    /// The instruction to jump to; or, for `Table`, its words in the stage.
    pub span: (u32, u32),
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
        let mut operand = |&value: &Value| {
            if !schedule.uniform[value.index()] {
                return Operand { start: u32::from(registers.of(value)) * BATCH as u32, groups: u32::MAX };
            }
            let position = *broadcast.entry(value).or_insert_with(|| {
                words.push(value);
                words.len() - 1
            });
            Operand { start: (registers.count * BATCH + position * GROUP) as u32, groups: 0 }
        };
        let is_idle = |kernel, operands: &[Operand]| {
            matches!(kernel, Kernel::Carry | Kernel::Unary(Unary::Copy))
                && operands[0].start == operands[1].start
        };
        let (mut instructions, mut table_users) = (Vec::new(), Vec::new());
        for step in &schedule.steps {
            let mut args = &step.args[..];
            if step.kernel == Kernel::Table {
                table_users.push((instructions.len(), &args[1..]));
                args = &args[..1];
            }
            let operands: Box<[Operand]> = step.results.iter().chain(args).map(&mut operand).collect();
            if !is_idle(step.kernel, &operands) {
                instructions.push(Instruction { kernel: step.kernel, operands, span: (0, 0) });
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
