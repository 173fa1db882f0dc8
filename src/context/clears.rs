//! `glClear` and `glClearBuffer*` (OpenGL 3.3 §4.2.3), which go through the tiles like any primitive.

use super::fragment_operations::draw_buffer_index;
use super::parameters::saturate;
use super::{Context, Dirty};
use crate::feature::Feature;
use crate::format::{Storage, Texel, TexelFormat, pack_color, with_565_precision};
use crate::framebuffer::{MAX_DRAW_BUFFERS, Rect};
use crate::geometry::Fate;
use crate::gl::*;
use crate::render::Clear;
use crate::simd::Vec4;

/// What is to be cleared, and to what.
#[derive(Default)]
struct Values {
    /// By draw buffer. Integers are their bits.
    colors: [Option<Vec4>; MAX_DRAW_BUFFERS],
    depth: Option<f32>,
    stencil: Option<GLint>,
}

fn cleared_color(format: TexelFormat, color: Vec4) -> Texel {
    match format.storage {
        Storage::Rgb565 => [with_565_precision(pack_color(color)), 0, 0, 0],
        Storage::Unorm8 if format.is_argb() => [pack_color(color) | format.set_bits(), 0, 0, 0],
        _ => format.encoding().pack(color),
    }
}

/// Rounds as the rasteriser does, so that a cleared depth equals the same depth drawn.
fn cleared_depth(format: TexelFormat, depth: f32) -> Texel {
    let word = if format.storage == Storage::Float {
        format.pack_depth(depth.into())
    } else {
        libm::rintf(depth * format.depth_scale()) as u32
    };
    [word, 0, 0, 0]
}

impl Context {
    pub fn clear(&mut self, buffers: GLbitfield) -> GlResult {
        let known = GL_COLOR_BUFFER_BIT
            | GL_DEPTH_BUFFER_BIT
            | GL_STENCIL_BUFFER_BIT
            | if self.has(Feature::Legacy) { GL_ACCUM_BUFFER_BIT } else { 0 };
        require(buffers & !known == 0, invalid_value("mask has a bit that names no buffer"))?;
        let has = |bit| buffers & bit != 0;
        let state = &self.state;
        let values = Values {
            colors: [has(GL_COLOR_BUFFER_BIT).then_some(state.color.clear); _],
            depth: has(GL_DEPTH_BUFFER_BIT).then_some(state.depth.clear as f32),
            stencil: has(GL_STENCIL_BUFFER_BIT).then_some(state.stencil.clear),
        };
        self.clear_to(values, has(GL_ACCUM_BUFFER_BIT))
    }

    /// `other` is the buffer besides `GL_COLOR` that this type of value is for.
    pub fn clear_buffer<T: Number>(
        &mut self,
        buffer: GLenum,
        other: GLenum,
        index: GLint,
        given: &[T],
    ) -> GlResult {
        let mut values = Values::default();
        match buffer {
            GL_COLOR => {
                values.colors[draw_buffer_index(index as GLuint)?] =
                    Some(std::array::from_fn(|i| bytemuck::cast(given[i])))
            }
            GL_DEPTH if buffer == other => values.depth = Some(saturate(given[0].to_f32())),
            GL_STENCIL if buffer == other => values.stencil = Some(bytemuck::cast(given[0])),
            _ => return Err(invalid_enum("buffer does not take this type of value")),
        }
        require(buffer == GL_COLOR || index == 0, invalid_value("drawbuffer is not zero"))?;
        self.clear_to(values, false)
    }

    pub fn clear_depth_and_stencil(
        &mut self,
        buffer: GLenum,
        index: GLint,
        depth: f32,
        stencil: GLint,
    ) -> GlResult {
        require(buffer == GL_DEPTH_STENCIL, invalid_enum("buffer is not GL_DEPTH_STENCIL"))?;
        require(index == 0, invalid_value("drawbuffer is not zero"))?;
        self.clear_to(
            Values { depth: Some(saturate(depth)), stencil: Some(stencil), ..Values::default() },
            false,
        )
    }

    fn clear_to(&mut self, values: Values, clears_accumulation: bool) -> GlResult {
        self.begin_cleared_frame();
        self.adopt_framebuffer()?;
        self.note_clear(values.colors[0], values.depth.is_some());
        let rect = self.drawable_area();
        let layout = &self.drawing.passes.layout;
        let state = &self.state;
        if rect.is_empty() || self.render_mode() != GL_RENDER || self.fate() != Fate::Drawn {
            return Ok(());
        }
        let is_all =
            rect == Rect::of_size(layout.width, layout.height) && self.drawing.passes.fills_targets();
        let mut clear = Clear::default();
        for (buffer, (target, format)) in clear.0.iter_mut().zip(layout.colors).enumerate() {
            let color = values.colors[self.draw_buffer_of(buffer)];
            let mask = state.color.write_masks[self.draw_buffer_of(buffer)];
            if let Some((format, color)) = format.zip(color).filter(|_| mask.contains(&true)) {
                *target = (cleared_color(self.as_drawn(format), color), format.encoding().write_mask(mask));
            }
        }
        if let Some((format, depth)) = layout.depth.zip(values.depth).filter(|_| state.depth.write) {
            clear.0[MAX_DRAW_BUFFERS] = (cleared_depth(format, depth), Clear::ALL);
        }
        let stencil_mask = state.stencil.faces[0].write_mask & 0xff;
        if let Some(stencil) = values.stencil.filter(|_| layout.has_stencil && stencil_mask != 0) {
            clear.0[MAX_DRAW_BUFFERS + 1] = ([stencil as u32 & 0xff, 0, 0, 0], [stencil_mask | !0xff; 4]);
        }
        if clears_accumulation {
            self.clear_accumulation()?;
        }
        self.drawing.passes.clear(rect, is_all, clear);
        if self.drawing.planes.sampled != 0 {
            // The next draw may have to follow the clear, in a pass of its own.
            self.touch(Dirty::TEXTURES);
        }
        self.end_command()
    }
}
