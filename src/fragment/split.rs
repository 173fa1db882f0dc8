//! Most multisampled blocks are covered alike in all samples, and keep one colour a pixel. A block is *split* when
//! that ends.

use super::batch::Batch;
use super::samples::SampleMasks;
use super::tile::Tile;
use crate::each;
use crate::framebuffer::{BLOCKS_ACROSS, BlockSet};
use crate::simd::BATCH;

/// Splits the blocks of a draw buffer that `masks` cover in part. Gives a bit for each vector that has a quad in
/// a split block.
#[inline(always)]
pub(super) fn split_blocks(
    batch: &Batch,
    masks: &[SampleMasks; BATCH],
    tile: &mut Tile,
    buffer: usize,
) -> u16 {
    let (mut split, mut new, mut count) = (*tile.split_blocks(buffer), [0u8; 8 * BATCH], 0);
    let place = |index: usize, quad: usize| {
        let block = batch.quads[index].index(quad) / 4;
        (block, block / BLOCKS_ACROSS, block % BLOCKS_ACROSS)
    };
    // No branch depends on a quad, since none could be foreseen.
    for (index, partial) in masks[..batch.len()].iter().map(|masks| masks.partial()).enumerate() {
        for quad in 0..if partial == 0 { 0 } else { 4 } {
            let (block, row, column) = place(index, quad);
            let wanted = u16::from(partial >> (4 * quad) & 15 != 0) << column;
            new[count % new.len()] = block as u8;
            count += usize::from(wanted & !split[row] != 0);
            split[row] |= wanted;
        }
    }
    if split == BlockSet::default() {
        return 0;
    }
    *tile.split_blocks(buffer) = split;
    tile.copy_first_samples(buffer, &new[..count]);
    (0..batch.len()).fold(0, |vectors, index| {
        let [a, b, c, d] = each!(quad in 4 => {
            let (_, row, column) = place(index, quad);
            split[row] >> column
        });
        vectors | ((a | b | c | d) & 1) << index
    })
}
