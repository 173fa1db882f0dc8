//! Reading vertex attributes (OpenGL 2.1 §2.8).

use bytemuck::{Pod, pod_read_unaligned};

use super::assembly::Elements;
use crate::each;
use crate::simd::{F32, I32, LANES, Level, Vec4, gather_each, gather_strided, gather_words, prefetch};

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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    pub scalar: Scalar,
    /// From 1 to 4.
    pub components: u8,
    pub normalized: bool,
}

/// How many vertices ahead memory is asked for. The processor's own prefetching stops at each page.
const AHEAD: usize = 256;
const DEFAULT: Vec4 = [0.0, 0.0, 0.0, 1.0];

impl Format {
    pub const VEC4: Self = Self { scalar: Scalar::F32, components: 4, normalized: false };

    #[inline]
    pub fn bytes(self) -> usize {
        [1, 1, 2, 2, 4, 4, 4, 8][self.scalar as usize] * usize::from(self.components)
    }

    /// Reads one item. Components that `bytes` is too short for keep their defaults.
    pub fn read(self, bytes: &[u8]) -> Vec4 {
        fn convert<T: Pod + Into<f64>>(bytes: &[u8], steps: Option<f64>, signed: bool) -> Vec4 {
            let mut value = DEFAULT;
            for (target, part) in value.iter_mut().zip(bytes.chunks_exact(size_of::<T>())) {
                let number: f64 = pod_read_unaligned::<T>(part).into();
                *target = steps
                    .map_or(number, |steps| if signed { 2.0 * number + 1.0 } else { number } / steps)
                    as f32;
            }
            value
        }
        let bytes = &bytes[..bytes.len().min(self.bytes())];
        let steps = |greatest: u32| self.normalized.then_some(f64::from(greatest));
        match self.scalar {
            Scalar::I8 => convert::<i8>(bytes, steps(255), true),
            Scalar::U8 => convert::<u8>(bytes, steps(255), false),
            Scalar::I16 => convert::<i16>(bytes, steps(65535), true),
            Scalar::U16 => convert::<u16>(bytes, steps(65535), false),
            Scalar::I32 => convert::<i32>(bytes, steps(u32::MAX), true),
            Scalar::U32 => convert::<u32>(bytes, steps(u32::MAX), false),
            Scalar::F32 => convert::<f32>(bytes, None, false),
            Scalar::F64 => convert::<f64>(bytes, None, false),
        }
    }
}

/// One attribute's values. Item `n` is at `(n - first) * stride`; a stride of zero makes it a constant.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub bytes: &'a [u8],
    pub first: u32,
    pub stride: u32,
    pub format: Format,
}

impl Source<'_> {
    pub const NONE: Source<'static> = Source { bytes: &[], first: 0, stride: 0, format: Format::VEC4 };

    #[inline(never)]
    fn read_each(&self, items: &[u32; LANES]) -> [Vec4; LANES] {
        items.map(|item| {
            self.format.read(self.bytes.get(item as usize * self.stride as usize..).unwrap_or_default())
        })
    }

    /// The values of the `group`th sixteen vertices.
    #[inline(always)]
    pub(super) fn fetch<S: Level>(&self, elements: &Elements, group: usize) -> [F32<S>; 4] {
        if let (0, Format::VEC4, Some(bytes)) = (self.stride, self.format, self.bytes.first_chunk::<16>()) {
            let value: Vec4 = bytemuck::cast(*bytes);
            return each!(i in 4 => F32::splat(value[i]));
        }
        let is_bytes = self.format.scalar == Scalar::U8 && self.format.normalized;
        let (is_plain, mut words) = (self.format.scalar == Scalar::F32 || is_bytes, None);
        // Whole vectors are read, so the last items of a buffer go the slow way with the rare formats.
        if is_plain && elements.scattered.is_empty() {
            let first = elements.first.wrapping_sub(self.first) as usize + group * LANES;
            let bytes = self.bytes.get(first * self.stride as usize..).unwrap_or_default();
            for line in 0..(self.stride as usize).div_ceil(4).min(LANES) {
                prefetch::<true, _>(bytes, AHEAD * self.stride as usize + 64 * line);
            }
            words = gather_strided(bytes, self.stride);
        }
        let mut values = if let Some(words) = words {
            words
        } else {
            let items = match elements.scattered.as_chunks().0.get(group) {
                Some(scattered) => I32::<S>::from_words(scattered),
                None => {
                    (I32::lane_index() + (group * LANES) as i32).min(elements.count as i32 - 1)
                        + elements.first as i32
                }
            } - self.first as i32;
            let (offsets, room) =
                (items * self.stride as i32, self.bytes.len().min(i32::MAX as usize) as i32 - 16);
            let fits = (items | self.stride as i32).shr_unsigned(15).eq(0).all()
                || (items.ge(0) & (items.to_float() * self.stride as f32).lt(2e9)).all();
            if !(is_plain && fits && offsets.le(room).all()) {
                let values = self.read_each(&items.lanes().0);
                return gather_each(
                    #[inline(always)]
                    |lane| values[lane],
                );
            }
            gather_words(self.bytes, offsets)
        };
        if is_bytes {
            values = each!(i in 4 => ((values[0].bits() >> (8 * i as u32)) & 255).to_float() / 255.0);
        }
        each!(i in 4 => if i < usize::from(self.format.components) { values[i] } else { F32::splat(DEFAULT[i]) })
    }
}
