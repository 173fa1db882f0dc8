//! Lays out a routine: its frame, its control flow, and a virtual register for each part of each value.

use std::mem::offset_of;

use rustc_hash::FxHashMap;

use super::Isa;
use super::encode::{Address, Condition, General, Operand, RAX, RCX, Scalar};
use super::instruction::{Home, Instruction, Listing, Virtual, VirtualOperand};
use super::memory::Frame;
use super::opcode::Opcode;
use crate::exec::allocate::Slots;
use crate::exec::schedule::{Action, MOST_IN_GROUP, Schedule, Step};
use crate::exec::{Extent, HURRIED_ITERATIONS};
use crate::ir::{Bank, Op, Value};
use crate::simd::{BATCH, LANES, Lanes, Register};

/// The running group's part of the first register.
const PORTS: General = General(2);
const CONSTANTS: General = General(3);
pub const IMAGES: General = General(5);
const SLOTS: General = General(6);
pub const FRAME: General = General(7);
pub const SHADER_WORDS: General = General(8);
const STATE_WORDS: General = General(9);
const RECORDS: [General; MOST_IN_GROUP] = [General(10), General(11), General(13), General(15)];
/// Twice the number of the group's first vector, which scales to the steps of all the lists by vector.
const VECTOR: General = General(12);
/// The image that is being fetched from.
pub const BASE: General = General(14);
/// Those that a caller expects back.
const SAVED: [General; 6] = [CONSTANTS, IMAGES, VECTOR, BASE, RECORDS[2], RECORDS[3]];

/// Which parts of a group have the same virtual register for a value. A part is a register's worth of lanes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sharing {
    None,
    Vector,
    Group,
}

pub struct Selector<'a> {
    pub isa: Isa,
    pub extent: Extent,
    schedule: &'a Schedule,
    slots: &'a Slots,
    listing: Listing,
    /// For each value, its first virtual register.
    values: Vec<Option<(u32, Sharing)>>,
    /// The values that a loop carries, or carries on. Each part has its own.
    is_carried: Vec<bool>,
    /// The values that are read from their slots, lane by lane.
    is_offset: Vec<bool>,
    constants: FxHashMap<[u32; LANES], Virtual>,
    pub parts: usize,
    open_labels: Vec<u32>,
    next_group: u32,
}

pub fn select(isa: Isa, schedule: &Schedule, slots: &Slots, extent: Extent) -> Listing {
    let [mut is_carried, mut is_offset] = [(); 2].map(|()| vec![false; schedule.leaves.len()]);
    for Step { action, results, args } in &schedule.steps {
        match action {
            Action::Carry => results.iter().chain(args).for_each(|value| is_carried[value.index()] = true),
            Action::Store => args
                .iter()
                .take(if args.len() == 2 { 2 } else { 1 })
                .for_each(|value| is_offset[value.index()] = true),
            Action::Compute(op) if op.result_count() > 0 => {
                args.iter().for_each(|value| is_offset[value.index()] = true)
            }
            _ => {}
        }
    }
    let mut selector = Selector {
        isa,
        extent,
        schedule,
        slots,
        listing: Listing { instructions: Vec::with_capacity(8 * schedule.steps.len()), ..Listing::default() },
        values: vec![None; schedule.leaves.len()],
        is_carried,
        is_offset,
        constants: FxHashMap::default(),
        parts: schedule.group * LANES / isa.lanes(),
        open_labels: Vec::new(),
        next_group: 0,
    };
    selector.routine(extent.ports);
    selector.listing
}

impl Selector<'_> {
    /// In a part.
    pub fn quads(&self) -> usize {
        self.isa.lanes() / 4
    }

    fn part_bytes(&self) -> usize {
        4 * self.isa.lanes()
    }

    /// How many parts in a row share a register.
    fn span(&self, sharing: Sharing) -> usize {
        [1, LANES / self.isa.lanes(), self.parts][sharing as usize]
    }

    pub fn live_address(&self, part: usize) -> Address {
        FRAME.indexed(VECTOR, 0, offset_of!(Frame, live) + part * self.isa.lanes() / 8)
    }

    /// Good until `rax` changes.
    pub fn corners_address(&mut self, axis: usize, vector: usize) -> Address {
        self.scalar(Scalar::Load(8, RAX, FRAME.at(offset_of!(Frame, corners))));
        RAX.indexed(VECTOR, 3, (axis * BATCH + vector) * size_of::<[u32; 4]>())
    }

    pub fn push(&mut self, instruction: Instruction) {
        self.listing.instructions.push(instruction);
    }

    pub fn scalar(&mut self, scalar: Scalar) {
        self.push(Instruction::Scalar(scalar));
    }

    pub fn new_label(&mut self) -> u32 {
        self.listing.labels += 1;
        self.listing.labels - 1
    }

    pub fn new_virtual(&mut self, home: Home) -> Virtual {
        self.listing.homes.push(home);
        Virtual(self.listing.homes.len() as u32 - 1)
    }

    /// One that may wait in memory, where its part of the group's spare slot is.
    pub fn spare_virtual(&mut self, part: usize) -> Virtual {
        self.new_virtual(Home::Lanes(SLOTS.at((self.slots.count * self.parts + part) * self.part_bytes())))
    }

    pub fn emit(
        &mut self,
        result: Virtual,
        opcode: Opcode,
        first: Option<Virtual>,
        last: impl Into<VirtualOperand>,
    ) {
        self.push(Instruction::Vector { opcode, result, first, last: last.into() });
    }

    pub fn temporary(
        &mut self,
        opcode: Opcode,
        first: Option<Virtual>,
        last: impl Into<VirtualOperand>,
    ) -> Virtual {
        let result = self.new_virtual(Home::None);
        self.emit(result, opcode, first, last);
        result
    }

    /// `word` gives each lane's.
    pub fn constant(&mut self, word: impl Fn(usize) -> u32) -> Virtual {
        let lanes = self.isa.lanes();
        let words = std::array::from_fn(|lane| word(lane % lanes));
        if let Some(known) = self.constants.get(&words) {
            return *known;
        }
        // AVX-512 spreads a word as it reads it.
        let len = if self.isa == Isa::Avx512 && words == [words[0]; _] { 1 } else { lanes };
        let start = self.listing.constants.len().next_multiple_of(len);
        self.listing.constants.resize(start, 0);
        self.listing.constants.extend(&words[..len]);
        let home = if len == 1 { Home::Word } else { Home::Lanes };
        let constant = self.new_virtual(home(CONSTANTS.at(4 * start)));
        *self.constants.entry(words).or_insert(constant)
    }

    pub fn splat(&mut self, word: u32) -> Virtual {
        self.constant(|_| word)
    }

    fn declare(&mut self, value: Value, sharing: Sharing, home: impl Fn(usize) -> Home) -> (u32, Sharing) {
        let first = self.listing.homes.len() as u32;
        self.listing.homes.extend((0..self.parts / self.span(sharing)).map(home));
        *self.values[value.index()].insert((first, sharing))
    }

    fn find(&mut self, value: Value) -> (u32, Sharing) {
        self.values[value.index()].unwrap_or_else(|| match self.schedule.leaves[value.index()] {
            Some(Op::Constant(bits)) => (self.splat(bits).0, Sharing::Group),
            Some(Op::Word(bank, word)) => {
                let base = match bank {
                    Bank::Shader => SHADER_WORDS,
                    Bank::State => STATE_WORDS,
                    Bank::Images => IMAGES,
                };
                self.declare(value, Sharing::Group, |_| Home::Word(base.at(4 * word as usize)))
            }
            Some(Op::Record(word)) => self.declare(value, Sharing::Vector, |vector| {
                Home::Word(RECORDS[vector].at(4 * usize::from(word)))
            }),
            Some(Op::Input(port)) => {
                let bytes = self.part_bytes();
                self.declare(value, Sharing::None, |part| Home::Lanes(port_address(port, part * bytes)))
            }
            leaf => unreachable!("{leaf:?} is not for a routine"),
        })
    }

    pub fn part(&mut self, value: Value, part: usize) -> Virtual {
        let (first, sharing) = self.find(value);
        Virtual(first + (part / self.span(sharing)) as u32)
    }

    /// The parts in which `value` differs.
    pub fn distinct_parts(&mut self, value: Value) -> impl Iterator<Item = usize> + use<> {
        let sharing = self.find(value).1;
        (0..self.parts).step_by(self.span(sharing))
    }

    pub fn home(&self, value: Virtual) -> Address {
        let Home::Lanes(address) = self.listing.homes[value.0 as usize] else {
            unreachable!("it has a slot")
        };
        address
    }

    fn routine(&mut self, ports: usize) {
        let (group, start) = (self.schedule.group, self.new_label());
        self.next_group = self.new_label();
        self.scalar(Scalar::Entry);
        SAVED.into_iter().for_each(|register| self.scalar(Scalar::Push(register)));
        self.scalar(Scalar::OwnAddress(CONSTANTS));
        for (register, field) in [
            (PORTS, offset_of!(Frame, registers)),
            (SLOTS, offset_of!(Frame, registers)),
            (SHADER_WORDS, offset_of!(Frame, shader_words)),
            (STATE_WORDS, offset_of!(Frame, state_words)),
            (IMAGES, offset_of!(Frame, images)),
        ] {
            self.scalar(Scalar::Load(8, register, FRAME.at(field)));
        }
        self.scalar(Scalar::Add(Operand::Register(SLOTS.0), (ports * size_of::<Register>()) as i32));
        self.scalar(Scalar::Set(Operand::Register(VECTOR.0), 0));

        self.push(Instruction::Label(start));
        for (vector, register) in RECORDS.into_iter().enumerate().take(group) {
            self.scalar(Scalar::Load(
                8,
                register,
                FRAME.indexed(VECTOR, 2, offset_of!(Frame, records) + 8 * vector),
            ));
        }
        self.scalar(Scalar::Set(Operand::Register(RCX.0), -1));
        self.keep_live_lanes();
        self.schedule.steps.iter().for_each(|step| self.step(step));
        self.push(Instruction::Label(self.next_group));
        for (register, step) in [(PORTS, size_of::<Lanes>()), (VECTOR, 2)] {
            self.scalar(Scalar::Add(Operand::Register(register.0), (group * step) as i32));
        }
        if self.extent.memory.outlives_run {
            let bytes = group * LANES * self.extent.memory.lane_bytes();
            self.scalar(Scalar::Add(in_frame(offset_of!(Frame, private)), bytes as i32));
        }
        self.scalar(Scalar::Compare(VECTOR, FRAME.at(offset_of!(Frame, end))));
        self.scalar(Scalar::Jump(Some(Condition::Below), start));
        SAVED.into_iter().rev().for_each(|register| self.scalar(Scalar::Pop(register)));
        self.scalar(Scalar::Return);
    }

    /// Opens a label, and jumps to it if no lane of the group is in `mask`.
    fn jump_unless_any(&mut self, mask: Value) -> u32 {
        let mut any = self.part(mask, 0);
        for part in self.distinct_parts(mask).skip(1) {
            let more = self.part(mask, part);
            any = self.temporary(Opcode::OR, Some(any), more);
        }
        self.push(Instruction::Signs(any));
        self.push(Instruction::WriteBackAll);
        let label = self.new_label();
        self.open_labels.push(label);
        self.scalar(Scalar::Test(RAX));
        self.scalar(Scalar::Jump(Some(Condition::Zero), label));
        label
    }

    fn close_label(&mut self) -> u32 {
        self.open_labels.pop().expect("opened before")
    }

    fn step(&mut self, step @ Step { action, results, args }: &Step) {
        match *action {
            Action::Compute(op) => self.compute(op, step),
            Action::Output(port) => {
                for part in 0..self.parts {
                    let value = self.part(args[0], part);
                    self.push(Instruction::Store(
                        Opcode::STORE,
                        value,
                        port_address(port, part * self.part_bytes()),
                    ));
                }
            }
            Action::Store => self.store_private(args[0], &args[1..]),
            Action::Clear { first, rows } => self.clear_private(first as usize, rows as usize),
            Action::Discard => self.discard(args[0]),
            Action::Guard => drop(self.jump_unless_any(args[0])),
            Action::EndGuard => {
                let end = self.close_label();
                self.push(Instruction::WriteBackAll);
                self.push(Instruction::Label(end));
            }
            Action::Loop { is_outermost } => {
                if is_outermost {
                    self.scalar(Scalar::Load(8, RAX, FRAME.at(offset_of!(Frame, iterations_allowed))));
                    self.scalar(Scalar::Store(8, FRAME.at(offset_of!(Frame, iterations)), RAX));
                }
                let start = self.new_label();
                self.open_labels.push(start);
                self.push(Instruction::WriteBackAll);
                self.push(Instruction::Label(start));
            }
            Action::Repeat => {
                self.jump_unless_any(args[0]);
                self.scalar(Scalar::Add(in_frame(offset_of!(Frame, iterations)), -1));
                let endless = self.new_label();
                self.open_labels.push(endless);
                self.scalar(Scalar::Jump(Some(Condition::LessEqual), endless));
            }
            Action::Carry => {
                for part in 0..self.parts {
                    let [carried, next] = [results[0], args[0]].map(|value| self.part(value, part));
                    let is_in_place =
                        self.listing.homes[carried.0 as usize] == self.listing.homes[next.0 as usize];
                    self.push(if is_in_place {
                        Instruction::WriteBack(next)
                    } else {
                        Instruction::Store(Opcode::STORE, next, self.home(carried))
                    });
                }
            }
            Action::JumpBack => {
                let [endless, end, start] = [(); 3].map(|()| self.close_label());
                self.scalar(Scalar::Jump(None, start));
                self.push(Instruction::Label(endless));
                self.scalar(Scalar::Set(in_frame(offset_of!(Frame, has_run_away)), 1));
                self.scalar(Scalar::Set(
                    in_frame(offset_of!(Frame, iterations_allowed)),
                    HURRIED_ITERATIONS as i32,
                ));
                self.push(Instruction::Label(end));
            }
        }
    }

    fn discard(&mut self, mask: Value) {
        self.scalar(Scalar::Set(Operand::Register(RCX.0), 0));
        for part in (0..self.parts).rev() {
            let mask = self.part(mask, part);
            self.push(Instruction::Signs(mask));
            self.scalar(Scalar::ShiftLeft(RCX, self.isa.lanes() as u8));
            self.scalar(Scalar::Or(RCX, RAX));
        }
        self.scalar(Scalar::Not(RCX));
        self.keep_live_lanes();
    }

    /// Those that `rcx` has. With none left, the group is done.
    fn keep_live_lanes(&mut self) {
        self.scalar(Scalar::AndInto(2 * self.schedule.group as u8, self.live_address(0), RCX));
        self.scalar(Scalar::Jump(Some(Condition::Zero), self.next_group));
    }

    fn compute(&mut self, op: Op, Step { results, args, .. }: &Step) {
        let mut sharing = args.iter().map(|arg| self.find(*arg).1).min().unwrap_or(Sharing::None);
        if matches!(op, Op::Load(_)) || results.iter().any(|result| self.is_carried[result.index()]) {
            sharing = Sharing::None;
        }
        for &result in results {
            let (first, bytes) = (self.slots.of(result) * self.parts, self.part_bytes());
            self.declare(result, sharing, |part| Home::Lanes(SLOTS.at((first + part) * bytes)));
        }
        let steps_in_rows = matches!(op, Op::FetchRows(..)).then(|| self.test_rows(args[0]));
        for (number, part) in self.distinct_parts(results[0]).enumerate() {
            let [results, args] = [results, args].map(|values| {
                std::array::from_fn(|i| values.get(i).map_or(Virtual(0), |value| self.part(*value, part)))
            });
            match op.result_count() {
                0 => self.arithmetic(op, results[0], args, part),
                count => match &steps_in_rows {
                    Some(steps) => {
                        self.read_rows(op, &results[..count], args[0], steps[number % steps.len()])
                    }
                    None => self.read_memory(op, &results[..count], [args[0], args[1]], part),
                },
            }
        }
        for &result in results {
            for part in
                self.distinct_parts(result).take(if self.is_offset[result.index()] { self.parts } else { 0 })
            {
                let offsets = self.part(result, part);
                self.push(Instruction::WriteBack(offsets));
            }
        }
    }
}

fn port_address(port: u16, offset: usize) -> Address {
    PORTS.at(usize::from(port) * size_of::<Register>() + offset)
}

fn in_frame(offset: usize) -> Operand {
    Operand::Memory(FRAME.at(offset))
}
