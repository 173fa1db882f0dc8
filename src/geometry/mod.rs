//! Vertex fetch, transform, lighting, texture coordinate generation and primitive assembly.

mod assembly;
mod capture;
mod fetch;
mod fixed;
mod lighting;
mod pipeline;
mod primitives;
mod process;
mod programmable;
pub mod state;

pub use assembly::{Indices, Kind, Run, index_range};
pub use capture::Capture;
pub use fetch::{Format, Scalar, Source};
pub use lighting::{Lights, MaterialChange};
pub use pipeline::{Pipeline, PointSizing, TexCoordStage, Transform};
pub use process::{Draw, GeometryCounts, Processor, Sink};
