//! Averages the samples of a multisampled plane. Only its split blocks have more than one colour.

use bytemuck::cast_slice;

use super::{Plane, SAMPLES};
use crate::format::{Encoding, Number, average_color};
use crate::simd::{Kernel, Level, Vec4, dispatch};

struct AverageBytes<'a> {
    plane: &'a Plane,
    first: usize,
    x: usize,
    y: usize,
    out: &'a mut [u8],
}

impl Kernel for AverageBytes<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self { plane, first, x, y, out } = self;
        let (pixels, width) = (out.as_chunks_mut::<4>().0, plane.width());
        let rows: [&[u32]; SAMPLES] =
            crate::each!(layer in 4 => cast_slice(plane.stored(first + layer, x..width, y)));
        for span in plane.split_spans(first, x..x + pixels.len(), y) {
            let (fours, rest) = pixels[span.start - x..span.end - x].as_chunks_mut::<4>();
            for (four, first) in fours.iter_mut().zip((span.start - x..).step_by(4)) {
                let samples = crate::each!(layer in 4 => rows[layer][first..].first_chunk::<4>().expect("within the row"));
                *four = crate::each!(i in 4 => average_color(crate::each!(layer in 4 => samples[layer][i])).to_ne_bytes());
            }
            for (pixel, place) in rest.iter_mut().rev().zip((0..span.end - x).rev()) {
                *pixel = average_color(rows.map(|row| row[place])).to_ne_bytes();
            }
        }
    }
}

impl Plane {
    /// Like [`Self::copy_row`], for the average of the samples from layer `first` on.
    pub fn resolve_row(&self, encoding: Encoding, first: usize, x: usize, y: usize, out: &mut [u8]) {
        self.copy_row(first, x, y, out);
        if !self.is_multisampled() {
            return;
        }
        let size = self.texel_bytes();
        if size == 4 && encoding.number == Number::Unorm && encoding.fields[0].bits == 8 {
            return dispatch(AverageBytes { plane: self, first, x, y, out });
        }
        let spans = self.split_spans(first, x..x + out.len() / size, y);
        // All the spans are converted together.
        let (spans, mut texels): (Vec<_>, _) = (spans.collect(), Vec::<u8>::new());
        for layer in first..first + SAMPLES {
            spans.iter().for_each(|span| texels.extend(self.stored(layer, span.clone(), y)));
        }
        let mut colors = vec![Vec4::default(); texels.len() / size];
        encoding.decode_row(&texels, &mut colors);
        let count = colors.len() / SAMPLES;
        for index in 0..count {
            let [a, b, c, d] =
                crate::each!(layer in 4 => glam::Vec4::from(colors[layer * count + index]) * 0.25);
            colors[index] = ((a + b) + (c + d)).into();
        }
        encoding.encode_row(&colors, &mut texels[..count * size]);
        let mut averages = &texels[..];
        for span in spans {
            let own;
            (own, averages) = averages.split_at(span.len() * size);
            out[(span.start - x) * size..][..own.len()].copy_from_slice(own);
        }
    }
}
