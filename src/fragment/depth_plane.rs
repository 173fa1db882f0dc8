//! The depths of a primitive's pixels and samples.

use super::plan::Plan;
use super::record::Header;
use super::state::DepthRange;
use super::tile::SAMPLE_OFFSETS;
use crate::framebuffer::SAMPLES;
use crate::simd::{F32, I32, Level};

/// A primitive's depths. Every path gets them from here, so that `GL_EQUAL` works between passes.
#[derive(Clone, Copy)]
pub struct DepthPlane<S: Level> {
    terms: [F32<S>; 3],
    bounds: [F32<S>; 2],
    is_float: bool,
    inversion: I32<S>,
}

impl<S: Level> DepthPlane<S> {
    #[inline(always)]
    pub fn new(header: &Header, plan: &Plan) -> Self {
        let DepthRange { bounds, is_float } = plan.state.depth_range;
        Self {
            inversion: I32::splat(plan.depth_inversion),
            terms: crate::each!(i in 3 => header.depth.0[i].into()),
            bounds: crate::each!(i in 2 => bounds[i].into()),
            is_float,
        }
    }

    /// What a sample's depth has more than that of its pixel's centre.
    #[inline(always)]
    pub fn to_sample(header: &Header, sample: usize) -> f32 {
        let ([along_x, along_y, _], [x, y]) = (header.depth.0, SAMPLE_OFFSETS[sample % SAMPLE_OFFSETS.len()]);
        along_x * (x as f32 / 256.0) + along_y * (y as f32 / 256.0)
    }

    /// From a block's corner to its pixel with the least depth as the tile has them, along x and y.
    #[inline(always)]
    pub fn to_nearest(header: &Header, plan: &Plan) -> [i32; 2] {
        crate::each!(i in 2 => if (header.depth.0[i] < 0.0) == (plan.depth_inversion == 0) { 3 } else { 0 })
    }

    /// The part of a depth that is the same along a row.
    #[inline(always)]
    pub fn in_row(&self, y: F32<S>) -> F32<S> {
        y * self.terms[1] + self.terms[2]
    }

    #[inline(always)]
    pub fn along(&self, in_row: F32<S>, x: F32<S>) -> I32<S> {
        self.quantize(in_row + x * self.terms[0])
    }

    #[inline(always)]
    pub fn unrounded(&self, [x, y]: [F32<S>; 2]) -> F32<S> {
        self.in_row(y) + x * self.terms[0]
    }

    #[inline(always)]
    pub fn at(&self, distances: [F32<S>; 2]) -> I32<S> {
        self.quantize(self.unrounded(distances))
    }

    #[inline(always)]
    pub fn at_samples(&self, centres: F32<S>, to_samples: [f32; SAMPLES]) -> [I32<S>; SAMPLES] {
        let depths = crate::each!(i in 4 => (centres + to_samples[i]).clamp(self.bounds[0], self.bounds[1]));
        match self.is_float {
            true => crate::each!(i in 4 => depths[i].bits() ^ self.inversion),
            false => crate::each!(i in 4 => depths[i].round_to_int() ^ self.inversion),
        }
    }

    #[inline(always)]
    pub fn quantize(&self, depth: F32<S>) -> I32<S> {
        let depth = depth.clamp(self.bounds[0], self.bounds[1]);
        // Floats that are not negative compare as their bits do.
        (if self.is_float { depth.bits() } else { depth.round_to_int() }) ^ self.inversion
    }
}
