//! Compressed images: blocks of 4x4 texels, kept beside the texels that they decode to.

use std::array::from_fn;
use std::ops::Range;

use super::{Etc, S3tc, rgtc};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    S3tc(S3tc),
    Etc(Etc),
    Rgtc { channels: u8, is_signed: bool },
}

impl Compression {
    pub fn block_bytes(self) -> usize {
        match self {
            Self::S3tc(kind) => kind.block_bytes(),
            Self::Etc(kind) => kind.block_bytes(),
            Self::Rgtc { channels, .. } => 8 * usize::from(channels),
        }
    }

    fn texel_bytes(self) -> usize {
        match self {
            Self::Rgtc { channels, .. } => channels.into(),
            Self::Etc(Etc::Channels { count: 1, .. }) => 2,
            _ => 4,
        }
    }

    pub fn image_bytes(self, width: usize, height: usize) -> usize {
        width.div_ceil(4) * height.div_ceil(4) * self.block_bytes()
    }

    /// Row by row, each in the low bytes of a word.
    pub fn decode(self, block: &[u8]) -> [u32; 16] {
        let is_signed = match self {
            Self::S3tc(kind) => return kind.decode(block),
            Self::Etc(kind) => return kind.decode(block),
            Self::Rgtc { is_signed, .. } => is_signed,
        };
        block.as_chunks().0.iter().rev().fold([0; 16], |texels, channel| {
            let values = rgtc::decode(u64::from_le_bytes(*channel), is_signed);
            from_fn(|i| texels[i] << 8 | u32::from(values[i]))
        })
    }

    pub fn encode(self, texels: &[u32; 16], block: &mut [u8]) {
        let is_signed = match self {
            Self::S3tc(kind) => return kind.encode(texels, block),
            // The commands refuse it, and `GL_GENERATE_MIPMAP` keeps just the texels.
            Self::Etc(_) => return,
            Self::Rgtc { is_signed, .. } => is_signed,
        };
        for (channel, bytes) in block.as_chunks_mut().0.iter_mut().enumerate() {
            *bytes = rgtc::encode(texels.map(|texel| texel.to_le_bytes()[channel]), is_signed).to_le_bytes();
        }
    }
}

/// Some blocks of one row, with the texels that they stand for.
pub struct BlockRow<'a> {
    pub compression: Compression,
    /// Four whole rows of the image, or fewer at its top.
    pub texels: Vec<&'a mut [u8]>,
    /// The whole row's.
    pub blocks: &'a mut [u8],
    pub columns: Range<usize>,
}

impl BlockRow<'_> {
    /// Makes the blocks from the texels, and the texels what the blocks decode to.
    pub fn encode(&mut self) {
        let (bytes, size) = (self.compression.block_bytes(), self.compression.texel_bytes());
        for column in self.columns.clone() {
            let texels = from_fn(|i| {
                let row = &self.texels[(i / 4).min(self.texels.len() - 1)];
                let texel = &row[((column * 4 + i % 4) * size).min(row.len() - size)..][..size];
                texel.iter().rev().fold(0, |word, byte| word << 8 | u32::from(*byte))
            });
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
        match self.compression.texel_bytes() {
            1 => self.decode_to::<1>(),
            2 => self.decode_to::<2>(),
            _ => self.decode_to::<4>(),
        }
    }

    fn decode_to<const SIZE: usize>(&mut self) {
        let bytes = self.compression.block_bytes();
        for column in self.columns.clone() {
            let decoded = self.compression.decode(&self.blocks[column * bytes..][..bytes]);
            for (row, four) in self.texels.iter_mut().zip(decoded.as_chunks::<4>().0) {
                for (texel, word) in row.as_chunks_mut::<SIZE>().0[4 * column..].iter_mut().zip(four) {
                    texel.copy_from_slice(&word.to_le_bytes()[..SIZE]);
                }
            }
        }
    }
}
