//! Draws each tile through all of its records, in a copy that stays in the cache.

use std::cell::Cell;
use std::sync::Mutex;
use std::sync::atomic::Ordering::Relaxed;

use super::job::Output;
use super::tile_memory::{DEPTH, DealtTile, PLANES, STENCIL, TileDealer};
use super::{Clear, Statistics, pool, with_scratch};
use crate::fragment::record::{Header, Record, flag};
use crate::fragment::{
    BLOCKS_ACROSS, Blocks, LANE_X, LANE_Y, Pipeline, Queue, Testing, Tile, TileCounts, Workspace,
};
use crate::framebuffer::{Layout, Rect, Targets, TileContent};
use crate::out_of_line;
use crate::raster::{Rasterizer, TESTING_GENERAL, TESTING_NEARER, TESTING_NONE};
use crate::simd::{I32, Kernel, Level, dispatch, prefetch};

struct Scratch {
    tile: Box<Tile>,
    work: Workspace,
}

impl Default for Scratch {
    fn default() -> Self {
        Self { tile: bytemuck::zeroed_box(), work: Workspace::default() }
    }
}

thread_local!(static SCRATCH: Cell<Option<Box<Scratch>>> = const { Cell::new(None) });

pub(super) fn draw(outputs: &[Output], layout: &Layout, targets: &mut Targets) -> TileCounts {
    let dealer = TileDealer::new(layout, targets);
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
    /// The pipeline that the planes are loaded for.
    pipeline: Option<&'a Pipeline>,
    /// `TileCounts::passed` when that pipeline began.
    passed_before: u64,
}

impl Kernel for DrawTiles<'_> {
    type Output = TileCounts;

    #[inline(always)]
    fn run<S: Level>(self) -> TileCounts {
        let (Scratch { tile, work }, queue) = (self.scratch, &mut Queue::default());
        tile.counts = TileCounts::default();
        for memory in self.dealer.deal(pool::thread_count()) {
            let mut painter = Painter {
                memory,
                held: [Held::Nothing; PLANES],
                tile,
                work,
                queue,
                pipeline: None,
                passed_before: 0,
            };
            for output in self.outputs {
                let offsets = output.bins.of_tile(painter.memory.index);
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
        let held = std::mem::replace(&mut self.held[plane], Held::Pixels { changed: changes });
        let blocks = blocks_of(self.tile, plane);
        let value = match (held, self.memory.plane(plane)) {
            (Held::Pixels { changed }, _) => {
                return self.held[plane] = Held::Pixels { changed: changed | changes };
            }
            (_, None) => return,
            (Held::Cleared(value), Some(memory)) => {
                record_clear(memory.content, value);
                value
            }
            (Held::Nothing, Some(mut memory)) => match *memory.content {
                TileContent::Pending(value) | TileContent::Solid(value) => value,
                TileContent::Pixels => return out_of_line!(S, memory.load::<S>(blocks)),
            },
        };
        blocks.fill(I32::<S>::splat(value as i32).lanes());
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
    }

    #[inline(always)]
    fn clear<S: Level>(&mut self, header: &Header, clear: &Clear) {
        self.leave_pipeline::<S>(true);
        let corner = |packed: u32| [(packed & 0xffff) as i32, (packed >> 16) as i32];
        let ([x0, y0], [right, top]) = (corner(header.min), corner(header.max));
        let rect = Rect { x0, y0, x1: right + 1, y1: top + 1 };
        for (plane, &(value, mask)) in clear.0.iter().enumerate().filter(|(_, (_, mask))| *mask != 0) {
            if mask == u32::MAX && self.memory.plane(plane).is_none_or(|memory| rect.contains(memory.rect)) {
                self.held[plane] = Held::Cleared(value);
                continue;
            }
            self.hold::<S>(plane, true);
            for (block, pixels) in blocks_of(self.tile, plane).iter_mut().enumerate() {
                let x =
                    I32::<S>::from_array(LANE_X) + (self.memory.rect.x0 + (block % BLOCKS_ACROSS * 4) as i32);
                let y =
                    I32::<S>::from_array(LANE_Y) + (self.memory.rect.y0 + (block / BLOCKS_ACROSS * 4) as i32);
                let (old, inside) = (I32::load(pixels), x.ge(x0) & x.le(right) & y.ge(y0) & y.le(top));
                *pixels = (old ^ ((old ^ value as i32) & mask as i32)).when(inside, old).lanes();
            }
        }
    }

    #[inline(always)]
    fn paint<S: Level>(&mut self, output: &'a Output, offsets: &[u32]) {
        const AHEAD: usize = 4;
        let (records, resources) = (output.bins.records(), &output.resources);
        for (position, &offset) in offsets.iter().enumerate() {
            // Another core wrote most records, so they are a long way off.
            let ahead = offsets[(position + AHEAD).min(offsets.len() - 1)] as usize;
            crate::each!(line in 3 => prefetch(records, ahead + 4 * line));
            let record = Record::at(records, offset as usize);
            let header = record.header;
            if record.has(flag::CLEAR) {
                out_of_line!(S, self.clear::<S>(header, &resources.clears[header.offsets[0] as usize]));
                continue;
            }
            let state = &resources.states[(header.info & flag::STATE) as usize];
            let pipeline = &*state.pipeline;
            if !self.pipeline.is_some_and(|current| std::ptr::eq(current, pipeline)) {
                out_of_line!(S, self.enter_pipeline::<S>(pipeline));
            }
            if self.queue.is_full() {
                self.queue.flush::<S>(self.tile, self.work);
            }
            let tile = &mut *self.tile;
            macro_rules! cover {
                ($testing:ident) => {{
                    let (rasterizer, mut out) =
                        (Rasterizer::<S, $testing>::new(pipeline, record, tile), self.queue.appender());
                    if record.has(flag::BITMAP) {
                        rasterizer.cover_bitmap(
                            tile,
                            &resources.bitmaps[header.offsets[0] as usize],
                            &mut out,
                        );
                    } else {
                        rasterizer.cover(tile, &records[..offset as usize], &mut out);
                    }
                    out.len
                }};
            }
            let len = match pipeline.testing {
                Testing::None if !record.has(flag::PATTERNED) => cover!(TESTING_NONE),
                Testing::Nearer if !record.has(flag::PATTERNED) => cover!(TESTING_NEARER),
                _ if pipeline.coverage.dropped_samples >> tile.sample & 1 != 0 => continue,
                _ => out_of_line!(S, cover!(TESTING_GENERAL)),
            };
            if pipeline.shades {
                self.queue.commit(len, record, state, pipeline.opaque);
            }
        }
    }

    #[inline(always)]
    fn finish<S: Level>(&mut self) {
        self.leave_pipeline::<S>(true);
        for plane in 0..PLANES {
            match (self.held[plane], self.memory.plane(plane)) {
                (Held::Cleared(value), Some(memory)) => record_clear(memory.content, value),
                (Held::Pixels { changed: true }, Some(mut memory)) => {
                    out_of_line!(S, memory.store::<S>(blocks_of(self.tile, plane)))
                }
                _ => {}
            }
        }
    }
}

fn record_clear(content: &mut TileContent, value: u32) {
    if *content != TileContent::Solid(value) {
        *content = TileContent::Pending(value);
    }
}
