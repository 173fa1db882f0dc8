//! A second copy of a small texture level, laid out so that bilinear filtering needs one load a pixel.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::Rect;
use crate::host::Words;

/// What lies beyond the edges on one axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    Repeat,
    Extend,
    Value(u32),
}

/// Larger levels miss the cache either way, and the copy would triple their memory.
const MOST_TEXELS: usize = 512 * 512;
/// A level earns its copy by being asked for once for each this many texels, so one that is rewritten
/// every frame, or hardly seen, never pays for it.
const TEXELS_A_REQUEST: usize = 64;

/// A change to at most one texel in this many is small.
const SMALL_CHANGE: usize = 16;

/// Pairs of a texel and the one above it, from column and row -1 on, `width + 2` pairs to a row. A pair's first
/// word has both blues and both reds, and its second both greens and both alphas.
#[derive(Default)]
pub(super) struct Footprints {
    requests: AtomicU32,
    made: OnceLock<Option<([Edge; 2], Words)>>,
}

impl Edge {
    fn resolve(self, padded: usize, size: usize) -> Result<usize, u32> {
        match self {
            _ if (1..=size).contains(&padded) => Ok(padded - 1),
            Self::Repeat => Ok((padded + size - 1) % size),
            Self::Extend => Ok(padded.saturating_sub(2)),
            Self::Value(value) => Err(value),
        }
    }
}

impl Footprints {
    #[inline]
    pub fn get(
        &self,
        texels: &[u32],
        [width, height]: [usize; 2],
        stride: usize,
        edges: [Edge; 2],
    ) -> Option<&[u8]> {
        let made = match self.made.get() {
            Some(made) => made,
            None if width * height > MOST_TEXELS => return None,
            None if (self.requests.fetch_add(1, Relaxed) as usize) < width * height / TEXELS_A_REQUEST => {
                return None;
            }
            None => self.made.get_or_init(|| Some((edges, make(texels, [width, height], stride, edges)?))),
        };
        made.as_ref().filter(|(made_for, _)| *made_for == edges).map(|(_, words)| bytemuck::cast_slice(words))
    }

    /// After the texels in `changed` were written. A small change is made here too, and a large one drops the copy.
    pub fn follow(&mut self, texels: &[u32], [width, height]: [usize; 2], stride: usize, changed: Rect) {
        let is_small = SMALL_CHANGE * changed.width() * changed.height() <= width * height;
        let Some(Some(([across, up], words))) = self.made.get_mut().filter(|_| is_small) else {
            *self = Self::default();
            return;
        };
        let texel = |padded_x, padded_y| {
            let place =
                up.resolve(padded_y, height).and_then(|y| Ok(y * stride + across.resolve(padded_x, width)?));
            place.map_or_else(|value| value, |place| texels[place])
        };
        // The outermost rows and columns may repeat those of the other side.
        for y in (changed.y0 as usize..=changed.y1 as usize).chain([0, height]) {
            for x in (changed.x0 as usize + 1..=changed.x1 as usize).chain([0, width + 1]) {
                words[2 * (y * (width + 2) + x)..][..2]
                    .copy_from_slice(&interleave(texel(x, y), texel(x, y + 1)));
            }
        }
    }
}

#[inline(always)]
fn interleave(below: u32, above: u32) -> [u32; 2] {
    [below & 0x00ff_00ff | above << 8 & 0xff00_ff00, below >> 8 & 0x00ff_00ff | above & 0xff00_ff00]
}

#[cold]
fn make(
    texels: &[u32],
    [width, height]: [usize; 2],
    stride: usize,
    [across, up]: [Edge; 2],
) -> Option<Words> {
    let mut words = Words::new((width + 2) * (height + 1) * 2).ok()?;
    let pad = |padded_y: usize, row: &mut Vec<u32>| match up.resolve(padded_y, height) {
        Ok(y) => {
            let source = &texels[y * stride..][..width];
            row[1..=width].copy_from_slice(source);
            for x in [0, width + 1] {
                row[x] = across.resolve(x, width).map_or_else(|value| value, |x| source[x]);
            }
        }
        Err(value) => row.fill(value),
    };
    let mut lower = vec![0; width + 2];
    let mut upper = vec![0; width + 2];
    pad(0, &mut upper);
    for (y, row) in words.chunks_exact_mut((width + 2) * 2).enumerate() {
        std::mem::swap(&mut lower, &mut upper);
        pad(y + 1, &mut upper);
        for (pair, (below, above)) in row.chunks_exact_mut(2).zip(lower.iter().zip(&upper)) {
            pair.copy_from_slice(&interleave(*below, *above));
        }
    }
    Some(words)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(200))]

        #[test]
        fn a_copy_that_follows_a_change_equals_a_new_one(x in 0..15, y in 0..11, kinds in [0..3usize, 0..3]) {
            let size = [16, 12];
            let edges = kinds.map(|kind| [Edge::Repeat, Edge::Extend, Edge::Value(7)][kind]);
            let mut texels: Vec<u32> = (0..16 * 12u32).map(|index| index.wrapping_mul(0x9e37_79b9)).collect();
            let mut footprints = Footprints::default();
            while footprints.get(&texels, size, 16, edges).is_none() {}
            for corner in [0, 1, 16, 17] {
                texels[(16 * y + x + corner) as usize] ^= 0x1234_5678;
            }
            footprints.follow(&texels, size, 16, Rect::new(x, y, 2, 2));
            let new = make(&texels, size, 16, edges).unwrap();
            prop_assert_eq!(footprints.get(&texels, size, 16, edges), Some(bytemuck::cast_slice(&new)));
        }
    }
}
