//! Shields the library from the host's floating-point traps and rounding mode.

/// While this lives, traps are masked, rounding is to nearest and denormals are kept.
pub struct FloatEnvironment {
    /// The host's control word, if it had to be replaced.
    host: Option<control::Word>,
}

impl FloatEnvironment {
    #[inline(always)]
    pub fn standard() -> Self {
        Self::set(control::STANDARD)
    }

    /// The same, but denormals count as zero. Shaders make them often, and each costs about 150 cycles.
    #[inline(always)]
    pub fn flushing_denormals() -> Self {
        Self::set(control::FLUSHING)
    }

    #[inline(always)]
    fn set(wanted: control::Word) -> Self {
        let host = Some(control::read()).filter(|word| word & !control::STATUS != wanted);
        if host.is_some() {
            control::write(wanted);
        }
        Self { host }
    }
}

impl Drop for FloatEnvironment {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(word) = self.host {
            control::write(word);
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod control {
    use std::arch::asm;

    pub type Word = u32;
    pub const STANDARD: Word = 0x1f80;
    pub const FLUSHING: Word = STANDARD | 0x8040;
    pub const STATUS: Word = 0x3f;

    #[inline(always)]
    pub fn read() -> Word {
        let mut word = std::mem::MaybeUninit::<Word>::uninit();
        // SAFETY: stores MXCSR in a local, which that initialises.
        unsafe {
            asm!("stmxcsr [{}]", in(reg) word.as_mut_ptr(), options(nostack, preserves_flags));
            word.assume_init()
        }
    }

    #[inline(always)]
    pub fn write(word: Word) {
        // SAFETY: the word is one of the two above, or the host's on the way back to the host.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &word, options(nostack, preserves_flags)) }
    }
}

/// MXCSR, and above it the control word of the x87 unit, which 32-bit code uses for conversions and results.
#[cfg(target_arch = "x86")]
mod control {
    use std::arch::asm;

    pub type Word = u64;
    pub const STANDARD: Word = 0x037f << 32 | 0x1f80;
    pub const FLUSHING: Word = STANDARD | 0x8040;
    pub const STATUS: Word = 0x3f;

    #[inline(always)]
    pub fn read() -> Word {
        let mut word: Word = 0;
        // SAFETY: stores the two words in a local.
        unsafe {
            asm!("stmxcsr [{0}]", "fnstcw [{0} + 4]", in(reg) &mut word, options(nostack, preserves_flags))
        };
        word
    }

    #[inline(always)]
    pub fn write(word: Word) {
        // SAFETY: as on x86-64. An x87 exception that is still pending would be raised once it is unmasked.
        unsafe { asm!("ldmxcsr [{0}]", "fnclex", "fldcw [{0} + 4]", in(reg) &word, options(nostack)) }
    }
}

#[cfg(target_arch = "aarch64")]
mod control {
    use std::arch::asm;

    pub type Word = u64;
    pub const STANDARD: Word = 0;
    pub const FLUSHING: Word = 1 << 24;
    pub const STATUS: Word = 0;

    #[inline(always)]
    pub fn read() -> Word {
        let word;
        // SAFETY: only reads FPCR.
        unsafe { asm!("mrs {}, fpcr", out(reg) word, options(nostack, preserves_flags)) }
        word
    }

    #[inline(always)]
    pub fn write(word: Word) {
        // SAFETY: the word is one of the two above, or the host's on the way back to the host.
        unsafe { asm!("msr fpcr, {}", in(reg) word, options(nostack, preserves_flags)) }
    }
}

/// Other processors run with whatever the host has set.
#[cfg(not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")))]
mod control {
    pub type Word = u32;
    pub const STANDARD: Word = 0;
    pub const FLUSHING: Word = 0;
    pub const STATUS: Word = 0;

    pub fn read() -> Word {
        STANDARD
    }

    pub fn write(_: Word) {}
}
