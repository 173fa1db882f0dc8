//! The variables of the fixed-function stages, and the bindings and stacks around them.

use super::{Normalized, Value, variables};
use crate::context::Context;
use crate::context::buffers::{PLAIN_TARGETS, name_of};
use crate::context::state::HINTS;
use crate::feature::Feature;
use crate::format::DEPTH_MAX;
use crate::gl::*;
use crate::shader::attribute;

variables! {
    fn vertex_variable(Context { state, matrices, .. }) {
        GL_CURRENT_COLOR => Normalized(state.current.attributes[attribute::COLOR]),
        GL_CURRENT_SECONDARY_COLOR => Normalized(state.current.attributes[attribute::SECONDARY]),
        GL_CURRENT_NORMAL => Normalized(*state.current.attributes[attribute::NORMAL].first_chunk::<3>()?),
        GL_CURRENT_INDEX => state.current.attributes[attribute::COLOR_INDEX][0],
        GL_CURRENT_FOG_COORD => state.current.attributes[attribute::FOG][0],
        GL_EDGE_FLAG => state.current.attributes[attribute::EDGE_FLAG][0] != 0.0,
        GL_CURRENT_RASTER_POSITION => state.current.raster.position,
        GL_CURRENT_RASTER_POSITION_VALID => state.current.raster.valid,
        GL_CURRENT_RASTER_DISTANCE => state.current.raster.distance,
        GL_CURRENT_RASTER_COLOR => Normalized(state.current.raster.color),
        GL_CURRENT_RASTER_SECONDARY_COLOR => Normalized(state.current.raster.secondary),
        // It never changes in an RGBA context (§2.13).
        GL_CURRENT_RASTER_INDEX => 1,

        GL_MATRIX_MODE => state.transform.matrix_mode,
        GL_MODELVIEW_MATRIX => matrices.modelview.top.to_cols_array(),
        GL_TRANSPOSE_MODELVIEW_MATRIX => matrices.modelview.top.transpose().to_cols_array(),
        GL_MODELVIEW_STACK_DEPTH => matrices.modelview.depth(),
        GL_PROJECTION_MATRIX => matrices.projection.top.to_cols_array(),
        GL_TRANSPOSE_PROJECTION_MATRIX => matrices.projection.top.transpose().to_cols_array(),
        GL_PROJECTION_STACK_DEPTH => matrices.projection.depth(),
        GL_VIEWPORT => state.viewport.rect,
        GL_DEPTH_RANGE => Normalized(state.viewport.depth_range),
        GL_CLIP_ORIGIN => if state.transform.origin_is_top { GL_UPPER_LEFT } else { GL_LOWER_LEFT },
        GL_CLIP_DEPTH_MODE => if state.transform.depth_starts_at_zero { GL_ZERO_TO_ONE } else { GL_NEGATIVE_ONE_TO_ONE },

        GL_SHADE_MODEL => if state.lighting.flat { GL_FLAT } else { GL_SMOOTH },
        GL_LIGHT_MODEL_AMBIENT => Normalized(state.lighting.model_ambient),
        GL_LIGHT_MODEL_LOCAL_VIEWER => state.lighting.local_viewer,
        GL_LIGHT_MODEL_TWO_SIDE => state.lighting.two_sided,
        GL_LIGHT_MODEL_COLOR_CONTROL =>
            if state.lighting.separate_specular { GL_SEPARATE_SPECULAR_COLOR } else { GL_SINGLE_COLOR },
        GL_PROVOKING_VERTEX => if state.lighting.first_provokes { GL_FIRST_VERTEX_CONVENTION } else { GL_LAST_VERTEX_CONVENTION },
        GL_CLAMP_VERTEX_COLOR_ARB => state.lighting.clamping,
        GL_COLOR_MATERIAL_FACE => state.lighting.color_material_faces,
        GL_COLOR_MATERIAL_PARAMETER => state.lighting.color_material,

        GL_MAP1_GRID_DOMAIN => state.evaluation.line_grid.domain,
        GL_MAP1_GRID_SEGMENTS => state.evaluation.line_grid.segments,
        GL_MAP2_GRID_DOMAIN => bytemuck::cast::<_, [f32; 4]>(state.evaluation.surface_grid.map(|grid| grid.domain)),
        GL_MAP2_GRID_SEGMENTS => state.evaluation.surface_grid.map(|grid| grid.segments),

        GL_POINT_SIZE => state.point.size,
        GL_POINT_SIZE_MIN => state.point.min_size,
        GL_POINT_SIZE_MAX => state.point.max_size,
        GL_POINT_FADE_THRESHOLD_SIZE => state.point.fade_threshold,
        GL_POINT_DISTANCE_ATTENUATION => state.point.attenuation,
        GL_POINT_SPRITE_COORD_ORIGIN => if state.point.sprite_origin_is_top { GL_UPPER_LEFT } else { GL_LOWER_LEFT },
        GL_LINE_WIDTH => state.line.width,
        GL_LINE_STIPPLE_PATTERN => state.line.stipple_pattern,
        GL_LINE_STIPPLE_REPEAT => state.line.stipple_repeat,
        GL_CULL_FACE_MODE => state.polygon.cull_faces,
        GL_FRONT_FACE => if state.polygon.front_is_clockwise { GL_CW } else { GL_CCW },
        GL_POLYGON_MODE => state.polygon.modes,
        GL_POLYGON_OFFSET_FACTOR => state.polygon.offset_factor,
        GL_POLYGON_OFFSET_UNITS => state.polygon.offset_units,
        GL_POLYGON_OFFSET_BIAS_EXT => state.polygon.offset_units / DEPTH_MAX as f32,
    }
}

variables! {
    fn fragment_variable(Context { state, .. }, name) {
        GL_ACTIVE_TEXTURE => GL_TEXTURE0 + state.texture.active as GLenum,
        GL_SAMPLE_COVERAGE_VALUE => state.multisample.coverage,
        GL_SAMPLE_COVERAGE_INVERT => state.multisample.coverage_inverted,

        GL_FOG_MODE => state.fog.fog.mode,
        GL_FOG_DISTANCE_MODE_NV => state.fog.distance,
        GL_FOG_DENSITY => state.fog.fog.density,
        GL_FOG_START => state.fog.fog.start,
        GL_FOG_END => state.fog.fog.end,
        GL_FOG_INDEX => state.fog.index,
        GL_FOG_COORD_SRC => if state.fog.uses_coordinate { GL_FOG_COORD } else { GL_FRAGMENT_DEPTH },

        GL_SCISSOR_BOX => state.scissor.rect,
        GL_ALPHA_TEST_FUNC => state.color.alpha_compare,

        GL_ACTIVE_STENCIL_FACE_EXT => if state.stencil.active_face_is_back { GL_BACK } else { GL_FRONT },
        GL_STENCIL_FUNC => state.stencil.active_face().compare,
        GL_STENCIL_REF => state.stencil.active_face().reference.clamp(0, u8::MAX.into()),
        GL_STENCIL_VALUE_MASK => state.stencil.active_face().value_mask,
        GL_STENCIL_WRITEMASK => state.stencil.active_face().write_mask,
        GL_STENCIL_FAIL => state.stencil.active_face().on_fail,
        GL_STENCIL_PASS_DEPTH_FAIL => state.stencil.active_face().on_depth_fail,
        GL_STENCIL_PASS_DEPTH_PASS => state.stencil.active_face().on_pass,
        GL_STENCIL_BACK_FUNC => state.stencil.faces[1].compare,
        GL_STENCIL_BACK_REF => state.stencil.faces[1].reference.clamp(0, u8::MAX.into()),
        GL_STENCIL_BACK_VALUE_MASK => state.stencil.faces[1].value_mask,
        GL_STENCIL_BACK_WRITEMASK => state.stencil.faces[1].write_mask,
        GL_STENCIL_BACK_FAIL => state.stencil.faces[1].on_fail,
        GL_STENCIL_BACK_PASS_DEPTH_FAIL => state.stencil.faces[1].on_depth_fail,
        GL_STENCIL_BACK_PASS_DEPTH_PASS => state.stencil.faces[1].on_pass,
        GL_STENCIL_CLEAR_VALUE => state.stencil.clear,

        GL_DEPTH_FUNC => state.depth.compare,
        GL_DEPTH_WRITEMASK => state.depth.write,
        GL_DEPTH_CLEAR_VALUE => Normalized(state.depth.clear),

        GL_BLEND_SRC | GL_BLEND_SRC_RGB => state.color.blend.rgb.source,
        GL_BLEND_DST | GL_BLEND_DST_RGB => state.color.blend.rgb.destination,
        GL_BLEND_SRC_ALPHA => state.color.blend.alpha.source,
        GL_BLEND_DST_ALPHA => state.color.blend.alpha.destination,
        GL_BLEND_EQUATION_RGB => state.color.blend.rgb.equation,
        GL_BLEND_EQUATION_ALPHA => state.color.blend.alpha.equation,
        GL_LOGIC_OP_MODE => state.color.logic_op,
        GL_COLOR_WRITEMASK => state.color.write_masks[0],
        GL_INDEX_WRITEMASK => state.color.index_write_mask,
        GL_CLAMP_FRAGMENT_COLOR_ARB => state.color.clamping,
        GL_CLAMP_READ_COLOR_ARB => state.color.read_clamping,
        GL_INDEX_CLEAR_VALUE => state.color.clear_index,

        _ if HINTS.contains(&name) => state.hints.0[HINTS.iter().position(|hint| *hint == name)?],
    }
}

variables! {
    fn object_variable(gl, name) {
        // The draw buffers decide whether these are clamped.
        GL_FOG_COLOR => Normalized(gl.as_used(gl.state.fog.fog.color)),
        GL_ALPHA_TEST_REF => Normalized(gl.as_used([gl.state.color.alpha_reference; 4])[0]),
        GL_BLEND_COLOR => Normalized(gl.as_used(gl.state.color.blend.color)),
        GL_COLOR_CLEAR_VALUE => Normalized(gl.as_used(gl.state.color.clear)),

        GL_LIST_BASE => gl.state.list_base,
        GL_LIST_INDEX => gl.open_list().0,
        GL_LIST_MODE => gl.open_list().1,
        GL_ARRAY_BUFFER_BINDING => name_of(&gl.buffers.array),
        GL_PIXEL_PACK_BUFFER_BINDING => name_of(&gl.buffers.pixel_pack),
        GL_PIXEL_UNPACK_BUFFER_BINDING => name_of(&gl.buffers.pixel_unpack),
        _ if plain_binding(name).is_some() => name_of(&gl.buffers.plain[plain_binding(name)?]),
        GL_MAJOR_VERSION => gl.kind.version()[0],
        GL_MINOR_VERSION => gl.kind.version()[1],
        GL_NUM_EXTENSIONS => gl.extension_count(),
        GL_CONTEXT_FLAGS => gl.kind.flags(),
        GL_CONTEXT_PROFILE_MASK => if gl.has(Feature::Legacy) { GL_CONTEXT_COMPATIBILITY_PROFILE_BIT } else { GL_CONTEXT_CORE_PROFILE_BIT },
        GL_CONTEXT_ROBUST_ACCESS => gl.kind.is_robust,
        GL_RESET_NOTIFICATION_STRATEGY => if gl.kind.notifies_reset { GL_LOSE_CONTEXT_ON_RESET } else { GL_NO_RESET_NOTIFICATION },
        GL_TRANSFORM_FEEDBACK_BINDING => gl.feedback.name(),
        GL_TRANSFORM_FEEDBACK_ACTIVE => gl.feedback.is_active(),
        GL_TRANSFORM_FEEDBACK_PAUSED => gl.feedback.is_active() && !gl.feedback.is_recording(),
        GL_TIMESTAMP => gl.queries.now(),
        GL_CURRENT_PROGRAM => gl.current_program(),
        GL_PROGRAM_ERROR_POSITION_ARB => gl.program_error_position(),
        GL_ATTRIB_STACK_DEPTH => gl.attributes.depth,
        GL_CLIENT_ATTRIB_STACK_DEPTH => gl.attributes.client.len(),
        GL_RENDER_MODE => gl.render_mode(),
        GL_NAME_STACK_DEPTH => gl.capturing.names.len(),
        GL_SELECTION_BUFFER_SIZE => gl.capturing.selection.size,
        GL_FEEDBACK_BUFFER_SIZE => gl.capturing.feedback.size,
        GL_FEEDBACK_BUFFER_TYPE => gl.capturing.feedback_type,
        GL_DEBUG_LOGGED_MESSAGES => gl.debug.log.len(),
        GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => gl.debug.log.front().map_or(0, |message| message.text.len() + 1),
        GL_DEBUG_GROUP_STACK_DEPTH => gl.debug.groups.len() + 1,
    }
}

fn plain_binding(name: GLenum) -> Option<usize> {
    PLAIN_TARGETS.iter().position(|[_, own]| *own == name)
}

impl Context {
    /// The variables that may belong to the active unit's set of coordinates, which not every unit has.
    pub(super) fn coordinate_set_variable(&self, name: GLenum) -> GlResult<Option<Value>> {
        let current = &self.state.current;
        let mode = self.state.transform.matrix_mode;
        let stack = || match name {
            GL_TEXTURE_MATRIX | GL_TRANSPOSE_TEXTURE_MATRIX | GL_TEXTURE_STACK_DEPTH => {
                self.stack(GL_TEXTURE)
            }
            _ => self.stack(mode),
        };
        Ok(Some(match name {
            GL_CURRENT_TEXTURE_COORDS => {
                current.attributes[attribute::TEX_COORD + self.coordinate_set()?].into()
            }
            GL_CURRENT_RASTER_TEXTURE_COORDS => current.raster.tex_coords[self.coordinate_set()?].into(),
            GL_TEXTURE_MATRIX | GL_CURRENT_MATRIX_ARB => stack()?.top.to_cols_array().into(),
            GL_TRANSPOSE_TEXTURE_MATRIX | GL_TRANSPOSE_CURRENT_MATRIX_ARB => {
                stack()?.top.transpose().to_cols_array().into()
            }
            GL_TEXTURE_STACK_DEPTH | GL_CURRENT_MATRIX_STACK_DEPTH_ARB => stack()?.depth().into(),
            _ => return Ok(None),
        }))
    }
}
