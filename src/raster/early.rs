//! The tests that run on a block as soon as it is covered.

use crate::each;
use crate::fragment::record::{Info, Record};
use crate::fragment::{Plan, Testing, Tests, Tile};
use crate::framebuffer::{BLOCKS_ACROSS, SAMPLES};
use crate::simd::{F32, I32, Level, Mask};

pub const TESTING_NONE: u8 = Testing::None as u8;
pub const TESTING_DEPTH: u8 = Testing::Depth as u8;
pub const TESTING_MARKING: u8 = Testing::Marking as u8;
pub const TESTING_STENCIL: u8 = Testing::Stencil as u8;
pub const TESTING_GENERAL: u8 = Testing::General as u8;

/// Turns four rows of four bits, lowest row first, into a block's lanes.
#[inline(always)]
pub(super) fn lanes_of_rows(rows: u32) -> u16 {
    ((rows & 0xc3c3) | (rows & 0x0c0c) << 2 | (rows & 0x3030) >> 2) as u16
}

/// The lanes that stippling, or else smoothing, leaves.
#[inline(always)]
fn pattern<S: Level>(plan: &Plan, record: Record, block: usize, distances: [F32<S>; 2]) -> u16 {
    let (column, row) = (block % BLOCKS_ACROSS, block / BLOCKS_ACROSS);
    match (&plan.state.polygon_stipple, plan.state.line_stipple) {
        (Some(rows), _) if record.has(Info::POLYGON_STIPPLE) => {
            let [a, b, c, d] =
                each!(y in 4 => (rows[(row * 4 + y) % 32] >> (column * 4 % 32) & 15) << (4 * y));
            lanes_of_rows(a | b | c | d)
        }
        (_, Some((pattern, repeat))) if record.has(Info::LINE_STIPPLE) => {
            let count = record.effect(plan.varyings.count(), 4).at(distances);
            let bit = ((count + 0.5) / repeat as f32).floor().truncate_to_int() & 15;
            // A float's exponent does the shift that SSE2 lacks.
            (((bit + 127) << 23).as_float().truncate_to_int() & i32::from(pattern)).ne(0).bits()
        }
        _ => record.smoothing(plan.varyings.count(), distances).gt(0.0).bits(),
    }
}

/// Tests the covered lanes of one sample of a block that have these depths, and gives those that pass.
#[inline(always)]
pub(super) fn test_block<S: Level, const TESTING: u8>(
    plan: &Plan,
    tests: &Tests,
    record: Record,
    tile: &mut Tile,
    [block, sample]: [usize; 2],
    mut covered: Mask<S>,
    depth: I32<S>,
) -> Mask<S> {
    let block = block % tile.depth[0].len();
    if TESTING == TESTING_GENERAL {
        if record.has(Info::PATTERNED) {
            covered = covered
                & Mask::from_bits(pattern(
                    plan,
                    record,
                    block,
                    tile.distances::<S>(block, &record.header.origin),
                ));
        }
        tile.counts.covered += u64::from(covered.bits().count_ones());
        if let (Some(map), 0) = (&plan.state.overdraw, sample) {
            let [x, y] = each!(i in 2 => tile.origin[i] as usize + 4 * [block % BLOCKS_ACROSS, block / BLOCKS_ACROSS][i]);
            map.add(x, y, covered.bits());
        }
    }
    if TESTING == TESTING_NONE || (TESTING == TESTING_GENERAL && plan.tests_late()) {
        return covered;
    }
    let stored = I32::load(&tile.depth_mut(sample)[block]);
    if TESTING == TESTING_DEPTH {
        if tests.writes_depth {
            // A masked store would stall the next triangle's load of the same block.
            tile.depth_mut(sample)[block] = stored.min(depth.when(covered, i32::MAX)).lanes();
        }
        return covered & tests.depth.holds(depth, stored);
    }
    let mut stencil = I32::load(&tile.stencil_mut(sample)[block]);
    if TESTING == TESTING_MARKING {
        tile.stencil_mut(sample)[block] =
            tests.marked(stencil).when(covered & tests.triggers(depth, stored), stencil).lanes();
        return Mask::splat(false);
    }
    let counts = (TESTING == TESTING_GENERAL).then_some(&mut tile.counts);
    let passed = tests.run(covered, [depth, stored], &mut stencil, counts);
    tile.stencil_mut(sample)[block] = stencil.lanes();
    if tests.writes_depth {
        tile.depth_mut(sample)[block] = depth.when(passed, stored).lanes();
    }
    passed
}

/// [`test_block`] with `TESTING_DEPTH`, for all samples. The loads come first: the planes lie whole pages apart, so
/// the processor would take each for one of the stores before it.
#[inline(always)]
pub(super) fn test_sample_depths<S: Level>(
    tests: &Tests,
    tile: &mut Tile,
    block: usize,
    covered: [Mask<S>; SAMPLES],
    depths: [I32<S>; SAMPLES],
) -> [u16; SAMPLES] {
    let (block, planes) = (block % tile.depth[0].len(), &mut *tile.depth);
    let stored = each!(sample in 4 => I32::<S>::load(&planes[sample][block]));
    if tests.writes_depth {
        each!(i in 4 => planes[i][block] = stored[i].min(depths[i].when(covered[i], i32::MAX)).lanes());
    }
    each!(i in 4 => (covered[i] & tests.depth.holds(depths[i], stored[i])).bits())
}
