//! Treats the vector registers as a cache of the values' homes, and encodes each instruction as it goes.
//! The value that is needed last makes room.

use super::Isa;
use super::encode::{Encoder, Operand};
use super::instruction::{Home, Instruction, Listing, Virtual, VirtualOperand};
use super::opcode::Opcode;

const NEVER: u32 = u32::MAX;

/// When an instruction's operands are read next, and its result first.
#[derive(Clone, Copy)]
struct Uses {
    operands: [u32; 3],
    result: u32,
}

/// `None` for an instruction whose result is unused.
fn next_uses(listing: &Listing) -> Vec<Option<Uses>> {
    let (mut next, mut uses) = (vec![NEVER; listing.homes.len()], vec![None; listing.instructions.len()]);
    for (position, instruction) in listing.instructions.iter().enumerate().rev() {
        let (result, reads) =
            (instruction.result().map(|result| next[result.0 as usize]), instruction.reads());
        if result != Some(NEVER) {
            let operands = reads.map(|read| read.map_or(NEVER, |read| next[read.0 as usize]));
            uses[position] = Some(Uses { operands, result: result.unwrap_or(NEVER) });
            reads.into_iter().flatten().for_each(|read| next[read.0 as usize] = position as u32);
        }
    }
    uses
}

#[derive(Clone, Copy)]
struct Held {
    value: Virtual,
    /// Its home does not have it.
    is_dirty: bool,
}

struct Cache<'a> {
    isa: Isa,
    homes: &'a [Home],
    encoder: Encoder,
    registers: [Option<Held>; 32],
    /// A bit for each register that holds nothing.
    free: u32,
    /// By virtual register.
    places: Vec<Option<u8>>,
    next_use: Vec<u32>,
    position: u32,
    /// A bit for each register that the current instruction reads.
    pinned: u32,
}

/// Appends the code to `bytes`.
pub fn assemble(isa: Isa, listing: &Listing, bytes: Vec<u8>) -> Vec<u8> {
    let mut cache = Cache {
        isa,
        homes: &listing.homes,
        encoder: Encoder::new(isa, bytes, listing.labels),
        registers: [None; _],
        free: u32::MAX >> (32 - isa.registers()),
        places: vec![None; listing.homes.len()],
        next_use: vec![NEVER; listing.homes.len()],
        position: 0,
        pinned: 0,
    };
    for (instruction, uses) in listing.instructions.iter().zip(next_uses(listing)) {
        cache.position += 1;
        let Some(uses) = uses else { continue };
        let reads = instruction.reads();
        cache.pinned = 0;
        for (read, next) in reads.into_iter().zip(uses.operands) {
            let Some(read) = read else { continue };
            cache.next_use[read.0 as usize] = next;
            cache.pinned |= cache.place(read).map_or(0, |register| 1 << register);
        }
        if let Some(result) = instruction.result() {
            cache.next_use[result.0 as usize] = uses.result;
        }
        cache.encode(*instruction);
        cache.release(reads);
    }
    cache.encoder.finish()
}

impl Cache<'_> {
    fn place(&self, value: Virtual) -> Option<u8> {
        self.places[value.0 as usize]
    }

    fn home(&self, value: Virtual) -> Home {
        self.homes[value.0 as usize]
    }

    fn next_use(&self, value: Virtual) -> u32 {
        self.next_use[value.0 as usize]
    }

    fn forget(&mut self, register: u8) {
        if let Some(held) = self.registers[usize::from(register)].take() {
            self.places[held.value.0 as usize] = None;
            self.free |= 1 << register;
        }
    }

    /// Frees the registers of those that are not read again.
    fn release(&mut self, values: [Option<Virtual>; 3]) {
        for value in values.into_iter().flatten() {
            if let (NEVER, Some(register)) = (self.next_use(value), self.place(value)) {
                self.forget(register);
            }
        }
    }

    fn write_back(&mut self, register: u8) {
        if let Some(held) = &mut self.registers[usize::from(register)]
            && std::mem::take(&mut held.is_dirty)
        {
            let Home::Lanes(home) = self.homes[held.value.0 as usize] else { unreachable!("it has no slot") };
            self.encoder.vector(Opcode::STORE, register, 0, Operand::Memory(home));
        }
    }

    fn hold(&mut self, register: u8, value: Virtual, is_dirty: bool) -> u8 {
        self.forget(register);
        (self.registers[usize::from(register)], self.places[value.0 as usize]) =
            (Some(Held { value, is_dirty }), Some(register));
        self.pinned |= 1 << register;
        self.free &= !(1 << register);
        register
    }

    fn make_room(&mut self) -> u8 {
        if self.free != 0 {
            return self.free.trailing_zeros() as u8;
        }
        self.evict()
    }

    fn evict(&mut self) -> u8 {
        // A value that costs no store goes before one that is needed a little later.
        let distance = |register: &u8| match self.registers[usize::from(*register)] {
            Some(Held { value, is_dirty })
                if self.home(value) != Home::None && self.pinned >> register & 1 == 0 =>
            {
                (1 + u64::from(self.next_use(value).saturating_sub(self.position))) << u8::from(!is_dirty)
            }
            _ => 0,
        };
        let register =
            (0..self.isa.registers()).max_by_key(distance).filter(|register| distance(register) > 0);
        let register = register.expect("few values are without a home");
        self.write_back(register);
        register
    }

    fn copy_to(&mut self, register: u8, value: Virtual) {
        match (self.place(value), self.home(value)) {
            (Some(own), _) => self.encoder.vector(Opcode::LOAD, register, 0, Operand::Register(own)),
            (None, Home::Lanes(home)) => {
                self.encoder.vector(Opcode::LOAD, register, 0, Operand::Memory(home))
            }
            (None, Home::Word(home)) => {
                self.encoder.vector(Opcode::BROADCAST, register, 0, Operand::Memory(home))
            }
            (None, Home::None) => unreachable!("it stays in its register"),
        }
    }

    fn in_register(&mut self, value: Virtual) -> u8 {
        self.place(value).unwrap_or_else(|| {
            let register = self.make_room();
            self.copy_to(register, value);
            self.hold(register, value, false)
        })
    }

    /// As the last operand of `opcode`, if no register has it and it need not be loaded.
    fn in_memory(&self, opcode: Opcode, value: Virtual) -> Option<Operand> {
        match (self.place(value), self.home(value)) {
            (None, Home::Lanes(home)) => Some(Operand::Memory(home)),
            (None, Home::Word(home)) if opcode.broadcasts && self.isa == Isa::Avx512 => {
                Some(Operand::Word(home))
            }
            _ => None,
        }
    }

    fn anywhere(&mut self, opcode: Opcode, value: Virtual) -> Operand {
        self.in_memory(opcode, value).unwrap_or_else(|| Operand::Register(self.in_register(value)))
    }

    /// Puts second the one that is better read from memory: of two that are there, the one that is needed later.
    fn memory_last(&self, opcode: Opcode, [a, b]: [Virtual; 2]) -> [Virtual; 2] {
        let rank = |value| (self.in_memory(opcode, value).is_some(), self.next_use(value));
        if rank(a) > rank(b) { [b, a] } else { [a, b] }
    }

    /// The register for the result of an instruction whose operands have been found.
    fn define(&mut self, instruction: Instruction, result: Virtual) -> u8 {
        self.release(instruction.reads());
        self.pinned = 0;
        let register = self.place(result).unwrap_or_else(|| self.make_room());
        self.hold(register, result, true)
    }

    fn encode(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Vector { opcode, result, mut first, mut last } => {
                if let (true, Some(a), VirtualOperand::Virtual(b)) = (opcode.commutes, first, last) {
                    let [a, b] = self.memory_last(opcode, [a, b]);
                    (first, last) = (Some(a), VirtualOperand::Virtual(b));
                }
                let first = first.map_or(0, |first| self.in_register(first));
                let last = match last {
                    VirtualOperand::Virtual(last) => self.anywhere(opcode, last),
                    VirtualOperand::Memory(address) => Operand::Memory(address),
                };
                let result = self.define(instruction, result);
                self.encoder.vector(opcode, result, first, last);
            }
            Instruction::OnRegister { opcode, result, value } => {
                let (value, result) = (self.in_register(value), self.define(instruction, result));
                match opcode.is_reversed {
                    true => self.encoder.vector(opcode, value, 0, Operand::Register(result)),
                    false => self.encoder.vector(opcode, opcode.extension, result, Operand::Register(value)),
                }
            }
            Instruction::Fused { kind, result, args } => self.replacing_one(result, args, |places| {
                let order = if places[2] == 0 { 2 } else { u8::from(places[2] == 2) };
                Opcode::fused(order, kind as u8)
            }),
            Instruction::Select { result, mask, yes, no } if self.isa == Isa::Avx512 => {
                self.replacing_one(result, [mask, yes, no], |places| {
                    let [mask, yes, no] = places.map(|place| [0xf0, 0xcc, 0xaa][place]);
                    Opcode::LOGIC.with(mask & yes | !mask & no)
                })
            }
            Instruction::Select { result, mask, yes, no } => {
                let (mask, no, yes) =
                    (self.in_register(mask), self.in_register(no), self.anywhere(Opcode::SELECT, yes));
                let result = self.define(instruction, result);
                self.encoder.vector(Opcode::SELECT.with(mask << 4), result, no, yes);
            }
            Instruction::Store(opcode, value, address) => {
                let value = self.in_register(value);
                self.encoder.vector(opcode, value, 0, Operand::Memory(address));
            }
            Instruction::WriteBack(value) => {
                self.place(value).into_iter().for_each(|own| self.write_back(own))
            }
            Instruction::Signs(value) => {
                let value = self.in_register(value);
                self.encoder.signs(value);
            }
            Instruction::WriteBackAll => {
                (0..self.isa.registers()).for_each(|register| self.write_back(register))
            }
            Instruction::Label(label) => {
                (0..self.isa.registers()).for_each(|register| self.forget(register));
                self.encoder.label(label);
            }
            Instruction::MakeRoom(count) => {
                while self.free.count_ones() < count {
                    let register = self.evict();
                    self.forget(register);
                }
            }
            Instruction::Landing(label) => self.encoder.label(label),
            Instruction::Scalar(scalar) => self.encoder.scalar(scalar),
        }
    }

    /// The result replaces one of the arguments: best one that dies here, or else one that has to be loaded.
    /// `opcode` is told which of the three operands each argument is.
    fn replacing_one(&mut self, result: Virtual, args: [Virtual; 3], opcode: impl Fn([usize; 3]) -> Opcode) {
        let merit = |place: &usize| match (self.place(args[*place]), self.next_use(args[*place])) {
            (Some(_), NEVER) => 3,
            (None, NEVER) => 2,
            (None, _) => 1,
            (Some(_), _) => 0,
        };
        let taken = (0..3).max_by_key(merit).unwrap_or(2);
        let (others, mut places) = ([(taken + 1) % 3, (taken + 2) % 3], [0; 3]);
        let [second, last] = self.memory_last(Opcode::LOGIC, others.map(|other| args[other]));
        [places[others[0]], places[others[1]]] = if second == args[others[0]] { [1, 2] } else { [2, 1] };
        let opcode = opcode(places);
        let (second, last) = (self.in_register(second), self.anywhere(opcode, last));
        let register =
            self.place(args[taken]).filter(|_| self.next_use(args[taken]) == NEVER).unwrap_or_else(|| {
                let register = self.make_room();
                self.copy_to(register, args[taken]);
                register
            });
        self.hold(register, result, true);
        self.encoder.vector(opcode, register, second, last);
    }
}
