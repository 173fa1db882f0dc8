//! Making each level from the one before (OpenGL 2.1 §3.8.8).

use std::sync::Arc;

use super::{Image, ImageEdit, Shape, Texture};
use crate::format::{Storage, average_color};
use crate::framebuffer::Plane;
use crate::host::OutOfMemory;
use crate::pass::Claims;
use crate::pool::in_bands;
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

fn shrink_in_floats(from: &Plane, from_shape: Shape, shape: Shape, to: &mut Plane) {
    let encoding = shape.format.texel.encoding();
    let width = from_shape.size[0];
    let [xs, ys, zs] =
        crate::each!(axis in 3 => taps(from_shape.size[axis], shape.size[axis], shape.border[axis]));
    let [mut near, mut far, mut spare] = [(); 3].map(|()| vec![Vec4::default(); width]);
    let mut halved = Vec::new();
    let mix_rows = |row: &mut [Vec4], other: &[Vec4], weight| {
        row.iter_mut().zip(other).for_each(|(a, b)| *a = mix(*a, *b, weight))
    };
    for (z, &(layers, far_weight)) in zs.iter().enumerate() {
        for (row, &(rows, upper_weight)) in to.rows_mut(z, to.bounds(), true).into_iter().zip(&ys) {
            for (colors, layer) in
                [&mut near, &mut far].into_iter().zip(layers).take(1 + usize::from(far_weight > 0.0))
            {
                encoding.decode_row(from.stored(layer, 0..width, rows[0]), colors);
                encoding.decode_row(from.stored(layer, 0..width, rows[1]), &mut spare);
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

fn shrink(from: &Image, to: &mut ImageEdit) {
    let [width, height, depth] = from.shape.size;
    let shape = to.shape;
    let texels = &*from.texels.read();
    let is_plain = shape.format.texel.storage == Storage::Unorm8 && shape.border == [0; 3];
    if !(is_plain && depth == shape.size[2] && width % 2 == 0 && (height % 2 == 0 || height == 1)) {
        return shrink_in_floats(texels, from.shape, shape, &mut to.texels);
    }
    let bounds = to.texels.bounds();
    for layer in 0..depth {
        in_bands(&mut to.texels.rows_mut(layer, bounds, true), width, |first, band| {
            for (y, row) in (first..).zip(band) {
                let rows = [2 * y, (2 * y + 1).min(height - 1)].map(|y| texels.stored(layer, 0..width, y));
                dispatch(Halve { from: rows, to: row, texel_bytes: texels.texel_bytes() });
            }
        });
    }
}

fn compress(image: &mut ImageEdit) {
    let bounds = image.texels.bounds();
    for layer in 0..image.shape.size[2] {
        image.block_rows(layer, bounds).iter_mut().for_each(|row| row.encode());
    }
}

/// A base level, and the levels that are to be made from it.
pub struct MipmapChain {
    base: Arc<Image>,
    levels: Vec<Arc<Image>>,
}

impl MipmapChain {
    pub fn claim(&self, claims: &mut Claims) {
        self.base.claim(false, claims);
        self.levels.iter().for_each(|level| level.claim(true, claims));
    }

    pub fn fill(self) -> Result<(), OutOfMemory> {
        let mut previous = self.base;
        for mut level in self.levels {
            shrink(&previous, &mut level.edit());
            if level.shape.format.compression.is_some() {
                // The next level is made from exact texels, or the errors of compression would add up.
                let exact = Image::new(level.shape, &Arc::default(), 0)?;
                exact.edit().copy_from(&level);
                compress(&mut level.edit());
                level = exact;
            }
            previous = level;
        }
        Ok(())
    }
}

impl Texture {
    /// Gives each level after the base an image of the right shape. `None` if there is no base.
    pub fn prepare_mipmaps(&mut self, face: usize) -> Result<Option<MipmapChain>, OutOfMemory> {
        let Some(base) = self.images[face].get(self.level_range()[0]).cloned().flatten() else {
            return Ok(None);
        };
        let image_for = |(level, shape): (usize, Shape)| match &self.images[face][level] {
            Some(image) if image.shape == shape => Ok(image.clone()),
            _ => self.new_image(level, shape),
        };
        let levels: Vec<_> = self.mipmap_shapes(base.shape).map(image_for).collect::<Result<_, _>>()?;
        let first = self.level_range()[0] + 1;
        self.images[face][first..]
            .iter_mut()
            .zip(&levels)
            .for_each(|(slot, image)| *slot = Some(image.clone()));
        Ok(Some(MipmapChain { base, levels }))
    }
}
