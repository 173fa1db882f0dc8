//! Leads all of OpenGL's library names to this library, so that no process has a context in one
//! implementation and its calls in another.

use std::arch::naked_asm;
use std::ffi::{CStr, CString, OsStr, c_char, c_int, c_void};
use std::num::NonZero;
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;

use once_cell::race::OnceNonZeroUsize;

use super::opengl_files::{means_opengl, names};

type Dlopen = unsafe extern "C" fn(*const c_char, c_int) -> *mut c_void;
type Dlsym = unsafe extern "C" fn(*mut c_void, *const c_char) -> *mut c_void;

/// Every glibc for the processor has `dlsym` under this version.
const DLSYM_VERSION: &CStr = if cfg!(target_arch = "x86_64") {
    c"GLIBC_2.2.5"
} else if cfg!(target_arch = "x86") {
    c"GLIBC_2.0"
} else {
    c"GLIBC_2.17"
};

/// The start of the loader's record of a program or library.
#[repr(C)]
struct LinkMap {
    base: usize,
    /// Empty for the program.
    path: *const c_char,
}

/// The path by which the file with this address was loaded. It is valid while that file stays loaded.
fn path_of_file_at(address: *const c_void) -> Option<*const c_char> {
    const RTLD_DL_LINKMAP: c_int = 2;
    let mut record = std::ptr::null_mut();
    // SAFETY: writes only the locals. With that flag, the record is a `LinkMap`.
    unsafe {
        libc::dladdr1(address, &mut std::mem::zeroed(), &mut record, RTLD_DL_LINKMAP);
        Some(record.cast::<LinkMap>().as_ref()?.path)
    }
}

/// The directory that `$ORIGIN` means to the running code at this address.
fn origin_of(caller: *const c_void) -> Option<PathBuf> {
    // SAFETY: a file whose code is running stays loaded.
    let library = path_of_file_at(caller).map(|path| unsafe { CStr::from_ptr(path) }.to_bytes());
    let file = match library {
        None | Some([]) => std::env::current_exe().ok()?,
        Some(path) => OsStr::from_bytes(path).into(),
    };
    Some(file.parent()?.into())
}

/// The C library's own `dlsym`. An overlay's wrapper of it would count `RTLD_NEXT` from the overlay, and
/// may itself call `dlopen`.
fn unwrapped_dlsym() -> Dlsym {
    // SAFETY: the strings end with zeros, and what is found is null or a `dlsym`.
    unsafe {
        let found = libc::dlvsym(libc::RTLD_DEFAULT, c"dlsym".as_ptr(), DLSYM_VERSION.as_ptr());
        std::mem::transmute::<*mut c_void, Option<Dlsym>>(found).unwrap_or(libc::dlsym)
    }
}

fn find_next_dlopen() -> Option<NonZero<usize>> {
    let dlsym = unwrapped_dlsym();
    let find_in = |scope| {
        // SAFETY: the name ends with a zero.
        let address = unsafe { dlsym(scope, c"dlopen".as_ptr()) }.expose_provenance();
        NonZero::new(address).filter(|_| address != (dlopen as *const ()).addr())
    };
    // SAFETY: loads nothing.
    let open = |name: &CStr| unsafe {
        libc::dlmopen(libc::LM_ID_BASE, name.as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD)
    };
    // If the C library comes before this one there is no next, and a search from here may find ours first.
    let libraries = [c"libc.so.6", c"libdl.so.2"].into_iter().map(open).filter(|library| !library.is_null());
    [libc::RTLD_NEXT].into_iter().chain(libraries).find_map(find_in)
}

/// The `dlopen` that a caller would have reached without ours.
fn next_dlopen() -> Option<Dlopen> {
    static ADDRESS: OnceNonZeroUsize = OnceNonZeroUsize::new();
    let address = ADDRESS.get_or_try_init(|| find_next_dlopen().ok_or(())).ok()?;
    let function = std::ptr::with_exposed_provenance(address.get());
    // SAFETY: it is the address of a `dlopen`.
    Some(unsafe { std::mem::transmute::<*const (), Dlopen>(function) })
}

/// Changes the path if it is one of OpenGL's, and gives the function to go on to.
unsafe extern "C" fn redirect(path: &mut *const c_char, caller: *const c_void) -> Option<Dlopen> {
    // SAFETY: `dlopen` takes null or a string.
    let asked = (!path.is_null()).then(|| unsafe { CStr::from_ptr(*path) }.to_bytes());
    if asked.is_some_and(|asked| means_opengl(asked, || origin_of(caller))) {
        *path = path_of_file_at(redirect as *const c_void).unwrap_or(*path);
    }
    next_dlopen()
}

/// The loader takes the search path, `$ORIGIN` and the namespace from the return address. So this jumps
/// on, and the real function sees the real caller.
#[unsafe(naked)]
#[unsafe(no_mangle)]
unsafe extern "C" fn dlopen(path: *const c_char, flags: c_int) -> *mut c_void {
    #[cfg(target_arch = "x86_64")]
    naked_asm!(
        "push rsi; push rsi; push rdi; mov rdi, rsp; mov rsi, [rsp + 24]",
        "call {}; pop rdi; pop rsi; pop rsi; jmp rax",
        sym redirect,
    );
    #[cfg(target_arch = "x86")]
    naked_asm!(
        "lea eax, [esp + 4]; push ebp; mov ebp, esp; and esp, -16; sub esp, 8; push dword ptr [ebp + 4]; push eax",
        "call {}; leave; jmp eax",
        sym redirect,
    );
    #[cfg(target_arch = "aarch64")]
    naked_asm!(
        "stp x0, x1, [sp, #-32]!; str x30, [sp, #16]; mov x0, sp; mov x1, x30; bl {}",
        "mov x16, x0; ldr x30, [sp, #16]; ldp x0, x1, [sp], #32; br x16",
        sym redirect,
    );
}

// Loaded by a plug-in or as another library's dependency, this library is too late to stand in for `dlopen`.
// But its search path is its own directory, and the loader remembers each name by which it finds a file.
crate::at_load! {
    let Some(open) = next_dlopen() else { return };
    for name in names().filter_map(|name| CString::new(name).ok()) {
        // SAFETY: loads nothing, and closes only what it has opened.
        unsafe {
            let library = open(name.as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD);
            if !library.is_null() {
                libc::dlclose(library);
            }
        }
    }
    // SAFETY: forgets the names that were not found, which are no error of the host's.
    unsafe { libc::dlerror() };
}

/// AddressSanitizer refuses to start behind a preloaded library, lest that replace `malloc`. This one does not.
#[unsafe(no_mangle)]
extern "C" fn __asan_default_options() -> *const c_char {
    c"verify_asan_link_order=0".as_ptr()
}
