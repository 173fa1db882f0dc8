//! Compiles, links and runs GLSL. A backquote begins another shader, and a `v` or a `g` after it a vertex or
//! a geometry shader.
#![no_main]

use ferrogl::shader::{StageKind, glsl};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let compile = |source: &[u8]| match source {
        [b'v', rest @ ..] => glsl::compile(StageKind::Vertex, rest, Default::default()).product,
        [b'g', rest @ ..] => glsl::compile(StageKind::Geometry, rest, Default::default()).product,
        _ => glsl::compile(StageKind::Fragment, source, Default::default()).product,
    };
    let shaders: Vec<_> = data.split(|&byte| byte == b'`').take(4).filter_map(compile).collect();
    if let Some(program) =
        glsl::link(&Vec::from_iter(&shaders), &Default::default(), Default::default()).product
    {
        for executable in StageKind::IN_ORDER.into_iter().filter_map(|kind| program.stage(kind)) {
            ferrogl_fuzz::execute(executable, &program.words);
        }
    }
});
