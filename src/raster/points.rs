//! Point setup (OpenGL 2.1 §3.3). A point is its rectangle, and its weights are its sprite coordinates.

use super::shape::{POINT, Setup, Shape, gradient, within};
use super::{Group, Primitive};
use crate::fragment::record::Info;
use crate::shader::varying;
use crate::simd::{F32, I32, LANES, Level, Mask};
use crate::{each, out_of_line};

/// Gives how many points were binned.
#[inline(always)]
pub fn set_up_points<S: Level>(setup: &mut Setup, points: &[Primitive]) -> usize {
    out_of_line!(S, {
        let (settings, mut binned) = (setup.settings, 0);
        for points in points.chunks(LANES) {
            let group = &Group::new(points);
            let (words, centre) = (group.words::<S>(), group.window::<S>(&setup.vertices.window, 0));
            let mut size = match settings.point_size {
                Some(size) => F32::splat(size),
                None => group.at_corner(&setup.vertices.slots[varying::POINT_SIZE], 0)[0],
            };
            if !settings.point_smooth {
                size = if settings.point_sprite { size } else { (size + 0.5).floor() }.max(1.0);
            }
            let reach = (size * 128.0).round_to_int() + if settings.point_smooth { 128 } else { 0 };
            let square = [
                each!(i in 2 => ((centre.at[i] - reach) >> 8) + 1),
                each!(i in 2 => (centre.at[i] + reach) >> 8),
            ];
            let (pixels, any) = within(
                square,
                if settings.cuts_at_viewport { settings.view_bounds } else { settings.bounds },
            );
            let live = any & group.present();

            let (origin, to_origin) = centre.origin();
            let (zero, one) = (F32::splat(0.0), F32::splat(1.0));
            let step = centre.reciprocal_w / size;
            let steps = [[step, zero], [zero, if settings.sprite_origin_is_top { -step } else { step }]];
            let radius = [zero, zero, size * 0.5 + 0.5];
            let disc = [
                gradient([one, zero], zero, to_origin),
                gradient([zero, one], zero, to_origin),
                radius,
                radius,
                radius,
            ];
            let shape = Shape {
                live,
                // An edge to the left of every pixel.
                edges: [[I32::splat(1), I32::splat(0), I32::splat(-512), I32::splat(0)]; 3],
                pixels,
                large: Mask::splat(false),
                origin,
                depth: [zero, zero, centre.depth + words[2]],
                reciprocal_w: [zero, zero, centre.reciprocal_w],
                weights: each!(i in 2 => gradient(steps[i], centre.reciprocal_w * 0.5, to_origin)),
                linear: None,
                uncut: Mask::splat(false),
                back_facing: (words[3].bits() & Primitive::BACK_FACING as i32).ne(0),
                flags: Info::SMOOTH_DISC.when(settings.point_smooth),
                effects: if settings.point_smooth { Some(disc) } else { None },
            };
            setup.write::<S, POINT>(&shape, group);
            binned += live.bits().count_ones() as usize;
        }
        binned
    })
}
