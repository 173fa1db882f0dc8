//! Line setup (OpenGL 2.1 §3.4). A line is a parallelogram: two slanted edges, cut off by its rectangle.
//! A multisampled line has square ends, so it is set up as two triangles.

use super::shape::{Gradient, LINE, Setup, Shape, gradient, within};
use super::{Group, Primitive, Settings};
use crate::fragment::record::{EFFECTS_LEN, Info};
use crate::simd::{F32, I32, LANES, Level, Mask};
use crate::{each, out_of_line};

/// What a group of lines covers.
struct Outline<S: Level> {
    edges: [[I32<S>; 4]; 3],
    /// The lowest and the highest pixel.
    pixels: [[I32<S>; 2]; 2],
    large: Mask<S>,
}

/// A group of lines, seen along the axis on which each is longer.
struct Course<S: Level> {
    /// The lines that are longer in y.
    steep: Mask<S>,
    backwards: Mask<S>,
    /// Along the axis and across it, in subpixels.
    start: [I32<S>; 2],
    end: [I32<S>; 2],
    /// The first column that is drawn and the one after the last, negated if the line runs backwards.
    first: I32<S>,
    beyond: I32<S>,
    /// From start to end in x and y, in pixels.
    direction: [F32<S>; 2],
    length_squared: F32<S>,
}

/// The first column whose diamond a line leaves, if it goes on from this point towards greater `along`.
#[inline(always)]
fn next_exit<S: Level>(along: I32<S>, across: I32<S>) -> I32<S> {
    let [off_along, off_across] = each!(i in 2 => (([along, across][i] + 128) & 255) - 128);
    let has_left = off_along.gt(0) & (off_along + off_across.abs()).ge(128);
    ((along + 128) >> 8) + I32::splat(1).when(has_left, 0)
}

/// Swaps the two in the lanes that are steep.
macro_rules! turn {
    ($steep:expr, $pair:expr) => {{
        let pair = $pair;
        [pair[1].when($steep, pair[0]), pair[0].when($steep, pair[1])]
    }};
}

impl<S: Level> Course<S> {
    #[inline(always)]
    fn between(from: [I32<S>; 2], to: [I32<S>; 2]) -> Self {
        let step = each!(i in 2 => to[i] - from[i]);
        let steep = step[1].abs().gt(step[0].abs());
        let start = turn!(steep, from);
        let end = turn!(steep, to);
        let backwards = end[0].lt(start[0]);
        let [first, beyond] = each!(i in 2 => {
            let [along, across] = [start, end][i];
            next_exit((-along).when(backwards, along), across)
        });
        let direction = each!(i in 2 => step[i].to_float() * (1.0 / 256.0));
        let length_squared = direction[0] * direction[0] + direction[1] * direction[1];
        Self { steep, backwards, start, end, first, beyond, direction, length_squared }
    }

    #[inline(always)]
    fn run(&self) -> I32<S> {
        (self.end[0] - self.start[0]).abs()
    }

    #[inline(always)]
    fn parallelogram(&self, settings: &Settings) -> Outline<S> {
        let Self { steep, backwards, start, end, first, beyond, .. } = *self;
        let mut half_width = I32::splat((libm::roundf(settings.line_width).max(1.0) * 128.0) as i32);
        let mut columns = [(-beyond + 1).when(backwards, first), (-first).when(backwards, beyond - 1)];
        if settings.line_smooth {
            let slant = self.length_squared.sqrt() * 256.0 / self.run().to_float();
            half_width = (slant.min(2.0) * ((settings.line_width + 1.0) * 128.0)).round_to_int();
            columns =
                [(start[0].min(end[0]) - half_width) >> 8, (start[0].max(end[0]) + half_width + 255) >> 8];
        }
        let reach = half_width + 128;
        let rows = [(start[1].min(end[1]) - reach + 255) >> 8, (start[1].max(end[1]) + reach) >> 8];

        let rise = end[1] - start[1];
        let [a, b] = turn!(steep, [rise.when(backwards, -rise), self.run()]);
        let [x0, y0] = turn!(steep, [start[0], start[1] - half_width]);
        let [x1, y1] = turn!(steep, [start[0], start[1] + half_width]);
        Outline {
            edges: [[a, b, x0, y0], [-a, -b, x1, y1], [a, b, x0, y0]],
            pixels: each!(i in 2 => turn!(steep, [columns[i], rows[i]])),
            large: self.run().gt(i32::from(i16::MAX)),
        }
    }

    /// Each line fills two lanes, which get the triangles on either side of its rectangle's diagonal.
    #[inline(always)]
    fn half_of_rectangle(&self, width: f32) -> Outline<S> {
        let is_second = Mask::from_bits(0xaaaa);
        let ends = [turn!(self.steep, self.start), turn!(self.steep, self.end)];
        let from = each!(i in 2 => ends[1][i].when(is_second, ends[0][i]));
        let to = each!(i in 2 => ends[0][i].when(is_second, ends[1][i]));
        let scale = F32::splat(width * 128.0) / self.length_squared.sqrt().max(1.0 / 256.0);
        let [x, y] = each!(i in 2 => (self.direction[i] * scale).round_to_int());
        let to_left = [y.when(is_second, -y), (-x).when(is_second, x)];
        let corners = [
            each!(i in 2 => from[i] - to_left[i]),
            each!(i in 2 => to[i] - to_left[i]),
            each!(i in 2 => to[i] + to_left[i]),
        ];
        let min = each!(i in 2 => corners[0][i].min(corners[1][i]).min(corners[2][i]));
        let max = each!(i in 2 => corners[0][i].max(corners[1][i]).max(corners[2][i]));
        Outline {
            edges: each!(i in 3 => {
                let [from, to] = [corners[i], corners[(i + 1) % 3]];
                [from[1] - to[1], to[0] - from[0], from[0], from[1]]
            }),
            pixels: [each!(i in 2 => (min[i] + 127) >> 8), each!(i in 2 => (max[i] + 127) >> 8)],
            large: ((max[0] - min[0]) | (max[1] - min[1])).gt(i32::from(i16::MAX)),
        }
    }

    /// The distances to a smooth line's sides and ends, and the place in the stipple pattern.
    #[inline(always)]
    fn effects(
        &self,
        width: f32,
        stipple_counts: I32<S>,
        (origin, to_origin): ([I32<S>; 2], [F32<S>; 2]),
    ) -> [Gradient<S>; EFFECTS_LEN] {
        let length = self.length_squared.sqrt();
        let [x, y] = each!(i in 2 => self.direction[i] / length);
        let half = F32::splat(width / 2.0 + 0.5);
        let sign = I32::splat(-1).when(self.backwards, 1);
        let at_origin = stipple_counts + turn!(self.steep, origin)[0] * sign - self.first;
        let [step_x, step_y] = turn!(self.steep, [sign.to_float(), F32::splat(0.0)]);
        [
            gradient([-y, x], half, to_origin),
            gradient([y, -x], half, to_origin),
            gradient([x, y], 0.5.into(), to_origin),
            gradient([-x, -y], length + 0.5, to_origin),
            [step_x, step_y, at_origin.to_float()],
        ]
    }
}

/// Replaces each line's number of columns with the place in the pattern at which it starts.
fn count_stipple(lines: &[Primitive], lanes_each: usize, counts: &mut [i32; LANES], carried: &mut u32) {
    for (line, lanes) in lines.iter().step_by(lanes_each).zip(counts.chunks_mut(lanes_each)) {
        let before = if line.has(Primitive::RESETS_STIPPLE) { 0 } else { *carried };
        *carried = (before + lanes[0] as u32) % (1 << 23);
        lanes.fill(before as i32);
    }
}

/// Gives how many lanes were binned.
#[inline(always)]
fn set_up_group<S: Level>(
    setup: &mut Setup,
    lines: &[Primitive],
    lanes_each: usize,
    stipple: &mut u32,
) -> usize {
    let settings = setup.settings;
    let width = settings.line_width;
    let group = &Group::new(lines);
    let words = group.words::<S>();
    let [from, to] = each!(i in 2 => group.window::<S>(&setup.vertices.window, i));
    let course = Course::between(from.at, to.at);
    let outline =
        if lanes_each == 2 { course.half_of_rectangle(width) } else { course.parallelogram(settings) };
    let overhangs = width > 1.0 && !settings.cuts_at_viewport;
    let (pixels, any) =
        within(outline.pixels, if overhangs { settings.bounds } else { settings.view_bounds });
    let live = any & course.run().ne(0) & group.present();

    let (origin, to_origin) = from.origin();
    let slopes = each!(i in 2 => course.direction[i] / course.length_squared);
    macro_rules! along {
        ($start:expr, $change:expr) => {
            gradient(each!(i in 2 => slopes[i] * $change), $start, to_origin)
        };
    }
    let mut effects = None;
    if settings.line_smooth || settings.line_stipple {
        let mut counts = (course.beyond - course.first).max(0).to_array();
        count_stipple(lines, lanes_each, &mut counts, stipple);
        effects = Some(course.effects(width, I32::from_array(counts), (origin, to_origin)));
    }
    let shape = Shape {
        live,
        edges: outline.edges,
        pixels,
        large: outline.large,
        origin,
        depth: along!(from.depth + words[2], to.depth - from.depth),
        reciprocal_w: along!(from.reciprocal_w, to.reciprocal_w - from.reciprocal_w),
        weights: [along!(0.0.into(), to.reciprocal_w), [F32::splat(0.0); 3]],
        linear: None,
        uncut: Mask::splat(false),
        back_facing: (words[3].bits() & Primitive::BACK_FACING as i32).ne(0),
        flags: Info::SMOOTH_EDGES.when(settings.line_smooth) | Info::LINE_STIPPLE.when(settings.line_stipple),
        effects,
    };
    setup.write::<S, LINE>(&shape, group);
    live.bits().count_ones() as usize
}

/// Gives how many lines were binned. `stipple_count` carries the pattern on from line to line.
#[inline(always)]
pub fn set_up_lines<S: Level>(setup: &mut Setup, lines: &[Primitive], stipple_count: &mut u32) -> usize {
    out_of_line!(S, {
        let lanes_each = if setup.settings.multisampled && !setup.settings.line_smooth { 2 } else { 1 };
        let mut doubled = [bytemuck::Zeroable::zeroed(); LANES];
        let mut binned = 0;
        for mut lines in lines.chunks(LANES / lanes_each) {
            if lanes_each == 2 {
                doubled.chunks_mut(2).zip(lines).for_each(|(pair, line)| pair.fill(*line));
                lines = &doubled[..lines.len() * 2];
            }
            binned += set_up_group::<S>(setup, lines, lanes_each, stipple_count).div_ceil(lanes_each);
        }
        binned
    })
}
