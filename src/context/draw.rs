//! Keeps the pipeline's snapshots in step with the state, and decides when queued work is drawn.

use std::sync::Arc;

use super::snapshot::EnabledTexture;
use super::{Context, Dirty, Stages};
use crate::clip::Frustum;
use crate::exec::Routine;
use crate::fragment::state::FragmentState;
use crate::fragment::{DrawState, FixedRoutines, Plan, Sampled, Shading};
use crate::geometry::state::Mode;
use crate::geometry::{self, Kind, Lights, MaterialChange, Transform};
use crate::gl::*;
use crate::render::{Bindings, Job, Renderer, VertexState, process_alone};
use crate::shader::{Stage, attribute, limits};
use crate::simd::{SetBits, Vec4};
use crate::texture::{MAX_IMAGE_UNITS, SamplerKey, Texture, bind_images};

/// How many of a job's states are searched for one to reuse.
const RECENT_STATES: usize = 12;

type Textures = [Option<Arc<Texture>>; limits::TEXTURE_IMAGE_UNITS];

pub(super) struct Drawing {
    pub renderer: Renderer,
    pub stages: Stages,
    /// `None` until the first draw.
    pub geometry: Option<Arc<geometry::Pipeline>>,
    pub plan: Arc<Plan>,
    routines: FixedRoutines,
    /// What `plan` was made for.
    pub enabled_textures: Vec<EnabledTexture>,
    /// A bit for each unit with some target enabled.
    pub enabled_units: u32,
    /// By stage of the plan, or by sampler of the fragment shader.
    textures: Textures,
    /// For the fragments, if the plan has a routine, and for the vertex and geometry shaders.
    sampled: Option<Arc<Sampled>>,
    vertex_sampled: [Option<Arc<Sampled>>; 2],
    pub lights: Arc<Lights>,
    pub transform: Transform,
    /// The current colour that the shaders' material last followed.
    tracked_color: Vec4,
    /// Where the current job has the snapshots, but for those in `unsent`.
    pub bindings: Bindings,
    unsent: Dirty,
    /// For the raster position, which cannot wait its turn.
    pub point_job: Option<Job>,
}

impl Default for Drawing {
    fn default() -> Self {
        Self {
            renderer: Renderer::default(),
            stages: Stages::default(),
            geometry: None,
            plan: Arc::new(Plan::new(Default::default(), None, &FixedRoutines::default())),
            routines: FixedRoutines::default(),
            sampled: None,
            vertex_sampled: Default::default(),
            enabled_textures: Vec::new(),
            enabled_units: 0,
            textures: Default::default(),
            lights: Arc::default(),
            transform: Transform { modelview: glam::Mat4::IDENTITY, combined: glam::Mat4::IDENTITY },
            tracked_color: [0.0; 4],
            bindings: Bindings::default(),
            unsent: Dirty::ALL,
            point_job: None,
        }
    }
}

fn same<T>(a: &Option<Arc<T>>, b: &Option<Arc<T>>) -> bool {
    a.as_ref().map(Arc::as_ptr) == b.as_ref().map(Arc::as_ptr)
}

impl Drawing {
    #[inline]
    pub fn has_shaders(&self) -> bool {
        self.stages.vertex.is_some() || self.stages.fragment.is_some()
    }

    /// A bit for each attribute slot that the next draw reads.
    #[inline]
    pub fn inputs(&self) -> u32 {
        self.geometry.as_ref().map_or(1 << attribute::POSITION, |pipeline| pipeline.inputs)
    }

    /// What to cull bounding boxes by, unless a shader may move vertices anywhere.
    #[inline]
    pub fn frustum(&self) -> Option<Frustum> {
        let pipeline = self
            .geometry
            .as_ref()
            .filter(|it| self.stages.vertex.is_none() && !it.keeps_all && it.volume.depth.near < 0.0)?;
        Some(Frustum::new(self.transform.combined, pipeline.volume.depth.is_on))
    }

    /// Whether a shader can tell one `glBegin` from several.
    #[inline]
    pub fn reads_numbers(&self) -> bool {
        self.geometry
            .as_ref()
            .is_some_and(|it| it.numbers_primitives || it.inputs >> attribute::NUMBERS & 1 != 0)
    }

    pub fn vertex_shaders(&self) -> [Option<(Arc<Stage>, Arc<Sampled>)>; 2] {
        std::array::from_fn(|i| self.stages.before_clipping()[i].cloned().zip(self.vertex_sampled[i].clone()))
    }

    fn narrow_textures(&self, plan: &Plan) -> &[Option<Arc<Texture>>] {
        &self.textures
            [..if matches!(plan.shading, Shading::Narrow { .. }) { plan.state.stages.len() } else { 0 }]
    }

    pub fn draw_state(&self, plan: Arc<Plan>, sampled: Option<Arc<Sampled>>) -> DrawState {
        let textures = std::array::from_fn(|stage| self.narrow_textures(&plan).get(stage).cloned().flatten());
        DrawState { plan, shader: self.stages.fragment.clone(), textures, sampled, image: None }
    }

    /// Programs switch among a few textures, and tiles shade best when equal states are one.
    fn send_state(&mut self) {
        let is_current = |state: &DrawState| {
            state.textures.iter().zip(self.narrow_textures(&self.plan)).all(|(a, b)| same(a, b))
                && Arc::ptr_eq(&state.plan, &self.plan)
                && same(&state.shader, &self.stages.fragment)
                && same(&state.sampled, &self.sampled)
        };
        let back = self.renderer.job.resources.states.iter().rev().take(RECENT_STATES).position(is_current);
        if back.is_none() {
            let state = self.draw_state(self.plan.clone(), self.sampled.clone());
            self.renderer.job.resources.states.push(state);
        }
        self.bindings.state = (self.renderer.job.resources.states.len() - 1 - back.unwrap_or(0)) as u32;
    }
}

impl Context {
    #[inline(always)]
    pub(super) fn job(&mut self) -> &mut Job {
        &mut self.drawing.renderer.job
    }

    /// Brings the snapshots up to date. Fails if nothing can be drawn in this state.
    #[inline]
    pub(super) fn validate(&mut self) -> GlResult {
        if self.state.lighting.color_material_enabled && self.drawing.has_shaders() {
            let color = self.state.current.attributes[attribute::COLOR];
            if std::mem::replace(&mut self.drawing.tracked_color, color) != color {
                self.touch(Dirty::MATERIAL);
            }
        }
        if self.dirty == Dirty::NONE { Ok(()) } else { self.revalidate() }
    }

    fn revalidate(&mut self) -> GlResult {
        self.immediate.close_draw();
        if self.dirty.has(Dirty::PIPELINE) {
            self.adopt_framebuffer()?;
        }
        let mut dirty = self.dirty;
        if self.drawing.has_shaders() || dirty.has(Dirty::PIPELINE) {
            let mut stages = self.drawing.stages.clone();
            self.update_stages(&mut stages, dirty)?;
            if !same(&stages.vertex, &self.drawing.stages.vertex)
                || !same(&stages.geometry, &self.drawing.stages.geometry)
                || !same(&stages.fragment, &self.drawing.stages.fragment)
            {
                dirty |= Dirty::UNIFORMS;
            }
            if stages.decisions() != self.drawing.stages.decisions() {
                dirty |= Dirty::TEXTURES;
            }
            self.drawing.stages = stages;
        }
        if dirty.has(Dirty::MATRIX) {
            let modelview = self.matrices.modelview.top;
            self.drawing.transform =
                Transform { modelview, combined: self.matrices.projection.top * modelview };
        }
        if dirty.has(Dirty::LIGHTS | Dirty::PIPELINE) && self.state.lighting.enabled {
            let lighting = &self.state.lighting;
            let lights = Lights::new(
                &lighting.lights,
                lighting.model_ambient,
                lighting.local_viewer,
                lighting.separate_specular,
            );
            self.drawing.lights = Arc::new(lights);
        }
        if dirty.has(Dirty::TEXTURES | Dirty::PIPELINE) {
            if self.gather_textures(dirty) || dirty.has(Dirty::PIPELINE) {
                dirty |= Dirty::PIPELINE;
                let plan = self.plan_for(self.fragment_state());
                require(
                    !plan.state.blend.is_some_and(|blend| blend.has_two_sources())
                        || plan.state.layout.colors_are_copies
                        || plan.state.layout.colors[1..].iter().all(Option::is_none),
                    invalid_operation("dual-source blending takes one draw buffer"),
                )?;
                let geometry = self.geometry_pipeline((plan.varyings, plan.needs), self.render_mode());
                (self.drawing.geometry, self.drawing.plan) =
                    (Some(Arc::new(geometry.finish(self.drawing.stages.executables()))), plan);
            }
            self.drawing.sampled = self.sampled_for(&self.drawing.plan);
            self.drawing.vertex_sampled = self.drawing.stages.before_clipping().map(|stage| {
                let stage = stage?;
                let textures: Vec<_> = self.sampled_textures(stage).collect();
                self.sampled(
                    &textures,
                    |sampler| stage.samplers[sampler].0.into(),
                    |keys| Some(stage.vertex_routine(keys)),
                )
            });
        }
        (self.drawing.unsent, self.dirty) = (self.drawing.unsent | dirty, Dirty::NONE);
        Ok(())
    }

    /// Whether the shaders and transform feedback can take these primitives. Call `validate` first.
    #[inline]
    pub(super) fn check_mode(&self, mode: Mode) -> GlResult {
        let geometry = self.drawing.stages.geometry.as_ref().and_then(|stage| stage.executable.geometry);
        require(
            geometry.is_none_or(|layout| mode.topology() == Some(layout.input)),
            invalid_operation("the geometry shader takes other primitives"),
        )?;
        self.feedback.check_kind(geometry.map_or(mode.kind(), |layout| Kind::of(layout.output)))
    }

    /// A job is for one framebuffer and one render mode.
    pub(super) fn adopt_framebuffer(&mut self) -> GlResult {
        let (layout, captures) = (self.draw_layout()?, self.render_mode() != GL_RENDER);
        if layout != self.drawing.renderer.layout || captures != self.job().captures {
            self.finish_drawing()?;
            (self.drawing.renderer.layout, self.job().captures) = (layout, captures);
        }
        Ok(())
    }

    pub(super) fn plan_for(&self, state: FragmentState) -> Arc<Plan> {
        let shader = self.drawing.stages.fragment.as_ref().map(|stage| &*stage.executable);
        Arc::new(Plan::new(state, shader, &self.drawing.routines))
    }

    fn sampled(
        &self,
        textures: &[Option<Arc<Texture>>],
        unit: impl Fn(usize) -> usize,
        routine: impl FnOnce(&[Option<SamplerKey>]) -> Option<Arc<Routine>>,
    ) -> Option<Arc<Sampled>> {
        let keys: Vec<_> =
            textures.iter().map(|texture| Some(texture.as_ref()?.complete.as_ref()?.key)).collect();
        let biased = |number: usize| {
            Some((
                textures[number].as_ref()?,
                self.state.texture.units[unit(number) % MAX_IMAGE_UNITS].lod_bias,
            ))
        };
        Some(Arc::new(Sampled {
            routine: routine(&keys)?,
            images: bind_images((0..textures.len()).filter_map(biased)),
        }))
    }

    /// The routine of `plan`, if it has one, for the textures in use.
    pub(super) fn sampled_for(&self, plan: &Plan) -> Option<Arc<Sampled>> {
        let Shading::Routine(..) = plan.shading else { return None };
        let Drawing { stages, enabled_textures, textures, routines, .. } = &self.drawing;
        let shader = stages.fragment.as_deref();
        let unit = |number: usize| {
            shader.map_or_else(|| enabled_textures[number].unit, |stage| stage.samplers[number].0.into())
        };
        let textures = &textures[..shader.map_or(enabled_textures.len(), |stage| stage.samplers.len())];
        self.sampled(textures, unit, |keys| plan.routine(shader, keys, routines))
    }

    fn sampled_textures(&self, stage: &Stage) -> impl Iterator<Item = Option<Arc<Texture>>> {
        stage.samplers.iter().map(|&(unit, target)| self.complete_texture(unit.into(), target))
    }

    /// Takes snapshots of the textures in use. Gives whether the fixed-function stages have changed.
    fn gather_textures(&mut self, dirty: Dirty) -> bool {
        if dirty.has(Dirty::PIPELINE) {
            self.drawing.enabled_units = self.enabled_units();
            self.drawing.textures = Default::default();
        }
        if let Some(stage) = &self.drawing.stages.fragment {
            let mut textures: Textures = Default::default();
            textures.iter_mut().zip(self.sampled_textures(stage)).for_each(|(slot, texture)| *slot = texture);
            self.drawing.textures = textures;
            self.drawing.enabled_textures.clear();
            return false;
        }
        let (mut count, mut changed) = (0, false);
        for unit in SetBits(self.drawing.enabled_units) {
            let Some((enabled, texture)) = self.enabled_texture(unit) else { continue };
            if self.drawing.enabled_textures.get(count) != Some(&enabled) {
                self.drawing.enabled_textures.truncate(count);
                self.drawing.enabled_textures.push(enabled);
                changed = true;
            }
            self.drawing.textures[count] = Some(texture);
            count += 1;
        }
        changed |= self.drawing.enabled_textures.len() != count;
        self.drawing.enabled_textures.truncate(count);
        changed
    }

    /// Makes sure that the current job has the snapshots. Call `validate` first.
    #[inline]
    pub(super) fn bind(&mut self) -> Bindings {
        self.immediate.close_draw();
        if self.drawing.unsent != Dirty::NONE {
            self.send_snapshots();
        }
        self.drawing.bindings
    }

    fn send_snapshots(&mut self) {
        let unsent = std::mem::replace(&mut self.drawing.unsent, Dirty::NONE);
        let shader = self.drawing.stages.vertex.as_ref();
        if let Some(pipeline) = &self.drawing.geometry
            && (unsent.has(Dirty::PIPELINE | Dirty::LIGHTS)
                || (shader.is_some() && unsent.has(Dirty::UNIFORMS | Dirty::TEXTURES)))
        {
            let state = VertexState {
                pipeline: pipeline.clone(),
                lights: self.drawing.lights.clone(),
                shaders: self.drawing.vertex_shaders(),
            };
            self.drawing.bindings.vertex_state = push(&mut self.job().vertex_states, state);
        }
        let drawing = &mut self.drawing;
        if unsent.has(Dirty::MATRIX) {
            drawing.bindings.transform = push(&mut drawing.renderer.job.transforms, drawing.transform);
        }
        if unsent.has(Dirty::PIPELINE | Dirty::TEXTURES | Dirty::UNIFORMS) {
            drawing.send_state();
            if self.diagnostics.is_some() {
                self.note_draw();
            }
        }
        if unsent.has(Dirty::MATERIAL) {
            self.send_material(0);
        }
    }

    pub(super) fn send_material(&mut self, from_vertex: u32) {
        let change = MaterialChange { from_vertex, materials: self.state.lighting.materials };
        self.drawing.bindings.material = push(&mut self.job().materials, change);
    }

    fn start_job(&mut self) {
        self.immediate.close_draw();
        self.drawing.unsent = Dirty::ALL;
    }

    /// Ends a drawing command: submits the job if it is full, and hands back what it captured.
    #[inline]
    pub(super) fn end_command(&mut self) -> GlResult {
        if self.job().cost >= Job::FULL || self.job().captures { self.submit() } else { Ok(()) }
    }

    /// Afterwards the snapshots are still valid, but must be bound again.
    pub(super) fn submit(&mut self) -> GlResult {
        self.start_job();
        if self.job().captures {
            process_alone(self.job()).primitives.iter().for_each(|primitive| self.capture(primitive));
            return Ok(());
        }
        self.drawing.renderer.submit();
        if self.drawing.renderer.is_over_budget() { self.draw_queued() } else { Ok(()) }
    }

    /// Makes queued draws let go of buffer objects, more cheaply than `finish_drawing`.
    pub(super) fn finish_geometry(&mut self) {
        self.start_job();
        self.drawing.renderer.finish_geometry();
    }

    fn draw_queued(&mut self) -> GlResult {
        self.finish_geometry();
        let (finished, layout) = (self.drawing.renderer.take_finished(), self.drawing.renderer.layout);
        let mut counts = Default::default();
        let result = self.with_draw_targets(|targets| counts = finished.draw(&layout, targets));
        self.drawing.renderer.recycle(finished, &counts);
        result
    }

    /// Draws all that is queued, and lets go of every texture. Call it before reading or writing a buffer
    /// that may be a draw target, and before changing which buffers those are.
    pub fn finish_drawing(&mut self) -> GlResult {
        self.release_textures();
        if self.drawing.renderer.is_empty() { Ok(()) } else { self.draw_queued() }
    }

    /// Drops the context's own snapshots, so that only queued draws still share a texture.
    pub(super) fn release_textures(&mut self) {
        let vertices_sample = self
            .drawing
            .stages
            .before_clipping()
            .into_iter()
            .flatten()
            .any(|stage| !stage.samplers.is_empty());
        if vertices_sample || self.drawing.textures.iter().any(Option::is_some) {
            (self.drawing.textures, self.drawing.sampled, self.drawing.vertex_sampled) = Default::default();
            self.touch(Dirty::TEXTURES);
        }
    }

    /// Counts memory that only queued draws keep alive, and draws them if that is too much.
    pub(super) fn hold_for_queue(&mut self, bytes: usize) -> GlResult {
        self.drawing.renderer.charge(bytes);
        if self.drawing.renderer.is_over_budget() { self.draw_queued() } else { Ok(()) }
    }

    /// Drops the work that was in progress, which may be in any state.
    pub fn recover_from_panic(&mut self) {
        (self.drawing, self.immediate, self.dirty) = (Drawing::default(), Default::default(), Dirty::ALL);
        self.lists.abandon_calls();
        self.report(
            GlError { code: GL_OUT_OF_MEMORY, reason: "an internal error lost some drawing" },
            "ferrogl",
            &[],
        );
    }
}

/// Gives the item's index.
#[inline(always)]
pub(super) fn push<T>(items: &mut Vec<T>, item: T) -> u32 {
    items.push(item);
    items.len() as u32 - 1
}
