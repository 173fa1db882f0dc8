//! Register allocation by a linear scan. It takes the lowest free register, so that few are touched.

use std::collections::BTreeSet;

use super::code::Kernel;
use super::schedule::Schedule;
use crate::shader::ir::Value;

pub struct Registers {
    by_value: Vec<Option<usize>>,
    pub count: usize,
    free: BTreeSet<usize>,
}

impl Registers {
    pub fn of(&self, value: Value) -> u16 {
        self.by_value[value.index()].expect("given when the value was made") as u16
    }

    /// Takes `count` registers in a row, and gives the first.
    fn take(&mut self, count: usize) -> usize {
        let is_free = |register| register >= self.count || self.free.contains(&register);
        let mut starts = self.free.iter().copied().take(64);
        let first = starts.find(|&first| (first..first + count).all(is_free)).unwrap_or(self.count);
        for register in first..first + count {
            self.free.remove(&register);
        }
        self.count = self.count.max(first + count);
        first
    }
}

/// Positions count from 1, so that inputs are made at 0.
struct Lifetimes {
    made: Vec<usize>,
    last_use: Vec<usize>,
}

fn lifetimes(schedule: &Schedule) -> Lifetimes {
    let steps = || (1..).zip(&schedule.steps);
    let (mut loop_end, mut open) = (vec![0; schedule.steps.len() + 1], Vec::new());
    for (position, step) in steps() {
        match step.kernel {
            Kernel::Loop => open.push(position),
            Kernel::JumpBack => loop_end[open.pop().expect("opened before")] = position,
            _ => {}
        }
    }
    let (mut made, mut last_use) = (vec![0; schedule.uniform.len()], vec![0; schedule.uniform.len()]);
    for (position, step) in steps() {
        match step.kernel {
            Kernel::Loop => open.push(position),
            Kernel::JumpBack => drop(open.pop()),
            // Each iteration makes a carried value anew, as if at the loop's start.
            Kernel::Carry => made[step.results[0].index()] = open[open.len() - 1],
            _ => step.results.iter().for_each(|result| made[result.index()] = position),
        }
    }
    for (position, step) in steps() {
        match step.kernel {
            Kernel::Loop => open.push(position),
            Kernel::JumpBack => drop(open.pop()),
            _ => {}
        }
        for arg in step.args.iter().map(|arg| arg.index()) {
            // A value from outside a loop must last through all its iterations.
            let outermost = open.get(open.partition_point(|&start| start <= made[arg]));
            last_use[arg] = last_use[arg].max(outermost.map_or(position, |&start| loop_end[start]));
        }
    }
    schedule.outputs.iter().for_each(|(_, value)| last_use[value.index()] = schedule.steps.len() + 1);
    Lifetimes { made, last_use }
}

/// For each value, the one whose register it takes: itself, or the carried value that it is the next of.
fn coalesce(schedule: &Schedule, Lifetimes { made, last_use }: &mut Lifetimes) -> Vec<usize> {
    let mut owner: Vec<usize> = (0..made.len()).collect();
    let carries = || (1..).zip(&schedule.steps).filter(|(_, step)| step.kernel == Kernel::Carry);
    let mut is_carried = vec![false; made.len()];
    carries().for_each(|(_, step)| is_carried[step.results[0].index()] = true);
    for (position, step) in carries() {
        let (carried, next) = (step.results[0].index(), step.args[0].index());
        let follows = made[next] > made[carried] && made[next] >= last_use[carried];
        if follows
            && !is_carried[next]
            && owner[next] == next
            && schedule.steps[made[next] - 1].results.len() == 1
        {
            owner[next] = carried;
            last_use[carried] = last_use[next];
        }
        last_use[carried] = last_use[carried].max(position);
    }
    owner
}

pub fn allocate(schedule: &Schedule) -> Registers {
    let mut lifetimes = lifetimes(schedule);
    let owner = coalesce(schedule, &mut lifetimes);
    let mut registers = Registers { by_value: vec![None; owner.len()], count: 0, free: BTreeSet::new() };
    let mut expiring = vec![Vec::new(); schedule.steps.len() + 2];
    let assign =
        |registers: &mut Registers, expiring: &mut [Vec<usize>], value: Value, register, position: usize| {
            registers.by_value[value.index()] = Some(register);
            expiring[lifetimes.last_use[value.index()].max(position)].push(register);
        };
    for &(_, value) in &schedule.inputs {
        let register = registers.take(1);
        assign(&mut registers, &mut expiring, value, register, 1);
    }
    for (position, step) in (1..).zip(&schedule.steps) {
        // The sampler writes four registers in a row, while it still reads its arguments.
        let row = matches!(step.kernel, Kernel::Sample { .. }).then(|| registers.take(step.results.len()));
        registers.free.extend(std::mem::take(&mut expiring[position]));
        for (offset, &result) in step.results.iter().enumerate() {
            if let Some(register) = registers.by_value[owner[result.index()]] {
                registers.by_value[result.index()] = Some(register);
            } else {
                let register = row.map_or_else(|| registers.take(1), |first| first + offset);
                assign(&mut registers, &mut expiring, result, register, position);
            }
        }
        registers.free.extend(std::mem::take(&mut expiring[position]));
    }
    registers
}
