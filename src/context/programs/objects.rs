//! Shader and program objects, which share one name space (OpenGL 2.1 §2.15.1, §2.15.2).

use std::sync::Arc;

use parking_lot::{MappedMutexGuard, MutexGuard};

use super::uniforms::Linked;
use crate::context::names::Names;
use crate::context::{Context, Dirty, ShareGroup};
use crate::feature::Feature;
use crate::gl::*;
use crate::host::{ClientOut, ClientPtr, OutOfMemory};
use crate::shader::{StageKind, glsl, limits};

crate::enums! {
    StageKind, "it is not a type of shader" { GL_VERTEX_SHADER => Vertex, GL_GEOMETRY_SHADER => Geometry, GL_FRAGMENT_SHADER => Fragment }
}

pub(super) struct Shader {
    pub stage: StageKind,
    pub source: Option<Arc<Vec<u8>>>,
    pub compiled: Option<Arc<glsl::Shader>>,
}

#[derive(Default)]
pub(super) struct Program {
    pub attached: Vec<GLuint>,
    pub requests: glsl::Requests,
    /// The result of the last link, if that succeeded.
    pub linked: Option<Arc<Linked>>,
    pub validated: bool,
    pub wants_binary: bool,
}

pub(super) enum Content {
    Shader(Shader),
    Program(Program),
}

pub(super) struct Object {
    pub content: Content,
    pub log: String,
    pub is_deleted: bool,
    /// The programs that it is attached to, or the contexts that use it. They put off its deletion.
    holders: usize,
}

/// What a command takes a name to be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ObjectKind {
    Shader,
    Program,
    Either,
}

#[derive(Default)]
pub(super) struct Table(Names<Object>);

const NO_BINARIES: GlError = invalid_enum("there are no binary formats");
const NOT_A_SHADER: GlError = invalid_operation("the object is not a shader");
const NOT_A_PROGRAM: GlError = invalid_operation("the object is not a program");
pub(super) const NOT_LINKED: GlError = invalid_operation("the program is not linked");

impl Table {
    pub fn object(&mut self, name: GLuint, kind: ObjectKind) -> GlResult<&mut Object> {
        let object = self.0.get_mut(name).ok_or(invalid_value("there is no such shader or program"))?;
        match (kind, &object.content) {
            (ObjectKind::Shader, Content::Program(_)) => Err(NOT_A_SHADER),
            (ObjectKind::Program, Content::Shader(_)) => Err(NOT_A_PROGRAM),
            _ => Ok(object),
        }
    }

    pub fn shader(&mut self, name: GLuint) -> GlResult<&mut Shader> {
        match &mut self.object(name, ObjectKind::Either)?.content {
            Content::Shader(shader) => Ok(shader),
            Content::Program(_) => Err(NOT_A_SHADER),
        }
    }

    pub fn program(&mut self, name: GLuint) -> GlResult<&mut Program> {
        match &mut self.object(name, ObjectKind::Either)?.content {
            Content::Program(program) => Ok(program),
            Content::Shader(_) => Err(NOT_A_PROGRAM),
        }
    }

    fn create(&mut self, content: Content) -> GlResult<GLuint> {
        let name = self.0.reserve(1)?.start;
        self.0.insert(name, Object { content, log: String::new(), is_deleted: false, holders: 0 });
        Ok(name)
    }

    fn release(&mut self, name: GLuint) {
        if let Some(object) = self.0.get_mut(name) {
            object.holders -= 1;
        }
        self.remove_if_unwanted(name);
    }

    fn remove_if_unwanted(&mut self, name: GLuint) {
        let is_unwanted = self.0.get(name).is_some_and(|object| object.is_deleted && object.holders == 0);
        if let Some(Some(Object { content: Content::Program(program), .. })) =
            is_unwanted.then(|| self.0.remove(name))
        {
            program.attached.into_iter().for_each(|shader| self.release(shader));
        }
    }
}

/// A context's hold on its current program.
pub(super) struct InUse {
    name: GLuint,
    /// Outlasts a later link that fails.
    pub linked: Arc<Linked>,
    /// The program has been linked since.
    is_outdated: bool,
    shared: Arc<ShareGroup>,
}

impl Drop for InUse {
    fn drop(&mut self) {
        self.shared.programs.lock().glsl.release(self.name);
    }
}

impl Context {
    pub(super) fn glsl_objects(&self) -> MappedMutexGuard<'_, Table> {
        MutexGuard::map(self.shared.programs.lock(), |objects| &mut objects.glsl)
    }

    pub fn create_shader(&mut self, kind: GLenum) -> GlResult<GLuint> {
        let stage = StageKind::from_gl(kind)?;
        self.glsl_objects().create(Content::Shader(Shader { stage, source: None, compiled: None }))
    }

    pub fn create_program(&mut self) -> GlResult<GLuint> {
        self.glsl_objects().create(Content::Program(Program::default()))
    }

    pub fn is_object(&self, name: GLuint, kind: ObjectKind) -> bool {
        self.glsl_objects().object(name, kind).is_ok()
    }

    pub(in crate::context) fn with_glsl_label(
        &self,
        name: GLuint,
        kind: ObjectKind,
        visit: impl FnOnce(&mut Vec<u8>),
    ) -> Option<()> {
        let mut objects = self.glsl_objects();
        objects.object(name, kind).ok()?;
        objects.0.label(name).map(visit)
    }

    pub fn delete_object(&mut self, name: GLuint, kind: ObjectKind) -> GlResult {
        if name != 0 {
            let mut table = self.glsl_objects();
            table.object(name, kind)?.is_deleted = true;
            table.remove_if_unwanted(name);
        }
        Ok(())
    }

    pub fn shader_source(
        &mut self,
        name: GLuint,
        count: GLsizei,
        strings: ClientPtr<*const GLchar>,
        lengths: ClientPtr<GLint>,
    ) -> GlResult {
        let mut table = self.glsl_objects();
        let shader = table.shader(name)?;
        require(
            count >= 0 && !strings.is_null(),
            invalid_value("the count is negative, or there are no strings"),
        )?;
        let lengths = lengths.slice(count as usize);
        let mut source = Vec::new();
        for index in 0..count as usize {
            let string = strings.pointer_at(index);
            require(!string.is_null(), invalid_operation("a string is null"))?;
            let text = string.text(lengths.get(index).copied().unwrap_or(-1));
            source.try_reserve(text.len()).map_err(OutOfMemory::from)?;
            source.extend_from_slice(text);
        }
        shader.source = Some(Arc::new(source));
        Ok(())
    }

    /// The table is unlocked meanwhile, so that other contexts can go on.
    pub fn compile_shader(&mut self, name: GLuint) -> GlResult {
        let (stage, source) =
            self.glsl_objects().shader(name).map(|shader| (shader.stage, shader.source.clone()))?;
        let glsl::Outcome { product, log } = match source {
            Some(source) => glsl::compile(stage, &source, self.dialects()),
            None => glsl::Outcome { product: None, log: "error: the shader has no source\n".into() },
        };
        let mut table = self.glsl_objects();
        table.shader(name)?.compiled = product.map(Arc::new);
        table.object(name, ObjectKind::Shader)?.log = log;
        Ok(())
    }

    pub fn attach_shader(&mut self, program: GLuint, shader: GLuint) -> GlResult {
        let mut table = self.glsl_objects();
        require(
            !table.program(program)?.attached.contains(&shader),
            invalid_operation("the shader is already attached"),
        )?;
        let stage = table.shader(shader)?.stage;
        let attached = table.program(program)?.attached.clone();
        let is_second = !self.has(Feature::SeveralShadersInAStage)
            && attached.into_iter().any(|other| table.shader(other).is_ok_and(|other| other.stage == stage));
        require(!is_second, invalid_operation("OpenGL ES takes one shader for each stage"))?;
        table.object(shader, ObjectKind::Shader)?.holders += 1;
        table.program(program)?.attached.push(shader);
        Ok(())
    }

    pub fn detach_shader(&mut self, program: GLuint, shader: GLuint) -> GlResult {
        let mut table = self.glsl_objects();
        let position = table.program(program)?.attached.iter().position(|&attached| attached == shader);
        table.shader(shader)?;
        table
            .program(program)?
            .attached
            .remove(position.ok_or(invalid_operation("the shader is not attached"))?);
        table.release(shader);
        Ok(())
    }

    pub fn bind_attribute_location(&mut self, program: GLuint, index: GLuint, name: &[u8]) -> GlResult {
        let mut table = self.glsl_objects();
        let program = table.program(program)?;
        require(!name.starts_with(b"gl_"), invalid_operation("the name begins with gl_"))?;
        require((index as usize) < limits::VERTEX_ATTRIBUTES, invalid_value("the index is too large"))?;
        program.requests.attributes.insert(String::from_utf8_lossy(name).into(), index as usize);
        Ok(())
    }

    pub fn bind_output_location(
        &mut self,
        program: GLuint,
        location: GLuint,
        index: GLuint,
        name: &[u8],
    ) -> GlResult {
        let mut table = self.glsl_objects();
        let program = table.program(program)?;
        require(!name.starts_with(b"gl_"), invalid_operation("the name begins with gl_"))?;
        let room = *[limits::DRAW_BUFFERS, 1].get(index as usize).unwrap_or(&0);
        require((location as usize) < room, invalid_value("colorNumber or index is too large"))?;
        program
            .requests
            .outputs
            .insert(String::from_utf8_lossy(name).into(), [location as usize, index as usize]);
        Ok(())
    }

    pub fn feedback_varyings(
        &mut self,
        program: GLuint,
        count: GLsizei,
        names: ClientPtr<*const GLchar>,
        mode: GLenum,
    ) -> GlResult {
        let separates =
            is_second(mode, [GL_INTERLEAVED_ATTRIBS, GL_SEPARATE_ATTRIBS], "bufferMode is not a mode")?;
        let count =
            usize::try_from(count).ok().filter(|count| !separates || *count <= limits::FEEDBACK_BUFFERS);
        let count = count.ok_or(invalid_value("the count is negative, or more than there are buffers"))?;
        let mut table = self.glsl_objects();
        let requests = &mut table.program(program)?.requests;
        requests.feedback = (0..count)
            .map(|index| String::from_utf8_lossy(names.pointer_at(index).text(-1)).into())
            .collect();
        requests.separates_feedback = separates;
        Ok(())
    }

    pub fn program_hint(&mut self, program: GLuint, name: GLenum, value: GLint) -> GlResult {
        let mut table = self.glsl_objects();
        let program = table.program(program)?;
        require(
            name == GL_PROGRAM_BINARY_RETRIEVABLE_HINT,
            invalid_enum("pname is not a parameter of a program"),
        )?;
        require(matches!(value, 0 | 1), invalid_value("value is not a boolean"))
            .map(|()| program.wants_binary = value == 1)
    }

    /// `ARB_ES2_compatibility`, with no formats.
    pub fn shader_binary(&self, count: GLsizei, length: GLsizei) -> GlResult {
        require(count >= 0 && length >= 0, invalid_value("the count or the length is negative"))?;
        Err(NO_BINARIES)
    }

    pub fn program_binary(&self, program: GLuint) -> GlResult {
        self.glsl_objects().program(program).and(Err(NO_BINARIES))
    }

    pub fn get_program_binary(&self, program: GLuint, length: ClientOut<GLsizei>) -> GlResult {
        self.glsl_objects().program(program)?;
        length.set(0, 0);
        Err(invalid_operation(NO_BINARIES.reason))
    }

    pub fn link_program(&mut self, name: GLuint) -> GlResult {
        require(
            !self.feedback.uses_program(name),
            invalid_operation("transform feedback is using the program"),
        )?;
        let mut table = self.glsl_objects();
        let (attached, requests) =
            table.program(name).map(|program| (program.attached.clone(), program.requests.clone()))?;
        let shaders: Option<Vec<_>> =
            attached.iter().map(|&shader| table.shader(shader).ok()?.compiled.clone()).collect();
        drop(table);
        let glsl::Outcome { product, log } = match shaders {
            Some(shaders) => {
                glsl::link(&Vec::from_iter(shaders.iter().map(Arc::as_ref)), &requests, self.dialects())
            }
            None => {
                glsl::Outcome { product: None, log: "error: an attached shader is not compiled\n".into() }
            }
        };
        // Draws may outlive any link, and to count each as it is made spares following them to their end.
        self.drawing.passes.hold(product.as_ref().map_or(0, glsl::Program::bytes));
        self.programs.in_use.iter_mut().for_each(|in_use| in_use.is_outdated |= in_use.name == name);
        let is_replaced = product.is_some() && self.current_program() == name;
        let mut table = self.glsl_objects();
        let program = table.program(name)?;
        program.linked = product.map(|product| Arc::new(Linked::new(product)));
        program.validated = false;
        table.object(name, ObjectKind::Program)?.log = log;
        drop(table);
        if is_replaced { self.use_program(name) } else { Ok(()) }
    }

    pub fn validate_program(&mut self, name: GLuint) -> GlResult {
        let mut table = self.glsl_objects();
        let program = table.program(name)?;
        let verdict = program.linked.as_ref().map_or(Err(NOT_LINKED), |linked| linked.check_samplers());
        program.validated = verdict.is_ok();
        if let Err(GlError { reason, .. }) = verdict {
            // A failed link's log says more than that the program is not linked.
            let log = &mut table.object(name, ObjectKind::Program)?.log;
            let entry = format!("error: {reason}\n");
            if !log.ends_with(&entry) {
                log.push_str(&entry);
            }
        }
        Ok(())
    }

    fn is_last_link_in_use(&self, name: GLuint) -> bool {
        self.programs.in_use.as_ref().is_some_and(|in_use| in_use.name == name && !in_use.is_outdated)
    }

    pub fn use_program(&mut self, name: GLuint) -> GlResult {
        require(!self.feedback.is_recording(), invalid_operation("transform feedback is active"))?;
        if self.is_last_link_in_use(name) && !self.is_sharing() {
            return Ok(());
        }
        let mut new = None;
        if name != 0 {
            let mut table = self.glsl_objects();
            let linked = table.program(name)?.linked.clone().ok_or(NOT_LINKED)?;
            table.object(name, ObjectKind::Program)?.holders += 1;
            new = Some(InUse { name, linked, is_outdated: false, shared: self.shared.clone() });
        }
        match (&new, &self.programs.in_use) {
            (None, None) => {}
            (Some(new), Some(old)) if Arc::ptr_eq(&new.linked, &old.linked) => {
                self.touch(Dirty::UNIFORMS | Dirty::TEXTURES)
            }
            _ => self.touch(Dirty::PROGRAM | Dirty::TEXTURES),
        }
        self.programs.in_use = new;
        Ok(())
    }

    /// `GL_CURRENT_PROGRAM`
    pub fn current_program(&self) -> GLuint {
        self.programs.in_use.as_ref().map_or(0, |in_use| in_use.name)
    }
}
