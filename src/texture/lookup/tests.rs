//! Holds lookups to the specification's formulas, written out plainly.

use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::exec::{Engine, Environment, Machine, Routine};
use crate::format::{BaseFormat, Storage, TexelFormat};
use crate::simd::{CpuLevel, Lanes, Vec4};
use crate::texture::reference::{any_parameters, noise, reference};
use crate::texture::{Parameters, Texture, Wrap};

/// Each lane of `inputs` has three coordinates, a depth and a level of detail.
fn sample(texture: &Arc<Texture>, engine: Engine, inputs: &[[f32; 16]; 5], is_explicit: bool) -> Vec<Vec4> {
    let b = &Builder::default();
    let detail = if is_explicit { Detail::Explicit(b.input(4)) } else { Detail::Implicit(Value::ZERO) };
    let lookup = Lookup::filtered(from_fn(|i| b.input(i)), Some(b.input(3)), detail);
    let color = look_up(b, &[texture.complete.map(|complete| complete.key)], 0, &lookup);
    let (routine, mut machine) =
        (Routine::for_engine(&b.take((5..).zip(color).collect()), engine), Machine::default());
    machine.reserve(9);
    (0..5).for_each(|port| machine.registers[port].fill(Lanes(inputs[port].map(f32::to_bits))));
    let images = &bind_images([(texture, 0.0)].into_iter());
    routine.dispatch(&mut machine, &Environment { images, ..Environment::EMPTY }, &mut [u16::MAX]);
    (0..16).map(|lane| from_fn(|i| machine.registers[5 + i][0].floats()[lane])).collect()
}

fn any_format() -> impl Strategy<Value = TexelFormat> {
    use {BaseFormat::*, Storage::*};
    let even = (
        prop::sample::select(vec![Alpha, Luminance, LuminanceAlpha, Intensity, Red, Rg, Rgb, Rgba]),
        prop::sample::select(vec![Unorm8, Srgb8, Snorm8, Unorm16, Snorm16, Half, Float]),
    );
    let others =
        vec![(Rgba, Rgb10A2), (Rgb, PackedFloat), (Rgb, SharedExponent), (Depth, Unorm24), (Depth, Float)];
    prop_oneof![3 => even, 1 => prop::sample::select(others)]
        .prop_map(|(base, storage)| TexelFormat { base, storage })
}

fn any_texture() -> impl Strategy<Value = Arc<Texture>> {
    let targets =
        prop::sample::select(&[Target::D1, Target::D2, Target::Rectangle, Target::D3, Target::Cube][..]);
    (targets, any_format(), [1..12usize, 1..12, 1..6], prop::bool::weighted(0.15), any_parameters()).prop_map(
        |(target, format, size, has_border, parameters)| {
            let mipmap = parameters.mipmap.filter(|_| target != Target::Rectangle);
            let repeats =
                |wrap| target == Target::Rectangle && matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat);
            let wrap = parameters.wrap.map(|wrap| if repeats(wrap) { Wrap::ClampToEdge } else { wrap });
            Arc::new(noise(target, format, size, has_border, Parameters { mipmap, wrap, ..parameters }))
        },
    )
}

/// Places that lie on no boundary between texels or levels, where either side would be right.
fn any_fraction(range: std::ops::Range<i32>) -> impl Strategy<Value = f32> {
    (97 * range.start..97 * range.end).prop_map(|step| (step as f32 + 0.37) / 97.0)
}

fn is_close(got: Vec4, expected: Vec4, tolerance: f32) -> bool {
    (0..4).all(|i| (got[i] - expected[i]).abs() <= tolerance)
}

proptest! {
    #![proptest_config(crate::seeded(1500))]

    #[test]
    fn a_lookup_is_what_the_specification_says(
        texture in any_texture(),
        mut inputs in prop::array::uniform5(prop::array::uniform16(any_fraction(-2..3))),
    ) {
        if texture.target == Target::Cube {
            // Nor on an edge of the cube.
            (0..3).for_each(|axis| inputs[axis].iter_mut().for_each(|place| *place += 0.0013 * axis as f32));
        }
        for engine in Engine::all_for(CpuLevel::detect()) {
            for (lane, got) in sample(&texture, engine, &inputs, true).into_iter().enumerate() {
                let [s, t, r, depth, lod] = inputs.map(|lanes| lanes[lane]);
                let expected = reference(&texture, [s, t, r], depth, lod);
                prop_assert!(is_close(got, expected, 1e-3), "{engine:?} at {:?}: {got:?}, not {expected:?}", [s, t, r, depth, lod]);
            }
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn any_coordinates_stay_in_the_image_and_give_the_same_on_every_engine(
        texture in any_texture(),
        inputs in prop::array::uniform5(prop::array::uniform16(prop_oneof![any::<u32>().prop_map(f32::from_bits), Just(f32::INFINITY), Just(f32::NAN), -1f32..2.0])),
        is_explicit in any::<bool>(),
    ) {
        // The interpreter panics at a read outside an image.
        let numbers = |engine| sample(&texture, engine, &inputs, is_explicit).as_flattened().iter().map(|it| (!it.is_nan()).then(|| it.to_bits())).collect::<Vec<_>>();
        for engine in Engine::all_for(CpuLevel::detect()).skip(1) {
            prop_assert_eq!(numbers(engine), numbers(Engine::Interpreter));
        }
    }

    #[test]
    fn rows_of_neighbours_give_the_same_on_every_engine(
        parameters in any_parameters(),
        start in [any_fraction(0..1), any_fraction(0..1)],
        step in -0.01f32..0.04,
    ) {
        let texture = Arc::new(noise(Target::D2, TexelFormat::RGBA8, [32, 32, 1], false, Parameters { mipmap: None, ..parameters }));
        let places = [crate::fragment::LANE_X, crate::fragment::LANE_Y];
        let inputs = from_fn(|axis| from_fn(|lane| start[axis % 2] + step * places[axis % 2][lane] as f32));
        for engine in Engine::all_for(CpuLevel::detect()).skip(1) {
            prop_assert_eq!(sample(&texture, engine, &inputs, false), sample(&texture, Engine::Interpreter, &inputs, false));
        }
    }

    #[test]
    fn a_quads_steps_choose_the_level(parameters in any_parameters(), start in [any_fraction(0..1), any_fraction(0..1)], lod in any_fraction(-1..4)) {
        let parameters = Parameters { minify: Filter::Linear, magnify: Filter::Linear, mipmap: Some(Filter::Linear), ..parameters };
        let texture = Arc::new(noise(Target::D2, TexelFormat::RGBA8, [16, 16, 1], false, parameters));
        let step = lod.exp2() / 16.0;
        let inputs = from_fn(|axis| from_fn(|lane| start[axis % 2] + step * (lane >> (axis % 2) & 1) as f32));
        for (lane, got) in sample(&texture, Engine::Interpreter, &inputs, false).into_iter().enumerate() {
            prop_assert!(is_close(got, reference(&texture, [inputs[0][lane], inputs[1][lane], 0.0], 0.0, lod), 0.01));
        }
    }
}
