//! Which of the files that a program opens are another OpenGL, for which this library stands in.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use super::Uncancellable;

const VERSIONED_NAMES: &str = include_str!("../../packaging/library-names");
/// Each of libglvnd's libraries for programs imports this function from its `libGLdispatch`.
const GLVND_IMPORT: &[u8] = b"\0__glDispatchInit\0";
/// libglvnd's largest library has under a megabyte, and a few with debugging information.
const MOST_GLVND_BYTES: u64 = 8 << 20;

/// Each name of OpenGL's libraries, with and without its version.
pub fn names() -> impl Iterator<Item = &'static str> {
    let without_version = |name: &'static str| name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    VERSIONED_NAMES.split_whitespace().flat_map(move |name| [name, without_version(name)])
}

/// Whether `dlopen` of this path would give the system's OpenGL or a copy of libglvnd. Any other file is the
/// program's own, such as a tracer that has OpenGL's name. `origin` gives the directory that `$ORIGIN` means.
pub fn means_opengl(path: &[u8], origin: impl FnOnce() -> Option<PathBuf>) -> bool {
    let Some(slash) = path.iter().rposition(|byte| *byte == b'/') else {
        return str::from_utf8(path).is_ok_and(is_opengl_name);
    };
    let Ok(file) = str::from_utf8(&path[slash + 1..]) else { return false };
    if is_opengl_name(file) && str::from_utf8(&path[..slash]).is_ok_and(is_system_directory) {
        return true;
    }
    may_name_glvnd(file)
        && expand_origin(Path::new(OsStr::from_bytes(path)), origin).is_some_and(|path| is_glvnd(&path))
}

fn is_opengl_name(file: &str) -> bool {
    let has_minor_version = |name| file.strip_prefix(name).is_some_and(|rest: &str| rest.starts_with('.'));
    names().any(|name| name == file) || VERSIONED_NAMES.split_whitespace().any(has_minor_version)
}

fn is_system_directory(directory: &str) -> bool {
    match directory.strip_prefix("/usr").unwrap_or(directory) {
        "/lib" | "/lib32" | "/lib64" | "/$LIB" | "/${LIB}" => true,
        other => other
            .strip_prefix("/lib/")
            .is_some_and(|triplet| triplet.contains("-linux-") && !triplet.contains('/')),
    }
}

/// Only the start counts, since bundlers rename their copies, as in `libGL-1a2b3c4d.so.1.7.0`.
fn may_name_glvnd(file: &str) -> bool {
    let stem = file.split(['.', '-']).next();
    names().any(|name| name.split('.').next() == stem)
}

fn expand_origin(path: &Path, origin: impl FnOnce() -> Option<PathBuf>) -> Option<PathBuf> {
    match path.strip_prefix("$ORIGIN").or_else(|_| path.strip_prefix("${ORIGIN}")) {
        Ok(rest) => Some(origin()?.join(rest)),
        Err(_) => Some(path.into()),
    }
}

fn is_glvnd(path: &Path) -> bool {
    let _reads_a_file = Uncancellable::new();
    let has_import = |bytes: Vec<u8>| bytes.windows(GLVND_IMPORT.len()).any(|window| window == GLVND_IMPORT);
    path.metadata().is_ok_and(|file| file.is_file() && file.len() <= MOST_GLVND_BYTES)
        && std::fs::read(path).is_ok_and(has_import)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn without_a_look_at_the_file_only_the_systems_opengl_is_redirected() {
        let is_redirected = |path: &&str| means_opengl(path.as_bytes(), || None);
        let ours = "libGL.so libGL.so.1.7.0 libOSMesa.so.6 /usr/lib/libGL.so.1 /lib/i386-linux-gnu/libEGL.so \
                    /usr/$LIB/libGL.so.1";
        let others =
            "libGLU.so.1 libGL.so.10 libGLX_mesa.so.0 ./libGL.so.1 /usr/lib/game/libGL.so.1 /libGL.so";
        assert_eq!(ours.split(' ').find(|path| !is_redirected(path)), None);
        assert_eq!(others.split(' ').find(is_redirected), None);
    }
}
