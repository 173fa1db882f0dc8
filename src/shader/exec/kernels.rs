//! The arithmetic instructions, each a loop over the running groups of a batch.

use std::cell::Cell;

use super::code::{GROUP, GROUPS, Instruction, Kernel};
use crate::each;
use crate::shader::ir::{Binary, Op, Unary, evaluate};
use crate::simd::{F32, I32, LANES, Lanes, Level, Mask, lanes_in, math};

type Group<S> = [F32<S>; GROUP];

/// One group of one operand. A result may share it with an argument, so kernels read before they write.
#[derive(Clone, Copy)]
pub struct Place<'a>(&'a [Cell<Lanes>]);

impl Place<'_> {
    #[inline(always)]
    pub fn load<S: Level>(self, member: usize) -> F32<S> {
        F32::load(&self.0[member].get())
    }

    #[inline(always)]
    pub fn store(self, member: usize, lanes: Lanes) {
        self.0[member].set(lanes);
    }
}

/// An instruction's view of the machine.
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub memory: &'a [Cell<[Lanes; GROUP]>],
    pub instruction: &'a Instruction,
    /// A bit for each group that is running.
    pub groups: u16,
}

/// Runs the body for each running group, with a name for the place of each operand.
macro_rules! for_groups {
    ($batch:ident, $group:ident, [$($name:ident),*] => $body:expr) => {{
        const COUNT: usize = [$(stringify!($name)),*].len();
        let places: &[[u32; COUNT]] = &$batch.instruction.places.as_chunks().0[..GROUPS];
        let mut waiting = u32::from($batch.groups);
        while waiting != 0 {
            let $group = waiting.trailing_zeros() as usize % GROUPS;
            waiting &= waiting - 1;
            let [$($name),*] = places[$group];
            $(let $name = $batch.place($name);)*
            $body;
        }
    }};
}
pub(super) use for_groups;

/// Computes an instruction's one result from its arguments, as floats.
macro_rules! map {
    ($batch:ident, |$($name:ident),*| $body:expr) => {
        for_groups!($batch, group, [result, $($name),*] => for member in 0..GROUP {
            $(let $name = $name.load::<S>(member);)*
            result.store(member, $body.lanes());
        })
    };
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
    pub fn place(self, index: u32) -> Place<'a> {
        let group: &Cell<[Lanes]> = &self.memory[index as usize];
        Place(group.as_slice_of_cells())
    }

    /// The running groups in which the only operand has a lane set.
    #[inline(always)]
    pub fn groups_with_lanes<S: Level>(self) -> u16 {
        let mut found = 0;
        for_groups!(self, group, [mask] => {
            let [a, b, c, d] = each!(i in 4 => mask.load::<S>(i).bits());
            found |= u16::from(!(a | b | c | d).eq(0).all()) << group;
        });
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
            Kernel::NotAnd => map!(self, |a, b| (a.bits() ^ -1) & b.bits()),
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
        for_groups!(self, group, [result, argument] => {
            let x = each!(i in 4 => argument.load::<S>(i));
            let y = inverse_sqrt(x);
            each!(i in 4 => {
                let finite = y[i].when(x[i].ne(f32::INFINITY), 0.0);
                result.store(i, finite.when(x[i].ne(0.0), f32::INFINITY).lanes());
            });
        });
    }

    /// The zero vector stays as it is.
    #[inline(always)]
    fn normalize<S: Level>(self) {
        for_groups!(self, group, [unit_x, unit_y, unit_z, x, y, z] => {
            let scale = inverse_sqrt(each!(i in 4 => {
                let (x, y, z) = (x.load::<S>(i), y.load::<S>(i), z.load::<S>(i));
                x * x + y * y + z * z
            }));
            each!(i in 4 => {
                let unit = each!(axis in 3 => [x, y, z][axis].load(i) * scale[i]);
                each!(axis in 3 => [unit_x, unit_y, unit_z][axis].store(i, unit[axis].lanes()))
            });
        });
    }

    #[inline(always)]
    fn power<S: Level>(self, exponent: u8) {
        for_groups!(self, group, [result, argument] => {
            let base = each!(i in 4 => argument.load::<S>(i));
            let mut power = base;
            for bit in (0..exponent.ilog2()).rev() {
                power = each!(i in 4 => power[i] * power[i]);
                if exponent >> bit & 1 == 1 {
                    power = each!(i in 4 => power[i] * base[i]);
                }
            }
            each!(i in 4 => result.store(i, power[i].lanes()));
        });
    }

    /// Takes one pass for each different index in a vector, and so only one for a loop's counter.
    #[inline(always)]
    fn pick<S: Level>(self) {
        let count = self.instruction.operand_count();
        for group in lanes_in(self.groups) {
            let [result, indices, items @ ..] = &self.instruction.places[group * count..][..count] else {
                return;
            };
            for member in 0..GROUP {
                let index =
                    self.place(*indices).load::<S>(member).bits().min_unsigned(items.len() as i32 - 1);
                let (lanes, mut picked, mut waiting) = (index.to_array(), F32::splat(0.0), u16::MAX);
                while waiting != 0 {
                    let item = lanes[waiting.trailing_zeros() as usize % LANES];
                    let same = index.eq(item);
                    picked = self.place(items[item as usize]).load(member).when(same, picked);
                    waiting &= !same.bits();
                }
                self.place(*result).store(member, picked.lanes());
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
