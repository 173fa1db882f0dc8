//! The operations that a CPU level provides. The default bodies define their meaning.

use std::array::from_fn;
use std::mem::MaybeUninit;

use bytemuck::{Pod, cast};

use super::Lanes;

#[inline(always)]
fn zip<T: Pod, V: Pod, const N: usize>(a: V, b: V, op: impl Fn(T, T) -> T) -> V {
    let (a, b): ([T; N], [T; N]) = (cast(a), cast(b));
    cast::<[T; N], V>(from_fn(|lane| op(a[lane], b[lane])))
}

// Only tests take the portable level, and inlining it would double the time to build.
macro_rules! lanewise {
    ($($(#[$doc:meta])* $name:ident: $lane:ty, |$a:ident, $b:ident| $body:expr;)*) => {$(
        $(#[$doc])*
        #[inline(never)]
        fn $name(a: Self::Vector, b: Self::Vector) -> Self::Vector {
            zip::<$lane, _, { 64 / size_of::<$lane>() }>(a, b, |$a, $b| $body)
        }
    )*};
}

macro_rules! unary {
    ($($(#[$doc:meta])* $name:ident: $lane:ty, |$a:ident $(, $count:ident)?| $body:expr;)*) => {$(
        $(#[$doc])*
        #[inline(never)]
        fn $name(a: Self::Vector $(, $count: u32)?) -> Self::Vector {
            zip::<$lane, _, { 64 / size_of::<$lane>() }>(a, a, |$a, _| $body)
        }
    )*};
}

macro_rules! comparison {
    ($($name:ident: $lane:ty, $op:tt;)*) => {$(
        #[inline(never)]
        fn $name(a: Self::Vector, b: Self::Vector) -> Self::Mask {
            let (a, b): ([$lane; 16], [$lane; 16]) = (cast(a), cast(b));
            Self::mask_from_bits((0..16).fold(0, |bits, lane| bits | u16::from(a[lane] $op b[lane]) << lane))
        }
    )*};
}

/// Like x86, gives `i32::MIN` for NaN and for anything out of range.
#[inline(always)]
fn to_int(whole: f32) -> u32 {
    if whole.abs() < 2_147_483_648.0 { whole as i32 as u32 } else { 1 << 31 }
}

#[inline(always)]
fn round_to_even(value: f32) -> f32 {
    const NO_FRACTION: f32 = 8_388_608.0;
    if value.abs() < NO_FRACTION { (value.abs() + NO_FRACTION - NO_FRACTION).copysign(value) } else { value }
}

/// `a * b + c`, rounded once.
#[inline(always)]
pub fn fused(a: f32, b: f32, c: f32) -> f32 {
    if cfg!(target_arch = "aarch64") {
        return a.mul_add(b, c);
    }
    // The product is exact in a double. Rounding the sum to an odd one makes the second rounding harmless.
    let (product, addend) = (f64::from(a) * f64::from(b), f64::from(c));
    let sum = product + addend;
    let part = sum - product;
    let error = (product - (sum - part)) + (addend - part);
    let is_inexact = error.abs() > 0.0;
    let overshot = is_inexact & ((error < 0.0) != (sum < 0.0));
    f64::from_bits((sum.to_bits() - u64::from(overshot)) | u64::from(is_inexact)) as f32
}

/// Raw operations on 64 bytes. Kernels use them through [`super::F32`], [`super::I32`] and [`super::Mask`].
pub trait Level: Copy + 'static {
    type Vector: Pod;
    type Mask: Copy;

    /// Runs `work`, which must be `#[inline(always)]`, as a function compiled for this level.
    fn call<R>(work: impl FnOnce() -> R) -> R;

    fn mask_from_bits(bits: u16) -> Self::Mask;
    fn mask_to_bits(mask: Self::Mask) -> u16;
    fn mask_and(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn mask_or(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn mask_xor(a: Self::Mask, b: Self::Mask) -> Self::Mask;

    #[inline(always)]
    fn mask_splat(value: bool) -> Self::Mask {
        Self::mask_from_bits(if value { u16::MAX } else { 0 })
    }

    lanewise! {
        add_f32: f32, |a, b| a + b;
        sub_f32: f32, |a, b| a - b;
        mul_f32: f32, |a, b| a * b;
        div_f32: f32, |a, b| a / b;
        min_f32: f32, |a, b| if a < b { a } else { b };
        max_f32: f32, |a, b| if a > b { a } else { b };
        add_i32: i32, |a, b| a.wrapping_add(b);
        sub_i32: i32, |a, b| a.wrapping_sub(b);
        mul_i32: i32, |a, b| a.wrapping_mul(b);
        min_i32: i32, |a, b| a.min(b);
        max_i32: i32, |a, b| a.max(b);
        min_u32: u32, |a, b| a.min(b);
        and: u32, |a, b| a & b;
        or: u32, |a, b| a | b;
        xor: u32, |a, b| a ^ b;
        add_i16: i16, |a, b| a.wrapping_add(b);
        sub_i16: i16, |a, b| a.wrapping_sub(b);
        mul_i16: i16, |a, b| a.wrapping_mul(b);
        min_i16: i16, |a, b| a.min(b);
        max_i16: i16, |a, b| a.max(b);
        mul_high_u16: u16, |a, b| ((u32::from(a) * u32::from(b)) >> 16) as u16;
        mul_q15: i16, |a, b| ((i32::from(a) * i32::from(b) + 0x4000) >> 15) as i16;
        sub_saturating_u16: u16, |a, b| a.saturating_sub(b);
        add_saturating_i16: i16, |a, b| a.saturating_add(b);
        dot_bytes: u16, |a, b| i16::from(a as u8).wrapping_mul((b as i8).into()).saturating_add((a >> 8) as i16 * (b as i16 >> 8)) as u16;
        add_saturating_u8: u8, |a, b| a.saturating_add(b);
        dot_i16: i32, |a, b| ((a >> 16) * (b >> 16)).wrapping_add(i32::from(a as i16) * i32::from(b as i16));
    }

    unary! {
        sqrt: f32, |a| a.sqrt();
        round_to_i32: u32, |a| to_int(round_to_even(f32::from_bits(a)));
        truncate_to_i32: u32, |a| to_int(f32::from_bits(a));
        i32_to_f32: i32, |a| (a as f32).to_bits() as i32;
        shl_i32: u32, |a, count| a << count;
        shr_u32: u32, |a, count| a >> count;
        shr_i32: i32, |a, count| a >> count;
        shl_i16: u16, |a, count| a << count;
        shr_u16: u16, |a, count| a >> count;
        /// Of the low 16 bits.
        half_to_f32: u32, |a| half::f16::from_bits(a as u16).to_f32_const().to_bits();
        f32_to_half: u32, |a| half::f16::from_f32_const(f32::from_bits(a)).to_bits().into();
    }

    comparison! {
        lt_f32: f32, <;
        le_f32: f32, <=;
        eq_f32: f32, ==;
        lt_i32: i32, <;
        eq_i32: i32, ==;
    }

    #[inline(never)]
    fn mul_add_f32(a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector {
        let [a, b, c]: [[f32; 16]; 3] = [cast(a), cast(b), cast(c)];
        cast::<[f32; 16], _>(from_fn(|lane| fused(a[lane], b[lane], c[lane])))
    }

    #[inline(always)]
    fn splat(value: u32) -> Self::Vector {
        cast([value; 16])
    }

    #[inline(always)]
    fn select(mask: Self::Mask, yes: Self::Vector, no: Self::Vector) -> Self::Vector {
        let (bits, yes, no): (u16, [u32; 16], [u32; 16]) = (Self::mask_to_bits(mask), cast(yes), cast(no));
        cast::<[u32; 16], _>(from_fn(|lane| if bits >> lane & 1 != 0 { yes[lane] } else { no[lane] }))
    }

    #[inline(always)]
    fn floor(a: Self::Vector) -> Self::Vector {
        let (sign, one) = (Self::splat(1 << 31), Self::splat(1f32.to_bits()));
        let whole = Self::or(Self::i32_to_f32(Self::truncate_to_i32(a)), Self::and(a, sign));
        let floor = Self::select(Self::lt_f32(a, whole), Self::sub_f32(whole, one), whole);
        let magnitude = Self::and(a, Self::splat(!(1 << 31)));
        Self::select(Self::lt_f32(magnitude, Self::splat(8_388_608f32.to_bits())), floor, a)
    }

    /// In each group of four lanes, two picks from `a` then two from `b`, two bits of `PICKS` each.
    #[inline(always)]
    fn shuffle<const PICKS: i32>(a: Self::Vector, b: Self::Vector) -> Self::Vector {
        let sources: [[u32; 16]; 2] = [cast(a), cast(b)];
        let pick = |lane: usize| (lane & !3) + (PICKS as usize >> (lane % 4 * 2) & 3);
        cast::<[u32; 16], _>(from_fn(|lane| sources[lane / 2 % 2][pick(lane)]))
    }

    /// Copies the low 16 bits of each lane over the high 16.
    #[inline(always)]
    fn repeat_low_i16(a: Self::Vector) -> Self::Vector {
        Self::or(Self::and(a, Self::splat(0xffff)), Self::shl_i32(a, 16))
    }

    /// Copies the high 16 bits of each lane over the low 16.
    #[inline(always)]
    fn repeat_high_i16(a: Self::Vector) -> Self::Vector {
        Self::or(Self::and(a, Self::splat(0xffff_0000)), Self::shr_u32(a, 16))
    }

    #[inline(always)]
    fn from_quads(quads: [[u32; 4]; 4]) -> Self::Vector {
        cast(quads)
    }

    /// Stores a vector that is about to be read in small pieces.
    #[inline(always)]
    fn spill(vector: Self::Vector, lanes: &mut MaybeUninit<Lanes>) -> &Lanes {
        // Reloading is cheaper than the lane extractions that the compiler would choose.
        std::hint::black_box(lanes.write(cast(vector)))
    }

    /// Each word in the four lanes of its quad.
    #[inline(always)]
    fn spread(words: &[u32; 4]) -> Self::Vector {
        Self::from_quads(crate::each!(i in 4 => [words[i]; 4]))
    }

    /// Puts the lanes in `mask` together at the start of `kept`, and anything after them.
    #[inline(always)]
    fn compress(mask: u16, vector: Self::Vector, kept: &mut [u32; 16]) {
        let (lanes, mut len): ([u32; 16], _) = (cast(vector), 0);
        for lane in 0..16 {
            kept[len % 16] = lanes[lane];
            len += usize::from(mask >> lane & 1);
        }
    }

    /// Clamps four values to bytes and joins them, the first lowest.
    #[inline(always)]
    fn pack_bytes(values: [Self::Vector; 4]) -> Self::Vector {
        let [a, b, c, d] = crate::each!(i in 4 => Self::shl_i32(Self::min_i32(Self::max_i32(values[i], Self::splat(0)), Self::splat(255)), 8 * i as u32));
        Self::or(Self::or(a, b), Self::or(c, d))
    }

    /// Three bytes to each lane, whose fourth is zero.
    #[inline(always)]
    fn from_triples(bytes: &[u8; 48]) -> Self::Vector {
        Self::from_quads(crate::each!(quad in 4 => {
            let [a, b, c] = crate::each!(i in 3 => u32::from_le_bytes(bytes.as_chunks().0[quad * 3 + i]));
            crate::each!(i in 4 => [a, a >> 24 | b << 8, b >> 16 | c << 16, c >> 8][i] & 0xff_ffff)
        }))
    }

    /// The low three bytes of each lane.
    #[inline(always)]
    fn store_triples(vector: Self::Vector, bytes: &mut [u8; 48]) {
        let quads: [[u32; 4]; 4] = cast(Self::and(vector, Self::splat(0xff_ffff)));
        *bytes = cast(crate::each!(quad in 4 => {
            let [a, b, c, d] = quads[quad];
            crate::each!(i in 3 => [a | b << 24, b >> 8 | c << 16, c >> 16 | d << 8][i].to_le_bytes())
        }));
    }

    /// Turns four 4x4 blocks, side by side and each made of 2x2 quads, into four rows of 16 pixels.
    #[inline(always)]
    fn blocks_to_rows(blocks: &[Lanes; 4]) -> [Self::Vector; 4] {
        let pairs: [[u64; 8]; 4] = cast(*blocks);
        cast::<[[u64; 8]; 4], _>(from_fn(|y| from_fn(|x| pairs[x / 2][y / 2 * 4 + x % 2 * 2 + y % 2])))
    }

    /// The inverse of [`Self::blocks_to_rows`].
    #[inline(always)]
    fn rows_to_blocks(rows: [&[u32; 16]; 4]) -> [Self::Vector; 4] {
        let pairs: [[u64; 8]; 4] = crate::each!(y in 4 => cast(*rows[y]));
        cast::<[[u64; 8]; 4], _>(from_fn(|b| from_fn(|i| pairs[i / 4 * 2 + i % 2][b * 2 + i / 2 % 2])))
    }

    /// # Safety
    /// Each index must be of a readable word.
    #[inline(always)]
    unsafe fn gather(words: *const u32, indices: Self::Vector) -> Self::Vector {
        // Hardware gathers are slower than these loads on many processors.
        let mut spilled = MaybeUninit::uninit();
        let indices = &Self::spill(indices, &mut spilled).0;
        // SAFETY: the caller vouches for the indices.
        let quads = crate::each!(q in 4 => crate::each!(i in 4 => unsafe { *words.add(indices[q * 4 + i] as usize) }));
        Self::from_quads(quads)
    }
}

/// Byte shuffles between a quad's twelve bytes and its four lanes.
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
pub(super) const SPREAD_TRIPLES: [i8; 16] = [0, 1, 2, -1, 3, 4, 5, -1, 6, 7, 8, -1, 9, 10, 11, -1];
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
pub(super) const CLOSE_TRIPLES: [i8; 16] = [0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, -1, -1, -1, -1];

/// Plain Rust, for any processor.
#[derive(Clone, Copy)]
pub(super) struct Portable;

impl Level for Portable {
    type Vector = [u32; 16];
    type Mask = u16;

    compiled_with!();
    bit_masks!();
}

/// Defines `Level::call`. The work runs as a method of its own closure, so that the compiler builds it with
/// the closure's module: in parallel with other kernels, and again only when that module changes.
macro_rules! compiled_with {
    ($($features:meta)?) => {
        #[inline(always)]
        fn call<R>(work: impl FnOnce() -> R) -> R {
            trait Compiled<R>: Sized + FnOnce() -> R {
                $(#[$features])?
                #[inline(never)]
                unsafe fn run(self) -> R {
                    self()
                }
            }
            impl<R, F: FnOnce() -> R> Compiled<R> for F {}
            // SAFETY: a level is entered only on a processor that has its instructions.
            unsafe { work.run() }
        }
    };
}
pub(super) use compiled_with;

/// The mask operations of a level whose masks are one bit a lane.
macro_rules! bit_masks {
    () => {
        #[inline(always)]
        fn mask_from_bits(bits: u16) -> u16 {
            bits
        }
        #[inline(always)]
        fn mask_to_bits(mask: u16) -> u16 {
            mask
        }
        #[inline(always)]
        fn mask_and(a: u16, b: u16) -> u16 {
            a & b
        }
        #[inline(always)]
        fn mask_or(a: u16, b: u16) -> u16 {
            a | b
        }
        #[inline(always)]
        fn mask_xor(a: u16, b: u16) -> u16 {
            a ^ b
        }
    };
}
pub(super) use bit_masks;

/// Defines operations from expressions over one register, applied to each register of a vector.
/// `$parts` lists the registers' indices.
macro_rules! per_register {
    ($parts:tt $($name:ident($($vector:ident),* $(; $count:ident)?) => $body:expr;)*) => {$(
        #[inline(always)]
        #[allow(clippy::missing_transmute_annotations, clippy::useless_transmute)]
        fn $name($($vector: Self::Vector),* $(, $count: u32)?) -> Self::Vector {
            // SAFETY: a level is entered only on a processor that has its instructions.
            unsafe {
                $(
                    let $count = $count as i32;
                    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
                    let $count = _mm_cvtsi32_si128($count);
                )?
                $crate::each!(part in $parts => { $(let $vector = std::mem::transmute($vector[part]);)* std::mem::transmute($body) })
            }
        }
    )*};
}
pub(super) use per_register;
