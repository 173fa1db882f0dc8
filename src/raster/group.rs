//! Sixteen primitives, and their vertices' values by lane.

use super::Primitive;
use crate::each;
use crate::simd::{F32, I32, LANES, Level, Mask, Vec4, gather_each};

/// Missing primitives repeat the first.
pub struct Group {
    pub primitives: [Primitive; LANES],
    len: usize,
}

/// Window coordinates, a vertex a lane.
#[derive(Clone, Copy)]
pub(super) struct Window<S: Level> {
    pub at: [I32<S>; 2],
    pub depth: F32<S>,
    pub reciprocal_w: F32<S>,
}

impl<S: Level> Window<S> {
    /// The pixel that serves as the origin, and how far that is from the vertex, in pixels.
    #[inline(always)]
    pub fn origin(&self) -> ([I32<S>; 2], [F32<S>; 2]) {
        (each!(i in 2 => self.at[i] >> 8), each!(i in 2 => (self.at[i] & 255).to_float() * (-1.0 / 256.0)))
    }
}

impl Group {
    /// Takes the leading `primitives`, of which there is at least one.
    #[inline(always)]
    pub fn new(primitives: &[Primitive]) -> Self {
        if let Some(whole) = primitives.first_chunk() {
            return Self { primitives: *whole, len: LANES };
        }
        let mut group = Self { primitives: [primitives[0]; _], len: primitives.len() };
        group.primitives[..primitives.len()].copy_from_slice(primitives);
        group
    }

    #[inline(always)]
    pub fn present<S: Level>(&self) -> Mask<S> {
        Mask::first(self.len)
    }

    /// Each primitive's `vertices`, then its `info`.
    #[inline(always)]
    pub(super) fn words<S: Level>(&self) -> [F32<S>; 4] {
        gather_each(
            #[inline(always)]
            |lane| bytemuck::cast(self.primitives[lane]),
        )
    }

    #[inline(always)]
    pub(super) fn at_corner<S: Level>(&self, values: &[Vec4], corner: usize) -> [F32<S>; 4] {
        gather_each(
            #[inline(always)]
            |lane| values[self.primitives[lane].vertices[corner] as usize],
        )
    }

    #[inline(always)]
    pub(super) fn at_provoking<S: Level>(&self, values: &[Vec4]) -> [F32<S>; 4] {
        gather_each(
            #[inline(always)]
            |lane| values[self.primitives[lane].provoking() as usize],
        )
    }

    #[inline(always)]
    pub(super) fn window<S: Level>(&self, window: &[Vec4], corner: usize) -> Window<S> {
        let [x, y, depth, reciprocal_w] = self.at_corner(window, corner);
        Window { at: [x.bits(), y.bits()], depth, reciprocal_w }
    }
}
