//! Assembles and runs ARB programs.
#![no_main]

use ferrogl::shader::{StageKind, arb};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    for stage in [StageKind::Vertex, StageKind::Fragment] {
        match arb::assemble(stage, data) {
            Ok(program) => ferrogl_fuzz::execute(&program.executable, &[]),
            Err(error) => assert!(error.position <= data.len()),
        }
    }
});
