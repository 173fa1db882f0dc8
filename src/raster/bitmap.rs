//! What `glBitmap` draws.

/// One bit a pixel: rows from the bottom up, each a whole number of bytes, lowest bit leftmost.
pub struct Bitmap {
    pub width: usize,
    pub height: usize,
    pub bytes: Vec<u8>,
}

/// Turns four rows of four bits, lowest row first, into a block's lanes.
#[inline(always)]
pub(super) fn lanes_of_rows(rows: u32) -> u16 {
    ((rows & 0xc3c3) | (rows & 0x0c0c) << 2 | (rows & 0x3030) >> 2) as u16
}

impl Bitmap {
    /// At least 32 bits of row `y` from `x` on, where `x` is at least -3. Those past its end are arbitrary.
    #[inline(always)]
    pub(super) fn bits(&self, x: i32, y: usize) -> u64 {
        let skipped = x.max(0) as usize;
        let bytes = self.bytes.get(y * self.width.div_ceil(8) + skipped / 8..).unwrap_or_default();
        let word = match bytes.first_chunk() {
            Some(chunk) => u64::from_le_bytes(*chunk),
            None => bytes.iter().rev().fold(0, |word, byte| word << 8 | u64::from(*byte)),
        };
        word >> (skipped % 8) << (skipped as i32 - x)
    }
}
