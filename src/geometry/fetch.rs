//! Reading vertex attributes (OpenGL 3.3 §2.8).

use bytemuck::pod_read_unaligned;

use super::elements::Elements;
use crate::simd::{F32, I32, LANES, Level, Vec4, gather_each, gather_strided, gather_words, prefetch};
use crate::{each, out_of_line};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    F32,
    F64,
    F16,
    /// With 16 bits of fraction.
    Fixed,
    /// Three of ten bits, and one of two, in a word.
    PackedSigned,
    PackedUnsigned,
    /// It takes no memory, and is the item's own number.
    Number,
}

/// What becomes of whole numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    Float,
    Normalized,
    /// The same, with blue first.
    Bgra,
    Integer,
    /// Normalized as in OpenGL ES and from OpenGL 4.2 on, where zero stays zero.
    Symmetric,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    pub scalar: Scalar,
    /// From 1 to 4.
    pub components: u8,
    pub reading: Reading,
}

/// How many vertices ahead memory is asked for. The processor's own prefetching stops at each page.
const AHEAD: usize = 256;

impl Scalar {
    pub fn is_packed(self) -> bool {
        matches!(self, Self::PackedSigned | Self::PackedUnsigned)
    }

    #[inline(always)]
    pub fn is_signed(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32 | Self::Fixed | Self::PackedSigned)
    }

    /// A component's first bit, and its number of bits.
    #[inline(always)]
    fn field(self, component: u32) -> (u32, u32) {
        let bits = [8, 8, 16, 16, 32, 32, 32, 64, 16, 32, 10, 10, 0][self as usize];
        (component * bits, if bits == 10 && component == 3 { 2 } else { bits })
    }
}

impl Format {
    pub const VEC4: Self = Self { scalar: Scalar::F32, components: 4, reading: Reading::Float };
    pub const NUMBER: Self = Self { scalar: Scalar::Number, components: 1, reading: Reading::Integer };

    #[inline]
    pub fn bytes(self) -> usize {
        if self.scalar.is_packed() { 4 } else { self.scalar.field(self.components.into()).0 as usize / 8 }
    }

    /// What the components that it lacks are.
    #[inline(always)]
    fn padding(self) -> Vec4 {
        [0.0, 0.0, 0.0, if self.reading == Reading::Integer { f32::from_bits(1) } else { 1.0 }]
    }

    /// The factor, the term and the divisor that take a whole number of this many bits to its value.
    #[inline(always)]
    fn scaling(self, bits: u32) -> [f32; 3] {
        let steps = (u32::MAX >> (32 - bits)) as f32;
        match self.scalar {
            Scalar::Fixed => [1.0, 0.0, 65536.0],
            _ if self.reading == Reading::Float => [1.0, 0.0, 1.0],
            _ if self.reading == Reading::Symmetric => [1.0, 0.0, (steps - 1.0) / 2.0],
            scalar if scalar.is_signed() => [2.0, 1.0, steps],
            _ => [1.0, 0.0, steps],
        }
    }

    /// An item's first four words. Those that `bytes` is too short for are zero.
    fn words(self, bytes: &[u8]) -> Vec4 {
        let (bytes, mut words) = (&bytes[..bytes.len().min(self.bytes())], [0.0; 4]);
        if self.scalar == Scalar::F64 {
            words
                .iter_mut()
                .zip(bytes.chunks_exact(8))
                .for_each(|(word, part)| *word = pod_read_unaligned::<f64>(part) as f32);
        } else {
            bytemuck::bytes_of_mut(&mut words)[..bytes.len()].copy_from_slice(bytes);
        }
        words
    }

    /// Reads one item. It gives what [`Self::convert`] does.
    pub fn read(self, bytes: &[u8]) -> Vec4 {
        let (words, mut value) = (self.words(bytes), self.padding());
        for (component, target) in value.iter_mut().enumerate().take(self.components.into()) {
            let (first, bits) = self.scalar.field(component as u32);
            if matches!(self.scalar, Scalar::F32 | Scalar::F64) {
                *target = words[component];
                continue;
            }
            let high = words[first as usize / 32].to_bits() << (32 - first % 32 - bits);
            let whole =
                if self.scalar.is_signed() { i64::from(high as i32) } else { high.into() } >> (32 - bits);
            let [factor, term, divisor] = self.scaling(bits);
            *target = match self.reading {
                _ if self.scalar == Scalar::F16 => half::f16::from_bits(whole as u16).to_f32_const(),
                Reading::Integer => f32::from_bits(whole as u32),
                Reading::Symmetric => (whole as f32 / divisor).max(-1.0),
                _ => (whole as f32 * factor + term) / divisor,
            };
        }
        if self.reading == Reading::Bgra {
            value.swap(0, 2);
        }
        value
    }

    /// From the words of sixteen items that are not floats to their components.
    #[inline(always)]
    fn convert<S: Level>(self, words: [F32<S>; 4]) -> [F32<S>; 4] {
        let mut values = words;
        for (component, target) in values.iter_mut().enumerate().take(self.components.into()) {
            let (first, bits) = self.scalar.field(component as u32);
            let high = words[first as usize / 32 % 4].bits() << (32 - first % 32 - bits);
            let whole =
                if self.scalar.is_signed() { high >> (32 - bits) } else { high.shr_unsigned(32 - bits) };
            let [factor, term, divisor] = self.scaling(bits);
            *target = match self.scalar {
                _ if self.reading == Reading::Integer => whole.as_float(),
                Scalar::F16 => from_halves(whole),
                Scalar::U32 => {
                    (whole.shr_unsigned(16).to_float() * 65536.0 + (whole & 0xffff).to_float()) / divisor
                }
                _ if self.reading == Reading::Symmetric => (whole.to_float() / divisor).max(-1.0),
                _ => (whole.to_float() * factor + term) / divisor,
            };
        }
        if self.reading == Reading::Bgra {
            values.swap(0, 2);
        }
        values
    }
}

#[inline(always)]
fn from_halves<S: Level>(halves: I32<S>) -> F32<S> {
    let magnitude = halves & 0x7fff;
    let normal = (magnitude << 13) + I32::splat(224 << 23).when(magnitude.ge(0x7c00), 112 << 23);
    ((magnitude.to_float() * (1.0 / 16_777_216.0)).bits().when(magnitude.lt(0x400), normal)
        | (halves & 0x8000) << 16)
        .as_float()
}

/// One attribute's values. Item `n` is at `(n - first) * stride`; a stride of zero makes it a constant.
#[derive(Clone, Copy)]
pub struct AttributeSource<'a> {
    pub bytes: &'a [u8],
    pub first: u32,
    pub stride: u32,
    /// How many instances share an item. With zero, each vertex has its own.
    pub divisor: u32,
    pub format: Format,
}

impl AttributeSource<'_> {
    pub const NONE: AttributeSource<'static> =
        AttributeSource { bytes: &[], first: 0, stride: 0, divisor: 0, format: Format::VEC4 };

    #[inline(never)]
    fn words_of_each(&self, items: &[u32; LANES]) -> [Vec4; LANES] {
        items.map(|item| {
            let bytes = self.bytes.get(item as usize * self.stride as usize..).unwrap_or_default();
            bytes
                .first_chunk::<16>()
                .filter(|_| self.format.scalar != Scalar::F64)
                .map_or_else(|| self.format.words(bytes), |whole| bytemuck::cast(*whole))
        })
    }

    /// Whole vectors are read, so the last items of a buffer go a slower way.
    #[inline(always)]
    fn words<S: Level>(&self, elements: &Elements, group: usize) -> [F32<S>; 4] {
        let is_plain = self.format.scalar != Scalar::F64;
        if is_plain && elements.scattered.is_empty() && self.divisor == 0 {
            let first = elements.first.wrapping_sub(self.first) as usize + group * LANES;
            let bytes = self.bytes.get(first * self.stride as usize..).unwrap_or_default();
            for line in 0..(self.stride as usize).div_ceil(4).min(LANES) {
                prefetch::<true, _>(bytes, AHEAD * self.stride as usize + 64 * line);
            }
            if let Some(words) = gather_strided(bytes, self.stride) {
                return words;
            }
        }
        let items = match self.divisor {
            0 => elements.numbers::<S>(group),
            divisor => elements.instance_numbers(group, divisor),
        } - self.first as i32;
        let (offsets, room) =
            (items * self.stride as i32, self.bytes.len().min(i32::MAX as usize) as i32 - 16);
        let fits = (items | self.stride as i32).shr_unsigned(15).eq(0).all()
            || (items.ge(0) & (items.to_float() * self.stride as f32).lt(2e9)).all();
        if is_plain && fits && offsets.le(room).all() {
            return gather_words(self.bytes, offsets);
        }
        let words = self.words_of_each(&items.lanes().0);
        gather_each(
            #[inline(always)]
            |lane| words[lane],
        )
    }

    /// The values of the `group`th sixteen vertices.
    #[inline(always)]
    pub(super) fn fetch<S: Level>(&self, elements: &Elements, group: usize) -> [F32<S>; 4] {
        let format = self.format;
        if let (0, Format::VEC4, Some(bytes)) = (self.stride, format, self.bytes.first_chunk::<16>()) {
            let value: Vec4 = bytemuck::cast(*bytes);
            return each!(i in 4 => F32::splat(value[i]));
        }
        if format.scalar == Scalar::Number {
            return [elements.numbers::<S>(group).as_float(); 4];
        }
        let words = self.words(elements, group);
        let values = match (format.scalar, format.reading) {
            (Scalar::F32 | Scalar::F64, _) => words,
            (Scalar::U8, Reading::Normalized) => {
                each!(i in 4 => ((words[0].bits() >> (8 * i as u32)) & 255).to_float() / 255.0)
            }
            _ => out_of_line!(S, format.convert(words)),
        };
        each!(i in 4 => if i < usize::from(format.components) { values[i] } else { F32::splat(format.padding()[i]) })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::simd::{Kernel, dispatch};

    struct Fetch<'a>(AttributeSource<'a>);

    impl Kernel for Fetch<'_> {
        type Output = [[f32; LANES]; 4];

        fn run<S: Level>(self) -> Self::Output {
            self.0
                .fetch::<S>(&Elements { count: LANES, ..Elements::default() }, 0)
                .map(|component| component.to_array())
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(1000))]
        #[test]
        fn vectors_of_items_equal_single_ones(bytes in prop::collection::vec(any::<u8>(), 0..600), scalar in 0..12usize, reading in 0..5usize, components in 1..=4u8) {
            use Scalar::*;
            let scalar = [I8, U8, I16, U16, I32, U32, F32, F64, F16, Fixed, PackedSigned, PackedUnsigned][scalar];
            let is_whole = !matches!(scalar, F32 | F64 | F16 | Fixed);
            let reading = [Reading::Float, Reading::Normalized, Reading::Bgra, Reading::Integer, Reading::Symmetric][if is_whole && (reading < 4 || scalar.is_signed()) { reading } else { 0 }];
            let format = Format { scalar, components: if scalar.is_packed() || reading == Reading::Bgra { 4 } else { components }, reading };
            let values = dispatch(Fetch(AttributeSource { bytes: &bytes, stride: 33, format, ..AttributeSource::NONE }));
            for lane in 0..LANES {
                let pairs = format.read(bytes.get(33 * lane..).unwrap_or_default()).into_iter().zip(values.map(|values| values[lane]));
                prop_assert!(pairs.into_iter().all(|(one, other)| one.to_bits() == other.to_bits() || one.is_nan() && other.is_nan()));
            }
        }
    }
}
