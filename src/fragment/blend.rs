//! Blending and logic operations on words of bytes, in 16-bit lanes (OpenGL 2.1 §4.1.8, §4.1.10).

use super::batch::Batch;
use super::plan::Writer;
use super::state::{Blend, BlendEquation, BlendFactor, BlendFunction, FragmentState, LogicOp};
use super::tile::Blocks;
use crate::each;
use crate::framebuffer::{Colors, Narrow};
use crate::simd::{I32, Level, Mask, lanes_in};

impl BlendFunction {
    #[inline(always)]
    fn apply<S: Level>(self, source: Narrow<S>, destination: Narrow<S>, constant: Narrow<S>) -> Narrow<S> {
        use BlendFactor::*;
        let [from_source, from_destination] = each!(side in 2 => {
            let color = [source, destination][side];
            match [self.source, self.destination][side] {
                Zero => Narrow::constant([0.0; 4]),
                One => color,
                factor => color.mul(match factor {
                    SourceColor => source,
                    OneMinusSourceColor => source.inverted(),
                    SourceAlpha => source.alphas(),
                    OneMinusSourceAlpha => source.alphas().inverted(),
                    DestinationColor => destination,
                    OneMinusDestinationColor => destination.inverted(),
                    DestinationAlpha => destination.alphas(),
                    OneMinusDestinationAlpha => destination.alphas().inverted(),
                    ConstantColor => constant,
                    OneMinusConstantColor => constant.inverted(),
                    ConstantAlpha => constant.alphas(),
                    OneMinusConstantAlpha => constant.alphas().inverted(),
                    _ => source.min(destination.inverted()).alphas().with_alpha_of(Narrow::constant([1.0; 4])),
                }),
            }
        });
        match self.equation {
            BlendEquation::Subtract => from_source.sub(from_destination).clamped(),
            BlendEquation::ReverseSubtract => from_destination.sub(from_source).clamped(),
            BlendEquation::Min => source.min(destination),
            BlendEquation::Max => source.max(destination),
            _ => from_source.add(from_destination).clamped(),
        }
    }
}

impl Blend {
    #[inline(always)]
    fn apply<S: Level>(&self, source: Narrow<S>, destination: Narrow<S>, constant: Narrow<S>) -> Narrow<S> {
        let color = self.rgb.apply(source, destination, constant);
        if self.alpha == self.rgb {
            color
        } else {
            color.with_alpha_of(self.alpha.apply(source, destination, constant))
        }
    }
}

impl LogicOp {
    #[inline(always)]
    fn apply<S: Level>(self, source: I32<S>, destination: I32<S>) -> I32<S> {
        let [both, source_only, destination_only, neither] = each!(bit in 4 => -i32::from(self.0 >> bit & 1));
        let (not_source, not_destination) = (source ^ -1, destination ^ -1);
        (source & ((destination & both) | (not_destination & source_only)))
            | (not_source & ((destination & destination_only) | (not_destination & neither)))
    }
}

/// Changes only the bits in `mask`.
#[inline(always)]
pub(super) fn write_masked<S: Level>(
    state: &FragmentState,
    mask: u32,
    &Writer { buffer, set_bits, .. }: &Writer,
    batch: &Batch,
    colors: &Colors,
    plane: &mut Blocks,
) {
    for index in lanes_in(batch.alive()) {
        let (mut color, old) = (Narrow::<S>::load(colors, index), batch.load(index, plane));
        if let Some(blend) = state.blend_of(buffer) {
            color = blend.apply(color, Narrow::split(old | set_bits as i32), Narrow::constant(blend.color));
        }
        let mut new = color.pack();
        if let Some(op) = state.logic_op {
            new = op.apply(new, old);
        }
        let new = (old ^ ((old ^ new) & mask as i32)) | set_bits as i32;
        batch.store(index, plane, new.when(Mask::from_bits(batch.live[index]), old));
    }
}

#[inline(always)]
pub(super) fn write_all_channels<S: Level>(
    blend: Option<&Blend>,
    set_bits: u32,
    batch: &Batch,
    colors: &Colors,
    plane: &mut Blocks,
) {
    let set_bits = I32::<S>::splat(set_bits as i32);
    macro_rules! write_each {
        (|$source:ident, $destination:ident| $result:expr) => {
            for index in lanes_in(batch.alive()) {
                let old = batch.load(index, plane);
                let ($source, $destination) = (Narrow::<S>::load(colors, index), Narrow::<S>::split(old));
                let new = $result.pack() | set_bits;
                batch.store(index, plane, new.when(Mask::from_bits(batch.live[index]), old));
            }
        };
    }
    let Some(blend) = blend else { return write_each!(|source, _destination| source) };
    use BlendFactor::*;
    let adds = blend.rgb == blend.alpha && blend.rgb.equation == BlendEquation::Add;
    match (adds, blend.rgb.source, blend.rgb.destination) {
        (true, SourceAlpha, OneMinusSourceAlpha) => {
            write_each!(|source, destination| destination.lerp(source, source.alphas()))
        }
        (true, SourceAlpha, One) => {
            write_each!(|source, destination| source.mul(source.alphas()).add(destination).clamped())
        }
        (true, One, One) => write_each!(|source, destination| source.add(destination).clamped()),
        (true, DestinationColor, Zero) | (true, Zero, SourceColor) => {
            write_each!(|source, destination| source.mul(destination))
        }
        _ => {
            let constant = Narrow::constant(blend.color);
            write_each!(|source, destination| blend.apply(
                source,
                Narrow::split(destination.pack() | set_bits),
                constant
            ))
        }
    }
}
