//! Declarations of variables (GLSL 1.20 §4.3).

use std::rc::Rc;

use super::Parser;
use super::qualifier::{Class, Qualifiers};
use super::scope::Symbol;
use super::specifier::check_size;
use crate::shader::glsl::builtin::Binding;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::operation::Operation;
use crate::shader::glsl::tree::{Event, ExprId, ExprKind, Statement, Storage, Variable, VariableId};
use crate::shader::glsl::types::{Scalar, Type};
use crate::shader::{StageKind, limits, output};

impl Parser<'_> {
    /// Tells a declaration from an expression that begins with a constructor.
    pub(super) fn starts_declaration(&self) -> bool {
        if self.named_type(self.peek()).is_none() {
            return self.next_qualifier().is_some()
                || self.peek().is("struct")
                || self.at_precision_statement();
        }
        let mut depth = 0;
        let after_brackets = self.rest[1..].iter().find(|token| {
            let inside = depth > 0 || token.is("[");
            depth += i32::from(token.is("[")) - i32::from(token.is("]"));
            !inside
        });
        after_brackets.is_none_or(|token| !token.is("("))
    }

    /// Local variables add statements to `block`.
    pub(super) fn declaration(&mut self, block: &mut Vec<Statement>) -> Result<()> {
        if self.at_precision_statement() {
            return self.precision_statement();
        }
        let names_follow = [",", ";"].iter().any(|symbol| self.peek_at(2).is(symbol));
        if self.next_qualifier() == Some(Class::Invariance) && names_follow {
            self.advance();
            return self.make_invariant();
        }
        let qualifiers = self.qualifiers()?;
        let base = self.type_specifier()?;
        if self.eat(";") {
            return Ok(());
        }
        if self.peek_at(1).is("(") {
            if qualifiers != Qualifiers::default() {
                return self.at().error("a function's result cannot have qualifiers");
            }
            return self.function(base);
        }
        loop {
            self.declarator(qualifiers, &base, block)?;
            if !self.eat(",") {
                return self.expect(";");
            }
        }
    }

    fn make_invariant(&mut self) -> Result<()> {
        loop {
            let (at, name) = (self.at(), self.identifier()?);
            let id = self.find_variable(&name, at)?;
            let variable = &mut self.shader.variables[id];
            if !self.scopes.is_global() || variable.used {
                return at.error(format!(
                    "`{name}` must be made invariant outside functions and before it is used"
                ));
            }
            if variable.storage != Storage::Varying {
                return at.error(format!("`{name}` is not a varying variable, so it cannot be invariant"));
            }
            variable.invariant = true;
            if !self.eat(",") {
                return self.expect(";");
            }
        }
    }

    /// A name, perhaps with a size and an initializer.
    pub(super) fn declarator(
        &mut self,
        qualifiers: Qualifiers,
        base: &Type,
        block: &mut Vec<Statement>,
    ) -> Result<VariableId> {
        let (at, name) = (self.at(), self.identifier()?);
        let plain = if self.scopes.is_global() { Storage::Global } else { Storage::Local };
        let mut variable =
            Variable::new(&name, self.array_suffix(base.clone())?, qualifiers.storage.unwrap_or(plain));
        variable.invariant = qualifiers.invariant;
        variable.centroid = qualifiers.centroid;
        variable.is_constant = qualifiers.constant;
        variable.read_only |= qualifiers.constant
            || (variable.storage == Storage::Varying && self.shader.stage == StageKind::Fragment);
        self.check_storage(&variable, at)?;
        if qualifiers.color_output && !name.starts_with("gl_") {
            variable.binding = Some(self.color_output(&variable, at)?);
        }

        let first_event = self.shader.events.len();
        let value = if self.eat("=") { Some(self.initializer(&mut variable, at)?) } else { None };
        if qualifiers.constant && value.is_none() {
            return at.error(format!("constant `{name}` needs an initializer"));
        }
        let (storage, ty, is_constant) = (variable.storage, variable.ty.clone(), variable.is_constant);
        let redeclared = self.redeclare(&name, &variable, at)?;
        let id = redeclared.map_or_else(|| self.add_variable(&name, variable, at), Ok)?;
        match (storage, value) {
            _ if is_constant => {}
            (Storage::Local, _) if redeclared.is_none() => block.push(Statement::Declare(id, value)),
            (_, Some(value)) if storage == Storage::Local || self.constant(value).is_none() => {
                self.shader.events.extend([Event::Use(id), Event::Write(id)]);
                let target = self.add(ExprKind::Variable(id), ty.clone(), at);
                let assignment =
                    self.add(ExprKind::Assign { target, operator: None, value, gives_old: false }, ty, at);
                if storage == Storage::Local {
                    block.push(Statement::Expression(assignment));
                } else {
                    self.shader.initializers.push((assignment, first_event..self.shader.events.len()));
                }
            }
            _ => {}
        }
        Ok(id)
    }

    pub(super) fn add_variable(
        &mut self,
        name: &Rc<str>,
        variable: Variable,
        at: Location,
    ) -> Result<VariableId> {
        let id = self.shader.variables.len();
        self.scopes.declare(name, Symbol::Variable(id), at)?;
        self.shader.variables.push(variable);
        self.shader.events.push(Event::Declare(id));
        Ok(id)
    }

    fn check_storage(&self, Variable { name, ty, storage, .. }: &Variable, at: Location) -> Result<()> {
        let is_float = |ty: &Type| ty.basic().is_some_and(|basic| basic.scalar == Scalar::Float);
        let fault = match storage {
            _ if name.starts_with("gl_") => return Ok(()),
            _ if *ty == Type::Void => "a variable cannot be void",
            Storage::Uniform => return Ok(()),
            _ if ty.has_sampler() => "samplers must be uniforms or parameters",
            Storage::Attribute if self.shader.stage != StageKind::Vertex => {
                "only vertex shaders have attributes"
            }
            Storage::Attribute if !is_float(ty) => "an attribute must be a float, a vec or a mat",
            Storage::Varying if !is_float(ty.without_array()) => {
                "a varying must be made of floats, vecs or mats"
            }
            _ => return Ok(()),
        };
        at.error(format!("`{name}`: {fault}"))
    }

    /// A fragment shader's `out` variables take the draw buffers in order.
    fn color_output(&mut self, Variable { name, ty, .. }: &Variable, at: Location) -> Result<Binding> {
        let first = self.color_outputs;
        self.color_outputs += ty.size().div_ceil(4);
        let is_color = (1..=4).any(|size| *ty == Type::vec(size))
            || (*ty.without_array() == Type::vec(4) && !ty.is_unsized());
        if !is_color || self.color_outputs > limits::DRAW_BUFFERS || self.peek().is("=") {
            return at.error(format!("`{name}` cannot be the output for a draw buffer"));
        }
        Ok(Binding::Output(output::COLOR + first))
    }

    /// An expression, or a list in braces that makes a `ty`.
    fn initial_value(&mut self, ty: &Type) -> Result<ExprId> {
        let at = self.at();
        if !self.eat("{") {
            return self.assignment();
        }
        self.language.require(Feature::InitializerLists, at)?;
        let part = |index: usize| match ty {
            Type::Struct(structure) => structure.fields.get(index).map(|field| field.ty.clone()),
            _ => ty.element().filter(|&(_, count)| index < count || ty.is_unsized()).map(|(part, _)| part),
        };
        let mut parts = Vec::new();
        while parts.is_empty() || (self.eat(",") && !self.peek().is("}")) {
            let Some(wanted) = part(parts.len()) else {
                return at.error(format!("the list has too many values for {ty}"));
            };
            let value = self.nested(|parser| parser.initial_value(&wanted))?;
            parts.push(self.coerce(value, &wanted, "the value")?);
        }
        self.expect("}")?;
        let ty = match part(parts.len()) {
            Some(element) if ty.is_unsized() => check_size(element.array(parts.len()), at)?,
            Some(_) => return at.error(format!("the list has too few values for {ty}")),
            None => ty.clone(),
        };
        self.operation(Operation::Construct, parts, ty, at)
    }

    fn initializer(&mut self, variable: &mut Variable, at: Location) -> Result<ExprId> {
        if matches!(variable.storage, Storage::Attribute | Storage::Varying) || variable.ty.has_sampler() {
            return at.error(format!("`{}` cannot have an initializer", variable.name));
        }
        if variable.storage == Storage::Uniform {
            self.language.require(Feature::UniformInitializers, at)?;
        }
        if variable.ty.is_array() {
            self.language.require(Feature::WholeArrays, at)?;
        }
        let value = self.initial_value(&variable.ty)?;
        let given = self.ty(value);
        if variable.ty.is_unsized()
            && given.is_array()
            && given.without_array() == variable.ty.without_array()
        {
            variable.ty = given.clone();
        }
        let value = self.coerce(value, &variable.ty, "the initializer")?;
        variable.has_initializer = true;
        variable.initial = self.constant(value).cloned();
        variable.is_constant &= variable.initial.is_some() || !self.language.has(Feature::ComputedConstants);
        if variable.initial.is_none() && (variable.is_constant || variable.storage == Storage::Uniform) {
            return at.error(format!("the initializer of `{}` must be a constant expression", variable.name));
        }
        Ok(value)
    }

    /// The variable that `new` declares again, if any: an array that now gets its size (§4.1.9), or a
    /// built-in variable as it already is.
    fn redeclare(&mut self, name: &str, new: &Variable, at: Location) -> Result<Option<VariableId>> {
        let is_builtin = name.starts_with("gl_") && self.scopes.is_global();
        let found = if is_builtin {
            self.find_variable(name, at).ok()
        } else {
            self.scopes.variable_in_this_scope(name)
        };
        let Some(id) = found else { return Ok(None) };
        let old = &mut self.shader.variables[id];
        let is_same = (&old.ty, old.storage) == (&new.ty, new.storage) && !new.has_initializer;
        if is_builtin && is_same && self.language.has(Feature::RedeclaredBuiltins) {
            old.centroid |= new.centroid;
            return Ok(Some(id));
        }
        let Type::Array(element, length) = &new.ty else { return Ok(None) };
        let sizes_it =
            old.ty.is_unsized() && old.ty.without_array() == &**element && old.storage == new.storage;
        if !sizes_it || new.is_constant {
            return Ok(None);
        }
        if !new.ty.is_unsized() && *length < old.least_length {
            return at.error(format!("`{name}` has already been indexed with {}", old.least_length - 1));
        }
        if is_builtin && *length > limits::TEXTURE_COORDS {
            return at.error("gl_TexCoord cannot be longer than gl_MaxTextureCoords");
        }
        (old.ty, old.has_initializer, old.initial) =
            (new.ty.clone(), new.has_initializer, new.initial.clone());
        old.centroid |= new.centroid;
        old.invariant |= new.invariant;
        Ok(Some(id))
    }
}
