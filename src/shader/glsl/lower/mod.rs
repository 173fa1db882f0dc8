//! Lowers a stage's statements to the IR, inlining every call and unrolling the loops it can count.

mod emission;
mod expression;
mod flow;
mod memory;
mod place;

use std::collections::BTreeSet;
use std::rc::Rc;

use super::diagnostic::{Location, Result, check_room};
use super::link::{Definition, Unit};
use super::tree::{Case, Event, ExprId, ExprKind, Loop, Shader, Statement, VariableId};
use super::types::Sampler;
use crate::ir::{Builder, PrivateMemory, Value};
use crate::shader::limits;
use emission::Emission;
pub use emission::{Emitted, Vertex};
use flow::{DISCARDED, Flow, Label};
pub use memory::Residents;
use memory::{Lodging, Owner};
use place::{BlockMember, Home};
use rustc_hash::FxHashMap;

/// Unrolling a loop stops when it has made this many operations or iterations,
const UNROLLED_PER_LOOP: usize = 2048;
/// or this many, if lanes may leave early,
const UNROLLED_WITH_EXITS: usize = 64;
/// or when the whole stage has used this share of its limits.
const UNROLLED_SHARE: usize = 8;

const OPERATIONS_A_CHECK: usize = 4096;

/// The function that is being inlined.
#[derive(Clone, Copy)]
struct Frame {
    shader: usize,
    result_cell: usize,
    end: Label,
    /// Where `break` and `continue` go.
    innermost_loop: Option<(Label, Label)>,
}

struct Lowering<'a> {
    b: &'a Builder,
    unit: &'a Unit<'a>,
    samplers: &'a [(u32, Sampler)],
    flow: Flow<'a>,
    globals: Vec<Home>,
    /// By shader and variable. There is no recursion, so a local variable has one home at a time.
    locals: Vec<Vec<Home>>,
    emission: Emission<'a>,
    frame: Frame,
    depth: usize,
    at: Location,
    residents: &'a Residents,
    /// What turns out to belong in memory too.
    wanted: &'a mut Residents,
    lodgings: FxHashMap<Owner, Lodging>,
    first_free_word: usize,
    /// An expression is being lowered only to see its value.
    is_probing: bool,
    /// How many there were when it was last made sure that there is memory for more.
    checked_operations: usize,
}

/// What a stage is lowered with.
pub struct Surroundings<'a> {
    /// The words of uniform storage that are samplers, whose values are those indices.
    pub samplers: &'a [(u32, Sampler)],
    /// The number of each uniform block, or of the first in its array.
    pub blocks: &'a FxHashMap<String, usize>,
    /// The first values of each global variable.
    pub globals: &'a [Vec<Value>],
    /// The output components of a vertex, in any order.
    pub components: &'a dyn Fn(&Vertex) -> Vec<(usize, Value)>,
}

/// Calls `attempt`, which lowers a stage with a new builder, until it has found all that belongs in memory.
pub fn with_residents<T>(mut attempt: impl FnMut(&Residents, &mut Residents) -> Result<T>) -> Result<T> {
    let mut residents = Residents::default();
    loop {
        let mut wanted = Residents::default();
        let result = attempt(&residents, &mut wanted);
        if wanted.is_empty() {
            return result;
        }
        residents.extend(wanted);
    }
}

/// Runs `main`, and gives the vertices that it emits, or else the one set of outputs that it leaves.
/// The result is of no use if `wanted` gains anything.
pub fn lower(
    b: &Builder,
    unit: &Unit,
    Surroundings { samplers, blocks, globals, components }: Surroundings,
    residents: &Residents,
    wanted: &mut Residents,
) -> Result<Emitted> {
    let mut flow = Flow::new(b);
    let homes =
        unit.globals.iter().zip(globals).enumerate().map(|(index, (variable, values))| {
            match &variable.block {
                Some((block, member)) if variable.is_in_uniform_block() => Home::Block(Rc::new(
                    BlockMember::new(block, *member, blocks.get(&block.name).copied().unwrap_or(0)),
                )),
                _ if variable.read_only && !variable.written || residents.contains(&Owner::Global(index)) => {
                    Home::Fixed(Rc::from(&values[..]))
                }
                _ => Home::Cells(flow.push(values)),
            }
        });
    let homes: Vec<Home> = homes.collect();
    let emission =
        Emission::new(unit, &homes, &mut flow, residents.contains(&Owner::Vertices).then_some(components))?;
    let first_free_word = PrivateMemory::START + emission.words_in_memory();
    let locals = unit.shaders.iter().map(|shader| vec![Home::Cells(0); shader.variables.len()]).collect();
    let frame = Frame { shader: 0, result_cell: 0, end: flow.label(), innermost_loop: None };
    let mut lowering = Lowering {
        b,
        unit,
        samplers,
        flow,
        globals: homes,
        locals,
        emission,
        frame,
        depth: 0,
        at: Location::default(),
        residents,
        wanted,
        lodgings: FxHashMap::default(),
        first_free_word,
        is_probing: false,
        checked_operations: 0,
    };
    for index in (0..globals.len()).filter(|index| residents.contains(&Owner::Global(*index))) {
        lowering.globals[index] =
            lowering.house(Owner::Global(index), &unit.globals[index].sized_type(), Some(&globals[index]));
    }
    for (index, shader) in unit.shaders.iter().enumerate() {
        lowering.frame.shader = index;
        for &(initializer, _) in &shader.initializers {
            lowering.value(initializer)?;
        }
    }
    lowering.inline(unit.main, &mut [])?;
    b.discard(lowering.flow.cells[DISCARDED]);
    Ok(lowering.emission.finish(b, &lowering.flow.cells))
}

impl<'a> Lowering<'a> {
    fn shader(&self) -> &'a Shader {
        self.unit.shaders[self.frame.shader]
    }

    fn home(&self, id: VariableId) -> Home {
        match self.unit.global_index[self.frame.shader][id] {
            Some(global) => self.globals[global].clone(),
            None => self.locals[self.frame.shader][id].clone(),
        }
    }

    /// Outputs stay in cells, which is where a vertex is taken from.
    fn owner(&self, id: VariableId) -> Option<Owner> {
        match self.unit.global_index[self.frame.shader][id] {
            Some(global) => (!self.unit.globals[global].is_output()).then_some(Owner::Global(global)),
            None => Some(Owner::Local(self.frame.shader, id)),
        }
    }

    /// All recursion passes through here, and so does every check of a limit.
    fn nested<T>(&mut self, lower: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.flow.steps += 1;
        self.check_limits()?;
        self.depth += 1;
        let result = lower(self);
        self.depth -= 1;
        result
    }

    fn check_limits(&mut self) -> Result<()> {
        if self.depth == limits::INLINED_NESTING {
            self.at.error(format!("operators and calls are nested more than {} deep", self.depth))
        } else if self.flow.cells.len() > limits::SCALARS_IN_SCOPE {
            self.at.error(format!("the variables have more than {} components", limits::SCALARS_IN_SCOPE))
        } else if self.flow.steps > limits::COMPILER_STEPS || self.b.is_full() {
            self.at.error("the shader is too large once its functions are inlined")
        } else if self.b.operations() / OPERATIONS_A_CHECK != self.checked_operations / OPERATIONS_A_CHECK {
            self.checked_operations = self.b.operations();
            check_room(self.checked_operations * limits::LINKING_BYTES_AN_OPERATION)
        } else {
            Ok(())
        }
    }

    /// `arguments` go from the parameters' first values to their last.
    fn inline(&mut self, definition: Definition, arguments: &mut [Vec<Value>]) -> Result<Vec<Value>> {
        let (function, body) = self.unit.function(definition);
        let result_cell = self.flow.push(&vec![Value::ZERO; function.result.size()]);
        for (&parameter, values) in body.parameters.iter().zip(&*arguments) {
            let ty = &self.unit.shaders[definition.shader].variables[parameter].ty;
            self.locals[definition.shader][parameter] =
                self.house(Owner::Local(definition.shader, parameter), ty, Some(values));
        }
        let frame =
            Frame { shader: definition.shader, result_cell, end: self.flow.label(), innermost_loop: None };
        let caller = std::mem::replace(&mut self.frame, frame);
        self.block(&body.statements)?;
        self.flow.land(frame.end);
        self.frame = caller;
        for (&parameter, values) in body.parameters.iter().zip(arguments).rev() {
            *values = match self.locals[definition.shader][parameter] {
                Home::Memory(lodging) => self.load(lodging, Value::ZERO, &Vec::from_iter(0..values.len())),
                _ => self.flow.cells.split_off(self.flow.cells.len() - values.len()),
            };
        }
        Ok(self.flow.cells.split_off(result_cell))
    }

    fn block(&mut self, statements: &'a [Statement]) -> Result<()> {
        let height = self.flow.cells.len();
        self.statements(statements)?;
        self.flow.cells.truncate(height);
        Ok(())
    }

    fn statements(&mut self, statements: &'a [Statement]) -> Result<()> {
        let (entry, mut guard) = (self.flow.active, None);
        for statement in statements {
            if !self.flow.is_reachable() {
                break;
            }
            guard = self.flow.narrow(entry, guard);
            self.nested(|lowering| lowering.statement(statement))?;
            if self.flow.active == Value::TRUE {
                self.b.discard(self.flow.cells[DISCARDED]);
            }
        }
        guard.into_iter().for_each(|guard| self.flow.close_guard(guard));
        Ok(())
    }

    fn statement(&mut self, statement: &'a Statement) -> Result<()> {
        let (break_label, continue_label) =
            self.frame.innermost_loop.unwrap_or((self.frame.end, self.frame.end));
        match statement {
            Statement::Declare(id, value) => self.declare(*id, *value)?,
            Statement::Expression(expression) => drop(self.value(*expression)?),
            Statement::Block(statements) => self.block(statements)?,
            Statement::If(arms, otherwise) => self.choose(arms, otherwise)?,
            Statement::Loop(repeated) => self.repeat(repeated)?,
            Statement::Switch(selector, cases) => self.switch(*selector, cases, continue_label)?,
            Statement::BreakUnless(condition) => {
                let holds = self.value(*condition)?[0];
                self.flow.jump_if(self.b.not(holds), break_label);
            }
            Statement::Break => self.flow.jump_if(Value::TRUE, break_label),
            Statement::Continue => self.flow.jump_if(Value::TRUE, continue_label),
            Statement::Return(value) => {
                let values = value.map_or(Ok(Vec::new()), |value| self.value(value))?;
                self.flow.cells[self.frame.result_cell..][..values.len()].copy_from_slice(&values);
                self.flow.jump_if(Value::TRUE, self.frame.end);
            }
            // The lane runs on, since its neighbours' derivatives need it.
            Statement::Discard => self.flow.cells[DISCARDED] = Value::TRUE,
        }
        Ok(())
    }

    fn declare(&mut self, id: VariableId, value: Option<ExprId>) -> Result<()> {
        let variable = &self.shader().variables[id];
        let values = value.map(|value| self.value(value)).transpose()?;
        // What is never used may be of any size.
        if variable.used || values.is_some() {
            let owner = Owner::Local(self.frame.shader, id);
            self.locals[self.frame.shader][id] = self.house(owner, &variable.sized_type(), values.as_deref());
        }
        Ok(())
    }

    /// Calls `path` with each value that the condition may have.
    fn branch(&mut self, condition: Value, path: impl Fn(&mut Self, bool) -> Result<()>) -> Result<()> {
        if let Some(bits) = self.b.constant(condition) {
            return path(self, bits != 0);
        }
        let fork = self.flow.fork(condition);
        path(self, true)?;
        let fork = self.flow.otherwise(fork);
        path(self, false)?;
        self.flow.merge(fork);
        Ok(())
    }

    /// A chain of `else if` may be long, so it takes no recursion.
    fn choose(&mut self, arms: &'a [(ExprId, Vec<Statement>)], otherwise: &'a [Statement]) -> Result<()> {
        let mut forks = Vec::new();
        let mut last = otherwise;
        for (condition, statements) in arms {
            let condition = self.value(*condition)?[0];
            match self.b.constant(condition) {
                Some(0) => {}
                Some(_) => {
                    last = statements;
                    break;
                }
                None => {
                    let fork = self.flow.fork(condition);
                    self.block(statements)?;
                    forks.push(self.flow.otherwise(fork));
                }
            }
        }
        self.block(last)?;
        forks.into_iter().rev().for_each(|fork| self.flow.merge(fork));
        Ok(())
    }

    /// A case runs in the lanes that have met a label so far, and have not left.
    fn switch(&mut self, selector: ExprId, cases: &'a [Case], continue_label: Label) -> Result<()> {
        let (b, selector, end) = (self.b, self.value(selector)?[0], self.flow.label());
        let outer = self.frame.innermost_loop.replace((end, continue_label));
        let labels = cases.iter().flat_map(|case| &case.labels).flatten();
        let is_listed =
            labels.fold(Value::FALSE, |any, label| b.or(any, b.int_equal(selector, b.bits(*label))));
        let mut has_begun = Value::FALSE;
        for case in cases {
            let meets = |label: &Option<u32>| {
                label.map_or(b.not(is_listed), |label| b.int_equal(selector, b.bits(label)))
            };
            has_begun = case.labels.iter().map(meets).fold(has_begun, |any, meets| b.or(any, meets));
            if self.flow.is_reachable() {
                self.branch(
                    has_begun,
                    |lowering, holds| if holds { lowering.block(&case.statements) } else { Ok(()) },
                )?;
            }
        }
        self.flow.land(end);
        self.frame.innermost_loop = outer;
        Ok(())
    }

    /// Unrolls for as long as that pays, and leaves the remaining iterations to a loop of the IR.
    fn repeat(&mut self, repeated: &'a Loop) -> Result<()> {
        let (end, outer) = (self.flow.label(), self.frame.innermost_loop);
        let (entry, mut guard) = (self.flow.active, None);
        let size = self.b.size();
        for _ in 0..UNROLLED_PER_LOOP {
            let room = if self.flow.active == entry { UNROLLED_PER_LOOP } else { UNROLLED_WITH_EXITS };
            let has_room = self.b.size() < size + room
                && self.b.operations() < limits::OPERATIONS / UNROLLED_SHARE
                && self.flow.steps < limits::COMPILER_STEPS / UNROLLED_SHARE;
            if !self.flow.is_reachable()
                || !self.known_test(repeated)?.is_some_and(|holds| has_room || !holds)
            {
                break;
            }
            guard = self.flow.narrow(entry, guard);
            self.iterate(repeated, end)?;
        }
        if self.flow.is_reachable() {
            guard = self.flow.narrow(entry, guard);
            let written = self.cells_written(repeated);
            let discards = written.contains(&DISCARDED);
            let cycle = self.flow.begin_cycle(written);
            self.iterate(repeated, end)?;
            if discards {
                self.flow.jump_if(self.flow.cells[DISCARDED], end);
            }
            self.flow.end_cycle(cycle);
        }
        guard.into_iter().for_each(|guard| self.flow.close_guard(guard));
        self.flow.land(end);
        self.frame.innermost_loop = outer;
        Ok(())
    }

    /// What the loop's test gives now, if it counts towards an end that is known.
    fn known_test(&mut self, repeated: &Loop) -> Result<Option<bool>> {
        let Some(&Statement::BreakUnless(test)) = repeated.test.first() else { return Ok(None) };
        if matches!(self.shader().expressions[test].kind, ExprKind::Constant(_)) {
            return Ok(None);
        }
        let cells = self.flow.snapshot(self.flow.cells.len());
        let was_probing = std::mem::replace(&mut self.is_probing, true);
        let holds = self.value(test)?[0];
        self.is_probing = was_probing;
        self.flow.cells = cells;
        Ok(self.b.constant(holds).map(|bits| bits != 0))
    }

    fn iterate(&mut self, repeated: &'a Loop, end: Label) -> Result<()> {
        let (height, entry) = (self.flow.cells.len(), self.flow.active);
        self.frame.innermost_loop = Some((end, end));
        self.statements(&repeated.test)?;
        let guard = self.flow.narrow(entry, None);
        let step = self.flow.label();
        self.frame.innermost_loop = Some((end, step));
        self.statements(&repeated.body)?;
        self.flow.land(step);
        self.statements(&repeated.step)?;
        guard.into_iter().for_each(|guard| self.flow.close_guard(guard));
        self.flow.cells.truncate(height);
        Ok(())
    }

    /// The cells now in scope that the loop, or a function it calls, may assign.
    fn cells_written(&mut self, repeated: &Loop) -> Vec<usize> {
        let (mut ranges, mut inner) = (BTreeSet::new(), BTreeSet::new());
        let events = [(self.frame.shader, repeated.events.clone())];
        let (unit, mut steps) = (self.unit, 0);
        unit.visit(events, |shader, event| {
            steps += 1;
            let (home, variable) = match event {
                Event::Discard => return ranges.extend([(DISCARDED, 1)]),
                Event::Emit => return ranges.extend([self.emission.anywhere()]),
                Event::Declare(id) => return inner.extend([(shader, id)]),
                Event::Write(id) if !inner.contains(&(shader, id)) => match unit.global_index[shader][id] {
                    Some(global) => (&self.globals[global], &unit.globals[global]),
                    None => (&self.locals[shader][id], &unit.shaders[shader].variables[id]),
                },
                _ => return,
            };
            if let Home::Cells(first) = *home {
                ranges.insert((first, variable.sized_type().size()));
            }
        });
        self.flow.steps += steps;
        ranges.into_iter().flat_map(|(first, size)| first..first + size).collect()
    }
}
