//! Function prototypes and definitions (GLSL 1.20 §6.1).

use std::rc::Rc;

use super::Parser;
use super::scope::Symbol;
use crate::shader::glsl::builtin::Builtin;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::tree::{Body, Function, FunctionId, Parameter, Storage, Variable};
use crate::shader::glsl::types::{Scalar, Type};

type Name = Option<(Location, Rc<str>)>;

impl Parser<'_> {
    /// Reads on from a function's name.
    pub(super) fn function(&mut self, result: Type) -> Result<()> {
        let (at, name, precision) = (self.at(), self.identifier()?, self.precision);
        self.expect("(")?;
        let (parameters, names): (Vec<_>, Vec<_>) = self.bracketed_list(Self::parameter)?.into_iter().unzip();
        if result.is_unsized() || result.has_sampler() {
            return at.error(format!("a function cannot return {result}"));
        }
        if result.has_array() {
            self.language.require(Feature::ReturnedArrays, at)?;
        }
        if &*name == "main" && (result != Type::Void || !parameters.is_empty()) {
            return at.error("main must take no parameters and return void");
        }
        let is_prototype = self.eat(";");
        if !self.scopes.is_global() && (!is_prototype || !self.language.has(Feature::LocalPrototypes)) {
            return at.error(format!("function `{name}` must be declared outside other functions"));
        }
        self.check_against_builtins(&name, &parameters, at)?;
        self.scopes.declare(&name, Symbol::Function, at)?;
        let known = self.shader.functions.len();
        let id = self.add_function(
            Function { name: name.to_string(), parameters, result, precision, body: None, at },
            at,
        )?;
        if is_prototype && id < known && self.shader.functions[id].body.is_none() {
            self.language.require(Feature::RepeatedPrototypes, at)?;
        }
        if is_prototype { Ok(()) } else { self.scoped(|parser| parser.body(id, names, at)) }
    }

    fn check_against_builtins(&self, name: &str, parameters: &[Parameter], at: Location) -> Result<()> {
        let Some(builtin) = Builtin::find(name, self.shader.stage, self.language) else { return Ok(()) };
        self.language.require(Feature::ShadowedBuiltins, at)?;
        let types: Vec<Type> = parameters.iter().map(|parameter| parameter.ty.clone()).collect();
        // GLSL ES 1.00 does not specify `max` of integers and the like, so its shaders bring their own.
        let takes_integers = types.iter().any(|ty| ty.contains(Scalar::is_integer));
        if !takes_integers && builtin.resolve(&types, self.language).is_some() {
            self.language.require(Feature::ReplacedBuiltins, at)?;
        }
        Ok(())
    }

    fn parameter(&mut self) -> Result<(Parameter, Name)> {
        let at = self.at();
        if ["const", "in", "out", "inout"].iter().any(|word| self.peek_at(1).is(word))
            && self.precision_qualifier().is_some()
        {
            self.language.require(Feature::QualifiersInAnyOrder, at)?;
        }
        let mut read_only = self.eat("const");
        let direction = ["in", "out", "inout"].into_iter().find(|word| self.eat(word)).unwrap_or("in");
        if !read_only && self.eat("const") {
            self.language.require(Feature::QualifiersInAnyOrder, at)?;
            read_only = true;
        }
        let mut ty = self.declared_type()?;
        let mut name = None;
        if self.is_identifier(self.peek()) {
            name = Some((self.at(), self.identifier()?));
            ty = self.array_suffix(ty)?;
        }
        let copies_out = direction != "in";
        if ty.size() == 0 {
            return at.error(format!("a parameter cannot be of type {ty}"));
        }
        if copies_out && (read_only || ty.has_sampler()) {
            return at.error(format!("an {direction} parameter cannot be const or a sampler"));
        }
        if copies_out && ty.is_array() {
            self.language.require(Feature::ArraysCopiedOut, at)?;
        }
        Ok((Parameter { ty, copies_in: direction != "out", copies_out, read_only }, name))
    }

    fn add_function(&mut self, new: Function, at: Location) -> Result<FunctionId> {
        self.spend(self.shader.functions.len() / 16)?;
        let functions = &mut self.shader.functions;
        match functions.iter().position(|old| old.name == new.name && old.takes(new.parameter_types())) {
            Some(id)
                if functions[id].parameters == new.parameters
                    && (&functions[id].result, functions[id].precision) == (&new.result, new.precision) =>
            {
                Ok(id)
            }
            Some(_) => {
                at.error(format!("`{}` was declared with other qualifiers or another result", new.name))
            }
            None => {
                functions.push(new);
                Ok(functions.len() - 1)
            }
        }
    }

    fn body(&mut self, id: FunctionId, names: Vec<Name>, at: Location) -> Result<()> {
        let Function { name, body, parameters, result, .. } = &self.shader.functions[id];
        if body.is_some() {
            return at.error(format!("function `{name}` is already defined"));
        }
        let name = name.clone();
        let needs_return = *result != Type::Void && !self.language.has(Feature::MissingReturn);
        let first_event = self.shader.events.len();
        let mut variables = Vec::new();
        for (Parameter { ty, read_only, .. }, given) in parameters.clone().into_iter().zip(names) {
            let Some((at, name)) = given else {
                return at.error(format!("a parameter of `{name}` has no name"));
            };
            let variable = Variable { read_only, ..Variable::new(&name, ty, Storage::Local) };
            variables.push(self.add_variable(&name, variable, at)?);
        }
        self.expect("{")?;
        self.function = Some((id, false));
        let statements = if self.language.has(Feature::HiddenParameters) {
            self.scoped(Self::rest_of_block)
        } else {
            self.rest_of_block()
        }?;
        if needs_return && self.function.take() == Some((id, false)) {
            return at.error(format!("function `{name}` has no return statement"));
        }
        let events = first_event..self.shader.events.len();
        self.shader.functions[id].body = Some(Body { parameters: variables, statements, events });
        Ok(())
    }
}
