//! Declarations of variables, and their qualifiers (GLSL 1.20 §4.3, §4.6).

use std::rc::Rc;

use super::Parser;
use super::scope::Symbol;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::tree::{Event, ExprId, ExprKind, Statement, Storage, Variable, VariableId};
use crate::shader::glsl::types::{Scalar, Type};
use crate::shader::{StageKind, limits};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Qualifiers {
    invariant: bool,
    centroid: bool,
    constant: bool,
    storage: Option<Storage>,
}

const STORAGE: [(&str, Storage); 3] =
    [("attribute", Storage::Attribute), ("uniform", Storage::Uniform), ("varying", Storage::Varying)];

impl Parser<'_> {
    /// Tells a declaration from an expression that begins with a constructor.
    pub(super) fn starts_declaration(&self) -> bool {
        let first = self.peek();
        if self.named_type(first).is_none() {
            let of_120 = self.version >= 120 && (first.is("invariant") || first.is("centroid"));
            return of_120
                || first.is("const")
                || first.is("struct")
                || STORAGE.iter().any(|(word, _)| first.is(word));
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
        let is_name = self.is_identifier(self.peek_at(1)) && self.named_type(self.peek_at(1)).is_none();
        if self.version >= 120 && is_name && self.eat("invariant") {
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

    fn qualifiers(&mut self) -> Result<Qualifiers> {
        let at = self.at();
        let invariant = self.version >= 120 && self.eat("invariant");
        let centroid = self.version >= 120 && self.eat("centroid");
        let constant = self.eat("const");
        let storage =
            STORAGE.iter().find(|(word, _)| !constant && self.eat(word)).map(|&(_, storage)| storage);
        if (invariant || centroid) && storage != Some(Storage::Varying) {
            return at.error("only varying variables can be invariant or centroid");
        }
        if storage.is_some() && !self.scopes.is_global() {
            return at.error("attribute, uniform and varying variables must be declared outside functions");
        }
        Ok(Qualifiers { invariant, centroid, constant, storage })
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

        let first_event = self.shader.events.len();
        let value = if self.eat("=") { Some(self.initializer(&mut variable, at)?) } else { None };
        if qualifiers.constant && value.is_none() {
            return at.error(format!("constant `{name}` needs an initializer"));
        }
        let (storage, ty) = (variable.storage, variable.ty.clone());
        let redeclared = self.redeclare(&name, &variable, at)?;
        let id = redeclared.map_or_else(|| self.add_variable(&name, variable, at), Ok)?;
        match (storage, value) {
            _ if qualifiers.constant => {}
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

    fn initializer(&mut self, variable: &mut Variable, at: Location) -> Result<ExprId> {
        if matches!(variable.storage, Storage::Attribute | Storage::Varying) || variable.ty.has_sampler() {
            return at.error(format!("`{}` cannot have an initializer", variable.name));
        }
        if variable.storage == Storage::Uniform || variable.ty.is_array() {
            self.require_120(at, "initializing a uniform or an array")?;
        }
        let value = self.assignment()?;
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
        if variable.initial.is_none() && (variable.is_constant || variable.storage == Storage::Uniform) {
            return at.error(format!("the initializer of `{}` must be a constant expression", variable.name));
        }
        Ok(value)
    }

    /// Gives a size to an array that was declared without one, if that is what `new` does (§4.1.9).
    fn redeclare(&mut self, name: &str, new: &Variable, at: Location) -> Result<Option<VariableId>> {
        let is_builtin = name == "gl_TexCoord" && self.scopes.is_global();
        let found = if is_builtin {
            self.find_variable(name, at).ok()
        } else {
            self.scopes.variable_in_this_scope(name)
        };
        let (Some(id), Type::Array(element, length)) = (found, &new.ty) else { return Ok(None) };
        let old = &mut self.shader.variables[id];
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
