//! Builds expressions, checking their types and folding their constants (GLSL 1.20 §5).

use super::Parser;
use super::scope::Symbol;
use crate::ir::Builder;
use crate::shader::StageKind;
use crate::shader::glsl::builtin;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::lexer::Token;
use crate::shader::glsl::operation::{Arithmetic, Operand, Operation, Relation};
use crate::shader::glsl::tree::{Constant, Event, Expr, ExprId, ExprKind, Storage, VariableId};
use crate::shader::glsl::types::{Scalar, Type};

impl Parser<'_> {
    pub(super) fn add(&mut self, kind: ExprKind, ty: Type, at: Location) -> ExprId {
        self.shader.expressions.push(Expr { kind, ty, at });
        self.shader.expressions.len() - 1
    }

    pub(super) fn literal(&mut self, bits: u32, ty: Type, at: Location) -> ExprId {
        self.add(ExprKind::Constant([bits].into()), ty, at)
    }

    pub(super) fn ty(&self, id: ExprId) -> &Type {
        &self.shader.expressions[id].ty
    }

    /// The type of an expression that is used whole.
    pub(super) fn sized_type(&self, id: ExprId) -> Result<Type> {
        let Expr { ty, at, .. } = &self.shader.expressions[id];
        if ty.is_unsized() { at.error("an array without a size can only be indexed") } else { Ok(ty.clone()) }
    }

    pub(super) fn constant(&self, id: ExprId) -> Option<&Constant> {
        match &self.shader.expressions[id].kind {
            ExprKind::Constant(bits) => Some(bits),
            _ => None,
        }
    }

    pub(super) fn integer_constant(&self, id: ExprId) -> Option<i32> {
        self.constant(id)
            .filter(|_| matches!(*self.ty(id), Type::INT | Type::UINT))
            .map(|bits| bits[0] as i32)
    }

    pub(super) fn operation(
        &mut self,
        operation: Operation,
        args: Vec<ExprId>,
        ty: Type,
        at: Location,
    ) -> Result<ExprId> {
        if args.is_empty() || args.iter().any(|&arg| self.constant(arg).is_none()) {
            return Ok(self.add(ExprKind::Operation(operation, args), ty, at));
        }
        self.spend(args.iter().map(|&arg| self.ty(arg).size()).sum())?;
        let builder = Builder::default();
        let operand = |&arg: &ExprId| {
            let bits = self.constant(arg).into_iter().flat_map(|bits| bits.iter());
            Operand { ty: self.ty(arg), values: bits.map(|&bits| builder.bits(bits)).collect() }
        };
        let values = operation.apply(&builder, &args.iter().map(operand).collect::<Vec<_>>(), &ty);
        let bits =
            values.into_iter().map(|value| builder.constant(value).expect("made of constants")).collect();
        Ok(self.add(ExprKind::Constant(bits), ty, at))
    }

    /// Gives `id` the type `wanted`, by an implicit conversion if need be.
    pub(super) fn coerce(&mut self, id: ExprId, wanted: &Type, what: &str) -> Result<ExprId> {
        let (given, at) = (self.sized_type(id)?, self.shader.expressions[id].at);
        if given == *wanted {
            Ok(id)
        } else if given.converts_to(wanted, self.language) {
            self.operation(Operation::Construct, vec![id], wanted.clone(), at)
        } else {
            at.error(format!("{what} must be of type {wanted}, not {given}"))
        }
    }

    /// Converts an operand to the kind of `other`, if that is implicit.
    fn promote(&mut self, id: ExprId, other: ExprId) -> Result<ExprId> {
        let promoted =
            self.ty(other).basic().and_then(|other| self.ty(id).promoted(other.scalar, self.language));
        promoted.map_or(Ok(id), |promoted| self.coerce(id, &promoted, "the operand"))
    }

    pub(super) fn find_variable(&mut self, name: &str, at: Location) -> Result<VariableId> {
        match (self.scopes.find(name), self.shader.variables.len()) {
            (Some(Symbol::Variable(id)), _) => Ok(*id),
            (Some(_), _) => at.error(format!("`{name}` is not a variable")),
            (None, id) => {
                let found = builtin::variable(name, self.shader.stage, self.language);
                let Some(mut variable) =
                    found.filter(|variable| self.per_vertex_lists(variable) != Some(false))
                else {
                    return at.error(format!("`{name}` is not declared"));
                };
                self.size_input(&mut variable, at)?;
                self.shader.variables.push(variable);
                self.scopes.add_builtin(name, id);
                Ok(id)
            }
        }
    }

    pub(super) fn variable(&mut self, name: &str, at: Location) -> Result<ExprId> {
        let id = self.find_variable(name, at)?;
        let variable = &mut self.shader.variables[id];
        (variable.used, variable.whole_uses) = (true, variable.whole_uses + 1);
        let ty = variable.ty.clone();
        let kind = match &variable.initial {
            Some(bits) if variable.is_constant => ExprKind::Constant(bits.clone()),
            _ => {
                self.shader.events.push(Event::Use(id));
                ExprKind::Variable(id)
            }
        };
        Ok(self.add(kind, ty, at))
    }

    fn can_use_whole(&self, ty: &Type) -> bool {
        !ty.is_array() || self.language.has(Feature::WholeArrays)
    }

    fn misfit<T>(&self, symbol: &str, operands: &[ExprId], at: Location) -> Result<T> {
        if ["%", "<<", ">>", "&", "^", "|", "~"].contains(&symbol) {
            self.language.require(Feature::IntegerOperators, at)?;
        }
        let types: Vec<String> = operands.iter().map(|&operand| self.ty(operand).to_string()).collect();
        at.error(format!("the operator `{symbol}` cannot be applied to {}", types.join(" and ")))
    }

    pub(super) fn unary(&mut self, operator: &Token, operand: ExprId) -> Result<ExprId> {
        let ty = self.ty(operand).clone();
        let is_number = ty.basic().is_some_and(|basic| basic.scalar != Scalar::Bool);
        let is_integer = ty.basic().is_some_and(|basic| basic.scalar.is_integer());
        let operation = match &*operator.text {
            "+" if is_number => Operation::Construct,
            "-" if is_number => Operation::Negate,
            "!" if ty == Type::BOOL => Operation::Not,
            "~" if is_integer && self.language.has(Feature::IntegerOperators) => Operation::Not,
            symbol => return self.misfit(symbol, &[operand], operator.at),
        };
        self.operation(operation, vec![operand], ty, operator.at)
    }

    fn arithmetic_type(&self, symbol: &str, left: ExprId, right: ExprId) -> Option<(Arithmetic, Type)> {
        let operator = Arithmetic::from_symbol(symbol).filter(|operator| {
            !operator.takes_only_integers() || self.language.has(Feature::IntegerOperators)
        })?;
        Some((operator, Type::Basic(operator.result(self.ty(left).basic()?, self.ty(right).basic()?)?)))
    }

    pub(super) fn binary(
        &mut self,
        symbol: &str,
        left: ExprId,
        right: ExprId,
        at: Location,
    ) -> Result<ExprId> {
        let shifts = Arithmetic::from_symbol(symbol).is_some_and(Arithmetic::shifts);
        let (left, right) =
            if shifts { (left, right) } else { (self.promote(left, right)?, self.promote(right, left)?) };
        if let Some((operator, ty)) = self.arithmetic_type(symbol, left, right) {
            return self.operation(Operation::Arithmetic(operator), vec![left, right], ty, at);
        }
        let ty = self.sized_type(left)?;
        let suits = match symbol {
            "&&" | "||" | "^^" => ty == Type::BOOL,
            "==" | "!=" => ty != Type::Void && !ty.has_sampler() && self.can_use_whole(&ty),
            _ => matches!(ty, Type::FLOAT | Type::INT | Type::UINT),
        };
        match (symbol, Relation::from_symbol(symbol)) {
            _ if !suits || ty != *self.ty(right) => self.misfit(symbol, &[left, right], at),
            (_, Some(relation)) => {
                self.operation(Operation::Compare(relation), vec![left, right], Type::BOOL, at)
            }
            ("&&", _) => {
                let no = self.literal(0, Type::BOOL, at);
                self.choose(left, right, no, at)
            }
            ("||", _) => {
                let yes = self.literal(u32::MAX, Type::BOOL, at);
                self.choose(left, yes, right, at)
            }
            _ => self.misfit(symbol, &[left, right], at),
        }
    }

    pub(super) fn choose(
        &mut self,
        condition: ExprId,
        yes: ExprId,
        no: ExprId,
        at: Location,
    ) -> Result<ExprId> {
        let condition = self.coerce(condition, &Type::BOOL, "the condition")?;
        let (yes, no) = (self.promote(yes, no)?, self.promote(no, yes)?);
        let ty = self.sized_type(yes)?;
        if ty != *self.ty(no) || ty.has_sampler() || !self.can_use_whole(&ty) {
            return self.misfit("?:", &[yes, no], at);
        }
        // As on Mesa, the side that is not chosen need not be constant.
        Ok(match self.constant(condition).map(|bits| if bits[0] != 0 { yes } else { no }) {
            Some(chosen) if self.constant(chosen).is_some() => chosen,
            _ => self.add(ExprKind::Conditional(condition, yes, no), ty, at),
        })
    }

    /// `symbol` is the operator without its `=`.
    pub(super) fn assign(
        &mut self,
        target: ExprId,
        symbol: &str,
        value: ExprId,
        gives_old: bool,
        at: Location,
    ) -> Result<ExprId> {
        let ty = self.sized_type(target)?;
        if self.ty(target).is_array() {
            self.language.require(Feature::WholeArrays, at)?;
        }
        self.write_to(target, at)?;
        let (operator, value) = if symbol.is_empty() {
            (None, self.coerce(value, &ty, "the assigned value")?)
        } else {
            let value = self.promote(value, target)?;
            match self.arithmetic_type(symbol, target, value) {
                Some((operator, result)) if result == ty => (Some(operator), value),
                _ => return self.misfit(symbol, &[target, value], at),
            }
        };
        Ok(self.add(ExprKind::Assign { target, operator, value, gives_old }, ty, at))
    }

    /// Checks that `target` is an l-value (§5.8), and notes the write.
    pub(super) fn write_to(&mut self, mut target: ExprId, at: Location) -> Result<()> {
        if self.ty(target).has_sampler() {
            return at.error("samplers cannot be assigned");
        }
        let id = loop {
            target = match &self.shader.expressions[target].kind {
                ExprKind::Variable(id) => break *id,
                ExprKind::Swizzle(_, picks) if (1..picks.len()).any(|i| picks[..i].contains(&picks[i])) => {
                    return at.error("a swizzle that repeats a component cannot be assigned");
                }
                ExprKind::Part(base, _) | ExprKind::Index(base, _) | ExprKind::Swizzle(base, _) => *base,
                _ => return at.error("only a variable that is not const, or a part of one, can be assigned"),
            };
        };
        let variable = &mut self.shader.variables[id];
        let is_input =
            !matches!(variable.storage, Storage::Local | Storage::Global) && !variable.is_in_uniform_block();
        if variable.read_only && !(is_input && self.language.has(Feature::WritableInputs)) {
            return at.error(format!("`{}` is read-only", variable.name));
        }
        variable.written = true;
        self.shader.events.push(Event::Write(id));
        if variable.storage != Storage::Output || self.shader.stage != StageKind::Fragment {
            return Ok(());
        }
        let variables = &self.shader.variables;
        match variables.iter().find(|other| other.is_output() && other.rivals(&variables[id])) {
            Some(other) => {
                at.error(format!("a shader cannot write both {} and {}", other.name, variables[id].name))
            }
            None => Ok(()),
        }
    }
}
