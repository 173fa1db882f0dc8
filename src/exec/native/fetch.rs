//! Chooses the instructions that read tables and images: plain loads, since gathers are slower on many
//! processors.

use super::encode::{Address, General, RAX, RCX, Scalar};
use super::instruction::{Home, Virtual};
use super::opcode::Opcode;
use super::select::{BASE, IMAGES, SHADER_WORDS, Selector};
use crate::ir::{ENTRY_BYTES, ENTRY_WORDS, Op, Spread};

impl Selector<'_> {
    /// Puts one lane of a value that has been written back in a general register.
    fn load_lane(&mut self, register: General, value: Virtual, lane: usize) {
        let home = self.home(value);
        self.scalar(Scalar::Load(4, register, Address { offset: home.offset + 4 * lane as i32, ..home }));
    }

    /// Where a lane reads, until the next call. Ask for the lanes in order.
    fn lane_address(&mut self, op: Op, [offsets, places]: [Virtual; 2], lane: usize) -> Address {
        match (op, lane % 4) {
            (Op::Fetch(Spread::Draw(entry), _), _) if lane == 0 => {
                let address = IMAGES.at(usize::from(entry) * ENTRY_BYTES + 4 * ENTRY_WORDS);
                self.scalar(Scalar::Load(8, BASE, address));
            }
            (Op::Fetch(Spread::Quad, _), 0) | (Op::Fetch(Spread::Lane, _), _) => {
                self.load_lane(RCX, places, lane);
                self.scalar(Scalar::Load(8, BASE, IMAGES.indexed(RCX, 0, 4 * ENTRY_WORDS)));
            }
            _ => {}
        }
        self.load_lane(RAX, offsets, lane);
        let base = match op {
            Op::Table(_) => SHADER_WORDS,
            Op::Describe(..) => IMAGES,
            _ => BASE,
        };
        base.indexed(RAX, 0, 0)
    }

    /// For each of the first `N` lanes of a quad, a register with the four words that it reads, in each quad.
    fn load_rows<const N: usize>(&mut self, op: Op, args: [Virtual; 2]) -> [Virtual; N] {
        let mut rows = [Virtual(0); N];
        for quad in 0..self.quads() {
            for (lane, row) in rows.iter_mut().enumerate() {
                let address = self.lane_address(op, args, 4 * quad + lane);
                *row = match quad {
                    0 => self.temporary(Opcode::LOAD_QUAD, None, address),
                    _ => self.temporary(Opcode::INSERT_QUAD.with(quad as u8), Some(*row), address),
                };
            }
        }
        rows
    }

    /// The word that each lane of one quad reads.
    fn load_words(&mut self, op: Op, args: [Virtual; 2], quad: usize) -> Virtual {
        let address = self.lane_address(op, args, 4 * quad);
        (1..4).fold(self.temporary(Opcode::LOAD_WORD, None, address), |words, lane| {
            let address = self.lane_address(op, args, 4 * quad + usize::from(lane));
            self.temporary(Opcode::INSERT_WORD.with(lane), Some(words), address)
        })
    }

    pub fn read_memory(&mut self, op: Op, results: &[Virtual], args: [Virtual; 2]) {
        if let Op::Describe(Spread::Quad, _) = op {
            let [row] = self.load_rows(op, args);
            for (word, result) in (0..).zip(results) {
                self.emit(*result, Opcode::SHUFFLE_ONE.with(0x55 * word), None, row);
            }
        } else if let [result] = results {
            let mut words = self.load_words(op, args, 0);
            for quad in 1..self.quads() {
                let more = self.load_words(op, args, quad);
                let joined = if quad + 1 == self.quads() { *result } else { self.new_virtual(Home::None) };
                self.emit(joined, Opcode::INSERT_QUAD.with(quad as u8), Some(words), more);
                words = joined;
            }
        } else {
            let rows: [_; 4] = self.load_rows(op, args);
            for (results, picks) in results.chunks(2).zip([0x44, 0xee]) {
                let [a, b] = [0, 2]
                    .map(|row| self.temporary(Opcode::SHUFFLE.with(picks), Some(rows[row]), rows[row + 1]));
                for (result, picks) in results.iter().zip([0x88, 0xdd]) {
                    self.emit(*result, Opcode::SHUFFLE.with(picks), Some(a), b);
                }
            }
        }
    }
}
