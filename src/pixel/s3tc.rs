//! S3TC blocks of 4x4 texels, as `EXT_texture_compression_s3tc` defines them.

use std::array::from_fn;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    Dxt1,
    /// With one transparent colour.
    Dxt1Alpha,
    Dxt3,
    Dxt5,
}

/// Stored colours, row by row.
pub type Texels = [u32; 16];

type Rgb = [i32; 3];

fn rgb(texel: u32) -> Rgb {
    [16, 8, 0].map(|shift| (texel >> shift & 0xff) as i32)
}

fn distance(a: Rgb, b: Rgb) -> i32 {
    (0..3).map(|i| (a[i] - b[i]).pow(2)).sum()
}

fn to_565([red, green, blue]: Rgb) -> u16 {
    (((red * 31 + 127) / 255) << 11 | ((green * 63 + 127) / 255) << 5 | ((blue * 31 + 127) / 255)) as u16
}

/// With `three`, the last colour is black.
#[inline(always)]
fn palette(ends: [u16; 2], three: bool) -> [Rgb; 4] {
    let [a, b] =
        ends.map(i32::from).map(|end| [(end >> 11) * 33 / 4, (end >> 5 & 63) * 65 / 16, (end & 31) * 33 / 4]);
    let mix = |of_a: i32, of_b: i32| from_fn(|i| (a[i] * of_a + b[i] * of_b) / (of_a + of_b));
    if three { [a, b, mix(1, 1), [0; 3]] } else { [a, b, mix(2, 1), mix(1, 2)] }
}

fn alpha_palette(a: u32, b: u32) -> [u32; 8] {
    from_fn(|code| match code as u32 {
        0 => a,
        1 => b,
        code if a > b => ((8 - code) * a + (code - 1) * b) / 7,
        6 => 0,
        7 => 255,
        code => ((6 - code) * a + (code - 1) * b) / 5,
    })
}

/// Packs a code of `bits` bits for each texel, the first lowest.
fn codes(texels: &Texels, bits: u32, code: impl Fn(u32) -> usize) -> u64 {
    texels.iter().rev().fold(0, |word, texel| word << bits | code(*texel) as u64)
}

impl Compression {
    pub fn block_bytes(self) -> usize {
        if matches!(self, Self::Dxt1 | Self::Dxt1Alpha) { 8 } else { 16 }
    }

    pub fn image_bytes(self, width: usize, height: usize) -> usize {
        width.div_ceil(4) * height.div_ceil(4) * self.block_bytes()
    }

    pub fn alpha_bits(self) -> usize {
        [0, 1, 4, 8][self as usize]
    }

    pub fn decode(self, block: &[u8]) -> Texels {
        let words = block.as_chunks().0;
        let [alpha, color] = [words[0], words[words.len() - 1]].map(u64::from_le_bytes);
        let ends = [color as u16, (color >> 16) as u16];
        let three = self.block_bytes() == 8 && ends[0] <= ends[1];
        let opaque = if self.block_bytes() == 8 { 0xff00_0000 } else { 0 };
        let mut colors =
            palette(ends, three).map(|[red, green, blue]| (red << 16 | green << 8 | blue) as u32 | opaque);
        if self == Self::Dxt1Alpha && three {
            colors[3] = 0;
        }
        let color = |i: usize| colors[(color >> (32 + 2 * i) & 3) as usize];
        match self {
            Self::Dxt1 | Self::Dxt1Alpha => from_fn(color),
            Self::Dxt3 => from_fn(|i| color(i) | ((alpha >> (4 * i) & 15) as u32 * 17) << 24),
            Self::Dxt5 => {
                let alphas = alpha_palette(alpha as u32 & 0xff, alpha as u32 >> 8 & 0xff);
                from_fn(|i| color(i) | alphas[(alpha >> (16 + 3 * i) & 7) as usize] << 24)
            }
        }
    }

    fn encode_colors(self, texels: &Texels) -> u64 {
        let is_clear = |texel: u32| self == Self::Dxt1Alpha && texel < 0x8000_0000;
        let seen = || texels.iter().filter(|texel| !is_clear(**texel)).map(|texel| rgb(*texel));
        // The colour furthest from any one, and the furthest from that, lie about along the block's main axis.
        let furthest = |from: Rgb| seen().max_by_key(|color| distance(*color, from)).unwrap_or_default();
        let first = furthest(rgb(texels[0]));
        let [a, b] = [first, furthest(first)].map(to_565);
        let three = texels.iter().any(|texel| is_clear(*texel));
        let ends = if three { [a.min(b), a.max(b)] } else { [a.max(b), a.min(b)] };
        let (colors, usable) = (palette(ends, three), if three || a == b { 3 } else { 4 });
        let nearest =
            |texel: u32| (0..usable).min_by_key(|code| distance(colors[*code], rgb(texel))).unwrap_or(0);
        codes(texels, 2, |texel| if is_clear(texel) { 3 } else { nearest(texel) }) << 32
            | u64::from(ends[1]) << 16
            | u64::from(ends[0])
    }

    pub fn encode(self, texels: &Texels, block: &mut [u8]) {
        let alpha = if self == Self::Dxt5 {
            let (low, high) = texels
                .iter()
                .fold((255, 0), |(low, high), texel| ((texel >> 24).min(low), (texel >> 24).max(high)));
            let alphas = alpha_palette(high, low);
            let nearest =
                |texel: u32| (0..8).min_by_key(|code| alphas[*code].abs_diff(texel >> 24)).unwrap_or(0);
            codes(texels, 3, nearest) << 16 | u64::from(low << 8 | high)
        } else {
            codes(texels, 4, |texel| ((texel >> 24) as usize + 8) / 17)
        };
        let words = [alpha.to_le_bytes(), self.encode_colors(texels).to_le_bytes()];
        block.copy_from_slice(&words.as_flattened()[16 - self.block_bytes()..]);
    }
}

/// Some blocks of one row, with the texels that they stand for.
pub struct BlockRow<'a> {
    pub compression: Compression,
    /// Four whole rows of the image, or fewer at its top.
    pub texels: &'a mut [u32],
    pub width: usize,
    /// The whole row's.
    pub blocks: &'a mut [u8],
    pub columns: Range<usize>,
}

impl BlockRow<'_> {
    /// Makes the blocks from the texels, and the texels what the blocks decode to.
    pub fn encode(&mut self) {
        let (bytes, top) = (self.compression.block_bytes(), self.texels.len() / self.width - 1);
        for column in self.columns.clone() {
            let place = |i: usize| (i / 4).min(top) * self.width + (column * 4 + i % 4).min(self.width - 1);
            let texels = from_fn(|i| self.texels[place(i)]);
            self.compression.encode(&texels, &mut self.blocks[column * bytes..][..bytes]);
        }
        self.decode();
    }

    /// Takes the blocks of `columns` from `given`, and decodes them.
    pub fn replace(&mut self, given: &[u8]) {
        let bytes = self.compression.block_bytes();
        self.blocks[self.columns.start * bytes..self.columns.end * bytes].copy_from_slice(given);
        self.decode();
    }

    fn decode(&mut self) {
        let bytes = self.compression.block_bytes();
        for column in self.columns.clone() {
            let decoded = self.compression.decode(&self.blocks[column * bytes..][..bytes]);
            for (y, four) in decoded.as_chunks::<4>().0.iter().enumerate() {
                let Some(row) = self.texels.get_mut(y * self.width + column * 4..(y + 1) * self.width) else {
                    break;
                };
                match row.first_chunk_mut() {
                    Some(whole) => *whole = *four,
                    None => row.copy_from_slice(&four[..row.len()]),
                }
            }
        }
    }
}
