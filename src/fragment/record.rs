//! A primitive as setup leaves it for the tiles: a run of `Vec4`s.
//!
//! In order: three exact edges if it is `LARGE`; the [`Header`], where references point; three for each
//! varying (its value at the first vertex, then its differences to the other two); and the planes of
//! any effect. A short record, which needs no weights, ends after `SHORT_LEN`.

use std::mem::offset_of;

use bytemuck::{Pod, Zeroable, bytes_of, cast_ref, cast_slice};

use crate::framebuffer::Rect;
use crate::simd::{F32, Level, Vec4};

pub const HEADER_LEN: usize = size_of::<Header>() / size_of::<Vec4>();
pub const SHORT_LEN: usize = HEADER_LEN - 1;
pub const VARYING_LEN: usize = 3;
/// Four planes of distances for smoothing, then the line stipple's counter.
pub const EFFECTS_LEN: usize = 5;
pub const LARGE_EDGES_LEN: usize = 3;

/// The bits of [`Header::info`] above the index of the draw's state.
pub mod flag {
    pub const STATE: u32 = 0xffff;
    pub const BACK_FACING: u32 = 1 << 16;
    /// The header's edges are unused; the exact ones come before it.
    pub const LARGE: u32 = 1 << 17;
    /// The first varying is the same everywhere, and `Header::color` holds it.
    pub const ONE_COLOR: u32 = 1 << 18;
    /// Coverage is the product of the four distances, each clamped to 0..=1.
    pub const SMOOTH_EDGES: u32 = 1 << 19;
    /// The first two distances are from a centre, and the third is the radius.
    pub const SMOOTH_DISC: u32 = 1 << 20;
    pub const LINE_STIPPLE: u32 = 1 << 21;
    pub const POLYGON_STIPPLE: u32 = 1 << 22;
    /// It has no edges. The first of `Header::offsets` indexes a bitmap that starts at the origin.
    pub const BITMAP: u32 = 1 << 23;
    /// It is no primitive. The first of `Header::offsets` indexes a clear.
    pub const CLEAR: u32 = 1 << 24;
    /// Its edges alone keep it within its rectangle.
    pub const UNCUT: u32 = 1 << 25;
    /// It is short, and `Header::linear_color` has its colour.
    pub const LINEAR_COLOR: u32 = 1 << 26;
    pub const SMOOTH: u32 = SMOOTH_EDGES | SMOOTH_DISC;
    /// It covers less than its edges enclose.
    pub const PATTERNED: u32 = SMOOTH | LINE_STIPPLE | POLYGON_STIPPLE;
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
    pub info: u32,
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
    /// What follows the header.
    pub body: &'a [Vec4],
}

impl<'a> Record<'a> {
    pub const EMPTY: Record<'static> = Record { header: &ZERO_HEADER, body: &[] };

    #[inline(always)]
    pub fn at(records: &'a [Vec4], offset: usize) -> Self {
        let (header, body) = records[offset..].split_first_chunk::<HEADER_LEN>().expect("a whole record");
        Self { header: cast_ref(header), body }
    }

    #[inline(always)]
    pub fn has(self, flags: u32) -> bool {
        self.header.info & flags != 0
    }

    #[inline(always)]
    pub fn varying(self, index: usize) -> &'a [Vec4; VARYING_LEN] {
        self.body[index * VARYING_LEN..].first_chunk().expect("a whole record")
    }

    /// What takes the place of the first varying if the pipeline `Needs` a narrow colour that varies. For each
    /// pair of `Narrow`'s channels: their value at the first vertex, then their differences to the other two,
    /// as fractions of 32768.
    #[inline(always)]
    pub fn weighted_color(self) -> &'a [[i32; 3]; 2] {
        &cast_ref::<_, [_; 2]>(self.varying(0))[0]
    }

    #[inline(always)]
    pub fn effect(self, varyings: usize, index: usize) -> Gradient {
        let [x, y, constant, _] = self.body[varyings * VARYING_LEN + index];
        Gradient([x, y, constant])
    }

    /// How much of each pixel a smooth primitive covers.
    #[inline(always)]
    pub fn smoothing<S: Level>(self, varyings: usize, distances: [F32<S>; 2]) -> F32<S> {
        let [a, b, c, d] = crate::each!(i in 4 => self.effect(varyings, i).at(distances));
        if self.has(flag::SMOOTH_DISC) {
            (c - (a * a + b * b).sqrt()).saturate()
        } else {
            a.saturate() * b.saturate() * c.saturate() * d.saturate()
        }
    }
}

// A constant cannot call `Default::default`.
const ZERO_HEADER: Header = bytemuck::zeroed();
