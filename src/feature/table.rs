//! What each kind of context has. The strings of extensions, the commands and constants that a context takes, the
//! rules that it follows and the extensions of its GLSL all derive from this table.
//!
//! A cell is the first version of its profile that has the feature, or `-` if none does. A feature is also there
//! if one of the extensions after `or` is. The headers are made from this file too, so it imports nothing.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Profile {
    #[default]
    Compatibility,
    Core,
    /// OpenGL ES 1, which has the fixed function. No request gets such a context.
    Es1,
    /// OpenGL ES 2.0 and later.
    Es,
}

pub struct Row {
    pub feature: Feature,
    /// By `Profile`, in tenths: 33 is version 3.3.
    pub since: [Option<u8>; 4],
    pub also_with: &'static [Feature],
    /// Only extensions have one.
    pub name: Option<&'static str>,
}

macro_rules! cell {
    (-) => {
        None
    };
    ($version:literal) => {
        Some(($version * 10.0 + 0.5) as u8)
    };
}

macro_rules! table {
    (
        extensions { $($extension:ident: $a:tt $b:tt $c:tt $d:tt;)* }
        features { $($(#[$doc:meta])* $feature:ident: $e:tt $f:tt $g:tt $h:tt $(or $($also:ident)+)?;)* }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(non_camel_case_types)]
        pub enum Feature {
            $($extension,)*
            $($(#[$doc])* $feature,)*
        }

        /// In the order of `Feature`.
        pub const ROWS: &[Row] = &[
            $(Row {
                feature: Feature::$extension,
                since: [cell!($a), cell!($b), cell!($c), cell!($d)],
                also_with: &[],
                name: Some(concat!("GL_", stringify!($extension))),
            },)*
            $(Row {
                feature: Feature::$feature,
                since: [cell!($e), cell!($f), cell!($g), cell!($h)],
                also_with: &[$($(Feature::$also),+)?],
                name: None,
            },)*
        ];
    };
}

table! {
    // Roughly from the oldest on, so that a capped string keeps what old programs look for.
    extensions {
        //                                        comp core ES 1 ES 2 and later
        ARB_multitexture:                         1.0  -    -    -;
        EXT_compiled_vertex_array:                1.0  -    -    -;
        EXT_texture_env_add:                      1.0  -    -    -;
        ARB_texture_compression:                  1.0  -    -    -;
        EXT_texture_compression_s3tc:             1.0  3.0  -    2.0;
        EXT_bgra:                                 1.0  -    -    -;
        EXT_abgr:                                 1.0  3.0  -    -;
        EXT_texture_object:                       1.0  -    -    -;
        EXT_vertex_array:                         1.0  -    -    -;
        EXT_texture:                              1.0  -    -    -;
        EXT_subtexture:                           1.0  -    -    -;
        EXT_copy_texture:                         1.0  -    -    -;
        EXT_polygon_offset:                       1.0  -    -    -;
        EXT_blend_color:                          1.0  -    -    -;
        EXT_blend_minmax:                         1.0  -    -    2.0;
        EXT_blend_subtract:                       1.0  -    -    -;
        EXT_blend_logic_op:                       1.0  -    -    -;
        EXT_packed_pixels:                        1.0  -    -    -;
        EXT_texture3D:                            1.0  -    -    -;
        EXT_rescale_normal:                       1.0  -    -    -;
        EXT_point_parameters:                     1.0  -    -    -;
        EXT_draw_range_elements:                  1.0  -    -    -;
        EXT_separate_specular_color:              1.0  -    -    -;
        EXT_texture_edge_clamp:                   1.0  -    -    -;
        SGIS_texture_edge_clamp:                  1.0  -    -    -;
        SGIS_texture_border_clamp:                1.0  -    -    -;
        SGIS_texture_lod:                         1.0  -    -    -;
        SGIS_generate_mipmap:                     1.0  -    -    -;
        EXT_texture_env_combine:                  1.0  -    -    -;
        EXT_texture_filter_anisotropic:           1.0  3.0  -    2.0;
        EXT_texture_lod_bias:                     1.0  -    -    -;
        EXT_secondary_color:                      1.0  -    -    -;
        EXT_fog_coord:                            1.0  -    -    -;
        EXT_multi_draw_arrays:                    1.0  -    -    -;
        EXT_blend_func_separate:                  1.0  -    -    -;
        EXT_stencil_wrap:                         1.0  -    -    -;
        EXT_texture_cube_map:                     1.0  -    -    -;
        NV_blend_square:                          1.0  -    -    -;
        NV_texgen_reflection:                     1.0  -    -    -;
        ARB_transpose_matrix:                     1.0  -    -    -;
        ARB_multisample:                          1.0  -    -    -;
        NV_fog_distance:                          1.0  -    -    -;
        ARB_texture_env_add:                      1.0  -    -    -;
        ARB_texture_cube_map:                     1.0  -    -    -;
        ARB_texture_border_clamp:                 1.0  -    -    -;
        ARB_point_parameters:                     1.0  -    -    -;
        ARB_texture_env_combine:                  1.0  -    -    -;
        ARB_texture_env_crossbar:                 1.0  -    -    -;
        ARB_texture_env_dot3:                     1.0  -    -    -;
        EXT_texture_env_dot3:                     1.0  -    -    -;
        ARB_texture_mirrored_repeat:              1.0  -    -    -;
        NV_texture_rectangle:                     1.0  -    -    -;
        EXT_texture_rectangle:                    1.0  -    -    -;
        ARB_depth_texture:                        1.0  -    -    -;
        ARB_shadow:                               1.0  -    -    -;
        EXT_shadow_funcs:                         1.0  -    -    -;
        ARB_window_pos:                           1.0  -    -    -;
        EXT_stencil_two_side:                     1.0  -    -    -;
        ARB_vertex_program:                       1.0  -    -    -;
        ARB_fragment_program:                     1.0  -    -    -;
        ARB_vertex_buffer_object:                 1.0  -    -    -;
        ATI_draw_buffers:                         1.0  -    -    -;
        ARB_occlusion_query:                      1.0  -    -    -;
        ARB_shader_objects:                       1.0  3.0  -    -;
        ARB_vertex_shader:                        1.0  3.0  -    -;
        ARB_fragment_shader:                      1.0  3.0  -    -;
        ARB_shading_language_100:                 1.0  -    -    -;
        ARB_texture_non_power_of_two:             1.0  3.0  -    -;
        ARB_point_sprite:                         1.0  3.0  -    -;
        ARB_fragment_program_shadow:              1.0  -    -    -;
        ARB_draw_buffers:                         1.0  3.0  -    -;
        ARB_texture_rectangle:                    1.0  3.0  -    -;
        EXT_blend_equation_separate:              1.0  3.0  -    -;
        EXT_pixel_buffer_object:                  1.0  3.0  -    -;
        ARB_pixel_buffer_object:                  1.0  3.0  -    -;
        EXT_framebuffer_object:                   1.0  3.0  -    -;
        EXT_packed_depth_stencil:                 1.0  3.0  -    -;
        EXT_framebuffer_blit:                     1.0  3.0  -    -;
        EXT_framebuffer_multisample:              1.0  3.0  -    -;
        EXT_texture_sRGB:                         1.0  3.0  -    -;
        EXT_gpu_program_parameters:               1.0  -    -    -;
        ARB_framebuffer_object:                   1.0  3.0  -    -;
        ARB_map_buffer_range:                     1.0  3.0  -    -;
        ARB_vertex_array_object:                  1.0  3.0  -    -;
        ARB_shader_texture_lod:                   1.0  3.0  -    -;
        ARB_depth_clamp:                          1.0  3.0  -    -;
        ARB_sync:                                 1.0  3.0  -    -;
        ARB_debug_output:                         1.0  3.0  -    -;
        KHR_debug:                                1.0  3.0  -    2.0;
        ARB_texture_float:                        1.0  3.0  -    -;
        ATI_texture_float:                        1.0  3.0  -    -;
        ARB_half_float_pixel:                     1.0  3.0  -    -;
        ARB_color_buffer_float:                   1.0  3.0  -    -;
        EXT_packed_float:                         1.0  3.0  -    -;
        EXT_texture_shared_exponent:              1.0  3.0  -    -;
        EXT_framebuffer_sRGB:                     1.0  3.0  -    -;
        EXT_texture_compression_rgtc:             1.0  3.0  -    2.0;
        ARB_depth_buffer_float:                   1.0  3.0  -    -;
        ARB_framebuffer_sRGB:                     1.0  3.0  -    -;
        ARB_texture_compression_rgtc:             1.0  3.0  -    -;
        ARB_texture_rg:                           1.0  3.0  -    -;
        EXT_texture_swizzle:                      1.0  3.0  -    -;
        ARB_texture_swizzle:                      1.0  3.0  -    -;
        EXT_texture_snorm:                        1.0  3.0  -    -;
        EXT_texture_sRGB_decode:                  1.0  3.0  -    -;
        ARB_clip_control:                         1.0  3.0  -    -;
        ARB_texture_filter_anisotropic:           1.0  3.0  -    -;
        NV_primitive_restart:                     1.0  -    -    -;
        EXT_timer_query:                          1.0  3.0  -    -;
        EXT_gpu_shader4:                          1.0  -    -    -;
        EXT_draw_buffers2:                        1.0  3.0  -    -;
        EXT_draw_instanced:                       1.0  3.0  -    2.0;
        EXT_texture_array:                        1.0  3.0  -    -;
        EXT_texture_integer:                      1.0  3.0  -    -;
        NV_conditional_render:                    1.0  3.0  -    -;
        EXT_transform_feedback:                   1.0  3.0  -    -;
        EXT_vertex_array_bgra:                    1.0  3.0  -    -;
        EXT_provoking_vertex:                     1.0  3.0  -    -;
        ARB_draw_instanced:                       1.0  3.0  -    -;
        ARB_half_float_vertex:                    1.0  3.0  -    -;
        ARB_instanced_arrays:                     1.0  3.0  -    -;
        ARB_texture_buffer_object:                1.0  3.0  -    -;
        ARB_uniform_buffer_object:                1.0  3.0  -    -;
        ARB_compatibility:                        1.0  -    -    -;
        ARB_copy_buffer:                          1.0  3.0  -    -;
        ARB_vertex_array_bgra:                    1.0  3.0  -    -;
        ARB_draw_elements_base_vertex:            1.0  3.0  -    -;
        ARB_fragment_coord_conventions:           1.0  3.0  -    -;
        ARB_provoking_vertex:                     1.0  3.0  -    -;
        ARB_seamless_cube_map:                    1.0  3.0  -    -;
        ARB_texture_multisample:                  1.0  3.0  -    -;
        ARB_blend_func_extended:                  1.0  3.0  -    -;
        ARB_explicit_attrib_location:             1.0  3.0  -    -;
        ARB_occlusion_query2:                     1.0  3.0  -    -;
        ARB_sampler_objects:                      1.0  3.0  -    -;
        ARB_shader_bit_encoding:                  1.0  3.0  -    -;
        ARB_texture_rgb10_a2ui:                   1.0  3.0  -    -;
        ARB_timer_query:                          1.0  3.0  -    -;
        ARB_vertex_type_2_10_10_10_rev:           1.0  3.0  -    -;
        ARB_ES2_compatibility:                    1.0  3.0  -    -;
        ARB_texture_storage:                      1.0  3.0  -    -;
        ARB_invalidate_subdata:                   1.0  3.0  -    -;
        ARB_robustness:                           1.0  3.0  -    -;
        ARB_ES3_compatibility:                    1.0  3.0  -    -;
        KHR_robustness:                           1.0  3.0  -    2.0;
        ARB_texture_storage_multisample:          1.0  3.0  -    -;
        OES_depth24:                              -    -    -    2.0;
        OES_rgb8_rgba8:                           -    -    -    2.0;
        OES_element_index_uint:                   -    -    -    2.0;
        OES_fbo_render_mipmap:                    -    -    -    2.0;
        OES_mapbuffer:                            -    -    -    2.0;
        OES_texture_npot:                         -    -    -    2.0;
        OES_depth_texture:                        -    -    -    2.0;
        OES_packed_depth_stencil:                 -    -    -    2.0;
        OES_standard_derivatives:                 -    -    -    2.0;
        OES_texture_float:                        -    -    -    2.0;
        OES_texture_float_linear:                 -    -    -    2.0;
        OES_texture_half_float:                   -    -    -    2.0;
        OES_texture_half_float_linear:            -    -    -    2.0;
        OES_vertex_array_object:                  -    -    -    2.0;
        OES_surfaceless_context:                  -    -    -    2.0;
        EXT_texture_format_BGRA8888:              -    -    -    2.0;
        EXT_read_format_bgra:                     -    -    -    2.0;
        EXT_texture_rg:                           -    -    -    2.0;
        EXT_unpack_subimage:                      -    -    -    2.0;
        EXT_color_buffer_float:                   -    -    -    2.0;
        EXT_color_buffer_half_float:              -    -    -    2.0;
        EXT_float_blend:                          -    -    -    2.0;
        APPLE_clip_distance:                      -    -    -    2.0;
        EXT_robustness:                           -    -    -    2.0;
        EXT_frag_depth:                           -    -    -    2.0;
        EXT_shader_texture_lod:                   -    -    -    2.0;
        EXT_shadow_samplers:                      -    -    -    2.0;
        EXT_draw_buffers:                         -    -    -    2.0;
        EXT_instanced_arrays:                     -    -    -    2.0;
        EXT_discard_framebuffer:                  -    -    -    2.0;
        EXT_map_buffer_range:                     -    -    -    2.0;
        EXT_occlusion_query_boolean:              -    -    -    2.0;
        EXT_sRGB:                                 -    -    -    2.0;
        EXT_depth_clamp:                          -    -    -    2.0;
        OES_texture_3D:                           -    -    -    2.0;
        OES_depth_texture_cube_map:               -    -    -    2.0;
        OES_texture_border_clamp:                 -    -    -    2.0;
        EXT_texture_border_clamp:                 -    -    -    2.0;
        OES_compressed_ETC1_RGB8_texture:         -    -    -    2.0;
        EXT_texture_compression_dxt1:             -    -    -    2.0;
        ANGLE_texture_compression_dxt3:           -    -    -    2.0;
        ANGLE_texture_compression_dxt5:           -    -    -    2.0;
        EXT_texture_compression_s3tc_srgb:        -    -    -    2.0;
        OES_EGL_sync:                             -    -    -    2.0;
    }

    features {
        //                                        comp core ES 1 ES 2 and later
        // What whole kinds of context have.
        /// What no OpenGL ES has.
        Desktop:                                  1.0  3.0  -    -;
        /// What only the compatibility profile has, such as `glBegin` and display lists.
        Legacy:                                   1.0  -    -    -;
        /// Matrices, lighting, fog and texture environments.
        FixedFunction:                            1.0  -    1.0  -;
        /// Smooth lines, logic operations, a point size in the state and the switches of multisampling.
        ClassicRaster:                            1.0  3.0  1.0  -;
        /// What the core profile dropped and every OpenGL ES has, such as `GL_RED_BITS`.
        KeptInEs:                                 1.0  -    1.0  2.0;

        // Objects.
        /// Binding a name that no `glGen*` gave makes an object.
        UngeneratedNames:                         1.0  -    1.0  2.0;
        /// Vertex array zero can be drawn from.
        DefaultVertexArray:                       1.0  -    1.0  2.0;
        SeveralShadersInAStage:                   2.0  3.0  -    -;
        ProgramBinaries:                          4.1  4.1  -    3.0;
        FeedbackObjects:                          4.0  4.0  -    3.0;
        /// Strips and indexed draws can be recorded, and what does not fit is dropped.
        FeedbackOfAnyDraw:                        3.0  3.0  -    3.2;
        Robustness:                               4.5  4.5  -    3.2 or ARB_robustness KHR_robustness EXT_robustness;
        RobustAccessQuery:                        4.5  4.5  -    - or KHR_robustness EXT_robustness;
        ContextFlags:                             3.0  3.0  -    3.2 or KHR_debug;
        TimerQueries:                             3.3  3.3  -    -;
        ConservativeQueries:                      4.3  4.3  -    3.0 or ARB_ES3_compatibility;

        // Vertices and primitives.
        FixedRestartIndex:                        4.3  4.3  -    3.0 or ARB_ES3_compatibility;
        BaseVertex:                               3.2  3.2  -    3.2;
        /// Signed normalized attributes have a value that means zero.
        ExactZero:                                4.2  4.2  -    2.0;
        GeometryShaders:                          3.2  3.2  -    3.2;
        ClipDistances:                            1.0  3.0  1.0  - or APPLE_clip_distance;
        /// Points and wide lines are clipped before they get their width. Without it, they are cut at the viewport.
        WideShapesOverhang:                       1.0  3.0  1.0  -;
        DepthClamp:                               3.2  3.2  -    - or ARB_depth_clamp EXT_depth_clamp;
        ClipControl:                              4.5  4.5  -    - or ARB_clip_control;

        // Textures.
        /// Each internal format takes only the formats and types that a table lists.
        PairedPixelFormats:                       -    -    1.0  2.0;
        LuminanceFormats:                         1.0  -    1.0  2.0;
        BorderClamp:                              1.3  3.0  -    3.2 or OES_texture_border_clamp;
        ImmutableLevels:                          1.0  4.3  -    3.0;
        LevelQueries:                             1.0  3.0  -    3.1;
        MultisampleTextures:                      3.2  3.2  -    3.1;
        MultisampleStorage:                       4.3  4.3  -    3.1 or ARB_texture_storage_multisample;
        MultisampleArrays:                        3.2  3.2  -    3.2;
        BufferTextures:                           3.1  3.0  -    3.2;
        Etc2:                                     4.3  4.3  -    3.0 or ARB_ES3_compatibility;
        FormatQueries:                            4.2  4.2  -    3.0;
        /// Cube maps are filtered across their edges, with no switch.
        AlwaysSeamless:                           -    -    -    3.0;

        // Framebuffers.
        /// A window has a front and a back buffer by name. Without it, `GL_BACK` is whichever is drawn.
        NamedWindowBuffers:                       1.0  3.0  -    -;
        SeparateStencilImages:                    3.0  3.0  1.0  -;
        DrawBuffersInAnyOrder:                    2.0  3.0  -    -;
        /// Each draw buffer has its own blending switch and write mask.
        IndexedDrawBuffers:                       3.0  3.0  -    3.2;
        DualSourceBlending:                       3.3  3.3  -    -;
        /// Without it, sRGB buffers are always encoded.
        SrgbSwitch:                               3.0  3.0  -    -;
        MultisampledIntegers:                     3.0  3.0  -    3.1;
        /// A blit may resolve to another format or place, and may write samples.
        ConvertingBlits:                          3.0  3.0  -    -;
    }
}
