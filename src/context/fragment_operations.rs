//! Fog, the per-fragment operations, write masks and clear values (OpenGL 2.1 §3.10, §4.1, §4.2).

use std::ops::Range;

use super::parameters::{Parameters, UNKNOWN_PARAMETER, saturate_double};
use super::rasterization::require_size;
use super::{Context, Dirty};
use crate::fragment::state::*;
use crate::framebuffer::MAX_DRAW_BUFFERS;
use crate::geometry::state::Faces;
use crate::gl::*;
use crate::simd::Vec4;
use crate::texture::Compare;

pub(super) fn draw_buffer_index(index: GLuint) -> GlResult<usize> {
    index_from(0, MAX_DRAW_BUFFERS, index).ok_or(invalid_value("the index is not below GL_MAX_DRAW_BUFFERS"))
}

impl Context {
    pub fn fog<T: Number>(&mut self, name: GLenum, values: &[T]) -> GlResult {
        let (mut fog, values) = (self.state.fog.clone(), Parameters(values));
        match name {
            GL_FOG_MODE => fog.fog.mode = values.choice()?,
            GL_FOG_DENSITY => fog.fog.density = values.not_negative()?,
            GL_FOG_START => fog.fog.start = values.float(),
            GL_FOG_END => fog.fog.end = values.float(),
            GL_FOG_COLOR => fog.fog.color = values.color(),
            GL_FOG_INDEX => fog.index = values.float(),
            GL_FOG_DISTANCE_MODE_NV => fog.distance = values.choice()?,
            GL_FOG_COORD_SRC => {
                let sources = [GL_FRAGMENT_DEPTH, GL_FOG_COORD];
                fog.uses_coordinate =
                    is_second(values.name(), sources, "it is not a source of fog distance")?;
            }
            _ => return Err(UNKNOWN_PARAMETER),
        }
        self.set(Dirty::PIPELINE, |state| &mut state.fog, fog)
    }

    pub fn scissor(&mut self, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult {
        require_size(width, height)?;
        self.set(Dirty::PIPELINE, |state| &mut state.scissor.rect, [x, y, width, height])
    }

    pub fn alpha_func(&mut self, compare: GLenum, reference: f32) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.color.alpha_compare, Compare::from_gl(compare)?)?;
        self.set(Dirty::PIPELINE, |state| &mut state.color.alpha_reference, reference)
    }

    /// The entries of `Stencil::faces` that a command sets. Those that name no face follow the active one.
    fn stencil_faces(&self, faces: Option<GLenum>) -> GlResult<Range<usize>> {
        match faces {
            None if self.state.stencil.active_face_is_back => Ok(2..3),
            _ => Ok(Faces::from_gl(faces.unwrap_or(GL_FRONT_AND_BACK))?.indices()),
        }
    }

    fn change_stencil(&mut self, faces: Option<GLenum>, change: impl Fn(&mut StencilFace)) -> GlResult {
        let mut all = self.state.stencil.faces;
        all[self.stencil_faces(faces)?].iter_mut().for_each(change);
        self.set(Dirty::PIPELINE, |state| &mut state.stencil.faces, all)
    }

    pub fn stencil_func(
        &mut self,
        faces: Option<GLenum>,
        compare: GLenum,
        value: GLint,
        mask: GLuint,
    ) -> GlResult {
        let compare = Compare::from_gl(compare)?;
        self.change_stencil(faces, |face| {
            (face.compare, face.reference, face.value_mask) = (compare, value, mask)
        })
    }

    pub fn stencil_op(&mut self, faces: Option<GLenum>, operations: [GLenum; 3]) -> GlResult {
        let [fail, depth_fail, pass] = operations.map(StencilOp::from_gl);
        let operations = (fail?, depth_fail?, pass?);
        self.change_stencil(faces, |face| (face.on_fail, face.on_depth_fail, face.on_pass) = operations)
    }

    pub fn stencil_mask(&mut self, faces: Option<GLenum>, mask: GLuint) -> GlResult {
        self.change_stencil(faces, |face| face.write_mask = mask)
    }

    pub fn active_stencil_face(&mut self, face: GLenum) -> GlResult {
        let is_back = is_second(face, [GL_FRONT, GL_BACK], "face is not GL_FRONT or GL_BACK")?;
        self.set(Dirty::NONE, |state| &mut state.stencil.active_face_is_back, is_back)
    }

    pub fn depth_func(&mut self, compare: GLenum) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.depth.compare, Compare::from_gl(compare)?)
    }

    pub fn depth_mask(&mut self, write: bool) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.depth.write, write)
    }

    /// Each pair is a source and a destination factor.
    pub fn blend_func(&mut self, rgb: [GLenum; 2], alpha: [GLenum; 2]) -> GlResult {
        let mut blend = self.state.color.blend;
        for (function, [source, destination]) in [(&mut blend.rgb, rgb), (&mut blend.alpha, alpha)] {
            (function.source, function.destination) = (Enum::from_gl(source)?, Enum::from_gl(destination)?);
        }
        self.set(Dirty::PIPELINE, |state| &mut state.color.blend, blend)
    }

    pub fn blend_equation(&mut self, rgb: GLenum, alpha: GLenum) -> GlResult {
        let mut blend = self.state.color.blend;
        (blend.rgb.equation, blend.alpha.equation) = (Enum::from_gl(rgb)?, Enum::from_gl(alpha)?);
        self.set(Dirty::PIPELINE, |state| &mut state.color.blend, blend)
    }

    pub fn separate_blend_equations(&mut self, rgb: GLenum, alpha: GLenum) -> GlResult {
        require(![rgb, alpha].contains(&GL_LOGIC_OP), invalid_enum("GL_LOGIC_OP cannot be set separately"))?;
        self.blend_equation(rgb, alpha)
    }

    pub fn blend_color(&mut self, color: Vec4) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.color.blend.color, color)
    }

    pub fn logic_op(&mut self, operation: GLenum) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.color.logic_op, LogicOp::from_gl(operation)?)
    }

    pub fn color_mask(&mut self, mask: [GLboolean; 4]) -> GlResult {
        self.set(Dirty::PIPELINE, |state| &mut state.color.write_masks, [mask.map(|channel| channel != 0); _])
    }

    pub fn color_mask_indexed(&mut self, buffer: GLuint, mask: [GLboolean; 4]) -> GlResult {
        let buffer = draw_buffer_index(buffer)?;
        self.set(
            Dirty::PIPELINE,
            |state| &mut state.color.write_masks[buffer],
            mask.map(|channel| channel != 0),
        )
    }

    pub fn index_mask(&mut self, mask: GLuint) -> GlResult {
        self.set(Dirty::NONE, |state| &mut state.color.index_write_mask, mask)
    }

    pub fn clear_color(&mut self, color: Vec4) -> GlResult {
        self.state.color.clear = color;
        Ok(())
    }

    pub fn clear_index(&mut self, index: f32) -> GlResult {
        self.set(Dirty::NONE, |state| &mut state.color.clear_index, index)
    }

    pub fn clear_depth(&mut self, depth: f64) -> GlResult {
        self.set(Dirty::NONE, |state| &mut state.depth.clear, saturate_double(depth))
    }

    pub fn clear_stencil(&mut self, value: GLint) -> GlResult {
        self.set(Dirty::NONE, |state| &mut state.stencil.clear, value)
    }
}
