//! Finds the library, relative to the launcher, so that an installed tree can be moved.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, ErrorKind};
use std::os::unix::fs::{DirBuilderExt, MetadataExt};
use std::path::{Path, PathBuf};

use crate::{Failure, LAUNCHER_FAILED};

pub const FILE: &str = "libferrogl.so";
/// Below the library's directory. It has a directory for each value of the loader's `$PLATFORM`.
pub const PLATFORMS: &str = "platforms";
pub const THIRTY_TWO_BIT: &str = "platforms/i686";
const NAMES: &str = include_str!("../../../packaging/library-names");
/// Lines of a platform and where it leads.
const PLATFORM_LINKS: &str = include_str!("../../../packaging/platform-links");

/// The directory that has the library under all its names.
pub fn find() -> Result<PathBuf, Failure> {
    let fail = |message| Failure(message, LAUNCHER_FAILED);
    let launcher = std::env::current_exe().map_err(|error| fail(format!("cannot find itself: {error}")))?;
    let beside = launcher.parent().unwrap_or(Path::new("/"));
    let installed = beside.with_file_name("lib").join("ferrogl");
    if beside.join(FILE).is_file() {
        // pip would not remove what is added to a package, which may be read-only too.
        let cached = cache_for(beside).filter(|links| {
            beside.join("__init__.py").exists() && make_links(links, &beside.join(FILE)).is_ok()
        });
        let links = beside.join("ferrogl-links");
        cached
            .map_or_else(|| link_build(beside, &links).map(|()| links.clone()), Ok)
            .or_else(|error| link_temporarily(beside).ok_or(error))
            .map_err(|error| fail(format!("cannot make links in {}: {error}", links.display())))
    } else if installed.join(FILE).is_file() {
        Ok(installed)
    } else {
        Err(fail(format!("{FILE} is in neither {} nor {}", installed.display(), beside.display())))
    }
}

fn absolute_path_in(variable: &str) -> Option<PathBuf> {
    std::env::var_os(variable).map(PathBuf::from).filter(|path| path.is_absolute())
}

/// Each copy of the library has a directory of links to itself.
fn name_of_links(package: &Path) -> String {
    let mut hasher = DefaultHasher::new();
    package.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

fn cache_for(package: &Path) -> Option<PathBuf> {
    let cache =
        absolute_path_in("XDG_CACHE_HOME").or_else(|| Some(absolute_path_in("HOME")?.join(".cache")))?;
    Some(cache.join("ferrogl").join(name_of_links(package)))
}

/// For a user who can write neither to a home nor beside the library.
fn link_temporarily(package: &Path) -> Option<PathBuf> {
    let places = absolute_path_in("TMPDIR").into_iter().chain(["/tmp".into(), "/dev/shm".into()]);
    places
        .filter_map(|place| Some(private_directory_in(&place)?.join(name_of_links(package))))
        .find(|links| make_links(links, &package.join(FILE)).is_ok())
}

/// Programs load code from it, so one that another user could have filled is refused.
fn private_directory_in(place: &Path) -> Option<PathBuf> {
    // SAFETY: the call has no conditions.
    let user = unsafe { libc::geteuid() };
    let directory = place.join(format!("ferrogl-{user}"));
    let _may_exist = std::fs::DirBuilder::new().mode(0o700).create(&directory);
    let found = directory.symlink_metadata().ok()?;
    (found.is_dir() && found.uid() == user && found.mode() & 0o077 == 0).then_some(directory)
}

/// Cargo builds the library beside the launcher, under one name only, and the 32-bit one elsewhere.
fn link_build(beside: &Path, links: &Path) -> io::Result<()> {
    make_links(links, &Path::new("..").join(FILE))?;
    let other = beside.with_file_name("i686-unknown-linux-gnu/release").join(FILE);
    if other.is_file() {
        make_links(&links.join(THIRTY_TWO_BIT), &other)?;
        for (platform, target) in PLATFORM_LINKS.lines().filter_map(|line| line.split_once(' ')) {
            link(Path::new(target), &links.join(PLATFORMS).join(platform))?;
        }
    }
    Ok(())
}

fn link(target: &Path, name: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(target, name)
        .or_else(|error| if error.kind() == ErrorKind::AlreadyExists { Ok(()) } else { Err(error) })
}

fn make_links(directory: &Path, library: &Path) -> io::Result<()> {
    std::fs::create_dir_all(directory)?;
    let unversioned = NAMES.split_whitespace().filter_map(|name| Some(name.rsplit_once('.')?.0));
    NAMES
        .split_whitespace()
        .chain(unversioned)
        .chain([FILE])
        .try_for_each(|name| link(library, &directory.join(name)))
}
