//! How the fragments of a draw are processed: what follows from their state.

use std::sync::Arc;

use super::depth_stencil::Tests;
use super::record::{Info, Record, Varyings};
use super::routine::{Delivery, FixedRoutines, Recipe, state_words};
use super::state::{Combiner, CombinerSource, DepthTest, FragmentState};
use crate::exec::Routine;
use crate::format::{Storage, TexelFormat};
use crate::framebuffer::{DEPTH, STENCIL};
use crate::shader::{Decisions, Executable, Stage, output, varying};
use crate::texture::{Compare, SamplerKey};

/// The work done on a block as soon as it is covered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Testing {
    None,
    /// A depth test that writes nothing or keeps what is nearer.
    Depth,
    /// One change to the stencil that follows a depth test, and nothing else, as in shadow volumes.
    Marking,
    /// Any stencil and depth tests.
    Stencil,
    /// Those, with counting and patterns.
    General,
}

/// When depth and stencil are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TestTime {
    BeforeShading,
    /// Shading decides what survives.
    AfterShading,
    /// The depths themselves come from the shader or the image.
    AfterOwnDepths,
}

/// What the depth test promises about the order of fragments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DepthOrder {
    Any,
    /// It is `Less` or `LessEqual`.
    KeepsNearer,
    /// Also, each pixel ends as its nearest fragment leaves it, so their order matters only for ties.
    NearestWins,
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

/// Where the colours of the fragments that pass come from.
pub enum Shading {
    /// Nothing needs them.
    None,
    /// The interpolated colour goes straight to the only draw buffer.
    Direct,
    /// The fixed function's stages, by hand and in 16-bit lanes.
    Narrow { reads_primary: bool },
    /// A routine, which also depends on the textures. With it go the words of `Bank::State`.
    Routine(Box<Recipe>, Vec<u32>),
}

/// How colours get into a draw buffer.
pub enum Writing {
    /// Shading gives the stored words.
    Replace,
    /// From narrow colours, to all the channels of words of bytes, with or without blending.
    Narrow,
    /// The same, with a write mask or a logic operation.
    NarrowMasked(u32),
    /// A routine makes the new words from floats and the old words.
    Merge(Arc<Routine>),
}

pub struct Writer {
    pub buffer: usize,
    /// Of a texel.
    pub words: usize,
    /// See `TexelFormat::set_bits`.
    pub set_bits: u32,
    pub writing: Writing,
}

pub struct Plan {
    pub state: FragmentState,
    pub varyings: Varyings,
    pub needs: Needs,
    pub testing: Testing,
    pub test_time: TestTime,
    pub depth_order: DepthOrder,
    /// All ones if greater depths are nearer. The tile's depths and the fragments' then have their bits inverted,
    /// and `tests` and `depth_order` are for those.
    pub depth_inversion: i32,
    /// For front faces, then back.
    pub tests: [Tests; 2],
    /// The same, but with no write that must wait for shading.
    pub early_tests: [Tests; 2],
    pub shading: Shading,
    pub writers: Vec<Writer>,
    /// The lanes of a fragment that passes the early tests which hide those before it: all or none.
    pub hidden_lanes: u16,
}

impl Plan {
    /// Rounding adds up over more.
    pub const MOST_NARROW_STAGES: usize = 3;

    /// A bit for each of the framebuffer's planes that its fragments may change.
    pub fn changed_planes(&self) -> u16 {
        let colors = self.writers.iter().fold(0, |bits, writer| bits | 1 << writer.buffer);
        let depth = self.state.depth.is_some_and(|test| test.write);
        colors | u16::from(depth) << DEPTH | u16::from(self.state.writes_stencil()) << STENCIL
    }

    pub fn new(state: FragmentState, shader: Option<&Executable>, routines: &FixedRoutines) -> Self {
        let discards = state.alpha_test.is_some()
            || state.coverage.from_alpha
            || shader.is_some_and(|shader| shader.discards);
        let has_own_depths = state.image.is_some_and(|format| format.base.has_depth())
            || shader.is_some_and(|shader| shader.writes(output::DEPTH));
        let test_time = match state.depth {
            Some(_) if has_own_depths => TestTime::AfterOwnDepths,
            depth
                if discards
                    && (depth.is_some_and(|test| test.write) || state.writes_stencil() || state.counts()) =>
            {
                TestTime::AfterShading
            }
            _ => TestTime::BeforeShading,
        };
        let (is_early, is_narrow) =
            (test_time == TestTime::BeforeShading, shader.is_none() && fits_narrow_lanes(&state));
        let writers = writers(&state, shader, is_narrow, routines);
        let is_opaque = is_early
            && !discards
            && state.blend.is_none()
            && state.logic_op.is_none()
            && state.formats().all(|(buffer, format)| {
                writes_all(&state, buffer, format) && writers.iter().any(|writer| writer.buffer == buffer)
            })
            && !writers.is_empty();
        let shades = !is_early || !writers.is_empty();
        let varyings = Varyings(if shades { slots_read(&state, shader) } else { 0 });
        let is_direct = is_opaque
            && matches!(writers[..], [Writer { buffer: 0, .. }])
            && !state.layout.multisampled
            && state.image.is_none();
        let shading = match varyings {
            _ if !shades => Shading::None,
            Varyings::COLOR if is_narrow && is_direct => Shading::Direct,
            _ if is_narrow => {
                let reads_primary =
                    |combiner: &Combiner| combiner.used_sources().contains(&CombinerSource::Primary);
                Shading::Narrow {
                    reads_primary: state
                        .stages
                        .iter()
                        .any(|stage| reads_primary(&stage.rgb) || reads_primary(&stage.alpha)),
                }
            }
            _ => {
                let deliveries = writers.iter().map(|writer| (writer.buffer as u8, delivery(&state, writer)));
                let recipe = Recipe::new(&state, shader, varyings, deliveries.collect());
                Shading::Routine(Box::new(recipe), state_words(&state))
            }
        };
        let inverted = state.depth.filter(|_| !state.exact).and_then(|test| match test.compare {
            Compare::Greater => Some(DepthTest { compare: Compare::Less, ..test }),
            Compare::GreaterEqual => Some(DepthTest { compare: Compare::LessEqual, ..test }),
            _ => None,
        });
        let depth = inverted.or(state.depth);
        let tests = [0, 1].map(|face| Tests::new(depth, state.stencil.as_ref().map(|faces| &faces[face])));
        let keeps_nearer =
            depth.is_some_and(|depth| matches!(depth.compare, Compare::Less | Compare::LessEqual));
        let testing = match (state.depth, state.stencil) {
            _ if state.exact
                || state.counts()
                || state.coverage.dropped_samples != 0
                || test_time == TestTime::AfterOwnDepths =>
            {
                Testing::General
            }
            (None, None) => Testing::None,
            (Some(depth), None) if keeps_nearer || !depth.write => Testing::Depth,
            _ if !is_early => Testing::General,
            _ if !shades && !state.layout.multisampled && tests.iter().all(Tests::only_marks) => {
                Testing::Marking
            }
            _ => Testing::Stencil,
        };
        let nearest_wins = testing == Testing::Depth
            && tests[0].writes_depth
            && state.blend.is_none()
            && state.logic_op.is_none();
        Self {
            needs: match shading {
                Shading::None => Needs::Nothing,
                Shading::Routine(..) => Needs::Floats,
                _ if varyings == Varyings::COLOR => Needs::Color,
                _ => Needs::ColorAndMore,
            },
            depth_order: match keeps_nearer {
                true if nearest_wins && !state.layout.multisampled => DepthOrder::NearestWins,
                true => DepthOrder::KeepsNearer,
                false => DepthOrder::Any,
            },
            depth_inversion: -i32::from(inverted.is_some()),
            early_tests: tests.map(|tests| if is_early { tests } else { tests.without_depth_write() }),
            hidden_lanes: if is_opaque { u16::MAX } else { 0 },
            state,
            varyings,
            testing,
            test_time,
            tests,
            shading,
            writers,
        }
    }

    #[inline(always)]
    pub fn early_tests_for(&self, record: Record) -> &Tests {
        &self.early_tests[usize::from(record.has(Info::BACK_FACING))]
    }

    #[inline(always)]
    pub fn shades(&self) -> bool {
        !matches!(self.shading, Shading::None)
    }

    #[inline(always)]
    pub fn tests_late(&self) -> bool {
        self.test_time != TestTime::BeforeShading
    }

    /// Of the first draw buffer that is written.
    #[inline(always)]
    pub fn set_bits(&self) -> u32 {
        self.writers.first().map_or(0, |writer| writer.set_bits)
    }

    /// For `Shading::Routine`. The `keys` are by stage, or by sampler of the shader.
    pub fn routine(
        &self,
        stage: Option<&Stage>,
        keys: &[Option<SamplerKey>],
        fixed: &FixedRoutines,
    ) -> Option<Arc<Routine>> {
        let Shading::Routine(recipe, _) = &self.shading else { return None };
        let shader = stage.map(|stage| &*stage.executable);
        let decisions =
            stage.map_or(Decisions::NONE, |stage| stage.executable.variants.admit(stage.decisions));
        let routines = shader.map_or(&fixed.shading, |shader| &shader.routines);
        Some(routines.get(&(recipe, keys, decisions), || recipe.graph(shader, decisions, keys)))
    }
}

fn has_narrow_words(state: &FragmentState, format: TexelFormat) -> bool {
    format.is_argb()
        && format.storage == Storage::Unorm8
        && !state.exact
        && !state.blend.is_some_and(|blend| blend.has_two_sources())
}

fn fits_narrow_lanes(state: &FragmentState) -> bool {
    let stages_fit = state
        .stages
        .iter()
        .all(|stage| stage.has_narrow_texture && stage.rgb.shift.max(stage.alpha.shift) <= 1);
    stages_fit
        && state.stages.len() <= Plan::MOST_NARROW_STAGES
        && state.formats().all(|(_, format)| has_narrow_words(state, format))
        && state.image.is_none_or(|format| format.is_argb() || format.base.has_depth())
        && state.clamps_colors
        && state.has_clamped_inputs
        && !(state.exact || state.coverage.from_alpha || state.coverage.alpha_to_one)
}

fn writes_all(state: &FragmentState, buffer: usize, format: TexelFormat) -> bool {
    state.write_masks[buffer] == [true; 4]
        || format.encoding().write_mask(state.write_masks[buffer]) == [u32::MAX; 4]
}

fn writers(
    state: &FragmentState,
    shader: Option<&Executable>,
    is_narrow: bool,
    routines: &FixedRoutines,
) -> Vec<Writer> {
    let has_color = |buffer: usize| {
        shader.is_none_or(|shader| {
            shader.writes(
                output::COLOR
                    + if shader.broadcasts_color || state.layout.colors_are_copies { 0 } else { buffer },
            )
        })
    };
    let writer = |(buffer, format): (usize, TexelFormat)| {
        let (encoding, is_whole) =
            (format.encoding(), writes_all(state, buffer, format) && state.logic_op.is_none());
        let (blends, mask) = (state.blend_of(buffer).is_some(), state.write_masks[buffer]);
        let writing = match has_narrow_words(state, format) {
            false if is_whole && !blends && format.storage != Storage::Rgb565 => Writing::Replace,
            false => Writing::Merge(routines.merge(state, buffer, format)),
            true if !is_whole => Writing::NarrowMasked(encoding.write_mask(mask)[0]),
            true if is_narrow || blends => Writing::Narrow,
            true => Writing::Replace,
        };
        Writer { buffer, words: encoding.words(), set_bits: format.set_bits(), writing }
    };
    state
        .formats()
        .filter(|(buffer, _)| state.write_masks[*buffer].contains(&true) && has_color(*buffer))
        .map(writer)
        .collect()
}

fn delivery(state: &FragmentState, writer: &Writer) -> Delivery {
    match (&writer.writing, state.layout.colors[writer.buffer]) {
        (Writing::Replace, Some(format)) => Delivery::Words(format.encoding()),
        (Writing::Merge(_), _) => Delivery::Floats,
        _ => Delivery::Narrow,
    }
}

fn slots_read(state: &FragmentState, shader: Option<&Executable>) -> u64 {
    if let Some(shader) = shader {
        return shader.input_slots() & ((1 << varying::INTERPOLATED) - 1);
    }
    let fixed = 1 << varying::COLOR
        | u64::from(state.color_sum) << varying::SECONDARY
        | u64::from(state.fog.is_some()) << varying::FOG;
    state.stages.iter().fold(fixed, |bits, stage| bits | 1 << (varying::TEX_COORD + stage.unit))
}
