//! Finds the blocks of a tile that a primitive covers, and runs the early tests on them.

use bytemuck::cast;

use super::Bitmap;
use super::bins::{ExactEdge, edge_at};
use super::bitmap::lanes_of_rows;
use crate::each;
use crate::fragment::record::{LARGE_EDGES_LEN, Record, flag};
use crate::fragment::{
    Appender, BLOCKS_ACROSS, DepthPlane, LANE_X, LANE_Y, Pipeline, Testing, Tile, test_depth_stencil,
};
use crate::framebuffer::TILE;
use crate::simd::{F32, I32, Level, Mask, Vec4};
use crate::texture::Compare;

pub const TESTING_NONE: u8 = Testing::None as u8;
pub const TESTING_NEARER: u8 = Testing::Nearer as u8;
pub const TESTING_GENERAL: u8 = Testing::General as u8;

/// Up to this many blocks, trying each is quicker than finding each row's span.
const FEW_BLOCKS: usize = 9;

/// One primitive in one tile.
pub struct Rasterizer<'a, S: Level, const TESTING: u8> {
    pipeline: &'a Pipeline,
    record: Record<'a>,
    depth: DepthPlane<S>,
    origin: [F32<S>; 2],
    /// One if equal depths pass.
    slack: I32<S>,
    writes_depth: Mask<S>,
    /// The first and last blocks that its rectangle touches, as columns and rows.
    blocks: [[usize; 2]; 2],
    /// The packed coordinates of the first block's lanes, from the rectangle's corner.
    from_corner: I32<S>,
    /// The rectangle's packed size, less one.
    extent: I32<S>,
}

#[inline(always)]
fn packed_lanes<S: Level>() -> I32<S> {
    I32::from_array(LANE_X) | (I32::from_array(LANE_Y) << 16)
}

#[inline(always)]
fn unpack(packed: u32) -> [i32; 2] {
    [(packed & 0xffff) as i32, (packed >> 16) as i32]
}

/// The packed coordinates of a block's corner within its tile.
#[inline(always)]
fn corner_of(column: usize, row: usize) -> i32 {
    ((column * 4) | (row * 4) << 16) as i32
}

impl<'a, S: Level, const TESTING: u8> Rasterizer<'a, S, TESTING> {
    #[inline(always)]
    pub fn new(pipeline: &'a Pipeline, record: Record<'a>, tile: &Tile) -> Self {
        let header = record.header;
        let blocks = each!(end in 2 => {
            let pixel = unpack([header.min, header.max][end]);
            each!(i in 2 => (pixel[i] - tile.origin[i]).clamp(0, TILE as i32 - 1) as usize / 4)
        });
        let sample =
            if TESTING == TESTING_GENERAL { tile.sample_offset(pipeline.multisampled) } else { [0; 2] };
        Self {
            pipeline,
            record,
            depth: DepthPlane::new(header, pipeline, sample),
            origin: each!(i in 2 => F32::splat(header.origin[i])),
            slack: I32::splat(pipeline.depth.is_some_and(|test| test.compare == Compare::LessEqual).into()),
            writes_depth: Mask::splat(!pipeline.late && pipeline.depth.is_some_and(|test| test.write)),
            blocks,
            from_corner: (packed_lanes() + (tile.origin[0] | tile.origin[1] << 16)).sub16(header.min as i32),
            extent: I32::splat((header.max - header.min) as i32),
        }
    }

    #[inline(always)]
    fn in_rectangle(&self, corner: i32) -> Mask<S> {
        self.from_corner.add16(corner).sub_saturating_unsigned16(self.extent).eq(0)
    }

    /// The lanes that stippling, or a point's roundness, leaves.
    #[inline(always)]
    fn pattern(&self, column: usize, row: usize, distances: [F32<S>; 2]) -> u16 {
        match (&self.pipeline.polygon_stipple, self.pipeline.line_stipple) {
            (Some(rows), _) if self.record.has(flag::POLYGON_STIPPLE) => {
                let [a, b, c, d] =
                    each!(y in 4 => (rows[(row * 4 + y) % 32] >> (column * 4 % 32) & 15) << (4 * y));
                lanes_of_rows(a | b | c | d)
            }
            (_, Some((pattern, repeat))) if self.record.has(flag::LINE_STIPPLE) => {
                let count = self.record.effect(self.pipeline.varyings.count(), 4).at(distances);
                let bit = ((count + 0.5) / repeat as f32).floor().truncate_to_int() & 15;
                // A float's exponent does the shift that SSE2 lacks.
                (((bit + 127) << 23).as_float().truncate_to_int() & i32::from(pattern)).ne(0).bits()
            }
            _ => self.record.smoothing(self.pipeline.varyings.count(), distances).gt(0.0).bits(),
        }
    }

    /// Tests the covered lanes of a block, and queues those that pass.
    #[inline(always)]
    fn visit(&self, tile: &mut Tile, column: usize, row: usize, covered: Mask<S>, out: &mut Appender) {
        let (column, row) = (column % BLOCKS_ACROSS, row % BLOCKS_ACROSS);
        let block = row * BLOCKS_ACROSS + column;
        let distances =
            [F32::load(&tile.columns[column]) - self.origin[0], F32::load(&tile.rows[row]) - self.origin[1]];
        let mut live = covered;
        if TESTING == TESTING_NEARER {
            let (depth, stored) = (self.depth.at(distances), I32::load(&tile.depth[block]));
            live = live & (depth - self.slack).lt(stored);
            tile.depth[block] = depth.when(live & self.writes_depth, stored).lanes();
        } else if TESTING == TESTING_GENERAL {
            if self.record.has(flag::PATTERNED) {
                live = live & Mask::from_bits(self.pattern(column, row, distances));
            }
            if self.pipeline.counts {
                tile.counts.covered += u64::from(live.bits().count_ones());
                if let (Some(map), 0) = (&self.pipeline.overdraw, tile.sample) {
                    map.add(
                        tile.origin[0] as usize + 4 * column,
                        tile.origin[1] as usize + 4 * row,
                        live.bits(),
                    );
                }
            }
            if !self.pipeline.late {
                let mut stored = [I32::load(&tile.depth[block]), I32::load(&tile.stencil[block])];
                let (back_facing, depth) = (self.record.has(flag::BACK_FACING), self.depth.at(distances));
                live = test_depth_stencil(
                    self.pipeline,
                    back_facing,
                    live,
                    depth,
                    &mut stored,
                    &mut tile.counts,
                );
                (tile.depth[block], tile.stencil[block]) = (stored[0].lanes(), stored[1].lanes());
            }
        }
        out.push(block, live.bits());
    }

    /// `before` is what precedes the record.
    #[inline(always)]
    pub fn cover(&self, tile: &mut Tile, before: &[Vec4], out: &mut Appender) {
        let ([[left, bottom], [right, top]], header) = (self.blocks, self.record.header);
        let origin = tile.origin[0] | tile.origin[1] << 16;
        let large = self.record.has(flag::LARGE);
        if !large && (right - left + 1) * (top - bottom + 1) <= FEW_BLOCKS {
            let (mut column, mut row) = (left, bottom);
            while row <= top {
                let corner = corner_of(column, row);
                let pixels = packed_lanes::<S>() + origin + corner;
                let [a, b, c] = each!(i in 3 => pixels.dot16(header.normals[i]) + header.offsets[i]);
                self.visit(tile, column, row, self.in_rectangle(corner) & (a | b | c).gt(-1), out);
                (column, row) = if column == right { (left, row + 1) } else { (column + 1, row) };
            }
            return;
        }
        // Each edge's steps along x and y, and its value at the tile's corner.
        let edges = if large {
            let exact: [ExactEdge; 3] = cast(*before.last_chunk::<LARGE_EDGES_LEN>().expect("exact edges"));
            let sample = tile.sample_offset(self.pipeline.multisampled);
            each!(i in 3 => [exact[i][0], exact[i][1], edge_at(exact[i], tile.origin, sample).clamp(-(1 << 30), 1 << 30) as i32])
        } else {
            each!(i in 3 => {
                let [a, b] = [i32::from(header.normals[i] as i16), header.normals[i] >> 16];
                [a, b, (a * tile.origin[0] + b * tile.origin[1]).wrapping_add(header.offsets[i])]
            })
        };
        self.cover_spans(tile, edges, out);
    }

    #[inline(always)]
    fn cover_spans(&self, tile: &mut Tile, edges: [[i32; 3]; 3], out: &mut Appender) {
        let ([[left, bottom], [right, top]], header) = (self.blocks, self.record.header);
        let last = TILE as i32 - 1;
        let ([min, max], [x, y]) = ([unpack(header.min), unpack(header.max)], tile.origin);
        let lowest = each!(i in 3 => edges[i][2] + (edges[i][0].min(0) + edges[i][1].min(0)) * last);
        if (lowest[0] | lowest[1] | lowest[2])
            | (x - min[0])
            | (y - min[1])
            | (max[0] - x - last)
            | (max[1] - y - last)
            >= 0
        {
            for row in 0..BLOCKS_ACROSS {
                for column in 0..BLOCKS_ACROSS {
                    self.visit(tile, column, row, Mask::splat(true), out);
                }
            }
            return;
        }

        // A lane for each block of a row, holding the edge's greatest value in that block.
        let mut best = each!(i in 3 => {
            let [a, b, value] = edges[i];
            (I32::<S>::lane_index() << 2) * a + (value + b * 4 * bottom as i32 + (a.max(0) + b.max(0)) * 3)
        });
        let in_block = each!(i in 3 => I32::<S>::from_array(LANE_X) * edges[i][0] + I32::from_array(LANE_Y) * edges[i][1]);
        let columns = (2u32 << right) - (1 << left);
        for row in bottom..top + 1 {
            let touched = u32::from((best[0] | best[1] | best[2]).gt(-1).bits()) & columns;
            best = each!(i in 3 => best[i] + edges[i][1] * 4);
            let (first, beyond) = (touched.trailing_zeros() as usize, 32 - touched.leading_zeros() as usize);
            let mut values = each!(i in 3 => {
                let [a, b, value] = edges[i];
                in_block[i] + value.wrapping_add((a * first as i32).wrapping_add(b * row as i32).wrapping_mul(4))
            });
            let mut from_corner = self.from_corner.add16(corner_of(first, row));
            for column in first..beyond {
                let in_rectangle = from_corner.sub_saturating_unsigned16(self.extent).eq(0);
                self.visit(tile, column, row, in_rectangle & (values[0] | values[1] | values[2]).gt(-1), out);
                values = each!(i in 3 => values[i] + edges[i][0] * 4);
                from_corner = from_corner.add16(4);
            }
        }
    }

    #[inline(always)]
    pub fn cover_bitmap(&self, tile: &mut Tile, bitmap: &Bitmap, out: &mut Appender) {
        const BLOCKS_A_FETCH: usize = 8;
        let [[left, bottom], [right, top]] = self.blocks;
        let [x, y] = each!(i in 2 => tile.origin[i] - self.record.header.origin[i] as i32);
        for row in bottom..top + 1 {
            let mut rows = [0; 4];
            for column in left..right + 1 {
                if (column - left) % BLOCKS_A_FETCH == 0 {
                    rows = each!(i in 4 => bitmap.bits(x + 4 * column as i32, y + (4 * row + i) as i32));
                }
                let [a, b, c, d] = each!(i in 4 => (rows[i] as u32 & 15) << (4 * i));
                rows = each!(i in 4 => rows[i] >> 4);
                let covered =
                    Mask::from_bits(lanes_of_rows(a | b | c | d)) & self.in_rectangle(corner_of(column, row));
                self.visit(tile, column, row, covered, out);
            }
        }
    }
}
