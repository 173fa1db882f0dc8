//! Making each level from the one before (OpenGL 2.1 §3.8.8).

use std::sync::Arc;

use super::{Image, Shape, Texture, srgb};
use crate::framebuffer::{DEPTH_MAX, average_color, pack_color, unpack_color};
use crate::host::OutOfMemory;
use crate::simd::{Kernel, Level, dispatch};

/// Averages 2x2 texels, for a flat image with an even width.
struct Halve<'a> {
    from: &'a [u32],
    to: &'a mut [u32],
    width: usize,
    /// Zero if there is only one row.
    to_next_row: usize,
}

impl Kernel for Halve<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        for (to, from) in self.to.chunks_exact_mut(self.width / 2).zip(self.from.chunks(2 * self.width)) {
            for ((texel, [a, b]), [c, d]) in
                to.iter_mut().zip(from.as_chunks().0).zip(from[self.to_next_row..].as_chunks().0)
            {
                *texel = average_color([*a, *b, *c, *d]);
            }
        }
    }
}

/// The two texels that each one along an axis is filtered from, with their weights.
fn taps(from: usize, to: usize, border: usize) -> Vec<[(usize, f64); 2]> {
    let tap = |index: usize| {
        let centre = match index.checked_sub(border).filter(|inner| inner + 2 * border < to) {
            Some(inner) => {
                (inner as f64 + 0.5) * (from - 2 * border) as f64 / (to - 2 * border) as f64 - 0.5
                    + border as f64
            }
            None if index == 0 => 0.0,
            None => (from - 1) as f64,
        };
        let (lower, weight) = (centre as usize, centre - libm::floor(centre));
        [(lower, 1.0 - weight), ((lower + 1).min(from - 1), weight)]
    };
    (0..to).map(tap).collect()
}

fn shrink_any(from: &Image, shape: Shape, to: &mut [u32]) {
    let ([width, height, _], format) = (from.shape.size, shape.format);
    let decode = |texel: u32| match format.base.has_depth() {
        true => [texel.into(); 4],
        false if format.srgb => srgb::decode(texel).map(f64::from),
        false => unpack_color(texel).map(f64::from),
    };
    let [xs, ys, zs] =
        crate::each!(axis in 3 => taps(from.shape.size[axis], shape.size[axis], shape.border[axis]));
    let places = zs
        .iter()
        .flat_map(|z| ys.iter().map(move |y| (y, z)))
        .flat_map(|(y, z)| xs.iter().map(move |x| (x, y, z)));
    for (texel, (x, y, z)) in to.iter_mut().zip(places) {
        let mut sum = [0.0; 4];
        for corner in 0..if from.shape.size[2] > 1 { 8 } else { 4 } {
            let (x, y, z) = (x[corner & 1], y[corner >> 1 & 1], z[corner >> 2]);
            let value = decode(from.texels.words()[(z.0 * height + y.0) * width + x.0]);
            sum = crate::each!(i in 4 => sum[i] + value[i] * (x.1 * y.1 * z.1));
        }
        *texel = match format.base.has_depth() {
            true => ((sum[0] + 0.5) as u32).min(DEPTH_MAX),
            false if format.srgb => srgb::encode(sum.map(|part| part as f32)),
            false => pack_color(sum.map(|part| part as f32)),
        };
    }
}

fn shrink(from: &Image, shape: Shape) -> Result<Image, OutOfMemory> {
    let (mut image, [width, height, depth]) = (Image::new(shape)?, from.shape.size);
    let to = &mut image.texels.words_mut()[..shape.size.iter().product()];
    let is_plain = !shape.format.srgb && !shape.format.base.has_depth() && shape.border == [0; 3];
    if is_plain && depth == 1 && width % 2 == 0 && (height % 2 == 0 || height == 1) {
        dispatch(Halve {
            from: from.texels.words(),
            to,
            width,
            to_next_row: if height == 1 { 0 } else { width },
        });
    } else {
        shrink_any(from, shape, to);
    }
    image.block_rows(image.texels.bounds()).iter_mut().for_each(|row| row.encode());
    Ok(image)
}

impl Texture {
    /// Replaces the levels after the base, if there is a base.
    pub fn generate_mipmaps(&mut self, face: usize) -> Result<(), OutOfMemory> {
        let Some(mut previous) =
            self.images[face].get(self.parameters.base_level as usize).cloned().flatten()
        else {
            return Ok(());
        };
        for (level, shape) in self.mipmap_shapes(previous.shape) {
            previous = Arc::new(shrink(&previous, shape)?);
            self.images[face][level] = Some(previous.clone());
        }
        Ok(())
    }
}
