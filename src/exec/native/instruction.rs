//! Instructions on as many registers as they like.

use super::encode::{Address, Scalar};
use super::opcode::Opcode;
use crate::ir::Fused;

/// A register's worth of a value's lanes. It is written once on any path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Virtual(pub u32);

/// Where a virtual register is while no real one has it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Home {
    /// Nowhere: it lives for a few instructions.
    None,
    Lanes(Address),
    /// All its lanes have the word that is there.
    Word(Address),
}

#[derive(Clone, Copy, Debug)]
pub enum VirtualOperand {
    Virtual(Virtual),
    Memory(Address),
}

#[derive(Clone, Copy, Debug)]
pub enum Instruction {
    /// Nothing but `result` changes, so it goes if that is unused.
    Vector {
        opcode: Opcode,
        result: Virtual,
        first: Option<Virtual>,
        last: VirtualOperand,
    },
    /// Any instruction whose only source must be a register.
    OnRegister {
        opcode: Opcode,
        result: Virtual,
        value: Virtual,
    },
    Fused {
        kind: Fused,
        result: Virtual,
        args: [Virtual; 3],
    },
    Select {
        result: Virtual,
        mask: Virtual,
        yes: Virtual,
        no: Virtual,
    },
    Store(Opcode, Virtual, Address),
    /// Makes sure that its home has it.
    WriteBack(Virtual),
    /// Puts the lanes' sign bits in `rax`.
    Signs(Virtual),
    /// Writes back all that is still needed, before paths part or meet.
    WriteBackAll,
    /// Paths meet here, so no register is known to hold anything.
    Label(u32),
    /// Frees this many registers. Two paths that need no more, and write the same results, then agree on all.
    MakeRoom(u32),
    /// Where such a path starts or ends.
    Landing(u32),
    Scalar(Scalar),
}

impl Instruction {
    pub fn reads(&self) -> [Option<Virtual>; 3] {
        match *self {
            Self::Vector { first, last: VirtualOperand::Virtual(last), .. } => [first, Some(last), None],
            Self::Vector { first, .. } => [first, None, None],
            Self::Fused { args, .. } => args.map(Some),
            Self::Select { mask, yes, no, .. } => [Some(mask), Some(yes), Some(no)],
            Self::OnRegister { value, .. }
            | Self::Store(_, value, _)
            | Self::WriteBack(value)
            | Self::Signs(value) => [Some(value), None, None],
            Self::WriteBackAll | Self::Label(_) | Self::MakeRoom(_) | Self::Landing(_) | Self::Scalar(_) => {
                [None; 3]
            }
        }
    }

    pub fn result(&self) -> Option<Virtual> {
        match *self {
            Self::Vector { result, .. }
            | Self::OnRegister { result, .. }
            | Self::Fused { result, .. }
            | Self::Select { result, .. } => Some(result),
            _ => None,
        }
    }
}

impl From<Virtual> for VirtualOperand {
    fn from(value: Virtual) -> Self {
        Self::Virtual(value)
    }
}

impl From<Address> for VirtualOperand {
    fn from(address: Address) -> Self {
        Self::Memory(address)
    }
}

/// A whole routine.
#[derive(Default)]
pub struct Listing {
    pub instructions: Vec<Instruction>,
    /// By virtual register.
    pub homes: Vec<Home>,
    pub labels: u32,
    /// They come before the code.
    pub constants: Vec<u32>,
}
