//! The coordinates of a draw's vertices before the viewport, and the room for what becomes of them.

use super::Pipeline;
use crate::clip::{Clipper, Volume};
use crate::each;
use crate::raster::Vertices;
use crate::simd::{F32, I32, LANES, Lanes, Level, store_vec4};

/// Sixteen vertices to an item.
#[derive(Default)]
pub(super) struct Positions {
    clip: Vec<[Lanes; 4]>,
    /// Or a shader's clip vertex, or its first four clip distances.
    pub eye: Vec<[Lanes; 4]>,
    pub later_distances: Vec<[Lanes; 4]>,
    /// A vector for each word that transform feedback records, group by group.
    pub feedback: Vec<Lanes>,
    pub groups: usize,
    pub exact: bool,
}

#[inline]
pub(super) fn grow<T: bytemuck::Zeroable + Clone>(items: &mut Vec<T>, len: usize) {
    if items.len() < len {
        items.resize(len, T::zeroed());
    }
}

impl Positions {
    #[inline]
    pub fn make_room(&mut self, pipeline: &Pipeline, groups: usize, vertices: &mut Vertices) {
        self.groups = groups;
        if self.clip.len() < groups {
            [&mut self.clip, &mut self.eye, &mut self.later_distances]
                .into_iter()
                .for_each(|items| grow(items, groups));
        }
        grow(&mut self.feedback, groups * pipeline.feedback_words);
        grow(&mut vertices.window, groups * LANES);
        for slot in pipeline.outputs.slots() {
            grow(&mut vertices.slots[slot], groups * LANES);
        }
    }

    /// What user planes clip must be there already.
    #[inline(always)]
    pub fn place<S: Level>(
        &mut self,
        volume: &Volume,
        group: usize,
        clip: [F32<S>; 4],
        vertices: &mut Vertices,
    ) {
        self.clip[group] = each!(i in 4 => clip[i].lanes());
        let outcodes = volume.outcodes(self.exact, clip, [&self.eye[group], &self.later_distances[group]]);
        store_vec4(&mut vertices.window, group, volume.project(clip, outcodes));
    }

    /// With the viewport's own sides.
    #[inline(always)]
    pub fn exact_outcodes<S: Level>(&self, volume: &Volume, group: usize) -> I32<S> {
        volume.outcodes(
            true,
            each!(i in 4 => F32::load(&self.clip[group][i])),
            [&self.eye[group], &self.later_distances[group]],
        )
    }

    /// Its new vertices come after these and `extra` more.
    pub fn clipper<'a>(
        &'a self,
        pipeline: &'a Pipeline,
        extra: usize,
        vertices: &'a mut Vertices,
    ) -> Clipper<'a> {
        let positions = [&self.clip, &self.eye, &self.later_distances].map(|items| &items[..self.groups]);
        Clipper {
            volume: &pipeline.volume,
            exact: self.exact,
            slots: pipeline.outputs,
            vertices,
            positions,
            next: self.groups * LANES + extra,
        }
    }
}
