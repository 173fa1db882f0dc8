//! Draws each tile through all of its records, in a copy that stays in the cache.

use std::cell::Cell;
use std::sync::Mutex;
use std::sync::atomic::Ordering::Relaxed;

use super::job::{Output, Resources};
use super::tile_memory::{DEPTH, DealtTile, PLANES, STENCIL, TileDealer};
use super::{Clear, Statistics, pool, with_scratch};
use crate::fragment::record::{Header, Record, flag};
use crate::fragment::{
    BLOCKS_ACROSS, Blocks, LANE_X, LANE_Y, Pipeline, Queue, Testing, Tile, TileCounts, Workspace,
};
use crate::framebuffer::{Layout, Targets, TileContent};
use crate::out_of_line;
use crate::raster::{
    Candidates, Order, Rasterizer, TESTING_DEPTH, TESTING_GENERAL, TESTING_MARKING, TESTING_NONE,
    TESTING_STENCIL,
};
use crate::simd::{I32, Kernel, Level, dispatch};

struct Scratch {
    tile: Box<Tile>,
    work: Workspace,
    candidates: Candidates,
    order: Order,
}

impl Default for Scratch {
    fn default() -> Self {
        Self {
            tile: bytemuck::zeroed_box(),
            work: Workspace::default(),
            candidates: Candidates::default(),
            order: Order::default(),
        }
    }
}

thread_local!(static SCRATCH: Cell<Option<Box<Scratch>>> = const { Cell::new(None) });

pub(super) fn draw(
    first_clear: Option<&Clear>,
    outputs: &[Output],
    layout: &Layout,
    targets: &mut Targets,
) -> TileCounts {
    let mut dealer = TileDealer::new(layout, targets);
    first_clear.inspect(|clear| dealer.clear(clear));
    if outputs.is_empty() {
        return TileCounts::default();
    }
    let statistics = Mutex::new(Statistics::default());
    pool::together(dealer.len().saturating_sub(1), &|| {
        let counts =
            with_scratch(&SCRATCH, |scratch| dispatch(DrawTiles { outputs, dealer: &dealer, scratch }));
        pool::lock(&statistics).add_fragments(&counts);
    });
    pool::lock(&statistics).fragments
}

/// What the thread's copy of one plane holds.
#[derive(Clone, Copy, PartialEq)]
enum Held {
    Nothing,
    /// Nothing yet, but the tile has been cleared to this.
    Cleared(u32),
    Pixels {
        changed: bool,
    },
}

struct DrawTiles<'a> {
    outputs: &'a [Output],
    dealer: &'a TileDealer<'a>,
    scratch: &'a mut Scratch,
}

struct Painter<'a, 'b> {
    memory: DealtTile<'a>,
    held: [Held; PLANES],
    tile: &'b mut Tile,
    work: &'b mut Workspace,
    queue: &'b mut Queue<'a>,
    candidates: &'b mut Candidates,
    /// The pipeline that the planes are loaded for.
    pipeline: Option<&'a Pipeline>,
    /// `TileCounts::passed` when that pipeline began.
    passed_before: u64,
}

impl Kernel for DrawTiles<'_> {
    type Output = TileCounts;

    #[inline(always)]
    fn run<S: Level>(self) -> TileCounts {
        let (Scratch { tile, work, candidates, order }, queue) = (self.scratch, &mut Queue::default());
        tile.counts = TileCounts::default();
        for memory in self.dealer.deal(pool::thread_count()) {
            if self.outputs.iter().all(|output| output.bins.of_tile(memory.index).is_empty()) {
                continue;
            }
            let mut painter = Painter {
                memory,
                held: [Held::Nothing; PLANES],
                tile,
                work,
                queue,
                candidates,
                pipeline: None,
                passed_before: 0,
            };
            for output in self.outputs {
                let (bins, states) = (&output.bins, &output.resources.states);
                let mut offsets = bins.of_tile(painter.memory.index);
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

fn blocks_of(tile: &mut Tile, plane: usize) -> &mut Blocks {
    match plane {
        DEPTH => &mut tile.depth,
        STENCIL => &mut tile.stencil,
        _ => &mut tile.colors[plane],
    }
}

impl<'a> Painter<'a, '_> {
    #[inline(always)]
    fn hold<S: Level>(&mut self, plane: usize, changes: bool) {
        let held = self.held[plane];
        let changed = held == Held::Pixels { changed: true };
        self.held[plane] = Held::Pixels { changed: changed | changes };
        let Some(mut memory) = self.memory.plane(plane) else { return };
        if let Held::Cleared(value) = held {
            memory.content.clear_to(value);
        }
        let uniform = match (held, *memory.content) {
            (Held::Pixels { .. }, _) => {
                return if changes && !changed {
                    memory.prefetch(false)
                };
            }
            (_, TileContent::Pending(value) | TileContent::Solid(value)) => Some(value as i32),
            (_, TileContent::Pixels) => None,
        };
        if changes || uniform.is_none() {
            memory.prefetch(uniform.is_none());
        }
        if plane == DEPTH {
            self.tile.bound_depths(uniform);
        }
        let blocks = blocks_of(self.tile, plane);
        let Some(value) = uniform else { return out_of_line!(S, memory.load::<S>(blocks)) };
        for block in blocks {
            *block = I32::<S>::splat(value).lanes();
        }
    }

    /// Ends the current pipeline's turn. Its late tests must be done before any other's early ones.
    #[inline(always)]
    fn leave_pipeline<S: Level>(&mut self, flush: bool) {
        let Some(pipeline) = self.pipeline.take() else { return };
        if flush || pipeline.late {
            self.queue.flush::<S>(self.tile, self.work);
        }
        if pipeline.counts {
            let passed = self.tile.counts.passed - self.passed_before;
            self.tile.counts.colored += if pipeline.writes_color() { passed } else { 0 };
            if let Some(counter) = &pipeline.sample_counter {
                counter.fetch_add(passed, Relaxed);
            }
        }
    }

    #[inline(always)]
    fn enter_pipeline<S: Level>(&mut self, pipeline: &'a Pipeline) {
        if self.pipeline.is_none() {
            self.tile.move_to::<S>([self.memory.rect.x0, self.memory.rect.y0], self.memory.sample);
        }
        self.leave_pipeline::<S>(false);
        (self.pipeline, self.passed_before) = (Some(pipeline), self.tile.counts.passed);
        for plane in 0..PLANES {
            let changes = match plane {
                DEPTH => pipeline.depth.map(|test| test.write),
                STENCIL => pipeline.stencil.map(|_| pipeline.writes_stencil()),
                _ => pipeline.layout.colors[plane].filter(|_| pipeline.write_mask != 0).map(|_| true),
            };
            if let Some(changes) = changes {
                self.hold::<S>(plane, changes);
            }
        }
        if pipeline.tests[0].writes_depth {
            self.tile.depths_are_measured = false;
            self.tile.knows_nearest_depths &= !pipeline.late;
            if !pipeline.keeps_nearer {
                self.tile.bound_depths(None);
            }
        }
    }

    #[inline(always)]
    fn clear<S: Level>(&mut self, header: &Header, clear: &Clear) {
        self.leave_pipeline::<S>(true);
        let rect = header.rect();
        for (plane, &(value, mask)) in clear.0.iter().enumerate().filter(|(_, (_, mask))| *mask != 0) {
            if mask == u32::MAX && self.memory.plane(plane).is_none_or(|memory| rect.contains(memory.rect)) {
                self.held[plane] = Held::Cleared(value);
                continue;
            }
            self.hold::<S>(plane, true);
            self.tile.bound_depths(None);
            for (block, pixels) in blocks_of(self.tile, plane).iter_mut().enumerate() {
                let x =
                    I32::<S>::from_array(LANE_X) + (self.memory.rect.x0 + (block % BLOCKS_ACROSS * 4) as i32);
                let y =
                    I32::<S>::from_array(LANE_Y) + (self.memory.rect.y0 + (block / BLOCKS_ACROSS * 4) as i32);
                let (old, inside) =
                    (I32::load(pixels), x.ge(rect.x0) & x.lt(rect.x1) & y.ge(rect.y0) & y.lt(rect.y1));
                *pixels = (old ^ ((old ^ value as i32) & mask as i32)).when(inside, old).lanes();
            }
        }
    }

    #[inline(always)]
    fn paint<S: Level>(&mut self, output: &'a Output, mut offsets: &[u32]) {
        let (records, Resources { states, bitmaps, clears }) = (output.bins.records(), &output.resources);
        while let Some(&offset) = offsets.first() {
            let record = Record::at(records, offset as usize);
            if record.has(flag::CLEAR) {
                out_of_line!(S, self.clear::<S>(record.header, &clears[record.header.offsets[0] as usize]));
                offsets = &offsets[1..];
                continue;
            }
            let pipeline = &*states[(record.header.info & flag::STATE) as usize].pipeline;
            if !self.pipeline.is_some_and(|current| std::ptr::eq(current, pipeline)) {
                out_of_line!(S, self.enter_pipeline::<S>(pipeline));
            }
            if !self.queue.has_room(pipeline, 0) {
                self.queue.flush::<S>(self.tile, self.work);
            }
            let dropped = pipeline.coverage.dropped_samples >> self.tile.sample & 1 != 0;
            let mut rasterizer = Rasterizer {
                pipeline,
                records,
                states,
                bitmaps,
                tile: self.tile,
                queue: self.queue,
                candidates: self.candidates,
            };
            let done = match if record.has(flag::PATTERNED) { Testing::General } else { pipeline.testing } {
                _ if dropped => 1,
                Testing::None => out_of_line!(S, rasterizer.run::<S, TESTING_NONE>(offsets)),
                Testing::Depth => out_of_line!(S, rasterizer.run::<S, TESTING_DEPTH>(offsets)),
                Testing::Marking => out_of_line!(S, rasterizer.run::<S, TESTING_MARKING>(offsets)),
                Testing::Stencil => out_of_line!(S, rasterizer.run::<S, TESTING_STENCIL>(offsets)),
                Testing::General => out_of_line!(S, rasterizer.run::<S, TESTING_GENERAL>(offsets)),
            };
            offsets = &offsets[done..];
        }
    }

    #[inline(always)]
    fn finish<S: Level>(&mut self) {
        self.leave_pipeline::<S>(true);
        for plane in 0..PLANES {
            match (self.held[plane], self.memory.plane(plane)) {
                (Held::Cleared(value), Some(memory)) => memory.content.clear_to(value),
                (Held::Pixels { changed: true }, Some(mut memory)) => {
                    out_of_line!(S, memory.store::<S>(blocks_of(self.tile, plane)))
                }
                _ => {}
            }
        }
    }
}
