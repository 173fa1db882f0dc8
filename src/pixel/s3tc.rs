//! S3TC blocks of 4x4 texels, as `EXT_texture_compression_s3tc` defines them.

use std::array::from_fn;

use super::rgtc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum S3tc {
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

/// Packs a code of `bits` bits for each texel, the first lowest.
fn codes(texels: &Texels, bits: u32, code: impl Fn(u32) -> usize) -> u64 {
    texels.iter().rev().fold(0, |word, texel| word << bits | code(*texel) as u64)
}

impl S3tc {
    pub fn block_bytes(self) -> usize {
        if matches!(self, Self::Dxt1 | Self::Dxt1Alpha) { 8 } else { 16 }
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
                let alphas = rgtc::decode(alpha, false);
                from_fn(|i| color(i) | u32::from(alphas[i]) << 24)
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
            rgtc::encode(texels.map(|texel| (texel >> 24) as u8), false)
        } else {
            codes(texels, 4, |texel| ((texel >> 24) as usize + 8) / 17)
        };
        let words = [alpha.to_le_bytes(), self.encode_colors(texels).to_le_bytes()];
        block.copy_from_slice(&words.as_flattened()[16 - self.block_bytes()..]);
    }
}
