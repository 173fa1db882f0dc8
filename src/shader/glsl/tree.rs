//! A compiled shader: its type-checked syntax tree, with names resolved and constants folded.

use std::ops::Range;
use std::sync::Arc;

use super::block::Block;
use super::builtin::{Binding, TextureFunction};
use super::diagnostic::Location;
use super::language::Language;
use super::operation::{Arithmetic, Operation};
use super::types::{Precision, Type};
use crate::ir::{Builder, Value};
use crate::shader::{StageKind, Topology, output};

/// Indices into the lists of a [`Shader`]. Long chains of operators so need no recursion to be dropped.
pub type VariableId = usize;
pub type FunctionId = usize;
pub type ExprId = usize;

/// The bits of each scalar.
pub type Constant = Arc<[u32]>;

pub struct Shader {
    pub(super) stage: StageKind,
    pub(super) language: Language,
    pub(super) layout: StageLayout,
    pub(super) blocks: Vec<Arc<Block>>,
    pub(super) variables: Vec<Variable>,
    pub(super) functions: Vec<Function>,
    pub(super) expressions: Vec<Expr>,
    /// What the source does to variables and functions, in order.
    pub(super) events: Vec<Event>,
    /// The initializers of global variables that are not constant, which run before `main`.
    pub(super) initializers: Vec<(ExprId, Range<usize>)>,
}

/// What a shader says of its whole stage.
#[derive(Clone, Copy, Default)]
pub struct StageLayout {
    pub input: Option<Topology>,
    pub output: Option<Topology>,
    pub max_vertices: Option<usize>,
    /// If `gl_FragCoord` is declared again: whether its origin is at the top, and its centres are whole.
    pub conventions: Option<[bool; 2]>,
}

impl StageLayout {
    /// Adds what `other` says. Fails with the name of what the two disagree on.
    pub fn merge(&mut self, other: Self) -> Result<(), &'static str> {
        fn agree<T: PartialEq + Copy>(
            own: &mut Option<T>,
            other: Option<T>,
            name: &'static str,
        ) -> Result<(), &'static str> {
            other.filter(|other| *own.get_or_insert(*other) != *other).map_or(Ok(()), |_| Err(name))
        }
        agree(&mut self.input, other.input, "input primitive")?;
        agree(&mut self.output, other.output, "output primitive")?;
        agree(&mut self.max_vertices, other.max_vertices, "max_vertices")?;
        agree(&mut self.conventions, other.conventions, "layout of gl_FragCoord")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Declare(VariableId),
    Use(VariableId),
    Write(VariableId),
    Call(FunctionId),
    Discard,
    /// `EmitVertex` or `EndPrimitive`.
    Emit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Local,
    Global,
    Uniform,
    Input,
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Interpolation {
    Smooth,
    Flat,
    Linear,
}

/// The qualifiers of an input or an output.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Passing {
    pub invariant: bool,
    pub centroid: bool,
    pub interpolation: Option<Interpolation>,
    pub location: Option<usize>,
    /// Which of blending's two sources it is.
    pub index: Option<usize>,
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
    pub passing: Passing,
    pub precision: Option<Precision>,
    /// Its block, and its place among the members. In an array of blocks, it is an array of that member.
    pub block: Option<(Arc<Block>, usize)>,
    pub used: bool,
    pub written: bool,
    /// One more than the highest constant index so far, which sizes an unsized array.
    pub least_length: usize,
    /// Of a geometry shader's input whose elements are arrays with no size: the same for those. They have room
    /// for any length.
    pub open_length: Option<usize>,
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
            read_only: matches!(storage, Storage::Input | Storage::Uniform),
            is_constant: false,
            has_initializer: false,
            initial: None,
            passing: Passing::default(),
            precision: None,
            block: None,
            used: false,
            written: false,
            least_length: 1,
            open_length: None,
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
        self.written && self.storage == Storage::Output
    }

    /// Of a fragment's outputs. Its colours are `gl_FragColor`, `gl_FragData` or variables of its own.
    pub fn rivals(&self, other: &Self) -> bool {
        let are_colors = !self.is_depth() && !other.is_depth();
        are_colors && self.name != other.name && (self.binding.is_some() || other.binding.is_some())
    }

    /// Of a fragment's outputs.
    fn is_depth(&self) -> bool {
        matches!(self.binding, Some(Binding::Port(first)) if first == 4 * output::DEPTH)
    }

    pub fn is_in_uniform_block(&self) -> bool {
        self.storage == Storage::Uniform && self.block.is_some()
    }

    /// What other shaders know it by.
    pub fn key(&self) -> String {
        match &self.block {
            Some((block, member)) => format!("{}.{}", block.name, block.members[*member].name),
            None => self.name.clone(),
        }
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
    pub precision: Option<Precision>,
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
    /// The conditions of `if` and of each `else if` with their statements, and then those of the last `else`.
    If(Vec<(ExprId, Vec<Statement>)>, Vec<Statement>),
    Loop(Box<Loop>),
    Switch(ExprId, Vec<Case>),
    /// A loop's condition.
    BreakUnless(ExprId),
    Break,
    Continue,
    Return(Option<ExprId>),
    Discard,
}

/// Labels, and the statements up to the next. They declare no variable.
#[derive(Default)]
pub struct Case {
    /// `None` is `default`.
    pub labels: Vec<Option<u32>>,
    pub statements: Vec<Statement>,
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
    /// `modf`, with its arguments.
    Fraction(ExprId, ExprId),
    EmitVertex,
    EndPrimitive,
}
