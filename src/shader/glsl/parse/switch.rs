//! The `switch` statement (GLSL 1.30 §6.2).

use rustc_hash::FxHashSet;

use super::Parser;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::lexer::Kind;
use crate::shader::glsl::tree::{Case, Event, ExprKind, Statement};
use crate::shader::glsl::types::Type;

impl Parser<'_> {
    /// Reads on from after `switch`.
    pub(super) fn switch(&mut self) -> Result<Statement> {
        self.expect("(")?;
        let (at, selector) = (self.at(), self.expression()?);
        let ty = self.ty(selector).clone();
        if ty != Type::INT && ty != Type::UINT {
            return at.error(format!("a switch chooses by an integer, not by {ty}"));
        }
        self.expect(")")?;
        self.expect("{")?;
        let (mut cases, mut seen, mut block) = (Vec::new(), FxHashSet::default(), Vec::new());
        self.switches += 1;
        while !self.eat("}") {
            let mut case = Case::default();
            while self.at_label() || case.labels.is_empty() {
                let (at, label) = (self.at(), self.label(&ty)?);
                if !seen.insert(label) {
                    return at.error("the switch already has this label");
                }
                case.labels.push(label);
            }
            self.statement(&mut case.statements)?;
            while !self.at_label() && !self.peek().is("}") && self.peek().kind != Kind::End {
                self.statement(&mut case.statements)?;
            }
            case.statements = case
                .statements
                .into_iter()
                .filter_map(|statement| self.hoist(statement, &mut block))
                .collect();
            cases.push(case);
        }
        self.switches -= 1;
        block.push(Statement::Switch(selector, cases));
        Ok(Statement::Block(block))
    }

    fn at_label(&self) -> bool {
        self.peek().is("case") || self.peek().is("default")
    }

    fn label(&mut self, ty: &Type) -> Result<Option<u32>> {
        let mut label = None;
        if !self.eat("default") {
            self.expect("case")?;
            let (at, value) = (self.at(), self.expression()?);
            let value = self.coerce(value, ty, "the label")?;
            label = Some(
                self.constant(value)
                    .map_or_else(|| at.error("a label must be a constant expression"), |bits| Ok(bits[0]))?,
            );
        }
        self.expect(":").map(|()| label)
    }

    /// Later cases see a case's variables, so those are declared in `block`, before the switch.
    fn hoist(&mut self, statement: Statement, block: &mut Vec<Statement>) -> Option<Statement> {
        let Statement::Declare(id, value) = statement else { return Some(statement) };
        block.push(Statement::Declare(id, None));
        self.shader.events.push(Event::Write(id));
        let (value, ty, at) = (value?, self.shader.variables[id].ty.clone(), self.at());
        self.shader.variables[id].used = true;
        let target = self.add(ExprKind::Variable(id), ty.clone(), at);
        Some(Statement::Expression(self.add(
            ExprKind::Assign { target, operator: None, value, gives_old: false },
            ty,
            at,
        )))
    }
}
