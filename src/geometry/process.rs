//! Takes one draw from its attributes to binned records.

use super::assembly::Elements;
use super::{
    Capture, Indices, Kind, Lights, MaterialChange, Pipeline, Run, Source, Transform, fixed, primitives,
    programmable,
};
use crate::clip::{Clipper, Outcode};
use crate::each;
use crate::exec::Machine;
use crate::fragment::Sampled;
use crate::raster::{Bins, Primitive, Setup, Vertices, set_up_lines, set_up_points, set_up_triangles};
use crate::shader::{Stage, attribute};
use crate::simd::{F32, LANES, Lanes, Level, store_vec4};

pub struct Draw<'a> {
    pub pipeline: &'a Pipeline,
    pub transform: &'a Transform,
    pub lights: &'a Lights,
    /// At least one. The first holds from the first vertex, whatever its `from_vertex`.
    pub materials: &'a [MaterialChange],
    pub shader: Option<(&'a Stage, &'a Sampled)>,
    /// By attribute slot. Those that the pipeline does not read may be stale.
    pub sources: &'a [Source<'a>; attribute::COUNT],
    pub indices: Option<Indices<'a>>,
    /// All of one kind.
    pub runs: &'a [Run],
    pub captures: bool,
}

impl Draw<'_> {
    fn kind(&self) -> Kind {
        self.runs[0].mode.kind()
    }

    /// Whether clipping to the viewport's sides must be real. Otherwise setup's bounds stand in for it.
    fn clips_exactly(&self) -> bool {
        let wide_lines = self.pipeline.raster.line_width > 1.0;
        match self.kind() {
            _ if self.captures => true,
            Kind::Point => true,
            Kind::Line => wide_lines,
            Kind::Triangle => {
                self.pipeline.is_unfilled()
                    && (wide_lines || self.pipeline.polygon_modes.contains(&super::state::PolygonMode::Point))
            }
        }
    }
}

/// Primitives by their fate.
#[derive(Clone, Copy, Debug, Default)]
pub struct GeometryCounts {
    pub assembled: u64,
    /// By plane, as in an outcode, of the viewport's own sides. Kept only if the pipeline `counts`.
    pub outside: [u64; Outcode::PLANES],
    /// By the way that they face.
    pub culled: u64,
    pub binned: u64,
}

/// Where a draw's primitives go.
pub struct Sink<'a> {
    pub bins: &'a mut Bins,
    /// The index of the draw's state, for its records.
    pub state: u32,
    pub capture: &'a mut Capture,
    pub counts: &'a mut GeometryCounts,
}

/// Sixteen vertices to an item.
#[derive(Default)]
pub(super) struct Positions {
    clip: Vec<[Lanes; 4]>,
    /// Or a shader's clip vertex.
    pub eye: Vec<[Lanes; 4]>,
    exact: bool,
}

impl Positions {
    #[inline(always)]
    pub fn place<S: Level>(
        &mut self,
        draw: &Draw,
        group: usize,
        clip: [F32<S>; 4],
        eye: Option<[F32<S>; 4]>,
        vertices: &mut Vertices,
    ) {
        let volume = &draw.pipeline.volume;
        self.clip[group] = each!(i in 4 => clip[i].lanes());
        if let Some(eye) = eye {
            self.eye[group] = each!(i in 4 => eye[i].lanes());
        }
        let outcodes = volume.outcodes(self.exact, clip, if let Some(eye) = eye { eye } else { clip });
        store_vec4(&mut vertices.window, group, volume.project(clip, outcodes));
    }
}

/// A thread's working memory for geometry.
#[derive(Default)]
pub struct Processor {
    elements: Elements,
    positions: Positions,
    vertices: Vertices,
    machine: Machine,
    /// Each step reads one list and writes the other.
    primitives: Vec<Primitive>,
    spare: Vec<Primitive>,
    /// By group of vertices.
    needed: Vec<bool>,
    edge_flags: Vec<Lanes>,
    stretches: Vec<(Kind, usize)>,
}

fn grow<T: bytemuck::Zeroable + Clone>(items: &mut Vec<T>, len: usize) {
    if items.len() < len {
        items.resize(len, T::zeroed());
    }
}

impl Processor {
    #[inline(always)]
    fn assemble<S: Level>(&mut self, draw: &Draw) {
        self.elements.gather::<S>(draw.runs, draw.indices);
        self.primitives.clear();
        let mut elements = &self.elements.local[..];
        for run in draw.runs {
            let own;
            (own, elements) = elements.split_at(run.element_count());
            run.assemble(own, &mut self.primitives);
        }
        let groups = self.elements.count.div_ceil(LANES);
        grow(&mut self.positions.clip, groups);
        grow(&mut self.positions.eye, groups);
        grow(&mut self.vertices.window, groups * LANES);
        for slot in draw.pipeline.outputs.slots() {
            grow(&mut self.vertices.slots[slot], groups * LANES);
        }
        self.positions.exact = draw.clips_exactly();
    }

    /// Makes the list that was just written the current one.
    fn advance(&mut self) {
        std::mem::swap(&mut self.primitives, &mut self.spare);
        self.spare.clear();
    }

    fn mark_needed_groups(&mut self, kind: Kind) {
        let groups = self.elements.count.div_ceil(LANES);
        let all = kind != Kind::Triangle || groups <= 2;
        self.needed.clear();
        self.needed.resize(groups, all);
        if !all {
            let needed = &mut self.needed[..];
            for triangle in &self.primitives {
                each!(i in 3 => needed[triangle.vertices[i] as usize / LANES] = true);
            }
        }
    }

    #[inline(always)]
    fn count_outside<S: Level>(&mut self, draw: &Draw, counts: &mut GeometryCounts) {
        self.edge_flags.clear();
        for group in 0..self.elements.count.div_ceil(LANES) {
            let [clip, eye] = each!(kind in 2 => each!(i in 4 => F32::<S>::load(&[&self.positions.clip, &self.positions.eye][kind][group][i])));
            self.edge_flags.push(draw.pipeline.volume.outcodes(true, clip, eye).lanes());
        }
        let outcodes: &[u32] = bytemuck::cast_slice(&self.edge_flags);
        for primitive in &self.primitives {
            let corners = &primitive.vertices[..draw.kind() as usize + 1];
            let shared = corners.iter().fold(u32::MAX, |shared, vertex| shared & outcodes[*vertex as usize]);
            // What is behind the eye or close to it is outside the sides too, but that says less.
            let telling = [Outcode::EYE, Outcode::NEAR].into_iter().find(|plane| shared >> plane & 1 != 0);
            let plane = telling.unwrap_or(shared.trailing_zeros() as usize);
            if let Some(count) = counts.outside.get_mut(plane) {
                *count += 1;
            }
        }
    }

    fn clipper<'a>(
        draw: &Draw<'a>,
        elements: &Elements,
        positions: &'a Positions,
        vertices: &'a mut Vertices,
    ) -> Clipper<'a> {
        let groups = elements.count.div_ceil(LANES);
        Clipper {
            volume: &draw.pipeline.volume,
            exact: positions.exact,
            slots: draw.pipeline.outputs,
            vertices,
            positions: [&positions.clip[..groups], &positions.eye[..groups]],
            next: groups * LANES,
        }
    }

    #[inline(always)]
    pub fn process<S: Level>(&mut self, draw: &Draw, sink: &mut Sink) {
        let (pipeline, kind) = (draw.pipeline, draw.kind());
        crate::out_of_line!(S, self.assemble::<S>(draw));
        if self.primitives.is_empty() {
            return;
        }
        sink.counts.assembled += self.primitives.len() as u64;
        match draw.shader {
            Some(stage) => programmable::run_shader::<S>(
                draw,
                stage,
                &self.elements,
                &mut self.machine,
                &mut self.positions,
                &mut self.vertices,
            ),
            None => fixed::place_vertices::<S>(draw, &self.elements, &mut self.positions, &mut self.vertices),
        }
        if pipeline.counts {
            crate::out_of_line!(S, self.count_outside::<S>(draw, sink.counts));
        }

        let unfilled = kind == Kind::Triangle && pipeline.is_unfilled();
        let mut needs_clipping = true;
        if kind == Kind::Triangle {
            let (needs_samples, window) = (!unfilled && !draw.captures, &self.vertices.window);
            needs_clipping = primitives::cull_triangles::<S>(
                pipeline,
                needs_samples,
                window,
                &mut self.primitives,
                sink.counts,
            );
            if self.primitives.is_empty() {
                return;
            }
        }
        if draw.shader.is_none() && pipeline.outputs.0 != 0 {
            self.mark_needed_groups(kind);
            fixed::shade_vertices::<S>(
                draw,
                &self.elements,
                &self.needed,
                &self.positions,
                &mut self.vertices,
            );
        }
        if unfilled {
            self.edge_flags.clear();
            for group in 0..self.elements.count.div_ceil(LANES) {
                self.edge_flags
                    .push(draw.sources[attribute::EDGE_FLAG].fetch::<S>(&self.elements, group)[0].lanes());
            }
            primitives::apply_edge_flags(&mut self.primitives, &self.edge_flags);
        }
        if needs_clipping {
            let mut clipper = Self::clipper(draw, &self.elements, &self.positions, &mut self.vertices);
            primitives::clip(kind, &mut clipper, &self.primitives, &mut self.spare);
            self.advance();
        }
        self.stretches.clear();
        if unfilled || (kind == Kind::Triangle && draw.captures) {
            primitives::apply_polygon_modes::<S>(
                pipeline,
                &self.vertices.window,
                &self.primitives,
                &mut self.spare,
                &mut self.stretches,
            );
            self.advance();
        } else {
            self.stretches.push((kind, self.primitives.len()));
        }
        self.deliver::<S>(draw, sink);
    }

    #[inline(always)]
    fn deliver<S: Level>(&mut self, draw: &Draw, sink: &mut Sink) {
        let (settings, mut start, mut stipple_count) = (&draw.pipeline.raster, 0, 0);
        for &(kind, end) in &self.stretches {
            let primitives = &self.primitives[std::mem::replace(&mut start, end)..end];
            if draw.captures {
                let clipper = Self::clipper(draw, &self.elements, &self.positions, &mut self.vertices);
                primitives
                    .iter()
                    .for_each(|primitive| sink.capture.add(kind, *primitive, settings, &clipper));
                continue;
            }
            let setup = &mut Setup { settings, vertices: &self.vertices, state: sink.state, bins: sink.bins };
            sink.counts.binned += match kind {
                Kind::Point => set_up_points::<S>(setup, primitives),
                Kind::Line => set_up_lines::<S>(setup, primitives, &mut stipple_count),
                Kind::Triangle => set_up_triangles::<S>(setup, primitives),
            } as u64;
        }
    }
}
