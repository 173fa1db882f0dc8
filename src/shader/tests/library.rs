//! The accuracy of the built-in functions, when run over lanes and when folded.

use super::shade;
use crate::simd::Vec4;

fn check(formula: &str, low: f32, high: f32, tolerance: f64, exact: fn(f64) -> f64) {
    let inputs: Vec<Vec4> = (0..=500).map(|step| [low + (high - low) * step as f32 / 500.0; 4]).collect();
    let source = |x: &str| format!("void main() {{ float x = {x}; gl_FragColor = vec4({formula}); }}");
    let folded = inputs
        .iter()
        .step_by(100)
        .map(|input| (input, shade(&source(&format!("{:?}", input[0])), &[*input])[0]));
    for (input, color) in inputs.iter().zip(shade(&source("v.x"), &inputs)).chain(folded) {
        let (got, wanted) = (f64::from(color.unwrap()[0]), exact(input[0].into()));
        assert!(
            (got - wanted).abs() <= tolerance * wanted.abs().max(1.0),
            "{formula} at {}: {got}, not {wanted}",
            input[0]
        );
    }
}

#[test]
fn trigonometry_is_accurate() {
    check("sin(x)", -100.0, 100.0, 1e-6, f64::sin);
    check("cos(x)", -100.0, 100.0, 1e-6, f64::cos);
    check("tan(x)", -1.5, 1.5, 2e-6, f64::tan);
    check("asin(x)", -1.0, 1.0, 1e-6, f64::asin);
    check("acos(x)", -1.0, 1.0, 1e-6, f64::acos);
    check("atan(x)", -9.0, 9.0, 1e-6, f64::atan);
    check("atan(x, -2.0)", -9.0, 9.0, 1e-6, |x| x.atan2(-2.0));
}

#[test]
fn powers_are_accurate() {
    check("exp(x)", -9.0, 9.0, 2e-6, f64::exp);
    check("log(x)", 0.01, 99.0, 1e-6, f64::ln);
    check("pow(x, 2.5)", 0.0, 9.0, 2e-6, |x| x.powf(2.5));
    check("pow(x, 37.0)", 0.0, 1.5, 4e-6, |x| x.powi(37));
    check("inversesqrt(x)", 0.001, 1.0, 3e-7, |x| 1.0 / x.sqrt());
    check("normalize(vec3(x, 3.0, 4.0)).x", -9.0, 9.0, 3e-7, |x| x / (x * x + 25.0).sqrt());
}

#[test]
fn an_axis_normalizes_exactly() {
    let inputs: Vec<Vec4> = (-20..20).map(|exponent| [0.0, 2f32.powi(exponent), 0.0, 0.0]).collect();
    let colors = shade("void main() { gl_FragColor = vec4(normalize(v.xyz), inversesqrt(v.w)); }", &inputs);
    assert_eq!(colors, vec![Some([0.0, 1.0, 0.0, f32::INFINITY]); inputs.len()]);
}

#[test]
fn derivatives_are_differences_within_a_quad() {
    let quad = [[1.0; 4], [3.0; 4], [-4.0; 4], [-2.0; 4]];
    let colors =
        shade("void main() { gl_FragColor = vec4(dFdx(v.x), dFdy(v.x), fwidth(v.x), dFdx(2.0)); }", &quad);
    assert_eq!(colors, [Some([2.0, -5.0, 7.0, 0.0]); 4]);
}

#[test]
fn integers_have_their_own_overloads() {
    let source = "void main() { int i = int(v.x); gl_FragColor = vec4(abs(i) / 2, sign(i), max(i, 2), clamp(ivec2(i), -3, 4).y); }";
    assert_eq!(
        shade(source, &[[-5.0; 4], [7.0; 4]]),
        [Some([2.0, -1.0, 2.0, -3.0]), Some([3.0, 1.0, 7.0, 4.0])]
    );
}

#[test]
fn denormal_results_are_zero() {
    let source = "uniform float u = 1e-20; void main() { gl_FragColor = vec4(v.x * v.x, u * u, pow(v.y, 70.0), 0.0); }";
    assert_eq!(shade(source, &[[1e-20, 0.25, 0.0, 0.0]]), [Some([0.0; 4])]);
}
