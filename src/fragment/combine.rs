//! The texture environment (OpenGL 2.1 §3.8.13).

use super::state::{
    CombineFunction as Function, Combiner, CombinerSource, EnvMode, Operand, TexEnv, TextureStage,
};
use crate::format::BaseFormat;
use crate::framebuffer::{Colors, Narrow};
use crate::simd::Level;
use crate::texture::{MAX_UNITS, Target};

const fn combiner(function: Function, sources: [CombinerSource; 3], operand: Operand) -> Combiner {
    Combiner { function, sources, operands: [operand; 3], shift: 0 }
}

const TEXTURE_FIRST: [CombinerSource; 3] =
    [CombinerSource::Texture, CombinerSource::Previous, CombinerSource::Previous];

impl Combiner {
    const fn argument_count(&self) -> usize {
        match self.function {
            Function::Replace => 1,
            Function::Interpolate => 3,
            _ => 2,
        }
    }

    pub fn used_sources(&self) -> &[CombinerSource] {
        &self.sources[..self.argument_count()]
    }

    #[inline(always)]
    fn evaluate<S: Level>(&self, inputs: &Inputs<S>) -> Narrow<S> {
        macro_rules! argument {
            ($index:literal) => {{
                let color = match self.sources[$index] {
                    CombinerSource::Texture => {
                        Narrow::load(&inputs.texels[inputs.unit % MAX_UNITS], inputs.index)
                    }
                    CombinerSource::Unit(unit) => {
                        Narrow::load(&inputs.texels[usize::from(unit) % MAX_UNITS], inputs.index)
                    }
                    CombinerSource::Constant => inputs.constant,
                    CombinerSource::Primary => Narrow::load(inputs.primary, inputs.index),
                    CombinerSource::Previous => inputs.previous,
                };
                match self.operands[$index] {
                    Operand::Color => color,
                    Operand::OneMinusColor => color.inverted(),
                    Operand::Alpha => color.alphas(),
                    Operand::OneMinusAlpha => color.alphas().inverted(),
                }
            }};
        }
        let first = argument!(0);
        let second = if self.function == Function::Replace { first } else { argument!(1) };
        let result = match self.function {
            Function::Replace => first,
            Function::Modulate => first.mul(second),
            Function::Add => first.add(second),
            Function::AddSigned => {
                // A half is no whole number of steps, so it is scaled before it is rounded.
                let offset = Narrow::constant([0.5 * f32::from(1u8 << self.shift); 4]);
                return first.add(second).shifted(self.shift).sub(offset).clamped();
            }
            Function::Interpolate => second.lerp(first, argument!(2)),
            Function::Subtract => first.sub(second),
            Function::Dot3Rgb | Function::Dot3Rgba => first.dot3(second),
        };
        result.shifted(self.shift).clamped()
    }
}

struct Inputs<'a, S: Level> {
    texels: &'a [Colors; MAX_UNITS],
    primary: &'a Colors,
    unit: usize,
    index: usize,
    constant: Narrow<S>,
    previous: Narrow<S>,
}

impl TextureStage {
    /// Expresses the classic modes (tables 3.22 and 3.23) as combiners, for a texture of format `base`.
    pub fn new(unit: usize, target: Target, base: BaseFormat, environment: &TexEnv) -> Self {
        use {BaseFormat::*, CombinerSource::*, Function::*};
        let has_color = base != Alpha;
        let has_alpha = !matches!(base, Luminance | Red | Rg | Rgb);
        let rgb = |function, sources| combiner(function, sources, Operand::Color);
        let alpha = |function, sources| combiner(function, sources, Operand::Alpha);
        let (keep, tinted) = ([Previous; 3], [Constant, Previous, Texture]);
        let rgb = match environment.mode {
            EnvMode::Combine => environment.rgb,
            EnvMode::Decal if matches!(base, Red | Rg | Rgb | Rgba) => Combiner {
                operands: [Operand::Color, Operand::Color, Operand::Alpha],
                ..rgb(Interpolate, [Texture, Previous, Texture])
            },
            EnvMode::Decal => rgb(Replace, keep),
            _ if !has_color => rgb(Replace, keep),
            EnvMode::Replace => rgb(Replace, TEXTURE_FIRST),
            EnvMode::Modulate => rgb(Modulate, TEXTURE_FIRST),
            EnvMode::Blend => rgb(Interpolate, tinted),
            EnvMode::Add => rgb(Add, TEXTURE_FIRST),
        };
        let alpha = match environment.mode {
            EnvMode::Combine => environment.alpha,
            EnvMode::Decal => alpha(Replace, keep),
            EnvMode::Replace if has_alpha => alpha(Replace, TEXTURE_FIRST),
            EnvMode::Blend if base == Intensity => alpha(Interpolate, tinted),
            EnvMode::Add if base == Intensity => alpha(Add, TEXTURE_FIRST),
            // A missing alpha is read as one, so this keeps the previous alpha.
            _ => alpha(Modulate, TEXTURE_FIRST),
        };
        let modulates = |combiner: &Combiner, operand| {
            let sources = combiner.used_sources();
            (combiner.function, combiner.shift, &combiner.operands[..2]) == (Modulate, 0, &[operand; 2])
                && (sources == [Texture, Previous] || sources == [Previous, Texture])
        };
        let only_modulates = modulates(&rgb, Operand::Color) && modulates(&alpha, Operand::Alpha);
        Self {
            unit,
            target,
            color: environment.color,
            rgb,
            alpha,
            lod_bias: 0.0,
            only_modulates,
            has_narrow_texture: false,
        }
    }

    /// Replaces the first `count` of `colors` with this stage's result.
    #[inline(always)]
    pub(super) fn combine<S: Level>(
        &self,
        texels: &[Colors; MAX_UNITS],
        primary: &Colors,
        colors: &mut Colors,
        count: usize,
    ) {
        if self.only_modulates {
            for index in 0..count {
                Narrow::<S>::load(colors, index)
                    .mul(Narrow::load(&texels[self.unit % MAX_UNITS], index))
                    .store(colors, index);
            }
            return;
        }
        let constant = Narrow::<S>::constant(self.color);
        for index in 0..count {
            let inputs = Inputs {
                texels,
                primary,
                unit: self.unit,
                index,
                constant,
                previous: Narrow::load(colors, index),
            };
            let mut color = self.rgb.evaluate(&inputs);
            if self.rgb.function != Function::Dot3Rgba {
                color = color.with_alpha_of(self.alpha.evaluate(&inputs));
            }
            color.store(colors, index);
        }
    }
}
