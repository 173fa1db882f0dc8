//! The current raster position (OpenGL 2.1 §2.13).

use std::sync::Arc;

use super::Context;
use super::clamping::clamped_if;
use super::state::RasterPosition;
use crate::fragment::{Needs, Varyings};
use crate::geometry::state::{Captured, FeedbackVertex, FogDistance, Mode};
use crate::geometry::{Capture, Fate, MaterialChange, Run};
use crate::gl::*;
use crate::render::{Command, DrawCommand, Snapshots, VertexState};
use crate::shader::{attribute, varying};
use crate::simd::{SetBits, Vec4};

impl Context {
    /// Takes one point through the vertex stages, with every varying that the raster position keeps.
    fn process_point(&mut self, position: Vec4) -> Capture {
        let every_varying = (Varyings((1 << varying::USER) - 1), Needs::Floats);
        let mut pipeline = self.geometry_pipeline(every_varying, GL_RENDER);
        pipeline.fog_distance = FogDistance::Radial;
        pipeline.raster.two_sided = false;
        pipeline.counts = false;
        pipeline.fate = Fate::Drawn;
        pipeline.feedback_words = 0;
        pipeline.linear_slots = Varyings(0);
        let [shader, _] = self.drawing.vertex_shaders();
        let pipeline =
            Arc::new(pipeline.finish([shader.as_ref().map(|(stage, _)| &*stage.executable), None]));

        for slot in SetBits(pipeline.inputs) {
            let current = &self.state.current.attributes[self.aliased_slot(slot)];
            let value = if slot == attribute::POSITION { &position } else { current };
            self.drawing.point_job.get_or_insert_default().push_constant(slot, value);
        }
        let job = self.drawing.point_job.get_or_insert_default();
        job.vertex_states.push(VertexState {
            pipeline,
            lights: self.drawing.lights.clone(),
            shaders: [shader, None],
        });
        job.transforms.push(self.drawing.transform);
        job.materials.push(MaterialChange { from_vertex: 0, materials: self.state.lighting.materials });
        job.runs.push(Run::new(Mode::Points, 0, 1));
        let streams = 0..job.streams.len() as u32;
        job.push(Command::Draw(DrawCommand::new(Snapshots::default(), streams, 0..1)));
        job.captures = true;
        self.drawing.vertex_textures.iter().flatten().for_each(|texture| texture.claim(&mut job.claims));
        self.drawing.passes.capture(job)
    }

    fn set_raster_position(&mut self, position: Vec4, varyings: &[Vec4]) {
        let color = varyings[varying::COLOR];
        let distance = varyings[varying::FOG][0];
        let tex_coords = std::array::from_fn(|unit| varyings[varying::TEX_COORD + unit]);
        self.state.current.raster = RasterPosition {
            valid: true,
            position,
            distance,
            color,
            secondary: varyings[varying::SECONDARY],
            tex_coords,
        };
        if self.render_mode() == GL_SELECT {
            self.capture(&Captured::Point(FeedbackVertex { position, color, tex_coord: tex_coords[0] }));
        }
    }

    pub fn raster_position(&mut self, position: Vec4) -> GlResult {
        self.validate()?;
        let capture = self.process_point(position);
        match capture.primitives.first() {
            Some(Captured::Point(point)) => self.set_raster_position(point.position, &capture.last_point),
            _ => {
                self.state.current.raster.valid = false;
                self.note_invalid_raster_position();
            }
        }
        Ok(())
    }

    pub fn window_position(&mut self, [x, y, z, _]: Vec4) -> GlResult {
        let current = &self.state.current.attributes;
        let [near, far] = self.state.viewport.depth_range;
        let varyings: [Vec4; varying::USER] = std::array::from_fn(|slot| match slot {
            varying::COLOR | varying::SECONDARY => clamped_if(
                self.state.lighting.clamping.applies(self.draw_formats()),
                current[attribute::COLOR + slot],
            ),
            varying::FOG if self.state.fog.uses_coordinate => current[attribute::FOG],
            varying::FOG => [0.0; 4],
            _ => current[attribute::TEX_COORD + slot - varying::TEX_COORD],
        });
        self.set_raster_position(
            [x, y, (near + f64::from(z.clamp(0.0, 1.0)) * (far - near)) as f32, 1.0],
            &varyings,
        );
        Ok(())
    }
}
