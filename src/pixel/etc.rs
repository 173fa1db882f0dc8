//! Decodes ETC2 and EAC blocks (OpenGL ES 3.0 appendix C). OpenGL ES never compresses.

use std::array::from_fn;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Etc {
    Opaque,
    /// Each texel is opaque or fully clear.
    Punched,
    WithAlpha,
    /// Eleven bits each, which are decoded to sixteen.
    Channels {
        count: u8,
        is_signed: bool,
    },
}

type Rgb = [i32; 3];

const STEPS: [[i32; 2]; 8] = [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
const DISTANCES: [i32; 8] = [3, 6, 11, 16, 23, 32, 41, 64];
/// Those of the codes from four on. The first four codes have their complements.
#[rustfmt::skip]
const CHANNEL_STEPS: [[i32; 4]; 16] = [
    [2, 5, 8, 14], [2, 6, 9, 12], [1, 4, 7, 12], [1, 3, 5, 12], [2, 5, 7, 11], [2, 6, 8, 10], [3, 6, 7, 10], [2, 4, 7, 10],
    [1, 5, 7, 9], [1, 4, 7, 9], [1, 3, 7, 9], [1, 4, 6, 9], [2, 3, 6, 9], [0, 1, 2, 9], [3, 5, 7, 8], [2, 4, 6, 8],
];

#[derive(Clone, Copy)]
struct Block(u64);

/// A block counts its texels column by column.
fn place(texel: usize) -> usize {
    texel % 4 * 4 + texel / 4
}

fn widened(value: i32, bits: usize) -> i32 {
    value << (8 - bits) | value >> (2 * bits - 8)
}

fn opaque(color: Rgb, step: i32) -> u32 {
    color.into_iter().fold(0xff, |word, channel| word << 8 | (channel + step).clamp(0, 255) as u32)
}

impl Block {
    fn bits(self, lowest: usize, count: usize) -> i32 {
        (self.0 >> lowest & ((1 << count) - 1)) as i32
    }

    fn code(self, texel: usize) -> usize {
        (self.bits(16 + place(texel), 1) << 1 | self.bits(place(texel), 1)) as usize
    }

    fn halves(self, bases: [Rgb; 2], has_holes: bool) -> [u32; 16] {
        from_fn(|texel| {
            let (half, code) =
                (if self.bits(32, 1) == 0 { texel % 4 / 2 } else { texel / 8 }, self.code(texel));
            let step = STEPS[self.bits(37 - 3 * half, 3) as usize][code % 2];
            match code {
                2 if has_holes => 0,
                0 if has_holes => opaque(bases[half], 0),
                _ => opaque(bases[half], if code < 2 { step } else { -step }),
            }
        })
    }

    fn t_palette(self) -> [u32; 4] {
        let first =
            [self.bits(59, 2) << 2 | self.bits(56, 2), self.bits(52, 4), self.bits(48, 4)].map(|it| it * 17);
        let second = [44, 40, 36].map(|lowest| self.bits(lowest, 4) * 17);
        let distance = DISTANCES[(self.bits(34, 2) << 1 | self.bits(32, 1)) as usize];
        [opaque(first, 0), opaque(second, distance), opaque(second, 0), opaque(second, -distance)]
    }

    fn h_palette(self) -> [u32; 4] {
        let first = [
            self.bits(59, 4),
            self.bits(56, 3) << 1 | self.bits(52, 1),
            self.bits(51, 1) << 3 | self.bits(47, 3),
        ];
        let second = [43, 39, 35].map(|lowest| self.bits(lowest, 4));
        let distance = DISTANCES
            [(self.bits(34, 1) << 2 | self.bits(32, 1) << 1) as usize + usize::from(first >= second)];
        from_fn(|code| opaque([first, second][code / 2].map(|it| it * 17), [distance, -distance][code % 2]))
    }

    fn planar(self) -> [u32; 16] {
        let blue = self.bits(48, 1) << 5 | self.bits(43, 2) << 3 | self.bits(39, 3);
        let [origin, across, up] = [
            [self.bits(57, 6), self.bits(56, 1) << 6 | self.bits(49, 6), blue],
            [self.bits(34, 5) << 1 | self.bits(32, 1), self.bits(25, 7), self.bits(19, 6)],
            [self.bits(13, 6), self.bits(6, 7), self.bits(0, 6)],
        ]
        .map(|[red, green, blue]| [widened(red, 6), widened(green, 7), widened(blue, 6)]);
        from_fn(|texel| {
            let [x, y] = [texel as i32 % 4, texel as i32 / 4];
            opaque(
                from_fn(|i| (x * (across[i] - origin[i]) + y * (up[i] - origin[i]) + 4 * origin[i] + 2) >> 2),
                0,
            )
        })
    }

    fn colors(self, is_punched: bool) -> [u32; 16] {
        let has_holes = self.bits(33, 1) == 0;
        if has_holes && !is_punched {
            return self.halves([60, 56].map(|red| from_fn(|i| self.bits(red - 8 * i, 4) * 17)), false);
        }
        let first: Rgb = from_fn(|i| self.bits(59 - 8 * i, 5));
        let second: Rgb = from_fn(|i| first[i] + (self.bits(56 - 8 * i, 3) << 29 >> 29));
        // The channel that overflows chooses the mode.
        let palette = match second.iter().position(|channel| !(0..32).contains(channel)) {
            None => return self.halves([first, second].map(|base| base.map(|it| widened(it, 5))), has_holes),
            Some(0) => self.t_palette(),
            Some(1) => self.h_palette(),
            Some(_) => return self.planar(),
        };
        from_fn(|texel| if has_holes && self.code(texel) == 2 { 0 } else { palette[self.code(texel)] })
    }

    fn step(self, texel: usize) -> i32 {
        let code = self.bits(45 - 3 * place(texel), 3) as usize;
        let step = CHANNEL_STEPS[self.bits(48, 4) as usize][code % 4];
        if code < 4 { !step } else { step }
    }

    fn alpha(self, texel: usize) -> u32 {
        (self.bits(56, 8) + self.bits(52, 4) * self.step(texel)).clamp(0, 255) as u32
    }

    fn channel(self, texel: usize, is_signed: bool) -> u16 {
        let (base, step) = (self.bits(56, 8), (8 * self.bits(52, 4)).max(1) * self.step(texel));
        if is_signed {
            let value = (8 * i32::from(base as i8).max(-127) + step).clamp(-1023, 1023);
            (value.signum() * (value.abs() << 5 | value.abs() >> 5)) as u16
        } else {
            let value = (8 * base + 4 + step).clamp(0, 2047);
            (value << 5 | value >> 6) as u16
        }
    }
}

impl Etc {
    pub fn block_bytes(self) -> usize {
        if matches!(self, Self::WithAlpha | Self::Channels { count: 2, .. }) { 16 } else { 8 }
    }

    pub fn decode(self, bytes: &[u8]) -> [u32; 16] {
        let mut blocks = bytes.as_chunks().0.iter().map(|bytes| Block(u64::from_be_bytes(*bytes)));
        if let Self::Channels { is_signed, .. } = self {
            return blocks.rfold([0; 16], |texels, block| {
                from_fn(|i| texels[i] << 16 | u32::from(block.channel(i, is_signed)))
            });
        }
        let colors = blocks.next_back().map_or([0; 16], |block| block.colors(self == Self::Punched));
        blocks.next().map_or(colors, |alphas| from_fn(|i| colors[i] & 0xff_ffff | alphas.alpha(i) << 24))
    }
}
