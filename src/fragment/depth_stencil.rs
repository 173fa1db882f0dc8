//! The stencil and depth tests (OpenGL 2.1 §4.1.5, §4.1.6).

use super::record::Header;
use super::state::{StencilFace, StencilOp};
use super::{Pipeline, TileCounts};
use crate::simd::{F32, I32, Level, Mask};

/// A primitive's depths. Every path gets them from here, so that `GL_EQUAL` works between passes.
#[derive(Clone, Copy)]
pub struct DepthPlane<S: Level> {
    terms: [F32<S>; 3],
    bounds: [F32<S>; 2],
}

impl<S: Level> DepthPlane<S> {
    /// `sample` is the offset from the pixel's centre, in 256ths.
    #[inline(always)]
    pub fn new(header: &Header, pipeline: &Pipeline, sample: [i32; 2]) -> Self {
        let [along_x, along_y, mut constant] = header.depth.0;
        if sample != [0; 2] {
            constant += (along_x * sample[0] as f32 + along_y * sample[1] as f32) / 256.0;
        }
        let [least, greatest] = pipeline.depth_bounds;
        Self {
            terms: [along_x.into(), along_y.into(), constant.into()],
            bounds: [least.into(), greatest.into()],
        }
    }

    #[inline(always)]
    pub fn at(&self, [x, y]: [F32<S>; 2]) -> I32<S> {
        self.quantize((y * self.terms[1] + self.terms[2]) + x * self.terms[0])
    }

    #[inline(always)]
    pub fn quantize(&self, depth: F32<S>) -> I32<S> {
        depth.clamp(self.bounds[0], self.bounds[1]).round_to_int()
    }
}

#[inline(always)]
fn apply<S: Level>(face: &StencilFace, op: StencilOp, lanes: Mask<S>, stencil: I32<S>) -> I32<S> {
    let changed = match op {
        StencilOp::Keep => return stencil,
        StencilOp::Zero => I32::splat(0),
        StencilOp::Replace => I32::splat(face.reference.clamp(0, 255)),
        StencilOp::Increment => (stencil + 1).min(255),
        StencilOp::Decrement => (stencil - 1).max(0),
        StencilOp::Invert => stencil ^ 255,
        StencilOp::IncrementWrap => stencil + 1,
        StencilOp::DecrementWrap => stencil - 1,
    };
    (stencil ^ ((stencil ^ changed) & (face.write_mask & 255) as i32)).when(lanes, stencil)
}

/// Tests the `live` lanes, updates the stored values, and gives the lanes that pass.
#[inline(always)]
pub fn test_depth_stencil<S: Level>(
    pipeline: &Pipeline,
    back_facing: bool,
    live: Mask<S>,
    depth: I32<S>,
    [stored_depth, stencil]: &mut [I32<S>; 2],
    counts: &mut TileCounts,
) -> Mask<S> {
    let face = match &pipeline.stencil {
        Some(faces) => Some(&faces[usize::from(back_facing)]),
        None => None,
    };
    let mut passed_stencil = live;
    if let Some(face) = face {
        let mask = (face.value_mask & 255) as i32;
        passed_stencil =
            live & face.compare.test(I32::splat(face.reference.clamp(0, 255) & mask), *stencil & mask);
    }
    let mut passed = passed_stencil;
    if let Some(test) = pipeline.depth {
        passed = passed & test.compare.test(depth, *stored_depth);
        if test.write {
            *stored_depth = depth.when(passed, *stored_depth);
        }
    }
    let (failed_stencil, failed_depth) = (live ^ passed_stencil, passed_stencil ^ passed);
    if let Some(face) = face {
        *stencil = apply(face, face.on_fail, failed_stencil, *stencil);
        *stencil = apply(face, face.on_depth_fail, failed_depth, *stencil);
        *stencil = apply(face, face.on_pass, passed, *stencil);
    }
    if pipeline.counts {
        counts.failed_stencil += u64::from(failed_stencil.bits().count_ones());
        counts.failed_depth += u64::from(failed_depth.bits().count_ones());
        counts.passed += u64::from(passed.bits().count_ones());
    }
    passed
}
