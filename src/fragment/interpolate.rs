//! A batch of fragments, and the varyings at them.

use super::ImageSource;
use super::record::{Header, Record, VARYING_LEN};
use super::tile::Quads;
use crate::each;
use crate::framebuffer::{Color, Narrow};
use crate::simd::{BATCH, F32, I32, Level, Register, Vec4, lanes_in};

/// Vectors that share a draw's state. Each holds quads of one primitive.
pub(super) struct Batch<'a> {
    pub quads: &'a [Quads],
    pub records: [Record<'a>; BATCH],
    pub live: [u16; BATCH],
    /// A bit for each vector whose narrow colour needs no weights.
    pub simply_colored: u16,
    /// The bits of the window x and y of each quad's corner, as floats.
    pub corners: [[[u32; 4]; BATCH]; 2],
}

/// The perspective-correct weights of a primitive's second and third vertices, for a batch.
pub(super) type Weights = [Register; 2];

#[inline(always)]
pub(super) fn weights_at<S: Level>(header: &Header, distances: [F32<S>; 2]) -> [F32<S>; 2] {
    let w = header.reciprocal_w.at(distances).recip();
    each!(i in 2 => header.weights[i].at(distances) * w)
}

/// Exact wherever the component is the same at all three vertices.
#[inline(always)]
pub(super) fn component_at<S: Level>(
    varying: &[Vec4; VARYING_LEN],
    component: usize,
    weights: [F32<S>; 2],
) -> F32<S> {
    let [first, to_second, to_third] = each!(i in 3 => varying[i][component % 4]);
    (weights[0] * to_second + first) + weights[1] * to_third
}

/// A colour varying, which records hold scaled to 0..=255.
#[inline(always)]
pub(super) fn color_at<S: Level, C: Color<S>>(varying: &[Vec4; VARYING_LEN], weights: [F32<S>; 2]) -> C {
    let channels = each!(i in 4 => component_at(varying, i, weights));
    if C::IS_NARROW {
        C::unpack(Narrow::pack_scaled(channels))
    } else {
        C::from_floats(each!(i in 4 => channels[i] / 255.0))
    }
}

/// See `Record::weighted_color`. Gives fractions of 32768 for `Narrow::scaled`.
#[inline(always)]
pub(super) fn color_fractions_at<S: Level>(color: &[[i32; 3]; 2], weights: [F32<S>; 2]) -> [I32<S>; 2] {
    // A float between 256 and 512 has 15 bits of fraction.
    let [second, third] = each!(i in 2 => (weights[i].min(32767.0 / 32768.0) + 384.0).bits().repeat_low16());
    each!(pair in 2 => {
        let [first, to_second, to_third] = color[pair];
        second.scale16(to_second).add_saturating16(first).add_saturating16(third.scale16(to_third)).max16(0)
    })
}

/// `pixels` has the window x, then y, in both halves of each lane.
#[inline(always)]
pub(super) fn linear_color_at<S: Level>(header: &Header, [x, y]: [I32<S>; 2]) -> Narrow<S> {
    Narrow(each!(pair in 2 => {
        let [constant, along_x, along_y] = header.linear_color()[pair];
        x.mul16(along_x).add16(y.mul16(along_y).add16(constant)).shr16(8)
    }))
}

#[inline(always)]
pub(super) fn load_weights<S: Level>(weights: &Weights, index: usize) -> [F32<S>; 2] {
    each!(i in 2 => F32::load(&weights[i][index]))
}

impl Batch<'_> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.quads.len().min(BATCH)
    }

    /// A bit for each vector.
    #[inline(always)]
    pub fn all(&self) -> u16 {
        ((1u32 << self.len()) - 1) as u16
    }

    /// A bit for each vector that still has a live lane.
    #[inline(always)]
    pub fn alive(&self) -> u16 {
        self.live.iter().enumerate().fold(0, |bits, (index, live)| bits | u16::from(*live != 0) << index)
            & self.all()
    }

    #[inline(always)]
    pub fn pixels<S: Level>(&self, index: usize) -> [F32<S>; 2] {
        each!(i in 2 => I32::spread(&self.corners[i][index]).as_float() + ((I32::lane_index() >> i as u32) & 1).to_float())
    }

    /// How far the lanes are from their record's origin.
    #[inline(always)]
    pub fn distances<S: Level>(&self, index: usize) -> [F32<S>; 2] {
        let pixels = self.pixels::<S>(index);
        each!(i in 2 => pixels[i] - self.records[index].header.origin[i])
    }

    /// Only for the `vectors`.
    #[inline(always)]
    pub fn store_weights<S: Level>(&self, vectors: u16, weights: &mut Weights) {
        for index in lanes_in(vectors) {
            let [second, third] = weights_at(self.records[index].header, self.distances::<S>(index));
            (weights[0][index], weights[1][index]) = (second.lanes(), third.lanes());
        }
    }

    #[inline(always)]
    pub fn image_words<S: Level>(&self, image: &ImageSource, index: usize) -> I32<S> {
        let (pixels, last) = (self.pixels::<S>(index), [image.width - 1, image.height - 1]);
        let [x, y] = each!(i in 2 => {
            let position = (pixels[i] + 0.5 - image.origin[i]) / image.zoom[i];
            // A centre on the boundary between two of the image's pixels goes to the right or upper one.
            let texel = if image.zoom[i] > 0.0 { position } else { -(-position).floor() - 1.0 };
            texel.clamp(0.0, last[i] as f32).truncate_to_int()
        });
        I32::gather(&image.words, y * image.width as i32 + x)
    }
}
