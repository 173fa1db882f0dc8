//! ARB programs.

use super::run;
use crate::shader::StageKind;
use crate::shader::arb::{Usage, assemble};
use crate::simd::Vec4;

fn color_of(instructions: &str, input: Vec4) -> Option<Vec4> {
    let source = format!(
        "!!ARBfp1.0 ATTRIB v = fragment.color; OUTPUT out = result.color; TEMP t; {instructions} END"
    );
    run(&assemble(StageKind::Fragment, source.as_bytes()).unwrap().executable, &[], &[input])[0]
}

#[test]
fn instructions_compute_what_is_specified() {
    let v = [1.0, 2.0, -3.0, 4.0];
    assert_eq!(color_of("MOV t, v; XPD t.xyz, t, t.yzxw; MOV out, t;", v), Some([-7.0, -7.0, -7.0, 4.0]));
    assert_eq!(color_of("SWZ out, v, -a, 0, 1, +g;", v), Some([-4.0, 0.0, 1.0, 2.0]));
    assert_eq!(color_of("LIT out, v;", v), Some([1.0, 1.0, 16.0, 1.0]));
    assert_eq!(color_of("MAD_SAT out, v, 0.25, {0.25, 0};", v), Some([0.5, 0.5, 0.0, 1.0]));
    assert_eq!(color_of("TXP out, v, texture[3], 2D;", v), Some([0.25, 0.5, 0.0, 1.0]));
    assert_eq!(color_of("KIL v; MOV out, v;", v), None);
}

#[test]
fn an_error_has_a_position_and_a_line() {
    let error = assemble(StageKind::Vertex, b"!!ARBvp1.0\r\n# \xff\r\nMOV result.color, missing;\r\nEND")
        .err()
        .unwrap();
    assert_eq!((error.position, &*error.message), (35, "line 3: expected a declared name, found `missing`"));
}

#[test]
fn resources_are_counted() {
    let source =
        b"!!ARBfp1.0 TEMP a, b; MUL a, fragment.texcoord, program.env[2]; TEX b, a, texture, 2D; END";
    let wanted = Usage {
        instructions: 2,
        alu_instructions: 1,
        texture_instructions: 1,
        texture_indirections: 2,
        temporaries: 2,
        parameters: 1,
        attributes: 1,
        address_registers: 0,
    };
    assert_eq!(assemble(StageKind::Fragment, source).unwrap().usage, wanted);
}

#[test]
fn what_mesa_accepts_is_accepted() {
    for (stage, source) in [
        (StageKind::Fragment, "\u{feff}\r\n\t# A note.\r\n !!ARBfp1.0 MOV result.color, 1; END"),
        (StageKind::Fragment, "!!ARBfp1.0 OPTION ATI_draw_buffers; MOV result.color[1], 1; END"),
        (StageKind::Vertex, "!!ARBvp1.0 OPTION ARB_position_invariant; OUTPUT unused = result.position; END"),
        (StageKind::Vertex, "!!ARBvp1.0 ADDRESS a; PARAM p[] = {1}; MOV result.color, p[a.x - 4000]; END"),
    ] {
        assert_eq!(assemble(stage, source.as_bytes()).err().map(|error| error.message), None, "{source}");
    }
}

#[test]
fn utf_16_is_refused_by_name() {
    for mark in ["", "\u{feff}"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let source: Vec<u8> = format!("{mark}!!ARBvp1.0 END").encode_utf16().flat_map(order).collect();
            assert!(assemble(StageKind::Vertex, &source).err().unwrap().message.contains("UTF-16"));
        }
    }
}

#[test]
fn every_kind_of_line_end_counts_once() {
    let error = assemble(StageKind::Vertex, b"\n!!ARBvp1.0\r\r\nwrong").err().unwrap();
    assert!(error.message.starts_with("line 4:"), "{}", error.message);
}
