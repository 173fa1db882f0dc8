//! The matrix stacks (OpenGL 2.1 §2.11.2).

use glam::{DMat4, Mat4, Vec3, Vec4};

use super::{Context, Dirty};
use crate::gl::*;
use crate::texture::MAX_UNITS;

pub const MAX_PROGRAM_MATRICES: usize = crate::shader::limits::ARB_MATRICES;
pub const MAX_MATRIX_DEPTH: usize = 32;

#[derive(Clone, Default)]
pub(super) struct Stack {
    pub top: Mat4,
    pub below: Vec<Mat4>,
}

#[derive(Clone, Default)]
pub(super) struct Matrices {
    pub modelview: Stack,
    pub projection: Stack,
    pub texture: [Stack; MAX_UNITS],
    pub program: [Stack; MAX_PROGRAM_MATRICES],
}

impl Stack {
    pub fn depth(&self) -> usize {
        self.below.len() + 1
    }
}

/// From GL's column-major order.
#[inline]
pub fn matrix_from<T: Number>(columns: &[T]) -> Mat4 {
    Mat4::from_cols_array(&std::array::from_fn(|index| columns[index].to_f32()))
}

/// Exact at multiples of a right angle, and no worse for large angles than for small ones.
#[inline]
fn sine_and_cosine(degrees: f64) -> (f32, f32) {
    let quarters = (degrees * (1.0 / 90.0) + 0.5f64.copysign(degrees)) as i64;
    let (sine, cosine) = libm::sincosf((degrees - 90.0 * quarters as f64).to_radians() as f32);
    match quarters & 3 {
        0 => (sine, cosine),
        1 => (cosine, -sine),
        2 => (-sine, -cosine),
        _ => (-cosine, sine),
    }
}

/// Multiplies by a rotation. About a coordinate axis, that axis's column stays exactly as it is.
#[inline]
fn rotate(matrix: &mut Mat4, degrees: f64, axis: Vec3) {
    let (sine, cosine) = sine_and_cosine(degrees);
    let turn = |first: &mut Vec4, second: &mut Vec4, direction: f32| {
        let sine = if direction < 0.0 { -sine } else { sine };
        (*first, *second) = (*first * cosine + *second * sine, *second * cosine - *first * sine);
    };
    let Mat4 { x_axis, y_axis, z_axis, .. } = matrix;
    match axis.to_array().map(|part| part != 0.0) {
        [false, false, false] => {}
        [true, false, false] => turn(y_axis, z_axis, axis.x),
        [false, true, false] => turn(z_axis, x_axis, axis.y),
        [false, false, true] => turn(x_axis, y_axis, axis.z),
        _ => {
            let axis = axis.as_dvec3().normalize_or_zero().as_vec3();
            let turned = |basis: Vec3| {
                let to =
                    basis * cosine + axis.cross(basis) * sine + axis * (axis.dot(basis) * (1.0 - cosine));
                *x_axis * to.x + *y_axis * to.y + *z_axis * to.z
            };
            (*x_axis, *y_axis, *z_axis) = (turned(Vec3::X), turned(Vec3::Y), turned(Vec3::Z));
        }
    }
}

const EMPTY_VOLUME: GlError = invalid_value("two opposite planes are the same");

impl Context {
    pub(super) fn stack(&self, mode: GLenum) -> GlResult<&Stack> {
        Ok(match mode {
            GL_MODELVIEW => &self.matrices.modelview,
            GL_PROJECTION => &self.matrices.projection,
            GL_TEXTURE => &self.matrices.texture[self.coordinate_set()?],
            _ => &self.matrices.program[(mode - GL_MATRIX0_ARB) as usize],
        })
    }

    /// The current stack, and what a change to its top outdates.
    #[inline]
    fn current_stack(&mut self) -> GlResult<(&mut Stack, Dirty)> {
        Ok(match self.state.transform.matrix_mode {
            GL_MODELVIEW => (&mut self.matrices.modelview, Dirty::MATRIX),
            GL_PROJECTION => (&mut self.matrices.projection, Dirty::MATRIX),
            GL_TEXTURE => (&mut self.matrices.texture[self.coordinate_set()?], Dirty::PIPELINE),
            mode => (&mut self.matrices.program[(mode - GL_MATRIX0_ARB) as usize], Dirty::UNIFORMS),
        })
    }

    #[inline]
    fn change_matrix(&mut self, change: impl FnOnce(&mut Mat4)) -> GlResult {
        let (stack, dirty) = self.current_stack()?;
        change(&mut stack.top);
        self.touch(dirty);
        Ok(())
    }

    pub fn matrix_mode(&mut self, mode: GLenum) -> GlResult {
        let is_known = matches!(mode, GL_MODELVIEW | GL_PROJECTION | GL_TEXTURE)
            || index_from(GL_MATRIX0_ARB, MAX_PROGRAM_MATRICES, mode).is_some();
        require(is_known, invalid_enum("mode is not a matrix mode"))?;
        self.state.transform.matrix_mode = mode;
        Ok(())
    }

    #[inline]
    pub fn load_matrix(&mut self, matrix: Mat4) -> GlResult {
        if self.current_stack()?.0.top == matrix { Ok(()) } else { self.change_matrix(|top| *top = matrix) }
    }

    #[inline]
    pub fn multiply_matrix(&mut self, matrix: Mat4) -> GlResult {
        self.change_matrix(|top| *top *= matrix)
    }

    #[inline]
    pub fn push_matrix(&mut self) -> GlResult {
        let (stack, _) = self.current_stack()?;
        require(stack.depth() < MAX_MATRIX_DEPTH, stack_overflow("the matrix stack is full"))?;
        stack.below.push(stack.top);
        Ok(())
    }

    #[inline]
    pub fn pop_matrix(&mut self) -> GlResult {
        let below = self.current_stack()?.0.below.pop();
        self.load_matrix(below.ok_or(stack_underflow("no matrix has been pushed"))?)
    }

    #[inline]
    pub fn translate<T: Number>(&mut self, offset: [T; 3]) -> GlResult {
        let [x, y, z] = offset.map(T::to_f32);
        self.change_matrix(|top| top.w_axis += top.x_axis * x + top.y_axis * y + top.z_axis * z)
    }

    #[inline]
    pub fn scale<T: Number>(&mut self, factors: [T; 3]) -> GlResult {
        let [x, y, z] = factors.map(T::to_f32);
        self.change_matrix(|top| {
            *top = Mat4::from_cols(top.x_axis * x, top.y_axis * y, top.z_axis * z, top.w_axis);
        })
    }

    #[inline]
    pub fn rotate<T: Number>(&mut self, degrees: T, axis: [T; 3]) -> GlResult {
        self.change_matrix(|top| rotate(top, degrees.to_f64(), axis.map(T::to_f32).into()))
    }

    pub fn frustum(&mut self, [left, right, bottom, top, near, far]: [f64; 6]) -> GlResult {
        require(near > 0.0 && far > 0.0, invalid_value("near or far is not positive"))?;
        require(left != right && bottom != top && near != far, EMPTY_VOLUME)?;
        let (width, height, depth) = (right - left, top - bottom, far - near);
        let columns = [
            [2.0 * near / width, 0.0, 0.0, 0.0],
            [0.0, 2.0 * near / height, 0.0, 0.0],
            [(right + left) / width, (top + bottom) / height, -(far + near) / depth, -1.0],
            [0.0, 0.0, -2.0 * far * near / depth, 0.0],
        ];
        self.multiply_matrix(DMat4::from_cols_array_2d(&columns).as_mat4())
    }

    pub fn ortho(&mut self, [left, right, bottom, top, near, far]: [f64; 6]) -> GlResult {
        require(left != right && bottom != top && near != far, EMPTY_VOLUME)?;
        let (width, height, depth) = (right - left, top - bottom, far - near);
        let columns = [
            [2.0 / width, 0.0, 0.0, 0.0],
            [0.0, 2.0 / height, 0.0, 0.0],
            [0.0, 0.0, -2.0 / depth, 0.0],
            [-(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1.0],
        ];
        self.multiply_matrix(DMat4::from_cols_array_2d(&columns).as_mat4())
    }

    /// Takes a plane from object to eye coordinates. It stays as it is if the modelview is singular.
    pub(super) fn eye_plane(&self, plane: [f64; 4]) -> [f32; 4] {
        let modelview = self.matrices.modelview.top.as_dmat4();
        let inverse = if modelview.determinant() == 0.0 { DMat4::IDENTITY } else { modelview.inverse() };
        (inverse.transpose() * glam::DVec4::from(plane)).as_vec4().into()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn right_angles_are_exact() {
        let mut matrix = Mat4::IDENTITY;
        rotate(&mut matrix, 450.0, Vec3::new(0.0, 0.0, 3.0));
        assert_eq!(matrix, Mat4::from_cols(Vec4::Y, -Vec4::X, Vec4::Z, Vec4::W));
    }

    proptest! {
        #![proptest_config(crate::seeded(256))]

        #[test]
        fn rotation_matches_the_formula(degrees in -4000.0..4000.0f64, axis in [-2..3i8, -2..3i8, -2..3i8]) {
            prop_assume!(axis != [0; 3]);
            let axis = Vec3::from(axis.map(f32::from));
            let start = Mat4::from_cols_array(&std::array::from_fn(|index| (index * index % 7) as f32));
            let expected = start * DMat4::from_axis_angle(axis.as_dvec3().normalize(), degrees.to_radians()).as_mat4();
            let mut matrix = start;
            rotate(&mut matrix, degrees, axis);
            prop_assert!(matrix.abs_diff_eq(expected, 1e-5));
        }
    }
}
