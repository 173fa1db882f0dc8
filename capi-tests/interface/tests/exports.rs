//! The built library's symbols against the registry. `LIB` names another build than the release one.

use std::collections::BTreeSet;
use std::process::Command;

use ferrogl_interface::*;

fn exports() -> BTreeSet<String> {
    let library = root().join(std::env::var("LIB").unwrap_or("target/release/libferrogl.so".into()));
    let output = Command::new("nm").args(["-D", "--defined-only", "-j"]).arg(&library).output().unwrap();
    assert!(output.status.success(), "cannot read {}", library.display());
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

fn words_in(directory: &str) -> BTreeSet<String> {
    let files = std::fs::read_dir(root().join(directory)).unwrap();
    let text: String = files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').map(String::from).collect()
}

#[test]
fn all_that_is_advertised_is_exported_and_declared() {
    let (exports, absent) = (exports(), words_in("src/api/absent"));

    let mut missing = Vec::new();
    for (api, version, extensions) in [
        ("gl", GL_VERSION, gl_extensions()),
        ("gles2", ES_VERSION, es_extensions()),
        ("glx", GLX_VERSION, glx_extensions()),
    ] {
        assert!(extensions.len() > 10);
        let declared = if api == "gles2" {
            &words_in("include/GLES2") | &words_in("include/GLES3")
        } else {
            words_in("include/GL")
        };
        let is_real =
            |name: &str| exports.contains(name) && declared.contains(name) && !absent.contains(&name[2..]);
        for part in Registry::read(api).select(version, &extensions) {
            missing.extend(part.commands.iter().filter(|name| !is_real(name)).cloned());
            // The registry has the protocol's event numbers among the constants, in mixed case.
            let is_due = |name: &&String| api != "glx" || **name == name.to_uppercase();
            missing.extend(
                part.constants.iter().filter(is_due).filter(|name| !declared.contains(*name)).cloned(),
            );
        }
    }
    assert!(missing.is_empty(), "missing: {missing:?}");
}

#[test]
fn later_versions_are_exported_but_not_declared() {
    let (registry, exports, declared) = (Registry::read("gl"), exports(), words_in("include/GL"));
    let commands =
        |parts: Vec<&Part>| parts.iter().flat_map(|part| part.commands.clone()).collect::<BTreeSet<_>>();
    let later =
        &commands(registry.select("4.6", &[])) - &commands(registry.select(GL_VERSION, &gl_extensions()));
    assert!(later.len() > 250);
    assert_eq!(&later - &exports, BTreeSet::new());
    assert_eq!(&later & &declared, BTreeSet::new());
}

#[test]
fn nothing_else_is_exported() {
    let is_ours = |name: &String| ["gl", "egl", "OSMesa"].iter().any(|prefix| name.starts_with(prefix));
    let others: Vec<_> = exports().into_iter().filter(|name| !is_ours(name)).collect();
    assert_eq!(others, ["__asan_default_options", "dlopen"]);
}
