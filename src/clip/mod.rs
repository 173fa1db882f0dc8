//! Outcodes, clipping in homogeneous coordinates, and culling by bounding box (OpenGL 2.1 §2.12).

mod bounds;
mod polygon;
mod volume;

pub use bounds::{BoundingBox, Frustum, Visibility};
pub use polygon::Clipper;
pub use volume::{DepthClip, OUTSIDE, Outcode, UserPlane, Volume};
