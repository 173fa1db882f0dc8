//! Other libraries: their functions, loaded at first use, and a careful look at what may be their objects.

use std::ffi::{CStr, c_void};

use bytemuck::Pod;

/// Declares a struct of functions and of variables' addresses, which `load` fills from some libraries.
macro_rules! library {
    (
        $library:ident in $files:expr;
        $($name:ident($($parameter:ty),*) $(-> $result:ty)?;)*
        @variables $($variable:ident),*
    ) => {
        pub struct $library {
            $(pub $name: unsafe extern "C" fn($($parameter),*) $(-> $result)?,)*
            $(pub $variable: usize,)*
        }

        impl $library {
            pub fn get() -> Option<&'static Self> {
                static LOADED: std::sync::OnceLock<Option<$library>> = std::sync::OnceLock::new();
                let load = || {
                    let find = $crate::winsys::foreign::open($files);
                    Some(Self {
                        // SAFETY: the declared signature is the library's.
                        $($name: unsafe {
                            std::mem::transmute::<*mut c_void, unsafe extern "C" fn($($parameter),*) $(-> $result)?>(
                                find(concat!(stringify!($name), "\0"))?,
                            )
                        },)*
                        $($variable: find(concat!(stringify!($variable), "\0"))?.expose_provenance(),)*
                    })
                };
                LOADED.get_or_init(load).as_ref()
            }
        }
    };
}
pub(super) use library;

/// Loads the system's libraries for good. The result finds a symbol by a name that ends with a zero.
pub fn open<const N: usize>(files: [&CStr; N]) -> impl Fn(&str) -> Option<*mut c_void> + use<N> {
    // SAFETY: these libraries' constructors ask nothing of the caller.
    let libraries = files.map(|file| unsafe { libc::dlopen(file.as_ptr(), libc::RTLD_LAZY) });
    move |name| {
        let (name, loaded) = (
            CStr::from_bytes_with_nul(name.as_bytes()).ok()?,
            libraries.iter().filter(|library| !library.is_null()),
        );
        // SAFETY: the handle is open.
        loaded
            .map(|library| unsafe { libc::dlsym(*library, name.as_ptr()) })
            .find(|address| !address.is_null())
    }
}

fn is_mapped(address: usize) -> bool {
    // SAFETY: asks about one page, and writes one byte for it.
    unsafe {
        let page = address - address % libc::sysconf(libc::_SC_PAGESIZE) as usize;
        // Any other failure is a sandbox's refusal, and says nothing about the page.
        libc::mincore(std::ptr::without_provenance_mut(page), 1, &mut 0) == 0
            || std::io::Error::last_os_error().raw_os_error() != Some(libc::ENOMEM)
    }
}

/// What a program's pointer leads to, unless it is a small number or the like.
pub fn peek<T: Pod>(pointer: *const T) -> Option<T> {
    let ends = [pointer.addr(), pointer.addr().saturating_add(size_of::<T>() - 1)];
    // SAFETY: the memory is there, and any bits are a `T`.
    (!pointer.is_null() && pointer.is_aligned() && ends.into_iter().all(is_mapped))
        .then(|| unsafe { pointer.read_volatile() })
}
