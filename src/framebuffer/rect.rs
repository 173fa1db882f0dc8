//! Rectangles of pixels.

/// From `x0`, `y0` up to but not including `x1`, `y1`, with y up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x0: i32,
    pub y0: i32,
    pub x1: i32,
    pub y1: i32,
}

impl Rect {
    /// The least rectangle that has both. Neither is empty.
    pub fn around(self, other: Self) -> Self {
        Self {
            x0: self.x0.min(other.x0),
            y0: self.y0.min(other.y0),
            x1: self.x1.max(other.x1),
            y1: self.y1.max(other.y1),
        }
    }

    #[inline]
    pub fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { x0: x, y0: y, x1: x.saturating_add(width), y1: y.saturating_add(height) }
    }

    #[inline]
    pub fn of_size(width: usize, height: usize) -> Self {
        Self::new(0, 0, width as i32, height as i32)
    }

    #[inline]
    pub fn intersect(self, other: Self) -> Self {
        let x0 = self.x0.max(other.x0);
        let y0 = self.y0.max(other.y0);
        Self { x0, y0, x1: self.x1.min(other.x1).max(x0), y1: self.y1.min(other.y1).max(y0) }
    }

    #[inline]
    pub fn contains(self, other: Self) -> bool {
        self.intersect(other) == other
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.x0 >= self.x1 || self.y0 >= self.y1
    }

    /// Of a rectangle that lies within a plane.
    #[inline]
    pub fn columns(self) -> std::ops::Range<usize> {
        self.x0 as usize..self.x1 as usize
    }

    #[inline]
    pub fn width(self) -> usize {
        self.x1.abs_diff(self.x0) as usize
    }

    #[inline]
    pub fn height(self) -> usize {
        self.y1.abs_diff(self.y0) as usize
    }
}
