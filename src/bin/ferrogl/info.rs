//! `ferrogl info`: loads the library and asks it.

use std::ffi::{CStr, CString, c_char, c_void};
use std::path::Path;

use crate::{Failure, LAUNCHER_FAILED, library};

const RGBA: u32 = 0x1908;
const UNSIGNED_BYTE: u32 = 0x1401;
/// The renderer, version, shading language version and extensions.
const STRINGS: [u32; 4] = [0x1f01, 0x1f02, 0x8b8c, 0x1f03];

/// # Safety
/// `F` is the type of the library's function with this name.
unsafe fn function<F>(library: *mut c_void, name: &CStr) -> Option<F> {
    // SAFETY: the caller vouches for the type.
    unsafe {
        Some(libc::dlsym(library, name.as_ptr()))
            .filter(|found| !found.is_null())
            .map(|found| std::mem::transmute_copy(&found))
    }
}

fn strings(path: &Path) -> Option<[String; 4]> {
    type Create = unsafe extern "C" fn(u32, *mut c_void) -> *mut c_void;
    type MakeCurrent = unsafe extern "C" fn(*mut c_void, *mut u32, u32, i32, i32) -> u8;
    type GetString = unsafe extern "C" fn(u32) -> *const c_char;
    let path = CString::new(path.as_os_str().as_encoded_bytes()).ok()?;
    // SAFETY: the signatures are OSMesa's and OpenGL's, the pixel is never freed, and a current context
    // has these strings.
    unsafe {
        let library =
            Some(libc::dlopen(path.as_ptr(), libc::RTLD_NOW)).filter(|library| !library.is_null())?;
        let context = function::<Create>(library, c"OSMesaCreateContext")?(RGBA, std::ptr::null_mut());
        let make_current = function::<MakeCurrent>(library, c"OSMesaMakeCurrent")?;
        let get_string = function::<GetString>(library, c"glGetString")?;
        (make_current(context, Box::leak(Box::new(0)), UNSIGNED_BYTE, 1, 1) != 0)
            .then(|| STRINGS.map(|name| CStr::from_ptr(get_string(name)).to_string_lossy().into_owned()))
    }
}

pub fn describe(directory: &Path) -> Result<String, Failure> {
    let path = directory.join(library::FILE);
    let [renderer, version, language, extensions] =
        strings(&path).ok_or_else(|| Failure(format!("cannot load {}", path.display()), LAUNCHER_FAILED))?;
    // The renderer is "ferrogl (LEVEL, COUNT threads)", and the version "OPENGL ferrogl VERSION [(interpreter)]".
    let word = |text: &str, index| {
        text.split([' ', '(', ',']).filter(|word| !word.is_empty()).nth(index).map(String::from)
    };
    let rows = [
        ("version", word(&version, 2)),
        ("OpenGL", word(&version, 0)),
        ("GLSL", Some(language)),
        ("CPU level", word(&renderer, 1)),
        ("threads", word(&renderer, 2)),
        (
            "shaders",
            Some(if version.ends_with("(interpreter)") { "interpreter" } else { "machine code" }.into()),
        ),
        ("library", Some(path.display().to_string())),
        ("extensions", Some(extensions.split_whitespace().count().to_string())),
    ];
    let rows = rows.map(|(name, value)| format!("{:12}{}\n", format!("{name}:"), value.unwrap_or_default()));
    Ok(rows.into_iter().chain(extensions.split_whitespace().map(|name| format!("  {name}\n"))).collect())
}
