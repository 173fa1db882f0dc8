//! Sixteen primitives while they are set up.

use super::{Bins, Settings, Vertices};
use crate::fragment::record::{EFFECTS_LEN, Info};
use crate::framebuffer::Rect;
use crate::simd::{F32, I32, Level, Mask};

/// What setting up a draw's primitives needs.
pub struct Setup<'a> {
    pub settings: &'a Settings,
    pub vertices: &'a Vertices,
    /// The index of the draw's state.
    pub state: u32,
    pub bins: &'a mut Bins,
}

/// The x, y and constant terms of a function of the distance from the shape's origin.
pub(super) type Gradient<S> = [F32<S>; 3];

/// Interpolation that is linear on the screen.
#[derive(Clone, Copy)]
pub(super) struct Linear<S: Level> {
    /// How the weights of the second and third corners change with each pixel along x and y.
    pub slopes: [[F32<S>; 2]; 2],
    pub to_origin: [F32<S>; 2],
    /// It may stand in for true interpolation if no channel's range, in steps of 255, is above this.
    pub most_range: F32<S>,
}

impl<S: Level> Linear<S> {
    /// `reach` is the width plus the height, and `area` is twice the area, both in subpixels.
    #[inline(always)]
    pub fn most_range([a, b, c]: [F32<S>; 3], reach: F32<S>, area: F32<S>) -> F32<S> {
        // Perspective moves a weight by at most a quarter of w's relative range: this allows half a step.
        let (least, greatest) = (a.min(b).min(c), a.max(b).max(c));
        // A sliver's slopes would be too steep for their floats to hold 256ths.
        let range = (least * 2.0 / (greatest - least)).min(area.abs() * 16.0 / reach);
        // Rounding the slopes costs a 512th of a step each pixel, so a quarter of a step in all.
        range.when(reach.le(128.0 * 256.0), 0.0)
    }
}

/// Up to sixteen primitives.
pub(super) struct Shape<S: Level> {
    pub live: Mask<S>,
    /// Each is a normal and a point, as `ExactEdge` has them.
    pub edges: [[I32<S>; 4]; 3],
    /// The lowest and the highest pixel, within the bounds.
    pub pixels: [[I32<S>; 2]; 2],
    /// The lanes whose normals do not fit 16 bits.
    pub large: Mask<S>,
    pub origin: [I32<S>; 2],
    pub depth: Gradient<S>,
    pub reciprocal_w: Gradient<S>,
    pub weights: [Gradient<S>; 2],
    pub linear: Option<Linear<S>>,
    pub back_facing: Mask<S>,
    /// See `Info::UNCUT`.
    pub uncut: Mask<S>,
    pub flags: Info,
    pub effects: Option<[Gradient<S>; EFFECTS_LEN]>,
}

/// A gradient with these slopes, and the value `at_vertex` at a distance of minus `to_origin`.
#[inline(always)]
pub(super) fn gradient<S: Level>(
    [x, y]: [F32<S>; 2],
    at_vertex: F32<S>,
    to_origin: [F32<S>; 2],
) -> Gradient<S> {
    [x, y, at_vertex + (x * to_origin[0] + y * to_origin[1])]
}

/// Cuts ranges of pixels to `bounds`, and tells which are not left empty.
#[inline(always)]
pub(super) fn within<S: Level>([min, max]: [[I32<S>; 2]; 2], bounds: Rect) -> ([[I32<S>; 2]; 2], Mask<S>) {
    let (min, max) = (
        [min[0].max(bounds.x0), min[1].max(bounds.y0)],
        [max[0].min(bounds.x1 - 1), max[1].min(bounds.y1 - 1)],
    );
    ([min, max], !(min[0].gt(max[0]) | min[1].gt(max[1])))
}

/// The packed normal and the offset of an edge whose normal fits 16 bits. See `edge_at`.
#[inline(always)]
pub(super) fn short_edge<S: Level>([a, b, x, y]: [I32<S>; 4]) -> [I32<S>; 2] {
    let normal = a.pack16(b);
    // Negative unless the edge owns the samples that lie exactly on it.
    let tie = (((a << 16) + b).min(1) - 1) >> 31;
    let fraction = (tie - normal.dot16(x.pack16(y) & 0x00ff_00ff)) >> 8;
    [normal, fraction - normal.dot16((x >> 8).pack16(y >> 8))]
}

/// How `Setup::write` gets a record's varyings.
pub(super) const POINT: usize = 1;
pub(super) const LINE: usize = 2;
pub(super) const TRIANGLE: usize = 3;
