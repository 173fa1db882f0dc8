//! Skylake-class AVX-512: one register a vector.
// Every unsafe block here has one reason: a level is entered only on a processor that has it.
#![allow(clippy::undocumented_unsafe_blocks)]

use std::mem::MaybeUninit;

use bytemuck::cast;

use super::Lanes;
use super::level::{CLOSE_TRIPLES, Level, SPREAD_TRIPLES, bit_masks, compiled_with, per_register};
use super::x86::*;
use crate::each;

#[derive(Clone, Copy)]
pub(super) struct Avx512;

impl Level for Avx512 {
    type Vector = [__m512i; 1];
    type Mask = u16;

    compiled_with!(target_feature(
        enable = "avx512f,avx512bw,avx512dq,avx512vl,avx2,fma,f16c,bmi1,bmi2,lzcnt,popcnt"
    ));

    bit_masks!();

    per_register! { [0]
        add_f32(a, b) => _mm512_add_ps(a, b);
        sub_f32(a, b) => _mm512_sub_ps(a, b);
        mul_f32(a, b) => _mm512_mul_ps(a, b);
        mul_add_f32(a, b, c) => _mm512_fmadd_ps(a, b, c);
        half_to_f32(a) => _mm512_cvtph_ps(_mm512_cvtepi32_epi16(a));
        f32_to_half(a) => _mm512_cvtepu16_epi32(_mm512_cvtps_ph::<_MM_FROUND_TO_NEAREST_INT>(a));
        div_f32(a, b) => _mm512_div_ps(a, b);
        min_f32(a, b) => _mm512_min_ps(a, b);
        max_f32(a, b) => _mm512_max_ps(a, b);
        add_i32(a, b) => _mm512_add_epi32(a, b);
        sub_i32(a, b) => _mm512_sub_epi32(a, b);
        and(a, b) => _mm512_and_si512(a, b);
        or(a, b) => _mm512_or_si512(a, b);
        xor(a, b) => _mm512_xor_si512(a, b);
        add_i16(a, b) => _mm512_add_epi16(a, b);
        sub_i16(a, b) => _mm512_sub_epi16(a, b);
        mul_i16(a, b) => _mm512_mullo_epi16(a, b);
        min_i16(a, b) => _mm512_min_epi16(a, b);
        max_i16(a, b) => _mm512_max_epi16(a, b);
        mul_high_u16(a, b) => _mm512_mulhi_epu16(a, b);
        sub_saturating_u16(a, b) => _mm512_subs_epu16(a, b);
        add_saturating_i16(a, b) => _mm512_adds_epi16(a, b);
        dot_bytes(a, b) => _mm512_maddubs_epi16(a, b);
        add_saturating_u8(a, b) => _mm512_adds_epu8(a, b);
        dot_i16(a, b) => _mm512_madd_epi16(a, b);
        mul_i32(a, b) => _mm512_mullo_epi32(a, b);
        min_i32(a, b) => _mm512_min_epi32(a, b);
        max_i32(a, b) => _mm512_max_epi32(a, b);
        min_u32(a, b) => _mm512_min_epu32(a, b);
        mul_q15(a, b) => _mm512_mulhrs_epi16(a, b);
        sqrt(a) => _mm512_sqrt_ps(a);
        round_to_i32(a) => _mm512_cvtps_epi32(a);
        truncate_to_i32(a) => _mm512_cvttps_epi32(a);
        i32_to_f32(a) => _mm512_cvtepi32_ps(a);
        shl_i32(a; count) => _mm512_sll_epi32(a, count);
        shr_u32(a; count) => _mm512_srl_epi32(a, count);
        shr_i32(a; count) => _mm512_sra_epi32(a, count);
        shl_i16(a; count) => _mm512_sll_epi16(a, count);
        shr_u16(a; count) => _mm512_srl_epi16(a, count);
        repeat_low_i16(a) => _mm512_shufflehi_epi16::<0xa0>(_mm512_shufflelo_epi16::<0xa0>(a));
        repeat_high_i16(a) => _mm512_shufflehi_epi16::<0xf5>(_mm512_shufflelo_epi16::<0xf5>(a));
        floor(a) => _mm512_roundscale_ps::<9>(a);
    }

    #[inline(always)]
    fn lt_f32(a: Self::Vector, b: Self::Vector) -> u16 {
        unsafe { _mm512_cmp_ps_mask::<_CMP_LT_OQ>(cast(a), cast(b)) }
    }

    #[inline(always)]
    fn le_f32(a: Self::Vector, b: Self::Vector) -> u16 {
        unsafe { _mm512_cmp_ps_mask::<_CMP_LE_OQ>(cast(a), cast(b)) }
    }

    #[inline(always)]
    fn eq_f32(a: Self::Vector, b: Self::Vector) -> u16 {
        unsafe { _mm512_cmp_ps_mask::<_CMP_EQ_OQ>(cast(a), cast(b)) }
    }

    #[inline(always)]
    fn lt_i32(a: Self::Vector, b: Self::Vector) -> u16 {
        unsafe { _mm512_cmplt_epi32_mask(cast(a), cast(b)) }
    }

    #[inline(always)]
    fn eq_i32(a: Self::Vector, b: Self::Vector) -> u16 {
        unsafe { _mm512_cmpeq_epi32_mask(cast(a), cast(b)) }
    }

    #[inline(always)]
    fn splat(value: u32) -> Self::Vector {
        unsafe { [_mm512_set1_epi32(value as i32)] }
    }

    #[inline(always)]
    fn select(mask: u16, yes: Self::Vector, no: Self::Vector) -> Self::Vector {
        unsafe { [_mm512_mask_blend_epi32(mask, no[0], yes[0])] }
    }

    #[inline(always)]
    fn shuffle<const PICKS: i32>(a: Self::Vector, b: Self::Vector) -> Self::Vector {
        unsafe { each!(i in [0] => cast(_mm512_shuffle_ps::<PICKS>(cast(a[i]), cast(b[i])))) }
    }

    #[inline(always)]
    fn from_quads(quads: [[u32; 4]; 4]) -> Self::Vector {
        unsafe {
            let [low, high] = each!(i in 2 => _mm256_set_m128i(cast(quads[2 * i + 1]), cast(quads[2 * i])));
            [_mm512_inserti64x4::<1>(_mm512_castsi256_si512(low), high)]
        }
    }

    #[inline(always)]
    fn from_triples(bytes: &[u8; 48]) -> Self::Vector {
        unsafe {
            let words = _mm512_maskz_loadu_epi32(0xfff, bytes.as_ptr().cast());
            let quads =
                _mm512_permutexvar_epi32(cast([0, 1, 2, 0, 3, 4, 5, 0, 6, 7, 8, 0, 9, 10, 11, 0]), words);
            [_mm512_shuffle_epi8(quads, cast([SPREAD_TRIPLES; 4]))]
        }
    }

    #[inline(always)]
    fn store_triples([vector]: Self::Vector, bytes: &mut [u8; 48]) {
        unsafe {
            let quads = _mm512_shuffle_epi8(vector, cast([CLOSE_TRIPLES; 4]));
            let words =
                _mm512_permutexvar_epi32(cast([0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0]), quads);
            _mm512_mask_storeu_epi32(bytes.as_mut_ptr().cast(), 0xfff, words);
        }
    }

    #[inline(always)]
    fn blocks_to_rows(blocks: &[Lanes; 4]) -> [Self::Vector; 4] {
        let [a, b, c, d]: [__m512i; 4] = cast(*blocks);
        unsafe {
            let picks = [cast([0u64, 2, 8, 10, 1, 3, 9, 11]), cast([4u64, 6, 12, 14, 5, 7, 13, 15])];
            let left = each!(i in 2 => _mm512_permutex2var_epi64(a, picks[i], b));
            let right = each!(i in 2 => _mm512_permutex2var_epi64(c, picks[i], d));
            each!(y in 4 => [join_halves(left[y / 2], right[y / 2], y % 2)])
        }
    }

    #[inline(always)]
    fn rows_to_blocks(rows: [&[u32; 16]; 4]) -> [Self::Vector; 4] {
        let rows: [Self::Vector; 4] = each!(y in 4 => cast(*rows[y]));
        unsafe {
            let picks = [cast([0u64, 4, 1, 5, 8, 12, 9, 13]), cast([2u64, 6, 3, 7, 10, 14, 11, 15])];
            let low = each!(half in 2 => join_halves(rows[0][0], rows[1][0], half));
            let high = each!(half in 2 => join_halves(rows[2][0], rows[3][0], half));
            each!(b in 4 => [_mm512_permutex2var_epi64(low[b / 2], picks[b % 2], high[b / 2])])
        }
    }

    /// A load from the upper half of a 64-byte store waits for the cache, so this stores halves.
    #[inline(always)]
    fn spill([vector]: Self::Vector, lanes: &mut MaybeUninit<Lanes>) -> &Lanes {
        let halves = lanes.as_mut_ptr().cast::<__m256i>();
        // SAFETY: the two halves are aligned, and together initialise the lanes.
        unsafe {
            halves.write_volatile(_mm512_castsi512_si256(vector));
            halves.add(1).write_volatile(_mm512_extracti64x4_epi64::<1>(vector));
            std::hint::black_box(lanes.assume_init_ref())
        }
    }

    #[inline(always)]
    fn spread(words: &[u32; 4]) -> Self::Vector {
        let picks = cast([[0u32; 4], [1; 4], [2; 4], [3; 4]]);
        unsafe { [_mm512_permutexvar_epi32(picks, _mm512_castsi128_si512(cast(*words)))] }
    }

    #[inline(always)]
    fn compress(mask: u16, vector: Self::Vector, kept: &mut [u32; 16]) {
        *kept = cast(unsafe { _mm512_maskz_compress_epi32(mask, vector[0]) });
    }

    #[inline(always)]
    fn pack_bytes([a, b, c, d]: [Self::Vector; 4]) -> Self::Vector {
        let by_lane = cast([[0u8, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15]; 4]);
        unsafe {
            each!(i in [0] => _mm512_shuffle_epi8(_mm512_packus_epi16(_mm512_packs_epi32(a[i], b[i]), _mm512_packs_epi32(c[i], d[i])), by_lane))
        }
    }
}

/// The low (0) or high (1) half of `a`, then the same half of `b`.
#[inline(always)]
fn join_halves(a: __m512i, b: __m512i, half: usize) -> __m512i {
    unsafe { if half == 0 { _mm512_shuffle_i64x2::<0x44>(a, b) } else { _mm512_shuffle_i64x2::<0xee>(a, b) } }
}
