//! Calls of constructors (GLSL 1.20 §5.4) and of functions (§6.1).

use super::Parser;
use super::scope::Symbol;
use super::specifier::check_size;
use crate::shader::StageKind;
use crate::shader::glsl::builtin::{Builtin, TextureFunction};
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::operation::Operation;
use crate::shader::glsl::tree::{Event, ExprId, ExprKind, Function, FunctionId, Parameter};
use crate::shader::glsl::types::{Basic, Type, UNSIZED};

fn no_overload<T>(name: &str, types: &[Type], at: Location) -> Result<T> {
    let types: Vec<String> = types.iter().map(Type::to_string).collect();
    at.error(format!("no function `{name}` takes ({})", types.join(", ")))
}

/// Why these arguments cannot make a scalar, vector or matrix, if they cannot.
fn construction_fault(made: Basic, args: &[Basic], language: Language) -> Option<&'static str> {
    let total: usize = args.iter().map(|arg| arg.size()).sum();
    match args {
        [_] if total == 1 => None,
        [only] if only.is_matrix() && made.is_matrix() => {
            (!language.has(Feature::MatrixFromMatrix)).then_some("that needs #version 120")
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
        let mut ty = check_size(self.type_specifier()?, at)?;
        if ty.is_array() {
            self.language.require(Feature::WholeArrays, at)?;
        }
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
                        construction_fault(*made, &shapes, self.language)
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
        let ty = self.sized_type(base)?;
        let Some((_, length)) = ty.element().filter(|_| name == "length" && self.open_length(base).is_none())
        else {
            return at.error(format!("{ty} has no method `{name}`"));
        };
        self.language
            .require(if ty.is_array() { Feature::WholeArrays } else { Feature::VectorLength }, at)?;
        Ok(self.literal(length as u32, Type::INT, at))
    }

    /// Reads on from after the `(`. A shader's own function comes before the built-in ones of its name.
    pub(super) fn call(&mut self, name: &str, at: Location) -> Result<ExprId> {
        let args = self.bracketed_list(Self::assignment)?;
        let types: Vec<Type> = args.iter().map(|&arg| self.ty(arg).clone()).collect();
        match self.scopes.find_callable(name) {
            Some(Symbol::Function) => match self.overload(name, &types, at) {
                Ok(id) => self.call_own(id, args, at),
                Err(error) if self.language.has(Feature::OverloadedBuiltins) => {
                    self.call_builtin(name, args, &types, at).or(Err(error))
                }
                Err(error) => Err(error),
            },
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
            (!parameter.copies_in || given.converts_to(&parameter.ty, self.language))
                && (!parameter.copies_out || parameter.ty.converts_to(given, self.language))
        };
        let fits = |function: &Function| {
            function.parameters.len() == types.len() && function.parameters.iter().zip(types).all(accepts)
        };
        let fitting: Vec<_> = named.filter(|(_, function)| fits(function)).collect();
        // The best overload takes as it is each argument that any of them does.
        let is_exact = |function: &Function, index: usize| function.parameters[index].ty == types[index];
        let can_be_exact: Vec<usize> = (0..types.len())
            .filter(|&index| fitting.iter().any(|(_, function)| is_exact(function, index)))
            .collect();
        let best =
            fitting.iter().find(|(_, function)| can_be_exact.iter().all(|&index| is_exact(function, index)));
        match best {
            Some(&(id, _)) if fitting.len() == 1 || self.language.has(Feature::RankedOverloads) => Ok(id),
            _ if fitting.is_empty() => no_overload(name, types, at),
            _ => at.error(format!("the call of `{name}` is ambiguous")),
        }
    }

    fn call_own(&mut self, id: FunctionId, mut args: Vec<ExprId>, at: Location) -> Result<ExprId> {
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

    fn lookup(
        &mut self,
        mut function: TextureFunction,
        mut args: Vec<ExprId>,
        at: Location,
    ) -> Result<ExprId> {
        if let Some(offset) = function.offset_argument.map(|place| args.remove(place)) {
            let Some(steps) = self.constant(offset) else {
                return at.error("an offset must be a constant expression");
            };
            // An offset past gl_MaxProgramTexelOffset is no error: only the lookup's result is undefined.
            for (own, &step) in function.offset.iter_mut().zip(steps.iter()) {
                *own = (step as i32).clamp(i8::MIN.into(), i8::MAX.into()) as i8;
            }
        }
        Ok(self.add(ExprKind::Texture(function, args), function.result(), at))
    }

    fn call_builtin(
        &mut self,
        name: &str,
        mut args: Vec<ExprId>,
        types: &[Type],
        at: Location,
    ) -> Result<ExprId> {
        let (stage, language) = (self.shader.stage, self.language);
        if let Some((function, parameters)) = TextureFunction::find(name, types, stage, language) {
            let fits = |(given, wanted): (&Type, &Type)| given.converts_to(wanted, language);
            if parameters.len() != types.len() || !types.iter().zip(&parameters).all(fits) {
                return no_overload(name, types, at);
            }
            self.coerce_all(&mut args, &parameters)?;
            return self.lookup(function, args, at);
        }
        match (name, types) {
            ("EmitVertex" | "EndPrimitive", []) if stage == StageKind::Geometry => {
                self.shader.events.push(Event::Emit);
                return Ok(self.add(
                    if name == "EmitVertex" { ExprKind::EmitVertex } else { ExprKind::EndPrimitive },
                    Type::Void,
                    at,
                ));
            }
            ("modf", [_, whole])
                if language.has(Feature::MoreArithmetic) && (1..=4).any(|size| *whole == Type::vec(size)) =>
            {
                let value = self.coerce(args[0], whole, "the argument")?;
                self.write_to(args[1], at)?;
                return Ok(self.add(ExprKind::Fraction(value, args[1]), whole.clone(), at));
            }
            (_, [Type::Sampler(_), ..]) => return no_overload(name, types, at),
            _ => {}
        }
        let Some(builtin) = Builtin::find(name, self.shader.stage, self.language) else {
            return at.error(format!("function `{name}` is not declared"));
        };
        let Some((result, parameters)) = builtin.resolve(types, self.language) else {
            return no_overload(name, types, at);
        };
        self.coerce_all(&mut args, &parameters)?;
        if name == "ftransform" {
            // These become active, as if the shader had named them.
            self.variable("gl_Vertex", at)?;
            self.variable("gl_ModelViewProjectionMatrix", at)?;
        }
        let operation = Operation::Builtin(builtin.formula);
        // §4.3.3: noise is never a constant expression.
        if !self.language.has(Feature::ConstantCalls) || name.starts_with("noise") {
            return Ok(self.add(ExprKind::Operation(operation, args), result, at));
        }
        self.operation(operation, args, result, at)
    }
}
