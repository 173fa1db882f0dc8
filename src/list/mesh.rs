//! Geometry that a list holds ready to draw.

use std::hash::Hasher;
use std::ops::Range;

use bytemuck::cast_slice;

use crate::clip::{BoundingBox, Frustum, Visibility};
use crate::geometry::Run;
use crate::geometry::state::Mode;
use crate::host::OutOfMemory;
use crate::simd::Vec4;

/// The most vertices in a mesh, before equal ones are merged.
const MOST_ELEMENTS: usize = 6144;
const CLUSTER_ELEMENTS: u32 = 120;

/// Primitives of one kind, with 16-bit indices.
pub struct Mesh {
    /// A bit for each attribute slot that its vertices have, as a `Vec4` each. Others take current values.
    pub slots: u32,
    /// Offsets into the list's data.
    pub vertex_offset: usize,
    pub index_offset: usize,
    pub runs: Vec<Run>,
    bounds: BoundingBox,
    /// Neighbouring runs, and their box.
    clusters: Vec<(Range<usize>, BoundingBox)>,
}

impl Mesh {
    /// Appends the runs that may be visible; all of them if there is no frustum to cull by.
    #[inline]
    pub fn visible_runs(&self, frustum: Option<&Frustum>, out: &mut Vec<Run>) {
        match frustum.map(|frustum| (frustum, frustum.classify(&self.bounds))) {
            Some((_, Visibility::Outside)) => {}
            Some((frustum, Visibility::Partly)) if self.clusters.len() > 1 => {
                for (runs, _) in
                    self.clusters.iter().filter(|(_, bounds)| frustum.classify(bounds) != Visibility::Outside)
                {
                    out.extend_from_slice(&self.runs[runs.clone()]);
                }
            }
            _ => out.extend_from_slice(&self.runs),
        }
    }
}

#[derive(Default)]
pub(super) struct Builder {
    slots: u32,
    vertices: Vec<Vec4>,
    indices: Vec<u16>,
    runs: Vec<Run>,
    /// A vertex's index by its hash. Entries are checked on use, so stale ones need no clearing.
    known: Vec<u16>,
}

impl Builder {
    /// The longest run that a mesh takes.
    pub const LONGEST_RUN: u32 = 1200;

    /// Whether a run with these attributes can join the mesh being built.
    pub fn accepts(&self, slots: u32, run: &Run) -> bool {
        let kind = |run: &Run| (run.mode.kind(), run.mode as u8 > Mode::Polygon as u8);
        self.runs.first().is_none_or(|first| {
            slots == self.slots
                && kind(first) == kind(run)
                && self.indices.len() + run.element_count() <= MOST_ELEMENTS
        })
    }

    fn index_of(&mut self, vertex: &[Vec4]) -> u16 {
        const TABLE: usize = 1 << 14;
        let words: &[u8] = cast_slice(vertex);
        let mut hasher = rustc_hash::FxHasher::default();
        hasher.write(words);
        self.known.resize(TABLE, 0);
        let entry = &mut self.known[hasher.finish() as usize % TABLE];
        let start = usize::from(*entry) * vertex.len();
        if self.vertices.get(start..start + vertex.len()).map(cast_slice) != Some(words) {
            *entry = (self.vertices.len() / vertex.len()) as u16;
            self.vertices.extend_from_slice(vertex);
        }
        *entry
    }

    /// `run` counts positions in `vertices`.
    pub fn add(&mut self, slots: u32, run: Run, vertices: &[Vec4]) {
        let (stride, start) = (slots.count_ones() as usize, self.indices.len() as u32);
        self.slots = slots;
        for position in run.positions() {
            let index = self.index_of(&vertices[position as usize * stride..][..stride]);
            self.indices.push(index);
        }
        let own =
            Run { first: start + u32::from(run.anchor.is_some()), anchor: run.anchor.map(|_| start), ..run };
        if !self.runs.last_mut().is_some_and(|last| last.absorb(&own)) {
            self.runs.push(own);
        }
    }

    /// Gives the mesh built so far, if there is one, and moves its vertices and indices to `data`.
    pub fn finish(&mut self, data: &mut Vec<u8>) -> Result<Option<Mesh>, OutOfMemory> {
        // A stipple's phase depends on all the lines before, so strips of them stay whole.
        let limit = |run: &Run| {
            if matches!(run.mode, Mode::LineStrip | Mode::LineLoop | Mode::LineStripAdjacency) {
                u32::MAX
            } else {
                CLUSTER_ELEMENTS
            }
        };
        let runs: Vec<Run> = self.runs.drain(..).flat_map(|run| run.pieces(limit(&run))).collect();
        if runs.is_empty() {
            return Ok(None);
        }
        let stride = self.slots.count_ones() as usize;
        let (mut clusters, mut elements) = (Vec::<(Range<usize>, BoundingBox)>::new(), u32::MAX);
        for (number, run) in runs.iter().enumerate() {
            let corners = run
                .positions()
                .map(|position| self.vertices[usize::from(self.indices[position as usize]) * stride]);
            let bounds = corners.map(BoundingBox::around).fold(BoundingBox::EMPTY, BoundingBox::union);
            match clusters.last_mut().filter(|_| elements < CLUSTER_ELEMENTS) {
                Some(cluster) => {
                    (*cluster, elements) =
                        ((cluster.0.start..number + 1, cluster.1.union(bounds)), elements + run.count)
                }
                None => {
                    clusters.push((number..number + 1, bounds));
                    elements = run.count;
                }
            }
        }
        let bounds = clusters.iter().fold(BoundingBox::EMPTY, |all, (_, bounds)| all.union(*bounds));
        let (vertices, indices): (&[u8], &[u8]) = (cast_slice(&self.vertices), cast_slice(&self.indices));
        data.try_reserve(vertices.len() + indices.len() + size_of::<Vec4>())?;
        let (vertex_offset, index_offset) = (data.len(), data.len() + vertices.len());
        data.extend_from_slice(vertices);
        data.extend_from_slice(indices);
        data.resize(data.len().next_multiple_of(size_of::<Vec4>()), 0);
        self.vertices.clear();
        self.indices.clear();
        Ok(Some(Mesh { slots: self.slots, vertex_offset, index_offset, runs, bounds, clusters }))
    }
}
