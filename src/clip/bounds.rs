//! Culling whole meshes by their bounding boxes.

use glam::{Mat4, Vec3A, Vec4};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoundingBox {
    min: Vec3A,
    max: Vec3A,
}

impl BoundingBox {
    pub const EMPTY: Self = Self { min: Vec3A::INFINITY, max: Vec3A::NEG_INFINITY };
    const EVERYWHERE: Self = Self { min: Vec3A::NEG_INFINITY, max: Vec3A::INFINITY };

    pub fn around(position: crate::simd::Vec4) -> Self {
        let point = Vec3A::from_vec4(position.into());
        if position[3] == 1.0 && point.is_finite() {
            Self { min: point, max: point }
        } else {
            Self::EVERYWHERE
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Outside,
    Partly,
    Inside,
}

/// The view volume in object coordinates.
pub struct Frustum {
    to_clip: Mat4,
    /// Zero for a coordinate that is not clipped, and for w.
    tested: Vec4,
}

impl Frustum {
    pub fn new(to_clip: Mat4, clips_depth: bool) -> Self {
        Self { to_clip, tested: Vec4::new(1.0, 1.0, f32::from(clips_depth), 0.0) }
    }

    /// Infinite boxes and matrices give NaN, which fails both comparisons and so counts as `Partly`.
    #[inline]
    pub fn classify(&self, bounds: &BoundingBox) -> Visibility {
        let (centre, half) = ((bounds.min + bounds.max) * 0.5, (bounds.max - bounds.min) * 0.5);
        let Mat4 { x_axis, y_axis, z_axis, w_axis } = self.to_clip;
        let mut visibility = Visibility::Inside;
        for sign in [1.0, -1.0] {
            let [x, y, z, w] =
                [x_axis, y_axis, z_axis, w_axis].map(|column| Vec4::splat(column.w) + column * sign);
            let distance = x * centre.x + y * centre.y + z * centre.z + w;
            let reach = x.abs() * half.x + y.abs() * half.y + z.abs() * half.z;
            // The margin covers rounding, here and in the transform.
            let margin = (distance.abs() + reach + w.abs()) * 1e-5;
            if ((distance + reach + margin) * self.tested).cmplt(Vec4::ZERO).any() {
                return Visibility::Outside;
            }
            if !((distance - reach) * self.tested).cmpge(Vec4::ZERO).all() {
                visibility = Visibility::Partly;
            }
        }
        visibility
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn a_box_with_a_visible_point_is_never_culled(
            matrix in prop::array::uniform16(-2f32..2.0),
            points in prop::array::uniform3(prop::array::uniform3(-3f32..3.0)),
        ) {
            let (matrix, points) = (Mat4::from_cols_array(&matrix), points.map(|[x, y, z]| [x, y, z, 1.0]));
            let bounds = points.into_iter().map(BoundingBox::around).fold(BoundingBox::EMPTY, BoundingBox::union);
            let visible = points.iter().any(|point| {
                let clip = matrix * Vec4::from(*point);
                clip.truncate().abs().max_element() <= clip.w
            });
            prop_assert!(!visible || Frustum::new(matrix, true).classify(&bounds) != Visibility::Outside);
        }
    }
}
