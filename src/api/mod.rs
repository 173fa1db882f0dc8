//! The exported `gl*` functions: convert C's arguments, find the context, call it.
#![allow(unsafe_code)]

pub mod current;
#[cfg(target_arch = "x86")]
mod realign;

use std::panic::{AssertUnwindSafe, catch_unwind};

use once_cell::race::OnceRef;

use crate::context::Context;
use crate::gl::invalid_operation;
use crate::host::{FloatEnvironment, Uncancellable};

/// The functions that `build.rs` makes from the tables in `commands/`. Their safety contract is
/// OpenGL's: each pointer is valid for as much as the specification says is read or written.
#[allow(non_snake_case, unused, clippy::all, clippy::undocumented_unsafe_blocks)]
pub mod exports {
    use super::{Export, absent_command, enter, enter_bare, enter_waiting};
    use crate::context::*;
    use crate::feature::{Feature, Parameter};
    use crate::gl::*;
    use crate::host::{ClientOut, ClientPtr};
    use crate::shader::attribute;

    include!(concat!(env!("OUT_DIR"), "/commands.rs"));
}

struct Export(&'static str, *const ());

// SAFETY: the pointer is a function's address.
unsafe impl Sync for Export {}

/// The address of the exported function with this name.
pub fn find_command(name: &[u8]) -> Option<*const ()> {
    match exports::ENTRIES.binary_search_by(|entry| entry.0.as_bytes().cmp(name)) {
        Ok(index) => Some(exports::ENTRIES[index].1),
        Err(_) => {
            let found = exports::ABSENT.binary_search_by(|padded| padded.trim_ascii_end().cmp(name));
            found.ok().map(|_| absent_command as *const ())
        }
    }
}

/// What every command of a later version or an absent extension does. The zero suits any return type.
#[inline(never)]
extern "C" fn absent_command() -> usize {
    let _aligned = crate::host::AlignedStack::new();
    enter(|gl| {
        gl.report(
            invalid_operation("it is not part of OpenGL 3.3 or an extension offered"),
            "a command",
            &[],
        );
        None
    })
}

/// Runs a command on the current context. With no context, or on failure, the result is zero.
#[inline(always)]
fn enter_bare<R: Default>(command: impl FnOnce(&mut Context) -> Option<R>) -> R {
    let context = current::get();
    if context.is_null() {
        return R::default();
    }
    // SAFETY: a context is current in one thread at a time, and outlives being current.
    match catch_unwind(AssertUnwindSafe(|| command(unsafe { &mut *context }))) {
        Ok(result) => result.unwrap_or_default(),
        Err(panic) => {
            // SAFETY: as above; the command's borrow has ended.
            recover(unsafe { &mut *context }, panic);
            R::default()
        }
    }
}

/// Like [`enter_bare`], with the host's floating-point traps and rounding mode set aside.
#[inline(always)]
fn enter<R: Default>(command: impl FnOnce(&mut Context) -> Option<R>) -> R {
    let _environment = FloatEnvironment::standard();
    enter_bare(command)
}

/// The window system's last step in a command that may have waited for it. It need not come back.
pub static AFTER_WAITING: OnceRef<'static, fn()> = OnceRef::new();

/// Like [`enter`], for a command that ends a frame and may wait for the window system.
fn enter_waiting(command: impl FnOnce(&mut Context) -> Option<()>) {
    {
        let _waits = Uncancellable::new();
        enter(command);
    }
    AFTER_WAITING.get().inspect(|last_step| last_step());
}

#[cold]
fn recover(context: &mut Context, panic: Box<dyn std::any::Any + Send>) {
    drop(panic);
    let _ = catch_unwind(AssertUnwindSafe(|| context.recover_from_panic()));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl::{GL_NO_ERROR, GL_OUT_OF_MEMORY};

    #[test]
    fn a_panic_on_any_thread_becomes_an_error_and_a_debug_message() {
        let mut context = Context::new(
            Default::default(),
            crate::context::ContextKind { is_debug: true, ..Default::default() },
        );
        // SAFETY: the context outlives being current, and is not used directly meanwhile.
        unsafe { current::set(&raw mut *context) };
        let failing = |_: &mut Context| {
            crate::pool::for_each(0..64, |_| std::panic::resume_unwind(Box::new(())));
            Some(1)
        };
        assert_eq!(enter(failing), 0);
        let mut messages = 0;
        // SAFETY: the pointer is valid, and null is always a valid current context.
        unsafe {
            assert_eq!([exports::glGetError(), exports::glGetError()], [GL_OUT_OF_MEMORY, GL_NO_ERROR]);
            exports::glGetIntegerv(crate::gl::GL_DEBUG_LOGGED_MESSAGES, &mut messages);
            current::set(std::ptr::null_mut());
        }
        assert_eq!(messages, 1);
    }
}
