//! Texture objects and their bindings.

use std::sync::Arc;

use super::Context;
use crate::texture::{Target, Texture};

impl Context {
    /// A snapshot of the bound texture, if it is complete.
    pub(super) fn complete_texture(&self, _unit: usize, _target: Target) -> Option<Arc<Texture>> {
        None
    }
}
