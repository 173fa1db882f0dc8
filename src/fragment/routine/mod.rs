//! Shading in the IR: from a record's varyings, through a shader or the fixed function, to the words of each
//! draw buffer.

mod fixed;
mod merge;
mod varyings;

use std::array::from_fn;
use std::sync::Arc;

use fixed::FixedRecipe;
use merge::MergeRecipe;
use varyings::Interpolator;

use super::record::Varyings;
use super::state::FragmentState;
use crate::exec::{Routine, RoutineCache};
use crate::format::{Encoding, TexelFormat};
use crate::ir::{Bank, Builder, Graph, Value, ZERO_BYTE};
use crate::shader::{Decisions, Executable, Interpolations, output};
use crate::texture::{Compare, SamplerKey, look_up};

/// The registers that a fragment's routines share with their caller.
pub mod port {
    use crate::framebuffer::MAX_DRAW_BUFFERS;

    /// In: how much of the pixel a smooth primitive covers.
    pub const COVERAGE: usize = 0;
    /// In: x and y from the pixel's centre to a place that the primitive covers.
    pub const CENTROID: usize = 1;
    /// In: the words of the image's pixel.
    pub const IMAGE: usize = 3;
    /// Out: in units of the depth buffer.
    pub const DEPTH: usize = 7;
    /// Out: as a float, before it is set to one.
    pub const ALPHA: usize = 8;
    /// Out: four for each draw buffer.
    pub const COLOR: usize = 9;
    /// Out: blending's second source.
    pub const SECOND_COLOR: usize = COLOR + 4 * MAX_DRAW_BUFFERS;
    /// In and out of a merge: the stored words.
    pub const OLD: usize = SECOND_COLOR + 4;
    pub const NEW: usize = OLD + 4;
    pub const COUNT: usize = NEW + 4;
}

/// The words of `Bank::State`.
mod word {
    pub const ALPHA_REFERENCE: usize = 0;
    pub const DEPTH_SCALE: usize = 1;
    /// The two terms that take a distance to what the fog's function needs.
    pub const FOG_TERMS: usize = 2;
    pub const FOG_COLOR: usize = 4;
    pub const BLEND_COLOR: usize = 8;
    /// Four for each stage.
    pub const ENVIRONMENT_COLORS: usize = 12;
}

pub fn state_words(state: &FragmentState) -> Vec<u32> {
    let ([scale, offset], fog_color) = state.fog.map_or(([0.0; 2], [0.0; 4]), |fog| (fog.terms(), fog.color));
    let first =
        [state.alpha_test.map_or(0.0, |(_, reference)| reference), state.layout.depth_scale(), scale, offset];
    let colors = [first, fog_color, state.blend.map_or([0.0; 4], |blend| blend.color)];
    colors
        .into_iter()
        .chain(state.stages.iter().map(|stage| stage.color))
        .flatten()
        .map(f32::to_bits)
        .collect()
}

fn state_color(b: &Builder, first: usize) -> [Value; 4] {
    from_fn(|i| b.word(Bank::State, first + i))
}

/// The routines that belong to no shader.
#[derive(Default)]
pub struct FixedRoutines {
    pub(super) shading: RoutineCache,
    merging: RoutineCache,
}

impl FixedRoutines {
    pub(super) fn merge(&self, state: &FragmentState, buffer: usize, format: TexelFormat) -> Arc<Routine> {
        let recipe = MergeRecipe::new(state, buffer, format);
        self.merging.get(&recipe, || recipe.graph())
    }
}

/// The form in which a draw buffer's colour leaves the routine.
#[derive(Clone, Copy, Hash)]
pub enum Delivery {
    Words(Encoding),
    Narrow,
    Floats,
}

/// All that a routine for shading depends on, but its shader and its textures.
#[derive(Hash)]
pub struct Recipe {
    fixed: Option<FixedRecipe>,
    varyings: Varyings,
    pub interpolations: Interpolations,
    /// Of the image that gives the colours.
    image: Option<Encoding>,
    smooths: bool,
    clamps: bool,
    /// With whether alpha is rounded to a byte for it.
    alpha_test: Option<(Compare, bool)>,
    gives_alpha: bool,
    alpha_to_one: bool,
    /// Every draw buffer takes the first colour.
    broadcasts: bool,
    has_second_color: bool,
    /// A bit for each draw buffer of integers, which nothing may touch as a colour.
    integer_buffers: u8,
    deliveries: Vec<(u8, Delivery)>,
}

impl Recipe {
    pub fn new(
        state: &FragmentState,
        shader: Option<&Executable>,
        varyings: Varyings,
        deliveries: Vec<(u8, Delivery)>,
    ) -> Self {
        let has_bytes =
            state.formats().all(|(_, format)| format.encoding().fields.iter().all(|field| field.bits <= 8));
        let own = shader.map(|shader| shader.interpolations).unwrap_or_default();
        Self {
            fixed: shader.is_none().then(|| FixedRecipe::new(state)),
            varyings,
            interpolations: Interpolations {
                centroid: if state.multisampled { own.centroid } else { 0 },
                ..own
            },
            image: state.image.filter(|format| format.base.is_color()).map(TexelFormat::encoding),
            smooths: state.smooths,
            clamps: state.clamps_colors,
            alpha_test: state.alpha_test.map(|(compare, _)| (compare, has_bytes && state.clamps_colors)),
            gives_alpha: state.coverage.from_alpha,
            alpha_to_one: state.coverage.alpha_to_one,
            broadcasts: state.layout.colors_are_copies || shader.is_none_or(|shader| shader.broadcasts_color),
            has_second_color: state.blend.is_some_and(|blend| blend.has_two_sources()),
            integer_buffers: state
                .formats()
                .fold(0, |bits, (buffer, format)| bits | u8::from(format.is_integer()) << buffer),
            deliveries,
        }
    }

    fn clamp(&self, b: &Builder, value: Value) -> Value {
        if self.clamps { b.saturate(value) } else { value }
    }

    pub fn graph(
        &self,
        shader: Option<&Executable>,
        decisions: Decisions,
        keys: &[Option<SamplerKey>],
    ) -> Graph {
        let (b, mut outputs) = (&Builder::default(), Vec::new());
        let inputs = Interpolator::new(b, self);
        let mut colors = [[Value::ZERO, Value::ZERO, Value::ZERO, Value::ONE]; output::SECOND_COLOR + 1];
        if let Some(shader) = shader {
            let input = |port: crate::shader::Port| inputs.component(port.slot.into(), port.component.into());
            for (port, value) in
                shader.outputs.iter().zip(
                    shader.inline(b, decisions, input, |sampler, lookup| look_up(b, keys, sampler, lookup)),
                )
            {
                match usize::from(port.slot) {
                    output::DEPTH => {
                        outputs.push((port::DEPTH, b.mul(value, b.word(Bank::State, word::DEPTH_SCALE))))
                    }
                    slot => colors[slot - output::COLOR][usize::from(port.component)] = value,
                }
            }
        } else if let Some(fixed) = &self.fixed {
            colors[0] = fixed.color(&inputs, keys);
        }
        let given = colors;
        for color in colors.iter_mut().filter(|_| self.smooths) {
            color[3] = b.mul(self.clamp(b, color[3]), b.input(port::COVERAGE));
        }
        outputs.extend(self.gives_alpha.then_some((port::ALPHA, colors[0][3])));
        colors.iter_mut().filter(|_| self.alpha_to_one).for_each(|color| color[3] = Value::ONE);
        if let Some((compare, is_rounded)) = self.alpha_test {
            let [alpha, reference] =
                [colors[0][3], b.word(Bank::State, word::ALPHA_REFERENCE)].map(|value| match is_rounded {
                    true => b.floor(b.affine(b.saturate(value), 255.0, 0.5)),
                    // Interpolation may leave a constant alpha off by a few units in the last place.
                    false => b.mask(b.int_add(self.clamp(b, value), b.int(8)), !15),
                });
            b.discard(b.not(compare.of_floats(b, alpha, reference)));
        }
        for &(buffer, delivery) in &self.deliveries {
            let own = if self.broadcasts { 0 } else { usize::from(buffer) };
            let values = match self.integer_buffers >> buffer & 1 {
                0 => self.deliver(b, colors[own], delivery, self.clamps),
                _ => self.deliver(b, given[own], delivery, false),
            };
            outputs.extend((port::COLOR + 4 * usize::from(buffer)..).zip(values));
        }
        if self.has_second_color {
            outputs.extend((port::SECOND_COLOR..).zip(self.deliver(
                b,
                colors[output::SECOND_COLOR],
                Delivery::Floats,
                self.clamps,
            )));
        }
        b.take(outputs)
    }

    fn deliver(&self, b: &Builder, color: [Value; 4], delivery: Delivery, clamps: bool) -> Vec<Value> {
        let clamped = color.map(|channel| if clamps { b.saturate(channel) } else { channel });
        match delivery {
            Delivery::Words(encoding) => {
                let clamps_anyway = encoding.range() == Some([0.0, 1.0]);
                encoding.encode(b, if clamps_anyway { color } else { clamped })[..encoding.words()].to_vec()
            }
            Delivery::Narrow => {
                let word = TexelFormat::RGBA8.encoding().encode(b, color)[0];
                vec![b.mask(word, 0x00ff_00ff), b.bytes(word, [1, ZERO_BYTE, 3, ZERO_BYTE])]
            }
            Delivery::Floats => clamped.to_vec(),
        }
    }
}
