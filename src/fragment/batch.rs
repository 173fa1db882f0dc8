//! Vectors of fragments that are shaded together.

use super::draw_state::ImageSource;
use super::entry::Quads;
use super::record::Record;
use crate::each;
use crate::simd::{BATCH, F32, I32, Level};

/// They share a draw's state. Each holds quads of one primitive.
pub(super) struct Batch<'a> {
    pub quads: &'a [Quads],
    pub records: [Record<'a>; BATCH],
    pub live: [u16; BATCH],
    /// A bit for each vector whose narrow colour needs no weights.
    pub unweighted: u16,
    /// The bits of the window x and y of each quad's corner, as floats.
    pub corners: [[[u32; 4]; BATCH]; 2],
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

    /// One word of each lane's pixel of `image`.
    #[inline(always)]
    pub fn image_words<S: Level>(&self, image: &ImageSource, index: usize, word: usize) -> I32<S> {
        let (pixels, last) = (self.pixels::<S>(index), [image.width - 1, image.height - 1]);
        let [x, y] = each!(i in 2 => {
            let position = (pixels[i] + 0.5 - image.origin[i]) / image.zoom[i];
            // A centre on the boundary between two of the image's pixels goes to the right or upper one.
            let texel = if image.zoom[i] > 0.0 { position } else { -(-position).floor() - 1.0 };
            texel.clamp(0.0, last[i] as f32).truncate_to_int()
        });
        I32::gather(
            &image.words,
            (y * image.width as i32 + x) * image.format.encoding().words() as i32 + word as i32,
        )
    }
}
