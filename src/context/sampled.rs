//! Takes snapshots of the textures that a draw samples, and binds them to its routines.

use std::sync::Arc;

use smallvec::SmallVec;

use super::textures::sized_format;
use super::{Context, Dirty};
use crate::exec::Routine;
use crate::fragment::{Plan, Sampled, Shading};
use crate::gl::*;
use crate::pass::ByteRange;
use crate::shader::Stage;
use crate::shader::glsl::ROW_BYTES;
use crate::simd::SetBits;
use crate::texture::{BufferView, MAX_IMAGE_UNITS, SamplerKey, Texture, bind_images};

/// A uniform block as the buffer texture that a stage reads it through.
fn block_texture(block: &ByteRange) -> Option<Arc<Texture>> {
    let texels = block.range.len().div_ceil(ROW_BYTES);
    let view = BufferView { bytes: block.clone(), format: sized_format(GL_RGBA32UI)?, texels };
    Some(Arc::new(Texture::of_buffer(view)))
}

impl Context {
    /// `unit` gives the image unit of each texture that has one.
    fn sampled(
        &self,
        textures: &[Option<Arc<Texture>>],
        unit: impl Fn(usize) -> Option<usize>,
        routine: impl FnOnce(&[Option<SamplerKey>]) -> Option<Arc<Routine>>,
    ) -> Option<Arc<Sampled>> {
        let keys: SmallVec<[_; 8]> =
            textures.iter().map(|texture| Some(texture.as_ref()?.complete.as_ref()?.key)).collect();
        let bias = |number| {
            unit(number).map_or(0.0, |unit| self.state.texture.units[unit % MAX_IMAGE_UNITS].lod_bias)
        };
        let biased =
            (0..textures.len()).filter_map(|number| Some((textures[number].as_ref()?, bias(number))));
        Some(Arc::new(Sampled {
            routine: routine(&keys)?,
            images: bind_images(biased),
            textures: textures.into(),
        }))
    }

    /// The routine of `plan`, if it has one, for the textures in use.
    pub(super) fn sampled_for(&self, plan: &Plan) -> Option<Arc<Sampled>> {
        let Shading::Routine(..) = plan.shading else { return None };
        let drawing = &self.drawing;
        let shader = drawing.stages.fragment.as_deref();
        let unit = |number: usize| match shader {
            Some(stage) => stage.unit_of(number),
            None => Some(drawing.enabled_textures[number].unit),
        };
        self.sampled(&drawing.textures, unit, |keys| plan.routine(shader, keys, &drawing.routines))
    }

    fn textures_of(&self, stage: &Stage) -> impl Iterator<Item = Option<Arc<Texture>>> {
        let textures =
            stage.samplers.iter().map(|&(unit, target)| self.complete_texture(unit.into(), target));
        textures.chain(stage.blocks.iter().map(block_texture))
    }

    /// Takes snapshots of the fragments' textures. Gives whether the fixed-function stages have changed.
    pub(super) fn gather_textures(&mut self) -> bool {
        if self.dirty.has(Dirty::PIPELINE) {
            self.drawing.enabled_units = self.enabled_units();
        }
        self.drawing.textures.clear();
        if let Some(stage) = &self.drawing.stages.fragment {
            let mut textures = std::mem::take(&mut self.drawing.textures);
            textures.extend(self.textures_of(stage));
            self.drawing.textures = textures;
            self.drawing.enabled_textures.clear();
            return false;
        }
        let mut changed = false;
        for unit in SetBits(self.drawing.enabled_units) {
            let Some((enabled, texture)) = self.enabled_texture(unit) else { continue };
            let number = self.drawing.textures.len();
            if self.drawing.enabled_textures.get(number) != Some(&enabled) {
                self.drawing.enabled_textures.truncate(number);
                self.drawing.enabled_textures.push(enabled);
                changed = true;
            }
            self.drawing.textures.push(Some(texture));
        }
        changed |= self.drawing.enabled_textures.len() != self.drawing.textures.len();
        self.drawing.enabled_textures.truncate(self.drawing.textures.len());
        changed
    }

    /// Chooses each stage's routine for its textures. It may end the pass.
    pub(super) fn bind_textures(&mut self) {
        self.drawing.sampled = self.sampled_for(&self.drawing.plan);
        let mut textures = std::mem::take(&mut self.drawing.vertex_textures);
        textures.clear();
        self.drawing.vertex_sampled = self.drawing.stages.before_clipping().map(|stage| {
            let stage = stage?;
            let first = textures.len();
            textures.extend(self.textures_of(stage));
            self.sampled(
                &textures[first..],
                |number| stage.unit_of(number),
                |keys| Some(stage.vertex_routine(keys)),
            )
        });
        self.drawing.vertex_textures = textures;
        self.drawing.planes.sampled = self.sampled_planes();
        self.drawing.passes.separate_from(self.drawing.planes);
    }

    /// A bit for each plane of the framebuffer that the filters of the textures in use can reach.
    fn sampled_planes(&self) -> u16 {
        if self.draws_to_window() {
            return 0;
        }
        let textures = self.drawing.textures.iter().chain(&self.drawing.vertex_textures).flatten();
        let planes = textures.filter_map(|texture| {
            let complete = texture.complete.as_ref()?;
            Some(self.drawing.passes.targets_in(&texture.ledger, &complete.reading(complete.more_levels)))
        });
        planes.fold(0, |all, planes| all | planes)
    }

    /// Tells the open pass what the fragments of the next draw read and write.
    pub(super) fn admit_fragments(&mut self) {
        let claims = self.drawing.passes.admit_fragments(self.drawing.planes);
        self.drawing.textures.iter().flatten().for_each(|texture| texture.claim(claims));
        self.queries.sample_counter().inspect(|counter| counter.claim(claims));
    }

    /// Drops the context's own snapshots, so that only queued draws still keep a deleted texture.
    pub(super) fn release_textures(&mut self) {
        self.drawing.textures.clear();
        self.drawing.vertex_textures.clear();
        self.drawing.sampled = None;
        self.drawing.vertex_sampled = Default::default();
        self.touch(Dirty::TEXTURES);
    }
}
