//! Occlusion queries (OpenGL 2.1 §4.1.7).

use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use super::Context;

impl Context {
    /// What the active query adds passing samples to.
    pub(super) fn sample_counter(&self) -> Option<Arc<AtomicU64>> {
        None
    }
}
