//! OpenGL 3.3 and OpenGL ES 3.0 on the CPU. `docs/architecture.md` follows a triangle through these modules.
//!
//! The product is the C interface. The modules are public for the launcher, benchmarks and fuzzers only.

pub mod api;
pub mod clip;
pub mod context;
pub mod exec;
pub mod feature;
pub mod format;
pub mod fragment;
pub mod framebuffer;
pub mod geometry;
pub mod gl;
pub mod host;
pub mod ir;
pub mod list;
pub mod pass;
pub mod pixel;
pub mod pool;
pub mod raster;
pub mod render;
pub mod shader;
pub mod simd;
pub mod texture;
pub mod winsys;

/// A property test's configuration: the same `cases` in every run.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}
