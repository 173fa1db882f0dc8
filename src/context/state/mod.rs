//! GL's server state, a struct for each attribute group (OpenGL 2.1 §6.2).

mod fragment;
mod other;
mod primitive;
mod vertex;

pub use fragment::*;
pub use other::*;
pub use primitive::*;
pub use vertex::*;

#[derive(Clone, Default)]
pub struct State {
    pub current: Current,
    pub transform: Transform,
    pub viewport: Viewport,
    pub lighting: Lighting,
    pub point: Point,
    pub line: Line,
    pub polygon: Polygon,
    pub polygon_stipple: PolygonStipple,
    pub multisample: Multisample,
    pub texture: TextureUnits,
    pub fog: FogState,
    pub scissor: Scissor,
    pub stencil: Stencil,
    pub depth: Depth,
    pub color: Color,
    pub evaluation: Evaluation,
    pub hints: Hints,
    pub pixel: super::pixels::PixelState,
    pub accumulation_clear: [f32; 4],
    pub list_base: u32,
    pub discards_primitives: bool,
    /// `GL_VERTEX_PROGRAM_ARB`, then `GL_FRAGMENT_PROGRAM_ARB`.
    pub program_enabled: [bool; 2],
}
