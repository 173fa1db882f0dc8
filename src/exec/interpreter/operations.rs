//! What one instruction does to the running vectors.

use std::cell::Cell;

use super::{ArgumentPlace, Instruction};
use crate::exec::Environment;
use crate::ir::{Binary, ENTRY_BYTES, Fused, Op, ROW_WORDS, Spread, Unary, ZERO_BYTE, evaluate};
use crate::simd::{BATCH, F32, I32, LANES, Lanes, Level, Mask, gather_each, gather_words, lanes_in};
use crate::{each, out_of_line};

/// An instruction's view of the machine.
#[derive(Clone, Copy)]
pub(super) struct Operands<'a> {
    pub memory: &'a [Cell<Lanes>],
    /// Each lane of each vector has `lane_words` of it.
    pub private: &'a [Cell<u32>],
    pub lane_words: usize,
    pub instruction: &'a Instruction,
    /// A bit for each that is running.
    pub vectors: u16,
    pub environment: &'a Environment<'a>,
}

#[derive(Clone, Copy)]
struct Argument<'a> {
    vectors: &'a [Cell<Lanes>; BATCH],
    vector_mask: usize,
}

impl Argument<'_> {
    #[inline(always)]
    fn get<S: Level>(self, vector: usize) -> F32<S> {
        F32::load(&self.vectors[vector & self.vector_mask].get())
    }
}

/// Computes the one result of each running vector from the arguments, as floats.
macro_rules! map {
    ($step:ident, $($vector:ident)? |$($name:ident),*| $body:expr) => {{
        let ([$($name,)* ..], result) = ($step.instruction.args, $step.result(0));
        $(let $name = $step.argument($name);)*
        for vector in lanes_in($step.vectors) {
            $(let $vector = vector;)?
            $(let $name = $name.get::<S>(vector);)*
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
    let [a, b, c, d] = each!(place in 4 => {
        let kept = if picks[place] < 4 { 255 } else { 0 };
        (word.shr_unsigned(8 * u32::from(picks[place] % 4)) & kept) << (8 * place as u32)
    });
    (a | b) | (c | d)
}

/// For each of a quad's last three lanes, the lanes that pick it.
#[inline(always)]
fn pickers<S: Level>(picks: u8) -> [Mask<S>; 3] {
    each!(source in [1, 2, 3] => {
        let [a, b, c, d] = each!(lane in 4 => u16::from(usize::from(picks >> (2 * lane) & 3) == source) << lane);
        Mask::from_bits((a | b | c | d) * 0x1111)
    })
}

#[inline(always)]
fn shuffle<S: Level>(a: F32<S>, b: F32<S>, [second, third, fourth]: [Mask<S>; 3]) -> F32<S> {
    let picked = a.shuffle::<0x55>(b).when(second, a.shuffle::<0>(b));
    a.shuffle::<0xff>(b).when(fourth, a.shuffle::<0xaa>(b).when(third, picked))
}

/// For the operations that most levels have no instruction for.
#[inline(always)]
fn lane_by_lane<S: Level>(op: Binary, a: F32<S>, b: F32<S>) -> I32<S> {
    let args = [a.lanes().0, b.lanes().0];
    I32::from_words(&std::array::from_fn(|lane| evaluate(Op::Binary(op), 2, |arg| args[arg][lane])))
}

impl<'a> Operands<'a> {
    #[inline(always)]
    fn register_at(self, first: usize) -> &'a [Cell<Lanes>; BATCH] {
        self.memory[first..first + BATCH].try_into().expect("a batch long")
    }

    #[inline(always)]
    fn result(self, place: usize) -> &'a [Cell<Lanes>; BATCH] {
        self.register_at(self.instruction.results[place] as usize * BATCH)
    }

    #[inline(always)]
    fn argument(self, source: ArgumentPlace) -> Argument<'a> {
        Argument { vectors: self.register_at(source.first as usize), vector_mask: source.vector_mask.into() }
    }

    #[inline(always)]
    fn arg<S: Level>(self, place: usize, vector: usize) -> I32<S> {
        self.argument(self.instruction.args[place]).get::<S>(vector).bits()
    }

    /// The running vectors in which the argument has a lane set.
    #[inline(always)]
    pub(super) fn with_lanes<S: Level>(self) -> u16 {
        let mut found = 0;
        for vector in lanes_in(self.vectors) {
            found |= u16::from(self.arg::<S>(0, vector).lt(0).any()) << vector;
        }
        found
    }

    /// Gives the vectors that still have a live lane.
    #[inline(always)]
    pub(super) fn discard<S: Level>(self, live: &mut [u16]) -> u16 {
        let mut left = 0;
        for vector in lanes_in(self.vectors) {
            live[vector] &= !self.arg::<S>(0, vector).lt(0).bits();
            left |= u16::from(live[vector] != 0) << vector;
        }
        left
    }

    #[inline(always)]
    pub(super) fn compute<S: Level>(self, op: &Op, live: &[u16]) {
        match *op {
            Op::Unary(op) => self.unary::<S>(op),
            Op::Binary(op) => self.binary::<S>(op),
            Op::Fused(Fused::Add) => map!(self, |a, b, c| a.mul_add(b, c)),
            Op::Fused(Fused::Sub) => map!(self, |a, b, c| a.mul_add(b, -c)),
            Op::Fused(Fused::SubFrom) => map!(self, |a, b, c| (-a).mul_add(b, c)),
            Op::Select => map!(self, |condition, yes, no| yes.when(condition.bits().lt(0), no)),
            Op::Shuffle(picks) => {
                let pickers = pickers::<S>(picks);
                map!(self, |a, b| shuffle(a, b, pickers))
            }
            Op::Record(word) => {
                map!(self, vector | | F32::<S>::splat(self.environment.records[vector].as_flattened()[usize::from(word)]))
            }
            Op::PackBytes => {
                map!(self, |a, b, c, d| I32::pack_bytes([a.bits(), b.bits(), c.bits(), d.bits()]))
            }
            Op::Live => map!(self, vector | | truth(Mask::<S>::from_bits(live[vector]))),
            Op::Pixel(axis) => map!(self, vector | | {
                let corners = I32::<S>::spread(&self.environment.corners[usize::from(axis)][vector]);
                corners.as_float() + ((I32::lane_index() >> axis.into()) & 1).to_float()
            }),
            Op::Load(words) => self.load::<S>(words.into()),
            _ => out_of_line!(S, self.read_memory::<S>(*op)),
        }
    }

    #[inline(always)]
    fn private_from(self, vector: usize, lane: usize, offset: u32) -> &'a [Cell<u32>] {
        &self.private[(vector * LANES + lane) * self.lane_words + offset as usize / size_of::<u32>()..]
    }

    #[inline(always)]
    fn load<S: Level>(self, words: usize) {
        for vector in lanes_in(self.vectors) {
            let offsets = self.arg::<S>(0, vector).lanes().0;
            for word in 0..words {
                let loaded =
                    std::array::from_fn(|lane| self.private_from(vector, lane, offsets[lane])[word].get());
                self.result(word)[vector].set(Lanes(loaded));
            }
        }
    }

    #[inline(always)]
    pub(super) fn store<S: Level>(self) {
        for vector in lanes_in(self.vectors) {
            let offsets = self.arg::<S>(0, vector).lanes().0;
            for word in 0..usize::from(self.instruction.arg_count) - 1 {
                for (lane, value) in self.arg::<S>(1 + word, vector).lanes().0.into_iter().enumerate() {
                    self.private_from(vector, lane, offsets[lane])[word].set(value);
                }
            }
        }
    }

    pub(super) fn clear(self, first: usize, rows: usize) {
        for (vector, lane) in
            lanes_in(self.vectors).flat_map(|vector| (0..LANES).map(move |lane| (vector, lane)))
        {
            self.private_from(vector, lane, 0)[first * ROW_WORDS..][..rows * ROW_WORDS]
                .iter()
                .for_each(|word| word.set(0));
        }
    }

    #[inline(always)]
    fn read_memory<S: Level>(self, op: Op) {
        let Environment { shader_words, images, .. } = self.environment;
        let count = op.result_count();
        let (bytes, first_lanes): (&[u8], _) = match op {
            Op::Table(_) => (bytemuck::cast_slice(shader_words), false),
            Op::Describe(spread, _) => (bytemuck::cast_slice(images.words()), spread == Spread::Quad),
            Op::Fetch(Spread::Draw(entry), _) | Op::FetchRows(entry, _) => {
                (images.image(u32::from(entry) * ENTRY_BYTES as u32), false)
            }
            Op::Fetch(Spread::Quad, _) => return self.fetch_from_several::<S, 4>(count),
            Op::Fetch(Spread::Lane, _) => return self.fetch_from_several::<S, 1>(count),
            _ => unreachable!("{op:?} is not for a routine"),
        };
        for vector in lanes_in(self.vectors) {
            let offsets = self.arg::<S>(0, vector);
            let offsets = if first_lanes { offsets.shuffle::<0>(offsets) } else { offsets };
            self.set_results(vector, count, gather_words(bytes, offsets));
        }
    }

    /// Each run of `SHARING` lanes reads the image of its first.
    #[inline(always)]
    fn fetch_from_several<S: Level, const SHARING: usize>(self, count: usize) {
        let [offsets, places] = each!(i in 2 => self.argument(self.instruction.args[i]));
        for vector in lanes_in(self.vectors) {
            let [offsets, places] = each!(i in 2 => [offsets, places][i].get::<S>(vector).lanes().0);
            let image = |lane: usize| self.environment.images.image(places[lane - lane % SHARING]);
            let words = if SHARING == 1 && I32::<S>::from_words(&places).eq(places[0] as i32).all() {
                gather_words(image(0), I32::from_words(&offsets))
            } else {
                gather_each::<S>(
                    #[inline(always)]
                    |lane| bytemuck::pod_read_unaligned(&image(lane)[offsets[lane] as usize..][..16]),
                )
            };
            self.set_results(vector, count, words);
        }
    }

    #[inline(always)]
    fn set_results<S: Level>(self, vector: usize, count: usize, words: [F32<S>; 4]) {
        each!(place in 4 => if place < count { self.result(place)[vector].set(words[place].lanes()) });
    }

    #[inline(always)]
    pub(super) fn unary<S: Level>(self, op: Unary) {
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
            Unary::Bytes([pick @ 0..4, ZERO_BYTE, ZERO_BYTE, ZERO_BYTE]) => {
                map!(self, |a| a.bits().shr_unsigned(8 * u32::from(pick)) & 255)
            }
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
