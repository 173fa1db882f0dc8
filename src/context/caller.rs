//! What an object needs of the context whose command it carries out.

use super::{Context, Dirty};
use crate::feature::Features;
use crate::render::Passes;

pub struct Caller<'a> {
    pub(super) passes: &'a mut Passes,
    pub(super) features: &'a Features,
    dirty: &'a mut Dirty,
}

impl Caller<'_> {
    #[inline]
    pub(super) fn touch(&mut self, dirty: Dirty) {
        *self.dirty |= dirty;
    }
}

impl Context {
    #[inline]
    pub fn caller(&mut self) -> Caller<'_> {
        Caller { passes: &mut self.drawing.passes, features: &self.features, dirty: &mut self.dirty }
    }
}
