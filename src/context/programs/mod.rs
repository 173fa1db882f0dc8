//! GLSL programs and ARB programs, and which of them a draw uses.

mod aliasing;
mod assembly;
mod blocks;
mod built_in_state;
mod inquiry;
mod objects;
mod uniforms;

use std::sync::Arc;

pub use assembly::ParameterSet;
pub use inquiry::{Active, TextOut};
pub use objects::ObjectKind;
pub use uniforms::UniformScalar;

use super::{Context, Dirty};
use crate::gl::*;
use crate::pass::ByteRange;
use crate::shader::{Executable, Stage, StageKind, attribute, glsl};
use crate::simd::Vec4;

/// The objects of a share group.
#[derive(Default)]
pub(super) struct Objects {
    glsl: objects::Table,
    assemblies: assembly::Table,
}

/// A context's own part.
#[derive(Default)]
pub(super) struct Programs {
    in_use: Option<objects::InUse>,
    assembly: assembly::AssemblyBindings,
    /// A bit for the slot of each generic attribute that has ever been given a current value.
    generics_set: u32,
}

/// `None` is the fixed-function stage.
#[derive(Default)]
pub struct Stages {
    pub vertex: Option<Arc<Stage>>,
    pub geometry: Option<Arc<Stage>>,
    pub fragment: Option<Arc<Stage>>,
    /// The vertex stage is an ARB program.
    aliases_attributes: bool,
}

impl Stages {
    #[inline]
    pub fn before_clipping(&self) -> [Option<&Arc<Stage>>; 2] {
        [self.vertex.as_ref(), self.geometry.as_ref()]
    }

    /// Those of [`Self::before_clipping`].
    pub fn executables(&self) -> [Option<&Executable>; 2] {
        self.before_clipping().map(|stage| Some(&*stage?.executable))
    }

    #[inline]
    pub fn all(&self) -> [&Option<Arc<Stage>>; 3] {
        [&self.vertex, &self.geometry, &self.fragment]
    }

    fn of_kind(&mut self, kind: StageKind) -> &mut Option<Arc<Stage>> {
        match kind {
            StageKind::Vertex => &mut self.vertex,
            StageKind::Geometry => &mut self.geometry,
            StageKind::Fragment => &mut self.fragment,
        }
    }

    pub fn last_before_clipping(&self) -> Option<&Executable> {
        self.executables().into_iter().flatten().last()
    }
}

/// Gives what the change outdates.
#[inline]
fn replace_stage(slot: &mut Option<Arc<Stage>>, new: Option<Stage>) -> Dirty {
    let outdated = match (&*slot, &new) {
        (None, None) => return Dirty::NONE,
        (Some(old), Some(new)) if new.is_same(old) => return Dirty::NONE,
        (Some(old), Some(new)) if new.decisions == old.decisions && new.blocks == old.blocks => {
            Dirty::UNIFORMS
        }
        _ => Dirty::UNIFORMS | Dirty::TEXTURES,
    };
    *slot = new.map(Arc::new);
    outdated
}

impl Context {
    fn program_in_use(&self) -> Option<&glsl::Program> {
        self.programs.in_use.as_ref().map(|in_use| &in_use.linked.program)
    }

    /// Whether the vertex shader makes do without attribute 0.
    pub(super) fn may_ignore_positions(&self) -> bool {
        let vertex = self.program_in_use().and_then(|program| program.stage(StageKind::Vertex));
        vertex.is_some_and(|vertex| {
            vertex.inputs.first().is_none_or(|port| usize::from(port.slot) != attribute::POSITION)
        })
    }

    /// The words that each of transform feedback's buffers takes of a vertex.
    pub(super) fn feedback_sizes(&self) -> Vec<usize> {
        let Some(program) = self.program_in_use() else { return Vec::new() };
        let sizes = program.feedback.iter().map(|recorded| recorded.scalars.len());
        if program.separates_feedback {
            sizes.collect()
        } else {
            Vec::from_iter(sizes.reduce(|all, size| all + size))
        }
    }

    /// Brings the stages up to date, keeping each `Arc` that is still right, and marks what that outdates.
    /// Fails if the programs in use cannot draw.
    #[inline]
    pub(super) fn update_stages(&mut self) -> GlResult {
        if self.programs.in_use.is_none() && self.state.program_enabled == [false; 2] {
            self.drawing.stages = Stages::default();
            return Ok(());
        }
        if let Some(in_use) =
            self.programs.in_use.as_ref().filter(|_| self.dirty.has(Dirty::PIPELINE | Dirty::TEXTURES))
        {
            in_use.linked.check_samplers()?;
        }
        let has_glsl_vertex =
            self.program_in_use().is_some_and(|program| program.stage(StageKind::Vertex).is_some());
        self.drawing.stages.aliases_attributes =
            !has_glsl_vertex && self.state.program_enabled[StageKind::Vertex as usize];
        let blocks = self.block_memory();
        blocks.iter().for_each(|block| self.wait_to_read(&block.allocation, block.range.clone()));
        let mut outdated = Dirty::NONE;
        for kind in [StageKind::Vertex, StageKind::Geometry, StageKind::Fragment] {
            let old = self.drawing.stages.of_kind(kind);
            let reads_state = old.as_ref().is_some_and(|stage| !stage.executable.state().is_empty());
            if self.dirty.has(if reads_state { Dirty::ALL } else { Dirty::PIPELINE | Dirty::UNIFORMS }) {
                let new = self.new_stage(kind, &blocks)?;
                outdated |= replace_stage(self.drawing.stages.of_kind(kind), new);
            }
        }
        self.touch(outdated);
        Ok(())
    }

    /// A GLSL program's stage comes before an ARB program, and that before the fixed function.
    #[inline]
    fn new_stage(&self, kind: StageKind, blocks: &[ByteRange]) -> GlResult<Option<Stage>> {
        let linked = self.programs.in_use.as_ref().map(|in_use| &in_use.linked);
        match linked.and_then(|linked| Some((linked, linked.program.stage(kind)?))) {
            Some((linked, executable)) => Ok(Some(self.stage(executable, &linked.words.lock(), &[], blocks))),
            None if self.state.program_enabled.get(kind as usize) == Some(&true) => {
                self.assembly_stage(kind).map(Some)
            }
            None => Ok(None),
        }
    }

    fn stage(
        &self,
        executable: &Arc<Executable>,
        uniforms: &[u32],
        locals: &[Vec4],
        blocks: &[ByteRange],
    ) -> Stage {
        Stage::new(executable, uniforms, &self.built_in_state(executable, locals), blocks)
    }
}
