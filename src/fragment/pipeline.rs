//! The immutable snapshot of everything that happens to a fragment.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use super::Tests;
use super::record::{Record, flag};
use super::state::*;
use crate::framebuffer::{BaseFormat, Layout};
use crate::shader::{Executable, Stage, output, varying};
use crate::simd::{SetBits, Vec4};
use crate::texture::{Compare, MAX_IMAGE_UNITS, Target, Texture};

/// Which varying slots a record carries, in rising order: a bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Varyings(pub u32);

impl Varyings {
    #[inline(always)]
    pub fn has(self, slot: usize) -> bool {
        self.0 >> slot & 1 != 0
    }

    #[inline(always)]
    pub fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Where `slot` comes among the record's varyings.
    #[inline(always)]
    pub fn index_of(self, slot: usize) -> usize {
        (self.0 & ((1 << slot) - 1)).count_ones() as usize
    }

    #[inline(always)]
    pub fn slots(self) -> impl Iterator<Item = usize> {
        SetBits(self.0)
    }
}

/// An enabled texture unit, with its environment expressed as combiners.
#[derive(Clone, Debug)]
pub struct TextureStage {
    pub unit: usize,
    pub target: Target,
    pub color: Vec4,
    pub rgb: Combiner,
    pub alpha: Combiner,
    /// It just multiplies the previous colour by its texture.
    pub only_modulates: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct DepthTest {
    pub compare: Compare,
    pub write: bool,
}

/// What multisampling does to coverage.
#[derive(Clone, Copy, Debug, Default)]
pub struct Coverage {
    pub from_alpha: bool,
    pub alpha_to_one: bool,
    /// A bit for each sample that `glSampleCoverage` turns off.
    pub dropped_samples: u8,
}

/// The work done on a block as soon as it is covered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Testing {
    #[default]
    None,
    /// A depth test that writes nothing or keeps what is nearer.
    Depth,
    /// One change to the stencil that follows a depth test, and nothing else, as in shadow volumes.
    Marking,
    /// Any stencil and depth tests.
    Stencil,
    /// Those, with counting, patterns and samples.
    General,
}

/// What shading needs of a record, beyond its edges and depths.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Needs {
    Nothing,
    /// A narrow colour, however it is interpolated.
    Color,
    /// That, and other varyings.
    ColorAndMore,
    /// Every varying in floats.
    #[default]
    Floats,
}

#[derive(Clone, Debug, Default)]
pub struct Pipeline {
    pub layout: Layout,
    /// Coverage is decided for each sample.
    pub multisampled: bool,
    pub coverage: Coverage,
    pub polygon_stipple: Option<Box<[u32; 32]>>,
    /// The pattern and its repeat count.
    pub line_stipple: Option<(u16, i32)>,
    pub stages: Vec<TextureStage>,
    pub lod_bias: [f32; MAX_IMAGE_UNITS],
    pub color_sum: bool,
    pub fog: Option<Fog>,
    pub alpha_test: Option<(Compare, f32)>,
    pub stencil: Option<[StencilFace; 2]>,
    pub depth: Option<DepthTest>,
    /// The least and greatest depth, in units of the depth buffer.
    pub depth_bounds: [f32; 2],
    pub blend: Option<Blend>,
    pub logic_op: Option<LogicOp>,
    pub dither: bool,
    /// The bits of a stored colour that may change.
    pub write_mask: u32,
    /// Where an occlusion query wants the number of samples that pass.
    pub sample_counter: Option<Arc<AtomicU64>>,
    pub overdraw: Option<Arc<super::Overdraw>>,
    /// Keep the tile's counts.
    pub counts: bool,
    /// Take the general tests and the float path, whatever the state.
    pub exact: bool,
    /// Primitives may carry smoothing.
    pub smooths: bool,
    /// Colours or depths come from an image.
    pub draws_image: bool,
    /// Depths come from an image.
    pub replaces_depth: bool,

    // `Pipeline::finish` derives the rest.
    pub varyings: Varyings,
    pub needs: Needs,
    pub testing: Testing,
    /// For front faces, then back.
    pub tests: [Tests; 2],
    /// The same, but with no write that must wait for shading.
    pub early_tests: [Tests; 2],
    /// The depth test is `Less` or `LessEqual`.
    pub keeps_nearer: bool,
    /// Each pixel ends as its nearest fragment leaves it, so their order matters only for ties.
    pub nearest_wins: bool,
    /// Some stage names the primary colour as a source.
    pub reads_primary: bool,
    /// Depth and stencil are tested and written after shading, since shading decides what survives.
    pub late: bool,
    /// Fragments that pass the early tests have more work to do.
    pub shades: bool,
    /// A fragment that passes the early tests hides those before it.
    pub opaque: bool,
    /// The interpolated colour goes straight to the only draw buffer.
    pub plain: bool,
    /// Colours need more than eight bits on the way.
    pub wide: bool,
    /// There is one draw buffer, which is the first, of 8-bit RGB or RGBA; all of it is written; and no
    /// test but alpha's and depth's is left.
    pub simple_output: bool,
    /// The bits that the first draw buffer always has set.
    pub set_bits: u32,
}

impl Pipeline {
    #[inline(always)]
    pub fn early_tests_for(&self, record: Record) -> &Tests {
        &self.early_tests[usize::from(record.has(flag::BACK_FACING))]
    }

    pub fn writes_stencil(&self) -> bool {
        let changes =
            |face: &StencilFace| [face.on_fail, face.on_depth_fail, face.on_pass] != [StencilOp::Keep; 3];
        self.stencil.iter().flatten().any(|face| face.write_mask & 0xff != 0 && changes(face))
    }

    pub fn writes_color(&self) -> bool {
        self.write_mask != 0 && self.layout.colors.iter().any(Option::is_some)
    }

    pub fn finish(mut self, shader: Option<&Executable>) -> Self {
        let writes_depth = shader
            .is_some_and(|shader| shader.outputs.iter().any(|port| usize::from(port.slot) == output::DEPTH));
        self.replaces_depth = (self.replaces_depth || writes_depth) && self.depth.is_some();
        self.counts |= self.sample_counter.is_some() || self.overdraw.is_some();
        let discards = self.alpha_test.is_some()
            || self.coverage.from_alpha
            || shader.is_some_and(|shader| shader.discards);
        let has_side_effects =
            self.depth.is_some_and(|depth| depth.write) || self.writes_stencil() || self.counts;
        self.late = self.replaces_depth || (discards && has_side_effects);
        self.shades = self.late || self.writes_color();

        let [first, others @ ..] = self.layout.colors;
        let mask = self.write_mask;
        let all_formats = |test: fn(BaseFormat) -> bool| {
            self.layout.colors.iter().flatten().all(|format| test(format.base))
        };
        let whole = mask == u32::MAX || (mask == 0x00ff_ffff && all_formats(|base| base == BaseFormat::Rgb));
        let is_565 = self.layout.colors.iter().flatten().any(|format| format.is_565);
        // A shader may leave one of several draw buffers unwritten.
        let single = others.iter().all(Option::is_none);
        self.opaque =
            whole && single && !discards && !self.late && self.blend.is_none() && self.logic_op.is_none();
        self.simple_output = (whole && single && first.is_some() && !is_565 && self.logic_op.is_none())
            && all_formats(|base| matches!(base, BaseFormat::Rgb | BaseFormat::Rgba))
            && !(self.coverage.from_alpha || self.coverage.alpha_to_one);
        self.set_bits = first.map_or(0, |format| format.base.store(0));
        self.wide = self.exact
            || is_565
            || self.stages.len() > 3
            || self.stages.iter().any(|stage| stage.rgb.shift.max(stage.alpha.shift) > 1);
        let fixed_stages =
            !self.stages.is_empty() || self.color_sum || self.fog.is_some() || self.draws_image;
        self.plain = self.opaque && self.simple_output && !(self.wide || fixed_stages || shader.is_some());

        let reads_primary = |combiner: &Combiner| combiner.used_sources().contains(&Source::Primary);
        self.reads_primary =
            self.stages.iter().any(|stage| reads_primary(&stage.rgb) || reads_primary(&stage.alpha));
        self.keeps_nearer =
            self.depth.is_some_and(|depth| matches!(depth.compare, Compare::Less | Compare::LessEqual));
        self.tests =
            [0, 1].map(|face| Tests::new(self.depth, self.stencil.as_ref().map(|faces| &faces[face])));
        self.early_tests = self.tests;
        self.early_tests.iter_mut().for_each(|tests| tests.writes_depth &= !self.late);
        self.testing = match (self.depth, self.stencil) {
            _ if self.exact || self.counts || self.multisampled || self.replaces_depth => Testing::General,
            (None, None) => Testing::None,
            (Some(depth), None) if self.keeps_nearer || !depth.write => Testing::Depth,
            _ if self.late => Testing::General,
            _ if !self.shades && self.tests.iter().all(Tests::only_marks) => Testing::Marking,
            _ => Testing::Stencil,
        };
        self.varyings = Varyings(if self.shades { self.slots_read(shader) } else { 0 });
        self.needs = match self.varyings {
            _ if !self.shades => Needs::Nothing,
            _ if shader.is_some() || self.wide => Needs::Floats,
            Varyings(slots) if slots == 1 << varying::COLOR => Needs::Color,
            _ => Needs::ColorAndMore,
        };
        self.nearest_wins = self.testing == Testing::Depth
            && self.tests[0].writes_depth
            && self.blend.is_none()
            && self.logic_op.is_none();
        self
    }

    fn slots_read(&self, shader: Option<&Executable>) -> u32 {
        if let Some(shader) = shader {
            let slots = shader.inputs.iter().map(|port| usize::from(port.slot));
            return slots.filter(|slot| *slot < varying::INTERPOLATED).fold(0, |bits, slot| bits | 1 << slot);
        }
        let fixed = 1 << varying::COLOR
            | u32::from(self.color_sum) << varying::SECONDARY
            | u32::from(self.fog.is_some()) << varying::FOG;
        self.stages.iter().fold(fixed, |bits, stage| bits | 1 << (varying::TEX_COORD + stage.unit))
    }
}

/// The colours or depths of `glDrawPixels`.
pub struct ImageSource {
    pub width: usize,
    pub height: usize,
    pub is_depth: bool,
    pub words: Vec<u32>,
    pub origin: [f32; 2],
    pub zoom: [f32; 2],
}

/// A pipeline with what changes more often than it does.
#[derive(Clone, Default)]
pub struct DrawState {
    pub pipeline: Arc<Pipeline>,
    pub shader: Option<Arc<Stage>>,
    /// By stage of the pipeline, or by sampler of the shader.
    pub textures: [Option<Arc<Texture>>; MAX_IMAGE_UNITS],
    pub image: Option<Arc<ImageSource>>,
}
