//! What the pipeline and shaders agree on.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StageKind {
    Vertex,
    Fragment,
    Geometry,
}

impl StageKind {
    pub const IN_ORDER: [Self; 3] = [Self::Vertex, Self::Geometry, Self::Fragment];

    pub fn name(self) -> &'static str {
        ["vertex", "fragment", "geometry"][self as usize]
    }
}

/// The primitives that a geometry shader takes or makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topology {
    Points,
    Lines,
    Triangles,
    LinesWithNeighbours,
    TrianglesWithNeighbours,
}

impl Topology {
    pub fn vertices(self) -> usize {
        [1, 2, 3, 4, 6][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GeometryLayout {
    pub input: Topology,
    pub output: Topology,
    pub max_vertices: usize,
}

/// How varyings reach a fragment: a bit for each slot. Colours with no bit follow `glShadeModel`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Interpolations {
    pub flat: u64,
    pub smooth: u64,
    /// Without perspective. Vertices have these times w, which also clips them rightly.
    pub linear: u64,
    pub centroid: u64,
}

/// The slots of vertex attributes.
pub mod attribute {
    /// Also generic attribute 0.
    pub const POSITION: usize = 0;
    pub const NORMAL: usize = 1;
    pub const COLOR: usize = 2;
    pub const SECONDARY: usize = 3;
    pub const FOG: usize = 4;
    pub const EDGE_FLAG: usize = 5;
    pub const COLOR_INDEX: usize = 6;
    /// The vertex's number, then the instance's.
    pub const NUMBERS: usize = 7;
    pub const TEX_COORD: usize = 8;
    pub const GENERIC: usize = 16;
    pub const COUNT: usize = 32;

    /// The slot of a generic attribute.
    pub fn generic(index: usize) -> usize {
        if index == 0 { POSITION } else { GENERIC + index }
    }

    /// The conventional attribute that an ARB vertex program may find in a generic slot (its table X.2.1).
    pub fn conventional_alias(slot: usize) -> Option<usize> {
        match slot.checked_sub(GENERIC)? {
            index @ (POSITION | TEX_COORD..) => Some(index),
            index @ 2..=5 => Some(index - 1),
            _ => None,
        }
    }
}

/// The slots of what vertex processing writes and fragment processing reads.
pub mod varying {
    use crate::shader::limits;

    /// The pipeline clamps the four colours.
    pub const COLOR: usize = 0;
    pub const SECONDARY: usize = 1;
    pub const FOG: usize = 2;
    pub const TEX_COORD: usize = 3;
    pub const USER: usize = 11;
    /// Two slots. Those before it have room for each way to interpolate to start a new one.
    pub const CLIP_DISTANCE: usize = USER + limits::VARYING_COMPONENTS / 4 + 4;
    pub const PRIMITIVE_ID: usize = CLIP_DISTANCE + 2;
    /// The slots below this one can be in a record.
    pub const INTERPOLATED: usize = PRIMITIVE_ID + 1;
    pub const POSITION: usize = INTERPOLATED;
    pub const BACK_COLOR: usize = POSITION + 1;
    pub const BACK_SECONDARY: usize = POSITION + 2;
    pub const POINT_SIZE: usize = POSITION + 3;
    pub const CLIP_VERTEX: usize = POSITION + 4;
    pub const LAYER: usize = POSITION + 5;
    /// Of a geometry shader's vertex: how many of its strip it makes so far, or zero if it was never emitted.
    pub const STRIP_LENGTH: usize = POSITION + 6;
    pub const FRAG_COORD: usize = POSITION + 7;
    /// 1.0 or 0.0.
    pub const FRONT_FACING: usize = POSITION + 8;
    pub const POINT_COORD: usize = POSITION + 9;
    pub const COUNT: usize = 64;
    /// The words that transform feedback records follow all the others.
    pub const FEEDBACK: usize = COUNT;
    /// From a component of one of a geometry shader's vertices to that of the next.
    pub const VERTEX_STRIDE: usize = 4 * FEEDBACK + limits::FEEDBACK_COMPONENTS;
}

/// The slots of what a fragment shader writes.
pub mod output {
    /// One for each draw buffer.
    pub const COLOR: usize = 0;
    /// In component 0.
    pub const DEPTH: usize = 8;
    /// For dual-source blending.
    pub const SECOND_COLOR: usize = 9;
}

/// One float of a slot, and its register when the stage runs alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Port {
    /// Only a geometry shader has more than one.
    pub vertex: u16,
    pub slot: u8,
    pub component: u8,
    pub register: u16,
}

impl Port {
    /// Its place among the components of its vertex.
    pub(super) fn index(self) -> usize {
        4 * usize::from(self.slot) + usize::from(self.component)
    }
}
