//! What the GLSL front end accepts and refuses.

use proptest::prelude::*;

use super::{build, shade};
use crate::shader::{StageKind, glsl, limits};

fn value_of(declarations: &str, expression: &str) -> f32 {
    shade(&format!("{declarations}\nvoid main() {{ gl_FragColor = vec4({expression}); }}"), &[[2.0; 4]])[0]
        .unwrap()[0]
}

fn assert_refused(source: &str, cause: &str) {
    let log = build(source).err().unwrap_or_default();
    assert!(log.contains(cause), "`{cause}` is not in the log `{log:.200}` of {source:.200}");
}

#[test]
fn macros_follow_the_rules_of_c() {
    assert_eq!(value_of("#define TWICE(x) (2 * (x))", "TWICE(TWICE(\n3))"), 12.0);
    assert_eq!(value_of("float x = 4.0;\n#define x (x + 1.0)", "x"), 5.0);
    assert_eq!(value_of("#define JOIN(a, b) a ## b", "JOIN(1, 2) + JOIN(, 3)"), 15.0);
    assert_eq!(value_of("#define F(x) x + 1\n#define G F", "G(6)"), 7.0);
    assert_eq!(value_of("#if defined A || 1 || 1 / 0\n#define B 8\n#else\n#error\n#endif", "B"), 8.0);
    assert_eq!(value_of("#define SPAN(first) __LINE__ - first", "SPAN(__LINE__\n\n)"), 2.0);
    assert_eq!(value_of("#line 40 3", "__LINE__ + __FILE__ + __VERSION__"), 164.0);
}

#[test]
fn arguments_are_evaluated_once_and_in_order() {
    let declarations =
        "int i = 0; float a[3] = float[](1.0, 2.0, 3.0); float bump(inout float x) { return x += v.x; }";
    assert_eq!(
        value_of(declarations, "bump(a[i++]) + bump(a[i++]) * 10.0 + a[0] * 100.0 + float(i) * 1000.0"),
        2343.0
    );
    assert_eq!(value_of(declarations, "(v.x > 9.0 && bump(a[0]) > 0.0, a[0])"), 1.0);
}

#[test]
fn an_array_gets_its_size_from_a_later_declaration() {
    assert_eq!(
        value_of("float a[]; float f() { return a[1]; } float a[] = float[](v.x, 5.0);", "f() * a[0]"),
        10.0
    );
    assert_refused("float a[]; void f() { a[2] = 1.0; } float a[2];", "already been indexed with 2");
}

#[test]
fn the_structures_of_built_in_uniforms_have_names() {
    let declarations =
        "float f(gl_LightSourceParameters light) { light.position.x = 3.0; return light.position.x; }";
    assert_eq!(value_of(declarations, "f(gl_LightSource[1])"), 3.0);
}

#[test]
fn an_array_is_active_up_to_its_highest_index() {
    let source = "uniform vec4 a[9], b[9]; void main() { gl_FragColor = a[3] + b[int(a[0].x)] + gl_FrontLightProduct[0].ambient; }";
    let sizes: Vec<usize> =
        build(source).unwrap().uniforms.iter().map(|uniform| uniform.active_size).collect();
    assert_eq!(sizes, [4, 9, 1, 1, 1]);
}

#[test]
fn a_varying_that_is_read_must_be_written() {
    let log_with = |body: &str| {
        let compile = |stage, body| {
            glsl::compile(
                stage,
                format!("varying vec4 c; void main() {{ {body}; }}").as_bytes(),
                Default::default(),
            )
            .product
            .unwrap()
        };
        let shaders =
            [&compile(StageKind::Vertex, "gl_Position = gl_Vertex"), &compile(StageKind::Fragment, body)];
        glsl::link(&shaders, &Default::default(), Default::default()).log
    };
    assert!(log_with("gl_FragColor = c").contains("never writes"));
    assert_eq!(log_with("vec4 unused = c"), "");
}

#[test]
fn errors_name_their_line_and_cause() {
    assert_refused("void main() {\r\n/*\r\n*/ float x = y;\n}", "0:3: error: `y` is not declared");
    assert_refused(
        "void main() {\n\n\nfloat x = 1; }",
        "0:4: error: the initializer must be of type float, not int",
    );
    assert_refused("void f();\nvoid main() { f(); }", "0:1: error: function `f` is called but never defined");
    assert_refused("void main() {}\nvoid f() { f(); }", "0:2: error: function `f` is recursive");
}

#[test]
fn an_empty_shader_is_called_that() {
    for source in ["", " \r\n\0", "// nothing", "#version 330\n#if 0\nvoid main() {}\n#endif"] {
        assert_refused(source, "is empty");
    }
}

#[test]
fn nesting_is_limited() {
    let deep = |open: &str, middle: &str, close: &str| {
        format!("{}{middle}{}", open.repeat(50_000), close.repeat(50_000))
    };
    let in_main = |body: String| format!("void main() {{ float x = gl_Color.x; {body}; }}");
    for source in [
        in_main(deep("(", "x", ")")),
        in_main(deep("{", "", "}")),
        in_main(deep("- ", "x", "")),
        in_main(deep("x = ", "x", "")),
        in_main(deep("x + ", "x", "")),
        in_main(deep("if (true) ", "", "")),
        in_main(deep("float[", "1", "]")).replace("void", "#version 120\nvoid"),
        deep("struct { ", "float x;", "} y;"),
        deep("#if 1\n", "", "#endif\n"),
        format!("#if {}\n#endif", deep("(", "1", ")")),
        format!("#define F(x) x\n{}{}", "F(".repeat(300), ")".repeat(300)),
    ] {
        assert_refused(&source, "nested more than");
    }
}

#[test]
fn a_structure_that_nothing_uses_may_be_large() {
    let source = "struct Vertex { vec4 place; }; struct Lines { Vertex vertices[1048576]; };
        void main() { gl_FragColor = v; }";
    assert_eq!(shade(source, &[[0.5; 4]]), [Some([0.5; 4])]);
}

#[test]
fn growth_is_limited() {
    let doubling = |level: &dyn Fn(usize) -> String| (1..60).map(level).collect::<String>();
    assert_refused(&" ".repeat(limits::SOURCE_BYTES + 1), "longer than");
    assert_refused(&(doubling(&|n| format!("#define M{n} M{0} M{0}\n", n - 1)) + "M59"), "tokens");
    let calls = doubling(&|n| format!("void f{n}() {{ f{0}(); f{0}(); }}", n - 1));
    assert_refused(&format!("void f0() {{}} {calls} void main() {{ f59(); }}"), "too large");
    let structures: String = (1..31).map(|n| format!("struct S{n} {{ S{} a, b[9]; }};", n - 1)).collect();
    for user in ["S30 s;", "struct T { S30 s; } t;", "void f(S30 s) {}", "struct T { float x[S30(1).a]; };"] {
        assert_refused(&format!("struct S0 {{ float x; }}; {structures} {user}"), "components");
    }
    let named = format!("#define U {}\nstruct S {{ float x; }}; uniform S U[9999];", "u".repeat(99_999));
    assert_refused(&(named + "void main() { gl_FragDepth = U[9998].x; }"), "names");
    assert_refused("float a[]; void main() { a[2147483647] = 1.0; }", "components");
}

proptest! {
    #![proptest_config(crate::seeded(64))]

    #[test]
    fn comments_take_any_bytes(mut bytes in prop::collection::vec(any::<u8>(), 0..200)) {
        bytes.retain(|byte| !b"*\r\n".contains(byte));
        let source = [b"/*", &bytes[..], b"*/ void main() { //", &bytes, b"\n} //", &bytes].concat();
        prop_assert_eq!(build(source).err(), None);
    }
}
