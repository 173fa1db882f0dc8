//! Lowers expressions to lists of scalar values.

use super::Lowering;
use super::memory::Owner;
use crate::ir::{Binary, ImageUnit, Value};
use crate::shader::glsl::builtin::{TextureFunction, whole_part};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::operation::{Arithmetic, Operand, Operation};
use crate::shader::glsl::tree::{Expr, ExprId, ExprKind, Function, FunctionId};
use crate::shader::glsl::types::Type;

impl<'a> Lowering<'a> {
    fn ty(&self, id: ExprId) -> &'a Type {
        &self.shader().expressions[id].ty
    }

    pub(super) fn value(&mut self, id: ExprId) -> Result<Vec<Value>> {
        let expression = &self.shader().expressions[id];
        self.at = expression.at;
        self.flow.steps += expression.ty.size();
        self.nested(|lowering| lowering.evaluate(id, expression))
    }

    fn evaluate(&mut self, id: ExprId, Expr { kind, ty, .. }: &'a Expr) -> Result<Vec<Value>> {
        match kind {
            ExprKind::Constant(bits) => Ok(bits.iter().map(|&bits| self.b.bits(bits)).collect()),
            ExprKind::Variable(_) | ExprKind::Part(..) | ExprKind::Index(..) | ExprKind::Swizzle(..) => {
                let place = self.place(id)?;
                Ok(self.read(&place, ty.size()))
            }
            ExprKind::Operation(operation, args) => Ok(operation.apply(self.b, &self.operands(args)?, ty)),
            ExprKind::Texture(function, args) => self.texture(*function, args),
            ExprKind::Call(function, args) => self.call(*function, args),
            ExprKind::Assign { target, operator, value, gives_old } => {
                self.assign(*target, *operator, *value, *gives_old)
            }
            ExprKind::Conditional(condition, yes, no) => {
                let (condition, result) =
                    (self.value(*condition)?[0], self.flow.push(&vec![Value::ZERO; ty.size()]));
                self.branch(condition, |lowering, holds| {
                    let values = lowering.value(if holds { *yes } else { *no })?;
                    lowering.flow.cells[result..].copy_from_slice(&values);
                    Ok(())
                })?;
                Ok(self.flow.cells.split_off(result))
            }
            ExprKind::Fraction(value, target) => {
                let (values, place) = (self.value(*value)?, self.place(*target)?);
                let wholes: Vec<Value> = values.iter().map(|&value| whole_part(self.b, value)).collect();
                self.write(&place, &wholes);
                Ok(values.iter().zip(wholes).map(|(&value, whole)| self.b.sub(value, whole)).collect())
            }
            ExprKind::EmitVertex => {
                if self.emission.would_be_cheaper_in_memory(self.b, &self.flow) {
                    // This lowering is only to find what else belongs there now.
                    self.wanted.insert(Owner::Vertices);
                } else {
                    self.emission.emit(self.b, &mut self.flow);
                }
                Ok(Vec::new())
            }
            ExprKind::EndPrimitive => {
                self.emission.end_primitive(&mut self.flow);
                Ok(Vec::new())
            }
            ExprKind::Sequence(first, second) => self.value(*first).and_then(|_| self.value(*second)),
        }
    }

    fn operands(&mut self, args: &[ExprId]) -> Result<Vec<Operand<'a>>> {
        let mut operands = Vec::with_capacity(args.len());
        for &arg in args {
            operands.push(Operand { ty: self.ty(arg), values: self.value(arg)? });
        }
        Ok(operands)
    }

    fn assign(
        &mut self,
        target: ExprId,
        operator: Option<Arithmetic>,
        value: ExprId,
        gives_old: bool,
    ) -> Result<Vec<Value>> {
        let place = self.place(target)?;
        let right = Operand { ty: self.ty(value), values: self.value(value)? };
        let Some(operator) = operator else {
            self.write(&place, &right.values);
            return Ok(right.values);
        };
        let old = Operand { ty: self.ty(target), values: self.read(&place, self.ty(target).size()) };
        let new = operator.apply(self.b, &old, &right);
        self.write(&place, &new);
        Ok(if gives_old { old.values } else { new })
    }

    /// §6.1.1: arguments are evaluated once, from left to right, and copied in and out.
    fn call(&mut self, function: FunctionId, args: &[ExprId]) -> Result<Vec<Value>> {
        let Function { name, parameters, at, .. } = &self.shader().functions[function];
        let Some(definition) = self.unit.definitions[self.frame.shader][function] else {
            return at.error(format!("function `{name}` is called but never defined"));
        };
        let defined = &self.unit.function(definition).0.parameters;
        let (mut arguments, mut outputs) = (Vec::new(), Vec::new());
        for (position, (&arg, parameter)) in args.iter().zip(parameters).enumerate() {
            if parameter.copies_out {
                let (place, size) = (self.place(arg)?, parameter.ty.size());
                arguments.push(if defined[position].copies_in && *self.ty(arg) == parameter.ty {
                    self.read(&place, size)
                } else {
                    vec![Value::ZERO; size]
                });
                self.flow.steps += size;
                outputs.push((position, place));
            } else {
                arguments.push(self.value(arg)?);
            }
        }

        let result = self.inline(definition, &mut arguments)?;
        for (position, place) in outputs {
            let (given, wanted) = (&parameters[position].ty, self.ty(args[position]));
            let mut values = std::mem::take(&mut arguments[position]);
            if given != wanted {
                values = Operation::Construct.apply(self.b, &[Operand { ty: given, values }], wanted);
            }
            self.write(&place, &values);
            self.check_limits()?;
        }
        Ok(result)
    }

    fn texture(&mut self, function: TextureFunction, args: &[ExprId]) -> Result<Vec<Value>> {
        let (operands, b) = (self.operands(args)?, self.b);
        let rest: Vec<_> = operands[1..].iter().map(|operand| operand.values.clone()).collect();
        let sample = |word| function.sample(b, ImageUnit::Uniform(word), &rest);
        let sampler = operands[0].values[0];
        if let Some(word) = b.constant(sampler) {
            return Ok(sample(word));
        }
        // An element of an array of samplers, which only the run can tell.
        let mut color = vec![Value::ZERO; function.result().size()];
        for &(word, _) in self.samplers.iter().filter(|(_, kind)| *kind == function.sampler) {
            let chosen = b.binary(Binary::IntEqual, sampler, b.bits(word));
            b.begin_guard(b.and(self.flow.active, chosen));
            let texel = sample(word);
            b.end_guard();
            color = texel.iter().zip(color).map(|(&new, old)| b.select(chosen, new, old)).collect();
        }
        Ok(color)
    }
}
