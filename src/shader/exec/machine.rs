//! The interpreter's loop, with its control flow and its texture lookups.

use std::cell::Cell;
use std::ops::Range;

use super::Stage;
use super::code::{GROUP, Instruction, Kernel, Operand};
use super::kernels::Batch;
use crate::out_of_line;
use crate::shader::ir::{LodSource, coordinate_count};
use crate::shader::{BATCH, Lod, Lookup, Register, StageKind, Textures, limits};
use crate::simd::{I32, Lanes, Level, Mask, lanes_in};

const GROUPS: usize = BATCH / GROUP;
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
        // Every operand is addressed as a whole register, the last uniform one too.
        let count = code.registers + code.broadcasts.div_ceil(GROUPS) + 1;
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
        out_of_line!(S, {
            let vectors = Cell::from_mut(self.registers.as_flattened_mut()).as_slice_of_cells();
            loop {
                let instruction = stage.executable.code.instructions.get(run.next)?;
                run.next += 1;
                let batch = Batch { vectors, operands: &instruction.operands, groups: run.groups };
                match instruction.kernel {
                    Kernel::Sample { .. } => return Some(instruction),
                    Kernel::Live => write_live::<S>(batch, live, stage.executable.kind),
                    Kernel::Discard => discard::<S>(batch, live),
                    Kernel::Table => batch
                        .look_up::<S>(&stage.words[instruction.span.0 as usize..instruction.span.1 as usize]),
                    Kernel::Guard | Kernel::Repeat => {
                        run.narrow(instruction, batch.groups_with_lanes::<S>(), &mut self.outer_groups)
                    }
                    Kernel::EndGuard => run.groups = self.outer_groups.pop()?,
                    Kernel::Loop => self.outer_groups.push(run.groups),
                    Kernel::JumpBack => run.next = instruction.span.0 as usize,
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
        let register = |operand: &Operand| operand.start as usize / BATCH;
        let first_result = register(&instruction.operands[0]);
        let (before, rest) = self.registers.split_at_mut(first_result);
        let (color, after) = rest.split_first_chunk_mut().expect("allocated in a row");
        let mut args = instruction.operands[4..].iter().map(register).map(|index| {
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
    #[inline(always)]
    fn narrow(&mut self, instruction: &Instruction, mut wanted: u16, outer_groups: &mut Vec<u16>) {
        let repeats = instruction.kernel == Kernel::Repeat;
        if repeats {
            for group in lanes_in(wanted) {
                let count = &mut self.iterations[group % GROUPS];
                *count += 1;
                wanted &= !(u16::from(*count >= limits::LOOP_ITERATIONS) << group);
            }
        }
        if wanted == 0 {
            self.next = instruction.span.0 as usize;
            self.groups = if repeats { outer_groups.pop().unwrap_or(0) } else { self.groups };
        } else {
            outer_groups.extend((!repeats).then_some(self.groups));
            self.groups = wanted;
        }
    }
}

#[inline(always)]
fn write_live<S: Level>(batch: Batch, live: &[u16], kind: StageKind) {
    for (index, vector) in batch.register(0).iter().enumerate() {
        let mut bits = live.get(index).copied().unwrap_or(0);
        if kind == StageKind::Fragment {
            bits = ((bits | bits >> 1 | bits >> 2 | bits >> 3) & 0x1111) * 0xf;
        }
        vector.set(I32::<S>::splat(-1).when(Mask::from_bits(bits), 0).lanes());
    }
}

#[inline(always)]
fn discard<S: Level>(batch: Batch, live: &mut [u16]) {
    let mask = batch.argument(0);
    for (index, bits) in live.iter_mut().enumerate() {
        *bits &= mask.load::<S>(index - index % GROUP, index % GROUP).bits().eq(0).bits();
    }
}
