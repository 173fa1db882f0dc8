//! The program objects of ARB_vertex_program and ARB_fragment_program, and their parameters.

use std::ffi::{CStr, CString};
use std::sync::Arc;

use parking_lot::Mutex;

use crate::context::names::Names;
use crate::context::{Context, Dirty};
use crate::gl::*;
use crate::host::{ClientOut, ClientPtr, try_copy};
use crate::shader::arb::{self, Usage};
use crate::shader::{Stage, StageKind, limits};
use crate::simd::Vec4;

#[derive(Default)]
struct Assembly {
    source: Vec<u8>,
    program: Option<arb::Program>,
    /// Those past its end are zero.
    locals: Vec<Vec4>,
}

#[derive(Default)]
pub(super) struct Table(Names<(StageKind, Arc<Mutex<Assembly>>)>);

#[derive(Default)]
struct Target {
    /// `None` while the default program is bound.
    bound: Option<(GLuint, Arc<Mutex<Assembly>>)>,
    default: Mutex<Assembly>,
    /// Those past its end are zero.
    env: Vec<Vec4>,
}

#[derive(Default)]
pub(super) struct AssemblyBindings {
    /// By `StageKind`.
    targets: [Target; 2],
    error_position: Option<usize>,
    error_string: CString,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ParameterSet {
    Env,
    Local,
}

impl AssemblyBindings {
    pub fn env(&self, kind: StageKind, index: usize) -> Vec4 {
        self.targets[kind as usize].env.get(index).copied().unwrap_or_default()
    }
}

impl Target {
    fn name(&self) -> GLuint {
        self.bound.as_ref().map_or(0, |(name, _)| *name)
    }

    fn assembly(&self) -> &Mutex<Assembly> {
        self.bound.as_ref().map_or(&self.default, |(_, assembly)| assembly)
    }
}

fn stage_of(target: GLenum) -> GlResult<StageKind> {
    match target {
        GL_VERTEX_PROGRAM_ARB => Ok(StageKind::Vertex),
        GL_FRAGMENT_PROGRAM_ARB => Ok(StageKind::Fragment),
        _ => Err(invalid_enum("the target is neither vertex nor fragment program")),
    }
}

/// The names of a resource's use, native use, limit and native limit. Native figures are the same here.
type Resource = ([GLenum; 4], fn(Usage) -> usize);

#[rustfmt::skip]
const RESOURCES: [Resource; 5] = [
    ([GL_PROGRAM_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB,
      GL_MAX_PROGRAM_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB], |usage| usage.instructions),
    ([GL_PROGRAM_TEMPORARIES_ARB, GL_PROGRAM_NATIVE_TEMPORARIES_ARB,
      GL_MAX_PROGRAM_TEMPORARIES_ARB, GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB], |usage| usage.temporaries),
    ([GL_PROGRAM_PARAMETERS_ARB, GL_PROGRAM_NATIVE_PARAMETERS_ARB,
      GL_MAX_PROGRAM_PARAMETERS_ARB, GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB], |usage| usage.parameters),
    ([GL_PROGRAM_ATTRIBS_ARB, GL_PROGRAM_NATIVE_ATTRIBS_ARB,
      GL_MAX_PROGRAM_ATTRIBS_ARB, GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB], |usage| usage.attributes),
    ([GL_PROGRAM_ADDRESS_REGISTERS_ARB, GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB,
      GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB, GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB],
     |usage| usage.address_registers),
];

#[rustfmt::skip]
const FRAGMENT_RESOURCES: [Resource; 3] = [
    ([GL_PROGRAM_ALU_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB,
      GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB],
     |usage| usage.alu_instructions),
    ([GL_PROGRAM_TEX_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB,
      GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB],
     |usage| usage.texture_instructions),
    ([GL_PROGRAM_TEX_INDIRECTIONS_ARB, GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB,
      GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB],
     |usage| usage.texture_indirections),
];

impl Context {
    fn program_target(&self, kind: StageKind) -> &Target {
        &self.programs.assembly.targets[kind as usize]
    }

    pub(super) fn assembly_stage(&self, kind: StageKind) -> GlResult<Stage> {
        let assembly = self.program_target(kind).assembly().lock();
        let program =
            assembly.program.as_ref().ok_or(invalid_operation("an enabled ARB program is not valid"))?;
        Ok(self.stage(&program.executable, &[], &assembly.locals, &[]))
    }

    pub fn gen_assemblies(&mut self, count: GLsizei, names: ClientOut<GLuint>) -> GlResult {
        names.write(self.shared.programs.lock().assemblies.0.reserve(count)?);
        Ok(())
    }

    pub fn is_assembly(&self, name: GLuint) -> bool {
        self.shared.programs.lock().assemblies.0.get(name).is_some()
    }

    pub fn delete_assemblies(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("the count is negative"))?;
        for &name in names {
            let removed = self.shared.programs.lock().assemblies.0.remove(name);
            if let Some((kind, _)) = removed.filter(|&(kind, _)| self.program_target(kind).name() == name) {
                self.bind_assembly_to(kind, None);
            }
        }
        Ok(())
    }

    pub fn bind_assembly(&mut self, target: GLenum, name: GLuint) -> GlResult {
        let kind = stage_of(target)?;
        let mut bound = None;
        if name != 0 {
            let mut objects = self.shared.programs.lock();
            let (made_for, assembly) = objects.assemblies.0.get_or_create(name, || (kind, Arc::default()));
            require(*made_for == kind, invalid_operation("the program was made for the other target"))?;
            bound = Some((name, assembly.clone()));
        }
        self.bind_assembly_to(kind, bound);
        Ok(())
    }

    fn bind_assembly_to(&mut self, kind: StageKind, bound: Option<(GLuint, Arc<Mutex<Assembly>>)>) {
        self.programs.assembly.targets[kind as usize].bound = bound;
        self.touch(Dirty::PIPELINE | Dirty::TEXTURES);
    }

    pub fn program_string(
        &mut self,
        target: GLenum,
        format: GLenum,
        length: GLsizei,
        string: ClientPtr,
    ) -> GlResult {
        let source = try_copy(string.bytes(0, length.max(0) as usize))?;
        if !self.is_recording() {
            return self.load_assembly(target, format, &source);
        }
        self.record(move |gl| {
            if let Err(error) = gl.load_assembly(target, format, &source) {
                gl.report(error, "glProgramStringARB", &[]);
            }
        });
        Ok(())
    }

    fn load_assembly(&mut self, target: GLenum, format: GLenum, source: &[u8]) -> GlResult {
        self.outside_begin()?;
        let kind = stage_of(target)?;
        require(format == GL_PROGRAM_FORMAT_ASCII_ARB, invalid_enum("the format is not ASCII"))?;
        let result = arb::assemble(kind, source);
        let bindings = &mut self.programs.assembly;
        let error = result.as_ref().err();
        bindings.error_position = error.map(|error| error.position);
        bindings.error_string =
            CString::new(error.map_or("", |error| &error.message).replace('\0', " ")).unwrap_or_default();
        let program = result
            .map_err(|_| invalid_operation("the program has an error: see GL_PROGRAM_ERROR_STRING_ARB"))?;
        let mut assembly = self.program_target(kind).assembly().lock();
        assembly.source = try_copy(source)?;
        assembly.program = Some(program);
        drop(assembly);
        self.touch(Dirty::PIPELINE | Dirty::TEXTURES);
        Ok(())
    }

    /// `GL_PROGRAM_ERROR_POSITION_ARB`
    pub fn program_error_position(&self) -> GLint {
        self.programs.assembly.error_position.map_or(-1, |position| position as GLint)
    }

    /// `GL_PROGRAM_ERROR_STRING_ARB`
    pub fn program_error_string(&self) -> &CStr {
        &self.programs.assembly.error_string
    }

    pub fn assembly_parameter(&self, target: GLenum, name: GLenum) -> GlResult<GLint> {
        let kind = stage_of(target)?;
        let assembly = self.program_target(kind).assembly().lock();
        let usage = assembly.program.as_ref().map(|program| program.usage).unwrap_or_default();
        let resource = |(names, count): &Resource| {
            let position = names.iter().position(|&known| known == name)?;
            Some(count(if position < 2 { usage } else { Usage::limit(kind) }))
        };
        let mut resources =
            RESOURCES.iter().chain(FRAGMENT_RESOURCES.iter().filter(|_| kind == StageKind::Fragment));
        Ok(match name {
            GL_PROGRAM_LENGTH_ARB => assembly.source.len(),
            GL_PROGRAM_FORMAT_ARB => GL_PROGRAM_FORMAT_ASCII_ARB as usize,
            GL_PROGRAM_BINDING_ARB => self.program_target(kind).name() as usize,
            GL_MAX_PROGRAM_ENV_PARAMETERS_ARB => limits::ARB_ENV_PARAMETERS,
            GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB => limits::ARB_LOCAL_PARAMETERS,
            GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB => 1,
            _ => resources.find_map(resource).ok_or(invalid_enum("programs have no such parameter"))?,
        } as GLint)
    }

    pub fn get_program_string(&self, target: GLenum, name: GLenum, out: ClientOut) -> GlResult {
        let assembly = self.program_target(stage_of(target)?).assembly().lock();
        require(name == GL_PROGRAM_STRING_ARB, invalid_enum("the name is not GL_PROGRAM_STRING_ARB"))?;
        out.cast().write(assembly.source.iter().copied());
        Ok(())
    }

    fn with_parameters<R>(
        &mut self,
        set: ParameterSet,
        target: GLenum,
        index: GLuint,
        count: usize,
        act: impl FnOnce(&mut [Vec4]) -> R,
    ) -> GlResult<R> {
        let target = &mut self.programs.assembly.targets[stage_of(target)? as usize];
        let limit =
            if set == ParameterSet::Env { limits::ARB_ENV_PARAMETERS } else { limits::ARB_LOCAL_PARAMETERS };
        let range = index as usize..(index as usize).saturating_add(count);
        require(range.end <= limit, invalid_value("the index is too large"))?;
        let reach = |list: &mut Vec<Vec4>| {
            list.resize(list.len().max(range.end), [0.0; 4]);
            act(&mut list[range])
        };
        Ok(if set == ParameterSet::Env {
            reach(&mut target.env)
        } else {
            reach(&mut target.assembly().lock().locals)
        })
    }

    pub fn program_parameters<T: Number>(
        &mut self,
        set: ParameterSet,
        target: GLenum,
        index: GLuint,
        count: GLsizei,
        values: &[T],
    ) -> GlResult {
        let count = usize::try_from(count).map_err(|_| invalid_value("the count is negative"))?;
        self.with_parameters(set, target, index, count, |parameters| {
            parameters
                .as_flattened_mut()
                .iter_mut()
                .zip(values)
                .for_each(|(place, value)| *place = value.to_f32());
        })?;
        self.touch(Dirty::UNIFORMS);
        Ok(())
    }

    pub fn get_program_parameter<T: From<f32>>(
        &mut self,
        set: ParameterSet,
        target: GLenum,
        index: GLuint,
        out: ClientOut<T>,
    ) -> GlResult {
        self.with_parameters(set, target, index, 1, |parameters| out.write(parameters[0].map(T::from)))
    }
}
