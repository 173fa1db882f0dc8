//! Writing sixteen set-up primitives as records.

use bytemuck::{cast, cast_slice};

use super::{Bins, Primitive, Settings, Vertices};
use crate::each;
use crate::fragment::record::{EFFECTS_LEN, HEADER_LEN, Header, LARGE_EDGES_LEN, VARYING_LEN, flag};
use crate::framebuffer::Rect;
use crate::shader::varying;
use crate::simd::{F32, I32, LANES, Level, Mask, Transposed, Vec4, gather_vec4, lanes_in};

/// What setting up a draw's primitives needs.
pub struct Setup<'a> {
    pub settings: &'a Settings,
    pub vertices: &'a Vertices,
    /// The index of the draw's state.
    pub state: u32,
    pub bins: &'a mut Bins,
}

/// The x, y and constant terms of a function of the distance from the shape's origin.
pub(super) type Gradient<S> = [F32<S>; 3];

/// Up to sixteen primitives.
pub(super) struct Shape<S: Level> {
    pub live: Mask<S>,
    /// Each is a normal and a point, as `ExactEdge` has them.
    pub edges: [[I32<S>; 4]; 3],
    /// The lowest and the highest pixel, within the bounds.
    pub pixels: [[I32<S>; 2]; 2],
    /// The lanes whose normals do not fit 16 bits.
    pub large: Mask<S>,
    pub origin: [I32<S>; 2],
    pub depth: Gradient<S>,
    pub reciprocal_w: Gradient<S>,
    pub weights: [Gradient<S>; 2],
    pub back_facing: Mask<S>,
    pub flags: u32,
    pub effects: Option<[Gradient<S>; EFFECTS_LEN]>,
}

/// Window coordinates, a vertex a lane.
#[derive(Clone, Copy)]
pub(super) struct Window<S: Level> {
    pub at: [I32<S>; 2],
    pub depth: F32<S>,
    pub reciprocal_w: F32<S>,
}

impl<S: Level> Window<S> {
    #[inline(always)]
    pub fn gather(window: &[Vec4], indices: F32<S>) -> Self {
        let [x, y, depth, reciprocal_w] = gather_vec4(window, indices.bits());
        Self { at: [x.bits(), y.bits()], depth, reciprocal_w }
    }

    /// The pixel that serves as the origin, and how far that is from the vertex, in pixels.
    #[inline(always)]
    pub fn origin(&self) -> ([I32<S>; 2], [F32<S>; 2]) {
        (each!(i in 2 => self.at[i] >> 8), each!(i in 2 => (self.at[i] & 255).to_float() * (-1.0 / 256.0)))
    }
}

/// The words of up to sixteen primitives. Missing ones repeat the last.
#[inline(always)]
pub(super) fn load_primitives<S: Level>(primitives: &[Primitive]) -> [F32<S>; 4] {
    gather_vec4(cast_slice(primitives), I32::lane_index())
}

/// A gradient with these slopes, and the value `at_vertex` at a distance of minus `to_origin`.
#[inline(always)]
pub(super) fn gradient<S: Level>(
    [x, y]: [F32<S>; 2],
    at_vertex: F32<S>,
    to_origin: [F32<S>; 2],
) -> Gradient<S> {
    [x, y, at_vertex + (x * to_origin[0] + y * to_origin[1])]
}

/// Cuts ranges of pixels to `bounds`, and tells which are not left empty.
#[inline(always)]
pub(super) fn within<S: Level>([min, max]: [[I32<S>; 2]; 2], bounds: Rect) -> ([[I32<S>; 2]; 2], Mask<S>) {
    let (min, max) = (
        [min[0].max(bounds.x0), min[1].max(bounds.y0)],
        [max[0].min(bounds.x1 - 1), max[1].min(bounds.y1 - 1)],
    );
    ([min, max], !(min[0].gt(max[0]) | min[1].gt(max[1])))
}

/// The packed normal and the offset of an edge whose normal fits 16 bits. See `edge_at`.
#[inline(always)]
pub(super) fn short_edge<S: Level>([a, b, x, y]: [I32<S>; 4]) -> [I32<S>; 2] {
    let normal = a.pack16(b);
    // Negative unless the edge owns the samples that lie exactly on it.
    let tie = (((a << 16) + b).min(1) - 1) >> 31;
    let fraction = (tie - normal.dot16(x.pack16(y) & 0x00ff_00ff)) >> 8;
    [normal, fraction - normal.dot16((x >> 8).pack16(y >> 8))]
}

#[inline(always)]
fn minus(a: Vec4, b: Vec4) -> Vec4 {
    each!(i in 4 => a[i] - b[i])
}

/// How `write` gets a record's varyings.
pub(super) const POINT: usize = 1;
pub(super) const LINE: usize = 2;
pub(super) const TRIANGLE: usize = 3;

impl Vertices {
    #[inline(always)]
    fn varying<const CORNERS: usize>(
        &self,
        settings: &Settings,
        slot: usize,
        primitive: Primitive,
        back_facing: bool,
    ) -> [Vec4; VARYING_LEN] {
        let is_color = slot <= varying::SECONDARY;
        if CORNERS == POINT && settings.sprite_slots >> slot & 1 != 0 {
            return [[0.0, 0.0, 0.0, 1.0], [1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0]];
        }
        let side = if is_color && settings.two_sided && back_facing { varying::BACK_COLOR } else { 0 };
        let values = &self.slots[(slot + side) % 32];
        let mut result = if is_color && settings.flat {
            [values[primitive.provoking() as usize], [0.0; 4], [0.0; 4]]
        } else {
            let first = values[primitive.vertices[0] as usize];
            each!(i in 3 => match i {
                0 => first,
                _ if i < CORNERS => minus(values[primitive.vertices[i] as usize], first),
                _ => [0.0; 4],
            })
        };
        if CORNERS == POINT
            && slot == varying::COLOR
            && settings.multisampled
            && settings.point_size.is_none()
        {
            result[0][3] *= self.slots[varying::POINT_SIZE][primitive.vertices[0] as usize][1];
        }
        result
    }
}

impl Setup<'_> {
    /// Writes and bins the live lanes of `shape`, which came from `primitives`.
    #[inline(always)]
    pub(super) fn write<S: Level, const CORNERS: usize>(
        &mut self,
        shape: &Shape<S>,
        primitives: &[Primitive],
    ) {
        let Shape { depth, reciprocal_w: q, weights: [u, v], origin, .. } = shape;
        let large = shape.large | self.settings.multisampled;
        let edges = each!(i in 3 => short_edge(shape.edges[i]));
        let info = I32::splat((self.state | shape.flags) as i32)
            | I32::splat(flag::LARGE as i32).when(large, 0)
            | I32::splat(flag::BACK_FACING as i32).when(shape.back_facing, 0);
        let [min, max] = each!(i in 2 => (shape.pixels[i][0] | (shape.pixels[i][1] << 16)).as_float());
        let header: [Transposed; HEADER_LEN] = [
            Transposed::new([
                edges[0][0].as_float(),
                edges[1][0].as_float(),
                edges[2][0].as_float(),
                info.as_float(),
            ]),
            Transposed::new([edges[0][1].as_float(), edges[1][1].as_float(), edges[2][1].as_float(), min]),
            Transposed::new([depth[0], depth[1], depth[2], max]),
            Transposed::new([origin[0].to_float(), origin[1].to_float(), q[0], q[1]]),
            Transposed::new([q[2], u[0], u[1], u[2]]),
            Transposed::new([v[0], v[1], v[2], v[2]]),
        ];
        let large = (large & shape.live).bits();
        let exact_edges = if large == 0 {
            None
        } else {
            Some(each!(edge in 3 => Transposed::new(each!(i in 4 => shape.edges[edge][i].as_float()))))
        };
        let effects = match &shape.effects {
            Some(planes) => Some(
                each!(i in [0, 1, 2, 3, 4] => Transposed::new([planes[i][0], planes[i][1], planes[i][2], planes[i][2]])),
            ),
            None => None,
        };

        let varyings = self.settings.varyings;
        let body_len = varyings.count() * VARYING_LEN + if effects.is_some() { EFFECTS_LEN } else { 0 };
        let (back_facing, primitives) =
            (shape.back_facing.bits(), &primitives[..primitives.len().min(LANES)]);
        let (min, max) = (min.lanes(), max.lanes());
        let (settings, vertices, bins) = (self.settings, self.vertices, &mut *self.bins);
        for lane in lanes_in(shape.live.bits()) {
            let mut edges = [[0.0; 4]; LARGE_EDGES_LEN];
            let mut edges_len = 0;
            if let Some(exact) = exact_edges.as_ref().filter(|_| large >> lane & 1 != 0) {
                (edges, edges_len) = (each!(i in 3 => exact[i].lane(lane)), LARGE_EDGES_LEN);
                bins.allocate(LARGE_EDGES_LEN).1.copy_from_slice(&edges);
            }
            let (offset, record) = bins.allocate(HEADER_LEN + body_len);
            let (head, body) = record.split_first_chunk_mut::<HEADER_LEN>().expect("room for a header");
            *head = each!(i in [0, 1, 2, 3, 4, 5] => header[i].lane(lane));
            let (targets, _) = body.as_chunks_mut::<VARYING_LEN>();
            for (slot, target) in varyings.slots().zip(targets) {
                *target = vertices.varying::<CORNERS>(
                    settings,
                    slot,
                    primitives[lane],
                    back_facing >> lane & 1 != 0,
                );
                if slot == varying::COLOR && cast::<_, [u128; 2]>([target[1], target[2]]) == [0; 2] {
                    let head: &mut Header = bytemuck::cast_mut(head);
                    (head.info, head.color) = (head.info | flag::ONE_COLOR, pack_scaled(target[0]));
                }
            }
            if let Some(effects) = &effects {
                body[body_len - EFFECTS_LEN..]
                    .copy_from_slice(&each!(i in [0, 1, 2, 3, 4] => effects[i].lane(lane)));
            }
            bins.add(offset, min.0[lane], max.0[lane], &edges[..edges_len]);
        }
    }
}

/// Rounds to the nearest even, as interpolation does, by adding until no fraction is left.
#[inline(always)]
fn pack_scaled(color: Vec4) -> u32 {
    let [red, green, blue, alpha] = each!(i in 4 => (color[i] + 8_388_608.0).to_bits() & 0xff);
    alpha << 24 | red << 16 | green << 8 | blue
}
