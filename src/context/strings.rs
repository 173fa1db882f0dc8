//! `glGetString`.

use std::ffi::{CStr, CString};

use once_cell::race::OnceBox;

use super::{Context, Profile};
use crate::exec::Engine;
use crate::gl::*;
use crate::host::settings;
use crate::pool::thread_count;
use crate::simd::CpuLevel;

/// Roughly from the oldest on, so that a capped string keeps what old programs look for.
const EXTENSIONS: &str = "\
    GL_ARB_multitexture GL_EXT_compiled_vertex_array GL_EXT_texture_env_add GL_ARB_texture_compression \
    GL_EXT_texture_compression_s3tc GL_EXT_bgra GL_EXT_abgr GL_EXT_texture_object GL_EXT_vertex_array \
    GL_EXT_texture GL_EXT_subtexture GL_EXT_copy_texture GL_EXT_polygon_offset GL_EXT_blend_color \
    GL_EXT_blend_minmax GL_EXT_blend_subtract GL_EXT_blend_logic_op GL_EXT_packed_pixels \
    GL_EXT_texture3D GL_EXT_rescale_normal GL_EXT_point_parameters GL_EXT_draw_range_elements \
    GL_EXT_separate_specular_color GL_EXT_texture_edge_clamp GL_SGIS_texture_edge_clamp \
    GL_SGIS_texture_border_clamp GL_SGIS_texture_lod GL_SGIS_generate_mipmap GL_EXT_texture_env_combine \
    GL_EXT_texture_filter_anisotropic GL_EXT_texture_lod_bias GL_EXT_secondary_color GL_EXT_fog_coord \
    GL_EXT_multi_draw_arrays GL_EXT_blend_func_separate GL_EXT_stencil_wrap GL_EXT_texture_cube_map \
    GL_NV_blend_square GL_NV_texgen_reflection GL_ARB_transpose_matrix GL_ARB_multisample \
    GL_NV_fog_distance \
    GL_ARB_texture_env_add GL_ARB_texture_cube_map GL_ARB_texture_border_clamp GL_ARB_point_parameters \
    GL_ARB_texture_env_combine GL_ARB_texture_env_crossbar GL_ARB_texture_env_dot3 \
    GL_EXT_texture_env_dot3 GL_ARB_texture_mirrored_repeat GL_NV_texture_rectangle \
    GL_EXT_texture_rectangle GL_ARB_depth_texture GL_ARB_shadow GL_EXT_shadow_funcs GL_ARB_window_pos \
    GL_EXT_stencil_two_side GL_ARB_vertex_program GL_ARB_fragment_program GL_ARB_vertex_buffer_object \
    GL_ATI_draw_buffers \
    GL_ARB_occlusion_query GL_ARB_shader_objects GL_ARB_vertex_shader GL_ARB_fragment_shader \
    GL_ARB_shading_language_100 GL_ARB_texture_non_power_of_two GL_ARB_point_sprite \
    GL_ARB_fragment_program_shadow GL_ARB_draw_buffers GL_ARB_texture_rectangle \
    GL_EXT_blend_equation_separate GL_EXT_pixel_buffer_object GL_ARB_pixel_buffer_object \
    GL_EXT_framebuffer_object GL_EXT_packed_depth_stencil GL_EXT_framebuffer_blit \
    GL_EXT_framebuffer_multisample GL_EXT_texture_sRGB GL_EXT_gpu_program_parameters \
    GL_ARB_framebuffer_object GL_ARB_map_buffer_range GL_ARB_vertex_array_object \
    GL_ARB_shader_texture_lod GL_ARB_depth_clamp GL_ARB_sync GL_ARB_debug_output GL_KHR_debug \
    GL_ARB_texture_float GL_ATI_texture_float GL_ARB_half_float_pixel GL_ARB_color_buffer_float \
    GL_EXT_packed_float GL_EXT_texture_shared_exponent GL_EXT_framebuffer_sRGB \
    GL_EXT_texture_compression_rgtc GL_ARB_depth_buffer_float GL_ARB_framebuffer_sRGB \
    GL_ARB_texture_compression_rgtc GL_ARB_texture_rg GL_EXT_texture_swizzle GL_ARB_texture_swizzle \
    GL_EXT_texture_snorm GL_EXT_texture_sRGB_decode GL_ARB_clip_control \
    GL_ARB_texture_filter_anisotropic GL_NV_primitive_restart GL_EXT_timer_query GL_EXT_gpu_shader4 \
    GL_EXT_draw_buffers2 GL_EXT_draw_instanced GL_EXT_texture_array GL_EXT_texture_integer \
    GL_NV_conditional_render GL_EXT_transform_feedback GL_EXT_vertex_array_bgra GL_EXT_provoking_vertex \
    GL_ARB_draw_instanced GL_ARB_half_float_vertex GL_ARB_instanced_arrays GL_ARB_texture_buffer_object \
    GL_ARB_uniform_buffer_object GL_ARB_compatibility GL_ARB_copy_buffer GL_ARB_vertex_array_bgra \
    GL_ARB_draw_elements_base_vertex GL_ARB_fragment_coord_conventions GL_ARB_provoking_vertex \
    GL_ARB_seamless_cube_map GL_ARB_texture_multisample GL_ARB_blend_func_extended \
    GL_ARB_explicit_attrib_location GL_ARB_occlusion_query2 GL_ARB_sampler_objects GL_ARB_shader_bit_encoding \
    GL_ARB_texture_rgb10_a2ui GL_ARB_timer_query GL_ARB_vertex_type_2_10_10_10_rev GL_ARB_ES2_compatibility \
    GL_ARB_texture_storage GL_ARB_invalidate_subdata";

/// Those that make sense without the fixed function.
const ALSO_IN_CORE: &str = "\
    GL_EXT_texture_compression_s3tc GL_EXT_abgr GL_EXT_texture_filter_anisotropic GL_ARB_shader_objects \
    GL_ARB_vertex_shader GL_ARB_fragment_shader GL_ARB_texture_non_power_of_two GL_ARB_point_sprite \
    GL_ARB_draw_buffers GL_ARB_texture_rectangle GL_EXT_blend_equation_separate GL_EXT_pixel_buffer_object \
    GL_ARB_pixel_buffer_object GL_EXT_framebuffer_object GL_EXT_packed_depth_stencil GL_EXT_framebuffer_blit \
    GL_EXT_framebuffer_multisample GL_EXT_texture_sRGB GL_ARB_framebuffer_object GL_ARB_map_buffer_range \
    GL_ARB_vertex_array_object GL_ARB_shader_texture_lod GL_ARB_depth_clamp GL_ARB_sync GL_ARB_debug_output \
    GL_KHR_debug GL_ARB_texture_float GL_ATI_texture_float GL_ARB_half_float_pixel GL_ARB_color_buffer_float \
    GL_EXT_packed_float GL_EXT_texture_shared_exponent GL_EXT_framebuffer_sRGB GL_EXT_texture_compression_rgtc \
    GL_ARB_depth_buffer_float GL_ARB_framebuffer_sRGB GL_ARB_texture_compression_rgtc GL_ARB_texture_rg \
    GL_EXT_texture_swizzle GL_ARB_texture_swizzle GL_EXT_texture_snorm GL_EXT_texture_sRGB_decode \
    GL_ARB_clip_control GL_ARB_texture_filter_anisotropic GL_EXT_timer_query GL_EXT_draw_buffers2 \
    GL_EXT_draw_instanced GL_EXT_texture_array GL_EXT_texture_integer GL_NV_conditional_render \
    GL_EXT_transform_feedback GL_EXT_vertex_array_bgra GL_EXT_provoking_vertex GL_ARB_draw_instanced \
    GL_ARB_half_float_vertex GL_ARB_instanced_arrays GL_ARB_texture_buffer_object GL_ARB_uniform_buffer_object \
    GL_ARB_copy_buffer GL_ARB_vertex_array_bgra GL_ARB_draw_elements_base_vertex \
    GL_ARB_fragment_coord_conventions GL_ARB_provoking_vertex GL_ARB_seamless_cube_map \
    GL_ARB_texture_multisample GL_ARB_blend_func_extended GL_ARB_explicit_attrib_location \
    GL_ARB_occlusion_query2 GL_ARB_sampler_objects GL_ARB_shader_bit_encoding GL_ARB_texture_rgb10_a2ui \
    GL_ARB_timer_query GL_ARB_vertex_type_2_10_10_10_rev GL_ARB_ES2_compatibility GL_ARB_texture_storage \
    GL_ARB_invalidate_subdata";

/// Those of OpenGL ES.
const IN_ES: &str = "\
    GL_OES_depth24 GL_OES_rgb8_rgba8 GL_OES_element_index_uint GL_OES_fbo_render_mipmap GL_OES_mapbuffer \
    GL_OES_texture_npot GL_OES_depth_texture GL_OES_packed_depth_stencil GL_OES_standard_derivatives \
    GL_OES_texture_float GL_OES_texture_float_linear GL_OES_texture_half_float GL_OES_texture_half_float_linear \
    GL_OES_vertex_array_object GL_OES_surfaceless_context GL_EXT_blend_minmax GL_EXT_texture_filter_anisotropic \
    GL_EXT_texture_format_BGRA8888 GL_EXT_read_format_bgra GL_EXT_texture_rg GL_EXT_unpack_subimage \
    GL_EXT_texture_compression_s3tc GL_EXT_texture_compression_rgtc GL_EXT_draw_instanced \
    GL_EXT_color_buffer_float GL_EXT_color_buffer_half_float GL_EXT_float_blend GL_KHR_debug \
    GL_APPLE_clip_distance";

/// The version that desktop contexts report, and the highest that they can be asked for.
pub fn gl_version() -> [u8; 2] {
    settings().version.unwrap_or([3, 3])
}

pub(super) fn glsl_version() -> u32 {
    match gl_version().map(u32::from) {
        [..3, _] => 120,
        [3, minor @ ..3] => 130 + 10 * minor,
        [major, minor] => 100 * major + 10 * minor,
    }
}

/// As many whole names as fit in `bytes` with a final zero. Each ends in a space, as some parsers need.
fn capped_extensions(names: &str, bytes: usize) -> String {
    let mut text = String::new();
    for name in names.split(' ') {
        if text.len() + name.len() + 2 > bytes {
            break;
        }
        text.extend([name, " "]);
    }
    text
}

struct Strings {
    renderer: CString,
    version: CString,
    language: CString,
    all_extensions: CString,
    extensions: Vec<CString>,
}

impl Strings {
    fn new(profile: Profile) -> Self {
        let ([major, minor], threads, glsl) = (gl_version(), thread_count(), glsl_version());
        let engine = if Engine::is_native() { "" } else { " (interpreter)" };
        let plural = if threads == 1 { "" } else { "s" };
        let language = format!("{}.{}", glsl / 100, glsl % 100);
        let (version, language, names) = match profile {
            Profile::Compatibility => (format!("{major}.{minor}"), &*language, EXTENSIONS),
            Profile::Core => (format!("{major}.{minor} (Core Profile)"), &*language, ALSO_IN_CORE),
            Profile::Es => ("OpenGL ES 3.0".into(), "OpenGL ES GLSL ES 3.00", IN_ES),
        };
        let text = |text: &str| CString::new(text).unwrap_or_default();
        Self {
            renderer: text(&format!("ferrogl ({}, {threads} thread{plural})", CpuLevel::current().name())),
            version: text(&format!("{version} ferrogl {}{engine}", env!("CARGO_PKG_VERSION"))),
            language: text(language),
            all_extensions: text(&capped_extensions(names, settings().extension_bytes.unwrap_or(usize::MAX))),
            extensions: names.split(' ').map(text).collect(),
        }
    }
}

impl Context {
    fn strings(&self) -> &'static Strings {
        static STRINGS: [OnceBox<Strings>; 3] = [const { OnceBox::new() }; _];
        STRINGS[self.kind.profile as usize].get_or_init(|| Strings::new(self.kind.profile).into())
    }

    pub fn string(&self, name: GLenum) -> GlResult<*const GLubyte> {
        let text: &CStr = match name {
            GL_VENDOR => c"ferrogl",
            GL_RENDERER => &self.strings().renderer,
            GL_VERSION => &self.strings().version,
            GL_SHADING_LANGUAGE_VERSION => &self.strings().language,
            GL_EXTENSIONS if self.kind.profile != Profile::Core => &self.strings().all_extensions,
            GL_PROGRAM_ERROR_STRING_ARB => self.program_error_string(),
            _ => return Err(invalid_enum("name is not that of a string")),
        };
        Ok(text.as_ptr().cast())
    }

    pub(super) fn extension_count(&self) -> usize {
        self.strings().extensions.len()
    }

    pub fn indexed_string(&self, name: GLenum, index: GLuint) -> GlResult<*const GLubyte> {
        require(name == GL_EXTENSIONS, invalid_enum("name is not GL_EXTENSIONS"))?;
        let text = self
            .strings()
            .extensions
            .get(index as usize)
            .ok_or(invalid_value("index is not below GL_NUM_EXTENSIONS"))?;
        Ok(text.as_ptr().cast())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cap_keeps_whole_names_and_room_for_the_zero() {
        let whole = capped_extensions(EXTENSIONS, usize::MAX);
        assert!(whole.len() < 4000);
        assert_eq!(whole.trim_end(), EXTENSIONS);
        assert!(ALSO_IN_CORE.split(' ').all(|name| EXTENSIONS.split(' ').any(|own| own == name)));
        for bytes in 1..whole.len() + 2 {
            let capped = capped_extensions(EXTENSIONS, bytes);
            assert!(capped.len() < bytes && whole.starts_with(&capped));
            assert!(capped.is_empty() || capped.ends_with(' '));
        }
    }
}
