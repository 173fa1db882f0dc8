//! Leads all of OpenGL's library names to this library, so that no process has a context in one
//! implementation and its calls in another.

use std::arch::naked_asm;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::num::NonZero;

use once_cell::race::OnceNonZeroUsize;

const NAMES: &str = include_str!("../../packaging/library-names");

type Dlopen = unsafe extern "C" fn(*const c_char, c_int) -> *mut c_void;

/// Each name with and without its version.
fn names() -> impl Iterator<Item = &'static str> {
    NAMES.split_whitespace().flat_map(|name| [name, name.rsplit_once('.').map_or(name, |(stem, _)| stem)])
}

/// Whether `dlopen` of this would give the system's OpenGL. A path elsewhere names a program's own copy.
fn means_opengl(path: &str) -> bool {
    let (directory, file) = path.rsplit_once('/').map_or((None, path), |(head, file)| (Some(head), file));
    let is_systems = |directory: &str| {
        let rest = directory.strip_prefix("/usr").unwrap_or(directory).strip_prefix("/lib");
        rest.is_some_and(|rest| match rest.strip_prefix('/') {
            Some(triplet) => triplet.contains("-linux-") && !triplet.contains('/'),
            None => matches!(rest, "" | "32" | "64"),
        })
    };
    let has_minor_version = |name| file.strip_prefix(name).is_some_and(|rest: &str| rest.starts_with('.'));
    directory.is_none_or(is_systems)
        && (names().any(|name| name == file) || NAMES.split_whitespace().any(has_minor_version))
}

fn object_at(address: *const c_void) -> Option<libc::Dl_info> {
    // SAFETY: writes only the local, which is plain data.
    unsafe {
        let mut found = std::mem::zeroed();
        (libc::dladdr(address, &mut found) != 0).then_some(found)
    }
}

/// The `dlopen` that a caller would have reached without ours.
fn next_dlopen() -> Option<Dlopen> {
    static ADDRESS: OnceNonZeroUsize = OnceNonZeroUsize::new();
    let find = || {
        // SAFETY: the name ends with a zero.
        let look = |scope| unsafe { libc::dlsym(scope, c"dlopen".as_ptr()) }.expose_provenance();
        // SAFETY: loads nothing.
        let open = |name: &CStr| unsafe {
            libc::dlmopen(libc::LM_ID_BASE, name.as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD)
        };
        // If the C library comes before this one there is no next, and a search from here may find ours first.
        let libraries =
            [c"libc.so.6", c"libdl.so.2"].into_iter().map(open).filter(|library| !library.is_null());
        [libc::RTLD_NEXT].into_iter().chain(libraries).find_map(|scope| NonZero::new(look(scope))).ok_or(())
    };
    let address = std::ptr::with_exposed_provenance(ADDRESS.get_or_try_init(find).ok()?.get());
    // SAFETY: it is the address of a `dlopen`.
    Some(unsafe { std::mem::transmute::<*const (), Dlopen>(address) })
}

/// Changes the path if it is one of OpenGL's, and gives the function to go on to.
unsafe extern "C" fn redirect(path: &mut *const c_char) -> Option<Dlopen> {
    // SAFETY: `dlopen` takes null or a string.
    let is_ours = !path.is_null() && unsafe { CStr::from_ptr(*path) }.to_str().is_ok_and(means_opengl);
    if let Some(library) = is_ours.then(|| object_at(NAMES.as_ptr().cast())).flatten() {
        *path = library.dli_fname;
    }
    next_dlopen()
}

/// The loader takes the search path, `$ORIGIN` and the namespace from the return address. So this jumps
/// on, and the real function sees the real caller.
#[unsafe(naked)]
#[unsafe(no_mangle)]
unsafe extern "C" fn dlopen(path: *const c_char, flags: c_int) -> *mut c_void {
    #[cfg(target_arch = "x86_64")]
    naked_asm!("push rsi; push rsi; push rdi; mov rdi, rsp; call {}; pop rdi; pop rsi; pop rsi; jmp rax", sym redirect);
    #[cfg(target_arch = "x86")]
    naked_asm!(
        "lea eax, [esp + 4]; push ebp; mov ebp, esp; and esp, -16; sub esp, 12; push eax",
        "call {}; leave; jmp eax",
        sym redirect,
    );
    #[cfg(target_arch = "aarch64")]
    naked_asm!(
        "stp x0, x1, [sp, #-32]!; str x30, [sp, #16]; mov x0, sp; bl {}",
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_systems_opengl_is_redirected() {
        let ours = "libGL.so libGL.so.1.7.0 libOSMesa.so.6 /usr/lib/libGL.so.1 /lib/i386-linux-gnu/libEGL.so";
        let others =
            "libGLU.so.1 libGL.so.10 libGLX_mesa.so.0 ./libGL.so.1 /usr/lib/game/libGL.so.1 /libGL.so";
        assert_eq!(ours.split(' ').find(|path| !means_opengl(path)), None);
        assert_eq!(others.split(' ').find(|path| means_opengl(path)), None);
    }
}
