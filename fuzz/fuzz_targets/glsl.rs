//! Compiles, links and runs GLSL. A backquote begins another shader, and a `v` after it a vertex shader.
#![no_main]

use ferrogl::shader::{StageKind, glsl};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let compile = |source: &[u8]| match source {
        [b'v', rest @ ..] => glsl::compile(StageKind::Vertex, rest).product,
        _ => glsl::compile(StageKind::Fragment, source).product,
    };
    let shaders: Vec<_> = data.split(|&byte| byte == b'`').take(4).filter_map(compile).collect();
    if let Some(program) = glsl::link(&Vec::from_iter(&shaders), &Default::default()).product {
        for executable in program.vertex.iter().chain(&program.fragment) {
            ferrogl_fuzz::execute(executable, &program.words);
        }
    }
});
