//! Vertex fetch, transform, lighting, texture coordinate generation and primitive assembly.

mod assembly;
mod capture;
mod draw;
mod elements;
mod expansion;
mod fetch;
mod fixed;
mod lighting;
mod pipeline;
mod positions;
mod primitives;
mod process;
mod programmable;
pub mod state;
mod vectors;

pub use assembly::{Kind, Run};
pub use capture::Capture;
pub use draw::{Draw, GeometryCounts, Sink};
pub use elements::{Indices, index_range};
pub use fetch::{AttributeSource, Format, Reading, Scalar};
pub use lighting::{Lights, MaterialChange};
pub use pipeline::{Fate, Pipeline, PointSizing, TexCoordStage, Transform};
pub use process::Processor;
