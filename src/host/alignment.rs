//! Old 32-bit x86 programs align the stack to four bytes, and compiled code assumes sixteen. The C library and
//! Xlib pass such a stack on to the functions that they call back. Exports have stubs instead: see `api::realign`.

/// The first local of a function that foreign code calls. It is aligned more widely than any stack is, so the
/// compiler aligns that function's frame, and with it the frames of all that it calls.
#[cfg_attr(target_arch = "x86", repr(align(32)))]
pub struct AlignedStack {
    _takes_room: u8,
}

impl AlignedStack {
    #[expect(clippy::new_without_default, reason = "making one has an effect")]
    #[inline(always)]
    pub fn new() -> Self {
        Self { _takes_room: 0 }
    }
}

impl Drop for AlignedStack {
    /// Keeps the local in memory until the function's end, so that no tail call leaves the aligned frame.
    #[inline(always)]
    fn drop(&mut self) {
        #[cfg(target_arch = "x86")]
        std::hint::black_box(self);
    }
}
