//! Line setup (OpenGL 2.1 §3.4). A line is a parallelogram: two slanted edges, cut off by its rectangle.

use super::shape::{LINE, Setup, Shape, gradient, within};
use super::{Group, Primitive};
use crate::fragment::record::Info;
use crate::simd::{F32, I32, LANES, Level, Mask};
use crate::{each, out_of_line};

/// The first column whose diamond a line leaves, if it goes on from this point towards greater `along`.
#[inline(always)]
fn next_exit<S: Level>(along: I32<S>, across: I32<S>) -> I32<S> {
    let [off_along, off_across] = each!(i in 2 => (([along, across][i] + 128) & 255) - 128);
    let has_left = off_along.gt(0) & (off_along + off_across.abs()).ge(128);
    ((along + 128) >> 8) + I32::splat(1).when(has_left, 0)
}

/// Gives how many lines were binned. `stipple_count` carries the pattern on from line to line.
#[inline(always)]
pub fn set_up_lines<S: Level>(setup: &mut Setup, lines: &[Primitive], stipple_count: &mut u32) -> usize {
    out_of_line!(S, {
        let (settings, mut binned) = (setup.settings, 0);
        let (width, smooth) = (settings.line_width, settings.line_smooth);
        for lines in lines.chunks(LANES) {
            let group = &Group::new(lines);
            let words = group.words::<S>();
            let [from, to] = each!(i in 2 => group.window::<S>(&setup.vertices.window, i));
            let step = each!(i in 2 => to.at[i] - from.at[i]);
            let steep = step[1].abs().gt(step[0].abs());
            // Swaps between x and y, and along and across the major axis.
            macro_rules! turn {
                ($pair:expr) => {{
                    let pair = $pair;
                    [pair[1].when(steep, pair[0]), pair[0].when(steep, pair[1])]
                }};
            }
            let (start, end, [run, rise]) = (turn!(from.at), turn!(to.at), turn!(step));
            let backwards = run.lt(0);
            let [first, beyond] = each!(i in 2 => {
                let [along, across] = [start, end][i];
                next_exit((-along).when(backwards, along), across)
            });
            let mut columns = [(-beyond + 1).when(backwards, first), (-first).when(backwards, beyond - 1)];

            let direction = each!(i in 2 => step[i].to_float() * (1.0 / 256.0));
            let length_squared = direction[0] * direction[0] + direction[1] * direction[1];
            let mut half_width = I32::splat((libm::roundf(width).max(1.0) * 128.0) as i32);
            if smooth || settings.multisampled {
                let slant = length_squared.sqrt() * 256.0 / run.abs().to_float();
                half_width = (slant.min(2.0) * ((width + f32::from(smooth)) * 128.0)).round_to_int();
            }
            if smooth {
                columns = [
                    (start[0].min(end[0]) - half_width) >> 8,
                    (start[0].max(end[0]) + half_width + 255) >> 8,
                ];
            }
            let reach = half_width + 128;
            let rows = [(start[1].min(end[1]) - reach + 255) >> 8, (start[1].max(end[1]) + reach) >> 8];
            let bounds = if width > 1.0 { settings.bounds } else { settings.view_bounds };
            let (pixels, any) = within(each!(i in 2 => turn!([columns[i], rows[i]])), bounds);
            let live = any & run.ne(0) & group.present();

            let [a, b] = turn!([rise.when(backwards, -rise), run.abs()]);
            let [[x0, y0], [x1, y1]] =
                [turn!([start[0], start[1] - half_width]), turn!([start[0], start[1] + half_width])];
            let (origin, to_origin) = from.origin();
            let slopes = each!(i in 2 => direction[i] / length_squared);
            macro_rules! along {
                ($start:expr, $change:expr) => {
                    gradient(each!(i in 2 => slopes[i] * $change), $start, to_origin)
                };
            }

            let mut effects = None;
            if smooth || settings.line_stipple {
                let length = length_squared.sqrt();
                let ([x, y], half) = (each!(i in 2 => direction[i] / length), F32::splat(width / 2.0 + 0.5));
                let mut counts = (beyond - first).max(0).to_array();
                for (line, count) in lines.iter().zip(&mut counts) {
                    let before = if line.has(Primitive::RESETS_STIPPLE) { 0 } else { *stipple_count };
                    (*count, *stipple_count) = (before as i32, (before + *count as u32) % (1 << 23));
                }
                let sign = I32::splat(-1).when(backwards, 1);
                let at_origin = I32::from_array(counts) + turn!(origin)[0] * sign - first;
                let [step_x, step_y] = turn!([sign.to_float(), F32::splat(0.0)]);
                effects = Some([
                    gradient([-y, x], half, to_origin),
                    gradient([y, -x], half, to_origin),
                    gradient([x, y], 0.5.into(), to_origin),
                    gradient([-x, -y], length + 0.5, to_origin),
                    [step_x, step_y, at_origin.to_float()],
                ]);
            }
            let shape = Shape {
                live,
                edges: [[a, b, x0, y0], [-a, -b, x1, y1], [a, b, x0, y0]],
                pixels,
                large: run.abs().gt(i32::from(i16::MAX)),
                origin,
                depth: along!(from.depth + words[2], to.depth - from.depth),
                reciprocal_w: along!(from.reciprocal_w, to.reciprocal_w - from.reciprocal_w),
                weights: [along!(0.0.into(), to.reciprocal_w), [F32::splat(0.0); 3]],
                linear: None,
                uncut: Mask::splat(false),
                back_facing: (words[3].bits() & Primitive::BACK_FACING as i32).ne(0),
                flags: Info::SMOOTH_EDGES.when(smooth) | Info::LINE_STIPPLE.when(settings.line_stipple),
                effects,
            };
            setup.write::<S, LINE>(&shape, group);
            binned += live.bits().count_ones() as usize;
        }
        binned
    })
}
