//! Draws each tile through all of its records, in a copy that stays in the cache.

use std::sync::Mutex;
use std::sync::atomic::Ordering::Relaxed;

use super::job::{Output, Resources};
use super::tile_memory::{DealtTile, TileDealer};
use super::{Clear, Statistics};
use crate::format::Texel;
use crate::fragment::record::{Header, Info, Record};
use crate::fragment::{
    Blocks, DepthBounds, DepthOrder, LANE_X, LANE_Y, Plan, Queue, Testing, Tile, TileCounts, Workspace,
};
use crate::framebuffer::{BLOCKS_ACROSS, BlockSet, DEPTH, Layout, PLANES, Rect, STENCIL, TILE, TileContent};
use crate::host::{FloatEnvironment, PerThread};
use crate::pool;
use crate::raster::{
    ByTile, Candidates, Order, Rasterizer, TESTING_DEPTH, TESTING_GENERAL, TESTING_MARKING, TESTING_NONE,
    TESTING_STENCIL,
};
use crate::simd::{I32, Kernel, Level, dispatch, prefetch};
use crate::{each, out_of_line};

const ALL_BLOCKS: BlockSet = [u16::MAX; _];
const NO_BLOCKS: BlockSet = [0; _];
/// More records than this in a tile seldom leave enough of it alone to be worth the search.
const FEW_RECORDS: usize = 16;

#[derive(Default)]
struct Scratch {
    tile: Tile,
    work: Workspace,
    candidates: Candidates,
    order: Order,
}

static SCRATCH: PerThread<Scratch> = PerThread::empty();

/// One job's records in one tile: the job, and the tile's place among those that the job uses.
pub(super) type Visit = [u32; 2];

pub(super) fn draw(
    layout: &Layout,
    outputs: &[&Output],
    used: &ByTile<Visit>,
    dealer: &TileDealer,
) -> TileCounts {
    let statistics = Mutex::new(Statistics::default());
    // Waking a worker costs about as much as a tile with little in it.
    pool::together(used.len().min(pool::thread_count()).saturating_sub(1), &|| {
        let _flushing = FloatEnvironment::flushing_denormals();
        let counts = SCRATCH.with(|scratch| dispatch(DrawTiles { layout, outputs, used, dealer, scratch }));
        pool::lock(&statistics).add_fragments(&counts);
    });
    pool::lock(&statistics).fragments
}

#[inline(always)]
fn records_of<'a>(outputs: &[&'a Output], [job, place]: Visit) -> (&'a Output, &'a [u32]) {
    let output = outputs[job as usize];
    (output, output.bins.by_tile().group(place as usize).1)
}

/// Other cores wrote the records. Coverage looks ahead among those of one job, but cannot before the first few.
#[inline(always)]
fn prefetch_first_records(outputs: &[&Output], visits: &[Visit]) {
    const VISITS: usize = 64;
    const RECORDS: usize = 6;
    for (output, offsets) in visits.iter().take(VISITS).map(|visit| records_of(outputs, *visit)) {
        for offset in offsets.iter().take(RECORDS) {
            each!(line in 3 => prefetch::<true, _>(output.bins.records(), *offset as usize + 4 * line));
        }
    }
}

/// The blocks of a tile that its records can change. Others need be neither loaded nor stored.
fn blocks_in_reach(outputs: &[&Output], visits: &[Visit], tile: Rect) -> BlockSet {
    let records = visits.iter().map(|visit| records_of(outputs, *visit));
    if visits.len() > FEW_RECORDS
        || records.clone().map(|(_, offsets)| offsets.len()).sum::<usize>() > FEW_RECORDS
    {
        return ALL_BLOCKS;
    }
    let mut blocks = NO_BLOCKS;
    for (output, offsets) in records {
        for offset in offsets {
            let rect = Record::at(output.bins.records(), *offset as usize).header.rect().intersect(tile);
            if rect == tile {
                return ALL_BLOCKS;
            }
            let [left, right] = [rect.x0, rect.x1 + 3].map(|x| (x - tile.x0).clamp(0, TILE as i32) / 4);
            let [bottom, top] =
                [rect.y0, rect.y1 + 3].map(|y| (y - tile.y0).clamp(0, TILE as i32) as usize / 4);
            let columns = (u32::MAX << left & !(u32::MAX << right)) as u16;
            blocks.iter_mut().take(top).skip(bottom).for_each(|row| *row |= columns);
        }
    }
    blocks
}

/// What the thread's copy of one plane holds.
#[derive(Clone, Copy, PartialEq)]
enum Contents {
    Nothing,
    /// Nothing yet, but the tile has been cleared to this.
    Cleared(Texel),
    Pixels {
        changed: bool,
    },
}

struct DrawTiles<'a> {
    layout: &'a Layout,
    outputs: &'a [&'a Output],
    used: &'a ByTile<Visit>,
    dealer: &'a TileDealer<'a>,
    scratch: &'a mut Scratch,
}

struct Painter<'a, 'b> {
    memory: DealtTile<'a>,
    samples: usize,
    contents: [Contents; PLANES],
    /// See `blocks_in_reach`.
    in_reach: BlockSet,
    tile: &'b mut Tile,
    work: &'b mut Workspace,
    queue: &'b mut Queue<'a>,
    candidates: &'b mut Candidates,
    /// The plan that the planes are loaded for.
    plan: Option<&'a Plan>,
    /// `TileCounts::passed` when that plan began.
    passed_before: u64,
    /// Of the thread's copy. See `Plan::depth_inversion`.
    depth_inversion: i32,
}

impl Kernel for DrawTiles<'_> {
    type Output = TileCounts;

    #[inline(always)]
    fn run<S: Level>(self) -> TileCounts {
        let Scratch { tile, work, candidates, order } = self.scratch;
        let queue = &mut Queue::new(self.layout.multisampled);
        tile.adopt(self.layout);
        tile.counts = TileCounts::default();
        for (mut memory, visits) in self.dealer.deal(self.used, pool::thread_count()) {
            let _timed = pool::TimedTask::start();
            prefetch_first_records(self.outputs, visits);
            let in_reach = if self.layout.multisampled || memory.is_all_pending() {
                ALL_BLOCKS
            } else {
                blocks_in_reach(self.outputs, visits, memory.rect)
            };
            let mut painter = Painter {
                memory,
                samples: self.layout.samples(),
                contents: [Contents::Nothing; PLANES],
                in_reach,
                tile,
                work,
                queue,
                candidates,
                plan: None,
                passed_before: 0,
                depth_inversion: 0,
            };
            for visit in visits {
                let (output, mut offsets) = records_of(self.outputs, *visit);
                let bins = &output.bins;
                let states = &output.resources.states;
                if offsets.len() > 1 && bins.has_big_primitives() {
                    offsets = order.nearest_first(bins.records(), states, offsets, painter.memory.rect);
                }
                if !offsets.is_empty() {
                    out_of_line!(S, painter.paint::<S>(output, offsets));
                }
            }
            painter.finish::<S>();
        }
        tile.counts
    }
}

/// Memory lacks all the pixels of a tile whose clear is pending.
#[inline(always)]
fn blocks_to_move<'a>(in_reach: &'a BlockSet, content: &TileContent) -> &'a BlockSet {
    if matches!(content, TileContent::Pending(_)) { &ALL_BLOCKS } else { in_reach }
}

/// One for each word of a texel.
#[inline(always)]
fn blocks_of(tile: &mut Tile, plane: usize, sample: usize) -> &mut [Blocks] {
    match plane {
        DEPTH => std::slice::from_mut(tile.depth_mut(sample)),
        STENCIL => std::slice::from_mut(tile.stencil_mut(sample)),
        _ => tile.color_mut(plane, sample),
    }
}

impl<'a> Painter<'a, '_> {
    /// Makes sure that the thread's copy of a plane has its pixels. Depths and stencil have all their samples
    /// there, and colours those of their split blocks.
    #[inline(always)]
    fn bring_in<S: Level>(&mut self, plane: usize, changes: bool) {
        let contents = self.contents[plane];
        let changed = contents == Contents::Pixels { changed: true };
        self.contents[plane] = Contents::Pixels { changed: changed | changes };
        let Some(mut memory) = self.memory.plane(plane) else { return };
        if let Contents::Cleared(value) = contents {
            memory.content.clear_to(value);
        }
        let (uniform, split) = match (contents, *memory.content) {
            (Contents::Pixels { .. }, _) if changes && !changed => {
                return memory.prefetch(0, &self.in_reach, false);
            }
            (Contents::Pixels { .. }, _) => return,
            (_, TileContent::Pending(value) | TileContent::Solid(value)) => (Some(value), NO_BLOCKS),
            (_, TileContent::Pixels) => (None, NO_BLOCKS),
            (_, TileContent::Split(blocks)) => (None, blocks),
        };
        let inversion = if plane == DEPTH { self.depth_inversion } else { 0 };
        let uniform = uniform.map(|[first, rest @ ..]| [first ^ inversion as u32, rest[0], rest[1], rest[2]]);
        match plane {
            DEPTH => self.tile.bound_depths(uniform.map(|value| value[0] as i32)),
            STENCIL => {}
            _ => *self.tile.split_blocks(plane) = split,
        }
        for sample in 0..if plane >= DEPTH || split != NO_BLOCKS { self.samples } else { 1 } {
            let planes = blocks_of(self.tile, plane, sample);
            let source = if split == NO_BLOCKS { 0 } else { sample };
            let wanted = if source == 0 { blocks_to_move(&self.in_reach, memory.content) } else { &split };
            if (changes || uniform.is_none()) && (source == 0 || split == ALL_BLOCKS) {
                memory.prefetch(sample, wanted, uniform.is_none());
            }
            let Some(value) = uniform else {
                out_of_line!(S, memory.load::<S>(source, wanted, planes));
                continue;
            };
            for (blocks, word) in planes.iter_mut().zip(value) {
                for block in blocks {
                    *block = I32::<S>::splat(word as i32).lanes();
                }
            }
        }
        if inversion != 0 && uniform.is_none() {
            self.tile.invert_depths::<S>(self.samples);
        }
    }

    #[inline(always)]
    fn set_depth_inversion<S: Level>(&mut self, inversion: i32) {
        let changes = std::mem::replace(&mut self.depth_inversion, inversion) != inversion;
        if changes && matches!(self.contents[DEPTH], Contents::Pixels { .. }) {
            self.tile.invert_depths::<S>(self.samples);
        }
    }

    /// Ends the current plan's turn. Its late tests must be done before any other's early ones.
    #[inline(always)]
    fn leave_plan<S: Level>(&mut self, flush: bool) {
        let Some(plan) = self.plan.take() else { return };
        if flush || plan.tests_late() {
            self.queue.flush::<S>(self.tile, self.work);
        }
        if plan.state.counts() {
            let passed = self.tile.counts.passed - self.passed_before;
            self.tile.counts.colored += if plan.writers.is_empty() { 0 } else { passed };
            if let Some(counter) = &plan.state.sample_counter {
                counter.fetch_add(passed, Relaxed);
            }
        }
    }

    #[inline(always)]
    fn enter_plan<S: Level>(&mut self, plan: &'a Plan) {
        if self.plan.is_none() {
            self.tile.move_to::<S>([self.memory.rect.x0, self.memory.rect.y0]);
        }
        self.leave_plan::<S>(false);
        self.plan = Some(plan);
        self.passed_before = self.tile.counts.passed;
        if plan.state.depth.is_some() {
            self.set_depth_inversion::<S>(plan.depth_inversion);
        }
        let colors = plan.writers.iter().map(|writer| (writer.buffer, true));
        let depth = plan.state.depth.map(|test| (DEPTH, test.write));
        for (plane, changes) in
            colors.chain(depth).chain(plan.state.stencil.map(|_| (STENCIL, plan.state.writes_stencil())))
        {
            self.bring_in::<S>(plane, changes);
        }
        if plan.tests[0].writes_depth {
            self.tile.weaken_depth_bounds(if plan.tests_late() {
                DepthBounds::Farthest
            } else {
                DepthBounds::Both
            });
            if plan.depth_order == DepthOrder::Any {
                self.tile.bound_depths(None);
            }
        }
    }

    #[inline(always)]
    fn clear<S: Level>(&mut self, header: &Header, clear: &Clear) {
        self.leave_plan::<S>(true);
        let rect = header.rect();
        for (plane, &(value, mask)) in
            clear.0.iter().enumerate().filter(|(_, (_, mask))| *mask != Clear::NONE)
        {
            if mask == Clear::ALL && self.memory.plane(plane).is_none_or(|memory| rect.contains(memory.rect))
            {
                self.contents[plane] = Contents::Cleared(value);
                continue;
            }
            if plane == DEPTH {
                self.set_depth_inversion::<S>(0);
            }
            self.bring_in::<S>(plane, true);
            self.tile.bound_depths(None);
            for sample in 0..self.samples {
                for (word, blocks) in blocks_of(self.tile, plane, sample).iter_mut().enumerate() {
                    for (block, pixels) in blocks.iter_mut().enumerate() {
                        let x = I32::<S>::from_array(LANE_X)
                            + (self.memory.rect.x0 + (block % BLOCKS_ACROSS * 4) as i32);
                        let y = I32::<S>::from_array(LANE_Y)
                            + (self.memory.rect.y0 + (block / BLOCKS_ACROSS * 4) as i32);
                        let old = I32::load(pixels);
                        let inside = x.ge(rect.x0) & x.lt(rect.x1) & y.ge(rect.y0) & y.lt(rect.y1);
                        *pixels = (old ^ ((old ^ value[word] as i32) & mask[word] as i32))
                            .when(inside, old)
                            .lanes();
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn paint<S: Level>(&mut self, output: &'a Output, mut offsets: &[u32]) {
        let records = output.bins.records();
        let Resources { states, bitmaps, clears } = &output.resources;
        while let Some(&offset) = offsets.first() {
            let record = Record::at(records, offset as usize);
            if record.has(Info::CLEAR) {
                out_of_line!(S, self.clear::<S>(record.header, &clears[record.header.offsets[0] as usize]));
                offsets = &offsets[1..];
                continue;
            }
            let plan = &*states[record.header.info.state()].plan;
            if !self.plan.is_some_and(|current| std::ptr::eq(current, plan)) {
                out_of_line!(S, self.enter_plan::<S>(plan));
            }
            if !self.queue.has_room(plan, 0) {
                self.queue.flush::<S>(self.tile, self.work);
            }
            let mut rasterizer = Rasterizer {
                plan,
                records,
                states,
                bitmaps,
                tile: self.tile,
                queue: self.queue,
                candidates: self.candidates,
            };
            macro_rules! run {
                ($testing:expr, $sampled:literal) => {
                    out_of_line!(S, rasterizer.run::<S, $testing, $sampled>(offsets))
                };
            }
            let done = match (
                if record.has(Info::PATTERNED) { Testing::General } else { plan.testing },
                self.samples,
            ) {
                (Testing::None, 1) => run!(TESTING_NONE, false),
                (Testing::Depth, 1) => run!(TESTING_DEPTH, false),
                (Testing::Marking, 1) => run!(TESTING_MARKING, false),
                (Testing::Stencil, 1) => run!(TESTING_STENCIL, false),
                (Testing::General, 1) => run!(TESTING_GENERAL, false),
                (Testing::None, _) => run!(TESTING_NONE, true),
                (Testing::Depth, _) => run!(TESTING_DEPTH, true),
                (Testing::Marking | Testing::Stencil, _) => run!(TESTING_STENCIL, true),
                (Testing::General, _) => run!(TESTING_GENERAL, true),
            };
            offsets = &offsets[done..];
        }
    }

    #[inline(always)]
    fn finish<S: Level>(&mut self) {
        self.leave_plan::<S>(true);
        if self.contents[DEPTH] == (Contents::Pixels { changed: true }) {
            self.set_depth_inversion::<S>(0);
        }
        for plane in 0..PLANES {
            match (self.contents[plane], self.memory.plane(plane)) {
                (Contents::Cleared(value), Some(memory)) => memory.content.clear_to(value),
                (Contents::Pixels { changed: true }, Some(mut memory)) => {
                    let split = match plane {
                        _ if self.samples == 1 => NO_BLOCKS,
                        DEPTH | STENCIL => ALL_BLOCKS,
                        _ => *self.tile.split_blocks(plane),
                    };
                    for sample in 0..if split == NO_BLOCKS { 1 } else { self.samples } {
                        let wanted =
                            if sample == 0 { blocks_to_move(&self.in_reach, memory.content) } else { &split };
                        out_of_line!(
                            S,
                            memory.store::<S>(sample, wanted, blocks_of(self.tile, plane, sample))
                        );
                    }
                    *memory.content =
                        if split == NO_BLOCKS { TileContent::Pixels } else { TileContent::Split(split) };
                }
                _ => {}
            }
        }
    }
}
