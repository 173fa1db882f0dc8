//! Averages the samples of a multisampled plane. Only its split blocks have more than one colour.

use bytemuck::cast_slice;

use super::{Plane, SAMPLES};
use crate::format::{Encoding, Number, average_color};
use crate::simd::Vec4;

impl Plane {
    /// Like [`Self::copy_row`], for the average of the samples.
    pub fn resolve_row(&self, encoding: Encoding, x: usize, y: usize, out: &mut [u8]) {
        self.copy_row(0, x, y, out);
        let size = self.texel_bytes();
        let spans = self.split_spans(x..x + out.len() / size, y);
        if size == 4 && encoding.number == Number::Unorm && encoding.fields[0].bits == 8 {
            for span in spans {
                let [a, b, c, d]: [&[u32]; SAMPLES] =
                    std::array::from_fn(|layer| cast_slice(self.stored(layer, span.clone(), y)));
                let pixels = &mut out.as_chunks_mut().0[span.start - x..span.end - x];
                for ((((pixel, a), b), c), d) in pixels.iter_mut().zip(a).zip(b).zip(c).zip(d) {
                    *pixel = average_color([*a, *b, *c, *d]).to_ne_bytes();
                }
            }
            return;
        }
        // All the spans are converted together.
        let (spans, mut texels): (Vec<_>, _) = (spans.collect(), Vec::<u8>::new());
        for layer in 0..SAMPLES {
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
