//! Lane types, and the one place that picks a CPU level.
//!
//! A vector has 16 lanes on every level, and every operation gives the same bits on every level.
//! A kernel is written once, generic over [`Level`], and entered through [`dispatch`]. Everything it
//! calls with vectors must be `#[inline(always)]`, closures too, or sit inside [`Level::call`]:
//! only inlined code is compiled for the level's instructions.
#![allow(unsafe_code)]
#![cfg_attr(feature = "avx2-only", allow(dead_code))]

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod avx2;
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod avx512;
mod level;
pub mod math;
mod memory;
#[cfg(target_arch = "aarch64")]
mod neon;
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod sse2;
#[cfg(test)]
mod tests;
mod texels;
mod vector;

#[cfg(target_arch = "x86")]
use std::arch::x86;
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64 as x86;
use std::sync::OnceLock;

pub use level::{Level, fused};
pub use memory::{
    Gathers, Transposed, finish_streams, gather_each, gather_strided, gather_words, in_one_piece, prefetch,
    prefetch_for_writing, store_vec4, stream, transpose,
};
pub use texels::{load_texels, store_texels};
pub use vector::{BATCH, F32, I32, LANES, Lanes, Mask, Register, SetBits, Vec4, lanes_in};

/// Work that can run on any level.
pub trait Kernel {
    type Output;
    /// Mark this `#[inline(always)]`.
    fn run<S: Level>(self) -> Self::Output;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CpuLevel {
    Portable,
    Sse2,
    Avx2,
    Avx512,
    Neon,
}

impl CpuLevel {
    pub const ALL: [Self; 5] = [Self::Portable, Self::Sse2, Self::Avx2, Self::Avx512, Self::Neon];

    pub fn name(self) -> &'static str {
        ["portable", "sse2", "avx2", "avx512", "neon"][self as usize]
    }

    /// The best level that this processor has.
    pub fn detect() -> Self {
        static DETECTED: OnceLock<CpuLevel> = OnceLock::new();
        *DETECTED.get_or_init(Self::probe)
    }

    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    fn probe() -> Self {
        use std::arch::is_x86_feature_detected as has;
        let has_bit_tricks = has!("bmi1") && has!("bmi2") && has!("lzcnt") && has!("popcnt");
        if !(has!("avx2") && has!("fma") && has!("f16c") && has_bit_tricks) {
            Self::Sse2
        } else if has!("avx512f") && has!("avx512bw") && has!("avx512dq") && has!("avx512vl") {
            Self::Avx512
        } else {
            Self::Avx2
        }
    }

    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    fn probe() -> Self {
        if cfg!(target_arch = "aarch64") { Self::Neon } else { Self::Portable }
    }

    /// The level in use: the detected one, or a lower one that `FERROGL_SIMD` asks for.
    pub fn current() -> Self {
        let asked = crate::host::settings().simd.map(|index| Self::ALL[index]);
        asked.map_or(Self::detect(), Self::or_lower)
    }

    /// Itself if the processor has it, and else the best that the processor has.
    fn or_lower(self) -> Self {
        match Self::detect() {
            Self::Neon if self != Self::Portable => Self::Neon,
            best => self.min(best),
        }
    }
}

// The level types are private and named only below, which is what makes their methods safe.
fn enter<S: Level, K: Kernel>(kernel: K) -> K::Output {
    S::call(
        #[inline(always)]
        || kernel.run::<S>(),
    )
}

/// Runs `kernel` on the level in use.
#[cfg(not(all(test, any(target_arch = "x86", target_arch = "x86_64"))))]
pub fn dispatch<K: Kernel>(kernel: K) -> K::Output {
    dispatch_at(CpuLevel::current(), kernel)
}

/// Unit tests build the pipeline for one level, in a third of the time. The C tests compare the levels.
#[cfg(all(test, any(target_arch = "x86", target_arch = "x86_64")))]
pub fn dispatch<K: Kernel>(kernel: K) -> K::Output {
    enter::<sse2::Sse2, K>(kernel)
}

/// Runs `kernel` on `level`, or on the best level below it that the processor has.
pub fn dispatch_at<K: Kernel>(level: CpuLevel, kernel: K) -> K::Output {
    match level.or_lower() {
        #[cfg(target_arch = "aarch64")]
        CpuLevel::Neon => enter::<neon::Neon, K>(kernel),
        #[cfg(all(
            any(target_arch = "x86", target_arch = "x86_64"),
            any(feature = "avx512-only", not(feature = "avx2-only"))
        ))]
        CpuLevel::Avx512 => enter::<avx512::Avx512, K>(kernel),
        #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), not(feature = "avx512-only")))]
        level if level >= CpuLevel::Avx2 => enter::<avx2::Avx2, K>(kernel),
        #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), not(feature = "avx2-only")))]
        CpuLevel::Sse2 => enter::<sse2::Sse2, K>(kernel),
        #[cfg(not(feature = "avx2-only"))]
        _ => enter::<level::Portable, K>(kernel),
        #[cfg(feature = "avx2-only")]
        _ => unreachable!("this build has no kernels for the level"),
    }
}

/// Compiles a block as a function of its own for the level `S`, to keep kernels small.
#[macro_export]
#[doc(hidden)]
macro_rules! out_of_line {
    ($level:ty, $body:expr) => {
        <$level as $crate::simd::Level>::call(
            #[inline(always)]
            || $body,
        )
    };
}

/// An array of the body's values for each listed index. `array::map` is not reliably inlined.
#[macro_export]
#[doc(hidden)]
macro_rules! each {
    ($index:ident in 2 => $body:expr) => { $crate::each!($index in [0, 1] => $body) };
    ($index:ident in 3 => $body:expr) => { $crate::each!($index in [0, 1, 2] => $body) };
    ($index:ident in 4 => $body:expr) => { $crate::each!($index in [0, 1, 2, 3] => $body) };
    ($index:ident in [$($value:expr),*] => $body:expr) => { [$({ let $index: usize = $value; $body }),*] };
}
