//! The clip volume, and the step from it to window coordinates.

use crate::each;
use crate::raster::GUARD_BAND;
use crate::simd::{F32, I32, Lanes, Level, Mask, Vec4};

/// The window x of a vertex that cannot be projected without clipping. Its y is then its outcode.
pub const OUTSIDE: i32 = i32::MIN;

/// A bit for each plane that a vertex is outside of: left, right, bottom, top, near, far, then these.
pub struct Outcode;

impl Outcode {
    pub const NEAR: usize = 4;
    /// Keeps w above zero, which the near plane does not under depth clamping.
    pub const EYE: usize = 6;
    pub const USER: usize = 7;
    pub const PLANES: usize = Self::USER + crate::shader::limits::CLIP_PLANES;
    /// The vertex has an infinite or NaN coordinate, and takes its primitives with it.
    pub const INVALID: i32 = 1 << Self::PLANES;
}

const LEAST_W: f32 = 1e-30;

/// The planes that bound normalised z.
#[derive(Clone, Copy, Debug, Default)]
pub struct DepthClip {
    /// Where the near plane is: -1 or 0.
    pub near: f32,
    /// Off under depth clamping.
    pub is_on: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Volume {
    /// From normalised x, y and z to window coordinates: a scale, then an offset.
    pub viewport: [[f32; 2]; 3],
    /// The lowest and highest normalised x, then y, that need no clipping.
    limits: [[f32; 2]; 2],
    pub depth: DepthClip,
    /// What depths are at the far plane.
    depth_scale: f32,
    pub user_planes: Vec<UserPlane>,
}

/// What user planes clip is two vectors a vertex: its eye coordinates, or its eight distances.
#[derive(Clone, Copy, Debug)]
pub enum UserPlane {
    InEyeSpace(Vec4),
    Distance(usize),
}

impl Volume {
    pub fn new(
        [x, y, width, height]: [i32; 4],
        flips_y: bool,
        [near, far]: [f64; 2],
        (depth, depth_scale): (DepthClip, f32),
        user_planes: Vec<UserPlane>,
    ) -> Self {
        let axis = |start: i32, size: i32| [size as f32 / 2.0, start as f32 + size as f32 / 2.0];
        let along_z =
            if depth.near == 0.0 { [far - near, near] } else { [(far - near) / 2.0, (far + near) / 2.0] };
        let mut viewport = [axis(x, width), axis(y, height), along_z.map(|term| term as f32)];
        // Far less than the whole guard band is enough to make clipping rare, and keeps depths precise.
        let limit =
            |[scale, offset]: [f32; 2], band: f32| ((band - offset) / scale.max(0.5)).clamp(-16.0, 16.0);
        let mut limits = each!(i in 2 => GUARD_BAND.map(|band| limit(viewport[i], band)));
        if flips_y {
            (viewport[1][0], limits[1]) = (-viewport[1][0], [-limits[1][1], -limits[1][0]]);
        }
        Self { viewport, limits, depth, depth_scale, user_planes }
    }

    /// The limits to clip to: with `exact`, the viewport's own edges.
    #[inline(always)]
    pub(super) fn limits(&self, exact: bool) -> [[f32; 2]; 2] {
        if exact {
            each!(i in 2 => [self.limits[i][0].max(-1.0), self.limits[i][1].min(1.0)])
        } else {
            self.limits
        }
    }

    /// Where one of the volume's six sides lies on its axis.
    #[inline(always)]
    pub(super) fn side(&self, limits: &[[f32; 2]; 2], plane: usize, w: f32) -> f32 {
        w * limits.get(plane / 2).unwrap_or(&[self.depth.near, 1.0])[plane % 2]
    }

    /// How far inside `plane` a vertex is. Its sign agrees with `outcodes`.
    #[inline(always)]
    pub(super) fn distance(&self, limits: &[[f32; 2]; 2], plane: usize, [clip, eye, more]: [Vec4; 3]) -> f64 {
        let [axis, w] = [clip[plane / 2 % 4], clip[3]];
        match plane {
            0..Outcode::EYE => {
                (f64::from(axis) - f64::from(self.side(limits, plane, w)))
                    * if plane.is_multiple_of(2) { 1.0 } else { -1.0 }
            }
            Outcode::EYE => f64::from(w) - f64::from(LEAST_W),
            _ => f64::from(match self.user_planes[plane - Outcode::USER] {
                UserPlane::InEyeSpace([a, b, c, d]) => eye[0] * a + eye[1] * b + eye[2] * c + eye[3] * d,
                UserPlane::Distance(number) => [eye, more][number / 4][number % 4],
            }),
        }
    }

    /// `clipped` is what user planes clip.
    #[inline(always)]
    pub fn outcodes<S: Level>(
        &self,
        exact: bool,
        [x, y, z, w]: [F32<S>; 4],
        clipped: [&[Lanes; 4]; 2],
    ) -> I32<S> {
        let [[left, right], [bottom, top]] = self.limits(exact);
        let outside: [Mask<S>; 7] = [
            x.lt(w * left),
            x.gt(w * right),
            y.lt(w * bottom),
            y.gt(w * top),
            z.lt(w * self.depth.near) & self.depth.is_on,
            z.gt(w) & self.depth.is_on,
            w.lt(LEAST_W),
        ];
        let finite = (x + y + z + w).abs().lt(f32::INFINITY);
        let any = outside[0]
            | outside[1]
            | outside[2]
            | outside[3]
            | outside[4]
            | outside[5]
            | outside[6]
            | !finite;
        let mut codes = I32::splat(0);
        if any.any() {
            codes = codes.when(finite, Outcode::INVALID);
            each!(plane in [0, 1, 2, 3, 4, 5, 6] => codes = (codes | (1 << plane)).when(outside[plane], codes));
        }
        for (plane, user_plane) in self.user_planes.iter().enumerate() {
            let distance = match *user_plane {
                UserPlane::InEyeSpace(factors) => {
                    let [a, b, c, d] = each!(i in 4 => F32::<S>::load(&clipped[0][i]) * factors[i]);
                    a + b + c + d
                }
                UserPlane::Distance(number) => F32::load(&clipped[number / 4 % 2][number % 4]),
            };
            codes = (codes | (1 << (Outcode::USER + plane))).when(distance.lt(0.0), codes);
        }
        codes
    }

    /// The terms that take normalised coordinates to subpixels and to the depth buffer's units.
    #[inline(always)]
    fn fixed_viewport(&self) -> [[f32; 2]; 3] {
        let [x, y, z] = self.viewport;
        [
            [x[0] * 256.0, x[1] * 256.0 - 128.0],
            [y[0] * 256.0, y[1] * 256.0 - 128.0],
            [z[0] * self.depth_scale, z[1] * self.depth_scale],
        ]
    }

    /// What `Vertices::window` holds for these vertices.
    #[inline(always)]
    pub fn project<S: Level>(&self, clip: [F32<S>; 4], outcodes: I32<S>) -> [F32<S>; 4] {
        let (viewport, reciprocal_w, inside) = (self.fixed_viewport(), clip[3].recip(), outcodes.eq(0));
        let [x, y, depth] = each!(i in 3 => clip[i] * reciprocal_w * viewport[i][0] + viewport[i][1]);
        [
            x.round_to_int().when(inside, OUTSIDE).as_float(),
            y.round_to_int().when(inside, outcodes).as_float(),
            depth,
            reciprocal_w,
        ]
    }

    /// `project` for one vertex that clipping has brought inside, give or take rounding.
    pub(super) fn project_one(&self, clip: Vec4) -> Vec4 {
        let (viewport, reciprocal_w) = (self.fixed_viewport(), 1.0 / clip[3].max(LEAST_W));
        let [x, y, depth] = each!(i in 3 => clip[i] * reciprocal_w * viewport[i][0] + viewport[i][1]);
        let [low, high] = GUARD_BAND.map(|band| band * 256.0);
        let snap = |value: f32| f32::from_bits(libm::rintf(value.clamp(low, high)) as i32 as u32);
        [snap(x), snap(y), depth, reciprocal_w]
    }

    /// Window x, y and z without rounding, then clip w.
    pub fn window_position(&self, clip: Vec4) -> Vec4 {
        let [x, y, z] = each!(i in 3 => clip[i] / clip[3] * self.viewport[i][0] + self.viewport[i][1]);
        let [scale, offset] = self.viewport[2];
        let [near, far] = [offset + scale * self.depth.near, offset + scale];
        [x, y, z.max(near.min(far)).min(near.max(far)), clip[3]]
    }
}
