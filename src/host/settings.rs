//! The `FERROGL_*` variables, read once.

use std::sync::OnceLock;

#[derive(Debug, Default)]
pub struct Settings {
    /// An index into `CpuLevel::ALL`.
    pub simd: Option<usize>,
    pub threads: Option<usize>,
    /// Treat `GL_CLAMP` as `GL_CLAMP_TO_EDGE`.
    pub clamp_to_edge: bool,
}

pub fn settings() -> &'static Settings {
    static SETTINGS: OnceLock<Settings> = OnceLock::new();
    SETTINGS.get_or_init(|| {
        let read = |name| std::env::var(name).ok();
        let levels = ["portable", "sse2", "avx2", "avx512"];
        Settings {
            simd: read("FERROGL_SIMD").and_then(|value| levels.iter().position(|name| *name == value)),
            threads: read("FERROGL_THREADS").and_then(|value| value.parse().ok()).filter(|count| *count > 0),
            clamp_to_edge: false,
        }
    })
}
