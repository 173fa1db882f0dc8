//! The bytes of x86-64 instructions.

use super::Isa;
use super::opcode::Opcode;

/// A general register, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct General(pub u8);

pub const RAX: General = General(0);
pub const RCX: General = General(1);
/// The one mask register in use. It holds nothing for longer than two instructions.
const MASK: u8 = 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Address {
    pub base: General,
    /// With the power of two that scales it.
    pub index: Option<(General, u8)>,
    pub offset: i32,
}

impl General {
    pub fn at(self, offset: usize) -> Address {
        Address { base: self, index: None, offset: offset as i32 }
    }

    pub fn indexed(self, index: General, shift: u8, offset: usize) -> Address {
        Address { index: Some((index, shift)), ..self.at(offset) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operand {
    Register(u8),
    Memory(Address),
    /// One word for all lanes. Only AVX-512 has it.
    Word(Address),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Condition {
    Below = 2,
    Zero = 4,
    NotZero = 5,
    LessEqual = 14,
    Greater = 15,
}

/// Those with a width take it in bytes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scalar {
    Load(u8, General, Address),
    Store(u8, Address, General),
    Set(Operand, i32),
    Add(Operand, i32),
    Compare(General, Address),
    Or(General, General),
    ShiftLeft(General, u8),
    Not(General),
    Test(General),
    AndInto(u8, Address, General),
    /// The address of the start of the memory that the code is in.
    OwnAddress(General),
    Jump(Option<Condition>, u32),
    Push(General),
    Pop(General),
    /// Marks where an indirect call may land.
    Entry,
    /// Also clears the upper halves of the vector registers.
    Return,
}

pub struct Encoder {
    isa: Isa,
    bytes: Vec<u8>,
    labels: Vec<usize>,
    /// Where each jump ends, and its label.
    jumps: Vec<(usize, u32)>,
}

impl Operand {
    /// The bits that extend the index and the base.
    fn extensions(self) -> u8 {
        match self {
            Self::Register(number) => number >> 3,
            Self::Memory(Address { base, index, .. }) | Self::Word(Address { base, index, .. }) => {
                index.map_or(0, |(index, _)| index.0 >> 3) << 1 | base.0 >> 3
            }
        }
    }
}

impl Encoder {
    pub fn new(isa: Isa, bytes: Vec<u8>, labels: u32) -> Self {
        Self { isa, bytes, labels: vec![0; labels as usize], jumps: Vec::new() }
    }

    /// A short offset counts in `unit`s.
    fn operands(&mut self, register: u8, operand: Operand, unit: i32) {
        let register = (register & 7) << 3;
        let Address { base, index, offset } = match operand {
            Operand::Register(number) => return self.bytes.push(0xc0 | register | number & 7),
            Operand::Memory(address) | Operand::Word(address) => address,
        };
        let (mode, len, offset) = match i8::try_from(offset / unit).ok().filter(|_| offset % unit == 0) {
            Some(0) if base.0 & 7 != 5 => (0, 0, 0),
            Some(short) => (0x40, 1, short.into()),
            None => (0x80, 4, offset),
        };
        match index {
            None if base.0 & 7 != 4 => self.bytes.push(mode | register | base.0 & 7),
            None => self.bytes.extend([mode | register | 4, 0x24]),
            Some((index, shift)) => {
                self.bytes.extend([mode | register | 4, shift << 6 | (index.0 & 7) << 3 | base.0 & 7])
            }
        }
        self.bytes.extend(&offset.to_le_bytes()[..len]);
    }

    /// `second` is zero for an instruction that has no such operand.
    pub fn vector(&mut self, opcode: Opcode, register: u8, second: u8, operand: Operand) {
        match self.isa {
            Isa::Avx2 => self.with_vex(opcode, register, second, operand),
            Isa::Avx512 if opcode.compares => {
                self.with_evex(opcode, MASK, second, operand);
                self.with_evex(Opcode::FROM_MASK, register, 0, Operand::Register(MASK));
            }
            Isa::Avx512 => self.with_evex(opcode, register, second, operand),
        }
    }

    /// Puts a register's sign bits in `rax`.
    pub fn signs(&mut self, register: u8) {
        if self.isa == Isa::Avx2 {
            return self.with_vex(Opcode::SIGNS, RAX.0, 0, Operand::Register(register));
        }
        self.with_evex(Opcode::TO_MASK, MASK, 0, Operand::Register(register));
        self.bytes.extend([0xc5, 0xf8, 0x93, 0xc0 | RAX.0 << 3 | MASK]);
    }

    fn with_evex(&mut self, opcode: Opcode, register: u8, second: u8, operand: Operand) {
        let is_word = matches!(operand, Operand::Word(_));
        let extensions = (register & 8) << 4 | operand.extensions() << 5 | register & 16;
        self.bytes.extend([
            0x62,
            !extensions & 0xf0 | opcode.map,
            u8::from(opcode.has_w) << 7 | (!second & 15) << 3 | 4 | opcode.prefix,
            u8::from(opcode.is_wide) << 6 | u8::from(is_word) << 4 | (!second & 16) >> 1,
            opcode.byte,
        ]);
        self.operands(register, operand, if is_word { 4 } else { opcode.memory_bytes.into() });
        self.bytes.extend(opcode.immediate);
    }

    fn with_vex(&mut self, opcode: Opcode, register: u8, second: u8, operand: Operand) {
        let extensions = !((register >> 3) << 2 | operand.extensions()) << 5;
        let tail = (!second & 15) << 3 | u8::from(opcode.is_wide) << 2 | opcode.prefix;
        if opcode.map == 1 && !opcode.has_w && operand.extensions() == 0 {
            self.bytes.extend([0xc5, extensions & 0x80 | tail, opcode.byte]);
        } else {
            self.bytes.extend([
                0xc4,
                extensions | opcode.map,
                u8::from(opcode.has_w) << 7 | tail,
                opcode.byte,
            ]);
        }
        self.operands(register, operand, 1);
        self.bytes.extend(opcode.immediate);
    }

    fn legacy(&mut self, width: u8, byte: u8, register: u8, operand: Operand) {
        let rex = u8::from(width == 8) << 3 | (register >> 3) << 2 | operand.extensions();
        self.bytes.extend((width == 2).then_some(0x66).into_iter().chain((rex != 0).then_some(0x40 | rex)));
        self.bytes.push(byte);
        self.operands(register, operand, 1);
    }

    pub fn scalar(&mut self, instruction: Scalar) {
        use Operand::{Memory, Register};
        match instruction {
            Scalar::Load(width, to, from) => self.legacy(width, 0x8b, to.0, Memory(from)),
            Scalar::Store(width, to, from) => self.legacy(width, 0x89, from.0, Memory(to)),
            Scalar::Set(operand, value) | Scalar::Add(operand, value) => {
                self.legacy(8, if matches!(instruction, Scalar::Set(..)) { 0xc7 } else { 0x81 }, 0, operand);
                self.bytes.extend(value.to_le_bytes());
            }
            Scalar::Compare(left, right) => self.legacy(8, 0x3b, left.0, Memory(right)),
            Scalar::Or(to, from) => self.legacy(8, 0x0b, to.0, Register(from.0)),
            Scalar::ShiftLeft(register, count) => {
                self.legacy(8, 0xc1, 4, Register(register.0));
                self.bytes.push(count);
            }
            Scalar::Not(register) => self.legacy(8, 0xf7, 2, Register(register.0)),
            Scalar::Test(register) => self.legacy(4, 0x85, register.0, Register(register.0)),
            Scalar::AndInto(width, to, from) => self.legacy(width, 0x21, from.0, Memory(to)),
            Scalar::OwnAddress(to) => {
                self.bytes.extend([0x48 | (to.0 >> 3) << 2, 0x8d, (to.0 & 7) << 3 | 5]);
                self.bytes.extend((-(self.bytes.len() as i32 + 4)).to_le_bytes());
            }
            Scalar::Jump(condition, label) => {
                match condition {
                    Some(condition) => self.bytes.extend([0x0f, 0x80 | condition as u8, 0, 0, 0, 0]),
                    None => self.bytes.extend([0xe9, 0, 0, 0, 0]),
                }
                self.jumps.push((self.bytes.len(), label));
            }
            Scalar::Push(register) => self.bytes.extend([0x40 | register.0 >> 3, 0x50 | register.0 & 7]),
            Scalar::Pop(register) => self.bytes.extend([0x40 | register.0 >> 3, 0x58 | register.0 & 7]),
            Scalar::Entry => self.bytes.extend([0xf3, 0x0f, 0x1e, 0xfa]),
            Scalar::Return => self.bytes.extend([0xc5, 0xf8, 0x77, 0xc3]),
        }
    }

    pub fn label(&mut self, label: u32) {
        self.labels[label as usize] = self.bytes.len();
    }

    pub fn finish(mut self) -> Vec<u8> {
        for (end, label) in self.jumps {
            let distance = self.labels[label as usize] as i32 - end as i32;
            self.bytes[end - 4..end].copy_from_slice(&distance.to_le_bytes());
        }
        self.bytes
    }
}
