//! Takes one draw from its attributes to binned records.

use super::draw::{Draw, GeometryCounts, Sink};
use super::elements::Elements;
use super::expansion::{Expansion, repeat_primitives};
use super::positions::{Positions, grow};
use super::programmable::{Results, run_vertex_shader};
use super::{Fate, Kind, Pipeline, fixed, primitives};
use crate::clip::Outcode;
use crate::exec::Machine;
use crate::fragment::Varyings;
use crate::raster::{Primitive, Setup, Vertices, set_up_lines, set_up_points, set_up_triangles};
use crate::shader::{attribute, varying};
use crate::simd::{BATCH, LANES, Lanes, Level};
use crate::{each, out_of_line};

/// A thread's working memory for geometry.
#[derive(Default)]
pub struct Processor {
    elements: Elements,
    positions: Positions,
    vertices: Vertices,
    machine: Machine,
    expansion: Expansion,
    /// While primitives have flat varyings of their own: the vertex that each takes them from.
    provoking: Vec<u32>,
    /// Each step reads one list and writes the other.
    primitives: Vec<Primitive>,
    spare: Vec<Primitive>,
    /// By group of vertices.
    needed: Vec<bool>,
    edge_flags: Vec<Lanes>,
    /// Only for the statistics.
    outcodes: Vec<Lanes>,
    stretches: Vec<(Kind, usize)>,
}

impl Processor {
    /// Fills `primitives`, or for a geometry shader `Expansion::corners`. Gives whether there are any.
    #[inline(always)]
    fn assemble<S: Level>(&mut self, draw: &Draw) -> bool {
        let (Self { elements, primitives, expansion: Expansion { corners, numbers, .. }, .. }, pipeline) =
            (self, draw.pipeline);
        let taken =
            draw.shaders[1].and_then(|(stage, _)| stage.executable.geometry).map(|layout| layout.input);
        elements.gather::<S>(draw.runs, draw.indices);
        primitives.clear();
        corners.clear();
        numbers.clear();
        let mut rest = &elements.local[..];
        for run in draw.runs {
            let (own, start);
            ((own, rest), start) = (rest.split_at(run.element_count()), primitives.len());
            if taken.is_some() && run.mode.topology() != taken {
                continue;
            }
            run.assemble(own, primitives);
            match taken.map(|topology| topology.vertices()) {
                Some(count @ ..=3) => corners
                    .extend(primitives[start..].iter().flat_map(|primitive| &primitive.vertices[..count])),
                Some(_) => run.with_neighbours(own, |vertices| corners.extend(vertices)),
                None if pipeline.first_provokes => run.provoke_by_first(&mut primitives[start..]),
                None => {}
            }
            if pipeline.numbers_primitives || taken.is_some() {
                numbers.extend((0..primitives.len() - start).map(|index| run.primitive_number(index)));
            }
        }
        let (step, counts) = (elements.count as u32, [corners.len(), numbers.len()]);
        elements.repeat(&draw.instances);
        if draw.instances.len() > 1 {
            repeat_primitives(primitives, 0, draw.runs[0].mode.kind(), draw.instances.len(), step);
            for _ in 1..draw.instances.len() {
                corners.extend_from_within(corners.len() - counts[0]..);
                corners.iter_mut().rev().take(counts[0]).for_each(|corner| *corner += step);
                numbers.extend_from_within(..counts[1]);
            }
        }
        !primitives.is_empty()
    }

    fn record_feedback(&self, pipeline: &Pipeline, kind: Kind, out: &mut Vec<u32>) {
        // A polygon's triangles are turned, so that they keep their provoking vertex when they are drawn again.
        let corners = |primitive: &Primitive| {
            let [a, b, c] = primitive.vertices;
            let is_turned = kind == Kind::Triangle && !pipeline.first_provokes && primitive.provoking() != c;
            (if is_turned { [b, c, a] } else { [a, b, c] }).into_iter().take(kind.corners())
        };
        let words = pipeline.feedback_words;
        for vertex in self.primitives.iter().flat_map(corners) {
            let group = &self.positions.feedback[vertex as usize / LANES * words..][..words];
            out.extend(group.iter().map(|word| word.0[vertex as usize % LANES]));
        }
    }

    /// Gives each primitive a provoking vertex that it shares with no other, to hold its number.
    fn part_provoking_vertices(&mut self) {
        for (own, primitive) in ((self.positions.groups * LANES) as u32..).zip(&mut self.primitives) {
            self.provoking.push(std::mem::replace(primitive, primitive.provoked_by(own)).provoking());
        }
    }

    /// Fills those, once the varyings are known.
    fn number_primitives(&mut self, pipeline: &Pipeline) {
        let (first, flat) = (self.positions.groups * LANES, pipeline.raster.flat_slots.0);
        for slot in Varyings(pipeline.outputs.0 & (flat | (flat & 0b11) << varying::BACK_COLOR)).slots() {
            let values = &mut self.vertices.slots[slot];
            grow(values, first + self.provoking.len());
            for own in self.primitives.iter().map(|primitive| primitive.provoking() as usize) {
                values[own] = match slot {
                    varying::PRIMITIVE_ID => [f32::from_bits(self.expansion.numbers[own - first]); 4],
                    _ => values[self.provoking[own - first] as usize],
                };
            }
        }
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
        self.outcodes.clear();
        for group in 0..self.positions.groups {
            self.outcodes.push(self.positions.exact_outcodes::<S>(&draw.pipeline.volume, group).lanes());
        }
        let outcodes: &[u32] = bytemuck::cast_slice(&self.outcodes);
        for primitive in &self.primitives {
            let corners = &primitive.vertices[..draw.kind().corners()];
            let shared = corners.iter().fold(u32::MAX, |shared, vertex| shared & outcodes[*vertex as usize]);
            // What is behind the eye or close to it is outside the sides too, but that says less.
            let telling = [Outcode::EYE, Outcode::NEAR].into_iter().find(|plane| shared >> plane & 1 != 0);
            let plane = telling.unwrap_or(shared.trailing_zeros() as usize);
            if let Some(count) = counts.outside.get_mut(plane) {
                *count += 1;
            }
        }
    }

    #[inline(always)]
    fn process_vertices<S: Level>(&mut self, draw: &Draw) {
        let (Self { elements, positions, vertices, machine, expansion, .. }, [shader, geometry]) =
            (self, draw.shaders);
        let groups = elements.count.div_ceil(LANES);
        positions.make_room(draw.pipeline, groups, vertices);
        positions.exact = draw.clips_exactly();
        let Some(shader) = shader else {
            return fixed::place_vertices::<S>(draw, elements, positions, vertices);
        };
        for first in (0..groups).step_by(BATCH) {
            let vectors = run_vertex_shader::<S>(draw, shader, elements, first, machine);
            let results = Results { executable: &shader.0.executable, machine, vertex: 0, vectors };
            match geometry {
                Some((reader, _)) => expansion.take_vertices::<S>(&reader.executable, results, first),
                None => results.store::<S>(draw.pipeline, first, positions, vertices),
            }
        }
    }

    #[inline(always)]
    pub fn process<S: Level>(&mut self, draw: &Draw, sink: &mut Sink) {
        if draw.pipeline.fate == Fate::Skipped || !out_of_line!(S, self.assemble::<S>(draw)) {
            return;
        }
        self.process_vertices::<S>(draw);
        let mut expanded = 0;
        loop {
            if let Some(shader) = draw.shaders[1] {
                let made = (&mut self.positions, &mut self.vertices, &mut self.primitives);
                expanded +=
                    self.expansion.expand::<S>(draw.pipeline, shader, expanded, &mut self.machine, made);
            }
            self.process_primitives::<S>(draw, sink);
            if expanded == 0 || expanded == self.expansion.numbers.len() {
                return;
            }
        }
    }

    #[inline(always)]
    fn process_primitives<S: Level>(&mut self, draw: &Draw, sink: &mut Sink) {
        let (pipeline, kind, is_expanded) = (draw.pipeline, draw.kind(), draw.shaders[1].is_some());
        sink.counts.assembled += self.primitives.len() as u64;
        if pipeline.feedback_words > 0 {
            self.record_feedback(pipeline, kind, sink.feedback);
        }
        if pipeline.fate == Fate::Discarded {
            return;
        }
        self.provoking.clear();
        if pipeline.numbers_primitives && !is_expanded {
            self.part_provoking_vertices();
        }
        if pipeline.counts {
            out_of_line!(S, self.count_outside::<S>(draw, sink.counts));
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
        if draw.shaders[0].is_none() && pipeline.outputs.0 != 0 {
            self.mark_needed_groups(kind);
            fixed::shade_vertices::<S>(
                draw,
                &self.elements,
                &self.needed,
                &self.positions,
                &mut self.vertices,
            );
        }
        if !self.provoking.is_empty() {
            self.number_primitives(pipeline);
        }
        if unfilled && !is_expanded {
            self.edge_flags.clear();
            for group in 0..self.elements.count.div_ceil(LANES) {
                self.edge_flags
                    .push(draw.sources[attribute::EDGE_FLAG].fetch::<S>(&self.elements, group)[0].lanes());
            }
            primitives::apply_edge_flags(&mut self.primitives, &self.edge_flags);
        }
        if needs_clipping {
            let mut clipper = self.positions.clipper(pipeline, self.provoking.len(), &mut self.vertices);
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
            let primitives = &mut self.primitives[std::mem::replace(&mut start, end)..end];
            if draw.captures {
                let clipper = self.positions.clipper(draw.pipeline, 0, &mut self.vertices);
                primitives
                    .iter()
                    .for_each(|primitive| sink.capture.add(kind, *primitive, settings, &clipper));
                continue;
            }
            let (has_layers, layers) = (draw.pipeline.has_layers, &self.vertices.slots[varying::LAYER]);
            let layer_of = |primitive: &Primitive| layers[primitive.provoking() as usize][0].to_bits();
            if has_layers {
                primitives.sort_by_key(layer_of);
            }
            let mut rest = &*primitives;
            while let Some(first) = rest.first() {
                let (layer, own) = (if has_layers { layer_of(first) } else { 0 }, rest);
                let (own, later) = own.split_at(if has_layers {
                    own.partition_point(|other| layer_of(other) == layer)
                } else {
                    own.len()
                });
                sink.bins.select_layer(layer as usize);
                let setup =
                    &mut Setup { settings, vertices: &self.vertices, state: sink.state, bins: sink.bins };
                sink.counts.binned += match kind {
                    Kind::Point => set_up_points::<S>(setup, own),
                    Kind::Line => set_up_lines::<S>(setup, own, &mut stipple_count),
                    Kind::Triangle => set_up_triangles::<S>(setup, own),
                } as u64;
                rest = later;
            }
        }
    }
}
