//! What a draw reads, and where its primitives go.

use std::ops::Range;

use super::state::PolygonMode;
use super::{AttributeSource, Capture, Indices, Kind, Lights, MaterialChange, Pipeline, Run, Transform};
use crate::clip::Outcode;
use crate::fragment::Sampled;
use crate::raster::Bins;
use crate::shader::{Stage, attribute};

pub struct Draw<'a> {
    pub pipeline: &'a Pipeline,
    pub transform: &'a Transform,
    pub lights: &'a Lights,
    /// At least one. The first holds from the first vertex, whatever its `from_vertex`.
    pub materials: &'a [MaterialChange],
    /// The vertex shader, then the geometry shader.
    pub shaders: [Option<(&'a Stage, &'a Sampled)>; 2],
    /// By attribute slot. Those that the pipeline does not read may be stale.
    pub sources: &'a [AttributeSource<'a>; attribute::COUNT],
    pub indices: Option<Indices<'a>>,
    /// All of one kind.
    pub runs: &'a [Run],
    pub instances: Range<u32>,
    pub captures: bool,
}

impl Draw<'_> {
    /// Of what is rasterised.
    #[inline]
    pub(super) fn kind(&self) -> Kind {
        let layout = self.shaders[1].and_then(|(stage, _)| stage.executable.geometry);
        layout.map_or(self.runs[0].mode.kind(), |layout| Kind::of(layout.output))
    }

    /// Whether clipping to the viewport's sides must be real. Otherwise setup's bounds stand in for it.
    pub(super) fn clips_exactly(&self) -> bool {
        let wide_lines = self.pipeline.raster.line_width > 1.0 && !self.pipeline.raster.cuts_at_viewport;
        match self.kind() {
            _ if self.captures => true,
            Kind::Point => !self.pipeline.raster.cuts_at_viewport,
            Kind::Line => wide_lines,
            Kind::Triangle => {
                self.pipeline.is_unfilled()
                    && (wide_lines || self.pipeline.polygon_modes.contains(&PolygonMode::Point))
            }
        }
    }
}

/// Primitives by their fate.
#[derive(Clone, Copy, Debug, Default)]
pub struct GeometryCounts {
    /// Or made by a geometry shader.
    pub assembled: u64,
    /// By plane, as in an outcode, of the viewport's own sides. Kept only if the pipeline `counts`.
    pub outside: [u64; Outcode::PLANES],
    /// By the way that they face.
    pub culled: u64,
    pub binned: u64,
}

/// Where a draw's primitives go.
pub struct Sink<'a> {
    pub bins: &'a mut Bins,
    /// The index of the draw's state, for its records.
    pub state: u32,
    pub capture: &'a mut Capture,
    /// The words that transform feedback records.
    pub feedback: &'a mut Vec<u32>,
    pub counts: &'a mut GeometryCounts,
}
