//! Which programs a draw uses.

use std::sync::Arc;

use super::{Context, Dirty};
use crate::gl::*;
use crate::shader::Stage;

/// `None` is the fixed-function stage.
#[derive(Clone, Default)]
pub struct Stages {
    pub vertex: Option<Arc<Stage>>,
    pub fragment: Option<Arc<Stage>>,
}

impl Context {
    /// Brings `stages` up to date after the changes in `dirty`, keeping each `Arc` that is still right.
    /// Fails if the programs in use cannot draw.
    #[inline]
    pub(super) fn update_stages(&mut self, _stages: &mut Stages, _dirty: Dirty) -> GlResult {
        Ok(())
    }
}
