//! Random programs full of branches, loops and jumps, checked against running each lane alone.

use std::fmt::{self, Display};

use proptest::prelude::*;

use super::shade;
use crate::simd::Vec4;

const VARIABLES: usize = 4;

#[derive(Clone, Debug)]
enum Term {
    Constant(i32),
    Uniform,
    Variable(usize),
    /// The variable whose number another variable's value gives.
    Indirect(usize),
}

#[derive(Clone, Debug)]
enum Statement {
    Copy(usize, Term),
    Add(usize, Term),
    StoreIndirect(usize, Term),
    If(Term, Term, Vec<Statement>, Vec<Statement>),
    For(Term, Vec<Statement>),
    DoWhile(Term, Vec<Statement>),
    Call,
    Break,
    Continue,
    Return,
    Discard,
}

const UNIFORM: i32 = 3;

impl Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Constant(value) => write!(out, "{value}"),
            Self::Uniform => write!(out, "u"),
            Self::Variable(index) => write!(out, "a[{index}]"),
            Self::Indirect(index) => write!(out, "a[wrap(a[{index}], 4)]"),
        }
    }
}

/// Where statements are. Those that are not allowed there do nothing.
#[derive(Clone, Copy)]
struct Scope<'a> {
    in_loop: bool,
    callee: Option<&'a [Statement]>,
}

fn source(statements: &[Statement], scope: Scope) -> String {
    let looped = |body| source(body, Scope { in_loop: true, ..scope });
    let text = |statement| match statement {
        &Statement::Copy(index, ref term) => format!("a[{index}] = {term};"),
        Statement::Add(index, term) => format!("a[{index}] = wrap(a[{index}] + {term} + 1, 11);"),
        Statement::StoreIndirect(index, term) => format!("{} = {term};", Term::Indirect(*index)),
        Statement::If(a, b, yes, no) => {
            format!("if ({a} < {b}) {{ {} }} else {{ {} }}", source(yes, scope), source(no, scope))
        }
        Statement::For(end, body) => format!("for (int i = 0; i < {end}; i++) {{ {} }}", looped(body)),
        Statement::DoWhile(end, body) => {
            format!("{{ int i = 0; do {{ {} }} while (++i < {end}); }}", looped(body))
        }
        Statement::Call if scope.callee.is_some() => "callee();".into(),
        Statement::Break if scope.in_loop => "break;".into(),
        Statement::Continue if scope.in_loop => "continue;".into(),
        Statement::Return => "return;".into(),
        Statement::Discard => "if (a[0] == 7) discard;".into(),
        _ => String::new(),
    };
    statements.iter().map(text).collect()
}

#[derive(PartialEq)]
enum Exit {
    Break,
    Continue,
    Return,
}

struct Lane {
    a: [i32; VARIABLES],
    discarded: bool,
}

impl Lane {
    fn value(&self, term: &Term) -> i32 {
        match *term {
            Term::Constant(value) => value,
            Term::Uniform => UNIFORM,
            Term::Variable(index) => self.a[index],
            Term::Indirect(index) => self.a[self.a[index] as usize % VARIABLES],
        }
    }

    fn run(&mut self, statements: &[Statement], scope: Scope) -> Result<(), Exit> {
        statements.iter().try_for_each(|statement| self.step(statement, scope))
    }

    fn step(&mut self, statement: &Statement, scope: Scope) -> Result<(), Exit> {
        match statement {
            Statement::Copy(index, term) => self.a[*index] = self.value(term),
            Statement::Add(index, term) => self.a[*index] = (self.a[*index] + self.value(term) + 1) % 11,
            Statement::StoreIndirect(index, term) => {
                self.a[self.a[*index] as usize % VARIABLES] = self.value(term)
            }
            Statement::If(a, b, yes, no) => {
                self.run(if self.value(a) < self.value(b) { yes } else { no }, scope)?
            }
            Statement::For(end, body) => self.repeat(0, end, body, scope)?,
            Statement::DoWhile(end, body) => self.repeat(1, end, body, scope)?,
            Statement::Call => {
                drop(self.run(scope.callee.unwrap_or_default(), Scope { in_loop: false, callee: None }))
            }
            Statement::Break if scope.in_loop => return Err(Exit::Break),
            Statement::Continue if scope.in_loop => return Err(Exit::Continue),
            Statement::Return => return Err(Exit::Return),
            Statement::Discard => self.discarded |= self.a[0] == 7,
            Statement::Break | Statement::Continue => {}
        }
        Ok(())
    }

    fn repeat(&mut self, least: i32, end: &Term, body: &[Statement], scope: Scope) -> Result<(), Exit> {
        let mut count = 0;
        while count < self.value(end).max(least) {
            match self.run(body, Scope { in_loop: true, ..scope }) {
                Err(Exit::Break) => break,
                Err(Exit::Return) => return Err(Exit::Return),
                _ => count += 1,
            }
        }
        Ok(())
    }
}

fn term() -> impl Strategy<Value = Term> {
    prop_oneof![
        2 => (0..5).prop_map(Term::Constant),
        1 => Just(Term::Uniform),
        4 => (0..VARIABLES).prop_map(Term::Variable),
        1 => (0..VARIABLES).prop_map(Term::Indirect),
    ]
}

fn statements(depth: u32) -> impl Strategy<Value = Vec<Statement>> {
    let jump = prop::sample::select(vec![Statement::Break, Statement::Continue, Statement::Return]);
    let simple = prop_oneof![
        3 => (0..VARIABLES, term()).prop_map(|(index, term)| Statement::Copy(index, term)),
        6 => (0..VARIABLES, term()).prop_map(|(index, term)| Statement::Add(index, term)),
        1 => (0..VARIABLES, term()).prop_map(|(index, term)| Statement::StoreIndirect(index, term)),
        3 => (term(), term(), jump.clone()).prop_map(|(a, b, jump)| Statement::If(a, b, vec![jump], Vec::new())),
        1 => jump,
        1 => prop::sample::select(vec![Statement::Call, Statement::Call, Statement::Discard]),
    ];
    let any = simple.prop_recursive(depth, 40, 3, |inner| {
        let block = || prop::collection::vec(inner.clone(), 0..5);
        prop_oneof![
            2 => (term(), term(), block(), block()).prop_map(|(a, b, yes, no)| Statement::If(a, b, yes, no)),
            2 => (term(), block()).prop_map(|(end, body)| Statement::For(end, body)),
            1 => (term(), block()).prop_map(|(end, body)| Statement::DoWhile(end, body)),
        ]
    });
    prop::collection::vec(any, 1..5)
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn each_lane_runs_as_if_alone(
        body in statements(3),
        callee in statements(1),
        seeds in any::<[[u8; 4]; 8]>(),
        // The long array goes into private memory.
        length in prop::sample::select(vec![VARIABLES, 50]),
    ) {
        let scope = Scope { in_loop: false, callee: Some(&callee) };
        let text = format!(
            "uniform int u = {UNIFORM}; int a[{length}]; int wrap(int x, int n) {{ return x - x / n * n; }}
            void callee() {{ {} }} void body() {{ {} }}
            void main() {{ for (int i = 0; i < 4; i++) a[i] = int(v[i]); body();
                gl_FragColor = vec4(a[0], a[1], a[2], a[3]); }}",
            source(&callee, Scope { callee: None, ..scope }),
            source(&body, scope),
        );
        // Some groups of lanes agree and some differ, so that guards both skip and run.
        let seed = |lane: usize| seeds[if lane / 64 == 2 { lane % 8 } else { lane / 64 }].map(|byte| i32::from(byte % 11));
        let inputs: Vec<Vec4> = (0..230).map(|lane| seed(lane).map(|value| value as f32)).collect();
        for (index, color) in shade(&text, &inputs).into_iter().enumerate() {
            let mut lane = Lane { a: seed(index), discarded: false };
            let _ = lane.run(&body, scope);
            prop_assert_eq!(color, (!lane.discarded).then(|| lane.a.map(|value| value as f32)), "{}", text);
        }
    }
}

#[test]
fn nested_loops_run_past_a_million_iterations() {
    let source = "void main() { float n = 0.0;
        for (float i = 0.0; i < v.x; i++) for (float j = 0.0; j < v.y; j++) n++;
        gl_FragColor = vec4(n); }";
    assert_eq!(shade(source, &[[1100.0; 4]]), [Some([1_210_000.0; 4])]);
}

#[test]
fn a_chain_of_else_if_is_not_nesting() {
    let chain: String =
        (0..3000).map(|arm| format!("if (v.x == {arm}.0) n = {}.0; else ", arm * 7)).collect();
    let source = format!("void main() {{ float n; {chain} n = -1.0; gl_FragColor = vec4(n); }}");
    let colors = shade(&source, &[[0.0; 4], [2999.0; 4], [0.5; 4]]);
    assert_eq!(colors, [0.0, 20993.0, -1.0].map(|n| Some([n; 4])));
}
