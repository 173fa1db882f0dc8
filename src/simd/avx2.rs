//! AVX2: two registers a vector.
// Every unsafe block here has one reason: a level is entered only on a processor that has it.
#![allow(clippy::undocumented_unsafe_blocks)]

use bytemuck::{cast, cast_ref};

use super::Lanes;
use super::level::{CLOSE_TRIPLES, Level, SPREAD_TRIPLES, compiled_with, per_register};
use super::x86::*;
use crate::each;

/// One byte shuffle each, where the compiler would choose two of words.
const REPEAT_LOW: [u8; 16] = [0, 1, 0, 1, 4, 5, 4, 5, 8, 9, 8, 9, 12, 13, 12, 13];
const REPEAT_HIGH: [u8; 16] = [2, 3, 2, 3, 6, 7, 6, 7, 10, 11, 10, 11, 14, 15, 14, 15];

#[derive(Clone, Copy)]
pub(super) struct Avx2;

impl Level for Avx2 {
    type Vector = [__m256i; 2];
    type Mask = [__m256i; 2];

    compiled_with!(target_feature(enable = "avx2,fma,f16c,bmi1,bmi2,lzcnt,popcnt"));

    per_register! { 2
        add_f32(a, b) => _mm256_add_ps(a, b);
        sub_f32(a, b) => _mm256_sub_ps(a, b);
        mul_f32(a, b) => _mm256_mul_ps(a, b);
        mul_add_f32(a, b, c) => _mm256_fmadd_ps(a, b, c);
        half_to_f32(a) => {
            let low = _mm256_and_si256(a, _mm256_set1_epi32(0xffff));
            _mm256_cvtph_ps(_mm_packus_epi32(_mm256_castsi256_si128(low), _mm256_extracti128_si256::<1>(low)))
        };
        f32_to_half(a) => _mm256_cvtepu16_epi32(_mm256_cvtps_ph::<_MM_FROUND_TO_NEAREST_INT>(a));
        div_f32(a, b) => _mm256_div_ps(a, b);
        min_f32(a, b) => _mm256_min_ps(a, b);
        max_f32(a, b) => _mm256_max_ps(a, b);
        add_i32(a, b) => _mm256_add_epi32(a, b);
        sub_i32(a, b) => _mm256_sub_epi32(a, b);
        and(a, b) => _mm256_and_si256(a, b);
        or(a, b) => _mm256_or_si256(a, b);
        xor(a, b) => _mm256_xor_si256(a, b);
        add_i16(a, b) => _mm256_add_epi16(a, b);
        sub_i16(a, b) => _mm256_sub_epi16(a, b);
        mul_i16(a, b) => _mm256_mullo_epi16(a, b);
        min_i16(a, b) => _mm256_min_epi16(a, b);
        max_i16(a, b) => _mm256_max_epi16(a, b);
        mul_high_u16(a, b) => _mm256_mulhi_epu16(a, b);
        sub_saturating_u16(a, b) => _mm256_subs_epu16(a, b);
        add_saturating_i16(a, b) => _mm256_adds_epi16(a, b);
        dot_bytes(a, b) => _mm256_maddubs_epi16(a, b);
        add_saturating_u8(a, b) => _mm256_adds_epu8(a, b);
        dot_i16(a, b) => _mm256_madd_epi16(a, b);
        mul_i32(a, b) => _mm256_mullo_epi32(a, b);
        min_i32(a, b) => _mm256_min_epi32(a, b);
        max_i32(a, b) => _mm256_max_epi32(a, b);
        min_u32(a, b) => _mm256_min_epu32(a, b);
        mul_q15(a, b) => _mm256_mulhrs_epi16(a, b);
        sqrt(a) => _mm256_sqrt_ps(a);
        round_to_i32(a) => _mm256_cvtps_epi32(a);
        truncate_to_i32(a) => _mm256_cvttps_epi32(a);
        i32_to_f32(a) => _mm256_cvtepi32_ps(a);
        shl_i32(a; count) => _mm256_sll_epi32(a, count);
        shr_u32(a; count) => _mm256_srl_epi32(a, count);
        shr_i32(a; count) => _mm256_sra_epi32(a, count);
        shl_i16(a; count) => _mm256_sll_epi16(a, count);
        shr_u16(a; count) => _mm256_srl_epi16(a, count);
        repeat_low_i16(a) => _mm256_shuffle_epi8(a, opaque(cast([REPEAT_LOW; 2])));
        repeat_high_i16(a) => _mm256_shuffle_epi8(a, opaque(cast([REPEAT_HIGH; 2])));
        mask_and(a, b) => _mm256_and_si256(a, b);
        mask_or(a, b) => _mm256_or_si256(a, b);
        mask_xor(a, b) => _mm256_xor_si256(a, b);
        lt_i32(a, b) => opaque(_mm256_cmpgt_epi32(b, a));
        eq_i32(a, b) => opaque(_mm256_cmpeq_epi32(a, b));
        floor(a) => _mm256_floor_ps(a);
        lt_f32(a, b) => opaque(cast(_mm256_cmp_ps::<_CMP_LT_OQ>(a, b)));
        le_f32(a, b) => opaque(cast(_mm256_cmp_ps::<_CMP_LE_OQ>(a, b)));
        eq_f32(a, b) => opaque(cast(_mm256_cmp_ps::<_CMP_EQ_OQ>(a, b)));
        select(mask, yes, no) => opaque(cast(_mm256_blendv_ps(no, yes, mask)));
    }

    #[inline(always)]
    fn mask_splat(value: bool) -> Self::Mask {
        Self::splat(u32::from(value).wrapping_neg())
    }

    #[inline(always)]
    fn mask_from_bits(bits: u16) -> Self::Mask {
        let each_bit = cast(super::vector::LANE_BITS);
        Self::eq_i32(Self::and(Self::splat(bits.into()), each_bit), each_bit)
    }

    #[inline(always)]
    fn mask_to_bits(mask: Self::Mask) -> u16 {
        // The compiler would pack the halves first, which takes three times as many instructions.
        let [low, high] = each!(i in 2 => unsafe { sign_bits(mask[i]) });
        (low | high << 8) as u16
    }

    #[inline(always)]
    fn splat(value: u32) -> Self::Vector {
        unsafe { [_mm256_set1_epi32(value as i32); 2] }
    }

    #[inline(always)]
    fn shuffle<const PICKS: i32>(a: Self::Vector, b: Self::Vector) -> Self::Vector {
        unsafe { each!(i in 2 => cast(_mm256_shuffle_ps::<PICKS>(cast(a[i]), cast(b[i])))) }
    }

    #[inline(always)]
    fn from_quads(quads: [[u32; 4]; 4]) -> Self::Vector {
        unsafe { each!(i in 2 => _mm256_set_m128i(cast(quads[2 * i + 1]), cast(quads[2 * i]))) }
    }

    #[inline(always)]
    fn from_triples(bytes: &[u8; 48]) -> Self::Vector {
        unsafe {
            each!(half in 2 => {
                let words = _mm256_loadu_si256(bytes[16 * half..].as_ptr().cast());
                let picks = cast([[0, 1, 2, 0, 3, 4, 5, 0], [2, 3, 4, 0, 5, 6, 7, 0]][half]);
                _mm256_shuffle_epi8(_mm256_permutevar8x32_epi32(words, picks), cast([SPREAD_TRIPLES; 2]))
            })
        }
    }

    #[inline(always)]
    fn store_triples(vector: Self::Vector, bytes: &mut [u8; 48]) {
        unsafe {
            let [low, high] = each!(half in 2 => {
                let picks = cast([[0, 1, 2, 4, 5, 6, 0, 0], [2, 4, 5, 6, 0, 0, 0, 1]][half]);
                _mm256_permutevar8x32_epi32(_mm256_shuffle_epi8(vector[half], cast([CLOSE_TRIPLES; 2])), picks)
            });
            _mm256_storeu_si256(bytes.as_mut_ptr().cast(), _mm256_blend_epi32::<0xc0>(low, high));
            _mm_storeu_si128(bytes[32..].as_mut_ptr().cast(), _mm256_castsi256_si128(high));
        }
    }

    #[inline(always)]
    fn blocks_to_rows(blocks: &[Lanes; 4]) -> [Self::Vector; 4] {
        let quads: &[[[u32; 4]; 4]; 4] = cast_ref(blocks);
        let [a, b, c, d] = each!(quad in 4 => load_quads(each!(block in 4 => &quads[block][quad])));
        [interleave(a, b, 0), interleave(a, b, 1), interleave(c, d, 0), interleave(c, d, 1)]
    }

    #[inline(always)]
    fn rows_to_blocks(rows: [&[u32; 16]; 4]) -> [Self::Vector; 4] {
        each!(block in 4 => {
            let [lower, upper] = each!(y in 2 => {
                // Each half of a register has the row's four pixels, and keeps those of its own quad.
                let pixels: [&[u32; 4]; 2] = each!(half in 2 => &rows[2 * half + y].as_chunks().0[block]);
                each!(half in 2 => unsafe { _mm256_broadcastsi128_si256(cast(*pixels[half])) })
            });
            each!(half in 2 => unsafe { cast(_mm256_shuffle_pd::<0b1100>(cast(lower[half]), cast(upper[half]))) })
        })
    }

    #[inline(always)]
    fn spread(words: &[u32; 4]) -> Self::Vector {
        unsafe {
            let quads = each!(i in 4 => opaque(_mm256_set1_epi32(words[i] as i32)));
            each!(i in 2 => _mm256_blend_epi32::<0xf0>(quads[2 * i], quads[2 * i + 1]))
        }
    }

    #[inline(always)]
    fn compress(mask: u16, vector: Self::Vector, kept: &mut [u32; 16]) {
        /// For each mask of eight lanes, the numbers of its lanes, a byte each.
        static PICKS: [u64; 256] = {
            let (mut table, mut mask) = ([0; 256], 1usize);
            while mask < 256 {
                table[mask] = table[mask & (mask - 1)] << 8 | mask.trailing_zeros() as u64;
                mask += 1;
            }
            table
        };
        let masks = mask.to_le_bytes();
        each!(i in 2 => unsafe {
            let picks = _mm256_cvtepu8_epi32(_mm_set_epi64x(0, PICKS[usize::from(masks[i])] as i64));
            let lanes: [u32; 8] = cast(_mm256_permutevar8x32_epi32(vector[i], picks));
            *kept[i * masks[0].count_ones() as usize..].first_chunk_mut().expect("eight lanes") = lanes;
        });
    }

    #[inline(always)]
    fn pack_bytes([a, b, c, d]: [Self::Vector; 4]) -> Self::Vector {
        let by_lane = cast([[0u8, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15]; 2]);
        unsafe {
            each!(i in 2 => _mm256_shuffle_epi8(_mm256_packus_epi16(_mm256_packs_epi32(a[i], b[i]), _mm256_packs_epi32(c[i], d[i])), by_lane))
        }
    }
}

/// Hides where a value came from. Otherwise the compiler narrows masks to 16-bit lanes and widens them again,
/// and turns a selection into a masked store, which is microcoded on AMD's processors.
#[inline]
#[target_feature(enable = "avx2,fma,f16c,bmi1,bmi2,lzcnt,popcnt")]
fn opaque(mut value: __m256i) -> __m256i {
    unsafe {
        std::arch::asm!("/* {} */", inout(ymm_reg) value, options(pure, nomem, nostack, preserves_flags))
    };
    value
}

#[inline]
#[target_feature(enable = "avx2,fma,f16c,bmi1,bmi2,lzcnt,popcnt")]
fn sign_bits(value: __m256i) -> u32 {
    let bits;
    unsafe {
        std::arch::asm!("vmovmskps {:e}, {}", lateout(reg) bits, in(ymm_reg) value, options(pure, nomem, nostack, preserves_flags));
        std::hint::assert_unchecked(bits < 256);
    }
    bits
}

/// Loads that insert take no shuffle unit.
#[inline(always)]
fn load_quads(quads: [&[u32; 4]; 4]) -> [__m256i; 2] {
    let vector = Avx2::from_quads(each!(i in 4 => *quads[i]));
    each!(i in 2 => unsafe { opaque(vector[i]) })
}

/// The even (0) or odd (1) 64-bit elements of `a` and `b`, in turn.
#[inline(always)]
fn interleave(a: [__m256i; 2], b: [__m256i; 2], parity: usize) -> [__m256i; 2] {
    each!(i in 2 => unsafe { if parity == 0 { _mm256_unpacklo_epi64(a[i], b[i]) } else { _mm256_unpackhi_epi64(a[i], b[i]) } })
}
