//! Lets an ARB vertex program find a conventional attribute in a generic one that nothing else sets.
//!
//! On NVIDIA's drivers the two are one, which ARB_vertex_program §2.7 allows and programs rely on.

use crate::context::Context;
use crate::shader::attribute;
use crate::simd::Vec4;

impl Context {
    /// The slot that stands in for `slot` when no array or list has values for that.
    #[inline]
    pub(in crate::context) fn aliased_slot(&self, slot: usize) -> usize {
        if self.drawing.stages.aliases_attributes && self.programs.generics_set >> slot & 1 == 0 {
            attribute::conventional_alias(slot).unwrap_or(slot)
        } else {
            slot
        }
    }

    #[inline(always)]
    pub(in crate::context) fn set_current(&mut self, slot: usize, value: Vec4) {
        self.state.current.attributes[slot] = value;
        if slot >= attribute::GENERIC && self.programs.generics_set >> slot & 1 == 0 {
            self.end_alias(slot);
        }
    }

    #[cold]
    #[inline(never)]
    fn end_alias(&mut self, slot: usize) {
        self.programs.generics_set |= 1 << slot;
        self.choose_vertex_slots();
    }
}
