//! What the shader targets share.

use std::sync::Arc;

use ferrogl::exec::{Engine, Environment, Machine, Routine};
use ferrogl::ir::{Builder, Value};
use ferrogl::pass::{ByteAllocation, ByteRange};
use ferrogl::shader::{Executable, Stage, limits};
use ferrogl::simd::{self, CpuLevel, Lanes};

/// Runs a routine in a machine whose registers all hold `stale`, and gives what each live lane wrote.
fn run(routine: &Routine, Stage { executable, words, .. }: &Stage, stale: u32) -> Vec<u32> {
    let (mut machine, mut live) = (Machine::default(), [u16::MAX; 5]);
    machine.reserve(executable.port_count());
    machine.registers.as_flattened_mut().fill(Lanes([stale; 16]));
    for (seed, port) in executable.inputs.iter().enumerate() {
        for (index, vector) in machine.registers[usize::from(port.register)].iter_mut().enumerate() {
            *vector.floats_mut() =
                std::array::from_fn(|lane| ((lane + seed) * (4 - index.min(4)) % 7) as f32 - 1.5);
        }
    }
    routine.dispatch(&mut machine, &Environment { shader_words: words, ..Environment::EMPTY }, &mut live);
    let vectors = executable
        .outputs
        .iter()
        .flat_map(|port| machine.registers[usize::from(port.register)].iter().zip(live));
    let values = vectors.flat_map(|(vector, live)| simd::lanes_in(live).map(|lane| vector.0[lane]));
    // Which NaN an operation gives is the processor's choice.
    values.map(|bits| if f32::from_bits(bits).is_nan() { u32::MAX } else { bits }).collect()
}

/// Panics if machine code and the interpreter disagree, or depend on what an earlier run left behind.
pub fn execute(executable: &Arc<Executable>, uniforms: &[u32]) {
    let block: Vec<u8> = (0..256).flat_map(|word| (word as f32 / 16.0).to_ne_bytes()).collect();
    let state = vec![[0.5, 2.0, -1.0, 1.0]; executable.state().len()];
    let (stage, b) = (
        Stage::new(
            executable,
            uniforms,
            &state,
            &vec![ByteRange::whole(ByteAllocation::constant(block)); limits::UNIFORM_BUFFERS],
        ),
        &Builder::default(),
    );
    let values = executable.inline(
        b,
        stage.decisions,
        |port| b.input(port.register.into()),
        |_, lookup| [lookup.coordinates[0], lookup.coordinates[1], Value::ZERO, Value::ONE],
    );
    let graph = b.take(executable.outputs.iter().map(|port| port.register.into()).zip(values).collect());
    let engines = Engine::all_for(CpuLevel::detect()).zip([0, 0x4321_8765, 0x7fc0_0001]);
    let results: Vec<_> =
        engines.map(|(engine, stale)| run(&Routine::for_engine(&graph, engine), &stage, stale)).collect();
    assert!(results.iter().all(|result| *result == results[0]), "{results:x?}");
}
