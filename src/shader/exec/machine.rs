//! The interpreter's loop, with its control flow and its texture lookups.

use std::cell::Cell;
use std::ops::Range;

use super::Stage;
use super::code::{GROUP, GROUPS, Instruction, Kernel};
use super::kernels::{Batch, for_groups};
use crate::host::FloatEnvironment;
use crate::out_of_line;
use crate::shader::ir::{LodSource, coordinate_count};
use crate::shader::{BATCH, Lod, Lookup, Register, StageKind, Textures, limits};
use crate::simd::{I32, Lanes, Level, Mask, lanes_in};

const EMPTY: Register = [Lanes::ZERO; BATCH];

/// A thread's registers.
#[derive(Default)]
pub struct Machine {
    pub registers: Vec<Register>,
    /// The groups that ran outside each open guard and loop.
    outer_groups: Vec<u16>,
    /// Takes the lookups whose vectors are not the batch's first.
    spare: Vec<[Register; 4]>,
}

impl Machine {
    /// Makes room for `stage`. Call it before filling the inputs.
    #[inline]
    pub fn prepare(&mut self, stage: &Stage) {
        let code = &stage.executable.code;

        let count = code.registers + code.broadcasts.div_ceil(GROUPS);
        if self.registers.len() < count {
            self.registers.resize(count, EMPTY);
        }
    }

    /// Runs `stage` over one vector for each of `live`, and clears the bits of lanes that discard.
    /// Lanes that are not live may hold anything; those in a quad with a live lane feed derivatives.
    #[inline(always)]
    pub fn run<S: Level>(&mut self, stage: &Stage, live: &mut [u16], textures: &impl Textures) {
        let mut run = Run { next: 0, groups: (1 << live.len().div_ceil(GROUP)) - 1, iterations: [0; GROUPS] };
        self.outer_groups.clear();
        out_of_line!(S, self.broadcast::<S>(stage));
        // Lookups stay out of the interpreter's own function, which so is compiled once for each level.
        while let Some(lookup) = self.run_to_lookup::<S>(stage, &mut run, live) {
            let mut waiting = run.groups;
            while waiting != 0 {
                let first = waiting.trailing_zeros();
                let end = first + (waiting >> first).trailing_ones();
                waiting &= u16::MAX << end;
                self.sample::<S>(
                    lookup,
                    first as usize * GROUP..live.len().min(end as usize * GROUP),
                    textures,
                );
            }
        }
    }

    #[inline(always)]
    fn broadcast<S: Level>(&mut self, stage: &Stage) {
        let code = &stage.executable.code;
        let groups = self.registers[code.registers..].as_flattened_mut().chunks_exact_mut(GROUP);
        for (group, &word) in groups.zip(&stage.words[..code.broadcasts]) {
            group.fill(I32::<S>::splat(word as i32).lanes());
        }
    }

    fn run_to_lookup<'a, S: Level>(
        &mut self,
        stage: &'a Stage,
        run: &mut Run,
        live: &mut [u16],
    ) -> Option<&'a Instruction> {
        let _environment = FloatEnvironment::flushing_denormals();
        out_of_line!(S, {
            let memory =
                Cell::from_mut(self.registers.as_flattened_mut().as_chunks_mut().0).as_slice_of_cells();
            let (instructions, mut next, mut groups) =
                (&stage.executable.code.instructions[..], run.next, run.groups);
            loop {
                let instruction = instructions.get(next)?;
                let (batch, (start, end)) = (Batch { memory, instruction, groups }, instruction.span);
                next += 1;
                match instruction.kernel {
                    Kernel::Sample { .. } => {
                        (run.next, run.groups) = (next, groups);
                        return Some(instruction);
                    }
                    Kernel::Live => write_live::<S>(batch, live, stage.executable.kind),
                    Kernel::Discard => groups = discard::<S>(batch, live),
                    Kernel::Table => batch.look_up::<S>(&stage.words[start as usize..end as usize]),
                    Kernel::Guard => match batch.groups_with_lanes::<S>() {
                        0 => next = start as usize,
                        wanted => self.outer_groups.push(std::mem::replace(&mut groups, wanted)),
                    },
                    Kernel::EndGuard => groups = self.outer_groups.pop()?,
                    Kernel::Loop => self.outer_groups.push(groups),
                    Kernel::Repeat => match run.count_iteration(batch.groups_with_lanes::<S>()) {
                        0 => (next, groups) = (start as usize, self.outer_groups.pop()?),
                        wanted => groups = wanted,
                    },
                    Kernel::JumpBack => next = start as usize,
                    kernel => batch.compute::<S>(kernel),
                }
            }
        })
    }

    #[inline(always)]
    fn sample<S: Level>(
        &mut self,
        instruction: &Instruction,
        vectors: Range<usize>,
        textures: &impl Textures,
    ) {
        let Kernel::Sample { sampler, target, shadow, lod } = instruction.kernel else { return };
        let register = |&place: &u32| place as usize / GROUPS;
        let first_result = register(&instruction.places[0]);
        let (before, rest) = self.registers.split_at_mut(first_result);
        let (color, after) = rest.split_first_chunk_mut().expect("allocated in a row");
        let mut args = instruction.places[4..instruction.operand_count()].iter().map(register).map(|index| {
            &before.get(index).unwrap_or_else(|| &after[index - first_result - 4])[vectors.clone()]
        });
        let mut take = |count: usize| -> [&[Lanes]; 3] {
            std::array::from_fn(|i| if i < count { args.next().unwrap_or_default() } else { &[] })
        };
        let dimensions = coordinate_count(target);
        let (coordinates, reference) = (take(dimensions), shadow.then(|| take(1)[0]));
        let lod = match lod {
            LodSource::Implicit => Lod::Implicit,
            LodSource::Base => Lod::Base,
            LodSource::Bias => Lod::Bias(take(1)[0]),
            LodSource::Explicit => Lod::Explicit(take(1)[0]),
            LodSource::Gradients => Lod::Gradients([take(dimensions), take(dimensions)]),
        };
        if vectors.start > 0 && self.spare.is_empty() {
            self.spare.push([EMPTY; 4]);
        }
        let destination = if vectors.start == 0 { &mut *color } else { &mut self.spare[0] };
        textures.sample::<S>(&Lookup { sampler: sampler.into(), coordinates, reference, lod }, destination);
        if vectors.start > 0 {
            for (channel, sampled) in color.iter_mut().zip(&self.spare[0]) {
                channel[vectors.clone()].copy_from_slice(&sampled[..vectors.len()]);
            }
        }
    }
}

/// Where a batch is in the code. Each group behaves as if it ran alone.
struct Run {
    next: usize,
    /// A bit for each group that is running.
    groups: u16,
    iterations: [u32; GROUPS],
}

impl Run {
    /// Gives those of `groups` that are still under the limit.
    #[inline(always)]
    fn count_iteration(&mut self, groups: u16) -> u16 {
        lanes_in(groups).fold(0, |allowed, group| {
            let count = &mut self.iterations[group % GROUPS];
            *count += 1;
            allowed | u16::from(*count < limits::LOOP_ITERATIONS) << group
        })
    }
}

#[inline(always)]
fn write_live<S: Level>(batch: Batch, live: &[u16], kind: StageKind) {
    for_groups!(batch, group, [mask] => for member in 0..GROUP {
        let mut bits = live.get(group * GROUP + member).copied().unwrap_or(0);
        if kind == StageKind::Fragment {
            bits = ((bits | bits >> 1 | bits >> 2 | bits >> 3) & 0x1111) * 0xf;
        }
        mask.store(member, I32::<S>::splat(-1).when(Mask::from_bits(bits), 0).lanes());
    });
}

/// Gives the groups that still have a live lane.
#[inline(always)]
fn discard<S: Level>(batch: Batch, live: &mut [u16]) -> u16 {
    let mut remaining = 0;
    for_groups!(batch, group, [mask] => {
        for (member, bits) in live[group * GROUP..].iter_mut().take(GROUP).enumerate() {
            *bits &= mask.load::<S>(member).bits().eq(0).bits();
            remaining |= u16::from(*bits != 0) << group;
        }
    });
    remaining
}
