//! Gives each value a slot in memory, by a linear scan. The slot that was freed last is taken first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::schedule::{Action, Schedule};
use crate::ir::Value;

pub struct Slots {
    by_value: Vec<Option<usize>>,
    pub count: usize,
}

impl Slots {
    pub fn of(&self, value: Value) -> usize {
        self.by_value[value.index()].expect("given when the value was made")
    }
}

/// Positions count from 1, so that leaves are made at 0.
struct Lifetimes {
    made: Vec<usize>,
    last_use: Vec<usize>,
}

fn lifetimes(schedule: &Schedule) -> Lifetimes {
    let steps = || (1..).zip(&schedule.steps);
    let (mut loop_end, mut open) = (vec![0; schedule.steps.len() + 1], Vec::new());
    for (position, step) in steps() {
        match step.action {
            Action::Loop { .. } => open.push(position),
            Action::JumpBack => loop_end[open.pop().expect("opened before")] = position,
            _ => {}
        }
    }
    let (mut made, mut last_use) = (vec![0; schedule.leaves.len()], vec![0; schedule.leaves.len()]);
    for (position, step) in steps() {
        match step.action {
            Action::Loop { .. } => open.push(position),
            Action::JumpBack => drop(open.pop()),
            // Each iteration makes a carried value anew, as if at the loop's start.
            Action::Carry => made[step.results[0].index()] = open[open.len() - 1],
            _ => step.results.iter().for_each(|result| made[result.index()] = position),
        }
    }
    for (position, step) in steps() {
        match step.action {
            Action::Loop { .. } => open.push(position),
            Action::JumpBack => drop(open.pop()),
            _ => {}
        }
        for arg in step.args.iter().map(|arg| arg.index()) {
            // A value from outside a loop must last through all its iterations.
            let outermost = open.get(open.partition_point(|&start| start <= made[arg]));
            last_use[arg] = last_use[arg].max(outermost.map_or(position, |&start| loop_end[start]));
        }
    }
    Lifetimes { made, last_use }
}

/// For each value, the one whose slot it takes: itself, or the carried value that it is the next of.
fn coalesce(schedule: &Schedule, Lifetimes { made, last_use }: &mut Lifetimes) -> Vec<usize> {
    let mut owner: Vec<usize> = (0..made.len()).collect();
    let carries = || (1..).zip(&schedule.steps).filter(|(_, step)| step.action == Action::Carry);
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

pub fn allocate(schedule: &Schedule) -> Slots {
    let mut lifetimes = lifetimes(schedule);
    let owner = coalesce(schedule, &mut lifetimes);
    let (mut slots, mut free) = (Slots { by_value: vec![None; owner.len()], count: 0 }, Vec::new());
    let mut expiring = BinaryHeap::new();
    for (position, step) in (1..).zip(&schedule.steps) {
        for result in step.results.iter().map(|result| result.index()) {
            slots.by_value[result] = slots.by_value[owner[result]].or_else(|| {
                let slot = free.pop().unwrap_or(slots.count);
                slots.count = slots.count.max(slot + 1);
                expiring.push(Reverse((lifetimes.last_use[result], slot)));
                Some(slot)
            });
        }
        // Only now, since a step may write some of its results while it still reads its arguments.
        while let Some(&Reverse((_, slot))) = expiring.peek().filter(|Reverse((end, _))| *end <= position) {
            expiring.pop();
            free.push(slot);
        }
    }
    slots
}
