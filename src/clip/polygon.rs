//! Sutherland-Hodgman clipping, which adds its new vertices to the draw's.

use super::{OUTSIDE, Outcode, Volume};
use crate::each;
use crate::fragment::Varyings;
use crate::raster::{Primitive, Vertices};
use crate::shader::varying;
use crate::simd::{LANES, Lanes, Vec4};

/// A convex polygon gains at most one corner a plane; rounding can make it gain more.
const MOST_CORNERS: usize = 3 + 2 * Outcode::PLANES;

pub struct Clipper<'a> {
    pub volume: &'a Volume,
    /// Clip to the viewport's edges and not to the guard band.
    pub exact: bool,
    /// The slots to interpolate.
    pub slots: Varyings,
    pub vertices: &'a mut Vertices,
    /// The draw's own vertices, sixteen to an item: their clip coordinates, and what user planes clip.
    pub positions: [&'a [[Lanes; 4]]; 3],
    /// The index of the next new vertex.
    pub next: usize,
}

#[derive(Clone, Copy, Default)]
struct Corner {
    vertex: u32,
    /// Whether the edge from here to the next corner is on the polygon's boundary.
    starts_boundary: bool,
    /// Clip coordinates, and what user planes clip.
    positions: [Vec4; 3],
}

fn lerp(from: Vec4, to: Vec4, amount: f32) -> Vec4 {
    each!(i in 4 => from[i] + (to[i] - from[i]) * amount)
}

fn put(values: &mut Vec<Vec4>, index: usize, value: Vec4) {
    if index >= values.len() {
        values.resize(index + LANES, [0.0; 4]);
    }
    values[index] = value;
}

impl Clipper<'_> {
    pub fn outcode(&self, vertex: u32) -> i32 {
        let [x, y, ..] = self.vertices.window[vertex as usize];
        if x.to_bits() as i32 == OUTSIDE { y.to_bits() as i32 } else { 0 }
    }

    /// The clip coordinates of any vertex, old or new.
    pub fn position(&self, vertex: u32) -> Vec4 {
        if (vertex as usize) < self.positions[0].len() * LANES {
            self.corner(vertex, false).positions[0]
        } else {
            self.vertices.slots[varying::POSITION][vertex as usize]
        }
    }

    fn corner(&self, vertex: u32, starts_boundary: bool) -> Corner {
        let (group, lane) = (vertex as usize / LANES, vertex as usize % LANES);
        let position = |groups: &[[Lanes; 4]]| {
            groups.get(group).map_or([0.0; 4], |parts| each!(i in 4 => parts[i].floats()[lane]))
        };
        Corner { vertex, starts_boundary, positions: self.positions.map(position) }
    }

    fn distance(&self, plane: usize, corner: &Corner) -> f64 {
        self.volume.distance(&self.volume.limits(self.exact), plane, corner.positions)
    }

    /// Always goes from the inside out, so that two triangles cut their shared edge at the same point.
    fn cut(&mut self, plane: usize, inside: &Corner, outside: &Corner, starts_boundary: bool) -> Corner {
        let (near, far) = (self.distance(plane, inside), self.distance(plane, outside));
        let amount = near / (near - far);
        // Doubles keep a cut close to the eye accurate when both ends are far from it.
        let mut positions = each!(kind in 3 => each!(i in 4 => {
            let (from, to) = (f64::from(inside.positions[kind][i]), f64::from(outside.positions[kind][i]));
            (from + (to - from) * amount) as f32
        }));
        if plane < Outcode::EYE {
            positions[0][plane / 2] =
                self.volume.side(&self.volume.limits(self.exact), plane, positions[0][3]);
        }
        let vertex = self.next;
        self.next += 1;
        for slot in self.slots.slots() {
            let values = &mut self.vertices.slots[slot];
            put(
                values,
                vertex,
                lerp(values[inside.vertex as usize], values[outside.vertex as usize], amount as f32),
            );
        }
        put(&mut self.vertices.slots[varying::POSITION], vertex, positions[0]);
        put(&mut self.vertices.window, vertex, self.volume.project_one(positions[0]));
        Corner { vertex: vertex as u32, starts_boundary, positions }
    }

    /// Near and eye planes go first, so that no later cut passes behind the eye.
    fn planes(outcodes: i32) -> impl Iterator<Item = usize> {
        // A cut at the eye can land anywhere, so it brings in the sides.
        let outcodes = if outcodes >> Outcode::EYE & 1 != 0 { outcodes | 0b1111 } else { outcodes };
        [4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 0, 1, 2, 3, Outcode::EYE]
            .into_iter()
            .filter(move |plane| outcodes >> plane & 1 != 0)
    }

    /// The outcodes of all the vertices together, unless the primitive is plainly invisible.
    fn crossed(&self, vertices: &[u32]) -> Option<i32> {
        let codes = vertices.iter().map(|vertex| self.outcode(*vertex));
        let (any, all) = codes.fold((0, -1), |(any, all), code| (any | code, all & code));
        (all == 0 && any & Outcode::INVALID == 0).then_some(any)
    }

    pub fn clip_line(&mut self, line: Primitive) -> Option<Primitive> {
        let outcodes = self.crossed(&line.vertices[..2])?;
        let mut ends = each!(i in 2 => self.corner(line.vertices[i], false));
        for plane in Self::planes(outcodes) {
            match each!(i in 2 => self.distance(plane, &ends[i]) >= 0.0) {
                [true, true] => {}
                [false, false] => return None,
                [first_inside, _] => {
                    let outer = usize::from(first_inside);
                    ends[outer] = self.cut(plane, &ends[1 - outer], &ends[outer], false);
                }
            }
        }
        let clipped = Primitive { vertices: [ends[0].vertex, ends[1].vertex, line.vertices[2]], ..line };
        ends.iter().all(|end| self.outcode(end.vertex) == 0).then_some(clipped)
    }

    /// Appends a fan for what is left of `triangle`.
    pub fn clip_triangle(&mut self, triangle: Primitive, out: &mut Vec<Primitive>) {
        let Some(outcodes) = self.crossed(&triangle.vertices) else { return };
        let mut polygons = [[Corner::default(); MOST_CORNERS]; 2];
        let [mut corners, mut kept] = polygons.each_mut();
        let mut len = 3;
        for index in 0..len {
            corners[index] = self.corner(triangle.vertices[index], triangle.has(1 << index));
        }
        for plane in Self::planes(outcodes) {
            let mut kept_len = 0;
            for index in 0..len {
                let (from, to) = (&corners[index], &corners[(index + 1) % len]);
                let [from_inside, to_inside] = [from, to].map(|corner| self.distance(plane, corner) >= 0.0);
                let crossing = match (from_inside, to_inside) {
                    // An outline shows where a user plane cut it, and not where the window's edge did.
                    (true, false) => Some(self.cut(plane, from, to, plane >= Outcode::USER)),
                    (false, true) => Some(self.cut(plane, to, from, from.starts_boundary)),
                    _ => None,
                };
                for corner in from_inside.then_some(*from).into_iter().chain(crossing) {
                    kept[kept_len.min(MOST_CORNERS - 1)] = corner;
                    kept_len += 1;
                }
            }
            len = kept_len.min(MOST_CORNERS);
            std::mem::swap(&mut corners, &mut kept);
        }
        if corners[..len].iter().any(|corner| self.outcode(corner.vertex) != 0) {
            return;
        }
        for index in 2..len {
            let fan = [&corners[0], &corners[index - 1], &corners[index]];
            let outer = [index == 2, true, index == len - 1];
            let edges = (0..3).fold(0, |edges, i| edges | u32::from(outer[i] && fan[i].starts_boundary) << i);
            let resets = if index == 2 { triangle.info & Primitive::RESETS_STIPPLE } else { 0 };
            out.push(Primitive::new(fan.map(|corner| corner.vertex), triangle.provoking(), edges | resets));
        }
    }
}
