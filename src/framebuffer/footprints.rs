//! A second copy of a small texture level, laid out so that bilinear filtering needs one load a pixel.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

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
    let (mut lower, mut upper) = (vec![0; width + 2], vec![0; width + 2]);
    pad(0, &mut upper);
    for (y, row) in words.chunks_exact_mut((width + 2) * 2).enumerate() {
        std::mem::swap(&mut lower, &mut upper);
        pad(y + 1, &mut upper);
        for (pair, (below, above)) in row.chunks_exact_mut(2).zip(lower.iter().zip(&upper)) {
            pair.copy_from_slice(&[
                below & 0x00ff_00ff | above << 8 & 0xff00_ff00,
                below >> 8 & 0x00ff_00ff | above & 0xff00_ff00,
            ]);
        }
    }
    Some(words)
}
