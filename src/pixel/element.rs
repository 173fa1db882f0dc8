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
    F32,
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
    pub fn bytes(self) -> usize {
        match self {
            Self::Bit | Self::U8 | Self::I8 => 1,
            Self::U16 | Self::I16 => 2,
            Self::U32 | Self::I32 | Self::F32 => 4,
            Self::Packed(packing) => packing.total() as usize / 8,
        }
    }

    /// The value that stands for one.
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
    pub(super) fn load(self, row: &[u8], index: usize, swap: bool) -> u32 {
        let bytes = &row[index * self.bytes()..][..self.bytes()];
        let push = |word: u32, byte: &u8| word << 8 | u32::from(*byte);
        if swap == cfg!(target_endian = "little") {
            bytes.iter().fold(0, push)
        } else {
            bytes.iter().rev().fold(0, push)
        }
    }

    pub(super) fn store(self, row: &mut [u8], index: usize, swap: bool, word: u32) {
        let bytes = &mut row[index * self.bytes()..][..self.bytes()];
        bytes.copy_from_slice(&word.to_le_bytes()[..self.bytes()]);
        if swap == cfg!(target_endian = "little") {
            bytes.reverse();
        }
    }

    pub(super) fn number(self, word: u32) -> f64 {
        match self {
            Self::I8 => (word as i8).into(),
            Self::I16 => (word as i16).into(),
            Self::I32 => (word as i32).into(),
            Self::F32 => f32::from_bits(word).into(),
            _ => word.into(),
        }
    }

    /// The bits for a value in 0..=1.
    pub(super) fn quantize(self, value: f64) -> u32 {
        if self == Self::F32 { (value as f32).to_bits() } else { (value * self.unit() + 0.5) as u32 }
    }
}
