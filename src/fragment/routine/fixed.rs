//! The fixed function in floats: textures and their environments, colour sum and fog (OpenGL 2.1 §3.8.13-3.10).

use std::array::from_fn;

use super::varyings::Interpolator;
use super::{state_color, word};
use crate::fragment::state::{
    CombineFunction as Function, Combiner, CombinerSource, FogMode, FragmentState, Operand,
};
use crate::ir::{Bank, Builder, Value};
use crate::shader::varying;
use crate::texture::{Detail, Lookup, MAX_UNITS, SamplerKey, Target, look_up};

type Color = [Value; 4];

#[derive(Hash)]
pub struct FixedRecipe {
    /// The unit, and the combiners of colour and of alpha.
    stages: Vec<(u8, [Combiner; 2])>,
    color_sum: bool,
    fog: Option<FogMode>,
}

impl Combiner {
    fn in_floats(&self, b: &Builder, source: impl Fn(CombinerSource) -> Color) -> Color {
        let [x, y, z]: [Color; 3] = from_fn(|place| {
            let color = source(self.sources[place]);
            from_fn(|i| match self.operands[place] {
                Operand::Color => color[i],
                Operand::OneMinusColor => b.sub(Value::ONE, color[i]),
                Operand::Alpha => color[3],
                Operand::OneMinusAlpha => b.sub(Value::ONE, color[3]),
            })
        });
        let centred = |color: Color| from_fn::<_, 3, _>(|i| b.affine(color[i], 2.0, -1.0));
        let channel = |i: usize| match self.function {
            Function::Replace => x[i],
            Function::Modulate => b.mul(x[i], y[i]),
            Function::Add => b.add(x[i], y[i]),
            Function::AddSigned => b.sub(b.add(x[i], y[i]), b.float(0.5)),
            Function::Interpolate => b.lerp(y[i], x[i], z[i]),
            Function::Subtract => b.sub(x[i], y[i]),
            Function::Dot3Rgb | Function::Dot3Rgba => b.dot(&centred(x), &centred(y)),
        };
        from_fn(|i| b.scale(channel(i), f32::from(1u8 << self.shift)))
    }

    fn stays_in_range(&self) -> bool {
        self.shift == 0
            && matches!(self.function, Function::Replace | Function::Modulate | Function::Interpolate)
    }
}

impl FixedRecipe {
    pub fn new(state: &FragmentState) -> Self {
        let stages = state.stages.iter().map(|stage| (stage.unit as u8, [stage.rgb, stage.alpha])).collect();
        Self { stages, color_sum: state.color_sum, fog: state.fog.map(|fog| fog.mode) }
    }

    fn texel(inputs: &Interpolator, keys: &[Option<SamplerKey>], stage: usize, unit: usize) -> Color {
        let (b, key, [s, t, r, q]) = (inputs.b, keys[stage], inputs.slot(varying::TEX_COORD + unit));
        let is_cube = key.is_some_and(|key| key.target == Target::Cube);
        let coordinates = [s, t, r].map(|it| if is_cube { it } else { b.mul(it, b.div(Value::ONE, q)) });
        let texel = look_up(
            b,
            keys,
            stage,
            &Lookup::filtered(coordinates, Some(coordinates[2]), Detail::Implicit(Value::ZERO)),
        );
        let is_in_range = key.is_none_or(|key| key.encoding.range() == Some([0.0, 1.0]));
        texel.map(|channel| if is_in_range { channel } else { inputs.recipe.clamp(b, channel) })
    }

    pub fn color(&self, inputs: &Interpolator, keys: &[Option<SamplerKey>]) -> Color {
        let (b, clamp) = (inputs.b, |value| inputs.recipe.clamp(inputs.b, value));
        let mut texels = [[Value::ZERO; 4]; MAX_UNITS];
        for (stage, unit) in self.stages.iter().map(|(unit, _)| usize::from(*unit)).enumerate() {
            texels[unit] = Self::texel(inputs, keys, stage, unit);
        }
        let primary = inputs.slot(varying::COLOR);
        let mut color = primary;
        for (stage, (unit, combiners)) in self.stages.iter().enumerate() {
            let source = |source| match source {
                CombinerSource::Texture => texels[usize::from(*unit)],
                CombinerSource::Unit(other) => texels[usize::from(other) % MAX_UNITS],
                CombinerSource::Constant => state_color(b, word::ENVIRONMENT_COLORS + 4 * stage),
                CombinerSource::Primary => primary,
                CombinerSource::Previous => color,
            };
            let [rgb, alpha] = combiners.map(|combiner| {
                combiner
                    .in_floats(b, source)
                    .map(|channel| if combiner.stays_in_range() { channel } else { clamp(channel) })
            });
            color = [
                rgb[0],
                rgb[1],
                rgb[2],
                if combiners[0].function == Function::Dot3Rgba { rgb[3] } else { alpha[3] },
            ];
        }
        for i in (0..3).filter(|_| self.color_sum) {
            color[i] = clamp(b.add(color[i], inputs.component(varying::SECONDARY, i)));
        }
        if let Some(mode) = self.fog {
            let [scale, offset] = from_fn(|i| b.word(Bank::State, word::FOG_TERMS + i));
            let term = b.mul_add(inputs.component(varying::FOG, 0), scale, offset);
            let left = b.saturate(match mode {
                FogMode::Linear => term,
                FogMode::Exp => b.exp2(term),
                FogMode::Exp2 => b.exp2(b.scale(b.mul(term, term), -std::f32::consts::LN_2)),
            });
            (0..3).for_each(|i| color[i] = b.lerp(state_color(b, word::FOG_COLOR)[i], color[i], left));
        }
        color
    }
}
