//! The viewport, clip planes, and how primitives become fragments (OpenGL 2.1 §2.11.1, §2.12, §3).

use super::get::Value;
use super::parameters::{Parameters, UNKNOWN_PARAMETER, saturate, saturate_double};
use super::state::HINTS;
use super::{Context, Dirty};
use crate::feature::Feature;
use crate::framebuffer::MAX_SIZE;
use crate::geometry::state::{Faces, MAX_CLIP_PLANES, PolygonMode};
use crate::gl::*;

pub(super) fn require_size(width: GLsizei, height: GLsizei) -> GlResult {
    require(width >= 0, invalid_value("width is negative"))?;
    require(height >= 0, invalid_value("height is negative"))
}

/// How many values `glPointParameter*v` reads.
pub fn point_values(name: GLenum) -> usize {
    if name == GL_POINT_DISTANCE_ATTENUATION { 3 } else { 1 }
}

fn plane_index(plane: GLenum) -> GlResult<usize> {
    index_from(GL_CLIP_PLANE0, MAX_CLIP_PLANES, plane).ok_or(invalid_enum("plane is not a clip plane"))
}

impl Context {
    pub fn viewport(&mut self, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult {
        require_size(width, height)?;
        let rect = [x, y, width.min(MAX_SIZE as GLsizei), height.min(MAX_SIZE as GLsizei)];
        if rect != self.state.viewport.rect {
            self.state.viewport.rect = rect;
            self.touch(Dirty::PIPELINE);
        }
        self.viewport_was_set();
        Ok(())
    }

    pub fn clip_control(&mut self, origin: GLenum, depth: GLenum) -> GlResult {
        let is_top = is_second(origin, [GL_LOWER_LEFT, GL_UPPER_LEFT], "origin is not a corner")?;
        let from_zero = is_second(depth, [GL_NEGATIVE_ONE_TO_ONE, GL_ZERO_TO_ONE], "depth is not a range")?;
        self.set(Dirty::PIPELINE, |state| &mut state.transform.origin_is_top, is_top)?;
        self.set(Dirty::PIPELINE, |state| &mut state.transform.depth_starts_at_zero, from_zero)
    }

    pub fn depth_range(&mut self, range: [f64; 2]) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.viewport.depth_range, range.map(saturate_double))
    }

    pub fn clip_plane(&mut self, plane: GLenum, equation: [f64; 4]) -> GlResult {
        let index = plane_index(plane)?;
        let equation = self.eye_plane(equation);
        self.set(Dirty::PIPELINE, |state| &mut state.transform.clip_planes[index], equation)
    }

    pub fn clip_plane_equation(&self, plane: GLenum) -> GlResult<Value> {
        Ok(self.state.transform.clip_planes[plane_index(plane)?].into())
    }

    pub fn point_size(&mut self, size: f32) -> GlResult {
        require(size > 0.0, invalid_value("size is not positive"))?;
        self.set(Dirty::PIPELINE, |state| &mut state.point.size, size)
    }

    pub fn point_parameter<T: Number>(&mut self, name: GLenum, values: &[T]) -> GlResult {
        let mut point = self.state.point.clone();
        let values = Parameters(values);
        match name {
            GL_POINT_SIZE_MIN => point.min_size = values.not_negative()?,
            GL_POINT_SIZE_MAX => point.max_size = values.not_negative()?,
            GL_POINT_FADE_THRESHOLD_SIZE => point.fade_threshold = values.not_negative()?,
            GL_POINT_DISTANCE_ATTENUATION => point.attenuation = values.vector(),
            GL_POINT_SPRITE_COORD_ORIGIN => {
                let origins = [GL_LOWER_LEFT, GL_UPPER_LEFT];
                point.sprite_origin_is_top =
                    is_second(values.name(), origins, "it is not a sprite's origin")?;
            }
            _ => return Err(UNKNOWN_PARAMETER),
        }
        self.set(Dirty::PIPELINE, |state| &mut state.point, point)
    }

    pub fn line_width(&mut self, width: f32) -> GlResult {
        require(width > 0.0, invalid_value("width is not positive"))?;
        require(
            width <= 1.0 || !self.kind.is_forward_compatible,
            invalid_value("a forward-compatible context has no wide lines"),
        )?;
        self.set(Dirty::PIPELINE, |state| &mut state.line.width, width)
    }

    pub fn line_stipple(&mut self, repeat: GLint, pattern: GLushort) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.line.stipple_repeat, repeat.clamp(1, 256))?;
        self.set(Dirty::PIPELINE, |state| &mut state.line.stipple_pattern, pattern)
    }

    pub fn cull_face(&mut self, faces: GLenum) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.polygon.cull_faces, Faces::from_gl(faces)?)
    }

    pub fn front_face(&mut self, winding: GLenum) -> GlResult {
        let is_clockwise = is_second(winding, [GL_CCW, GL_CW], "mode is not GL_CW or GL_CCW")?;
        self.set(Dirty::PIPELINE, |state| &mut state.polygon.front_is_clockwise, is_clockwise)
    }

    pub fn polygon_mode(&mut self, faces: GLenum, mode: GLenum) -> GlResult {
        require(
            self.has(Feature::Legacy) || faces == GL_FRONT_AND_BACK,
            invalid_enum("the core profile has one mode for both faces"),
        )?;
        let mut modes = self.state.polygon.modes;
        modes[Faces::from_gl(faces)?.indices()].fill(PolygonMode::from_gl(mode)?);
        self.set(Dirty::PIPELINE, |state| &mut state.polygon.modes, modes)
    }

    pub fn polygon_offset(&mut self, factor: f32, units: f32) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.polygon.offset_factor, factor)?;
        self.set(Dirty::PIPELINE, |state| &mut state.polygon.offset_units, units)
    }

    pub fn sample_coverage(&mut self, coverage: f32, inverted: bool) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.multisample.coverage, saturate(coverage))?;
        self.set(Dirty::PIPELINE, |state| &mut state.multisample.coverage_inverted, inverted)
    }

    pub fn sample_mask(&mut self, word: GLuint, mask: GLbitfield) -> GlResult {
        require(word == 0, invalid_value("maskNumber is not below GL_MAX_SAMPLE_MASK_WORDS"))?;
        self.set(Dirty::PIPELINE, |state| &mut state.multisample.mask, mask)
    }

    pub fn provoking_vertex(&mut self, convention: GLenum) -> GlResult {
        let is_first = is_second(
            convention,
            [GL_LAST_VERTEX_CONVENTION, GL_FIRST_VERTEX_CONVENTION],
            "mode is not a convention",
        )?;
        self.set(Dirty::PIPELINE, |state| &mut state.lighting.first_provokes, is_first)
    }

    pub fn hint(&mut self, target: GLenum, mode: GLenum) -> GlResult {
        let index =
            HINTS.iter().position(|hint| *hint == target).ok_or(invalid_enum("target is not a hint"))?;
        require(
            matches!(mode, GL_DONT_CARE | GL_FASTEST | GL_NICEST),
            invalid_enum("mode is not a preference"),
        )?;
        self.state.hints.0[index] = mode;
        Ok(())
    }
}
