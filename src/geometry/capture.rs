//! Primitives for selection, feedback and the raster position, which go back to the context.

use super::Kind;
use super::state::{Captured, FeedbackVertex};
use crate::clip::Clipper;
use crate::raster::{Primitive, Settings};
use crate::shader::varying;
use crate::simd::Vec4;

#[derive(Default)]
pub struct Capture {
    pub primitives: Vec<Captured>,
    /// The varyings of the last point, by slot.
    pub last_point: [Vec4; varying::USER],
}

impl Capture {
    pub(super) fn add(&mut self, kind: Kind, primitive: Primitive, settings: &Settings, clipper: &Clipper) {
        let value = |slot: usize, vertex: u32| match slot {
            _ if !settings.varyings.has(slot) => [0.0, 0.0, 0.0, 1.0],
            varying::COLOR | varying::SECONDARY => {
                let side = if settings.two_sided && primitive.has(Primitive::BACK_FACING) {
                    varying::BACK_COLOR
                } else {
                    0
                };
                let vertex = if settings.flat { primitive.provoking() } else { vertex };
                clipper.vertices.slots[slot + side][vertex as usize].map(|channel| channel / 255.0)
            }
            _ => clipper.vertices.slots[slot][vertex as usize],
        };
        let corner = |index: usize| {
            let vertex = primitive.vertices[index];
            let position = clipper.volume.window_position(clipper.position(vertex));
            FeedbackVertex {
                position,
                color: value(varying::COLOR, vertex),
                tex_coord: value(varying::TEX_COORD, vertex),
            }
        };
        self.primitives.push(match kind {
            Kind::Point => {
                self.last_point = std::array::from_fn(|slot| value(slot, primitive.vertices[0]));
                Captured::Point(corner(0))
            }
            Kind::Line => Captured::Line {
                ends: [0, 1].map(corner),
                resets_stipple: primitive.has(Primitive::RESETS_STIPPLE),
            },
            Kind::Triangle => Captured::Triangle([0, 1, 2].map(corner)),
        });
    }
}
