//! Selection and feedback (OpenGL 2.1 §5.2, §5.3).

use super::{Context, Dirty};
use crate::geometry::state::{Captured, FeedbackVertex};
use crate::gl::*;
use crate::host::ClientOut;

pub const MAX_NAME_DEPTH: usize = 64;

/// The program's array for hit records or feedback.
pub(super) struct ResultArray<T> {
    pub start: ClientOut<T>,
    pub size: usize,
    is_set: bool,
    /// Beyond `size` after an overflow.
    used: usize,
}

pub(super) struct Capturing {
    mode: GLenum,
    pub selection: ResultArray<GLuint>,
    pub names: Vec<GLuint>,
    /// The least and greatest depth hit since the name stack last changed.
    hit: Option<[f32; 2]>,
    records: GLint,
    pub feedback: ResultArray<GLfloat>,
    pub feedback_type: GLenum,
}

impl<T> ResultArray<T> {
    const UNSET: Self = Self { start: ClientOut::NULL, size: 0, is_set: false, used: 0 };

    fn new(size: GLsizei, start: ClientOut<T>) -> GlResult<Self> {
        let size = usize::try_from(size).map_err(|_| invalid_value("size is negative"))?;
        Ok(Self { start, size, is_set: true, used: 0 })
    }

    fn extend(&mut self, values: impl IntoIterator<Item = T>) {
        for value in values {
            if self.used < self.size {
                self.start.set(self.used, value);
            }
            self.used += 1;
        }
    }

    /// Rewinds, and gives how many values were written unless they overflowed.
    fn finish(&mut self) -> Option<GLint> {
        let used = std::mem::take(&mut self.used);
        (used <= self.size).then_some(used as GLint)
    }
}

impl Default for Capturing {
    fn default() -> Self {
        Self {
            mode: GL_RENDER,
            selection: ResultArray::UNSET,
            names: Vec::new(),
            hit: None,
            records: 0,
            feedback: ResultArray::UNSET,
            feedback_type: GL_2D,
        }
    }
}

impl Capturing {
    fn write_hit_record(&mut self) {
        if let Some(depths) = self.hit.take() {
            self.selection.extend([self.names.len() as GLuint]);
            self.selection
                .extend(depths.map(|depth| (f64::from(depth) * f64::from(u32::MAX) + 0.5) as GLuint));
            self.selection.extend(self.names.iter().copied());
            self.records = self.records.saturating_add(1);
        }
    }

    fn add(&mut self, token: GLenum, vertices: &[FeedbackVertex]) {
        if self.mode == GL_SELECT {
            for depth in vertices.iter().map(|vertex| vertex.position[2]) {
                let [least, greatest] = self.hit.unwrap_or([depth; 2]);
                self.hit = Some([least.min(depth), greatest.max(depth)]);
            }
            return;
        }
        self.feedback.extend([token as f32]);
        self.feedback.extend((token == GL_POLYGON_TOKEN).then_some(vertices.len() as f32));
        let (position, color, tex_coord) = match self.feedback_type {
            GL_2D => (2, 0, 0),
            GL_3D => (3, 0, 0),
            GL_3D_COLOR => (3, 4, 0),
            GL_3D_COLOR_TEXTURE => (3, 4, 4),
            _ => (4, 4, 4),
        };
        for vertex in vertices {
            let parts =
                [&vertex.position[..position], &vertex.color[..color], &vertex.tex_coord[..tex_coord]];
            self.feedback.extend(parts.into_iter().flatten().copied());
        }
    }
}

impl Context {
    /// `GL_RENDER`, `GL_SELECT` or `GL_FEEDBACK`.
    #[inline]
    pub(super) fn render_mode(&self) -> GLenum {
        self.capturing.mode
    }

    pub fn set_render_mode(&mut self, mode: GLenum) -> GlResult<GLint> {
        let capturing = &mut self.capturing;
        match mode {
            GL_RENDER => {}
            GL_SELECT => {
                require(capturing.selection.is_set, invalid_operation("there is no selection buffer"))?
            }
            GL_FEEDBACK => {
                require(capturing.feedback.is_set, invalid_operation("there is no feedback buffer"))?
            }
            _ => return Err(invalid_enum("mode is not a render mode")),
        }
        let count = match std::mem::replace(&mut capturing.mode, mode) {
            GL_SELECT => {
                capturing.write_hit_record();
                capturing.names.clear();
                capturing.selection.finish().and(Some(std::mem::take(&mut capturing.records)))
            }
            GL_FEEDBACK => capturing.feedback.finish(),
            _ => Some(0),
        };
        self.touch(Dirty::PIPELINE);
        Ok(count.unwrap_or(-1))
    }

    /// Takes a primitive drawn while selecting or feeding back, before its draw call returns.
    pub(super) fn capture(&mut self, primitive: &Captured) {
        match primitive {
            Captured::Point(point) => self.capturing.add(GL_POINT_TOKEN, &[*point]),
            Captured::Line { ends, resets_stipple: true } => self.capturing.add(GL_LINE_RESET_TOKEN, ends),
            Captured::Line { ends, .. } => self.capturing.add(GL_LINE_TOKEN, ends),
            Captured::Triangle(corners) => self.capturing.add(GL_POLYGON_TOKEN, corners),
        }
    }

    /// Feeds back a bitmap or pixel rectangle at the raster position. They make no selection hits:
    /// setting the position does.
    pub(super) fn capture_raster(&mut self, token: GLenum) {
        let raster = &self.state.current.raster;
        if self.render_mode() == GL_FEEDBACK && raster.valid {
            let (position, color, tex_coord) = (raster.position, raster.color, raster.tex_coords[0]);
            self.capturing.add(token, &[FeedbackVertex { position, color, tex_coord }]);
        }
    }

    pub fn select_buffer(&mut self, size: GLsizei, start: ClientOut<GLuint>) -> GlResult {
        let output = ResultArray::new(size, start)?;
        require(self.render_mode() != GL_SELECT, invalid_operation("selection is under way"))?;
        self.capturing.selection = output;
        Ok(())
    }

    pub fn feedback_buffer(&mut self, size: GLsizei, kind: GLenum, start: ClientOut<GLfloat>) -> GlResult {
        require(self.render_mode() != GL_FEEDBACK, invalid_operation("feedback is under way"))?;
        let output = ResultArray::new(size, start)?;
        require(size == 0 || !start.is_null(), invalid_value("buffer is null"))?;
        require(matches!(kind, GL_2D..=GL_4D_COLOR_TEXTURE), invalid_enum("type is not a feedback type"))?;
        (self.capturing.feedback, self.capturing.feedback_type) = (output, kind);
        Ok(())
    }

    pub fn pass_through(&mut self, token: f32) -> GlResult {
        if self.render_mode() == GL_FEEDBACK {
            self.capturing.feedback.extend([GL_PASS_THROUGH_TOKEN as f32, token]);
        }
        Ok(())
    }

    /// Outside selection, the name stack's commands are ignored. One that is not `allowed` changes nothing.
    fn change_names(&mut self, allowed: GlResult, change: impl FnOnce(&mut Vec<GLuint>)) -> GlResult {
        if self.render_mode() == GL_SELECT {
            allowed?;
            self.capturing.write_hit_record();
            change(&mut self.capturing.names);
        }
        Ok(())
    }

    pub fn init_names(&mut self) -> GlResult {
        self.change_names(Ok(()), Vec::clear)
    }

    pub fn push_name(&mut self, name: GLuint) -> GlResult {
        let allowed =
            require(self.capturing.names.len() < MAX_NAME_DEPTH, stack_overflow("the name stack is full"));
        self.change_names(allowed, |names| names.push(name))
    }

    pub fn pop_name(&mut self) -> GlResult {
        let allowed = require(!self.capturing.names.is_empty(), stack_underflow("the name stack is empty"));
        self.change_names(allowed, |names| names.truncate(names.len() - 1))
    }

    pub fn load_name(&mut self, name: GLuint) -> GlResult {
        let allowed = require(!self.capturing.names.is_empty(), invalid_operation("the name stack is empty"));
        self.change_names(allowed, |names| {
            names.pop();
            names.push(name);
        })
    }
}
