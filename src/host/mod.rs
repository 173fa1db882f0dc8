//! What the library borrows from its host's process: memory, threads, settings, the loader.
#![allow(unsafe_code)]

mod alignment;
mod cache;
mod callback;
mod cancellation;
mod client;
mod float_environment;
mod fork;
mod loader;
mod memory;
mod opengl_files;
mod report;
mod scratch;
mod settings;
mod threads;

pub use alignment::AlignedStack;
pub use cache::last_cache_bytes;
pub use callback::DebugCallback;
pub use cancellation::{Uncancellable, cancellation_point};
pub use client::{BoundedOut, ClientOut, ClientPtr};
pub use float_environment::FloatEnvironment;
pub use fork::{ForkDelay, nap, wait_before_fork};
pub use memory::{OutOfMemory, Words, keep_room_to_draw, try_copy, try_zeroed};
pub use report::{complain, end_process, say};
pub use scratch::PerThread;
pub use settings::View;
pub use settings::{SWITCH, Settings, VARIABLES, Variable, settings, version_exists};
pub use threads::{available_cores, is_worker, limit, on_new_stack, start_threads};

/// Runs its body when the library is loaded, before any thread can be in one of its calls.
#[macro_export]
macro_rules! at_load {
    ($($body:tt)*) => {
        const _: () = {
            extern "C" fn run() {
                let _aligned = $crate::host::AlignedStack::new();
                $($body)*
            }
            #[used]
            #[unsafe(link_section = ".init_array")]
            static ENTRY: extern "C" fn() = run;
        };
    };
}
