//! GLX, EGL and OSMesa: configs, drawables, making current, presenting.
//!
//! The safety contract of each export is that of its specification: pointers are null or valid for what
//! the call reads or writes, and a `Display` is open.
#![allow(unsafe_code, non_snake_case, non_camel_case_types, clippy::missing_safety_doc)]
// On 32-bit x86 each export has another name, which overrides `no_mangle`: see `api::realign`.
#![cfg_attr(target_arch = "x86", allow(unused_attributes))]

mod binding;
mod config;
pub mod egl;
mod foreign;
pub mod glx;
pub mod osmesa;
mod request;
mod shared_memory;
mod wayland;
mod x11;

use std::ffi::c_char;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Once;

use bytemuck::Pod;

use crate::context::Context;
use crate::host::{ClientOut, ClientPtr, FloatEnvironment, ForkDelay, Uncancellable, cancellation_point};

/// What `GetProcAddress` gives.
type Function = Option<unsafe extern "C" fn()>;

/// Runs an export's body, safe from the host's floating-point state, cancellation and `fork`. A panic gives zero.
fn guard<R: Default>(body: impl FnOnce() -> R) -> R {
    static SILENCE: Once = Once::new();
    let _shields = (Uncancellable::new(), ForkDelay::new());
    // The library has its own copy of the standard library, so a Rust host keeps its hook.
    SILENCE.call_once(|| {
        if !cfg!(test) && std::env::var_os("RUST_BACKTRACE").is_none() {
            std::panic::set_hook(Box::new(|_| {}));
        }
    });
    let _environment = FloatEnvironment::standard();
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|_| {
        let _ = catch_unwind(|| binding::with_context(Context::recover_from_panic));
        R::default()
    })
}

/// The last step of an export that may have waited for the window system. Xlib's handler for a lost
/// connection and a cancelled thread never come back, so the caller holds nothing any more.
fn after_waiting() {
    x11::report_loss(binding::lost_display());
    crate::framebuffer::sleep_until_next_frame();
    // SAFETY: the callers are exports, past their `guard`.
    unsafe { cancellation_point() };
}

// The next four take an export's arguments, and so rely on the module's contract.

fn input<T>(pointer: *const T) -> ClientPtr<T> {
    // SAFETY: see the module's contract.
    unsafe { ClientPtr::new(pointer) }
}

fn store<T>(pointer: *mut T, value: T) {
    // SAFETY: see the module's contract.
    unsafe { ClientOut::new(pointer) }.set(0, value);
}

/// The items from `list` on. The caller stops at the list's end.
fn items<T: Pod>(list: *const T) -> impl Iterator<Item = T> {
    (0..).map_while(move |index| input(list).skip_bytes(index * size_of::<T>()).array().map(|[item]| item))
}

fn find_function(name: *const c_char) -> Function {
    let address = crate::api::find_command(input(name).text(-1))?;
    // SAFETY: the address is a function's, and C casts it to the right type before calling.
    unsafe { std::mem::transmute::<*const (), Function>(address) }
}

/// The names and values of an attribute list that ends with `end`.
fn pairs<T: Pod + PartialEq>(list: *const T, end: T) -> impl Iterator<Item = (T, T)> {
    let mut items = items(list);
    std::iter::from_fn(move || Some((items.next().filter(|name| *name != end)?, items.next()?)))
}
