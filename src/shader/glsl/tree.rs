//! A compiled shader: its type-checked syntax tree, with names resolved and constants folded.

use std::ops::Range;
use std::sync::Arc;

use super::builtin::{Binding, TextureFunction};
use super::diagnostic::Location;
use super::language::Language;
use super::operation::{Arithmetic, Operation};
use super::types::Type;
use crate::ir::{Builder, Value};
use crate::shader::StageKind;

/// Indices into the lists of a [`Shader`]. Long chains of operators so need no recursion to be dropped.
pub type VariableId = usize;
pub type FunctionId = usize;
pub type ExprId = usize;

/// The bits of each scalar.
pub type Constant = Arc<[u32]>;

pub struct Shader {
    pub(super) stage: StageKind,
    pub(super) language: Language,
    pub(super) variables: Vec<Variable>,
    pub(super) functions: Vec<Function>,
    pub(super) expressions: Vec<Expr>,
    /// What the source does to variables and functions, in order.
    pub(super) events: Vec<Event>,
    /// The initializers of global variables that are not constant, which run before `main`.
    pub(super) initializers: Vec<(ExprId, Range<usize>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Declare(VariableId),
    Use(VariableId),
    Write(VariableId),
    Call(FunctionId),
    Discard,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Local,
    Global,
    Attribute,
    Uniform,
    Varying,
}

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub storage: Storage,
    /// Where a built-in variable lives.
    pub binding: Option<Binding>,
    pub read_only: bool,
    /// Its name stands for `initial`.
    pub is_constant: bool,
    pub has_initializer: bool,
    /// The initializer's value, if that is constant.
    pub initial: Option<Constant>,
    pub invariant: bool,
    pub centroid: bool,
    pub used: bool,
    pub written: bool,
    /// One more than the highest constant index so far, which sizes an unsized array.
    pub least_length: usize,
    /// The uses other than at a constant index.
    pub whole_uses: usize,
    /// Only dead code reads the elements from this one on. What is not an array has one element.
    pub needed_elements: usize,
}

impl Variable {
    pub fn new(name: &str, ty: Type, storage: Storage) -> Self {
        Self {
            name: name.into(),
            ty,
            storage,
            binding: None,
            read_only: matches!(storage, Storage::Attribute | Storage::Uniform),
            is_constant: false,
            has_initializer: false,
            initial: None,
            invariant: false,
            centroid: false,
            used: false,
            written: false,
            least_length: 1,
            whole_uses: 0,
            needed_elements: usize::MAX,
        }
    }

    /// How many of an array's elements can be reached.
    pub fn reach(&self) -> usize {
        if self.whole_uses == 0 && !self.has_initializer { self.least_length } else { usize::MAX }
    }

    /// Whether the program has to give it a place.
    pub fn is_active(&self) -> bool {
        self.used && self.needed_elements > 0
    }

    /// Whether it takes a value out of its stage.
    pub fn is_output(&self) -> bool {
        self.written && !self.read_only && (self.storage == Storage::Varying || self.binding.is_some())
    }

    /// The type of the part that needs a place.
    pub fn needed_type(&self) -> Type {
        match self.sized_type() {
            Type::Array(element, length) => Type::Array(element, length.min(self.needed_elements)),
            other => other,
        }
    }

    /// The first values of one that gets none from outside.
    pub fn initial_values(&self, b: &Builder) -> Vec<Value> {
        match &self.initial {
            Some(bits) => bits.iter().map(|&bits| b.bits(bits)).collect(),
            None => vec![Value::ZERO; self.ty.size()],
        }
    }

    /// Its type once all uses are known.
    pub fn sized_type(&self) -> Type {
        match &self.ty {
            Type::Array(element, _) if self.ty.is_unsized() => {
                Type::Array(element.clone(), self.least_length)
            }
            other => other.clone(),
        }
    }
}

#[derive(Clone, PartialEq, Eq)]
pub struct Parameter {
    pub ty: Type,
    pub copies_in: bool,
    pub copies_out: bool,
    pub read_only: bool,
}

pub struct Function {
    pub name: String,
    pub parameters: Vec<Parameter>,
    pub result: Type,
    pub body: Option<Body>,
    pub at: Location,
}

impl Function {
    pub fn takes<'a>(&self, types: impl Iterator<Item = &'a Type>) -> bool {
        self.parameter_types().eq(types)
    }

    pub fn parameter_types(&self) -> impl Iterator<Item = &Type> {
        self.parameters.iter().map(|parameter| &parameter.ty)
    }
}

pub struct Body {
    pub parameters: Vec<VariableId>,
    pub statements: Vec<Statement>,
    pub events: Range<usize>,
}

pub enum Statement {
    Declare(VariableId, Option<ExprId>),
    Expression(ExprId),
    Block(Vec<Statement>),
    If(ExprId, Vec<Statement>, Vec<Statement>),
    Loop(Box<Loop>),
    /// A loop's condition.
    BreakUnless(ExprId),
    Break,
    Continue,
    Return(Option<ExprId>),
    Discard,
}

/// Runs its three parts in turn until one breaks. `continue` goes to `step`.
pub struct Loop {
    pub test: Vec<Statement>,
    pub body: Vec<Statement>,
    pub step: Vec<Statement>,
    pub events: Range<usize>,
}

pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub at: Location,
}

pub enum ExprKind {
    Constant(Constant),
    Variable(VariableId),
    /// A field, or an element at a constant index: the base, and the offset in scalars.
    Part(ExprId, usize),
    Index(ExprId, ExprId),
    Swizzle(ExprId, Vec<usize>),
    Operation(Operation, Vec<ExprId>),
    Texture(TextureFunction, Vec<ExprId>),
    Call(FunctionId, Vec<ExprId>),
    /// `gives_old` is for postfix `++` and `--`.
    Assign {
        target: ExprId,
        operator: Option<Arithmetic>,
        value: ExprId,
        gives_old: bool,
    },
    /// `?:`, and so `&&` and `||` too.
    Conditional(ExprId, ExprId, ExprId),
    Sequence(ExprId, ExprId),
}
