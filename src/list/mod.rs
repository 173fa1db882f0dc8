//! Display lists: recording, and compiling geometry into indexed meshes with bounding boxes.

mod compile;
mod mesh;

use std::sync::Arc;

pub use mesh::Mesh;

use crate::geometry::state::{Faces, MaterialColor, Mode};
use crate::pass::ByteAllocation;
use crate::simd::Vec4;

/// A recorded command. `C` is what other commands run on.
pub enum Op<C> {
    /// Sets the current value of an attribute slot.
    Attribute(u8, Vec4),
    Vertex(Vec4),
    Material(Faces, MaterialColor, Vec4),
    Begin(Mode),
    End,
    /// The ops between these two come from vertex arrays, and so leave the current values alone. A compiled
    /// list has neither.
    BeginArrays,
    EndArrays,
    Call(u32),
    Command(Box<dyn Fn(&mut C) + Send + Sync>),
    /// Only in a compiled list.
    Mesh(Box<Mesh>),
}

pub struct List<C> {
    pub ops: Vec<Op<C>>,
    /// The vertices and indices of all the meshes.
    pub data: Arc<ByteAllocation>,
}

impl<C> Default for List<C> {
    fn default() -> Self {
        Self { ops: Vec::new(), data: Arc::default() }
    }
}
