//! Writing sixteen set-up primitives as records.

use super::Group;
use super::colors::NarrowColors;
use super::shape::{POINT, Setup, Shape, short_edge};
use crate::each;
use crate::fragment::Needs;
use crate::fragment::record::{EFFECTS_LEN, HEADER_LEN, Info, LARGE_EDGES_LEN, SHORT_LEN, VARYING_LEN};
use crate::framebuffer::TILE;
use crate::shader::varying;
use crate::simd::{F32, I32, LANES, Level, Transposed, Vec4, lanes_in, prefetch_for_writing};

impl Setup<'_> {
    /// Writes and bins the live lanes of `shape`, which came from `group`.
    #[inline(always)]
    pub(super) fn write<S: Level, const CORNERS: usize>(&mut self, shape: &Shape<S>, group: &Group) {
        let Shape { depth, reciprocal_w: q, weights: [u, _], origin, .. } = shape;
        let settings = self.settings;
        let (mut short, mut info) =
            (if settings.needs == Needs::Nothing { u16::MAX } else { 0 }, I32::splat(0));
        let (mut tail, mut narrow) = ([F32::splat(0.0), q[0], q[1], q[2], u[0], u[1]], None);
        if matches!(settings.needs, Needs::Color | Needs::ColorAndMore) {
            let colors = narrow.insert(self.narrow_colors::<S, CORNERS>(shape, group));
            (info, tail[0]) = (colors.flags, colors.words[0].as_float());
            if settings.needs == Needs::Color && shape.effects.is_none() {
                short = colors.unweighted.bits();
                each!(i in [1, 2, 3, 4, 5] => tail[i] = colors.words[i].as_float().when(colors.unweighted, tail[i]));
            }
        }
        let large = shape.large | settings.multisampled;
        let edges = each!(i in 3 => short_edge(shape.edges[i]));
        let info = info
            | (Info::of_state(self.state) | shape.flags).splat()
            | Info::LARGE.splat().when(large, 0)
            | Info::UNCUT.splat().when(shape.uncut, 0)
            | Info::BACK_FACING.splat().when(shape.back_facing, 0);
        let [min, max] = each!(i in 2 => (shape.pixels[i][0] | (shape.pixels[i][1] << 16)).as_float());
        let header: [Transposed; SHORT_LEN] = [
            Transposed::new([
                edges[0][0].as_float(),
                edges[1][0].as_float(),
                edges[2][0].as_float(),
                info.as_float(),
            ]),
            Transposed::new([edges[0][1].as_float(), edges[1][1].as_float(), edges[2][1].as_float(), min]),
            Transposed::new([depth[0], depth[1], depth[2], max]),
            Transposed::new([origin[0].to_float(), origin[1].to_float(), tail[0], tail[1]]),
            Transposed::new([tail[2], tail[3], tail[4], tail[5]]),
        ];
        let (live, large) = (shape.live.bits(), (large & shape.live).bits());
        let varyings_end = HEADER_LEN + settings.varyings.count() * VARYING_LEN;
        let more = varyings_end + if shape.effects.is_some() { EFFECTS_LEN } else { 0 } - SHORT_LEN;
        let long = if shape.effects.is_some() { live } else { live & !short };
        let len = SHORT_LEN * live.count_ones() as usize
            + more * long.count_ones() as usize
            + LARGE_EDGES_LEN * large.count_ones() as usize;
        let (mut next, mut offsets) = (self.bins.allocate(len), [0; LANES]);
        // The next group's memory was last read by whichever core drew it.
        for line in 0..len.div_ceil(4) {
            prefetch_for_writing(self.bins.records(), next + len + 4 * line);
        }
        for lane in lanes_in(live) {
            next += LARGE_EDGES_LEN * usize::from(large >> lane & 1);
            *self.bins.part(next) = each!(i in [0, 1, 2, 3, 4] => header[i].lane(lane));
            (offsets[lane], next) = (next, next + SHORT_LEN + more * usize::from(long >> lane & 1));
        }
        if long != 0 {
            self.write_weighted::<S, CORNERS>(shape, group, narrow.as_ref(), long, &offsets);
        }
        if large != 0 {
            for edge in 0..LARGE_EDGES_LEN {
                let exact = Transposed::new(each!(i in 4 => shape.edges[edge][i].as_float()));
                lanes_in(large).for_each(|lane| {
                    *self.bins.part(offsets[lane] - LARGE_EDGES_LEN + edge) = [exact.lane(lane)]
                });
            }
        }
        if let Some(planes) = &shape.effects {
            for (number, [x, y, constant]) in planes.iter().enumerate() {
                let plane = Transposed::new([*x, *y, *constant, *constant]);
                lanes_in(live).for_each(|lane| {
                    *self.bins.part(offsets[lane] + varyings_end + number) = [plane.lane(lane)]
                });
            }
        }
        self.bin(shape.pixels, live, &offsets);
    }

    /// Writes what a short record lacks, for the `long` lanes.
    #[inline(always)]
    fn write_weighted<S: Level, const CORNERS: usize>(
        &mut self,
        shape: &Shape<S>,
        group: &Group,
        narrow: Option<&NarrowColors<S>>,
        long: u16,
        offsets: &[usize; LANES],
    ) {
        let [u, v] = shape.weights;
        let last = Transposed::new([u[2], v[0], v[1], v[2]]);
        for lane in lanes_in(long) {
            *self.bins.part(offsets[lane] + SHORT_LEN) = [last.lane(lane)];
        }
        if let Some(colors) = narrow
            && let weighted @ 1.. = long & !colors.unweighted.bits()
        {
            let parts = each!(part in 2 => Transposed::new(each!(i in 4 => colors.words[(4 * part + i) % 6].as_float())));
            for lane in lanes_in(weighted) {
                *self.bins.part(offsets[lane] + HEADER_LEN) = [parts[0].lane(lane), parts[1].lane(lane)];
            }
        }
        self.write_varyings::<CORNERS>(
            narrow.is_some().into(),
            group,
            long,
            shape.back_facing.bits(),
            offsets,
        );
    }

    #[inline(always)]
    fn bin<S: Level>(&mut self, pixels: [[I32<S>; 2]; 2], live: u16, offsets: &[usize; LANES]) {
        let tiles = each!(end in 2 => each!(i in 2 => pixels[end][i] >> TILE.ilog2()));
        let in_one_tile = (tiles[0][0].eq(tiles[1][0]) & tiles[0][1].eq(tiles[1][1])).bits();
        let first_tiles = (tiles[0][1].dot16(self.bins.tiles_across() as i32)
            + tiles[0][0]
            + self.bins.first_tile() as i32)
            .lanes();
        for lane in lanes_in(live) {
            if in_one_tile >> lane & 1 != 0 {
                self.bins.add_to_tile(first_tiles.0[lane], offsets[lane]);
            } else {
                self.bins.add(offsets[lane]);
            }
        }
    }

    /// Whether a point's alpha is scaled by its size.
    #[inline(always)]
    pub(super) fn fades<const CORNERS: usize>(&self) -> bool {
        CORNERS == POINT && self.settings.multisampled && self.settings.point_size.is_none()
    }

    /// Writes those from the `first` on.
    #[inline(always)]
    fn write_varyings<const CORNERS: usize>(
        &mut self,
        first: usize,
        group: &Group,
        live: u16,
        back_facing: u16,
        offsets: &[usize; LANES],
    ) {
        let fades = self.fades::<CORNERS>();
        let (settings, slots, records) = (self.settings, &self.vertices.slots, self.bins.records_mut());
        for (place, slot) in settings.varyings.slots().enumerate().skip(first) {
            let (is_color, start) = (slot <= varying::SECONDARY, HEADER_LEN + place * VARYING_LEN);
            let (flat, is_sprite) =
                (settings.flat_slots.has(slot), CORNERS == POINT && settings.sprite_slots >> slot & 1 != 0);
            let back = if is_color && settings.two_sided { back_facing & live } else { 0 };
            for side in 0..1 + usize::from(back != 0) {
                let values = &slots[(slot + side * varying::BACK_COLOR) % varying::COUNT][..];
                for lane in lanes_in(if side == 0 { live & !back } else { back }) {
                    let (primitive, record) =
                        (group.primitives[lane], &mut records[offsets[lane]..][..start + VARYING_LEN]);
                    let corners = each!(i in 3 => match i {
                        _ if flat => primitive.provoking(),
                        _ => primitive.vertices[if i < CORNERS { i } else { 0 }],
                    });
                    let [mut first, second, third] =
                        each!(i in 3 => glam::Vec4::from(values[corners[i] as usize]));
                    let (to_second, to_third) = (second - first, third - first);
                    if fades && slot == varying::COLOR {
                        first.w *= slots[varying::POINT_SIZE][corners[0] as usize][1];
                    }
                    *record.last_chunk_mut().expect("a varying") =
                        if is_sprite { SPRITE } else { [first.into(), to_second.into(), to_third.into()] };
                }
            }
        }
    }
}

/// The varying that a sprite's weights turn into its texture coordinates.
const SPRITE: [Vec4; VARYING_LEN] = [[0.0, 0.0, 0.0, 1.0], [1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0]];
