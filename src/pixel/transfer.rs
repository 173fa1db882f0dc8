//! Pixel transfer operations (OpenGL 2.1 §3.6.5).

use std::sync::Arc;

use crate::simd::Vec4;

pub const MAX_MAP_SIZE: usize = 256;

/// The pixel maps, in the order of GL's constants.
pub struct Map;

impl Map {
    pub const INDEX: usize = 0;
    pub const STENCIL: usize = 1;
    /// Then green, blue and alpha.
    pub const INDEX_TO_RED: usize = 2;
    pub const RED: usize = 6;
    pub const COUNT: usize = 10;
}

#[derive(Clone, Debug, PartialEq)]
pub struct Transfer {
    /// Red, green, blue, alpha and depth.
    pub scale: [f32; 5],
    pub bias: [f32; 5],
    pub index_shift: i32,
    pub index_offset: i32,
    pub maps_color: bool,
    pub maps_stencil: bool,
    /// None is empty, and those that an index looks up have a power of two for a size.
    pub maps: Arc<[Vec<f32>; Map::COUNT]>,
}

impl Default for Transfer {
    fn default() -> Self {
        let maps = Arc::new(std::array::from_fn(|_| vec![0.0]));
        Self {
            scale: [1.0; 5],
            bias: [0.0; 5],
            index_shift: 0,
            index_offset: 0,
            maps_color: false,
            maps_stencil: false,
            maps,
        }
    }
}

impl Transfer {
    pub fn keeps_colors(&self) -> bool {
        self.scale[..4] == [1.0; 4] && self.bias[..4] == [0.0; 4] && !self.maps_color
    }

    /// Clamps too.
    pub fn color(&self, color: Vec4) -> Vec4 {
        std::array::from_fn(|i| {
            let (value, map) =
                ((color[i] * self.scale[i] + self.bias[i]).clamp(0.0, 1.0), &self.maps[Map::RED + i]);
            if self.maps_color { map[(value * (map.len() - 1) as f32 + 0.5) as usize] } else { value }
        })
    }

    /// Clamps too.
    pub fn depth(&self, depth: f64) -> f64 {
        (depth * f64::from(self.scale[4]) + f64::from(self.bias[4])).clamp(0.0, 1.0)
    }

    fn shifted(&self, index: f64) -> i64 {
        (libm::floor(libm::scalbn(index, self.index_shift)) as i64).wrapping_add(self.index_offset.into())
    }

    fn look_up(&self, map: usize, index: i64) -> f32 {
        self.maps[map][index as usize & (self.maps[map].len() - 1)]
    }

    pub fn indexed_color(&self, index: f64) -> Vec4 {
        std::array::from_fn(|i| self.look_up(Map::INDEX_TO_RED + i, self.shifted(index)))
    }

    pub fn stencil(&self, index: f64) -> u32 {
        if self.maps_stencil {
            self.look_up(Map::STENCIL, self.shifted(index)) as i64 as u32
        } else {
            self.shifted(index) as u32
        }
    }
}
