//! A primitive as setup leaves it for the tiles: a run of `Vec4`s.
//!
//! In order: three exact edges if it is `LARGE`; the [`Header`], where references point; three for each
//! varying (its value at the first vertex, then its differences to the other two); and the planes of
//! any effect. A short record, which needs no weights, ends after `SHORT_LEN`.

use std::mem::offset_of;

use bytemuck::{Pod, Zeroable, bytes_of, cast_ref, cast_slice};

use crate::framebuffer::Rect;
use crate::shader::varying;
use crate::simd::{F32, I32, Level, Vec4};

pub const HEADER_LEN: usize = size_of::<Header>() / size_of::<Vec4>();
pub const SHORT_LEN: usize = HEADER_LEN - 1;
pub const VARYING_LEN: usize = 3;
/// Four planes of distances for smoothing, then the line stipple's counter.
pub const EFFECTS_LEN: usize = 5;
pub const LARGE_EDGES_LEN: usize = 3;

/// The index of a record's state in its job, and above that its flags.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct Info(u32);

bitflags::bitflags! {
    impl Info: u32 {
        const STATE = 0xffff;
        const BACK_FACING = 1 << 16;
        /// The header's edges are unused; the exact ones come before it.
        const LARGE = 1 << 17;
        /// The first varying is the same everywhere, and `Header::color` holds it.
        const ONE_COLOR = 1 << 18;
        /// Coverage is the product of the four distances, each clamped to 0..=1.
        const SMOOTH_EDGES = 1 << 19;
        /// The first two distances are from a centre, and the third is the radius.
        const SMOOTH_DISC = 1 << 20;
        const LINE_STIPPLE = 1 << 21;
        const POLYGON_STIPPLE = 1 << 22;
        /// It has no edges. The first of `Header::offsets` indexes a bitmap that starts at the origin.
        const BITMAP = 1 << 23;
        /// It is no primitive. The first of `Header::offsets` indexes a clear.
        const CLEAR = 1 << 24;
        /// Its edges alone keep it within its rectangle.
        const UNCUT = 1 << 25;
        /// It is short, and `Header::linear_color` has its colour.
        const LINEAR_COLOR = 1 << 26;
        /// Its narrow colour needs no weights.
        const UNWEIGHTED = Self::ONE_COLOR.0 | Self::LINEAR_COLOR.0;
        const SMOOTH = Self::SMOOTH_EDGES.0 | Self::SMOOTH_DISC.0;
        /// It covers less than its edges enclose.
        const PATTERNED = Self::SMOOTH.0 | Self::LINE_STIPPLE.0 | Self::POLYGON_STIPPLE.0;
    }
}

impl Info {
    #[inline(always)]
    pub fn of_state(index: u32) -> Self {
        Self(index)
    }

    #[inline(always)]
    pub fn state(self) -> usize {
        (self & Self::STATE).0 as usize
    }

    /// These flags if `is_set`, and else none.
    #[inline(always)]
    pub fn when(self, is_set: bool) -> Self {
        Self(self.0 * u32::from(is_set))
    }

    #[inline(always)]
    pub fn splat<S: Level>(self) -> I32<S> {
        I32::splat(self.0 as i32)
    }
}

/// Which varying slots a record carries, in rising order: a bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Varyings(pub u64);

impl Varyings {
    pub const COLOR: Self = Self(1 << varying::COLOR);

    #[inline(always)]
    pub fn has(self, slot: usize) -> bool {
        self.0 >> slot & 1 != 0
    }

    #[inline(always)]
    pub fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Where `slot` comes among the record's varyings.
    #[inline(always)]
    pub fn index_of(self, slot: usize) -> usize {
        (self.0 & ((1 << slot) - 1)).count_ones() as usize
    }

    #[inline(always)]
    pub fn slots(self) -> impl Iterator<Item = usize> {
        let mut left = self.0;
        std::iter::from_fn(move || {
            let slot = std::num::NonZeroU64::new(left)?.trailing_zeros();
            left &= left - 1;
            Some(slot as usize)
        })
    }
}

/// A linear function of the distance in pixels from the header's origin: x, y and constant terms.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Gradient(pub [f32; 3]);

impl Gradient {
    #[inline(always)]
    pub fn at<S: Level>(&self, [x, y]: [F32<S>; 2]) -> F32<S> {
        (y * self.0[1] + self.0[2]) + x * self.0[0]
    }
}

/// Pairs of 16-bit values have x in the low half.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Header {
    /// A pixel is inside an edge if its dot product with the normal, plus the offset, is not negative.
    pub normals: [i32; 3],
    pub info: Info,
    pub offsets: [i32; 3],
    /// The lowest pixel that may be drawn.
    pub min: u32,
    /// In units of the depth buffer.
    pub depth: Gradient,
    /// The highest pixel that may be drawn.
    pub max: u32,
    pub origin: [f32; 2],
    pub color: u32,
    /// One over w.
    pub reciprocal_w: Gradient,
    /// The weights of the second and third vertices, over w.
    pub weights: [Gradient; 2],
}

impl Header {
    /// The pixels that may be drawn.
    #[inline(always)]
    pub fn rect(&self) -> Rect {
        let [x0, y0, right, top] = [self.min & 0xffff, self.min >> 16, self.max & 0xffff, self.max >> 16];
        Rect { x0: x0 as i32, y0: y0 as i32, x1: right as i32 + 1, y1: top as i32 + 1 }
    }

    /// What a short record keeps from `color` on. For each pair of `Narrow`'s channels: their value at pixel
    /// zero, then their steps along x and y, in 256ths and wrapping at 16 bits.
    #[inline(always)]
    pub fn linear_color(&self) -> &[[i32; 3]] {
        cast_slice(&bytes_of(self)[offset_of!(Self, color)..SHORT_LEN * size_of::<Vec4>()])
    }
}

#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub header: &'a Header,
    /// From the header on.
    pub items: &'a [Vec4],
}

impl<'a> Record<'a> {
    pub const EMPTY: Record<'static> = Record { header: &ZERO_HEADER, items: &[] };

    #[inline(always)]
    pub fn at(records: &'a [Vec4], offset: usize) -> Self {
        let items = &records[offset..];
        Self { header: cast_ref(items.first_chunk::<HEADER_LEN>().expect("a whole record")), items }
    }

    #[inline(always)]
    pub fn has(self, flags: Info) -> bool {
        self.header.info.intersects(flags)
    }

    #[inline(always)]
    pub fn varying(self, index: usize) -> &'a [Vec4; VARYING_LEN] {
        self.items[HEADER_LEN + index * VARYING_LEN..].first_chunk().expect("a whole record")
    }

    /// What takes the place of the first varying if the plan `Needs` a narrow colour that varies. For each
    /// pair of `Narrow`'s channels: their value at the first vertex, then their differences to the other two,
    /// as fractions of 32768.
    #[inline(always)]
    pub fn weighted_color(self) -> &'a [[i32; 3]; 2] {
        &cast_ref::<_, [_; 2]>(self.varying(0))[0]
    }

    #[inline(always)]
    pub fn effect(self, varyings: usize, index: usize) -> Gradient {
        let [x, y, constant, _] = self.items[HEADER_LEN + varyings * VARYING_LEN + index];
        Gradient([x, y, constant])
    }

    /// How much of each pixel a smooth primitive covers.
    #[inline(always)]
    pub fn smoothing<S: Level>(self, varyings: usize, distances: [F32<S>; 2]) -> F32<S> {
        let [a, b, c, d] = crate::each!(i in 4 => self.effect(varyings, i).at(distances));
        if self.has(Info::SMOOTH_DISC) {
            (c - (a * a + b * b).sqrt()).saturate()
        } else {
            a.saturate() * b.saturate() * c.saturate() * d.saturate()
        }
    }
}

// A constant cannot call `Default::default`.
const ZERO_HEADER: Header = bytemuck::zeroed();
