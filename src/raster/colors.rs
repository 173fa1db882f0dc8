//! Colours that need no perspective correction, which most small primitives have.

use super::Primitive;
use super::shape::{Setup, Shape, TRIANGLE, load_primitives};
use crate::each;
use crate::fragment::record::flag;
use crate::framebuffer::Narrow;
use crate::shader::varying;
use crate::simd::{F32, I32, Level, Mask, gather_vec4};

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

/// The records that need nothing but these words to be shaded.
pub(super) struct SimpleColors<S: Level> {
    pub lanes: Mask<S>,
    /// `flag::ONE_COLOR` or `flag::LINEAR_COLOR`.
    pub flags: I32<S>,
    /// See `Header::linear_color`. One colour takes only the first.
    pub words: [I32<S>; 6],
}

impl Setup<'_> {
    #[inline(always)]
    fn colors_at<S: Level>(&self, vertices: I32<S>, back: Mask<S>) -> [F32<S>; 4] {
        let front = gather_vec4(&self.vertices.slots[varying::COLOR], vertices);
        if !(self.settings.two_sided && back.any()) {
            return front;
        }
        let behind = gather_vec4(&self.vertices.slots[varying::BACK_COLOR], vertices);
        each!(i in 4 => behind[i].when(back, front[i]))
    }

    #[inline(always)]
    pub(super) fn simple_colors<S: Level, const CORNERS: usize>(
        &self,
        shape: &Shape<S>,
        primitives: &[Primitive],
    ) -> SimpleColors<S> {
        let (vertices, back, flat) = (load_primitives::<S>(primitives), shape.back_facing & shape.live, self.settings.flat);
        let first = self.colors_at(if flat { vertices[3].bits().shr_unsigned(8) } else { vertices[0].bits() }, back);
        let mut simple = SimpleColors {
            lanes: Mask::splat(true),
            flags: I32::splat(flag::ONE_COLOR as i32),
            words: [Narrow::pack_scaled(first); 6],
        };
        if flat || CORNERS == 1 {
            return simple;
        }
        let steps = each!(corner in 2 => {
            let color = if corner + 1 < CORNERS { self.colors_at(vertices[corner + 1].bits(), back) } else { first };
            each!(i in 4 => color[i] - first[i])
        });
        let [a, b, c, d] = each!(i in 4 => steps[0][i].max(steps[1][i]).max(0.0) - steps[0][i].min(steps[1][i]).min(0.0));
        let range = a.max(b).max(c.max(d));
        simple.lanes = range.eq(0.0);
        let Some(Linear { slopes, to_origin, most_range }) = shape.linear.filter(|_| CORNERS == TRIANGLE) else { return simple };
        let linear = range.le(most_range) & !simple.lanes;
        if !(linear & shape.live).any() {
            return simple;
        }
        let scaled = each!(corner in 2 => each!(axis in 2 => slopes[corner][axis] * 256.0));
        let channels = each!(i in 4 => {
            let [x, y] = each!(axis in 2 => scaled[0][axis] * steps[0][i] + scaled[1][axis] * steps[1][i]);
            let at_origin = (first[i] * 256.0 + 128.0) + (x * to_origin[0] + y * to_origin[1]);
            [at_origin.round_to_int(), x.round_to_int(), y.round_to_int()]
        });
        let origin = each!(i in 2 => shape.origin[i].repeat_low16());
        let one_color = simple.words[0];
        each!(pair in 2 => {
            let [at_origin, x, y] = each!(term in 3 => channels[[2, 1][pair]][term].pack16(channels[[0, 3][pair]][term]));
            simple.words[3 * pair] = at_origin.sub16(x.mul16(origin[0])).sub16(y.mul16(origin[1]));
            (simple.words[3 * pair + 1], simple.words[3 * pair + 2]) = (x, y);
        });
        simple.words[0] = simple.words[0].when(linear, one_color);
        simple.flags = I32::splat(flag::LINEAR_COLOR as i32).when(linear, simple.flags);
        simple.lanes = simple.lanes | linear;
        simple
    }
}
