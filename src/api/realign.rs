//! Old 32-bit programs align the stack to four bytes, and compiled code assumes sixteen. So each export there is
//! a stub that `build.rs` makes: it calls this, then jumps to the real function.

/// Returns to the stub if the stack is aligned. If not, it runs the rest of the stub on an aligned copy of the
/// arguments, of which no function has more than sixteen words, and returns to the stub's caller.
#[unsafe(naked)]
pub(super) unsafe extern "C" fn realign() {
    std::arch::naked_asm!(
        ".cfi_startproc",
        "lea eax, [esp + 8]",
        "test al, 15",
        "jnz 2f",
        "ret",
        "2: pop eax",
        "push ebp",
        "mov ebp, esp",
        ".cfi_def_cfa ebp, 8",
        ".cfi_offset ebp, -8",
        "and esp, -16",
        ".irp offset, 68, 64, 60, 56, 52, 48, 44, 40, 36, 32, 28, 24, 20, 16, 12, 8",
        "push dword ptr [ebp + \\offset]",
        ".endr",
        "call eax",
        "leave",
        "ret",
        ".cfi_endproc",
    )
}
