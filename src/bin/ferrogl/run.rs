//! `ferrogl run`. The program replaces the launcher, so its exit status and signals are its own.

use std::convert::Infallible;
use std::ffi::{CString, OsStr, OsString};
use std::io::{ErrorKind, Read};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use crate::{Failure, LAUNCHER_FAILED, library};

const CANNOT_RUN: u8 = 126;
const NOT_FOUND: u8 = 127;

fn locate(program: &OsStr) -> Option<PathBuf> {
    if program.as_encoded_bytes().contains(&b'/') {
        return Some(program.into());
    }
    let is_program = |path: &PathBuf| {
        path.metadata().is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0)
    };
    std::env::split_paths(&std::env::var_os("PATH")?)
        .map(|directory| directory.join(program))
        .find(is_program)
}

fn is_32_bit(path: &Path) -> bool {
    let mut start = [0; 5];
    let read =
        path.is_file() && std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok();
    read && start == *b"\x7fELF\x01"
}

fn joined(lists: [Option<OsString>; 2]) -> OsString {
    lists.into_iter().flatten().filter(|list| !list.is_empty()).collect::<Vec<_>>().join(OsStr::new(":"))
}

/// Returns only if it fails. The standard library's `exec` would reset SIGPIPE.
fn execute(program: &OsStr, arguments: &[OsString]) -> std::io::Error {
    let words = [program].into_iter().chain(arguments.iter().map(OsString::as_os_str));
    let words: Vec<_> = words.map(|word| CString::new(word.as_encoded_bytes()).unwrap_or_default()).collect();
    let pointers: Vec<_> = words.iter().map(|word| word.as_ptr()).chain([std::ptr::null()]).collect();
    // SAFETY: the strings outlive the call, and their list ends with null.
    unsafe { libc::execvp(pointers[0], pointers.as_ptr()) };
    std::io::Error::last_os_error()
}

pub fn run(program: &OsStr, arguments: &[OsString]) -> Result<Infallible, Failure> {
    let shown = program.display();
    let directory = library::find()?;
    let other =
        Some(directory.join(library::THIRTY_TWO_BIT)).filter(|other| other.join(library::FILE).is_file());
    if cfg!(target_pointer_width = "64")
        && other.is_none()
        && locate(program).is_some_and(|path| is_32_bit(&path))
    {
        return Err(Failure(
            format!(
                "{shown} is a 32-bit program, and the 32-bit library is not here: in ferrogl's source, run make build-i386 and install again"
            ),
            CANNOT_RUN,
        ));
    }
    let has = |separator| directory.as_os_str().as_encoded_bytes().contains(&separator);
    if has(b':') {
        return Err(Failure(
            format!("the loader cannot search {}: it has a colon", directory.display()),
            LAUNCHER_FAILED,
        ));
    }
    // Preloading also wins over a program's own search path. The loader splits that list at spaces too.
    let preloaded = match other {
        _ if has(b' ') => library::FILE.into(),
        // Each process's loader fills in its own platform.
        Some(_) => directory.join(library::PLATFORMS).join("$PLATFORM").join(library::FILE),
        None => directory.join(library::FILE),
    };
    let searched = joined([Some(directory.into()), other.map(PathBuf::into_os_string)]);
    let variables = [
        ("LD_LIBRARY_PATH", [Some(searched), std::env::var_os("LD_LIBRARY_PATH")]),
        // Last, so that tracers and overlays that are preloaded too still see the calls.
        ("LD_PRELOAD", [std::env::var_os("LD_PRELOAD"), Some(preloaded.into())]),
        // The library asks for this too, but a program's own default options would hide that.
        ("ASAN_OPTIONS", [Some("verify_asan_link_order=0".into()), std::env::var_os("ASAN_OPTIONS")]),
    ];
    for (name, lists) in variables {
        // SAFETY: the launcher has one thread.
        unsafe { std::env::set_var(name, joined(lists)) };
    }
    let error = execute(program, arguments);
    Err(match error.kind() {
        ErrorKind::NotFound => Failure(format!("{shown}: no such program"), NOT_FOUND),
        _ => Failure(format!("cannot run {shown}: {error}"), CANNOT_RUN),
    })
}
