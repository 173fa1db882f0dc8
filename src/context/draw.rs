//! Keeps the pipeline's snapshots in step with the state, and sends them to the current job.

use std::collections::VecDeque;
use std::sync::Arc;

use super::snapshot::EnabledTexture;
use super::{Context, Dirty, Stages};
use crate::clip::Frustum;
use crate::fragment::state::FragmentState;
use crate::fragment::{DrawState, FixedRoutines, Plan, Sampled, Shading};
use crate::geometry::state::Mode;
use crate::geometry::{self, Kind, Lights, MaterialChange, Transform};
use crate::gl::*;
use crate::render::{Job, Passes, PlaneUse, Snapshots, VertexState};
use crate::shader::{Executable, Stage, attribute};
use crate::simd::Vec4;
use crate::texture::Texture;

/// How many of a job's states are searched for one to reuse.
const RECENT_STATES: usize = 12;
const RECENT_PLANS: usize = 16;
const LOST_DRAWING: GlError = GlError {
    code: GL_OUT_OF_MEMORY,
    reason: "some drawing was lost, for lack of memory or by an internal error",
};

/// What was made for one program.
struct Planned {
    executables: [Option<Arc<Executable>>; 3],
    plan: Arc<Plan>,
    geometry: Arc<geometry::Pipeline>,
}

pub(super) struct Drawing {
    pub passes: Passes,
    pub stages: Stages,
    /// `None` until the first draw.
    pub geometry: Option<Arc<geometry::Pipeline>>,
    pub plan: Arc<Plan>,
    /// For the programs that were used since any other state changed.
    recent_plans: VecDeque<Planned>,
    pub routines: FixedRoutines,
    /// What `plan` was made for.
    pub enabled_textures: Vec<EnabledTexture>,
    /// A bit for each unit with some target enabled.
    pub enabled_units: u32,
    /// By stage of the plan, or by sampler of the fragment shader.
    pub textures: Vec<Option<Arc<Texture>>>,
    /// Those of the vertex and geometry shaders.
    pub vertex_textures: Vec<Option<Arc<Texture>>>,
    /// What a draw does with the framebuffer's planes.
    pub planes: PlaneUse,
    /// For the fragments, if the plan has a routine, and for the vertex and geometry shaders.
    pub sampled: Option<Arc<Sampled>>,
    pub vertex_sampled: [Option<Arc<Sampled>>; 2],
    pub lights: Arc<Lights>,
    pub transform: Transform,
    /// The current colour that the shaders' material last followed.
    tracked_color: Vec4,
    /// Where the current job has the snapshots, but for those in `unsent`.
    pub bindings: Snapshots,
    unsent: Dirty,
    /// For the raster position, which cannot wait its turn.
    pub point_job: Option<Job>,
}

impl Default for Drawing {
    fn default() -> Self {
        Self {
            passes: Passes::default(),
            stages: Stages::default(),
            geometry: None,
            plan: Arc::new(Plan::new(Default::default(), None, &FixedRoutines::default())),
            recent_plans: VecDeque::new(),
            routines: FixedRoutines::default(),
            sampled: None,
            vertex_sampled: Default::default(),
            enabled_textures: Vec::new(),
            enabled_units: 0,
            textures: Vec::new(),
            vertex_textures: Vec::new(),
            planes: PlaneUse::default(),
            lights: Arc::default(),
            transform: Transform { modelview: glam::Mat4::IDENTITY, combined: glam::Mat4::IDENTITY },
            tracked_color: [0.0; 4],
            bindings: Snapshots::default(),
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
    /// Gives whether the state is new to the job.
    fn send_state(&mut self) -> bool {
        let is_current = |state: &DrawState| {
            state.textures.iter().zip(self.narrow_textures(&self.plan)).all(|(a, b)| same(a, b))
                && Arc::ptr_eq(&state.plan, &self.plan)
                && same(&state.shader, &self.stages.fragment)
                && same(&state.sampled, &self.sampled)
        };
        let back = self.passes.job.resources.states.iter().rev().take(RECENT_STATES).position(is_current);
        if back.is_none() {
            self.push_state(self.draw_state(self.plan.clone(), self.sampled.clone()));
        }
        self.bindings.state = (self.passes.job.resources.states.len() - 1 - back.unwrap_or(0)) as u32;
        back.is_none()
    }

    fn send_vertex_state(&mut self) {
        let Some(pipeline) = self.geometry.clone() else { return };
        let state = VertexState { pipeline, lights: self.lights.clone(), shaders: self.vertex_shaders() };
        let job = &mut self.passes.job;
        self.vertex_textures.iter().flatten().for_each(|texture| texture.claim(&mut job.claims));
        job.hold(
            state.shaders.iter().flatten().map(|(stage, sampled)| stage.bytes() + sampled.bytes()).sum(),
        );
        self.bindings.vertex_state = push(&mut job.vertex_states, state);
    }

    /// Gives its index in the job.
    pub fn push_state(&mut self, state: DrawState) -> u32 {
        self.passes.charge(state.bytes_beyond(self.passes.job.resources.states.last()));
        push(&mut self.passes.job.resources.states, state)
    }
}

impl Context {
    #[inline(always)]
    pub(super) fn job(&mut self) -> &mut Job {
        &mut self.drawing.passes.job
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
        self.job().draw_is_open = false;
        if self.dirty.has(Dirty::PIPELINE) {
            self.drawing.recent_plans.clear();
            self.adopt_framebuffer()?;
        }
        if self.dirty.has(Dirty::PROGRAM) {
            self.touch(Dirty::PIPELINE);
        }
        if self.drawing.has_shaders() || self.dirty.has(Dirty::PIPELINE) {
            self.update_stages()?;
        }
        if self.dirty.has(Dirty::MATRIX) {
            let modelview = self.matrices.modelview.top;
            self.drawing.transform =
                Transform { modelview, combined: self.matrices.projection.top * modelview };
        }
        if self.dirty.has(Dirty::LIGHTS | Dirty::PIPELINE) && self.state.lighting.enabled {
            let lighting = &self.state.lighting;
            let lights = Lights::new(
                &lighting.lights,
                lighting.model_ambient,
                lighting.local_viewer,
                lighting.separate_specular,
            );
            self.drawing.lights = Arc::new(lights);
        }
        if self.dirty.has(Dirty::TEXTURES | Dirty::PIPELINE) {
            if self.gather_textures() || self.dirty.has(Dirty::PIPELINE) {
                self.touch(Dirty::PIPELINE);
                self.renew_plan()?;
            }
            self.bind_textures();
        }
        self.drawing.unsent |= std::mem::replace(&mut self.dirty, Dirty::NONE);
        Ok(())
    }

    fn renew_plan(&mut self) -> GlResult {
        let executables =
            self.drawing.stages.all().map(|stage| stage.as_ref().map(|stage| &stage.executable));
        let is_for_them = |recent: &&Planned| {
            recent
                .executables
                .iter()
                .zip(executables)
                .all(|(a, b)| a.as_ref().map(Arc::as_ptr) == b.map(Arc::as_ptr))
        };
        let (plan, geometry) = match self.drawing.recent_plans.iter().find(is_for_them) {
            Some(recent) => (recent.plan.clone(), recent.geometry.clone()),
            None => self.make_plan()?,
        };
        self.drawing.planes.changed = plan.changed_planes();
        self.drawing.plan = plan;
        self.drawing.geometry = Some(geometry);
        Ok(())
    }

    fn make_plan(&mut self) -> GlResult<(Arc<Plan>, Arc<geometry::Pipeline>)> {
        self.drawing
            .stages
            .all()
            .into_iter()
            .flatten()
            .try_for_each(|stage| stage.executable.check_room())?;
        let plan = self.plan_for(self.fragment_state());
        require(
            !plan.state.blend.is_some_and(|blend| blend.has_two_sources())
                || plan.state.layout.colors_are_copies
                || plan.state.layout.colors[1..].iter().all(Option::is_none),
            invalid_operation("dual-source blending takes one draw buffer"),
        )?;
        let geometry = self.geometry_pipeline((plan.varyings, plan.needs), self.render_mode());
        let geometry = Arc::new(geometry.finish(self.drawing.stages.executables()));
        // The fixed function's plan also depends on the textures.
        if self.drawing.stages.fragment.is_some() {
            let executables =
                self.drawing.stages.all().map(|stage| stage.as_ref().map(|stage| stage.executable.clone()));
            self.drawing.recent_plans.truncate(RECENT_PLANS - 1);
            self.drawing.recent_plans.push_front(Planned {
                executables,
                plan: plan.clone(),
                geometry: geometry.clone(),
            });
        }
        Ok((plan, geometry))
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

    /// A pass is for one framebuffer, and a job for one render mode.
    pub(super) fn adopt_framebuffer(&mut self) -> GlResult {
        let (layout, targets) = self.draw_targets()?;
        self.drawing.passes.aim(layout, targets);
        let captures = self.render_mode() != GL_RENDER;
        if captures != self.job().captures {
            self.drawing.passes.submit();
            self.job().captures = captures;
        }
        Ok(())
    }

    pub(super) fn plan_for(&self, state: FragmentState) -> Arc<Plan> {
        let shader = self.drawing.stages.fragment.as_ref().map(|stage| &*stage.executable);
        Arc::new(Plan::new(state, shader, &self.drawing.routines))
    }

    /// Makes sure that the current job has the snapshots. Call `validate` first.
    #[inline]
    pub(super) fn bind(&mut self) -> Snapshots {
        if self.drawing.unsent != Dirty::NONE || self.job().is_new {
            self.send_snapshots();
        }
        self.drawing.bindings
    }

    fn send_snapshots(&mut self) {
        let drawing = &mut self.drawing;
        let mut unsent = std::mem::replace(&mut drawing.unsent, Dirty::NONE);
        if std::mem::take(&mut drawing.passes.job.is_new) {
            unsent = Dirty::ALL;
        }
        let has_shader = drawing.stages.before_clipping().iter().any(Option::is_some);
        if unsent.has(Dirty::PIPELINE | Dirty::LIGHTS)
            || has_shader && unsent.has(Dirty::UNIFORMS | Dirty::TEXTURES)
        {
            drawing.send_vertex_state();
        }
        if unsent.has(Dirty::MATRIX) {
            drawing.bindings.transform = push(&mut drawing.passes.job.transforms, drawing.transform);
        }
        if unsent.has(Dirty::PIPELINE | Dirty::TEXTURES | Dirty::UNIFORMS) {
            if drawing.send_state() && unsent.has(Dirty::PIPELINE | Dirty::TEXTURES) {
                self.admit_fragments();
            }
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

    /// Ends a drawing command: submits the job if it is full, and hands back what it captured.
    #[inline]
    pub(super) fn end_command(&mut self) -> GlResult {
        if self.job().is_full() || self.job().captures {
            self.submit();
        }
        Ok(())
    }

    /// Afterwards the snapshots are still valid, but must be bound again.
    pub(super) fn submit(&mut self) {
        if self.job().captures {
            self.drawing.passes.capture_job().primitives.iter().for_each(|primitive| self.capture(primitive));
        } else {
            self.drawing.passes.submit();
        }
    }

    /// Returns when all the passes so far are done.
    pub fn finish_drawing(&mut self) -> GlResult {
        self.drawing.passes.finish();
        self.check_passes()
    }

    /// Tells the program what went wrong in passes since the last call.
    pub(super) fn check_passes(&mut self) -> GlResult {
        let has_failed = self.drawing.passes.take_failure();
        if std::mem::take(&mut self.drawing.passes.has_run_away) {
            // New stages get all their iterations again.
            self.touch(Dirty::UNIFORMS);
            self.send_warning("a shader's loop did not end, so it and the rest of its draw were cut short");
        }
        require(!has_failed, LOST_DRAWING)
    }

    /// Drops the work that was in progress, which may be in any state.
    pub fn recover_from_panic(&mut self) {
        self.drawing = Drawing::default();
        self.immediate = Default::default();
        self.dirty = Dirty::ALL;
        self.lists.abandon_calls();
        self.report(LOST_DRAWING, "ferrogl", &[]);
    }
}

/// Gives the item's index.
#[inline(always)]
pub(super) fn push<T>(items: &mut Vec<T>, item: T) -> u32 {
    items.push(item);
    items.len() as u32 - 1
}
