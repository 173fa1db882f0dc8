//! The arithmetic instructions, each a loop over the running groups of a batch.

use std::cell::Cell;

use super::code::{GROUP, Kernel, Operand};
use crate::each;
use crate::shader::BATCH;
use crate::shader::ir::{Binary, Op, Unary, evaluate};
use crate::simd::{F32, I32, LANES, Lanes, Level, Mask, lanes_in, math};

/// A result may share its register with an argument, so each vector is read before it is written.
type Vectors = [Cell<Lanes>; BATCH];
type Group<S> = [F32<S>; GROUP];

/// The bits of a vector's index that choose its group. Masking with them spares the bounds checks.
const GROUP_BITS: usize = BATCH - GROUP;

#[derive(Clone, Copy)]
pub struct Argument<'a> {
    vectors: &'a Vectors,
    groups: usize,
}

impl Argument<'_> {
    /// `first` is the index of the group's first vector.
    #[inline(always)]
    pub fn load<S: Level>(self, first: usize, member: usize) -> F32<S> {
        F32::load(&self.vectors[(first & self.groups & GROUP_BITS) + member].get())
    }
}

/// An instruction's view of the machine.
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub vectors: &'a [Cell<Lanes>],
    pub operands: &'a [Operand],
    /// A bit for each group that is running.
    pub groups: u16,
}

/// Computes an instruction's one result from its arguments, as floats.
macro_rules! map {
    ($batch:ident, |$($name:ident),*| $body:expr) => {{
        let (result, mut position) = ($batch.register(0), 0);
        $(position += 1; let $name = $batch.argument(position);)*
        for first in $batch.firsts() {
            for member in 0..GROUP {
                $(let $name = $name.load::<S>(first, member);)*
                result[first + member].set($body.lanes());
            }
        }
    }};
}

#[inline(always)]
fn truth<S: Level>(mask: Mask<S>) -> I32<S> {
    I32::splat(-1).when(mask, 0)
}

/// For positive, finite numbers, to within two units in the last place. It takes a third of the time
/// of a square root and a division, and is the same on every processor, unlike their estimates.
/// The steps go across the group, since each waits for the one before.
#[inline(always)]
fn inverse_sqrt<S: Level>(x: Group<S>) -> Group<S> {
    let y = each!(i in 4 => (I32::splat(0x5f1f_fff9) - x[i].bits().shr_unsigned(1)).as_float());
    let y = each!(i in 4 => (y[i] * 0.703_952_25) * (F32::splat(2.389_244_6) - x[i] * y[i] * y[i]));
    let half = each!(i in 4 => x[i] * 0.5);
    let y = each!(i in 4 => y[i] * (F32::splat(1.5) - half[i] * y[i] * y[i]));
    each!(i in 4 => y[i] + y[i] * (F32::splat(0.5) - half[i] * y[i] * y[i]))
}

impl<'a> Batch<'a> {
    #[inline(always)]
    pub fn register(self, operand: usize) -> &'a Vectors {
        self.vectors[self.operands[operand].start as usize..].first_chunk().expect("made by Machine::prepare")
    }

    #[inline(always)]
    pub fn argument(self, operand: usize) -> Argument<'a> {
        Argument { vectors: self.register(operand), groups: self.operands[operand].groups as usize }
    }

    /// The index of each running group's first vector.
    #[inline(always)]
    fn firsts(self) -> impl Iterator<Item = usize> {
        lanes_in(self.groups).map(|group| (group * GROUP) & GROUP_BITS)
    }

    /// The running groups in which the first operand has a lane set.
    #[inline(always)]
    pub fn groups_with_lanes<S: Level>(self) -> u16 {
        let (mask, mut found) = (self.argument(0), 0);
        for first in self.firsts() {
            let [a, b, c, d] = each!(i in 4 => mask.load::<S>(first, i).bits());
            found |= u16::from(!(a | b | c | d).eq(0).all()) << (first / GROUP);
        }
        found
    }

    #[inline(always)]
    pub fn compute<S: Level>(self, kernel: Kernel) {
        match kernel {
            Kernel::Unary(op) => self.unary::<S>(op),
            Kernel::Binary(op) => self.binary::<S>(op),
            Kernel::Dot(2) => map!(self, |a, b, c, d| a * b + c * d),
            Kernel::Dot(3) => map!(self, |a, b, c, d, e, f| a * b + c * d + e * f),
            Kernel::Dot(_) => map!(self, |a, b, c, d, e, f, g, h| a * b + c * d + e * f + g * h),
            Kernel::DotAdd(1) => map!(self, |a, b, c| a * b + c),
            Kernel::DotAdd(2) => map!(self, |a, b, c, d, e| a * b + c * d + e),
            Kernel::DotAdd(_) => map!(self, |a, b, c, d, e, f, g| a * b + c * d + e * f + g),
            Kernel::Dot3Max => map!(self, |a, b, c, d, e, f, g| (a * b + c * d + e * f).max(g)),
            Kernel::Dot3Mul => map!(self, |a, b, c, d, e, f, g| (a * b + c * d + e * f) * g),
            Kernel::MulSub => map!(self, |a, b, c| a * b - c),
            Kernel::SubProduct => map!(self, |a, b, c| c - a * b),
            Kernel::MulMul => map!(self, |a, b, c| a * b * c),
            Kernel::AddAdd => map!(self, |a, b, c| a + b + c),
            Kernel::AddMul => map!(self, |a, b, c| (a + b) * c),
            Kernel::SubMul => map!(self, |a, b, c| (a - b) * c),
            Kernel::MulAddAdd => map!(self, |a, b, c, d| a * b + c + d),
            Kernel::Clamp => map!(self, |a, low, high| a.clamp(low, high)),
            Kernel::Fract => map!(self, |a| a.fract()),
            Kernel::Select => map!(self, |condition, yes, no| no.when(condition.bits().eq(0), yes)),
            Kernel::SelectLess => map!(self, |a, b, yes, no| yes.when(a.lt(b), no)),
            Kernel::Normalize => self.normalize::<S>(),
            Kernel::Pick => self.pick::<S>(),
            _ => self.unary::<S>(Unary::Copy),
        }
    }

    #[inline(always)]
    fn unary<S: Level>(self, op: Unary) {
        match op {
            Unary::Copy => map!(self, |a| a),
            Unary::Negate => map!(self, |a| -a),
            Unary::Floor => map!(self, |a| a.floor()),
            Unary::Sqrt => map!(self, |a| a.sqrt()),
            Unary::InverseSqrt => self.inverse_sqrt::<S>(),
            Unary::Exp2 => map!(self, |a| math::exp2(a)),
            Unary::Log2 => map!(self, |a| math::log2(a)),
            Unary::Sin => map!(self, |a| math::sin(a)),
            Unary::Cos => map!(self, |a| math::cos(a)),
            Unary::Power(exponent) => self.power::<S>(exponent),
            Unary::IntToFloat => map!(self, |a| a.bits().to_float()),
            Unary::FloatToInt => map!(self, |a| a.truncate_to_int()),
            Unary::DerivativeX => map!(self, |a| a.quad_dx()),
            Unary::DerivativeY => map!(self, |a| a.quad_dy()),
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
            Binary::MinNumber => map!(self, |a, b| a.min(b).when(b.eq(b), a)),
            Binary::MaxNumber => map!(self, |a, b| a.max(b).when(b.eq(b), a)),
            Binary::Pow => map!(self, |a, b| math::pow(a, b)),
            Binary::Less => map!(self, |a, b| truth(a.lt(b))),
            Binary::LessEqual => map!(self, |a, b| truth(a.le(b))),
            Binary::Equal => map!(self, |a, b| truth(a.eq(b))),
            Binary::NotEqual => map!(self, |a, b| truth(a.ne(b))),
            Binary::IntAdd => map!(self, |a, b| a.bits() + b.bits()),
            Binary::IntSub => map!(self, |a, b| a.bits() - b.bits()),
            Binary::IntMul => map!(self, |a, b| a.bits() * b.bits()),
            Binary::IntDiv => map!(self, |a, b| F32::<S>::load(&divide(&a.lanes(), &b.lanes()))),
            Binary::IntLess => map!(self, |a, b| truth(a.bits().lt(b.bits()))),
            Binary::IntEqual => map!(self, |a, b| truth(a.bits().eq(b.bits()))),
            Binary::And => map!(self, |a, b| a.bits() & b.bits()),
            Binary::Or => map!(self, |a, b| a.bits() | b.bits()),
            Binary::Xor => map!(self, |a, b| a.bits() ^ b.bits()),
        }
    }

    #[inline(always)]
    fn inverse_sqrt<S: Level>(self) {
        let (result, argument) = (self.register(0), self.argument(1));
        for first in self.firsts() {
            let x = each!(i in 4 => argument.load::<S>(first, i));
            let y = inverse_sqrt(x);
            each!(i in 4 => {
                let finite = y[i].when(x[i].ne(f32::INFINITY), 0.0);
                result[first + i].set(finite.when(x[i].ne(0.0), f32::INFINITY).lanes());
            });
        }
    }

    /// The zero vector stays as it is.
    #[inline(always)]
    fn normalize<S: Level>(self) {
        let (results, args) = (each!(c in 3 => self.register(c)), each!(c in 3 => self.argument(3 + c)));
        for first in self.firsts() {
            let vectors = each!(i in 4 => each!(c in 3 => args[c].load::<S>(first, i)));
            let scale = inverse_sqrt(each!(i in 4 => {
                let [x, y, z] = vectors[i];
                x * x + y * y + z * z
            }));
            each!(i in 4 => each!(c in 3 => results[c][first + i].set((vectors[i][c] * scale[i]).lanes())));
        }
    }

    #[inline(always)]
    fn power<S: Level>(self, exponent: u8) {
        let (result, argument) = (self.register(0), self.argument(1));
        // Smaller bases would pass through denormal numbers, which are many times slower.
        let least = f32::from_bits((127 << 23) - (100 << 23) / u32::from(exponent));
        for first in self.firsts() {
            let base = each!(i in 4 => {
                let x = argument.load::<S>(first, i);
                F32::splat(0.0).when(x.abs().lt(least), x)
            });
            let mut power = base;
            for bit in (0..exponent.ilog2()).rev() {
                power = each!(i in 4 => power[i] * power[i]);
                if exponent >> bit & 1 == 1 {
                    power = each!(i in 4 => power[i] * base[i]);
                }
            }
            each!(i in 4 => result[first + i].set(power[i].lanes()));
        }
    }

    /// Takes one pass for each different index in a vector, and so only one for a loop's counter.
    #[inline(always)]
    fn pick<S: Level>(self) {
        const FIRST_ITEM: usize = 2;
        let (result, indices) = (self.register(0), self.argument(1));
        let last = (self.operands.len() - FIRST_ITEM - 1) as i32;
        for first in self.firsts() {
            for member in 0..GROUP {
                let index = indices.load::<S>(first, member).bits().min_unsigned(last);
                let (lanes, mut picked, mut waiting) = (index.to_array(), F32::splat(0.0), u16::MAX);
                while waiting != 0 {
                    let item = lanes[waiting.trailing_zeros() as usize % LANES];
                    let same = index.eq(item);
                    picked = self.argument(FIRST_ITEM + item as usize).load(first, member).when(same, picked);
                    waiting &= !same.bits();
                }
                result[first + member].set(picked.lanes());
            }
        }
    }

    #[inline(always)]
    pub fn look_up<S: Level>(self, table: &[u32]) {
        map!(self, |index| {
            let index = index.bits();
            let leader = index.to_array()[0];
            match table.get(leader as usize) {
                Some(&word) if index.eq(leader).all() => I32::splat(word as i32),
                _ => I32::gather(table, index),
            }
        });
    }
}

#[inline(never)]
fn divide(a: &Lanes, b: &Lanes) -> Lanes {
    Lanes(std::array::from_fn(|lane| evaluate(Op::Binary(Binary::IntDiv), 2, |arg| [a, b][arg].0[lane])))
}
