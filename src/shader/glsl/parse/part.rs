//! Elements, fields and swizzles (GLSL 1.20 §5.5 to §5.7).

use super::Parser;
use super::specifier::check_size;
use crate::shader::StageKind;
use crate::shader::glsl::builtin::LONGEST_ARRAY;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::tree::{Expr, ExprId, ExprKind, Storage};
use crate::shader::glsl::types::Type;

impl Parser<'_> {
    fn part(&mut self, base: ExprId, offset: usize, ty: Type, at: Location) -> Result<ExprId> {
        let kind = match self.constant(base).cloned() {
            Some(bits) => {
                self.spend(ty.size())?;
                ExprKind::Constant(bits[offset..offset + ty.size()].into())
            }
            None => ExprKind::Part(base, offset),
        };
        Ok(self.add(kind, ty, at))
    }

    /// Gives a built-in array its greatest size, if `array` names one and the dialect allows it.
    fn size_built_in(&mut self, array: ExprId) -> bool {
        let Expr { kind: ExprKind::Variable(id), ty, .. } = &mut self.shader.expressions[array] else {
            return false;
        };
        let variable = &mut self.shader.variables[*id];
        let may_size = variable.binding.is_some()
            && !variable.is_for_each_vertex(self.shader.stage)
            && self.language.has(Feature::IndexedTexCoord);
        if may_size {
            *ty = ty.without_array().clone().array(LONGEST_ARRAY);
            variable.ty = ty.clone();
        }
        may_size
    }

    /// See `Variable::open_length`, if `array` is such an element.
    pub(super) fn open_length(&mut self, array: ExprId) -> Option<&mut usize> {
        let (ExprKind::Part(base, _) | ExprKind::Index(base, _)) = self.shader.expressions[array].kind else {
            return None;
        };
        let ExprKind::Variable(id) = self.shader.expressions[base].kind else { return None };
        self.shader.variables[id].open_length.as_mut()
    }

    pub(super) fn index(&mut self, base: ExprId, index: ExprId, at: Location) -> Result<ExprId> {
        let Some((element, mut length)) = self.ty(base).element() else {
            return at.error(format!("{} cannot be indexed", self.ty(base)));
        };
        let index =
            if *self.ty(index) == Type::UINT { index } else { self.coerce(index, &Type::INT, "an index")? };
        let is_unsized = self.ty(base).is_unsized();
        let Some(position) = self.integer_constant(index) else {
            // As on Mesa, the rule spares an array of structures that hold samplers.
            if matches!(element, Type::Sampler(_)) {
                self.language.require(Feature::IndexedSamplers, at)?;
            }
            if let ExprKind::Variable(id) = self.shader.expressions[base].kind
                && (self.shader.variables[id].storage, self.shader.stage)
                    == (Storage::Output, StageKind::Fragment)
                && self.ty(base).is_array()
            {
                self.language.require(Feature::IndexedOutputs, at)?;
            }
            if let Some(open) = self.open_length(base) {
                *open = length;
                self.language.require(Feature::IndexedTexCoord, at)?;
            }
            if is_unsized && !self.size_built_in(base) {
                return at.error("an array without a size can only be indexed with constants");
            }
            return Ok(self.add(ExprKind::Index(base, index), element, at));
        };
        if let Some(open) = self.open_length(base) {
            *open = (position as usize).saturating_add(1).max(*open);
        }
        if let (ExprKind::Variable(id), 0..) = (&self.shader.expressions[base].kind, position) {
            let variable = &mut self.shader.variables[*id];
            variable.least_length = variable.least_length.max(position as usize + 1);
            variable.whole_uses -= 1;
            if is_unsized {
                check_size(variable.sized_type(), at)?;
                length = if variable.binding.is_some() { LONGEST_ARRAY } else { variable.least_length };
            }
        }
        match usize::try_from(position) {
            Ok(position) if position < length => self.part(base, position * element.size(), element, at),
            _ => at.error(format!("index {position} is outside {}", self.ty(base))),
        }
    }

    /// A field or a swizzle.
    pub(super) fn select(&mut self, base: ExprId, name: &str, at: Location) -> Result<ExprId> {
        match self.ty(base).clone() {
            Type::Struct(structure) => {
                self.spend(structure.fields.len() / 16)?;
                if let Some(field) = structure.fields.iter().find(|field| field.name == name) {
                    return self.part(base, field.offset, field.ty.clone(), at);
                }
            }
            Type::Basic(basic)
                if (basic.rows > 1 || self.language.has(Feature::ScalarSwizzles))
                    && !basic.is_matrix()
                    && name.len() <= 4 =>
            {
                let picks_in =
                    |set: &str| name.chars().map(|letter| set[..basic.rows].find(letter)).collect();
                if let Some::<Vec<usize>>(picks) = ["xyzw", "rgba", "stpq"].into_iter().find_map(picks_in) {
                    let kind = match self.constant(base) {
                        Some(bits) => ExprKind::Constant(picks.iter().map(|&pick| bits[pick]).collect()),
                        None => ExprKind::Swizzle(base, picks),
                    };
                    return Ok(self.add(kind, Type::vector(basic.scalar, name.len()), at));
                }
            }
            _ => {}
        }
        at.error(format!("{} has no field `{name}`", self.ty(base)))
    }
}
