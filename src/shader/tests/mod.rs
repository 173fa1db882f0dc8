//! Compiles and runs shaders with no context.

mod assembly;
mod control_flow;
mod dialects;
mod embedded;
mod language;
mod library;
mod linking;
mod noise;

use std::sync::Arc;

use super::{Decisions, Executable, Stage, StageKind, glsl, varying};
use crate::exec::{Engine, Environment, Machine, Routine};
use crate::ir::{Builder, Graph, Op, Value};
use crate::simd::{BATCH, CpuLevel, LANES, Vec4};

/// A lookup gives its first two coordinates, its sampler's number, and 1.
fn graph_of(executable: &Executable, decisions: Decisions) -> Graph {
    let b = &Builder::default();
    let values = executable.inline(
        b,
        decisions,
        |port| b.input(port.register.into()),
        |sampler, lookup| [lookup.coordinates[0], lookup.coordinates[1], b.float(sampler as f32), Value::ONE],
    );
    b.take(executable.outputs.iter().map(|port| port.register.into()).zip(values).collect())
}

/// Runs a fragment stage with each of `inputs` in all its input slots. `None` is a discarded fragment.
/// All engines must agree, with the uniforms' decisions and without.
fn run(executable: &Arc<Executable>, uniforms: &[u32], inputs: &[Vec4]) -> Vec<Option<Vec4>> {
    let stage = Stage::new(executable, uniforms, &vec![[0.0; 4]; executable.state().len()], &[]);
    let graphs = [Decisions::NONE, stage.decisions].map(|decisions| graph_of(executable, decisions));
    let engines = graphs
        .iter()
        .flat_map(|graph| Engine::all_for(CpuLevel::detect()).map(move |engine| (graph, engine)));
    let mut results =
        engines.map(|(graph, engine)| run_on(&Routine::for_engine(graph, engine), &stage, inputs));
    let interpreted = results.next().unwrap();
    results.for_each(|native| assert_eq!(format!("{native:?}"), format!("{interpreted:?}")));
    interpreted
}

fn run_on(routine: &Routine, Stage { executable, words, .. }: &Stage, inputs: &[Vec4]) -> Vec<Option<Vec4>> {
    let (mut machine, mut colors) = (Machine::default(), Vec::new());
    machine.reserve(executable.port_count() + 64);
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
        routine.dispatch(&mut machine, &Environment { shader_words: words, ..Environment::EMPTY }, &mut live);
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
    let glsl::Outcome { product, log } =
        glsl::compile(StageKind::Fragment, source.as_ref(), Default::default());
    let glsl::Outcome { product, log } =
        glsl::link(&[&product.ok_or(log)?], &Default::default(), Default::default());
    product.ok_or(log)
}

/// Runs GLSL 1.20 whose input is `v`.
fn shade(source: &str, inputs: &[Vec4]) -> Vec<Option<Vec4>> {
    let program = build(format!("#version 120\n#define v gl_Color\n{source}"))
        .unwrap_or_else(|log| panic!("{log}{source}"));
    run(program.stage(StageKind::Fragment).unwrap(), &program.words, inputs)
}

#[test]
fn only_what_reaches_an_output_is_read() {
    let program =
        build("void main() { vec4 unused = gl_TexCoord[1] * gl_FragCoord; gl_FragColor = gl_Color.yyyy; }");
    let executable = program.unwrap().stage(StageKind::Fragment).unwrap().clone();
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

#[test]
fn uniform_counts_and_conditions_leave_straight_code() {
    for count in -1..20 {
        let source = format!(
            "#version 120
            uniform int count = {count}; uniform bool doubles = {}; uniform float steps[2] = float[](1, 2);
            void main() {{
                float sum = 0.0;
                for (int i = 0; i < count; i++) {{ if (float(i) > gl_Color.x) break; sum += steps[i / 10]; }}
                if (doubles) sum *= exp2(gl_Color.y);
                gl_FragColor = vec4(sum); }}",
            count % 2 == 0
        );
        let program = build(source).unwrap();
        let executable = program.stage(StageKind::Fragment).unwrap();
        let inputs: Vec<Vec4> = (0..100).map(|lane| [(lane / 4) as f32, 1.0, 0.0, 0.0]).collect();
        for (&[x, ..], color) in inputs.iter().zip(run(executable, &program.words, &inputs)) {
            let sum: i32 = (0..count.min(x as i32 + 1)).map(|i| 1 + i / 10).sum();
            assert_eq!(color, Some([(sum * (2 - count.abs() % 2)) as f32; 4]));
        }
        let graph = graph_of(executable, Stage::new(executable, &program.words, &[], &[]).decisions);
        assert_eq!(graph.nodes.iter().any(|node| node.op == Op::Loop), count > 13);
    }
}
