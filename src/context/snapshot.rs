//! Turns GL's state into the pipeline's typed snapshots.

use std::sync::Arc;

use glam::Mat4;

use super::Context;
use super::clamping::clamped_if;
use crate::clip::{DepthClip, UserPlane, Volume};
use crate::feature::Feature;
use crate::format::{BaseFormat, TexelFormat};
use crate::fragment::state::*;
use crate::fragment::{Needs, Varyings};
use crate::framebuffer::{Rect, SAMPLES};
use crate::geometry::state::{MAX_LINE_WIDTH, MAX_POINT_SIZE, MIN_WIDTH, PolygonMode};
use crate::geometry::{self, Fate, PointSizing, TexCoordStage};
use crate::gl::*;
use crate::raster::{Offset, Settings};
use crate::shader::{Executable, Interpolations, varying};
use crate::texture::{Compare, Complete, MAX_UNITS, Target, Texture};

/// The least depth difference that survives interpolation in floats, in units of the depth buffer. A plane's terms
/// can pass 2^24, where floats step by two, and ties could round a difference of two away.
const RESOLVABLE_DEPTH: f32 = 3.0;

/// What a fixed-function stage depends on, of the texture that it samples.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct EnabledTexture {
    pub unit: usize,
    target: Target,
    base: BaseFormat,
    is_narrow: bool,
}

impl Context {
    pub(super) fn enabled_units(&self) -> u32 {
        let units = self.state.texture.units[..MAX_UNITS].iter().enumerate();
        units.fold(0, |bits, (number, unit)| bits | u32::from(unit.enabled.contains(&true)) << number)
    }

    /// The complete texture with the highest precedence of those enabled on `unit`.
    #[inline]
    pub(super) fn enabled_texture(&self, unit: usize) -> Option<(EnabledTexture, Arc<Texture>)> {
        let enabled = &self.state.texture.units[unit].enabled;
        Target::FIXED.into_iter().rev().filter(|target| enabled[*target as usize]).find_map(|target| {
            let texture = self.complete_texture(unit, target)?;
            let Complete { base, is_narrow, .. } = *texture.complete.as_ref()?;
            Some((EnabledTexture { unit, target, base, is_narrow }, texture))
        })
    }

    fn texture_stage(&self, enabled: &EnabledTexture, clamps: bool) -> TextureStage {
        let stage = self.combining_stage(enabled);
        let lod_bias = self.state.texture.units[enabled.unit].lod_bias;
        TextureStage {
            color: clamped_if(clamps, stage.color),
            lod_bias,
            has_narrow_texture: enabled.is_narrow,
            ..stage
        }
    }

    fn combining_stage(&self, &EnabledTexture { unit, target, base, .. }: &EnabledTexture) -> TextureStage {
        let stage =
            TextureStage::new(unit, target, base, &self.state.texture.units[unit].effective_environment());
        let is_missing = |source: &CombinerSource| match *source {
            CombinerSource::Unit(other) => {
                !self.drawing.enabled_textures.iter().any(|enabled| enabled.unit == usize::from(other))
            }
            _ => false,
        };
        if !stage.rgb.used_sources().iter().chain(stage.alpha.used_sources()).any(is_missing) {
            return stage;
        }
        // A unit that refers to a disabled one passes its input on, as a decal with no colour does.
        TextureStage::new(
            unit,
            target,
            BaseFormat::Alpha,
            &TexEnv { mode: EnvMode::Decal, ..Default::default() },
        )
    }

    pub(super) fn clamps_vertex_colors(&self) -> bool {
        self.state.lighting.clamping.applies(self.drawing.passes.layout.colors.into_iter().flatten())
    }

    fn is_multisampling(&self) -> bool {
        self.drawing.passes.layout.multisampled && self.state.multisample.enabled
    }

    /// A colour buffer's format, as drawing and blits treat it.
    pub(super) fn as_drawn(&self, format: TexelFormat) -> TexelFormat {
        if self.state.color.encodes_srgb { format } else { format.linear() }
    }

    /// The framebuffer within the scissor.
    pub(super) fn drawable_area(&self) -> Rect {
        let layout = &self.drawing.passes.layout;
        let [x, y, width, height] = self.state.scissor.rect;
        let whole = Rect::of_size(layout.width, layout.height);
        let area =
            if self.state.scissor.enabled { whole.intersect(Rect::new(x, y, width, height)) } else { whole };
        if area.is_empty() { Rect::default() } else { area }
    }

    fn has_alpha_to_test(&self) -> bool {
        !self.drawing.passes.layout.colors[0].is_some_and(TexelFormat::is_integer)
    }

    /// Whose blending and write mask a buffer of the layout has.
    pub(super) fn draw_buffer_of(&self, buffer: usize) -> usize {
        if self.drawing.passes.layout.colors_are_copies { 0 } else { buffer }
    }

    fn coverage(&self) -> Coverage {
        let state = &self.state.multisample;
        if !self.is_multisampling() {
            return Coverage::default();
        }
        let kept = (1u8 << (state.coverage * SAMPLES as f32 + 0.5) as u8) - 1;
        let dropped_samples = if !state.coverage_enabled {
            0
        } else if state.coverage_inverted {
            kept
        } else {
            !kept
        };
        Coverage {
            from_alpha: state.alpha_to_coverage && self.has_alpha_to_test(),
            alpha_to_one: state.alpha_to_one && self.has_alpha_to_test(),
            dropped_samples: (dropped_samples | if state.mask_enabled { !state.mask as u8 } else { 0 })
                & ((1 << SAMPLES) - 1),
        }
    }

    pub(super) fn fragment_state(&self) -> FragmentState {
        let state = &self.state;
        let mut layout = self.drawing.passes.layout;
        layout.colors = layout.colors.map(|format| Some(self.as_drawn(format?)));
        let clamps = self.clamps_fragment_colors(layout.colors.into_iter().flatten());
        let color = &state.color;
        let stencil = &state.stencil;
        let fixed = self.drawing.stages.fragment.is_none();
        let uses_logic = color.logic_op_enabled
            || (color.blend_enabled[0] && color.blend.rgb.equation == BlendEquation::LogicOp);
        let is_blended = |buffer: &usize| {
            color.blend_enabled[self.draw_buffer_of(*buffer)]
                && layout.colors[*buffer].is_some_and(|format| !format.is_integer())
        };
        let blended_buffers =
            (0..layout.colors.len()).filter(is_blended).fold(0, |bits, buffer| bits | 1 << buffer);
        let blends = blended_buffers != 0
            && !uses_logic
            && [color.blend.rgb, color.blend.alpha] != [BlendFunction::REPLACE; 2];
        let [near, far] = if state.transform.depth_clamp { state.viewport.depth_range } else { [0.0, 1.0] };
        let has_floats =
            layout.colors.iter().flatten().any(|format| format.encoding().range() != Some([0.0, 1.0]));
        let lit_apart = state.lighting.enabled && state.lighting.separate_specular;
        let never_writes_always_passes = state.depth.compare == Compare::Always && !state.depth.write;
        FragmentState {
            clamps_colors: clamps,
            has_clamped_inputs: self.clamps_vertex_colors(),
            image: None,
            layout,
            exact: crate::host::settings().float_pipeline,
            multisampled: self.is_multisampling(),
            coverage: self.coverage(),
            polygon_stipple: state.polygon.stipple_enabled.then(|| Box::new(state.polygon_stipple.0)),
            line_stipple: state
                .line
                .stipple_enabled
                .then_some((state.line.stipple_pattern, state.line.stipple_repeat)),
            stages: self
                .drawing
                .enabled_textures
                .iter()
                .map(|enabled| self.texture_stage(enabled, clamps))
                .collect(),
            color_sum: fixed && (lit_apart || state.fog.color_sum),
            fog: (fixed && state.fog.enabled)
                .then(|| Fog { color: clamped_if(clamps, state.fog.fog.color), ..state.fog.fog }),
            alpha_test: (color.alpha_test
                && color.alpha_compare != Compare::Always
                && self.has_alpha_to_test())
            .then(|| (color.alpha_compare, clamped_if(clamps, [color.alpha_reference; 4])[0])),
            stencil: (stencil.enabled && layout.has_stencil)
                .then(|| [stencil.faces[0], stencil.faces[1 + usize::from(stencil.two_side_enabled)]]),
            depth: (state.depth.enabled && layout.depth.is_some() && !never_writes_always_passes)
                .then_some(DepthTest { compare: state.depth.compare, write: state.depth.write }),
            depth_range: DepthRange {
                bounds: [near.min(far), near.max(far)].map(|depth| depth as f32 * layout.depth_scale()),
                is_float: layout.has_float_depth(),
            },
            blend: blends.then(|| Blend { color: clamped_if(!has_floats, color.blend.color), ..color.blend }),
            logic_op: (uses_logic && color.logic_op != LogicOp::COPY).then_some(color.logic_op),
            dither: color.dither,
            blended_buffers,
            write_masks: std::array::from_fn(|buffer| color.write_masks[self.draw_buffer_of(buffer)]),
            sample_counter: self.queries.sample_counter().map(|counter| counter.value.clone()),
            overdraw: self.overdraw_map(),
            is_watched: self.wants_counts(),
            smooths: state.point.smooth || state.line.smooth || state.polygon.smooth,
        }
    }

    fn interpolations(&self) -> Interpolations {
        self.drawing.stages.fragment.as_ref().map(|stage| stage.executable.interpolations).unwrap_or_default()
    }

    /// Whether fragments are not to be made, by any command.
    pub(super) fn fate(&self) -> Fate {
        match self.state.discards_primitives {
            _ if self.queries.skips_drawing() => Fate::Skipped,
            true => Fate::Discarded,
            false => Fate::Drawn,
        }
    }

    fn raster_settings(
        &self,
        (varyings, needs): (Varyings, Needs),
        render_mode: GLenum,
        offsets: &[Option<Offset>; 3],
    ) -> Settings {
        let state = &self.state;
        let vertex_shader = self.drawing.stages.vertex.is_some();
        let point = &state.point;
        let line = &state.line;
        let polygon = &state.polygon;
        let [x, y, width, height] = state.viewport.rect;
        let bounds = self.drawable_area();
        let view_bounds = bounds.intersect(Rect::new(x, y, width, height));
        let smooths = !self.is_multisampling();
        let sizing = self.point_sizing();
        let sized_each =
            if vertex_shader { point.size_from_program } else { point.attenuation != [1.0, 0.0, 0.0] };
        let replaced =
            (0..MAX_UNITS).filter(|unit| point.sprite && state.texture.units[*unit].replaces_sprite_coords);
        let reported = Varyings(1 << varying::COLOR | 1 << varying::TEX_COORD);
        let own = self.interpolations();
        let flat_slots = own.flat | if state.lighting.flat { 0b11 & !own.smooth } else { 0 };
        Settings {
            flat_slots: Varyings(flat_slots),
            varyings: match render_mode {
                GL_FEEDBACK => reported,
                GL_SELECT => Varyings(0),
                _ => varyings,
            },
            needs,
            flat: state.lighting.flat,
            two_sided: if vertex_shader {
                polygon.two_sided_program
            } else {
                state.lighting.enabled && state.lighting.two_sided
            },
            bounds,
            view_bounds: if view_bounds.is_empty() { Rect::default() } else { view_bounds },
            multisampled: self.is_multisampling(),
            front_is_clockwise: polygon.front_is_clockwise != state.transform.origin_is_top,
            culls: [0, 1].map(|face| polygon.cull_enabled && polygon.cull_faces.indices().contains(&face)),
            fill_offset: offsets[PolygonMode::Fill as usize],
            polygon_smooth: smooths && polygon.smooth,
            polygon_stipple: polygon.stipple_enabled,
            line_width: line.width.clamp(MIN_WIDTH, MAX_LINE_WIDTH),
            line_smooth: smooths && line.smooth,
            line_stipple: line.stipple_enabled,
            point_size: (!sized_each)
                .then(|| point.size.max(sizing.limits[0]).min(sizing.limits[1]).max(MIN_WIDTH)),
            point_smooth: smooths && point.smooth && !point.sprite,
            point_sprite: point.sprite,
            cuts_at_viewport: !self.has(Feature::WideShapesOverhang),
            sprite_slots: replaced.fold(0, |bits, unit| bits | 1 << (varying::TEX_COORD + unit)),
            sprite_origin_is_top: point.sprite_origin_is_top,
        }
    }

    fn point_sizing(&self) -> PointSizing {
        let point = &self.state.point;
        let limits = [point.min_size, point.max_size].map(|size| size.min(MAX_POINT_SIZE));
        let fade_threshold =
            if self.is_multisampling() { point.fade_threshold.min(MAX_POINT_SIZE) } else { 0.0 };
        PointSizing { size: point.size, attenuation: point.attenuation, limits, fade_threshold }
    }

    /// By polygon mode.
    fn polygon_offsets(&self) -> [Option<Offset>; 3] {
        let polygon = &self.state.polygon;
        let is_float = self.drawing.passes.layout.has_float_depth();
        let units = polygon.offset_units * RESOLVABLE_DEPTH;
        let constant = if is_float { units * f32::EPSILON } else { units };
        let offset = Offset { factor: polygon.offset_factor, constant, is_float };
        polygon.offset_enabled.map(|enabled| enabled.then_some(offset))
    }

    fn user_plane(&self, number: usize) -> Option<UserPlane> {
        let has_distances = |stage: &&Executable| {
            stage.writes(varying::CLIP_DISTANCE) || stage.writes(varying::CLIP_DISTANCE + 1)
        };
        match self.drawing.stages.last_before_clipping().filter(has_distances) {
            Some(stage) => stage.output_registers(varying::CLIP_DISTANCE + number / 4)[number % 4]
                .map(|_| UserPlane::Distance(number)),
            None => Some(UserPlane::InEyeSpace(self.state.transform.clip_planes[number])),
        }
    }

    fn clip_volume(&self) -> Volume {
        let transform = &self.state.transform;
        let viewport = &self.state.viewport;
        let enabled = (0..transform.clip_planes.len()).filter(|number| transform.clip_enabled[*number]);
        let planes = enabled.filter_map(|number| self.user_plane(number)).collect();
        let depth = DepthClip {
            near: if transform.depth_starts_at_zero { 0.0 } else { -1.0 },
            is_on: !transform.depth_clamp,
        };
        let depth_scale = self.drawing.passes.layout.depth_scale();
        Volume::new(
            viewport.rect,
            transform.origin_is_top,
            viewport.depth_range,
            (depth, depth_scale),
            planes,
        )
    }

    /// Not yet finished, so that the caller can adjust it.
    pub(super) fn geometry_pipeline(
        &self,
        (varyings, needs): (Varyings, Needs),
        render_mode: GLenum,
    ) -> geometry::Pipeline {
        let state = &self.state;
        let transform = &state.transform;
        let lighting = &state.lighting;
        let polygon = &state.polygon;
        let layout = &self.drawing.passes.layout;
        let offsets = self.polygon_offsets();
        let raster = self.raster_settings((varyings, needs), render_mode, &offsets);
        let last = self.drawing.stages.last_before_clipping();
        let writes = |slot| last.is_some_and(|stage| stage.writes(slot));
        let feedback_words =
            last.filter(|_| self.feedback.is_recording()).map_or(0, |stage| stage.feedback_words());
        let units = (0..MAX_UNITS).filter(|unit| raster.varyings.has(varying::TEX_COORD + unit));
        let tex_coords = units.map(|unit| {
            let matrix = Some(self.matrices.texture[unit].top).filter(|matrix| *matrix != Mat4::IDENTITY);
            TexCoordStage { unit, generators: state.texture.units[unit].tex_gen, matrix }
        });
        geometry::Pipeline {
            fate: self.fate(),
            first_provokes: lighting.first_provokes,
            linear_slots: Varyings(self.interpolations().linear),
            feedback_words,
            has_layers: layout.layers > 0 && writes(varying::LAYER),
            keeps_all: self.wants_counts() || self.queries.counts_primitives(),
            numbers_primitives: false,
            tex_coords: tex_coords.collect(),
            raster,
            volume: self.clip_volume(),
            polygon_modes: polygon.modes,
            offsets,
            point_sizing: self.point_sizing(),
            clamps_colors: self.clamps_vertex_colors(),
            lighting: lighting.enabled,
            color_material: lighting
                .color_material_enabled
                .then_some((lighting.color_material_faces, lighting.color_material)),
            normalize: transform.normalize,
            rescale_normal: transform.rescale_normal,
            fog_uses_coordinate: state.fog.uses_coordinate,
            fog_distance: state.fog.distance,
            counts: self.wants_counts(),
            inputs: 0,
            outputs: Varyings(0),
            needs_eye: false,
            needs_normal: false,
        }
    }
}
