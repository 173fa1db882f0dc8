//! Runs each step over all the vectors of a batch, through memory.

mod operations;

use std::cell::Cell;

use super::allocate::Slots;
use super::schedule::{Action, Schedule};
use super::{Environment, Extent, HURRIED_ITERATIONS, Machine};
use crate::ir::{Bank, Op, Unary, Value};
use crate::out_of_line;
use crate::simd::{BATCH, I32, Lanes, Level};
use operations::Operands;

/// The most arguments of a step. As many registers take those that come from records.
const MOST_ARGS: usize = 5;

/// Where an argument lies, among the vectors of all registers.
#[derive(Clone, Copy, Default, PartialEq)]
struct ArgumentPlace {
    first: u32,
    /// Zero if one vector serves the whole batch, else all ones.
    vector_mask: u8,
}

impl ArgumentPlace {
    fn register(index: usize) -> Self {
        Self { first: (index * BATCH) as u32, vector_mask: u8::MAX }
    }
}

struct Instruction {
    action: Action,
    /// Registers.
    results: [u32; 4],
    args: [ArgumentPlace; MOST_ARGS],
    arg_count: u8,
    target: u32,
}

impl Instruction {
    fn new(action: Action) -> Self {
        Self { action, results: [0; _], args: Default::default(), arg_count: 0, target: 0 }
    }
}

pub struct Instructions {
    list: Vec<Instruction>,
    /// The leaves that are the same in all lanes. Each takes one vector, after the `registers`.
    uniforms: Vec<Op>,
    registers: usize,
    extent: Extent,
}

impl Instructions {
    pub fn new(schedule: &Schedule, slots: &Slots, extent: Extent) -> Self {
        let own = |value: Value| extent.ports + MOST_ARGS + slots.of(value);
        let registers = extent.ports + MOST_ARGS + slots.count;
        let (mut list, mut open) = (Vec::new(), Vec::new());
        let (mut uniforms, mut uniform_sources) = (Vec::new(), vec![None; schedule.leaves.len()]);
        for step in &schedule.steps {
            let mut new = Instruction { arg_count: step.args.len() as u8, ..Instruction::new(step.action) };
            new.results.iter_mut().zip(&step.results).for_each(|(register, it)| *register = own(*it) as u32);
            for (place, &arg) in step.args.iter().enumerate() {
                new.args[place] = match schedule.leaves[arg.index()] {
                    None => ArgumentPlace::register(own(arg)),
                    Some(Op::Input(port)) => ArgumentPlace::register(port.into()),
                    Some(leaf @ Op::Record(_)) => {
                        let results = [(extent.ports + place) as u32; _];
                        list.push(Instruction { results, ..Instruction::new(Action::Compute(leaf)) });
                        ArgumentPlace::register(extent.ports + place)
                    }
                    Some(leaf) => *uniform_sources[arg.index()].get_or_insert_with(|| {
                        uniforms.push(leaf);
                        ArgumentPlace {
                            first: (registers * BATCH + uniforms.len() - 1) as u32,
                            vector_mask: 0,
                        }
                    }),
                };
            }
            if matches!(step.action, Action::EndGuard | Action::JumpBack) {
                let opener: usize = open.pop().expect("opened before");
                list[opener].target = list.len() as u32 + 1;
            }
            match step.action {
                Action::Guard | Action::Loop { .. } | Action::Repeat => open.push(list.len()),
                Action::JumpBack => new.target = open.pop().expect("opened before") as u32 + 1,
                Action::Output(port) => new.results[0] = port.into(),
                Action::Carry if ArgumentPlace::register(new.results[0] as usize) == new.args[0] => continue,
                _ => {}
            }
            list.push(new);
        }
        Self { list, uniforms, registers, extent }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.list[..])
    }

    #[inline(always)]
    fn load_uniforms<S: Level>(&self, memory: &[Cell<Lanes>], environment: &Environment) {
        for (leaf, vector) in self.uniforms.iter().zip(&memory[self.registers * BATCH..]) {
            let word = match *leaf {
                Op::Constant(bits) => bits,
                Op::Word(Bank::Shader, word) => environment.shader_words[word as usize],
                Op::Word(Bank::State, word) => environment.state_words[word as usize],
                Op::Word(Bank::Images, word) => environment.images.words()[word as usize],
                _ => unreachable!("{leaf:?} is not for a routine"),
            };
            vector.set(I32::<S>::splat(word as i32).lanes());
        }
    }

    #[inline(never)]
    pub fn run<S: Level>(&self, machine: &mut Machine, environment: &Environment, live: &mut [u16]) {
        // The last uniform is read as the first vector of a whole register.
        machine.reserve(self.registers + self.uniforms.len().div_ceil(BATCH) + 1);
        machine.reserve_private(self.extent.memory, live.len());
        let private = Cell::from_mut(machine.private.as_flattened_mut()).as_slice_of_cells();
        let lane_words = self.extent.memory.lane_bytes() / size_of::<u32>();
        let memory = Cell::from_mut(machine.registers.as_flattened_mut()).as_slice_of_cells();
        let alive = live.iter().rev().fold(0, |bits, lanes| bits << 1 | u16::from(*lanes != 0));
        out_of_line!(S, {
            let mut next = 0;
            let mut vectors = alive;
            let mut allowed = environment.iterations_allowed(&self.extent);
            // The vectors that ran outside each open guard and loop.
            let mut outer = Vec::new();
            let mut iterations = 0;
            self.load_uniforms::<S>(memory, environment);
            while let Some(instruction) = self.list.get(next) {
                let step = Operands { memory, private, lane_words, instruction, vectors, environment };
                next += 1;
                match instruction.action {
                    Action::Compute(ref op) => step.compute::<S>(op, live),
                    Action::Output(_) | Action::Carry => step.unary::<S>(Unary::Copy),
                    Action::Discard => vectors &= step.discard::<S>(live),
                    Action::Store => step.store::<S>(),
                    Action::Clear { first, rows } => step.clear(first as usize, rows as usize),
                    Action::Guard => match step.with_lanes::<S>() {
                        0 => next = instruction.target as usize,
                        wanted => outer.push(std::mem::replace(&mut vectors, wanted)),
                    },
                    Action::EndGuard => vectors = outer.pop().unwrap_or(0),
                    Action::Loop { is_outermost } => {
                        if is_outermost {
                            iterations = 0;
                        }
                        outer.push(vectors)
                    }
                    Action::Repeat => {
                        vectors = step.with_lanes::<S>();
                        iterations += u32::from(vectors != 0);
                        if vectors != 0 && iterations >= allowed {
                            vectors = 0;
                            allowed = HURRIED_ITERATIONS;
                            environment.note_runaway();
                        }
                        if vectors == 0 {
                            (next, vectors) = (instruction.target as usize, outer.pop().unwrap_or(0));
                        }
                    }
                    Action::JumpBack => next = instruction.target as usize,
                }
            }
        })
    }
}
