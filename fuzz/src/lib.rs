//! What the shader targets share.

use std::sync::Arc;

use ferrogl::shader::{Executable, Lookup, Machine, Register, Stage, Textures};
use ferrogl::simd::{self, Lanes, Level};

struct FirstCoordinate;

impl Textures for FirstCoordinate {
    fn sample<S: Level>(&self, lookup: &Lookup, color: &mut [Register; 4]) {
        let source = lookup.coordinates[0];
        color.iter_mut().for_each(|channel| channel[..source.len()].copy_from_slice(source));
    }
}

/// Runs a stage in a machine whose registers all hold `stale`, and gives what each live lane wrote.
struct Run<'a> {
    stage: &'a Stage,
    stale: u32,
}

impl simd::Kernel for Run<'_> {
    type Output = Vec<u32>;

    #[inline(always)]
    fn run<S: Level>(self) -> Vec<u32> {
        let (executable, mut machine, mut live) = (&self.stage.executable, Machine::default(), [u16::MAX; 5]);
        machine.prepare(self.stage);
        machine.registers.as_flattened_mut().fill(Lanes([self.stale; 16]));
        for (seed, port) in executable.inputs.iter().enumerate() {
            for (index, vector) in machine.registers[usize::from(port.register)].iter_mut().enumerate() {
                *vector.floats_mut() =
                    std::array::from_fn(|lane| ((lane + seed) * (4 - index.min(4)) % 7) as f32 - 1.5);
            }
        }
        machine.run::<S>(self.stage, &mut live, &FirstCoordinate);
        let vectors = executable
            .outputs
            .iter()
            .flat_map(|port| machine.registers[usize::from(port.register)].iter().zip(live));
        vectors.flat_map(|(vector, live)| simd::lanes_in(live).map(|lane| vector.0[lane])).collect()
    }
}

/// Panics if the results depend on what an earlier run left in the registers.
pub fn execute(executable: &Arc<Executable>, uniforms: &[u32]) {
    let stage = Stage::new(executable, uniforms, &vec![[0.5, 2.0, -1.0, 1.0]; executable.state().len()]);
    let [first, second] = [0, 0x4321_8765].map(|stale| simd::dispatch(Run { stage: &stage, stale }));
    assert_eq!(first, second);
}
