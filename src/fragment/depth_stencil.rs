//! The stencil and depth tests (OpenGL 2.1 §4.1.5, §4.1.6).

use super::state::{DepthTest, StencilFace, StencilOp};
use super::tile::TileCounts;
use crate::simd::{I32, Level, Mask};
use crate::texture::{Compare, Comparison};

/// A stencil operation as arithmetic, with the outcomes that it follows.
#[derive(Clone, Copy, Debug, Default)]
struct Change {
    /// A bit each for failing the stencil test, failing the depth test, and passing.
    outcomes: u32,
    and: i32,
    xor: i32,
    add: i32,
    limits: [i32; 2],
}

/// The two tests for one face, ready to run. A test that is off always passes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tests {
    pub depth: Comparison,
    pub writes_depth: bool,
    stencil: Comparison,
    reference: i32,
    value_mask: i32,
    write_mask: i32,
    /// The distinct operations other than keeping; the rest have no outcomes.
    changes: [Change; 3],
    /// The depths at which the first change happens, if that is all that decides it. They are
    /// all those to one side of the stored depth.
    trigger: Option<Comparison>,
    /// The first change only counts up or down, in every bit.
    counts: bool,
}

impl Tests {
    pub(super) fn new(depth: Option<DepthTest>, face: Option<&StencilFace>) -> Self {
        let face = face.copied().unwrap_or_default();
        let (reference, value_mask) = (face.reference.clamp(0, 255), (face.value_mask & 255) as i32);
        let ops = [face.on_fail, face.on_depth_fail, face.on_pass];
        let distinct = (0..3).filter(|i| ops[*i] != StencilOp::Keep && !ops[..*i].contains(&ops[*i]));
        let mut changes = [Change::default(); 3];
        for (change, op) in changes.iter_mut().zip(distinct.map(|i| ops[i])) {
            let (and, xor, add) = match op {
                StencilOp::Zero | StencilOp::Keep => (0, 0, 0),
                StencilOp::Replace => (0, reference, 0),
                StencilOp::Invert => (255, 255, 0),
                StencilOp::Increment | StencilOp::IncrementWrap => (255, 0, 1),
                StencilOp::Decrement | StencilOp::DecrementWrap => (255, 0, -1),
            };
            let limits =
                if matches!(op, StencilOp::Increment | StencilOp::Decrement) { [0, 255] } else { [-1, 256] };
            *change = Change {
                outcomes: (0..3).fold(0, |bits, i| bits | u32::from(ops[i] == op) << i),
                and,
                xor,
                add,
                limits,
            };
        }
        let compare = depth.map_or(Compare::Always, |test| test.compare);
        let trigger = match changes[0].outcomes >> 1 {
            _ if face.compare != Compare::Always || changes[1].outcomes != 0 => None,
            _ if matches!(compare, Compare::Equal | Compare::NotEqual) => None,
            0b00 => Some(Compare::Never),
            0b01 => Some(compare.opposite()),
            0b10 => Some(compare),
            _ => Some(Compare::Always),
        };
        Self {
            counts: changes[0].add != 0 && face.write_mask & 255 == 255,
            trigger: trigger.map(Compare::comparison),
            depth: compare.comparison(),
            writes_depth: depth.is_some_and(|test| test.write),
            stencil: face.compare.comparison(),
            reference: reference & value_mask,
            value_mask,
            write_mask: (face.write_mask & 255) as i32,
            changes,
        }
    }

    pub(super) fn without_depth_write(self) -> Self {
        Self { writes_depth: false, ..self }
    }

    pub(super) fn only_marks(&self) -> bool {
        self.trigger.is_some() && !self.writes_depth
    }

    #[inline(always)]
    fn changed<S: Level>(&self, Change { and, xor, add, limits, .. }: &Change, old: I32<S>) -> I32<S> {
        let changed = (((old & *and) ^ *xor) + *add).max16(limits[0]).min16(limits[1]);
        old ^ ((old ^ changed) & self.write_mask)
    }

    /// For tests that only mark: the lanes whose stencil changes.
    #[inline(always)]
    pub fn triggers<S: Level>(&self, depth: I32<S>, stored: I32<S>) -> Mask<S> {
        self.trigger.unwrap_or_default().holds(depth, stored)
    }

    /// What they change it to.
    #[inline(always)]
    pub fn marked<S: Level>(&self, stencil: I32<S>) -> I32<S> {
        let change = &self.changes[0];
        if self.counts {
            (stencil + change.add).max16(change.limits[0]).min16(change.limits[1]) & 255
        } else {
            self.changed(change, stencil)
        }
    }

    /// Tests the `live` lanes' depths against the stored ones, updates the stencil, and gives those that pass.
    #[inline(always)]
    pub fn run<S: Level>(
        &self,
        live: Mask<S>,
        [depth, stored]: [I32<S>; 2],
        stencil: &mut I32<S>,
        counts: Option<&mut TileCounts>,
    ) -> Mask<S> {
        let old = *stencil;
        let passed_stencil = live & self.stencil.holds(I32::splat(self.reference), old & self.value_mask);
        let passed = passed_stencil & self.depth.holds(depth, stored);
        let (failed_stencil, failed_depth) = (live ^ passed_stencil, passed_stencil ^ passed);
        for change @ Change { outcomes, .. } in &self.changes {
            let lanes = match outcomes {
                0 => break,
                0b010 => failed_depth,
                0b100 => passed,
                _ => {
                    (failed_stencil & (outcomes & 1 != 0))
                        | (failed_depth & (outcomes & 2 != 0))
                        | (passed & (outcomes & 4 != 0))
                }
            };
            *stencil = self.changed(change, old).when(lanes, *stencil);
        }
        if let Some(counts) = counts {
            counts.failed_stencil += u64::from(failed_stencil.bits().count_ones());
            counts.failed_depth += u64::from(failed_depth.bits().count_ones());
            counts.passed += u64::from(passed.bits().count_ones());
        }
        passed
    }
}
