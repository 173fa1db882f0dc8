//! NEON, which every AArch64 processor has: four registers a vector.
// Every unsafe block here has one reason: a level is entered only on a processor that has it.
#![allow(clippy::undocumented_unsafe_blocks)]

use std::arch::aarch64::*;
use std::arch::asm;
use std::mem::transmute;

use bytemuck::cast;

use super::level::{Level, compiled_with, per_register};
use crate::each;

#[derive(Clone, Copy)]
pub(super) struct Neon;

/// Conversions saturate here, where the other levels give `i32::MIN`.
#[inline(always)]
fn if_in_range(value: float32x4_t, whole: int32x4_t) -> int32x4_t {
    unsafe { vbslq_s32(vcaltq_f32(value, vdupq_n_f32(2_147_483_648.0)), whole, vdupq_n_s32(i32::MIN)) }
}

/// The intrinsics for half floats are not stable.
macro_rules! convert {
    ($instruction:literal, $value:expr => $result:ty) => {{
        let result: $result;
        asm!($instruction, lateout(vreg) result, in(vreg) $value, options(pure, nomem, nostack, preserves_flags));
        result
    }};
}

impl Level for Neon {
    type Vector = [uint32x4_t; 4];
    type Mask = [uint32x4_t; 4];

    compiled_with!();

    per_register! { 4
        add_f32(a, b) => vaddq_f32(a, b);
        sub_f32(a, b) => vsubq_f32(a, b);
        mul_f32(a, b) => vmulq_f32(a, b);
        div_f32(a, b) => vdivq_f32(a, b);
        mul_add_f32(a, b, c) => vfmaq_f32(c, a, b);
        min_f32(a, b) => vbslq_f32(vcltq_f32(a, b), a, b);
        max_f32(a, b) => vbslq_f32(vcgtq_f32(a, b), a, b);
        add_i32(a, b) => vaddq_s32(a, b);
        sub_i32(a, b) => vsubq_s32(a, b);
        mul_i32(a, b) => vmulq_s32(a, b);
        min_i32(a, b) => vminq_s32(a, b);
        max_i32(a, b) => vmaxq_s32(a, b);
        min_u32(a, b) => vminq_u32(a, b);
        and(a, b) => vandq_u32(a, b);
        or(a, b) => vorrq_u32(a, b);
        xor(a, b) => veorq_u32(a, b);
        add_i16(a, b) => vaddq_s16(a, b);
        sub_i16(a, b) => vsubq_s16(a, b);
        mul_i16(a, b) => vmulq_s16(a, b);
        min_i16(a, b) => vminq_s16(a, b);
        max_i16(a, b) => vmaxq_s16(a, b);
        mul_high_u16(a, b) => {
            let [low, high] = [vmull_u16(vget_low_u16(a), vget_low_u16(b)), vmull_high_u16(a, b)];
            vuzp2q_u16(vreinterpretq_u16_u32(low), vreinterpretq_u16_u32(high))
        };
        mul_q15(a, b) => vrshrn_high_n_s32::<15>(vrshrn_n_s32::<15>(vmull_s16(vget_low_s16(a), vget_low_s16(b))), vmull_high_s16(a, b));
        sub_saturating_u16(a, b) => vqsubq_u16(a, b);
        add_saturating_i16(a, b) => vqaddq_s16(a, b);
        add_saturating_u8(a, b) => vqaddq_u8(a, b);
        dot_bytes(a, b) => {
            let [low, high] = [vandq_u16(a, vdupq_n_u16(255)), vshrq_n_u16::<8>(a)];
            let low = vmulq_s16(vreinterpretq_s16_u16(low), vshrq_n_s16::<8>(vshlq_n_s16::<8>(b)));
            vqaddq_s16(low, vmulq_s16(vreinterpretq_s16_u16(high), vshrq_n_s16::<8>(b)))
        };
        dot_i16(a, b) => vpaddq_s32(vmull_s16(vget_low_s16(a), vget_low_s16(b)), vmull_high_s16(a, b));
        sqrt(a) => vsqrtq_f32(a);
        floor(a) => vrndmq_f32(a);
        round_to_i32(a) => if_in_range(a, vcvtnq_s32_f32(a));
        truncate_to_i32(a) => if_in_range(a, vcvtq_s32_f32(a));
        i32_to_f32(a) => vcvtq_f32_s32(a);
        half_to_f32(a) => convert!("fcvtl {:v}.4s, {:v}.4h", vmovn_u32(a) => float32x4_t);
        f32_to_half(a) => vmovl_u16(convert!("fcvtn {:v}.4h, {:v}.4s", vreinterpretq_f32_u32(a) => uint16x4_t));
        shl_i32(a; count) => vshlq_u32(a, vdupq_n_s32(count));
        shr_u32(a; count) => vshlq_u32(a, vdupq_n_s32(-count));
        shr_i32(a; count) => vshlq_s32(a, vdupq_n_s32(-count));
        shl_i16(a; count) => vshlq_u16(a, vdupq_n_s16(count as i16));
        shr_u16(a; count) => vshlq_u16(a, vdupq_n_s16(-count as i16));
        repeat_low_i16(a) => vtrn1q_u16(a, a);
        repeat_high_i16(a) => vtrn2q_u16(a, a);
        mask_and(a, b) => vandq_u32(a, b);
        mask_or(a, b) => vorrq_u32(a, b);
        mask_xor(a, b) => veorq_u32(a, b);
        lt_i32(a, b) => vcltq_s32(a, b);
        eq_i32(a, b) => vceqq_s32(a, b);
        lt_f32(a, b) => vcltq_f32(a, b);
        le_f32(a, b) => vcleq_f32(a, b);
        eq_f32(a, b) => vceqq_f32(a, b);
        select(mask, yes, no) => vbslq_u32(mask, yes, no);
    }

    #[inline(always)]
    fn mask_splat(value: bool) -> Self::Mask {
        Self::splat(u32::from(value).wrapping_neg())
    }

    #[inline(always)]
    fn mask_from_bits(bits: u16) -> Self::Mask {
        let each_bit: Self::Vector = cast(super::vector::LANE_BITS);
        each!(i in 4 => unsafe { vtstq_u32(vdupq_n_u32(bits.into()), each_bit[i]) })
    }

    #[inline(always)]
    fn mask_to_bits(mask: Self::Mask) -> u16 {
        let [a, b, c, d] = Self::and(mask, cast(super::vector::LANE_BITS));
        unsafe { vaddvq_u32(vorrq_u32(vorrq_u32(a, b), vorrq_u32(c, d))) as u16 }
    }

    #[inline(always)]
    fn splat(value: u32) -> Self::Vector {
        unsafe { [vdupq_n_u32(value); 4] }
    }

    #[inline(always)]
    fn shuffle<const PICKS: i32>(a: Self::Vector, b: Self::Vector) -> Self::Vector {
        // The compiler turns a constant table into the plainest instruction that does the same.
        let picks = each!(lane in 4 => 0x0302_0100 + 0x0404_0404 * ((PICKS as u32 >> (2 * lane) & 3) + lane as u32 / 2 * 4));
        each!(i in 4 => unsafe { cast(vqtbl2q_u8(transmute::<[uint32x4_t; 2], uint8x16x2_t>([a[i], b[i]]), cast(picks))) })
    }

    #[inline(always)]
    fn from_triples(bytes: &[u8; 48]) -> Self::Vector {
        unsafe {
            let (uint8x16x3_t(red, green, blue), mut lanes) = (vld3q_u8(bytes.as_ptr()), [0; 64]);
            vst4q_u8(lanes.as_mut_ptr(), uint8x16x4_t(red, green, blue, vdupq_n_u8(0)));
            cast(lanes)
        }
    }

    #[inline(always)]
    fn store_triples(vector: Self::Vector, bytes: &mut [u8; 48]) {
        unsafe {
            let uint8x16x4_t(red, green, blue, _) = vld4q_u8(vector.as_ptr().cast());
            vst3q_u8(bytes.as_mut_ptr(), uint8x16x3_t(red, green, blue));
        }
    }
}
