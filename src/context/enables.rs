//! `glEnable`, `glDisable` and `glIsEnabled`.

use super::evaluators::MAP_KINDS;
use super::fragment_operations::draw_buffer_index;
use super::state::State;
use super::{Context, Dirty};
use crate::geometry::state::{MAX_CLIP_PLANES, MAX_LIGHTS, PolygonMode};
use crate::gl::*;
use crate::texture::{MAX_UNITS, Target};

const NOT_A_CAPABILITY: GlError = invalid_enum("cap is not a capability");
pub(super) const UNIT_HAS_NO_COORDINATES: GlError =
    invalid_operation("the active texture unit is not below GL_MAX_TEXTURE_COORDS");

/// Derives the lookup by name, and the copy that `GL_ENABLE_BIT` makes.
macro_rules! capabilities {
    (
        |$state:ident, $index:ident, $unit:ident|
        single { $($name:ident => $place:expr,)* }
        numbered { $($first:ident, $count:expr => $numbered:expr,)* }
        by_unit { $($unit_name:ident => $of_unit:expr,)* }
    ) => {
        #[inline]
        fn flag($state: &mut State, name: GLenum) -> GlResult<&mut bool> {
            match name {
                $($name => return Ok(&mut $place),)*
                $($unit_name => {
                    let units = &mut $state.texture.units[..MAX_UNITS];
                    let $unit = units.get_mut($state.texture.active).ok_or(UNIT_HAS_NO_COORDINATES)?;
                    return Ok(&mut $of_unit);
                })*
                _ => {}
            }
            $(if let Some($index) = index_from($first, $count, name) {
                return Ok(&mut $numbered);
            })*
            Err(NOT_A_CAPABILITY)
        }

        /// Gives whether any differed.
        pub(super) fn copy_enables(to: &mut State, from: &State) -> bool {
            let mut changed = std::mem::replace(&mut to.color.blend_enabled, from.color.blend_enabled) != from.color.blend_enabled;
            let mut copy = |to: &mut bool, from: bool| changed |= std::mem::replace(to, from) != from;
            $(copy({ let $state = &mut *to; &mut $place }, { let $state = from; $place });)*
            $(for $index in 0..$count {
                copy({ let $state = &mut *to; &mut $numbered }, { let $state = from; $numbered });
            })*
            for (to, from) in to.texture.units.iter_mut().zip(&from.texture.units[..MAX_UNITS]) {
                $(copy({ let $unit = &mut *to; &mut $of_unit }, { let $unit = from; $of_unit });)*
            }
            changed
        }
    };
}

capabilities! {
    |state, index, unit|
    single {
        GL_NORMALIZE => state.transform.normalize,
        GL_RESCALE_NORMAL => state.transform.rescale_normal,
        GL_DEPTH_CLAMP => state.transform.depth_clamp,
        GL_LIGHTING => state.lighting.enabled,
        GL_COLOR_MATERIAL => state.lighting.color_material_enabled,
        GL_AUTO_NORMAL => state.evaluation.auto_normal,
        GL_POINT_SMOOTH => state.point.smooth,
        GL_POINT_SPRITE => state.point.sprite,
        GL_LINE_SMOOTH => state.line.smooth,
        GL_LINE_STIPPLE => state.line.stipple_enabled,
        GL_CULL_FACE => state.polygon.cull_enabled,
        GL_POLYGON_SMOOTH => state.polygon.smooth,
        GL_POLYGON_STIPPLE => state.polygon.stipple_enabled,
        GL_POLYGON_OFFSET_POINT => state.polygon.offset_enabled[PolygonMode::Point as usize],
        GL_POLYGON_OFFSET_LINE => state.polygon.offset_enabled[PolygonMode::Line as usize],
        GL_POLYGON_OFFSET_FILL => state.polygon.offset_enabled[PolygonMode::Fill as usize],
        GL_MULTISAMPLE => state.multisample.enabled,
        GL_SAMPLE_ALPHA_TO_COVERAGE => state.multisample.alpha_to_coverage,
        GL_SAMPLE_ALPHA_TO_ONE => state.multisample.alpha_to_one,
        GL_SAMPLE_COVERAGE => state.multisample.coverage_enabled,
        GL_FOG => state.fog.enabled,
        GL_COLOR_SUM => state.fog.color_sum,
        GL_SCISSOR_TEST => state.scissor.enabled,
        GL_ALPHA_TEST => state.color.alpha_test,
        GL_STENCIL_TEST => state.stencil.enabled,
        GL_STENCIL_TEST_TWO_SIDE_EXT => state.stencil.two_side_enabled,
        GL_DEPTH_TEST => state.depth.enabled,
        GL_BLEND => state.color.blend_enabled[0],
        GL_SAMPLE_MASK => state.multisample.mask_enabled,
        GL_TEXTURE_CUBE_MAP_SEAMLESS => state.texture.is_seamless,
        GL_RASTERIZER_DISCARD => state.discards_primitives,
        GL_FRAMEBUFFER_SRGB => state.color.encodes_srgb,
        GL_DITHER => state.color.dither,
        GL_COLOR_LOGIC_OP => state.color.logic_op_enabled,
        GL_INDEX_LOGIC_OP => state.color.index_logic_op_enabled,
        GL_VERTEX_PROGRAM_ARB => state.program_enabled[0],
        GL_FRAGMENT_PROGRAM_ARB => state.program_enabled[1],
        GL_VERTEX_PROGRAM_POINT_SIZE => state.point.size_from_program,
        GL_VERTEX_PROGRAM_TWO_SIDE => state.polygon.two_sided_program,
    }
    numbered {
        GL_LIGHT0, MAX_LIGHTS => state.lighting.lights[index].enabled,
        GL_CLIP_PLANE0, MAX_CLIP_PLANES => state.transform.clip_enabled[index],
        GL_MAP1_COLOR_4, MAP_KINDS => state.evaluation.enabled[0][index],
        GL_MAP2_COLOR_4, MAP_KINDS => state.evaluation.enabled[1][index],
    }
    by_unit {
        GL_TEXTURE_1D => unit.enabled[Target::D1 as usize],
        GL_TEXTURE_2D => unit.enabled[Target::D2 as usize],
        GL_TEXTURE_3D => unit.enabled[Target::D3 as usize],
        GL_TEXTURE_RECTANGLE_ARB => unit.enabled[Target::Rectangle as usize],
        GL_TEXTURE_CUBE_MAP => unit.enabled[Target::Cube as usize],
        GL_TEXTURE_GEN_S => unit.tex_gen[0].enabled,
        GL_TEXTURE_GEN_T => unit.tex_gen[1].enabled,
        GL_TEXTURE_GEN_R => unit.tex_gen[2].enabled,
        GL_TEXTURE_GEN_Q => unit.tex_gen[3].enabled,
    }
}

impl Context {
    /// The capabilities that belong to no server attribute group.
    fn other_flag(&mut self, name: GLenum) -> Option<&mut bool> {
        match name {
            GL_DEBUG_OUTPUT => Some(&mut self.debug.enabled),
            GL_DEBUG_OUTPUT_SYNCHRONOUS => Some(&mut self.debug.synchronous),
            GL_PRIMITIVE_RESTART | GL_PRIMITIVE_RESTART_NV => Some(&mut self.arrays.restart.enabled),
            GL_PRIMITIVE_RESTART_FIXED_INDEX => Some(&mut self.arrays.restart.has_fixed_index),
            _ => self.array_slot(name).ok().map(|slot| &mut self.arrays.bound.attributes[slot].enabled),
        }
    }

    pub fn enable(&mut self, name: GLenum, enabled: bool) -> GlResult {
        match name {
            GL_COLOR_MATERIAL => self.settle_color_material(),
            GL_BLEND => {
                return self.set(Dirty::PIPELINE, |state| &mut state.color.blend_enabled, [enabled; _]);
            }
            _ => {}
        }
        match flag(&mut self.state, name) {
            Ok(flag) if *flag == enabled => {}
            Ok(flag) => {
                *flag = enabled;
                self.touch(Dirty::PIPELINE);
            }
            Err(error) => *self.other_flag(name).ok_or(error)? = enabled,
        }
        Ok(())
    }

    pub fn enable_indexed(&mut self, name: GLenum, index: GLuint, enabled: bool) -> GlResult {
        self.is_enabled_indexed(name, index)?;
        self.set(Dirty::PIPELINE, |state| &mut state.color.blend_enabled[index as usize], enabled)
    }

    pub fn is_enabled_indexed(&self, name: GLenum, index: GLuint) -> GlResult<bool> {
        require(name == GL_BLEND, invalid_enum("target is not a capability with an index"))?;
        Ok(self.state.color.blend_enabled[draw_buffer_index(index)?])
    }

    pub fn is_enabled(&mut self, name: GLenum) -> GlResult<bool> {
        flag(&mut self.state, name).copied().or_else(|error| self.other_flag(name).copied().ok_or(error))
    }
}
