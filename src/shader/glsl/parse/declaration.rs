//! Declarations of variables (GLSL 1.20 §4.3).

use std::rc::Rc;

use super::Parser;
use super::layout::Layout;
use super::qualifier::{Class, Qualifiers};
use super::scope::Symbol;
use super::specifier::check_size;
use crate::shader::StageKind;
use crate::shader::glsl::builtin::LONGEST_ARRAY;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::operation::Operation;
use crate::shader::glsl::tree::{
    Event, ExprId, ExprKind, StageLayout, Statement, Storage, Variable, VariableId,
};
use crate::shader::glsl::types::{Type, UNSIZED};

impl Parser<'_> {
    /// Tells a declaration from an expression that begins with a constructor.
    pub(super) fn starts_declaration(&self) -> bool {
        if self.at_unsigned_int() {
            return !self.peek_at(2).is("(");
        }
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
        let (at, qualifiers) = (self.at(), self.qualifiers()?);
        if self.peek().is(";") {
            return self.default_qualifiers(qualifiers, at).and_then(|()| self.expect(";"));
        }
        if self.at_block() {
            return self.block(qualifiers);
        }
        let base = self.declared_type()?;
        if base.is_unsized() && self.peek().is(";") {
            self.language.require(Feature::UnsizedArrays, at)?;
        }
        if self.eat(";") {
            return Ok(());
        }
        // The grammar lets the first item of the list be the type alone, as in `float, x;`.
        if !self.eat(",") && self.peek_at(1).is("(") {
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
        (variable.passing, variable.is_constant) = (qualifiers.passing, qualifiers.constant);
        variable.precision = self.precision;
        variable.read_only |= qualifiers.constant;
        self.check_storage(&variable, at)?;
        self.check_redeclarable(&variable, at)?;
        self.variable_layout(&variable, qualifiers.layout, at)?;
        self.size_input(&mut variable, at)?;
        let first_event = self.shader.events.len();
        let value = if self.eat("=") { Some(self.initializer(&mut variable, at)?) } else { None };
        if qualifiers.constant && value.is_none() {
            return at.error(format!("constant `{name}` needs an initializer"));
        }
        if variable.ty.is_unsized() {
            self.language.require(Feature::UnsizedArrays, at)?;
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

    /// Some built-in variables may not be declared again, even as they are.
    fn check_redeclarable(&self, variable: &Variable, at: Location) -> Result<()> {
        let is_plain = !variable.ty.is_array() && variable.passing == Default::default();
        if self.shader.stage == StageKind::Geometry && variable.name.starts_with("gl_") && is_plain {
            self.language.require(Feature::RedeclaredInGeometry, at)?;
        }
        if ["gl_FragColor", "gl_FragData"].contains(&&*variable.name) {
            self.language.require(Feature::RedeclaredColors, at)?;
        }
        Ok(())
    }

    /// Only `gl_FragCoord` has more of a layout than a location.
    fn variable_layout(&mut self, variable: &Variable, layout: Layout, at: Location) -> Result<()> {
        let conventions = (variable.name == "gl_FragCoord").then_some(layout.conventions);
        if layout != (Layout { conventions: conventions.unwrap_or_default(), ..Layout::default() }) {
            return at.error(format!("the layout does not suit `{}`", variable.name));
        }
        let is_first = conventions.is_some()
            && self.shader.layout.conventions.is_none()
            && self.language.has(Feature::CoordinateConventions);
        if is_first
            && self.scopes.find(&variable.name).is_some()
            && !self.language.has(Feature::WritableInputs)
        {
            return at.error("gl_FragCoord must be declared before it is used");
        }
        self.merge_stage_layout(StageLayout { conventions, ..StageLayout::default() }, at)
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
        if matches!(variable.storage, Storage::Input | Storage::Output) || variable.ty.has_sampler() {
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
        if variable.initial.is_none() && variable.storage == Storage::Global {
            self.language.require(Feature::ComputedGlobals, at)?;
        }
        Ok(value)
    }

    /// The variable that `new` declares again, if any: an array that now gets its size (§4.1.9), or a
    /// built-in variable as it already is.
    pub(super) fn redeclare(
        &mut self,
        name: &str,
        new: &Variable,
        at: Location,
    ) -> Result<Option<VariableId>> {
        let is_builtin = name.starts_with("gl_") && self.scopes.is_global();
        let found = if is_builtin {
            self.find_variable(name, at).ok()
        } else {
            self.scopes.variable_in_this_scope(name)
        };
        let Some(id) = found else { return Ok(None) };
        let mut new = Variable { binding: self.shader.variables[id].binding.clone(), ..new.clone() };
        self.size_input(&mut new, at)?;
        if self.per_vertex_lists(&self.shader.variables[id]).is_some() {
            return Ok(None);
        }
        let (stage, old) = (self.shader.stage, &mut self.shader.variables[id]);
        let is_same = old.ty == new.ty
            && !new.has_initializer
            && is_builtin
            && self.language.has(Feature::RedeclaredBuiltins);
        let is_open = old.ty.is_unsized() || old.open_length.is_some() && is_builtin;
        let sizes_it = is_open
            && new.ty.is_array()
            && old.ty.without_array() == new.ty.without_array()
            && !new.is_constant;
        if old.storage != new.storage || !(is_same || sizes_it) {
            return Ok(None);
        }
        let length = |ty: &Type| if let Type::Array(_, length) = ty { *length } else { UNSIZED };
        if length(&new.ty) != UNSIZED && length(&new.ty) < old.least_length {
            return at.error(format!("`{name}` has already been indexed with {}", old.least_length - 1));
        }
        let of_one_vertex = new
            .ty
            .element()
            .filter(|_| new.is_for_each_vertex(stage))
            .map_or(new.ty.clone(), |(element, _)| element);
        if is_builtin && sizes_it && length(&of_one_vertex) > LONGEST_ARRAY {
            return at.error(format!("`{name}` cannot have more than {LONGEST_ARRAY} elements"));
        }
        (old.ty, old.open_length, old.has_initializer, old.initial) =
            (new.ty, new.open_length, new.has_initializer, new.initial);
        old.passing.centroid |= new.passing.centroid;
        old.passing.invariant |= new.passing.invariant;
        old.passing.interpolation = new.passing.interpolation.or(old.passing.interpolation);
        Ok(Some(id))
    }
}
