//! Making each level from the one before (OpenGL 2.1 §3.8.8).

use std::sync::Arc;

use super::{Image, Shape, Texture};
use crate::format::{Storage, average_color};
use crate::framebuffer::Plane;
use crate::host::OutOfMemory;
use crate::simd::{Kernel, Level, Vec4, dispatch};

/// Averages 2x2 texels of unsigned bytes.
struct Halve<'a> {
    from: [&'a [u8]; 2],
    to: &'a mut [u8],
    texel_bytes: usize,
}

#[inline(always)]
fn halve<const SIZE: usize>([lower, upper]: [&[u8]; 2], to: &mut [u8]) {
    let word = |texel: &[u8; SIZE]| {
        u32::from_le_bytes(crate::each!(i in 4 => if i < SIZE { texel[i % SIZE] } else { 0 }))
    };
    let [lower, upper] = [lower, upper].map(|row| row.as_chunks::<SIZE>().0.as_chunks().0);
    for ((texel, [a, b]), [c, d]) in to.as_chunks_mut::<SIZE>().0.iter_mut().zip(lower).zip(upper) {
        texel.copy_from_slice(&average_color([word(a), word(b), word(c), word(d)]).to_le_bytes()[..SIZE]);
    }
}

impl Kernel for Halve<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        match self.texel_bytes {
            1 => halve::<1>(self.from, self.to),
            2 => halve::<2>(self.from, self.to),
            _ => halve::<4>(self.from, self.to),
        }
    }
}

/// The two texels that one along an axis is filtered from, and the second's weight.
type Tap = ([usize; 2], f32);

fn taps(from: usize, to: usize, border: usize) -> Vec<Tap> {
    let tap = |index: usize| {
        let centre = match index.checked_sub(border).filter(|inner| inner + 2 * border < to) {
            Some(inner) => {
                (inner as f64 + 0.5) * (from - 2 * border) as f64 / (to - 2 * border) as f64 - 0.5
                    + border as f64
            }
            None if index == 0 => 0.0,
            None => (from - 1) as f64,
        };
        ([centre as usize, (centre as usize + 1).min(from - 1)], (centre - libm::floor(centre)) as f32)
    };
    (0..to).map(tap).collect()
}

fn mix(a: Vec4, b: Vec4, weight: f32) -> Vec4 {
    if weight == 0.0 {
        a
    } else {
        (glam::Vec4::from(a) * (1.0 - weight) + glam::Vec4::from(b) * weight).into()
    }
}

fn shrink_in_floats(from: &Image, shape: Shape, to: &mut Plane) {
    let (encoding, width) = (shape.format.texel.encoding(), from.shape.size[0]);
    let [xs, ys, zs] =
        crate::each!(axis in 3 => taps(from.shape.size[axis], shape.size[axis], shape.border[axis]));
    let ([mut near, mut far, mut spare], mut halved) =
        ([(); 3].map(|()| vec![Vec4::default(); width]), Vec::new());
    let mix_rows = |row: &mut [Vec4], other: &[Vec4], weight| {
        row.iter_mut().zip(other).for_each(|(a, b)| *a = mix(*a, *b, weight))
    };
    for (z, &(layers, far_weight)) in zs.iter().enumerate() {
        for (row, &(rows, upper_weight)) in to.rows_mut(z, to.bounds(), true).into_iter().zip(&ys) {
            for (colors, layer) in
                [&mut near, &mut far].into_iter().zip(layers).take(1 + usize::from(far_weight > 0.0))
            {
                encoding.decode_row(from.texels.stored(layer, 0..width, rows[0]), colors);
                encoding.decode_row(from.texels.stored(layer, 0..width, rows[1]), &mut spare);
                mix_rows(colors, &spare, upper_weight);
            }
            if far_weight > 0.0 {
                mix_rows(&mut near, &far, far_weight);
            }
            halved.clear();
            halved.extend(xs.iter().map(|&([left, right], weight)| mix(near[left], near[right], weight)));
            encoding.encode_row(&halved, row);
        }
    }
}

fn shrink(from: &Image, shape: Shape) -> Result<Image, OutOfMemory> {
    let (mut image, [width, height, depth]) = (Image::new(shape)?, from.shape.size);
    let is_plain = shape.format.texel.storage == Storage::Unorm8 && shape.border == [0; 3];
    if is_plain && depth == shape.size[2] && width % 2 == 0 && (height % 2 == 0 || height == 1) {
        for layer in 0..depth {
            for (y, to) in image.texels.rows_mut(layer, image.texels.bounds(), true).into_iter().enumerate() {
                let rows =
                    [2 * y, (2 * y + 1).min(height - 1)].map(|y| from.texels.stored(layer, 0..width, y));
                dispatch(Halve { from: rows, to, texel_bytes: from.texels.texel_bytes() });
            }
        }
    } else {
        shrink_in_floats(from, shape, &mut image.texels);
    }
    image.texels.settle();
    Ok(image)
}

fn compressed(mut image: Image) -> Arc<Image> {
    for layer in 0..image.shape.size[2] {
        image.block_rows(layer, image.texels.bounds()).iter_mut().for_each(|row| row.encode());
    }
    image.texels.settle();
    Arc::new(image)
}

impl Texture {
    /// Replaces the levels after the base, if there is a base.
    pub fn generate_mipmaps(&mut self, face: usize) -> Result<(), OutOfMemory> {
        let Some(mut previous) = self.images[face].get(self.level_range()[0]).cloned().flatten() else {
            return Ok(());
        };
        for (level, shape) in self.mipmap_shapes(previous.shape) {
            let next = Arc::new(shrink(&previous, shape)?);
            // The next level is made from exact texels, or the errors of compression would add up.
            let kept = if shape.format.compression.is_some() {
                compressed(shrink(&previous, shape)?)
            } else {
                next.clone()
            };
            (self.images[face][level], previous) = (Some(kept), next);
        }
        Ok(())
    }
}
