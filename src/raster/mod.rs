//! Setup and coverage of triangles, lines, points, bitmaps and images.

mod images;

pub use images::{Bitmap, PixelImage};
