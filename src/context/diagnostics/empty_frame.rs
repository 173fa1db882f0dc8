//! Works out why a frame shows nothing, by finding the last stage that anything reached.

use std::fmt;

use crate::clip::Outcode;
use crate::geometry::state::MAX_CLIP_PLANES;
use crate::render::Statistics;

/// The eye cannot tell colours this close. The default material under no light is 10 from black.
const INVISIBLE_DIFFERENCE: u8 = 12;

pub fn shows_nothing(colors: &[u32], background: u32) -> bool {
    let [_, background @ ..] = background.to_be_bytes();
    colors.iter().all(|color| {
        color.to_be_bytes()[1..]
            .iter()
            .zip(background)
            .all(|(own, other)| own.abs_diff(other) <= INVISIBLE_DIFFERENCE)
    })
}

/// The state of a draw. Or, merged, what is true of any of a frame's draws.
#[derive(Clone, Copy, Default)]
pub struct Draw {
    pub to_window: bool,
    pub has_color_buffer: bool,
    pub writes_color: bool,
    pub has_no_light: bool,
    pub misses_viewport: bool,
    pub scissored: bool,
    pub culls: bool,
    pub clip_enabled: [bool; MAX_CLIP_PLANES],
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum DepthClear {
    #[default]
    Never,
    Masked,
    EarlierFrame,
    ThisFrame,
}

#[derive(Default)]
pub struct Evidence {
    draws: Option<Draw>,
    /// The colour buffer was cleared after the last draw.
    erased: bool,
    depth_clear: DepthClear,
    pub invalid_raster_position: bool,
    /// What kept a draw from its purpose before any stage could.
    pub hindrance: Option<Cause>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    NoDrawing,
    NoVertexArray,
    NoUniformBuffer,
    RasterizerDiscard,
    Condition,
    InvalidRasterPosition,
    /// The plane that took the most, numbered as in an outcode but with GL's own numbers for user planes.
    Clipped(usize),
    Viewport,
    Culled,
    Scissored,
    TooSmall,
    Discarded,
    FailedStencil,
    FailedDepth(DepthClear),
    Masked,
    NoDrawBuffer,
    Offscreen,
    Erased,
    NoLight,
    ClearColor,
}

impl Evidence {
    pub fn start_frame(&mut self) {
        let depth_clear = if self.depth_clear == DepthClear::ThisFrame {
            DepthClear::EarlierFrame
        } else {
            self.depth_clear
        };
        *self = Self { depth_clear, ..Self::default() };
    }

    pub fn has_draws(&self) -> bool {
        self.draws.is_some()
    }

    pub fn note_clear(&mut self, erases_color: bool, names_depth: bool, writes_depth: bool) {
        self.erased |= erases_color;
        if names_depth && self.depth_clear != DepthClear::ThisFrame {
            self.depth_clear = if writes_depth { DepthClear::ThisFrame } else { DepthClear::Masked };
        }
    }

    pub fn note_draw(&mut self, draw: Draw) {
        self.erased &= !draw.to_window;
        let all = self.draws.get_or_insert_default();
        all.to_window |= draw.to_window;
        all.has_color_buffer |= draw.has_color_buffer;
        all.writes_color |= draw.writes_color;
        all.has_no_light |= draw.has_no_light && draw.writes_color;
        all.misses_viewport |= draw.misses_viewport;
        all.scissored |= draw.scissored;
        all.culls |= draw.culls;
        all.clip_enabled = std::array::from_fn(|plane| all.clip_enabled[plane] | draw.clip_enabled[plane]);
    }

    pub fn cause(&self, statistics: &Statistics) -> Cause {
        let (fragments, draws) = (&statistics.fragments, self.draws.unwrap_or_default());
        if let Some(cause) =
            self.hindrance.filter(|cause| fragments.covered == 0 || *cause == Cause::NoUniformBuffer)
        {
            return cause;
        }
        if fragments.passed > 0 && !draws.to_window {
            return Cause::Offscreen;
        }
        if fragments.passed > 0 && !draws.writes_color {
            return if draws.has_color_buffer { Cause::Masked } else { Cause::NoDrawBuffer };
        }
        if fragments.colored > 0 {
            return match draws.has_no_light {
                _ if self.erased => Cause::Erased,
                true => Cause::NoLight,
                false => Cause::ClearColor,
            };
        }
        let tests = [
            (fragments.discarded, Cause::Discarded),
            (fragments.failed_stencil, Cause::FailedStencil),
            (fragments.failed_depth, Cause::FailedDepth(self.depth_clear)),
        ];
        match tests.into_iter().max_by_key(|(failures, _)| *failures) {
            Some((1.., cause)) => cause,
            _ if statistics.primitives.assembled > 0 => lost_primitives(statistics, draws),
            _ if self.invalid_raster_position => Cause::InvalidRasterPosition,
            _ => Cause::NoDrawing,
        }
    }
}

fn lost_primitives(Statistics { primitives, .. }: &Statistics, draws: Draw) -> Cause {
    let outside: u64 = primitives.outside.iter().sum();
    let plane = (0..Outcode::PLANES).max_by_key(|plane| primitives.outside[*plane]).unwrap_or(0);
    // The pipeline numbers only the enabled user planes.
    let mut enabled = (0..MAX_CLIP_PLANES).filter(|plane| draws.clip_enabled[*plane]);
    let user_plane = plane.checked_sub(Outcode::USER).and_then(|index| enabled.nth(index));
    let clipped = Cause::Clipped(user_plane.map_or(plane, |number| Outcode::USER + number));
    let likeliest_first = [
        (outside == primitives.assembled, clipped),
        (draws.misses_viewport, Cause::Viewport),
        (outside + primitives.culled >= primitives.assembled, Cause::Culled),
        (draws.scissored, Cause::Scissored),
        (2 * outside > primitives.assembled, clipped),
        // Triangles that are culled after clipping are in no count.
        (draws.culls && 2 * primitives.culled != primitives.assembled, Cause::Culled),
    ];
    likeliest_first.into_iter().find(|(applies, _)| *applies).map_or(Cause::TooSmall, |(_, cause)| cause)
}

impl fmt::Display for Cause {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        const SIDES: [&str; Outcode::EYE] = ["left", "right", "bottom", "top", "near", "far"];
        out.write_str(match *self {
            Self::NoDrawing => "nothing was drawn",
            Self::NoVertexArray => {
                "no vertex array object is bound, and the core profile draws nothing without one"
            }
            Self::NoUniformBuffer => {
                "a uniform block has no buffer, or too small a one, so it reads zeros; see glBindBufferBase"
            }
            Self::RasterizerDiscard => "GL_RASTERIZER_DISCARD is enabled",
            Self::Condition => "rendering was conditional on a query that saw no sample",
            Self::InvalidRasterPosition => {
                "the raster position is invalid, so bitmaps and images are ignored"
            }
            Self::Clipped(Outcode::EYE) => "everything was clipped: it is behind the eye",
            Self::Clipped(plane @ Outcode::USER..) => {
                return write!(out, "everything was clipped by GL_CLIP_PLANE{}", plane - Outcode::USER);
            }
            Self::Clipped(side) => return write!(out, "everything was clipped by the {} plane", SIDES[side]),
            Self::Viewport => "the viewport is empty or outside the window",
            Self::Culled => "everything was culled; check the winding, glFrontFace and glCullFace",
            Self::Scissored => "everything was outside the scissor box",
            Self::TooSmall => "no primitive covers a pixel: they are too small, edge-on or not finite",
            Self::Discarded => "every fragment failed the alpha test or was discarded by its shader",
            Self::FailedStencil => "every fragment failed the stencil test",
            Self::FailedDepth(clear) => {
                let hint = match clear {
                    DepthClear::Never => "the depth buffer was never cleared",
                    DepthClear::Masked => "glDepthMask(GL_FALSE) kept glClear from clearing depth",
                    DepthClear::EarlierFrame => "the depth buffer was not cleared in this frame",
                    DepthClear::ThisFrame => "check glDepthFunc and glClearDepth",
                };
                return write!(out, "every fragment failed the depth test; {hint}");
            }
            Self::Masked => "every fragment was masked by glColorMask",
            Self::NoDrawBuffer => "the draw buffer is GL_NONE",
            Self::Offscreen => "everything was drawn into a framebuffer object",
            Self::Erased => "glClear erased what was drawn",
            Self::NoLight => "lighting is on, but no light is enabled",
            Self::ClearColor => "everything was drawn in the clear colour",
        })
    }
}
