//! Chooses the instructions that read tables and images: plain loads, since gathers are slower on many
//! processors.

use super::encode::{Address, Condition, General, Operand, RAX, RCX, Scalar};
use super::instruction::{Home, Instruction, Virtual};
use super::opcode::Opcode;
use super::select::{BASE, IMAGES, SHADER_WORDS, Selector};
use crate::ir::{ENTRY_BYTES, ENTRY_WORDS, Op, Spread, Value};

/// The lane that starts each row of a block.
const ROW_STARTS: [usize; 4] = [0, 2, 8, 10];

fn row_of(lane: usize) -> usize {
    lane / 8 * 2 + lane / 2 % 2
}

/// One part's read of a table, an image or private memory.
#[derive(Clone, Copy)]
struct Reading {
    op: Op,
    offsets: Virtual,
    /// See `Op::Fetch`.
    places: Virtual,
    part: usize,
}

impl Selector<'_> {
    /// Puts one lane of a value that has been written back in a general register.
    pub fn load_lane(&mut self, register: General, value: Virtual, lane: usize) {
        let home = self.home(value);
        self.scalar(Scalar::Load(4, register, Address { offset: home.offset + 4 * lane as i32, ..home }));
    }

    /// Where a lane reads, until the next call. Ask for the lanes in order.
    fn lane_address(&mut self, Reading { op, offsets, places, part }: Reading, lane: usize) -> Address {
        match (op, lane % 4) {
            (Op::Load(_), _) => return self.private_address(offsets, part, lane),
            (Op::Fetch(Spread::Draw(entry), _) | Op::FetchRows(entry, _), _) if lane == 0 => {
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
    fn load_rows<const N: usize>(&mut self, reading: Reading) -> [Virtual; N] {
        let mut rows = [Virtual(0); N];
        for quad in 0..self.quads() {
            for (lane, row) in rows.iter_mut().enumerate() {
                let address = self.lane_address(reading, 4 * quad + lane);
                *row = match quad {
                    0 => self.temporary(Opcode::LOAD_QUAD, None, address),
                    _ => self.temporary(Opcode::INSERT_QUAD.with(quad as u8), Some(*row), address),
                };
            }
        }
        rows
    }

    /// The word that each lane of one quad reads.
    fn load_words(&mut self, reading: Reading, quad: usize) -> Virtual {
        let address = self.lane_address(reading, 4 * quad);
        (1..4).fold(self.temporary(Opcode::LOAD_WORD, None, address), |words, lane| {
            let address = self.lane_address(reading, 4 * quad + usize::from(lane));
            self.temporary(Opcode::INSERT_WORD.with(lane), Some(words), address)
        })
    }

    /// Gives, for each part, how far each offset is from that of the start of its row. Leaves `rcx` zero if all
    /// are among the four words from there on.
    pub fn test_rows(&mut self, offsets: Value) -> Vec<Virtual> {
        let (picks, mut steps) = (self.constant(|lane| ROW_STARTS[row_of(lane)] as u32), Vec::new());
        for part in self.distinct_parts(offsets) {
            let (own, step) = (self.part(offsets, part), self.spare_virtual(part));
            let starts = self.temporary(Opcode::PERMUTE, Some(picks), own);
            self.emit(step, Opcode::INT_SUB, Some(own), starts);
            steps.push(step);
        }
        let any = steps[1..].iter().fold(steps[0], |any, step| self.temporary(Opcode::OR, Some(any), *step));
        let (beyond, zero) = (self.splat(!12), self.splat(0));
        let stray = self.temporary(Opcode::AND, Some(any), beyond);
        let negated = self.temporary(Opcode::INT_SUB, Some(zero), stray);
        let signs = self.temporary(Opcode::OR, Some(stray), negated);
        self.push(Instruction::Signs(signs));
        self.scalar(Scalar::Set(Operand::Register(RCX.0), 0));
        self.scalar(Scalar::Or(RCX, RAX));
        steps
    }

    /// Follows [`Self::test_rows`].
    pub fn read_rows(&mut self, op: Op, results: &[Virtual], offsets: Virtual, steps: Virtual) {
        let [scattered, end] = [(); 2].map(|()| self.new_label());
        let reading = Reading { op, offsets, places: offsets, part: 0 };
        let (rows, places) = (self.constant(|lane| 4 * row_of(lane) as u32), self.new_virtual(Home::None));
        self.push(Instruction::OnRegister {
            opcode: Opcode::SHIFT_RIGHT.with(2),
            result: places,
            value: steps,
        });
        let picks = self.temporary(Opcode::OR, Some(places), rows);
        self.push(Instruction::MakeRoom(3 * results.len() as u32));
        self.scalar(Scalar::Test(RCX));
        self.scalar(Scalar::Jump(Some(Condition::NotZero), scattered));
        let mut windows = [Virtual(0); 2];
        for (row, lane) in ROW_STARTS.into_iter().enumerate().take(self.quads()) {
            let address = self.lane_address(reading, lane);
            for (word, window) in (0..).zip(&mut windows[..results.len()]) {
                let address = Address { offset: 4 * word, ..address };
                *window = match row {
                    0 => self.temporary(Opcode::LOAD_QUAD, None, address),
                    _ => self.temporary(Opcode::INSERT_QUAD.with(row as u8), Some(*window), address),
                };
            }
        }
        results
            .iter()
            .zip(windows)
            .for_each(|(result, window)| self.emit(*result, Opcode::PERMUTE, Some(picks), window));
        self.scalar(Scalar::Jump(None, end));
        self.push(Instruction::Landing(scattered));
        self.read_memory(op, results, [offsets; 2], 0);
        self.push(Instruction::Landing(end));
    }

    pub fn read_memory(&mut self, op: Op, results: &[Virtual], [offsets, places]: [Virtual; 2], part: usize) {
        let reading = Reading { op, offsets, places, part };
        if let Op::Describe(Spread::Quad, _) = op {
            let [row] = self.load_rows(reading);
            for (word, result) in (0..).zip(results) {
                self.emit(*result, Opcode::SHUFFLE_ONE.with(0x55 * word), None, row);
            }
        } else if let [result] = results {
            let mut words = self.load_words(reading, 0);
            for quad in 1..self.quads() {
                let more = self.load_words(reading, quad);
                let joined = if quad + 1 == self.quads() { *result } else { self.new_virtual(Home::None) };
                self.emit(joined, Opcode::INSERT_QUAD.with(quad as u8), Some(words), more);
                words = joined;
            }
        } else {
            let rows: [_; 4] = self.load_rows(reading);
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
