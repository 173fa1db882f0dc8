//! Chooses the instructions for arithmetic.

use super::Isa;
use super::instruction::{Home, Instruction, Virtual};
use super::opcode::Opcode;
use super::select::Selector;
use crate::ir::{Binary, Op, Unary, ZERO_BYTE};

fn binary_opcode(op: Binary) -> Opcode {
    match op {
        Binary::Add => Opcode::ADD,
        Binary::Sub => Opcode::SUB,
        Binary::Mul => Opcode::MUL,
        Binary::Div => Opcode::DIV,
        Binary::Min => Opcode::MIN,
        Binary::Max => Opcode::MAX,
        Binary::Less => Opcode::LESS,
        Binary::LessEqual => Opcode::LESS_EQUAL,
        Binary::Equal => Opcode::EQUAL,
        Binary::NotEqual => Opcode::NOT_EQUAL,
        Binary::IntAdd => Opcode::INT_ADD,
        Binary::IntSub => Opcode::INT_SUB,
        Binary::IntMul => Opcode::INT_MUL,
        Binary::IntMin => Opcode::INT_MIN,
        Binary::IntMax => Opcode::INT_MAX,
        Binary::UnsignedMin => Opcode::UNSIGNED_MIN,
        Binary::IntEqual => Opcode::INT_EQUAL,
        Binary::And => Opcode::AND,
        Binary::Or => Opcode::OR,
        Binary::Xor => Opcode::XOR,
        Binary::Dot16 => Opcode::DOT_16,
        Binary::Scale16 => Opcode::SCALE_16,
        Binary::JoinHalves => Opcode::BLEND_SHORTS.with(0xaa),
        Binary::ShiftLeft => Opcode::SHIFT_EACH_LEFT,
        Binary::ShiftRight => Opcode::SHIFT_EACH_RIGHT,
        Binary::ShiftRightSigned => Opcode::SHIFT_EACH_RIGHT_SIGNED,
        _ => unreachable!("{op:?} is not for a routine"),
    }
}

impl Selector<'_> {
    /// A shuffle of each sixteen bytes. `pick` gets the quad and the byte.
    fn byte_picks(&mut self, pick: impl Fn(u8, u8) -> u8) -> Virtual {
        self.constant(|lane| {
            u32::from_le_bytes([0, 1, 2, 3].map(|byte| pick(lane as u8 / 4, lane as u8 % 4 * 4 + byte)))
        })
    }

    fn on_register(&mut self, opcode: Opcode, value: Virtual) -> Virtual {
        let result = self.new_virtual(Home::None);
        self.push(Instruction::OnRegister { opcode, result, value });
        result
    }

    pub fn arithmetic(&mut self, op: Op, result: Virtual, [a, b, c, d]: [Virtual; 4], part: usize) {
        match op {
            Op::Unary(op) => self.unary(op, result, a),
            Op::Binary(Binary::IntLess) => self.emit(result, Opcode::INT_GREATER, Some(b), a),
            Op::Binary(Binary::JoinHalves) if self.isa == Isa::Avx512 => {
                let mask = self.splat(0xffff);
                self.push(Instruction::Select { result, mask, yes: a, no: b });
            }
            Op::Binary(op) => self.emit(result, binary_opcode(op), Some(a), b),
            Op::Fused(kind) => self.push(Instruction::Fused { kind, result, args: [a, b, c] }),
            Op::Select => self.push(Instruction::Select { result, mask: a, yes: b, no: c }),
            Op::Shuffle(picks) if a == b => self.emit(result, Opcode::SHUFFLE_ONE.with(picks), None, a),
            Op::Shuffle(picks) => self.emit(result, Opcode::SHUFFLE.with(picks), Some(a), b),
            Op::PackBytes => {
                let [low, high] =
                    [(a, b), (c, d)].map(|(a, b)| self.temporary(Opcode::PACK_TO_SHORTS, Some(a), b));
                let bytes = self.temporary(Opcode::PACK_TO_BYTES, Some(low), high);
                let by_lane = self.byte_picks(|_, byte| byte % 4 * 4 + byte / 4);
                self.emit(result, Opcode::SHUFFLE_BYTES, Some(bytes), by_lane);
            }
            Op::Live => {
                let each_bit = self.constant(|lane| 1 << lane);
                let broadcast =
                    if self.isa == Isa::Avx2 { Opcode::BROADCAST_BYTE } else { Opcode::BROADCAST_SHORT };
                let all = self.temporary(broadcast, None, self.live_address(part));
                let own = self.temporary(Opcode::AND, Some(all), each_bit);
                self.emit(result, Opcode::INT_EQUAL, Some(own), each_bit);
            }
            Op::Pixel(axis) => {
                let (vector, quad) = (part * self.quads() / 4, (part * self.quads() % 4) as u8);
                let address = self.corners_address(axis.into(), vector);
                let (all, picks) = (
                    self.temporary(Opcode::BROADCAST_QUAD, None, address),
                    self.byte_picks(|own, byte| 4 * (quad + own) + byte % 4),
                );
                let corners = self.temporary(Opcode::SHUFFLE_BYTES, Some(all), picks);
                let steps = self.constant(|lane| ((lane >> axis & 1) as f32).to_bits());
                self.emit(result, Opcode::ADD, Some(corners), steps);
            }
            _ => unreachable!("{op:?} is not for a routine"),
        }
    }

    fn unary(&mut self, op: Unary, result: Virtual, value: Virtual) {
        let shift =
            |opcode: Opcode, count| Instruction::OnRegister { opcode: opcode.with(count), result, value };
        match op {
            Unary::Copy => self.emit(result, Opcode::LOAD, None, value),
            Unary::Floor => self.emit(result, Opcode::FLOOR, None, value),
            Unary::Sqrt => self.emit(result, Opcode::SQRT, None, value),
            Unary::IntToFloat => self.emit(result, Opcode::INT_TO_FLOAT, None, value),
            Unary::FloatToInt => self.emit(result, Opcode::TRUNCATE_TO_INT, None, value),
            Unary::RoundToInt => self.emit(result, Opcode::ROUND_TO_INT, None, value),
            Unary::ShiftLeft(count) => self.push(shift(Opcode::SHIFT_LEFT, count)),
            Unary::ShiftRight(count) => self.push(shift(Opcode::SHIFT_RIGHT, count)),
            Unary::ShiftRightSigned(count) => self.push(shift(Opcode::SHIFT_RIGHT_SIGNED, count)),
            Unary::Negate => {
                let sign = self.splat(1 << 31);
                self.emit(result, Opcode::XOR, Some(value), sign);
            }
            Unary::Bytes(picks) => {
                let picks = self.byte_picks(|_, byte| match picks[usize::from(byte % 4)] {
                    pick @ 0..4 => byte / 4 * 4 + pick,
                    _ => ZERO_BYTE,
                });
                self.emit(result, Opcode::SHUFFLE_BYTES, Some(value), picks);
            }
            Unary::HalfToFloat(half) if self.isa == Isa::Avx512 => {
                let low =
                    if half == 0 { value } else { self.on_register(Opcode::SHIFT_RIGHT.with(16), value) };
                let together = self.on_register(Opcode::NARROW_TO_SHORTS, low);
                self.emit(result, Opcode::HALVES_TO_FLOATS, None, together);
            }
            Unary::HalfToFloat(half) => {
                let picks = self.byte_picks(|_, byte| byte % 8 / 2 * 4 + 2 * half + byte % 2);
                let in_quads = self.temporary(Opcode::SHUFFLE_BYTES, Some(value), picks);
                let together = self.temporary(Opcode::SHUFFLE_PAIRS.with(0x08), None, in_quads);
                self.emit(result, Opcode::HALVES_TO_FLOATS, None, together);
            }
            Unary::FloatToHalf => {
                let halves = self.on_register(Opcode::FLOATS_TO_HALVES, value);
                self.emit(result, Opcode::WIDEN_SHORTS, None, halves);
            }
            _ => unreachable!("{op:?} is not for a routine"),
        }
    }
}
