//! What `glBitmap` and `glDrawPixels` draw.

/// One bit a pixel: rows from the bottom up, each a whole number of bytes, lowest bit leftmost.
pub struct Bitmap {
    pub width: usize,
    pub height: usize,
    pub bytes: Vec<u8>,
}

/// Tight rows of stored colours or depths, from the bottom up.
pub struct PixelImage {
    pub width: usize,
    pub height: usize,
    pub is_depth: bool,
    pub words: Vec<u32>,
}
