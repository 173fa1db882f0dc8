//! The primary colour of records, in the forms that 16-bit lanes can interpolate.

use super::Group;
use super::shape::{Linear, POINT, Setup, Shape};
use crate::each;
use crate::fragment::record::Info;
use crate::framebuffer::Narrow;
use crate::shader::varying;
use crate::simd::{F32, I32, Level, Mask};

pub(super) struct NarrowColors<S: Level> {
    /// The lanes that have `Info::ONE_COLOR` or `Info::LINEAR_COLOR`.
    pub unweighted: Mask<S>,
    pub flags: I32<S>,
    /// `Header::color` in the first, `Header::linear_color` or `Record::weighted_color`, by the lane's flag.
    pub words: [I32<S>; 6],
}

impl<S: Level> NarrowColors<S> {
    /// Sets the words of the `lanes`, from each term's channels.
    #[inline(always)]
    fn set(&mut self, lanes: Mask<S>, terms: [[I32<S>; 2]; 3]) {
        self.words = each!(i in [0, 1, 2, 3, 4, 5] => terms[i % 3][i / 3].when(lanes, self.words[i]));
    }
}

/// See `Header::linear_color`.
#[inline(always)]
fn linear_terms<S: Level>(
    linear: &Linear<S>,
    origin: [I32<S>; 2],
    first: [F32<S>; 4],
    steps: &[[F32<S>; 4]; 2],
) -> [[I32<S>; 2]; 3] {
    let scaled = each!(corner in 2 => each!(axis in 2 => linear.slopes[corner][axis] * 256.0));
    let channels = each!(i in 4 => {
        let [x, y] = each!(axis in 2 => scaled[0][axis] * steps[0][i] + scaled[1][axis] * steps[1][i]);
        let at_origin = (first[i] * 256.0 + 128.0) + (x * linear.to_origin[0] + y * linear.to_origin[1]);
        [at_origin.round_to_int(), x.round_to_int(), y.round_to_int()]
    });
    let [at_origin, x, y] = each!(term in 3 => Narrow::pair_up(each!(i in 4 => channels[i][term])));
    let origin = each!(i in 2 => origin[i].repeat_low16());
    [each!(i in 2 => at_origin[i].sub16(x[i].mul16(origin[0])).sub16(y[i].mul16(origin[1]))), x, y]
}

impl Setup<'_> {
    #[inline(always)]
    fn colors_at<S: Level>(&self, group: &Group, corner: usize, back: Mask<S>) -> [F32<S>; 4] {
        macro_rules! from {
            ($slot:expr) => {
                match &self.vertices.slots[$slot] {
                    colors if corner == 0 && self.settings.flat => group.at_provoking(colors),
                    colors => group.at_corner(colors, corner),
                }
            };
        }
        let front = from!(varying::COLOR);
        if !(self.settings.two_sided && back.any()) {
            return front;
        }
        let behind: [F32<S>; 4] = crate::out_of_line!(S, from!(varying::BACK_COLOR));
        each!(i in 4 => behind[i].when(back, front[i]))
    }

    #[inline(always)]
    pub(super) fn narrow_colors<S: Level, const CORNERS: usize>(
        &self,
        shape: &Shape<S>,
        group: &Group,
    ) -> NarrowColors<S> {
        let (back, flat) = (shape.back_facing & shape.live, self.settings.flat);
        let mut first = self.colors_at(group, 0, back);
        if self.fades::<CORNERS>() {
            first[3] = first[3] * group.at_corner(&self.vertices.slots[varying::POINT_SIZE], 0)[1];
        }
        let mut colors = NarrowColors {
            unweighted: Mask::splat(true),
            flags: Info::ONE_COLOR.splat(),
            words: [Narrow::pack_scaled(first); 6],
        };
        if flat || CORNERS == POINT {
            return colors;
        }
        let steps = each!(corner in 2 => {
            let color = if corner + 1 < CORNERS { self.colors_at(group, corner + 1, back) } else { first };
            each!(i in 4 => color[i] - first[i])
        });
        let [a, b, c, d] =
            each!(i in 4 => steps[0][i].max(steps[1][i]).max(0.0) - steps[0][i].min(steps[1][i]).min(0.0));
        let range = a.max(b).max(c.max(d));
        colors.unweighted = range.eq(0.0);
        if let Some(linear) = &shape.linear {
            let lanes = range.le(linear.most_range) & !colors.unweighted & shape.live;
            if lanes.any() {
                colors.set(lanes, linear_terms(linear, shape.origin, first, &steps));
                colors.flags = Info::LINEAR_COLOR.splat().when(lanes, colors.flags);
                colors.unweighted = colors.unweighted | lanes;
            }
        }
        let weighted = !colors.unweighted & shape.live;
        if weighted.any() {
            let terms = [first, steps[0], steps[1]];
            colors.set(weighted, each!(term in 3 => Narrow::pair_up(each!(i in 4 => (terms[term][i] * (32767.0 / 255.0)).round_to_int()))));
            colors.flags = colors.flags.when(colors.unweighted, 0);
        }
        colors
    }
}
