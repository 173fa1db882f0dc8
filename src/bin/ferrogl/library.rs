//! Finds the library, relative to the launcher, so that an installed tree can be moved.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crate::{Failure, LAUNCHER_FAILED};

pub const FILE: &str = "libferrogl.so";
const NAMES: &str = include_str!("../../../packaging/library-names");

/// The directory that has the library under all its names.
pub fn find() -> Result<PathBuf, Failure> {
    let fail = |message| Failure(message, LAUNCHER_FAILED);
    let launcher = std::env::current_exe().map_err(|error| fail(format!("cannot find itself: {error}")))?;
    let beside = launcher.parent().unwrap_or(Path::new("/"));
    let installed = beside.with_file_name("lib").join("ferrogl");
    if beside.join(FILE).is_file() {
        let links = beside.join("ferrogl-links");
        make_links(&links)
            .map_err(|error| fail(format!("cannot make links in {}: {error}", links.display())))?;
        Ok(links)
    } else if installed.join(FILE).is_file() {
        Ok(installed)
    } else {
        Err(fail(format!("{FILE} is in neither {} nor {}", installed.display(), beside.display())))
    }
}

/// Cargo builds the library beside the launcher, under one name only.
fn make_links(directory: &Path) -> io::Result<()> {
    std::fs::create_dir_all(directory)?;
    let unversioned = NAMES.split_whitespace().filter_map(|name| Some(name.rsplit_once('.')?.0));
    for name in NAMES.split_whitespace().chain(unversioned).chain([FILE]) {
        match std::os::unix::fs::symlink(Path::new("..").join(FILE), directory.join(name)) {
            Err(error) if error.kind() != ErrorKind::AlreadyExists => return Err(error),
            _ => {}
        }
    }
    Ok(())
}
