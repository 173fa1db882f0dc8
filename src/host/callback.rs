//! Calling back into the program.

use std::ffi::{c_char, c_void};

use super::ClientPtr;

type DebugFunction = unsafe extern "C" fn(u32, u32, u32, u32, i32, *const c_char, *const c_void);

/// The program's function for debug messages, and its argument.
#[derive(Clone, Copy)]
pub struct DebugCallback(Option<DebugFunction>, ClientPtr);

impl Default for DebugCallback {
    fn default() -> Self {
        Self(None, ClientPtr::NULL)
    }
}

impl DebugCallback {
    /// # Safety
    /// The function may be called with `argument` for as long as the callback is set.
    pub unsafe fn new(function: Option<DebugFunction>, argument: ClientPtr) -> Self {
        Self(function, argument)
    }

    pub fn is_set(self) -> bool {
        self.0.is_some()
    }

    pub fn addresses(self) -> [usize; 2] {
        [self.0.map_or(0, |function| function as usize), self.1.address()]
    }

    /// `text` ends with a zero. The function may call GL, and so use and change the `context`.
    pub fn call<T>(self, context: &mut T, [source, kind, id, severity]: [u32; 4], text: &[u8]) {
        let (Some(function), [characters @ .., 0]) = (self.0, text) else { return };
        // Entry points find their context by address; this lends them the caller's borrow of it.
        std::hint::black_box(std::ptr::from_mut(context).expose_provenance());
        let argument = std::ptr::with_exposed_provenance(self.1.address());
        let _may_print = super::Uncancellable::new();
        // SAFETY: promised in `new`; the text has its final zero.
        unsafe {
            function(source, kind, id, severity, characters.len() as i32, text.as_ptr().cast(), argument)
        }
    }
}
