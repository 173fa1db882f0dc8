//! What is accepted beyond the specification: always, or with leniency.

use super::run;
use crate::shader::{StageKind, glsl};

const HINT: &str = "FERROGL_LENIENT_GLSL";

/// Links shaders that backquotes separate. Those that name `gl_Position` or `gl_Vertex` are vertex shaders.
pub(super) fn build(sources: &str, lenient: bool) -> Result<glsl::Program, String> {
    let dialects = glsl::Dialects { lenient, ..Default::default() };
    let compile = |source: &str| {
        let is_vertex = source.contains("gl_Position") || source.contains("gl_Vertex");
        let stage = if is_vertex { StageKind::Vertex } else { StageKind::Fragment };
        let glsl::Outcome { product, log } = glsl::compile(stage, source.as_bytes(), dialects);
        product.ok_or(log)
    };
    let shaders = sources.split('`').map(compile).collect::<Result<Vec<_>, _>>()?;
    let glsl::Outcome { product, log } = glsl::link(&Vec::from_iter(&shaders), &Default::default(), dialects);
    product.ok_or(log)
}

/// A shader whose red is `expression`, in which `x` is an input of 2.
fn shader(declarations: &str, expression: &str) -> String {
    format!("{declarations}\nvoid main() {{ float x = gl_Color.r; gl_FragColor = vec4({expression}); }}")
}

fn red(source: &str, lenient: bool) -> f32 {
    let program = build(source, lenient).unwrap_or_else(|log| panic!("{log}{source}"));
    run(program.stage(StageKind::Fragment).unwrap(), &program.words, &[[2.0; 4]])[0].unwrap()[0]
}

fn assert_needs_leniency(source: &str) {
    let log = build(source, false).err().unwrap_or_default();
    assert!(log.contains("error") && log.contains(HINT), "the log is `{log}` for {source}");
    assert_eq!(build(source, true).err(), None, "{source}");
}

#[test]
fn what_mesa_accepts_needs_no_setting() {
    for (declarations, expression, wanted) in [
        ("#ifdef A || B\n#else if\n#define C 3\n#endif A\n#undef D;", "C", 3.0),
        ("#if 0x2U > 1u\n#define C 4\n#endif", "C", 4.0),
        ("#undef __VERSION__\n#define UNUSED ## x", "x", 2.0),
        ("#define N 5\n#define HALF(n) n.5", "N.0 + N. + HALF(1) + N.f", 16.5),
        ("#define DO(op) y op= 3.0\nfloat f(float y) { DO(+); DO(*); return y; }", "f(x)", 15.0),
        (
            "// #define OLD \\\n  gone\nfloat f(float y) { y +\\\n= 1.0; return y; }",
            "f(float(__LINE__))",
            6.0,
        ),
        ("uniform float u; const float c = true ? 7.0 : u;", "c", 7.0),
        ("float[2] a; float b[(1, 2)]; float double = 6.0;", "a[1] + b[1] + double", 6.0),
        ("struct S { float a[2]; }; S s, t;", "s == t", 1.0),
        ("varying vec4 gl_Color; uniform mat4 gl_ModelViewMatrix;", "x", 2.0),
        ("float f() { return 1.0; }\n#extension GL_ARB_shader_texture_lod : enable", "f()", 1.0),
        ("void f(inout float y) { y *= 4.0; }` void f(out float y);", "(f(x), x)", 8.0),
        ("const float k = 9.0;` float k;", "k", 9.0),
        ("uniform float k[];` float k[3];", "k[int(x)] + x", 2.0),
        ("uniform float k; float f() { return k; }` const float k = 3.0; float f();", "k + f()", 3.0),
        ("const float, a = 3.0, b = 4.0; struct S { float c; }, s;", "a * b + s.c", 12.0),
        ("#version 120\nfloat a[3u];", "determinant(mat2(x)) + float(a.length())", 7.0),
        ("#version 130\nstruct S { float a; }; struct S { float a; }; highp void f() {}", "S(x).a", 2.0),
        ("#version 130\nuniform sampler2D s;", "textureOffset(s, vec2(x), ivec2(20))", 2.0),
    ] {
        assert_eq!(red(&shader(declarations, expression), false), wanted, "{declarations}");
    }
    assert_eq!(red(&(shader("", "x") + "\0 the rest of a buffer"), false), 2.0);
}

#[test]
fn what_mesa_links_needs_no_setting() {
    let program = |vertex: &str, fragment: &str| {
        format!(
            "#version 330\n{vertex} void main() {{ gl_Position = vec4(1); }}`
            #version 330\nlayout(location = (0)) out vec4 color; {fragment}"
        )
    };
    for (vertex, fragment) in [
        ("", "in vec4 absent; void main() { color = absent; }"),
        ("struct S { vec4 a; }; out S s;", "struct T { vec4 a; }; in T s; void main() { color = s.a; }"),
        ("uniform A { vec4 a; } A; uniform B { vec4 B; };", "void main() {}"),
        ("", "layout(location = 0) out vec4 idle; void main() { color = vec4(1); }"),
    ] {
        assert_eq!(build(&program(vertex, fragment), false).err(), None, "{vertex} {fragment}");
    }
    for (vertex, fragment, cause) in [
        ("struct S { vec4 a; }; out S s;", "struct S { vec4 b; }; in S s; void main() {}", "declared as"),
        ("", "layout(location = 0) out vec4 rival; void main() { color = rival = vec4(1); }", "no room"),
    ] {
        assert!(build(&program(vertex, fragment), false).err().unwrap().contains(cause), "{fragment}");
    }
}

#[test]
fn the_directives_of_glsl_330_are_strict() {
    for directives in ["#if 1\n#else A\n#endif", "#ifdef A B\n#endif", "#undef A B", "#undef GL_core_profile"]
    {
        let source = |version| format!("#version {version}\n{directives}\nvoid main() {{}}");
        assert_eq!(build(&source(150), false).err(), None, "{directives}");
        assert_needs_leniency(&source(330));
    }
}

#[test]
fn leniency_adds_what_other_drivers_accept() {
    for (declarations, expression, wanted) in [
        ("", "x * 2 - 1 + pow(x, 3)", 11.0),
        ("float f(float y) { return 1; }", "f(4)", 1.0),
        (
            "precision mediump float; lowp float f(const in highp float y) { mediump float z = y; return z; }",
            "f(x)",
            2.0,
        ),
        ("#version 120\nstruct S { lowp float a; }; uniform highp float u = 3.0; S s;", "u + s.a", 3.0),
        ("uniform float u = 5.0; const float c = sqrt(4.0);", "u * c", 10.0),
        ("float a[] = float[](1.0, 7.0);", "a[1] * float(a.length())", 14.0),
        ("struct S { vec2 v; float a[2]; }; S s = {{1.0, 2.0}, {3.0, 4,}};", "s.v.y * s.a[1]", 8.0),
        ("", "transpose(mat2x3(mat4(x)))[1][1]", 2.0),
        ("uniform vec2 centroid; centroid varying float v; float input = 3.0;", "centroid.x + input", 3.0),
        ("#version 120\nvarying centroid float v; smooth in vec2 w;", "x", 2.0),
        ("int i(float y) { return int(y); }", "i(x + 5.0) % 4 + (i(x) << 4 | 1) + (~i(x) & 7 ^ 1)", 40.0),
        ("", "(int(-x) * 5 >> int(x)) * 10 + (int(-x) >> 31)", -31.0),
        ("", "round(x + 0.5) + roundEven(x + 1.5) * 10.0 + trunc(-x - 0.7) * 100.0", -158.0),
        ("", "isnan(sqrt(-x)) && isinf(x / 0.0) && !isnan(x / 0.0) && !any(isinf(vec2(x)))", 1.0),
        ("", "determinant(mat3(x)) + inverse(mat2(x, 1.0, 0.0, 4.0))[0][1]", 7.875),
        ("uniform sampler2D s;", "texture(s, vec2(x)).r + textureLod(s, vec2(x), 0.0).g", 4.0),
        ("uniform sampler2D s;", "texture2DLod(s, vec2(x), 0.0)", 2.0),
        ("float max(float a, float b, float c) { return max(a, max(b, c)); }", "max(1.0, x, 0.0)", 2.0),
        ("float f(float y) { const float c = y * y; return c; }", "f(x).xx.y + float(vec3(x).length())", 7.0),
        ("float f() { gl_Color.r *= 3f; }", "f() + gl_Color.r", 6.0),
        ("", "gl_TexCoord[int(x)].s", 2.0),
        ("#version 130\nout vec4 gl_FragColor;", "x", 2.0),
        ("int f(float a, float b) { return 1; } int f(float a, int b) { return 5; }", "f(1, 1)", 5.0),
        ("#define A 1\n#define A 2\n#define GL_MINE\n#version 120 compatibility", "A + __VERSION__", 122.0),
        ("#extension GL_ARB_draw_buffers : enable;\nvoid f() {\n#pragma optimize(off)\n}", "x", 2.0),
    ] {
        let source = shader(declarations, expression);
        assert_needs_leniency(&source);
        assert_eq!(red(&source, true), wanted, "{source}");
    }
    assert_eq!(red("out vec4 color; void main() { color = gl_Color * 3.0; }", true), 6.0);
}

#[test]
fn hyperbolic_functions_are_right() {
    let x = 2f32;
    for (formula, wanted) in [
        ("sinh(x)", x.sinh()),
        ("cosh(x)", x.cosh()),
        ("tanh(-x)", -x.tanh()),
        ("asinh(-x)", -x.asinh()),
        ("acosh(x)", x.acosh()),
        ("atanh(1.0 / x)", x.recip().atanh()),
    ] {
        assert!((red(&shader("", formula), true) - wanted).abs() < 1e-5, "{formula}");
    }
}

#[test]
fn leniency_relaxes_linking() {
    let reader = "varying vec4 v; void main() { gl_FragColor = v; }";
    for vertex in [
        "varying vec4 v; void main() { gl_Position = gl_Vertex; }",
        "varying vec4 v; void main() { v = gl_Vertex; }",
        "#version 120\ninvariant varying vec4 v; void main() { gl_Position = v = gl_Vertex; }",
        "in vec4 a; out vec4 v; void main() { gl_Position = gl_Vertex; v = a; }",
    ] {
        assert_needs_leniency(&format!("{vertex}`{reader}"));
    }
}

#[test]
fn leniency_is_not_suggested_for_a_real_mistake() {
    for source in [
        shader("", "x * 2 + missing"),
        shader("", "x % 2.0"),
        shader("const float c = 1.0; void f() { c = 2.0; }", "x"),
        shader("float a[2] = {1.0};", "x"),
        shader("const uniform float u;", "x"),
        shader("uniform vec3 gl_ModelViewMatrix;", "x"),
    ] {
        assert!(!build(&source, false).err().unwrap().contains(HINT), "{source}");
        assert!(build(&source, true).is_err(), "{source}");
    }
}

#[test]
fn leniency_leaves_valid_shaders_alone() {
    let source = shader("float smooth = 3.0; float texture(float y) { return y * smooth; }", "texture(x)");
    assert_eq!([red(&source, false), red(&source, true)], [6.0; 2]);
    assert_eq!(red(&shader("float f(float y) { // C:\\\n y = 5.0;\n return y; }", "f(x)"), true), 5.0);
}
