//! The data types of pixels in the program's memory (OpenGL 2.1 tables 3.5 and 3.8).

/// Several components in one integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packing {
    /// By component; zero for those that it lacks.
    pub bits: [u8; 4],
    /// The first component is in the lowest bits.
    pub reversed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element {
    Bit,
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    F16,
    F32,
    /// Unsigned floats of 11, 11 and 10 bits.
    PackedFloat,
    SharedExponent,
    Packed(Packing),
}

impl Packing {
    fn total(self) -> u32 {
        self.bits.iter().map(|bits| u32::from(*bits)).sum()
    }

    pub fn component_count(self) -> usize {
        self.bits.iter().filter(|bits| **bits != 0).count()
    }

    /// A component's shift and greatest value.
    pub(super) fn field(self, component: usize) -> (u32, u32) {
        let before: u32 = self.bits[..component].iter().map(|bits| u32::from(*bits)).sum();
        let bits = u32::from(self.bits[component]);
        (if self.reversed { before } else { self.total() - before - bits }, (1 << bits) - 1)
    }
}

impl Element {
    #[inline(always)]
    pub fn bytes(self) -> usize {
        match self {
            Self::Bit | Self::U8 | Self::I8 => 1,
            Self::U16 | Self::I16 | Self::F16 => 2,
            Self::U32 | Self::I32 | Self::F32 | Self::PackedFloat | Self::SharedExponent => 4,
            Self::Packed(packing) => packing.total() as usize / 8,
        }
    }

    /// The value that stands for one.
    #[inline(always)]
    pub(super) fn unit(self) -> f64 {
        match self {
            Self::U8 => 255.0,
            Self::I8 => 127.0,
            Self::U16 => 65535.0,
            Self::I16 => 32767.0,
            Self::U32 => u32::MAX.into(),
            Self::I32 => i32::MAX.into(),
            _ => 1.0,
        }
    }

    /// The bits of the `index`th element of `row`.
    #[inline(always)]
    pub(super) fn load(self, row: &[u8], index: usize, swap: bool) -> u32 {
        let word = match self.bytes() {
            1 => row[index].into(),
            2 => u16::from_ne_bytes(row.as_chunks().0[index]).into(),
            _ => u32::from_ne_bytes(row.as_chunks().0[index]),
        };
        if swap { self.swapped(word) } else { word }
    }

    #[inline(always)]
    pub(super) fn store(self, row: &mut [u8], index: usize, swap: bool, word: u32) {
        let word = if swap { self.swapped(word) } else { word };
        match self.bytes() {
            1 => row[index] = word as u8,
            2 => row.as_chunks_mut().0[index] = (word as u16).to_ne_bytes(),
            _ => row.as_chunks_mut().0[index] = word.to_ne_bytes(),
        }
    }

    #[inline(always)]
    fn swapped(self, word: u32) -> u32 {
        word.swap_bytes() >> (32 - 8 * self.bytes())
    }

    #[inline(always)]
    pub(super) fn number(self, word: u32) -> f64 {
        match self {
            Self::I8 => (word as i8).into(),
            Self::I16 => (word as i16).into(),
            Self::I32 => (word as i32).into(),
            Self::F16 => half::f16::from_bits(word as u16).to_f64_const(),
            Self::F32 => f32::from_bits(word).into(),
            _ => word.into(),
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F16 | Self::F32 | Self::PackedFloat | Self::SharedExponent)
    }

    /// The bits for a float, or for a fraction in 0..=1.
    #[inline(always)]
    pub(super) fn quantize(self, value: f64) -> u32 {
        match self {
            Self::F16 => half::f16::from_f64_const(value).to_bits().into(),
            Self::F32 => (value as f32).to_bits(),
            _ => (value * self.unit() + 0.5) as u32,
        }
    }
}
