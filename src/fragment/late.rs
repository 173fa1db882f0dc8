//! The depth and stencil tests that wait for shading (OpenGL 2.1 §4.1).

use super::batch::Batch;
use super::depth_plane::DepthPlane;
use super::draw_state::DrawState;
use super::plan::{TestTime, Testing};
use super::record::Info;
use super::tile::Tile;
use crate::simd::{BATCH, F32, Level, Mask, Register, lanes_in};

/// Tests one sample of the `live` lanes, and clears those that fail. `own_depths` are a shader's.
#[inline(always)]
pub(super) fn test<S: Level>(
    draw: &DrawState,
    batch: &Batch,
    live: &mut [u16; BATCH],
    own_depths: &Register,
    tile: &mut Tile,
    sample: usize,
) {
    let (plan, state) = (&*draw.plan, &draw.plan.state);
    macro_rules! depths {
        ($index:expr) => {{
            let plane = DepthPlane::<S>::new(batch.records[$index].header, plan);
            let centre = plane.unrounded(batch.distances($index));
            (
                plane,
                if state.multisampled {
                    centre + DepthPlane::<S>::to_sample(batch.records[$index].header, sample)
                } else {
                    centre
                },
            )
        }};
    }
    if plan.testing == Testing::Depth {
        let (comparison, depths) = (plan.tests[0].depth, tile.depth_mut(sample));
        for index in lanes_in(batch.alive()) {
            let (plane, depth) = depths!(index);
            let (depth, stored) = (plane.quantize(depth), batch.load(index, depths));
            let passed = Mask::from_bits(live[index]) & comparison.holds(depth, stored);
            batch.store(index, depths, depth.when(passed, stored));
            live[index] = passed.bits();
        }
        return;
    }
    for index in lanes_in(batch.alive()) {
        let (plane, depth) = depths!(index);
        let depth = match draw.image.as_deref() {
            Some(image) if image.format.base.has_depth() => {
                batch.image_words(image, index, 0) ^ plan.depth_inversion
            }
            _ if plan.test_time == TestTime::AfterOwnDepths => plane.quantize(F32::load(&own_depths[index])),
            _ => plane.quantize(depth),
        };
        let tests = &plan.tests[usize::from(batch.records[index].has(Info::BACK_FACING))];
        let (stored, mut stencil) =
            (batch.load(index, tile.depth_mut(sample)), batch.load(index, tile.stencil_mut(sample)));
        let passed =
            tests.run(Mask::from_bits(live[index]), [depth, stored], &mut stencil, Some(&mut tile.counts));
        batch.store(index, tile.depth_mut(sample), depth.when(passed & tests.writes_depth, stored));
        batch.store(index, tile.stencil_mut(sample), stencil);
        live[index] = passed.bits();
    }
}
