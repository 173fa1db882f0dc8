//! The settings of the per-vertex stages.

use crate::simd::Vec4;

pub const MAX_LIGHTS: usize = 8;
pub const MAX_CLIP_PLANES: usize = crate::shader::limits::CLIP_PLANES;
/// Of points and lines alike.
pub const MIN_WIDTH: f32 = 1.0;
pub const MAX_POINT_SIZE: f32 = 255.0;
pub const MAX_LINE_WIDTH: f32 = 255.0;

/// In the order of GL's constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
    LinesAdjacency,
    LineStripAdjacency,
    TrianglesAdjacency,
    TriangleStripAdjacency,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Faces {
    Front,
    Back,
    Both,
}

impl Faces {
    /// Indices into arrays that hold front, then back.
    pub fn indices(self) -> std::ops::Range<usize> {
        usize::from(self == Self::Back)..1 + usize::from(self != Self::Front)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PolygonMode {
    Point,
    Line,
    Fill,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    pub emission: Vec4,
    pub ambient: Vec4,
    pub diffuse: Vec4,
    pub specular: Vec4,
    pub shininess: f32,
}

impl Default for Material {
    fn default() -> Self {
        let gray = |level| [level, level, level, 1.0];
        Self {
            emission: gray(0.0),
            ambient: gray(0.2),
            diffuse: gray(0.8),
            specular: gray(0.0),
            shininess: 0.0,
        }
    }
}

/// The material colours that one command sets, or that follow the current colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MaterialColor {
    Emission,
    Ambient,
    Diffuse,
    Specular,
    AmbientAndDiffuse,
}

impl Material {
    /// Gives whether that changed anything.
    #[inline]
    pub fn set_color(&mut self, which: MaterialColor, color: Vec4) -> bool {
        let set = |own: &mut Vec4| glam::Vec4::from(std::mem::replace(own, color)) != color.into();
        match which {
            MaterialColor::Emission => set(&mut self.emission),
            MaterialColor::Ambient => set(&mut self.ambient),
            MaterialColor::Diffuse => set(&mut self.diffuse),
            MaterialColor::Specular => set(&mut self.specular),
            MaterialColor::AmbientAndDiffuse => set(&mut self.ambient) | set(&mut self.diffuse),
        }
    }
}

/// Position and direction are in eye coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Light {
    pub enabled: bool,
    pub ambient: Vec4,
    pub diffuse: Vec4,
    pub specular: Vec4,
    pub position: Vec4,
    pub spot_direction: [f32; 3],
    pub spot_exponent: f32,
    /// In degrees.
    pub spot_cutoff: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TexGenMode {
    ObjectLinear,
    EyeLinear,
    SphereMap,
    NormalMap,
    ReflectionMap,
}

/// How the fog distance is measured in eye coordinates (NV_fog_distance).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FogDistance {
    Radial,
    /// The z coordinate, which is negative in front of the eye.
    Plane,
    AbsolutePlane,
}

/// How one texture coordinate is generated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TexGen {
    pub enabled: bool,
    pub mode: TexGenMode,
    pub object_plane: Vec4,
    /// In eye coordinates.
    pub eye_plane: Vec4,
}

/// A vertex in window coordinates with what feedback reports of it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FeedbackVertex {
    /// Window x, y and z, then clip w.
    pub position: Vec4,
    pub color: Vec4,
    pub tex_coord: Vec4,
}

/// A primitive that survived clipping and culling while selecting or feeding back.
#[derive(Clone, Debug, PartialEq)]
pub enum Captured {
    Point(FeedbackVertex),
    Line { ends: [FeedbackVertex; 2], resets_stipple: bool },
    Triangle([FeedbackVertex; 3]),
}

impl Mode {
    pub const ALL: [Self; 14] = {
        use Mode::*;
        [
            Points,
            Lines,
            LineLoop,
            LineStrip,
            Triangles,
            TriangleStrip,
            TriangleFan,
            Quads,
            QuadStrip,
            Polygon,
            LinesAdjacency,
            LineStripAdjacency,
            TrianglesAdjacency,
            TriangleStripAdjacency,
        ]
    };
}
