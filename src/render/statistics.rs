//! What went into and came out of each stage.

use crate::fragment::TileCounts;
use crate::geometry::GeometryCounts;

/// Fragments, and primitives outside the view, are counted only for pipelines that have `counts` set.
#[derive(Clone, Copy, Debug, Default)]
pub struct Statistics {
    pub primitives: GeometryCounts,
    pub fragments: TileCounts,
}

impl Statistics {
    pub(super) fn add_primitives(&mut self, more: &GeometryCounts) {
        let sum = &mut self.primitives;
        sum.assembled += more.assembled;
        sum.culled += more.culled;
        sum.binned += more.binned;
        sum.outside.iter_mut().zip(more.outside).for_each(|(sum, more)| *sum += more);
    }

    pub(super) fn add_fragments(&mut self, more: &TileCounts) {
        let sum = &mut self.fragments;
        sum.covered += more.covered;
        sum.discarded += more.discarded;
        sum.failed_stencil += more.failed_stencil;
        sum.failed_depth += more.failed_depth;
        sum.passed += more.passed;
        sum.colored += more.colored;
    }
}
