//! The `FERROGL_*` variables, read once. The launcher makes its options and its help from the same table.

use std::io::Write;
use std::ops::RangeInclusive;

use once_cell::race::OnceBox;

pub struct Variable {
    pub name: &'static str,
    /// Completes "it accepts ...".
    pub accepts: &'static str,
    pub help: &'static str,
    store: fn(&mut Settings, &str) -> Option<()>,
}

/// What a variable that is either off or on accepts.
pub const SWITCH: &str = "0 or 1";

/// A row is the help, the field, the variable, what it accepts, and a parser that gives `None` for the rest.
macro_rules! settings {
    ($(#[doc = $help:literal] $field:ident: $type:ty = $name:literal, $accepts:expr, $parse:expr;)*) => {
        #[derive(Debug, Default)]
        pub struct Settings {
            $(#[doc = $help] pub $field: $type,)*
        }

        pub const VARIABLES: &[Variable] = &[$(Variable {
            name: $name,
            accepts: $accepts,
            help: $help.trim_ascii(),
            store: |settings, text| {
                let parse: fn(&str) -> Option<$type> = $parse;
                parse(text).map(|value| settings.$field = value)
            },
        },)*];
    };
}

settings! {
    /// The number of threads that draw. The default is one for each core.
    threads: Option<usize> = "FERROGL_THREADS", "a number from 1 up",
        |text| text.parse().ok().filter(|count| *count > 0).map(Some);
    /// The highest CPU level to use. The default is the best that the processor has.
    simd: Option<usize> = "FERROGL_SIMD", "portable, sse2, avx2, avx512 or neon",
        |text| choice(text, &["portable", "sse2", "avx2", "avx512", "neon"]).map(Some);
    /// With float, colours are computed in 32-bit floats everywhere, which is slower.
    float_pipeline: bool = "FERROGL_PRECISION", "fast or float",
        |text| choice(text, &["fast", "float"]).map(|index| index == 1);
    /// With 0, shaders are interpreted, which is slower and gives the same pictures.
    interprets: bool = "FERROGL_JIT", SWITCH, |text| switch(text).map(|on| !on);
    /// Name generated code for perf, in /tmp/perf-PID.map.
    perf_map: bool = "FERROGL_PERF_MAP", SWITCH, switch;
    /// The most bytes in the extension string, its final zero included. The oldest extensions are kept.
    extension_bytes: Option<usize> = "FERROGL_EXTENSION_BYTES", "a number from 1 up",
        |text| text.parse().ok().filter(|bytes| *bytes > 0).map(Some);
    /// The OpenGL version to report. One past 3.3 is only a claim, for programs that ask for more than they use.
    version: Option<[u8; 2]> = "FERROGL_GL_VERSION", "an OpenGL version from 1.0 to 4.6", |text| version(text).map(Some);
    /// Treat GL_CLAMP as GL_CLAMP_TO_EDGE, as the cards of old games did.
    clamp_to_edge: bool = "FERROGL_CLAMP_TO_EDGE", SWITCH, switch;
    /// Also accept the GLSL that only other vendors' drivers do, such as later versions' features in 1.10.
    lenient_glsl: bool = "FERROGL_LENIENT_GLSL", SWITCH, switch;
    /// Send frames through the X connection, and never through shared memory.
    no_shm: bool = "FERROGL_NO_SHM", SWITCH, switch;
    /// The most frames a second, for old games that run as fast as they draw.
    frame_rate: Option<u32> = "FERROGL_FRAME_RATE", "a number from 1 up",
        |text| text.parse().ok().filter(|rate| *rate > 0).map(Some);
    /// Print each GL error with its call and its reason.
    errors: bool = "FERROGL_ERRORS", SWITCH, switch;
    /// Say why a frame shows nothing, and warn of state that is probably a mistake.
    explain: bool = "FERROGL_EXPLAIN", SWITCH, switch;
    /// Print each frame's time, and its primitives and fragments by stage.
    statistics: bool = "FERROGL_STATISTICS", SWITCH, switch;
    /// Draw on one thread, and at exit print the serial share, the longest task and a projection for 16 cores.
    projection: bool = "FERROGL_PROJECTION", SWITCH, switch;
    /// Save these frames as PNG files. The first is number 1.
    saved_frames: Vec<RangeInclusive<u64>> = "FERROGL_SAVE_FRAMES", "all, or a list such as 1,5,10-20",
        |text| text.split(',').map(frames).collect();
    /// What to save of each frame. The default is color.
    saved_views: Vec<View> = "FERROGL_SAVE_VIEWS", "a list of color, depth, stencil and overdraw",
        |text| text.split(',').map(|name| choice(name, &View::NAMES).map(|index| View::ALL[index])).collect();
    /// How the paths of saved frames start. The default is frame, which gives frame-0001.png.
    save_prefix: Option<String> = "FERROGL_SAVE_PREFIX", "a path", |text| Some(Some(text.into()));
    /// End the program when this frame is done.
    exit_after: Option<u64> = "FERROGL_EXIT_AFTER", "a number from 1 up",
        |text| text.parse().ok().filter(|frame| *frame > 0).map(Some);
}

/// A picture that can be saved of a frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum View {
    Color,
    Depth,
    Stencil,
    Overdraw,
}

impl View {
    const ALL: [Self; 4] = [Self::Color, Self::Depth, Self::Stencil, Self::Overdraw];
    pub const NAMES: [&str; 4] = ["color", "depth", "stencil", "overdraw"];
}

fn frames(text: &str) -> Option<RangeInclusive<u64>> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let range = if text == "all" { 1..=u64::MAX } else { first.parse().ok()?..=last.parse().ok()? };
    (*range.start() > 0 && !range.is_empty()).then_some(range)
}

fn choice(text: &str, choices: &[&str]) -> Option<usize> {
    choices.iter().position(|choice| *choice == text)
}

fn switch(text: &str) -> Option<bool> {
    choice(text, &["0", "1"]).map(|index| index == 1)
}

/// Whether OpenGL ever had this version.
pub fn version_exists(version: [i32; 2]) -> bool {
    matches!(version, [1, 0..=5] | [2, 0..=1] | [3, 0..=3] | [4, 0..=6])
}

fn version(text: &str) -> Option<[u8; 2]> {
    match *text.as_bytes() {
        [major @ b'1'..=b'4', b'.', minor @ b'0'..=b'6'] => {
            Some([major - b'0', minor - b'0']).filter(|it| version_exists(it.map(i32::from)))
        }
        _ => None,
    }
}

impl Variable {
    /// The error is a line for the user.
    pub fn apply(&self, settings: &mut Settings, text: &str) -> Result<(), String> {
        (self.store)(settings, text)
            .ok_or_else(|| format!("{} accepts {}, not {text:?}", self.name, self.accepts))
    }
}

pub fn settings() -> &'static Settings {
    static SETTINGS: OnceBox<Settings> = OnceBox::new();
    SETTINGS.get_or_init(|| {
        let mut settings = Settings::default();
        for variable in VARIABLES {
            let Some(text) = std::env::var_os(variable.name).filter(|text| !text.is_empty()) else {
                continue;
            };
            if let Err(complaint) = variable.apply(&mut settings, &text.to_string_lossy()) {
                let _ = std::io::stderr().write_all(format!("ferrogl: {complaint}\n").as_bytes());
            }
        }
        settings.into()
    })
}
