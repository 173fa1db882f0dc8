//! What the pipeline and shaders agree on.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StageKind {
    Vertex,
    Fragment,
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
    /// The pipeline clamps the four colours.
    pub const COLOR: usize = 0;
    pub const SECONDARY: usize = 1;
    pub const FOG: usize = 2;
    pub const TEX_COORD: usize = 3;
    pub const USER: usize = 11;
    /// The slots below this one are interpolated.
    pub const INTERPOLATED: usize = 27;

    pub const POSITION: usize = 27;
    pub const BACK_COLOR: usize = 28;
    pub const BACK_SECONDARY: usize = 29;
    pub const POINT_SIZE: usize = 30;
    pub const CLIP_VERTEX: usize = 31;

    pub const FRAG_COORD: usize = 32;
    /// 1.0 or 0.0.
    pub const FRONT_FACING: usize = 33;
    pub const POINT_COORD: usize = 34;
}

/// The slots of what a fragment shader writes.
pub mod output {
    /// One for each draw buffer.
    pub const COLOR: usize = 0;
    /// In component 0.
    pub const DEPTH: usize = 8;
}

/// One float of a slot, and its register when the stage runs alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Port {
    pub slot: u8,
    pub component: u8,
    pub register: u16,
}

impl Port {
    /// Its place among the components of all slots.
    pub(super) fn index(self) -> usize {
        4 * usize::from(self.slot) + usize::from(self.component)
    }
}
