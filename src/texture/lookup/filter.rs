//! Fetches the texels of one level, and blends them.

use std::array::from_fn;

use super::LookupBuilder;
use super::axis::Span;
use super::bind::{FRACTION_BITS, TEXEL, word};
use crate::format::{Encoding, Number};
use crate::ir::{Binary, Entry, MOST_FETCHED_BYTES, Value, ZERO_BYTE};
use crate::texture::{Filter, Target};

/// What a lookup needs besides its level.
#[derive(Clone, Copy)]
pub struct Point {
    pub coordinates: [Value; 3],
    pub offset: [i8; 3],
    pub face: Option<Value>,
    pub reference: Option<Value>,
    /// The lanes that take the nearest texel, if the others blend.
    pub nearest: Option<Value>,
}

/// A fetched texel, and where it lies in its words.
type Fetched = ([Value; 4], Encoding);

impl LookupBuilder<'_> {
    /// Red, green, blue and alpha as they are stored.
    pub(super) fn filter(self, level: Entry, point: &Point) -> [Value; 4] {
        let color = self.filter_within_image(level, point);
        if self.key.crosses_edges { self.mend_seams(level, point, color) } else { color }
    }

    fn filter_within_image(self, level: Entry, point: &Point) -> [Value; 4] {
        let (b, key) = (self.b, self.key);
        let blends = key.minify == Filter::Linear || key.magnify == Filter::Linear;
        let span = |number: usize| {
            let axis = self.axis(level, number);
            let coordinate = axis.moved(point.coordinates[number], point.offset[number]);
            if blends { axis.linear(coordinate, point.nearest) } else { axis.nearest(coordinate) }
        };
        let spans: Vec<Span> = (0..key.target.axes()).map(span).collect();
        // The offset of each row, with y as the faster axis.
        let mut rows = vec![Value::ZERO];
        if key.target.is_array() {
            let layer = self.axis(level, 2).layer(point.coordinates[key.target.axes()]);
            rows[0] = b.int_mul(layer, b.entry_word(level, word::STRIDE[1]));
        }
        for (span, stride) in spans[1..].iter().zip(word::STRIDE) {
            let starts = span.texels[..1 + usize::from(blends)]
                .iter()
                .map(|texel| b.int_mul(*texel, b.entry_word(level, stride)));
            rows = starts.flat_map(|start| rows.iter().map(move |row| b.int_add(*row, start))).collect();
        }
        let offset =
            |row, side: usize| b.int_add(row, b.shl(spans[0].texels[side], key.encoding.bytes.ilog2()));
        for row in &rows {
            b.within_image(level, offset(*row, 0));
        }
        let fetch = |row, side: usize, texels: usize| match (key.target, key.encoding.bytes) {
            (Target::D2 | Target::Rectangle, 4) => b.fetch_neighbours(level, offset(row, side), texels),
            (_, bytes) => {
                b.fetch(level, point.face, offset(row, side), (texels * usize::from(bytes)).div_ceil(4))
            }
        };
        // A row is followed by its first texel again, unless that is a border's.
        let is_paired = !key.has_border && 2 * usize::from(key.encoding.bytes) <= MOST_FETCHED_BYTES;
        let pair = |row: &Value| match is_paired {
            true => [(fetch(*row, 0, 2), key.encoding), (fetch(*row, 0, 2), key.encoding.following())],
            false => [0, 1].map(|side| (fetch(*row, side, 1), key.encoding)),
        };
        let color = match blends {
            false => self.value_of((fetch(rows[0], 0, 1), key.encoding), point),
            true if self.blends_in_integers() => {
                self.blend_integers(&rows.iter().map(pair).collect::<Vec<_>>(), &spans)
            }
            true => self.blend_floats(
                rows.iter().flat_map(pair).map(|texel| self.value_of(texel, point)).collect(),
                &spans,
            ),
        };
        let Some(inside) = spans.iter().filter_map(|span| span.inside).reduce(|x, y| b.mul(x, y)) else {
            return color;
        };
        let border = self.border(point);
        from_fn(|i| match key.encoding.fields[i].bits {
            0 => color[i],
            _ if blends => b.lerp(border[i], color[i], inside),
            _ => b.select(b.less(Value::ZERO, inside), color[i], border[i]),
        })
    }

    /// One or zero, as the reference compares with a stored depth (OpenGL 2.1 §3.8.14).
    fn compared(self, depth: Value, point: &Point) -> Option<[Value; 4]> {
        let (b, compare) = (self.b, self.key.compare?);
        let holds = match self.key.encoding.number {
            Number::Float => compare.of_floats(b, point.reference?, depth),
            _ => compare.of_integers(b, self.key.encoding.quantize(b, [point.reference?; 4])[0], depth),
        };
        Some([b.and(holds, Value::ONE), Value::ZERO, Value::ZERO, Value::ONE])
    }

    pub(super) fn value_of(self, (words, encoding): Fetched, point: &Point) -> [Value; 4] {
        self.compared(words[encoding.fields[0].word()], point)
            .unwrap_or_else(|| encoding.decode(self.b, words, false))
    }

    fn border(self, point: &Point) -> [Value; 4] {
        let color = from_fn(|i| self.parameter(word::BORDER_COLOR + i));
        self.compared(self.key.encoding.quantize(self.b, color)[0], point).unwrap_or(color)
    }

    /// `texels` have x as their fastest axis.
    fn blend_floats(self, mut texels: Vec<[Value; 4]>, spans: &[Span]) -> [Value; 4] {
        let b = self.b;
        for span in spans {
            let weight = b.scale(b.int_to_float(span.fraction), 1.0 / TEXEL);
            texels =
                texels.chunks(2).map(|pair| from_fn(|i| b.lerp(pair[0][i], pair[1][i], weight))).collect();
        }
        texels[0]
    }

    fn blends_in_integers(self) -> bool {
        let Encoding { number, fields, .. } = self.key.encoding;
        matches!(number, Number::Unorm | Number::Snorm)
            && fields.iter().all(|field| matches!(field.bits, 0 | 8 | 16))
    }

    /// One channel of two texels, as the signed halves of a word. A signed byte counts 256 times, and an
    /// unsigned short 32768 less.
    fn halves(self, pair: &[Fetched; 2], channel: usize) -> Value {
        let (b, is_signed) = (self.b, self.key.encoding.number == Number::Snorm);
        let fields = pair.map(|(_, encoding)| encoding.fields[channel]);
        let ([left, right], mut bytes) =
            ([0, 1].map(|i| pair[i].0[fields[i].word()]), fields.map(|field| field.shift() as u8 / 8));
        let mut word = left;
        if left != right {
            let low = b.shr(left, 16 * u32::from(bytes[0] / 2));
            word = b.binary(Binary::JoinHalves, low, b.shl(right, 16 - 16 * u32::from(bytes[1] / 2)));
            bytes = [bytes[0] % 2, 2 + bytes[1] % 2];
        }
        match (fields[0].bits, bytes) {
            (8, [left, right]) if is_signed => b.bytes(word, [ZERO_BYTE, left, ZERO_BYTE, right]),
            (8, [0, 2]) => b.mask(word, 0x00ff_00ff),
            (8, [left, right]) => b.bytes(word, [left, ZERO_BYTE, right, ZERO_BYTE]),
            _ if is_signed => word,
            _ => b.xor(word, b.bits(0x8000_8000)),
        }
    }

    /// One multiplication of pairs a row and channel. The weights sum to one exactly, and so nothing is
    /// rounded before the end.
    fn blend_integers(self, rows: &[[Fetched; 2]], spans: &[Span]) -> [Value; 4] {
        let (b, encoding, across) = (self.b, self.key.encoding, spans[0].fraction);
        let mut weights = vec![b.int_add(b.shl(across, 16), b.int_sub(b.int(1 << FRACTION_BITS), across))];
        for span in &spans[1..] {
            let fraction = b.bytes(b.shl(span.fraction, 15 - FRACTION_BITS), [0, 1, 0, 1]);
            let upper: Vec<_> =
                weights.iter().map(|both| b.binary(Binary::Scale16, *both, fraction)).collect();
            weights = weights
                .iter()
                .zip(&upper)
                .map(|(both, upper)| b.int_sub(*both, *upper))
                .chain(upper.iter().copied())
                .collect();
        }
        from_fn(|channel| {
            let (start, unit) = match (encoding.fields[channel].bits, encoding.number) {
                (0, _) => return if channel == 3 { Value::ONE } else { Value::ZERO },
                (8, Number::Unorm) => (0, 255.0),
                (8, _) => (0, 127.0 * 256.0),
                (_, Number::Unorm) => (32768 << FRACTION_BITS, 65535.0),
                _ => (0, 32767.0),
            };
            let products = rows
                .iter()
                .zip(&weights)
                .map(|(pair, both)| b.binary(Binary::Dot16, self.halves(pair, channel), *both));
            let value = b.scale(
                b.int_to_float(products.fold(b.int(start), |sum, product| b.int_add(sum, product))),
                1.0 / (unit * TEXEL),
            );
            if encoding.number == Number::Snorm { b.greater(value, b.float(-1.0)) } else { value }
        })
    }
}
