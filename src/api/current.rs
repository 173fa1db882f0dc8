//! The thread's current context.

use crate::context::Context;

pub use slot::get;

/// # Safety
/// `context` is null, or stays valid and unused by other threads until it is replaced.
pub unsafe fn set(context: *mut Context) {
    slot::set(context);
}

/// An initial-exec variable costs two loads. Rust's own `thread_local!` calls `__tls_get_addr` in a
/// shared library, which would double the cost of `glVertex3f`.
#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
mod slot {
    use std::arch::{asm, global_asm};

    use super::Context;

    global_asm!(
        ".pushsection .tbss.ferrogl_current_context,\"awT\",@nobits",
        ".balign 8",
        ".globl ferrogl_current_context",
        ".hidden ferrogl_current_context",
        "ferrogl_current_context: .zero 8",
        ".popsection",
    );

    #[inline(always)]
    pub fn get() -> *mut Context {
        let address: usize;
        // SAFETY: reads this thread's copy of the variable defined above.
        unsafe {
            asm!(
                "mov {0}, qword ptr [rip + ferrogl_current_context@GOTTPOFF]",
                "mov {0}, qword ptr fs:[{0}]",
                out(reg) address,
                options(nostack, preserves_flags, readonly, pure),
            );
        }
        std::ptr::with_exposed_provenance_mut(address)
    }

    pub fn set(context: *mut Context) {
        // SAFETY: writes this thread's copy of the variable defined above.
        unsafe {
            asm!(
                "mov {0}, qword ptr [rip + ferrogl_current_context@GOTTPOFF]",
                "mov qword ptr fs:[{0}], {1}",
                out(reg) _,
                in(reg) context.expose_provenance(),
                options(nostack, preserves_flags),
            );
        }
    }
}

#[cfg(not(all(target_arch = "x86_64", target_os = "linux")))]
mod slot {
    use std::cell::Cell;

    use super::Context;

    thread_local!(static CURRENT: Cell<*mut Context> = const { Cell::new(std::ptr::null_mut()) });

    #[inline(always)]
    pub fn get() -> *mut Context {
        CURRENT.get()
    }

    pub fn set(context: *mut Context) {
        CURRENT.set(context);
    }
}
