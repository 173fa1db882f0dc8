//! Runs each step over all the vectors of a batch, through memory.

use std::cell::Cell;

use super::allocate::Slots;
use super::schedule::{Action, Schedule};
use super::{Environment, Extent, LOOP_ITERATIONS, Machine};
use crate::ir::{Bank, Binary, ENTRY_BYTES, Fused, Op, Spread, Unary, Value, evaluate};
use crate::simd::{BATCH, F32, I32, Lanes, Level, Mask, gather_each, lanes_in};
use crate::{each, out_of_line};

/// The most arguments of a step. As many registers take those that are the same in all lanes of a vector.
const MOST_ARGS: usize = 4;

struct Instruction {
    action: Action,
    /// Registers.
    results: [u32; 4],
    args: [u32; MOST_ARGS],
    /// The leaves that go to the argument's register first.
    leaves: [Option<Op>; MOST_ARGS],
    target: u32,
}

pub struct Instructions {
    list: Vec<Instruction>,
    registers: usize,
    group: usize,
}

impl Instructions {
    pub fn new(schedule: &Schedule, slots: &Slots, extent: Extent) -> Self {
        let own = |value: Value| (extent.ports + MOST_ARGS + slots.of(value)) as u32;
        let (mut list, mut open) = (Vec::<Instruction>::new(), Vec::new());
        for step in &schedule.steps {
            let mut new = Instruction {
                action: step.action,
                results: [0; 4],
                args: [0; _],
                leaves: [None; _],
                target: 0,
            };
            new.results.iter_mut().zip(&step.results).for_each(|(register, value)| *register = own(*value));
            for (place, &arg) in step.args.iter().enumerate() {
                (new.args[place], new.leaves[place]) = match schedule.leaves[arg.index()] {
                    None => (own(arg), None),
                    Some(Op::Input(port)) => (port.into(), None),
                    leaf => ((extent.ports + place) as u32, leaf),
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
                Action::Carry if new.results[0] == new.args[0] => continue,
                _ => {}
            }
            list.push(new);
        }
        Self { list, registers: extent.ports + MOST_ARGS + slots.count, group: schedule.group }
    }

    /// All the vectors of the groups that have one of `vectors`.
    fn whole_groups(&self, vectors: u16) -> u16 {
        let one = (1 << self.group) - 1;
        ((0..self.group).fold(0, |any, vector| any | vectors >> vector) & (u16::MAX / one)) * one
    }

    #[inline(never)]
    pub fn run<S: Level>(&self, machine: &mut Machine, environment: &Environment, live: &mut [u16]) {
        machine.reserve(self.registers);
        let registers =
            Cell::from_mut(machine.registers.as_flattened_mut()).as_slice_of_cells().as_chunks().0;
        let alive = live.iter().rev().fold(0, |bits, lanes| bits << 1 | u16::from(*lanes != 0));
        let (mut next, mut vectors) = (0, self.whole_groups(alive) & ((1u32 << live.len()) - 1) as u16);
        // The vectors that ran outside each open guard and loop.
        let (mut outer, mut iterations) = (Vec::new(), [0; BATCH]);
        out_of_line!(S, {
            while let Some(instruction) = self.list.get(next) {
                let step = Operands { registers, instruction, vectors, environment };
                step.spread_leaves::<S>();
                next += 1;
                match instruction.action {
                    Action::Compute(op) => step.compute::<S>(op, live),
                    Action::Output(_) | Action::Carry => step.unary::<S>(Unary::Copy),
                    Action::Discard => vectors &= self.whole_groups(step.discard::<S>(live)),
                    Action::Guard => match vectors & self.whole_groups(step.with_lanes::<S>()) {
                        0 => next = instruction.target as usize,
                        wanted => outer.push(std::mem::replace(&mut vectors, wanted)),
                    },
                    Action::EndGuard => vectors = outer.pop().unwrap_or(0),
                    Action::Loop { is_outermost } => {
                        if is_outermost {
                            iterations = [0; _];
                        }
                        outer.push(vectors)
                    }
                    Action::Repeat => {
                        vectors &= self.whole_groups(step.with_lanes::<S>());
                        for vector in lanes_in(vectors) {
                            iterations[vector] += 1;
                            vectors &= !(u16::from(iterations[vector] >= LOOP_ITERATIONS) << vector);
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

/// An instruction's view of the machine.
#[derive(Clone, Copy)]
struct Operands<'a> {
    registers: &'a [[Cell<Lanes>; BATCH]],
    instruction: &'a Instruction,
    /// A bit for each that is running.
    vectors: u16,
    environment: &'a Environment<'a>,
}

/// Computes the one result of each running vector from the arguments, as floats.
macro_rules! map {
    ($step:ident, $($vector:ident)? |$($name:ident),*| $body:expr) => {{
        let ([$($name,)* ..], result) = ($step.instruction.args, $step.register($step.instruction.results[0]));
        $(let $name = $step.register($name);)*
        for vector in lanes_in($step.vectors) {
            $(let $vector = vector;)?
            $(let $name = F32::<S>::load(&$name[vector].get());)*
            result[vector].set($body.lanes());
        }
    }};
}

#[inline(always)]
fn truth<S: Level>(mask: Mask<S>) -> I32<S> {
    I32::splat(-1).when(mask, 0)
}

#[inline(always)]
fn pick_bytes<S: Level>(word: I32<S>, picks: [u8; 4]) -> I32<S> {
    let mut picked = I32::splat(0);
    for (place, pick) in (0..).zip(picks).filter(|(_, pick)| *pick < 4) {
        picked = picked | ((word.shr_unsigned(8 * u32::from(pick)) & 255) << (8 * place));
    }
    picked
}

#[inline(always)]
fn shuffle<S: Level>(a: F32<S>, b: F32<S>, picks: u8) -> I32<S> {
    let sources = [a.bits().to_quads(), b.bits().to_quads()];
    I32::from_quads(
        each!(quad in 4 => each!(i in 4 => sources[i / 2][quad][usize::from(picks >> (2 * i) & 3)])),
    )
}

/// For the operations that most levels have no instruction for.
#[inline(always)]
fn lane_by_lane<S: Level>(op: Binary, a: F32<S>, b: F32<S>) -> I32<S> {
    let args = [a.lanes().0, b.lanes().0];
    I32::from_words(&std::array::from_fn(|lane| evaluate(Op::Binary(op), 2, |arg| args[arg][lane])))
}

impl<'a> Operands<'a> {
    #[inline(always)]
    fn register(self, index: u32) -> &'a [Cell<Lanes>; BATCH] {
        &self.registers[index as usize]
    }

    #[inline(always)]
    fn arg(self, place: usize, vector: usize) -> Lanes {
        self.register(self.instruction.args[place])[vector].get()
    }

    #[inline(always)]
    fn spread_leaves<S: Level>(self) {
        let Environment { shader_words, state_words, images, records, .. } = self.environment;
        for (leaf, register) in self.instruction.leaves.iter().zip(self.instruction.args) {
            let word = match *leaf {
                Some(Op::Constant(bits)) => bits,
                Some(Op::Word(Bank::Shader, word)) => shader_words[word as usize],
                Some(Op::Word(Bank::State, word)) => state_words[word as usize],
                Some(Op::Word(Bank::Images, word)) => images.words()[word as usize],
                Some(Op::Record(word)) => {
                    for vector in lanes_in(self.vectors) {
                        let value = records[vector].as_flattened()[usize::from(word)];
                        self.register(register)[vector].set(F32::<S>::splat(value).lanes());
                    }
                    continue;
                }
                _ => continue,
            };
            for vector in lanes_in(self.vectors) {
                self.register(register)[vector].set(I32::<S>::splat(word as i32).lanes());
            }
        }
    }

    /// The running vectors in which the argument has a lane set.
    #[inline(always)]
    fn with_lanes<S: Level>(self) -> u16 {
        let mut found = 0;
        for vector in lanes_in(self.vectors) {
            found |= u16::from(I32::<S>::load(&self.arg(0, vector)).lt(0).any()) << vector;
        }
        found
    }

    /// Gives the vectors that still have a live lane.
    #[inline(always)]
    fn discard<S: Level>(self, live: &mut [u16]) -> u16 {
        let mut left = 0;
        for vector in lanes_in(self.vectors) {
            live[vector] &= !I32::<S>::load(&self.arg(0, vector)).lt(0).bits();
            left |= u16::from(live[vector] != 0) << vector;
        }
        left
    }

    #[inline(always)]
    fn compute<S: Level>(self, op: Op, live: &[u16]) {
        match op {
            Op::Unary(op) => self.unary::<S>(op),
            Op::Binary(op) => self.binary::<S>(op),
            Op::Fused(Fused::Add) => map!(self, |a, b, c| a.mul_add(b, c)),
            Op::Fused(Fused::Sub) => map!(self, |a, b, c| a.mul_add(b, -c)),
            Op::Fused(Fused::SubFrom) => map!(self, |a, b, c| (-a).mul_add(b, c)),
            Op::Select => map!(self, |condition, yes, no| yes.when(condition.bits().lt(0), no)),
            Op::Shuffle(picks) => map!(self, |a, b| shuffle(a, b, picks)),
            Op::PackBytes => {
                map!(self, |a, b, c, d| I32::pack_bytes([a.bits(), b.bits(), c.bits(), d.bits()]))
            }
            Op::Live => map!(self, vector | | truth(Mask::<S>::from_bits(live[vector]))),
            Op::Pixel(axis) => map!(self, vector | | {
                let corners = I32::<S>::spread(&self.environment.corners[usize::from(axis)][vector]);
                corners.as_float() + ((I32::lane_index() >> axis.into()) & 1).to_float()
            }),
            _ => out_of_line!(S, self.read_memory::<S>(op)),
        }
    }

    #[inline(always)]
    fn read_memory<S: Level>(self, op: Op) {
        let Environment { shader_words, images, .. } = self.environment;
        for vector in lanes_in(self.vectors) {
            let [offsets, places] = each!(i in 2 => self.arg(i, vector).0);
            let mut read = [[0.0; 4]; 16];
            for (lane, words) in read.iter_mut().enumerate() {
                let (bytes, offset): (&[u8], _) = match op {
                    Op::Table(_) => (bytemuck::cast_slice(shader_words), offsets[lane]),
                    Op::Describe(Spread::Quad, _) => {
                        (bytemuck::cast_slice(images.words()), offsets[lane & !3])
                    }
                    Op::Describe(..) => (bytemuck::cast_slice(images.words()), offsets[lane]),
                    Op::Fetch(Spread::Draw(entry), _) | Op::FetchRows(entry, _) => {
                        (images.image(u32::from(entry) * ENTRY_BYTES as u32), offsets[lane])
                    }
                    Op::Fetch(Spread::Quad, _) => (images.image(places[lane & !3]), offsets[lane]),
                    Op::Fetch(Spread::Lane, _) => (images.image(places[lane]), offsets[lane]),
                    _ => unreachable!("{op:?} is not for a routine"),
                };
                *words = bytemuck::pod_read_unaligned(&bytes[offset as usize..][..16]);
            }
            let words = gather_each::<S>(
                #[inline(always)]
                |lane| read[lane],
            );
            for (result, word) in self.instruction.results.iter().zip(words).take(op.result_count()) {
                self.register(*result)[vector].set(word.lanes());
            }
        }
    }

    #[inline(always)]
    fn unary<S: Level>(self, op: Unary) {
        match op {
            Unary::Copy => map!(self, |a| a),
            Unary::Negate => map!(self, |a| a.bits() ^ i32::MIN),
            Unary::Floor => map!(self, |a| a.floor()),
            Unary::Sqrt => map!(self, |a| a.sqrt()),
            Unary::IntToFloat => map!(self, |a| a.bits().to_float()),
            Unary::FloatToInt => map!(self, |a| a.truncate_to_int()),
            Unary::RoundToInt => map!(self, |a| a.round_to_int()),
            Unary::HalfToFloat(part) => {
                map!(self, |a| a.bits().shr_unsigned(16 * u32::from(part)).half_to_float())
            }
            Unary::FloatToHalf => map!(self, |a| a.to_half()),
            Unary::ShiftLeft(count) => map!(self, |a| a.bits() << count.into()),
            Unary::ShiftRight(count) => map!(self, |a| a.bits().shr_unsigned(count.into())),
            Unary::ShiftRightSigned(count) => map!(self, |a| a.bits() >> count.into()),
            Unary::Bytes(picks) => map!(self, |a| pick_bytes(a.bits(), picks)),
            _ => unreachable!("{op:?} is not for a routine"),
        }
    }

    #[inline(always)]
    fn binary<S: Level>(self, op: Binary) {
        match op {
            Binary::Add => map!(self, |a, b| a + b),
            Binary::Sub => map!(self, |a, b| a - b),
            Binary::Mul => map!(self, |a, b| a * b),
            Binary::Div => map!(self, |a, b| a / b),
            Binary::Min => map!(self, |a, b| a.min(b)),
            Binary::Max => map!(self, |a, b| a.max(b)),
            Binary::Less => map!(self, |a, b| truth(a.lt(b))),
            Binary::LessEqual => map!(self, |a, b| truth(a.le(b))),
            Binary::Equal => map!(self, |a, b| truth(a.eq(b))),
            Binary::NotEqual => map!(self, |a, b| truth(a.ne(b))),
            Binary::IntAdd => map!(self, |a, b| a.bits() + b.bits()),
            Binary::IntSub => map!(self, |a, b| a.bits() - b.bits()),
            Binary::IntMul => map!(self, |a, b| a.bits() * b.bits()),
            Binary::IntMin => map!(self, |a, b| a.bits().min(b.bits())),
            Binary::IntMax => map!(self, |a, b| a.bits().max(b.bits())),
            Binary::UnsignedMin => map!(self, |a, b| a.bits().min_unsigned(b.bits())),
            Binary::IntLess => map!(self, |a, b| truth(a.bits().lt(b.bits()))),
            Binary::IntEqual => map!(self, |a, b| truth(a.bits().eq(b.bits()))),
            Binary::And => map!(self, |a, b| a.bits() & b.bits()),
            Binary::Or => map!(self, |a, b| a.bits() | b.bits()),
            Binary::Xor => map!(self, |a, b| a.bits() ^ b.bits()),
            Binary::Dot16 => map!(self, |a, b| a.bits().dot16(b.bits())),
            Binary::Scale16 => map!(self, |a, b| a.bits().scale16(b.bits())),
            Binary::JoinHalves => map!(self, |a, b| (a.bits() & 0xffff) | (b.bits() & !0xffff)),
            _ => map!(self, |a, b| lane_by_lane(op, a, b)),
        }
    }
}
