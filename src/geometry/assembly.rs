//! Turns runs of vertices into points, lines and triangles (OpenGL 2.1 §2.6.1).

use std::ops::Range;

use bytemuck::pod_read_unaligned;

use super::state::Mode;
use crate::raster::Primitive;
use crate::simd::{Kernel, Level, dispatch};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Point,
    Line,
    Triangle,
}

impl Mode {
    #[inline]
    pub fn kind(self) -> Kind {
        match self {
            Self::Points => Kind::Point,
            Self::Lines | Self::LineLoop | Self::LineStrip => Kind::Line,
            _ => Kind::Triangle,
        }
    }

    /// How many vertices each primitive has, if it shares none with the next.
    #[inline]
    fn group(self) -> Option<u32> {
        match self {
            Self::Points => Some(1),
            Self::Lines => Some(2),
            Self::Triangles => Some(3),
            Self::Quads => Some(4),
            _ => None,
        }
    }
}

/// The vertices of one `glBegin` or draw call, or a piece of them. Positions count vertices, or indices
/// if the draw has them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    pub mode: Mode,
    pub first: u32,
    pub count: u32,
    /// The position of the very first vertex, in a later piece of a fan, polygon or loop.
    pub anchor: Option<u32>,
    pub is_first_piece: bool,
    pub is_last_piece: bool,
}

impl Run {
    /// A piece of this many vertices, or a multiple, ends on a whole primitive and keeps a strip's winding.
    pub const GRAIN: u32 = 12;

    #[inline]
    pub fn new(mode: Mode, first: u32, count: u32) -> Self {
        Self { mode, first, count, anchor: None, is_first_piece: true, is_last_piece: true }
    }

    /// Cuts off a piece of at most `limit` vertices, which is at least `GRAIN`, and leaves the rest.
    pub fn split_off(&mut self, limit: u32) -> Self {
        let count = limit / Self::GRAIN * Self::GRAIN;
        let piece = Self { count, is_last_piece: false, ..*self };
        let (shared, anchored) = match self.mode {
            Mode::TriangleStrip | Mode::QuadStrip => (2, false),
            Mode::LineStrip => (1, false),
            Mode::LineLoop | Mode::TriangleFan | Mode::Polygon => (1, true),
            _ => (0, false),
        };
        self.anchor = self.anchor.or(anchored.then_some(self.first));
        (self.first, self.count) = (self.first + count - shared, self.count - count + shared);
        self.is_first_piece = false;
        piece
    }

    /// Pieces of at most `limit` vertices, which is at least `GRAIN`.
    pub fn pieces(self, limit: u32) -> impl Iterator<Item = Self> {
        let mut rest = Some(self);
        std::iter::from_fn(move || match &mut rest {
            Some(run) if run.count > limit => Some(run.split_off(limit)),
            _ => rest.take(),
        })
    }

    /// Takes in `next` if it carries on with more separate primitives.
    #[inline]
    pub fn absorb(&mut self, next: &Self) -> bool {
        let whole = self.mode.group().is_some_and(|group| self.count.is_multiple_of(group));
        let joins = whole && self.mode == next.mode && self.first + self.count == next.first;
        self.count += if joins { next.count } else { 0 };
        joins
    }

    pub fn positions(&self) -> impl Iterator<Item = u32> + use<> {
        self.anchor.into_iter().chain(self.first..self.first + self.count)
    }

    #[inline]
    pub fn element_count(&self) -> usize {
        self.count as usize + usize::from(self.anchor.is_some())
    }

    /// Appends the primitives that `elements`, one for each of `positions`, make.
    #[inline(always)]
    pub(super) fn assemble(&self, elements: &[u32], out: &mut Vec<Primitive>) {
        const FLAGGED: u32 = Primitive::OBEYS_EDGE_FLAGS;
        const RESETS: u32 = Primitive::RESETS_STIPPLE;
        const WHOLE: u32 = Primitive::EDGES | RESETS;
        let line = |from, to, flags| Primitive::new([from, to, 0], to, flags);
        let quad = |[a, b, c, d]: [u32; 4], flags| {
            [
                Primitive::new([a, b, d], d, 0b101 | RESETS | flags),
                Primitive::new([b, c, d], d, 0b011 | flags),
            ]
        };
        let Some((&start, rest)) = elements.split_first() else { return };
        match self.mode {
            Mode::Points => {
                out.extend(elements.iter().map(|&point| Primitive::new([point, point, 0], point, 0)))
            }
            Mode::Lines => {
                out.extend(elements.as_chunks().0.iter().map(|&[from, to]| line(from, to, RESETS)))
            }
            Mode::LineStrip | Mode::LineLoop => {
                let path = if self.anchor.is_some() { rest } else { elements };
                let resets = |index| if index == 0 && self.is_first_piece { RESETS } else { 0 };
                out.extend(
                    path.windows(2).enumerate().map(|(index, ends)| line(ends[0], ends[1], resets(index))),
                );
                let closes = self.mode == Mode::LineLoop && self.is_last_piece;
                out.extend(rest.last().filter(|_| closes).map(|&last| line(last, start, 0)));
            }
            Mode::Triangles => {
                out.extend(
                    elements
                        .as_chunks()
                        .0
                        .iter()
                        .map(|&corners: &[u32; 3]| Primitive::new(corners, corners[2], WHOLE | FLAGGED)),
                );
            }
            Mode::TriangleStrip => {
                let len = out.len();
                out.resize(len + elements.len().saturating_sub(2), Primitive::new([0; 3], 0, 0));
                let (pairs, last) = out[len..].as_chunks_mut();
                for (pair, v) in pairs.iter_mut().zip(elements.windows(4).step_by(2)) {
                    *pair = [
                        Primitive::new([v[0], v[1], v[2]], v[2], WHOLE),
                        Primitive::new([v[2], v[1], v[3]], v[3], WHOLE),
                    ];
                }
                if let ([last], Some(&corners)) = (last, elements.last_chunk::<3>()) {
                    *last = Primitive::new(corners, corners[2], WHOLE);
                }
            }
            Mode::TriangleFan => {
                out.extend(rest.windows(2).map(|v| Primitive::new([start, v[0], v[1]], v[1], WHOLE)))
            }
            Mode::Quads => {
                out.extend(elements.as_chunks().0.iter().flat_map(|&corners| quad(corners, FLAGGED)))
            }
            Mode::QuadStrip => {
                let rungs: &[[u32; 2]] = elements.as_chunks().0;
                out.extend(
                    rungs
                        .windows(2)
                        .flat_map(|pair| quad([pair[1][0], pair[0][0], pair[0][1], pair[1][1]], 0)),
                );
            }
            Mode::Polygon => out.extend(rest.windows(2).enumerate().map(|(index, v)| {
                let opens = if index == 0 && self.is_first_piece { 0b001 | RESETS } else { 0 };
                let closes = if index + 2 == rest.len() && self.is_last_piece { 0b100 } else { 0 };
                Primitive::new([start, v[0], v[1]], start, 0b010 | opens | closes | FLAGGED)
            })),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Indices<'a> {
    pub bytes: &'a [u8],
    /// 1, 2 or 4.
    pub size: usize,
}

impl Indices<'_> {
    /// Appends the indices at these positions. Those past the end are zero.
    #[inline(always)]
    pub fn read(&self, first: u32, count: u32, out: &mut Vec<u32>) {
        let end = out.len() + count as usize;
        let bytes = self.bytes.get(first as usize * self.size..).unwrap_or_default();
        let bytes = &bytes[..bytes.len().min(count as usize * self.size)];
        match self.size {
            1 => out.extend(bytes.iter().map(|&index| u32::from(index))),
            2 => out.extend(bytes.as_chunks().0.iter().map(|index| u32::from(u16::from_ne_bytes(*index)))),
            _ => out.extend(bytes.as_chunks::<4>().0.iter().map(|index| pod_read_unaligned::<u32>(index))),
        }
        out.resize(end, 0);
    }

    #[inline(always)]
    pub fn read_run(&self, run: &Run, out: &mut Vec<u32>) {
        if let Some(anchor) = run.anchor {
            self.read(anchor, 1, out);
        }
        self.read(run.first, run.count, out);
    }
}

struct IndexRange<'a>(&'a [u32]);

impl Kernel for IndexRange<'_> {
    type Output = Range<u32>;

    #[inline(always)]
    fn run<S: Level>(self) -> Range<u32> {
        let (mut low, mut high) = (u32::MAX - 1, 0);
        for &index in self.0 {
            (low, high) = (low.min(index), high.max(index));
        }
        low.min(high)..high.saturating_add(1)
    }
}

/// A range, never empty, that holds all of `indices` but `u32::MAX`.
pub fn index_range(indices: &[u32]) -> Range<u32> {
    dispatch(IndexRange(indices))
}

/// The vertices that a draw uses, numbered from zero.
#[derive(Default)]
pub(super) struct Elements {
    /// For each position of each run, in order.
    pub local: Vec<u32>,
    /// The draw's number for each local one, if they are not simply those from `first` on.
    pub scattered: Vec<u32>,
    pub first: u32,
    pub count: usize,
}

impl Elements {
    #[inline(always)]
    pub fn gather<S: Level>(&mut self, runs: &[Run], indices: Option<Indices>) {
        self.local.clear();
        self.scattered.clear();
        for run in runs {
            match indices {
                Some(indices) => indices.read_run(run, &mut self.local),
                None => {
                    self.local.extend(run.anchor);
                    self.local.extend(run.first..run.first + run.count);
                }
            }
        }
        let range = IndexRange(&self.local).run::<S>();
        (self.first, self.count) = (range.start, range.len());
        if self.count > self.local.len() + 32 || range.end == u32::MAX {
            return self.renumber();
        }
        self.local.iter_mut().for_each(|index| *index -= range.start);
    }

    /// A small cache finds most of the reuse among scattered indices.
    fn renumber(&mut self) {
        let mut recent = [u16::MAX; 2048];
        for index in &mut self.local {
            let slot = &mut recent[*index as usize % 2048];
            if self.scattered.get(usize::from(*slot)) != Some(index) {
                *slot = self.scattered.len() as u16;
                self.scattered.push(*index);
                *index = self.scattered.len() as u32 - 1;
            } else {
                *index = u32::from(*slot);
            }
        }
        self.count = self.scattered.len();
        self.scattered.resize(self.count.next_multiple_of(crate::simd::LANES), self.first);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn primitives(runs: impl Iterator<Item = Run>) -> Vec<Primitive> {
        let mut out = Vec::new();
        runs.for_each(|run| run.assemble(&run.positions().collect::<Vec<_>>(), &mut out));
        out
    }

    proptest! {
        #![proptest_config(crate::seeded(1000))]

        #[test]
        fn splitting_a_run_changes_no_primitive(mode in 0..10usize, count in 0..100u32, limit in Run::GRAIN..40) {
            let run = Run::new(Mode::ALL[mode], 5, count);
            prop_assert_eq!(primitives(run.pieces(limit)), primitives([run].into_iter()));
        }
    }
}
