//! Which blocks of each row of a tile a primitive touches, and which it covers, for all rows at once.

use crate::each;
use crate::simd::{F32, I32, Level};

/// An edge's steps along x and y, and its value at the tile's corner.
pub(super) type TileEdge = [i32; 3];

/// In blocks: far more than the error of the floats below.
const MARGIN: f32 = 1e-3;

#[inline(always)]
fn power_of_two<S: Level>(exponent: I32<S>) -> F32<S> {
    ((exponent + 127) << 23).as_float()
}

/// A lane for each row of blocks, with a bit for each block from `first` to before `end`, as columns and rows.
/// With `WHOLE`, those set lie wholly inside the edges. Without, those not set lie wholly outside one.
#[inline(always)]
pub(super) fn spans<S: Level, const WHOLE: bool>(
    edges: &[TileEdge; 3],
    [first, end]: [[i32; 2]; 2],
) -> I32<S> {
    let (margin, rows) = (if WHOLE { MARGIN } else { -MARGIN }, I32::<S>::lane_index());
    let (mut from, mut to) = (F32::<S>::splat(first[0] as f32), F32::splat(end[0] as f32));
    each!(i in 3 => {
        let [a, b, value] = edges[i];
        let corner = 3 * if WHOLE { a.min(0) + b.min(0) } else { a.max(0) + b.max(0) };
        // A level edge counts as slightly tilted, which puts the crossing far to one side.
        let crossing = ((rows << 2) * b + (value + corner)).to_float() * (-0.25 / (a as f32 + 1e-10));
        // Adding a half makes the rounding below go up.
        let [from_shift, to_shift] = [[0.5 + margin, 1e30], [-1e30, 0.5 - margin]][usize::from(a < 0)];
        (from, to) = (from.max(crossing + from_shift), to.min(crossing + to_shift));
    });
    let bits = power_of_two(to.max(0.0).round_to_int()) - power_of_two(from.min(16.0).round_to_int());
    bits.max(0.0).truncate_to_int().when(rows.gt(first[1] - 1) & rows.lt(end[1]), 0)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::simd::{Kernel, dispatch};

    struct Both([TileEdge; 3]);

    impl Kernel for Both {
        type Output = [[i32; 16]; 2];

        #[inline(always)]
        fn run<S: Level>(self) -> Self::Output {
            let all = [[0; 2], [16; 2]];
            [spans::<S, false>(&self.0, all).to_array(), spans::<S, true>(&self.0, all).to_array()]
        }
    }

    fn any_edge() -> impl Strategy<Value = TileEdge> {
        let step = || prop_oneof![-2..3, -300..300, -(1 << 22)..1 << 22];
        (step(), step(), -8..72, -8..72, -2..2).prop_map(|(a, b, x, y, rest)| [a, b, rest - a * x - b * y])
    }

    proptest! {
        #![proptest_config(crate::seeded(500))]

        #[test]
        fn spans_lose_no_pixel_and_add_none(edges in prop::array::uniform3(any_edge())) {
            let [touched, whole] = dispatch(Both(edges));
            for (x, y) in (0..64 * 64).map(|pixel| (pixel % 64, pixel / 64)) {
                let inside = edges.iter().all(|[a, b, value]| a * x + b * y + value >= 0);
                let has = |rows: &[i32; 16]| rows[y as usize / 4] >> (x / 4) & 1 != 0;
                let is_right = if inside { has(&touched) } else { !has(&whole) };
                prop_assert!(is_right, "at {}, {}", x, y);
            }
        }
    }
}
