//! Blending, dithering, logic operations and write masks for any format, in floats (OpenGL 2.1 §4.1.8-10).

use std::array::from_fn;

use super::{port, state_color, word};
use crate::format::{OPAQUE, Storage, Swizzle, TexelFormat};
use crate::fragment::state::{BlendEquation, BlendFactor, BlendFunction, FragmentState, LogicOp};
use crate::ir::{Builder, Fused, Graph, Value};

type Color = [Value; 4];

#[derive(Hash)]
pub struct MergeRecipe {
    buffer: u8,
    format: TexelFormat,
    /// Of colour, then of alpha.
    blend: Option<[BlendFunction; 2]>,
    logic_op: Option<LogicOp>,
    write_mask: [bool; 4],
    dithers: bool,
}

impl BlendFunction {
    fn in_floats(self, b: &Builder, [source, second, destination, constant]: [Color; 4], i: usize) -> Value {
        use BlendFactor::*;
        let inverted = |value| b.sub(Value::ONE, value);
        let [of_source, of_destination] = [self.source, self.destination].map(|factor| match factor {
            Zero => Value::ZERO,
            One => Value::ONE,
            SourceColor => source[i],
            OneMinusSourceColor => inverted(source[i]),
            SourceAlpha => source[3],
            OneMinusSourceAlpha => inverted(source[3]),
            DestinationColor => destination[i],
            OneMinusDestinationColor => inverted(destination[i]),
            DestinationAlpha => destination[3],
            OneMinusDestinationAlpha => inverted(destination[3]),
            ConstantColor => constant[i],
            OneMinusConstantColor => inverted(constant[i]),
            ConstantAlpha => constant[3],
            OneMinusConstantAlpha => inverted(constant[3]),
            SecondColor => second[i],
            OneMinusSecondColor => inverted(second[i]),
            SecondAlpha => second[3],
            OneMinusSecondAlpha => inverted(second[3]),
            SourceAlphaSaturate if i == 3 => Value::ONE,
            SourceAlphaSaturate => b.lesser(source[3], inverted(destination[3])),
        });
        let kind = match self.equation {
            BlendEquation::Min => return b.lesser(source[i], destination[i]),
            BlendEquation::Max => return b.greater(source[i], destination[i]),
            BlendEquation::Subtract => Fused::Sub,
            BlendEquation::ReverseSubtract => Fused::SubFrom,
            BlendEquation::Add | BlendEquation::LogicOp => Fused::Add,
        };
        b.fused(kind, source[i], of_source, b.mul(destination[i], of_destination))
    }
}

impl LogicOp {
    fn on_words(self, b: &Builder, source: Value, destination: Value) -> Value {
        let term = |bit: usize| {
            let [source, destination] = [(source, bit >= 2), (destination, bit % 2 == 1)]
                .map(|(word, not)| if not { b.not(word) } else { word });
            b.and(source, destination)
        };
        (0..4).filter(|bit| self.0 >> bit & 1 != 0).fold(Value::ZERO, |word, bit| b.or(word, term(bit)))
    }
}

impl MergeRecipe {
    pub fn new(state: &FragmentState, buffer: usize, format: TexelFormat) -> Self {
        Self {
            buffer: buffer as u8,
            format,
            blend: state.blend_of(buffer).map(|blend| [blend.rgb, blend.alpha]),
            logic_op: state.logic_op.filter(|_| !format.encoding().is_float()),
            write_mask: state.write_masks[buffer],
            dithers: state.dither,
        }
    }

    /// Rounds to five, six and five bits, by an ordered dither if that is on.
    fn encode_565(&self, b: &Builder, color: Color) -> Value {
        let [x, y] = from_fn(|axis| b.truncate(b.pixel(axis)));
        let bits = [
            b.shl(b.mask(b.xor(x, y), 1), 3),
            b.shl(b.mask(y, 1), 2),
            b.mask(b.xor(x, y), 2),
            b.shr(b.mask(y, 2), 1),
        ];
        let bayer = b.int_to_float(bits.into_iter().fold(Value::ZERO, |all, bit| b.or(all, bit)));
        let threshold = if self.dithers { b.affine(bayer, 1.0 / 16.0, 1.0 / 32.0) } else { b.float(0.5) };
        [5, 6, 5].into_iter().zip(color).fold(b.bits(OPAQUE >> 24), |word, (bits, channel)| {
            let level =
                b.truncate(b.mul_add(b.saturate(channel), b.float(((1 << bits) - 1) as f32), threshold));
            b.or(b.shl(word, 8), b.or(b.shl(level, 8 - bits), b.shr(level, 2 * bits - 8)))
        })
    }

    pub fn graph(&self) -> Graph {
        let (b, encoding) = (&Builder::default(), self.format.encoding());
        let (old, mut color) = (
            from_fn(|word| b.input(port::OLD + word)),
            from_fn(|i| b.input(port::COLOR + 4 * usize::from(self.buffer) + i)),
        );
        if let Some(functions) = self.blend {
            let [source, second, constant] =
                [color, from_fn(|i| b.input(port::SECOND_COLOR + i)), state_color(b, word::BLEND_COLOR)]
                    .map(|color| color.map(|channel| encoding.clamp(b, channel)));
            let destination =
                Swizzle::apply(self.format.base.swizzle(), encoding.decode(b, old, false), Value::ONE);
            color = from_fn(|i| functions[i / 3].in_floats(b, [source, second, destination, constant], i));
        }
        let mut new = if self.format.storage == Storage::Rgb565 {
            [self.encode_565(b, color); 4]
        } else {
            encoding.encode(b, color)
        };
        if let Some(op) = self.logic_op {
            new = from_fn(|word| op.on_words(b, new[word], old[word]));
            new[0] = b.or(new[0], b.bits(self.format.set_bits()));
        }
        let mask = encoding.write_mask(self.write_mask);
        let masked = |word: usize| b.or(b.mask(new[word], mask[word]), b.mask(old[word], !mask[word]));
        b.take((0..encoding.words()).map(|word| (port::NEW + word, masked(word))).collect())
    }
}
