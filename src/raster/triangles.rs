//! Triangle setup (OpenGL 2.1 §3.5).

use super::group::Window;
use super::shape::{Gradient, Linear, Setup, Shape, TRIANGLE, gradient, short_edge, within};
use super::{Group, Offset, Primitive, Settings};
use crate::fragment::Needs;
use crate::fragment::record::Info;
use crate::framebuffer::Rect;
use crate::simd::{F32, I32, LANES, Level, Mask, Vec4, lanes_in};
use crate::{each, out_of_line};

/// Sixteen triangles in window coordinates.
pub struct Corners<S: Level> {
    corners: [Window<S>; 3],
    /// From the first corner to each of the others, in subpixels.
    sides: [[F32<S>; 2]; 2],
    /// Twice the signed area. Its sign is exact.
    area: F32<S>,
}

impl<S: Level> Corners<S> {
    #[inline(always)]
    pub fn gather(window: &[Vec4], group: &Group) -> Self {
        let corners = each!(i in 3 => group.window::<S>(window, i));
        let exact = each!(i in 2 => each!(axis in 2 => corners[i + 1].at[axis] - corners[0].at[axis]));
        let sides = each!(i in 2 => each!(axis in 2 => exact[i][axis].to_float()));
        let product = sides[0][0] * sides[1][1];
        let mut area = product - sides[0][1] * sides[1][0];
        let cancelled = (area.abs() * 256.0).max(16_777_215.0).lt(product.abs());
        if cancelled.any() {
            let [[x1, y1], [x2, y2]] = each!(i in 2 => each!(axis in 2 => exact[i][axis].to_array()));
            let mut areas = area.to_array();
            for i in lanes_in(cancelled.bits()) {
                areas[i] = (i64::from(x1[i]) * i64::from(y2[i]))
                    .wrapping_sub(i64::from(y1[i]) * i64::from(x2[i])) as f32;
            }
            area = F32::from_array(areas);
        }
        Self { corners, sides, area }
    }

    /// The raw x and y of each corner.
    #[inline(always)]
    pub fn positions(&self) -> [[I32<S>; 2]; 3] {
        each!(i in 3 => self.corners[i].at)
    }

    /// A triangle with no area counts as facing back.
    #[inline(always)]
    pub fn back_facing(&self, settings: &Settings) -> Mask<S> {
        if settings.front_is_clockwise { self.area.ge(0.0) } else { self.area.le(0.0) }
    }

    #[inline(always)]
    pub fn culled(&self, settings: &Settings) -> Mask<S> {
        let back = self.back_facing(settings);
        (!back & settings.culls[0]) | (back & settings.culls[1])
    }

    /// The lowest and the highest coordinates.
    #[inline(always)]
    fn extent(&self) -> [[I32<S>; 2]; 2] {
        let [a, b, c] = self.positions();
        [each!(i in 2 => a[i].min(b[i]).min(c[i])), each!(i in 2 => a[i].max(b[i]).max(c[i]))]
    }

    /// The pixels that each may cover when filled, and the lanes that may cover any.
    #[inline(always)]
    pub fn pixels(&self, settings: &Settings) -> ([[I32<S>; 2]; 2], Mask<S>) {
        let reach = if settings.multisampled || settings.polygon_smooth { 128 } else { 0 };
        let [min, max] = self.extent();
        // A sample on the right or top limit is never covered, by the rule for ties.
        let pixels =
            [each!(i in 2 => (min[i] + (255 - reach)) >> 8), each!(i in 2 => (max[i] + (reach - 1)) >> 8)];
        let (pixels, any) = within(pixels, settings.view_bounds);
        (pixels, any & self.area.ne(0.0))
    }

    /// Each with its inside positive.
    #[inline(always)]
    fn edges(&self) -> [[I32<S>; 4]; 3] {
        let (at, clockwise) = (self.positions(), self.area.lt(0.0));
        each!(i in 3 => {
            let (from, to) = (at[i], at[(i + 1) % 3]);
            let (a, b) = (from[1] - to[1], to[0] - from[0]);
            [(-a).when(clockwise, a), (-b).when(clockwise, b), from[0], from[1]]
        })
    }

    #[inline(always)]
    fn large(&self) -> Mask<S> {
        let [min, max] = self.extent();
        ((max[0] - min[0]) | (max[1] - min[1])).gt(i32::from(i16::MAX))
    }

    /// The lanes whose box holds a single pixel, which they miss.
    #[inline(always)]
    pub fn misses_only_pixel(
        &self,
        settings: &Settings,
        [min, max]: [[I32<S>; 2]; 2],
        live: Mask<S>,
    ) -> Mask<S> {
        let single = min[0].eq(max[0]) & min[1].eq(max[1]) & live;
        // The test costs about as much as setting up three triangles.
        if single.bits().count_ones() < 3 || settings.multisampled || settings.polygon_smooth {
            return Mask::splat(false);
        }
        let (edges, pixel) = (self.edges(), min[0] | (min[1] << 16));
        let [a, b, c] = each!(i in 3 => {
            let [normal, offset] = short_edge(edges[i]);
            normal.dot16(pixel) + offset
        });
        single & (a | b | c).lt(0) & !self.large()
    }

    /// How the weights of the second and third corners change with each pixel along x and y.
    #[inline(always)]
    fn weight_slopes(&self) -> [[F32<S>; 2]; 2] {
        let ([[x1, y1], [x2, y2]], scale) = (self.sides, F32::splat(256.0) / self.area);
        [[y2 * scale, -x2 * scale], [-y1 * scale, x1 * scale]]
    }

    #[inline(always)]
    fn slopes_of(weights: [[F32<S>; 2]; 2], [first, second, third]: [F32<S>; 3]) -> [F32<S>; 2] {
        each!(i in 2 => weights[0][i] * (second - first) + weights[1][i] * (third - first))
    }

    /// What polygon offset adds to the depths.
    #[inline(always)]
    pub fn offset(&self, Offset { factor, constant, is_float }: Offset) -> F32<S> {
        let depths @ [a, b, c] = each!(i in 3 => self.corners[i].depth);
        let [x, y] = Self::slopes_of(self.weight_slopes(), depths);
        let unit = if is_float { (a.max(b).max(c).bits() & 0x7f80_0000).as_float() } else { F32::splat(1.0) };
        x.abs().max(y.abs()).when(self.area.ne(0.0), 0.0) * factor + unit * constant
    }
}

/// Moves each boundary edge out by half a pixel; gives the planes of the coverage that it leaves.
#[inline(always)]
fn smooth_edges<S: Level>(
    edges: &mut [[I32<S>; 4]; 3],
    info: I32<S>,
    origin: [I32<S>; 2],
) -> [Gradient<S>; 5] {
    let whole = [F32::splat(0.0), F32::splat(0.0), F32::splat(1.0)];
    let [a, b, c] = each!(edge in 3 => {
        let boundary = (info & (1 << edge)).ne(0);
        let [a, b] = each!(i in 2 => edges[edge][i].to_float());
        let scale = (a * a + b * b).sqrt().recip().when(boundary, 0.0);
        let unit = [a * scale, b * scale];
        let to_origin = each!(i in 2 => ((origin[i] << 8) - edges[edge][2 + i]).to_float() / 256.0);
        each!(i in 2 => edges[edge][2 + i] = edges[edge][2 + i] - (unit[i] * 128.0).round_to_int());
        gradient(unit, F32::splat(0.5).when(boundary, 1.0), to_origin)
    });
    [a, b, c, whole, whole]
}

/// Gives how many triangles were binned.
#[inline(always)]
pub fn set_up_triangles<S: Level>(setup: &mut Setup, triangles: &[Primitive]) -> usize {
    out_of_line!(S, {
        let (settings, mut binned) = (setup.settings, 0);
        let Rect { x0, y0, x1, y1 } = settings.view_bounds;
        for triangles in triangles.chunks(LANES) {
            let group = &Group::new(triangles);
            let corners = Corners::<S>::gather(&setup.vertices.window, group);
            let (pixels, any) = corners.pixels(settings);
            let live = any & !corners.culled(settings) & group.present();
            let (origin, to_origin) = corners.corners[0].origin();
            let slopes = corners.weight_slopes();
            let [depths, reciprocals] =
                [each!(i in 3 => corners.corners[i].depth), each!(i in 3 => corners.corners[i].reciprocal_w)];
            let mut depth = gradient(Corners::slopes_of(slopes, depths), depths[0], to_origin);
            if let Some(offset) = settings.fill_offset {
                depth[2] += corners.offset(offset);
            }
            let mut edges = corners.edges();
            let effects = if settings.polygon_smooth {
                Some(smooth_edges(&mut edges, group.words::<S>()[3].bits(), origin))
            } else {
                None
            };
            let mut linear = None;
            // Samples lie within the triangle, but the centres of their pixels may not.
            if settings.needs == Needs::Color && !settings.multisampled && !settings.polygon_smooth {
                let [min, max] = corners.extent();
                let reach = ((max[0] - min[0]) + (max[1] - min[1])).to_float();
                linear = Some(Linear {
                    slopes,
                    to_origin,
                    most_range: Linear::most_range(reciprocals, reach, corners.area),
                });
            }
            let shape = Shape {
                linear,
                live,
                edges,
                pixels,
                large: corners.large(),
                origin,
                depth,
                reciprocal_w: gradient(Corners::slopes_of(slopes, reciprocals), reciprocals[0], to_origin),
                weights: each!(i in 2 => gradient(each!(axis in 2 => slopes[i][axis] * reciprocals[i + 1]), 0.0.into(), to_origin)),
                uncut: pixels[0][0].gt(x0)
                    & pixels[0][1].gt(y0)
                    & pixels[1][0].lt(x1 - 1)
                    & pixels[1][1].lt(y1 - 1)
                    & !settings.polygon_smooth,
                back_facing: corners.back_facing(settings),
                flags: Info::SMOOTH_EDGES.when(settings.polygon_smooth)
                    | Info::POLYGON_STIPPLE.when(settings.polygon_stipple),
                effects,
            };
            setup.write::<S, TRIANGLE>(&shape, group);
            binned += live.bits().count_ones() as usize;
        }
        binned
    })
}
