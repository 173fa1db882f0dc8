//! What happens to assembled primitives before setup: culling, clipping and the polygon modes.

use super::draw::GeometryCounts;
use super::state::PolygonMode;
use super::{Kind, Pipeline};
use crate::clip::{Clipper, OUTSIDE};
use crate::raster::{Corners, Group, Primitive};
use crate::simd::{LANES, Level, Mask, Vec4, lanes_in};
use crate::{each, out_of_line};

/// Keeps the triangles that may be seen. Gives whether any of them needs clipping.
#[inline(always)]
pub(super) fn cull_triangles<S: Level>(
    pipeline: &Pipeline,
    needs_samples: bool,
    window: &[Vec4],
    triangles: &mut Vec<Primitive>,
    counts: &mut GeometryCounts,
) -> bool {
    out_of_line!(S, {
        let (settings, mut any_crossing) = (&pipeline.raster, 0);
        let (kept, mut len) = (&mut triangles[..], 0);
        for start in (0..kept.len()).step_by(LANES) {
            let group = Group::new(&kept[start..]);
            let (corners, present) = (Corners::<S>::gather(window, &group), group.present());
            let positions = corners.positions();
            let outside = each!(i in 3 => positions[i][0].eq(OUTSIDE));
            let rejected = outside[0]
                & outside[1]
                & outside[2]
                & (positions[0][1] & positions[1][1] & positions[2][1]).ne(0);
            let crossing = (outside[0] | outside[1] | outside[2]) & present;
            let culled = corners.culled(settings) & !crossing & present;
            let mut visible = present & !(culled | crossing);
            if needs_samples && visible.any() {
                let (pixels, any) = corners.pixels(settings);
                visible = visible & any;
                visible = visible & !corners.misses_only_pixel(settings, pixels, visible);
            }
            counts.culled += u64::from(culled.bits().count_ones());
            let crossing = (crossing & !rejected).bits();
            any_crossing |= crossing;
            let first = len;
            for lane in lanes_in(visible.bits() | crossing) {
                kept[len] = group.primitives[lane];
                len += 1;
            }
            for lane in lanes_in(crossing) {
                kept[first + ((visible.bits() | crossing) & ((1 << lane) - 1)).count_ones() as usize].info |=
                    Primitive::NEEDS_CLIPPING;
            }
        }
        triangles.truncate(len);
        any_crossing != 0
    })
}

/// Clears the boundary edges that start at a vertex whose edge flag is false.
pub(super) fn apply_edge_flags(triangles: &mut [Primitive], flags: &[crate::simd::Lanes]) {
    let flags: &[f32] = bytemuck::cast_slice(flags);
    for triangle in triangles.iter_mut().filter(|triangle| triangle.has(Primitive::OBEYS_EDGE_FLAGS)) {
        for corner in 0..3 {
            triangle.info &= !(u32::from(flags[triangle.vertices[corner] as usize] == 0.0) << corner);
        }
    }
}

/// Appends what clipping leaves of each primitive.
pub(super) fn clip(kind: Kind, clipper: &mut Clipper, primitives: &[Primitive], out: &mut Vec<Primitive>) {
    for &primitive in primitives {
        let [first, second, _] = primitive.vertices;
        match kind {
            Kind::Triangle if primitive.has(Primitive::NEEDS_CLIPPING) => {
                clipper.clip_triangle(primitive, out)
            }
            Kind::Triangle => out.push(primitive),
            _ if clipper.outcode(first) | clipper.outcode(second) == 0 => out.push(primitive),
            Kind::Line => out.extend(clipper.clip_line(primitive)),
            Kind::Point => {}
        }
    }
}

/// Culls triangles and turns them into what their polygon modes say. `stretches` gets the kind and the end
/// of each stretch of `out`.
#[inline(always)]
pub(super) fn apply_polygon_modes<S: Level>(
    pipeline: &Pipeline,
    window: &[Vec4],
    triangles: &[Primitive],
    out: &mut Vec<Primitive>,
    stretches: &mut Vec<(Kind, usize)>,
) {
    out_of_line!(S, {
        for triangles in triangles.chunks(LANES) {
            let corners = Corners::<S>::gather(window, &Group::new(triangles));
            let back_facing = corners.back_facing(&pipeline.raster).bits();
            let offsets = each!(mode in 2 => match pipeline.offsets[mode] {
                Some(offset) => corners.offset(offset).to_array(),
                None => [0.0; LANES],
            });
            for lane in lanes_in((Mask::first(triangles.len()) & !corners.culled(&pipeline.raster)).bits()) {
                let (triangle, back) = (triangles[lane], u32::from(back_facing >> lane & 1));
                let mode = pipeline.polygon_modes[back as usize];
                let kind = [Kind::Point, Kind::Line, Kind::Triangle][mode as usize];
                let mut info = (triangle.info & !Primitive::EDGES) | (back * Primitive::BACK_FACING);
                if mode == PolygonMode::Fill {
                    out.push(Primitive { info: info | triangle.info, ..triangle });
                } else {
                    let offset = offsets[mode as usize][lane];
                    // The first half of a quad has its last edge go first, so that the outline is one path.
                    let order = if triangle.info & Primitive::EDGES == 0b101 { [2, 0, 1] } else { [0, 1, 2] };
                    for corner in order.into_iter().filter(|corner| triangle.has(1 << corner)) {
                        out.push(Primitive {
                            vertices: [
                                triangle.vertices[corner],
                                triangle.vertices[(corner + 1) % 3],
                                offset.to_bits(),
                            ],
                            info,
                        });
                        info &= !Primitive::RESETS_STIPPLE;
                    }
                }
                match stretches.last_mut() {
                    Some((last, end)) if *last == kind => *end = out.len(),
                    _ => stretches.push((kind, out.len())),
                }
            }
        }
    })
}
