//! Chooses the instructions that write private memory. Each lane's is in one piece, so a row is one store.

use std::mem::offset_of;

use super::encode::{Address, Condition, Operand, RAX, RCX, Scalar};
use super::instruction::{Instruction, Virtual};
use super::memory::Frame;
use super::opcode::Opcode;
use super::select::{BASE, FRAME, Selector};
use crate::ir::{ROW_WORDS, Value};

const ROW_BYTES: usize = ROW_WORDS * size_of::<u32>();

impl Selector<'_> {
    fn load_private_base(&mut self) {
        self.scalar(Scalar::Load(8, BASE, FRAME.at(offset_of!(Frame, private))));
    }

    /// Where a lane's offset points, until the next call. Ask for the lanes in order.
    pub fn private_address(&mut self, offsets: Virtual, part: usize, lane: usize) -> Address {
        if lane == 0 {
            self.load_private_base();
        }
        self.load_lane(RAX, offsets, lane);
        BASE.indexed(RAX, 0, (part * self.isa.lanes() + lane) * self.extent.memory.lane_bytes())
    }

    pub fn store_private(&mut self, offsets: Value, words: &[Value]) {
        for part in 0..self.parts {
            let offsets = self.part(offsets, part);
            let words: Vec<_> = words.iter().map(|word| self.part(*word, part)).collect();
            match words[..] {
                [a, b, c, d] => self.store_rows(offsets, [a, b, c, d], part),
                _ => self.store_words(offsets, words[0], part),
            }
        }
    }

    fn store_words(&mut self, offsets: Virtual, words: Virtual, part: usize) {
        for lane in 0..self.isa.lanes() {
            let address = self.private_address(offsets, part, lane);
            self.load_lane(RCX, words, lane);
            self.scalar(Scalar::Store(4, address, RCX));
        }
    }

    fn store_rows(&mut self, offsets: Virtual, [a, b, c, d]: [Virtual; 4], part: usize) {
        for (half, picks) in [0x44, 0xee].into_iter().enumerate() {
            let low = self.temporary(Opcode::SHUFFLE.with(picks), Some(a), b);
            let high = self.temporary(Opcode::SHUFFLE.with(picks), Some(c), d);
            for (place, picks) in [0x88, 0xdd].into_iter().enumerate() {
                // In each quad, it has the row of one lane.
                let rows = self.temporary(Opcode::SHUFFLE.with(picks), Some(low), high);
                for quad in 0..self.quads() {
                    let address = self.private_address(offsets, part, 4 * quad + 2 * half + place);
                    let opcode =
                        if quad == 0 { Opcode::STORE_QUAD } else { Opcode::EXTRACT_QUAD.with(quad as u8) };
                    self.push(Instruction::Store(opcode, rows, address));
                }
            }
        }
    }

    /// One round of the loop clears some bytes in every lane.
    pub fn clear_private(&mut self, first: usize, rows: usize) {
        let register_rows = self.isa.lanes() / ROW_WORDS;
        let zeros = self.splat(0);
        let zeros = self.temporary(Opcode::LOAD, None, zeros);
        let whole_rows = rows - rows % register_rows;
        self.load_private_base();
        for (opcode, step, range) in
            [(Opcode::STORE, register_rows, 0..whole_rows), (Opcode::STORE_QUAD, 1, whole_rows..rows)]
        {
            if range.is_empty() {
                continue;
            }
            let again = self.new_label();
            self.scalar(Scalar::Set(Operand::Register(RAX.0), (range.len() * ROW_BYTES) as i32));
            self.push(Instruction::Landing(again));
            for lane in 0..self.parts * self.isa.lanes() {
                let before = lane * self.extent.memory.lane_bytes() + (first + range.start) * ROW_BYTES;
                let address = BASE.indexed(RAX, 0, before);
                self.push(Instruction::Store(
                    opcode,
                    zeros,
                    Address { offset: address.offset - (step * ROW_BYTES) as i32, ..address },
                ));
            }
            self.scalar(Scalar::Add(Operand::Register(RAX.0), -((step * ROW_BYTES) as i32)));
            self.scalar(Scalar::Jump(Some(Condition::Greater), again));
        }
    }
}
