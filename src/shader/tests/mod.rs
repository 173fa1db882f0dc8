//! Compiles and runs shaders with no context.

mod assembly;
mod control_flow;
mod dialects;
mod language;
mod library;
mod linking;
mod noise;

use std::sync::Arc;

use super::{BATCH, Executable, Lookup, Machine, Register, Stage, StageKind, Textures, glsl, varying};
use crate::simd::{self, LANES, Level, Vec4};

/// Gives the first two coordinates, the sampler's number, and 1.
struct Echo;

impl Textures for Echo {
    fn sample<S: Level>(&self, lookup: &Lookup, color: &mut [Register; 4]) {
        for (vector, (s, t)) in lookup.coordinates[0].iter().zip(lookup.coordinates[1]).enumerate() {
            (color[0][vector], color[1][vector]) = (*s, *t);
            color[2][vector].floats_mut().fill(lookup.sampler as f32);
            color[3][vector].floats_mut().fill(1.0);
        }
    }
}

struct Job<'a>(&'a Stage, &'a mut Machine, &'a mut [u16]);

impl simd::Kernel for Job<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        self.1.run::<S>(self.0, self.2, &Echo);
    }
}

/// Runs a fragment stage with each of `inputs` in all its input slots. `None` is a discarded fragment.
fn run(executable: &Arc<Executable>, uniforms: &[u32], inputs: &[Vec4]) -> Vec<Option<Vec4>> {
    let stage = Stage::new(executable, uniforms, &vec![[0.0; 4]; executable.state().len()]);
    let (mut machine, mut colors) = (Machine::default(), Vec::new());
    machine.prepare(&stage);
    for batch in inputs.chunks(BATCH * LANES) {
        // Skipped code leaves its registers as they were, which must never show.
        machine.registers.as_flattened_mut().iter_mut().for_each(|vector| vector.0.fill(0x4321_8765));
        let mut live: Vec<u16> =
            batch.chunks(LANES).map(|vector| u16::MAX >> (LANES - vector.len())).collect();
        for (lane, input) in batch.iter().enumerate() {
            for port in &executable.inputs {
                let vector = &mut machine.registers[usize::from(port.register)][lane / LANES];
                vector.floats_mut()[lane % LANES] = input[usize::from(port.component)];
            }
        }
        simd::dispatch(Job(&stage, &mut machine, &mut live));
        colors.extend((0..batch.len()).map(|lane| {
            let mut color = [0.0; 4];
            for port in &executable.outputs {
                let vector = &machine.registers[usize::from(port.register)][lane / LANES];
                color[usize::from(port.component)] = vector.floats()[lane % LANES];
            }
            (live[lane / LANES] >> (lane % LANES) & 1 == 1).then_some(color)
        }));
    }
    colors
}

/// The program of one fragment shader, or the log that refuses it.
fn build(source: impl AsRef<[u8]>) -> Result<glsl::Program, String> {
    let glsl::Outcome { product, log } = glsl::compile(StageKind::Fragment, source.as_ref());
    let glsl::Outcome { product, log } = glsl::link(&[&product.ok_or(log)?], &Default::default());
    product.ok_or(log)
}

/// Runs GLSL 1.20 whose input is `v`.
fn shade(source: &str, inputs: &[Vec4]) -> Vec<Option<Vec4>> {
    let program = build(format!("#version 120\n#define v gl_Color\n{source}"))
        .unwrap_or_else(|log| panic!("{log}{source}"));
    run(program.fragment.as_ref().unwrap(), &program.words, inputs)
}

#[test]
fn only_what_reaches_an_output_is_read() {
    let program =
        build("void main() { vec4 unused = gl_TexCoord[1] * gl_FragCoord; gl_FragColor = gl_Color.yyyy; }");
    let executable = program.unwrap().fragment.unwrap();
    let inputs: Vec<_> =
        executable.inputs.iter().map(|port| (usize::from(port.slot), port.component)).collect();
    assert_eq!(inputs, [(varying::COLOR, 1)]);
    assert!(executable.broadcasts_color && !executable.discards);
}

#[test]
fn lookups_under_a_branch_reach_the_lanes_that_take_it() {
    let source = "uniform sampler2D maps[2]; void main() {
        vec4 color = texture2D(maps[0], v.yy);
        for (float i = 0.0; i < v.x; i++) color += texture2D(maps[1], vec2(i, v.y));
        gl_FragColor = color; }";
    let inputs: Vec<Vec4> =
        (0..250).map(|lane| [(lane / 64 % 2 * (lane / 64 + 1)) as f32, lane as f32, 0.0, 0.0]).collect();
    for (&[n, y, ..], color) in inputs.iter().zip(shade(source, &inputs)) {
        assert_eq!(color, Some([y + n * (n - 1.0) / 2.0, y * (n + 1.0), n, n + 1.0]));
    }
}

#[test]
fn lanes_outlive_the_groups_that_discard_around_them() {
    let source = "uniform sampler2D map; void main() { if (v.x < 70.0 || v.x == 131.0) discard; gl_FragColor = texture2D(map, vec2(v.x, dFdx(v.x))); }";
    let inputs: Vec<Vec4> = (0..200).map(|lane| [lane as f32; 4]).collect();
    for (&[x, ..], color) in inputs.iter().zip(shade(source, &inputs)) {
        assert_eq!(color, (x >= 70.0 && x != 131.0).then_some([x, 1.0, 0.0, 1.0]));
    }
}
