//! What follows shading: the late tests, blending, logic operations and the write (OpenGL 2.1 §4.1).

use super::interpolate::Batch;
use super::record::flag;
use super::state::{Blend, BlendEquation, BlendFactor, BlendFunction, LogicOp};
use super::{Blocks, DepthPlane, DrawState, Pipeline, Registers, Testing, Tile};
use crate::each;
use crate::framebuffer::{BaseFormat, Color, ColorFormat, Colors, SAMPLES};
use crate::simd::{F32, I32, Level, Mask, lanes_in};

/// Scales alpha by a smooth primitive's coverage.
#[inline(always)]
pub(super) fn smooth<S: Level, C: Color<S>>(pipeline: &Pipeline, batch: &Batch, colors: &mut Colors) {
    for index in 0..if pipeline.smooths { batch.len() } else { 0 } {
        if batch.records[index].has(flag::SMOOTH) {
            let coverage =
                batch.records[index].smoothing::<S>(pipeline.varyings.count(), batch.distances(index));
            let color = C::load(colors, index);
            color.with_alpha_of(C::constant([0.0; 4]).mix(color, coverage)).store(colors, index);
        }
    }
}

/// Runs the tests that had to wait for `work.color`, and clears the lanes that fail from the batch.
#[inline(always)]
pub(super) fn test<S: Level, C: Color<S>>(
    state: &DrawState,
    batch: &mut Batch,
    tile: &mut Tile,
    work: &mut Registers,
) {
    let (pipeline, count) = (&*state.pipeline, batch.len());
    if pipeline.coverage.from_alpha {
        let threshold = (255 * (2 * tile.sample + 1) / (2 * SAMPLES)) as i32;
        for index in 0..count {
            batch.live[index] &= C::load(&work.color, index).alpha_byte().gt(threshold).bits();
        }
    }
    if let Some((compare, reference)) = pipeline.alpha_test {
        let (comparison, reference) = (compare.comparison(), I32::splat((reference * 255.0 + 0.5) as i32));
        for index in 0..count {
            let alpha = if pipeline.coverage.alpha_to_one {
                I32::splat(255)
            } else {
                C::load(&work.color, index).alpha_byte()
            };
            batch.live[index] &= comparison.holds(alpha, reference).bits();
        }
    }
    if !pipeline.late {
        return;
    }
    if pipeline.testing == Testing::Depth {
        let (comparison, bounds) = (pipeline.tests[0].depth, pipeline.depth_bounds);
        for index in lanes_in(batch.alive()) {
            let quads = batch.quads[index];
            let depth =
                DepthPlane::<S>::new(batch.records[index].header, bounds, [0; 2]).at(batch.distances(index));
            let stored = quads.load(&tile.depth);
            let passed = Mask::from_bits(batch.live[index]) & comparison.holds(depth, stored);
            quads.store(&mut tile.depth, depth.when(passed, stored));
            batch.live[index] = passed.bits();
        }
        return;
    }
    for index in 0..count {
        let (record, quads) = (batch.records[index], batch.quads[index]);
        let plane = DepthPlane::<S>::new(
            record.header,
            pipeline.depth_bounds,
            tile.sample_offset(pipeline.multisampled),
        );
        let depth = match state.image.as_deref() {
            Some(image) if image.is_depth => batch.image_words(image, index),
            _ if pipeline.replaces_depth => plane.quantize(F32::load(&work.depth[index])),
            _ => plane.at(batch.distances(index)),
        };
        tile.counts.discarded += u64::from((quads.live() & !batch.live[index]).count_ones());
        let tests = &pipeline.tests[usize::from(record.has(flag::BACK_FACING))];
        let (stored, mut stencil) = (quads.load(&tile.depth), quads.load(&tile.stencil));
        let passed = tests.run(
            Mask::from_bits(batch.live[index]),
            [depth, stored],
            &mut stencil,
            Some(&mut tile.counts),
        );
        quads.store(&mut tile.depth, depth.when(passed & tests.writes_depth, stored));
        quads.store(&mut tile.stencil, stencil);
        batch.live[index] = passed.bits();
    }
}

impl BlendFunction {
    #[inline(always)]
    fn apply<S: Level, C: Color<S>>(self, source: C, destination: C, constant: C) -> C {
        use BlendFactor::*;
        let [from_source, from_destination] = each!(side in 2 => {
            let color = [source, destination][side];
            match [self.source, self.destination][side] {
                Zero => C::constant([0.0; 4]),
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
                    _ => source.min(destination.inverted()).alphas().with_alpha_of(C::constant([1.0; 4])),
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
    fn apply<S: Level, C: Color<S>>(&self, source: C, destination: C, constant: C) -> C {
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

/// Rounds to five, six and five bits, by an ordered dither if `pixels` are given.
#[inline(always)]
fn pack_565<S: Level>(channels: [F32<S>; 4], pixels: Option<[F32<S>; 2]>) -> I32<S> {
    let mut threshold = F32::splat(0.5);
    if let Some(pixels) = pixels {
        let [x, y] = each!(i in 2 => pixels[i].truncate_to_int());
        let bayer = (((x ^ y) & 1) << 3) | ((y & 1) << 2) | ((x ^ y) & 2) | ((y & 2) >> 1);
        threshold = (bayer.to_float() + 0.5) / 16.0;
    }
    let [red, green, blue] = each!(i in 3 => {
        let bits = 5 + i as u32 % 2;
        let level = (channels[i] * ((1 << bits) - 1) as f32 + threshold).truncate_to_int();
        (level << (8 - bits)) | (level >> (2 * bits - 8))
    });
    (red << 16) | (green << 8) | blue
}

/// `BaseFormat::store`, for a vector.
#[inline(always)]
fn stored_form<S: Level>(base: BaseFormat, pixels: I32<S>) -> I32<S> {
    let (red, alpha) = ((pixels >> 16) & 255, pixels & !0x00ff_ffff);
    match base {
        BaseFormat::Alpha => alpha,
        BaseFormat::Luminance => (red * 0x01_0101) | !0x00ff_ffff,
        BaseFormat::LuminanceAlpha => (red * 0x01_0101) | alpha,
        BaseFormat::Intensity => red * 0x0101_0101,
        _ => pixels | base.store(0) as i32,
    }
}

#[inline(always)]
fn write_any<S: Level, C: Color<S>>(
    pipeline: &Pipeline,
    format: ColorFormat,
    batch: &Batch,
    colors: &Colors,
    plane: &mut Blocks,
) {
    for index in 0..batch.len() {
        let (mut color, old) = (C::load(colors, index), batch.quads[index].load(plane));
        if pipeline.coverage.alpha_to_one {
            color = color.with_alpha_of(C::constant([1.0; 4]));
        }
        if let Some(blend) = &pipeline.blend {
            color =
                blend.apply(color, C::unpack(old | format.base.store(0) as i32), C::constant(blend.color));
        }
        let mut new = color.pack();
        if format.is_565 {
            new = pack_565(color.to_floats(), if pipeline.dither { Some(batch.pixels(index)) } else { None });
        }
        if let Some(op) = pipeline.logic_op {
            new = op.apply(new, old);
        }
        let new = stored_form(format.base, old ^ ((old ^ new) & pipeline.write_mask as i32));
        batch.quads[index].store(plane, new.when(Mask::from_bits(batch.live[index]), old));
    }
}

/// Writes the live lanes of `colors` to one draw buffer.
#[inline(always)]
pub(super) fn write<S: Level, C: Color<S>>(
    pipeline: &Pipeline,
    format: ColorFormat,
    batch: &Batch,
    colors: &Colors,
    plane: &mut Blocks,
) {
    if !(pipeline.simple_output && C::IS_NARROW) {
        return crate::out_of_line!(S, write_any::<S, C>(pipeline, format, batch, colors, plane));
    }
    let set_bits = I32::splat(pipeline.set_bits as i32);
    macro_rules! write_each {
        (|$source:ident, $destination:ident| $result:expr) => {
            for index in lanes_in(batch.alive()) {
                let old = batch.quads[index].load(plane);
                let ($source, $destination) = (C::load(colors, index), C::unpack(old));
                let new = $result.pack() | set_bits;
                batch.quads[index].store(plane, new.when(Mask::from_bits(batch.live[index]), old));
            }
        };
    }
    let Some(blend) = &pipeline.blend else { return write_each!(|source, _destination| source) };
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
            let constant = C::constant(blend.color);
            write_each!(|source, destination| blend.apply(
                source,
                C::unpack(destination.pack() | set_bits),
                constant
            ))
        }
    }
}
