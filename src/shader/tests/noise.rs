//! The properties that GLSL 1.20 §8.9 asks of noise.

use super::shade;
use crate::simd::Vec4;

const ARGUMENTS: [&str; 4] = ["v.x", "v.xy", "v.xyz", "v"];
const SAMPLES: usize = 20_000;

/// Points on a line through the origin that follows no axis or diagonal, `step` apart in x.
fn line(step: f32) -> Vec<Vec4> {
    (0..SAMPLES)
        .map(|i| [1.0, -0.618, 0.271, 0.437].map(|slope| slope * step * (i as f32 - 9000.0)))
        .collect()
}

fn channels(expression: &str, points: &[Vec4]) -> [Vec<f32>; 4] {
    let colors = shade(&format!("void main() {{ gl_FragColor = vec4({expression}); }}"), points);
    [0, 1, 2, 3].map(|channel| colors.iter().map(|color| color.unwrap()[channel]).collect())
}

fn correlation(a: &[f32], b: &[f32]) -> f32 {
    let dot = |a: &[f32], b: &[f32]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f32>();
    dot(a, b) / (dot(a, a) * dot(b, b)).sqrt()
}

#[test]
fn noise_fills_its_range_around_zero_in_unrelated_channels() {
    for argument in ARGUMENTS {
        let all = channels(&format!("noise4({argument})"), &line(0.37));
        for (index, values) in all.iter().enumerate() {
            let (least, most) =
                values.iter().fold((0f32, 0f32), |(least, most), &x| (least.min(x), most.max(x)));
            assert!(
                -1.0 < least && least < -0.6 && 0.6 < most && most < 1.0,
                "{argument}: {least} to {most}"
            );
            assert!((values.iter().sum::<f32>() / SAMPLES as f32).abs() < 0.02, "{argument}");
            assert!(all[..index].iter().all(|other| correlation(values, other).abs() < 0.06), "{argument}");
        }
    }
}

#[test]
fn noise_is_smooth() {
    for argument in ARGUMENTS {
        let [values, ..] = channels(&format!("noise1({argument})"), &line(0.002));
        let bend =
            values.windows(3).map(|three| (three[0] - 2.0 * three[1] + three[2]).abs()).fold(0.0, f32::max);
        assert!(bend < 4e-4, "{argument}: {bend}");
    }
}

#[test]
fn noise_has_features_about_a_unit_wide() {
    for (argument, dimensions) in ARGUMENTS.into_iter().zip([1f32, 2.0, 3.0, 4.0]) {
        let points: Vec<Vec4> = (0..SAMPLES).map(|i| [i as f32 * 0.05, 0.0, 0.0, 0.0]).collect();
        let [values, ..] = channels(&format!("noise1({argument})"), &points);
        let crossings = values.windows(2).filter(|pair| (pair[0] < 0.0) != (pair[1] < 0.0)).count();
        // Waves that run in all directions cross one axis less often.
        let cycles_a_unit = crossings as f32 / 2.0 / (SAMPLES as f32 * 0.05) * dimensions.sqrt();
        assert!((0.5..1.0).contains(&cycles_a_unit), "{argument}: {cycles_a_unit}");
    }
}

#[test]
fn noise_is_the_same_for_constants_and_for_every_width() {
    let expression = "noise1(v.xyz), noise1(vec3(1.5, -2.0, 40.0)), noise2(v.xyz).x, noise3(v.xyz).x";
    let [varying, others @ ..] = channels(expression, &[[1.5, -2.0, 40.0, 0.0]]).map(|values| values[0]);
    assert!(
        varying != 0.0 && others.iter().all(|other| (other - varying).abs() < 1e-5),
        "{varying} {others:?}"
    );
}
