//! The exported `gl*` functions: convert C's arguments, find the context, call it.
#![allow(unsafe_code)]

pub mod current;

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::context::Context;
use crate::host::FloatEnvironment;

/// The functions that `build.rs` makes from the tables in `commands/`. Their safety contract is
/// OpenGL's: each pointer is valid for as much as the specification says is read or written.
#[allow(non_snake_case, unused, clippy::all, clippy::undocumented_unsafe_blocks)]
pub mod exports {
    use super::{Entry, enter, enter_bare};
    use crate::context::*;
    use crate::gl::*;
    use crate::host::{ClientOut, ClientPtr};
    use crate::shader::attribute;

    include!(concat!(env!("OUT_DIR"), "/commands.rs"));
}

struct Entry(&'static str, *const ());

// SAFETY: the pointer is a function's address.
unsafe impl Sync for Entry {}

/// The address of the `gl*` function with this name.
pub fn find_command(name: &[u8]) -> Option<*const ()> {
    let index = exports::ENTRIES.binary_search_by(|entry| entry.0.as_bytes().cmp(name)).ok()?;
    Some(exports::ENTRIES[index].1)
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

#[cold]
fn recover(context: &mut Context, panic: Box<dyn std::any::Any + Send>) {
    drop(panic);
    let _ = catch_unwind(AssertUnwindSafe(|| context.recover_from_panic()));
}
