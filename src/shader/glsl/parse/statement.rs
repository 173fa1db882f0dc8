//! Statements (GLSL 1.20 §6).

use super::Parser;
use super::qualifier::Qualifiers;
use crate::shader::StageKind;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::lexer::Kind;
use crate::shader::glsl::tree::{Event, ExprId, ExprKind, Loop, Statement};
use crate::shader::glsl::types::Type;

type Block = Vec<Statement>;

impl Parser<'_> {
    /// Reads from after a `{` to its `}`, in the current scope.
    pub(super) fn rest_of_block(&mut self) -> Result<Block> {
        let mut block = Vec::new();
        while !self.eat("}") {
            if self.peek().kind == Kind::End {
                return self.unexpected("`}`");
            }
            self.statement(&mut block)?;
        }
        Ok(block)
    }

    pub(super) fn statement(&mut self, block: &mut Block) -> Result<()> {
        let first = self.peek();
        let read: fn(&mut Self, Location) -> Result<Statement> = match &*first.text {
            "{" => |parser, _| parser.scoped(Self::rest_of_block).map(Statement::Block),
            "if" => |parser, _| parser.selection(),
            "for" => |parser, _| parser.scoped(Self::for_loop),
            "while" => |parser, _| parser.scoped(Self::while_loop),
            "do" => |parser, _| parser.do_loop(),
            "switch" if self.language.has(Feature::Switch) => |parser, _| parser.scoped(Self::switch),
            "break" => |parser, at| parser.jump(Statement::Break, parser.loops + parser.switches, at),
            "continue" => |parser, at| parser.jump(Statement::Continue, parser.loops, at),
            "discard" => Self::discard,
            "return" => Self::return_statement,
            _ => return self.simple_statement(block),
        };
        self.advance();
        block.push(self.nested(|parser| read(parser, first.at))?);
        Ok(())
    }

    fn simple_statement(&mut self, block: &mut Block) -> Result<()> {
        if self.starts_declaration() {
            return self.declaration(block);
        }
        if !self.peek().is(";") {
            block.push(Statement::Expression(self.expression()?));
        }
        self.expect(";")
    }

    /// A statement whose braces, if it has them, open no scope.
    fn substatement(&mut self) -> Result<Block> {
        if self.eat("{") {
            return self.rest_of_block();
        }
        let mut block = Vec::new();
        self.statement(&mut block)?;
        Ok(block)
    }

    fn bracketed_condition(&mut self) -> Result<ExprId> {
        self.expect("(")?;
        let condition = self.expression()?;
        self.expect(")")?;
        self.coerce(condition, &Type::BOOL, "the condition")
    }

    fn selection(&mut self) -> Result<Statement> {
        let mut arms = Vec::new();
        loop {
            arms.push((self.bracketed_condition()?, self.scoped(Self::substatement)?));
            if !self.eat("else") {
                return Ok(Statement::If(arms, Vec::new()));
            }
            if !self.eat("if") {
                return Ok(Statement::If(arms, self.scoped(Self::substatement)?));
            }
        }
    }

    /// The test of a `for` or `while` loop, which may declare a variable.
    fn loop_test(&mut self) -> Result<Block> {
        let (at, mut block) = (self.at(), Vec::new());
        let condition = if self.starts_declaration() {
            let ty = self.declared_type()?;
            let id = self.declarator(Qualifiers::default(), &ty, &mut block)?;
            if !self.shader.variables[id].has_initializer {
                return self.unexpected("`=`");
            }
            self.add(ExprKind::Variable(id), self.shader.variables[id].ty.clone(), at)
        } else {
            self.expression()?
        };
        block.push(Statement::BreakUnless(self.coerce(condition, &Type::BOOL, "the condition")?));
        Ok(block)
    }

    fn loop_body(&mut self) -> Result<Block> {
        self.loops += 1;
        let has_own_scope = self.peek().is("{") && self.language.has(Feature::HiddenLoopVariables);
        let body = if has_own_scope { self.scoped(Self::substatement) } else { self.substatement() };
        self.loops -= 1;
        body
    }

    fn finish_loop(&self, test: Block, body: Block, step: Block, first_event: usize) -> Statement {
        Statement::Loop(Box::new(Loop { test, body, step, events: first_event..self.shader.events.len() }))
    }

    fn for_loop(&mut self) -> Result<Statement> {
        self.expect("(")?;
        let mut block = Vec::new();
        self.simple_statement(&mut block)?;
        let first_event = self.shader.events.len();
        let test = if self.peek().is(";") { Vec::new() } else { self.loop_test()? };
        self.expect(";")?;
        let step =
            if self.peek().is(")") { Vec::new() } else { vec![Statement::Expression(self.expression()?)] };
        self.expect(")")?;
        let body = self.loop_body()?;
        block.push(self.finish_loop(test, body, step, first_event));
        Ok(Statement::Block(block))
    }

    fn while_loop(&mut self) -> Result<Statement> {
        let first_event = self.shader.events.len();
        self.expect("(")?;
        let test = self.loop_test()?;
        self.expect(")")?;
        let body = self.loop_body()?;
        Ok(self.finish_loop(test, body, Vec::new(), first_event))
    }

    fn do_loop(&mut self) -> Result<Statement> {
        let first_event = self.shader.events.len();
        let body = self.scoped(Self::loop_body)?;
        self.expect("while")?;
        let condition = self.bracketed_condition()?;
        self.expect(";")?;
        Ok(self.finish_loop(Vec::new(), body, vec![Statement::BreakUnless(condition)], first_event))
    }

    fn jump(&mut self, statement: Statement, targets: usize, at: Location) -> Result<Statement> {
        if targets == 0 {
            return at.error("there is no loop to break or continue");
        }
        self.expect(";").map(|()| statement)
    }

    fn discard(&mut self, at: Location) -> Result<Statement> {
        if self.shader.stage != StageKind::Fragment {
            return at.error("only fragment shaders can discard");
        }
        self.shader.events.push(Event::Discard);
        self.expect(";").map(|()| Statement::Discard)
    }

    fn return_statement(&mut self, at: Location) -> Result<Statement> {
        let (function, _) = self.function.expect("statements are inside functions");
        self.function = Some((function, true));
        let mut value = if self.peek().is(";") { None } else { Some(self.expression()?) };
        let result = self.shader.functions[function].result.clone();
        if let Some(value) = value.as_mut().filter(|_| self.language.has(Feature::ConvertedReturn)) {
            *value = self.coerce(*value, &result, "the returned value")?;
        }
        let (given, wanted) = (value.map_or(&Type::Void, |value| self.ty(value)), &result);
        if value.is_some() && *wanted == Type::Void {
            return at.error("a void function cannot return a value");
        }
        if given != wanted {
            return at.error(format!("the function must return {wanted}, not {given}"));
        }
        self.expect(";").map(|()| Statement::Return(value))
    }
}
