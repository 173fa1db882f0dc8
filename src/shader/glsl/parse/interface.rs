//! The rules for a stage's inputs and outputs (GLSL 3.30 §4.3.4, §4.3.6).

use std::sync::Arc;

use super::Parser;
use crate::shader::glsl::builtin::{Binding, LONGEST_ARRAY, is_per_vertex};
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::tree::{Interpolation, Passing, Storage, Variable};
use crate::shader::glsl::types::{Scalar, Type, UNSIZED};
use crate::shader::{StageKind, limits, varying};

/// What a variable does for its stage.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Attribute,
    /// It passes between two stages.
    Varying,
    Color,
    Other,
}

/// Whether there is more to a type than one structure of scalars, vectors and matrices.
fn is_nested(ty: &Type) -> bool {
    ty.is_array() || ty.fields().iter().any(|field| field.ty.basic().is_none())
}

impl Variable {
    /// Whether it has an element for each vertex of a geometry shader's primitive.
    pub fn is_for_each_vertex(&self, stage: StageKind) -> bool {
        let is_primitive_number =
            matches!(self.binding, Some(Binding::Port(first)) if first == 4 * varying::PRIMITIVE_ID);
        stage == StageKind::Geometry && self.storage == Storage::Input && !is_primitive_number
    }

    /// Whether it is a member of `gl_PerVertex`.
    pub fn is_per_vertex(&self, stage: StageKind, language: Language) -> bool {
        stage != StageKind::Fragment && is_per_vertex(self.name.rsplit('.').next().unwrap_or(""), language)
    }
}

impl Parser<'_> {
    fn role(&self, storage: Storage) -> Role {
        match (storage, self.shader.stage) {
            (Storage::Input, StageKind::Vertex) => Role::Attribute,
            (Storage::Output, StageKind::Fragment) => Role::Color,
            (Storage::Input | Storage::Output, _) => Role::Varying,
            _ => Role::Other,
        }
    }

    pub(super) fn check_passing(&self, passing: Passing, storage: Storage, at: Location) -> Result<()> {
        let role = self.role(storage);
        let fault = match role {
            _ if (passing.centroid || passing.interpolation.is_some()) && role != Role::Varying => {
                "only what passes between two stages is interpolated"
            }
            Role::Attribute | Role::Other if passing.invariant => {
                "only varyings and outputs can be invariant"
            }
            Role::Other if passing.location.is_some() => "only inputs and outputs have locations",
            _ if passing.index.is_some() && (role != Role::Color || passing.location.is_none()) => {
                "an index is for a fragment's output with a location"
            }
            _ if passing.index > Some(1) => "an index is 0 or 1",
            _ => {
                return self.require_all(
                    [
                        (passing.invariant && role == Role::Color, Feature::InvariantColors),
                        (passing.invariant && storage == Storage::Input, Feature::InvariantInputs),
                        (passing.location.is_some() && role == Role::Varying, Feature::VaryingLocations),
                    ],
                    at,
                );
            }
        };
        at.error(fault)
    }

    fn require_all<const N: usize>(&self, needs: [(bool, Feature); N], at: Location) -> Result<()> {
        needs
            .into_iter()
            .filter(|(applies, _)| *applies)
            .try_for_each(|(_, feature)| self.language.require(feature, at))
    }

    pub(super) fn check_storage(
        &self,
        Variable { name, ty, storage, passing, .. }: &Variable,
        at: Location,
    ) -> Result<()> {
        self.check_passing(*passing, *storage, at)?;
        let (role, basic, has_integers) =
            (self.role(*storage), ty.without_array().basic(), ty.contains(Scalar::is_integer));
        let is_smooth_integer =
            has_integers && role == Role::Varying && passing.interpolation != Some(Interpolation::Flat);
        let fault = match role {
            _ if name.starts_with("gl_") => return Ok(()),
            _ if *ty == Type::Void => "a variable cannot be void",
            _ if ty.has_sampler() && *storage != Storage::Uniform => {
                "samplers must be uniforms or parameters"
            }
            Role::Other => return Ok(()),
            _ if ty.contains(|scalar| scalar == Scalar::Bool) => "an input or output cannot hold booleans",
            Role::Attribute if basic.is_none() => "an attribute cannot be a structure",
            Role::Color if basic.is_none_or(|basic| basic.is_matrix()) => {
                "a fragment's output must be made of scalars or vectors"
            }
            _ if is_smooth_integer && self.shader.stage == StageKind::Fragment => {
                "a fragment's input of integers must be flat"
            }
            _ => {
                return self.require_all(
                    [
                        (has_integers && role == Role::Attribute, Feature::IntegerAttributes),
                        (has_integers && role != Role::Attribute, Feature::IntegerInterfaces),
                        (is_smooth_integer, Feature::SmoothIntegerOutputs),
                        (role == Role::Attribute && ty.is_array(), Feature::AttributeArrays),
                        (basic.is_none(), Feature::StructureVaryings),
                        (basic.is_none() && is_nested(ty), Feature::NestedVaryings),
                    ],
                    at,
                );
            }
        };
        at.error(format!("`{name}`: {fault}"))
    }

    pub(super) fn make_invariant(&mut self) -> Result<()> {
        loop {
            let (at, name) = (self.at(), self.identifier()?);
            let id = self.find_variable(&name, at)?;
            let Variable { used, storage, .. } = self.shader.variables[id];
            if !self.scopes.is_global() || used {
                return at.error(format!(
                    "`{name}` must be made invariant outside functions and before it is used"
                ));
            }
            self.check_passing(Passing { invariant: true, ..Passing::default() }, storage, at)?;
            if &*name == "gl_FrontFacing" {
                self.language.require(Feature::LooseInvariance, at)?;
            }
            self.shader.variables[id].passing.invariant = true;
            if !self.eat(",") {
                return self.expect(";");
            }
        }
    }

    /// Gives a geometry shader's input the length of its primitive, as far as that is known.
    pub(super) fn size_input(&mut self, variable: &mut Variable, at: Location) -> Result<()> {
        if !variable.is_for_each_vertex(self.shader.stage) {
            return Ok(());
        }
        let Type::Array(element, length) = &mut variable.ty else {
            return at.error(format!("`{}`: a geometry shader's input must be an array", variable.name));
        };
        if let Type::Array(inner, UNSIZED) = &**element {
            let room = if variable.binding.is_some() {
                LONGEST_ARRAY
            } else {
                limits::VARYING_COMPONENTS.div_ceil(inner.size())
            };
            (*element, variable.open_length) = (Arc::new(Type::Array(inner.clone(), room)), Some(1));
        }
        if *length == UNSIZED {
            *length = self.shader.layout.input.map_or(UNSIZED, |input| input.vertices());
        } else if *self.input_vertices.get_or_insert(*length) != *length {
            return at.error(format!("`{}` does not have the length of the other inputs", variable.name));
        }
        Ok(())
    }

    pub(super) fn size_earlier_inputs(&mut self, vertices: usize, at: Location) -> Result<()> {
        let (stage, mut fits) = (self.shader.stage, *self.input_vertices.get_or_insert(vertices) == vertices);
        for input in self.shader.variables.iter_mut().filter(|variable| variable.is_for_each_vertex(stage)) {
            if let Type::Array(_, length) = &mut input.ty {
                (*length, fits) = (vertices, fits && input.least_length <= vertices);
            }
        }
        if fits { Ok(()) } else { at.error("the primitive does not suit the length of an input") }
    }
}
