//! Dead code does not count at link time.

use super::dialects::build;
use super::run;
use crate::shader::StageKind;

const VERTEX: &str = "void main() { gl_Position = gl_Vertex; }";

#[test]
fn a_varying_that_only_dead_code_reads_need_not_exist() {
    let with =
        |body: &str| build(&format!("{VERTEX}` varying float v; void main() {{ {body} }}"), false).err();
    assert_eq!(with("if (false) gl_FragColor = vec4(v);"), None);
    assert_eq!(with("for (int i = 0; i < 0; i++) gl_FragColor = vec4(v);"), None);
    assert_eq!(with("gl_FragColor = vec4(v); gl_FragColor = vec4(1.0);"), None);
    assert!(with("if (v > 0.0) discard;").unwrap().contains("`v` is read, but the vertex shader does not"));
}

#[test]
fn what_only_dead_code_reads_takes_no_room() {
    let source = "#version 120
        uniform sampler2D maps[40], spare[40]; uniform vec4 bones[9000]; uniform float gain[3] = float[](2, 3, 4);
        void main() {
            vec4 sum = bones[1];
            for (int i = 0; i < 2; i++) sum += texture2D(maps[i], gl_Color.xy) * gain[i];
            gl_FragColor = false ? bones[8999] + texture2D(spare[39], sum.xy) : sum;
        }";
    let program = build(source, false).unwrap();
    let sizes: Vec<_> =
        program.uniforms.iter().map(|uniform| (&*uniform.name, uniform.active_size)).collect();
    assert_eq!(sizes, [("maps", 2), ("bones", 2), ("gain", 2)]);
    assert_eq!(
        run(program.stage(StageKind::Fragment).unwrap(), &program.words, &[[2.0; 4]])[0].unwrap()[0],
        10.0
    );
}

#[test]
fn dead_attributes_and_varyings_take_no_room() {
    let program = |live: bool| {
        let vertex = format!(
            "attribute mat4 a, b, c, d; varying vec4 v[30];
            void main() {{ gl_Position = gl_Vertex; v[0] = d[0]; if ({live}) v[0] += a[0] + b[0] + c[0]; }}"
        );
        build(&(vertex + "` varying vec4 v[30]; void main() { gl_FragColor = v[0]; }"), false)
    };
    let names: Vec<_> =
        program(false).unwrap().attributes.into_iter().map(|attribute| attribute.name).collect();
    assert_eq!(names, ["d", "gl_Vertex"]);
    assert!(program(true).err().unwrap().contains("no room for `"));
}

#[test]
fn a_live_index_keeps_the_whole_array() {
    let source = "uniform vec4 a[9000]; void main() { gl_FragColor = a[int(gl_Color.r)]; }";
    assert!(build(source, false).err().unwrap().contains("uniform components"));
}

#[test]
fn centroid_may_differ_between_stages_but_not_within_one() {
    let vertex = "#version 120\ncentroid varying vec4 v; void main() { gl_Position = v = gl_Vertex; }";
    let fragment = "#version 120\nvarying vec4 v; void main() { gl_FragColor = v; }";
    assert_eq!(
        build(&format!("{vertex}`{fragment}"), false)
            .unwrap()
            .stage(StageKind::Fragment)
            .unwrap()
            .interpolations
            .centroid,
        0
    );
    let log = build(&format!("{fragment}`#version 120\ncentroid varying vec4 v;"), false).err().unwrap();
    assert!(log.contains("different qualifiers"));
}
