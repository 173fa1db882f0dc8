//! Machine code for AVX2 and AVX-512, in three passes.
//!
//! 1. `select` turns each step into instructions, once for each register's worth of a group's lanes. Those copies
//!    are independent, so the processor overlaps them.
//! 2. `registers` keeps in registers the values that are needed soonest.
//! 3. `encode` writes the bytes.
//!
//! `memory` maps the result, and calls it.

mod encode;
mod fetch;
mod instruction;
mod memory;
mod opcode;
mod operations;
mod perf_map;
mod private;
mod registers;
mod select;

pub use memory::MachineCode;

use super::Extent;
use super::allocate::Slots;
use super::schedule::Schedule;
use crate::simd::CpuLevel;

/// An instruction set that there is a back end for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Isa {
    Avx2,
    Avx512,
}

impl Isa {
    pub const ALL: [Self; 2] = [Self::Avx2, Self::Avx512];

    pub fn runs_on(self, level: CpuLevel) -> bool {
        cfg!(target_arch = "x86_64")
            && level >= if self == Self::Avx2 { CpuLevel::Avx2 } else { CpuLevel::Avx512 }
    }

    /// Of a register.
    fn lanes(self) -> usize {
        if self == Self::Avx2 { 8 } else { 16 }
    }

    /// Four registers' worth of vectors keep the processor's units busy.
    pub(super) fn group(self) -> usize {
        4 * self.lanes() / crate::simd::LANES
    }

    fn registers(self) -> u8 {
        if self == Self::Avx2 { 16 } else { 32 }
    }
}

/// `None` if the processor lacks the instructions, or the system gives no executable memory.
pub fn compile(isa: Isa, schedule: &Schedule, slots: &Slots, extent: Extent) -> Option<MachineCode> {
    if !isa.runs_on(CpuLevel::detect()) {
        return None;
    }
    let listing = select::select(isa, schedule, slots, extent);
    let constants: &[u8] = bytemuck::cast_slice(&listing.constants);
    let bytes = registers::assemble(isa, &listing, constants.to_vec());
    MachineCode::new(&bytes, constants.len(), extent, (slots.count + 1) * schedule.group)
}
