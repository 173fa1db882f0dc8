//! The fixed function by hand and in 16-bit lanes: colour, textures, colour sum, fog and the alpha test.

use std::f32::consts::LOG2_E;

use super::batch::Batch;
use super::draw_state::DrawState;
use super::interpolate::{
    Weights, color_at, color_fractions_at, component_at, linear_color_at, load_weights, store_weights,
};
use super::plan::{Plan, Shading};
use super::record::Info;
use super::state::{Fog, FogMode, TextureStage};
use crate::framebuffer::{Colors, Narrow};
use crate::shader::varying;
use crate::simd::{F32, I32, Level, Register, lanes_in, math};
use crate::texture::{MAX_UNITS, Request, SamplerScratch, sample};
use crate::{each, out_of_line};

#[derive(bytemuck::Zeroable)]
pub(super) struct NarrowRegisters {
    pub weights: Weights,
    coordinates: [Register; 2],
    /// By unit.
    texels: [Colors; MAX_UNITS],
    sampler: SamplerScratch,
    primary: Colors,
}

impl Fog {
    /// How much of the fragment's own colour is left at `distance`.
    #[inline(always)]
    fn factor<S: Level>(&self, distance: F32<S>) -> F32<S> {
        let thickness = distance * self.density;
        match self.mode {
            FogMode::Linear if self.start == self.end => F32::splat(self.end) - distance,
            FogMode::Linear => (F32::splat(self.end) - distance) * (1.0 / (self.end - self.start)),
            FogMode::Exp => math::exp2(thickness * -LOG2_E),
            FogMode::Exp2 => math::exp2(thickness * thickness * -LOG2_E),
        }
        .saturate()
    }
}

#[inline(always)]
fn sample_stage<S: Level>(
    draw: &DrawState,
    number: usize,
    stage: &TextureStage,
    batch: &Batch,
    work: &mut NarrowRegisters,
) {
    let Some(texture) = draw.textures[number].as_deref() else { return };
    let place = draw.plan.varyings.index_of(varying::TEX_COORD + stage.unit);
    for index in 0..batch.len() {
        let (varying, weights) =
            (batch.records[index].varying(place), load_weights::<S>(&work.weights, index));
        let mut coordinates = each!(i in 2 => component_at(varying, i, weights));
        let q_is_one =
            (varying[0][3].to_bits() ^ 1f32.to_bits()) | varying[1][3].to_bits() | varying[2][3].to_bits()
                == 0;
        if !q_is_one {
            let scale = component_at(varying, 3, weights).recip();
            coordinates = each!(i in 2 => coordinates[i] * scale);
        }
        each!(i in 2 => work.coordinates[i][index] = coordinates[i].lanes());
    }
    let request =
        Request { live: &batch.live[..batch.len()], coordinates: &work.coordinates, bias: stage.lod_bias };
    sample::<S>(texture, &request, &mut work.sampler, &mut work.texels[stage.unit % MAX_UNITS]);
}

/// Stores the primary colours. If there are `texels`, it multiplies by them, which costs next to nothing here.
#[inline(always)]
fn store_primary<S: Level>(
    batch: &Batch,
    varied: u16,
    weights: &Weights,
    texels: Option<&Colors>,
    colors: &mut Colors,
) {
    for index in lanes_in(varied) {
        let (record, weights) = (batch.records[index], load_weights::<S>(weights, index));
        let texel = if let Some(texels) = texels { Narrow::load(texels, index) } else { Narrow::white() };
        texel.scaled(color_fractions_at(record.weighted_color(), weights)).store(colors, index);
    }
    for index in lanes_in(batch.all() ^ varied) {
        let header = batch.records[index].header;
        let color = if header.info.contains(Info::ONE_COLOR) {
            Narrow::split(I32::splat(header.color as i32))
        } else {
            let pixels = batch.pixels::<S>(index);
            linear_color_at(header, each!(i in 2 => pixels[i].truncate_to_int().repeat_low16()))
        };
        if let Some(texels) = texels { color.mul(Narrow::load(texels, index)) } else { color }
            .store(colors, index);
    }
}

/// The stages that follow the textures.
#[inline(always)]
fn finish<S: Level>(plan: &Plan, batch: &mut Batch, weights: &Weights, colors: &mut Colors) {
    let (state, count) = (&plan.state, batch.len());
    if state.color_sum {
        let place = plan.varyings.index_of(varying::SECONDARY);
        for index in 0..count {
            let color = Narrow::load(colors, index);
            let secondary = color_at(batch.records[index].varying(place), load_weights::<S>(weights, index));
            color.add(secondary).clamped().with_alpha_of(color).store(colors, index);
        }
    }
    if let Some(fog) = &state.fog {
        let (place, fog_color) = (plan.varyings.index_of(varying::FOG), Narrow::constant(fog.color));
        for index in 0..count {
            let color = Narrow::load(colors, index);
            let distance =
                component_at(batch.records[index].varying(place), 0, load_weights::<S>(weights, index));
            fog_color.mix(color, fog.factor(distance)).with_alpha_of(color).store(colors, index);
        }
    }
    for index in 0..if state.smooths { count } else { 0 } {
        if batch.records[index].has(Info::SMOOTH) {
            let coverage = batch.records[index].smoothing::<S>(plan.varyings.count(), batch.distances(index));
            let color = Narrow::load(colors, index);
            color.with_alpha_of(Narrow::constant([0.0; 4]).mix(color, coverage)).store(colors, index);
        }
    }
    if let Some((compare, reference)) = state.alpha_test {
        let (comparison, reference) =
            (compare.comparison(), I32::<S>::splat((reference * 255.0 + 0.5) as i32));
        for index in 0..count {
            batch.live[index] &= comparison.holds(Narrow::load(colors, index).alpha_byte(), reference).bits();
        }
    }
}

/// Also clears the lanes that fail the alpha test.
#[inline(always)]
pub(super) fn shade<S: Level>(
    draw: &DrawState,
    batch: &mut Batch,
    work: &mut NarrowRegisters,
    colors: &mut Colors,
) {
    let (plan, count) = (&*draw.plan, batch.len());
    let reads_primary = matches!(plan.shading, Shading::Narrow { reads_primary: true });
    // Short loops let the processor overlap many vectors' long chains of arithmetic.
    let varied = batch.all() & !batch.unweighted;
    store_weights::<S>(
        batch,
        if plan.varyings.count() > 1 { batch.all() } else { varied },
        &mut work.weights,
    );
    for (number, stage) in plan.state.stages.iter().enumerate() {
        out_of_line!(S, sample_stage::<S>(draw, number, stage, batch, work));
    }

    let mut stages = &plan.state.stages[..];
    match (draw.image.as_deref().filter(|image| image.format.base.is_color()), stages) {
        (Some(image), _) => {
            for index in 0..count {
                Narrow::<S>::split(batch.image_words(image, index, 0)).store(colors, index);
            }
        }
        (None, [first, others @ ..]) if first.only_modulates && !reads_primary => {
            store_primary::<S>(
                batch,
                varied,
                &work.weights,
                Some(&work.texels[first.unit % MAX_UNITS]),
                colors,
            );
            stages = others;
        }
        (None, _) => store_primary::<S>(batch, varied, &work.weights, None, colors),
    }
    for index in 0..if reads_primary { count } else { 0 } {
        Narrow::<S>::load(colors, index).store(&mut work.primary, index);
    }
    for stage in stages {
        stage.combine::<S>(&work.texels, &work.primary, colors, count);
    }
    finish::<S>(plan, batch, &work.weights, colors);
}
