//! GLSL ES: its extensions, and the rules in which it differs from desktop GLSL.

use super::dialects::build;
use super::run;
use crate::shader::{StageKind, glsl, output};
use crate::simd::Vec4;

/// Links two shaders of one version, which get their `main` and their precision here.
fn link(version: &str, vertex: &str, fragment: &str, body: &str) -> Result<glsl::Program, String> {
    let sources = format!(
        "#version {version}\n{vertex}\nvoid main() {{ gl_Position = vec4(1); }}`
        #version {version}\n{fragment}\nvoid main() {{ precision highp float; {body} }}"
    );
    build(&sources, false)
}

/// The program of a GLSL ES 1.00 fragment shader that compiles with `extension`, and not without it.
fn with_extension(extension: &str, declarations: &str, body: &str) -> glsl::Program {
    assert!(link("100", "", declarations, body).is_err(), "{body}");
    let enabled = format!("#if {extension}\n#extension {extension} : require\n#endif\n{declarations}");
    link("100", "", &enabled, body).unwrap_or_else(|log| panic!("{log}{body}"))
}

fn color_of(program: &glsl::Program) -> Vec4 {
    run(program.stage(StageKind::Fragment).unwrap(), &program.words, &[[0.0; 4]])[0].unwrap()
}

fn output_slots(program: &glsl::Program) -> Vec<usize> {
    let outputs = &program.stage(StageKind::Fragment).unwrap().outputs;
    let mut slots: Vec<usize> = outputs.iter().map(|port| port.slot.into()).collect();
    slots.sort();
    slots.dedup();
    slots
}

#[test]
fn a_fragment_sets_its_depth_beside_its_color() {
    let program = with_extension("GL_EXT_frag_depth", "", "gl_FragDepthEXT = 0.5; gl_FragColor = vec4(1);");
    let slots = output_slots(&program);
    assert!(slots.contains(&output::DEPTH) && slots.contains(&output::COLOR));
}

#[test]
fn a_fragment_writes_to_any_draw_buffer_or_to_all() {
    let enable = "#extension GL_EXT_draw_buffers : require";
    let last = link("100", "", enable, "gl_FragData[gl_MaxDrawBuffers - 1] = vec4(1);").unwrap();
    assert_eq!(output_slots(&last), [output::COLOR + 7]);
    let all = link("100", "", enable, "gl_FragColor = vec4(1);").unwrap();
    assert!(all.stage(StageKind::Fragment).unwrap().broadcasts_color);
}

#[test]
fn extensions_add_their_lookups() {
    let lod = "GL_EXT_shader_texture_lod";
    for (extension, sampler, lookup) in [
        (lod, "sampler2D", "texture2DLodEXT(s, vec2(3), 1.0)"),
        (lod, "sampler2D", "texture2DProjLodEXT(s, vec3(6, 6, 2), 1.0)"),
        (lod, "sampler2D", "texture2DGradEXT(s, vec2(3), vec2(0), vec2(0))"),
        (lod, "sampler2D", "texture2DProjGradEXT(s, vec4(6, 6, 9, 2), vec2(0), vec2(0))"),
        (lod, "samplerCube", "textureCubeLodEXT(s, vec3(3), 1.0)"),
        (lod, "samplerCube", "textureCubeGradEXT(s, vec3(3), vec3(0), vec3(0))"),
        ("GL_OES_texture_3D", "sampler3D", "texture3D(s, vec3(3), 1.0)"),
        ("GL_OES_texture_3D", "sampler3D", "texture3DProj(s, vec4(6, 6, 6, 2))"),
        ("GL_EXT_shadow_samplers", "sampler2DShadow", "vec4(shadow2DEXT(s, vec3(3)), 3, 0, 1)"),
        ("GL_EXT_shadow_samplers", "sampler2DShadow", "vec4(shadow2DProjEXT(s, vec4(6, 6, 6, 2)), 3, 0, 1)"),
    ] {
        let program = with_extension(
            extension,
            &format!("uniform lowp {sampler} s;"),
            &format!("gl_FragColor = {lookup};"),
        );
        assert_eq!(color_of(&program), [3.0, 3.0, 0.0, 1.0], "{lookup}");
    }
}

#[test]
fn extensions_add_no_other_lookups() {
    let declarations = "#extension all : warn\nuniform lowp sampler3D v; uniform lowp sampler2DShadow s;";
    assert_eq!(link("100", "", declarations, "").err(), None);
    for lookup in
        ["texture3DLodEXT(v, vec3(0), 0.0)", "texture3DLod(v, vec3(0), 0.0)", "shadow2D(s, vec3(0))"]
    {
        let log = link("100", "", declarations, &format!("{lookup};")).err().unwrap_or_default();
        assert!(log.contains("no function"), "{lookup}: {log}");
    }
}

#[test]
fn a_backslash_continues_a_comment_from_version_300() {
    let body = |color: &str| format!("{color} = vec4(1); // note \\\n{color} = vec4(2);\n");
    assert_eq!(color_of(&link("100", "", "", &body("gl_FragColor")).unwrap()), [2.0; 4]);
    assert_eq!(color_of(&link("300 es", "", "out lowp vec4 color;", &body("color")).unwrap()), [1.0; 4]);
}

#[test]
fn what_is_valid_or_usual_compiles() {
    for (version, declarations, body) in [
        ("100", "", "float centroid = 1.0f;"),
        ("100", "int f(int x) { int x = 1; return x; } int f(int x);", ""),
        ("100", "int max(int a, int b) { return a; } int sin(bool a) { return 1; }", ""),
        ("100", "#define UNUSED(a) a ## b", ""),
        ("300 es", "#extension GL_OES_standard_derivatives : require", "float image1DShadow;"),
        ("300 es", "#define defined 0.5", "float half_way = defined;"),
        ("300 es", "uniform sampler2D s;", "texture2D(s, vec2(0));"),
    ] {
        assert_eq!(link(version, "", declarations, body).err(), None, "{declarations} {body}");
    }
}

#[test]
fn what_glsl_es_forbids_is_refused() {
    let long_name = format!("int {};", "a".repeat(1025));
    for (version, source, cause) in [
        ("100", "float flat;", "expected a name"),
        ("100", "float double;", "expected a name"),
        ("100", "float sampler3D;", "expected a name"),
        ("100", "float sin(float x) { return x; }", "replacing a built-in"),
        ("100", "struct S { float a[2]; }; S f();", "returning an array"),
        ("100", "void f() { for (int i = 0; i < 2; i++) { int i; } }", "already declared"),
        ("100", "int i;\n#extension all : disable", "after code"),
        ("300 es", "#define JOIN(a) a ## b\nint JOIN(a);", "##"),
        ("300 es", "void f(int x) { int x; }", "already declared"),
        ("300 es", "int[];", "without a size"),
        ("300 es", &long_name, "1024 characters"),
        ("300 es", "struct S { float a; }; out S s[2];", "nests"),
        ("300 es", "struct S { float a[2]; }; out S s;", "nests"),
        ("300 es", "uniform B { float a; } B;", "already declared"),
        (
            "300 es",
            "float f(lowp sampler2DArrayShadow s) { textureOffset(s, vec4(0), ivec2(0)); }",
            "no function",
        ),
    ] {
        let log = link(version, source, "", "").err().unwrap_or_default();
        assert!(log.contains(cause), "`{cause}` is not in the log `{log}` of {source}");
    }
}

#[test]
fn the_stages_agree_on_their_uniforms() {
    let log = |vertex, fragment| link("300 es", vertex, fragment, "").err().unwrap_or_default();
    let high = "struct S { highp float a; }; uniform S s;";
    assert_eq!(log(high, high), "");
    assert!(log(high, "struct S { lowp float a; }; uniform S s;").contains("two precisions"));
    let block = "uniform B { highp vec4 a; };";
    assert!(log(block, "layout(row_major) uniform B { highp vec4 a; };").contains("row_major"));
}
