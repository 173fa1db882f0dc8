//! Fixed-function shading: colour, textures, colour sum and fog.

use std::f32::consts::LOG2_E;

use super::interpolate::{
    Batch, Weights, color_at, color_fractions_at, component_at, linear_color_at, load_weights,
};
use super::record::flag;
use super::state::{Fog, FogMode};
use super::{DrawState, Registers, TextureStage};
use crate::framebuffer::{Color, Colors, Narrow};
use crate::shader::varying;
use crate::simd::{F32, I32, Level, lanes_in, math};
use crate::texture::{Lod, MAX_UNITS, Request, Target, sample};
use crate::{each, out_of_line};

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
fn sample_stage<S: Level, C: Color<S>>(
    state: &DrawState,
    number: usize,
    stage: &TextureStage,
    batch: &Batch,
    work: &mut Registers,
) {
    let (pipeline, texture) = (&*state.pipeline, state.textures[number].as_deref());
    let place = pipeline.varyings.index_of(varying::TEX_COORD + stage.unit);
    let needs_r = matches!(stage.target, Target::D3 | Target::Cube)
        || texture.is_some_and(|texture| texture.parameters.compare_enabled);
    let [s, t, r] = &mut work.coordinates;
    for index in 0..batch.len() {
        let (varying, weights) =
            (batch.records[index].varying(place), load_weights::<S>(&work.weights, index));
        let mut scale = None;
        let q_is_one =
            (varying[0][3].to_bits() ^ 1f32.to_bits()) | varying[1][3].to_bits() | varying[2][3].to_bits()
                == 0;
        if !q_is_one && stage.target != Target::Cube {
            scale = Some(component_at(varying, 3, weights).recip());
        }
        macro_rules! projected {
            ($component:literal) => {{
                let value = component_at(varying, $component, weights);
                if let Some(scale) = scale { value * scale } else { value }.lanes()
            }};
        }
        (s[index], t[index]) = (projected!(0), projected!(1));
        if needs_r {
            r[index] = projected!(2);
        }
    }
    let request = Request {
        live: &batch.live[..batch.len()],
        coordinates: [s, t, r],
        reference: Some(r),
        lod: Lod::Implicit,
        bias: pipeline.lod_bias[stage.unit],
        exact: pipeline.exact,
    };
    sample::<S, C>(texture, &request, &mut work.sampler, &mut work.texels[stage.unit % MAX_UNITS]);
}

/// Stores the primary colours. If there are `texels`, it multiplies by them, which costs next to nothing here.
#[inline(always)]
fn store_primary<S: Level, C: Color<S>>(
    batch: &Batch,
    varied: u16,
    weights: &Weights,
    texels: Option<&Colors>,
    colors: &mut Colors,
) {
    for index in lanes_in(varied) {
        let (record, weights) = (batch.records[index], load_weights::<S>(weights, index));
        if C::IS_NARROW {
            let texel = if let Some(texels) = texels { Narrow::load(texels, index) } else { Narrow::white() };
            texel.scaled(color_fractions_at(record.weighted_color(), weights)).store(colors, index);
        } else {
            color_at::<S, C>(record.varying(0), weights).store(colors, index);
        }
    }
    for index in lanes_in(batch.all() ^ varied) {
        let header = batch.records[index].header;
        let color = if header.info & flag::ONE_COLOR != 0 {
            C::unpack(I32::splat(header.color as i32))
        } else {
            let pixels = batch.pixels::<S>(index);
            C::from_narrow(linear_color_at(
                header,
                each!(i in 2 => pixels[i].truncate_to_int().repeat_low16()),
            ))
        };
        if let Some(texels) = texels { color.mul(C::load(texels, index)) } else { color }
            .store(colors, index);
    }
}

/// Leaves the batch's colours in `work.color`.
#[inline(always)]
pub(super) fn shade<S: Level, C: Color<S>>(state: &DrawState, batch: &Batch, work: &mut Registers) {
    let (pipeline, count) = (&*state.pipeline, batch.len());
    // Short loops let the processor overlap many vectors' long chains of arithmetic.
    let varied = if C::IS_NARROW { batch.all() & !batch.simply_colored } else { batch.all() };
    batch.store_weights::<S>(
        if pipeline.varyings.count() > 1 { batch.all() } else { varied },
        &mut work.weights,
    );
    for (number, stage) in pipeline.stages.iter().enumerate() {
        out_of_line!(S, sample_stage::<S, C>(state, number, stage, batch, work));
    }

    let mut stages = &pipeline.stages[..];
    match (state.image.as_deref().filter(|image| !image.is_depth), stages) {
        (Some(image), _) => {
            for index in 0..count {
                C::unpack(batch.image_words(image, index)).store(&mut work.color, index);
            }
        }
        (None, [first, others @ ..]) if C::IS_NARROW && first.only_modulates && !pipeline.reads_primary => {
            store_primary::<S, C>(
                batch,
                varied,
                &work.weights,
                Some(&work.texels[first.unit % MAX_UNITS]),
                &mut work.color,
            );
            stages = others;
        }
        (None, _) => store_primary::<S, C>(batch, varied, &work.weights, None, &mut work.color),
    }
    if pipeline.reads_primary {
        for index in 0..count {
            C::load(&work.color, index).store(&mut work.primary, index);
        }
    }
    for stage in stages {
        stage.combine::<S, C>(&work.texels, &work.primary, &mut work.color, count);
    }

    if pipeline.color_sum {
        let place = pipeline.varyings.index_of(varying::SECONDARY);
        for index in 0..count {
            let color = C::load(&work.color, index);
            let secondary =
                color_at(batch.records[index].varying(place), load_weights::<S>(&work.weights, index));
            color.add(secondary).clamped().with_alpha_of(color).store(&mut work.color, index);
        }
    }
    if let Some(fog) = &pipeline.fog {
        let (place, fog_color) = (pipeline.varyings.index_of(varying::FOG), C::constant(fog.color));
        for index in 0..count {
            let color = C::load(&work.color, index);
            let distance =
                component_at(batch.records[index].varying(place), 0, load_weights::<S>(&work.weights, index));
            fog_color.mix(color, fog.factor(distance)).with_alpha_of(color).store(&mut work.color, index);
        }
    }
}
