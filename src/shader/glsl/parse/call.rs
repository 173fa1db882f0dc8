//! Calls of constructors (GLSL 1.20 §5.4) and of functions (§6.1).

use super::Parser;
use super::scope::Symbol;
use super::specifier::check_size;
use crate::shader::glsl::builtin::{Builtin, TextureFunction};
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::operation::Operation;
use crate::shader::glsl::tree::{Event, ExprId, ExprKind, FunctionId, Parameter};
use crate::shader::glsl::types::{Basic, Type, UNSIZED};

fn no_overload<T>(name: &str, types: &[Type], at: Location) -> Result<T> {
    let types: Vec<String> = types.iter().map(Type::to_string).collect();
    at.error(format!("no function `{name}` takes ({})", types.join(", ")))
}

/// Why these arguments cannot make a scalar, vector or matrix, if they cannot.
fn construction_fault(made: Basic, args: &[Basic], version: u32) -> Option<&'static str> {
    let total: usize = args.iter().map(|arg| arg.size()).sum();
    match args {
        [_] if total == 1 => None,
        [only] if only.is_matrix() && made.is_matrix() => {
            (version < 120).then_some("that needs #version 120")
        }
        _ if made.is_matrix() && args.iter().any(|arg| arg.is_matrix()) => {
            Some("a matrix must be the only argument")
        }
        [.., last] if total - last.size() >= made.size() => Some("there are too many arguments"),
        _ => (total < made.size()).then_some("there are too few components"),
    }
}

impl Parser<'_> {
    pub(super) fn constructor(&mut self) -> Result<ExprId> {
        let at = self.at();
        let mut ty = self.type_specifier()?;
        self.expect("(")?;
        let mut args = self.bracketed_list(Self::assignment)?;
        if let Type::Array(element, UNSIZED) = ty {
            ty = check_size(Type::Array(element, args.len()), at)?;
        }
        let wanted: Vec<Type> = match &ty {
            Type::Basic(made) => {
                let shapes: Option<Vec<Basic>> = args.iter().map(|&arg| self.ty(arg).basic()).collect();
                let fault = shapes
                    .map_or(Some("the arguments must be scalars, vectors or matrices"), |shapes| {
                        construction_fault(*made, &shapes, self.version)
                    });
                return match fault {
                    Some(fault) => at.error(format!("cannot construct {ty}: {fault}")),
                    None => self.operation(Operation::Construct, args, ty, at),
                };
            }
            Type::Struct(structure) => structure.fields.iter().map(|field| field.ty.clone()).collect(),
            Type::Array(element, length) => vec![(**element).clone(); *length],
            Type::Void | Type::Sampler(_) => Vec::new(),
        };
        if wanted.is_empty() || ty.has_sampler() {
            return at.error(format!("cannot construct {ty}"));
        }
        if wanted.len() != args.len() {
            return at.error(format!("constructing {ty} takes {} arguments", wanted.len()));
        }
        self.coerce_all(&mut args, &wanted)?;
        self.operation(Operation::Construct, args, ty, at)
    }

    fn coerce_all(&mut self, args: &mut [ExprId], types: &[Type]) -> Result<()> {
        for (arg, ty) in args.iter_mut().zip(types) {
            *arg = self.coerce(*arg, ty, "the argument")?;
        }
        Ok(())
    }

    /// Reads on from after the `(`.
    pub(super) fn method(&mut self, base: ExprId, name: &str, at: Location) -> Result<ExprId> {
        self.expect(")")?;
        self.require_120(at, "calling a method")?;
        match self.sized_type(base)? {
            Type::Array(_, length) if name == "length" => Ok(self.literal(length as u32, Type::INT, at)),
            other => at.error(format!("{other} has no method `{name}`")),
        }
    }

    /// Reads on from after the `(`. A shader's own function hides all built-in ones of its name.
    pub(super) fn call(&mut self, name: &str, at: Location) -> Result<ExprId> {
        let args = self.bracketed_list(Self::assignment)?;
        let types: Vec<Type> = args.iter().map(|&arg| self.ty(arg).clone()).collect();
        match self.scopes.find_callable(name) {
            Some(Symbol::Function) => self.call_own(name, args, &types, at),
            Some(_) => at.error(format!("`{name}` is not a function")),
            None => self.call_builtin(name, args, &types, at),
        }
    }

    fn overload(&mut self, name: &str, types: &[Type], at: Location) -> Result<FunctionId> {
        self.spend(self.shader.functions.len() / 16)?;
        let named = self.shader.functions.iter().enumerate().filter(|(_, function)| function.name == name);
        if let Some((id, _)) = named.clone().find(|(_, function)| function.takes(types.iter())) {
            return Ok(id);
        }
        let accepts = |(parameter, given): (&Parameter, &Type)| {
            (!parameter.copies_in || given.converts_to(&parameter.ty, self.version))
                && (!parameter.copies_out || parameter.ty.converts_to(given, self.version))
        };
        let mut fitting = named.filter(|(_, function)| {
            function.parameters.len() == types.len() && function.parameters.iter().zip(types).all(accepts)
        });
        match (fitting.next(), fitting.next()) {
            (Some((id, _)), None) => Ok(id),
            (Some(_), Some(_)) => at.error(format!("the call of `{name}` is ambiguous")),
            (None, _) => no_overload(name, types, at),
        }
    }

    fn call_own(
        &mut self,
        name: &str,
        mut args: Vec<ExprId>,
        types: &[Type],
        at: Location,
    ) -> Result<ExprId> {
        let id = self.overload(name, types, at)?;
        for (arg, parameter) in args.iter_mut().zip(self.shader.functions[id].parameters.clone()) {
            if parameter.copies_out {
                self.write_to(*arg, at)?;
            } else {
                *arg = self.coerce(*arg, &parameter.ty, "the argument")?;
            }
        }
        self.shader.events.push(Event::Call(id));
        Ok(self.add(ExprKind::Call(id, args), self.shader.functions[id].result.clone(), at))
    }

    fn call_builtin(
        &mut self,
        name: &str,
        mut args: Vec<ExprId>,
        types: &[Type],
        at: Location,
    ) -> Result<ExprId> {
        if let Some(function) = TextureFunction::find(name, self.shader.stage, self.shader.language) {
            let (function, parameters) = function.overload(types);
            let fits = |(given, wanted): (&Type, &Type)| given.converts_to(wanted, self.version);
            if parameters.len() != types.len() || !types.iter().zip(&parameters).all(fits) {
                return no_overload(name, types, at);
            }
            self.coerce_all(&mut args, &parameters)?;
            return Ok(self.add(ExprKind::Texture(function, args), Type::vec(4), at));
        }
        let Some(builtin) = Builtin::find(name, self.shader.stage, self.version) else {
            return at.error(format!("function `{name}` is not declared"));
        };
        let Some((result, parameters)) = builtin.resolve(types, self.version) else {
            return no_overload(name, types, at);
        };
        self.coerce_all(&mut args, &parameters)?;
        if name == "ftransform" {
            // These become active, as if the shader had named them.
            self.variable("gl_Vertex", at)?;
            self.variable("gl_ModelViewProjectionMatrix", at)?;
        }
        let operation = Operation::Builtin(builtin.formula);
        // §4.3.3: calls are constant expressions from version 1.20, but for noise.
        if self.version < 120 || name.starts_with("noise") {
            return Ok(self.add(ExprKind::Operation(operation, args), result, at));
        }
        self.operation(operation, args, result, at)
    }
}
