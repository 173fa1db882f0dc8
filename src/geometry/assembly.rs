//! Turns runs of vertices into points, lines and triangles (OpenGL 2.1 §2.6.1).

use super::state::Mode;
use crate::raster::Primitive;
use crate::shader::Topology;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Point,
    Line,
    Triangle,
}

impl Kind {
    /// Of what a geometry shader makes.
    pub fn of(topology: Topology) -> Self {
        [Self::Point, Self::Line, Self::Triangle][topology as usize % 3]
    }

    #[inline]
    pub fn corners(self) -> usize {
        self as usize + 1
    }
}

impl Mode {
    #[inline]
    pub fn kind(self) -> Kind {
        match self {
            Self::Points => Kind::Point,
            Self::Lines
            | Self::LineLoop
            | Self::LineStrip
            | Self::LinesAdjacency
            | Self::LineStripAdjacency => Kind::Line,
            _ => Kind::Triangle,
        }
    }

    /// What a geometry shader must take, if one can.
    #[inline]
    pub fn topology(self) -> Option<Topology> {
        match self {
            Self::Quads | Self::QuadStrip | Self::Polygon => None,
            Self::LinesAdjacency | Self::LineStripAdjacency => Some(Topology::LinesWithNeighbours),
            Self::TrianglesAdjacency | Self::TriangleStripAdjacency => {
                Some(Topology::TrianglesWithNeighbours)
            }
            _ => Some([Topology::Points, Topology::Lines, Topology::Triangles][self.kind() as usize]),
        }
    }

    /// How many vertices each primitive has, if it shares none with the next.
    #[inline]
    fn group(self) -> Option<u32> {
        match self {
            Self::Points => Some(1),
            Self::Lines => Some(2),
            Self::Triangles => Some(3),
            Self::Quads | Self::LinesAdjacency => Some(4),
            Self::TrianglesAdjacency => Some(6),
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
    /// How many primitives of its draw call come before it.
    pub first_primitive: u32,
}

impl Run {
    /// A piece of this many vertices, or a multiple, ends on a whole primitive and keeps a strip's winding.
    pub const GRAIN: u32 = 12;

    #[inline]
    pub fn new(mode: Mode, first: u32, count: u32) -> Self {
        Self {
            mode,
            first,
            count,
            anchor: None,
            is_first_piece: true,
            is_last_piece: true,
            first_primitive: 0,
        }
    }

    /// Cuts off a piece of at most `limit` vertices, which is at least `GRAIN`, and leaves the rest.
    pub fn split_off(&mut self, limit: u32) -> Self {
        let count = limit / Self::GRAIN * Self::GRAIN;
        let piece = Self { count, is_last_piece: false, ..*self };
        let (shared, anchored) = match self.mode {
            Mode::TriangleStrip | Mode::QuadStrip => (2, false),
            Mode::LineStrip => (1, false),
            Mode::LineStripAdjacency => (3, false),
            // A triangle has neighbours on both sides, and the winding alternates.
            Mode::TriangleStripAdjacency => (8, false),
            Mode::LineLoop | Mode::TriangleFan | Mode::Polygon => (1, true),
            _ => (0, false),
        };
        self.anchor = self.anchor.or(anchored.then_some(self.first));
        (self.first, self.count) = (self.first + count - shared, self.count - count + shared);
        (self.is_first_piece, self.first_primitive) = (false, self.first_primitive + piece.primitive_count());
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

    /// As `gl_PrimitiveID` counts them.
    pub fn primitive_count(&self) -> u32 {
        let count = self.element_count() as u32;
        match self.mode {
            Mode::LineStrip => count.saturating_sub(1),
            Mode::LineLoop => self.count.saturating_sub(1) + u32::from(self.is_last_piece && count > 1),
            Mode::TriangleStrip | Mode::TriangleFan => count.saturating_sub(2),
            Mode::QuadStrip => (count / 2).saturating_sub(1),
            Mode::Polygon => u32::from(self.is_last_piece && count > 2),
            Mode::LineStripAdjacency => count.saturating_sub(3),
            Mode::TriangleStripAdjacency => (count / 2)
                .saturating_sub(2 + u32::from(!self.is_first_piece) + u32::from(!self.is_last_piece)),
            mode => count / mode.group().unwrap_or(1),
        }
    }

    /// The number of the primitive that the `index`th of [`Self::assemble`] is part of.
    pub(super) fn primitive_number(&self, index: usize) -> u32 {
        self.first_primitive
            + match self.mode {
                Mode::Polygon => 0,
                Mode::Quads | Mode::QuadStrip => index as u32 / 2,
                _ => index as u32,
            }
    }

    /// Calls `take` with the vertices of each primitive of a mode with adjacency (OpenGL 3.3 table 2.4).
    pub(super) fn with_neighbours(&self, elements: &[u32], mut take: impl FnMut(&[u32])) {
        match self.mode {
            Mode::LineStripAdjacency => elements.windows(4).for_each(take),
            Mode::TriangleStripAdjacency => {
                for triangle in (usize::from(!self.is_first_piece)..).take(self.primitive_count() as usize) {
                    let first = 2 * triangle;
                    let (before, after) = (
                        first.checked_sub(2).unwrap_or(1),
                        if first + 7 < elements.len() { first + 6 } else { first + 5 },
                    );
                    let even = [first, before, first + 2, after, first + 4, first + 3];
                    let odd = [first + 2, before, first, first + 3, first + 4, after];
                    take(&[even, odd][triangle % 2].map(|place| elements[place]));
                }
            }
            mode => elements.chunks_exact(mode.group().unwrap_or(1) as usize).for_each(take),
        }
    }

    /// Turns what [`Self::assemble`] gave to the convention of the first vertex. Quads do not follow it.
    pub(super) fn provoke_by_first(&self, primitives: &mut [Primitive]) {
        for (index, primitive) in primitives.iter_mut().enumerate().filter(|_| self.mode.topology().is_some())
        {
            let is_second = match self.mode {
                Mode::TriangleStrip => index % 2 == 1,
                Mode::TriangleStripAdjacency => (index % 2 == 1) == self.is_first_piece,
                mode => mode == Mode::TriangleFan,
            };
            primitive.vertices.rotate_left(is_second.into());
            *primitive = primitive.provoked_by(primitive.vertices[0]);
        }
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
            Mode::LinesAdjacency => self.with_neighbours(elements, |v| out.push(line(v[1], v[2], RESETS))),
            Mode::LineStripAdjacency => {
                let mut resets = if self.is_first_piece { RESETS } else { 0 };
                self.with_neighbours(elements, |v| out.push(line(v[1], v[2], std::mem::take(&mut resets))));
            }
            Mode::TrianglesAdjacency | Mode::TriangleStripAdjacency => {
                self.with_neighbours(elements, |v| out.push(Primitive::new([v[0], v[2], v[4]], v[4], WHOLE)))
            }
            Mode::Polygon => out.extend(rest.windows(2).enumerate().map(|(index, v)| {
                let opens = if index == 0 && self.is_first_piece { 0b001 | RESETS } else { 0 };
                let closes = if index + 2 == rest.len() && self.is_last_piece { 0b100 } else { 0 };
                Primitive::new([start, v[0], v[1]], start, 0b010 | opens | closes | FLAGGED)
            })),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// Each with its number. Then the vertices with their neighbours.
    fn primitives(
        runs: impl Iterator<Item = Run>,
        first_provokes: bool,
    ) -> (Vec<(Primitive, u32)>, Vec<u32>) {
        let (mut out, mut neighbours) = (Vec::new(), Vec::new());
        for run in runs {
            let (elements, mut own) = (run.positions().collect::<Vec<_>>(), Vec::new());
            run.assemble(&elements, &mut own);
            if first_provokes {
                run.provoke_by_first(&mut own);
            }
            out.extend(
                own.into_iter()
                    .enumerate()
                    .map(|(index, primitive)| (primitive, run.primitive_number(index))),
            );
            if run.mode as u8 > Mode::Polygon as u8 {
                run.with_neighbours(&elements, |vertices| neighbours.extend(vertices));
            }
        }
        (out, neighbours)
    }

    proptest! {
        #![proptest_config(crate::seeded(2000))]
        #[test]
        fn splitting_a_run_changes_no_primitive(mode in 0..Mode::ALL.len(), count in 0..100u32, limit in Run::GRAIN..40, first: bool) {
            let run = Run::new(Mode::ALL[mode], 5, count);
            prop_assert_eq!(primitives(run.pieces(limit), first), primitives([run].into_iter(), first));
        }
    }
}
