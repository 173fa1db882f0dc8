//! SSE2, which every x86-64 processor has: four registers a vector.
// Every unsafe block here has one reason: a level is entered only on a processor that has it.
#![allow(clippy::undocumented_unsafe_blocks)]

use bytemuck::cast;

use super::level::{Level, Portable, compiled_with, per_register};
use super::x86::*;
use crate::each;

#[derive(Clone, Copy)]
pub(super) struct Sse2;

impl Level for Sse2 {
    type Vector = [__m128i; 4];
    type Mask = [__m128i; 4];

    compiled_with!();

    per_register! { 4
        add_f32(a, b) => _mm_add_ps(a, b);
        sub_f32(a, b) => _mm_sub_ps(a, b);
        mul_f32(a, b) => _mm_mul_ps(a, b);
        div_f32(a, b) => _mm_div_ps(a, b);
        min_f32(a, b) => _mm_min_ps(a, b);
        max_f32(a, b) => _mm_max_ps(a, b);
        add_i32(a, b) => _mm_add_epi32(a, b);
        sub_i32(a, b) => _mm_sub_epi32(a, b);
        and(a, b) => _mm_and_si128(a, b);
        or(a, b) => _mm_or_si128(a, b);
        xor(a, b) => _mm_xor_si128(a, b);
        add_i16(a, b) => _mm_add_epi16(a, b);
        sub_i16(a, b) => _mm_sub_epi16(a, b);
        mul_i16(a, b) => _mm_mullo_epi16(a, b);
        min_i16(a, b) => _mm_min_epi16(a, b);
        max_i16(a, b) => _mm_max_epi16(a, b);
        mul_high_u16(a, b) => _mm_mulhi_epu16(a, b);
        sub_saturating_u16(a, b) => _mm_subs_epu16(a, b);
        add_saturating_i16(a, b) => _mm_adds_epi16(a, b);
        dot_bytes(a, b) => {
            let low = _mm_mullo_epi16(_mm_and_si128(a, _mm_set1_epi16(255)), _mm_srai_epi16::<8>(_mm_slli_epi16::<8>(b)));
            _mm_adds_epi16(low, _mm_mullo_epi16(_mm_srli_epi16::<8>(a), _mm_srai_epi16::<8>(b)))
        };
        add_saturating_u8(a, b) => _mm_adds_epu8(a, b);
        dot_i16(a, b) => _mm_madd_epi16(a, b);
        sqrt(a) => _mm_sqrt_ps(a);
        round_to_i32(a) => _mm_cvtps_epi32(a);
        truncate_to_i32(a) => _mm_cvttps_epi32(a);
        i32_to_f32(a) => _mm_cvtepi32_ps(a);
        shl_i32(a; count) => _mm_sll_epi32(a, count);
        shr_u32(a; count) => _mm_srl_epi32(a, count);
        shr_i32(a; count) => _mm_sra_epi32(a, count);
        shl_i16(a; count) => _mm_sll_epi16(a, count);
        shr_u16(a; count) => _mm_srl_epi16(a, count);
        repeat_low_i16(a) => _mm_shufflehi_epi16::<0xa0>(_mm_shufflelo_epi16::<0xa0>(a));
        repeat_high_i16(a) => _mm_shufflehi_epi16::<0xf5>(_mm_shufflelo_epi16::<0xf5>(a));
        mask_and(a, b) => _mm_and_si128(a, b);
        mask_or(a, b) => _mm_or_si128(a, b);
        mask_xor(a, b) => _mm_xor_si128(a, b);
        lt_i32(a, b) => _mm_cmpgt_epi32(b, a);
        eq_i32(a, b) => _mm_cmpeq_epi32(a, b);
        lt_f32(a, b) => _mm_cmplt_ps(a, b);
        le_f32(a, b) => _mm_cmple_ps(a, b);
        eq_f32(a, b) => _mm_cmpeq_ps(a, b);
        select(mask, yes, no) => _mm_or_si128(_mm_and_si128(mask, yes), _mm_andnot_si128(mask, no));
        mul_q15(a, b) => {
            let carry = _mm_avg_epu16(_mm_srli_epi16::<14>(_mm_mullo_epi16(a, b)), _mm_setzero_si128());
            _mm_add_epi16(_mm_slli_epi16::<1>(_mm_mulhi_epi16(a, b)), carry)
        };
        mul_i32(a, b) => {
            let (even, odd) = (_mm_mul_epu32(a, b), _mm_mul_epu32(_mm_srli_epi64::<32>(a), _mm_srli_epi64::<32>(b)));
            _mm_unpacklo_epi32(_mm_shuffle_epi32::<8>(even), _mm_shuffle_epi32::<8>(odd))
        };
    }

    /// A sum in doubles rounds to the right float unless its own rounding made it a tie.
    #[inline(always)]
    fn mul_add_f32(a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector {
        let parts = each!(i in 4 => unsafe {
            let [a, b, c] = each!(arg in 3 => {
                let floats: __m128 = cast([a, b, c][arg][i]);
                [_mm_cvtps_pd(floats), _mm_cvtps_pd(_mm_movehl_ps(floats, floats))]
            });
            let [(low, low_error), (high, high_error)] = each!(half in 2 => {
                let (product, addend) = (_mm_mul_pd(a[half], b[half]), c[half]);
                let sum = _mm_add_pd(product, addend);
                let errors = [_mm_cmpneq_pd(_mm_sub_pd(sum, product), addend), _mm_cmpneq_pd(_mm_sub_pd(sum, addend), product)];
                (sum, _mm_or_pd(errors[0], errors[1]))
            });
            let inexact = _mm_shuffle_ps::<0x88>(cast(low_error), cast(high_error));
            // In a tie, between denormal floats too, the last 28 bits are zero.
            let last_bits = _mm_slli_epi32::<4>(cast(_mm_shuffle_ps::<0x88>(cast(low), cast(high))));
            let doubtful = _mm_and_si128(cast(inexact), _mm_cmpeq_epi32(last_bits, _mm_setzero_si128()));
            (cast(_mm_movelh_ps(_mm_cvtpd_ps(low), _mm_cvtpd_ps(high))), doubtful)
        });
        if Self::mask_to_bits(each!(i in 4 => parts[i].1)) != 0 {
            return cast(Portable::mul_add_f32(cast(a), cast(b), cast(c)));
        }
        each!(i in 4 => parts[i].0)
    }

    #[inline(always)]
    fn half_to_f32(a: Self::Vector) -> Self::Vector {
        let field = |mask, shift| Self::shl_i32(Self::and(a, Self::splat(mask)), shift);
        let (magnitude, rebias) = (field(0x7fff, 13), Self::splat((127 - 15) << 23));
        let normal = Self::add_i32(magnitude, rebias);
        let is_finite = Self::lt_i32(magnitude, Self::splat(0x7c00 << 13));
        let special = Self::add_i32(normal, rebias);
        // The sum makes a NaN quiet, as F16C does.
        let large = Self::select(is_finite, normal, Self::add_f32(special, special));
        let denormal = Self::mul_f32(Self::i32_to_f32(magnitude), Self::splat((127 - 24 - 13) << 23));
        let is_denormal = Self::lt_i32(magnitude, Self::splat(0x0400 << 13));
        Self::or(Self::select(is_denormal, denormal, large), field(0x8000, 16))
    }

    #[inline(always)]
    fn min_i32(a: Self::Vector, b: Self::Vector) -> Self::Vector {
        Self::select(Self::lt_i32(a, b), a, b)
    }

    #[inline(always)]
    fn max_i32(a: Self::Vector, b: Self::Vector) -> Self::Vector {
        Self::select(Self::lt_i32(a, b), b, a)
    }

    #[inline(always)]
    fn min_u32(a: Self::Vector, b: Self::Vector) -> Self::Vector {
        let sign = Self::splat(1 << 31);
        Self::select(Self::lt_i32(Self::xor(a, sign), Self::xor(b, sign)), a, b)
    }

    #[inline(always)]
    fn mask_from_bits(bits: u16) -> Self::Mask {
        let each_bit = cast(super::vector::LANE_BITS);
        Self::eq_i32(Self::and(Self::splat(bits.into()), each_bit), each_bit)
    }

    #[inline(always)]
    fn mask_to_bits([a, b, c, d]: Self::Mask) -> u16 {
        unsafe { _mm_movemask_epi8(_mm_packs_epi16(_mm_packs_epi32(a, b), _mm_packs_epi32(c, d))) as u16 }
    }

    #[inline(always)]
    fn splat(value: u32) -> Self::Vector {
        unsafe { [_mm_set1_epi32(value as i32); 4] }
    }

    #[inline(always)]
    fn shuffle<const PICKS: i32>(a: Self::Vector, b: Self::Vector) -> Self::Vector {
        unsafe { each!(i in 4 => cast(_mm_shuffle_ps::<PICKS>(cast(a[i]), cast(b[i])))) }
    }
}
