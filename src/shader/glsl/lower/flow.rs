//! Turns assignments and jumps into SSA values under lane masks.
//!
//! Every scalar of every variable in scope is a cell that holds its current value. Paths that part get a
//! copy of the cells each, and selects join the copies where the paths meet.

use crate::ir::{Builder, Value};

/// The cell that says which lanes have discarded.
pub const DISCARDED: usize = 0;

/// Where `break`, `continue` or `return` goes.
#[derive(Clone, Copy)]
pub struct Label {
    id: usize,
    /// How many cells are in scope there.
    height: usize,
    entry: Value,
    first_jump: usize,
}

/// Lanes on their way to a label.
struct Jump {
    label: usize,
    mask: Value,
    cells: Vec<Value>,
}

/// An open guard of the IR.
pub struct Guard {
    mask: Value,
    first_jump: usize,
}

/// The paths that an `if` has parted.
pub struct Fork {
    condition: Value,
    entry: Value,
    first_jump: usize,
    guard: Guard,
    /// The path that is not being lowered.
    other: Jump,
}

/// An open loop of the IR.
pub struct Cycle {
    start: Value,
    running: Value,
    before: Vec<Value>,
    carried: Vec<(usize, Value)>,
    first_jump: usize,
}

pub struct Flow<'a> {
    b: &'a Builder,
    pub cells: Vec<Value>,
    /// The lanes that reach this point. It is exact in all lanes, while cells are right only in these.
    pub active: Value,
    jumps: Vec<Jump>,
    labels: usize,
    /// The work done so far, in units of about one operation.
    pub steps: usize,
}

impl<'a> Flow<'a> {
    pub fn new(b: &'a Builder) -> Self {
        Self { b, cells: vec![Value::FALSE], active: Value::TRUE, jumps: Vec::new(), labels: 0, steps: 0 }
    }

    pub fn is_reachable(&self) -> bool {
        self.active != Value::FALSE
    }

    /// Adds cells, and gives the index of the first.
    pub fn push(&mut self, values: &[Value]) -> usize {
        self.steps += values.len();
        self.cells.extend(values);
        self.cells.len() - values.len()
    }

    pub fn snapshot(&mut self, height: usize) -> Vec<Value> {
        self.steps += height / 4;
        self.cells[..height].to_vec()
    }

    pub fn label(&mut self) -> Label {
        self.labels += 1;
        Label { id: self.labels, height: self.cells.len(), entry: self.active, first_jump: self.jumps.len() }
    }

    /// Sends the active lanes where `condition` holds to `label`.
    pub fn jump_if(&mut self, condition: Value, label: Label) {
        let mask = self.b.and(self.active, condition);
        if mask != Value::FALSE {
            let cells = self.snapshot(label.height);
            self.jumps.push(Jump { label: label.id, mask, cells });
            self.active = self.b.and(self.active, self.b.not(condition));
        }
    }

    fn join(&self, mut first: Jump, second: Jump) -> Jump {
        for (cell, other) in first.cells.iter_mut().zip(second.cells).filter(|(cell, other)| *cell != other) {
            *cell = self.b.select(second.mask, other, *cell);
        }
        Jump { mask: self.b.or(first.mask, second.mask), ..first }
    }

    /// Removes the jumps to `label`, which come at `first` or later, and makes one of them and of `other`.
    fn gather(&mut self, label: usize, first: usize, other: Option<Jump>) -> Option<Jump> {
        self.steps += self.jumps.len() - first;
        let jumps: Vec<Jump> = self.jumps.extract_if(first.., |jump| jump.label == label).collect();
        jumps.into_iter().chain(other).reduce(|first, second| self.join(first, second))
    }

    /// Goes on at `label` with the lanes that jumped there and those that fall through.
    pub fn land(&mut self, label: Label) {
        self.cells.truncate(label.height);
        let falling = self.is_reachable().then(|| Jump {
            label: label.id,
            mask: self.active,
            cells: std::mem::take(&mut self.cells),
        });
        if let Some(Jump { mask, cells, .. }) = self.gather(label.id, label.first_jump, falling) {
            self.cells = cells;
            self.active = if self.jumps.len() == label.first_jump { label.entry } else { mask };
        }
    }

    fn open_guard(&mut self, mask: Value) -> Guard {
        self.b.begin_guard(mask);
        self.active = mask;
        Guard { mask, first_jump: self.jumps.len() }
    }

    /// Masks made under a guard hold anything if it was skipped, so they are cut to its own.
    pub fn close_guard(&mut self, guard: Guard) {
        self.b.end_guard();
        self.active = self.b.and(guard.mask, self.active);
        self.steps += self.jumps.len() - guard.first_jump;
        for jump in &mut self.jumps[guard.first_jump..] {
            jump.mask = self.b.and(guard.mask, jump.mask);
        }
    }

    /// Puts what follows under a guard if lanes have left since `entry` or the last call.
    pub fn narrow(&mut self, entry: Value, guard: Option<Guard>) -> Option<Guard> {
        if self.active == guard.as_ref().map_or(entry, |guard| guard.mask) {
            return guard;
        }
        if let Some(guard) = guard {
            self.close_guard(guard);
        }
        Some(self.open_guard(self.active))
    }

    /// Begins the path where `condition` holds.
    pub fn fork(&mut self, condition: Value) -> Fork {
        let (entry, first_jump) = (self.active, self.jumps.len());
        let other = Jump { label: 0, mask: entry, cells: self.snapshot(self.cells.len()) };
        Fork { condition, entry, first_jump, guard: self.open_guard(self.b.and(entry, condition)), other }
    }

    /// Begins the path where the condition does not hold.
    pub fn otherwise(&mut self, mut fork: Fork) -> Fork {
        self.close_guard(fork.guard);
        fork.other.mask = self.active;
        std::mem::swap(&mut self.cells, &mut fork.other.cells);
        fork.guard = self.open_guard(self.b.and(fork.entry, self.b.not(fork.condition)));
        fork
    }

    pub fn merge(&mut self, Fork { condition, entry, first_jump, guard, other }: Fork) {
        self.close_guard(guard);
        if !self.is_reachable() {
            self.cells = other.cells;
        } else if other.mask != Value::FALSE {
            for (cell, taken) in self.cells.iter_mut().zip(other.cells).filter(|(cell, taken)| *cell != taken)
            {
                *cell = self.b.select(condition, taken, *cell);
            }
        }
        self.active = if self.jumps.len() == first_jump { entry } else { self.b.or(other.mask, self.active) };
    }

    /// Begins a loop that may change the cells in `written`.
    pub fn begin_cycle(&mut self, written: Vec<usize>) -> Cycle {
        // Lanes that nobody wants hold anything, and could keep the loop going.
        let entry = self.b.and(self.active, self.b.live());
        let before = self.snapshot(self.cells.len());
        let start = self.b.begin_loop();
        self.active = self.b.carried(entry);
        let carried: Vec<_> = written.into_iter().map(|cell| (cell, self.b.carried(before[cell]))).collect();
        carried.iter().for_each(|&(cell, value)| self.cells[cell] = value);
        Cycle { start, running: self.active, before, carried, first_jump: self.jumps.len() }
    }

    /// The lanes that stay active are those that the executor cuts off.
    pub fn end_cycle(&mut self, cycle: Cycle) {
        let mut leaving = Vec::new();
        while let Some(label) = self.jumps.get(cycle.first_jump).map(|jump| jump.label) {
            leaving
                .extend(self.gather(label, cycle.first_jump, None).map(|jump| self.accumulate(jump, &cycle)));
        }
        self.jumps.extend(leaving);
        self.b.carry(cycle.running, self.active);
        for (cell, carried) in cycle.carried {
            self.b.carry(carried, self.cells[cell]);
        }
        self.b.end_loop(self.active);
    }

    /// Makes one iteration's jump out of a loop into that of all iterations.
    fn accumulate(&self, mut jump: Jump, cycle: &Cycle) -> Jump {
        let b = self.b;
        let fold = |first, step: &dyn Fn(Value) -> Value| {
            let so_far = b.carried(first);
            let next = step(so_far);
            b.carry(so_far, next);
            next
        };
        for (cell, &before) in jump.cells.iter_mut().zip(&cycle.before) {
            if *cell > cycle.start && !b.is_uniform(*cell) {
                *cell = fold(before, &|kept| b.select(jump.mask, *cell, kept));
            }
        }
        Jump { mask: fold(Value::FALSE, &|taken| b.or(taken, jump.mask)), ..jump }
    }
}
